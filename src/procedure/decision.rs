//! Statements of conformity (JCGM 106 7 and 8).

use super::Bounds;
use crate::base::Message;
use crate::expr::{normal_cdf, student_cdf};
use crate::gum::is_within_a_third;
use crate::quantity::{Decimal, Mode, brief};
use crate::spec::procedure::Rule;

/// From the best to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Pass,
    ConditionalPass,
    Undecided,
    ConditionalFail,
    Fail,
}

impl Verdict {
    /// Its name in JSON, and its words.
    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Pass => ("pass", "decision-pass"),
            Self::ConditionalPass => ("conditional_pass", "decision-conditional-pass"),
            Self::Undecided => ("undecided", "decision-undecided"),
            Self::ConditionalFail => ("conditional_fail", "decision-conditional-fail"),
            Self::Fail => ("fail", "decision-fail"),
        }
    }

    pub fn code(self) -> &'static str {
        self.names().0
    }

    pub fn words(self) -> Message {
        Message::new(self.names().1)
    }

    pub fn of(passes: bool) -> Self {
        if passes { Self::Pass } else { Self::Fail }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Judgement {
    /// A result without uncertainty is judged by `simple`, whatever the rule of the others.
    pub rule: Rule,
    pub verdict: Verdict,
    /// That the measurand lies within the limit; `None` without an uncertainty.
    pub probability: Option<f64>,
    /// Whether U95 is more than a third of the maximum permissible error.
    pub is_uncertainty_large: bool,
}

/// What a decision needs of an uncertainty.
#[derive(Clone, Copy, Debug)]
pub struct Spread {
    pub u: f64,
    pub expanded: f64,
    pub expanded_95: f64,
    /// The degrees of freedom, where k rests on the t-distribution.
    pub student: Option<f64>,
}

impl Spread {
    /// As a reader would take it from a printed U.
    pub fn at(self, expanded: f64) -> Self {
        let factor = expanded / self.expanded;
        Self { u: factor * self.u, expanded, expanded_95: factor * self.expanded_95, ..self }
    }
}

/// `None` if the limit is for reference only. `noise` is the rounding error that `value` may have.
pub fn judge(rule: Rule, bounds: &Bounds, value: f64, noise: f64, spread: Option<Spread>) -> Option<Judgement> {
    let rule = if rule.needs_uncertainty() && spread.is_none() { Rule::Simple } else { rule };
    let (expanded, expanded_95) = spread.map_or((0.0, 0.0), |spread| (spread.expanded, spread.expanded_95));
    let inside = |band: f64| bounds.admits(value, noise, band);
    let probability = spread.map(|spread| conformance(bounds, value, spread));
    // A one-sided limit has no maximum permissible error to take a third of.
    let is_negligible = bounds.half_width().map(|limit| is_within_a_third(expanded_95, limit));
    let verdict = match rule {
        Rule::None => return None,
        Rule::Simple => Verdict::of(inside(0.0)),
        Rule::GuardBand(r) => Verdict::of(inside(r * expanded)),
        Rule::Conditional(r) if inside(r * expanded) => Verdict::Pass,
        Rule::Conditional(_) if inside(0.0) => Verdict::ConditionalPass,
        Rule::Conditional(r) if inside(-r * expanded) => Verdict::ConditionalFail,
        Rule::Conditional(_) => Verdict::Fail,
        Rule::Jjf1094 if is_negligible == Some(true) => Verdict::of(inside(0.0)),
        Rule::Jjf1094 if inside(expanded_95) => Verdict::Pass,
        Rule::Jjf1094 if bounds.margin(value, noise, -expanded_95) <= 0.0 => Verdict::Fail,
        Rule::Jjf1094 => Verdict::Undecided,
        Rule::Probability(least) => Verdict::of(probability.is_some_and(|probability| probability >= least)),
    };
    Some(Judgement { rule, verdict, probability, is_uncertainty_large: is_negligible == Some(false) })
}

/// JCGM 106 7.3 and 7.4, with the distribution that k rests on.
fn conformance(bounds: &Bounds, value: f64, spread: Spread) -> f64 {
    let below = |bound: f64| {
        let z = (bound - value) / spread.u;
        match spread.student {
            Some(dof) if dof.is_finite() && z.is_finite() => student_cdf(z, dof),
            _ => normal_cdf(z),
        }
    };
    bounds.upper.map_or(1.0, below) - bounds.lower.map_or(0.0, below)
}

impl Judgement {
    /// Of a result whose reading was an overload: there is no value to hold against the limit.
    pub(super) fn without_value(rule: Rule) -> Option<Self> {
        let judgement = Self { rule, verdict: Verdict::Undecided, probability: None, is_uncertainty_large: false };
        (rule != Rule::None).then_some(judgement)
    }

    /// The probability of conformity. It never claims to be certain, nor to reach a threshold that it misses.
    pub fn percentage(&self) -> Option<String> {
        let percent = 100.0 * self.probability?;
        let (threshold, mode) = match (self.rule, self.verdict) {
            (Rule::Probability(p), Verdict::Fail) => (100.0 * p, Mode::Down),
            _ => (0.0, Mode::HalfEven),
        };
        Some(match percent {
            _ if percent > 99.9 && threshold <= 99.9 => "> 99.9 %".to_owned(),
            _ if percent < 0.1 => "< 0.1 %".to_owned(),
            _ => format!("{} %", Decimal::to_place(percent, -1, mode)),
        })
    }
}

/// The words by which a table of results names its rule.
pub fn short_name(rule: Rule) -> Message {
    match rule {
        Rule::None => Message::new("run-reference"),
        Rule::Simple => Message::new("rule-name-simple"),
        Rule::GuardBand(r) => Message::new("rule-name-guard-band").with("band", band(r)),
        Rule::Conditional(r) => Message::new("rule-name-conditional").with("band", band(r)),
        Rule::Jjf1094 => "JJF 1094".into(),
        Rule::Probability(p) => Message::new("rule-name-probability").with("p", brief(100.0 * p, 6)),
    }
}

fn band(r: f64) -> String {
    if r == 1.0 { "U".to_owned() } else { format!("{} U", brief(r, 6)) }
}

/// The sentence by which a certificate states its rule.
pub fn describe(rule: Rule) -> Message {
    match rule {
        Rule::None => Message::new("rule-none"),
        Rule::Simple => Message::new("rule-simple"),
        Rule::GuardBand(r) => Message::new("rule-guard-band").with("band", band(r)),
        Rule::Conditional(r) => Message::new("rule-conditional").with("band", band(r)),
        Rule::Jjf1094 => Message::new("rule-jjf-1094"),
        Rule::Probability(p) => Message::new("rule-probability").with("p", brief(100.0 * p, 6)),
    }
}

#[cfg(test)]
mod tests {
    use super::Verdict::*;
    use super::*;

    fn judged(rule: Rule, bounds: &Bounds, value: f64, u: f64) -> Judgement {
        let spread = Spread { u, expanded: 2.0 * u, expanded_95: 2.0 * u, student: None };
        judge(rule, bounds, value, 0.0, Some(spread)).unwrap()
    }

    /// The limit is ±1 and U is 0.4, so the bands end at 0.6 and 1.4.
    #[test]
    fn each_rule_divides_the_line_where_its_standard_does() {
        let rules = [
            (Rule::Simple, [Pass, Pass, Pass, Fail, Fail, Fail]),
            (Rule::GuardBand(1.0), [Pass, Fail, Fail, Fail, Fail, Fail]),
            (Rule::GuardBand(-1.0), [Pass, Pass, Pass, Pass, Pass, Fail]),
            (Rule::Conditional(1.0), [Pass, ConditionalPass, ConditionalPass, ConditionalFail, ConditionalFail, Fail]),
            (Rule::Jjf1094, [Pass, Undecided, Undecided, Undecided, Fail, Fail]),
            (Rule::Probability(0.975), [Pass, Fail, Fail, Fail, Fail, Fail]),
        ];
        let bounds = Bounds::new(Some(-1.0), Some(1.0));
        for ((rule, verdicts), sign) in rules.into_iter().flat_map(|rule| [(rule, 1.0), (rule, -1.0)]) {
            let got = [0.6, 0.61, 1.0, 1.01, 1.4, 1.41].map(|value| judged(rule, &bounds, sign * value, 0.2).verdict);
            assert_eq!(got, verdicts, "{rule:?}");
        }
    }

    #[test]
    fn jjf_1094_passes_over_a_small_uncertainty() {
        let bounds = Bounds::new(Some(-0.3), Some(0.3));
        assert_eq!([0.3, 0.31].map(|value| judged(Rule::Jjf1094, &bounds, value, 0.05).verdict), [Pass, Fail]);
    }

    /// Expected values: Φ(2), Φ(−2) and Φ(2) − Φ(−1), from a table of the normal distribution.
    #[test]
    fn the_probability_of_conformity_has_one_side_or_two() {
        for (lower, upper, expected) in
            [(Some(7.0), None, 0.97725), (None, Some(7.0), 0.02275), (Some(7.5), Some(9.0), 0.81859)]
        {
            let probability = judged(Rule::Simple, &Bounds::new(lower, upper), 8.0, 0.5).probability.unwrap();
            assert!((probability - expected).abs() < 5e-6, "{probability}");
        }
    }
}
