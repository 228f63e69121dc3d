//! Recalculates a figure as its author would have: through the model, from figures printed before it.
//!
//! Any consistent selection of those will do. Where a table has a stale cell for c·u, u_c may follow from that cell,
//! or from the c and the u beside it.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::calculation::{Calculation, Source};
use super::operands::Operands;
use super::unprinted::Unprinted;
use crate::expr::{Graph, Id, Op, Role};
use crate::gum::Evaluation;

/// Selections of operands that are tried for one figure, and nodes walked for them.
pub(super) const SELECTIONS: usize = 100;
const EFFORT: usize = 200_000;
/// Nodes walked for a whole file, after which unprinted sensitivity coefficients are not looked into. Each of those
/// may rest on every input, so that thousands of them would take time by the square.
const TOTAL_EFFORT: usize = 3_000_000;
/// Routes within routes.
const DEPTH: usize = 32;

/// Where a node's value is taken from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Choice {
    Printed(usize),
    Route,
    Formula,
}

/// Which figures serve as operands. By default, the latest that is printed for each node.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Selection {
    /// Departures from that default, sorted.
    pub departures: Vec<(Id, Choice)>,
    /// As if no wrong figure had been printed: the author may have gone on with the right one.
    pub past_errors: bool,
    /// From the components, whatever sound sums of them are printed.
    pub past_sums: bool,
    /// Keep every unprinted step on the tape, so that a slip can be tried in it.
    pub in_full: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Recalculator<'a> {
    pub evaluation: &'a Evaluation,
    pub operands: &'a Operands,
    pub unprinted: &'a Unprinted<'a>,
}

