//! Which earlier uncertainties a figure combines, and with what weights.

use super::addends::squares;
use super::leaf::Clause;
use super::relative::is_plain;
use super::spelling::{conversion, loosely, unit};
use super::tree::{Kind, Node, Terms, Tree};
use super::weights::{self, gives, plain, quadrature, scale};
use crate::quantity::Decimal;
use crate::scan::Basis;
use crate::scan::outline::{Number, Quantity, Role, Term, argument};

/// How far a u_c may be from what stands before it, and still be taken as their combination.
pub const FARTHEST: f64 = 3.0;

/// Bytes between an uncertainty and a figure that may say it again: `0.22 mg, or 0.0044 in relative terms`.
const ASIDE: usize = 60;

impl Tree<'_> {
    /// What a figure combines, by its formula, by the numbers of its working, or by what is still open.
    pub(super) fn terms(&mut self, quantity: &Quantity, clause: &Clause) -> Option<Terms> {
        let (number, is_combined) = (clause.printing.last(), quantity.role == Some(Role::Combined));
        let by_formula = self.by_formula(clause);
        let named = clause.formula.map(|formula| formula.symbols().iter().filter(|own| own.starts_with('u')).count());
        // Such as `s/√n`.
        let is_of_data = named == Some(0) && clause.has_deviation() && !is_combined;
        let addends = clause.printing.working.as_ref().and_then(squares).map_or(0, |squares| squares.len());
        if by_formula.as_ref().is_some_and(|terms| terms.len() >= addends) {
            return by_formula;
        }
        let by_working =
            self.by_addends(clause.printing, is_combined).or(by_formula).or_else(|| self.by_operands(clause));
        let by_working = by_working
            .or_else(|| (!clause.has_deviation() && !clause.is_pooled()).then(|| self.by_factor(clause.printing))?);
        let by_working = by_working.or_else(|| (!is_of_data).then(|| self.by_unwritten_step(quantity, clause))?);
        let is_whole = |subject: &str| self.nodes.iter().any(|node| node.is_open && node.subject() == Some(subject));
        let whole = quantity.symbol.as_deref().filter(|symbol| symbol.starts_with("u(")).and_then(argument);
        let is_source = quantity.symbol.is_none() && self.part.is_in_table(quantity.span);
        let is_unexplained = clause.printing.working.is_none() && !clause.has_data() && !is_of_data && !is_source;
        let may_combine = whole.is_some_and(is_whole) || is_combined || named > Some(1);
        // A figure with one digit is given by too many sums to be taken for one without a reason.
        let is_telling = |terms: &Terms| {
            let (total, printed) = (self.total(terms, false), number.value.value());
            may_combine
                || gives(total, printed, 0.0) && (total - printed).abs() <= number.value.step().max(0.01 * printed)
        };
        by_working
            .or_else(|| (may_combine || is_unexplained).then(|| self.of_open(number)).flatten().filter(is_telling))
    }

    /// For a figure with no working in numbers: a step to or from a relative figure, or a combination that scan has found.
    fn by_unwritten_step(&mut self, quantity: &Quantity, clause: &Clause) -> Option<Terms> {
        let (number, subject) = (clause.printing.last(), quantity.symbol.as_deref().and_then(argument));
        clause.printing.working.is_none().then_some(())?;
        let basis = self.part.outline.check_of(number).map(|check| check.basis);
        if basis == Some(Basis::Combination)
            && let Some(terms) = self.by_check(number)
        {
            return Some(terms);
        }
        let is_aside = quantity.symbol.is_none() && clause.range.len() < ASIDE;
        let is_relative = clause.is_relative || basis == Some(Basis::Relative) || is_aside;
        let leaf = clause.leaf();
        let has_own_data = !leaf.is_printed() && clause.range.contains(&leaf.span.start);
        let relative = (is_relative && !has_own_data).then(|| self.as_relative(number, subject)).flatten();
        let is_its = |node: &Node| node.is_open && node.is_relative && subject.is_some() && node.subject() == subject;
        let may_be_absolute = quantity.role == Some(Role::Combined) || self.nodes.iter().any(is_its);
        let is_summed = || self.of_open(number).is_some();
        relative.or_else(|| (may_be_absolute && !is_summed()).then(|| self.as_absolute(number, subject)).flatten())
    }

    /// A symbol that has had several figures stands for its last, or else for the first that is still open.
    fn by_formula(&self, clause: &Clause) -> Option<Terms> {
        let (formula, number) = (clause.formula?, clause.printing.last());
        let first_open = |symbol: &str| {
            self.nodes
                .iter()
                .position(|node| node.is_open && node.symbol.as_deref().map(loosely) == Some(loosely(symbol)))
        };
        let way = |is_first: bool| {
            let node = |term: &Term| match term {
                Term::Symbol(symbol) if symbol.starts_with('u') => {
                    first_open(symbol).filter(|_| is_first).or(self.named(symbol))
                }
                _ => None,
            };
            self.weighted(formula, &node, number)
        };
        let gap = |terms: &Terms| {
            ((self.total(terms, false) - number.value.value()).abs() / number.value.step()).round() as i64
        };
        [false, true].into_iter().filter_map(way).min_by_key(gap)
    }

    /// A working that takes in earlier figures as they are printed, as `0.0058/0.452` does.
    pub(super) fn by_operands(&self, clause: &Clause) -> Option<Terms> {
        let working = clause.printing.working.as_ref()?;
        let node = |term: &Term| {
            let Term::Number(operand) = term else { return None };
            let is_its =
                |node: &Node| node.is_open && node.is_restated_by(operand) && node.number.value == operand.value;
            self.nodes.iter().rposition(is_its).filter(|_| operand.value.exponent < 0)
        };
        self.weighted(working, &node, clause.printing.last())
            .filter(|_| squares(working).is_some() || !clause.has_data())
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
            let with = |size: f64| {
                weights::value(term, &|leaf| {
                    node(leaf).map(|at| if at == child { size } else { 0.0 }).or_else(|| other(leaf))
                })
            };
            // What the term gives with no node at all is no part of a weight.
            let (value, rest) = (with(size)?, with(0.0).unwrap_or(0.0));
            Some((child, (value * value - rest * rest).max(0.0).sqrt().copysign(value)))
        };
        self.fitted(children.into_iter().take(64).map(weight).collect::<Option<_>>()?, number)
    }

    /// The nodes that are still open and are of the kind of a figure.
    fn open(&self, number: &Number) -> Terms {
        let open = self.nodes.iter().enumerate().filter(|(_, node)| node.is_open && !node.is_combined);
        let open = open.filter(|(_, node)| is_plain(&node.number) == is_plain(number));
        open.filter_map(|(at, node)| Some((at, conversion(&node.unit(), &unit(number))?))).collect()
    }

    /// For a u_c that nothing gives: all of them, if it is about as large as they are together.
    pub(super) fn all_open(&self, number: &Number) -> Option<Terms> {
        let open = self.open(number);
        let ratio = self.total(&open, false) / number.value.value();
        (open.len() > 1 && (1.0 / FARTHEST..FARTHEST).contains(&ratio)).then_some(open)
    }

    /// The last few of them, or else all but the one that the document has dropped. For a figure that is wrong, those
    /// that give what it should have been.
    fn of_open(&self, number: &Number) -> Option<Terms> {
        let (open, step) = (self.open(number), number.value.step());
        let giving = |target: f64| {
            let gap = |terms: &[(usize, f64)]| {
                let value = self.total(terms, false);
                gives(value, target, step).then(|| ((value - target).abs() / step).round() as i64)
            };
            let last_few = (0..open.len().saturating_sub(1)).map(|start| open[start..].to_vec());
            let but_one = (1..open.len()).filter(|_| open.len() > 2).map(|at| [&open[..at], &open[at + 1..]].concat());
            let fitting = last_few.chain(but_one).filter_map(|terms| Some((gap(&terms)?, terms)));
            fitting.min_by_key(|found| found.0).map(|found| found.1)
        };
        giving(self.part.meant(number)).or_else(|| giving(number.value.value()))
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
