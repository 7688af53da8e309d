//! Operands, with their signs, swizzles and masks (`GL_ARB_vertex_program` §2.14.4.1 to §2.14.4.3).

use super::opcodes::Operand;
use super::registers::{Assembler, Register};
use super::scanner::Outcome;
use crate::ir::{Binary, Op, Unary, Window};
use crate::vectors::{Parameter, Vector};
use std::collections::HashSet;

pub struct Source {
    pub value: Vector,
    /// The one that it came from, if any.
    pub temporary: Option<usize>,
}

pub struct Destination {
    pub register: Register,
    pub components: Vec<usize>,
}

/// The components that these letters name.
fn components(letters: &[u8], alphabet: &str) -> Option<Vec<usize>> {
    letters.iter().map(|&letter| alphabet.find(char::from(letter))).collect()
}

impl Assembler<'_> {
    pub fn source(&mut self, form: Operand) -> Outcome<Source> {
        let negated = form != Operand::Extended && self.scanner.accept_minus();
        let place = self.scanner;
        let register = self.register()?;
        let whole = match register {
            Register::Temporary(number) => self.temporaries[number].value,
            Register::Attribute(attribute) => attribute.value(&mut self.code, self.language, self.options),
            Register::Parameter(parameter) => self.code.parameter(parameter),
            Register::Array(number) => self.element(number)?,
            Register::Address(_) | Register::Result(_) => return place.expected("something that can be read"),
        };
        let value = match form {
            Operand::Extended => self.extended_swizzle(whole)?,
            Operand::Vector if !self.scanner.sees(".") => whole,
            Operand::Vector => self.swizzle(whole, "one component or four", |named| matches!(named.len(), 1 | 4))?,
            Operand::Scalar => self.swizzle(whole, "one component", |named| named.len() == 1)?,
        };
        Ok(Source {
            value: if negated { self.code.each(Unary::Negate, value) } else { value },
            temporary: register.temporary(),
        })
    }

    pub fn destination(&mut self) -> Outcome<Destination> {
        let place = self.scanner;
        let register @ (Register::Temporary(_) | Register::Result(_)) = self.register()? else {
            return place.expected("a temporary or a result");
        };
        let components = match self.scanner.sees(".") {
            true => self.suffix("a write mask", |named| !named.is_empty() && named.is_sorted_by(|a, b| a < b))?,
            false => vec![0, 1, 2, 3],
        };
        Ok(Destination { register, components })
    }

    /// An address register, with its one component.
    pub fn address(&mut self) -> Outcome<usize> {
        let place = self.scanner;
        let Register::Address(number) = self.register()? else { return place.expected("an address register") };
        self.scanner.member(&[("x", number)])
    }

    fn suffix(&mut self, what: &str, is_valid: fn(&[usize]) -> bool) -> Outcome<Vec<usize>> {
        if !self.scanner.sees(".") {
            return self.scanner.expected(format_args!("a dot and {what}"));
        }
        let letters = self.scanner.any_member()?;
        let named = self.language.alphabets().iter().find_map(|alphabet| components(letters.peek(), alphabet));
        named.filter(|named| is_valid(named)).map_or_else(|| letters.expected(what), Ok)
    }

    fn swizzle(&mut self, whole: Vector, what: &str, is_valid: fn(&[usize]) -> bool) -> Outcome<Vector> {
        let named = self.suffix(what, is_valid)?;
        Ok(std::array::from_fn(|index| whole[named[index % named.len()]]))
    }

    fn extended_swizzle(&mut self, whole: Vector) -> Outcome<Vector> {
        let (mut value, mut alphabets) = (whole, self.language.alphabets().to_vec());
        for component in &mut value {
            self.scanner.require(",")?;
            let (negated, place) = (self.scanner.accept_minus(), self.scanner);
            *component = match self.scanner.take() {
                b"0" => self.code.scalar.float(0.0),
                b"1" => self.code.scalar.float(1.0),
                letter => {
                    alphabets.retain(|alphabet| components(letter, alphabet).is_some());
                    match alphabets.first().and_then(|alphabet| components(letter, alphabet)).as_deref() {
                        Some(&[index]) => whole[index],
                        _ => return place.expected("0, 1 or a component, named like the others"),
                    }
                }
            };
            if negated {
                *component = self.code.scalar.unary(Unary::Negate, *component);
            }
        }
        Ok(value)
    }

    /// What follows an array's name.
    fn element(&mut self, array: usize) -> Outcome<Vector> {
        self.scanner.require("[")?;
        let length = self.arrays[array].elements.len() as u32;
        let value = if self.scanner.sees_number() {
            let index = self.scanner.integer(0..length)?;
            self.code.parameter(self.arrays[array].elements[index as usize])
        } else {
            self.relative_element(array, length)?
        };
        self.scanner.require("]").map(|()| value)
    }

    /// An index outside the array reads its last element.
    fn relative_element(&mut self, array: usize, length: u32) -> Outcome<Vector> {
        let (first, address) = (self.array_offset(array)?, self.address()?);
        let mut displacement = 0;
        if !self.scanner.sees("]") {
            if !self.scanner.sees("+") && !self.scanner.sees("-") {
                return self.scanner.expected("`+', `-' or `]'");
            }
            let negated = self.scanner.accept_minus();
            let distance = self.scanner.integer(0..self.language.limits().parameters + 1)?;
            displacement = if negated { distance.wrapping_neg() } else { distance };
        }
        let code = &mut self.code.scalar;
        let (displacement, two) = (code.constant(displacement), code.constant(2));
        let index = code.binary(Binary::IntAdd, self.addresses[address], displacement);
        let word = code.binary(Binary::ShiftLeft, index, two);
        let window = |component| Window { first: first + component, length: 4 * length - 3 };
        Ok([0, 1, 2, 3].map(|component| code.push(Op::UniformAt(window(component), word))))
    }

    fn array_offset(&mut self, array: usize) -> Outcome<u32> {
        let array = &mut self.arrays[array];
        if array.offset.is_none() {
            let mut seen = HashSet::new();
            if !array.elements.iter().all(|element| matches!(element, Parameter::Constant(_)) || seen.insert(element)) {
                return self.scanner.reject("an array that is addressed relatively binds the same state twice");
            }
        }
        Ok(*array.offset.get_or_insert_with(|| self.code.lay_out(&array.elements)))
    }
}
