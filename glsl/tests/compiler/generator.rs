//! Random fragment shaders on integers. Each part is made twice at once: as text, and as a closure that does the same.

use std::rc::Rc;

/// Globals, then the locals of a function, then the counters of its loops.
const NAMES: [&str; 12] = ["x", "y", "u", "g", "h", "a", "b", "c", "i", "j", "k", "l"];
const FIRST_WRITABLE: usize = 3;
const FIRST_LOCAL: usize = 5;
const FIRST_COUNTER: usize = 8;
/// One is short enough to be selected from. The last is local.
const ARRAYS: [(&str, usize); 3] = [("few", 3), ("many", 20), ("own", 18)];
const FUNCTIONS: usize = 3;

type Operator = (&'static str, fn(i32, i32) -> i32);

const ARITHMETIC: [Operator; 5] = [
    ("+", i32::wrapping_add),
    ("-", i32::wrapping_sub),
    ("*", i32::wrapping_mul),
    ("^", |a, b| a ^ b),
    ("&", |a, b| a & b),
];
const RELATIONS: [Operator; 3] =
    [("<", |a, b| (a < b).into()), ("==", |a, b| (a == b).into()), (">=", |a, b| (a >= b).into())];

#[derive(Clone, Default)]
struct State {
    scalars: [i32; NAMES.len()],
    arrays: [[i32; 20]; ARRAYS.len()],
    is_discarded: bool,
}

enum Jump {
    Break,
    Continue,
    Return(i32),
}

type Action<T> = Rc<dyn Fn(&mut State) -> T>;
type Expression = (String, Action<i32>);
type Flow = Result<(), Jump>;
type Statement = (String, Action<Flow>);

fn part<T>(text: impl Into<String>, action: impl Fn(&mut State) -> T + 'static) -> (String, Action<T>) {
    (text.into(), Rc::new(action))
}

fn clamped(array: usize, index: i32) -> usize {
    index.clamp(0, ARRAYS[array].1 as i32 - 1) as usize
}

/// Gives the result, and the last value of the `inout` parameter.
fn call(state: &mut State, body: &Action<Flow>, arguments: [i32; 2]) -> (i32, i32) {
    let caller = state.clone();
    state.scalars[FIRST_LOCAL..FIRST_COUNTER].copy_from_slice(&[arguments[0], arguments[1], 0]);
    state.arrays[2] = [0; 20];
    let result = if let Err(Jump::Return(result)) = body(state) { result } else { state.scalars[FIRST_LOCAL + 2] };
    let copied = state.scalars[FIRST_LOCAL + 1];
    state.scalars[FIRST_LOCAL..].copy_from_slice(&caller.scalars[FIRST_LOCAL..]);
    state.arrays[2] = caller.arrays[2];
    (result, copied)
}

struct Generator {
    seed: u64,
    functions: Vec<Action<Flow>>,
    /// Around the statement in hand.
    loops: usize,
}

impl Generator {
    fn below(&mut self, bound: usize) -> usize {
        self.seed = self.seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.seed >> 33) as usize % bound
    }

    fn writable(&mut self) -> usize {
        FIRST_WRITABLE + self.below(FIRST_COUNTER - FIRST_WRITABLE)
    }

    fn binary(&mut self, operators: &[Operator], depth: u32) -> Expression {
        let (mark, apply) = operators[self.below(operators.len())];
        let ((left, a), (right, b)) = (self.number(depth), self.number(depth));
        part(format!("({left} {mark} {right})"), move |state| apply(a(state), b(state)))
    }

    fn condition(&mut self, depth: u32) -> Expression {
        if depth == 0 || self.below(3) > 0 {
            return self.binary(&RELATIONS, depth);
        }
        let ((left, a), (right, b), is_or) = (self.condition(depth - 1), self.condition(depth - 1), self.below(2));
        let text = format!("({left} {} {right})", ["&&", "||"][is_or]);
        part(text, move |state| if a(state) == is_or as i32 { is_or as i32 } else { b(state) })
    }

    fn number(&mut self, depth: u32) -> Expression {
        let (constant, read, written) = (self.below(5) as i32, self.below(FIRST_COUNTER + self.loops), self.writable());
        match self.below(if depth == 0 { 3 } else { 10 }) {
            0 => part(constant.to_string(), move |_| constant),
            1 | 2 => part(NAMES[read], move |state| state.scalars[read]),
            3 => part(format!("({}++)", NAMES[written]), move |state| {
                state.scalars[written] = state.scalars[written].wrapping_add(1);
                state.scalars[written].wrapping_sub(1)
            }),
            4 => {
                let (array, (text, index)) = (self.below(ARRAYS.len()), self.index(depth - 1));
                part(format!("{}[{text}]", ARRAYS[array].0), move |state| {
                    let index = clamped(array, index(state));
                    state.arrays[array][index]
                })
            }
            5 => {
                let ((test, holds), (first, a), (second, b)) =
                    (self.condition(depth - 1), self.number(depth - 1), self.number(depth - 1));
                part(
                    format!("({test} ? {first} : {second})"),
                    move |state| if holds(state) != 0 { a(state) } else { b(state) },
                )
            }
            6 if !self.functions.is_empty() => {
                let (number, (text, argument)) = (self.below(self.functions.len()), self.number(depth - 1));
                let body = self.functions[number].clone();
                part(format!("f{number}({text}, {})", NAMES[written]), move |state| {
                    let arguments = [argument(state), state.scalars[written]];
                    let (result, copied) = call(state, &body, arguments);
                    state.scalars[written] = copied;
                    result
                })
            }
            _ => self.binary(&ARITHMETIC, depth - 1),
        }
    }

    /// Never a constant expression, which would have to lie inside the array.
    fn index(&mut self, depth: u32) -> Expression {
        let (text, index) = self.number(depth);
        (format!("zero + {text}"), index)
    }

    fn block(&mut self, depth: u32) -> Statement {
        let (texts, actions): (Vec<_>, Vec<_>) = (0..=self.below(3)).map(|_| self.statement(depth)).unzip();
        part(format!("{{\n{}\n}}", texts.join("\n")), move |state| actions.iter().try_for_each(|action| action(state)))
    }

    fn statement(&mut self, depth: u32) -> Statement {
        let ((test, holds), (text, number), target) = (self.condition(1), self.number(2), self.writable());
        match self.below(if depth == 0 { 6 } else { 12 }) {
            0..=2 => part(format!("{} = {text};", NAMES[target]), move |state| {
                state.scalars[target] = number(state);
                Ok(())
            }),
            3 => {
                let (array, (place, index)) = (self.below(ARRAYS.len()), self.index(1));
                part(format!("{}[{place}] = {text};", ARRAYS[array].0), move |state| {
                    let index = clamped(array, index(state));
                    state.arrays[array][index] = number(state);
                    Ok(())
                })
            }
            4 | 5 => {
                let ((jump, action), is_certain) = (self.jump(), self.below(6) == 0);
                let text = if is_certain { jump } else { format!("if ({test}) {jump}") };
                part(text, move |state| if is_certain || holds(state) != 0 { action(state) } else { Ok(()) })
            }
            6 | 7 => {
                let ((first, a), (second, b)) = (self.block(depth - 1), self.block(depth - 1));
                part(
                    format!("if ({test}) {first} else {second}"),
                    move |state| if holds(state) != 0 { a(state) } else { b(state) },
                )
            }
            8 => self.switch((text, number), depth - 1),
            _ => self.repetition((test, holds), depth - 1),
        }
    }

    fn jump(&mut self) -> Statement {
        let (text, result) = self.number(1);
        match self.below(12) {
            0..=3 if self.loops > 0 => part("break;", |_| Err(Jump::Break)),
            4..=7 if self.loops > 0 => part("continue;", |_| Err(Jump::Continue)),
            8 if self.below(4) == 0 => part("discard;", |state| {
                state.is_discarded = true;
                Ok(())
            }),
            9 | 10 => part(format!("return {text};"), move |state| Err(Jump::Return(result(state)))),
            _ => part(";", |_| Ok(())),
        }
    }

    fn switch(&mut self, (text, selector): Expression, depth: u32) -> Statement {
        let [(first, a), (second, b), (third, c)] = [(); 3].map(|()| self.block(depth));
        let text = format!("switch ({text} & 3) {{ case 1: {first} default: {second} break; case 0: {third} }}");
        part(text, move |state| {
            let flow = match selector(state) & 3 {
                1 => a(state).and_then(|()| b(state)),
                0 => c(state),
                _ => b(state),
            };
            if matches!(flow, Err(Jump::Break)) { Ok(()) } else { flow }
        })
    }

    fn repetition(&mut self, (test, holds): Expression, depth: u32) -> Statement {
        let (counter, kind, turns, input) =
            (FIRST_COUNTER + self.loops, self.below(5), self.below(4) as i32, self.below(3));
        self.loops += 1;
        let ((text, body), i) = (self.block(depth), NAMES[counter]);
        self.loops -= 1;
        let text = match kind {
            0 | 1 => format!("for (int {i} = 1; {i} <= {turns}; {i}++) {text}"),
            2 => format!("for (int {i} = 1; {i} <= {}; {i}++) {text}", NAMES[input]),
            3 => format!("{{ int {i} = 0; while ({i}++ < {turns} && {test}) {text} }}"),
            _ => format!("{{ int {i} = 1; do {text} while ({i}++ < {turns} && {test}); }}"),
        };
        part(text, move |state| {
            for turn in 1.. {
                let is_within = turn <= if kind == 2 { state.scalars[input] } else { turns };
                if (kind, turn) != (4, 1) && (!is_within || kind >= 3 && holds(state) == 0) {
                    break;
                }
                state.scalars[counter] = turn;
                match body(state) {
                    Err(Jump::Break) => break,
                    flow @ Err(Jump::Return(_)) => return flow,
                    _ => {}
                }
            }
            Ok(())
        })
    }
}

