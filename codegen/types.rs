//! The registry's C declarations, spelled in Rust.

use super::registry::{Function, Parameter};

impl Parameter {
    pub fn identifier(&self) -> String {
        match self.name.as_str() {
            name @ ("type" | "ref" | "in" | "box") => format!("r#{name}"),
            name => name.into(),
        }
    }
}

impl Function {
    pub fn each_parameter(&self, spell: impl Fn(&Parameter) -> String) -> String {
        self.parameters.iter().map(spell).collect::<Vec<_>>().join(", ")
    }

    /// What follows the name, as in `(list: GLuint) -> GLboolean`.
    pub fn rust_signature(&self) -> String {
        let declared = self.each_parameter(|each| format!("{}: {}", each.identifier(), rust_type(&each.c_type)));
        match self.returns.as_str() {
            "void" => format!("({declared})"),
            c_type => format!("({declared}) -> {}", rust_type(c_type)),
        }
    }

    /// Like `rust_signature`, in types that need no declaration and are passed as the true ones are.
    pub fn machine_signature(&self) -> String {
        let declared = self.each_parameter(|each| format!("_: {}", machine_type(&each.c_type)));
        format!("({declared}) -> {}", machine_type(&self.returns))
    }

    /// How many words its arguments take on i386.
    pub fn argument_words(&self) -> usize {
        self.parameters.iter().map(|each| if machine_type(&each.c_type).ends_with("64") { 2 } else { 1 }).sum()
    }

    /// Whether C sees one type in both, `GLclampf`, `GLhandleARB` and the like being mere synonyms.
    pub fn has_prototype_of(&self, other: &Self) -> bool {
        let types = |function: &Self| {
            let listed = function.each_parameter(|each| rust_type(&each.c_type)) + &rust_type(&function.returns);
            let synonyms = [
                ("clampf", "float"),
                ("clampd", "double"),
                ("handle", "uint"),
                ("ARB", ""),
                ("EXT", ""),
                ("KHR", ""),
                ("*mut *const", "*const *const"),
            ];
            synonyms.iter().fold(listed, |listed, (synonym, plain)| listed.replace(synonym, plain))
        };
        types(self) == types(other)
    }
}

fn machine_type(c_type: &str) -> &'static str {
    match c_type.trim_start_matches("const ") {
        "GLfloat" | "GLclampf" => "f32",
        "GLdouble" | "GLclampd" => "f64",
        "GLint64" | "GLint64EXT" | "GLuint64" | "GLuint64EXT" => "u64",
        _ => "usize",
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
