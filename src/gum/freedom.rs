//! Effective degrees of freedom (JCGM 100 G.4.1).

use super::propagation::combine;
use super::{Case, End, Group, Propagation};
use crate::expr::{Graph, Id, Op};

impl Propagation {
    /// The place of a stated correlation between two things with finite degrees of freedom.
    pub fn spoils_dof(&self, graph: &Graph, case: &Case) -> Option<usize> {
        let finite = |end: &End| case.at(*end).is_some_and(|(_, dof)| graph.value(dof).is_finite());
        let mut effective = self.covariances.iter().filter(|(_, term)| graph.value(*term) != 0.0).map(|entry| entry.0);
        effective
            .find(|&place| case.correlations[place].group.is_none() && case.correlations[place].ends.iter().all(finite))
    }

    /// Components that rest on the same data enter as one term, covariances included
    /// (R. Willink, Metrologia 44 (2007) 340).
    pub(super) fn effective_dof(&mut self, graph: &mut Graph, case: &Case) -> Option<Id> {
        if self.spoils_dof(graph, case).is_some() {
            return None;
        }
        let mut parts = Vec::with_capacity(self.terms.len());
        let mut groups: Vec<(Group, Vec<Id>, Id)> = Vec::new();
        for term in &self.terms {
            let input = &case.inputs[term.input];
            if input.kept().all(|(_, component)| component.group.is_none()) || graph.value(input.u) == 0.0 {
                parts.push((term.contribution, input.dof));
                continue;
            }
            for (_, component) in input.kept() {
                let contribution = self.contribution(graph, term.c, component.u, component.key);
                match component.group {
                    Some(group) => match groups.iter_mut().find(|known| known.0 == group) {
                        Some(known) => known.1.push(contribution),
                        None => groups.push((group, vec![contribution], component.dof)),
                    },
                    None => parts.push((contribution, component.dof)),
                }
            }
        }
        for (group, contributions, dof) in groups {
            let inside = self.covariances.iter().filter(|(place, _)| case.correlations[*place].group == Some(group));
            parts.push((combine(graph, &contributions, &inside.map(|entry| entry.1).collect::<Vec<_>>()), dof));
        }
        self.dof_parts = parts;
        Some(welch_satterthwaite(graph, self.u, &self.dof_parts))
    }
}

/// JCGM 100 (G.2b), for parts given as (uᵢ, νᵢ).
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
