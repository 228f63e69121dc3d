//! The joint distribution of correlated components.
//!
//! Each is a function of a normal quantity (a Gaussian copula). The correlations of those normal quantities are
//! solved for, so that the inputs themselves get the stated r. Paired readings and the parameters of a line have a
//! multivariate t distribution.

use std::sync::Arc;

use nalgebra::DMatrix;

use super::marginal::Marginal;
use crate::base::{Diagnostic, Fallible, Message, limits};
use crate::expr::{Graph, find_root};
use crate::gum::{Case, Correlation, Distribution, Draws, End, Group};
use crate::quantity::brief;

/// A coefficient that comes out further than this from the stated one is reported.
const MISS: f64 = 0.002;

/// One occurrence of a correlated component.
#[derive(Debug)]
pub(super) struct Member {
    pub input: usize,
    pub component: usize,
    pub scale: f64,
    pub marginal: Arc<Marginal>,
    /// Its place in [`Copula::groups`].
    pub group: Option<usize>,
    /// Its normal quantity, as a sum of independent ones with these places and weights.
    pub weights: Vec<(usize, f64)>,
}

#[derive(Debug, Default)]
pub(super) struct Copula {
    pub members: Vec<Member>,
    /// Each group, and its degrees of freedom.
    pub groups: Vec<(Group, f64)>,
    pub warnings: Vec<Diagnostic>,
}

impl Copula {
    pub fn new(graph: &Graph, case: &Case) -> Fallible<Self> {
        let mut copula = Self::default();
        copula.enrol(graph, case)?;
        let mut latent = DMatrix::identity(copula.members.len(), copula.members.len());
        for correlation in &case.correlations {
            for (a, b, rho) in copula.latent(correlation, graph.value(correlation.r)) {
                (latent[(a, b)], latent[(b, a)]) = (rho, rho);
            }
        }
        let factor = cholesky(&latent).or_else(|| cholesky(&nearest_possible(latent)));
        let factor = factor.unwrap_or_else(|| DMatrix::identity(copula.members.len(), copula.members.len()));
        let latent = &factor * factor.transpose();
        for correlation in &case.correlations {
            let (stated, [first, second]) = (graph.value(correlation.r), correlation.ends.map(|end| copula.at(end)));
            let pairs = first.iter().flat_map(|&a| second.iter().map(move |&b| (a, b)));
            let reached = copula.outcome(&first, &second, pairs.map(|(a, b)| (a, b, latent[(a, b)].clamp(-1.0, 1.0))));
            if (reached - stated).abs() > MISS {
                let [a, b] = correlation.ends.map(|end| case.name_of(end));
                let message = Message::new("correlation-not-reached").with("a", a).with("b", b);
                let message = message.with("stated", brief(stated, 3)).with("reached", brief(reached, 3));
                let warning = Diagnostic::warning("correlation_not_reached", message).at(correlation.span);
                copula.warnings.push(warning.help(Message::new("correlation-not-reached-help")));
            }
        }
        for (i, member) in copula.members.iter_mut().enumerate() {
            member.weights = (0..=i).map(|j| (j, factor[(i, j)])).filter(|weight| weight.1 != 0.0).collect();
        }
        Ok(copula)
    }

    /// Makes members of the components that are in a correlation or a group.
    fn enrol(&mut self, graph: &Graph, case: &Case) -> Fallible<()> {
        let ends = case.correlations.iter().filter(|known| graph.value(known.r) != 0.0).flat_map(|known| known.ends);
        let ends: rustc_hash::FxHashSet<End> = ends.collect();
        let mut marginals: Vec<(Distribution, Arc<Marginal>)> = Vec::new();
        for (input, (j, component)) in
            case.inputs.iter().enumerate().flat_map(|(i, x)| x.kept().map(move |kept| (i, kept)))
        {
            let is_named = [None, Some(j)].iter().any(|&component| ends.contains(&End { input, component }));
            let u = graph.value(component.u);
            if u == 0.0 || !is_named && component.group.is_none() {
                continue;
            }
            let dof = graph.value(component.dof);
            let Draws { distribution, times, scale, .. } = component.draws(graph);
            let group = component.group.map(|key| {
                self.groups.iter().position(|group| group.0 == key).unwrap_or_else(|| {
                    self.groups.push((key, dof));
                    self.groups.len() - 1
                })
            });
            if marginals.iter().all(|known| known.0 != distribution) && group.is_none() {
                marginals.push((distribution, Arc::new(Marginal::new(distribution))));
            }
            let known = marginals.iter().find(|known| known.0 == distribution && group.is_none());
            let marginal = known.map_or_else(|| Arc::new(Marginal::in_group(dof)), |known| known.1.clone());
            let member =
                |_| Member { input, component: j, scale, marginal: marginal.clone(), group, weights: Vec::new() };
            self.members.extend((0..times).map(member));
            if self.members.len() > limits::CORRELATED {
                let message = Message::new("too-many-to-draw").with("limit", limits::CORRELATED);
                return Err(Diagnostic::error("limit", message).at(component.call.span));
            }
        }
        Ok(())
    }

