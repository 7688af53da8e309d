//! A message of the debug output (`GL_KHR_debug` §5.5.1).

use crate::gl_enum;
use crate::registry::GLuint;
use crate::state::limits::DEBUG_MESSAGE_BYTES;

gl_enum!(MessageSource, "not a source of messages" {
    Api = GL_DEBUG_SOURCE_API,
    WindowSystem = GL_DEBUG_SOURCE_WINDOW_SYSTEM,
    ShaderCompiler = GL_DEBUG_SOURCE_SHADER_COMPILER,
    ThirdParty = GL_DEBUG_SOURCE_THIRD_PARTY,
    Application = GL_DEBUG_SOURCE_APPLICATION,
    Other = GL_DEBUG_SOURCE_OTHER,
});
gl_enum!(MessageType, "not a type of message" {
    Error = GL_DEBUG_TYPE_ERROR,
    DeprecatedBehavior = GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR,
    UndefinedBehavior = GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR,
    Portability = GL_DEBUG_TYPE_PORTABILITY,
    Performance = GL_DEBUG_TYPE_PERFORMANCE,
    Other = GL_DEBUG_TYPE_OTHER,
    Marker = GL_DEBUG_TYPE_MARKER,
    PushGroup = GL_DEBUG_TYPE_PUSH_GROUP,
    PopGroup = GL_DEBUG_TYPE_POP_GROUP,
});
gl_enum!(Severity, "not a severity" {
    High = GL_DEBUG_SEVERITY_HIGH,
    Medium = GL_DEBUG_SEVERITY_MEDIUM,
    Low = GL_DEBUG_SEVERITY_LOW,
    Notification = GL_DEBUG_SEVERITY_NOTIFICATION,
});

#[derive(Clone)]
pub struct Message {
    pub source: MessageSource,
    pub kind: MessageType,
    pub id: GLuint,
    pub severity: Severity,
    /// With a NUL at its end.
    pub text: Vec<u8>,
}

impl Message {
    /// Cuts a text that is too long.
    pub fn new(source: MessageSource, kind: MessageType, id: GLuint, severity: Severity, text: &[u8]) -> Self {
        let text = [&text[..text.len().min(DEBUG_MESSAGE_BYTES - 1)], &[0]].concat();
        Self { source, kind, id, severity, text }
    }

    pub fn error(source: MessageSource, id: GLuint, text: &str) -> Self {
        Self::new(source, MessageType::Error, id, Severity::High, text.as_bytes())
    }
}
