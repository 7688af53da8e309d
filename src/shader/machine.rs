//! Runs a tape: the register file, jumps, memory, and the steps that call on the stage.

use super::batch::{Batch, Constants, Register, Textures};
use super::kernels::{Operands, compute};
use super::step::{Action, Address, Loop, MOST_RESULTS, Step};
use super::tape::{MOST_STRIPS, STRIP_GROUPS, Strip, Tape};
use crate::host::growth::make_room_or_note;
use crate::simd::*;
use glsl::ir::{Lookup, Window};
use std::ops::Range;
use std::slice::{from_raw_parts, from_raw_parts_mut};

const ZEROS: Strip = [[0; LANES]; STRIP_GROUPS];
const STRIP_LANES: usize = STRIP_GROUPS * LANES;

static VECTOR_OF_ZEROS: [Strip; MOST_STRIPS] = [ZEROS; MOST_STRIPS];

type Results<'a> = [&'a mut [Lanes<u32>]; MOST_RESULTS];

/// A thread's working memory.
#[derive(Default)]
pub struct Machine {
    words: Vec<u32>,
}

/// One part of a batch on its way through a tape.
struct Execution<'a> {
    level: Level,
    tape: &'a Tape,
    constants: &'a Constants,
    groups: Range<usize>,
    strips: usize,
    file: &'a mut [Strip],
    arrays: &'a mut [Strip],
}

impl Machine {
    /// The memory starts on a cache line, so that no load straddles two. `None` where it is refused.
    fn strips(&mut self, count: usize) -> Option<&mut [Strip]> {
        const CACHE_LINE: usize = 64;
        let length = (count + 1) * STRIP_LANES;
        if let Some(missing) = length.checked_sub(self.words.len()) {
            make_room_or_note(&mut self.words, missing).then(|| self.words.resize(length, 0))?;
        }
        let skipped = self.words.as_ptr().addr().wrapping_neg() % CACHE_LINE / size_of::<u32>();
        Some(&mut self.words[skipped..].as_chunks_mut::<LANES>().0.as_chunks_mut().0[..count])
    }

    /// Runs the tape for `groups` times eight invocations.
    pub fn run(
        &mut self,
        level: Level,
        (tape, constants): (&Tape, &Constants),
        groups: usize,
        batch: &mut dyn Batch,
        textures: &mut dyn Textures,
    ) {
        let Some(strips) = self.strips(tape.file_strips + tape.array_strips()) else { return };
        let (file, arrays) = strips.split_at_mut(tape.file_strips);
        let mut execution = Execution { level, tape, constants, groups: 0..0, strips: 0, file, arrays };
        dispatch!(level, simd => execution.run(simd, groups, batch, textures));
    }
}

