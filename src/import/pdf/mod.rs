//! A PDF as text with LaTeX.
//!
//! A PDF holds no words, formulas or tables, only glyphs and lines at places ([`ink`]). From these, [`formula`] builds
//! fractions, roots and powers, [`layout`] finds the columns, lines and tables of a page, [`heads`] drops what stands
//! on every page, and [`flow`] writes the rest. Whatever is guessed on the way carries a doubt.

mod flow;
mod formula;
mod heads;
mod ink;
mod layout;
mod refusal;
#[cfg(test)]
mod tests;
mod wrapping;

use std::panic::{AssertUnwindSafe, catch_unwind};

use hayro_font::kurbo::Rect;
use hayro_syntax::Pdf;

use super::{Document, Format, Progress};
use crate::base::Fallible;
use ink::{Glyph, Ink, Painter, UNKNOWN};
use layout::{Block, Sheet};
use refusal::Limit;

/// Programs that put recognised text in place of a scan's picture, by a part of their names in the file's properties.
const RECOGNISERS: [&str; 5] = ["ClearScan", "Paper Capture", "FineReader", "OmniPage", "OCR"];
/// A page is only a picture if pictures cover this share of it, and it has fewer glyphs than this: a stamp or a head.
const PICTURE_PAGES: [(f64, usize); 2] = [(0.25, 20), (0.6, 150)];
/// Curves on a page whose text may have been turned into outlines.
const MANY_CURVES: usize = 200;

/// How far the text of a page can be trusted.
#[derive(Clone, Copy, PartialEq)]
enum Legibility {
    Clear,
    /// Its text comes from character recognition.
    Recognised,
    /// It is a picture, or its fonts do not say what their characters are.
    Illegible,
    /// Its instructions are damaged, or too many.
    Damaged,
}

struct Page {
    blocks: Vec<Block>,
    legibility: Legibility,
}

/// Other bytes may come before the header, as they do in some downloads.
pub fn is_one(extension: &str, bytes: &[u8]) -> bool {
    let start = &bytes[..bytes.len().min(1024)];
    bytes.starts_with(b"%PDF-") || extension == "pdf" && start.windows(5).any(|header| header == b"%PDF-")
}

pub fn read(name: &str, bytes: &[u8], progress: Progress) -> Fallible<Document> {
    ink::require_small_indexes(bytes).map_err(Limit::refusal)?;
    let file = catch_unwind(|| Pdf::new(bytes.to_vec())).map_err(|_| refusal::damaged())?.map_err(refusal::unopened)?;
    let count = file.pages().len();
    Limit::Pages.require(count).map_err(Limit::refusal)?;
    let usual = if is_from_recogniser(&file) { Legibility::Recognised } else { Legibility::Clear };
    let mut painter = Painter::default();
    let (mut sheets, mut legibilities) = (Vec::new(), Vec::new());
    for page in file.pages().iter() {
        let (sheet, legibility) =
            match catch_unwind(AssertUnwindSafe(|| painter.paint(page).map(|ink| lay_out(&ink, usual)))) {
                Ok(Ok(Some(read))) => read,
                Ok(Ok(None) | Err(Limit::Marks)) | Err(_) => (Sheet::default(), Legibility::Damaged),
                Ok(Err(limit)) => return Err(limit.refusal()),
            };
        sheets.push(sheet);
        legibilities.push(legibility);
        progress(sheets.len(), count);
    }
    let is_blank = sheets.iter().flat_map(|sheet| &sheet.columns).all(Vec::is_empty);
    if is_blank && legibilities.iter().all(|&legibility| legibility == Legibility::Damaged) {
        return Err(refusal::damaged());
    }
    heads::remove(&mut sheets);
    let page = |(sheet, legibility): (Sheet, _)| Page { blocks: sheet.into_blocks(), legibility };
    let mut pages: Vec<Page> = sheets.into_iter().zip(legibilities).map(page).collect();
    Ok(flow::write(&mut pages)?.finish(name, Format::Pdf))
}

fn is_from_recogniser(file: &Pdf) -> bool {
    let names = [&file.metadata().producer, &file.metadata().creator].into_iter().flatten();
    // Without its zeros, a name in UTF-16 is as in ASCII.
    let mut names = names.map(|name| String::from_utf8_lossy(name).replace('\0', ""));
    names.any(|name| RECOGNISERS.iter().any(|known| name.contains(known)))
}

/// `None` if there is too much on the page.
fn lay_out(ink: &Ink, usual: Legibility) -> Option<(Sheet, Legibility)> {
    let count = |is_counted: fn(&Glyph) -> bool| ink.glyphs.iter().filter(|glyph| is_counted(glyph)).count();
    let legibility = match () {
        () if ink.is_incomplete => Legibility::Damaged,
        () if 3 * count(|glyph| glyph.character == UNKNOWN) > ink.glyphs.len() => Legibility::Illegible,
        () if 2 * count(|glyph| glyph.is_hidden) > ink.glyphs.len() => Legibility::Recognised,
        () if is_picture(ink) => Legibility::Illegible,
        () => usual,
    };
    let is_bare = ink.glyphs.is_empty() && legibility == Legibility::Illegible;
    Some((if is_bare { Sheet::default() } else { layout::sheet(ink)? }, legibility))
}

fn is_picture(ink: &Ink) -> bool {
    let covered = ink.pictures.iter().map(Rect::area).sum::<f64>() / ink.page.area();
    let is_outlined = ink.curves.len() > MANY_CURVES && ink.curves.len() > 5 * ink.glyphs.len();
    is_outlined || PICTURE_PAGES.iter().any(|&(share, glyphs)| covered > share && ink.glyphs.len() < glyphs)
}
