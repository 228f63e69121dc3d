//! How far the figures of a run can be trusted, and when an adaptive run stops (JCGM 101 7.9.4 and 8.2).

use super::interval::Intervals;
use super::moments::Moments;
use super::yardstick::{FIFTH, Yardstick};

/// Twice the standard error of each figure of a result.
#[derive(Clone, Copy, Debug)]
pub struct Errors {
    pub mean: f64,
    pub u: f64,
    pub symmetric: [f64; 2],
    pub shortest: [f64; 2],
}

impl Errors {
    /// Those of a run with `factor` times as many trials. They fall as its square root, except for the shortest
    /// interval: its length hardly changes as it slides, so its place settles only as the cube root.
    pub fn with_more_trials(self, factor: f64) -> Self {
        let shortest = self.shortest.map(|error| error / libm::cbrt(factor));
        Self { shortest, ..self.map(|error| error / factor.sqrt()) }
    }

    pub(super) fn map(self, change: impl Fn(f64) -> f64) -> Self {
        let (symmetric, shortest) = (self.symmetric.map(&change), self.shortest.map(&change));
        Self { mean: change(self.mean), u: change(self.u), symmetric, shortest }
    }
}

/// The figures of a result as they scatter from batch to batch.
#[derive(Default)]
pub(super) struct Scatter {
    mean: Moments,
    u: Moments,
    symmetric: [Moments; 2],
    shortest: [Moments; 2],
}

impl Scatter {
    pub fn add(&mut self, batch: &Moments, intervals: Intervals) {
        self.mean.add(batch.means[0]);
        self.u.add(batch.deviation());
        for end in 0..2 {
            self.symmetric[end].add(intervals.symmetric[end]);
            self.shortest[end].add(intervals.shortest[end]);
        }
    }

    /// Those of all the batches together (7.9.4 g and h); `None` before the second.
    pub fn errors(&self) -> Option<Errors> {
        let twice = |figure: Moments| 2.0 * figure.deviation();
        let (symmetric, shortest) = (self.symmetric.map(twice), self.shortest.map(twice));
        let of_one_batch = Errors { mean: twice(self.mean), u: twice(self.u), symmetric, shortest };
        (self.mean.count >= 2.0).then(|| of_one_batch.with_more_trials(self.mean.count))
    }

    /// Whether more trials are needless. `all` are the moments of all trials so far.
    pub fn is_stable(&self, all: &Moments, yardstick: &Yardstick, most_trials: f64) -> bool {
        let Some(errors) = self.errors() else { return false };
        let (u, interval) = (all.deviation(), self.symmetric.map(|end| end.means[0]));
        let tolerance = yardstick.tolerance(u, interval);
        let within = |errors: [f64; 2], limit: f64| errors.iter().all(|&error| error <= limit);
        let tails = &yardstick.tails;
        let moments_are_done = if !yardstick.is_representative(u, interval) {
            true
        } else if tails.heaviest().is_none() {
            within([errors.mean, errors.u], FIFTH * tolerance)
        } else {
            let is_hopeless = tails.shortfall(u, most_trials) > tolerance;
            is_hopeless || within([errors.mean, errors.u.max(tails.shortfall(u, all.count))], tolerance)
        };
        moments_are_done && within(errors.symmetric, FIFTH * tolerance) && within(errors.shortest, tolerance)
    }
}
