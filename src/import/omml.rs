//! Word's equations (OMML, ECMA-376 part 1, 22.1) as LaTeX.

use super::docx::{OBJECT, is_hidden};
use super::xml::Element;

pub fn write(element: &Element, out: &mut String) {
    let part = |name: &str, out: &mut String| element.child(name).into_iter().for_each(|child| children(child, out));
    let braced = |lead: &str, name: &str, out: &mut String| {
        out.extend([lead, "{"]);
        part(name, out);
        out.push('}');
    };
    match &*element.name {
        "r" => run(element, out),
        "f" if element.setting("type") == Some("noBar") => out.push(OBJECT),
        "f" if element.setting("type") == Some("lin") => {
            for (lead, name) in [("", "num"), ("/", "den")] {
                let mut operand = String::new();
                part(name, &mut operand);
                let is_compound =
                    operand.contains(['+', '-', '−', '/', '×']) && operand.contains(|c: char| c.is_ascii_digit());
                out.extend(if is_compound { [lead, "(", &operand, ")"] } else { [lead, "", &operand, ""] });
            }
        }
        "f" => {
            braced("\\frac", "num", out);
            braced("", "den", out);
        }
        "rad" => {
            let mut degree = String::new();
            part("deg", &mut degree);
            let is_square = degree.trim().is_empty() || element.is_on("degHide");
            braced(&if is_square { "\\sqrt".into() } else { format!("\\sqrt[{degree}]") }, "e", out);
        }
        "sSup" | "sSub" | "sSubSup" | "nary" => {
            let is_sum = &*element.name == "nary";
            // Braces keep a sum in the base together.
            let mut base = String::new();
            part("e", &mut base);
            match is_sum {
                true => out.push_str(element.setting("chr").filter(|c| !c.is_ascii()).unwrap_or("∫")),
                false if base.contains(['+', '-', '−', '/', '×']) && !base.ends_with(')') => {
                    out.extend(["{", &base, "}"])
                }
                false => out.push_str(&base),
            }
            for (mark, name) in [("_", "sub"), ("^", "sup")] {
                if element.child(name).is_some_and(|script| script.has(&|inner| &*inner.name == "t")) {
                    braced(mark, name, out);
                }
            }
            out.push_str(if is_sum { &base } else { "" });
        }
        "d" => delimited(element, out),
        "func" => {
            part("fName", out);
            out.push('(');
            part("e", out);
            out.push(')');
        }
        "limUpp" if element.has(&|inner| matches!(&*inner.value, "‾" | "¯")) => braced("\\bar", "e", out),
        "bar" => braced("\\bar", "e", out),
        "acc" => {
            let is_bar = matches!(element.setting("chr"), Some("\u{304}" | "\u{305}" | "¯" | "‾"));
            braced(if is_bar { "\\bar" } else { "\\hat" }, "e", out);
        }
        "eqArr" | "m" => {
            for row in element.children.iter().filter(|child| matches!(&*child.name, "e" | "mr")) {
                children(row, out);
                out.push_str(" \\\\ ");
            }
        }
        "e" => {
            children(element, out);
            out.push('&');
        }
        "box" | "borderBox" | "groupChr" | "limUpp" | "limLow" => part("e", out),
        "sPre" | "object" | "drawing" | "pict" => out.push(OBJECT),
        "del" | "moveFrom" | "phant" => {}
        name if name.ends_with("Pr") => {}
        _ => children(element, out),
    }
}

fn children(element: &Element, out: &mut String) {
    element.children.iter().for_each(|child| write(child, out));
}

fn delimited(element: &Element, out: &mut String) {
    let bracket = |name, usual| match element.setting(name).unwrap_or(usual) {
        "{" => "\\{",
        "}" => "\\}",
        "\0" => usual,
        other => other,
    };
    let (open, close) = (bracket("begChr", "("), bracket("endChr", ")"));
    // A brace on the left alone gathers equations.
    out.push_str(if close.is_empty() && open == "\\{" { "" } else { open });
    for (index, inner) in element.children.iter().filter(|child| &*child.name == "e").enumerate() {
        out.push_str(if index > 0 { bracket("sepChr", "|") } else { "" });
        children(inner, out);
    }
    out.push_str(close);
}

fn run(element: &Element, out: &mut String) {
    if is_hidden(element) {
        return;
    }
    let texts = element.children.iter().filter(|child| &*child.name == "t");
    let text: String = texts.map(|text| text.value.replace('{', "\\{").replace('}', "\\}").replace('$', "")).collect();
    let is_upright = element.is_on("nor") || matches!(element.setting("sty"), Some("p" | "b"));
    match is_upright && text.contains(char::is_alphabetic) {
        true => out.extend(["\\mathrm{", &text, "}"]),
        false => out.push_str(&text),
    }
}
