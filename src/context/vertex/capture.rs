//! Selection and feedback (OpenGL 1.5 §5.2, §5.3).

use crate::gl_enum;

gl_enum!(RenderMode, "not a render mode" { Render = GL_RENDER, Select = GL_SELECT, Feedback = GL_FEEDBACK });
gl_enum!(FeedbackType, "not a feedback type" {
    Xy = GL_2D,
    Xyz = GL_3D,
    XyzColor = GL_3D_COLOR,
    XyzColorTexture = GL_3D_COLOR_TEXTURE,
    XyzwColorTexture = GL_4D_COLOR_TEXTURE,
});

#[derive(Default)]
pub struct Capture {}

impl Capture {
    pub fn render_mode(&self) -> RenderMode {
        RenderMode::Render
    }

    pub fn name_stack_depth(&self) -> usize {
        0
    }

    pub fn selection_buffer_size(&self) -> usize {
        0
    }

    pub fn feedback_buffer_size(&self) -> usize {
        0
    }

    pub fn feedback_type(&self) -> FeedbackType {
        FeedbackType::Xy
    }
}
