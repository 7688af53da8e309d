//! A fragment shader under one state.

use super::parts::Parts;
use super::plan::{FlatPlan, Plan, PointPlan, Wanted};
use crate::fragment::output::Output;
use crate::fragment::ready::ReadyShader;
use crate::fragment::varyings::Needs;
use crate::image::Framebuffer;
use crate::state::State;
use crate::state::lighting::ShadeModel;
use once_cell::race::OnceBox;
use std::sync::Arc;

pub struct FragmentShader {
    pub(super) plan: Arc<Plan>,
    pub(super) has_flat_colors: bool,
    pub(super) target_height: f32,
    /// A bit for each set of texture coordinates that sprites replace.
    replaced: u32,
    point_plan: OnceBox<Arc<PointPlan>>,
}

impl FragmentShader {
    pub(in crate::fragment) fn new(ready: &ReadyShader, state: &State, target: &Framebuffer, output: &Output) -> Self {
        let wanted = Wanted {
            colors: output.reads(),
            second_color: state.blend.reads_second_color(),
            depth: state.depth.enabled && target.depth.is_some(),
            multisampling: target.samples > 1 && state.multisample.enabled,
            alpha_decides: output.alpha_decides(),
        };
        let replaces = state.point.coord_replace.iter().rev();
        Self {
            plan: ready.variant.form(wanted, Plan::new),
            has_flat_colors: state.lighting.shade_model == ShadeModel::Flat,
            target_height: target.height as f32,
            replaced: replaces.fold(0, |bits, &replaces| bits << 1 | u32::from(replaces && state.point.sprite)),
            point_plan: OnceBox::new(),
        }
    }

    pub fn needs(&self) -> &Needs {
        &self.plan.needs
    }

    /// Whether it gives nothing that the state has a use for, as in most depth passes.
    pub(in crate::fragment) fn is_idle(&self) -> bool {
        self.plan.code().outputs.is_empty()
    }

    /// Whether the depth and stencil tests must wait for it.
    pub(in crate::fragment) fn decides(&self) -> bool {
        self.plan.discards || self.plan.writes_depth
    }

    pub fn writes_depth(&self) -> bool {
        self.plan.writes_depth
    }

    /// On polygons.
    pub(in crate::fragment) fn gives_color(&self, draw_buffer: usize) -> bool {
        self.plan.parts().rest.directory.colors[draw_buffer].is_some()
    }

    pub(super) fn parts(&self, on_points: bool) -> &Parts {
        if on_points { &self.point_plan().each_fragment } else { self.plan.parts() }
    }

    /// Whether a part of its own gives the discard and the depth.
    pub(in crate::fragment) fn decides_first(&self, on_points: bool) -> bool {
        self.parts(on_points).decision.is_some()
    }

    /// Where each point has one colour and one depth, which can be found before it is binned.
    #[inline]
    pub(in crate::fragment) fn flat_on_points(&self) -> Option<&FlatPlan> {
        self.point_plan().flat.as_ref()
    }

    #[inline]
    pub(in crate::fragment) fn point_plan(&self) -> &PointPlan {
        self.point_plan.get_or_init(|| Box::new(self.plan.for_points(self.replaced)))
    }
}
