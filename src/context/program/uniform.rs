//! Setting and reading the uniforms of the default block (OpenGL 3.3 §2.11.4, §6.1.10).

use super::installed::{LinkedProgram, Location};
use crate::registry::GLint;
use crate::state::limits::IMAGE_UNITS;
use crate::state::{GlError, GlResult};
use glsl::{Basic, Numeric, Scalar};
use std::sync::atomic::Ordering::Relaxed;

const SAMPLER_FORM: Numeric = Numeric { scalar: Scalar::Int, columns: 1, rows: 1 };

/// A word of the caller's, which need not be aligned.
pub type Word = [u8; 4];

/// Which of the `glUniform*` commands it is.
#[derive(Clone, Copy, Debug)]
pub struct UniformForm {
    pub numeric: Numeric,
    /// Matrices come by rows.
    pub transposed: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct UniformCall<'a> {
    pub location: GLint,
    pub form: UniformForm,
    /// Whole elements.
    pub words: &'a [Word],
}

impl UniformForm {
    fn suits(self, basic: Basic) -> bool {
        match basic {
            Basic::Sampler(_) => self.numeric == SAMPLER_FORM,
            Basic::Numeric(numeric @ Numeric { scalar: Scalar::Bool, .. }) => {
                Numeric { scalar: Scalar::Bool, ..self.numeric } == numeric
            }
            Basic::Numeric(numeric) => self.numeric == numeric,
        }
    }

    /// Where the caller has the word that we keep at this index.
    fn source_index(self, index: usize) -> usize {
        let (columns, rows) = (usize::from(self.numeric.columns), usize::from(self.numeric.rows));
        let within = index % (columns * rows);
        index - within + within % rows * columns + within / rows
    }
}

impl LinkedProgram {
    fn location(&self, location: GLint) -> GlResult<Location> {
        let found = self.locations.get(location as usize).copied();
        found.ok_or(GlError::InvalidOperation("the program has no uniform at the location"))
    }

    #[inline]
    pub(super) fn set_uniform(&self, UniformCall { location, form, words }: UniformCall) -> GlResult {
        let Location { uniform, offset, elements } = self.location(location)?;
        let uniform = &self.linked.uniforms[uniform as usize];
        if !form.suits(uniform.basic) {
            return Err(GlError::InvalidOperation("the command does not match the uniform's type"));
        }
        let components = form.numeric.components() as usize;
        if words.len() > components && uniform.array.is_none() {
            return Err(GlError::InvalidOperation("the count is above 1, and the uniform is not an array"));
        }
        let words = &words[..words.len().min(elements as usize * components)];
        let is_sampler = matches!(uniform.basic, Basic::Sampler(_));
        if is_sampler && words.iter().any(|&unit| u32::from_ne_bytes(unit) as usize >= IMAGE_UNITS) {
            return Err(GlError::InvalidValue("there is no such texture unit"));
        }
        let is_boolean = matches!(uniform.basic, Basic::Numeric(Numeric { scalar: Scalar::Bool, .. }));
        // Minus zero is false too.
        let true_bits = if form.numeric.scalar == Scalar::Float { u32::MAX >> 1 } else { u32::MAX };
        let mut has_changed = false;
        for (index, stored) in self.words[offset as usize..][..words.len()].iter().enumerate() {
            let given = u32::from_ne_bytes(words[if form.transposed { form.source_index(index) } else { index }]);
            let word = if is_boolean { u32::from(given & true_bits != 0).wrapping_neg() } else { given };
            if stored.load(Relaxed) != word {
                stored.store(word, Relaxed);
                has_changed = true;
            }
        }
        if has_changed {
            self.note_change();
        }
        Ok(())
    }

    /// `glGetUniform*`: the components of one element, each of which a double holds exactly.
    pub fn uniform_value(&self, location: GLint) -> GlResult<impl Iterator<Item = f64>> {
        let Location { uniform, offset, .. } = self.location(location)?;
        let Numeric { scalar, columns, rows } = match self.linked.uniforms[uniform as usize].basic {
            Basic::Numeric(numeric) => numeric,
            Basic::Sampler(_) => SAMPLER_FORM,
        };
        let words = self.words[offset as usize..][..usize::from(columns * rows)].iter().map(|word| word.load(Relaxed));
        Ok(words.map(move |word| match scalar {
            Scalar::Float => f32::from_bits(word).into(),
            Scalar::Int => word.cast_signed().into(),
            Scalar::Uint => word.into(),
            Scalar::Bool => (word != 0).into(),
        }))
    }
}
