//! Reads a Khronos XML registry.

use roxmltree::{Document, Node};
use std::collections::BTreeMap;

pub struct Parameter {
    pub name: String,
    pub c_type: String,
}

pub struct Function {
    pub returns: String,
    pub parameters: Vec<Parameter>,
    pub alias_of: Option<String>,
}

pub struct Constant {
    pub value: i128,
    pub spelling: String,
}

pub struct Registry {
    pub constants: BTreeMap<String, Constant>,
    pub functions: BTreeMap<String, Function>,
    /// Each version and extension.
    pub features: BTreeMap<String, Feature>,
}

pub struct Feature {
    pub members: Vec<Member>,
    /// What it takes out of the core profile.
    pub removed: Vec<String>,
}

/// A function or constant that a feature brings, perhaps to only one API or profile.
pub struct Member {
    pub name: String,
    pub api: Option<String>,
    pub profile: Option<String>,
}

impl Feature {
    pub fn desktop_names(&self) -> impl Iterator<Item = &String> {
        self.members.iter().filter(|member| member.api.as_deref().is_none_or(|api| api == "gl")).map(|each| &each.name)
    }
}

impl Registry {
    pub fn parse(xml: &[u8]) -> Self {
        let text = std::str::from_utf8(xml).expect("the registry is UTF-8");
        let document = Document::parse(text).expect("the registry is XML");
        let root = document.root_element();
        let nested = |outer, inner| children(root, outer).flat_map(move |node| children(node, inner));
        Self {
            constants: nested("enums", "enum").filter(is_desktop).filter_map(constant).collect(),
            functions: nested("commands", "command").map(function).collect(),
            features: children(root, "feature").chain(nested("extensions", "extension")).map(feature).collect(),
        }
    }
}

fn children<'a>(node: Node<'a, 'a>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn is_desktop(node: &Node) -> bool {
    node.attribute("api").is_none_or(|api| !api.starts_with("gles") && !api.starts_with("glsc"))
}

fn name_of(node: Node) -> Option<String> {
    node.attribute("name").map(String::from)
}

fn constant(node: Node) -> Option<(String, Constant)> {
    let text = node.attribute("value")?;
    let value = text.strip_prefix("0x").map_or_else(|| text.parse(), |digits| i128::from_str_radix(digits, 16));
    let spelling = [text, node.attribute("type").unwrap_or_default()].concat();
    Some((name_of(node)?, Constant { value: value.ok()?, spelling }))
}

fn declaration(node: Node) -> Parameter {
    let (mut name, mut c_type) = (String::new(), String::new());
    for part in node.children() {
        let side = if part.has_tag_name("name") { &mut name } else { &mut c_type };
        side.push_str(part.text().unwrap_or_default());
    }
    Parameter { name, c_type: c_type.trim().into() }
}

fn function<'a>(node: Node<'a, 'a>) -> (String, Function) {
    let head = declaration(children(node, "proto").next().expect("a command has a prototype"));
    let parameters = children(node, "param").map(declaration).collect();
    (head.name, Function { returns: head.c_type, parameters, alias_of: children(node, "alias").find_map(name_of) })
}

fn feature<'a>(node: Node<'a, 'a>) -> (String, Feature) {
    let listed = |tag| {
        children(node, tag).flat_map(|group| {
            let restriction = move |attribute| group.attribute(attribute).map(String::from);
            let names = group.children().filter(|member| !member.has_tag_name("type")).filter_map(name_of);
            names.map(move |name| Member { name, api: restriction("api"), profile: restriction("profile") })
        })
    };
    let removed = listed("remove").map(|member| member.name).collect();
    (name_of(node).expect("a feature has a name"), Feature { members: listed("require").collect(), removed })
}
