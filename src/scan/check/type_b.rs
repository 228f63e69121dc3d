//! A standard uncertainty against the limit and the distribution that the text names for it (JCGM 100 4.3).

use std::f64::consts::SQRT_2;

use super::asides::{DEPARTURES, is_direct, scales_a_limit};
use super::coverage::OTHER_SOURCES;
use super::formula::Formula;
use super::given::Given;
use super::words::{has_any, squeezed};
use super::{Checker, NEAR};
use crate::audit::{Cause, Explanation};
use crate::base::{Message, Span};
use crate::expr::Interval;
use crate::quantity::significant;
use crate::scan::notation::{Join, Number, Operation, Side, Term};
use crate::scan::outline::{Distribution, Limit, LimitKind};
use crate::scan::{Basis, Caution};

/// A drift is often taken to lie within the U of the certificate.
const DRIFT: &str = "漂移|稳定|drift|stabil";
const TWICE: &str = "两次|二次|2次|称|天平|twice|two|weigh|balance|zweimal";
/// The component is more than one limit over its divisor.
const FURTHER_STEPS: &str = "去皮|tare|两次|二次|2次|平均|合成|系数|twice|two|times|mean|combin|coefficient|zweimal";

fn exact(limit: &Limit) -> Formula {
    Formula::of(&Given::exact(limit.value.value.value(), limit.value.measure.clone(), limit.value.span))
}

fn quotient(term: &Term) -> Option<(&Term, &Term)> {
    match term {
        Term::In(inner, _) => quotient(inner),
        Term::Fraction(pair) => Some((&pair[0], &pair[1])),
        Term::Product(factors) if let [(_, above), (Join::Slash, below)] = &factors[..] => Some((above, below)),
        _ => None,
    }
}

/// The number and the whole radicand of a working such as `0.05/√3`, or `0.05/(√3 × 50)` for a relative one.
fn over_root(term: &Term) -> Option<(&Number, i32)> {
    let (above, below) = quotient(term)?;
    let radicand = |term: &Term| if let Term::Apply(Operation::Root, inner) = term { inner.whole() } else { None };
    let radicand = match below {
        Term::Product(factors) if let [(_, first), (_, second)] = &factors[..] => {
            let (root, other) =
                radicand(first).map(|root| (root, second)).or(radicand(second).map(|root| (root, first)))?;
            (other.whole() != Some(2)).then_some(root)?
        }
        _ => radicand(below)?,
    };
    if let Term::Number(number) = above { Some((number, radicand)) } else { None }
}

/// The number and the divisor of `0.06/√3`, `0.06/2` or `0.06/3`.
fn over_factor(term: &Term) -> Option<(&Number, f64)> {
    match quotient(term)? {
        (Term::Number(number), Term::Apply(Operation::Root, inner)) if inner.whole() == Some(3) => {
            Some((number, 3.0_f64.sqrt()))
        }
        (Term::Number(number), below) => Some((number, below.whole().filter(|k| [2, 3].contains(k))?.into())),
        _ => None,
    }
}

/// The widths of the intervals that a text gives, such as 0.0002 for `1.0041 ~ 1.0043`.
fn widths(text: &str) -> Vec<f64> {
    let text = squeezed(text).replace("\\sim", "~").replace('～', "~");
    let is_numeric = |c: char| c.is_ascii_digit() || c == '.';
    let width = |(at, _): (usize, &str)| {
        let (lead, rest) = (&text[..at], &text[at + 1..]);
        let low: f64 = lead[lead.trim_end_matches(is_numeric).len()..].parse().ok()?;
        let high: f64 = rest[..rest.len() - rest.trim_start_matches(is_numeric).len()].parse().ok()?;
        (low > 0.0).then_some(high - low)
    };
    text.match_indices('~').filter_map(width).collect()
}

