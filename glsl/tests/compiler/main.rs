//! The compiler from outside: text goes in, and logs, interfaces and code come out.

mod generator;
mod language;
mod lowering;
mod random_programs;
mod snapshots;

use glsl::ir::{Code, Input, Invocation, evaluate};
use glsl::{Api, CompileOptions, LinkOptions, Linked, Stage};

const OPTIONS: CompileOptions = CompileOptions { api: Api::Compatibility, max_version: 330 };

/// The error is the log of the first compile or link that fails.
fn build(sources: &[(Stage, &str)]) -> Result<Linked, String> {
    let compile = |&(stage, source): &(Stage, &str)| glsl::compile(stage, source.as_bytes(), OPTIONS);
    let shaders = sources.iter().map(compile).collect::<Result<Vec<_>, _>>().map_err(|refusal| refusal.log)?;
    glsl::link(&shaders.iter().collect::<Vec<_>>(), &LinkOptions::default())
}

#[track_caller]
fn fragment_code(source: &str) -> Code {
    let linked = build(&[(Stage::Fragment, source)]).unwrap_or_else(|log| panic!("{log}{source}"));
    linked.stages[Stage::Fragment as usize].clone().unwrap()
}

/// A fragment at this place, where every word of every uniform and block is `uniform`.
#[derive(Clone, Copy)]
struct Fragment {
    place: [f32; 2],
    uniform: u32,
}

impl Fragment {
    fn run(mut self, code: &Code) -> Vec<u32> {
        evaluate(code, &mut self)
    }
}

impl Invocation for Fragment {
    fn input(&mut self, input: Input) -> u32 {
        let Input::FragCoord(axis) = input else { panic!("{input:?} is no input of these shaders") };
        self.place[usize::from(axis)].to_bits()
    }

    fn uniform(&self, _: usize) -> u32 {
        self.uniform
    }

    fn block(&self, _: u16, _: u32) -> u32 {
        self.uniform
    }
}
