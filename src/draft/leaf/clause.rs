//! The stretch of text that leads to a printed uncertainty, and the choice among the components that it offers.

use std::ops::Range;

use super::Leaf;
use super::type_b::without_root;
use crate::draft::part::{Part, within};
use crate::draft::tree::Printing;
use crate::draft::weights::{gives, rounds_to};
use crate::scan::Basis;
use crate::scan::outline::{Limit, Number, Role, Term};

/// Bytes before a figure in which its limits stand.
const NEAR: u32 = 1200;

pub struct Clause<'a> {
    pub part: &'a Part<'a>,
    /// From the uncertainty before it.
    pub range: Range<u32>,
    pub printing: &'a Printing,
    pub formula: Option<&'a Term>,
    /// The degrees of freedom that follow the figure.
    pub dof: Option<&'a Number>,
    /// The figure is a part of the value.
    pub is_relative: bool,
}

impl<'a> Clause<'a> {
    pub fn new(part: &'a Part<'a>, range: Range<u32>, printing: &'a Printing) -> Self {
        let is_relative = printing.last().measure.as_ref().is_some_and(|measure| measure.unit.text() == "%");
        Self { part, range, printing, formula: None, dof: None, is_relative }
    }

    pub(super) fn number(&self) -> &Number {
        self.printing.last()
    }

    pub(super) fn mentions(&self, words: &[&str]) -> bool {
        self.part.mentions(self.range.clone(), words)
    }

    /// The whole number under the root that the working or the formula divides by.
    pub(super) fn radicand(&self) -> Option<i32> {
        [self.printing.working.as_ref(), self.formula].into_iter().flatten().find_map(without_root).map(|found| found.1)
    }

    /// Whether it starts from an s: by its formula, by its working, or because one is given after the last limit.
    pub fn has_deviation(&self) -> bool {
        let in_formula =
            self.formula.is_some_and(|formula| formula.symbols().iter().any(|name| name.starts_with(['s', 'S'])));
        let since = self.limits().last().map_or(self.range.start, |limit| limit.value.span.end);
        let is_divided = |number: &Number| {
            self.printing.working.as_ref().is_none_or(|working| {
                working.numbers().iter().any(|own| gives(own.value.value(), number.value.value(), 0.0))
            })
        };
        let mut deviations = self.part.figures(Role::Deviation, since..self.range.end);
        in_formula
            || self.worked_deviation().is_some()
            || self.formula.is_none() && deviations.any(|figure| is_divided(figure.1))
    }

    /// The s with which its working starts, where scan has held that against readings. It may stand in a distant table.
    pub(super) fn worked_deviation(&self) -> Option<&Number> {
        let first = *self.printing.working.as_ref()?.numbers().first()?;
        let is_checked =
            |own: &&Number| self.part.outline.check_of(own).is_some_and(|check| check.basis == Basis::Deviation);
        let deviations = self.part.figures(Role::Deviation, self.part.span.start..self.range.end).map(|own| own.1);
        let is_telling =
            first.value.significant_digits() > 1 && self.limits().iter().all(|own| own.value.value != first.value);
        deviations.filter(|own| is_telling && own.value == first.value).rfind(is_checked)
    }

    pub(super) fn near(&self) -> Range<u32> {
        self.range.start.max(self.range.end.saturating_sub(NEAR))..self.range.end
    }

    pub(super) fn limits(&self) -> &[Limit] {
        within(self.part.limits, self.near(), |limit| limit.value.span)
    }

    pub fn has_data(&self) -> bool {
        !self.limits().is_empty()
            || self.series().iter().any(|series| series.is_sure && self.near().contains(&series.span.end))
    }

    pub fn leaf(&self) -> Leaf {
        let (number, meant) = (self.number(), self.part.meant(self.number()));
        let step = number.value.step();
        let series =
            self.series().into_iter().filter(|series| self.pooled_deviation().is_none() && self.may_rest_on(series));
        let of_readings: Vec<Leaf> = series.flat_map(|series| self.of_readings(series)).collect();
        let limits = self.limits().iter().rev().filter(|_| !self.has_deviation());
        let of_limits: Vec<Leaf> =
            limits.flat_map(|limit| [self.of_limit(limit), self.of_relative_limit(limit)].concat()).collect();
        let candidates = [self.of_lines(), self.of_pools(), of_readings.clone(), of_limits.clone()].concat();
        let giving = |target: f64| {
            // Readings that nothing ties to the figure must give its digits.
            let is_tied =
                |leaf: &Leaf| leaf.function != "readings" || !leaf.figures.is_empty() || self.radicand().is_some();
            let is_close = |leaf: &Leaf| (leaf.value - target).abs() < step.max(0.01 * target.abs());
            let fits =
                candidates.iter().filter(|leaf| gives(leaf.value, target, step) && (is_tied(leaf) || is_close(leaf)));
            // A candidate counts as closer than an earlier one only by a clear margin.
            fits.min_by_key(|leaf| ((leaf.value - target).abs() / step.max(0.01 * target.abs())).round() as i64)
        };
        // The working shows the readings to be meant, though it starts from a wrong s.
        let by_form = || {
            let has_deviation =
                |leaf: &&Leaf| leaf.figures.iter().any(|figure| figure.0 == "s" && self.part.is_wrong(&figure.1));
            let first =
                of_readings.first().filter(has_deviation).filter(|_| self.radicand().is_some() && !self.is_pooled())?;
            // As they are, or as a part of their mean.
            let gap = |leaf: &Leaf| libm::log(leaf.value / meant).abs();
            of_readings.iter().filter(|leaf| leaf.span == first.span).min_by(|a, b| gap(a).total_cmp(&gap(b)))
        };
        let by_slip = || {
            let only = of_limits.first().filter(|_| self.limits().len() == 1 && self.radicand().is_some());
            only.filter(|leaf| leaf.function != "resolution" && gives(2.0 * leaf.value, meant, step))
        };

        let by_working = self.of_working();
        let gap = |leaf: &Leaf| (leaf.value - meant).abs();
        // A limit that only comes near the figure gives way to a working that gives it.
        let is_outdone = |leaf: &&Leaf| {
            leaf.own_dof.is_none()
                && by_working.as_ref().is_some_and(|own| {
                    gap(own) + 0.5 * step < gap(leaf) && !rounds_to(leaf.value, number) && !self.part.is_wrong(number)
                })
        };
        let by_data = giving(meant).or_else(|| giving(number.value.value())).filter(|leaf| !is_outdone(leaf));
        by_data
            .or_else(by_form)
            .or_else(by_slip)
            .cloned()
            .or_else(|| self.of_deviation())
            .or(by_working)
            .or_else(|| self.of_unnamed_limit())
            .unwrap_or_else(|| Leaf::printed(number))
    }

    /// For a figure that a table alone gives: the data in the range that round to it, if no others that are free do.
    pub fn distant_leaf(&self, is_free: impl Fn(&Leaf) -> bool) -> Option<Leaf> {
        let series = within(self.part.readings, self.range.clone(), |series| series.span).iter();
        let limits = within(self.part.limits, self.range.clone(), |limit| limit.value.span).iter();
        let of_readings = series.filter(|series| series.is_sure).flat_map(|series| self.of_distant_readings(series));
        let candidates = of_readings.chain(limits.flat_map(|limit| self.of_limit(limit)));
        let is_telling = self.number().value.significant_digits() > 1;
        let mut giving = candidates.filter(|leaf| is_telling && rounds_to(leaf.value, self.number()) && is_free(leaf));
        giving.next().filter(|first| giving.all(|other| other.arguments == first.arguments))
    }
}
