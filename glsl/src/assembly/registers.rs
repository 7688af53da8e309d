//! The names that a program declares, and what they hold as its instructions go by.

use super::bindings::{self, Attribute};
use super::language::{Counts, Language, Options};
use super::opcodes::Opcode;
use super::results::{self, Outputs, Results};
use super::scanner::{Outcome, Scanner, is_word};
use crate::ir::Value;
use crate::vectors::{Parameter, Vector, VectorBuilder};
use std::collections::{HashMap, HashSet};

/// Arrays may repeat a parameter, which counts once against its limit. This bounds their total length.
const ARRAY_ELEMENTS: usize = 16384;

/// A number is a place in the list of its kind.
#[derive(Clone, Copy)]
pub enum Register {
    Temporary(usize),
    Address(usize),
    Attribute(Attribute),
    Parameter(Parameter),
    Array(usize),
    Result(Outputs),
}

impl Register {
    pub fn temporary(self) -> Option<usize> {
        if let Self::Temporary(number) = self { Some(number) } else { None }
    }
}

pub struct Temporary {
    pub value: Vector,
    /// The last texture indirection in which anything wrote it, and the last in which arithmetic used it.
    pub written_in: u32,
    pub computed_with_in: u32,
}

pub struct Array {
    pub elements: Vec<Parameter>,
    /// In the uniform words, once it has been addressed relatively.
    pub offset: Option<u32>,
}

pub struct Assembler<'a> {
    pub scanner: Scanner<'a>,
    pub language: Language,
    pub options: Options,
    pub code: VectorBuilder,
    pub counts: Counts,
    pub temporaries: Vec<Temporary>,
    pub addresses: Vec<Value>,
    pub arrays: Vec<Array>,
    pub results: Results,
    names: HashMap<&'a [u8], Register>,
    attributes: Vec<Attribute>,
    parameters: HashSet<Parameter>,
    array_elements: usize,
}

impl<'a> Assembler<'a> {
    pub fn new(scanner: Scanner<'a>, language: Language, options: Options) -> Self {
        Self {
            scanner,
            language,
            options,
            code: VectorBuilder::default(),
            counts: Counts { texture_indirections: 1, ..Counts::default() },
            temporaries: Vec::new(),
            addresses: Vec::new(),
            arrays: Vec::new(),
            results: Results::default(),
            names: HashMap::new(),
            attributes: Vec::new(),
            parameters: HashSet::new(),
            array_elements: 0,
        }
    }

    /// Raises a count by one, and fails past its limit.
    pub fn count(&mut self, resource: fn(&mut Counts) -> &mut u32, what: &str) -> Outcome {
        let limit = *resource(&mut self.language.limits());
        *resource(&mut self.counts) += 1;
        if *resource(&mut self.counts) > limit {
            return self.scanner.reject(format_args!("the program exceeds the limit of {limit} {what}"));
        }
        Ok(())
    }

    fn is_declarer(&self, word: &[u8]) -> bool {
        matches!(word, b"TEMP" | b"ATTRIB" | b"PARAM" | b"OUTPUT" | b"ALIAS")
            || (word, self.language) == (b"ADDRESS", Language::Vertex)
    }

    fn is_reserved(&self, word: &[u8]) -> bool {
        matches!(word, b"END" | b"OPTION" | b"program" | b"result" | b"state")
            || word == self.language.subject().as_bytes()
            || (word, self.language) == (b"texture", Language::Fragment)
            || self.is_declarer(word)
            || Opcode::named(word, self.language).is_some()
    }

    /// Reads a declaration, if one comes next.
    pub fn accept_declaration(&mut self) -> Outcome<bool> {
        if !self.is_declarer(self.scanner.peek()) {
            return Ok(false);
        }
        let declarer = self.scanner.take();
        loop {
            let name = self.scanner.peek();
            if !is_word(name) || self.is_reserved(name) || self.names.contains_key(name) {
                return self.scanner.expected("a name that is neither reserved nor taken");
            }
            self.scanner.take();
            let register = self.declared(declarer)?;
            self.names.insert(name, register);
            if !(matches!(declarer, b"TEMP" | b"ADDRESS") && self.scanner.accept(",")) {
                return Ok(true);
            }
        }
    }

