//! Statistics of lists, as nodes.

use super::{Function, Graph, Id, Op};

impl Graph {
    /// Taken from the first item, so that equal items have exactly their own value for a mean.
    pub fn mean(&mut self, items: &[Id]) -> Id {
        let excesses: Vec<Id> = items[1..].iter().map(|&item| self.sub(item, items[0])).collect();
        let sum = self.fold(Op::Sum, &excesses);
        let excess = self.div_by(sum, items.len() as f64);
        self.add(items[0], excess)
    }

    pub fn deviations(&mut self, items: &[Id]) -> Vec<Id> {
        let mean = self.mean(items);
        items.iter().map(|&item| self.sub(item, mean)).collect()
    }

    /// Bessel's formula (JCGM 100 4.2.2).
    pub fn standard_deviation(&mut self, items: &[Id]) -> Id {
        let deviations = self.deviations(items);
        let spread = self.push(Op::Rss, &deviations);
        let divisor = self.root_of(items.len() as f64 - 1.0);
        self.div(spread, divisor)
    }

    pub fn extreme(&mut self, op: Op, items: &[Id]) -> Id {
        items[1..].iter().fold(items[0], |extreme, &item| self.push(op, &[extreme, item]))
    }

    /// Whether these values are known now, and the same in every trial of a simulation.
    pub fn are_fixed(&self, items: &[Id]) -> bool {
        items.iter().all(|&item| !self.node(item).varies && !self.node(item).in_equation)
    }

    /// Items that vary may change their order, so they are sorted by nodes that compare them.
    pub fn median(&mut self, items: &[Id]) -> Id {
        let mut sorted = items.to_vec();
        if self.are_fixed(items) {
            sorted.sort_by(|a, b| self.value(*a).total_cmp(&self.value(*b)));
        } else {
            for i in (1..sorted.len()).flat_map(|end| (0..end).rev()) {
                let pair = [sorted[i], sorted[i + 1]];
                (sorted[i], sorted[i + 1]) = (self.push(Op::Min, &pair), self.push(Op::Max, &pair));
            }
        }
        self.mean(&sorted[(items.len() - 1) / 2..=items.len() / 2])
    }

    /// Of the least-squares line: Σ(x − x̄)(y − ȳ) / Σ(x − x̄)².
    pub fn slope(&mut self, x: &[Id], y: &[Id]) -> Id {
        let (x, y) = (self.deviations(x), self.deviations(y));
        let [above, below] = [&y, &x].map(|other| {
            let products: Vec<Id> = x.iter().zip(other).map(|(&a, &b)| self.mul(a, b)).collect();
            self.fold(Op::Sum, &products)
        });
        self.push(Op::Div, &[above, below])
    }

    pub fn range(&mut self, items: &[Id]) -> Id {
        let (greatest, least) = (self.extreme(Op::Max, items), self.extreme(Op::Min, items));
        self.sub(greatest, least)
    }

    pub fn root_of(&mut self, number: f64) -> Id {
        let node = self.number(number);
        if number == 1.0 { node } else { self.call(Function::Sqrt, node) }
    }
}
