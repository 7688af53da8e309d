//! The exported `gl*` functions and the table behind `*GetProcAddress`.
//!
//! Each export takes its prototype from the registry and calls the function of the same name in `api::gl`, so the
//! compiler holds that function to the registry's types, and a function that a version or an extension needs cannot be missing.

use super::offer::{self, Availability};
use super::registry::{Function, Parameter, Registry};
use super::sources;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

/// What the system's libGL.so.1 exports beyond our copy of the registry. Programs bind every name as they load.
const UNREGISTERED: &str = include_str!("unregistered_names.txt");

pub fn generate(registry: &Registry) -> String {
    let offered = offer::by_name(registry);
    let defined = sources::gl_names();
    let served = |name| implementation(name, registry, &offered, &defined);
    // A context that has a function under one name has it under all.
    let mut reach: BTreeMap<&str, Availability> = BTreeMap::new();
    for (name, &availability) in &offered {
        if let Some(target) = served(name) {
            *reach.entry(target).or_default() |= availability;
        }
    }
    let mut code = String::new();
    let mut paths = BTreeMap::new();
    // Without their prototypes, they could not pop their arguments under stdcall.
    let unregistered = if super::is_for_windows() { "" } else { UNREGISTERED };
    for name in registry.functions.keys().map(String::as_str).chain(unregistered.split_whitespace()) {
        code += &match served(name) {
            Some(target) => forwarding(name, target, reach[target], &registry.functions[name]),
            None => refusing(name, registry.functions.get(name)),
        };
        paths.insert(name.to_owned(), name.to_owned());
    }
    code += "#[allow(dead_code)]\nmod by_hand {\nunsafe extern \"system\" {\n";
    for (name, parameters) in sources::exported_by_hand() {
        // Under stdcall, a symbol's name holds the size of the arguments.
        writeln!(code, "pub fn {name}({});", "_: usize, ".repeat(parameters)).unwrap();
        paths.insert(name.clone(), format!("by_hand::{name}"));
    }
    code += "}\n}\n";
    if super::needs_aligning() {
        code += &aligning_entries(registry, &mut paths);
    }
    writeln!(code, "pub static ADDRESSES: [(&str, Address); {}] = [", paths.len()).unwrap();
    for (name, path) in paths {
        writeln!(code, "(\"{name}\", Address({path} as *const c_void)),").unwrap();
    }
    code + "];\n"
}

/// An entry in front of each export, which takes its place in `paths`; see `host::stack_alignment`.
fn aligning_entries(registry: &Registry, paths: &mut BTreeMap<String, String>) -> String {
    let by_hand = sources::exported_by_hand();
    let mut code = String::from("mod aligning {\nuse crate::host::stack_alignment::{aligning_call, symbol};\n");
    let ignoring_arguments = sources::refused_by_hand();
    for name in paths.keys().chain(&ignoring_arguments) {
        // One parameter may be an EGLTime, of two words.
        let words = by_hand.get(name).map(|parameters| parameters + 1);
        let words = words.or_else(|| registry.functions.get(name).map(Function::argument_words)).unwrap_or(0);
        let body = format!("aligning_call!({words}, symbol!({name}))");
        writeln!(code, "#[unsafe(naked)] #[unsafe(no_mangle)] pub extern \"C\" fn {name}() {{ {body} }}").unwrap();
    }
    paths.iter_mut().for_each(|(name, path)| *path = format!("aligning::{name}"));
    code + "}\n"
}

/// The function of `api::gl` that serves this name.
fn implementation<'a>(
    name: &'a str,
    registry: &'a Registry,
    offered: &BTreeMap<&str, Availability>,
    defined: &BTreeSet<String>,
) -> Option<&'a str> {
    let function = registry.functions.get(name)?;
    let is_twin = |other: &&str| offered.contains_key(other) && function.has_prototype_of(&registry.functions[*other]);
    let twin = |other: Option<&'a str>| {
        other.filter(is_twin).and_then(|other| implementation(other, registry, offered, defined))
    };
    // The registry lists no alias where only the GLX protocol differs, nor for some of ES's extensions.
    let plain = |suffix| twin(function.alias_of.as_deref()).or_else(|| twin(name.strip_suffix(suffix)));
    if offered.contains_key(name) {
        return if defined.contains(name) { Some(name) } else { plain("NV").or(Some(name)) };
    }
    // glPolygonOffsetEXT measures its bias in another unit, and NV_vertex_program's attributes are the named ones.
    if name == "glPolygonOffsetEXT" || name.contains("VertexAttrib") && name.ends_with("NV") {
        return None;
    }
    // Old programs call the likes of glGenTexturesEXT without looking for the extension.
    plain("EXT")
}

fn forwarding(name: &str, target: &str, availability: Availability, function: &Function) -> String {
    let passed = function.each_parameter(Parameter::identifier);
    let logged = function.each_parameter(|each| match each.c_type.as_str() {
        "GLenum" => format!("Argument::Enum({})", each.identifier()),
        callback if callback.starts_with("GLDEBUGPROC") => {
            format!("Argument::Pointer({}.map_or(0, |function| function as usize))", each.identifier())
        }
        _ => format!("Argument::from({})", each.identifier()),
    });
    let guard = match (only_moves_values(target), availability == Availability::LEGACY) {
        (true, true) => "call_legacy_without_arithmetic(".into(),
        (true, false) => format!("call_without_arithmetic({availability}, "),
        _ if ["glFlush", "glFinish", "glReadPixels"].contains(&target) => {
            format!("call_and_allow_cancellation({availability}, ")
        }
        (false, _) => format!("call({availability}, "),
    };
    let (signature, forward) =
        (function.rust_signature(), format!("#[inline(always)] move |cx| unsafe {{ gl::{target}(cx, {passed}) }}"));
    let mut body = format!("{guard}\"{name}\", move || [{logged}], {forward})");
    if moves_one_attribute(target) {
        body = format!(
            "#[inline(never)] unsafe extern \"system\" fn in_full{signature} {{ {body} }}\n    \
             if !try_quickly({forward}) {{ unsafe {{ in_full({passed}) }} }}"
        );
    }
    format!(
        "#[unsafe(export_name = symbol!({name}))]\npub unsafe extern \"system\" fn {name}{signature} {{\n    {body}\n}}\n"
    )
}

/// Under the C calling convention, the default suits a prototype that we do not know.
fn refusing(name: &str, function: Option<&Function>) -> String {
    let signature = function.map_or_else(|| "() -> usize".into(), Function::machine_signature);
    format!(
        "#[unsafe(export_name = symbol!({name}))]\npub extern \"system\" fn {name}{signature} {{ refuse(\"{name}\"); 0 as _ }}\n"
    )
}

/// The hot calls of immediate mode, which skip the check of the floating-point environment.
fn only_moves_values(name: &str) -> bool {
    moves_one_attribute(name) || ["glBegin", "glEnd", "glPointSize"].contains(&name)
}

fn moves_one_attribute(name: &str) -> bool {
    let stem = name.strip_suffix('v').unwrap_or(name);
    let is_of = |families: &[&str], types: [char; 2]| {
        let size = stem.strip_suffix(types).and_then(|rest| rest.strip_suffix(['1', '2', '3', '4']));
        size.is_some_and(|family| families.contains(&family))
    };
    is_of(&["glVertex", "glColor", "glNormal", "glTexCoord"], ['f', 'd'])
        || is_of(&["glVertex"], ['s', 'i'])
        || ["glColor3ub", "glColor4ub"].contains(&stem)
}