    /// Reads what follows the new name.
    fn declared(&mut self, declarer: &[u8]) -> Outcome<Register> {
        match declarer {
            b"TEMP" => {
                self.count(|counts| &mut counts.temporaries, "temporaries")?;
                self.temporaries.push(Temporary {
                    value: self.code.floats([0.0; 4]),
                    written_in: 0,
                    computed_with_in: 0,
                });
                return Ok(Register::Temporary(self.temporaries.len() - 1));
            }
            b"ADDRESS" => {
                self.count(|counts| &mut counts.address_registers, "address registers")?;
                self.addresses.push(self.code.scalar.constant(0));
                return Ok(Register::Address(self.addresses.len() - 1));
            }
            b"PARAM" if self.scanner.accept("[") => return self.array(),
            _ => self.scanner.require("=")?,
        }
        match declarer {
            b"ATTRIB" => self.attribute(),
            b"OUTPUT" => self.result(),
            b"PARAM" => self.parameter(),
            _ => self.named(),
        }
    }

    fn array(&mut self) -> Outcome<Register> {
        let place = self.scanner;
        let most = self.language.limits().parameters;
        let length = if place.sees("]") { None } else { Some(self.scanner.integer(1..most + 1)? as usize) };
        ["]", "=", "{"].into_iter().try_for_each(|mark| self.scanner.require(mark))?;
        let mut elements = Vec::new();
        while elements.is_empty() || self.scanner.accept(",") {
            elements.extend(self.parameters(true)?);
            if self.array_elements + elements.len() > ARRAY_ELEMENTS {
                return place.reject(format_args!("the program exceeds the limit of {ARRAY_ELEMENTS} array elements"));
            }
        }
        self.scanner.require("}")?;
        if length.is_some_and(|length| length != elements.len()) {
            return place.reject(format_args!("this array is given {} elements", elements.len()));
        }
        self.array_elements += elements.len();
        self.arrays.push(Array { elements, offset: None });
        Ok(Register::Array(self.arrays.len() - 1))
    }

    /// A declared name, or a binding written in its place.
    pub fn register(&mut self) -> Outcome<Register> {
        match self.scanner.peek() {
            b"result" => self.result(),
            word if word == self.language.subject().as_bytes() => self.attribute(),
            _ if bindings::sees_parameter(&self.scanner) => self.parameter(),
            _ => self.named(),
        }
    }

    fn named(&mut self) -> Outcome<Register> {
        let place = self.scanner;
        self.names.get(self.scanner.take()).map_or_else(|| place.expected("a declared name"), |&register| Ok(register))
    }

    fn result(&mut self) -> Outcome<Register> {
        self.scanner.require("result")?;
        results::read(&mut self.scanner, self.language, self.options).map(Register::Result)
    }

    fn attribute(&mut self) -> Outcome<Register> {
        let place = self.scanner;
        self.scanner.require(self.language.subject())?;
        let attribute = Attribute::read(&mut self.scanner, self.language)?;
        match self.attributes.iter().find(|bound| bound.alias() == attribute.alias()) {
            Some(&bound) if bound == attribute => {}
            Some(_) => return place.reject("a conventional attribute and its generic alias are both bound"),
            None => {
                self.attributes.push(attribute);
                self.count(|counts| &mut counts.attributes, "attributes")?;
            }
        }
        Ok(Register::Attribute(attribute))
    }

    fn parameter(&mut self) -> Outcome<Register> {
        Ok(Register::Parameter(self.parameters(false)?[0]))
    }

    fn parameters(&mut self, several: bool) -> Outcome<Vec<Parameter>> {
        let parameters = bindings::parameters(&mut self.scanner, self.language, several)?;
        for &parameter in &parameters {
            if self.parameters.insert(parameter) {
                self.count(|counts| &mut counts.parameters, "parameters")?;
            }
        }
        Ok(parameters)
    }
}
