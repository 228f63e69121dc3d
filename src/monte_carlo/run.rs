//! Runs the batches of one case on all threads, and gathers them in their order.

use std::ops::Range;

use rayon::prelude::*;

use super::adaptive::{Scatter, Yardstick};
use super::interval::{self, Cutoffs, Tails};
use super::machine::Machine;
use super::moments::Moments;
use super::program::Program;
use super::random::Streams;
use super::{Histogram, Settings, Simulation};
use crate::base::{Diagnostic, Fallible, limits};
use crate::expr::Graph;
use crate::gum::Case;

/// The first trials are kept whole, for the histogram and the cut-offs. An adaptive run makes no fewer.
const FIRST_TRIALS: u64 = 200_000;
/// Values, over all results, in the batches that are under way at one time.
const ROUND: u64 = 2_000_000;
/// With more results than this, their correlations are not simulated.
const PAIRED_RESULTS: usize = 16;

/// What is gathered of one result.
#[derive(Default)]
pub(super) struct Gathered {
    pub moments: Moments,
    pub tails: Tails,
    scatter: Scatter,
    /// The greatest sum of squares that one batch brought.
    pub largest_batch: f64,
}

/// What one batch gives.
struct Batch {
    /// For each result: its moments, its tails, and in an adaptive run its symmetric interval.
    results: Vec<(Moments, Tails, Option<[f64; 2]>)>,
    pairs: Vec<Moments>,
}

pub(super) struct Run<'a> {
    pub case: &'a Case,
    pub settings: &'a Settings,
    pub program: &'a Program,
    pub p: f64,
    pub batch_size: u64,
    pub yardsticks: Vec<Yardstick>,
    /// Two results by their place.
    pub pairs: Vec<[usize; 2]>,
    progress: &'a (dyn Fn(u64) + Sync),
}

/// All that the batches have given.
pub(super) struct Totals {
    pub trials: u64,
    pub results: Vec<Gathered>,
    pub pairs: Vec<Moments>,
    pub histograms: Vec<Histogram>,
    /// False if an adaptive run was stopped at the limit.
    pub converged: bool,
}

/// `progress` is told of each batch's number of trials, from any thread.
pub fn simulate(
    graph: &Graph,
    case: &Case,
    settings: &Settings,
    progress: &(dyn Fn(u64) + Sync),
) -> Fallible<Simulation> {
    let count = case.results.len();
    if settings.trials.is_some_and(|trials| trials.saturating_mul(count as u64) > limits::TRIALS) {
        let message = format!("trials times results may be at most {:e}", limits::TRIALS as f64);
        return Err(Diagnostic::error("limit", message).at(case.results[0].span).help("ask for fewer trials"));
    }
    let p = case.results[0].p.unwrap_or(0.95);
    let pairs = (0..count).flat_map(|a| (a + 1..count).map(move |b| [a, b])).filter(|_| count <= PAIRED_RESULTS);
    let run = Run {
        case,
        settings,
        program: &Program::new(graph, case)?,
        p,
        // JCGM 101 7.9.4 b.
        batch_size: ((100.0 / (1.0 - p) - 1e-6).ceil() as u64).clamp(10_000, 1_000_000),
        yardsticks: case.results.iter().map(|result| Yardstick::new(graph, case, result, p, settings.digits)).collect(),
        pairs: pairs.collect(),
        progress,
    };
    // About once in a thousand million runs the cut-offs prove too far out; the same trials are then kept whole.
    match run.summarise(run.gather(false))? {
        Some(simulation) => Ok(simulation),
        None => Ok(run.summarise(run.gather(true))?.expect("every value was kept")),
    }
}

