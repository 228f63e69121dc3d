//! What a step stands for when the document does not print it.
//!
//! It may have been rounded to two digits or more: 0.2/√3 = 0.11547 stands for 0.115 to 0.12. The digits are those
//! of the author, who may work in seconds of arc, or with relative uncertainties.

use rustc_hash::{FxHashMap, FxHashSet};

use super::data::Data;
use super::{Direction, rounded_from};
use crate::expr::{Graph, Id, Interval, Op, Role};
use crate::gum::Evaluation;
use crate::quantity::Unit;

/// The fewest digits that an unprinted step keeps.
pub(super) const KEPT_DIGITS: u32 = 2;
/// A term that is this part of u_c is rounded as u_c is.
const SOLE_TERM: f64 = 0.999;

pub(super) struct Unprinted<'a> {
    graph: &'a Graph,
    pub data: Data<'a>,
    /// For an uncertainty: the sizes, besides the coherent SI unit, in which its author may have counted it.
    measures: FxHashMap<Id, Vec<f64>>,
    /// For each node, were nothing printed at all.
    ranges: Vec<Interval>,
}

impl<'a> Unprinted<'a> {
    pub fn new(evaluation: &'a Evaluation, data: Data<'a>) -> Self {
        let graph = evaluation.graph();
        let mut this = Self { graph, data, measures: FxHashMap::default(), ranges: Vec::new() };
        if !evaluation.claims.is_empty() {
            this.measures = measures(evaluation);
            this.ranges = graph.ranges_by_steps(|node, range| this.after_step(node, range, Some(KEPT_DIGITS)));
        }
        this
    }

    /// For a node that rests on no printed figure.
    pub fn range(&self, node: Id) -> Interval {
        self.ranges[node.index()]
    }

    /// What is carried on from a node whose operands give `calculated`, if it is rounded to `digits` or more.
    pub fn after_step(&self, node: Id, calculated: Interval, digits: Option<u32>) -> Interval {
        if self.is_sole_term(node) && calculated.overlaps(Interval::new(SOLE_TERM, 1.0)) {
            return Interval::point(self.graph.value(node));
        }
        let Some(direction) = self.direction(node) else { return calculated };
        match (self.data.ranges.get(&node), digits) {
            (Some(_), None) if self.graph.role(node) == Some(Role::Mean) => calculated,
            (Some(&stated), _) => calculated.hull(stated),
            (None, Some(digits)) if self.is_rounded(node) => self.rounded(node, calculated, digits, direction),
            (None, _) => calculated,
        }
    }

    /// In its other measures only the exact value is rounded: a range that was rounded up in each by turns would creep.
    fn rounded(&self, node: Id, calculated: Interval, digits: u32, direction: Direction) -> Interval {
        let exact = self.graph.value(node);
        let in_measure = |size: &f64| rounded_from(digits, Interval::point(exact / size), direction).map(|x| x * size);
        let measures = self.measures.get(&node).filter(|_| calculated.contains(exact));
        measures.into_iter().flatten().map(in_measure).fold(rounded_from(digits, calculated, direction), Interval::hull)
    }

    /// How a node may be rounded, if it is a figure at all.
    fn direction(&self, node: Id) -> Option<Direction> {
        match self.graph.node(node).op {
            Op::Named(_) => self.graph.role(node).map(|role| Direction::of(Some(role))),
            Op::Coverage | Op::Input(_) => Some(Direction::Nearest),
            _ => None,
        }
    }

    /// A value keeps the digits that its uncertainty needs, and a datum or a stated k is not calculated at all.
    fn is_rounded(&self, node: Id) -> bool {
        match self.graph.role(node) {
            Some(Role::Mean | Role::CoverageFactor) => false,
            Some(_) => !self.data.is_raw(node),
            None => self.graph.node(node).op == Op::Coverage,
        }
    }

    /// uᵢ/u_c in the Welch–Satterthwaite formula is 1 where no other term counts, however the two are rounded.
    fn is_sole_term(&self, node: Id) -> bool {
        let is_uncertainty = |&arg: &Id| self.graph.role(arg).is_some_and(Role::is_uncertainty);
        let quotient = self.graph.node(node);
        quotient.op == Op::Div
            && (SOLE_TERM..=1.0).contains(&self.graph.value(node))
            && quotient.args.iter().all(is_uncertainty)
    }
}

/// The unit of each quantity, if it is not decimal; and its value, where the document prints relative uncertainties.
fn measures(evaluation: &Evaluation) -> FxHashMap<Id, Vec<f64>> {
    let graph = evaluation.graph();
    let relative = evaluation.claims.iter().filter(|claim| claim.written.arguments_of(&["urel", "Urel"]).is_some());
    let relative_cases: FxHashSet<usize> = relative.map(|claim| claim.case).collect();
    let mut measures = FxHashMap::default();
    for (place, case) in evaluation.all_cases().iter().enumerate() {
        let mut add = |u: Id, unit: &Unit, value: Id| {
            let whole = relative_cases.contains(&place).then(|| graph.value(value).abs());
            let is_other =
                |size: &f64| size.is_normal() && (libm::log10(*size) - libm::log10(*size).round()).abs() > 1e-9;
            let sizes: Vec<f64> = whole.into_iter().chain([unit.to_si(1.0)]).filter(is_other).collect();
            measures.extend((!sizes.is_empty()).then_some((u, sizes)));
        };
        for input in &case.inputs {
            let of_components = input.components.iter().flat_map(|component| [component.u, component.size]);
            of_components.chain([input.u]).for_each(|u| add(u, &input.unit, input.node));
        }
        case.results.iter().for_each(|result| add(result.u, &result.value.unit, result.value.node));
    }
    measures
}
