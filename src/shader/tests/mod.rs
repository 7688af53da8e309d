//! Holds the optimised batch interpreter, at every vector level, to the bytes of a plain scalar run.

mod programs;

use super::{Batch, Executable, Machine, Register, Tape};
use crate::simd::{LANES, Lanes, level};
use glsl::ir::{Input, Output, Unary};
use programs::{Invocation, VARIABLES, lower, statements};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::ops::Range;

/// Each invocation's variables, before and after.
struct Invocations<'a> {
    inputs: &'a [Vec<u32>],
    outputs: Vec<Vec<u32>>,
}

impl Batch for Invocations<'_> {
    fn input(&mut self, input: Input, groups: Range<usize>, words: &mut [Lanes<u32>]) {
        let Input::FragCoord(variable) = input else { panic!("{input:?} is no input of these programs") };
        for (word, variables) in words.as_flattened_mut().iter_mut().zip(&self.inputs[groups.start * LANES..]) {
            *word = variables[usize::from(variable)];
        }
    }

    fn output(&mut self, output: Output, groups: Range<usize>, words: Register) {
        let Output::Handed(variable) = output else { panic!("{output:?} is no output of these programs") };
        for (lane, outputs) in self.outputs[groups.start * LANES..groups.end * LANES].iter_mut().enumerate() {
            outputs[variable as usize] = words.lane(lane);
        }
    }
}

fn variables() -> impl Strategy<Value = Vec<u32>> {
    let odd = prop::sample::select(vec![0.0, -0.0, 0.5, 3e9, -3e9, 1e-40, f32::INFINITY, f32::NAN]);
    let floats = prop::collection::vec(prop_oneof![12 => -4.0f32..4.0, 1 => odd].prop_map(f32::to_bits), VARIABLES);
    let ints = prop::collection::vec(prop_oneof![4 => 0..7u32, 1 => any::<u32>()], VARIABLES);
    let bools = prop::collection::vec(prop::sample::select(vec![0, u32::MAX]), VARIABLES);
    [floats.boxed(), ints.boxed(), bools.boxed()].prop_map(|kinds| kinds.concat())
}

/// Which NaN an operation gives depends on the order of its operands, which no shader can see.
fn settled(mut variables: Vec<u32>) -> Vec<u32> {
    variables[..VARIABLES].iter_mut().for_each(|float| *float = Unary::SettleNan.apply(*float));
    variables
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn batches_give_the_bytes_of_single_invocations(
        program in statements(3),
        uniforms in variables(),
        kinds in prop::collection::vec(variables(), 1..12),
        groups in 1..40usize,
    ) {
        // Long stretches of like invocations let whole parts of a batch skip a region.
        let inputs: Vec<_> = (0..groups * LANES).map(|lane| kinds[lane * lane / 5000 % kinds.len()].clone()).collect();
        let expected = inputs.iter().map(|inputs| {
            let variables = (0..inputs.len()).map(|index| [inputs, &uniforms][index % 2][index]).collect();
            let mut invocation = Invocation { variables, uniforms: &uniforms, array: Default::default() };
            invocation.run(&program);
            settled(invocation.variables)
        });
        let expected: Vec<_> = expected.collect();
        let prepared = Executable::new(lower(&program)).prepare(uniforms.clone().into(), Vec::new());
        let (tape, mut machine) = (Tape::new(&prepared.variant.code), Machine::default());
        for (name, level) in level::available() {
            let mut batch = Invocations { inputs: &inputs, outputs: inputs.clone() };
            machine.run(level, (&tape, &prepared.constants), groups, &mut batch, &mut ());
            for (found, expected) in batch.outputs.into_iter().zip(&expected) {
                prop_assert_eq!(&settled(found), expected, "at {:?}:\n{}", name, prepared.variant.code);
            }
        }
    }
}
