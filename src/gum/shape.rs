//! The distribution that a component is stated to have, and the draws that this stands for.
//!
//! `rectangular(above = 3, below = 1)` has u = 2/√3. A trial adds to the estimate an offset of 1, and u times a draw
//! from the rectangular [`Distribution`], which has the expectation 0 and the standard deviation 1.

use super::{Component, Distribution};
use crate::base::Message;
use crate::expr::Graph;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Normal,
    /// t with these degrees of freedom, scaled by u (JCGM 101 6.4.9).
    Student(f64),
    /// t with these degrees of freedom, whose standard deviation is u.
    StudentOfDeviation(f64),
    Rectangular,
    /// With this relative uncertainty of its limits. The GUM's u takes no account of that (JCGM 101 6.4.3.3, note 2).
    InexactRectangular(f64),
    /// The same distribution, but u is its standard deviation.
    Curvilinear(f64),
    /// With this part of its width below the estimate.
    UnevenRectangular(f64),
    Triangular,
    /// With its peak at the estimate, and this part of its width below.
    UnevenTriangular(f64),
    Arcsine,
    TwoPoint,
    /// The ratio of the top's width to the base's.
    Trapezoidal(f64),
    Exponential,
    /// The ratio of u to the estimate.
    Lognormal(f64),
    /// The number that was counted.
    Poisson(f64),
}

/// What a component adds to its input's estimate in a trial: `times` independent draws, and an offset.
#[derive(Clone, Copy, Debug)]
pub struct Draws {
    pub distribution: Distribution,
    pub times: u32,
    /// What each draw is multiplied by.
    pub scale: f64,
    /// The expectation of all the draws together.
    pub offset: f64,
}

impl Shape {
    pub fn name(self) -> Message {
        Message::new(match self {
            Self::Normal => "shape-normal",
            Self::Student(_) | Self::StudentOfDeviation(_) => "shape-student",
            Self::Rectangular | Self::InexactRectangular(_) | Self::UnevenRectangular(_) => "shape-rectangular",
            Self::Curvilinear(_) => "shape-curvilinear",
            Self::Triangular | Self::UnevenTriangular(_) => "shape-triangular",
            Self::Arcsine => "shape-arcsine",
            Self::TwoPoint => "shape-two-point",
            Self::Trapezoidal(_) => "shape-trapezoidal",
            Self::Exponential => "shape-exponential",
            Self::Lognormal(_) => "shape-lognormal",
            Self::Poisson(_) => "shape-poisson",
        })
    }

    /// Whether its divisor is √3.
    pub fn is_rectangular(self) -> bool {
        matches!(self, Self::Rectangular | Self::InexactRectangular(_) | Self::UnevenRectangular(_))
    }

    fn distribution(self) -> Distribution {
        match self {
            Self::Normal => Distribution::Normal,
            Self::Student(dof) | Self::StudentOfDeviation(dof) => Distribution::Student(dof),
            Self::Rectangular | Self::UnevenRectangular(_) => Distribution::Rectangular,
            Self::InexactRectangular(ratio) | Self::Curvilinear(ratio) => Distribution::Curvilinear(ratio),
            Self::Triangular => Distribution::Trapezoidal(0.0),
            Self::UnevenTriangular(below) => Distribution::Triangular(below),
            Self::Arcsine => Distribution::Arcsine,
            Self::TwoPoint => Distribution::TwoPoint,
            Self::Trapezoidal(beta) => Distribution::Trapezoidal(beta),
            Self::Exponential => Distribution::Gamma(1.0),
            Self::Lognormal(ratio) => Distribution::Lognormal(libm::log1p(ratio * ratio).sqrt()),
            // JCGM 101 6.4.11: the expectation of a count q has the distribution G(q + 1, 1).
            Self::Poisson(count) => Distribution::Gamma(count + 1.0),
        }
    }

    /// The scale of a draw and its offset, each as a multiple of u.
    fn scale_and_offset(self) -> (f64, f64) {
        match self {
            Self::StudentOfDeviation(dof) => (((dof - 2.0) / dof).sqrt(), 0.0),
            Self::InexactRectangular(ratio) => ((1.0 + ratio * ratio / 3.0).sqrt(), 0.0),
            Self::UnevenRectangular(below) => (1.0, (0.5 - below) * 12f64.sqrt()),
            Self::UnevenTriangular(below) => (1.0, (1.0 - 2.0 * below) / 3.0 * Distribution::triangle_width(below)),
            Self::Poisson(count) if count > 0.0 => ((1.0 + 1.0 / count).sqrt(), 1.0 / count.sqrt()),
            _ => (1.0, 0.0),
        }
    }
}

impl Component {
    pub fn draws(&self, graph: &Graph) -> Draws {
        // A sum of normal occurrences is one normal draw. So is it one draw from t, since all rest on the same s.
        let times = if matches!(self.shape, Shape::Normal | Shape::Student(_)) { 1 } else { self.times };
        let u = graph.value(self.u) / f64::from(times).sqrt();
        let (scale, offset) = self.shape.scale_and_offset();
        Draws {
            distribution: self.shape.distribution(),
            times,
            scale: scale * u,
            offset: f64::from(times) * offset * u,
        }
    }
}
