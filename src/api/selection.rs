//! Matches configs against an attribute list, as `glXChooseFBConfig` and `eglChooseConfig` both do.

use crate::host::log_error;
use std::collections::BTreeSet;
use std::fmt;

/// `GLX_DONT_CARE` and `EGL_DONT_CARE`.
pub const DONT_CARE: i32 = -1;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rule {
    Exact,
    AtLeast,
    /// `AtLeast`, but 24 bits do for 32, which programs ask for to get the deepest that there is.
    Depth,
    Mask,
    Ignored,
    /// Where this attribute is given, no other counts.
    Identity,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Criterion {
    pub name: &'static str,
    pub attribute: i32,
    pub wanted: i32,
    pub rule: Rule,
}

/// Rows of an attribute, the value that is wanted unless the list says otherwise, and how it is compared.
macro_rules! criteria {
    ($(($attribute:ident, $wanted:expr, $rule:ident),)+) => {
        &[$(Criterion { name: stringify!($attribute), attribute: $attribute, wanted: $wanted, rule: Rule::$rule }),+]
    };
}

pub(super) use criteria;

impl Criterion {
    fn admits(&self, value: i32) -> bool {
        match self.rule {
            Rule::Exact | Rule::Identity => value == self.wanted,
            Rule::AtLeast => value >= self.wanted,
            Rule::Depth => value >= self.wanted || (value == 24 && self.wanted <= 32),
            Rule::Mask => value & self.wanted == self.wanted,
            Rule::Ignored => true,
        }
    }
}

impl fmt::Display for Criterion {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{} {}", self.name, self.wanted)
    }
}

/// Logs an attribute that keeps a context from being made, and passes on `error`.
pub fn refuse_attribute<E>(attribute: i32, value: i32, error: E) -> E {
    log_error(format_args!(
        "no context: asked for attribute {attribute:#06X} {value:#X}; we have no such attribute or value"
    ));
    error
}

pub struct Wishes {
    all: Vec<Criterion>,
    /// Those of the program's list, in its order.
    pub given: Vec<Criterion>,
}

impl Wishes {
    /// `None` where the list has an attribute that is no criterion.
    pub fn new(criteria: &[Criterion], list: impl Iterator<Item = (i32, i32)>) -> Option<Self> {
        let (mut all, mut given) = (criteria.to_vec(), Vec::new());
        for (attribute, wanted) in list {
            let Some(wish) = all.iter_mut().find(|wish| wish.attribute == attribute) else {
                log_error(format_args!("no config: asked for {attribute:#06X} {wanted}; we have no such attribute"));
                return None;
            };
            wish.wanted = wanted;
            given.push(*wish);
        }
        all.retain(|wish| wish.wanted != DONT_CARE);
        let identity = all.iter().find(|wish| wish.rule == Rule::Identity).copied();
        Some(Self { all: identity.map_or(all, |identity| vec![identity]), given })
    }

    /// The configs that meet every wish. An attribute that a config lacks counts as 0.
    pub fn admitted<C: Copy>(&self, configs: &[C], attribute: impl Fn(&C, i32) -> Option<i32>) -> Vec<C> {
        let value = |config: &C, wish: &Criterion| attribute(config, wish.attribute).unwrap_or(0);
        let meets_all = |config: &&C| self.all.iter().all(|wish| wish.admits(value(config, wish)));
        let admitted: Vec<C> = configs.iter().filter(meets_all).copied().collect();
        if admitted.is_empty() {
            self.explain(&|wish| configs.iter().map(|config| value(config, wish)).collect());
        }
        admitted
    }

    fn explain(&self, offered: &dyn Fn(&Criterion) -> BTreeSet<i32>) {
        let describe = |wish: &Criterion| {
            let values = Some(offered(wish)).filter(|values| !values.iter().any(|&value| wish.admits(value)))?;
            Some(format!("{} {}", wish.name, values.iter().map(i32::to_string).collect::<Vec<_>>().join(" or ")))
        };
        let asked: Vec<_> = self.given.iter().map(Criterion::to_string).collect();
        let asked = if asked.is_empty() { "the defaults".into() } else { asked.join(", ") };
        let unmet: Vec<_> = self.all.iter().filter_map(describe).collect();
        let had = if unmet.is_empty() { "each, but not together".into() } else { unmet.join(", ") };
        log_error(format_args!("no config: asked for {asked}; we have {had}"));
    }
}
