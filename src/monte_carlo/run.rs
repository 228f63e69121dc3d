//! Runs the batches of one case on all threads, and gathers them in their order.

use std::ops::{ControlFlow, Range};

use rayon::prelude::*;

use super::adaptive::Scatter;
use super::interval::{Cutoffs, Intervals, Tails};
use super::machine::Machine;
use super::moments::Moments;
use super::program::Program;
use super::random::Streams;
use super::yardstick::Yardstick;
use super::{Histogram, Settings, Simulation};
use crate::base::{Diagnostic, Fallible, Message, limits};
use crate::expr::Graph;
use crate::gum::Case;

/// The first trials are kept whole, for the histogram and the cut-offs. An adaptive run makes no fewer.
const FIRST_TRIALS: u64 = 200_000;
/// Values, over all results, in the batches that are under way at one time.
const ROUND: u64 = 2_000_000;
/// With more results than this, their correlations are not simulated.
const PAIRED_RESULTS: usize = 16;

/// Is told of each batch's number of trials, from any thread. `Break` ends the run, with the error `stopped`.
pub type Progress<'a> = &'a (dyn Fn(u64) -> ControlFlow<()> + Sync);

/// What is gathered of one result.
#[derive(Default)]
pub(super) struct Gathered {
    pub moments: Moments,
    pub tails: Tails,
    pub scatter: Scatter,
    /// The greatest sum of squares that one batch brought.
    pub largest_batch: f64,
    pub histogram: Histogram,
}

/// What is gathered of two results.
#[derive(Clone, Default)]
pub(super) struct Pair {
    pub moments: Moments,
    /// Of the correlation coefficients of the batches.
    pub scatter: Moments,
}

/// What one batch gives.
struct Batch {
    /// For each result: its moments, its tails, and its intervals if the run follows their scatter.
    results: Vec<(Moments, Tails, Option<Intervals>)>,
    pairs: Vec<Moments>,
}

pub(super) struct Run<'a> {
    pub case: &'a Case,
    pub settings: &'a Settings,
    pub program: Program,
    pub p: f64,
    pub batch_size: u64,
    pub yardsticks: Vec<Yardstick>,
    /// Two results by their place.
    pub pairs: Vec<[usize; 2]>,
    /// Whether each batch's figures are worked out, to see how they scatter.
    pub follows_scatter: bool,
    progress: Progress<'a>,
}

/// All that the batches have given.
pub(super) struct Totals {
    pub trials: u64,
    pub results: Vec<Gathered>,
    pub pairs: Vec<Pair>,
}

/// Simulates one case, for its coverage probability or else 95 %.
pub fn simulate(graph: &Graph, case: &Case, settings: &Settings, progress: Progress) -> Fallible<Simulation> {
    Run::new(graph, case, settings, progress)?.finish()
}

impl<'a> Run<'a> {
    pub fn new(graph: &Graph, case: &'a Case, settings: &'a Settings, progress: Progress<'a>) -> Fallible<Self> {
        let p = case.results[0].p.unwrap_or(0.95);
        let count = case.results.len();
        if settings.trials.is_some_and(|trials| trials.saturating_mul(count as u64) > limits::TRIALS) {
            let message = Message::new("too-many-trials").with("limit", format!("{:e}", limits::TRIALS as f64));
            let error = Diagnostic::error("limit", message).at(case.results[0].span);
            return Err(error.help(Message::new("too-many-trials-help")));
        }
        let pairs = (0..count).flat_map(|a| (a + 1..count).map(move |b| [a, b])).filter(|_| count <= PAIRED_RESULTS);
        let yardstick = |result| Yardstick::new(graph, case, result, p, settings.digits);
        Ok(Self {
            case,
            settings,
            program: Program::new(graph, case)?,
            p,
            // JCGM 101 7.9.4 b.
            batch_size: ((100.0 / (1.0 - p) - 1e-6).ceil() as u64).clamp(10_000, 1_000_000),
            yardsticks: case.results.iter().map(yardstick).collect(),
            pairs: pairs.collect(),
            follows_scatter: settings.trials.is_none(),
            progress,
        })
    }

    pub fn finish(&self) -> Fallible<Simulation> {
        // About once in a thousand million runs the cut-offs prove too far out; the same trials are then kept whole.
        match self.summarise(self.gather(false)?)? {
            Some(simulation) => Ok(simulation),
            None => Ok(self.summarise(self.gather(true)?)?.expect("every value was kept")),
        }
    }

    fn most_trials(&self) -> u64 {
        self.settings.trials.unwrap_or((limits::ADAPTIVE_TRIALS / self.case.results.len() as u64).max(FIRST_TRIALS))
    }

