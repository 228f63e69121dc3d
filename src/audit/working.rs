//! What the working that a document shows can give.
//!
//! Each of its numbers is the raw datum or the earlier figure that it matches. In `0.1 / √3` the 0.1 is exact if it is
//! a limit, and stands for 0.1 to 0.108 if it is an s of 0.108. Only one that matches nothing gets half its last digit.

use super::calculation::Calculation;
use super::judge::Judge;
use super::recalculation::Selection;
use super::subject::Subject;
use super::{Direction, Printed};
use crate::expr::{Id, Interval, Label, Op, Role};
use crate::gum::Working;
use crate::quantity::Unit;
use crate::syntax::Literal;

/// Earlier figures among which a working's number is looked for.
const LOOK_BACK: usize = 200;
/// Inputs in whose units a bare number may be, and unprinted steps among which it is looked for.
const UNITS: usize = 24;
const STEPS: usize = 400;
/// The powers of ten between a number and the same one with a prefix, or in per cent.
const SHIFTS: [i32; 8] = [2, -2, 3, -3, 6, -6, 9, -9];

/// A working with what is known of its numbers.
pub(super) struct Worked<'a> {
    pub working: &'a Working,
    pub calculation: Calculation,
    /// The factors that may bring its value to coherent SI units; none if its dimension is not the figure's.
    pub scales: Vec<f64>,
    /// What it can give, before it is scaled.
    range: Interval,
    /// What it gives with its numbers just as printed, before it is scaled.
    value: f64,
    /// Each of its numbers is a datum, an earlier figure or a whole number such as the 3 of √3.
    pub is_identified: bool,
    /// One of its numbers is not even a step on the way, rounded.
    pub has_stray_number: bool,
}

/// What a number of a working is found to be.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Match {
    /// A datum, an earlier figure or a whole number.
    Identified,
    Step,
    Nothing,
}

impl Worked<'_> {
    /// What it can give, on the first scale on which that meets `wanted`.
    pub fn range_giving(&self, wanted: Interval) -> Option<Interval> {
        self.scales.iter().map(|scale| self.range.map(|x| x * scale)).find(|range| range.overlaps(wanted))
    }

    /// What it gives as printed and what it can give, on the scale that brings it nearest to `near`.
    pub fn nearest_to(&self, near: f64) -> Option<(f64, Interval)> {
        let distance = |scale: &f64| libm::log((self.value * scale / near).abs()).abs();
        let scale = self.scales.iter().copied().min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
        Some((self.value * scale, self.range.map(|x| x * scale)))
    }
}

/// The numbers that a figure rests on.
pub(super) struct Known {
    /// Earlier figures of its budget, the latest first, and whether it rests on each.
    pub figures: Vec<(usize, bool)>,
    /// Numbers as the file writes them, and the limits that come straight from those.
    pub data: Vec<f64>,
    /// Uncertainties and sensitivity coefficients on the way to it.
    steps: Vec<Id>,
    /// The units that a bare number may be in.
    units: Vec<Unit>,
}

