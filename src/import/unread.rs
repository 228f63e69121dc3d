//! Equation objects and pictures, whose arithmetic stays unchecked.

use super::{Dialect, lines};
use crate::base::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Object {
    /// An equation object or an EQ field that is damaged, or of a kind that is not read.
    Equation,
    /// What an export to text leaves of such an equation.
    Debris,
    /// It may show an equation, or something else.
    Picture,
    /// A page of a PDF that is only a picture.
    Page,
    /// A formula of a workbook that has no stored result.
    Uncalculated,
}

impl Object {
    /// That of the warning about such objects.
    pub fn code(self) -> &'static str {
        match self {
            Self::Equation => "equation_objects",
            Self::Debris => "equation_debris",
            Self::Picture => "pictures",
            Self::Page => "picture_pages",
            Self::Uncalculated => "uncalculated",
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Unread {
    pub object: Object,
    /// Nothing in it is read.
    pub span: Span,
}

/// In a text file.
pub fn find(text: &str, dialect: Dialect) -> Vec<Unread> {
    let mut found: Vec<Unread> = Vec::new();
    let mut in_debris = false;
    for (at, line) in lines(text).filter(|line| dialect != Dialect::Tex || !line.1.trim_start().starts_with('%')) {
        let (span, word) = (Span::new(at, at + line.len()), line.trim());
        let is_file =
            |endings: &[&str]| !word.contains([' ', '(', '{']) && endings.iter().any(|end| word.ends_with(end));
        let is_object = word.starts_with("oleObject") && is_file(&[".bin"]);
        // The characters of an equation follow its name, scrambled over short lines.
        let is_scrap =
            word.chars().count() < 24 && !word.split_once('=').is_some_and(|(a, b)| a.len() > 2 && b.len() > 2);
        match found.last_mut() {
            Some(last) if in_debris && !is_object && is_scrap => last.span = last.span.to(span),
            _ if is_object || is_file(&[".wmf", ".emf"]) => {
                found.push(Unread { object: Object::Debris, span });
                in_debris = true;
            }
            _ => {
                in_debris = false;
                found.extend(marks(at, line));
            }
        }
    }
    found
}

/// Their spans are empty, as the line around them is read.
fn marks(at: usize, line: &str) -> Vec<Unread> {
    let mut found = Vec::new();
    if !line.contains(['!', '<', '\\', 'E', '[', '\u{fffc}']) {
        return found;
    }
    for mark in ["EMBED Equation", "[公式]", "![", "<img", "\\includegraphics", "[图片]", "\u{fffc}"] {
        for (start, _) in line.match_indices(mark) {
            let rest = &line[start..line.floor_char_boundary(start + 200)];
            let name = rest.split([')', '>', '}']).next().unwrap_or_default();
            let object = match mark {
                "EMBED Equation" | "[公式]" => Object::Debris,
                _ if name.contains(".wmf") => Object::Debris,
                _ => Object::Picture,
            };
            found.push(Unread { object, span: Span::new(at + start, at + start) });
        }
    }
    found.sort_by_key(|unread| unread.span);
    found
}
