//! Holds the committed header against the generator, and against a reading of the registry that shares no code with it.

use crate::registry::{EXTENSIONS, GL_ALIASED_POINT_SIZE_GRANULARITY};
use roxmltree::{Document, Node};
use std::collections::BTreeSet;
use std::io::Write;
use std::process::{Command, Stdio};

const HEADER: &str = include_str!("../../../include/GL/gl.h");

#[test]
fn the_committed_header_is_current() {
    assert!(HEADER == include_str!(concat!(env!("OUT_DIR"), "/gl.h")), "run make regenerate");
}

fn text_of(node: Node) -> String {
    node.descendants().filter(Node::is_text).filter_map(|part| part.text()).collect()
}

fn is_offered(feature: &Node) -> bool {
    let name = feature.attribute("name").unwrap_or_default();
    let mut desktop_extensions = EXTENSIONS.iter().filter(|(_, availability)| availability.since[0] <= 33);
    ("GL_VERSION_1_0"..="GL_VERSION_3_3").contains(&name) || desktop_extensions.any(|each| each.0.to_str() == Ok(name))
}

/// C that compiles only where the header agrees with this entry of the registry.
fn agreement(name: &str, entry: Node) -> String {
    if let Some(value) = entry.attribute("value") {
        let suffix = entry.attribute("type").unwrap_or_default();
        return format!("_Static_assert({name} == {value}, \"\");\n#define {name} {value}{suffix}\n");
    }
    let parts: Vec<_> = entry.children().filter(|part| matches!(part.tag_name().name(), "proto" | "param")).collect();
    let parameters: Vec<_> = parts[1..].iter().copied().map(text_of).collect();
    let parameters = if parameters.is_empty() { "void".into() } else { parameters.join(", ") };
    let pointer_type = format!("PFN{}PROC", name.to_uppercase());
    let holder = if HEADER.contains(&pointer_type) { pointer_type } else { "void *".into() };
    format!("{holder} address_of_{name} = {name};\n{}({parameters});\n", text_of(parts[0]))
}

#[test]
fn the_header_agrees_with_the_registry() {
    let registry = Document::parse(std::str::from_utf8(khronos_api::GL_XML).unwrap()).unwrap();
    let is_desktop = |node: &Node| node.attribute("api").is_none_or(|api| api == "gl");
    let offered: BTreeSet<_> = (registry.descendants().filter(is_offered).flat_map(|feature| feature.children()))
        .filter(is_desktop)
        .flat_map(|group| group.children().filter_map(|member| member.attribute("name")))
        .collect();
    let mut source = format!(
        "#define GL_GLEXT_PROTOTYPES\n{HEADER}\
         _Static_assert(GL_ALIASED_POINT_SIZE_GRANULARITY == {GL_ALIASED_POINT_SIZE_GRANULARITY}, \"\");\n"
    );
    let mut functions = 0;
    for entry in registry.descendants().filter(is_desktop) {
        let prototype = entry.children().find(|part| part.has_tag_name("proto"));
        let name = match prototype {
            Some(prototype) => prototype.last_element_child().and_then(|name| name.text()),
            None => entry.attribute("value").and(entry.attribute("name")),
        };
        match name {
            Some(name) if offered.contains(name) => {
                source += &agreement(name, entry);
                functions += usize::from(prototype.is_some());
            }
            _ => {}
        }
    }
    assert_eq!(HEADER.lines().filter(|line| line.starts_with("GLAPI") && !line.contains("pointgl")).count(), functions);

    let mut command = Command::new("cc");
    let mut compiler = command.args(["-xc", "-fsyntax-only", "-Werror", "-"]).stdin(Stdio::piped()).spawn().unwrap();
    compiler.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    assert!(compiler.wait().unwrap().success());
}
