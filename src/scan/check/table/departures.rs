//! A total that is not the combination of the lines just above it: what else it may be, and when it is wrong.

use std::ops::Range;

use super::column::Step;
use super::sheet::{Line, Sheet, WIDEST};
use super::totals::is_foot;
use crate::scan::check::Checker;
use crate::scan::check::formula::Formula;
use crate::scan::check::outcome::Outcome;
use crate::scan::check::words::has_any;
use crate::scan::outline::Role;

impl Checker<'_> {
    /// A total may leave out a term for a reason that the text gives, but not where all those beside it count theirs.
    pub(super) fn omission(&self, sheet: &Sheet, steps: &mut [Step], group: Range<usize>, is_turned: bool) {
        let in_full = |step: &Step| {
            let column = sheet.lines[group.end]
                .cells
                .iter()
                .position(|cell| cell.span.range().contains(&(step.figure.span.start as usize)))?;
            let total = self.total(sheet, group.clone(), column, is_turned)?;
            let is_plain = total.is_sure
                && total.terms.len() > 1
                && total.terms.iter().filter(|term| term.may_overlap).count() < 2;
            is_plain.then(|| self.test_cell(&total.formula(), &step.figure))
        };
        let mut failing = (0..steps.len()).filter(|&at| !steps[at].outcome.holds());
        let (Some(at), None) = (failing.next(), failing.next()) else { return };
        let vouching = steps.iter().take(WIDEST).filter_map(in_full).filter(Outcome::holds).count();
        let outcome = in_full(&steps[at]).filter(|outcome| outcome.is_within(2.0, &steps[at].figure));
        if let Some(outcome) = outcome.filter(|_| vouching > 1 && vouching + 1 >= steps.len().min(WIDEST)) {
            steps[at].outcome = outcome;
        }
    }

    /// What else a total may be: of the whole table, of its subtotals, of the lines below it, expanded, or a plain sum.
    pub(super) fn other_totals(
        &self,
        sheet: &Sheet,
        group: Range<usize>,
        columns: [usize; 2],
        is_turned: bool,
    ) -> Vec<Formula> {
        let foot = &sheet.lines[group.end];
        let next =
            (group.end + 1..sheet.lines.len()).find(|&at| is_foot(&sheet.lines[at])).unwrap_or(sheet.lines.len());
        let above = sheet.lines[..group.end].last().filter(|line| line.role() == Some(Role::Combined));
        let cells =
            |line: &Line| (0..line.cells.len()).filter_map(|at| self.operand(sheet, line, at)).collect::<Vec<_>>();
        let subtotals = above.map(cells).filter(|cells| cells.len() > 1);
        let mut formulas = Vec::from_iter(subtotals.map(|cells| Formula::in_quadrature(cells.iter().map(Formula::of))));
        for column in columns {
            let of = |lines: Range<usize>| self.total(sheet, lines, column, is_turned);
            let subtotals = sheet.lines[..group.end].iter().filter(|line| line.role() == Some(Role::Combined));
            let mut parts: Vec<Formula> = subtotals
                .filter_map(|line| self.operand(sheet, line, column))
                .map(|given| Formula::of(&given))
                .collect();
            let own = of(group.clone());
            formulas
                .extend([of(0..group.end), of(group.end + 1..next)].into_iter().flatten().map(|total| total.formula()));
            if let Some(own) = &own {
                formulas
                    .extend(has_any(&foot.heading.words, "k=2|95").then(|| own.formula().times(Formula::exact(2.0))));
                let is_sum = !has_any(&foot.heading.words, "合成|combin|kombin|uc|rss|rootsum")
                    && sheet.has(Role::is_uncertainty);
                formulas.extend(is_sum.then(|| Formula::sum(own.terms.iter().map(|term| term.formula.clone()))));
            }
            let last_few = (2..group.len().min(5)).filter_map(|count| of(group.end - count..group.end));
            formulas.extend(
                last_few
                    .filter(|total| total.terms.len() > 1 && !sheet.has(Role::is_uncertainty))
                    .map(|total| total.formula()),
            );
            if !parts.is_empty() {
                parts.extend(own.map(|own| own.formula()));
                formulas.push(Formula::in_quadrature(parts));
            }
        }
        formulas
    }
}
