//! Effective degrees of freedom (JCGM 100 G.4.1).
//!
//! The Welch–Satterthwaite formula, ν_eff = u_c⁴/Σ(uᵢ⁴/νᵢ), says how well u_c² is known when it is a sum of
//! independent estimates uᵢ². It is extended in two ways.
//!
//! - Components that rest on the same data, such as paired readings, are one estimate. They enter as one term, with
//!   their covariances.
//! - With a stated correlation, an error in uᵢ also changes the covariance 2·cᵢcⱼ·uᵢuⱼ·r, half as much in proportion.
//!   So uᵢ² stands for (cᵢuᵢ)² plus half of each of its covariance terms. For y = a − b with both u = 1, r = 0.8 and
//!   ν(a) = 9, that is 1 − 0.8, and ν_eff = 0.4²/(0.2²/9) = 36. As for independent terms, ν_eff is never below the
//!   least νᵢ.

use rustc_hash::FxHashMap;

use super::propagation::{cancellation, root_of_variance, variance};
use super::{Case, End, Group, Propagation};
use crate::expr::{Function, Graph, Id, Op};

/// One independent estimate of a variance.
struct Estimate {
    group: Option<Group>,
    contributions: Vec<Id>,
    /// Its halves of the covariance terms of stated correlations.
    halves: Vec<Id>,
    dof: Id,
}

/// The estimates that a quantity's variance rests on.
#[derive(Default)]
struct Estimates {
    list: Vec<Estimate>,
    /// The estimate that each input or component belongs to.
    places: FxHashMap<End, usize>,
}

impl Estimates {
    fn add(&mut self, group: Option<Group>, contribution: Id, dof: Id) -> usize {
        let known = group.and_then(|_| self.list.iter().position(|estimate| estimate.group == group));
        let place = known.unwrap_or_else(|| {
            self.list.push(Estimate { group, contributions: Vec::new(), halves: Vec::new(), dof });
            self.list.len() - 1
        });
        self.list[place].contributions.push(contribution);
        place
    }

    /// Gives half of a covariance term to one of its ends. An input's components share that by their variances.
    fn add_half(&mut self, graph: &mut Graph, case: &Case, end: End, covariance: Id) {
        let half = graph.div_by(covariance, 2.0);
        if let Some(&place) = self.places.get(&end) {
            return self.list[place].halves.push(half);
        }
        let input = &case.inputs[end.input];
        for (j, component) in input.kept() {
            let ratio = graph.div(component.u, input.u);
            let share = graph.powf(ratio, 2.0);
            self.list[self.places[&End { component: Some(j), ..end }]].halves.push(graph.mul(share, half));
        }
    }
}

impl Propagation {
    /// The stated correlations that add to the variance and have `count` ends with finite degrees of freedom, each by
    /// its place and with its term.
    fn stated(&self, graph: &Graph, case: &Case, count: usize) -> impl Iterator<Item = (usize, Id)> {
        self.covariances.iter().copied().filter(move |&(place, term)| {
            let correlation = &case.correlations[place];
            let finite = correlation.ends.iter().filter(|end| has_finite_dof(graph, case, **end));
            correlation.group.is_none() && graph.value(term) != 0.0 && finite.count() == count
        })
    }

    /// The place of a stated correlation between two things with finite degrees of freedom. Their u may or may not
    /// come from the same data, so ν_eff is undefined.
    pub fn spoils_dof(&self, graph: &Graph, case: &Case) -> Option<usize> {
        self.stated(graph, case, 2).next().map(|(place, _)| place)
    }

    /// The place of a stated correlation for which the formula is extended.
    pub fn extends_dof(&self, graph: &Graph, case: &Case) -> Option<usize> {
        self.stated(graph, case, 1).next().map(|(place, _)| place)
    }

