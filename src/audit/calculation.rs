//! One way to a figure: its formula, and where each operand is taken from.

use super::operands::Operands;
use super::recalculation::Recalculator;
use super::unprinted::KEPT_DIGITS;
use crate::expr::{Id, Interval, Role, Tape};

/// With more wrong operands than this, each is taken to matter.
const WEIGHED: usize = 16;

/// A node, and the factor by which a slip or a habit changes it.
pub(super) type Change = (Id, f64);

#[derive(Clone, Debug)]
pub(super) enum Source {
    /// A node that rests on no printed figure, with its exact value.
    Unprinted(f64),
    Printed(usize),
    /// Another formula for that node: see `gum/routes.rs`.
    Route(Calculation),
}

#[derive(Clone, Debug)]
pub(super) struct Calculation {
    pub tape: Tape,
    /// One for each leaf of the tape.
    pub sources: Vec<Source>,
}

fn factor(changes: &[Change], node: Id) -> f64 {
    changes.iter().find(|change| change.0 == node).map_or(1.0, |change| change.1)
}

impl Calculation {
    /// The values at the leaves, with `printed` giving those of the printed figures.
    pub fn leaves(&self, printed: &dyn Fn(usize) -> f64, changes: &[Change]) -> Vec<f64> {
        let value = |source: &Source| match source {
            Source::Unprinted(value) => *value,
            Source::Printed(figure) => printed(*figure),
            Source::Route(route) => route.value(printed, changes),
        };
        self.sources.iter().map(value).collect()
    }

    pub fn value(&self, printed: &dyn Fn(usize) -> f64, changes: &[Change]) -> f64 {
        let leaves = self.leaves(printed, changes);
        if changes.is_empty() {
            return self.tape.value(&leaves);
        }
        self.tape.value_by_steps(&leaves, |node, value| value * factor(changes, node))
    }

    /// The value from the operands just as they are printed.
    pub fn as_printed(&self, operands: &Operands) -> f64 {
        self.value(&|figure| operands.get(figure).printed, &[])
    }

    /// What each leaf stands for.
    pub fn leaf_ranges(&self, recalculator: &Recalculator, own: Id, changes: &[Change]) -> Vec<Interval> {
        let range = |(source, node): (&Source, Id)| match source {
            Source::Unprinted(_) => recalculator.unprinted.range(node),
            Source::Printed(figure) => recalculator.operands.get(*figure).carried,
            Source::Route(route) => carried_on(recalculator, own, node, route.range(recalculator, own, changes)),
        };
        self.sources.iter().zip(self.tape.leaf_origins()).map(range).collect()
    }

    /// What an honest author may have calculated for the figure `own`, before rounding it.
    ///
    /// An operand that a formula uses twice, as Welch–Satterthwaite does, may be taken as printed in one place and
    /// as calculated in the other. In a value or a sensitivity coefficient it has one value.
    pub fn range(&self, recalculator: &Recalculator, own: Id, changes: &[Change]) -> Interval {
        let leaves = self.leaf_ranges(recalculator, own, changes);
        let by_steps = self.tape.value_by_steps(&leaves, |node, range| {
            let is_leaf = self.tape.place(node).is_some_and(|place| self.tape.leaves.binary_search(&place).is_ok());
            let range = if is_leaf { range } else { carried_on(recalculator, own, node, range) };
            range.map(|x| x * factor(changes, node))
        });
        let is_value = matches!(recalculator.graph().role(own), None | Some(Role::Sensitivity));
        let has_steps = || self.worked().iter().any(|&node| recalculator.is_step(node, own));
        if is_value && by_steps.width() > 0.0 && changes.is_empty() && !has_steps() {
            return self.tape.bounds(&leaves);
        }
        by_steps
    }

    /// The nodes that are worked out on the way, and not taken as operands; the last first.
    pub fn worked(&self) -> Vec<Id> {
        let is_worked = |place: usize| self.tape.leaves.binary_search(&Id::from_index(place)).is_err();
        let origins = self.tape.origin.iter().enumerate().rev();
        let mut worked: Vec<Id> = origins.filter(|(place, _)| is_worked(*place)).map(|(_, node)| *node).collect();
        for (source, node) in self.sources.iter().zip(self.tape.leaf_origins()) {
            if let Source::Route(route) = source {
                worked.push(node);
                worked.extend(route.worked());
            }
        }
        worked
    }

