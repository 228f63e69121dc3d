//! Running heads, footers and page numbers.
//!
//! They are the outermost lines of a page, and come back at the same height on other pages with only their numbers
//! changed. Left in, they would cut a sentence or a table that goes on over the page.

use rustc_hash::FxHashMap;

use super::Page;
use super::layout::{Block, Line};

/// The share of a page's height, at its top and at its bottom, in which they stand.
const MARGIN: f64 = 0.14;

pub fn remove(pages: &mut [Page]) {
    let mut heights: FxHashMap<String, Vec<f64>> = FxHashMap::default();
    for page in &*pages {
        for (line, wording) in page.blocks.iter().filter_map(|block| in_margin(block, page.height)) {
            heights.entry(wording).or_default().push(line.baseline);
        }
    }
    heights.values_mut().for_each(|heights| heights.sort_by(f64::total_cmp));
    let needed = if pages.len() <= 4 { 2 } else { 3 };
    for page in pages {
        let is_running = |block: &Block| {
            in_margin(block, page.height).is_some_and(|(line, wording)| {
                let below = |height: f64| heights[&wording].partition_point(|&other| other < height);
                below(line.baseline + 2.0) - below(line.baseline - 2.0) >= needed
            })
        };
        page.blocks = std::mem::take(&mut page.blocks).into_iter().filter(|block| !is_running(block)).collect();
    }
}

/// A line that may be a running head, and its words without their numbers.
fn in_margin(block: &Block, height: f64) -> Option<(&Line, String)> {
    let Block::Line(line) = block else { return None };
    if (MARGIN..1.0 - MARGIN).contains(&(line.baseline / height)) {
        return None;
    }
    let mut wording = line.text();
    // Readings and equations differ only in their numbers too.
    let has_words = wording.chars().filter(|c| c.is_alphabetic()).count() >= 3;
    let is_page_number = wording.chars().filter(char::is_ascii_digit).count() <= 6 && !wording.contains(['.', ',']);
    if wording.contains(['=', '≈']) || !has_words && !is_page_number {
        return None;
    }
    wording.retain(|c| !c.is_ascii_digit() && !c.is_whitespace() && !"ivxIVX".contains(c));
    Some((line, wording))
}
