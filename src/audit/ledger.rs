//! What the document has printed so far, by node of the graph.

use std::cell::Cell;

use rustc_hash::FxHashMap;

use crate::expr::{Id, Interval};
use crate::gum::Evaluation;

/// A printed figure as an operand of later ones, in the terms of the node that it is about.
#[derive(Clone, Debug)]
pub(super) struct Entry {
    pub node: Id,
    pub centre: f64,
    /// Half its last digit either way.
    pub digits: Interval,
    /// From the printed number to the unrounded one.
    pub carried: Interval,
    /// What it stands for.
    pub range: Interval,
    /// The errors that it is or rests on.
    pub roots: Vec<usize>,
}

pub(super) struct Ledger {
    /// One for each figure judged so far; `None` where later figures can learn nothing from it.
    pub entries: Vec<Option<Entry>>,
    /// Nodes walked so far, over all figures.
    pub walked: Cell<usize>,
    printings: FxHashMap<Id, Vec<usize>>,
    /// Whether a node is printed or rests on one that is. Any other has its exact value, which saves walking it.
    touched: Vec<bool>,
    /// The users of node `i` are `users[starts[i]..starts[i + 1]]`.
    starts: Vec<u32>,
    users: Vec<Id>,
}

impl Ledger {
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
            entries: Vec::new(),
            walked: Cell::new(0),
            printings: FxHashMap::default(),
            touched: vec![false; nodes.len()],
            starts,
            users,
        }
    }

    pub fn record(&mut self, entry: Option<Entry>) {
        if let Some(Entry { node, range, roots, .. }) = &entry {
            let same = |other: &Option<Entry>| other.as_ref().is_some_and(|e| e.range == *range && e.roots == *roots);
            let printings = self.printings.entry(*node).or_default();
            printings.retain(|&earlier| !same(&self.entries[earlier]));
            printings.insert(0, self.entries.len());
            printings.truncate(6);
            let mut pending = vec![*node];
            while let Some(id) = pending.pop() {
                if !std::mem::replace(&mut self.touched[id.index()], true) {
                    pending.extend(&self.users[self.starts[id.index()] as usize..self.starts[id.index() + 1] as usize]);
                }
            }
        }
        self.entries.push(entry);
    }

    /// The figures that give this node different values, the latest first.
    pub fn printings(&self, node: Id) -> &[usize] {
        self.printings.get(&node).map_or(&[], Vec::as_slice)
    }

    /// The entry of a figure that [`Self::printings`] names.
    pub fn entry(&self, figure: usize) -> &Entry {
        self.entries[figure].as_ref().expect("only figures with an entry are listed")
    }

    pub fn is_touched(&self, node: Id) -> bool {
        self.touched[node.index()]
    }
}
