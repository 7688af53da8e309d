//! Prototypes and definitions of functions (GLSL 3.30 §6.1).

use super::Checker;
use super::operand::Operand;
use super::qualifiers::Qualifiers;
use super::scopes::{Symbol, require_unreserved};
use crate::built_in;
use crate::checked::{
    Body, Direction, Function, FunctionId, Length, Parameter, Precision, Step, Storage, Type, Variable,
};
use crate::fault::{Fallible, ensure, fail};
use crate::limits::PARAMETERS;

pub struct ParameterDeclaration<'a> {
    pub name: Option<&'a str>,
    pub ty: Type,
    pub direction: Direction,
    pub constant: bool,
    pub precision: Option<Precision>,
}

pub struct OpenFunction {
    id: FunctionId,
    first_variable: u32,
    has_return: bool,
}

impl<'a> Checker<'a> {
    fn parameter(&self, declaration: &ParameterDeclaration) -> Fallible<Parameter> {
        let ParameterDeclaration { ref ty, direction, constant, precision, .. } = *declaration;
        ensure!(*ty != Type::VOID, "a parameter cannot have type `void'");
        ensure!(ty.length != Length::Unsized, "arrays passed as parameters must have a declared size");
        if direction != Direction::In {
            ensure!(!constant, "`const' cannot be applied to `out' or `inout' parameters");
            ensure!(!ty.holds_sampler(), "samplers cannot be `out' or `inout' parameters");
            if ty.is_array() && !self.language.is_es() {
                self.language.require(120, "an array as an `out' or `inout' parameter")?;
            }
        }
        Ok(Parameter { ty: ty.clone(), direction, constant, precision: self.precision(precision, ty)? })
    }

    /// A prototype, or the head of a definition.
    pub fn declare_function(
        &mut self,
        qualifiers: Qualifiers,
        result: Type,
        name: &'a str,
        parameters: &[ParameterDeclaration],
        is_definition: bool,
    ) -> Fallible<FunctionId> {
        let is_110 = self.language.version.number == 110;
        ensure!(
            self.function.is_none() || is_110 && !is_definition,
            "function `{name}' must be declared at global scope"
        );
        require_unreserved(name)?;
        ensure!(parameters.len() <= PARAMETERS, "the number of parameters exceeds the limit of {PARAMETERS}");
        ensure!(
            !is_definition || parameters.iter().all(|it| it.name.is_some()),
            "a parameter of `{name}' lacks a name"
        );
        let precision = self.precision(qualifiers.only_precision("a function's return type")?, &result)?;
        ensure!(result.length != Length::Unsized && !result.holds_sampler(), "a function cannot return `{result}'");
        if result.is_array() {
            self.language.require(120, "returning an array")?;
        }
        let parameters = parameters.iter().map(|it| self.parameter(it)).collect::<Fallible<Vec<_>>>()?;
        ensure!(name != "main" || result == Type::VOID && parameters.is_empty(), "main must be `void main()'");
        let function = Function { name: name.to_owned(), result, precision, parameters, body: None };
        if self.language.is_es() {
            self.check_not_built_in(&function)?;
        }
        match self.scopes.find_here(name) {
            Some(Symbol::Function) => {}
            // GLSL 1.10, as Mesa reads it, keeps the names of functions apart from those of variables.
            Some(Symbol::Variable(_)) | None if is_110 => {}
            _ => self.declare(name, Symbol::Function)?,
        }
        self.merge_function(name, function, is_definition)
    }

    fn check_not_built_in(&self, function: &Function) -> Fallible {
        let sampler = function.parameters.first().and_then(|first| first.ty.sampler());
        let types = || function.parameters.iter().map(|parameter| &parameter.ty);
        let overloads = built_in::overloads(&function.name, sampler, self.language);
        let clashes = overloads.iter().any(|overload| types().eq(overload.parameters()));
        ensure!(!clashes, "GLSL ES cannot redefine built-in function `{}'", function.name);
        Ok(())
    }

    fn merge_function(&mut self, name: &'a str, new: Function, is_definition: bool) -> Fallible<FunctionId> {
        self.check_not_a_block(name)?;
        let (functions, overloads) = (&mut self.shader.functions, self.overloads.entry(name).or_default());
        self.work.spend(overloads.len() * (1 + new.parameters.len()))?;
        let same_types =
            |known: &Function| known.parameters.iter().map(|it| &it.ty).eq(new.parameters.iter().map(|it| &it.ty));
        let Some(&id) = overloads.iter().find(|&&id| same_types(&functions[id as usize])) else {
            overloads.push(functions.len() as FunctionId);
            functions.push(new);
            return Ok(functions.len() as FunctionId - 1);
        };
        let known = &functions[id as usize];
        let same_result = known.result == new.result && known.precision == new.precision;
        ensure!(same_result, "function `{name}' return type does not match its prototype");
        let same_qualifiers = |(a, b): (&Parameter, &Parameter)| (a.direction, a.constant) == (b.direction, b.constant);
        let agrees = known.parameters.iter().zip(&new.parameters).all(same_qualifiers);
        ensure!(agrees, "function `{name}' parameter qualifiers do not match its prototype");
        ensure!(!is_definition || known.body.is_none(), "function `{name}' redefined");
        ensure!(is_definition || known.body.is_some() || !self.language.is_es(), "function `{name}' redeclared");
        Ok(id)
    }

    /// Opens the scope that the parameters and the body share.
    pub fn begin_function(&mut self, id: FunctionId, parameters: Vec<ParameterDeclaration<'a>>) -> Fallible {
        self.function =
            Some(OpenFunction { id, first_variable: self.shader.variables.len() as u32, has_return: false });
        self.scopes.enter();
        for ParameterDeclaration { name, ty, constant, .. } in parameters {
            let storage = if constant { Storage::ConstParameter } else { Storage::Local };
            let variable = self.add_variable(Variable::new(name.unwrap_or(""), ty, storage));
            name.into_iter().try_for_each(|name| self.declare(name, Symbol::Variable(variable)))?;
        }
        Ok(())
    }

    pub fn end_function(&mut self) -> Fallible {
        let (open, steps) = (self.function.take(), std::mem::take(&mut self.steps));
        self.scopes.leave_to(0);
        (self.open_loops, self.open_switches) = (0, 0);
        let Some(OpenFunction { id, first_variable, has_return }) = open else { return Ok(()) };
        let function = &mut self.shader.functions[id as usize];
        function.body = Some(Body { variables: first_variable..self.shader.variables.len() as u32, steps });
        let Function { name, result, .. } = function;
        let is_excused = has_return || *result == Type::VOID || self.diagnostics.has_errors();
        ensure!(is_excused, "function `{name}' has non-void return type {result}, but no return statement");
        Ok(())
    }

    pub fn return_statement(&mut self, value: Option<Operand>) -> Fallible {
        let Some(open) = &mut self.function else { fail!("`return' outside a function") };
        open.has_return = true;
        let Function { name, result, .. } = &self.shader.functions[open.id as usize];
        match value {
            Some(value) => {
                ensure!(*result != Type::VOID, "`return' with a value, in function `{name}' returning void");
                ensure!(
                    value.ty == *result,
                    "`return' with type {}, in function `{name}' returning {result}",
                    value.ty
                );
                self.value(value)?;
            }
            None => {
                ensure!(*result == Type::VOID, "`return' with no value, in function `{name}' returning {result}");
                self.emit(Step::Void);
            }
        }
        self.emit(Step::Return);
        Ok(())
    }
}
