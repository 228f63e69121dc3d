//! What a step stands for when the document does not print it.
//!
//! It may have been rounded to two digits or more: 0.2/√3 = 0.11547 stands for 0.115 to 0.12.

use super::data::Data;
use super::{Direction, rounded_from};
use crate::expr::{Graph, Id, Interval, Op, Role};

/// The fewest digits that an unprinted step keeps.
pub(super) const KEPT_DIGITS: u32 = 2;
/// A term that is this part of u_c is rounded as u_c is.
const SOLE_TERM: f64 = 0.999;

pub(super) struct Unprinted<'a> {
    graph: &'a Graph,
    pub data: Data<'a>,
    /// For each node, were nothing printed at all.
    ranges: Vec<Interval>,
}

impl<'a> Unprinted<'a> {
    pub fn new(graph: &'a Graph, data: Data<'a>, is_needed: bool) -> Self {
        let mut this = Self { graph, data, ranges: Vec::new() };
        if is_needed {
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
            (None, Some(digits)) if self.is_rounded(node) => rounded_from(digits, calculated, direction),
            (None, _) => calculated,
        }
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
