//! What the numbers of characters and templates stand for in MTEF.

use super::Template;
use crate::import::symbols::{SymbolFont, UNMAPPED};

/// MathType's code is Unicode, with spaces and further signs in the private area.
pub fn unicode(code: u16) -> char {
    match code {
        // The alignment mark and the space of no width.
        0xef00 | 0xef01 | 0xeb00 | 0xeb01 => '\u{200b}',
        0xef05 | 0xef06 | 0xeb05 | 0x09 => '\t',
        0xef02..=0xef0a | 0xeb02..=0xeb08 | 0xa0 => ' ',
        0xf000..=0xf0ff => SymbolFont::Symbol.character(code as u8).unwrap_or(UNMAPPED),
        ..0x20 | 0xe000..=0xf8ff => UNMAPPED,
        _ => char::from_u32(code.into()).unwrap_or(UNMAPPED),
    }
}

/// The brackets of the selectors 0 to 7, which both versions share.
fn fence(selector: u8, has_left: bool, has_right: bool) -> Template {
    let side = |brackets: &str, is_there: bool| brackets.chars().nth(selector.into()).filter(|_| is_there);
    Template::Fence(side("⟨({[|‖⌊⌈", has_left), side("⟩)}]|‖⌋⌉", has_right))
}

pub fn template_3(selector: u8, variation: u8) -> Template {
    match selector {
        0..=7 => fence(selector, variation != 2, variation != 1),
        8..=12 => Template::Interval,
        13 => Template::Root,
        14 => Template::Fraction,
        // Scripts that are meant to lead (44) look just like those that follow, and authors use them so.
        15 | 44 => Template::Scripts,
        16 | 27 | 28 => Template::Decoration,
        17 => Template::Overbar,
        18..=20 => Template::Arrow,
        21..=26 => Template::LargeOperator('∫'),
        29 | 30 => Template::LargeOperator('∑'),
        31 | 32 => Template::LargeOperator('∏'),
        33..=38 | 42 | 43 => Template::LargeOperator(UNMAPPED),
        39 => Template::Limit,
        41 => Template::Slash,
        46..=48 => Template::Accent,
        _ => Template::Other,
    }
}

pub fn template_5(selector: u8, variation: u8) -> Template {
    match selector {
        0..=7 => fence(selector, variation & 1 != 0, variation & 2 != 0),
        9 => Template::Interval,
        10 => Template::Root,
        11 if variation & 2 != 0 => Template::Slash,
        11 => Template::Fraction,
        12 | 24 | 25 | 37 => Template::Decoration,
        13 => Template::Overbar,
        14 => Template::Arrow,
        15 => Template::LargeOperator('∫'),
        16 => Template::LargeOperator('∑'),
        17 => Template::LargeOperator('∏'),
        18..=22 => Template::LargeOperator(UNMAPPED),
        23 => Template::Limit,
        27..=29 => Template::Scripts,
        31..=34 => Template::Accent,
        _ => Template::Other,
    }
}
