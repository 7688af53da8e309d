//! The exported `gl*` functions and the table behind `*GetProcAddress`.
//!
//! Each export takes its prototype from the registry and calls the function of the same name in `api::gl`, so the
//! compiler holds that function to the registry's types.

use super::registry::{Function, Parameter, Registry};
use super::sources;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

const VERSIONS: [&str; 6] =
    ["GL_VERSION_1_0", "GL_VERSION_1_1", "GL_VERSION_1_2", "GL_VERSION_1_3", "GL_VERSION_1_4", "GL_VERSION_1_5"];

pub fn generate(registry: &Registry) -> String {
    let written = sources::gl_identifiers();
    let offered: BTreeSet<&String> = VERSIONS
        .into_iter()
        .chain(include_str!("../src/extensions.txt").split_whitespace())
        .flat_map(|feature| &registry.features[feature])
        .collect();
    let mut code = String::new();
    let mut paths = BTreeMap::new();
    for (name, function) in &registry.functions {
        let target = [Some(name), function.alias_of.as_ref()].into_iter().flatten().find(|n| written.contains(*n));
        code += &match target.filter(|_| offered.contains(name)) {
            Some(target) => forwarding(name, target, function),
            None => refusing(name),
        };
        paths.insert(name.clone(), name.clone());
    }
    code += "mod by_hand {\nunsafe extern \"C\" {\n";
    for name in sources::exported_by_hand() {
        writeln!(code, "pub fn {name}();").unwrap();
        paths.insert(name.clone(), format!("by_hand::{name}"));
    }
    writeln!(code, "}}\n}}\npub static ADDRESSES: [(&str, Address); {}] = [", paths.len()).unwrap();
    for (name, path) in paths {
        writeln!(code, "(\"{name}\", Address({path} as *const c_void)),").unwrap();
    }
    code + "];\n"
}

fn forwarding(name: &str, target: &str, function: &Function) -> String {
    let join =
        |each: &dyn Fn(&Parameter) -> String| function.parameters.iter().map(each).collect::<Vec<_>>().join(", ");
    let declared = join(&|parameter| format!("{}: {}", identifier(parameter), rust_type(&parameter.c_type)));
    let passed = join(&identifier);
    let logged = join(&|parameter| match parameter.c_type.as_str() {
        "GLenum" => format!("Argument::Enum({})", identifier(parameter)),
        _ => format!("Argument::from({})", identifier(parameter)),
    });
    let returns = match function.returns.as_str() {
        "void" => String::new(),
        c_type => format!(" -> {}", rust_type(c_type)),
    };
    let guard = if only_moves_values(target) { "call_without_arithmetic" } else { "call" };
    format!(
        "#[unsafe(no_mangle)]\npub unsafe extern \"C\" fn {name}({declared}){returns} {{\n    \
         {guard}(\"{name}\", move || [{logged}], move |cx| unsafe {{ gl::{target}(cx, {passed}) }})\n}}\n"
    )
}

/// Ignoring the arguments and returning zero suits every prototype under the C calling convention.
fn refusing(name: &str) -> String {
    format!("#[unsafe(no_mangle)]\npub extern \"C\" fn {name}() -> usize {{ refuse(\"{name}\") }}\n")
}

/// The hot calls of immediate mode, which skip the check of the floating-point environment.
fn only_moves_values(name: &str) -> bool {
    let stem = name.strip_suffix('v').unwrap_or(name);
    let is_float_attribute = ["glVertex", "glColor", "glNormal", "glTexCoord"]
        .iter()
        .any(|family| stem.strip_prefix(family).is_some_and(|rest| ["1f", "2f", "3f", "4f"].contains(&rest)));
    is_float_attribute || ["glColor3ub", "glColor4ub"].contains(&stem)
}

fn identifier(parameter: &Parameter) -> String {
    match parameter.name.as_str() {
        name @ ("type" | "ref" | "in" | "box") => format!("{name}_"),
        name => name.into(),
    }
}

fn rust_type(c_type: &str) -> String {
    let Some(pointee) = c_type.trim().strip_suffix('*') else {
        let name = c_type.replace("const", "");
        return if name.trim() == "void" { "c_void".into() } else { name.trim().into() };
    };
    let pointee = pointee.trim();
    match pointee.strip_suffix("const") {
        Some(inner) => format!("*const {}", rust_type(inner)),
        None if pointee.starts_with("const") && !pointee.ends_with('*') => format!("*const {}", rust_type(pointee)),
        None => format!("*mut {}", rust_type(pointee)),
    }
}