pub struct Program {
    pub source: String,
    last_function: Action<Flow>,
}

impl Program {
    pub fn new(seed: u64) -> Self {
        let mut generator = Generator { seed, functions: Vec::new(), loops: 0 };
        let mut source = "#version 330\nuniform int u; out int o; int zero, x, y, g, h, few[3], many[20];\n".to_owned();
        for number in 0..FUNCTIONS {
            let (text, body) = generator.block(number as u32 + 1);
            source += &format!("int f{number}(int a, inout int b) {{ int c, own[18]; {text} return c; }}\n");
            generator.functions.push(body);
        }
        source += "void main() { x = int(gl_FragCoord.x); y = int(gl_FragCoord.y); int b = y; o = f2(x, b);
            o = ((o * 31 + b) * 31 + g) * 31 + h;
            for (int i = 0; i < 3; i++) o = (o * 31 + few[i]) * 31 + many[i]; }";
        Self { source, last_function: generator.functions[FUNCTIONS - 1].clone() }
    }

    /// From the fragment's place and the uniform. `None` if it is discarded.
    pub fn run(&self, inputs: [i32; 3]) -> Option<i32> {
        let mut state = State::default();
        state.scalars[..3].copy_from_slice(&inputs);
        let (result, copied) = call(&mut state, &self.last_function, [inputs[0], inputs[1]]);
        let elements = (0..3).flat_map(|index| [state.arrays[0][index], state.arrays[1][index]]);
        let words = [copied, state.scalars[3], state.scalars[4]].into_iter().chain(elements);
        (!state.is_discarded).then(|| words.fold(result, |hash, word| hash.wrapping_mul(31).wrapping_add(word)))
    }
}
