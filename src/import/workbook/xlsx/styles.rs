//! The number formats and fonts of an .xlsx, and text in several fonts.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::base::Fallible;
use crate::import::Script;
use crate::import::package::Package;
use crate::import::symbols::SymbolFont;
use crate::import::workbook::shown::NumberFormat;
use crate::import::workbook::{Cell, Font, Style};
use crate::import::xml::Element;

pub fn styles(package: &mut Package, part: &str, is_1904: bool) -> Fallible<Vec<Style>> {
    let (mut codes, mut fonts, mut listed) = (FxHashMap::default(), Vec::new(), Vec::new());
    package.each(part, &["numFmts", "fonts", "cellXfs"], |list| {
        for entry in &list.children {
            let id: u32 = entry.number("numFmtId").unwrap_or(0);
            match list.name() {
                "numFmts" => codes.extend(entry.attribute("formatCode").map(|code| (id, code))),
                "fonts" => fonts.push(font(entry)),
                _ => listed.push((id, entry.number::<usize>("fontId").unwrap_or(0))),
            }
        }
    })?;
    let mut formats = FxHashMap::default();
    let new = |id| Arc::new(NumberFormat::new(id, codes.get(&id).map(String::as_str), is_1904));
    let style = |(id, font): (u32, usize)| Style {
        format: formats.entry(id).or_insert_with(|| new(id)).clone(),
        font: fonts.get(font).copied().unwrap_or_default(),
    };
    Ok(listed.into_iter().map(style).collect())
}

fn font(settings: &Element) -> Font {
    Font {
        script: Script::named(&settings.value("vertAlign").unwrap_or_default()),
        symbols: settings.value("rFont").or(settings.value("name")).and_then(|name| SymbolFont::named(&name)),
        is_struck: settings.switch("strike") == Some(true),
    }
}

/// A text in pieces, each with its font unless it has that of its cell.
pub type Pieces = Vec<(String, Option<Font>)>;

/// Its phonetic guides are left out.
pub fn pieces(string: &Element) -> Pieces {
    let piece = |element: &Element| match element.name() {
        "t" => Some((unescaped(&element.text), None)),
        "r" => Some((unescaped(&element.child("t")?.text), element.child("rPr").map(font))),
        _ => None,
    };
    string.children.iter().filter_map(piece).collect()
}

pub fn text_cell(pieces: &Pieces, style: &Style) -> Cell {
    Cell::of_text(pieces.iter().map(|(text, font)| (text.clone(), font.unwrap_or(style.font))).collect())
}

/// Excel spells out the carriage return before a line end.
pub fn unescaped(text: &str) -> String {
    text.replace("_x000D_", "").replace("_x000d_", "")
}