    pub(super) fn effective_dof(&mut self, graph: &mut Graph, case: &Case) -> Option<Id> {
        if self.spoils_dof(graph, case).is_some() {
            return None;
        }
        let stated: Vec<(usize, Id)> = self.stated(graph, case, 1).collect();
        let estimates = self.estimates(graph, case, &stated);
        self.dof_parts = estimates.iter().map(|estimate| (self.part(graph, case, estimate), estimate.dof)).collect();
        let dof = welch_satterthwaite(graph, self.u, &self.dof_parts);
        if stated.is_empty() {
            return Some(dof);
        }
        let counts = |estimate: &&Estimate| estimate.contributions.iter().any(|&part| graph.value(part) > 0.0);
        let least = estimates.iter().filter(counts).map(|estimate| graph.value(estimate.dof));
        let least = graph.number(least.fold(f64::INFINITY, f64::min));
        Some(graph.push(Op::Max, &[dof, least]))
    }

    fn estimates(&self, graph: &mut Graph, case: &Case, stated: &[(usize, Id)]) -> Vec<Estimate> {
        let ends = stated.iter().flat_map(|&(place, term)| case.correlations[place].ends.map(|end| (end, term)));
        let ends: Vec<(End, Id)> = ends.filter(|(end, _)| has_finite_dof(graph, case, *end)).collect();
        let mut estimates = Estimates::default();
        for term in &self.terms {
            let (input, whole) = (&case.inputs[term.input], End { input: term.input, component: None });
            let is_split = input.kept().any(|(_, component)| component.group.is_some())
                || ends.iter().any(|(end, _)| end.input == term.input && end.component.is_some());
            if !is_split || graph.value(input.u) == 0.0 {
                let place = estimates.add(None, term.contribution, input.dof);
                estimates.places.extend((!ends.is_empty()).then_some((whole, place)));
                continue;
            }
            for (j, component) in input.kept() {
                let contribution = self.contribution(graph, term.c, component.u, component.key);
                let place = estimates.add(component.group, contribution, component.dof);
                estimates.places.insert(End { component: Some(j), ..whole }, place);
            }
        }
        for (end, covariance) in ends {
            estimates.add_half(graph, case, end, covariance);
        }
        estimates.list
    }

    /// The uᵢ with which an estimate enters the formula.
    fn part(&self, graph: &mut Graph, case: &Case, estimate: &Estimate) -> Id {
        let is_inside = |place: usize| estimate.group.is_some() && case.correlations[place].group == estimate.group;
        let inside: Vec<Id> = self.covariances.iter().filter(|entry| is_inside(entry.0)).map(|entry| entry.1).collect();
        let own = match estimate.group {
            None => estimate.contributions[0],
            Some(_) if inside.is_empty() => graph.push(Op::Rss, &estimate.contributions),
            Some(_) => {
                let sum = variance(graph, &estimate.contributions, &inside);
                let precise = cancellation::covariance(graph, case, [self, self], estimate.group);
                let sum = cancellation::restored(graph, sum, precise);
                root_of_variance(graph, sum)
            }
        };
        if estimate.halves.is_empty() {
            return own;
        }
        let share = variance(graph, &[own], &estimate.halves);
        let size = graph.call(Function::Abs, share);
        graph.call(Function::Sqrt, size)
    }
}

fn has_finite_dof(graph: &Graph, case: &Case, end: End) -> bool {
    case.at(end).is_some_and(|(_, dof)| graph.value(dof).is_finite())
}

/// Equation G.2b, for parts given as (uᵢ, νᵢ).
pub(super) fn welch_satterthwaite(graph: &mut Graph, u: Id, parts: &[(Id, Id)]) -> Id {
    let mut terms = Vec::new();
    for &(part, dof) in parts {
        if graph.value(dof).is_finite() && graph.value(part) > 0.0 && graph.value(u) > 0.0 {
            let ratio = graph.div(part, u);
            let fourth = graph.powf(ratio, 4.0);
            terms.push(graph.div(fourth, dof));
        }
    }
    let (one, sum) = (graph.number(1.0), graph.fold(Op::Sum, &terms));
    graph.div(one, sum)
}
