//! Whether one side of an equation gives the next.

use super::outcome::{Judged, Outcome};
use std::cell::OnceCell;
use std::f64::consts::FRAC_PI_2;
use std::ops::Range;

use super::record::TOLERATED;
use super::scales::{Scale, Sides, Surroundings};
use super::slips;
use super::value::{READINGS, Traits, Units, Value, Working};
use crate::audit::{Cause, Direction, Printed, Verdict};
use crate::expr::Interval;
use crate::quantity::{Decimal, Dimension, Mode, Unit};
use crate::scan::notation::{Measure, MeasureKind, Number, Side, Term};
use crate::scan::{Caution, Reason};

/// A step that is off by such a factor has not been converted: decibels are 4.3 or 8.7 times a small ratio, and a
/// hundredth of that times a percentage.
const NO_CONVERSION: Range<f64> = 0.2..3.5;

/// One reading of the right side.
struct Goal {
    point: f64,
    /// The values that may have been written so.
    accepted: Interval,
    /// Those of them that round to it.
    nearest: Interval,
    /// What its printed number was multiplied by.
    size: f64,
}

pub struct Link<'a> {
    left: Working<'a>,
    right: &'a Side,
    around: Surroundings<'a>,
    /// The readings of the left side, for each way of taking its units.
    readings: [OnceCell<Vec<Value>>; 4],
}

impl<'a> Link<'a> {
    pub fn new(left: Working<'a>, right: &'a Side, around: Surroundings<'a>) -> Self {
        Self { left, right, around, readings: Default::default() }
    }

    fn readings(&self, units: Units, sides: &Sides) -> &[Value] {
        let units = if units != Units::Recalled && sides.left.measures.is_empty() { Units::Converted } else { units };
        self.readings[units as usize].get_or_init(|| self.left.values(units).collect())
    }

    /// A one-digit operand such as 0.1 spans 0.05 to 0.15, and so lets almost anything pass. A step that holds only
    /// through that width is an error where the operand is known to be narrower, and otherwise gets a caution.
    pub fn judge(&self) -> Outcome {
        let mut outcome = self.judge_as_given();
        let (Outcome::Judged(judged), Some(number)) = (&mut outcome, self.right.figure()) else { return outcome };
        let first = (judged.verdict == Verdict::Rounding).then(|| self.left.values(Units::Converted).next()).flatten();
        let Some(traits) = first.map(|value| value.traits).filter(|traits| traits.is_coarse) else { return outcome };
        let narrow = Link::new(Working { is_narrow: true, ..self.left }, self.right, self.around).judge_as_given();
        let Outcome::Judged(strict) = &narrow else { return outcome };
        let tolerated = Interval::around(number.value.value(), TOLERATED * number.value.value().abs());
        match (narrow.holds(), traits.is_vague) {
            (false, _) if strict.range.overlaps(tolerated) => outcome,
            (_, false) => narrow,
            (true, true) => outcome,
            (false, true) => {
                judged.caution = Some(Caution::CoarseOperand);
                outcome
            }
        }
    }

    fn judge_as_given(&self) -> Outcome {
        let mut before = Vec::new();
        if self.right.figure().is_none() {
            self.left
                .terms
                .iter()
                .for_each(|term| before.extend(term.numbers().iter().map(|n| (n.value.digits, n.value.exponent))));
            before.sort_unstable();
        }
        let restated = Working { terms: &self.right.terms, restates: Some(&before), ..self.left };
        let right = match self.right.figure() {
            Some(number) => Some((number.value.value(), traits(number))),
            None => restated.values(Units::Converted).next().map(|value| (value.point, value.traits)),
        };
        let (Some(first), Some((point, right))) = (self.left.values(Units::Converted).next(), right) else {
            return Outcome::Skipped(Reason::Syntax);
        };
        let sides = Sides { left: &first.traits, right: &right };
        let plain = sides.plain();
        let find = |scales: &[Scale]| {
            scales.iter().find_map(|scale| Some((self.find(scale, restated, &first, &sides)?, scale.is_doubtful)))
        };
        let found = find(&plain).or_else(|| find(&sides.silent(self.around, self.is_known(&sides))));
        let is_against_units = || {
            sides.left.recalls
                && !sides.is_strict()
                && self.is_known(&sides)
                && find(&sides.silent(self.around, true)).is_none()
        };
        match found {
            // The digits hold, but not with the units that the text has just given them.
            Some((_, false)) if self.right.figure().is_some() && is_against_units() => Outcome::Skipped(Reason::Units),
            Some((judged, false)) => Outcome::Judged(judged),
            Some((judged, true)) => Outcome::Skipped(Reason::Prefix(judged.prefix_change.unwrap_or(0))),
            None if !point.is_finite() => Outcome::Skipped(Reason::Undefined),
            None => self.fault(&plain, restated, &sides).unless(self.doubt(&sides, point / first.point)),
        }
    }

