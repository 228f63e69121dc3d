//! A summary table against itself: each |c|·u against its row, and U against k·u_c.

use super::Checker;
use super::coverage::{is_coverage_factor, product};
use super::grid::{Cell, Grid};
use super::link::Outcome;
use super::words::{Topic, has_any};
use crate::audit::Cause;
use crate::expr::Function;
use crate::scan::notation::{Operation, Side, Term};
use crate::scan::{Basis, Reason};

/// Rows in which the headings are looked for.
const HEADINGS: usize = 3;
/// Columns that may hold a row's u.
const CANDIDATES: usize = 4;

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Sensitivity,
    Contribution,
    /// A standard uncertainty.
    Standard,
    /// Some uncertainty, which may be a half-width or an expanded one.
    Uncertainty,
}

fn column(heading: &Cell) -> Option<Column> {
    let words = heading.words.to_lowercase();
    let symbols = words.replace(['|', '×', '(', ')'], "");
    let is_share = has_any(&words, "^2|率|比|variance|percent|index|anteil");
    Some(match () {
        () if heading.value.is_some() || is_share => return None,
        () if has_any(&symbols, "ciu|cu|uiy|cxiu") && !has_any(&symbols, "cur|cul|cum") => Column::Contribution,
        () if has_any(&words, "贡献|contribution|beitrag") => Column::Contribution,
        () if has_any(&words, "灵敏|传播系数|sensitiv|empfindlich") => Column::Sensitivity,
        () if ["c", "ci"].contains(&words.replace('|', "").split(['/', '(']).next()?) => Column::Sensitivity,
        () if has_any(&words, "标准不确定度|standard|std")
            || heading.words.starts_with('u') && !words.starts_with("un") =>
        {
            Column::Standard
        }
        () if has_any(&words, "不确定度|uncertainty|unsicherheit") => Column::Uncertainty,
        () => return None,
    })
}

fn term(cell: &Cell) -> Option<Term> {
    cell.value.as_ref()?.terms.first().cloned()
}

impl Checker<'_> {
    pub(super) fn contributions(&mut self, grid: &Grid) {
        for (top, headings) in grid.iter().enumerate().take(HEADINGS) {
            let kinds: Vec<Option<Column>> = headings.iter().map(|heading| column(heading)).collect();
            let rows = &grid[top + 1..];
            let all = |kind| {
                (0..kinds.len())
                    .filter(|&at| kinds[at] == Some(kind) && rows.iter().any(|row| row[at].value.is_some()))
                    .collect::<Vec<_>>()
            };
            let [c] = all(Column::Sensitivity)[..] else { continue };
            let mut sizes = all(Column::Standard);
            let is_standard = !sizes.is_empty();
            sizes.extend(all(Column::Uncertainty));
            // After u and c, a column of 不确定度分量 is their product.
            let is_product = |at: &mut usize| *at > c && headings[*at].words.contains("分量");
            let named = all(Column::Contribution).first().copied();
            sizes.sort_unstable();
            let Some(result) = named.or_else(|| sizes.pop_if(is_product)) else { continue };
            sizes.sort_by_key(|&at| (kinds[at] != Some(Column::Standard), usize::MAX - at));
            sizes.truncate(CANDIDATES);
            return self.products(rows, c, &sizes, result, is_standard);
        }
    }

    fn products(&mut self, rows: &Grid, c: usize, sizes: &[usize], result: usize, is_standard: bool) {
        let mut found: Vec<(Outcome, &Side, usize)> = Vec::new();
        for (at, row) in rows.iter().enumerate() {
            let (Some(sensitivity), Some(figure)) = (term(row[c]), row[result].figure()) else { continue };
            let is_signed = figure.figure().is_some_and(|number| number.value.digits < 0);
            let attempt = |&size: &usize| {
                let [mut working] = product(sensitivity.clone(), term(row[size])?);
                working = Term::Apply(Operation::Call(Function::Abs), Box::new(working));
                working = if is_signed { Term::Negative(Box::new(working)) } else { working };
                Some(self.compare(&[working], &[], figure, self.surroundings(figure.span, true)))
            };
            let mut outcomes: Vec<Outcome> = sizes.iter().filter_map(attempt).collect();
            if !outcomes.is_empty() {
                found.push((outcomes.swap_remove(outcomes.iter().position(Outcome::holds).unwrap_or(0)), figure, at));
            }
        }
        // A cell merged over several rows holds their combined contribution.
        let is_merged =
            |row: &Vec<&Cell>| row[result].is_empty() && sizes.iter().any(|&size| row[size].value.is_some());
        let (any_holds, count) = (found.iter().any(|row| row.0.holds()), found.len());
        for (outcome, figure, at) in found {
            let is_shared = rows[at.saturating_sub(1)..].iter().take(3).any(is_merged);
            let is_misread = !any_holds && (count > 1 || !is_standard || outcome.cause() == Some(Cause::DecimalShift));
            let outcome = outcome.unless((is_shared || is_misread).then_some(Reason::Row));
            self.record(outcome, figure, Basis::Contribution, rows[at][c].span);
        }
    }

    /// For a table with columns of u_c and U, and k in a column or in the heading of U.
    pub(super) fn expansions(&mut self, grid: &Grid) {
        for (top, headings) in grid.iter().enumerate().take(HEADINGS) {
            let only = |topic| {
                let mut found = (0..headings.len()).filter(|&at| Topic::of_heading(&headings[at].words) == Some(topic));
                found.next().filter(|_| found.next().is_none())
            };
            let (Some(combined), Some(expanded)) = (only(Topic::Combined), only(Topic::Expanded)) else { continue };
            let is_factor = |cell: &&Cell| {
                is_coverage_factor(&cell.words)
                    || has_any(&cell.words.to_lowercase(), "包含因子|coveragefactor|erweiterungsfaktor")
            };
            let (factors, stated) =
                (headings.iter().position(is_factor), self.coverage_factor(headings[expanded].span));
            let is_relative = |at: usize| has_any(&headings[at].words, "%|rel|相对");
            for row in &grid[top + 1..] {
                let factor = factors.and_then(|at| term(row[at])).or_else(|| stated.clone().map(Term::Number));
                let (Some(factor), Some(size), Some(figure)) = (factor, term(row[combined]), row[expanded].figure())
                else {
                    continue;
                };
                let outcome = self.compare(&product(factor, size), &[], figure, self.surroundings(figure.span, true));
                let doubt = (is_relative(combined) != is_relative(expanded)).then_some(Reason::Units);
                self.record(outcome.unless(doubt), figure, Basis::Coverage, row[combined].span);
            }
            return;
        }
    }
}
