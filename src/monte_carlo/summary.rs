//! What a simulation has found.

use super::interval::Intervals;
use super::run::{Gathered, Pair, Run, Totals};
use super::{Errors, Histogram};
use crate::base::{Diagnostic, Fallible, Message};
use crate::quantity::{Decimal, Mode, Unit, brief};

/// The simulation of one case.
#[derive(Clone, Debug)]
pub struct Simulation {
    pub trials: u64,
    pub seed: u64,
    pub adaptive: bool,
    /// The coverage probability: the budget's, or else 95 %.
    pub p: f64,
    /// In the order of the case's results.
    pub results: Vec<Simulated>,
    pub correlations: Vec<Correlation>,
    pub warnings: Vec<Diagnostic>,
}

/// The correlation coefficient of two results.
#[derive(Clone, Debug)]
pub struct Correlation {
    /// By their place, the earlier first.
    pub results: [usize; 2],
    pub r: f64,
    /// Twice its standard error, if there were batches enough.
    pub error: Option<f64>,
}

/// One result. Its numbers are in the result's unit.
#[derive(Clone, Debug)]
pub struct Simulated {
    pub mean: f64,
    pub u: f64,
    /// If not, `u` is only that of the trials made, and does not settle with more of them.
    pub has_variance: bool,
    /// False also where a few extreme trials, or the want of them, make the mean and u unreliable.
    pub moments_settle: bool,
    pub symmetric: [f64; 2],
    pub shortest: [f64; 2],
    /// Trials in which the model had no value. The figures are those of the others.
    pub outside_domain: u64,
    /// y ± k·u_c for the same probability.
    pub gum_interval: [f64; 2],
    /// From the ends of that interval to those of the symmetric one.
    pub distances: [f64; 2],
    /// δ of JCGM 101 7.9.2, for the simulated u.
    pub tolerance: f64,
    /// Whether both distances are within δ (8.1.3).
    pub gum_validated: bool,
    /// False if there were too few trials for that comparison to tell.
    pub is_conclusive: bool,
    /// Twice the standard error of the less certain end of the symmetric interval. Infinite after very few trials.
    pub interval_error: f64,
    /// From the scatter of the batches, where the run has followed it.
    pub errors: Option<Errors>,
    pub histogram: Histogram,
}

impl Simulation {
    /// The number of trials and the seed.
    pub fn description(&self) -> Message {
        let run =
            Message::new("simulation-run").with("trials", self.trials.to_string()).with("seed", self.seed.to_string());
        run.with("adaptive", if self.adaptive { "yes" } else { "no" })
    }
}

impl Simulated {
    /// A value of the result, to the place of the tolerance, but with two to five digits of the interval's width.
    pub fn show(&self, value: f64) -> String {
        let [place, width] = [self.tolerance, self.symmetric[1] - self.symmetric[0]]
            .map(|x| Decimal::to_digits(x, 1, Mode::HalfEven).exponent);
        let place = if self.symmetric[1] > self.symmetric[0] { place.clamp(width - 4, width - 1) } else { place };
        if self.u > 0.0 { Decimal::to_place(value, place, Mode::HalfEven).compact() } else { brief(value, 12) }
    }

    /// Whether the GUM interval is validated, and by what margin.
    pub fn verdict(&self, unit: &Unit) -> Message {
        let [low, high] = self.distances.map(|distance| unit.after(brief(distance, 2)));
        let verdict = Message::new(match (self.is_conclusive, self.gum_validated) {
            (false, _) => "simulation-undecided",
            (true, true) => "simulation-validated",
            (true, false) => "simulation-not-validated",
        });
        verdict.with("low", low).with("high", high).with("tolerance", unit.after(brief(self.tolerance, 1)))
    }
}

impl Run<'_> {
    /// `None` if the tails that were kept are too short.
    pub(super) fn summarise(&self, mut totals: Totals) -> Fallible<Option<Simulation>> {
        let mut results = Vec::new();
        let mut warnings = self.program.copula.warnings.clone();
        for (i, (result, gathered)) in self.case.results.iter().zip(&mut totals.results).enumerate() {
            let moments = gathered.moments;
            if moments.count < 2.0 || !(moments.means[0] + moments.deviation()).is_finite() {
                let error = Diagnostic::error("domain", Message::new("no-trials").with("result", &result.name));
                return Err(error.at(result.span).help(Message::new("no-trials-help")));
            }
            let Some(intervals) = gathered.tails.intervals(moments.count as usize, self.p) else { return Ok(None) };
            let mut simulated = self.result(i, gathered, intervals, totals.trials);
            warnings.extend(self.review(i, gathered, &mut simulated, totals.trials));
            results.push(simulated);
        }
        let correlation = |(&results, pair): (&[usize; 2], &Pair)| {
            let [first, second] = results.map(|place| totals.results[place].moments.deviation());
            let r = pair.moments.covariance() / (first * second);
            let error = Some(2.0 * pair.scatter.deviation() / pair.scatter.count.sqrt()).filter(|e| e.is_finite());
            r.is_finite().then(|| Correlation { results, r: r.clamp(-1.0, 1.0), error })
        };
        let correlations = self.pairs.iter().zip(&totals.pairs).filter_map(correlation).collect();
        let (seed, adaptive) = (self.settings.seed, self.settings.trials.is_none());
        Ok(Some(Simulation { trials: totals.trials, seed, adaptive, p: self.p, results, correlations, warnings }))
    }

    fn result(&self, i: usize, gathered: &mut Gathered, intervals: Intervals, trials: u64) -> Simulated {
        let (yardstick, moments, errors) = (&self.yardsticks[i], gathered.moments, gathered.scatter.errors());
        let end_errors = match errors {
            Some(errors) => errors.symmetric,
            None => gathered.tails.symmetric_errors(moments.count as usize, self.p),
        };
        let tolerance = yardstick.tolerance(moments.deviation(), intervals.symmetric);
        let validation = yardstick.validate(intervals.symmetric, end_errors, tolerance);
        let express = |value| self.case.results[i].value.unit.express(value);
        Simulated {
            mean: express(moments.means[0]),
            u: express(moments.deviation()),
            has_variance: yardstick.tails.has_moment(2),
            moments_settle: true,
            symmetric: intervals.symmetric.map(express),
            shortest: intervals.shortest.map(express),
            outside_domain: trials - moments.count as u64,
            gum_interval: yardstick.interval.map(express),
            distances: validation.distances.map(express),
            tolerance: express(tolerance),
            gum_validated: validation.is_favourable,
            is_conclusive: validation.is_conclusive,
            interval_error: express(end_errors[0].max(end_errors[1])),
            errors: errors.map(|errors| errors.map(express)),
            histogram: std::mem::take(&mut gathered.histogram),
        }
    }
}
