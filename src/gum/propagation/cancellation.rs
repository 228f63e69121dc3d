//! Sums of covariances whose terms nearly cancel.
//!
//! With r = 1, contributions of 1 and −1.000 000 001 leave u = 10⁻⁹. But equation 16 of JCGM 100 5.2.2 then adds up
//! terms near 1 to get 10⁻¹⁸, which is below their last digit. So each such sum is taken a second time with twice the
//! digits, and for paired readings from the readings themselves (as in H.2.4), since their r is rounded too.

use rustc_hash::FxHashSet;

use super::Propagation;
use crate::expr::{Graph, Id};
use crate::gum::{Basis, Case, Component, End, Group};

/// The relative error that a few operations leave in a number.
const ROUNDING: f64 = 4.0 * f64::EPSILON;

/// A sum, and the rounding errors made in it.
#[derive(Default)]
struct LongSum {
    sum: f64,
    error: f64,
}

impl LongSum {
    fn add(&mut self, term: f64) {
        let sum = self.sum + term;
        let taken = sum - self.sum;
        self.error += (self.sum - (sum - taken)) + (term - taken);
        self.sum = sum;
    }

    /// Adds r·a·b.
    fn add_product(&mut self, r: f64, a: f64, b: f64) {
        let product = a * b;
        self.add(r * product);
        self.error += libm::fma(r, product, -(r * product)) + r * libm::fma(a, b, -product);
    }
}

/// The covariance of two quantities, which may be the same, as it is added up.
struct Covariance<'a> {
    graph: &'a Graph,
    case: &'a Case,
    quantities: [&'a Propagation; 2],
    total: LongSum,
    /// How far each quantity's u is blurred by the rounding of the data.
    blur: [f64; 2],
    /// How far the total is blurred by the rounding of the correlation coefficients.
    doubt: f64,
    /// For each group of paired readings, what each set of readings makes of the two quantities.
    sets: Vec<(Group, Vec<[f64; 2]>)>,
}

/// The covariance of two quantities; with `only`, the part that one group makes up. Zero where the data cannot tell it
/// from zero.
pub(in crate::gum) fn covariance(
    graph: &Graph,
    case: &Case,
    quantities: [&Propagation; 2],
    only: Option<Group>,
) -> f64 {
    let (total, sets) = Default::default();
    let mut sum = Covariance { graph, case, quantities, total, blur: [0.0; 2], doubt: 0.0, sets };
    let ends = case.correlations.iter().flat_map(|correlation| correlation.ends);
    let mut split: FxHashSet<usize> = ends.filter(|end| end.component.is_some()).map(|end| end.input).collect();
    let [first, second] = quantities;
    for term in first.terms.iter().chain(second.terms.iter().filter(|term| first.term(term.input).is_none())) {
        let input = &case.inputs[term.input];
        if input.kept().any(|(_, component)| component.group.is_some()) {
            split.insert(term.input);
        }
        if split.contains(&term.input) {
            let counted = input.kept().filter(|(_, component)| only.is_none() || component.group == only);
            counted.for_each(|(j, component)| sum.add_component(term.input, j, component));
        } else if only.is_none() {
            sum.add_variance(End { input: term.input, component: None });
        }
    }
    for correlation in case.correlations.iter().filter(|correlation| only.is_none() || correlation.group == only) {
        if sum.sets.iter().all(|(group, _)| Some(*group) != correlation.group) {
            let is_mixed = correlation.ends.iter().any(|end| end.component.is_none() && split.contains(&end.input));
            sum.add_correlation(graph.value(correlation.r), correlation.ends, is_mixed);
        }
    }
    sum.finish()
}

impl Covariance<'_> {
    /// The sensitivity of each quantity to an input.
    fn sensitivities(&self, input: usize) -> [f64; 2] {
        self.quantities.map(|quantity| quantity.term(input).map_or(0.0, |term| self.graph.value(term.c)))
    }

    /// c·u for each quantity.
    fn signed(&self, end: End) -> [f64; 2] {
        let u = self.case.at(end).map_or(0.0, |(u, _)| self.graph.value(u));
        self.sensitivities(end.input).map(|c| if u == 0.0 { 0.0 } else { c * u })
    }

    fn add_blur(&mut self, sizes: [f64; 2]) {
        self.blur = [0, 1].map(|i| self.blur[i] + ROUNDING * sizes[i].abs());
    }

    fn add_variance(&mut self, end: End) {
        let [first, second] = self.signed(end);
        self.total.add_product(1.0, first, second);
        self.add_blur([first, second]);
    }

    fn add_component(&mut self, input: usize, j: usize, component: &Component) {
        match (&component.basis, component.group) {
            _ if self.graph.value(component.u) == 0.0 => {}
            (Basis::Readings { values, mean, mean_of, .. }, Some(group)) => {
                self.add_paired(input, group, values, *mean, *mean_of);
            }
            _ => self.add_variance(End { input, component: Some(j) }),
        }
    }

    fn add_paired(&mut self, input: usize, group: Group, values: &[Id], mean: Id, mean_of: u32) {
        let divisor = (f64::from(mean_of) * (values.len() as f64 - 1.0)).sqrt();
        let factors = self.sensitivities(input).map(|c| c / divisor);
        let place = self.sets.iter().position(|known| known.0 == group).unwrap_or_else(|| {
            self.sets.push((group, vec![[0.0; 2]; values.len()]));
            self.sets.len() - 1
        });
        let mut size: f64 = 0.0;
        for (set, &value) in self.sets[place].1.iter_mut().zip(values) {
            let deviation = self.graph.value(value) - self.graph.value(mean);
            *set = [0, 1].map(|i| set[i] + factors[i] * deviation);
            size = libm::hypot(size, self.graph.value(value));
        }
        self.add_blur(factors.map(|factor| factor * size));
    }

    /// `is_mixed`: it is stated for a whole input whose variance is added by components.
    fn add_correlation(&mut self, r: f64, ends: [End; 2], is_mixed: bool) {
        let [a, b] = ends.map(|end| self.signed(end));
        for (one, other) in [(a[0], b[1]), (b[0], a[1])] {
            self.total.add_product(r, one, other);
            if is_mixed || r.abs() != 1.0 {
                self.doubt += f64::EPSILON * (r * one * other).abs();
            }
        }
    }

    fn finish(mut self) -> f64 {
        for [first, second] in self.sets.iter().flat_map(|group| &group.1) {
            self.total.add_product(1.0, *first, *second);
        }
        let total = self.total.sum + self.total.error;
        if total.abs() <= self.doubt + self.blur[0] * self.blur[1] { 0.0 } else { total }
    }
}

/// The sum as the standard writes it, so that the audit can follow it; with what it has lost added back, if anything.
pub(in crate::gum) fn restored(graph: &mut Graph, sum: Id, precise: f64) -> Id {
    let lost = precise - graph.value(sum);
    if lost.abs() <= 1e-11 * precise.abs() {
        return sum;
    }
    let lost = graph.number(lost);
    graph.add(sum, lost)
}
