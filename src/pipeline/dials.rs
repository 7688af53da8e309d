//! Tells when the state is again what it was, as where a program switches blending on and off between its draws.

use std::any::Any;
use std::ops::Range;

const MOST_DIALS: usize = 16;
const MOST_VALUES: usize = 16;

/// For each dial, the number of its value. All are zero when the dials are new.
pub type Positions = [u8; MOST_DIALS];

/// A field of the state, with the values that it has had.
struct Dial {
    addresses: Range<usize>,
    /// A `Vec` of them.
    values: Box<dyn Any + Send>,
}

/// The fields that have changed. While no other does, equal positions mean equal states.
#[derive(Default)]
pub struct Dials {
    dials: Vec<Dial>,
    pub positions: Positions,
}

impl Dials {
    #[inline]
    pub fn clear(&mut self) {
        self.dials.clear();
        self.positions = Positions::default();
    }

    /// Call before the field takes the value. `None` where the dials cannot follow that, and must be cleared.
    pub fn turn<T: PartialEq + Copy + Send + 'static>(&mut self, field: &T, value: T) -> Option<()> {
        let start = std::ptr::from_ref(field).addr();
        let addresses = start..start + size_of::<T>();
        let overlaps = |dial: &Dial| dial.addresses.start < addresses.end && start < dial.addresses.end;
        let number = self.dials.iter().position(overlaps).unwrap_or(self.dials.len());
        let position = self.positions.get_mut(number)?;
        if number == self.dials.len() {
            let mut values = Vec::with_capacity(MOST_VALUES + 1);
            values.push(*field);
            self.dials.push(Dial { addresses: addresses.clone(), values: Box::new(values) });
        }
        let dial = Some(&mut self.dials[number]).filter(|dial| dial.addresses == addresses)?;
        let values: &mut Vec<T> = dial.values.downcast_mut()?;
        let known = values.iter().position(|known| *known == value);
        *position = known.unwrap_or(values.len()) as u8;
        if known.is_none() {
            values.push(value);
        }
        (values.len() <= MOST_VALUES).then_some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use std::collections::HashMap;

    proptest! {
        #![proptest_config(crate::pipeline::tests::seeded(64))]

        #[test]
        fn equal_positions_mean_equal_states(changes in prop::collection::vec((0usize..24, 0u8..20), 400), fields in 2usize..24) {
            let (mut state, mut dials, mut seen) = ([[0u8; 2]; 12], Dials::default(), HashMap::new());
            for (place, value) in changes {
                let (pair, half) = (&mut state[place % fields / 2], place % fields % 2);
                let followed = if value == 19 { dials.turn(pair, [1; 2]) } else { dials.turn(&pair[half], value) };
                if value == 19 { *pair = [1; 2] } else { pair[half] = value }
                if followed.is_none() {
                    dials.clear();
                    seen.clear();
                }
                prop_assert_eq!(*seen.entry(dials.positions).or_insert(state), state);
            }
        }
    }
}
