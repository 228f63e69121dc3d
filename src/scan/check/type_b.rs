//! A standard uncertainty against the limit and the distribution that the text names for it (JCGM 100 4.3).

use std::f64::consts::SQRT_2;

use super::asides::scales_a_limit;
use super::evidence::Slip;
use super::formula::Formula;
use super::given::Given;
use super::words::{has_any, squeezed};
use super::{Checker, NEAR};
use crate::audit::Cause;
use crate::scan::notation::{Number, Side};
use crate::scan::outline::{Distribution, Limit, LimitKind};
use crate::scan::{Basis, Caution};

pub const TWICE: &str = "两次|二次|2次|称量|称取|称样|称重|天平|twice|two|weigh|balance|zweimal";
/// The component is more than one limit over its divisor.
pub const FURTHER_STEPS: &str =
    "去皮|tare|两次|二次|2次|平均|合成|系数|twice|two|times|mean|combin|coefficient|zweimal";

fn exact(limit: &Limit) -> Formula {
    Formula::of(&Given::exact(limit.value.value.value(), limit.value.measure.clone(), limit.value.span))
}

impl Checker<'_> {
    /// The text since the last standard uncertainty.
    pub(super) fn clause_before(&self, at: u32) -> &str {
        self.between(self.evaluation.components.last().map_or(0, |last| last.given.span.end), at)
    }

    /// Holds a figure with no working against the limits since the last standard uncertainty.
    pub(super) fn by_limit(&mut self, figure: &Side, has_working: bool) -> bool {
        let at = figure.span.start;
        let is_near = |limit: &&Limit| at.saturating_sub(limit.value.span.end) < NEAR;
        let limits: Vec<Limit> = self.evaluation.limits.iter().filter(is_near).cloned().collect();
        let is_restated = |limit: &&Limit| figure.figure().is_some_and(|number| number.value == limit.value.value);
        let Some(limit) = limits.last().filter(|limit| !is_restated(limit)) else { return false };
        let words = squeezed(self.clause_before(at));
        let since = self.between(limit.value.span.end, at);
        let named = Distribution::named(&words).or_else(|| Distribution::named(&squeezed(since)));
        let divided = |limit: &Limit| {
            let by_name = named.and_then(Distribution::divisor_squared).filter(|_| limit.kind != LimitKind::Expanded);
            let divisor = limit.divisor.map(Formula::exact).or(by_name.map(Formula::root))?;
            let is_whole = matches!(limit.kind, LimitKind::Resolution | LimitKind::Width);
            Some(if is_whole { exact(limit).over(Formula::exact(2.0)) } else { exact(limit) }.over(divisor))
        };
        let Some(formula) = divided(limit) else {
            let usual =
                limits.iter().rev().flat_map(|limit| [3, 12].map(|square| exact(limit).over(Formula::root(square))));
            return self.confirm(usual.collect::<Vec<_>>(), figure, Basis::Limit);
        };
        let outcome = self.test(&formula, figure, false);
        if !outcome.holds() {
            let all: Vec<Formula> = limits.iter().rev().filter_map(divided).collect();
            // A limit may be a full width, a resolution may count whole, and a balance may be read twice.
            let is_whole = matches!(limit.kind, LimitKind::Resolution | LimitKind::Width);
            let factors = [Some(if is_whole { 2.0 } else { 0.5 }), has_any(&words, TWICE).then_some(SQRT_2)];
            let scaled = all
                .iter()
                .flat_map(|one| factors.iter().flatten().map(|&factor| one.clone().times(Formula::exact(factor))));
            let guesses: Vec<Formula> =
                all.iter().cloned().chain(scaled).chain(self.by_each_value(&formula, figure)).collect();
            if self.confirm(guesses, figure, Basis::Limit) {
                return true;
            }
        }
        let dimension = |number: &Number| number.measure.as_ref().map(|measure| (measure.kind, measure.unit.dimension));
        let is_alike =
            dimension(&limit.value).is_some() && dimension(&limit.value) == figure.figure().and_then(dimension);
        let is_only_number =
            self.memory.recent(at).all(|other| other.span.start <= limit.value.span.start || other.measure.is_none());
        let is_only_limit = limits.len() == 1
            || limits.len() == 2 && limits[0].kind == LimitKind::Resolution && limit.kind == LimitKind::HalfWidth;
        let is_slip = outcome.is_within(3.0, figure) || outcome.cause() == Some(Cause::DecimalShift);
        // A percentage may be one of something else, so only a slip shows that it was meant as it stands.
        let is_ratio = dimension(&limit.value).is_some_and(|(_, dimension)| dimension.is_none());
        let has_other_divisor = || {
            let over = |square| exact(limit).over(Formula::root(square));
            // Two readings or two items bring in a √2, which is no mistake.
            let squares = if limit.kind == LimitKind::Resolution { &[3, 4][..] } else { &[3, 4, 6] };
            squares.iter().any(|&square| self.test(&over(square), figure, false).convinces(figure))
        };
        let slip = || if has_other_divisor() { Slip::Plain } else { Slip::of(&outcome, figure) };
        let is_sure = is_alike
            && is_only_number
            && is_only_limit
            && is_slip
            && (!is_ratio || slip() > Slip::None)
            && !has_working
            && !scales_a_limit(since)
            && self.is_direct(limit.value.span, figure.span, slip())
            && !has_any(&words, FURTHER_STEPS);
        if !outcome.holds() && !is_sure || self.record(outcome, figure, Basis::Limit, limit.value.span).is_none() {
            return false;
        }
        // `rectangular, with k = 2`
        let own = named.and_then(|named| Some((named, f64::from(named.divisor_squared()?).sqrt())));
        if let Some((named, _)) =
            own.filter(|(_, own)| limit.divisor.is_some_and(|used| (used / own - 1.0).abs() > 0.02))
            && let Some(figure) = self.judged_mut(figure)
        {
            figure.caution = Some(Caution::Divisor(named.code()));
        }
        true
    }
}
