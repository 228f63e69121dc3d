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

use std::panic::{AssertUnwindSafe, catch_unwind};

use hayro_font::kurbo::Rect;
use hayro_syntax::Pdf;

use super::{Document, Format, Progress};
use crate::base::Fallible;
use ink::{Ink, Painter};
use layout::Block;
use refusal::Limit;

/// Programs that put recognised text in place of a scan's picture, as their names begin in the file's properties.
const RECOGNISERS: [&str; 5] = ["ClearScan", "Paper Capture", "FineReader", "OmniPage", "OCR"];
/// The share of a page that pictures cover if they may be the page.
const LARGE_PICTURE: f64 = 0.25;
/// Curves on a page whose text may have been turned into outlines.
const MANY_CURVES: usize = 200;

#[derive(Default)]
struct Page {
    height: f64,
    blocks: Vec<Block>,
    has_large_picture: bool,
    /// Its text comes from character recognition.
    is_recognised: bool,
    /// Some or all of it could not be read.
    is_incomplete: bool,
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
    let is_recognised = is_from_recogniser(&file);
    let mut painter = Painter::default();
    let mut pages = Vec::with_capacity(count);
    for page in file.pages().iter() {
        let read = catch_unwind(AssertUnwindSafe(|| painter.paint(page).map(|ink| Page::of(&ink, is_recognised))));
        pages.push(match read {
            Ok(Ok(page)) => page,
            Ok(Err(Limit::Marks)) | Err(_) => Page { is_incomplete: true, ..Page::default() },
            Ok(Err(limit)) => return Err(limit.refusal()),
        });
        progress(pages.len(), count);
    }
    if pages.iter().all(|page| page.is_incomplete && page.blocks.is_empty()) {
        return Err(refusal::damaged());
    }
    heads::remove(&mut pages);
    Ok(flow::write(&pages)?.finish(name, Format::Pdf))
}

fn is_from_recogniser(file: &Pdf) -> bool {
    let names = [&file.metadata().producer, &file.metadata().creator].into_iter().flatten();
    // Without its zeros, a name in UTF-16 is as in ASCII.
    let mut names = names.map(|name| String::from_utf8_lossy(name).replace('\0', ""));
    names.any(|name| RECOGNISERS.iter().any(|known| name.contains(known)))
}

impl Page {
    fn of(ink: &Ink, is_from_recogniser: bool) -> Self {
        let blocks = layout::blocks(ink);
        let covered = ink.pictures.iter().map(Rect::area).sum::<f64>() / ink.page.area();
        let hidden = ink.glyphs.iter().filter(|glyph| glyph.is_hidden).count();
        Self {
            height: ink.page.height(),
            has_large_picture: covered > LARGE_PICTURE || ink.curves.len() > MANY_CURVES,
            is_recognised: is_from_recogniser || 2 * hidden > ink.glyphs.len(),
            is_incomplete: ink.is_incomplete || blocks.is_none(),
            blocks: blocks.unwrap_or_default(),
        }
    }
}