    fn sigma(&self, member: usize) -> f64 {
        self.members[member].scale * self.members[member].marginal.spread
    }

    /// The members of an input or a component, the largest first.
    fn at(&self, end: End) -> Vec<usize> {
        let belongs =
            |member: &Member| member.input == end.input && end.component.is_none_or(|j| j == member.component);
        let mut members: Vec<usize> = (0..self.members.len()).filter(|&i| belongs(&self.members[i])).collect();
        members.sort_by(|&a, &b| self.sigma(b).total_cmp(&self.sigma(a)));
        members
    }

    /// The correlation of two sums of members, for these correlations of their normal quantities.
    fn outcome(&self, first: &[usize], second: &[usize], latent: impl Iterator<Item = (usize, usize, f64)>) -> f64 {
        let covariance = latent.map(|(a, b, rho)| {
            let (one, other) = (&self.members[a], &self.members[b]);
            let r = if one.group.is_some() && one.group == other.group {
                rho
            } else {
                one.marginal.correlation(&other.marginal, rho)
            };
            r * self.sigma(a) * self.sigma(b)
        });
        let total = |side: &[usize]| side.iter().fold(0.0, |root, &i| libm::hypot(root, self.sigma(i)));
        covariance.sum::<f64>() / (total(first) * total(second))
    }

    /// Correlations of the normal quantities that give `r`, and leave the members of each side independent.
    fn latent(&self, correlation: &Correlation, r: f64) -> Vec<(usize, usize, f64)> {
        let [first, second] = correlation.ends.map(|end| self.at(end));
        let direction = |side: &[usize]| {
            let weight = |i: usize| self.sigma(i) * self.members[i].marginal.linearity();
            let length = side.iter().fold(0.0, |root, &i| libm::hypot(root, weight(i)));
            side.iter().map(|&i| (i, weight(i) / length)).collect::<Vec<_>>()
        };
        let (across, down) = (direction(&first), direction(&second));
        // Every member with every one in proportion; or, which may reach further, each with its counterpart.
        let spread: Vec<_> = across.iter().flat_map(|a| down.iter().map(move |b| (a.0, b.0, a.1 * b.1))).collect();
        let matched: Vec<_> = first.iter().zip(&second).map(|(&a, &b)| (a, b, 1.0)).collect();
        let gives = |pattern: &[(usize, usize, f64)], strength: f64| {
            // Skewed distributions do not reach as far below zero as above, so the sign goes in.
            let latent = pattern.iter().map(|&(a, b, weight)| (a, b, (strength * weight).copysign(r)));
            r.signum() * self.outcome(&first, &second, latent)
        };
        let reach = gives(&spread, 1.0);
        let pattern = if reach < r.abs() - 1e-9 && gives(&matched, 1.0) > reach { matched } else { spread };
        let strength = match gives(&pattern, 1.0) > r.abs() + 1e-9 {
            true => find_root(0.0, 1.0, |strength| gives(&pattern, strength) - r.abs()),
            false => 1.0,
        };
        pattern.into_iter().map(|(a, b, weight)| (a, b, (strength * weight).copysign(r))).collect()
    }
}

/// The lower factor of a correlation matrix. Unlike the usual routine it accepts a singular one, as r = ±1 makes.
fn cholesky(matrix: &DMatrix<f64>) -> Option<DMatrix<f64>> {
    let size = matrix.nrows();
    let mut factor = DMatrix::<f64>::zeros(size, size);
    for j in 0..size {
        let rest = |i: usize| matrix[(i, j)] - (0..j).map(|k| factor[(i, k)] * factor[(j, k)]).sum::<f64>();
        let column: Vec<f64> = (j..size).map(rest).collect();
        if column[0] > 1e-11 {
            column.iter().zip(j..).for_each(|(entry, i)| factor[(i, j)] = entry / column[0].sqrt());
        } else if column[0] < -1e-7 || column[1..].iter().any(|entry| entry.abs() > 1e-4) {
            return None;
        }
    }
    Some(factor)
}

/// Coefficients solved for pair by pair may not all hold at once. This drops the negative eigenvalues.
fn nearest_possible(matrix: DMatrix<f64>) -> DMatrix<f64> {
    let mut eigen = matrix.symmetric_eigen();
    eigen.eigenvalues.apply(|value| *value = value.max(1e-9));
    let matrix = eigen.recompose();
    DMatrix::from_fn(matrix.nrows(), matrix.ncols(), |i, j| matrix[(i, j)] / (matrix[(i, i)] * matrix[(j, j)]).sqrt())
}
