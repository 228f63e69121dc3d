//! The end of an evaluation: U against k·u_c, k against the t table, and the result against U.

use super::formula::Formula;
use super::given::Given;
use super::memory::COMBINED;
use super::outcome::Outcome;
use super::words::{has_any, last_sentence, squeezed};
use super::{Checker, FAR, NEAR};
use crate::audit::Cause;
use crate::base::Span;
use crate::expr::{Interval, coverage_factor};
use crate::scan::notation::{Number, Side, Term};
use crate::scan::outline::Role;
use crate::scan::{Basis, Reason};

/// The U is that of something else.
pub const OTHER_SOURCES: &str = "证书|标准器|certificate|zertifikat|kalibrierschein|datasheet";

/// The k of a heading such as `U/mm（k=2）`, whose brackets read as a part of its unit.
fn factor_in_brackets(text: &str, span: Span) -> Option<Given> {
    let text = squeezed(text).replace('（', "(").replace('）', ")");
    let factor = text.split_once("(k=")?.1.split_once(')')?.0.parse().ok()?;
    Some(Given::exact(factor, None, span))
}

impl Checker<'_> {
    /// The `k = 2` or `k = √3` in a stretch of the document.
    pub(super) fn coverage_factor(&self, span: Span) -> Option<Given> {
        if !self.source.slice(span).contains('k') {
            return None;
        }
        let mut found = None;
        self.reader.read(span, |passage| {
            let is_factor = |name: &str| Role::of_name(name) == Some(Role::Coverage);
            for chain in passage.chains.iter().filter(|chain| chain.sides[0].name().is_some_and(is_factor)) {
                found = found.take().or_else(|| self.value_of(chain.sides.last()?));
            }
        });
        let found = found.or_else(|| factor_in_brackets(self.source.slice(span), span));
        found.filter(|factor| factor.measure.is_none() && (1.0..15.0).contains(&factor.value))
    }

    /// The `k = 2` just after a figure.
    pub(super) fn factor_after(&self, figure: Span, bytes: u32) -> Option<Given> {
        let after = self.line_after(figure.end, bytes);
        let line = self.line_before(figure.end, NEAR);
        // A formula that is open at the figure is read from its start.
        let opening = line.rfind('$').filter(|_| line.matches('$').count() % 2 == 1);
        let start = opening.map_or(figure.end, |at| figure.end - (line.len() - at) as u32);
        self.coverage_factor(Span { start, end: figure.end + after.len() as u32 })
    }

    /// The u_c that a U at this place is to expand.
    pub(super) fn awaiting_expansion(&self, at: u32) -> Option<&Given> {
        let combined = self.memory.value(COMBINED, at, 0).filter(|_| self.memory.awaits_expanded)?;
        let is_near = at.saturating_sub(combined.span.end) < 2 * NEAR;
        (is_near && !has_any(&squeezed(self.between(combined.span.end, at)), OTHER_SOURCES)).then_some(combined)
    }

    /// Whether the U could be checked.
    pub(super) fn expanded(&mut self, figure: &Side) -> bool {
        let at = figure.span.start;
        let Some(combined) = self.awaiting_expansion(at) else { return false };
        let between = Span { start: combined.span.end.min(at), end: at };
        let (earlier, later) = (self.coverage_factor(between), self.factor_after(figure.span, 60));
        // In `with k = 2, U = 0.50; with k = 3, …` the k that follows is that of the next U.
        let is_own =
            |k: &Given| earlier.is_none() || !has_any(self.between(figure.span.end, k.span.start), "；|;|。|. ");
        let Some(factor) = later.filter(is_own).or(earlier) else { return false };
        let product = |combined: &Given| Formula::of(&factor).times(Formula::of(combined));
        let earlier = (1..super::memory::KEPT).filter_map(|back| self.memory.value(COMBINED, at, back));
        let outcome = self.test(&product(combined), figure, false);
        let by_earlier = earlier.filter(|_| !outcome.holds()).map(|given| self.test(&product(given), figure, false));
        let outcome = { by_earlier }.find(Outcome::holds).unwrap_or(outcome);
        // One may be relative and the other not.
        let kind = |number: Option<&Number>| Some(number?.measure.as_ref()?.kind);
        let is_alike = combined.measure.as_ref().map(|measure| measure.kind) == kind(figure.figure())
            && (!self.evaluation.is_combined_relative || self.is_relative_figure(figure));
        let is_other = self.adds_to_expanded(combined.span, figure.span)
            || self.has_other_owner(figure.span)
            || self.is_at_another_point(combined.span, figure.span);
        let doubt = (!is_alike || is_other || !self.memory.is_sure(COMBINED, at)).then(|| Reason::Unsure("u_c".into()));
        let grounds = combined.span;
        self.record(outcome.unless(doubt), figure, Basis::Coverage, grounds).is_some()
    }

    pub(super) fn is_relative_figure(&self, figure: &Side) -> bool {
        has_any(&self.line_before(figure.span.start, 80).to_lowercase(), "rel|相对|u_r|u_{r")
    }

    /// Confirms a U whose k or u_c is not named as such, or which is relative where u_c is not, or the reverse.
    pub(super) fn expanded_by_guess(&mut self, figure: &Side) -> bool {
        let at = figure.span.start;
        if has_any(&squeezed(last_sentence(self.line_before(at, NEAR / 2))), OTHER_SOURCES) {
            return false;
        }
        let stated = self.factor_after(figure.span, 60).or_else(|| self.memory.value("k", at, 0).cloned());
        let factor = stated.filter(|k| k.value >= 1.9).map_or_else(|| Formula::exact(2.0), |k| Formula::of(&k));
        let last = self.evaluation.components.last().filter(|last| at.saturating_sub(last.given.span.end) < FAR);
        let bases = last
            .map(|last| Formula::of(&last.given))
            .into_iter()
            .chain(self.evaluation.totals.iter().map(|total| total.formula()));
        let mut guesses: Vec<Formula> = bases.map(|base| factor.clone().times(base)).collect();
        guesses.extend(self.evaluation.expanded.as_ref().map(Formula::of));
        let scaled: Vec<Formula> =
            guesses.iter().rev().take(3).flat_map(|guess| self.by_each_value(guess, figure)).collect();
        self.confirm(guesses.into_iter().chain(scaled), figure, Basis::Coverage)
    }

    /// Holds the U of `(11.54 ± 0.21) mg` against the U before it.
    pub(super) fn result(&mut self, side: &Side) {
        let (Some(value), Some(spread)) = (side.figure(), side.spread.as_ref().and_then(|spread| spread.figure()))
        else {
            return;
        };
        let Some(expanded) = self.evaluation.expanded.clone() else { return };
        let distance = side.span.start.saturating_sub(expanded.span.end);
        let measure = spread.measure.clone().or_else(|| value.measure.clone());
        let figure = Side::of(Term::Number(Number { measure: measure.clone(), ..spread.clone() }), spread.span);
        if distance > FAR || value.decades != spread.decades || self.judged(&figure).is_some() {
            return;
        }
        let (copy, estimate) = (Formula::of(&expanded), Formula::of(&Given::printed(value)));
        let outcome = self.test(&copy, &figure, false);
        let is_first = std::mem::take(&mut self.evaluation.awaits_result);
        if !outcome.holds() && self.confirm([copy.times(estimate)], &figure, Basis::Copy) {
            return;
        }
        let line = squeezed(&[self.line_before(side.span.start, 200), self.line_after(side.span.end, 60)].concat());
        let is_result = is_first
            && distance < NEAR
            && !self.is_at_another_point(expanded.span, side.span)
            && !self.has_other_owner(side.span)
            && has_any(&line, "结果|result|ergebnis|k=");
        let is_alike = measure.zip(expanded.measure).is_some_and(|(own, other)| own.text == other.text);
        let is_slip = outcome.is_within(3.0, &figure) || outcome.cause() == Some(Cause::DecimalShift);
        if outcome.holds()
            || is_result && is_alike && is_slip && line.matches("pm").count() + line.matches('±').count() == 0
        {
            self.record(outcome, &figure, Basis::Copy, expanded.span);
        }
    }

    /// Holds `t_{95}(9) = 2.26` against Student's distribution. Its index may be a probability or a tail, of one side or two.
    pub(super) fn quantile(&mut self, name: &str, figure: &Side) -> bool {
        let Some((level, dof)) = name.strip_prefix('t').and_then(|rest| rest.strip_suffix(')')?.split_once('(')) else {
            return false;
        };
        let (Ok(level), Ok(dof @ 1..=1000)) =
            (level.trim_end_matches('%').replace(',', ".").parse::<f64>(), dof.parse::<u32>())
        else {
            return false;
        };
        let level = if level > 1.0 { level / 100.0 } else { level.max(1.0 - level) };
        if !(0.6..1.0).contains(&level) {
            return false;
        }
        let factor = |p: f64| {
            let value = coverage_factor(p, dof.into());
            Formula::of(&Given {
                range: Interval::around(value, 0.004 * value),
                ..Given::exact(value, None, figure.span)
            })
        };
        // `t_{95}` heads the column for 95.45 % in some tables.
        let others = [2.0 * level - 1.0, if level == 0.95 { 0.9545 } else { level }].map(factor);
        let outcome = self.test(&factor(level), figure, false);
        let is_gross = !outcome.is_within(1.05, figure) && outcome.is_within(2.0, figure);
        let is_other = !outcome.holds() && self.confirm(others, figure, Basis::Quantile);
        is_other
            || (outcome.holds() || is_gross) && self.record(outcome, figure, Basis::Quantile, figure.span).is_some()
    }
}
