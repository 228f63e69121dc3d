//! Word's equations (OMML, ECMA-376 part 1, 22.1) as LaTeX.

use super::{is_compound, large_operator, push_script, root, slashed};
use crate::import::OBJECT;
use crate::import::symbols::{SymbolFont, push_latex, shown_in, symbol_element};
use crate::import::xml::Element;

/// The children of an element, one after the other.
pub fn latex(element: &Element) -> String {
    element.shown_children().iter().map(piece).collect()
}

/// The argument of that name.
fn part(element: &Element, name: &str) -> String {
    element.child(name).map(latex).unwrap_or_default()
}

/// The child that holds the settings of a structure: `fPr` for `f`.
fn settings<'a>(element: &'a Element<'a>) -> Option<&'a Element<'a>> {
    element.children.first().filter(|child| child.name().ends_with("Pr"))
}

fn setting(element: &Element, name: &str) -> Option<String> {
    settings(element)?.value(name)
}

fn is_on(element: &Element, name: &str) -> bool {
    settings(element).and_then(|settings| settings.switch(name)) == Some(true)
}

fn piece(element: &Element) -> String {
    let main = || part(element, "e");
    // With a fraction or a root deleted as a tracked change, what is left in it stands by itself.
    let control = settings(element).and_then(|settings| settings.child("ctrlPr"));
    if control.is_some_and(|control| control.find("del").is_some()) {
        return latex(element);
    }
    match element.name() {
        "r" => run(element),
        "f" => match setting(element, "type").as_deref() {
            Some("noBar") => OBJECT.into(),
            Some("lin") => slashed(&part(element, "num"), &part(element, "den")),
            _ => format!("\\frac{{{}}}{{{}}}", part(element, "num"), part(element, "den")),
        },
        "rad" if is_on(element, "degHide") => root("", &main()),
        "rad" => root(&part(element, "deg"), &main()),
        "sSup" | "sSub" | "sSubSup" => scripted(element),
        "nary" => {
            let sign = setting(element, "chr").filter(|sign| !sign.is_ascii()).unwrap_or("∫".into());
            large_operator(&sign, &part(element, "sub"), &part(element, "sup"), &main())
        }
        "d" => delimited(element),
        "func" => format!("{}({})", part(element, "fName"), main()),
        "limUpp" if part(element, "lim").contains(['‾', '¯']) => format!("\\bar{{{}}}", main()),
        "bar" => format!("\\bar{{{}}}", main()),
        "acc" => match setting(element, "chr").as_deref() {
            Some("\u{304}" | "\u{305}" | "¯" | "‾") => format!("\\bar{{{}}}", main()),
            _ => format!("\\hat{{{}}}", main()),
        },
        "eqArr" => element.all("e").into_iter().map(|row| latex(row).replace("\\&", "&") + " \\\\ ").collect(),
        "m" => element.all("mr").into_iter().map(|row| matrix_row(row) + " \\\\ ").collect(),
        "box" | "borderBox" | "groupChr" | "limUpp" | "limLow" => main(),
        // A phantom shows its content unless it says otherwise.
        "phant" if settings(element).and_then(|settings| settings.switch("show")) == Some(false) => String::new(),
        "sPre" | "object" | "drawing" | "pict" => OBJECT.into(),
        "del" | "moveFrom" => String::new(),
        name if name.ends_with("Pr") => String::new(),
        _ => latex(element),
    }
}

fn matrix_row(row: &Element) -> String {
    row.all("e").into_iter().map(|cell| latex(cell) + "&").collect()
}

fn scripted(element: &Element) -> String {
    let base = part(element, "e");
    // Braces keep a sum in the base together.
    let mut latex = if is_compound(&base) && !base.ends_with(')') { format!("{{{base}}}") } else { base };
    push_script(&mut latex, '_', &part(element, "sub"));
    push_script(&mut latex, '^', &part(element, "sup"));
    latex
}

fn delimited(element: &Element) -> String {
    let bracket = |name, usual: &str| {
        let mut latex = String::new();
        setting(element, name).as_deref().unwrap_or(usual).chars().for_each(|c| push_latex(&mut latex, c));
        latex
    };
    let (open, close) = (bracket("begChr", "("), bracket("endChr", ")"));
    // A brace on the left alone gathers equations.
    let open = if close.is_empty() && open == "\\{" { "" } else { &open };
    let parts: Vec<String> = element.all("e").into_iter().map(latex).collect();
    format!("{open}{}{close}", parts.join(&bracket("sepChr", "|")))
}

/// How the text of a run is set.
#[derive(Clone, Copy, Default)]
struct Type {
    font: Option<SymbolFont>,
    is_upright: bool,
    is_hidden: bool,
    /// `^` or `_`, for text that is raised or lowered as in a paragraph.
    script: Option<char>,
}

fn run(element: &Element) -> String {
    let (mut text, mut style) = (String::new(), Type::default());
    run_content(element, &mut style, &mut text);
    if style.is_hidden {
        return String::new();
    }
    if style.is_upright && text.contains(char::is_alphabetic) {
        text = format!("\\mathrm{{{text}}}");
    }
    let Some(mark) = style.script else { return text };
    let mut latex = String::new();
    push_script(&mut latex, mark, &text);
    latex
}

/// A tracked change stands inside the run, round its settings and its text.
fn run_content(element: &Element, style: &mut Type, text: &mut String) {
    for child in &element.children {
        match child.name() {
            "rPr" => read_type(child, style),
            "t" => child.text.chars().for_each(|c| push_latex(text, shown_in(style.font, c))),
            "sym" => push_latex(text, symbol_element(child)),
            "noBreakHyphen" => text.push('-'),
            "br" | "cr" => text.push_str(" \\\\ "),
            "tab" => text.push_str("\\quad "),
            "object" | "drawing" | "pict" => text.push(OBJECT),
            "ins" | "moveTo" => run_content(child, style, text),
            _ => {}
        }
    }
}

fn read_type(settings: &Element, style: &mut Type) {
    let is_on = |name: &str| settings.switch(name) == Some(true);
    style.is_upright |= is_on("nor") || matches!(settings.value("sty").as_deref(), Some("p" | "b"));
    style.is_hidden |= ["vanish", "strike", "dstrike"].into_iter().any(is_on);
    let font = settings.child("rFonts").and_then(|fonts| fonts.attribute("ascii"));
    style.font = font.as_deref().and_then(SymbolFont::named).or(style.font);
    // Word heeds raised type only in the "normal text" of an equation.
    match settings.value("vertAlign").as_deref() {
        Some("superscript") if style.is_upright => style.script = Some('^'),
        Some("subscript") if style.is_upright => style.script = Some('_'),
        _ => {}
    }
}
