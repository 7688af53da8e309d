#!/usr/bin/env python3
"""generate.py OUTPUT: writes a random call of every function in include/GL/gl.h, by the rules in RULE_FILES."""

import re
import sys
from pathlib import Path

HERE = Path(__file__).parent
HEADER = (HERE / "../../include/GL/gl.h").read_text()
RULE_FILES = ["programmable.txt", "arguments.txt"]
MOST_FORMS = 16
FORMATS = {"GLenum": "%#x", "GLbitfield": "%#x", "GLuint": "%u", "GLfloat": "%.9g", "GLdouble": "%.17g"}
CONVERSIONS = {"GLenum": "maybe_wrong", "GLfloat": "", "GLdouble": "", "GLsync": "", "GLDEBUGPROC": ""}

Rule = tuple[str, str, str]
Parameter = tuple[str, str]


def choices(names: str) -> str:
    return "ONE_OF(" + ", ".join(name if name.isdigit() else f"GL_{name}" for name in names.split()) + ")"


def read_rules() -> tuple[list[str], list[Rule]]:
    """The named sets of enums as C functions, and the rules."""
    sets, rules = [], []
    text = "".join((HERE / name).read_text() for name in RULE_FILES)
    for line in re.sub(r"\n +", " ", text).splitlines():
        if line and not line.startswith("#"):
            first, second, rest = line.split(None, 2)
            if second == "=":
                sets.append(f"static GLenum {first}(void) {{ return {choices(rest)}; }}")
            else:
                rules.append((first, second, re.sub(r"\{(.*?)\}", lambda found: choices(found[1]), rest)))
    return sets, rules


def value_count(stem: str) -> int:
    """The digit in a function's name, or the size of the matrix that it takes."""
    if matrix := re.search(r"Matrix(\d)(?:x(\d))?", stem):
        return int(matrix[1]) * int(matrix[2] or matrix[1])
    return int((re.findall(r"\d", stem) or ["1"])[0])


def argument(stem: str, parameter: Parameter, count: str, rules: list[Rule]) -> str:
    kind, name = parameter
    scalar = kind.replace("const", "").strip(" *")
    for functions, parameters, rule in rules:
        if re.fullmatch(functions, stem) and (re.fullmatch(parameters, name) or re.fullmatch(parameters, kind)):
            rule = rule.replace("$T", f"TYPE_OF({scalar})").replace("$N", str(value_count(stem)))
            rule = rule.replace("$COUNT", count)
            conversion = "" if "*" in kind else CONVERSIONS.get(kind.removesuffix("ARB"), "saturated")
            return f"{kind} {name} = {conversion}({rule});"
    sys.exit(f"there is no rule for {name} of gl{stem}")


def shown(parameter: Parameter) -> tuple[str, str]:
    kind, name = parameter
    if "*" in kind:
        return "%p", f"(const void *){name}"
    return (FORMATS[kind], name) if kind in FORMATS else ("%lld", f"(long long){name}")


def watched(result: str, name: str, parameters: list[Parameter]) -> str:
    """A wrapper that takes the function's place in the code that follows."""
    declared = ", ".join(" ".join(each) for each in parameters) or "void"
    formats = ", ".join(shown(each)[0] for each in parameters)
    logged = "".join(", " + shown(each)[1] for each in parameters)
    keep, give = ("", "") if result == "void" else (f"{result} result = ", " return result;")
    call = f"{keep}{name}({', '.join(each for _, each in parameters)});"
    return (
        f"static {result} watched_{name}({declared}) {{\n"
        f'    BEFORE_CALL("{name}({formats});\\n"{logged}); {call} after_call("{name}");{give}\n}}\n'
        f"#define {name} watched_{name}"
    )


def main() -> None:
    sets, rules = read_rules()
    enums = re.findall(r"^#define (GL_\w+) 0x\w{1,8}$", HEADER, re.MULTILINE)
    listed_enums = f"static const GLenum ALL[] = {{{', '.join(enums)}}};"
    code = [f"static GLenum any_enum(void) {{ {listed_enums} return ALL[below({len(enums)})]; }}", *sets]
    families: dict[str, list[str]] = {}
    for result, name, listed in re.findall(r"^GLAPI (.*?) ?GLAPIENTRY (gl[A-Z]\w*)\((.*)\);", HEADER, re.MULTILINE):
        parameters = re.findall(r" ?([^,]+?) ?\b(\w+)(?:,|$)", listed)
        stem = re.sub(r"^gl|(ARB|ATI|EXT|NV)$", "", name)
        code += [watched(result, name, parameters), f"static void random_{name}(void) {{"]
        count = ""
        for each in parameters:
            code.append(f"    {argument(stem, each, count, rules)}")
            count = each[1] if each[0] == "GLsizei" else count
        code += [f"    {name}({', '.join(each for _, each in parameters)});\n}}"]
        families.setdefault(re.sub(r"\d(u?[bsi]|f|d)v?$", "", stem), []).append(f"random_{name}")
    code.append(f"const int FUNCTION_COUNT = {sum(map(len, families.values()))};")
    groups = [forms[at : at + MOST_FORMS] for forms in families.values() for at in range(0, len(forms), MOST_FORMS)]
    code.append("/* The forms of one call, such as glColor's, share their chances. */")
    code.append("static void random_call(void) {\n    switch (below(" + str(len(groups)) + ")) {")
    code += [f"    case {index}: ANY_OF({', '.join(forms)}); break;" for index, forms in enumerate(groups)]
    Path(sys.argv[1]).write_text("\n".join(code) + "\n    }\n}\n")


if __name__ == "__main__":
    main()
