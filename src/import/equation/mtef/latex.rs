//! The tree of an MTEF equation as LaTeX.

use super::{Character, Node, Template};
use crate::import::equation::{FUNCTIONS, large_operator, matrix, push_script, root, slashed};
use crate::import::symbols::{UNMAPPED, push_latex};

pub fn line(nodes: &[Node]) -> String {
    let mut latex = String::new();
    for run in nodes.chunk_by(|a, b| is_upright_letter(a) && is_upright_letter(b) || is_power(a) && is_power(b)) {
        match run {
            [first, ..] if is_upright_letter(first) => upright(run, &mut latex),
            // A power that was typed in several goes: the sign, and then the digit.
            [_, _, ..] => {
                push_script(&mut latex, '^', &run.iter().map(|node| slot(parts(node), 1)).collect::<String>())
            }
            _ => run.iter().for_each(|node| write(node, &mut latex)),
        }
    }
    latex
}

fn is_upright_letter(node: &Node) -> bool {
    matches!(node, Node::Character(c) if c.is_upright && c.shown.is_alphabetic() && c.embellishments.is_empty())
}

fn is_power(node: &Node) -> bool {
    let Node::Template(Template::Scripts, slots) = node else { return false };
    matches!(slots.first(), Some(Node::Line(index)) if index.is_empty())
}

fn parts(node: &Node) -> &[Node] {
    match node {
        Node::Line(parts) | Node::Template(_, parts) | Node::Pile(parts) | Node::Matrix { cells: parts, .. } => parts,
        Node::Character(_) | Node::Embellishment(_) => &[],
    }
}

fn signs(nodes: &[Node]) -> impl Iterator<Item = char> {
    nodes.iter().filter_map(|node| if let Node::Character(c) = node { Some(c.shown) } else { None })
}

fn slots(nodes: &[Node]) -> impl Iterator<Item = &Node> {
    nodes.iter().filter(|node| !matches!(node, Node::Character(_)))
}

fn slot(nodes: &[Node], index: usize) -> String {
    slots(nodes).nth(index).map(alone).unwrap_or_default()
}

fn alone(node: &Node) -> String {
    line(std::slice::from_ref(node))
}

fn upright(letters: &[Node], latex: &mut String) {
    let word: String = signs(letters).collect();
    // After a number, "min" is the minute.
    let is_function = FUNCTIONS.contains(&&*word) && word != "min";
    latex.extend(if is_function { ["\\", &word, " "] } else { ["\\mathrm{", &word, "}"] });
}

fn write(node: &Node, latex: &mut String) {
    let each = |nodes: &[Node]| nodes.iter().map(alone).collect::<Vec<_>>();
    match node {
        Node::Line(nodes) => latex.push_str(&line(nodes)),
        Node::Character(character) => embellished(character, latex),
        Node::Template(template, parts) => latex.push_str(&filled(*template, parts)),
        Node::Pile(lines) | Node::Matrix { columns: 1, cells: lines } => latex.push_str(&each(lines).join(" \\\\ ")),
        // One row sets equations side by side.
        Node::Matrix { columns, cells } if cells.len() == *columns => latex.push_str(&each(cells).join("\\quad ")),
        Node::Matrix { columns, cells } => latex.push_str(&matrix(&each(cells), *columns)),
        Node::Embellishment(_) => {}
    }
}

fn embellished(character: &Character, latex: &mut String) {
    let mut text = String::new();
    match character.shown {
        '\u{200b}' => {}
        '\t' => text.push_str("\\quad "),
        c => push_latex(&mut text, c),
    }
    // More than a few marks on one character are not an author's.
    for node in character.embellishments.iter().take(8) {
        let Node::Embellishment(kind) = node else { continue };
        text = match kind {
            2 => format!("\\dot{{{text}}}"),
            3 => format!("\\ddot{{{text}}}"),
            5 => text + "′",
            6 => text + "″",
            18 => text + "‴",
            8 => format!("\\tilde{{{text}}}"),
            9 => format!("\\hat{{{text}}}"),
            10 if text == "=" => "≠".to_owned(),
            11 | 14 => format!("\\vec{{{text}}}"),
            17 => format!("\\bar{{{text}}}"),
            29 => format!("\\underline{{{text}}}"),
            _ => format!("{text}{UNMAPPED}"),
        };
    }
    latex.push_str(&text);
}

fn filled(template: Template, parts: &[Node]) -> String {
    let slot = |index| slot(parts, index);
    match template {
        // A brace on the left alone gathers equations.
        Template::Fence(Some('{'), None) | Template::Fence(None, Some('}')) | Template::Decoration => slot(0),
        Template::Fence(left, right) => fenced(left, parts, right),
        Template::Interval => fenced(signs(parts).next(), parts, signs(parts).nth(1)),
        Template::Root => root(&slot(1), &slot(0)),
        Template::Fraction => format!("\\frac{{{}}}{{{}}}", slot(0), slot(1)),
        Template::Slash => slashed(&slot(0), &slot(1)),
        Template::Scripts => {
            let mut latex = String::new();
            push_script(&mut latex, '_', &slot(0));
            push_script(&mut latex, '^', &slot(1));
            latex
        }
        Template::Overbar => format!("\\bar{{{}}}", slot(0)),
        Template::Accent => format!("\\hat{{{}}}", slot(0)),
        Template::LargeOperator(usual) => {
            let sign = if usual == UNMAPPED {
                signs(parts).last().map_or_else(|| slot(3), String::from)
            } else {
                usual.into()
            };
            // The lower limit comes first in real files, though the descriptions have it second.
            large_operator(&sign, &slot(1), &slot(2), &slot(0))
        }
        Template::Limit => large_operator(&slot(0), &slot(1), &slot(2), ""),
        Template::Arrow => "\\rightarrow ".to_owned(),
        Template::Other => UNMAPPED.to_string(),
    }
}

fn fenced(left: Option<char>, parts: &[Node], right: Option<char>) -> String {
    let mut latex = String::new();
    left.into_iter().for_each(|c| push_latex(&mut latex, c));
    match slots(parts).next().map(innermost) {
        // Between brackets, lines above each other are a vector.
        Some(Node::Pile(cells)) if cells.len() > 1 => latex += &matrix(&cells.iter().map(alone).collect::<Vec<_>>(), 1),
        Some(Node::Matrix { columns, cells }) => {
            latex += &matrix(&cells.iter().map(alone).collect::<Vec<_>>(), *columns)
        }
        inside => latex.extend(inside.map(alone)),
    }
    right.into_iter().for_each(|c| push_latex(&mut latex, c));
    latex
}

/// What a line holds, if that is one thing.
fn innermost(node: &Node) -> &Node {
    match node {
        Node::Line(nodes) if nodes.len() == 1 => innermost(&nodes[0]),
        _ => node,
    }
}
