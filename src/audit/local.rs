//! Recomputes a figure locally: through the model, from the nearest figures printed before it.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::ledger::Ledger;
use crate::expr::{Id, Interval, Op, Role, Tape};
use crate::gum::Evaluation;

/// Ways of choosing operands that are tried for one figure, and nodes walked for them.
const WAYS: usize = 100;
const EFFORT: usize = 200_000;
/// Nodes walked for a whole file, after which unprinted sensitivity coefficients are taken as exact. Each of those may
/// rest on every input, so that thousands of them would take time by the square.
const TOTAL_EFFORT: usize = 3_000_000;
/// Routes within routes.
const DEPTH: usize = 32;

/// Where a node's value is taken from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Choice {
    Printed(usize),
    Route,
    Formula,
}

/// How to walk the graph.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Way {
    /// Departures from the first choice, sorted.
    departures: Vec<(Id, Choice)>,
    /// As if no wrong figure had been printed: the author may have gone on with the right one.
    past_errors: bool,
    /// Take no routes and no short cuts, so that every unprinted step is on the tape.
    in_full: bool,
}

impl Way {
    pub fn in_full() -> Self {
        Self { in_full: true, ..Self::default() }
    }

    pub fn past_errors(self, past_errors: bool) -> Self {
        Self { past_errors, ..self }
    }

    /// From the node's operands, whatever has been printed for the node itself.
    pub fn from_operands(local: &Local, node: Id, in_full: bool) -> Self {
        let mut way = Self { in_full, ..Self::default() };
        let choices = local.choices(node, &way, true);
        way.departures
            .extend(choices.into_iter().find(|choice| !matches!(choice, Choice::Printed(_))).map(|c| (node, c)));
        way
    }
}

#[derive(Clone, Debug)]
pub(super) enum Source {
    Exact(f64),
    Printed(usize),
    Route(Derivation),
}

/// One recomputation: a formula, and where each of its operands comes from.
#[derive(Clone, Debug)]
pub(super) struct Derivation {
    pub tape: Tape,
    pub sources: Vec<Source>,
}

impl Derivation {
    /// The operands' values, with `printed` giving those of the printed figures.
    pub fn operands(&self, printed: &dyn Fn(usize) -> f64) -> Vec<f64> {
        let value = |source: &Source| match source {
            Source::Exact(value) => *value,
            Source::Printed(figure) => printed(*figure),
            Source::Route(route) => route.value(printed),
        };
        self.sources.iter().map(value).collect()
    }

    pub fn value(&self, printed: &dyn Fn(usize) -> f64) -> f64 {
        self.tape.value(&self.operands(printed))
    }

    /// The value from the operands just as they are printed.
    pub fn point(&self, ledger: &Ledger) -> f64 {
        self.value(&|figure| ledger.entry(figure).centre)
    }

    /// The operands' ranges. `stand_in` may give one for a node of the graph.
    pub fn ranges(&self, ledger: &Ledger, stand_in: impl Fn(Id) -> Option<Interval>) -> Vec<Interval> {
        let range = |(source, node): (&Source, Id)| match source {
            Source::Exact(value) => stand_in(node).unwrap_or(Interval::point(*value)),
            Source::Printed(figure) => ledger.entry(*figure).range,
            Source::Route(route) => route.range(ledger),
        };
        self.sources.iter().zip(self.tape.leaf_origins()).map(range).collect()
    }

    /// An operand that occurs twice has one value in its range. But an author may also take it as printed in one
    /// place and unrounded in another, and the result holds that too.
    pub fn range(&self, ledger: &Ledger) -> Interval {
        let mut ranges = self.ranges(ledger, |_| None);
        let bounds = self.tape.bounds(&ranges);
        for (range, source) in ranges.iter_mut().zip(&self.sources) {
            if let Source::Printed(figure) = source {
                *range = ledger.entry(*figure).carried;
            }
        }
        Some(self.tape.value(&ranges)).filter(|mixed| mixed.is_finite()).map_or(bounds, |mixed| bounds.hull(mixed))
    }

    /// The printed figures that it uses.
    pub fn figures(&self) -> Vec<usize> {
        let of = |source: &Source| match source {
            Source::Exact(_) => Vec::new(),
            Source::Printed(figure) => vec![*figure],
            Source::Route(route) => route.figures(),
        };
        self.sources.iter().flat_map(of).collect()
    }

    /// The errors that it rests on. One that makes no difference, as in a dropped component, does not count;
    /// nor, beside others, does one that moves the value by a small part of `step`, the figure's last digit.
    pub fn roots(&self, local: &Local, step: f64) -> Vec<usize> {
        let ledger = local.ledger;
        let mut tainted = self.figures();
        tainted.retain(|&figure| !ledger.entry(figure).roots.is_empty());
        if tainted.len() <= 16 {
            let exact = |figure| local.evaluation.graph().value(ledger.entry(figure).node);
            let centre = |figure| ledger.entry(figure).centre;
            let sound =
                |figure: usize| if ledger.entry(figure).roots.is_empty() { centre(figure) } else { exact(figure) };
            let (all_wrong, all_right) = (self.point(ledger), self.value(&sound));
            let effect = |one: usize| {
                let removed =
                    self.value(&|figure| if figure == one { exact(figure) } else { centre(figure) }) - all_wrong;
                let alone =
                    self.value(&|figure| if figure == one { centre(figure) } else { sound(figure) }) - all_right;
                if removed.is_nan() || alone.is_nan() { f64::INFINITY } else { removed.abs().max(alone.abs()) }
            };
            let least = if tainted.iter().any(|&one| effect(one) > step / 20.0) { step / 20.0 } else { 0.0 };
            tainted.retain(|&one| effect(one) > least);
        }
        let mut roots: Vec<usize> = tainted.iter().flat_map(|&figure| &ledger.entry(figure).roots).copied().collect();
        roots.sort_unstable();
        roots.dedup();
        roots
    }
}

