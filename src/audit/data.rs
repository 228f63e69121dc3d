//! What the file's own numbers stand for.
//!
//! A limit, a resolution or a certificate's U is exact. `normal(0.031 mm)` may itself be a rounded figure, and stands
//! for 0.0305 to 0.0315 mm; `normal(0.03 mm)` is exact, unless the file lists it under `from_printed`.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::expr::{Graph, Id, Interval, Op};
use crate::gum::{Basis, Component, Evaluation, Input};
use crate::quantity::{Decimal, Mode};
use crate::syntax::{Expr, Kind, Literal};

#[derive(Default)]
pub(super) struct Data<'a> {
    /// Nodes whose stated value may have been rounded, each with what it stands for.
    pub ranges: FxHashMap<Id, Interval>,
    /// The raw data that a document may print again: stated values, limits and expanded uncertainties.
    raw: FxHashSet<Id>,
    /// By the nodes of their u and their size.
    components: FxHashMap<Id, (&'a Input, &'a Component)>,
}

impl<'a> Data<'a> {
    pub fn new(evaluation: &'a Evaluation) -> Self {
        let mut data = Self::default();
        let graph = evaluation.graph();
        let taken: FxHashSet<Id> = evaluation.from_printed.iter().map(|claim| claim.node()).collect();
        let cases = evaluation.all_cases().iter().filter(|_| !evaluation.claims.is_empty());
        for input in cases.flat_map(|case| &case.inputs).filter(|input| !input.imported) {
            data.raw.extend(is_stated(graph, input.node).then_some(input.node));
            for component in &input.components {
                let is_taken = taken.contains(&component.u) || taken.contains(&component.size);
                data.add_component(evaluation, input, component, is_taken);
            }
        }
        data
    }

    fn add_component(&mut self, evaluation: &Evaluation, input: &'a Input, component: &'a Component, is_taken: bool) {
        let graph = evaluation.graph();
        for node in [component.size, component.u].into_iter().filter(|&node| graph.role(node).is_some()) {
            self.components.insert(node, (input, component));
        }
        let Some(stated) = stated_size(evaluation, component) else { return };
        match component.basis {
            Basis::Readings { mean, .. } => {
                // A mean is often rounded to the place of its readings.
                let Some(step) = last_place(stated) else { return };
                let rounded = |mode| Decimal::to_place(graph.value(mean) / step, 0, mode).value() * step;
                let range = Interval::new(rounded(Mode::HalfEven), rounded(Mode::HalfUp));
                self.ranges.insert(mean, range.including(graph.value(mean)));
            }
            Basis::Standard | Basis::Pooled { .. } => {
                let node = if matches!(component.basis, Basis::Standard) { component.u } else { component.size };
                let part = half_last_digit(stated, if is_taken { 1 } else { 2 });
                self.ranges.insert(node, Interval::around(graph.value(node), part * graph.value(node)));
            }
            Basis::Expanded | Basis::HalfWidth if is_datum(stated) => {
                self.raw.insert(component.size);
            }
            _ => {}
        }
    }

    pub fn is_raw(&self, node: Id) -> bool {
        self.raw.contains(&node)
    }

    /// The component whose u or size a node is.
    pub fn component_at(&self, node: Id) -> Option<(&'a Input, &'a Component)> {
        self.components.get(&node).copied()
    }
}

/// The first argument of a component's call, or the constant that it names.
pub(super) fn stated_size<'a>(evaluation: &'a Evaluation, component: &'a Component) -> Option<&'a Expr> {
    let Kind::Call(_, args) = &component.call.kind else { return None };
    let first = &args.first()?.value;
    Some(first.as_name().and_then(|name| evaluation.file.constants.get(name)).unwrap_or(first))
}

/// One unit of the last digit of a list of readings.
pub(super) fn last_place(readings: &Expr) -> Option<f64> {
    let Kind::List(items, unit) = &readings.kind else { return None };
    let place = |item: &Expr| literal(item).map(|literal| unit.to_si(literal.unit.to_si(literal.number.step())));
    items.iter().filter_map(place).reduce(f64::min)
}

fn literal(expr: &Expr) -> Option<&Literal> {
    match &expr.kind {
        Kind::Number(literal) => Some(literal),
        Kind::Negative(inner) => literal(inner),
        _ => None,
    }
}

/// Half the last digit of a stated u or s, as a part of it; zero if it has fewer than `digits`.
fn half_last_digit(stated: &Expr, digits: u32) -> f64 {
    match &stated.kind {
        Kind::Number(Literal { number, .. }) if number.significant_digits() >= digits => 0.5 / number.digits as f64,
        Kind::List(items, _) => items.iter().map(|item| half_last_digit(item, digits)).fold(0.0, f64::max),
        Kind::Product(factors) if is_datum(stated) => {
            factors.iter().map(|factor| half_last_digit(&factor.1, digits)).fold(0.0, f64::max)
        }
        _ => 0.0,
    }
}

/// `0.05 mm` or `0.2 % * value`: a number that the document gives, with no arithmetic of its own.
fn is_datum(stated: &Expr) -> bool {
    match &stated.kind {
        Kind::Product(factors) => match &factors[..] {
            [(_, a), (_, b)] => [(a, b), (b, a)].iter().any(|(x, y)| literal(x).is_some() && y.as_name().is_some()),
            _ => false,
        },
        _ => literal(stated).is_some(),
    }
}

/// Whether an input's value is a number of the file, and not a mean or a formula.
fn is_stated(graph: &Graph, mut node: Id) -> bool {
    while matches!(graph.node(node).op, Op::Input(_) | Op::Named(_) | Op::Neg) {
        node = graph.node(node).args[0];
    }
    matches!(graph.node(node).op, Op::Number(_))
}
