//! Type B evaluation (JCGM 100 4.3): a stated size, and the divisor that its distribution gives.
//!
//! Limits of ±0.05 mm with nothing more known are rectangular, so u = 0.05 mm/√3.

use super::Basis;
use super::component::Evaluated;
use crate::base::{Message, Text};
use crate::expr::{Graph, Id};

/// What Monte Carlo draws from (JCGM 101 6.4).
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Normal,
    /// t with these degrees of freedom, scaled by u.
    Student(f64),
    Rectangular,
    Triangular,
    Arcsine,
    TwoPoint,
    /// The ratio of the top's width to the base's.
    Trapezoidal(f64),
}

impl Shape {
    pub fn name(self) -> Message {
        Message::new(match self {
            Self::Normal => "shape-normal",
            Self::Student(_) => "shape-student",
            Self::Rectangular => "shape-rectangular",
            Self::Triangular => "shape-triangular",
            Self::Arcsine => "shape-arcsine",
            Self::TwoPoint => "shape-two-point",
            Self::Trapezoidal(_) => "shape-trapezoidal",
        })
    }
}

fn evaluated(basis: Basis, shape: Shape, size: Id, divisor: Id) -> Evaluated {
    Evaluated { basis, shape, size, divisor, dof: f64::INFINITY, group: None }
}

/// A standard uncertainty that is stated as such.
pub(super) fn standard(graph: &mut Graph, u: Id) -> Evaluated {
    evaluated(Basis::Standard, Shape::Normal, u, graph.number(1.0))
}

/// u = U/k (4.3.3, 4.3.4).
pub(super) fn expanded(expanded: Id, k: Id) -> Evaluated {
    evaluated(Basis::Expanded, Shape::Normal, expanded, k)
}

/// u² = a²/3 (4.3.7, equation 7).
pub(super) fn rectangular(graph: &mut Graph, half_width: Id) -> Evaluated {
    evaluated(Basis::HalfWidth, Shape::Rectangular, half_width, graph.root_of(3.0))
}

/// u² = a²(1 + β²)/6 (4.3.9, equation 9a).
pub(super) fn trapezoidal(graph: &mut Graph, half_width: Id, beta: f64) -> Evaluated {
    evaluated(Basis::HalfWidth, Shape::Trapezoidal(beta), half_width, graph.root_of(6.0 / (1.0 + beta * beta)))
}

/// u² = a²/6 (4.3.9, equation 9b).
pub(super) fn triangular(graph: &mut Graph, half_width: Id) -> Evaluated {
    evaluated(Basis::HalfWidth, Shape::Triangular, half_width, graph.root_of(6.0))
}

/// u² = a²/2 (JCGM 101 6.4.6).
pub(super) fn arcsine(graph: &mut Graph, half_width: Id) -> Evaluated {
    evaluated(Basis::HalfWidth, Shape::Arcsine, half_width, graph.root_of(2.0))
}

/// u = a, for a quantity that is at one limit or the other.
pub(super) fn two_point(graph: &mut Graph, half_width: Id) -> Evaluated {
    evaluated(Basis::HalfWidth, Shape::TwoPoint, half_width, graph.number(1.0))
}

/// u² = δx²/12 (F.2.2.1).
pub(super) fn resolution(graph: &mut Graph, step: Id) -> Evaluated {
    evaluated(Basis::Resolution, Shape::Rectangular, graph.div_by(step, 2.0), graph.root_of(3.0))
}

pub(super) fn negligible(graph: &mut Graph, why: Text) -> Evaluated {
    evaluated(Basis::Negligible(why), Shape::Normal, graph.number(0.0), graph.number(1.0))
}

/// ν = ½(Δu/u)⁻², from the relative uncertainty of u (G.4.2, equation G.3).
pub(super) fn dof_from_reliability(relative: f64) -> f64 {
    let inverse = 1.0 / relative;
    0.5 * inverse * inverse
}
