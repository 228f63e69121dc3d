//! The lines of a budget below its u_c: ν_eff, and U against k·u_c.

use super::column::Step;
use super::sheet::{Line, Sheet, WIDEST};
use super::totals::TOTALS;
use crate::scan::check::Checker;
use crate::scan::check::formula::Formula;
use crate::scan::check::total::Total;
use crate::scan::notation::{Measure, MeasureKind};
use crate::scan::outline::Role;
use crate::scan::{Basis, Reason};

/// In a line of the foot, the cell of a column, or else its only number.
fn cell_for(line: &Line, column: usize) -> Option<usize> {
    let mut numbers = (0..line.cells.len()).filter(|&at| line.cells[at].value.is_some());
    if line.cells[column].value.is_some() { Some(column) } else { numbers.next().filter(|_| numbers.next().is_none()) }
}

impl Checker<'_> {
    pub(super) fn freedom_in(&mut self, sheet: &Sheet, totals: &[Total]) {
        let [total] = totals else { return };
        let column = sheet.with_role(Role::Freedom).next_back().unwrap_or(0);
        for line in sheet.lines.iter().filter(|line| matches!(line.role(), Some(Role::Combined | Role::Freedom))) {
            let at = if line.role() == Some(Role::Freedom) {
                cell_for(line, column)
            } else {
                Some(column).filter(|at| *at > 0)
            };
            if let Some(figure) = at.and_then(|at| line.cells[at].figure())
                && let Some(outcome) = self.against_freedom(total, figure)
            {
                self.record(outcome, figure, Basis::Freedom, sheet.span);
            }
        }
    }

    pub(super) fn expansions(&mut self, sheet: &Sheet, totals: &[Total]) {
        let lines = &sheet.lines;
        for at in (0..lines.len()).filter(|&at| lines[at].role() == Some(Role::Expanded)).take(TOTALS) {
            let is_alike = |line: &&Line| line.heading.caption.is_relative == lines[at].heading.caption.is_relative;
            let above = |role| lines[..at].iter().rev().filter(move |line| line.role() == Some(role));
            let only_standard = above(Role::Standard).next().filter(|_| above(Role::Standard).count() == 1);
            let base = above(Role::Combined).find(is_alike).or(above(Role::Combined).next()).or(only_standard);
            let factors = lines
                .iter()
                .filter(|line| line.role() == Some(Role::Coverage))
                .min_by_key(|line| line.heading.span.start.abs_diff(lines[at].heading.span.start));
            let total = totals.first().filter(|_| base.is_none() && totals.len() == 1 && at + 1 == lines.len());
            let steps = (0..sheet.columns.len())
                .filter_map(|column| self.expanded_in(sheet, &lines[at], column, (base, total), factors))
                .collect();
            self.settle_foot(steps, Basis::Coverage);
        }
    }

    fn expanded_in(
        &self,
        sheet: &Sheet,
        line: &Line,
        column: usize,
        (base, total): (Option<&Line>, Option<&Total>),
        factors: Option<&Line>,
    ) -> Option<Step> {
        let is_factor = |at: usize| matches!(sheet.columns[at].role(), Some(Role::Divisor | Role::Coverage));
        let is_other = is_factor(column) || matches!(sheet.columns[column].role(), Some(Role::Freedom | Role::Share));
        let figure = sheet.figure(line, column).filter(|figure| {
            !is_other && self.judged(figure).is_none() && !line.cells[column].label.words.starts_with('k')
        })?;
        let beside = || {
            line.cells
                .iter()
                .take(WIDEST)
                .chain([&line.cells[column]])
                .filter(|cell| cell.label.words.contains("k="))
                .find_map(|cell| self.coverage_factor(cell.span))
        };
        let in_line = || {
            (0..line.cells.len().min(WIDEST))
                .filter(|&at| is_factor(at))
                .find_map(|at| self.value_of(line.cells[at].value.as_ref()?))
        };
        let factor = factors
            .and_then(|factors| self.value_of(factors.cells[cell_for(factors, column)?].value.as_ref()?))
            .or_else(beside)
            .or_else(in_line);
        let combined = base.and_then(|base| self.operand(sheet, base, cell_for(base, column)?));
        let is_ratio = |measure: Option<&Measure>| measure.is_some_and(|measure| measure.kind == MeasureKind::Ratio);
        let is_alike = base.is_some_and(|base| base.heading.caption.is_relative == line.heading.caption.is_relative)
            && combined.as_ref().is_some_and(|given| {
                is_ratio(given.measure.as_deref())
                    == is_ratio(figure.figure().and_then(|number| number.measure.as_deref()))
            });
        let base = combined.as_ref().map(Formula::of).or(total.map(Total::formula))?;
        let mut formulas = vec![base.times(factor.as_ref().map_or_else(|| Formula::exact(2.0), Formula::of))];
        let values =
            sheet.lines.iter().filter(|line| matches!(line.role(), Some(Role::Mean | Role::Estimate) | None)).take(3);
        for value in values.filter_map(|line| self.operand(sheet, line, column)).filter(|_| !is_alike) {
            formulas.extend([
                formulas[0].clone().times(Formula::of(&value)),
                formulas[0].clone().over(Formula::of(&value)),
            ]);
        }
        let step = self.step(&formulas, figure)?;
        let doubt = if is_alike { factor.is_none().then(|| Reason::Unbound("k".into())) } else { Some(Reason::Units) };
        Some(Step { outcome: step.outcome.unless(doubt), ..step })
    }
}
