//! Running heads, footers and page numbers.
//!
//! They are the outermost lines of a page, and come back at the same height on other pages with only their numbers
//! changed. Left in, they would cut a sentence or a table that goes on over the page.

use rustc_hash::FxHashMap;

use super::layout::{Block, Line, Sheet};

/// The share of a page's height, at its top and at its bottom, in which they stand.
const MARGIN: f64 = 0.14;
/// By how many points their height may differ from page to page.
const DRIFT: f64 = 2.0;

/// For each wording, the heights at which it stands in a margin, in order.
struct Heads {
    heights: FxHashMap<String, Vec<f64>>,
    /// On how many pages a head is found at least.
    needed: usize,
}

pub fn remove(sheets: &mut [Sheet]) {
    let mut heads = Heads { heights: FxHashMap::default(), needed: if sheets.len() <= 4 { 2 } else { 3 } };
    for sheet in &*sheets {
        for (line, wording) in sheet.columns.iter().flatten().filter_map(|block| candidate(block, sheet)) {
            heads.heights.entry(wording).or_default().push(line.baseline);
        }
    }
    heads.heights.values_mut().for_each(|heights| heights.sort_by(f64::total_cmp));
    for sheet in sheets {
        let body = sheet.columns.iter().flatten().filter(|block| !heads.has(block, sheet));
        let body = body.map(Block::frame).reduce(|a, b| a.union(b)).unwrap_or_default();
        let is_head =
            |block: &Block| !(body.y0..body.y1).contains(&block.frame().center().y) && heads.has(block, sheet);
        let mut heads = sheet.columns.iter().flatten().map(is_head).collect::<Vec<bool>>().into_iter();
        sheet.columns.iter_mut().for_each(|column| column.retain(|_| heads.next() == Some(false)));
    }
}

impl Heads {
    fn has(&self, block: &Block, sheet: &Sheet) -> bool {
        candidate(block, sheet).is_some_and(|(line, wording)| {
            let above = |height: f64| self.heights[&wording].partition_point(|&other| other < height);
            above(line.baseline + DRIFT) - above(line.baseline - DRIFT) >= self.needed
        })
    }
}

/// A line that may be a running head, and its words without their numbers.
fn candidate<'a>(block: &'a Block, sheet: &Sheet) -> Option<(&'a Line, String)> {
    let Block::Line(line) = block else { return None };
    let height = line.baseline / sheet.height;
    if (MARGIN..1.0 - MARGIN).contains(&height) {
        return None;
    }
    let mut wording = line.text();
    // Equations, readings and the headings of tables may differ only in their numbers too.
    let is_decimal = |three: &[u8]| three[0].is_ascii_digit() && b".,".contains(&three[1]) && three[2].is_ascii_digit();
    let decimals = wording.as_bytes().windows(3).filter(|three| is_decimal(three)).count();
    let has_words = wording.chars().filter(|c| c.is_alphabetic()).count() >= 3;
    let is_under_rule = sheet.rules.iter().any(|rule| (line.frame.y0 - line.size..line.frame.y0).contains(&rule.y0));
    let is_row = line.phrases.len() > 4 || line.phrases.len() > 1 && is_under_rule && height < MARGIN;
    if wording.contains(['=', '≈']) || is_row || decimals > if has_words { 2 } else { 0 } {
        return None;
    }
    // Roman page numbers go too.
    wording.retain(|c| !c.is_ascii_digit() && !c.is_whitespace() && !"ivxIVX".contains(c));
    Some((line, wording))
}