    fn gather(&self, keep_all: bool) -> Fallible<Totals> {
        let batches = self.most_trials().div_ceil(self.batch_size);
        let mut done = FIRST_TRIALS.div_ceil(self.batch_size).max(2).min(batches);
        let (mut totals, cutoffs) = self.start(done, keep_all)?;
        if let Some(trials) = self.settings.trials {
            totals.results.iter_mut().for_each(|result| result.tails.expect(trials as f64 / totals.trials as f64));
        }
        while !self.is_stable(&totals) && done < batches {
            let round = done..(done + self.round_size(done)).min(batches);
            done = round.end;
            for batch in self.each(round, |outputs| self.reduce(outputs, &cutoffs))? {
                if !self.is_stable(&totals) {
                    self.add(&mut totals, batch);
                }
            }
        }
        Ok(totals)
    }

    /// The first batches, and each result's cut-offs for the later ones.
    fn start(&self, batches: u64, keep_all: bool) -> Fallible<(Totals, Vec<Cutoffs>)> {
        let first = self.each(0..batches, <[_]>::to_vec)?;
        let fewest = if self.follows_scatter { self.batch_size as usize } else { usize::MAX };
        let begin = |i: usize| {
            let mut values: Vec<f64> = first.iter().flat_map(|batch| &batch[i]).copied().collect();
            values.retain(|value| value.is_finite());
            let cutoffs = if keep_all { Cutoffs::KEEP_ALL } else { Cutoffs::estimate(&mut values, self.p, fewest) };
            let histogram = Histogram::new(&mut values, &self.case.results[i].value.unit);
            (Gathered { histogram, ..Gathered::default() }, cutoffs)
        };
        let (results, cutoffs): (_, Vec<Cutoffs>) = (0..self.case.results.len()).into_par_iter().map(begin).unzip();
        let mut totals = Totals { trials: 0, results, pairs: vec![Pair::default(); self.pairs.len()] };
        let reduced: Vec<Batch> = first.into_par_iter().map(|outputs| self.reduce(&outputs, &cutoffs)).collect();
        reduced.into_iter().for_each(|batch| self.add(&mut totals, batch));
        Ok((totals, cutoffs))
    }

    /// Batches past the one at which an adaptive run stops are thrown away, so its rounds start small.
    fn round_size(&self, done: u64) -> u64 {
        let threads = rayon::current_num_threads() as u64;
        let largest = (ROUND / self.batch_size / self.case.results.len() as u64).max(threads);
        if self.settings.trials.is_some() { largest } else { (done / 4).clamp(threads, largest) }
    }

    /// Runs batches in parallel, and gives what `take` makes of each one's values, in order.
    fn each<T: Send>(&self, batches: Range<u64>, take: impl Fn(&[Vec<f64>]) -> T + Sync) -> Fallible<Vec<T>> {
        let run = |machine: &mut Machine, batch: u64| {
            let trials = self.batch_size.min(self.most_trials() - batch * self.batch_size);
            machine.run(Streams::new(self.settings.seed, batch), trials as usize);
            (self.progress)(trials).is_continue().then(|| take(&machine.outputs))
        };
        let taken: Option<Vec<T>> = batches.into_par_iter().map_init(|| Machine::new(&self.program), run).collect();
        taken.ok_or_else(|| Diagnostic::error("stopped", Message::new("simulation-stopped")))
    }

    fn reduce(&self, outputs: &[Vec<f64>], cutoffs: &[Cutoffs]) -> Batch {
        let results = outputs.iter().zip(cutoffs).map(|(values, cutoffs)| {
            let (moments, mut tails) = (Moments::of(values, values), cutoffs.tails(values));
            let count = moments.count as usize;
            let intervals = (self.follows_scatter && count > 1).then(|| {
                tails.intervals(count, self.p).or_else(|| Cutoffs::KEEP_ALL.tails(values).intervals(count, self.p))
            });
            (moments, tails, intervals.flatten())
        });
        Batch {
            results: results.collect(),
            pairs: self.pairs.iter().map(|&[a, b]| Moments::of(&outputs[a], &outputs[b])).collect(),
        }
    }

    fn add(&self, totals: &mut Totals, batch: Batch) {
        totals.trials = (totals.trials + self.batch_size).min(self.most_trials());
        for ((pair, moments), results) in totals.pairs.iter_mut().zip(batch.pairs).zip(&self.pairs) {
            let [first, second] = results.map(|place| batch.results[place].0.deviation());
            pair.moments.merge(moments);
            pair.scatter.add(moments.covariance() / (first * second));
        }
        for (gathered, (moments, tails, intervals)) in totals.results.iter_mut().zip(batch.results) {
            gathered.moments.merge(moments);
            gathered.tails.append(tails);
            gathered.largest_batch = gathered.largest_batch.max(moments.products);
            intervals.into_iter().for_each(|intervals| gathered.scatter.add(&moments, intervals));
        }
    }

    fn is_stable(&self, totals: &Totals) -> bool {
        let holds = |(result, yardstick): (&Gathered, _)| {
            let has_no_figures = result.moments.count < 2.0 || !result.moments.products.is_finite();
            has_no_figures || result.scatter.is_stable(&result.moments, yardstick, self.most_trials() as f64)
        };
        self.settings.trials.is_none() && totals.results.iter().zip(&self.yardsticks).all(holds)
    }
}
