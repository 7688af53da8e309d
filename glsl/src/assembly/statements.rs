//! Reads a whole program, one statement after another.

use super::language::{Counts, Language, Options};
use super::opcodes::{Action, Opcode, Operand};
use super::operands::{Destination, Source};
use super::registers::{Assembler, Register};
use super::scanner::{Outcome, Rejection, Scanner};
use crate::ir::{Code, Detail, Dimension, Unary};
use crate::limits::TEXTURE_IMAGE_UNITS;
use crate::source;
use crate::vectors::{Needs, Sampler, Vector};

#[derive(Debug)]
pub struct Assembled {
    pub code: Code,
    pub needs: Needs,
    pub counts: Counts,
}

/// Whatever follows `END` is ignored.
pub fn assemble(source: &[u8], language: Language) -> Result<Assembled, Rejection> {
    if let Some(reason) = source::refusal(source) {
        return Scanner::new(&[]).reject(reason);
    }
    let mut scanner = Scanner::new(source);
    scanner.require_header(language.header())?;
    let options = Options::read(&mut scanner, language)?;
    let mut assembler = Assembler::new(scanner, language, options);
    while !assembler.scanner.sees("END") {
        if !assembler.accept_declaration()? {
            assembler.instruction()?;
        }
        assembler.scanner.require(";")?;
    }
    let Assembler { mut code, results, counts, .. } = assembler;
    let outputs = results.finish(&mut code, options);
    let (code, needs) = code.finish(outputs);
    Ok(Assembled { code, needs, counts })
}

impl Assembler<'_> {
    fn instruction(&mut self) -> Outcome {
        let Some(Opcode { action, saturates }) = Opcode::named(self.scanner.peek(), self.language) else {
            return self.scanner.expected("an instruction, a declaration or END");
        };
        self.count(|counts| &mut counts.instructions, "instructions")?;
        self.scanner.take();
        let (destination, value) = match action {
            Action::LoadAddress => return self.load_address(),
            Action::Kill => {
                let source = self.source(Operand::Vector)?;
                self.count_texture_instruction(&source, None);
                self.results.kill_if_negative(&mut self.code, source.value);
                return Ok(());
            }
            Action::Compute(forms, compute) => {
                let destination = self.destination()?;
                let sources = forms.iter().map(|&form| self.next_source(form)).collect::<Outcome<Vec<_>>>()?;
                self.count_arithmetic(&sources, &destination);
                (destination, compute(&mut self.code, &Vec::from_iter(sources.iter().map(|source| source.value))))
            }
            Action::Sample | Action::SampleBiased | Action::SampleProjected => self.sample(action)?,
        };
        let value = if saturates { self.code.each(Unary::Saturate, value) } else { value };
        self.write(&destination, value);
        Ok(())
    }

    fn next_source(&mut self, form: Operand) -> Outcome<Source> {
        self.scanner.require(",").and_then(|()| self.source(form))
    }

    fn write(&mut self, destination: &Destination, value: Vector) {
        let register = match destination.register {
            Register::Temporary(number) => {
                self.temporaries[number].written_in = self.counts.texture_indirections;
                &mut self.temporaries[number].value
            }
            Register::Result(outputs) => self.results.register(&mut self.code, outputs),
            _ => return,
        };
        destination.components.iter().for_each(|&index| register[index] = value[index]);
    }

    fn load_address(&mut self) -> Outcome {
        let (address, source) = (self.address()?, self.next_source(Operand::Scalar)?);
        let whole = self.code.scalar.unary(Unary::Floor, source.value[0]);
        self.addresses[address] = self.code.scalar.unary(Unary::FloatToInt, whole);
        Ok(())
    }

    /// `GL_ARB_fragment_program` §3.11.6.
    fn sample(&mut self, action: Action) -> Outcome<(Destination, Vector)> {
        let (destination, source) = (self.destination()?, self.next_source(Operand::Vector)?);
        let sampler = self.sampler()?;
        self.count_texture_instruction(&source, destination.register.temporary());
        let (coordinates, detail) = match action {
            Action::SampleProjected => (self.code.projected(source.value), Detail::Implicit),
            Action::SampleBiased => (source.value, Detail::Bias(source.value[3])),
            _ => (source.value, Detail::Implicit),
        };
        Ok((destination, self.code.sample(sampler, coordinates, detail)))
    }

    fn sampler(&mut self) -> Outcome<Sampler> {
        [",", "texture"].into_iter().try_for_each(|token| self.scanner.require(token))?;
        let unit = self.scanner.optional_index(TEXTURE_IMAGE_UNITS)?;
        self.scanner.require(",")?;
        let (place, target) = (self.scanner, self.scanner.take());
        let compared = target.strip_prefix(b"SHADOW").filter(|_| self.options.shadow);
        let dimension = match (compared.unwrap_or(target), compared) {
            (b"1D", _) => Dimension::One,
            (b"2D", _) => Dimension::Two,
            (b"RECT", _) => Dimension::Rectangle,
            (b"3D", None) => Dimension::Three,
            (b"CUBE", None) => Dimension::Cube,
            (b"ARRAY1D", _) => Dimension::OneArray,
            (b"ARRAY2D", None) => Dimension::TwoArray,
            _ => return place.expected("a texture target"),
        };
        let sampler = Sampler { unit, dimension, compares: compared.is_some() };
        if self.code.samplers().iter().any(|used| used.unit == unit && *used != sampler) {
            return place.reject(format_args!("texture unit {unit} is used with two targets"));
        }
        Ok(sampler)
    }

    fn count_arithmetic(&mut self, sources: &[Source], destination: &Destination) {
        self.counts.arithmetic_instructions += 1;
        for number in sources.iter().filter_map(|source| source.temporary).chain(destination.register.temporary()) {
            self.temporaries[number].computed_with_in = self.counts.texture_indirections;
        }
    }

    /// `GL_ARB_fragment_program` §3.11.6: a look-up that must wait for the current indirection begins another.
    fn count_texture_instruction(&mut self, coordinates: &Source, result: Option<usize>) {
        let current = self.counts.texture_indirections;
        let waits = coordinates.temporary.is_some_and(|number| self.temporaries[number].written_in == current)
            || result.is_some_and(|number| self.temporaries[number].computed_with_in == current);
        self.counts.texture_indirections += u32::from(waits);
        self.counts.texture_instructions += 1;
    }
}
