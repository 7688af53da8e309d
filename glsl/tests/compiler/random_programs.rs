//! Holds inlining, unrolling and the masks of jumps to a plain run of the same statements.

use crate::generator::Program;
use crate::{Fragment, fragment_code};
use glsl::ir::{FALSE, Output};

#[test]
fn lowered_code_gives_what_the_source_says() {
    for seed in 0..400 {
        let program = Program::new(seed);
        let code = fragment_code(&program.source);
        for case in 0..12 {
            let [x, y, uniform] = [case % 4, case / 2, case % 3];
            let mut words = Fragment { place: [x as f32, y as f32], uniform: uniform as u32 }.run(&code);
            let is_discarded = code.output(Output::Discard).is_some() && words.pop() != Some(FALSE);
            let found = (!is_discarded).then(|| words[0] as i32);
            assert_eq!(found, program.run([x, y, uniform]), "seed {seed}, case {case}:\n{}", program.source);
        }
    }
}
