//! Uniform blocks, laid out by the std140 rules (OpenGL 3.3 §2.11.4). Every block and member is active.

use super::globals::{Globals, SharedBlock};
use super::leaves::leaves;
use crate::basic::{Numeric, Scalar};
use crate::checked::{Storage, Type};
use crate::fault::{Fallible, Work, ensure};
use crate::limits::{COMBINED_UNIFORM_BLOCKS, UNIFORM_BLOCK_BYTES, UNIFORM_BLOCKS};
use crate::linked::{Block, Linked, Uniform, UniformStorage};
use crate::lower::{Binding, BlockWord, Origin};
use crate::options::Stage;

/// Places the members of one block. All amounts are in words.
struct Packer {
    block: u32,
    end: u32,
    /// Of each component of the current member.
    words: Vec<BlockWord>,
    /// Of each leaf of the current member.
    storages: Vec<UniformStorage>,
}

impl Packer {
    fn place(&mut self, ty: &Type, row_major: bool) {
        if let Some(numeric) = ty.element_numeric() {
            return self.place_leaf(numeric, ty.length.sized(), row_major && numeric.is_matrix());
        }
        for _ in 0..ty.length.sized().unwrap_or(1) {
            self.end = self.end.next_multiple_of(4);
            ty.structure().iter().flat_map(|it| &it.fields).for_each(|field| self.place(&field.ty, row_major));
            self.end = self.end.next_multiple_of(4);
        }
    }

    fn place_leaf(&mut self, numeric: Numeric, array: Option<u32>, row_major: bool) {
        let (columns, rows) = (u32::from(numeric.columns), u32::from(numeric.rows));
        let is_padded = array.is_some() || numeric.is_matrix();
        let first = self.end.next_multiple_of(if is_padded { 4 } else { rows.next_power_of_two() });
        let stride = if is_padded { 4 * if row_major { rows } else { columns } } else { rows };
        let is_boolean = numeric.scalar == Scalar::Bool;
        for element in 0..array.unwrap_or(1) {
            let cells = (0..columns).flat_map(|column| (0..rows).map(move |row| (column, row)));
            let inside = cells.map(|(column, row)| if row_major { 4 * row + column } else { 4 * column + row });
            self.words.extend(inside.map(|word| BlockWord { offset: first + element * stride + word, is_boolean }));
        }
        self.end = first + stride * array.unwrap_or(1);
        self.storages.push(UniformStorage::Block {
            block: self.block,
            offset: 4 * first,
            array_stride: array.map_or(0, |_| 4 * stride),
            matrix_stride: if numeric.is_matrix() { 16 } else { 0 },
            row_major,
        });
    }
}

pub fn lay_out(globals: &Globals, bindings: &mut [Binding], linked: &mut Linked, work: &mut Work) -> Fallible {
    for SharedBlock { block, used_by, .. } in globals.blocks.iter().filter(|it| it.block.storage == Storage::Uniform) {
        let (number, first_uniform) = (linked.blocks.len() as u32, linked.uniforms.len() as u32);
        let fits = number + block.length.sized().unwrap_or(1) <= COMBINED_UNIFORM_BLOCKS;
        ensure!(fits, "the number of uniform blocks exceeds the limit of {COMBINED_UNIFORM_BLOCKS}");
        let mut packer = Packer { block: number, end: 0, words: Vec::new(), storages: Vec::new() };
        for &member in &block.members {
            let variable = &globals.list[member as usize].variable;
            let name = if block.instance.is_some() {
                format!("{}.{}", block.name, variable.name)
            } else {
                variable.name.clone()
            };
            work.spend(variable.ty.components() as usize)?;
            packer.place(&variable.ty, variable.decoration.row_major);
            let fits = packer.end <= UNIFORM_BLOCK_BYTES / 4;
            ensure!(
                fits,
                "the size of uniform block `{}' exceeds the limit of {UNIFORM_BLOCK_BYTES} bytes",
                block.name
            );
            for (leaf, storage) in leaves(&name, &variable.ty, work)?.into_iter().zip(packer.storages.drain(..)) {
                linked.uniforms.push(Uniform { name: leaf.name, basic: leaf.basic, array: leaf.array, storage });
            }
            bindings[member as usize].origin = Origin::Block(number as u16, std::mem::take(&mut packer.words));
        }
        let names = match block.length.sized() {
            Some(length) => (0..length).map(|index| format!("{}[{index}]", block.name)).collect(),
            None => vec![block.name.clone()],
        };
        let (bytes, uniforms) = (4 * packer.end.next_multiple_of(4), first_uniform..linked.uniforms.len() as u32);
        linked.blocks.extend(names.into_iter().map(|name| Block {
            name,
            bytes,
            uniforms: uniforms.clone().collect(),
            used_by: *used_by,
        }));
    }
    for stage in Stage::ALL {
        let count = linked.blocks.iter().filter(|block| block.used_by[stage as usize]).count() as u32;
        ensure!(
            count <= UNIFORM_BLOCKS,
            "the {} shader's uniform blocks exceed the limit of {UNIFORM_BLOCKS}",
            stage.name()
        );
    }
    Ok(())
}
