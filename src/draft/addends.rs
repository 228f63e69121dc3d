//! The terms of a working such as `√(0.55² + (0.0099 × 1.01)²)`.
//!
//! Each square is an earlier uncertainty, found by its digits, or that times a stated coefficient. A square that is
//! neither becomes a component of its own.

use super::labels;
use super::leaf::{Clause, without_root};
use super::spelling::{conversion, unit};
use super::tree::{Kind, Node, Printing, Terms, Tree};
use super::weights::{self, gives, numeric, plain, scale};
use crate::quantity::{Decimal, Mode};
use crate::scan::outline::{Join, Number, Operation, Role, Term};

/// Squares of one working.
const MOST: usize = 64;

/// A part of a working that stands for an uncertainty, with the node that it is and the ratio of the two.
type Operand<'t> = (&'t Term, Option<(usize, f64)>);

/// How the number in a square stands to the figure of a node.
#[derive(Clone, Copy, PartialEq)]
enum Likeness {
    Same,
    /// The same, where another square has that node already.
    SameAgain,
    Rounded,
}

/// For each term of the sum under the root, what is squared in it.
pub fn squares(working: &Term) -> Option<Vec<Vec<&Term>>> {
    let mut sum = None;
    working.walk(&mut |term| {
        let radicand = match term {
            Term::Apply(Operation::Root, inner) => &**inner,
            Term::Power(pair) if numeric(&pair[1]) == Some(0.5) => &pair[0],
            _ => return,
        };
        // `√(2 × (a² + b²))`
        let counted = match radicand {
            Term::Product(factors) if let [(_, count), (Join::Times | Join::Beside, inner)] = &factors[..] => {
                count.whole().map(|_| inner)
            }
            _ => None,
        };
        if let Term::Sum(terms) = counted.unwrap_or(radicand) {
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
        let operands = self.operands(&squares, figure);
        let is_component = |(term, found): &Operand| match term {
            Term::Number(number) => found.is_some() || self.is_known(number),
            _ => found.is_some() || without_root(term).is_some(),
        };
        (is_combined || operands.iter().any(is_component)).then_some(())?;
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
            // One that counts once, or a whole number of times, is in the unit of the total.
            let times = weight * weight;
            let like =
                ((times - times.round()).abs() < 1e-9 && (0.5..50.0).contains(&times)).then_some(printing.last());
            let (node, ratio) = found.or_else(|| self.component_of(term, like))?;
            terms.push((node, weight * ratio));
        }
        Some(terms)
    }

    /// Squares that have the very digits of a node get it first. One that is only like a node must be the first that is.
    fn operands<'t>(&self, squares: &[Vec<&'t Term>], total: &Number) -> Vec<Operand<'t>> {
        let mut found: Vec<Option<Operand>> = squares.iter().map(|bases| self.miscopied(bases)).collect();
        for likeness in [Likeness::Same, Likeness::SameAgain, Likeness::Rounded] {
            for (at, bases) in squares.iter().enumerate() {
                let taken: Vec<usize> = found.iter().flatten().filter_map(|operand| Some(operand.1?.0)).collect();
                let is_other =
                    matches!(bases[..], [Term::Number(own)] if likeness == Likeness::Rounded && self.is_known(own));
                if found[at].is_none() && !is_other {
                    found[at] = self.operand(bases, total, &taken, likeness);
                }
            }
        }
        found.into_iter().zip(squares).map(|(own, bases)| own.unwrap_or((bases[bases.len() - 1], None))).collect()
    }

    /// The node that a square should have had, where scan has found its number to be a wrong copy.
    fn miscopied<'t>(&self, bases: &[&'t Term]) -> Option<Operand<'t>> {
        let [base @ Term::Number(number)] = bases else { return None };
        let node = self.printed_at(self.part.original(number).filter(|_| self.part.is_wrong(number))?)?;
        let one = plain(&Number { value: Decimal { digits: 1, exponent: 0 }, ..number.clone() });
        Some((base, Some((node, one * self.part.meant(number) / self.nodes[node].number.value.value()))))
    }

    /// The open node that stands in a square, alone or times a coefficient.
    fn operand<'t>(
        &self,
        bases: &[&'t Term],
        total: &Number,
        taken: &[usize],
        likeness: Likeness,
    ) -> Option<Operand<'t>> {
        // What a table implies for a cell takes in other cells, and no result of the text.
        let is_free = |at: &usize| {
            let node = &self.nodes[*at];
            let is_apart = node.is_combined && self.part.is_in_table(total.span);
            node.is_open && !is_apart && (likeness == Likeness::SameAgain || !taken.contains(at))
        };
        let free = || (0..self.nodes.len()).rev().filter(is_free);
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
            (gap < 1e-9 || likeness == Likeness::Rounded).then_some((gap, (term, Some((at, ratio)))))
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
        alone
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .map(|found| found.1)
            .or_else(|| (likeness == Likeness::Rounded).then(as_product)?)
    }

    /// A new node for a square. `like` is the total, if the square is in its unit.
    fn component_of(&mut self, base: &Term, like: Option<&Number>) -> Option<(usize, f64)> {
        let (value, measure) = (numeric(base)?.abs(), like.and_then(|total| total.measure.clone()));
        if let Term::Number(number) = base {
            let own = Number { measure: number.measure.clone().or(measure), ..number.clone() };
            let ratio = plain(&Number { value: Decimal { digits: 1, exponent: 0 }, ..number.clone() });
            return Some((self.operand_node(&own), ratio));
        }
        let span = base.numbers().first()?.span;
        let figure = Number { measure, ..Number::new(Decimal::to_digits(value, 6, Mode::HalfEven), span) };
        let printing = Printing { working: Some(base.clone()), figures: vec![figure] };
        let leaf = Kind::Leaf(Clause::new(self.part, span.start..span.start, &printing).leaf());
        let kind = self.by_factor(&printing).map_or(leaf, Kind::Sum);
        let node = Node { printings: Vec::new(), ..Node::new(None, labels::of_place(self.part, span), printing, kind) };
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
