//! Random structured programs, which run one invocation at a time with Rust's own control flow, or become code.

use glsl::ir::{Array, Binary, Builder, Code, Input, Op, Output, Unary, Value, Window};
use proptest::prelude::*;

/// Of each kind. Floats are constants only as limits, since x * 0 is folded even where x is infinite.
pub const VARIABLES: usize = 6;
const KINDS: usize = 3;
const FLOAT: usize = 0;
const INT: usize = 1;
const BOOL: usize = 2;
const ARRAY_LENGTH: u32 = 5;
pub const UNIFORMS: Window = Window { first: 0, length: VARIABLES as u32 };

#[derive(Clone, Debug)]
pub enum Expression {
    Variable(usize),
    Constant(u32),
    Unary(Unary, Box<Self>),
    Binary(Binary, Box<Self>, Box<Self>),
    Select(Box<[Self; 3]>),
    Uniform(Box<Self>),
    Load(Box<Self>),
}

#[derive(Clone, Debug)]
pub enum Statement {
    Assign(usize, Expression),
    Store(Expression, Expression),
    If(Expression, Vec<Self>),
    /// Runs once, and up to three times more while the condition holds.
    Loop(Vec<Self>, Expression),
}

impl Expression {
    fn unary(self, operation: Unary) -> Self {
        Self::Unary(operation, Box::new(self))
    }

    fn binary(self, operation: Binary, other: Self) -> Self {
        Self::Binary(operation, Box::new(self), Box::new(other))
    }

    fn dot(pairs: impl IntoIterator<Item = (Self, Self)>) -> Self {
        let products = pairs.into_iter().map(|(a, b)| a.binary(Binary::Multiply, b));
        products.reduce(|sum, product| sum.binary(Binary::Add, product)).unwrap()
    }
}

/// The shapes of built-in functions, which chance would seldom give.
fn built_in() -> impl Strategy<Value = Expression> {
    use {Binary::*, Unary::*};
    let (variable, number) = (|| expression(FLOAT, 0), |value: f32| Expression::Constant(value.to_bits()));
    let limit = || prop::sample::select(vec![0.0, -0.0, 0.5, 1.0, -2.0, f32::NAN]).prop_map(number);
    let dot = || prop::collection::vec((variable(), variable()), 2..6).prop_map(Expression::dot);
    prop_oneof![
        dot(),
        (dot(), variable()).prop_map(|(dot, a)| dot.binary(Add, a)),
        (variable(), prop::sample::select(vec![Min, Max]), limit()).prop_map(|(a, pick, limit)| a.binary(pick, limit)),
        (variable(), limit(), limit()).prop_map(|(a, low, high)| a.binary(Max, low).binary(Min, high)),
        (variable(), variable()).prop_map(move |(a, b)| a
            .unary(Log2)
            .binary(Multiply, b)
            .binary(Max, number(f32::MIN))
            .unary(Exp2)),
    ]
}

/// Sets some of the first three variables to the direction of the next three, or of their negatives.
fn normalization(count: usize, negates: bool) -> Vec<Statement> {
    let components = [3, 4, 5].map(|variable| match negates {
        true => Expression::Variable(variable).unary(Unary::Negate),
        false => Expression::Variable(variable),
    });
    let scale = Expression::dot(components.clone().map(|it| (it.clone(), it))).unary(Unary::InverseSqrt);
    let scaled = components.map(|component| component.binary(Binary::Multiply, scale.clone()));
    scaled.into_iter().enumerate().take(count).map(|(variable, value)| Statement::Assign(variable, value)).collect()
}

