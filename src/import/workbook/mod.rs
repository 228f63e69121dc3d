//! Workbooks (.xlsx, .xls, .ods, and .et in these formats) as sheets of cells.
//!
//! A cell *shows* `0.029` and *stores* 0.028867…, perhaps as the result of the formula `B2/SQRT(3)`.

mod calculate;
mod formula;
mod ods;
mod overtyped;
mod shown;
mod text;
mod xls;
mod xlsx;

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

pub use overtyped::Overtyped;
use shown::NumberFormat;
pub use text::document;
pub(super) use xls::STREAM as XLS_STREAM;
pub(super) use xlsx::MAIN as XLSX_PART;

use super::container::Container;
use super::refusal::{guarded, too_large, unsupported};
use super::symbols::{SymbolFont, shown_in};
use super::{Address, Progress, Script, TEXT_BYTES};
use crate::base::Fallible;

/// Cells with content in one workbook.
const CELLS: usize = 2_000_000;

pub struct Workbook {
    pub sheets: Vec<Sheet>,
}

#[derive(Default)]
pub struct Sheet {
    pub name: String,
    pub is_hidden: bool,
    /// Those with content, row by row.
    pub cells: BTreeMap<Address, Cell>,
    /// The rows and the columns that are hidden, in order.
    hidden: [Vec<Range<u32>>; 2],
    /// What lies over the cells, each with the cell of its top left corner if that is known.
    floating: Vec<(Option<Address>, Floating)>,
}

#[derive(Clone, Debug)]
pub struct Cell {
    /// A number is written by its format. Raised digits in a text are Unicode's, as in `10⁻³`.
    pub shown: String,
    pub value: Value,
    /// As Excel spells it, without the `=`. `None` for a typed cell.
    pub formula: Option<Box<str>>,
    /// All of it is struck out. Where only a part is, that part is left out.
    pub is_struck: bool,
    /// Its text in pieces, if some of it is raised or lowered.
    runs: Vec<Run>,
    /// For a formula whose result is missing: how that would be shown.
    format: Option<Arc<NumberFormat>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Number(f64),
    Text,
    /// In ISO 8601: `2024-03-01`, with `T09:30:00` if it has a time of day.
    Date(String),
    Bool,
    /// Such as `#DIV/0!`.
    Error,
    /// A formula that has never been calculated, as programs other than spreadsheets write it.
    Missing,
}

/// What matters of the type that a cell, or a piece of its text, is set in.
#[derive(Clone, Copy, Debug, Default)]
struct Font {
    script: Script,
    symbols: Option<SymbolFont>,
    is_struck: bool,
}

type Run = (String, Font);

/// How the cells of one style are shown.
#[derive(Clone, Default)]
struct Style {
    format: Arc<NumberFormat>,
    font: Font,
}

impl Style {
    fn number(&self, number: f64) -> Cell {
        Cell { is_struck: self.font.is_struck, ..self.format.cell(number) }
    }
}

#[derive(Clone)]
enum Floating {
    /// LaTeX, or `None` if it cannot be read.
    Equation(Option<String>),
    /// A paragraph of a text box, with its equations between dollar signs.
    Text(Vec<Run>),
    Picture,
}

impl Workbook {
    /// Whether the bytes are those of a workbook, or of another office file that [`Workbook::read`] refuses by name.
    pub fn is_one(bytes: &[u8]) -> bool {
        Container::is_one(bytes)
    }

    pub fn read(bytes: &[u8]) -> Fallible<Self> {
        guarded(|| Self::of(Container::open(bytes)?, &|_, _| {}))
    }

    pub(super) fn of(container: Container, progress: Progress) -> Fallible<Self> {
        let sheets = match container {
            Container::Xlsx(package) => xlsx::read(package, progress)?,
            Container::Ods(package) => ods::read(package, progress)?,
            Container::Xls(compound, bytes) => xls::read(compound, bytes)?,
            Container::Docx(..) | Container::Doc(_) => return Err(unsupported("word")),
        };
        Ok(Self { sheets })
    }
}

impl Sheet {
    /// Whether the row or the column of a cell is hidden.
    pub fn hides(&self, address: Address) -> bool {
        self.hidden.iter().zip([address.row, address.column]).any(|(ranges, index)| {
            ranges.get(ranges.partition_point(|range| range.end <= index)).is_some_and(|range| range.start <= index)
        })
    }
}

impl Cell {
    fn new(shown: impl Into<String>, value: Value) -> Self {
        Self { shown: shown.into(), value, formula: None, is_struck: false, runs: Vec::new(), format: None }
    }

    fn of_text(mut runs: Vec<Run>) -> Self {
        let mut visible = runs.iter().filter(|run| !run.0.trim().is_empty()).peekable();
        let is_struck = visible.peek().is_some() && visible.all(|run| run.1.is_struck);
        runs.retain(|run| !run.0.is_empty() && (is_struck || !run.1.is_struck));
        for (text, font) in runs.iter_mut().filter(|run| run.1.symbols.is_some()) {
            *text = text.chars().map(|c| shown_in(font.symbols, c)).collect();
        }
        let is_plain = runs.iter().all(|run| run.1.script == Script::Baseline);
        let cell = Self { is_struck, ..Self::new(shown::flattened(&runs), Value::Text) };
        if is_plain { cell } else { Self { runs, ..cell } }
    }

    /// The content as data: a date in ISO 8601, and a number with all its digits. That keeps the zeros and the per
    /// cent sign that its format adds, so that 25 in the format `0.0` is `25.0`, and 25.125 is `25.125`.
    pub fn unrounded(&self) -> String {
        match &self.value {
            Value::Number(number) => shown::unrounded(*number, &self.shown),
            Value::Date(date) => date.clone(),
            _ => self.shown.clone(),
        }
    }

    pub fn number(&self) -> Option<f64> {
        if let Value::Number(number) = self.value { Some(number) } else { None }
    }
}

/// What a workbook has taken of its limits so far.
#[derive(Default)]
struct Tally {
    cells: usize,
    bytes: usize,
}

impl Tally {
    /// Puts a cell on a sheet, unless it is empty.
    fn insert(&mut self, sheet: &mut Sheet, address: Address, cell: Cell) -> Fallible<()> {
        self.cells += 1;
        self.bytes += cell.shown.len() + cell.formula.as_ref().map_or(0, |formula| formula.len());
        match () {
            () if self.cells > CELLS => return Err(too_large("cells", CELLS)),
            () if self.bytes > TEXT_BYTES => return Err(too_large("text", TEXT_BYTES >> 20)),
            () if cell.value == Value::Text && cell.shown.trim().is_empty() && cell.formula.is_none() => {}
            () => _ = sheet.cells.insert(address, cell),
        }
        Ok(())
    }
}