    /// Whether the text has just given the unit of every operand, and they lead to that of the figure.
    fn is_known(&self, sides: &Sides) -> bool {
        let units = if sides.left.recalls { Units::Recalled } else { Units::Converted };
        self.readings(units, sides)
            .first()
            .is_some_and(|value| value.traits.operands > 0 && Sides { left: &value.traits, ..*sides }.is_strict())
    }

    fn goals(&self, restated: Working, units: Units, sides: &Sides) -> Vec<Goal> {
        let Some(number) = self.right.figure() else {
            let size = units.size(self.unit(sides).as_deref());
            let goal = |value: Value| {
                let nearest = Interval::around(value.point, 5e-4 * value.point.abs());
                Goal { point: value.point, accepted: value.range, nearest, size }
            };
            return restated
                .values(units)
                .take(READINGS / 4)
                .filter(|value| value.point.is_finite())
                .map(goal)
                .collect();
        };
        let size = units.size(number.measure.as_deref());
        let has_kelvins = sides.left.measures.iter().any(|measure| &*measure.text == "K");
        let is_celsius = number.measure.as_ref().is_some_and(|measure| measure.unit.is_celsius());
        let offsets = [0.0, 273.15, 273.0].into_iter().take(if has_kelvins && is_celsius { 3 } else { 1 });
        let values = [Some(number.value), number.other].into_iter().flatten();
        let goal = |(value, offset): (Decimal, f64)| {
            let printed = Printed::new(value, &Unit::ONE);
            let mut accepted =
                printed.coarse(2).origins(Direction::Either).hull(printed.coarse(1).origins(Direction::Nearest));
            // Zeros may pad a rounded figure: 0.0280 for 0.028.
            let bare = Printed::new(value.trimmed(), &Unit::ONE);
            if bare.number.significant_digits() > 1 {
                accepted = accepted.hull(bare.origins(Direction::Nearest));
            }
            // A small component is often taken up to the place that its neighbours have.
            if value.digits == 1 && value.exponent < 0 {
                accepted = accepted.including(0.2 * printed.value);
            }
            if number.is_power {
                // An order of magnitude, or an exact power.
                let spread = if self.right.is_approximate { 10.0 } else { 1.5 };
                accepted = Interval::new(printed.value / spread, printed.value * spread);
            }
            let scaled = |range: Interval| range.map(|x| (x + offset) * size);
            let nearest = scaled(printed.origins(Direction::Nearest));
            Goal { point: (printed.value + offset) * size, accepted: scaled(accepted), nearest, size }
        };
        values.flat_map(|value| offsets.clone().map(move |offset| (value, offset))).map(goal).collect()
    }

    /// The unit in which the right side is shown.
    fn unit(&self, sides: &Sides) -> Option<Box<Measure>> {
        let fits = |measure: &&Measure| Some(measure.unit.dimension) == sides.right.dimension;
        sides.right.measures.iter().find(fits).cloned().map(Box::new)
    }

    fn find(&self, scale: &Scale, restated: Working, first: &Value, sides: &Sides) -> Option<Judged> {
        let goals = self.goals(restated, scale.right, sides);
        let meet = |value: &Value| {
            let pairs = scale.factors.iter().flat_map(|factor| goals.iter().map(move |goal| (*factor, goal)));
            let is_defined = value.point.is_finite() && value.range.is_finite();
            // One digit, rounded either way, would fit too many changes of unit.
            let has_one_digit = self.right.figure().is_some_and(|number| number.value.significant_digits() < 2);
            let (factor, goal) = pairs.take_while(|_| is_defined).find(|&(factor, goal)| {
                let accepted = if has_one_digit && factor != 1.0 { goal.nearest } else { goal.accepted };
                // A difference that may be zero would fit every one.
                let is_rescaled = factor != 1.0 || goal.size != 1.0 && value.traits.measures.is_empty();
                let may_vanish = is_rescaled && value.range.contains(0.0) && !accepted.contains(value.point * factor);
                !may_vanish && accepted.overlaps(value.range.map(|x| x * factor))
            })?;
            let is_taken_up = has_one_digit && (value.range.abs().hi * factor) < 0.5 * goal.point.abs();
            let decades = libm::log10(factor).round();
            Some(Judged {
                verdict: if goal.nearest.contains(value.point * factor) { Verdict::Agrees } else { Verdict::Rounding },
                recomputed: Some(value.point * factor / goal.size).filter(|x| x.is_finite())?,
                range: value.range.map(|x| x * factor / goal.size),
                unit: self.unit(sides),
                prefix_change: (decades != 0.0 && (libm::log10(factor) - decades).abs() < 1e-9)
                    .then_some(decades as i32),
                explanation: None,
                caution: is_taken_up.then_some(Caution::TakenUp),
            })
        };
        let is_same =
            scale.left == Units::Converted || scale.left != Units::Recalled && first.traits.measures.is_empty();
        is_same.then(|| meet(first)).flatten().or_else(|| self.readings(scale.left, sides).iter().find_map(meet))
    }

