//! Comparisons that binary arithmetic does not decide: 25.2 − 25.1 is not above 0.1.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::{Function, Graph, Id, Op};

impl Graph {
    /// How far rounding errors may have taken a node from its exact value.
    pub fn noise(&self, root: Id) -> f64 {
        let mut errors: FxHashMap<Id, f64> = FxHashMap::default();
        for id in self.cone(&[root], |id| !matches!(self.node(id).op, Op::Root(_))) {
            let (node, size) = (self.node(id), self.value(id).abs());
            let of = |arg: &Id| errors.get(arg).copied().unwrap_or(0.0);
            let size_of = |i: usize| self.value(node.args[i]).abs();
            let inherited = match node.op {
                Op::Root(_) => 1e-13 * size,
                Op::Sum | Op::Rss | Op::Neg | Op::Min | Op::Max | Op::Named(_) | Op::Call(Function::Abs) => {
                    node.args.iter().map(of).sum()
                }
                Op::Mul => of(&node.args[0]) * size_of(1) + of(&node.args[1]) * size_of(0),
                Op::Div => (of(&node.args[0]) + of(&node.args[1]) * size) / size_of(1),
                _ => size * node.args.iter().map(|arg| (of(arg) / self.value(*arg).abs()).min(1e-9)).sum::<f64>(),
            };
            errors.insert(id, inherited + 2.0 * f64::EPSILON * size);
        }
        errors[&root]
    }

    /// Values that differ by no more than their noise are equal.
    pub fn compare(&self, a: Id, b: Id) -> Ordering {
        let difference = self.value(a) - self.value(b);
        if difference.abs() <= self.noise(a) + self.noise(b) { Ordering::Equal } else { difference.total_cmp(&0.0) }
    }
}
