//! The terms of a working such as `√(0.55² + (0.0099 × 1.01)²)`.
//!
//! Each square is an earlier uncertainty, found by its digits, or that times a stated coefficient. A square that is
//! neither becomes a component of its own.

use super::leaf::Clause;
use super::spelling::{conversion, unit};
use super::tree::{Kind, Node, Printing, Terms, Tree};
use super::weights::{self, gives, numeric, plain, scale};
use crate::quantity::{Decimal, Mode};
use crate::scan::outline::{Number, Operation, Role, Term};

/// Squares of one working.
const MOST: usize = 64;

/// A part of a working that stands for an uncertainty, with the node that it is and the ratio of the two.
type Operand<'t> = (&'t Term, Option<(usize, f64)>);

/// For each term of the sum under the root, what is squared in it.
pub fn squares(working: &Term) -> Option<Vec<Vec<&Term>>> {
    let mut sum = None;
    working.walk(&mut |term| {
        let radicand = match term {
            Term::Apply(Operation::Root, inner) => &**inner,
            Term::Power(pair) if numeric(&pair[1]) == Some(0.5) => &pair[0],
            _ => return,
        };
        if let Term::Sum(terms) = radicand {
            sum.get_or_insert(terms);
        }
    });
    let all: Vec<Vec<&Term>> = sum?.iter().map(bases).collect();
    let is_added = |term: &Term| numeric(term).is_some_and(|value| value >= 0.0);
    (all.len() <= MOST && all.iter().all(|bases| !bases.is_empty()) && sum?.iter().all(is_added)).then_some(all)
}

fn bases(addend: &Term) -> Vec<&Term> {
    let mut bases = Vec::new();
    addend.walk(&mut |term| match term {
        Term::Power(pair) if pair[1].whole() == Some(2) => bases.push(&pair[0]),
        _ => {}
    });
    bases
}

impl Tree<'_> {
    pub(super) fn by_addends(&mut self, printing: &Printing, is_combined: bool) -> Option<Terms> {
        let (working, figure) = (printing.working.as_ref()?, &printing.figures[0]);
        let (squares, value) = (squares(working)?, numeric(working)?);
        let targets = [self.part.meant(figure), figure.value.value()];
        let factor = targets.into_iter().find_map(|target| scale(value, target, figure.value.step()))?;
        let factor = factor * conversion(&unit(figure), &unit(printing.last()))?;
        let mut operands: Vec<Operand> = Vec::new();
        for bases in &squares {
            let taken: Vec<usize> = operands.iter().filter_map(|operand| Some(operand.1?.0)).collect();
            let found = self.operand(bases, figure, &taken).or_else(|| self.operand(bases, figure, &[]));
            operands.push(found.unwrap_or((bases[bases.len() - 1], None)));
        }
        (is_combined || operands.iter().any(|operand| operand.1.is_some())).then_some(())?;
        let weight = |own: &Term| {
            let size = |term: &Term| {
                let is_operand = operands.iter().any(|operand| std::ptr::eq(operand.0, term));
                is_operand.then(|| f64::from(u8::from(std::ptr::eq(own, term))))
            };
            weights::value(working, &size).map(|weight| weight * factor)
        };
        let weights: Vec<f64> = operands.iter().map(|operand| weight(operand.0)).collect::<Option<_>>()?;
        let mut terms = Terms::new();
        for (&(term, found), weight) in operands.iter().zip(weights) {
            let like = ((weight / factor - 1.0).abs() < 1e-9).then_some(figure).filter(|_| factor == 1.0);
            let (node, ratio) = found.or_else(|| self.component_of(term, like))?;
            terms.push((node, weight * ratio));
        }
        Some(terms)
    }

    /// The open node that stands in a square, alone or times a coefficient.
    fn operand<'t>(&self, bases: &[&'t Term], total: &Number, taken: &[usize]) -> Option<Operand<'t>> {
        let free = || (0..self.nodes.len()).rev().filter(|at| self.nodes[*at].is_open && !taken.contains(at));
        let mut numbers = Vec::new();
        for &base in bases {
            base.walk(&mut |term| match term {
                Term::Number(number) if number.whole().is_none() || std::ptr::eq(term, base) => {
                    numbers.push((term, number))
                }
                _ => {}
            });
        }
        let pairs = free().flat_map(|at| numbers.iter().rev().map(move |&(term, number)| (at, term, number)));
        let alone = pairs.filter_map(|(at, term, number)| {
            let (ratio, gap) = self.nodes[at].ratio_to(number, total)?;
            Some((gap, (term, Some((at, ratio)))))
        });
        let as_product = || {
            let coefficients = || self.part.figures(Role::Sensitivity, self.part.span.start..total.span.start);
            let Term::Number(product) = bases[0] else { return None };
            free().find_map(|at| {
                let mut ratios = coefficients().map(|figure| plain(figure.1).abs());
                let own = self.nodes[at].number.value.value();
                let ratio = ratios
                    .find(|c| gives(c * own, plain(product), 0.0) && (c * own / plain(product) - 1.0).abs() < 0.02)?;
                Some((bases[0], Some((at, ratio))))
            })
        };
        alone.min_by(|a, b| a.0.total_cmp(&b.0)).map(|found| found.1).or_else(as_product)
    }

    /// A new node for a square. `like` is the total, if the square is in its unit.
    fn component_of(&mut self, base: &Term, like: Option<&Number>) -> Option<(usize, f64)> {
        let (value, measure) = (numeric(base)?.abs(), like.and_then(|total| total.measure.clone()));
        if let Term::Number(number) = base {
            let own = Number { measure: number.measure.clone().or(measure), ..number.clone() };
            let ratio = plain(&Number { value: Decimal { digits: 1, exponent: 0 }, ..number.clone() });
            let mut node = self.explained(&own);
            node.printings.retain(|printing| printing.last().span != own.span);
            return Some((self.push(node, None), ratio));
        }
        let span = base.numbers().first()?.span;
        let figure = Number { measure, ..Number::new(Decimal::to_digits(value, 6, Mode::HalfEven), span) };
        let printing = Printing { working: Some(base.clone()), figures: vec![figure] };
        let leaf = Clause::new(self.part, span.start..span.start, &printing).leaf();
        let node = Node { printings: Vec::new(), ..Node::new(None, String::new(), printing, Kind::Leaf(leaf)) };
        Some((self.push(node, None), 1.0))
    }
}

impl Node {
    /// What its figure is multiplied by to be an operand of the working of a total, and how far the two then differ.
    fn ratio_to(&self, operand: &Number, total: &Number) -> Option<(f64, f64)> {
        let (own, step) = (self.number.value.value(), self.number.value.step());
        let one = plain(&Number { value: Decimal { digits: 1, exponent: 0 }, ..operand.clone() });
        let shown = conversion(&self.unit(), &unit(operand)).filter(|_| operand.measure.is_some());
        let implied = [conversion(&self.unit(), &unit(total)), Some(1.0), conversion(&self.unit(), &unit(operand))];
        let factors = shown.into_iter().chain(implied.into_iter().flatten().filter(|_| shown.is_none()));
        let gap = |factor: f64| {
            let (own, other) = (own * factor, operand.value.value().abs());
            let is_near = (own - other).abs() < 0.999 * operand.value.step().max(step * factor);
            (is_near && (own - other).abs() <= 0.5 * own.min(other))
                .then(|| (factor * one, (own - other).abs() / own.max(f64::MIN_POSITIVE)))
        };
        { factors }.find_map(gap)
    }
}
