//! Delimited text as a sheet.

use super::sheet::{Sheet, is_header};
use crate::base::Fallible;
use crate::syntax::delimited;

/// Lines above the header that are looked through.
const TITLE_LINES: usize = 200;

/// `None` if no separator gives the text a header.
pub fn sheet(text: &str) -> Fallible<Option<Sheet>> {
    let heads = |separator: &char| {
        let cells = |line: &str| line.split(*separator).map(|cell| cell.replace('"', "")).collect::<Vec<_>>();
        text.lines().take(TITLE_LINES).any(|line| line.len() < 1 << 16 && is_header(&cells(line)))
    };
    let Some(separator) = [',', ';', '\t', '|'].into_iter().find(heads) else { return Ok(None) };
    let rows = delimited::rows(text, separator)?;
    Ok(Some(Sheet { rows, is_parted_by_commas: separator == ',', ..Sheet::default() }))
}
