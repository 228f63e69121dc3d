//! A table read one way round: its columns with what their headings make of them, and its lines with their labels.
//!
//! The headings `u/mg`, `c` and `|c|u` make columns of the roles `Standard` in mg, `Sensitivity` and `Contribution`.
//! Read the other way round, the same headings label lines.

use super::heading::{Heading, settle_roles};
use rustc_hash::FxHashSet;

use super::{Cell, Grid};
use crate::base::Span;
use crate::expr::Interval;
use crate::scan::check::Checker;
use crate::scan::check::given::Given;
use crate::scan::check::words::{has_any, starts_with_any};
use crate::scan::notation::{Measure, MeasureKind, Number, Side, Term};
use crate::scan::outline::{BudgetRow, BudgetTable, Caption, Correlation, Distribution, Entry, Role, argument};

/// Rows of headings.
const HEADINGS: usize = 4;
/// Columns that are related to each other. A table with more holds data.
pub const WIDEST: usize = 40;

pub const READINGS: &str =
    "测量值|测得值|测定值|测量结果|测定结果|测量数据|读数|示值|reading|measurement|trial|messwert|messung";

pub struct Line<'a> {
    /// Its place among the lines.
    pub index: usize,
    pub heading: Heading,
    pub cells: &'a [&'a Cell],
    /// It is a part of another line, as `u1(x)` is of `u(x)`.
    pub is_part: bool,
}

pub struct Sheet<'a> {
    pub span: Span,
    pub columns: Vec<Heading>,
    pub lines: Vec<Line<'a>>,
    /// For each column, whether it has numbers.
    pub is_numeric: Vec<bool>,
    /// The table or the text before it speaks of correlation.
    pub is_correlated: bool,
    /// Its lines are the columns of the table.
    pub is_turned: bool,
}

impl Line<'_> {
    pub fn role(&self) -> Option<Role> {
        self.heading.role()
    }

    /// Whether it sums up other lines.
    pub fn is_derived(&self) -> bool {
        self.role().is_some_and(|role| role.is_statistic() || matches!(role, Role::Combined | Role::Expanded))
    }

    /// The cell with the most words among its first, other than one that names a distribution.
    pub fn label(&self) -> Option<&Cell> {
        let first = self.cells.iter().take(3).take_while(|cell| cell.value.is_none() || cell.label.words.len() < 3);
        let is_distribution =
            |words: &str| words.len() < 14 && !has_any(words, "性|度") && Distribution::in_cell(words).is_some();
        let words = first.filter(|cell| !is_distribution(&cell.label.words.to_lowercase()));
        words.max_by_key(|cell| cell.label.words.len()).copied()
    }

    /// The symbol of its standard uncertainty.
    pub fn uncertainty(&self) -> Option<&str> {
        self.heading.caption.symbol.as_deref().filter(|name| name.starts_with('u'))
    }

    /// The column of a number that is merged over this one too; or else this one.
    pub fn merged_into(&self, column: usize) -> usize {
        let own = (column.saturating_sub(WIDEST)..=column).rev().find(|&at| !self.cells[at].span.range().is_empty());
        let is_merged = |own: &usize| self.cells[column].span.start == self.cells[*own].span.end;
        own.filter(is_merged).filter(|&own| self.cells[own].value.is_some()).unwrap_or(column)
    }

    pub fn distribution(&self) -> Option<Distribution> {
        let texts =
            self.cells.iter().skip(1).take(WIDEST).filter(|cell| cell.value.is_none() && cell.label.words.len() < 40);
        // `均匀性` and `correction` name no distribution.
        let words =
            texts.map(|cell| cell.label.words.to_lowercase()).filter(|words| !has_any(words, "性|度|ity|orrect|irect"));
        { words }.find_map(|words| Distribution::in_cell(&words))
    }
}

