//! Holds inlining, unrolling and the masks of jumps to a plain run of the same statements.

use crate::generator::Program;
use crate::{Fragment, fragment_code};
use glsl::ir::{Code, FALSE, Input, Invocation, Op, Output, Split, evaluate};

/// A fragment, and the words that the early part of its code gave.
struct Late(Fragment, Vec<u32>);

impl Invocation for Late {
    fn input(&mut self, input: Input) -> u32 {
        if let Input::Handed(number) = input { self.1[number as usize] } else { self.0.input(input) }
    }

    fn uniform(&self, offset: usize) -> u32 {
        self.0.uniform(offset)
    }
}

/// `None` where it is discarded.
fn color(code: &Code, mut words: Vec<u32>) -> Option<i32> {
    let is_discarded = code.output(Output::Discard).is_some() && words.pop() != Some(FALSE);
    (!is_discarded).then(|| words[0] as i32)
}

#[test]
fn lowered_code_gives_what_the_source_says_whole_and_split() {
    for seed in 0..400 {
        let program = Program::new(seed);
        let code = fragment_code(&program.source);
        let stays = |op: &Op| *op == Op::Input(Input::FragCoord(0));
        let splits = [code.split(&stays), code.split_sparing(&stays)];
        for case in 0..12 {
            let [x, y, uniform] = [case % 4, case / 2, case % 3];
            let (fragment, expected) =
                (Fragment { place: [x as f32, y as f32], uniform: uniform as u32 }, program.run([x, y, uniform]));
            assert_eq!(color(&code, fragment.run(&code)), expected, "seed {seed}, case {case}:\n{}", program.source);
            for Split { early, late } in &splits {
                let words = evaluate(late, &mut Late(fragment, fragment.run(early)));
                assert_eq!(color(late, words), expected, "split, seed {seed}, case {case}:\n{}", program.source);
            }
        }
    }
}