impl<'a> Judge<'a> {
    pub(super) fn workings(&self, subject: &Subject<'a>) -> Vec<Worked<'a>> {
        if subject.printing.workings.is_empty() {
            return Vec::new();
        }
        let known = self.known(subject);
        subject.printing.workings.iter().map(|working| self.worked(subject, working, &known)).collect()
    }

    pub(super) fn gives_figure(&self, subject: &Subject, worked: &Worked) -> bool {
        let gives = |wanted| worked.range_giving(wanted).is_some();
        // A working in bare numbers is on the scale of its figure.
        let on_own_scale = subject.accepted.map(|value| value - subject.scale_offset);
        gives(subject.accepted) || gives(on_own_scale) || self.coarse_origins(subject).is_some_and(gives)
    }

    fn worked(&self, subject: &Subject, working: &'a Working, known: &Known) -> Worked<'a> {
        let (recalculator, root) = (self.recalculator(), working.value.node);
        let calculation = recalculator.calculate(root, root, &Selection { in_full: true, ..Selection::default() });
        let (tape, mut worst) = (&calculation.tape, Match::Identified);
        let mut leaves = calculation.leaf_ranges(&recalculator, root, &[]);
        for (leaf, place) in leaves.iter_mut().zip(&tape.leaves) {
            let Ok(at) = working.operands.binary_search_by_key(&tape.origin[place.index()], |operand| operand.0) else {
                continue;
            };
            let is_squared = || tape.nodes.iter().any(|node| node.op == Op::Pow && node.args[0] == *place);
            let (_, literal, span) = &working.operands[at];
            let (range, found) = match is_scale(literal, self.evaluation.source.slice(*span), is_squared) {
                true => (Interval::point(literal.value()), Match::Identified),
                false => self.stands_for(literal, known, is_squared),
            };
            (*leaf, worst) = (range, worst.max(found));
        }
        let (mut range, mut value) = (tape.bounds(&leaves), calculation.as_printed(&self.operands));
        // A contribution is worked out as c·u, and printed with its sign or without.
        if subject.claim.role == Some(Role::Contribution) && subject.exact >= 0.0 {
            (range, value) = (range.abs(), value.abs());
        }
        let (is_identified, has_stray_number) = (worst == Match::Identified, worst == Match::Nothing);
        Worked {
            working,
            scales: scales(working, &subject.unit),
            calculation,
            range,
            value,
            is_identified,
            has_stray_number,
        }
    }

    pub(super) fn known(&self, subject: &Subject) -> Known {
        let (graph, recalculator, cases) = (self.graph(), self.recalculator(), self.evaluation.all_cases());
        let cone = graph.cone(&[subject.claim.target.node], |id| !recalculator.is_sealed(id));
        self.operands.spend(cone.len());
        let case = &cases[subject.claim.case];
        let figures = (0..self.figures.len()).rev().take(LOOK_BACK).filter_map(|figure| {
            let rests_on = cone.binary_search(&self.operands.by_figure[figure].as_ref()?.node).is_ok();
            (rests_on || cases[self.figures[figure].claim.case].budget == case.budget).then_some((figure, rests_on))
        });
        // A figure that was never rounded, such as c = 0.005, is as exact as a datum.
        let earlier = self.figures.iter().zip(&self.operands.by_figure).rev().take(LOOK_BACK);
        let unrounded =
            earlier.filter(|(figure, operand)| operand.is_none() && cone.binary_search(&figure.claim.node()).is_ok());
        let mut data: Vec<f64> = unrounded.map(|(figure, _)| figure.printing.printed.number.value().abs()).collect();
        let mut steps = Vec::new();
        for &id in cone.iter().filter(|&&id| id != subject.node) {
            match graph.node(id).op {
                Op::Number(_) => data.push(graph.value(id).abs()),
                Op::Named(symbol) => match graph.label(symbol) {
                    Label::Literal(literal) => data.push(literal.number.value().abs()),
                    Label::Figure(..) if self.unprinted.data.is_raw(id) => {
                        data.push(subject.unit.express(graph.value(id)))
                    }
                    Label::Figure(role, ..) if role.is_uncertainty() || *role == Role::Sensitivity => steps.push(id),
                    _ => {}
                },
                _ => {}
            }
        }
        steps.drain(..steps.len().saturating_sub(STEPS));
        let mut units = vec![subject.unit.clone()];
        for input in case.inputs.iter().take(UNITS) {
            if units.iter().all(|unit| unit.to_si(1.0) != input.unit.to_si(1.0)) {
                units.push(input.unit.clone());
            }
        }
        Known { figures: figures.collect(), data, steps, units }
    }

    /// What a number of a working stands for, and what it is found to be.
    fn stands_for(&self, literal: &Literal, known: &Known, is_squared: impl Fn() -> bool) -> (Interval, Match) {
        let own = Printed::new(literal.number, &literal.unit);
        let number = literal.number.value();
        let is_constant = own.is_exact_in_working() && !(4.0..10.0).contains(&number) || number == 6.0;
        let figure = self.earlier_figure(number, known, own.is_exact_in_working());
        let figure = figure.map(|carried| carried.map(|ratio| ratio * own.value));
        let may_be_step = !is_constant || is_squared();
        let step = may_be_step.then(|| self.rounded_step(literal, known, figure.is_some())).flatten();
        let is_datum = known.data.iter().any(|&datum| is_same(datum, number));
        let is_known = figure.is_some() || is_datum || own.is_exact_in_working();
        let by_itself = if is_known { Interval::point(own.value) } else { own.range() };
        let found = if is_known { Match::Identified } else { step.map_or(Match::Nothing, |_| Match::Step) };
        (figure.into_iter().chain(step).fold(by_itself, Interval::hull), found)
    }

    /// What the earlier figures with that number stand for, as a multiple of it. Those that the subject rests on come
    /// first, and then those in another unit.
    fn earlier_figure(&self, number: f64, known: &Known, is_whole: bool) -> Option<Interval> {
        let matching = |rests_on: bool, shifts: &[i32]| {
            let figures = known.figures.iter().filter(|figure| figure.1 == rests_on).map(|figure| figure.0);
            let is_match = |figure: &usize| {
                let printed = self.figures[*figure].printing.printed.number.value().abs();
                shifts.iter().any(|&shift| is_same(printed, number * libm::exp10(shift.into())))
            };
            let carried = figures.filter(is_match).map(|figure| self.operands.get(figure).carried_per_printed);
            carried.filter(|carried| carried.is_finite()).reduce(Interval::hull)
        };
        let further = || matching(false, &[0]).or_else(|| matching(true, &SHIFTS));
        matching(true, &[0]).or_else(|| if is_whole { None } else { further() })
    }

    /// What it stands for as a step that is printed nowhere else, or with other digits.
    fn rounded_step(&self, literal: &Literal, known: &Known, is_figure: bool) -> Option<Interval> {
        let units = if literal.unit.is_one() { &known.units[..] } else { std::slice::from_ref(&literal.unit) };
        let mut found: Option<Interval> = None;
        for &step in &known.steps {
            let range = match self.operands.printings(step).first() {
                Some(_) if is_figure => continue,
                Some(&figure) => self.operands.get(figure).carried,
                None => self.unprinted.range(step),
            };
            let (range, direction) = (range.abs(), Direction::of(self.graph().role(step)));
            for printed in units.iter().map(|unit| Printed::new(literal.number, unit)) {
                let origins = printed.origins(direction);
                if origins.overlaps(range) && printed.value != 0.0 {
                    let calculated = Interval::new(origins.lo.max(range.lo), origins.hi.min(range.hi));
                    let carried = printed.carried(calculated, direction).map(|x| x / printed.value * literal.value());
                    found = Some(found.map_or(carried, |others| others.hull(carried)));
                }
            }
        }
        found
    }
}

/// Whether a number is the power of ten of others, as in `(16.92 - 16.40) * 10^-6`, and so no figure of one digit.
/// Written `1e-6`, it is a figure if it is squared or has a unit.
fn is_scale(literal: &Literal, written: &str, is_squared: impl Fn() -> bool) -> bool {
    let is_bare = || written.starts_with("1e") && literal.unit.is_one() && !is_squared();
    literal.number.digits == 1 && (written.starts_with("10") || is_bare())
}

pub(super) fn is_same(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-9 * b.abs()
}

/// A working is in its figure's unit unless it has its own. A bare quotient before a figure in per cent may or may not
/// have its "× 100".
fn scales(working: &Working, unit: &Unit) -> Vec<f64> {
    let dimension = working.value.unit.dimension;
    let mut scales = Vec::from_iter(dimension.is_none().then(|| unit.to_si(1.0)));
    if dimension == unit.dimension {
        scales.insert(if working.has_unit { 0 } else { scales.len() }, 1.0);
    }
    scales
}