impl<'a> Sheet<'a> {
    pub fn new(grid: &'a Grid<'a>, span: Span) -> Self {
        let is_heading = |depth: usize| {
            let (row, above) = (&grid[depth], &grid[depth - 1]);
            let is_component =
                row[0].label.is_symbol || !row[0].is_empty() && row[1..].iter().all(|cell| cell.is_empty());
            let is_under_merge = row[0].is_empty() && above[1..].iter().any(|cell| cell.is_empty());
            !is_component && row.iter().all(|cell| cell.value.is_none())
                || is_under_merge && depth < 3 && row.iter().any(|cell| cell.is_empty()) && names_points(row, above)
        };
        let depth = (1..grid.len().min(HEADINGS)).find(|&depth| !is_heading(depth)).unwrap_or(1);
        let (head, body) = grid.split_at(depth.min(grid.len()));
        let width = grid.first().map_or(0, Vec::len);
        let is_numeric: Vec<bool> = (0..width).map(|column| has_numbers(body, column)).collect();
        let mut columns: Vec<Heading> = (0..width).map(|column| Heading::of_column(head, column)).collect();
        for (column, _) in columns.iter_mut().zip(&is_numeric).filter(|(_, is_numeric)| !**is_numeric) {
            column.caption.role.take_if(|role| *role != Role::Distribution);
        }
        settle_roles(&mut columns);
        let mut lines: Vec<Line> = body
            .iter()
            .enumerate()
            .map(|(index, cells)| Line { index, heading: Heading::of_line(cells), cells, is_part: false })
            .collect();
        // A line with a sensitivity is a component, though it be called u_C.
        let sensitivity = columns.iter().position(|column| column.role() == Some(Role::Sensitivity));
        for line in lines.iter_mut().filter(|line| sensitivity.is_some_and(|at| line.cells[at].value.is_some())) {
            let is_symbol = line.cells[0].label.is_symbol;
            line.heading.caption.role.take_if(|role| is_symbol && *role == Role::Combined);
        }
        let is_whole = |name: &&str| ["u(", "urel(", "ur("].iter().any(|stem| name.starts_with(stem));
        let has_number = |line: &&Line| line.cells.iter().any(|cell| cell.value.is_some());
        let wholes: FxHashSet<String> = lines
            .iter()
            .filter(has_number)
            .filter_map(Line::uncertainty)
            .filter(is_whole)
            .filter_map(argument)
            .map(String::from)
            .collect();
        for line in &mut lines {
            line.is_part = line
                .uncertainty()
                .filter(|name| !is_whole(name) && !name.starts_with("uc"))
                .and_then(argument)
                .is_some_and(|of| wholes.contains(of));
        }
        // So too `u11` is a part of `u1`.
        let numbered: FxHashSet<String> =
            lines.iter().filter(has_number).filter_map(Line::uncertainty).map(String::from).collect();
        let has_tenth = numbered.contains("u10");
        for line in lines.iter_mut().filter(|_| !has_tenth) {
            let whole = line.uncertainty().and_then(|name| name.strip_suffix(|c: char| c.is_ascii_alphanumeric()));
            let whole = whole
                .map(|whole| whole.trim_end_matches(['.', ',', '-']))
                .filter(|whole| whole.ends_with(|c: char| c.is_ascii_digit()));
            line.is_part |= whole.is_some_and(|whole| numbered.contains(whole));
        }
        Self { span, columns, lines, is_numeric, is_correlated: false, is_turned: false }
    }

    pub fn has(&self, is_wanted: impl Fn(Role) -> bool) -> bool {
        self.columns.iter().filter_map(Heading::role).any(is_wanted)
    }

    /// Whether its columns are all of one kind, as they are if each is a point.
    pub fn has_points_in_columns(&self) -> bool {
        let mut roles = self.columns.iter().filter_map(Heading::role);
        roles.next().is_none_or(|first| roles.all(|role| role == first))
    }

    /// Whether a column says how often each component counts.
    pub fn has_multiples(&self) -> bool {
        let mut columns = self.columns.iter().zip(&self.is_numeric).take(WIDEST);
        columns.any(|(column, is_numeric)| {
            *is_numeric && has_any(&column.words, "次数|个数|数量|count|number|times|anzahl")
        })
    }

    /// Whether a column of units gives a line another unit than that which heads `column`.
    pub fn has_other_unit(&self, line: &Line, column: usize) -> bool {
        let is_of_units = |heading: &Heading| ["unit", "units", "单位", "einheit"].contains(&&*heading.words);
        let own = self.columns.iter().take(WIDEST).position(is_of_units).map(|at| &line.cells[at].label.words);
        own.zip(self.columns[column].caption.measure.as_ref()).is_some_and(|(own, heading)| *own != *heading.text)
    }

    /// Whether a column is headed as its neighbour is, but for a number: it then holds one of several readings or points.
    pub fn repeats_heading(&self, column: usize) -> bool {
        let stem = |heading: &Heading| heading.words.replace(|c: char| c.is_ascii_digit() || c == '.', "");
        let own = &self.columns[column];
        column > 0 && !own.words.is_empty() && (own.has_point || stem(own) == stem(&self.columns[column - 1]))
    }

    pub fn has_readings(&self) -> bool {
        self.columns
            .iter()
            .any(|column| column.role().is_none_or(|role| role == Role::Estimate) && has_any(&column.words, READINGS))
    }

    /// Whether its column of U comes before that of u, and so holds what certificates say.
    pub fn has_certificates(&self) -> bool {
        let last = |role| self.columns.iter().rposition(|column| column.role() == Some(role));
        last(Role::Combined).is_none() && last(Role::Expanded) < last(Role::Standard)
    }

