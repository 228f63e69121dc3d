//! Word's tables.

use super::text;
use crate::typeset::table::{KEPT_AT_ENDS, KEPT_TOGETHER, Placed};
use crate::typeset::{Document, Rules, Table, put};

/// With `keeps_next`, its last row stays on the page of what follows.
pub fn render(document: &Document, table: &Table, keeps_next: bool) -> String {
    let grid = table.grid();
    let count = grid[0].len() + grid[1].len();
    if count == 0 {
        return String::new();
    }
    let whole = 20.0 * document.width * table.width.clamp(0.1, 1.0);
    let widths: Vec<usize> = table.shares(&grid).iter().map(|share| (share * whole) as usize).collect();
    let (style, body) = if table.rules == Rules::Grid { ("TableGrid", "TableText") } else { ("FormTable", "FormText") };
    let mut out = start(style, &widths, !grid[0].is_empty());
    for (r, row) in grid.iter().flatten().enumerate() {
        let is_header = r < grid[0].len();
        out.push_str("<w:tr><w:trPr><w:cantSplit/>");
        if table.row_height > 0.0 {
            put!(out, r#"<w:trHeight w:val="{:.0}"/>"#, 20.0 * table.row_height);
        }
        out.push_str(if is_header { "<w:tblHeader/></w:trPr>" } else { "</w:trPr>" });
        let is_near_an_end = r + 1 < grid[0].len() + KEPT_AT_ENDS || r + KEPT_AT_ENDS >= count;
        let is_kept = if r + 1 < count { is_near_an_end || grid[1].len() <= KEPT_TOGETHER } else { keeps_next };
        for placed in row {
            let align = ["left", "center", "right"][placed.align as usize];
            let properties = format!(r#"{}<w:jc w:val="{align}"/>"#, if is_kept { "<w:keepNext/>" } else { "" });
            let runs = if placed.is_continued { String::new() } else { text::line(document, &placed.cell.content) };
            let paragraph = text::paragraph(if is_header { "TableHeading" } else { body }, &properties, &runs);
            let is_shaded = is_header && table.rules == Rules::Grid;
            put!(out, "<w:tc><w:tcPr>{}</w:tcPr>{paragraph}</w:tc>", cell_properties(placed, &widths, is_shaded));
        }
        out.push_str("</w:tr>");
    }
    out + "</w:tbl>"
}

/// A centred table of fixed columns, up to its first row.
pub fn start(style: &str, widths: &[usize], has_header: bool) -> String {
    let columns: String = widths.iter().map(|width| format!(r#"<w:gridCol w:w="{width}"/>"#)).collect();
    format!(
        r#"<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{}" w:type="dxa"/><w:jc w:val="center"/><w:tblLayout w:type="fixed"/><w:tblLook w:val="{}"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid>"#,
        widths.iter().sum::<usize>(),
        if has_header { "0620" } else { "0600" },
    )
}

fn cell_properties(placed: &Placed, widths: &[usize], is_shaded: bool) -> String {
    let width: usize = widths[placed.column..][..placed.columns].iter().sum();
    let mut out = format!(r#"<w:tcW w:w="{width}" w:type="dxa"/>"#);
    if placed.columns > 1 {
        put!(out, r#"<w:gridSpan w:val="{}"/>"#, placed.columns);
    }
    if placed.is_continued || placed.rows > 1 {
        put!(out, r#"<w:vMerge w:val="{}"/>"#, if placed.is_continued { "continue" } else { "restart" });
    }
    if placed.cell.is_underlined {
        out.push_str(r#"<w:tcBorders><w:bottom w:val="single" w:sz="4" w:space="0" w:color="000000"/></w:tcBorders>"#);
    }
    if is_shaded {
        out.push_str(r#"<w:shd w:val="clear" w:color="auto" w:fill="F2F2F2"/>"#);
    }
    out + r#"<w:vAlign w:val="center"/>"#
}