impl Checker<'_> {
    /// The text since the last standard uncertainty.
    fn clause_before(&self, at: u32) -> &str {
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
        let named = Distribution::named(&words);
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
        let is_ratio = dimension(&limit.value).is_some_and(|(_, dimension)| dimension.is_none());
        let since = self.between(limit.value.span.end, at);
        let has_other_divisor = || {
            let over = |square| exact(limit).over(Formula::root(square));
            [2, 3, 4, 6].into_iter().any(|square| self.test(&over(square), figure, false).convinces(figure))
        };
        let is_sure = is_alike
            && is_only_number
            && is_only_limit
            && is_slip
            && !is_ratio
            && !has_working
            && !scales_a_limit(since)
            && (is_direct(since) || outcome.cause() == Some(Cause::DecimalShift) || has_other_divisor())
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

    /// In `0.1/√3` after the name of a distribution, a number that is no earlier result is a limit, and so is exact.
    pub(super) fn note_half_width(&mut self, first: &Side, working: &Side) {
        let Some((above, 2 | 3 | 6)) = working.terms.first().and_then(over_root) else { return };
        let words = squeezed(self.clause_before(first.span.start));
        let is_bounded = Distribution::named(&words).and_then(Distribution::divisor_squared).is_some();
        if is_bounded && !has_any(&words, "标准差|标准偏差|deviation") && self.memory.recall(above).is_none() {
            let given = Given { span: Span { end: first.span.start, ..first.span }, ..Given::printed(above) };
            self.memory.note(above, Given { known: Some(Interval::point(given.value)), ..given });
        }
    }

    /// Faults a certificate's U that is divided by anything but its own k (JCGM 100 4.3.3).
    pub(super) fn divisor_of_certificate(&mut self, first: &Side, working: &Side, figure: &Side) {
        let Some((above, used)) = working.terms.first().and_then(over_factor) else { return };
        let [Limit { kind: LimitKind::Expanded, value, divisor: Some(own), .. }] = &self.evaluation.limits[..] else {
            return;
        };
        let (own, clause) = (*own, self.clause_before(first.span.start));
        let words = squeezed(clause);
        let is_plain = has_any(&words, OTHER_SOURCES)
            && first.span.start.saturating_sub(value.span.end) < NEAR / 4
            && Distribution::named(&words).is_none_or(|named| named == Distribution::Normal)
            && [FURTHER_STEPS, DEPARTURES, DRIFT].iter().all(|others| !has_any(&words, others))
            && !scales_a_limit(clause);
        if is_plain && value.value == above.value && (used / own - 1.0).abs() > 0.05 {
            let sentence = Message::new("scan-cause-certificate").with("own", significant(own, 3));
            self.fault(figure, used / own, Explanation::new(Cause::WrongDivisor, sentence))
                .into_iter()
                .for_each(|figure| figure.basis = Basis::Limit);
        }
    }

    /// Holds the form of a working `a/√3` against the words before it: the distribution, and what `a` is.
    pub(super) fn divisor_and_width(&mut self, first: &Side, working: &Side, figure: &Side) {
        let Some((above, radicand)) = working.terms.first().and_then(over_root) else { return };
        let clause = self.clause_before(first.span.start);
        let (size, words) = (above.value.value(), squeezed(clause));
        let Some((named, own)) = Distribution::named(&words).and_then(|named| Some((named, named.divisor_squared()?)))
        else {
            return;
        };
        let is_same = |other: f64| (other / size - 1.0).abs() < 1e-6;
        let is_given_as =
            |kind| self.evaluation.limits.iter().any(|limit| limit.kind == kind && is_same(limit.value.value.value()));
        let is_half_width = is_given_as(LimitKind::HalfWidth);
        let is_width =
            widths(clause).into_iter().any(is_same) || is_given_as(LimitKind::Width) && self.evaluation.halves_widths;
        // The words may be those of a step before this one.
        let is_named_for_it = self
            .evaluation
            .limits
            .iter()
            .any(|limit| limit.distribution == Some(named) && is_same(limit.value.value.value()))
            && !self.has_steps(first.span.start - clause.len() as u32..first.span.start);
        let is_other_limit = is_half_width || is_given_as(LimitKind::Resolution);
        if is_half_width
            && is_named_for_it
            && radicand != own
            && [2, 3, 6].contains(&radicand)
            && !has_any(&words, DEPARTURES)
            && !has_any(&words, FURTHER_STEPS)
        {
            let sentence = Message::new("scan-cause-distribution").with("distribution", named.code());
            let sentence = sentence.with("own", format!("√{own}")).with("used", format!("√{radicand}"));
            let factor = (f64::from(radicand) / f64::from(own)).sqrt();
            self.fault(figure, factor, Explanation::new(Cause::WrongDivisor, sentence))
                .into_iter()
                .for_each(|figure| figure.basis = Basis::Limit);
        } else if is_width && !is_other_limit && radicand == own {
            let sentence = Message::new("scan-cause-full-width").with("half", significant(size / 2.0, 3));
            self.fault(figure, 0.5, Explanation::new(Cause::FullWidth, sentence))
                .into_iter()
                .for_each(|figure| figure.basis = Basis::Limit);
        }
    }
}