fn expression(kind: usize, depth: u32) -> BoxedStrategy<Expression> {
    use {Binary::*, Unary::*};
    let variable = (0..VARIABLES).prop_map(move |index| Expression::Variable(kind * VARIABLES + index)).boxed();
    if depth == 0 {
        return variable;
    }
    let inner = |kind| Just(()).prop_flat_map(move |()| expression(kind, depth - 1)).prop_map(Box::new);
    let unary = |operations: &[Unary], kind| {
        (prop::sample::select(operations.to_vec()), inner(kind))
            .prop_map(|(operation, a)| Expression::Unary(operation, a))
    };
    let binary = |operations: &[Binary], kind| {
        let parts = (prop::sample::select(operations.to_vec()), inner(kind), inner(kind));
        parts.prop_map(|(operation, a, b)| Expression::Binary(operation, a, b))
    };
    let select =
        (inner(BOOL), inner(kind), inner(kind)).prop_map(|(c, a, b)| Expression::Select(Box::new([*c, *a, *b])));
    let of_variable = (0..VARIABLES).prop_map(|index| Box::new(Expression::Variable(INT * VARIABLES + index)));
    match kind {
        FLOAT => prop_oneof![
            1 => variable,
            1 => select,
            2 => built_in(),
            8 => binary(&[Add, Add, Subtract, Multiply, Multiply, Multiply], FLOAT),
            1 => binary(&[Divide, Min, Max], FLOAT),
            2 => unary(&[Negate, Abs, Floor, Ceil, Trunc, RoundEven, Fract, Saturate, Sqrt, InverseSqrt, Exp2, Log2, Sin, Cos], FLOAT),
            1 => of_variable.prop_map(Expression::Uniform),
            1 => inner(INT).prop_map(Expression::Load),
        ]
        .boxed(),
        INT => prop_oneof![
            variable,
            select,
            prop::sample::select(vec![0, 1, 3, u32::MAX]).prop_map(Expression::Constant),
            unary(&[FloatToInt, FloatToUint], FLOAT),
            binary(&[IntAdd, IntSubtract, IntMultiply, IntDivide, UintDivide, IntRemainder, UintRemainder, And, Or], INT),
            binary(&[IntMin, IntMax, UintMin, UintMax, Xor, ShiftLeft, IntShiftRight, UintShiftRight], INT),
        ]
        .boxed(),
        _ => prop_oneof![
            variable,
            select,
            unary(&[Not], BOOL),
            binary(&[And, Or, Xor], BOOL),
            binary(&[Less, Less, LessEqual, Equal, NotEqual], FLOAT),
            binary(&[IntLess, UintLess, IntEqual], INT),
        ]
        .boxed(),
    }
}

pub fn statements(depth: u32) -> BoxedStrategy<Vec<Statement>> {
    let assign = (0..KINDS * VARIABLES).prop_flat_map(|variable| {
        (0..4u32)
            .prop_flat_map(move |depth| expression(variable / VARIABLES, depth))
            .prop_map(move |value| Statement::Assign(variable, value))
    });
    let store = (expression(INT, 1), expression(FLOAT, 1)).prop_map(|(index, value)| Statement::Store(index, value));
    if depth == 0 {
        let normalize = (2..4usize, any::<bool>()).prop_map(|(count, negates)| normalization(count, negates));
        return prop_oneof![6 => prop::collection::vec(prop_oneof![6 => assign, 1 => store], 1..6), 1 => normalize]
            .boxed();
    }
    let (body, condition) = (statements(depth - 1), prop_oneof![expression(BOOL, 0), expression(BOOL, 2)]);
    let branch = (condition.clone(), body.clone()).prop_map(|(condition, body)| Statement::If(condition, body));
    let repeat = (body, condition).prop_map(|(body, again)| Statement::Loop(body, again));
    prop::collection::vec(prop_oneof![5 => assign, 2 => branch, 1 => repeat], 1..7).boxed()
}

/// Half of the variables of each kind start as inputs, and half as uniforms.
fn first_value(variable: usize) -> Op {
    if variable.is_multiple_of(2) { Op::Input(Input::FragCoord(variable as u8)) } else { Op::Uniform(variable as u32) }
}

pub struct Invocation<'a> {
    pub variables: Vec<u32>,
    pub uniforms: &'a [u32],
    pub array: [u32; ARRAY_LENGTH as usize],
}

