//! Symbolic derivatives. One pass from a result back to its inputs gives all of its partial derivatives.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Function, Graph, Id, Node, Op};

/// The derivative of one node by each input and intermediate quantity that it depends on.
pub type Gradient = FxHashMap<Id, Id>;

impl Graph {
    pub fn gradient(&mut self, y: Id) -> Gradient {
        let mut gradient = self.pull_back(y, |node| node.varies && !matches!(node.op, Op::Input(_)));
        gradient.retain(|&id, _| matches!(self.node(id).op, Op::Input(_) | Op::Named(_) | Op::Root(_)));
        gradient
    }

    /// The chain rule, from `y` down through the nodes that `enter` lets in.
    fn pull_back(&mut self, y: Id, enter: fn(&Node) -> bool) -> Gradient {
        let cone = self.cone(&[y], |id| enter(self.node(id)));
        let place = |id: Id| cone.partition_point(|&other| other < id);
        let mut shares: Vec<SmallVec<[Id; 2]>> = vec![SmallVec::new(); cone.len()];
        shares[cone.len() - 1].push(self.number(1.0));
        let mut gradient = Gradient::with_capacity_and_hasher(cone.len(), Default::default());
        for (at, &id) in cone.iter().enumerate().rev() {
            let mut terms = std::mem::take(&mut shares[at]);
            if terms.is_empty() {
                continue;
            }
            // The terms arrive from the right of the formula; they read best in the order written.
            terms.reverse();
            let outer = self.fold(Op::Total, &terms);
            gradient.insert(id, outer);
            let node = self.node(id).clone();
            if !enter(&node) {
                continue;
            }
            if let Op::Root(_) = node.op {
                for (arg, share) in self.through_root(id, outer) {
                    shares[place(arg)].push(share);
                }
                continue;
            }
            for (position, &arg) in node.args.iter().enumerate() {
                if self.node(arg).varies || self.node(arg).in_equation {
                    shares[place(arg)].extend(self.chain(outer, id, &node, position));
                }
            }
        }
        gradient
    }

    /// The implicit function theorem: where F(y, x) = 0, ∂y/∂x = −(∂F/∂x)/(∂F/∂y).
    fn through_root(&mut self, root: Id, outer: Id) -> Vec<(Id, Id)> {
        let (residual, unknown) = (self.node(root).args[0], self.node(root).args[1]);
        let partials = self.pull_back(residual, |node| node.in_equation);
        let by_unknown = partials.get(&unknown).copied().unwrap_or_else(|| self.number(0.0));
        let by_unknown = self.at_root(by_unknown, root);
        let mut outside: Vec<(Id, Id)> = partials.into_iter().filter(|(id, _)| !self.node(*id).in_equation).collect();
        outside.sort_unstable();
        for (_, partial) in &mut outside {
            let at_root = self.at_root(*partial, root);
            let ratio = self.div(at_root, by_unknown);
            let slope = self.neg(ratio);
            *partial = self.mul(outer, slope);
        }
        outside
    }

    /// `outer` times the derivative of a node by its argument at `position`; `None` where that is zero.
    fn chain(&mut self, outer: Id, id: Id, node: &Node, position: usize) -> Option<Id> {
        let x = node.args[position];
        let other = || node.args[1 - position];
        let inner = match node.op {
            Op::Named(_) | Op::Sum | Op::Total => return Some(outer),
            Op::Neg => return Some(self.neg(outer)),
            Op::Mul => other(),
            Op::Div if position == 0 => return Some(self.div(outer, other())),
            Op::Div => {
                let quotient = self.div(id, x);
                self.neg(quotient)
            }
            Op::Rss => self.div(x, id),
            Op::Pow if position == 0 => self.power_rule(x, other())?,
            Op::Pow => {
                let logarithm = self.call(Function::Ln, other());
                self.mul(id, logarithm)
            }
            Op::Atan2 => {
                let squares = [self.powf(node.args[0], 2.0), self.powf(node.args[1], 2.0)];
                let radius = self.push(Op::Sum, &squares);
                let ratio = self.div(other(), radius);
                if position == 0 { ratio } else { self.neg(ratio) }
            }
            Op::Min | Op::Max => {
                let lead = if node.op == Op::Max { self.sub(x, other()) } else { self.sub(other(), x) };
                let sign = self.call(Function::Sign, lead);
                let twice = self.one_plus(sign);
                self.div_by(twice, 2.0)
            }
            Op::Call(function) => self.function_rule(function, id, x)?,
            Op::Table(table) => self.push(Op::Slope(table), &[x]),
            Op::Slope(_) | Op::Coverage | Op::Number(_) | Op::Input(_) | Op::Unknown(_) | Op::Root(_) => return None,
        };
        Some(self.mul(outer, inner))
    }

    fn power_rule(&mut self, base: Id, exponent: Id) -> Option<Id> {
        let lowered = if let Op::Number(_) = self.node(exponent).op {
            match self.value(exponent) {
                0.0 => return None,
                1.0 => return Some(exponent),
                n => self.powf(base, n - 1.0),
            }
        } else {
            let one = self.number(1.0);
            let less = self.sub(exponent, one);
            self.push(Op::Pow, &[base, less])
        };
        Some(self.mul(exponent, lowered))
    }

    /// The derivative of `y = function(x)`.
    fn function_rule(&mut self, function: Function, y: Id, x: Id) -> Option<Id> {
        let divisor = match function {
            Function::Sign => return None,
            Function::Exp => return Some(y),
            Function::Sin => return Some(self.call(Function::Cos, x)),
            Function::Sinh => return Some(self.call(Function::Cosh, x)),
            Function::Cosh => return Some(self.call(Function::Sinh, x)),
            Function::Abs => return Some(self.call(Function::Sign, x)),
            Function::Cos => {
                let sine = self.call(Function::Sin, x);
                return Some(self.neg(sine));
            }
            Function::Sqrt => self.scale(2.0, y),
            Function::Ln => x,
            Function::Log10 => {
                let ten = self.number(10.0);
                let ln_ten = self.call(Function::Ln, ten);
                self.mul(x, ln_ten)
            }
            Function::Tan | Function::Tanh => {
                let cosine = self.call(if function == Function::Tan { Function::Cos } else { Function::Cosh }, x);
                self.powf(cosine, 2.0)
            }
            Function::Atan => {
                let square = self.powf(x, 2.0);
                self.one_plus(square)
            }
            Function::Asin | Function::Acos => {
                let square = self.powf(x, 2.0);
                let negative = self.neg(square);
                let rest = self.one_plus(negative);
                let root = self.call(Function::Sqrt, rest);
                if function == Function::Asin { root } else { self.neg(root) }
            }
        };
        let one = self.number(1.0);
        Some(self.div(one, divisor))
    }

    fn one_plus(&mut self, x: Id) -> Id {
        let one = self.number(1.0);
        self.add(one, x)
    }
}
