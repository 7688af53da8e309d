//! Turns the rows of the state table into code, so that a look-up is one `match` and saving a group is plain copies.

/// Declares `switch`, `read`, `copy` and `announce` over the rows given. `$state` names the state in each row's place.
///
/// A row is `NAME: type(place) in GROUPS;`. The type is a constructor of `Answer`, and the groups are the bits of
/// `glPushAttrib` that save the place. With `for unit` the place exists once for each texture unit: a query sees the
/// active unit's, and the attribute stack all. Switches are the rows that `glEnable` takes, and belong to
/// `GL_ENABLE_BIT` too. Unnamed rows are only saved: `derived` and `parameters` read them.
macro_rules! state_table {
    (
        |$state:ident|
        switches { $($switch:ident $(for $switch_unit:ident)?: ($flag:expr) in $switch_groups:expr;)+ }
        values { $($name:ident $(for $unit:ident)?: $type:ident($place:expr) in $groups:expr;)+ }
        unnamed { $($(for $unnamed_unit:ident:)? ($unnamed:expr) in $unnamed_groups:expr;)+ }
    ) => {
        #[inline]
        pub fn switch($state: &mut State, name: GLenum) -> Option<&mut bool> {
            Some(match name {
                $($switch => {
                    $(let $switch_unit = $state.fixed_unit().ok()?;)?
                    &mut $flag
                })+
                _ => return None,
            })
        }

        pub fn read($state: &State, name: GLenum) -> Option<Answer> {
            Some(match name {
                $($name => {
                    $(let $unit = $state.fixed_unit().ok()?;)?
                    Answer::$type($place)
                })+
                _ => return None,
            })
        }

        /// Whether the row exists once for each unit of fixed function.
        pub fn is_of_unit(name: GLenum) -> bool {
            match name {
                $($switch => !stringify!($($switch_unit)?).is_empty(),)+
                $($name => !stringify!($($unit)?).is_empty(),)+
                _ => false,
            }
        }

        state_table! {
            @groups $state
            $([$($switch_unit)?] $flag, $switch_groups | GL_ENABLE_BIT;)+
            $([$($unit)?] $place, $groups;)+
            $([$($unnamed_unit)?] $unnamed, $unnamed_groups;)+
        }
    };
    (@groups $state:ident $([$($unit:ident)?] $place:expr, $groups:expr;)+) => {
        /// Copies the rows that belong to any of these groups.
        pub fn copy(groups: GLbitfield, from: &State, to: &mut State) {
            $(if groups & ($groups) != 0 {
                $(for $unit in 0..TEXTURE_UNITS)? {
                    let $state = from;
                    let value = $place;
                    let $state = &mut *to;
                    $place = value;
                }
            })+
        }

        /// Tells the listener of each change that `copy` would make, and says whether there is any.
        pub fn announce(groups: GLbitfield, from: &State, to: &State, mut listener: Option<&mut Pipeline>) -> bool {
            let mut differs = false;
            $(if groups & ($groups) != 0 {
                $(for $unit in 0..TEXTURE_UNITS)? {
                    let $state = from;
                    let value = &$place;
                    let $state = to;
                    if *value != $place {
                        let Some(pipeline) = &mut listener else { return true };
                        pipeline.outdate_field(&$place, *value);
                        differs = true;
                    }
                }
            })+
            differs
        }
    };
}

pub(super) use state_table;
