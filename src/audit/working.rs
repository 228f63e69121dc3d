//! Whether the working that a document shows gives the figure that follows it.

use super::judge::{Judge, Subject};
use super::local::{Derivation, Local, Way};
use super::{Direction, Printed};
use crate::expr::{Id, Interval, Label, Op, Role};
use crate::gum::Working;
use crate::quantity::{Decimal, Unit};
use crate::syntax::Literal;

/// Earlier figures among which a working's number is looked for.
const LOOK_BACK: usize = 200;

/// An unprinted uncertainty is taken to be rounded up to a number of the working only from this part of it on.
const LEAST_ROUNDED_UP: f64 = 0.7;

/// A working with what is known of its numbers.
pub(super) struct Worked<'a> {
    pub working: &'a Working,
    pub derivation: Derivation,
    /// The factors that bring its value to coherent SI units; none if its dimension is not the figure's.
    pub scales: Vec<f64>,
}

/// How the numbers of a working are taken.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reading {
    /// Each is exact or a range by its own digits.
    ByDigits,
    /// As `ByDigits`, but a number that is a figure of the budget stands for all that the figure stands for.
    Wide,
    /// As `Wide`, but a number that is one of the budget's raw data is exact.
    Tight,
}

impl<'a> Worked<'a> {
    pub fn new(local: &Local, working: &'a Working, unit: &Unit) -> Self {
        let dimension = working.value.unit.dimension;
        let mut scales = Vec::new();
        if dimension.is_none() {
            scales.push(unit.to_si(1.0));
        }
        // A bare quotient before a figure in per cent may or may not have its "× 100".
        if dimension == unit.dimension {
            scales.insert(if working.has_unit { 0 } else { scales.len() }, 1.0);
        }
        let derivation = local.derive(working.value.node, &Way::in_full());
        Self { working, derivation, scales }
    }

    /// What it gives, for each scale.
    pub fn ranges(&self, judge: &Judge, subject: &Subject, reading: Reading) -> Vec<Interval> {
        let facts = (reading != Reading::ByDigits).then(|| Facts::of(judge, subject));
        let stand_in = |node: Id| {
            let at = self.working.operands.binary_search_by_key(&node, |operand| operand.0).ok()?;
            let literal = &self.working.operands[at].1;
            let printed = Printed::new(literal.number, &literal.unit);
            let plain = if printed.is_exact_in_working() { Interval::point(printed.value) } else { printed.range() };
            Some(facts.as_ref().map_or(plain, |facts| facts.range(literal, plain, reading)))
        };
        let range = self.derivation.tape.bounds(&self.derivation.ranges(&judge.ledger, stand_in));
        self.scales.iter().map(|scale| range.map(|x| x * scale)).collect()
    }

    pub fn gives(&self, judge: &Judge, subject: &Subject, reading: Reading) -> Option<Interval> {
        self.ranges(judge, subject, reading).into_iter().find(|range| subject.follows(*range))
    }

    /// What it gives with its numbers just as printed, on the scale that brings it nearest to `near`.
    pub fn point(&self, judge: &Judge, near: f64) -> Option<(f64, f64)> {
        let value = self.derivation.point(&judge.ledger);
        let distance = |scale: &f64| (value * scale / near).abs().ln().abs();
        self.scales
            .iter()
            .copied()
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
            .map(|scale| (value * scale, scale))
    }
}

/// The numbers that a figure rests on.
struct Facts {
    /// Earlier printed figures, each with what it stands for as a multiple of its number.
    printed: Vec<(Decimal, Interval)>,
    /// Numbers as the specification writes them, sorted.
    data: Vec<f64>,
    /// The uncertainties on the way to the figure, in coherent SI units, sorted.
    uncertainties: Vec<f64>,
    unit: Unit,
}

impl Facts {
    fn of(judge: &Judge, subject: &Subject) -> Self {
        let graph = judge.evaluation.graph();
        let cone = graph.cone(&[subject.claim.target.node], |id| !judge.local().is_sealed(id));
        judge.ledger.walked.set(judge.ledger.walked.get() + cone.len());
        let earlier = judge.figures.iter().zip(&judge.ledger.entries).rev().take(LOOK_BACK);
        let printed = earlier.filter_map(|(figure, entry)| {
            let entry = entry.as_ref().filter(|entry| cone.binary_search(&entry.node).is_ok())?;
            let is_rounded = entry.centre != 0.0 && (entry.centre / graph.value(entry.node) - 1.0).abs() > 1e-9;
            is_rounded.then(|| (figure.printing.printed.number, entry.range.map(|x| x / entry.centre)))
        });
        let (mut data, mut uncertainties) = (Vec::new(), Vec::new());
        for &id in &cone {
            match graph.node(id).op {
                Op::Number(_) => data.push(graph.value(id)),
                Op::Named(symbol) => match graph.label(symbol) {
                    Label::Literal(literal) => data.push(literal.number.value()),
                    Label::Figure(role, ..) if role.is_uncertainty() => {
                        data.extend((*role == Role::Size).then(|| subject.unit.express(graph.value(id))));
                        uncertainties.extend((id != subject.node).then(|| graph.value(id)));
                    }
                    _ => {}
                },
                _ => {}
            }
        }
        data.sort_by(f64::total_cmp);
        uncertainties.sort_by(f64::total_cmp);
        Self { printed: printed.collect(), data, uncertainties, unit: subject.unit.clone() }
    }

    /// What a number of the working stands for; `plain` is what its digits alone say.
    fn range(&self, literal: &Literal, plain: Interval, reading: Reading) -> Interval {
        let own = Printed::new(literal.number, &literal.unit);
        let is_same = |number: &Decimal| match own.is_exact_in_working() {
            true => *number == literal.number,
            false => number.digits.abs() == literal.number.digits,
        };
        let figures =
            self.printed.iter().filter(|figure| is_same(&figure.0)).map(|figure| figure.1.map(|x| x * own.value));
        let units = if literal.unit.is_one() { vec![&self.unit, &literal.unit] } else { vec![&literal.unit] };
        let unprinted = units.into_iter().filter(|_| !own.is_exact_in_working()).flat_map(|unit| {
            let printed = Printed::new(literal.number, unit);
            let near = within(&self.uncertainties, printed.origins(Direction::Up)).iter();
            near.map(move |u| u / printed.value).filter(|ratio| (ratio - 1.0).abs() > 1e-9 && *ratio > LEAST_ROUNDED_UP)
        });
        let rounded = figures.chain(unprinted.map(|ratio| Interval::point(ratio * own.value))).reduce(Interval::hull);
        let number = literal.number.value();
        match rounded {
            Some(rounded) => plain.hull(rounded),
            None if reading == Reading::Tight
                && !within(&self.data, Interval::around(number, 1e-9 * number)).is_empty() =>
            {
                Interval::point(own.value)
            }
            None => plain,
        }
    }
}

fn within(sorted: &[f64], range: Interval) -> &[f64] {
    &sorted[sorted.partition_point(|x| *x < range.lo)..sorted.partition_point(|x| *x <= range.hi)]
}
