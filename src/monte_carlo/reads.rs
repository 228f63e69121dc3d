//! What each node of a model reads when it is worked out for a block of trials.
//!
//! That is less than its arguments. A name stands for what it names, a fixed value needs no register, and a sum takes
//! signs and fixed factors in its stride: `a - 2 * b` is one instruction, which reads `a` and `b`.

use crate::expr::{Id, Op, Tape};

pub(super) struct Reads<'a> {
    tape: &'a Tape,
    /// Whether a node differs from trial to trial, or with the unknown of an equation.
    is_random: Vec<bool>,
    /// The node itself, or for a mere name the node that it names.
    alias: Vec<Id>,
}

/// A term of a sum.
#[derive(Clone, Copy)]
pub(super) enum Term {
    Fixed(f64),
    /// A fixed factor and a random node.
    Scaled(f64, Id),
}

impl<'a> Reads<'a> {
    /// `is_drawn` tells the uncertain inputs, by their nodes in the graph.
    pub fn new(tape: &'a Tape, is_drawn: impl Fn(Id) -> bool) -> Self {
        let (mut is_random, mut alias) = (Vec::new(), Vec::<Id>::new());
        for (i, node) in tape.nodes.iter().enumerate() {
            let is_source = is_drawn(tape.origin[i]) || node.in_equation;
            is_random.push(is_source || node.args.iter().any(|arg| is_random[arg.index()]));
            alias.push(if let Op::Named(_) = node.op { alias[node.args[0].index()] } else { Id::from_index(i) });
        }
        Self { tape, is_random, alias }
    }

    pub fn unnamed(&self, place: Id) -> Id {
        self.alias[place.index()]
    }

    /// The value of a node that is the same in every trial.
    pub fn fixed(&self, place: Id) -> Option<f64> {
        (!self.is_random[place.index()]).then(|| self.tape.nominal[place.index()])
    }

    /// Takes a sign and a fixed factor off a node.
    pub fn term(&self, place: Id) -> Term {
        if let Some(value) = self.fixed(place) {
            return Term::Fixed(value);
        }
        let place = self.unnamed(place);
        let node = &self.tape.nodes[place.index()];
        let (sign, place) = if node.op == Op::Neg { (-1.0, self.unnamed(node.args[0])) } else { (1.0, place) };
        let node = &self.tape.nodes[place.index()];
        match (node.op, &node.args[..]) {
            (Op::Mul, &[a, b]) if let Some(factor) = self.fixed(a) => Term::Scaled(sign * factor, self.unnamed(b)),
            (Op::Mul, &[a, b]) if let Some(factor) = self.fixed(b) => Term::Scaled(sign * factor, self.unnamed(a)),
            _ => Term::Scaled(sign, place),
        }
    }

    /// The random nodes that a node reads, each as often as it does.
    pub fn of(&self, place: Id) -> impl Iterator<Item = Id> {
        let node = &self.tape.nodes[place.index()];
        node.args.iter().filter_map(|&arg| match self.term(arg) {
            Term::Fixed(_) => None,
            Term::Scaled(_, inner) if node.op == Op::Sum => Some(inner),
            Term::Scaled(..) => Some(self.unnamed(arg)),
        })
    }

    /// How often each node is read on the way to the results. One that never is need not be worked out.
    pub fn counts(&self, results: &[Id]) -> Vec<usize> {
        let mut counts = vec![0; self.tape.nodes.len()];
        for &result in results.iter().filter(|&&result| self.fixed(result).is_none()) {
            counts[self.unnamed(result).index()] += 1;
        }
        for index in (0..counts.len()).rev() {
            if counts[index] > 0 {
                self.of(Id::from_index(index)).for_each(|read| counts[read.index()] += 1);
            }
        }
        counts
    }
}
