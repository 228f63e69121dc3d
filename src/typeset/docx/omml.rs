//! Mathematics as Word's own equations (OMML).

use crate::typeset::{Equation, Math, escape, put};

pub fn inline(math: &Math) -> String {
    format!("<m:oMath>{}</m:oMath>", render(math))
}

pub fn display(equation: &Equation) -> String {
    let lines = equation.lines();
    let content = match &lines[..] {
        [only] => render(only),
        // LibreOffice wants an operand before the operator that starts a line.
        _ => {
            let line = |(i, line)| {
                format!("<m:e>{}{}</m:e>", if i > 0 { upright("\u{2009}") } else { String::new() }, render(line))
            };
            format!("<m:eqArr>{}</m:eqArr>", lines.iter().enumerate().map(line).collect::<String>())
        }
    };
    format!("<m:oMathPara><m:oMath>{content}</m:oMath></m:oMathPara>")
}

fn run(text: &str) -> String {
    let font = r#"<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>"#;
    format!("<m:r>{font}<m:t>{}</m:t></m:r>", escape(text))
}

fn upright(text: &str) -> String {
    ordinary("", text)
}

/// Marked as ordinary text, which both Word and LibreOffice leave as it is.
fn ordinary(properties: &str, text: &str) -> String {
    let text = escape(text).replace('\n', " ");
    format!(r#"<m:r><m:rPr><m:nor/></m:rPr>{properties}<m:t xml:space="preserve">{text}</m:t></m:r>"#)
}

fn render(math: &Math) -> String {
    match math {
        // One run for a space and the unit after it, since LibreOffice widens the gap between runs.
        Math::Row(items) => {
            let is_text = |item: &Math| matches!(item, Math::Space | Math::Upright(_));
            let stretch = |items: &[Math]| match items {
                [only] => render(only),
                _ => upright(&items.iter().map(Math::plain).collect::<String>().replace('\u{a0}', "\u{2009}")),
            };
            items.chunk_by(|a, b| is_text(a) && is_text(b)).map(stretch).collect()
        }
        Math::Variable(word) if word.chars().count() > 2 => ordinary("<w:rPr><w:i/></w:rPr>", word),
        // A run for each letter, or LibreOffice takes a name such as `in` or `to` for one of its commands.
        Math::Variable(name) => name
            .chars()
            .map(|c| if c.is_alphanumeric() { run(&c.to_string()) } else { upright(&c.to_string()) })
            .collect(),
        Math::Upright(text) => upright(text),
        Math::Number(digits) => run(digits),
        Math::Operator('·') => run("⋅"),
        Math::Operator(sign) => run(&sign.to_string()),
        Math::Minus => run("−"),
        Math::Space => upright("\u{2009}"),
        Math::Fraction(above, below) => element("f", "", &[("num", above), ("den", below)]),
        Math::Root(inner) => element("rad", r#"<m:degHide m:val="1"/>"#, &[("deg", &Math::EMPTY), ("e", inner)]),
        Math::Scripts(parts) => match &**parts {
            [base, sub, sup] if sup.is_empty() => element("sSub", "", &[("e", base), ("sub", sub)]),
            [base, sub, sup] if sub.is_empty() => element("sSup", "", &[("e", base), ("sup", sup)]),
            [base, sub, sup] => element("sSubSup", "", &[("e", base), ("sub", sub), ("sup", sup)]),
        },
        Math::Fenced(open, inner, close) => {
            element("d", &format!(r#"<m:begChr m:val="{open}"/><m:endChr m:val="{close}"/>"#), &[("e", inner)])
        }
        Math::Bar(inner) => element("bar", r#"<m:pos m:val="top"/>"#, &[("e", inner)]),
        Math::Sum(parts) => {
            let [below, above, operand] = &**parts;
            let mut properties = r#"<m:chr m:val="∑"/><m:limLoc m:val="undOvr"/>"#.to_owned();
            for (name, _) in [("sub", below), ("sup", above)].iter().filter(|limit| limit.1.is_empty()) {
                put!(properties, r#"<m:{name}Hide m:val="1"/>"#);
            }
            element("nary", &properties, &[("sub", below), ("sup", above), ("e", operand)])
        }
    }
}

fn element(name: &str, properties: &str, children: &[(&str, &Math)]) -> String {
    let mut out = format!("<m:{name}>");
    if !properties.is_empty() {
        put!(out, "<m:{name}Pr>{properties}</m:{name}Pr>");
    }
    children.iter().for_each(|(name, child)| put!(out, "<m:{name}>{}</m:{name}>", render(child)));
    put!(out, "</m:{name}>");
    out
}
