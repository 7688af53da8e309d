//! Operators (GLSL 3.30 §5.8 to §5.10).

use super::Checker;
use super::operand::{Operand, Traits, conversion};
use crate::basic::{Numeric, Scalar};
use crate::checked::{Binary, Step, Storage, Type, Unary, Variable};
use crate::fault::{Fallible, ensure, fail};
use crate::ir::{FALSE, TRUE};
use crate::token::Mark;

/// `?:`, `&&` or `||`, as far as it has come. It keeps room for the steps of a branch, in case it needs one.
pub struct Choice {
    condition: Operand,
    /// Where the room before each arm begins.
    rooms: [usize; 2],
    first: Option<Operand>,
}

/// The steps of one room.
const ROOM: usize = 5;

fn operation(mark: Mark) -> Binary {
    match mark {
        Mark::Plus | Mark::PlusAssign | Mark::Increment => Binary::Add,
        Mark::Minus | Mark::MinusAssign | Mark::Decrement => Binary::Subtract,
        Mark::Star | Mark::StarAssign => Binary::Multiply,
        Mark::Slash | Mark::SlashAssign => Binary::Divide,
        Mark::Percent | Mark::PercentAssign => Binary::Remainder,
        Mark::Ampersand | Mark::AndAssign => Binary::And,
        Mark::Bar | Mark::OrAssign => Binary::Or,
        Mark::ShiftLeft | Mark::ShiftLeftAssign => Binary::ShiftLeft,
        Mark::ShiftRight | Mark::ShiftRightAssign => Binary::ShiftRight,
        Mark::Less => Binary::Less,
        Mark::LessEqual => Binary::LessEqual,
        Mark::Greater => Binary::Greater,
        Mark::GreaterEqual => Binary::GreaterEqual,
        _ => Binary::Xor,
    }
}

fn number(ty: &Type, mark: Mark) -> Fallible<Numeric> {
    let found = ty.numeric().filter(|numeric| numeric.scalar != Scalar::Bool);
    found.ok_or_else(|| format!("operands of `{}' must be numeric, not `{ty}'", mark.text()))
}

pub fn require_boolean(operand: &Operand, role: &str) -> Fallible {
    ensure!(operand.ty.scalar() == Some(Scalar::Bool), "{role} must be scalar boolean, not `{}'", operand.ty);
    Ok(())
}

