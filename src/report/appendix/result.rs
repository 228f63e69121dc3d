//! The expanded uncertainty, and the statement of the result (JCGM 100 7.2; JJF 1059.1 5.2).

use super::combination::combined;
use super::freedom::effective;
use super::{Figure, Working, Writer};
use crate::base::Message;
use crate::gum::{Outcome, is_within_a_third};
use crate::quantity::{Decimal, Mode, Unit, brief};
use crate::spec::Coverage;
use crate::typeset::{Equation, Line, Math, Style};

/// `U`, or `U₉₅` for a stated probability.
pub fn expanded(result: &Outcome) -> Math {
    result.p.into_iter().fold(Math::variable("U"), |symbol, p| symbol.sub(percent(p)))
}

pub fn percent(p: f64) -> Math {
    Math::Number(brief(100.0 * p, 6))
}

fn probability(p: f64) -> Math {
    Math::variable("p").then('=', percent(p) + Math::Space + Math::upright("%"))
}

impl Writer<'_> {
    pub(super) fn factor(&self, result: &Outcome) -> Figure {
        Figure::given(self.graph.value(result.k))
    }

    pub(super) fn expansion(&mut self) {
        self.section(0, "report-expansion", &[]);
        let coverage = &self.evaluation.budget(self.case).coverage;
        for result in &self.case.results {
            let (y, unit, k) = (self.symbols.of(&result.name), &result.value.unit, self.factor(result));
            let subject = ("symbol", Line::from(y.clone()));
            let factor = |t: Option<Math>| {
                (
                    "k",
                    Math::join([Some(Math::variable("k")), t, Some(self.sheet.show(k))].into_iter().flatten(), '=')
                        .into(),
                )
            };
            match result.p.zip(result.propagation.dof) {
                _ if let (Some(p), Some(Coverage::Convolved(_))) = (result.p, coverage) => {
                    self.lead("report-factor-convolved", &[("p", probability(p).into()), factor(None), subject]);
                }
                None => self.lead("report-factor", &[factor(None), subject]),
                Some((p, dof)) if !self.graph.value(dof).is_finite() => {
                    self.lead("report-factor-normal", &[("p", probability(p).into()), factor(None), subject]);
                }
                Some((p, dof)) => {
                    let t = Math::variable("t")
                        .sub(percent(p))
                        .of(self.whole_dof(dof).map_or_else(effective, Math::number));
                    self.lead("report-factor-t", &[("p", probability(p).into()), factor(Some(t)), subject]);
                }
            }
            let (reported, rounding) = (result.reported(self.graph).1, result.rounding);
            let full = self.given(result.expanded, unit).digits(rounding.digits + 1);
            self.sheet.rounds_to(full, reported, rounding.mode);
            let working = self.sheet.step(Working::from(k) * self.given(result.u, unit), full);
            let formula = Math::variable("k") + Math::Space + combined().of(y);
            let sides = [
                Some(expanded(result)),
                Some(formula),
                working.map(|working| working.with_unit(unit)),
                Some(self.quantity(full, unit)),
            ];
            let mut equation = Math::join(sides.into_iter().flatten(), '=');
            if self.sheet.decimal(full).trimmed() != reported.trimmed() {
                equation = equation.then('≈', Math::rounded(reported).with_unit(unit));
            }
            self.document.equation(Equation(equation));
        }
        let rounding = self.evaluation.budget(self.case).rounding();
        let rule = match rounding.mode {
            Mode::HalfEven => "report-rounded-even",
            Mode::HalfUp => "report-rounded-half-up",
            Mode::Up | Mode::Down => "report-rounded-up",
        };
        let digits = Line::of(&Message::new("report-significant").with("count", rounding.digits as usize), self.lang);
        self.text(rule, &[("digits", digits), ("U", Math::variable("U").into())]);
    }

    pub(super) fn statement(&mut self) {
        self.section(0, "report-statement", &[]);
        for result in &self.case.results {
            let (value, uncertainty) = result.reported(self.graph);
            let mut terms = vec![Math::variable("k").then('=', self.sheet.show(self.factor(result)))];
            terms.extend(result.p.map(probability));
            let terms = Line::join(terms.into_iter().map(Line::from), &self.lang.say("report-comma"));
            let stated = expanded(result).then('=', Math::rounded(uncertainty).with_unit(&result.value.unit));
            let args = [("named", self.named(&result.name)), ("U", stated.into()), ("terms", terms)];
            if !result.has_value {
                self.text(
                    if self.cases.len() > 1 { "sources-report-at-point" } else { "sources-report-result" },
                    &args,
                );
                continue;
            }
            self.lead(if self.cases.len() > 1 { "report-result-at-point" } else { "report-result" }, &args);
            self.equation([
                Some(self.symbols.of(&result.name)),
                Some(interval(value, uncertainty, &result.value.unit)),
            ]);
        }
        if !self.case.result_correlations.is_empty() {
            let coefficient = |&(a, b, r): &(usize, usize, _)| {
                let [a, b] = [a, b].map(|i| self.symbols.of(&self.case.results[i].name));
                Math::variable("r")
                    .of(a.then(',', b))
                    .then('=', Math::number(Decimal::to_place(self.graph.value(r), -3, Mode::HalfEven)))
                    .into()
            };
            let list =
                Line::join(self.case.result_correlations.iter().map(coefficient), &self.lang.say("report-comma"));
            self.text("report-result-correlations", &[("list", list)]);
        }
        if let Some(((limit, _), result)) = self.case.limit.zip(self.case.results.last()) {
            let unit = &result.value.unit;
            let is_within = is_within_a_third(result.expanded_95(self.graph), self.graph.value(limit));
            let id = if is_within { "report-within-third" } else { "report-beyond-third" };
            let is_for_95 = result.k_95(self.graph) == self.graph.value(result.k);
            let symbol = if is_for_95 { expanded(result) } else { Math::variable("U").sub(percent(0.95)) };
            let limit = Math::upright("±") + self.quantity(self.given(limit, unit), unit);
            let args = [("limit", limit.into()), ("U", symbol.into())];
            self.document.paragraph(Style::Body, self.say(id, &args));
        }
    }
}

/// `(y ± U) unit`, with one power of ten for both where they need one.
fn interval(value: Decimal, uncertainty: Decimal, unit: &Unit) -> Math {
    let larger = if value.value().abs() > uncertainty.value() { value } else { uncertainty };
    let power = if larger.compact().contains('e') || uncertainty.exponent > 0 { larger.scientific().1 } else { 0 };
    let scaled = |number: Decimal| match number {
        Decimal::ZERO => Math::integer(0),
        _ => Math::positional(Decimal { exponent: number.exponent - power, ..number }),
    };
    let both = scaled(value).then('±', scaled(uncertainty));
    match power {
        0 if unit.is_one() => both,
        0 => both.bracketed().with_unit(unit),
        _ => both.bracketed().times_ten_to(power).with_unit(unit),
    }
}