impl Invocation<'_> {
    fn value(&self, expression: &Expression) -> u32 {
        match expression {
            Expression::Variable(variable) => self.variables[*variable],
            Expression::Constant(word) => *word,
            Expression::Unary(operation, a) => operation.apply(self.value(a)),
            Expression::Binary(operation, a, b) => operation.apply(self.value(a), self.value(b)),
            Expression::Select(parts) => self.value(&parts[if self.value(&parts[0]) != 0 { 1 } else { 2 }]),
            Expression::Uniform(index) => self.uniforms[self.value(index).min(UNIFORMS.length - 1) as usize],
            Expression::Load(index) => self.array[self.value(index).min(ARRAY_LENGTH - 1) as usize],
        }
    }

    pub fn run(&mut self, statements: &[Statement]) {
        for statement in statements {
            match statement {
                Statement::Assign(variable, value) => self.variables[*variable] = self.value(value),
                Statement::Store(index, value) => {
                    self.array[self.value(index).min(ARRAY_LENGTH - 1) as usize] = self.value(value)
                }
                Statement::If(condition, body) if self.value(condition) != 0 => self.run(body),
                Statement::If(..) => {}
                Statement::Loop(body, again) => {
                    self.run(body);
                    for _ in 0..3 {
                        if self.value(again) != 0 {
                            self.run(body);
                        }
                    }
                }
            }
        }
    }
}

struct Lowering {
    builder: Builder,
    variables: Vec<Value>,
    array: Array,
}

impl Lowering {
    fn value(&mut self, expression: &Expression) -> Value {
        let op = match expression {
            Expression::Variable(variable) => return self.variables[*variable],
            Expression::Constant(word) => Op::Constant(*word),
            Expression::Unary(operation, a) => Op::Unary(*operation, self.value(a)),
            Expression::Binary(operation, a, b) => Op::Binary(*operation, self.value(a), self.value(b)),
            Expression::Select(parts) => {
                Op::Select(self.value(&parts[0]), self.value(&parts[1]), self.value(&parts[2]))
            }
            Expression::Uniform(index) => Op::UniformAt(UNIFORMS, self.value(index)),
            Expression::Load(index) => Op::Load(self.array, self.value(index)),
        };
        self.builder.push(op)
    }

    fn lower(&mut self, statements: &[Statement]) {
        for statement in statements {
            match statement {
                Statement::Assign(variable, value) => self.variables[*variable] = self.value(value),
                Statement::Store(index, value) => {
                    let store = Op::Store(self.array, self.value(index), self.value(value));
                    self.builder.push(store);
                }
                Statement::If(condition, body) => {
                    let (condition, before) = (self.value(condition), self.variables.clone());
                    self.builder.push(Op::Region(condition));
                    self.lower(body);
                    self.builder.push(Op::EndRegion);
                    for (variable, old) in self.variables.iter_mut().zip(before) {
                        *variable = self.builder.select(condition, *variable, old);
                    }
                }
                Statement::Loop(body, again) => self.lower_loop(body, again),
            }
        }
    }

    fn lower_loop(&mut self, body: &[Statement], again: &Expression) {
        let [zero, one, three] = [0, 1, 3].map(|word| self.builder.constant(word));
        let carried = self.builder.begin_loop(&[&self.variables[..], &[zero]].concat());
        let (&turns, variables) = carried.split_last().unwrap();
        self.variables = variables.to_vec();
        self.lower(body);
        let (again, has_turns) = (self.value(again), self.builder.binary(Binary::IntLess, turns, three));
        let again = self.builder.binary(Binary::And, again, has_turns);
        let next = [&self.variables[..], &[self.builder.binary(Binary::IntAdd, turns, one)]].concat();
        self.builder.end_loop(&carried, &next, again);
        self.variables = variables.to_vec();
    }
}

/// Its outputs are the variables.
pub fn lower(statements: &[Statement]) -> Code {
    let mut builder = Builder::default();
    let variables = (0..KINDS * VARIABLES).map(|variable| builder.push(first_value(variable))).collect();
    let mut lowering = Lowering { array: builder.new_array(ARRAY_LENGTH), builder, variables };
    lowering.lower(statements);
    lowering.builder.finish((0..).map(Output::Handed).zip(lowering.variables).collect())
}
