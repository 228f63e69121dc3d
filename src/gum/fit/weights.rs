//! How much each datum counts, and how well the data then agree with what is fitted to them.
//!
//! Either the uncertainties of the data are known, and their scatter only tests them (JCGM 100 H.3.6); or just their
//! ratios are known, and the scatter gives their size (H.3.2).

use std::sync::Arc;

use crate::expr::{Graph, Id, chi_squared_quantile};
use crate::quantity::Unit;

/// Data are consistent if χ² is no larger than it would be with this probability.
pub const CONSISTENT: f64 = 0.95;

#[derive(Clone, Debug)]
pub enum Weighting {
    Equal,
    /// Each weight is the stated one, in that unit, divided by `scale`.
    Relative {
        unit: Unit,
        scale: f64,
    },
    /// Each weight is (`typical`/u)², and their mean is 1.
    Known {
        u: Arc<[Id]>,
        typical: f64,
    },
}

#[derive(Clone, Debug)]
pub struct Weights {
    pub values: Vec<f64>,
    pub weighting: Weighting,
}

impl Weights {
    pub(in crate::gum) fn equal(count: usize) -> Self {
        Self { values: vec![1.0; count], weighting: Weighting::Equal }
    }

    /// Plain numbers are kept, so that s is that of a datum of weight 1. Weights with a unit get the mean 1.
    pub(in crate::gum) fn relative(graph: &Graph, stated: &[Id], unit: Unit) -> Self {
        let stated = || stated.iter().map(|&weight| graph.value(weight));
        let scale = if unit.dimension.is_none() { 1.0 } else { stated().sum::<f64>() / stated().len() as f64 };
        Self { values: stated().map(|weight| weight / scale).collect(), weighting: Weighting::Relative { unit, scale } }
    }

    pub(in crate::gum) fn known(graph: &Graph, u: Arc<[Id]>) -> Self {
        let stated = || u.iter().map(|&u| graph.value(u));
        let least = stated().fold(f64::INFINITY, f64::min);
        let typical = least * (u.len() as f64).sqrt() / root_sum_of_squares(stated().map(|u| least / u));
        let values = stated().map(|u| (typical / u) * (typical / u)).collect();
        Self { values, weighting: Weighting::Known { u, typical } }
    }

    /// The uncertainty of a datum of weight 1, if that is known.
    pub fn known_u(&self) -> Option<f64> {
        match self.weighting {
            Weighting::Known { typical, .. } => Some(typical),
            _ => None,
        }
    }

    /// √Σ wᵢ·xᵢ²
    pub(super) fn norm(&self, x: &[f64]) -> f64 {
        root_sum_of_squares(self.values.iter().zip(x).map(|(weight, x)| weight.sqrt() * x))
    }

    /// Σ wᵢ·xᵢ/Σ wᵢ, taken from the first item so that equal items have exactly their own value for a mean.
    pub fn mean(&self, x: &[f64]) -> f64 {
        let excess: f64 = self.values.iter().zip(x).map(|(weight, item)| weight * (item - x[0])).sum();
        x[0] + excess / self.values.iter().sum::<f64>()
    }

    /// √Σ wᵢ·(xᵢ − centre)²
    pub fn spread(&self, x: &[f64], centre: f64) -> f64 {
        self.norm(&x.iter().map(|item| item - centre).collect::<Vec<_>>())
    }
}

pub(super) fn root_sum_of_squares(terms: impl IntoIterator<Item = f64>) -> f64 {
    terms.into_iter().fold(0.0, libm::hypot)
}

/// What is left of the data after a fit.
#[derive(Clone, Debug)]
pub struct Misfit {
    /// Each datum less its fitted value.
    pub residuals: Vec<f64>,
    pub weights: Weights,
    /// The number of data less that of the parameters.
    pub dof: f64,
}

impl Misfit {
    /// √Σ wᵢ·eᵢ²
    pub fn norm(&self) -> f64 {
        self.weights.norm(&self.residuals)
    }

    /// The standard deviation of a datum of weight 1 (JCGM 100 H.3.2, equation H.13f).
    pub fn s(&self) -> f64 {
        self.norm() / self.dof.sqrt()
    }

    /// Σ (eᵢ/uᵢ)², where the uncertainties are known.
    pub fn chi_squared(&self) -> Option<f64> {
        self.weights.known_u().map(|u| self.norm() / u).map(|root| root * root)
    }

    /// √(χ²/ν): how much more the data scatter than their uncertainties say.
    pub fn birge_ratio(&self) -> Option<f64> {
        self.weights.known_u().map(|u| self.s() / u)
    }

    /// The χ² up to which the data are taken as consistent.
    pub fn critical(&self) -> f64 {
        chi_squared_quantile(CONSISTENT, self.dof)
    }

    pub fn is_inconsistent(&self) -> bool {
        self.chi_squared().is_some_and(|chi_squared| chi_squared > self.critical())
    }
}
