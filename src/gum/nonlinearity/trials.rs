//! A small trial of the model, to tell whether first order holds over the ranges of the inputs.
//!
//! A series about the estimates does not see the corner of `max(a, b)` when a is one u below b. So the model and its
//! tangent are evaluated at the same few draws, and their spreads are compared. The draws depend on the names of the
//! components and not on their order, and are the same on every run. Half of them are drawn too wide and weighted down,
//! so that few are enough to reach the tails. A t distribution is drawn as a normal one: its wider spread is no fault
//! of the model.

use nalgebra::DMatrix;
use rand_distr::{Distribution as _, StandardNormal};
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::SeedableRng;

use super::REACH;
use crate::expr::{Function, Graph, Id, Op, Tape};
use crate::gum::{Case, Distribution, End, Outcome};

/// First order misleads if the trials find a u that is off by this part.
const MISLEADS: f64 = 0.1;
/// The numbers of trials after which an answer is looked for.
const STAGES: [usize; 4] = [128, 512, 2048, 8192];
/// Operations past which no further stage is begun.
const EFFORT: usize = 2_000_000;
/// A distribution is tabulated at this many steps of the normal quantity, from −[`REACH`] to [`REACH`].
const STEPS: usize = 80;
/// Among more components than this, correlations are not drawn.
const MOST_CORRELATED: usize = 128;

/// How first order misleads.
pub(super) enum Failure {
    /// The u that the trials find.
    Spread(f64),
    /// A divisor can be zero.
    Pole,
}

/// A component, as a function of a standard normal quantity.
struct Source {
    end: End,
    /// The place of its input among the leaves of the model.
    leaf: usize,
    /// The sensitivity coefficient of its input.
    c: f64,
    scale: f64,
    /// Empty for a normal distribution.
    quantiles: Vec<f64>,
}

impl Source {
    fn at(&self, z: f64) -> f64 {
        let z = z.clamp(-REACH, REACH);
        if self.quantiles.is_empty() {
            return self.scale * z;
        }
        let position = (z + REACH) / (2.0 * REACH) * STEPS as f64;
        let step = (position as usize).min(STEPS - 1);
        let (below, above) = (self.quantiles[step], self.quantiles[step + 1]);
        self.scale * (below + (above - below) * (position - step as f64))
    }
}

/// Weighted sums of a quantity and of its square.
#[derive(Default)]
struct Moments([f64; 3]);

impl Moments {
    fn add(&mut self, weight: f64, x: f64) {
        let [total, sum, squares] = self.0;
        self.0 = [total + weight, sum + weight * x, squares + weight * x * x];
    }

    fn deviation(&self) -> f64 {
        let [total, sum, squares] = self.0;
        (squares / total - (sum / total) * (sum / total)).max(0.0).sqrt()
    }
}

struct Trials {
    model: Tape,
    estimates: Vec<f64>,
    sources: Vec<Source>,
    /// The symmetric root of the sources' correlation matrix, row by row; empty if none are correlated.
    mixing: Vec<f64>,
    random: Xoshiro256PlusPlus,
    /// The deviations of the model from its estimate, those of its tangent, and their differences.
    moments: [Moments; 3],
    has_met_pole: bool,
}

/// `is_tame`: no slope within reach is so steep that the first few trials could miss what it adds.
pub(super) fn failure(graph: &Graph, case: &Case, result: &Outcome, is_tame: bool) -> Option<Failure> {
    let mut trials = Trials::new(graph, case, result);
    let (first_order, stated) = (graph.value(result.propagation.u), graph.value(result.u));
    let noise = 1e-13 * trials.size();
    let mut done = 0;
    for stage in STAGES {
        (done..stage).for_each(|trial| trials.draw(trial % 2 == 1));
        done = stage;
        if trials.has_met_pole {
            return Some(Failure::Pole);
        }
        let [model, tangent, difference] = trials.moments.each_ref().map(Moments::deviation);
        let found = if first_order > 0.0 && tangent > 0.0 { first_order * (model / tangent) } else { difference };
        let excess = (found - stated).abs() - MISLEADS * stated - noise;
        let is_clear = excess.abs() > 8.0 * difference / (done as f64).sqrt() && (is_tame || excess > 0.0);
        if is_clear || done == STAGES[STAGES.len() - 1] || done * trials.cost() > EFFORT {
            return (excess > 0.0).then_some(Failure::Spread(found));
        }
    }
    None
}

impl Trials {
    fn new(graph: &Graph, case: &Case, result: &Outcome) -> Self {
        let model = graph.tape(&[result.value.node], |id| case.input_at.contains_key(&id));
        let estimates = model.leaf_origins().map(|x| graph.value(x)).collect();
        let sources = sources(graph, case, result, &model);
        let mixing = mixing(graph, case, &sources);
        let (random, moments) = (Xoshiro256PlusPlus::seed_from_u64(1), Default::default());
        Self { model, estimates, sources, mixing, random, moments, has_met_pole: false }
    }

