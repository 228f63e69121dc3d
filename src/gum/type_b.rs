//! Type B evaluation (JCGM 100 4.3): a stated size, and the divisor that its distribution gives.
//!
//! Limits of ±0.05 mm with nothing more known are rectangular, so u = 0.05 mm/√3.

use super::component::Evaluated;
use super::{Basis, Distribution, Shape};
use crate::base::Text;
use crate::expr::{Function, Graph, Id};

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

/// With a half-width that is itself known to ±d, u² = a²/3 + d²/9 (JCGM 101 6.4.3.3). `ratio` is d/a.
pub(super) fn curvilinear(graph: &mut Graph, half_width: Id, ratio: f64) -> Evaluated {
    let shape = if ratio > 0.0 { Shape::Curvilinear(ratio) } else { Shape::Rectangular };
    evaluated(Basis::HalfWidth, shape, half_width, graph.root_of(9.0 / (3.0 + ratio * ratio)))
}

/// For limits b₊ above the estimate and b₋ below it, u² = (b₊ + b₋)²/12 (4.3.8, equation 8).
pub(super) fn uneven_rectangular(graph: &mut Graph, above: Id, below: Id) -> Evaluated {
    let (half_width, share) = half_width_and_share(graph, above, below);
    Evaluated { shape: Shape::UnevenRectangular(share), ..rectangular(graph, half_width) }
}

/// For a triangle with its peak at the estimate, u² = (b₊² + b₊b₋ + b₋²)/18.
pub(super) fn uneven_triangular(graph: &mut Graph, above: Id, below: Id) -> Evaluated {
    let (half_width, share) = half_width_and_share(graph, above, below);
    let divisor = graph.number(Distribution::triangle_width(share) / 2.0);
    evaluated(Basis::HalfWidth, Shape::UnevenTriangular(share), half_width, divisor)
}

/// Half of the width between two limits, and the part of that width that is below the estimate.
fn half_width_and_share(graph: &mut Graph, above: Id, below: Id) -> (Id, f64) {
    let width = graph.add(above, below);
    let share = if graph.value(width) > 0.0 { graph.value(below) / graph.value(width) } else { 0.5 };
    (graph.div_by(width, 2.0), share)
}

/// u = √n, for a count n.
pub(super) fn poisson(graph: &mut Graph, count: Id) -> Evaluated {
    let u = graph.call(Function::Sqrt, count);
    with_shape(graph, u, Shape::Poisson(graph.value(count)))
}

/// A standard uncertainty that is the standard deviation of some other distribution than the normal one.
pub(super) fn with_shape(graph: &mut Graph, u: Id, shape: Shape) -> Evaluated {
    Evaluated { shape, ..standard(graph, u) }
}