impl Run<'_> {
    fn most_trials(&self) -> u64 {
        self.settings.trials.unwrap_or((limits::ADAPTIVE_TRIALS / self.case.results.len() as u64).max(FIRST_TRIALS))
    }

    fn gather(&self, keep_all: bool) -> Totals {
        let (count, batches) = (self.case.results.len(), self.most_trials().div_ceil(self.batch_size));
        let mut done = FIRST_TRIALS.div_ceil(self.batch_size).max(2).min(batches);
        let first = self.each(0..done, |outputs, _| outputs.to_vec());
        let (cutoffs, histograms): (Vec<Cutoffs>, _) = (0..count)
            .into_par_iter()
            .map(|i| {
                let mut values: Vec<f64> =
                    first.iter().flat_map(|batch| &batch[i]).copied().filter(|y| y.is_finite()).collect();
                let cutoffs = if keep_all { Cutoffs::KEEP_ALL } else { Cutoffs::estimate(&mut values, self.p) };
                (cutoffs, Histogram::new(&mut values, &self.case.results[i].value.unit))
            })
            .unzip();
        let results = (0..count).map(|_| Gathered::default()).collect();
        let mut totals = Totals {
            trials: 0,
            results,
            pairs: vec![Moments::default(); self.pairs.len()],
            histograms,
            converged: true,
        };
        let reduced: Vec<Batch> =
            first.into_par_iter().map_init(Vec::new, |spare, outputs| self.reduce(&outputs, &cutoffs, spare)).collect();
        reduced.into_iter().for_each(|batch| self.add(&mut totals, batch));

        if let Some(trials) = self.settings.trials {
            totals.results.iter_mut().for_each(|result| result.tails.expect(trials as f64 / totals.trials as f64));
        }
        let threads = rayon::current_num_threads() as u64;
        let largest_round = (ROUND / self.batch_size / count as u64).max(threads);
        while !self.is_stable(&totals) && done < batches {
            // Batches past the one at which an adaptive run stops are thrown away, so its rounds start small.
            let round =
                if self.settings.trials.is_some() { largest_round } else { (done / 4).clamp(threads, largest_round) };
            let round = done..(done + round).min(batches);
            done = round.end;
            for batch in self.each(round, |outputs, spare| self.reduce(outputs, &cutoffs, spare)) {
                if !self.is_stable(&totals) {
                    self.add(&mut totals, batch);
                }
            }
        }
        totals.converged = self.settings.trials.is_some() || self.is_stable(&totals);
        totals
    }

    /// Runs batches in parallel, and gives what `take` makes of each one's values, in order.
    fn each<T: Send>(&self, batches: Range<u64>, take: impl Fn(&[Vec<f64>], &mut Vec<f64>) -> T + Sync) -> Vec<T> {
        let run = |(machine, spare): &mut (Machine, Vec<f64>), batch: u64| {
            let trials = self.batch_size.min(self.most_trials() - batch * self.batch_size);
            machine.run(Streams::new(self.settings.seed, batch), trials as usize);
            (self.progress)(trials);
            take(&machine.outputs, spare)
        };
        batches.into_par_iter().map_init(|| (Machine::new(self.program), Vec::new()), run).collect()
    }

    fn reduce(&self, outputs: &[Vec<f64>], cutoffs: &[Cutoffs], spare: &mut Vec<f64>) -> Batch {
        let results = outputs.iter().zip(cutoffs).map(|(values, cutoffs)| {
            let (moments, tails) = (Moments::of(values, values), cutoffs.tails(values));
            let interval = (self.settings.trials.is_none() && moments.count > 1.0).then(|| {
                spare.clear();
                spare.extend(values.iter().filter(|value| value.is_finite()));
                interval::symmetric(spare, self.p)
            });
            (moments, tails, interval)
        });
        Batch {
            results: results.collect(),
            pairs: self.pairs.iter().map(|&[a, b]| Moments::of(&outputs[a], &outputs[b])).collect(),
        }
    }

    fn add(&self, totals: &mut Totals, batch: Batch) {
        totals.trials = (totals.trials + self.batch_size).min(self.most_trials());
        for (gathered, (moments, tails, interval)) in totals.results.iter_mut().zip(batch.results) {
            gathered.moments.merge(moments);
            gathered.tails.append(tails);
            gathered.largest_batch = gathered.largest_batch.max(moments.products);
            interval.into_iter().for_each(|interval| gathered.scatter.add(&moments, interval));
        }
        totals.pairs.iter_mut().zip(batch.pairs).for_each(|(pair, moments)| pair.merge(moments));
    }

    fn is_stable(&self, totals: &Totals) -> bool {
        let holds = |(result, yardstick): (&Gathered, _)| {
            result.moments.count < 2.0 || result.scatter.is_stable(&result.moments, yardstick)
        };
        self.settings.trials.is_none() && totals.results.iter().zip(&self.yardsticks).all(holds)
    }
}
