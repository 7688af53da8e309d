//! A display's configs, and what its visuals stand for.
//!
//! A server without GLX may have one visual for all our configs. An `XVisualInfo` that we handed out then keeps its
//! config. Any other is described as the richest, but makes contexts as the program last heard it would.

use super::Xid;
use crate::api::handles::{Handle, hand_out};
use crate::host::fork::Lock;
use crate::host::log_error;
use crate::window::config::{self, Config, VisualKind};
use crate::window::x11::{Display, Screen, visuals};
use std::collections::BTreeMap;
use std::sync::Arc;
use x11_dl::xlib::XVisualInfo;

#[derive(Clone, Copy)]
pub struct FbConfig {
    pub screen: usize,
    pub config: Config,
}

struct Catalogue {
    screens: Vec<Vec<FbConfig>>,
    meanings: Lock<Meanings>,
}

#[derive(Default)]
struct Meanings {
    by_visual: BTreeMap<(usize, Xid), Meaning>,
    /// By the address of the `XVisualInfo`.
    handed_out: Vec<(usize, FbConfig)>,
}

struct Meaning {
    own: FbConfig,
    last_heard: FbConfig,
}

/// Each visual with the config that describes it.
fn own_configs(screen: &Screen, configs: &[FbConfig], kind: VisualKind) -> Vec<FbConfig> {
    let suitable = configs.iter().filter(|each| each.config.kind == kind);
    let dealt = visuals(screen, kind).into_iter().zip(suitable.clone().cycle());
    let own = dealt.map(|(visual, &first)| {
        // A toolkit takes the best visual, and counts on that being the default one.
        let shares_it = |each: &&FbConfig| kind == VisualKind::Opaque && each.config.visual == visual;
        let is_richest = |each: &&FbConfig| {
            let format = each.config.format;
            format.samples == 1 && format.accumulation && format.double_buffered && format.stencil
        };
        let richest = suitable.clone().filter(shares_it).find(is_richest).unwrap_or(&first);
        FbConfig { config: Config { visual, ..richest.config }, ..first }
    });
    own.collect()
}

impl Catalogue {
    fn of(display: &Display) -> Arc<Self> {
        display.attachment(|| {
            let (mut screens, mut meanings) = (Vec::new(), Meanings::default());
            for (screen, described) in display.screens.iter().enumerate() {
                let configs = config::list(&config::formats(), |kind| visuals(described, kind)).into_iter();
                let configs: Vec<_> = configs.map(|config| FbConfig { screen, config }).collect();
                for own in VisualKind::ALL.into_iter().flat_map(|kind| own_configs(described, &configs, kind)) {
                    meanings.by_visual.insert((screen, own.config.visual), Meaning { own, last_heard: own });
                }
                screens.push(configs);
            }
            Self { screens, meanings: Lock::new(meanings) }
        })
    }
}

impl FbConfig {
    /// A handle spells out the screen and the config's number, so that it serves every connection to the server.
    const FIRST_HANDLE: usize = 0x6000_0000;
    const SCREEN_STEP: usize = 0x1_0000;

    pub fn handle(self) -> Handle {
        std::ptr::without_provenance_mut(Self::FIRST_HANDLE + self.screen * Self::SCREEN_STEP + self.config.id as usize)
    }

    pub fn on_screen(display: &Display, screen: i32) -> Option<Vec<Self>> {
        Catalogue::of(display).screens.get(screen as usize).cloned()
    }

    pub fn named(display: &Display, handle: Handle) -> Option<Self> {
        let screen = handle.addr().checked_sub(Self::FIRST_HANDLE)? / Self::SCREEN_STEP;
        Catalogue::of(display).screens.get(screen)?.iter().find(|each| each.handle() == handle).copied()
    }

    pub fn of_visual(display: &Display, screen: usize, visual: Xid) -> Option<Self> {
        let found = Catalogue::of(display).meanings.with(|all| Some(all.by_visual.get(&(screen, visual))?.last_heard));
        if found.is_none() {
            log_error(format_args!(
                "no config: asked for visual {visual:#x} of screen {screen}; \
                 we have TrueColor and DirectColor at the screen's depth, and TrueColor at depth 32"
            ));
        }
        found
    }

    fn handed_out_as(display: &Display, info: &XVisualInfo) -> Option<Self> {
        let key = (std::ptr::from_ref(info).addr(), info.visualid);
        let is_ours = |&&(address, given): &&(usize, Self)| (address, given.config.visual) == key;
        Catalogue::of(display).meanings.with(|meanings| Some(meanings.handed_out.iter().rfind(is_ours)?.1))
    }

    /// For making a context or a drawable.
    pub fn of_visual_info(display: &Display, info: &XVisualInfo) -> Option<Self> {
        Self::handed_out_as(display, info).or_else(|| Self::of_visual(display, info.screen as usize, info.visualid))
    }

    /// For telling the program `answer` of it. Where that contradicts what it last heard, it holds from now on.
    pub fn describing<T: PartialEq>(
        display: &Display,
        info: &XVisualInfo,
        answer: impl Fn(&Self) -> T,
    ) -> Option<Self> {
        Self::handed_out_as(display, info).or_else(|| {
            Catalogue::of(display).meanings.with(|meanings| {
                let Meaning { own, last_heard } = meanings.by_visual.get_mut(&(info.screen as usize, info.visualid))?;
                if answer(own) != answer(last_heard) {
                    *last_heard = *own;
                }
                Some(*own)
            })
        })
    }

    /// For `XFree`. It is smaller than any block of `XGetVisualInfo`'s, which so does not come to have its address.
    pub fn hand_out_visual(self, display: &Display) -> Option<*mut XVisualInfo> {
        const REMEMBERED: usize = 1024;
        let visual = display.screens[self.screen].visuals.iter().find(|info| info.visualid == self.config.visual)?;
        let info = hand_out(std::slice::from_ref(visual))?;
        Catalogue::of(display).meanings.with(|Meanings { by_visual, handed_out }| {
            by_visual.entry((self.screen, self.config.visual)).and_modify(|meaning| meaning.last_heard = self);
            handed_out.push((info.addr(), self));
            handed_out.drain(..handed_out.len().saturating_sub(REMEMBERED));
        });
        Some(info)
    }
}
