//! The digits with which a result is shown.

use rustc_hash::FxHashMap;

use super::decision::judge;
use super::names::Names;
use super::record::number::{decades, padded};
use super::{Bounds, Datum};
use crate::expr::{Graph, Id, Op};
use crate::quantity::{Decimal, Mode, Unit};
use crate::spec::Operand;
use crate::spec::procedure::{Formula, Rule};
use crate::syntax::{Expr, Kind, Name};

/// Significant digits of a result that nothing else gives a last place.
const MOST_DIGITS: u32 = 6;

/// The decimal number that a node stands for. 200.0003 g − 200.000175 g is the tie 0.125 mg, not 0.12500000002 mg.
pub fn exact(graph: &Graph, node: Id, unit: &Unit) -> f64 {
    let (number, noise) = (unit.express(graph.value(node)), unit.express(graph.noise(node)));
    if !(noise.is_normal() && number.is_finite()) {
        return number;
    }
    let short = Decimal::to_place(number, place_of(noise) + 2, Mode::HalfEven).value();
    if (short - number).abs() <= noise { short } else { number }
}

/// The power of ten of the first digit.
fn place_of(number: f64) -> i32 {
    Decimal::to_digits(number, 6, Mode::HalfEven).scientific().1
}

/// The values of a result without uncertainty. `known` are the quantities of its point so far.
pub fn usual(graph: &Graph, names: &Names, formula: &Formula, result: &Operand, known: &[Datum]) -> Vec<Decimal> {
    let (expr, unit) = (&formula.is.value, result.unit());
    let shared_place = place_of_operands(expr, unit, known);
    let may_be_smaller = has_part(expr, |part| match &part.kind {
        Kind::Call(name, _) => !keeps_place(name) && !matches!(&*name.text, "mean" | "median"),
        kind => matches!(kind, Kind::Product(_) | Kind::Power(..)),
    });
    let rounded = |&node: &Id| {
        let number = exact(graph, node, unit);
        let at = |place| Decimal::to_place(number, place, Mode::HalfEven);
        let two_digits = if number == 0.0 { i32::MAX } else { place_of(number) - 1 };
        match (formula.decimals, formula.digits, shared_place) {
            (Some(decimals), ..) => at(-(decimals.0 as i32)),
            (_, Some(digits), _) => Decimal::to_digits(number, digits.0, Mode::HalfEven),
            (.., Some(place)) => at(if may_be_smaller { place.min(two_digits) } else { place }),
            _ => {
                let longest = padded(Decimal::to_digits(number, MOST_DIGITS, Mode::HalfEven).trimmed(), 0);
                let effect = unit.express(effect_of_last_digits(graph, node, &names.last_digits));
                let short = effect.is_normal().then(|| at((place_of(effect) - 1).min(two_digits).min(0)));
                short.filter(|short| short.significant_digits() <= MOST_DIGITS).unwrap_or(longest)
            }
        }
    };
    result.nodes().iter().map(rounded).collect()
}

/// Whether a function only picks, adds or subtracts its operands.
fn keeps_place(function: &Name) -> bool {
    matches!(&*function.text, "abs" | "min" | "max" | "range" | "sum")
}

fn has_part(expr: &Expr, is_wanted: impl Fn(&Expr) -> bool) -> bool {
    let mut found = false;
    expr.walk(&mut |part| found |= is_wanted(part));
    found
}

/// The last place of the operands that are in the result's unit, and one more unless the formula only adds and
/// subtracts. In such a sum, grams also give their place to milligrams.
fn place_of_operands(expr: &Expr, unit: &Unit, known: &[Datum]) -> Option<i32> {
    let is_sum = !has_part(expr, |part| match &part.kind {
        Kind::Call(name, _) => !keeps_place(name),
        kind => !matches!(kind, Kind::Sum(_) | Kind::Negative(_) | Kind::Name(_)),
    });
    let operands = known.iter().filter(|used| has_part(expr, |part| part.as_name() == Some(&used.name)));
    let places = operands
        .filter(|used| is_sum || used.unit == *unit)
        .filter_map(|used| Some(used.shown.iter().map(|shown| shown.exponent).min()? + decades(&used.unit, unit)?));
    Some(places.min()? - i32::from(!is_sum))
}

/// Roughly how far a result moves when each reading moves by one unit of its last digit.
fn effect_of_last_digits(graph: &Graph, root: Id, last_digits: &FxHashMap<Id, f64>) -> f64 {
    let mut effects: FxHashMap<Id, f64> = FxHashMap::default();
    for id in graph.cone(&[root], |id| !matches!(graph.node(id).op, Op::Root(_))) {
        let node = graph.node(id);
        let of = |arg: &Id| effects.get(arg).copied().unwrap_or(0.0);
        let through = |moved: usize| {
            let mut values: Vec<f64> = node.args.iter().map(|&arg| graph.value(arg)).collect();
            values[moved] += of(&node.args[moved]);
            (node.op.apply(&values, graph.tables()) - graph.value(id)).abs()
        };
        let effect = match node.op {
            Op::Number(_) | Op::Root(_) => last_digits.get(&id).copied().unwrap_or(0.0),
            Op::Sum | Op::Rss | Op::Min | Op::Max => node.args.iter().map(of).fold(0.0, f64::max),
            _ => (0..node.args.len()).map(through).fold(0.0, f64::max),
        };
        effects.insert(id, effect);
    }
    effects[&root]
}

/// Adds digits until the printed figures give the decision that the unrounded ones do. Against ±0.5, a failing 0.504
/// is never shown as 0.50. U gets further digits only where those of the value are not enough.
pub fn bear_out(datum: &mut Datum, item: usize, noise: f64, bounds: &Bounds, rule: Rule) {
    let (number, usual) = (datum.numbers[item], datum.shown[item]);
    let found = datum.uncertainty.as_ref();
    let outcome = |value: f64, expanded: Option<f64>| {
        let spread = found.zip(expanded).map(|(found, expanded)| found.spread().at(expanded));
        let judged = judge(rule, bounds, value, noise, spread).filter(|_| !matches!(rule, Rule::Probability(_)));
        (bounds.admits(value, noise, 0.0), judged.map(|judgement| judgement.verdict))
    };
    let real = outcome(number, found.map(|found| found.expanded));
    let candidates = (0..16).flat_map(|more| {
        let value = if more == 0 { usual } else { Decimal::to_place(number, usual.exponent - more, Mode::HalfEven) };
        let longer =
            found.filter(|_| more > 0).map(|found| Decimal::to_place(found.expanded, value.exponent, Mode::HalfEven));
        [(value, found.map(|found| found.shown)), (value, longer.or(found.map(|found| found.shown)))]
    });
    let is_faithful =
        |(value, expanded): &(Decimal, Option<Decimal>)| outcome(value.value(), expanded.map(Decimal::value)) == real;
    let Some((value, expanded)) = { candidates }.find(is_faithful) else { return };
    datum.has_extra_digits |= value != usual;
    datum.shown[item] = value;
    if let (Some(found), Some(expanded)) = (&mut datum.uncertainty, expanded) {
        found.shown = expanded;
    }
}
