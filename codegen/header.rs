//! `include/GL/gl.h`, in the sections and under the guards that `GL/glext.h` expects.
//!
//! cbindgen writes the types and prototypes. The `#define`s come straight from the registry: programs repeat them, C
//! allows that only in the same spelling, and cbindgen would turn them to decimal.

use super::registry::Registry;
use super::{offer, write};
use std::collections::BTreeSet;

const TEMPLATE: &str = include_str!("gl.h.in");

const TYPES: [(&str, &str); 19] = [
    ("GLvoid", "c_void"),
    ("GLenum", "c_uint"),
    ("GLboolean", "c_uchar"),
    ("GLbitfield", "c_uint"),
    ("GLbyte", "c_schar"),
    ("GLubyte", "c_uchar"),
    ("GLshort", "c_short"),
    ("GLushort", "c_ushort"),
    ("GLint", "c_int"),
    ("GLuint", "c_uint"),
    ("GLsizei", "c_int"),
    ("GLfloat", "c_float"),
    ("GLclampf", "c_float"),
    ("GLdouble", "c_double"),
    ("GLclampd", "c_double"),
    ("GLintptr", "isize"),
    ("GLsizeiptr", "isize"),
    ("GLintptrARB", "isize"),
    ("GLsizeiptrARB", "isize"),
];

/// The system's gl.h declares these itself, and leaves the rest to glext.h.
const ALWAYS_DECLARED: [&str; 5] =
    ["GL_VERSION_1_0", "GL_VERSION_1_1", "GL_VERSION_1_2", "GL_VERSION_1_3", "GL_ARB_multitexture"];

pub fn generate(registry: &Registry) -> String {
    let config = cbindgen::Config::from_file("cbindgen.toml").expect("cbindgen.toml is valid");
    let mut writer = Writer { registry, config, declared: BTreeSet::new() };
    let (basic, later): (Vec<_>, Vec<_>) =
        offer::desktop_features().partition(|feature| ALWAYS_DECLARED.contains(feature));
    let mut sections = |features: Vec<_>| features.into_iter().map(|name| writer.section(name)).collect::<String>();
    let text = TEMPLATE.replace("@BASIC@\n", &sections(basic)).replace("@LATER@\n", &sections(later));
    let types = |wanted: bool| {
        let chosen = TYPES.iter().filter(move |(_, rust)| (*rust == "isize") == wanted);
        writer.typedefs(chosen.map(|&(name, rust)| (name.into(), rust.into())))
    };
    text.replace("@TYPES@\n", &types(false)).replace("@BUFFER_TYPES@\n", &types(true))
}

/// cbindgen cannot put a macro between the result and the name.
fn with_calling_convention(prototype: &str) -> String {
    let head = prototype.split('(').next().unwrap_or_default();
    let (result, rest) = prototype.split_at(head.rfind([' ', '*']).expect("a prototype has a result") + 1);
    format!("{result}GLAPIENTRY {rest}\n")
}

struct Writer<'a> {
    registry: &'a Registry,
    config: cbindgen::Config,
    declared: BTreeSet<&'a str>,
}

impl Writer<'_> {
    fn section(&mut self, feature: &str) -> String {
        let registry = self.registry;
        let members: Vec<_> =
            registry.features[feature].desktop_names().filter(|name| self.declared.insert(name)).collect();
        let mut text = format!("#ifndef {feature}\n#define {feature} 1\n");
        for (name, constant) in members.iter().filter_map(|name| registry.constants.get_key_value(*name)) {
            text += &format!("#define {name} {}\n", constant.spelling);
        }
        let functions = members.iter().filter_map(|name| Some((name, registry.functions.get(*name)?.rust_signature())));
        // Programs define pointer types of their own for 1.0 and 1.1, since the system's headers have none.
        if !ALWAYS_DECLARED[..2].contains(&feature) {
            let pointer_types = self.typedefs(functions.clone().map(|(name, signature)| {
                (format!("PFN{}PROC", name.to_uppercase()), format!("extern \"C\" fn{signature}"))
            }));
            text += &pointer_types.replace("(*PFN", "(APIENTRYP PFN");
        }
        let source =
            functions.map(|(name, signature)| format!("#[no_mangle] pub extern \"C\" fn {name}{signature} {{}}\n"));
        let prototypes = self.cbindgen(&source.collect::<String>(), Vec::new());
        let prototypes: String = prototypes.lines().map(with_calling_convention).collect();
        if prototypes.is_empty() || ALWAYS_DECLARED.contains(&feature) {
            text += &prototypes;
        } else {
            text += &format!("#ifdef GL_GLEXT_PROTOTYPES\n{prototypes}#endif\n");
        }
        text + "#endif\n\n"
    }

    fn typedefs(&self, aliases: impl Iterator<Item = (String, String)>) -> String {
        let (source, names): (String, _) =
            aliases.map(|(name, rust)| (format!("pub type {name} = {rust};\n"), name)).unzip();
        self.cbindgen(&source, names)
    }

    fn cbindgen(&self, source: &str, types: Vec<String>) -> String {
        let mut config = self.config.clone();
        config.export.include = types;
        let builder = cbindgen::Builder::new().with_config(config).with_src(write("header_section.rs", source));
        let mut output = Vec::new();
        builder.generate().expect("cbindgen reads the section").write(&mut output);
        String::from_utf8_lossy(&output).lines().filter(|line| !line.is_empty()).flat_map(|line| [line, "\n"]).collect()
    }
}
