//! The three ways in which a table holds points: a row for each, a column for each, or a block of rows for each.

use super::Run;
use crate::base::Span;
use crate::draft::labels::label;
use crate::draft::spelling::unit;
use crate::draft::tree::Printing;
use crate::scan::outline::{Grid, Margin, Number, Role};

const UNCERTAINTIES: [Role; 5] = [Role::Standard, Role::Contribution, Role::Combined, Role::Expanded, Role::Deviation];

pub struct Layout {
    pub span: Span,
    /// At least one.
    pub runs: Vec<Run>,
    /// It has sensitivity coefficients or contributions.
    is_weighted: bool,
}

/// `u1`, `u(x)`; not the `u(xi)` that heads a whole column of components.
fn own_uncertainty(margin: &Margin) -> Option<&str> {
    let is_general =
        |symbol: &str| symbol == "u" || symbol.starts_with("ui") || symbol.to_lowercase().ends_with("(xi)");
    margin.caption.symbol.as_deref().filter(|symbol| symbol.starts_with('u') && !is_general(symbol))
}

fn has_role(margins: &[Margin], roles: &[Role]) -> bool {
    margins.iter().any(|margin| margin.caption.role.is_some_and(|role| roles.contains(&role)))
}

/// A cell with the unit of its column, or else of its row.
fn cell(grid: &Grid, row: usize, column: usize, is_row_first: bool) -> Option<Number> {
    let number = grid.cells[row][column].as_ref()?;
    let (of_row, of_column) = (&grid.rows[row].caption.measure, &grid.columns[column].caption.measure);
    let is_expanded = grid.columns[column].caption.role == Some(Role::Expanded);
    let headed = if is_row_first {
        of_row.as_ref().or(of_column.as_ref())
    } else {
        of_column.as_ref().or(of_row.as_ref().filter(|_| is_expanded))
    };
    Some(Number { measure: number.measure.as_ref().or(headed).cloned(), ..number.clone() })
}

/// `None` for the numbers 1, 2, 3… of the points, and for what has no two figures of one kind.
fn run(grid: &Grid, margin: &Margin, role: Option<Role>, cells: Vec<Option<Number>>) -> Option<Run> {
    let numbers: Vec<&Number> = cells.iter().flatten().collect();
    let is_ordinal = role.is_none() && numbers.iter().zip(1..).all(|(number, place)| number.whole() == Some(place));
    let is_alike = numbers.iter().all(|number| unit(number).dimension == unit(numbers[0]).dimension);
    (numbers.len() > 1 && !is_ordinal && is_alike).then(|| Run {
        symbol: margin
            .caption
            .symbol
            .clone()
            .filter(|symbol| !symbol.starts_with('u') || own_uncertainty(margin).is_some()),
        role,
        label: label(&margin.text),
        cells: cells.iter().map(|cell| cell.as_ref().map(Printing::of)).collect(),
        table: Some(grid.span),
    })
}

/// The sizes that head the points.
fn nominal<'g>(grid: &Grid, margins: impl Iterator<Item = &'g Margin>) -> Option<Run> {
    run(grid, &Margin::default(), None, margins.map(|margin| margin.nominal.clone()).collect())
}

impl Layout {
    pub fn of(grid: &Grid) -> Option<Self> {
        let is_weighted = has_role(&grid.columns, &[Role::Sensitivity, Role::Contribution])
            || has_role(&grid.rows, &[Role::Sensitivity, Role::Contribution]);
        let has_uncertainty = |runs: &Vec<Run>| runs.iter().any(|run| run.is(&UNCERTAINTIES));
        let blocks = in_blocks(grid).filter(has_uncertainty).map(|runs| (runs, true));
        let others = || [in_columns, in_rows].into_iter().find_map(|way| way(grid).filter(has_uncertainty));
        let (runs, is_weighted) = blocks.or_else(|| Some((others()?, is_weighted)))?;
        Some(Self { span: grid.span, runs, is_weighted })
    }

    pub fn count(&self) -> usize {
        self.runs[0].cells.len()
    }

    /// Whether each of its uncertainties says by itself what it is.
    pub fn is_plain(&self) -> bool {
        !self.is_weighted
    }
}

