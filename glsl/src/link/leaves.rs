//! Takes a variable apart into what the API names: basic types, and arrays of them (OpenGL 3.3 §2.11.4).

use crate::basic::Basic;
use crate::checked::{Element, Type};
use crate::fault::{Fallible, Work};

pub struct Leaf {
    pub name: String,
    pub basic: Basic,
    pub array: Option<u32>,
    /// Its first component in the variable.
    pub offset: u32,
}

/// In the order of their components.
pub fn leaves(name: &str, ty: &Type, work: &mut Work) -> Fallible<Vec<Leaf>> {
    let mut found = Vec::new();
    collect(name.to_owned(), ty, 0, &mut found, work).map(|()| found)
}

fn collect(name: String, ty: &Type, offset: u32, found: &mut Vec<Leaf>, work: &mut Work) -> Fallible {
    work.spend(8 + name.len() / 4)?;
    let array = ty.length.sized();
    match &ty.element {
        &Element::Basic(basic) => found.push(Leaf { name, basic, array, offset }),
        Element::Structure(structure) => {
            for index in 0..array.unwrap_or(1) {
                let stem = if array.is_some() { format!("{name}[{index}]") } else { name.clone() };
                for field in &structure.fields {
                    let offset = offset + index * ty.element_components() + field.offset;
                    collect(format!("{stem}.{}", field.name), &field.ty, offset, found, work)?;
                }
            }
        }
        Element::Void | Element::Block(_) => {}
    }
    Ok(())
}
