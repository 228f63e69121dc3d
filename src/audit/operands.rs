//! The figures that the document has printed so far, as operands of those to come.

use std::cell::Cell;

use rustc_hash::FxHashMap;

use crate::expr::{Id, Interval};
use crate::gum::Evaluation;

/// Different values of one figure that are remembered.
const PRINTINGS: usize = 6;

/// A printed figure, in the terms of the node that it is about: `urel(x) = 2 %` is kept as a value of u(x).
#[derive(Clone, Debug)]
pub(super) struct Operand {
    pub node: Id,
    pub printed: f64,
    /// The likeliest value before it was rounded.
    pub calculated: f64,
    /// What its author may have gone on with.
    pub carried: Interval,
    /// The same, as a multiple of the number on the page.
    pub carried_per_printed: Interval,
    /// Its significant digits.
    pub digits: u32,
    /// The errors that it is or inherits.
    pub roots: Vec<usize>,
    /// Those, and the errors that enter it without changing its digits.
    pub errors_behind: Vec<usize>,
}

pub(super) struct Operands {
    /// One for each figure judged so far; `None` where later figures can learn nothing from it.
    pub by_figure: Vec<Option<Operand>>,
    /// Nodes walked so far, over all figures.
    pub walked: Cell<usize>,
    printings: FxHashMap<Id, Vec<usize>>,
    /// Whether a node is printed or rests on one that is. Any other need not be walked.
    rests_on_printed: Vec<bool>,
    /// The users of node `i` are `users[starts[i]..starts[i + 1]]`.
    starts: Vec<u32>,
    users: Vec<Id>,
}

impl Operands {
    pub fn new(evaluation: &Evaluation) -> Self {
        let nodes = if evaluation.claims.is_empty() { &[] } else { evaluation.graph().nodes() };
        let edges = || {
            let args = nodes
                .iter()
                .enumerate()
                .flat_map(|(i, node)| node.args.iter().map(move |&arg| (arg, Id::from_index(i))));
            args.chain(evaluation.routes.iter().map(|(&figure, &route)| (route, figure)))
        };
        let mut starts = vec![0u32; nodes.len() + 1];
        edges().for_each(|(used, _)| starts[used.index()] += 1);
        (1..starts.len()).for_each(|i| starts[i] += starts[i - 1]);
        let mut users = vec![Id::from_index(0); starts[nodes.len()] as usize];
        for (used, user) in edges() {
            starts[used.index()] -= 1;
            users[starts[used.index()] as usize] = user;
        }
        Self {
            by_figure: Vec::new(),
            walked: Cell::new(0),
            printings: FxHashMap::default(),
            rests_on_printed: vec![false; nodes.len()],
            starts,
            users,
        }
    }

    /// Adds the next figure.
    pub fn push(&mut self, operand: Option<Operand>) {
        if let Some(operand) = &operand {
            let is_same = |other: &Operand| {
                other.printed == operand.printed && other.carried == operand.carried && other.roots == operand.roots
            };
            let printings = self.printings.entry(operand.node).or_default();
            printings.retain(|&earlier| !self.by_figure[earlier].as_ref().is_some_and(is_same));
            printings.insert(0, self.by_figure.len());
            printings.truncate(PRINTINGS);
            self.mark_users(operand.node);
        }
        self.by_figure.push(operand);
    }

    fn mark_users(&mut self, node: Id) {
        let mut pending = vec![node];
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut self.rests_on_printed[id.index()], true) {
                pending.extend(&self.users[self.starts[id.index()] as usize..self.starts[id.index() + 1] as usize]);
            }
        }
    }

    /// The figures that give this node different values, the latest first.
    pub fn printings(&self, node: Id) -> &[usize] {
        self.printings.get(&node).map_or(&[], Vec::as_slice)
    }

    /// A figure that [`Self::printings`] names.
    pub fn get(&self, figure: usize) -> &Operand {
        self.by_figure[figure].as_ref().expect("only figures that are operands are listed")
    }

    pub fn rests_on_printed(&self, node: Id) -> bool {
        self.rests_on_printed[node.index()]
    }

    pub fn spend(&self, nodes: usize) {
        self.walked.set(self.walked.get() + nodes);
    }
}