pub(super) struct Local<'a> {
    pub evaluation: &'a Evaluation,
    pub ledger: &'a Ledger,
}

impl<'a> Local<'a> {
    pub fn new(evaluation: &'a Evaluation, ledger: &'a Ledger) -> Self {
        Self { evaluation, ledger }
    }

    /// Whether a node is a sensitivity coefficient that there is no effort left to look into.
    pub fn is_sealed(&self, node: Id) -> bool {
        self.ledger.walked.get() > TOTAL_EFFORT && self.evaluation.graph().role(node) == Some(Role::Sensitivity)
    }

    /// In the order in which they are tried. A sound printed figure stands in the way of its own operands.
    fn choices(&self, node: Id, way: &Way, is_target: bool) -> SmallVec<[Choice; 4]> {
        let is_sound = |figure: &usize| self.ledger.entry(*figure).roots.is_empty();
        let printings = self.ledger.printings(node).iter().filter(|figure| !way.past_errors || is_sound(figure));
        let mut choices: SmallVec<[Choice; 4]> = printings.clone().map(|&figure| Choice::Printed(figure)).collect();
        if is_target || !printings.clone().any(is_sound) {
            let route =
                self.evaluation.routes.get(&node).filter(|&&route| !way.in_full && self.ledger.is_touched(route));
            choices.extend(route.map(|_| Choice::Route));
            choices.push(Choice::Formula);
        }
        choices
    }

    pub fn derive(&self, target: Id, way: &Way) -> Derivation {
        self.walk(target, target, way, 0, &mut |_, _| {})
    }

    /// `fork` hears of each choice that was not taken.
    fn walk(&self, root: Id, target: Id, way: &Way, depth: usize, fork: &mut dyn FnMut(Id, Choice)) -> Derivation {
        let graph = self.evaluation.graph();
        let mut leaves: Vec<(Id, Option<Choice>)> = Vec::new();
        let tape = graph.tape(&[root], |id| {
            let node = graph.node(id);
            if !self.ledger.is_touched(id) || self.is_sealed(id) && self.ledger.printings(id).is_empty() {
                // The numbers of a working are inputs of the graph, and must be leaves in any case.
                let is_step =
                    way.in_full && !matches!(node.op, Op::Input(_)) && graph.role(id) != Some(Role::Sensitivity);
                let is_leaf = !node.in_equation && !is_step;
                leaves.extend(is_leaf.then_some((id, None)));
                return is_leaf;
            }
            let choices = self.choices(id, way, id == target);
            let departure = way.departures.iter().find(|departure| departure.0 == id);
            if departure.is_none() {
                choices[1..].iter().for_each(|&other| fork(id, other));
            }
            let choice = departure.map_or(choices[0], |departure| departure.1);
            let may_route = depth < DEPTH && (depth < 2 || self.ledger.walked.get() < TOTAL_EFFORT);
            let is_leaf = choice != Choice::Formula && (choice != Choice::Route || may_route);
            leaves.extend(is_leaf.then_some((id, Some(choice))));
            is_leaf
        });
        self.ledger.walked.set(self.ledger.walked.get() + tape.nodes.len());
        leaves.sort_unstable();
        let source = |(id, choice)| match choice {
            Some(Choice::Printed(figure)) => Source::Printed(figure),
            Some(_) => Source::Route(self.walk(self.evaluation.routes[&id], target, way, depth + 1, fork)),
            None => Source::Exact(graph.value(id)),
        };
        Derivation { sources: leaves.into_iter().map(source).collect(), tape }
    }

    /// The first derivation that `fits`: from the latest printed figures, then from earlier ones, fewest changes first.
    /// `target` is the node whose own earlier printings do not hide its formula.
    pub fn search(&self, root: Id, target: Id, mut fits: impl FnMut(&Derivation) -> bool) -> Option<Derivation> {
        let mut queue = VecDeque::from([Way::default()]);
        let mut seen = FxHashSet::default();
        let start = self.ledger.walked.get();
        for tried in 0..WAYS {
            let has_effort =
                self.ledger.walked.get() - start < if start < TOTAL_EFFORT { EFFORT } else { EFFORT / 200 };
            let way = queue.pop_front().filter(|_| tried < 4 || has_effort)?;
            let mut forks = Vec::new();
            let derivation = self.walk(root, target, &way, 0, &mut |node, choice| forks.push((node, choice)));
            if fits(&derivation) {
                return Some(derivation);
            }
            let has_forks = !forks.is_empty();
            for (place, fork) in forks.into_iter().take(WAYS).enumerate() {
                let mut next = way.clone();
                next.departures.insert(next.departures.partition_point(|other| *other < fork), fork);
                if seen.insert(next.clone()) {
                    // What was printed for the target itself is left behind before anything else is varied.
                    if fork.0 == target { queue.insert(place.min(queue.len()), next) } else { queue.push_back(next) }
                }
            }
            if tried == 0 && has_forks {
                let past = Way::from_operands(self, target, false).past_errors(true);
                queue.insert(queue.len().min(WAYS / 2).min((EFFORT / derivation.tape.nodes.len() / 2).max(2)), past);
            }
        }
        None
    }
}
