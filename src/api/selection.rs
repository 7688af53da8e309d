//! Matches configs against an attribute list, as `glXChooseFBConfig` and `eglChooseConfig` both do.

/// `GLX_DONT_CARE` and `EGL_DONT_CARE`.
pub const DONT_CARE: i32 = -1;

#[derive(Clone, Copy)]
pub enum Rule {
    Exact,
    AtLeast,
    Mask,
    Ignored,
    /// Where this attribute is given, no other counts.
    Identity,
}

/// An attribute, the value that is wanted unless the list says otherwise, and how it is compared.
pub type Criterion = (i32, i32, Rule);

pub struct Wishes(Vec<Criterion>);

impl Wishes {
    /// `None` where the list has an attribute that is no criterion.
    pub fn new(criteria: &[Criterion], list: impl Iterator<Item = (i32, i32)>) -> Option<Self> {
        let mut wishes = criteria.to_vec();
        for (name, value) in list {
            wishes.iter_mut().find(|wish| wish.0 == name)?.1 = value;
        }
        wishes.retain(|&(_, value, _)| value != DONT_CARE);
        let identity = wishes.iter().find(|(.., rule)| matches!(rule, Rule::Identity)).copied();
        Some(Self(identity.map_or(wishes, |identity| vec![identity])))
    }

    pub fn admit(&self, attribute: impl Fn(i32) -> Option<i32>) -> bool {
        self.0.iter().all(|&(name, wanted, rule)| {
            let value = attribute(name).unwrap_or(0);
            match rule {
                Rule::Exact | Rule::Identity => value == wanted,
                Rule::AtLeast => value >= wanted,
                Rule::Mask => value & wanted == wanted,
                Rule::Ignored => true,
            }
        })
    }
}
