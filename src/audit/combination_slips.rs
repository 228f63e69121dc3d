//! Departures in combining uncertainties: terms added or left out, and sensitivities or correlations forgotten.

use super::Cause;
use super::calculation::Change;
use super::departure::{Departure, Habit, Likelihood, STEPS, Steps};
use super::judge::Judge;
use super::naming::label_of_key;
use super::subject::{Subject, sensitivity_in};
use crate::base::Message;
use crate::expr::{Id, Op, Role, Symbol};
use crate::quantity::{Unit, brief};

/// Terms that are tried one by one, and the smallest of them that are tried in every combination.
const TERMS: usize = 64;
const COMBINED: usize = 5;

/// A combination that is worked out on the way to the figure.
struct Sum {
    node: Id,
    /// The uncertainties whose squares are added.
    terms: Vec<Id>,
    /// What else is added to the variance: covariances, or terms of second order.
    others: Vec<Id>,
}

impl Judge<'_> {
    pub(super) fn combination_departures(&self, subject: &Subject, steps: &Steps) -> Vec<Departure> {
        let mut sums: Vec<Sum> = steps.worked.iter().filter_map(|&node| self.sum_at(node)).collect();
        if !subject.is_uncertainty() {
            sums.clear();
        }
        let is_real = |sum: &&Sum| sum.terms.iter().filter(|term| steps.values[term] != 0.0).count() > 1;
        let real: Vec<&Sum> = sums.iter().filter(is_real).collect();
        let likelihood = |i: usize| if i == 0 { Likelihood::Usual } else { Likelihood::Remote };
        let mut departures = Vec::new();
        for (i, sum) in real.iter().take(STEPS).enumerate() {
            departures.extend(self.linear_sum(steps, sum, likelihood(i)));
        }
        departures.extend(sums.iter().filter_map(|sum| self.ignored_correlation(subject, sum)));
        departures.extend(self.omitted_terms(subject, steps, &real));
        departures.extend(self.omitted_sensitivities(subject, steps));
        departures
    }

    /// Whether any of these steps combines several uncertainties.
    pub(super) fn combines(&self, steps: &Steps) -> bool {
        steps.worked.iter().filter_map(|&node| self.sum_at(node)).any(|sum| sum.terms.len() > 1)
    }

    fn sum_at(&self, node: Id) -> Option<Sum> {
        let graph = self.graph();
        let is_uncertainty = |id: Id| graph.role(id).is_some_and(Role::is_uncertainty);
        let term_in = |arg: Id| match graph.node(node).op {
            Op::Rss => Some(arg).filter(|&arg| is_uncertainty(arg)),
            _ => graph
                .node(arg)
                .args
                .first()
                .copied()
                .filter(|&base| graph.node(arg).op == Op::Pow && is_uncertainty(base)),
        };
        let args = Some(&graph.node(node).args).filter(|_| matches!(graph.node(node).op, Op::Rss | Op::Total))?;
        let terms: Vec<Id> = args.iter().filter_map(|&arg| term_in(arg)).collect();
        let others = args.iter().copied().filter(|&arg| term_in(arg).is_none()).collect();
        (!terms.is_empty()).then_some(Sum { node, terms, others })
    }

    fn linear_sum(&self, steps: &Steps, sum: &Sum, likelihood: Likelihood) -> Option<Departure> {
        let linear: f64 = sum.terms.iter().map(|term| steps.values[term].abs()).sum();
        let change = (sum.node, linear / steps.values[&sum.node]);
        let is_root = self.graph().node(sum.node).op == Op::Rss;
        is_root.then(|| Departure::slip(vec![change], Cause::LinearSum, Message::new("cause-linear-sum"), likelihood))
    }

    fn ignored_correlation(&self, subject: &Subject, sum: &Sum) -> Option<Departure> {
        let first = sum.others.first()?;
        let results = self.evaluation.all_cases()[subject.claim.case].results.iter();
        let (cause, sentence, what) =
            match results.flat_map(|y| y.second_order.iter().flatten()).any(|term| term.1 == *first) {
                true => (Cause::OmittedTerm, "cause-first-order", "term-second-order"),
                false => (Cause::IgnoredCorrelation, "cause-ignored-correlation", "term-covariances"),
            };
        let slip = Departure::slip(left_out(&sum.others), cause, Message::new(sentence), Likelihood::Usual);
        Some(Departure { habit: Some(Habit::NeglectedTerms(Message::new(what))), ..slip })
    }

    /// Each term alone, and the small ones together. The largest term of a sum is never a small one.
    fn omitted_terms(&self, subject: &Subject, steps: &Steps, sums: &[&Sum]) -> Vec<Departure> {
        let count: usize = sums.iter().map(|sum| sum.terms.len()).sum();
        if count > TERMS || !self.recalculator().has_effort_left() {
            return Vec::new();
        }
        let omit = |terms: &[Id], likelihood, are_small: bool| {
            let names = Message::List(terms.iter().map(|&term| self.name_of_step(subject, term)).collect());
            let sentence = Message::new("cause-omitted-term").with("terms", names.clone());
            let slip = Departure::slip(left_out(terms), Cause::OmittedTerm, sentence, likelihood);
            Departure { habit: are_small.then_some(Habit::NeglectedTerms(names)), ..slip }
        };
        let (mut departures, mut small) = (Vec::new(), Vec::new());
        for (i, sum) in sums.iter().enumerate() {
            let largest = sum.terms.iter().max_by(|a, b| steps.values[a].total_cmp(&steps.values[b]));
            for term in sum.terms.iter().filter(|term| steps.values[term] != 0.0) {
                let likelihood = if i == 0 { Likelihood::Usual } else { Likelihood::Remote };
                departures.push(omit(&[*term], likelihood, Some(term) != largest));
                small.extend((Some(term) != largest).then(|| (*term, -self.value_after(steps, &left_out(&[*term])))));
            }
        }
        small.sort_by(|a, b| a.1.total_cmp(&b.1));
        let small: Vec<Id> = small.into_iter().map(|term| term.0).collect();
        departures.extend((2..=small.len()).map(|count| omit(&small[..count], Likelihood::Remote, true)));
        for choice in (0usize..1 << small.len().min(COMBINED)).filter(|choice| choice.count_ones() > 1) {
            let chosen: Vec<Id> = (0..COMBINED).filter(|bit| choice >> bit & 1 == 1).map(|bit| small[bit]).collect();
            departures.push(omit(&chosen, Likelihood::Never, true));
        }
        departures
    }

    /// u taken for c·u, in one term or in all; or a relative u taken for that of the result, whatever the power.
    fn omitted_sensitivities(&self, subject: &Subject, steps: &Steps) -> Vec<Departure> {
        let mut contributions: Vec<Id> = steps.values.keys().copied().collect();
        contributions.retain(|&node| sensitivity_in(self.graph(), node).is_some());
        contributions.sort_unstable();
        let mut departures = Vec::new();
        for is_relative in
            [false, true].into_iter().filter(|_| subject.is_uncertainty() && contributions.len() <= STEPS)
        {
            let without = |&node: &Id| Some((node, self.without_sensitivity(subject, steps, node, is_relative)?));
            let changes: Vec<Change> = contributions.iter().filter_map(without).collect();
            for &(node, factor) in &changes {
                let sentence =
                    Message::new(if is_relative { "cause-omitted-power" } else { "cause-omitted-sensitivity" });
                let sentence =
                    sentence.with("term", self.name_of_step(subject, node)).with("factor", brief(1.0 / factor, 3));
                let likelihood = if changes.len() == 1 { Likelihood::Usual } else { Likelihood::Remote };
                departures.push(Departure::slip(vec![(node, factor)], Cause::OmittedSensitivity, sentence, likelihood));
            }
            if changes.len() > 1 {
                let sentence = Message::new("cause-omitted-sensitivities");
                departures.push(Departure::slip(changes, Cause::OmittedSensitivity, sentence, Likelihood::Usual));
            }
        }
        departures
    }

    /// The factor by which a contribution changes if its c, or its relative c, is taken as 1; `None` if it is 1.
    fn without_sensitivity(&self, subject: &Subject, steps: &Steps, node: Id, is_relative: bool) -> Option<f64> {
        let c = sensitivity_in(self.graph(), node)?;
        let c = steps.values.get(&c).copied().unwrap_or(self.graph().value(c)).abs();
        let [y, x] = self.keys(node)?.map(|key| self.quantity_at(subject, key));
        let ((y, y_unit), (x, x_unit)) = (y?, x?);
        let one = match is_relative {
            true => (y / x).abs(),
            false if y_unit.dimension == x_unit.dimension => 1.0,
            false => y_unit.to_si(1.0) / x_unit.to_si(1.0),
        };
        // Only a product of powers has relative sensitivities worth the name.
        let is_power = || (2.0 * c / one - (2.0 * c / one).round()).abs() < 0.02;
        Some(one / c).filter(|factor| factor.is_normal() && (factor - 1.0).abs() > 0.01 && (!is_relative || is_power()))
    }

    /// The value and the unit of a quantity, or of a component's input.
    fn quantity_at(&self, subject: &Subject, key: Symbol) -> Option<(f64, &Unit)> {
        let case = &self.evaluation.all_cases()[subject.claim.case];
        let input =
            case.inputs.iter().find(|x| x.key == key || x.components.iter().any(|component| component.key == key));
        let quantity = || case.quantities.iter().find(|y| y.key == key).map(|y| (y.value.node, &y.value.unit));
        let (node, unit) = input.map(|x| (x.node, &x.unit)).or_else(quantity)?;
        Some((self.graph().value(node), unit))
    }

    /// The input or the component that an uncertainty belongs to.
    pub(super) fn name_of_step(&self, subject: &Subject, node: Id) -> Message {
        let case = &self.evaluation.all_cases()[subject.claim.case];
        self.keys(node).map_or_else(|| "?".into(), |[_, key]| label_of_key(self.evaluation, case, key))
    }
}

fn left_out(terms: &[Id]) -> Vec<Change> {
    terms.iter().map(|&term| (term, 0.0)).collect()
}