impl Checker<'_> {
    pub fn prefix(&mut self, mark: Mark, operand: Operand) -> Fallible<Operand> {
        if matches!(mark, Mark::Increment | Mark::Decrement) {
            return self.increment(mark, operand, false);
        }
        let operand = self.value(operand)?;
        if mark == Mark::Bang {
            require_boolean(&operand, "operand of `!'")?;
            self.emit(Step::Unary(Unary::Not, Scalar::Bool));
            return Ok(operand);
        }
        let scalar = number(&operand.ty, mark)?.scalar;
        if mark == Mark::Tilde {
            self.require_integers(mark, &[scalar])?;
            self.emit(Step::Unary(Unary::Not, scalar));
        } else if mark == Mark::Minus {
            self.emit(Step::Unary(Unary::Negate, scalar));
        }
        Ok(operand)
    }

    pub fn increment(&mut self, mark: Mark, target: Operand, yields_old: bool) -> Fallible<Operand> {
        let scalar = number(&target.ty, mark)?.scalar;
        self.mark_written(&target)?;
        let one = Step::Constant(if scalar == Scalar::Float { 1f32.to_bits() } else { 1 });
        self.steps.extend([one, Step::Fetch, Step::Binary(operation(mark), scalar), Step::Assign { yields_old }]);
        Ok(Operand::new(target.ty, target.start, Traits::EFFECT))
    }

    fn require_integers(&self, mark: Mark, scalars: &[Scalar]) -> Fallible {
        self.language.require(130, &format!("operator `{}'", mark.text()))?;
        ensure!(scalars.iter().all(|it| it.is_integer()), "operands of `{}' must be integers", mark.text());
        Ok(())
    }

    /// The left operand is already a value.
    pub fn binary(&mut self, mark: Mark, left: Operand, right: Operand) -> Fallible<Operand> {
        let right = self.value(right)?;
        let ty = match mark {
            Mark::XorXor => {
                [&left, &right].into_iter().try_for_each(|side| require_boolean(side, "operand of `^^'"))?;
                self.emit(Step::Binary(Binary::Xor, Scalar::Bool));
                left.ty
            }
            Mark::EqualEqual | Mark::NotEqual => self.equality(mark, &left.ty, &right.ty)?,
            _ => self.arithmetic(mark, &left.ty, &right.ty)?,
        };
        Ok(Operand::new(ty, left.start, left.traits.and(right.traits)))
    }

    /// The type that both convert to.
    fn common_type(&self, a: &Type, b: &Type) -> Option<Type> {
        if self.accepts(a, b) { Some(b.clone()) } else { self.converts(b, a).then(|| a.clone()) }
    }

    fn equality(&mut self, mark: Mark, left: &Type, right: &Type) -> Fallible<Type> {
        let Some(ty) = self.common_type(left, right) else {
            fail!("operands of `{}' must have the same type, not `{left}' and `{right}'", mark.text())
        };
        ensure!(ty != Type::VOID && !ty.holds_sampler(), "values of type `{ty}' cannot be compared");
        if ty.is_array() {
            self.language.require(120, "comparing arrays")?;
        }
        self.convert(1, left, &ty);
        self.convert(0, right, &ty);
        self.emit(Step::Equal(self.shader.compared.len() as u32));
        self.shader.compared.push(ty);
        self.steps.extend((mark == Mark::NotEqual).then_some(Step::Unary(Unary::Not, Scalar::Bool)));
        Ok(Scalar::Bool.into())
    }

    fn arithmetic(&mut self, mark: Mark, left: &Type, right: &Type) -> Fallible<Type> {
        let (a, b, operation) = (number(left, mark)?, number(right, mark)?, operation(mark));
        let mismatch = || format!("operands of `{}' do not match: `{left}' and `{right}'", mark.text());
        let is_shift = matches!(operation, Binary::ShiftLeft | Binary::ShiftRight);
        if is_shift || matches!(operation, Binary::Remainder | Binary::And | Binary::Or | Binary::Xor) {
            self.require_integers(mark, &[a.scalar, b.scalar])?;
        }
        if is_shift {
            ensure!(b.rows == 1 || b.rows == a.rows, "{}", mismatch());
            self.emit(Step::Binary(operation, a.scalar));
            return Ok(a.into());
        }
        let common = self.common_type(&a.scalar.into(), &b.scalar.into()).ok_or_else(mismatch)?;
        self.convert(1, left, &common);
        self.convert(0, right, &common);
        let scalar = common.scalar().unwrap_or(a.scalar);
        let (a, b) = (Numeric { scalar, ..a }, Numeric { scalar, ..b });
        let (a_is_scalar, b_is_scalar) = (a.components() == 1, b.components() == 1);
        if operation == Binary::Multiply && !a_is_scalar && !b_is_scalar && (a.is_matrix() || b.is_matrix()) {
            // A vector on the left is one row.
            let (rows, inner) = if a.is_matrix() { (a.rows, a.columns) } else { (1, a.rows) };
            ensure!(inner == b.rows, "{}", mismatch());
            self.emit(Step::Product { rows, columns: b.columns });
            return Ok(if rows == 1 { Numeric::matrix(1, b.columns) } else { Numeric::matrix(b.columns, rows) }.into());
        }
        ensure!(a_is_scalar || b_is_scalar || a == b, "{}", mismatch());
        self.emit(Step::Binary(operation, scalar));
        if matches!(operation, Binary::Less | Binary::LessEqual | Binary::Greater | Binary::GreaterEqual) {
            ensure!(a_is_scalar && b_is_scalar, "operands of `{}' must be scalars", mark.text());
            return Ok(Scalar::Bool.into());
        }
        Ok(if a_is_scalar { b } else { a }.into())
    }

    pub fn assign(&mut self, mark: Mark, target: Operand, source: Operand) -> Fallible<Operand> {
        let mut ty = self.value(source)?.ty;
        self.mark_written(&target)?;
        if mark != Mark::Assign {
            self.emit(Step::Fetch);
            ty = self.arithmetic(mark, &target.ty, &ty)?;
        }
        if target.ty.is_array() {
            self.language.require(120, "assigning a whole array")?;
        }
        let fits = self.accepts(&ty, &target.ty);
        ensure!(fits, "value of type {ty} cannot be assigned to variable of type {}", target.ty);
        self.convert(0, &ty, &target.ty);
        self.emit(Step::Assign { yields_old: false });
        Ok(Operand::new(target.ty, target.start, Traits::EFFECT))
    }

    /// The left operand is already dropped.
    pub fn comma(&mut self, left: Operand, right: Operand) -> Fallible<Operand> {
        let right = self.value(right)?;
        Ok(Operand::new(right.ty, left.start, Traits { has_comma: true, ..left.traits.and(right.traits) }))
    }

    fn keep_room(&mut self) -> usize {
        self.steps.extend([Step::Nothing; ROOM]);
        self.steps.len() - ROOM
    }

    /// Called at the `?`, `&&` or `||`. The last two are `a ? b : false` and `!a ? b : true`.
    pub fn begin_choice(&mut self, mark: Mark, condition: Operand) -> Fallible<Choice> {
        let condition = self.value(condition)?;
        require_boolean(&condition, if mark == Mark::Question { "?: condition" } else { "a logical operand" })?;
        self.steps.extend((mark == Mark::OrOr).then_some(Step::Unary(Unary::Not, Scalar::Bool)));
        Ok(Choice { condition, rooms: [self.keep_room(), 0], first: None })
    }

    pub fn first_arm(&mut self, choice: &mut Choice, first: Operand) -> Fallible {
        choice.first = Some(self.value(first)?);
        choice.rooms[1] = self.keep_room();
        Ok(())
    }

    pub fn end_logical(&mut self, mark: Mark, mut choice: Choice, right: Operand) -> Fallible<Operand> {
        require_boolean(&right, "a logical operand")?;
        self.first_arm(&mut choice, right)?;
        let otherwise = self.literal(Scalar::Bool, if mark == Mark::OrOr { TRUE } else { FALSE });
        self.end_choice(choice, otherwise)
    }

    pub fn end_choice(&mut self, choice: Choice, second: Operand) -> Fallible<Operand> {
        let (Choice { condition, rooms, first }, second) = (choice, self.value(second)?);
        let first = first.unwrap_or_else(|| second.clone());
        let Some(ty) = self.common_type(&first.ty, &second.ty) else {
            fail!("second and third operands of ?: must have matching types, not `{}' and `{}'", first.ty, second.ty)
        };
        ensure!(!ty.holds_sampler(), "samplers cannot be operands of ?:");
        if ty.is_array() {
            self.language.require(120, "an array as an operand of ?:")?;
        }
        self.steps[rooms[1]] = conversion(0, &first.ty, &ty);
        self.convert(0, &second.ty, &ty);
        let arms = first.traits.and(second.traits);
        if arms.needs_branch {
            self.branch_between_arms(rooms, &ty);
        } else {
            self.emit(Step::Select);
        }
        Ok(Operand::new(ty, condition.start, condition.traits.and(arms)))
    }

    /// Each arm assigns to a variable of its own choice.
    fn branch_between_arms(&mut self, [first, second]: [usize; 2], ty: &Type) {
        let storage = if self.function.is_some() { Storage::Local } else { Storage::Global };
        let id = self.add_variable(Variable { used: true, ..Variable::new("", ty.clone(), storage) });
        let (target, store) = (Step::Variable { id, written: true }, Step::Assign { yields_old: false });
        self.steps.extend([store, Step::Pop]);
        let end = self.emit(Step::EndIf);
        self.steps.extend([Step::Variable { id, written: false }, Step::Load]);
        let (begin, middle) = (first + 1, second + 3);
        let opening = [Step::Declare(id), Step::If { length: (middle - begin) as u32 }, target];
        self.steps[first..first + 3].copy_from_slice(&opening);
        let between = [store, Step::Pop, Step::Else { length: (end - middle) as u32 }, target];
        self.steps[second + 1..second + ROOM].copy_from_slice(&between);
    }
}