    /// Every node on the way, with its value from the operands as printed.
    pub fn values(&self, operands: &Operands) -> Vec<(Id, f64)> {
        let own = self.tape.values(&self.leaves(&|figure| operands.get(figure).printed, &[]));
        let mut values: Vec<(Id, f64)> = self.tape.origin.iter().copied().zip(own).collect();
        for source in &self.sources {
            if let Source::Route(route) = source {
                values.extend(route.values(operands));
            }
        }
        values
    }

    /// The printed figures that it uses.
    pub fn figures(&self) -> Vec<usize> {
        let of = |source: &Source| match source {
            Source::Unprinted(_) => Vec::new(),
            Source::Printed(figure) => vec![*figure],
            Source::Route(route) => route.figures(),
        };
        self.sources.iter().flat_map(of).collect()
    }

    /// The errors that enter it, whatever they do to it.
    pub fn errors_behind(&self, operands: &Operands) -> Vec<usize> {
        sorted(self.figures().iter().flat_map(|&figure| &operands.get(figure).errors_behind))
    }

    /// The errors that it inherits. One that makes no difference, as in a dropped component, does not count;
    /// nor, beside others, does one that moves the value by a small part of `step`, the figure's last digit.
    pub fn roots(&self, recalculator: &Recalculator, step: f64) -> Vec<usize> {
        let operands = recalculator.operands;
        let mut wrong = self.figures();
        wrong.retain(|&figure| !operands.get(figure).roots.is_empty());
        if wrong.len() <= WEIGHED {
            let effects: Vec<f64> = wrong.iter().map(|&figure| self.effect_of(recalculator, figure)).collect();
            let least = if effects.iter().any(|&effect| effect > step / 20.0) { step / 20.0 } else { 0.0 };
            wrong = wrong.into_iter().zip(effects).filter(|(_, effect)| *effect > least).map(|found| found.0).collect();
        }
        sorted(wrong.iter().flat_map(|&figure| &operands.get(figure).roots))
    }

    /// How far one wrong operand moves the value: beside the other wrong ones, or alone.
    fn effect_of(&self, recalculator: &Recalculator, one: usize) -> f64 {
        let operands = recalculator.operands;
        let printed = |figure| operands.get(figure).printed;
        let exact = |figure| recalculator.graph().value(operands.get(figure).node);
        let right = |figure| if operands.get(figure).roots.is_empty() { printed(figure) } else { exact(figure) };
        let value = |of_one: f64, of_others: &dyn Fn(usize) -> f64| {
            self.value(&|figure| if figure == one { of_one } else { of_others(figure) }, &[])
        };
        let beside = value(printed(one), &printed) - value(exact(one), &printed);
        let alone = value(printed(one), &right) - value(exact(one), &right);
        if beside.is_nan() || alone.is_nan() { f64::INFINITY } else { beside.abs().max(alone.abs()) }
    }
}

/// What is carried on from a node that is worked out on the way to the figure `own`.
///
/// One that is printed has been passed over, and goes on as calculated. If it is misprinted, its author may have gone
/// on with the right figure, to as few digits.
fn carried_on(recalculator: &Recalculator, own: Id, node: Id, calculated: Interval) -> Interval {
    let operands = recalculator.operands;
    let digits = match operands.printings(node).first().map(|&figure| operands.get(figure)) {
        _ if node == own => None,
        None => Some(KEPT_DIGITS),
        Some(printed) if printed.roots.is_empty() => None,
        Some(misprinted) => Some(misprinted.digits.clamp(1, KEPT_DIGITS)),
    };
    recalculator.unprinted.after_step(node, calculated, digits)
}

fn sorted<'a>(figures: impl Iterator<Item = &'a usize>) -> Vec<usize> {
    let mut figures: Vec<usize> = figures.copied().collect();
    figures.sort_unstable();
    figures.dedup();
    figures
}
