//! The numbers of a table for the [second reading](crate::scan::check::ledger), with its columns and rows as sets.

use super::heading::Heading;
use super::sheet::{Line, Sheet, WIDEST};
use super::totals::LONGEST;
use super::{Cell, Grid};
use crate::scan::check::Checker;
use crate::scan::check::ledger::{Entry, Kinship, Place, Seat, Set, Table};
use crate::scan::notation::Side;
use crate::scan::outline::Role;

/// Labels that come again and again in one column, as the inputs do for each point.
const KINDS: usize = 6;

fn start(cell: &Cell) -> Option<u32> {
    cell.number().or(cell.nominal.as_ref()).map(|number| number.span.start)
}

/// What a cell is. The foot of a budget says more than its column, and a heading more than a label.
fn role(sheet: &Sheet, line: &Line, column: usize) -> Option<Role> {
    let own = sheet.columns[column].role();
    let is_size = own.is_none_or(|role| role.is_uncertainty() || role == Role::Estimate);
    match line.role() {
        Some(role) if is_size && line.is_derived() && column > 0 => Some(role),
        of_line => own.or(of_line.filter(|_| column > 0)),
    }
}

fn set<'c>(cells: impl Iterator<Item = &'c Cell>, kinship: Kinship, sheet: &Sheet) -> Set {
    Set::new(cells.filter_map(|cell| Some(cell.number()?.span.start)).collect(), kinship, sheet.span)
}

fn label(line: &Line) -> String {
    line.label().filter(|_| !line.is_derived()).map(|cell| cell.label.words.to_lowercase()).unwrap_or_default()
}

/// The lines that have one label, where each label comes more than once.
fn kinds<'s>(lines: &[&'s Line<'s>]) -> Vec<Vec<&'s Line<'s>>> {
    let by_column = |column: usize| {
        let words = |line: &&'s Line<'s>| line.cells.get(column).map(|cell| &cell.label.words);
        let mut sorted = lines.to_vec();
        sorted.sort_by_key(words);
        let kinds: Vec<Vec<&Line>> = sorted.chunk_by(|a, b| words(a) == words(b)).map(<[_]>::to_vec).collect();
        let is_word = |cell: &&Cell| !cell.is_empty() && cell.value.is_none();
        let is_kind = |kind: &Vec<&Line>| kind.len() > 1 && kind[0].cells.get(column).is_some_and(is_word);
        ((2..=KINDS).contains(&kinds.len()) && kinds.iter().all(is_kind)).then_some(kinds)
    };
    (0..2).find_map(by_column).unwrap_or_default()
}

fn columns(sheet: &Sheet) -> Vec<Set> {
    let lines: Vec<&Line> = sheet.lines.iter().filter(|line| !line.is_derived()).collect();
    let is_point = |line: &&Line| line.cells[0].number().is_some() && !line.heading.has_point;
    let has_sources = sheet.has(|role| matches!(role, Role::Distribution | Role::Divisor | Role::Sensitivity));
    let has_own_totals = sheet.has(|role| matches!(role, Role::Combined | Role::Expanded)) && !sheet.has_certificates();
    let has_points = !has_sources && (has_own_totals || sheet.columns.len() > 3 && lines.iter().all(is_point));
    let groups = kinds(&lines).into_iter().map(|kind| (kind, true)).chain([(lines.clone(), has_points)]);
    let of_group = |(lines, is_uniform): (Vec<&Line>, bool)| {
        let column = |at: usize| {
            let cells = lines.iter().map(|line| line.cells[at]);
            Set { is_uniform, ..set(cells, Kinship::Column, sheet) }
        };
        (0..sheet.columns.len()).map(column).collect::<Vec<_>>()
    };
    groups.flat_map(of_group).collect()
}

/// The cells of each line under like headings.
fn rows(sheet: &Sheet) -> Vec<Set> {
    let places: Vec<usize> = (1..sheet.columns.len()).filter(|&at| sheet.is_numeric[at]).collect();
    let runs = places.chunk_by(|&a, &b| sheet.columns[a].role() == sheet.columns[b].role());
    let of_run = |run: &[usize]| {
        let is_uniform = run.iter().all(|&at| sheet.columns[at].has_point);
        let row = |line: &Line| {
            let cells = run.iter().map(|&at| line.cells[at]);
            Set { is_uniform, ..set(cells, Kinship::Row, sheet) }
        };
        sheet.lines.iter().map(row).collect::<Vec<_>>()
    };
    runs.flat_map(of_run).collect()
}

impl Checker<'_> {
    pub(super) fn enter_table(&mut self, grid: &Grid, sheet: &Sheet) {
        if sheet.lines.len() > LONGEST || sheet.columns.len() > WIDEST {
            return;
        }
        let (table, depth) = (self.ledger.tables.len(), grid.len() - sheet.lines.len());
        let head = &grid[..depth];
        for (row, cells) in grid.iter().enumerate() {
            let line = row.checked_sub(depth).map(|at| &sheet.lines[at]);
            for (column, cell) in cells.iter().enumerate() {
                let seat = Seat { table, row, column };
                let in_body = line.and_then(|line| Some((line, sheet.figure(line, column)?)));
                if let Some((line, number)) = in_body.as_ref().and_then(|(line, own)| Some((line, Side::figure(own)?)))
                {
                    self.ledger.enter(Entry::new(number.clone(), role(sheet, line, column), Place::Cell(seat)));
                } else if let Some(number) = cell.number().or(cell.nominal.as_ref()) {
                    self.ledger.enter(Entry::new(number.clone(), Some(Role::Estimate), Place::Label(seat)));
                }
            }
        }
        let starts = grid.iter().map(|cells| cells.iter().map(|cell| start(cell)).collect());
        let of_rows = std::iter::repeat_n(String::new(), depth).chain(sheet.lines.iter().map(label)).collect();
        let own = |(column, at): (&Heading, usize)| match head.last().map(|row| row[at]).filter(|cell| !cell.is_empty())
        {
            Some(cell) => cell.label.words.to_lowercase(),
            None => column.words.clone(),
        };
        let labels = [of_rows, sheet.columns.iter().zip(0..).map(own).collect()];
        self.ledger.tables.push(Table {
            span: sheet.span,
            rows: starts.collect(),
            labels,
            clauses: Default::default(),
        });
        self.ledger.sets.extend(columns(sheet).into_iter().chain(rows(sheet)).filter(|set| set.members.len() > 1));
    }
}