    /// The operations of one trial.
    fn cost(&self) -> usize {
        self.model.nodes.len() + self.sources.len() + self.mixing.len() / 8
    }

    /// The size of the numbers that are rounded on the way to the result.
    fn size(&self) -> f64 {
        let terms = self.sources.iter().map(|source| (source.c * self.estimates[source.leaf]).abs());
        terms.fold(self.model.nominal[self.model.nodes.len() - 1].abs(), f64::max)
    }

    /// Normal quantities for the sources, and the weight that makes up for the wide ones.
    fn normals(&mut self, is_wide: bool) -> (Vec<f64>, f64) {
        let count = self.sources.len();
        let width = 1.0 + 1.5 / (count as f64).sqrt();
        let scale = if is_wide { width } else { 1.0 };
        let standard = StandardNormal.sample_iter(&mut self.random).take(count);
        let mut normals: Vec<f64> = standard.map(|z: f64| scale * z).collect();
        let squares: f64 = normals.iter().map(|z| z * z).sum();
        let wide_over_usual =
            libm::exp(squares / 2.0 * (1.0 - 1.0 / (width * width)) - count as f64 * libm::log(width));
        if !self.mixing.is_empty() {
            let mixed = |row: &[f64]| row.iter().zip(&normals).map(|(factor, z)| factor * z).sum();
            normals = self.mixing.chunks(count).map(mixed).collect();
        }
        (normals, 2.0 / (1.0 + wide_over_usual))
    }

    /// One trial. If it leaves the model's domain, as past the end of a table, it counts for nothing.
    fn draw(&mut self, is_wide: bool) {
        let (normals, weight) = self.normals(is_wide);
        let (mut inputs, mut tangent) = (self.estimates.clone(), 0.0);
        for (source, &z) in self.sources.iter().zip(&normals) {
            let deviation = source.at(z);
            inputs[source.leaf] += deviation;
            tangent += source.c * deviation;
        }
        let values = self.model.values(&inputs);
        let last = values.len() - 1;
        let deviation = values[last] - self.model.nominal[last];
        if deviation.is_finite() {
            self.has_met_pole |= self.has_passed_pole(&values);
            for (moments, x) in self.moments.iter_mut().zip([deviation, tangent, deviation - tangent]) {
                moments.add(weight, x);
            }
        }
    }

    /// Whether a divisor has another sign than at the estimates.
    fn has_passed_pole(&self, values: &[f64]) -> bool {
        let both = |id: Id| [values[id.index()], self.model.nominal[id.index()]];
        let differ = |[now, usual]: [f64; 2]| now * usual.signum() < 0.0;
        self.model.nodes.iter().filter(|node| node.varies && !node.in_equation).any(|node| match node.op {
            Op::Div => differ(both(node.args[1])),
            Op::Pow => values[node.args[1].index()] < 0.0 && differ(both(node.args[0])),
            Op::Call(Function::Tan) => differ(both(node.args[0]).map(libm::cos)),
            _ => false,
        })
    }
}

/// The components of the model's inputs, in the order of their names.
fn sources(graph: &Graph, case: &Case, result: &Outcome, model: &Tape) -> Vec<Source> {
    let mut sources = Vec::new();
    for (leaf, input) in model.leaf_origins().map(|x| case.input_at[&x]).enumerate() {
        let c = result.propagation.term(input).map_or(0.0, |term| graph.value(term.c));
        for (j, component) in case.inputs[input].kept().filter(|(_, component)| graph.value(component.u) > 0.0) {
            let draws = component.draws(graph);
            let quantile = |step: usize| draws.distribution.quantile(REACH * (2.0 * step as f64 / STEPS as f64 - 1.0));
            let is_normal =
                draws.times > 1 || matches!(draws.distribution, Distribution::Normal | Distribution::Student(_));
            let quantiles = if is_normal { Vec::new() } else { (0..=STEPS).map(quantile).collect() };
            let (end, scale) = (End { input, component: Some(j) }, graph.value(component.u));
            sources.push(Source { end, leaf, c, scale, quantiles });
        }
    }
    sources.sort_by_key(|source| {
        let input = &case.inputs[source.end.input];
        (&input.name, source.end.component.map(|j| &input.components[j].name))
    });
    sources
}

fn mixing(graph: &Graph, case: &Case, sources: &[Source]) -> Vec<f64> {
    let place = |end: End| sources.iter().position(|source| source.end == end);
    let entries = case.component_correlations(graph).into_iter();
    let entries: Vec<_> = entries.filter_map(|([a, b], r, _)| Some((place(a)?, place(b)?, r))).collect();
    if entries.is_empty() || sources.len() > MOST_CORRELATED {
        return Vec::new();
    }
    let mut matrix = DMatrix::identity(sources.len(), sources.len());
    for (a, b, r) in entries {
        (matrix[(a, b)], matrix[(b, a)]) = (r, r);
    }
    let mut eigen = matrix.symmetric_eigen();
    eigen.eigenvalues.apply(|value| *value = if *value > 1e-13 { value.sqrt() } else { 0.0 });
    eigen.recompose().as_slice().to_vec()
}
