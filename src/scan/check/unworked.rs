//! A figure whose working is not shown, or cannot be evaluated, against what the text has given before it.

use super::formula::Formula;
use super::outcome::Outcome;
use super::readings::stated_counts;
use super::restatements::Statement;
use super::words::{has_any, speaks_of_correlation};
use super::{Checker, FAR, NEAR};
use crate::audit::{Cause, Explanation};
use crate::base::Message;
use crate::scan::notation::{Measure, MeasureKind, Side, Term};
use crate::scan::outline::{Role, argument};
use crate::scan::{Basis, Reason};

/// Components that one figure is tried as the combination of.
const COMBINABLE: usize = 16;

impl Checker<'_> {
    /// `sides` lead from the name, if there is one, to the figure.
    pub(super) fn unworked(&mut self, role: Option<Role>, sides: &[Side]) {
        let [before @ .., figure] = sides else { return };
        let has_working = before.iter().any(|side| side.name().is_none());
        if self.judged(figure).is_some() {
            // It may follow from the table, though not from the values that the text has given.
            if !self.follows(figure) && role == Some(Role::Combined) {
                let totals: Vec<Formula> = self.evaluation.totals.iter().map(|total| total.formula()).collect();
                self.confirm(totals, figure, Basis::Combination);
            }
            return;
        }
        let name = before.last().and_then(Side::name);
        if self.by_variance(sides)
            || name.is_some_and(|name| self.quantile(name, figure) || self.by_definition(name, role, figure))
        {
            return;
        }
        let is_copy = !has_working && role.is_none_or(|role| role == Role::Mean) && self.copied_value(name, figure);
        let Some(role) = role.filter(|_| !is_copy) else { return };
        let is_checked = !has_working && self.restated(role, sides)
            || match role {
                Role::Combined => self.by_table(sides) || self.by_components(figure) || self.by_last(figure),
                Role::Standard => {
                    self.by_limit(figure, has_working)
                        || self.by_readings(figure)
                        || self.by_components(figure)
                        || self.by_last(figure)
                }
                Role::Expanded => self.expanded_by_guess(figure),
                Role::Freedom => self.freedom(figure),
                Role::Deviation => self.pooled(figure),
                _ => false,
            };
        // A working that has failed is not made good by some other step.
        let has_failed = has_working && matches!(self.reason_for(figure), Some(Reason::Unsure(_)));
        let is_checked = is_checked
            || role.is_uncertainty()
                && (!has_working && self.copied_from_table(figure) || !has_failed && self.inferred(role, sides));
        if let Some(number) = figure.figure().filter(|_| !is_checked && !has_working && role != Role::Coverage) {
            self.restatements.open.push(Statement { number: number.clone(), is_expanded: role == Role::Expanded });
        }
        if !is_checked && role.is_statistic() {
            self.await_readings(&sides[0], figure, Some(role));
        }
        if !is_checked && self.is_derived(role, figure) {
            self.skip(figure.span, Reason::NoWorking);
        }
    }

    /// Whether a figure is the end of a step, and no datum.
    fn is_derived(&self, role: Role, figure: &Side) -> bool {
        match role {
            // The rest of its chain is judged by itself.
            _ if self.line_after(figure.span.end, 8).trim_start_matches([' ', '}']).starts_with('=') => false,
            Role::Combined => true,
            Role::Standard => !has_any(&self.line_before(figure.span.start, 80).to_lowercase(), "已知|known|given"),
            Role::Expanded => self.awaiting_expansion(figure.span.start).is_some(),
            _ => role.is_statistic() && self.has_readings_near(figure.span.start),
        }
    }

    /// A u_c against the last budget table.
    fn by_table(&mut self, sides: &[Side]) -> bool {
        let (first, figure) = (&sides[0], &sides[sides.len() - 1]);
        let totals = &self.evaluation.totals;
        let Some(last) = totals.last().filter(|last| figure.span.start.saturating_sub(last.span.end) < FAR) else {
            return false;
        };
        let mut outcomes: Vec<Outcome> = totals.iter().map(|total| self.against_total(total, figure)).collect();
        let outcome = outcomes.swap_remove(outcomes.iter().position(Outcome::holds).unwrap_or(totals.len() - 1));
        // A formula may count a term twice, or bring in one that the table lacks.
        let is_plain_sum = |side: &Side| {
            side.terms.first().is_none_or(|term| {
                let count = term.symbols().iter().filter(|name| name.starts_with('u')).count();
                side.name().is_some()
                    || count == last.terms.len()
                        && term.numbers().iter().all(|number| number.whole() == Some(2))
                        && term.symbols().iter().all(|name| name.starts_with(['u', 'c', 'C', '∂']))
            })
        };
        let is_sure = totals.len() == 1
            && self.evaluation.awaits_total
            && self.ledger.tables.last().is_none_or(|table| table.span.start < last.span.end)
            && figure.span.start.saturating_sub(last.span.end) < 2 * NEAR
            && (last.is_weighted || !self.evaluation.has_weights)
            && last.is_relative == self.is_relative(first)
            && sides[..sides.len() - 1].iter().all(is_plain_sum)
            && !speaks_of_correlation(self.before(figure.span.start, 2 * NEAR));
        let (grounds, scaled) = (last.span, self.by_each_value(&last.formula(), figure));
        !outcome.holds() && self.confirm(scaled, figure, Basis::Combination)
            || self
                .record(outcome.unless((!is_sure).then_some(Reason::Total)), figure, Basis::Combination, grounds)
                .is_some()
    }

    /// Confirms s/√n, as it is or as a share of the mean, by the last s or the last readings.
    fn by_readings(&mut self, figure: &Side) -> bool {
        let at = figure.span.start;
        let since = self.evaluation.components.last().map_or(0, |last| last.given.span.end);
        let printed =
            self.memory.value("s", at, 0).filter(|s| s.span.end > since && at.saturating_sub(s.span.end) < 2 * NEAR);
        let series = self.series_near(at);
        let deviations = printed.cloned().into_iter().chain(series.map(|series| series.given_deviation()));
        let mut counts = stated_counts(self.before(at, NEAR / 2).trim_end_matches(['$', '\n', ' ']));
        counts.extend(series.map(|series| series.count).into_iter().chain([1]));
        let mut guesses = Vec::new();
        for deviation in deviations {
            let over = |count: &usize| Formula::of(&deviation).over(Formula::root((*count).min(10_000) as i32));
            guesses.extend(counts.iter().rev().take(4).map(over));
        }
        let is_ratio =
            figure.figure().is_some_and(|own| own.measure.as_ref().is_none_or(|own| own.kind == MeasureKind::Ratio));
        let mean = series.filter(|_| is_ratio).map(|series| Formula::of(&series.given_mean()));
        let shares: Vec<Formula> = guesses.iter().filter_map(|guess| Some(guess.clone().over(mean.clone()?))).collect();
        self.confirm(guesses.into_iter().chain(shares), figure, Basis::Deviation)
    }

    /// Confirms the combination of the last few components that nothing has taken in yet.
    fn by_components(&mut self, figure: &Side) -> bool {
        let kind = |measure: Option<&Measure>| {
            measure.map(|measure| measure.unit.dimension).filter(|dimension| !dimension.is_none())
        };
        let own = kind(figure.figure().and_then(|number| number.measure.as_deref()));
        if figure
            .figure()
            .and_then(|number| number.measure.as_ref())
            .is_some_and(|measure| measure.kind == MeasureKind::Foreign)
        {
            return false;
        }
        let components = &self.evaluation.components;
        let is_open = |at: &usize| components[*at].is_open && kind(components[*at].given.measure.as_deref()) == own;
        let open: Vec<usize> = (0..components.len()).rev().filter(is_open).take(COMBINABLE).collect();
        for count in (2..=open.len()).rev() {
            let terms = open[..count].iter().rev().map(|&at| Formula::of(&self.evaluation.components[at].given));
            let formula = Formula::in_quadrature(terms);
            if self.confirm([formula.clone()], figure, Basis::Combination)
                || count == open.len() && self.fault_shift(&formula, figure)
            {
                open[..count].iter().for_each(|&at| self.evaluation.components[at].is_open = false);
                return true;
            }
        }
        false
    }

    /// Faults a figure that is a combination of relative components, but for its decimal point.
    fn fault_shift(&mut self, formula: &Formula, figure: &Side) -> bool {
        let outcome = self.test(formula, figure, false);
        let is_relative = self.is_relative_figure(figure) && formula.is_ratio() && !self.evaluation.has_weights;
        is_relative
            && outcome.is_plain_shift(figure)
            && self.record(outcome, figure, Basis::Combination, formula.grounds().unwrap_or(figure.span)).is_some()
    }

    /// Confirms the last uncertainty, or the total of the last table, made relative or absolute.
    fn by_last(&mut self, figure: &Side) -> bool {
        let is_near = |end: u32| figure.span.start.saturating_sub(end) < NEAR;
        let last = self.evaluation.components.last().filter(|last| is_near(last.given.span.end));
        let guesses = last.map(|last| self.by_each_value(&Formula::of(&last.given), figure)).unwrap_or_default();
        if self.confirm(guesses, figure, Basis::Relative) {
            self.evaluation.components.last_mut().into_iter().for_each(|last| last.is_open = false);
            return true;
        }
        let since = self.evaluation.components.iter().rev().nth(1).map_or(0, |earlier| earlier.given.span.end);
        let totals = self.evaluation.totals.iter().filter(|total| total.span.end > since);
        let totals: Vec<Formula> = totals.map(|total| total.formula()).collect();
        let scaled = totals.last().map(|total| self.by_each_value(total, figure)).unwrap_or_default();
        self.confirm(totals.into_iter().chain(scaled), figure, Basis::Combination)
    }

    /// An uncertainty over, or times, each value that the text has lately given. For a figure of one digit there are
    /// none, since one of them would give it by chance.
    pub(super) fn by_each_value(&self, uncertainty: &Formula, figure: &Side) -> Vec<Formula> {
        let Some(number) = figure.figure().filter(|number| number.value.significant_digits() > 1) else {
            return Vec::new();
        };
        let kind = number.measure.as_ref().map(|measure| measure.kind);
        let values =
            self.memory.recent(figure.span.start).filter(|value| value.measure.is_some()).chain(&self.evaluation.mean);
        let mut formulas = Vec::new();
        for value in values {
            let is_alike = value.measure.as_ref().map(|measure| &measure.text)
                == number.measure.as_ref().map(|measure| &measure.text);
            formulas
                .extend((is_alike && uncertainty.is_ratio()).then(|| uncertainty.clone().times(Formula::of(value))));
            formulas.extend(
                kind.is_none_or(|kind| kind == MeasureKind::Ratio)
                    .then(|| uncertainty.clone().over(Formula::of(value))),
            );
        }
        formulas
    }

    /// Faults the u of a ratio that is printed in the unit of an input, although the sensitivities have taken that out.
    pub(super) fn refuse_unit(&mut self, sides: &[Side]) {
        let [first, between @ .., figure] = sides else { return };
        let is_of_ratio = first
            .name()
            .and_then(argument)
            .is_some_and(|name| self.evaluation.ratios.iter().any(|ratio| &**ratio == name));
        let Some(measure) = figure.figure().and_then(|number| number.measure.as_ref()).filter(|_| is_of_ratio) else {
            return;
        };
        let is_weighted = |term: &Term| {
            term.symbols().iter().any(|name| name.starts_with("c(") || Role::of_name(name) == Some(Role::Sensitivity))
        };
        let has_weights =
            self.evaluation.has_weights && between.iter().filter_map(|side| side.terms.first()).any(is_weighted);
        if has_weights && !measure.unit.dimension.is_none() && self.follows(figure) {
            let sentence = Message::new("cause-unit-ratio").with("unit", &*measure.text);
            let explanation = Explanation::new(Cause::Unit, sentence);
            self.fault(figure, 1.0, explanation).into_iter().for_each(|figure| figure.basis = Basis::Unit);
        }
    }
}
