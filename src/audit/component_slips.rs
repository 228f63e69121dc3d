//! The slips that belong to a kind of component.

use std::f64::consts::SQRT_2;

use super::Cause;
use super::departure::{Departure, Habit, Likelihood, STEPS, Steps};
use super::judge::Judge;
use super::subject::Subject;
use crate::base::Message;
use crate::expr::{Graph, Id, Role};
use crate::gum::{Basis, Component, Input};
use crate::quantity::{brief, significant};

/// The divisors of the usual distributions and coverage factors.
const DIVISORS: [f64; 7] = [1.732_050_807_568_877_2, 2.0, 2.449_489_742_783_178, SQRT_2, 1.0, 3.0, 1.96];

/// The factor by which a slip changes a figure, its cause, and the sentence that tells it.
type Slip = (f64, Cause, Message);

impl Judge<'_> {
    /// Slips in the components that are worked out on the way to the figure.
    pub(super) fn component_departures(&self, subject: &Subject, steps: &Steps) -> Vec<Departure> {
        let found = steps.worked.iter().filter_map(|&node| Some((node, self.unprinted.data.component_at(node)?)));
        let mut components: Vec<(Id, (&Input, &Component))> = found.take(2 * STEPS + 1).collect();
        // A size that is on the way to its own component's u is covered by that component.
        components.retain(|(node, (_, component))| *node == component.u || !steps.worked.contains(&component.u));
        let mut departures = Vec::from_iter(self.one_of_several(subject));
        departures.extend(self.one_for_all(subject, steps));
        let is_combined = self.combines(steps);
        for &(node, (input, component)) in components.iter().filter(|_| components.len() <= STEPS) {
            // The sentence quotes the right values, unless the slip started from a wrong one.
            let quoted = |id| {
                let value =
                    steps.values.get(&id).copied().filter(|_| !steps.is_sound).unwrap_or(self.graph().value(id));
                input.unit.after(significant(input.unit.express(value), 3))
            };
            for (factor, cause, sentence) in slips(self.graph(), component, node == component.u) {
                let mut sentence = sentence.with("size", quoted(component.size)).with("u", quoted(component.u));
                if is_combined {
                    let within = Message::new("cause-in-component").with("component", self.name_of_step(subject, node));
                    sentence = within.with("slip", sentence);
                }
                let is_rare = cause == Cause::FullWidth && factor < 1.0;
                let likelihood = if is_combined || is_rare { Likelihood::Remote } else { Likelihood::Usual };
                departures.push(Departure::slip(vec![(node, factor)], cause, sentence, likelihood));
            }
        }
        departures
    }

    /// A figure that names a component with `times = 2` may be for one of the two weighings.
    fn one_of_several(&self, subject: &Subject) -> Option<Departure> {
        let component = self.repeated_component(subject)?;
        let change = (component.u, 1.0 / f64::from(component.times).sqrt());
        let slip = Departure::slip(vec![change], Cause::OmittedTerm, once_only(component), Likelihood::Never);
        Some(Departure { habit: Some(Habit::OneOf(component.times)), ..slip })
    }

    /// The u of one occurrence has been printed, and goes on as if it were that of them all.
    fn one_for_all(&self, subject: &Subject, steps: &Steps) -> Vec<Departure> {
        let slip = |figure| {
            let node = self.operands.get(figure).node;
            let (_, component) = self.unprinted.data.component_at(node).filter(|(_, x)| x.times > 1 && x.u == node)?;
            let sentence = Message::new("cause-in-component").with("component", self.name_of_step(subject, node));
            let change = (node, 1.0 / f64::from(component.times).sqrt());
            Some(Departure::slip(
                vec![change],
                Cause::OmittedTerm,
                sentence.with("slip", once_only(component)),
                Likelihood::Usual,
            ))
        };
        steps.calculation.figures().into_iter().filter_map(slip).take(STEPS).collect()
    }

    /// The component that the figure is the u or the contribution of, if that occurs several times.
    pub(super) fn repeated_component(&self, subject: &Subject) -> Option<&Component> {
        let graph = self.graph();
        let u = match graph.role(subject.node)? {
            Role::Uncertainty => subject.node,
            Role::Contribution => *graph.node(graph.node(subject.node).args[0]).args.last()?,
            _ => return None,
        };
        let (input, component) = self.unprinted.data.component_at(u).filter(|found| found.1.times > 1)?;
        // The u of an input is that of its only component, but is for all the occurrences.
        let mut names_it = input.name == component.name;
        subject.claim.written.expr.walk(&mut |part| names_it |= part.as_name().is_some_and(|name| name.contains('.')));
        names_it.then_some(component)
    }
}