    pub fn with_role(&self, role: Role) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.columns.len()).filter(move |&at| self.columns[at].role() == Some(role))
    }

    /// The unit that the heading of its column, or else the label of its line, gives a cell.
    fn measure(&self, line: &Line, column: usize) -> Option<Box<Measure>> {
        let heading = &self.columns[column];
        let of_line = line.heading.caption.measure.as_ref().filter(|_| heading.role().is_none());
        let measure = heading.caption.measure.as_ref().or(of_line);
        measure.filter(|measure| measure.kind != MeasureKind::Foreign).cloned()
    }

    /// A cell as a figure to check, with its unit.
    pub fn figure(&self, line: &Line, column: usize) -> Option<Side> {
        let (side, number) = (line.cells[column].figure()?, line.cells[column].number()?);
        let measure = number.measure.clone().or_else(|| self.measure(line, column));
        Some(Side::of(Term::Number(Number { measure, ..number.clone() }), side.span))
    }
}

/// A column of symbols has none, though it may end in `u_c = 32 nm`.
fn has_numbers(body: &Grid, column: usize) -> bool {
    let cells = || body.iter().map(|row| row[column]);
    let symbols = cells().filter(|cell| cell.value.is_none() && cell.label.is_symbol).count();
    2 * cells().filter(|cell| cell.value.is_some()).count() > symbols
}

/// Whether a row below merged headings names their points, such as 10 kg, 5 kg and 2 kg: it has cells only under those.
fn names_points(row: &[&Cell], above: &[&Cell]) -> bool {
    let is_merged = |at: usize| above[at].is_empty() || above.get(at + 1).is_some_and(|next| next.is_empty());
    (0..row.len()).all(|at| row[at].is_empty() || is_merged(at))
}

impl Checker<'_> {
    /// A cell as an operand, with its unit.
    pub(super) fn operand(&self, sheet: &Sheet, line: &Line, column: usize) -> Option<Given> {
        let side = line.cells[column].value.as_ref()?;
        let is_uncertainty =
            [sheet.columns[column].role(), line.role()].into_iter().flatten().any(Role::is_uncertainty)
                && !matches!(
                    sheet.columns[column].role(),
                    Some(Role::Sensitivity | Role::Divisor | Role::Coverage | Role::Estimate | Role::Limit)
                );
        let given = match side.figure() {
            Some(number) if is_uncertainty && number.value.digits != 0 => self.given_uncertainty(number),
            _ => self.value_of(side)?,
        };
        let is_limit = sheet.columns[column].role() == Some(Role::Limit)
            && side.figure().is_some()
            && self.document.stored_at(side.span).is_none();
        let known = given.known.or(is_limit.then(|| Interval::point(given.value)));
        Some(Given { known, measure: given.measure.clone().or_else(|| sheet.measure(line, column)), ..given })
    }

    /// The lines of a table with a column `r` that name two symbols.
    pub(super) fn sketch_correlations(&mut self, sheet: &Sheet) {
        let is_coefficient =
            |column: &Heading| column.words == "r" || starts_with_any(&column.words, "r(x|相关系数|correlation");
        let (Some(outline), Some(column)) = (&mut self.outline, sheet.columns.iter().position(is_coefficient)) else {
            return;
        };
        for line in &sheet.lines {
            // The `A` of `R, A` has been taken for a unit.
            let label = &line.cells[0].label;
            let as_unit = label.measure.as_ref().filter(|_| label.symbols.len() == 1).map(|unit| &unit.text);
            let symbols: Vec<_> = label.symbols.iter().chain(as_unit).collect();
            if let (&[first, second], Some(value)) = (&symbols[..], line.cells[column].number()) {
                outline
                    .correlations
                    .push(Correlation { symbols: [first.clone(), second.clone()], value: value.clone() });
            }
        }
    }

    pub(super) fn sketch_budget(&mut self, sheet: &Sheet) {
        let is_budget = sheet.has(Role::is_uncertainty) || sheet.lines.iter().any(|line| line.uncertainty().is_some());
        let Some(outline) = self.outline.as_mut().filter(|_| is_budget) else { return };
        let entry = |cell: &&Cell| Entry {
            text: cell.label.text.clone(),
            value: cell.value.as_ref().and_then(|side| side.terms.first().cloned()),
        };
        let row = |line: &Line| {
            let role = line
                .role()
                .filter(|role| matches!(role, Role::Combined | Role::Freedom | Role::Coverage | Role::Expanded));
            let (caption, cells) =
                (Caption { role, ..line.heading.caption.clone() }, line.cells.iter().map(entry).collect());
            BudgetRow { caption, is_part: line.is_part, distribution: line.distribution(), cells }
        };
        let columns = sheet.columns.iter().map(|column| column.caption.clone()).collect();
        outline.budgets.push(BudgetTable { span: sheet.span, columns, rows: sheet.lines.iter().map(row).collect() });
    }
}
