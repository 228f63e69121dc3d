//! A workbook as a document: each block of rows is a table, and each cell a paragraph with what it shows.

use super::calculate::{self, Effort};
use super::{CELLS, Cell, Floating, Overtyped, Run, Sheet, Value, Workbook, overtyped};
use crate::base::{Fallible, Span};
use crate::import::refusal::too_large;
use crate::import::{Address, Builder, Document, Doubt, Format, LINE_BREAK, Object, Script, Stored};

type Row<'a> = &'a [(&'a Address, &'a Cell)];

pub fn document(name: &str, mut workbook: Workbook) -> Fallible<Document> {
    let effort = Effort::new();
    calculate::fill_in(&mut workbook.sheets, &effort);
    let mut writer = Writer {
        out: Builder::default(),
        sheets: &workbook.sheets,
        effort,
        overtyped: Vec::new(),
        has_formulas: false,
        area: 0,
    };
    (0..workbook.sheets.len()).try_for_each(|index| writer.sheet(index))?;
    Ok(Document { overtyped: writer.overtyped, ..writer.out.finish(name, Format::Workbook) })
}

struct Writer<'a> {
    out: Builder,
    sheets: &'a [Sheet],
    effort: Effort,
    overtyped: Vec<(Span, Overtyped)>,
    /// Whether the sheet that is being written has any.
    has_formulas: bool,
    /// Cells in the tables so far, with the empty ones.
    area: usize,
}

impl Writer<'_> {
    fn sheet(&mut self, index: usize) -> Fallible<()> {
        let sheet = &self.sheets[index];
        self.out.sheet(&sheet.name);
        self.has_formulas = sheet.cells.values().any(|cell| cell.formula.is_some());
        let cells: Vec<_> = sheet.cells.iter().filter(|(_, cell)| !cell.is_struck).collect();
        let rows: Vec<Row> = cells.chunk_by(|a, b| a.0.row == b.0.row).collect();
        let mut floating: Vec<_> = sheet.floating.iter().collect();
        floating.sort_by_key(|(corner, _)| (corner.is_none(), *corner));
        let mut floating = floating.into_iter().peekable();
        for block in rows.chunk_by(|above, below| goes_on(above, below)) {
            let top = block[0][0].0.row;
            while let Some(above) = floating.next_if(|(corner, _)| corner.is_some_and(|corner| corner.row < top)) {
                self.floating(sheet, above)?;
            }
            self.block(index, block)?;
        }
        floating.try_for_each(|below| self.floating(sheet, below))
    }

    /// Rows of one cell above a table are its title.
    fn block(&mut self, sheet: usize, rows: &[Row]) -> Fallible<()> {
        let is_title = |row: &&Row| matches!(row, [(_, cell)] if cell.value == Value::Text);
        let (titles, rows) = rows.split_at(rows.iter().take_while(is_title).count());
        for row in titles {
            self.cell(sheet, *row[0].0, row[0].1);
        }
        let mut columns: Vec<u32> = rows.iter().flat_map(|row| row.iter().map(|cell| cell.0.column)).collect();
        columns.sort_unstable();
        columns.dedup();
        self.area = self.area.saturating_add(columns.len().saturating_mul(rows.len()));
        if self.area > 4 * CELLS {
            return Err(too_large("cells", CELLS));
        }
        let start = self.out.at();
        let spans: Vec<Vec<Span>> = rows.iter().map(|row| self.row(sheet, row, &columns)).collect();
        if !spans.is_empty() {
            self.out.table(start, spans);
        }
        self.out.require_room()
    }

    fn row(&mut self, sheet: usize, row: Row, columns: &[u32]) -> Vec<Span> {
        let mut cells = row.iter().peekable();
        let span = |column: &u32| {
            let start = self.out.at();
            if let Some(&(address, cell)) = cells.next_if(|cell| cell.0.column == *column) {
                self.cell(sheet, *address, cell);
            }
            self.out.since(start)
        };
        columns.iter().map(span).collect()
    }

    fn cell(&mut self, sheet: usize, address: Address, cell: &Cell) {
        self.out.cell(address);
        let start = self.out.at();
        match &cell.value {
            Value::Missing => self.out.object(Object::Uncalculated),
            _ if cell.runs.is_empty() => self.run(&cell.shown, Script::Baseline),
            _ => self.runs(&cell.runs),
        }
        let span = self.out.since(start);
        self.out.doubt_unmapped(start);
        if hides_decimals(cell) {
            self.out.doubt(span, Doubt::Rounded);
        }
        if cell.number().is_some() || cell.formula.is_some() {
            self.out.stored(start, Stored { value: cell.number(), formula: cell.formula.clone() });
        }
        if self.has_formulas {
            let found = overtyped::find(self.sheets, sheet, address, &self.effort);
            self.overtyped.extend(found.map(|found| (span, found)));
        }
        self.out.end_paragraph();
    }

    fn runs(&mut self, runs: &[Run]) {
        runs.iter().for_each(|(text, font)| self.run(text, font.script));
    }

    fn run(&mut self, text: &str, script: Script) {
        self.out.script(&text.replace('\n', &LINE_BREAK.to_string()), script);
    }

    fn floating(&mut self, sheet: &Sheet, (corner, floating): &(Option<Address>, Floating)) -> Fallible<()> {
        match corner {
            Some(corner) => self.out.cell(*corner),
            None => self.out.sheet(&sheet.name),
        }
        match floating {
            Floating::Equation(Some(latex)) => self.out.equation(latex),
            Floating::Equation(None) => self.out.object(Object::Equation),
            Floating::Text(runs) => self.runs(runs),
            Floating::Picture => self.out.object(Object::Picture),
        }
        self.out.end_paragraph();
        self.out.require_room()
    }
}

/// A table goes on over one empty row, unless a heading follows that.
fn goes_on(above: Row, below: Row) -> bool {
    match below[0].0.row - above[0].0.row {
        1 => true,
        2 => below.iter().any(|(_, cell)| cell.value != Value::Text),
        _ => false,
    }
}

/// A whole number is taken to be exact, so a `2` that stores 1.96 would mislead.
fn hides_decimals(cell: &Cell) -> bool {
    let shown = cell.shown.parse::<i64>().ok();
    shown.zip(cell.number()).is_some_and(|(shown, stored)| (shown as f64 - stored).abs() > 1e-9 * stored.abs())
}