    /// The error, in the plain reading that comes nearest.
    fn fault(&self, plain: &[Scale], restated: Working, sides: &Sides) -> Outcome {
        let readings = plain.iter().filter_map(|scale| {
            Some((
                scale.left,
                self.readings(scale.left, sides).first()?,
                self.goals(restated, scale.right, sides).into_iter().next()?,
            ))
        });
        let distance = |(_, value, goal): &(Units, &Value, Goal)| libm::log((value.point / goal.point).abs()).abs();
        let nearest = readings.min_by(|a, b| (distance(a) - distance(b) - 1e-9).total_cmp(&0.0));
        let is_defined =
            |(_, value, goal): &(Units, &Value, Goal)| (value.point / goal.size).is_finite() && value.range.is_finite();
        let Some((units, value, goal)) = nearest.filter(is_defined) else { return Outcome::Skipped(Reason::Undefined) };
        let (recomputed, range) = (value.point / goal.size, value.range.map(|x| x / goal.size));
        let number = self
            .right
            .figure()
            .map_or_else(|| Decimal::to_digits(goal.point / goal.size, 3, Mode::HalfEven), |number| number.value);
        let step =
            slips::Step { working: self.left, units, size: goal.size, printed: Printed::new(number, &Unit::ONE) };
        let explanation = step.explain(recomputed, range, sides);
        // A relative error is often given without its sign.
        if explanation.cause == Cause::Sign && recomputed < 0.0 && sides.right.has(MeasureKind::Ratio) {
            return Outcome::Skipped(Reason::Sign);
        }
        // Readings of a circle that pass through zero lack a turn, which a mean then halves.
        let is_quarter_turns = |angle: f64| {
            let quarters = sides.right.measures[0].unit.to_si(angle) / FRAC_PI_2;
            quarters.round() != 0.0 && (quarters - quarters.round()).abs() < 2e-4
        };
        let is_angle = sides.left.has(MeasureKind::Angle) && sides.right.has(MeasureKind::Angle);
        if is_angle && [recomputed - number.value(), recomputed + number.value()].into_iter().any(is_quarter_turns) {
            return Outcome::Skipped(Reason::Notation);
        }
        // The word may be a unit with a prefix.
        if self.right.precedes_word
            && sides.right.measures.is_empty()
            && !(0.002..500.0).contains(&(recomputed / number.value()).abs())
        {
            return Outcome::Skipped(Reason::Units);
        }
        let (unit, explanation) = (self.unit(sides), Some(explanation));
        Outcome::Judged(Judged {
            verdict: Verdict::Error,
            recomputed,
            range,
            unit,
            prefix_change: None,
            explanation,
            caution: None,
        })
    }

    /// `factor` is what the step is off by.
    fn doubt(&self, sides: &Sides, factor: f64) -> Option<Reason> {
        let has_root = self.left.terms.iter().any(Term::has_root) && NO_CONVERSION.contains(&factor);
        // The span of two percentages over its divisor is a relative uncertainty, and no share of some other value.
        let has_two_ends = |term: &Term| matches!(term, Term::Sum(ends) if ends.len() == 2);
        let is_span = has_root
            && self.left.terms.iter().any(|working| working.has(has_two_ends))
            && sides.left.measures.iter().all(|measure| &*measure.text == "%")
            && sides.right.measures.is_empty();
        let may_convert = sides.may_differ_in_unit(self.right) && !is_span || sides.may_become_level() && !has_root;
        let has_more_readings = || self.readings(Units::Converted, sides).len() == READINGS;
        let units = || may_convert.then_some(Reason::Units);
        self.right.doubt.clone().or_else(units).or_else(|| has_more_readings().then_some(Reason::Notation))
    }
}

fn traits(figure: &Number) -> Traits {
    Traits {
        dimension: Some(figure.measure.as_ref().map_or(Dimension::NONE, |measure| measure.unit.dimension)),
        measures: figure.measure.iter().map(|measure| (**measure).clone()).collect(),
        ..Traits::default()
    }
}
