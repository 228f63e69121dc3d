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

    pub fn range(&mut self, items: &[Id]) -> Id {
        let (greatest, least) = (self.extreme(Op::Max, items), self.extreme(Op::Min, items));
        self.sub(greatest, least)
    }

    pub fn root_of(&mut self, number: f64) -> Id {
        let node = self.number(number);
        if number == 1.0 { node } else { self.call(Function::Sqrt, node) }
    }
}
