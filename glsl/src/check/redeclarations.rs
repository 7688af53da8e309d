//! The few ways in which a variable may be declared again (GLSL 3.30 §4.1.9, §4.3.7, §4.3.8.1, §4.6.1).

use super::Checker;
use super::access::built_in_length;
use super::qualifiers::{Layout, Qualifiers};
use super::scopes::Symbol;
use crate::checked::{FragCoordLayout, Length, Special, Storage, Type, Variable, VariableId};
use crate::fault::{Fallible, ensure, fail};
use crate::language::Extension;
use crate::options::Stage;

/// Gives an array without a size the length of its new declaration.
pub fn resize(variable: &mut Variable, ty: &Type) -> Fallible {
    let name = &variable.name;
    ensure!(ty.is_array() && ty.element == variable.ty.element, "`{name}' redeclared with another type");
    if let Some(length) = ty.length.sized() {
        ensure!(length >= variable.reach, "array size must be > {} due to previous access", variable.reach - 1);
        let most = built_in_length(variable.special).unwrap_or(length);
        ensure!(length <= most, "`{name}' array size cannot be larger than {most}");
    }
    variable.ty.length = ty.length;
    Ok(())
}

impl<'a> Checker<'a> {
    /// Gives the variable, if the declaration is one of these.
    pub(super) fn redeclare(
        &mut self,
        qualifiers: Qualifiers,
        storage: Storage,
        ty: &Type,
        name: &'a str,
    ) -> Fallible<Option<VariableId>> {
        if self.scopes.depth() == 0 && name.starts_with("gl_") {
            self.resolve(name);
        }
        let Some(&Symbol::Variable(id)) = self.scopes.find_here(name) else { return Ok(None) };
        let known = self.shader.variable(id);
        ensure!(known.storage == storage && known.block.is_none(), "`{name}' redeclared");
        if known.special == Some(Special::FragCoord) && self.language.has(Extension::FragmentCoordConventions, 150) {
            ensure!(known.ty == *ty, "`{name}' redeclared with another type");
            return self.redeclare_frag_coord(qualifiers.layout, known.used).map(|()| Some(id));
        }
        self.check_variable_layout(qualifiers.layout, storage)?;
        let decoration = self.decoration(qualifiers, storage, ty)?;
        if known.ty.length == Length::Unsized {
            let is_geometry_input = storage == Storage::In && self.language.stage == Stage::Geometry;
            let length = if is_geometry_input { self.geometry_input_length(ty.length)? } else { ty.length };
            resize(self.variable_mut(id), &ty.with_length(length))?;
        } else {
            use Special::{BackColor, BackSecondaryColor, Color, FrontColor, FrontSecondaryColor, SecondaryColor};
            let colors = [Color, SecondaryColor, FrontColor, BackColor, FrontSecondaryColor, BackSecondaryColor];
            let is_color = known.special.is_some_and(|special| colors.contains(&special));
            ensure!(is_color && self.language.since(130) && known.ty == *ty, "`{name}' redeclared");
        }
        let variable = self.variable_mut(id);
        if variable.special.is_some() {
            variable.decoration = decoration;
        }
        Ok(Some(id))
    }

    fn redeclare_frag_coord(&mut self, layout: Layout, is_used: bool) -> Fallible {
        let Layout { origin_upper_left, pixel_center_integer, .. } = layout;
        layout.allow_only(Layout { origin_upper_left, pixel_center_integer, ..Layout::default() }, "gl_FragCoord")?;
        let new = FragCoordLayout { origin_upper_left, pixel_center_integer };
        match self.shader.layout.frag_coord.replace(new) {
            None => ensure!(!is_used, "gl_FragCoord used before its first redeclaration"),
            Some(known) => ensure!(known == new, "gl_FragCoord redeclared with different layout qualifiers"),
        }
        Ok(())
    }

    /// `invariant name;`
    pub fn make_invariant(&mut self, name: &'a str) -> Fallible {
        ensure!(self.scopes.depth() == 0, "all uses of `invariant' must be at global scope");
        let Some(Symbol::Variable(id)) = self.resolve(name) else {
            fail!("undeclared variable `{name}' cannot be marked invariant")
        };
        self.check_invariant(self.shader.variable(id).storage)?;
        let variable = self.variable_mut(id);
        ensure!(!variable.used, "variable `{name}' may not be redeclared `invariant' after being used");
        variable.decoration.invariant = true;
        Ok(())
    }
}