impl Execution<'_> {
    #[inline(always)]
    fn run<S: Simd>(&mut self, simd: S, groups: usize, batch: &mut dyn Batch, textures: &mut dyn Textures) {
        let tape = self.tape;
        for &(register, word) in &tape.constants {
            self.file[register as usize] = [*words(simd, word); STRIP_GROUPS];
        }
        for &(register, offset) in &tape.uniforms {
            self.file[register as usize] = [*words(simd, self.constants.word(offset)); STRIP_GROUPS];
        }
        while self.groups.end < groups {
            self.groups = self.groups.end..groups.min(self.groups.end + tape.strips * STRIP_GROUPS);
            self.strips = self.groups.len().div_ceil(STRIP_GROUPS);
            if !self.arrays.is_empty() {
                self.arrays.fill(ZEROS);
            }
            let mut next = 0;
            loop {
                next = self.compute_from(simd, next);
                let Some(step) = tape.steps.get(next) else { break };
                next += 1;
                match step.action {
                    Action::SkipTo(end) if !self.is_any_true(simd, step.operands[0]) => next = end,
                    Action::RepeatFrom(start) if self.is_any_true(simd, step.operands[0]) => next = start,
                    Action::SkipTo(_) | Action::RepeatFrom(_) => {}
                    _ => self.exchange(step, &tape.loops[next - 1], batch, textures),
                }
            }
        }
    }

    /// Gives the number of the next step that is no arithmetic.
    #[inline(always)]
    fn compute_from<S: Simd>(&mut self, simd: S, first: usize) -> usize {
        let (file, strips, mut loops) = (&mut *self.file, self.strips, self.tape.loops[first..].iter());
        while let Some(vector_loop) = loops.next() {
            let Some(kernel) = vector_loop.kernel else { return self.tape.loops.len() - loops.len() - 1 };
            // SAFETY: `Tape::new` checked the addresses, for a file of this length and at least as many strips.
            compute(simd, kernel, unsafe { Operands::new(file, vector_loop, strips) });
        }
        self.tape.loops.len()
    }

    #[inline(always)]
    fn is_any_true<S: Simd>(&self, simd: S, address: Address) -> bool {
        let (register, mut any) = (self.register(address), words(simd, 0));
        for group in 0..if address.stride == 0 { 1 } else { self.groups.len() } {
            any |= words(simd, register.group(group));
            if group == 0 && any.simd_ne(0).any_true() {
                return true;
            }
        }
        any.simd_ne(0).any_true()
    }

    #[inline(always)]
    fn register(&self, address: Address) -> Register<'_> {
        Register::new(self.file[address.first as usize..].as_flattened(), address.stride == 0)
    }

    /// The steps that move words between the file and anything else.
    #[inline(never)]
    fn exchange(
        &mut self,
        step: &Step<Address>,
        vector_loop: &Loop,
        batch: &mut dyn Batch,
        textures: &mut dyn Textures,
    ) {
        let (groups, constants, tape) = (self.groups.clone(), self.constants, self.tape);
        let operand = |index: usize| self.register(step.operands[index]);
        match step.action {
            Action::Inputs(ref inputs) => batch.inputs(inputs, groups, &mut self.split(step).0[..inputs.len()]),
            Action::Live => batch.live(groups, self.split(step).0[0]),
            Action::Output(output) => batch.output(output, groups, operand(0)),
            Action::Emit(slot) => batch.emit(slot, groups, operand(0), operand(1)),
            Action::EndVertex => batch.end_vertex(groups, operand(0)),
            Action::EndPrimitive => batch.end_primitive(groups, operand(0)),
            Action::UniformAt(window) => self.gather(vector_loop, |index| constants.word(window.place(index) as u32)),
            Action::TableAt(window) => self.gather(vector_loop, |index| tape.table[window.place(index)]),
            Action::BlockAt(block) => self.gather(vector_loop, |offset| constants.block_word(block, offset)),
            Action::Load(array) => self.load(step, tape.arrays[array.0 as usize]),
            Action::Store(array) => self.store(step, tape.arrays[array.0 as usize]),
            Action::Lookup { ref lookup, is_read } => self.look_up(step, lookup, is_read, textures),
            _ => {}
        }
    }

    fn gather(&mut self, vector_loop: &Loop, read: impl Fn(u32) -> u32) {
        if vector_loop.strides[0] == 0 {
            let [result, index] = [0, 1].map(|place| vector_loop.offsets[place] as usize / size_of::<Strip>());
            self.file[result] = [[read(self.file[index][0][0]); LANES]; STRIP_GROUPS];
        } else {
            // SAFETY: `Tape::new` checked the addresses, for a file of this length and at least as many strips.
            unsafe { Operands::new(self.file, vector_loop, self.strips) }.each_lane(|[index]| read(index));
        }
    }

    /// The groups in hand of a step's results, and what gives those of each of its operands. A scalar gives zeros.
    /// The rest of a result's last strip is zeroed, since stale words could be slow denormals.
    #[inline(always)]
    fn split<'s>(&'s mut self, step: &'s Step<Address>) -> (Results<'s>, impl Fn(usize) -> &'s [Lanes<u32>]) {
        let (mut results, file, count) = (Results::default(), self.file.as_mut_ptr(), self.groups.len());
        for (result, address) in results.iter_mut().zip(&step.results) {
            // SAFETY: `Tape::new` checked that such results are vectors of the file, apart from all else in the step.
            let strips = unsafe { from_raw_parts_mut(file.add(address.first as usize), self.strips) };
            if !count.is_multiple_of(STRIP_GROUPS) {
                strips[self.strips - 1] = ZEROS;
            }
            *result = &mut strips.as_flattened_mut()[..count];
        }
        (results, move |operand| match step.operands[operand] {
            Address { stride: 0, .. } => &VECTOR_OF_ZEROS.as_flattened()[..count],
            // SAFETY: as above.
            Address { first, .. } => unsafe { from_raw_parts(file.add(first as usize).cast(), count) },
        })
    }

    fn load(&mut self, step: &Step<Address>, array: Window) {
        let (result, element_strips) = (step.results[0].first as usize, self.tape.strips);
        let indices = step.operands[0];
        if indices.stride == 0 {
            let element = array.place(self.register(indices).lane(0)) * element_strips;
            return self.file[result..][..self.strips].copy_from_slice(&self.arrays[element..][..self.strips]);
        }
        let stored = self.arrays.as_flattened().as_flattened();
        let file = self.file.as_flattened_mut().as_flattened_mut();
        for lane in 0..self.strips * STRIP_LANES {
            let element = array.place(file[indices.first as usize * STRIP_LANES + lane]);
            file[result * STRIP_LANES + lane] = stored[element * element_strips * STRIP_LANES + lane];
        }
    }

    fn store(&mut self, step: &Step<Address>, array: Window) {
        let register =
            |address: Address| Register::new(self.file[address.first as usize..].as_flattened(), address.stride == 0);
        let [indices, words, active] = [0, 1, 2].map(|operand| register(step.operands[operand]));
        let (stored, element_groups) = (self.arrays.as_flattened_mut(), self.tape.strips * STRIP_GROUPS);
        for group in 0..self.groups.len() {
            let (indices, words, active) = (indices.group(group), words.group(group), active.group(group));
            let mut merge = |index: u32, lanes: Range<usize>| {
                let old = &mut stored[array.place(index) * element_groups + group];
                lanes.for_each(|lane| old[lane] ^= (old[lane] ^ words[lane]) & active[lane]);
            };
            if step.operands[0].stride == 0 {
                merge(indices[0], 0..LANES);
            } else {
                (0..LANES).for_each(|lane| merge(indices[lane], lane..lane + 1));
            }
        }
    }

    fn look_up(
        &mut self,
        step: &Step<Address>,
        lookup: &Lookup<usize>,
        is_read: [bool; 4],
        textures: &mut dyn Textures,
    ) {
        let (level, (mut results, operand)) = (self.level, self.split(step));
        // The results come without gaps, and the last moves first.
        let mut count = step.results.len();
        for component in (0..MOST_RESULTS).rev().filter(|&component| is_read[component]) {
            count -= 1;
            if count != component {
                results.swap(count, component);
            }
        }
        textures.look_up(level, &lookup.map(operand), &mut results);
    }
}