fn once_only(component: &Component) -> Message {
    Message::new("cause-once-only").with("times", component.times as usize)
}

/// The slips that befall a component's u (`of_u`) or its size, likeliest first.
fn slips(graph: &Graph, component: &Component, of_u: bool) -> Vec<Slip> {
    let divisor = graph.value(component.divisor);
    let mut slips = Vec::new();
    if of_u && component.times > 1 {
        let root = f64::from(component.times).sqrt();
        slips.push((1.0 / root, Cause::OmittedTerm, once_only(component)));
        slips.push((root, Cause::LinearSum, Message::new("cause-linear-sum")));
    }
    slips.extend(match &component.basis {
        Basis::Readings { values, mean_of, range_factor, .. } => {
            type_a(values.len(), *mean_of, range_factor.is_none(), of_u)
        }
        Basis::Pooled { n, mean_of, .. } => type_a(*n as usize, *mean_of, false, of_u),
        Basis::HalfWidth | Basis::Resolution => {
            let mut slips = vec![(2.0, Cause::FullWidth, Message::new("cause-full-width"))];
            slips.extend(wrong_divisors(divisor, component.shape.name()).filter(|_| of_u));
            slips.push((0.5, Cause::FullWidth, Message::new("cause-halved")));
            slips
        }
        Basis::Expanded if of_u => wrong_divisors(divisor, "expanded".into()).collect(),
        _ => Vec::new(),
    });
    slips.retain(|slip| (slip.0 - 1.0).abs() > 1e-9);
    slips
}

/// For s from `count` readings, and a result that is the mean of `mean_of`.
fn type_a(count: usize, mean_of: u32, by_bessel: bool, of_u: bool) -> Vec<Slip> {
    let (m, n) = (f64::from(mean_of), count as f64);
    let said = |id| Message::new(id).with("m", mean_of as usize).with("n", count);
    let population = by_bessel.then(|| (((n - 1.0) / n).sqrt(), Cause::PopulationSd, said("cause-population")));
    if !of_u {
        let of_mean = [m, n].map(|k| (1.0 / k.sqrt(), Cause::MissingSqrtN, Message::new("cause-mean-for-s")));
        return population.into_iter().chain(of_mean).collect();
    }
    let divided = |by: f64, text| (m.sqrt() / by, Cause::MissingSqrtN, said("cause-wrong-n").with("divisor", text));
    let by_root = |k: f64| divided(k.sqrt(), format!("√{k}"));
    let mut slips = vec![(m.sqrt(), Cause::MissingSqrtN, said("cause-s-for-mean")), by_root(n)];
    slips.extend(population);
    slips.extend([m, n].map(|k| divided(k, format!("{k}"))));
    slips.extend([m - 1.0, n - 1.0].into_iter().filter(|k| *k > 1.0).map(by_root));
    slips
}

fn wrong_divisors(right: f64, kind: Message) -> impl Iterator<Item = Slip> {
    DIVISORS.into_iter().map(move |wrong| {
        let sentence = Message::new(if wrong == 1.0 { "cause-undivided" } else { "cause-divisor" });
        let sentence = sentence.with("wrong", spelt(wrong)).with("right", spelt(right)).with("kind", kind.clone());
        (right / wrong, Cause::WrongDivisor, sentence)
    })
}

fn spelt(divisor: f64) -> String {
    let square = [2.0, 3.0, 6.0].into_iter().find(|square: &f64| (square.sqrt() - divisor).abs() < 1e-9);
    square.map_or_else(|| brief(divisor, 3), |square| format!("√{square}"))
}