fn in_rows(grid: &Grid) -> Option<Vec<Run>> {
    let rows: Vec<usize> = (0..grid.rows.len()).filter(|&row| grid.cells[row].iter().any(Option::is_some)).collect();
    let margins = || rows.iter().map(|&row| &grid.rows[row]);
    let is_component = |margin: &Margin| {
        own_uncertainty(margin).is_some() || margin.caption.role.is_some_and(|role| role != Role::Estimate)
    };
    let is_budget =
        has_role(&grid.columns, &[Role::Distribution, Role::Divisor, Role::Share]) || margins().any(is_component);
    let of_columns = grid.columns.iter().enumerate().filter_map(|(column, margin)| {
        run(grid, margin, margin.caption.role, rows.iter().map(|&row| cell(grid, row, column, false)).collect())
    });
    let runs: Vec<Run> = nominal(grid, margins()).into_iter().chain(of_columns).collect();
    let ends_in_total = runs.iter().rfind(|run| run.is(&UNCERTAINTIES)).is_some_and(Run::is_total)
        || runs.iter().any(|run| run.is(&[Role::Combined]));
    let is_worded = margins().any(|margin| margin.text.starts_with(char::is_alphabetic));
    let is_named = grid.columns.iter().any(|margin| own_uncertainty(margin).is_some())
        || runs.first().is_some_and(Run::has_values) && !has_role(&grid.columns, &[Role::Sensitivity]);
    // The data of a weighted mean or of a fit each have a u(xᵢ).
    let has_data = grid.columns.iter().any(|margin| margin.caption.symbol.as_deref() == Some("xi"));
    (!is_budget && (ends_in_total || !is_worded && is_named && !has_data)).then_some(runs)
}

fn in_columns(grid: &Grid) -> Option<Vec<Run>> {
    let group = |role: Option<Role>| -> Vec<usize> {
        let is_point = |&column: &usize| {
            let margin = &grid.columns[column];
            margin.nominal.is_some() && margin.caption.role.filter(|own| *own != Role::Estimate) == role
        };
        (0..grid.columns.len()).filter(is_point).collect()
    };
    let groups = [Some(Role::Standard), Some(Role::Contribution), None].map(|role| (role, group(role)));
    let first = &groups.iter().find(|group| group.1.len() > 1)?.1;
    let foot = grid.rows.iter().position(|margin| margin.caption.role == Some(Role::Combined));
    let mut runs: Vec<Run> = nominal(grid, first.iter().map(|&column| &grid.columns[column])).into_iter().collect();
    for (headed, columns) in groups.iter().filter(|group| group.1.len() == first.len()) {
        for (row, margin) in grid.rows.iter().enumerate() {
            let is_source =
                margin.caption.symbol.is_none() && !margin.text.is_empty() && foot.is_some_and(|foot| row < foot);
            let role = match margin.caption.role {
                None | Some(Role::Standard | Role::Estimate) if headed.is_some() => *headed,
                None if is_source => Some(Role::Standard),
                role => role,
            };
            runs.extend(run(grid, margin, role, columns.iter().map(|&column| cell(grid, row, column, true)).collect()));
        }
    }
    Some(runs)
}

fn in_blocks(grid: &Grid) -> Option<Vec<Run>> {
    let size = |row: usize| grid.cells[row].first()?.as_ref().or(grid.rows[row].nominal.as_ref());
    let first = grid.rows.first().and_then(|_| size(0))?;
    let height = (1..grid.rows.len()).find(|&row| size(row).is_some_and(|own| own.value != first.value))?;
    let starts = || (0..grid.rows.len()).step_by(height);
    let is_repeated = |row: usize| {
        grid.rows[row].caption.symbol == grid.rows[row % height].caption.symbol || row.is_multiple_of(height)
    };
    let is_regular = grid.rows.len().is_multiple_of(height) && starts().all(|row| size(row).is_some());
    (height > 1 && is_regular && (0..grid.rows.len()).all(is_repeated)).then_some(())?;
    let sizes = starts().map(|row| cell(grid, row, 0, false).or_else(|| size(row).cloned())).collect();
    let mut runs = vec![run(grid, &Margin::default(), None, sizes)?];
    for (offset, row) in grid.rows[..height].iter().enumerate() {
        for (column, heading) in grid.columns.iter().enumerate().skip(1) {
            let is_foot = matches!(row.caption.role, Some(Role::Combined | Role::Expanded));
            let is_of_point = matches!(heading.caption.role, Some(Role::Combined | Role::Expanded | Role::Coverage));
            let follows_factor = grid.columns[column - 1].caption.role == Some(Role::Sensitivity);
            let role = if is_foot {
                row.caption.role
            } else {
                heading.caption.role.or(follows_factor.then_some(Role::Contribution))
            };
            let cells = starts().map(|start| cell(grid, start + offset, column, false)).collect();
            runs.extend(run(grid, if is_of_point { heading } else { row }, role, cells));
        }
    }
    Some(runs)
}
