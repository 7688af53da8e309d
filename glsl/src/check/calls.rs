//! Calls, and the choice among overloads (GLSL 3.30 §6.1).

use super::Checker;
use super::operand::{Operand, Traits};
use super::scopes::Symbol;
use crate::built_in::{self, Overload};
use crate::checked::{Direction, FunctionId, Intrinsic, LevelFrom, LookupForm, Step, Type};
use crate::fault::{Fallible, ensure, fail};
use crate::options::Stage;
use crate::token::Mark;

/// How well arguments fit parameters; the best is least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Exact,
    Converted,
}

enum Callee<'o> {
    Own(FunctionId),
    BuiltIn(&'o Overload),
}

fn built_in_direction(overload: &Overload, index: usize) -> Direction {
    let is_modf = matches!(overload.step, Step::Intrinsic { function: Intrinsic::Modf, .. });
    if is_modf && index == 1 { Direction::Out } else { Direction::In }
}

impl<'a> Checker<'a> {
    /// Reads an argument as soon as it is parsed, but remembers its place for an `out` parameter.
    pub fn argument(&mut self, operand: Operand) -> Fallible<Operand> {
        let access = operand.access;
        Ok(Operand { access, ..self.value(operand)? })
    }

    fn fit<'t>(&self, given: &[Operand], wanted: impl ExactSizeIterator<Item = (&'t Type, Direction)>) -> Option<Fit> {
        if given.len() != wanted.len() {
            return None;
        }
        given.iter().zip(wanted).try_fold(Fit::Exact, |fit, (argument, (ty, direction))| match direction {
            _ if argument.ty == *ty => Some(fit),
            Direction::In if self.converts(&argument.ty, ty) => Some(Fit::Converted),
            Direction::Out if self.converts(ty, &argument.ty) => Some(Fit::Converted),
            _ => None,
        })
    }

    pub fn call(&mut self, name: &'a str, arguments: Vec<Operand>) -> Fallible<Operand> {
        // In GLSL 1.10, as Mesa reads it, a variable does not hide a function.
        let is_hidden = !matches!(self.scopes.find(name), None | Some(Symbol::Function));
        ensure!(!is_hidden || self.language.version.number == 110, "`{name}' is not a function");
        let own = self.overloads.get(name).cloned().unwrap_or_default();
        self.work.spend(own.len() * (1 + arguments.len()))?;
        let is_fixed_vertex = self.language.stage == Stage::Vertex && self.language.has_fixed_function();
        if name == "ftransform" && is_fixed_vertex && arguments.is_empty() && own.is_empty() {
            return self.fixed_transform();
        }
        // Up to GLSL 1.20, a shader's own function hides every built-in one of its name.
        let sees_built_ins = own.is_empty() || self.language.is_es() || self.language.since(130);
        let sampler = arguments.first().and_then(|first| first.ty.sampler());
        let built_ins = if sees_built_ins { built_in::overloads(name, sampler, self.language) } else { Vec::new() };
        self.work.spend(built_ins.len())?;
        let start = arguments.first().map_or(self.steps.len(), |first| first.start);
        match self.choose(name, &arguments, &own, &built_ins)? {
            Callee::Own(id) => {
                let function = &self.shader.functions[id as usize];
                let result = function.result.clone();
                let parameters: Vec<_> = function.parameters.iter().map(|it| (it.ty.clone(), it.direction)).collect();
                self.pass(&arguments, parameters.iter().map(|(ty, direction)| (ty, *direction)))?;
                self.emit(Step::Call(id));
                Ok(Operand::new(result, start, Traits::EFFECT))
            }
            Callee::BuiltIn(overload) => {
                if let Step::Lookup { form, .. } = overload.step {
                    self.check_texel_offset(form, &arguments, overload)?;
                }
                let parameters = overload.parameters().iter().enumerate();
                self.pass(&arguments, parameters.map(|(index, ty)| (ty, built_in_direction(overload, index))))?;
                self.emit(overload.step);
                let traits = arguments.iter().fold(self.traits_of(overload), |traits, it| traits.and(it.traits));
                Ok(Operand::new(overload.result.clone(), start, traits))
            }
        }
    }

    fn choose<'o>(
        &self,
        name: &str,
        arguments: &[Operand],
        own: &[FunctionId],
        built_ins: &'o [Overload],
    ) -> Fallible<Callee<'o>> {
        let own_fits = own.iter().filter_map(|&id| {
            let parameters = self.shader.functions[id as usize].parameters.iter();
            Some(((self.fit(arguments, parameters.map(|it| (&it.ty, it.direction)))?, 0), Callee::Own(id)))
        });
        let built_in_fits = built_ins.iter().filter_map(|overload| {
            let parameters = overload.parameters().iter().enumerate();
            let fit = self.fit(arguments, parameters.map(|(index, ty)| (ty, built_in_direction(overload, index))))?;
            Some(((fit, 1), Callee::BuiltIn(overload)))
        });
        let mut fits: Vec<_> = own_fits.chain(built_in_fits).collect();
        fits.sort_by_key(|fit| fit.0);
        let call = || {
            let types: Vec<String> = arguments.iter().take(16).map(|argument| argument.ty.to_string()).collect();
            format!("`{name}({})'", types.join(", "))
        };
        match &fits[..] {
            [] if own.is_empty() && built_ins.is_empty() => {
                Err(self.unless_suspect(name, format!("no function with name '{name}' for call to {}", call())))
            }
            [] => fail!("no matching function for call to {}", call()),
            [best, next, ..] if best.0 == next.0 => fail!("call to {} is ambiguous", call()),
            _ => Ok(fits.swap_remove(0).1),
        }
    }

    /// Converts the arguments, and takes back the reading of those that are written to.
    fn pass<'t>(&mut self, given: &[Operand], parameters: impl Iterator<Item = (&'t Type, Direction)>) -> Fallible {
        let end = self.steps.len();
        for (index, (argument, (ty, direction))) in given.iter().zip(parameters).enumerate() {
            if direction == Direction::In {
                self.convert(given.len() - 1 - index, &argument.ty, ty);
                continue;
            }
            self.mark_written(argument).map_err(|cause| format!("argument for an `out' parameter: {cause}"))?;
            let load = given.get(index + 1).map_or(end, |next| next.start) - 1;
            self.steps[load] = match ty.numeric() {
                Some(numeric) if *ty != argument.ty => Step::Widen(numeric.scalar),
                _ => Step::Nothing,
            };
        }
        Ok(())
    }

    fn traits_of(&self, overload: &Overload) -> Traits {
        use Intrinsic::{EmitVertex, EndPrimitive, Modf, Noise};
        match overload.step {
            Step::Intrinsic { function: EmitVertex | EndPrimitive | Modf | Noise(_), .. } | Step::Lookup { .. } => {
                Traits::EFFECT
            }
            // Calls became constant expressions with GLSL 1.20.
            _ => Traits { varies: self.language.version.number == 110, ..Traits::default() },
        }
    }

    fn check_texel_offset(&mut self, form: LookupForm, arguments: &[Operand], overload: &Overload) -> Fallible {
        if !form.offset {
            return Ok(());
        }
        let index = if form.level == LevelFrom::Neighbours { 2 } else { overload.parameters().len() - 1 };
        ensure!(!arguments[index].traits.varies, "a texel offset must be a constant expression");
        Ok(())
    }

    fn fixed_transform(&mut self) -> Fallible<Operand> {
        let matrix = self.identifier("gl_ModelViewProjectionMatrix")?;
        let matrix = self.value(matrix)?;
        let vertex = self.identifier("gl_Vertex")?;
        self.binary(Mark::Star, matrix, vertex)
    }
}
