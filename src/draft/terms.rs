//! Which earlier uncertainties a figure combines, and with what weights.

use super::leaves::Clause;
use super::spelling::{conversion, unit};
use super::tree::{Kind, Node, Terms, Tree};
use super::weights::{self, gives, plain, quadrature, scale};
use crate::quantity::Decimal;
use crate::scan::outline::{Number, Operation, Quantity, Role, Term, argument};

impl Tree<'_> {
    /// What a figure combines, by its formula, by the numbers of its working, or by what is still open.
    pub(super) fn terms(&self, quantity: &Quantity, clause: &Clause) -> Option<Terms> {
        let number = clause.printing.last();
        let by_formula = clause.formula.and_then(|formula| {
            let node = |term: &Term| {
                if let Term::Symbol(symbol) = term {
                    self.named(symbol).filter(|_| symbol.starts_with('u'))
                } else {
                    None
                }
            };
            self.weighted(formula, &node, number)
        });
        let mut is_quadrature = false;
        if let Some(working) = &clause.printing.working {
            working.walk(&mut |term| {
                is_quadrature |= matches!(term, Term::Apply(Operation::Root, inner) if matches!(**inner, Term::Sum(_)))
            });
        }
        let by_working = || {
            let node = |term: &Term| {
                let Term::Number(operand) = term else { return None };
                let is_its = |node: &Node| node.is_open && operand.value.exponent < 0 && node.is_restated_by(operand);
                self.nodes
                    .iter()
                    .rposition(|node| is_its(node) && node.number.value == operand.value)
                    .or_else(|| self.nodes.iter().rposition(is_its).filter(|_| is_quadrature))
            };
            self.weighted(
                clause.printing.working.as_ref().filter(|_| is_quadrature || !clause.has_data())?,
                &node,
                number,
            )
        };
        let is_whole = |subject: &str| self.nodes.iter().any(|node| node.is_open && node.subject() == Some(subject));
        let has_parts = quantity
            .symbol
            .as_deref()
            .filter(|symbol| symbol.starts_with("u("))
            .and_then(argument)
            .is_some_and(is_whole);
        let is_unexplained = clause.printing.working.is_none() && !clause.has_data();
        let by_open = || {
            (has_parts || is_unexplained || quantity.role == Some(Role::Combined))
                .then(|| self.of_open(number))
                .flatten()
        };
        by_formula.or_else(by_working).or_else(by_open)
    }

    /// The weights of the nodes in a term, if with them it gives the figure.
    fn weighted(&self, term: &Term, node: &dyn Fn(&Term) -> Option<usize>, number: &Number) -> Option<Terms> {
        let mut children = Vec::new();
        term.walk(&mut |leaf| children.extend(node(leaf)));
        children.sort_unstable();
        children.dedup();
        let other = |leaf: &Term| match leaf {
            Term::Symbol(symbol) => self
                .part
                .term_of(symbol, number.span.start)
                .and_then(|term| weights::numeric(&term))
                .or(symbol.starts_with('u').then_some(0.0)),
            _ => None,
        };
        let weight = |child: usize| {
            let one = plain(&Number { value: Decimal { digits: 1, exponent: 0 }, ..self.nodes[child].number.clone() });
            let size = conversion(&self.nodes[child].unit(), &unit(number)).unwrap_or(one);
            let value = weights::value(term, &|leaf| {
                node(leaf).map(|at| if at == child { size } else { 0.0 }).or_else(|| other(leaf))
            })?;
            Some((child, value))
        };
        self.fitted(children.into_iter().take(64).map(weight).collect::<Option<_>>()?, number)
    }

    /// The last few nodes that are still open.
    fn of_open(&self, number: &Number) -> Option<Terms> {
        let term = |at: usize| {
            Some((
                at,
                conversion(&self.nodes[at].unit(), &unit(number))
                    .filter(|_| self.nodes[at].is_open && !self.nodes[at].is_combined)?,
            ))
        };
        let open: Terms = (0..self.nodes.len()).filter_map(term).collect();
        let gap = |terms: &[(usize, f64)]| {
            let value = self.total(terms, false);
            gives(value, number.value.value(), number.value.step())
                .then(|| ((value - number.value.value()).abs() / number.value.step()).round() as i64)
        };
        let runs = (0..open.len().saturating_sub(1)).filter_map(|start| Some((gap(&open[start..])?, start)));
        runs.min().map(|(_, start)| open[start..].to_vec())
    }

    /// From the figures as printed, or as they should have been.
    pub fn total(&self, terms: &[(usize, f64)], is_mended: bool) -> f64 {
        let value = |at: usize| if is_mended { self.value(at) } else { self.nodes[at].number.value.value() };
        quadrature(terms.iter().map(|&(at, weight)| weight * value(at)))
    }

    /// What a node's data give, in its unit.
    pub fn value(&self, at: usize) -> f64 {
        let sizes = self.leaves(at).into_iter().filter_map(|(at, weight)| {
            if let Kind::Leaf(leaf) = &self.nodes[at].kind { Some(weight * leaf.value) } else { None }
        });
        quadrature(sizes)
    }

    /// The terms with the power of ten by which they give a figure, if there is one.
    pub fn fitted(&self, terms: Terms, number: &Number) -> Option<Terms> {
        let targets = [number.value.value(), self.part.meant(number)];
        let totals = [false, true].map(|is_mended| self.total(&terms, is_mended));
        let pairs = targets.into_iter().flat_map(|target| totals.map(|total| (total, target)));
        let factors: Vec<f64> = pairs.filter_map(|(total, target)| scale(total, target, number.value.step())).collect();
        let factor = factors.iter().find(|factor| **factor == 1.0).or(factors.first()).filter(|_| !terms.is_empty())?;
        Some(terms.iter().map(|&(at, weight)| (at, weight * factor)).collect())
    }

    /// The leaves below a node, each with its weight in it. One that is taken in twice counts as two independent ones.
    pub fn leaves(&self, top: usize) -> Terms {
        let mut weights = vec![0.0; top + 1];
        weights[top] = 1.0;
        for at in (0..=top).rev() {
            let (Kind::Sum(terms), outer) = (&self.nodes[at].kind, weights[at]) else { continue };
            for &(child, weight) in terms.iter().filter(|_| outer != 0.0) {
                weights[child] = quadrature([weights[child], outer * weight].into_iter()).copysign(outer * weight);
            }
        }
        let is_leaf = |term: &(usize, f64)| term.1 != 0.0 && matches!(self.nodes[term.0].kind, Kind::Leaf(_));
        weights.into_iter().enumerate().filter(is_leaf).collect()
    }
}
