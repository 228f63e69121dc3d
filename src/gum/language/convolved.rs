//! `coverage: p = 95 %, from = distribution`: a result as a sum of independent terms, and the k of that sum.

use super::error;
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::expr::{Graph, Id};
use crate::gum::convolution::Sum;
use crate::gum::{Case, Component, Distribution, Draws, End, Group, Propagation, Shape};
use crate::quantity::{Decimal, Mode};
use crate::spec::Context;

/// The digits to which k is worked out.
const DIGITS: u32 = 4;
/// What one term costs, in the operations by which a file's work is limited.
const COST: usize = 200;
/// Degrees of freedom that the shapes leave out are worth a warning if they alone would give a ν_eff below this.
const FEW_DOF: f64 = 50.0;

/// The k for which y ± k·u_c holds the fraction `p` of the linearised result. `span` is that of the coverage.
pub(super) fn factor(context: &mut Context, case: &Case, of: &Propagation, p: f64, span: Span) -> Fallible<Id> {
    let u = context.graph.value(of.u);
    let parts = Parts { graph: &context.graph, case, of, span };
    let (sum, warning) = (Sum::new(&parts.independent()?), parts.ignored_dof());
    warning.into_iter().for_each(|warning| context.faults.push(warning));
    context.spend(COST * sum.term_count(), span)?;
    let k = if u > 0.0 { sum.half_width(p) / u } else { crate::expr::coverage_factor(p, f64::INFINITY) };
    if !k.is_finite() {
        return Err(error("coverage", "convolution-tails", span).help(Message::new("convolution-help")));
    }
    Ok(context.graph.number(Decimal::to_digits(k, DIGITS, Mode::HalfEven).value()))
}

struct Parts<'a> {
    graph: &'a Graph,
    case: &'a Case,
    of: &'a Propagation,
    span: Span,
}

/// Components that are not independent, but whose weighted sum has a known distribution: t for those of one group,
/// and normal for normal ones with stated correlations.
struct Joined {
    group: Option<Group>,
    distribution: Distribution,
    variance: f64,
}

impl Parts<'_> {
    /// Each component that adds to u_c, with its place and its sensitivity coefficient.
    fn components(&self) -> impl Iterator<Item = (End, f64, &Component)> {
        let all = self.of.terms.iter().flat_map(move |term| {
            let place = move |j| End { input: term.input, component: Some(j) };
            self.case.inputs[term.input].kept().map(move |(j, part)| (place(j), self.graph.value(term.c), part))
        });
        all.filter(|(_, c, component)| *c != 0.0 && self.graph.value(component.u) > 0.0)
    }

    fn independent(&self) -> Fallible<Vec<Draws>> {
        let (mut alone, mut joined) = (Vec::new(), Vec::<Joined>::new());
        for (place, c, component) in self.components() {
            let draws = component.draws(self.graph);
            let stated = self.stated_correlation(place);
            if let Some(correlation) = stated.filter(|_| component.shape != Shape::Normal) {
                let message = Message::new("convolution-correlated").with("name", self.case.name_of(place));
                let error = Diagnostic::error("coverage", message).at(self.span);
                let error = error.label(correlation, Message::new("correlated-here"));
                return Err(error.help(Message::new("convolution-help")));
            }
            let (group, size) = (component.group, c * draws.scale);
            if stated.is_none() && group.is_none() {
                alone.push(Draws { scale: size, offset: c * draws.offset, ..draws });
            } else if let Some(known) = joined.iter_mut().find(|known| known.group == group) {
                known.variance += size * size;
            } else {
                joined.push(Joined { group, distribution: draws.distribution, variance: size * size });
            }
        }
        for &(place, covariance) in &self.of.covariances {
            let group = self.case.correlations[place].group;
            let known = joined.iter_mut().find(|known| known.group == group);
            known.into_iter().for_each(|known| known.variance += self.graph.value(covariance));
        }
        alone.extend(joined.into_iter().map(|Joined { distribution, variance, .. }| Draws {
            distribution,
            times: 1,
            scale: variance.max(0.0).sqrt(),
            offset: 0.0,
        }));
        Ok(alone)
    }

    /// Where the file states a correlation of this component that counts in u_c.
    fn stated_correlation(&self, component: End) -> Option<Span> {
        let counted = self.of.covariances.iter().filter(|(_, covariance)| self.graph.value(*covariance) != 0.0);
        let names_it = |end: &End| *end == component || *end == End { component: None, ..component };
        let mut stated = counted.map(|&(place, _)| &self.case.correlations[place]).filter(|r| r.group.is_none());
        stated.find(|correlation| correlation.ends.iter().any(names_it)).map(|correlation| correlation.span)
    }

    /// `dof` on a component with bounds says that its size is in doubt, and its distribution does not show that.
    fn ignored_dof(&self) -> Option<Diagnostic> {
        let shows_dof =
            |shape| matches!(shape, Shape::Student(_) | Shape::StudentOfDeviation(_) | Shape::InexactRectangular(_));
        let weight = |c: f64, component: &Component| {
            let share = c * self.graph.value(component.u) / self.graph.value(self.of.u);
            share * share * share * share / self.graph.value(component.dof)
        };
        let ignored = self.components().filter(|(.., component)| !shows_dof(component.shape));
        let ignored: Vec<_> = ignored.map(|(place, c, component)| (weight(c, component), place, component)).collect();
        let (_, place, component) = ignored.iter().max_by(|a, b| a.0.total_cmp(&b.0))?;
        let message = Message::new("convolution-dof").with("name", self.case.name_of(*place));
        let warning = Diagnostic::warning("dof_ignored", message).at(component.call.span);
        let total: f64 = ignored.iter().map(|ignored| ignored.0).sum();
        (total > 1.0 / FEW_DOF).then(|| warning.help(Message::new("convolution-dof-help")))
    }
}