impl Recalculator<'_> {
    pub fn graph(&self) -> &Graph {
        self.evaluation.graph()
    }

    pub fn has_effort_left(&self) -> bool {
        self.operands.walked.get() < TOTAL_EFFORT
    }

    /// Whether a node is a sensitivity coefficient that there is no effort left to look into.
    pub fn is_sealed(&self, node: Id) -> bool {
        !self.has_effort_left() && self.graph().role(node) == Some(Role::Sensitivity)
    }

    /// Whether a node on the way to the figure `own` may have been rounded.
    pub fn is_step(&self, node: Id, own: Id) -> bool {
        node != own && self.graph().role(node).is_some() || self.unprinted.data.ranges.contains_key(&node)
    }

    /// From the node's operands, whatever has been printed for the node itself.
    pub fn past_own_printings(&self, node: Id) -> Selection {
        let choices = self.choices(node, &Selection::default(), true);
        let choice = choices.into_iter().find(|choice| !matches!(choice, Choice::Printed(_)));
        Selection { departures: choice.map(|choice| (node, choice)).into_iter().collect(), ..Selection::default() }
    }

    /// In the order in which they are tried.
    fn choices(&self, node: Id, selection: &Selection, is_own: bool) -> SmallVec<[Choice; 4]> {
        let is_sound = |figure: &usize| self.operands.get(*figure).roots.is_empty();
        let is_sum = || {
            let is_component = self.unprinted.data.component_at(node).is_some();
            matches!(self.graph().role(node), Some(Role::Uncertainty | Role::Contribution)) && !is_component
        };
        let is_used = |figure: &&usize| {
            if is_sound(figure) { !(selection.past_sums && is_sum()) } else { !selection.past_errors }
        };
        let printings = self.operands.printings(node).iter().filter(is_used);
        let mut choices: SmallVec<[Choice; 4]> = printings.clone().map(|&figure| Choice::Printed(figure)).collect();
        let has_printed_operands = self.graph().node(node).args.iter().any(|&arg| self.operands.rests_on_printed(arg));
        choices.extend(self.has_printed_route(node).then_some(Choice::Route));
        // Rounded operands allow almost any ν, so a sound one that is printed is the one that k is read for.
        let may_be_passed_over = has_printed_operands && self.graph().role(node) != Some(Role::Dof);
        if is_own || may_be_passed_over || !printings.clone().any(is_sound) {
            choices.push(Choice::Formula);
        }
        choices
    }

    /// An input's contribution comes from those of its components only where the document prints one of them.
    fn has_printed_route(&self, node: Id) -> bool {
        let Some(&route) = self.evaluation.routes.get(&node) else { return false };
        match self.graph().role(node) {
            Some(Role::Contribution) => {
                let parts = self.graph().cone(&[route], |id| self.graph().role(id).is_none());
                parts.into_iter().any(|part| !self.operands.printings(part).is_empty())
            }
            _ => self.operands.rests_on_printed(route),
        }
    }

    /// `root` is the target, and `own` the figure that it is about.
    pub fn calculate(&self, root: Id, own: Id, selection: &Selection) -> Calculation {
        self.walk(root, own, selection, 0, &mut |_, _| {})
    }

    /// Whether a node that rests on no printed figure is worked out, rather than taken with its range.
    fn is_opened(&self, id: Id, own: Id, selection: &Selection) -> bool {
        let (node, role) = (self.graph().node(id), self.graph().role(id));
        // The numbers of a working are inputs of the graph, and must be leaves.
        let is_input = matches!(node.op, Op::Input(_));
        let leads_to_target = id > own && role.is_none() && !is_input;
        let is_step = selection.in_full && !is_input && role != Some(Role::Sensitivity);
        id == own || node.in_equation || leads_to_target || is_step
    }

    /// `fork` hears of each choice that was not taken.
    fn walk(&self, root: Id, own: Id, selection: &Selection, depth: usize, fork: Fork) -> Calculation {
        let mut leaves: Vec<(Id, Option<Choice>)> = Vec::new();
        let tape = self.graph().tape(&[root], |id| {
            if !self.operands.rests_on_printed(id) || self.is_sealed(id) && self.operands.printings(id).is_empty() {
                let is_leaf = !self.is_opened(id, own, selection) || self.is_sealed(id);
                leaves.extend(is_leaf.then_some((id, None)));
                return is_leaf;
            }
            let choices = self.choices(id, selection, id == own);
            let departure = selection.departures.iter().find(|departure| departure.0 == id);
            if departure.is_none() {
                choices[1..].iter().for_each(|&other| fork(id, other));
            }
            let choice = departure.map_or(choices[0], |departure| departure.1);
            let may_route = depth < DEPTH && (depth < 2 || self.has_effort_left());
            let is_leaf = choice != Choice::Formula && (choice != Choice::Route || may_route);
            leaves.extend(is_leaf.then_some((id, Some(choice))));
            is_leaf
        });
        self.operands.spend(tape.nodes.len());
        leaves.sort_unstable();
        let source = |(id, choice)| match choice {
            Some(Choice::Printed(figure)) => Source::Printed(figure),
            Some(_) => Source::Route(self.walk(self.evaluation.routes[&id], own, selection, depth + 1, fork)),
            None => Source::Unprinted(self.graph().value(id)),
        };
        Calculation { sources: leaves.into_iter().map(source).collect(), tape }
    }

    /// The first of `most` calculations that `fits`: from the latest printed figures, then from earlier ones, with the
    /// fewest departures first.
    pub fn search(&self, root: Id, own: Id, most: usize, fits: impl Fn(&Calculation) -> bool) -> Option<Calculation> {
        let mut queue = VecDeque::from([Selection::default()]);
        let mut seen = FxHashSet::default();
        let limit = self.operands.walked.get() + if self.has_effort_left() { EFFORT } else { EFFORT / 200 };
        for tried in 0..most {
            let selection = queue.pop_front().filter(|_| tried < 4 || self.operands.walked.get() < limit)?;
            let mut forks = Vec::new();
            let calculation = self.walk(root, own, &selection, 0, &mut |node, choice| forks.push((node, choice)));
            if fits(&calculation) {
                return Some(calculation);
            }
            let has_forks = !forks.is_empty();
            // Passing over a figure that an error enters is likelier to matter.
            forks.sort_by_key(|&(node, _)| (node != own, !self.has_error_behind(node)));
            for (place, fork) in forks.into_iter().take(most).enumerate() {
                let mut next = selection.clone();
                next.departures.insert(next.departures.partition_point(|other| *other < fork), fork);
                if seen.insert(next.clone()) {
                    // What was printed for the figure itself is left behind before anything else is varied.
                    if fork.0 == own { queue.insert(place.min(queue.len()), next) } else { queue.push_back(next) }
                }
            }
            if tried == 0 && has_forks {
                let affordable = (EFFORT / calculation.tape.nodes.len() / 2).max(2);
                let past_errors = Selection { past_errors: true, ..self.past_own_printings(own) };
                queue.insert(queue.len().min(most / 2).min(affordable), past_errors);
            }
        }
        None
    }

    fn has_error_behind(&self, node: Id) -> bool {
        self.operands.printings(node).iter().any(|&figure| !self.operands.get(figure).errors_behind.is_empty())
    }
}

type Fork<'a> = &'a mut dyn FnMut(Id, Choice);
