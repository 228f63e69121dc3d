//! What a simulation has found, and what it must warn of.

use super::interval::nth;
use super::moments::Moments;
use super::run::{Run, Totals};
use crate::base::{Diagnostic, Fallible, Message};
use crate::quantity::{Decimal, Mode, Unit, brief};

const BINS: usize = 60;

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
    /// Two results by their place, and their correlation coefficient.
    pub correlations: Vec<([usize; 2], f64)>,
    pub warnings: Vec<Diagnostic>,
}

/// One result. Its numbers are in the result's unit.
#[derive(Clone, Debug)]
pub struct Simulated {
    pub mean: f64,
    pub u: f64,
    /// If not, `u` is only that of the trials made, and does not settle with more of them.
    pub has_variance: bool,
    pub symmetric: [f64; 2],
    pub shortest: [f64; 2],
    /// Trials in which the model had no value. The figures are those of the others.
    pub outside_domain: u64,
    /// y ± k·u_c for the same probability.
    pub gum_interval: [f64; 2],
    /// From the ends of that interval to those of the symmetric one.
    pub distances: [f64; 2],
    /// δ of JCGM 101 8.2.
    pub tolerance: f64,
    pub gum_validated: bool,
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
        let verdict =
            Message::new(if self.gum_validated { "simulation-validated" } else { "simulation-not-validated" });
        verdict.with("low", low).with("high", high).with("tolerance", unit.after(brief(self.tolerance, 1)))
    }
}

/// The shape of a result's distribution, from the first trials, in the result's unit.
#[derive(Clone, Debug, Default)]
pub struct Histogram {
    /// The left edge of the first bin and the right edge of the last.
    pub range: [f64; 2],
    /// The fraction of the trials in each bin. Empty if the result does not vary.
    pub fractions: Vec<f64>,
}

impl Histogram {
    /// The outermost 0.1 % on each side are left off, and more where they would squeeze the rest into a few bins.
    pub(super) fn new(values: &mut [f64], unit: &Unit) -> Self {
        let Some(last) = values.len().checked_sub(1) else { return Self::default() };
        let [low, lower, upper, high] =
            [last / 1000, last / 20, last - last / 20, last - last / 1000].map(|rank| nth(values, rank));
        let reach = if upper > lower { upper - lower } else { f64::INFINITY };
        let (low, high) = (low.max(lower - reach), high.min(upper + reach));
        let mut fractions = vec![0.0; if (high - low).is_normal() { BINS } else { 0 }];
        let (share, per_unit) = (1.0 / values.len() as f64, BINS as f64 / (high - low));
        for value in values.iter().filter(|value| (low..=high).contains(value) && (high - low).is_normal()) {
            fractions[(((value - low) * per_unit) as usize).min(BINS - 1)] += share;
        }
        Self { range: [low, high].map(|edge| unit.express(edge)), fractions }
    }
}

impl Run<'_> {
    /// `None` if the tails that were kept are too short.
    pub(super) fn summarise(&self, mut totals: Totals) -> Fallible<Option<Simulation>> {
        let mut results = Vec::new();
        let mut warnings = self.program.copula.warnings.clone();
        for (i, result) in self.case.results.iter().enumerate() {
            let (gathered, yardstick) = (&mut totals.results[i], &self.yardsticks[i]);
            let (mean, u) = (gathered.moments.means[0], gathered.moments.deviation());
            if gathered.moments.count < 2.0 || !(mean + u).is_finite() {
                let message =
                    format!("`{}` has no value, or one too large to calculate with, in the trials", result.name);
                let help = "the inputs' distributions reach far outside the model's domain; check their sizes";
                return Err(Diagnostic::error("domain", message).at(result.span).help(help));
            }
            let Some(intervals) = gathered.tails.intervals(gathered.moments.count as usize, self.p) else {
                return Ok(None);
            };
            let express = |value| result.value.unit.express(value);
            let (distances, tolerance) = (yardstick.distances(intervals.symmetric), yardstick.tolerance(u));
            results.push(Simulated {
                mean: express(mean),
                u: express(u),
                has_variance: yardstick.has_moment(2),
                symmetric: intervals.symmetric.map(express),
                shortest: intervals.shortest.map(express),
                outside_domain: totals.trials - gathered.moments.count as u64,
                gum_interval: yardstick.interval.map(express),
                distances: distances.map(express),
                tolerance: express(tolerance),
                gum_validated: distances.iter().all(|distance| *distance <= tolerance),
                histogram: std::mem::take(&mut totals.histograms[i]),
            });
            warnings.extend(self.warnings(&totals, i));
        }
        let correlation = |(&[a, b], pair): (&[usize; 2], &Moments)| {
            let r = pair.covariance() / (totals.results[a].moments.deviation() * totals.results[b].moments.deviation());
            r.is_finite().then(|| ([a, b], r.clamp(-1.0, 1.0)))
        };
        let correlations = self.pairs.iter().zip(&totals.pairs).filter_map(correlation).collect();
        let (seed, adaptive) = (self.settings.seed, self.settings.trials.is_none());
        Ok(Some(Simulation { trials: totals.trials, seed, adaptive, p: self.p, results, correlations, warnings }))
    }

    fn warnings(&self, totals: &Totals, i: usize) -> Vec<Diagnostic> {
        let (result, gathered, yardstick) = (&self.case.results[i], &totals.results[i], &self.yardsticks[i]);
        let about = |id| Message::new(id).with("result", &*result.name);
        let warning = |code, message, help| Diagnostic::warning(code, message).at(result.span).help(Message::new(help));
        let (trials, valid) = (totals.trials as f64, gathered.moments.count);
        let mut warnings = Vec::new();
        if valid < trials {
            let message =
                about("outside-domain").with("count", (trials - valid) as usize).with("trials", trials as usize);
            warnings.push(warning(
                "outside_domain",
                message.with("percent", brief(100.0 * (1.0 - valid / trials), 2)),
                "outside-domain-help",
            ));
        }
        if let Some((dof, input, j)) = yardstick.heaviest.filter(|_| !yardstick.has_moment(2)) {
            let input = &self.case.inputs[input];
            let message =
                about("no-variance").with("component", format!("{}.{}", input.name, input.components[j].name));
            let message =
                message.with("dof", brief(dof, 3)).with("mean", if yardstick.has_moment(1) { "yes" } else { "no" });
            warnings.push(warning("no_variance", message, "interval-holds-help").at(input.components[j].call.span));
        } else if gathered.largest_batch > (0.1 + 3.0 * self.batch_size as f64 / trials) * gathered.moments.products {
            warnings.push(warning("unstable_variance", about("unstable-variance"), "interval-holds-help"));
        }
        if i == 0 && !totals.converged {
            warnings.push(warning(
                "not_converged",
                about("not-converged").with("trials", trials as usize),
                "not-converged-help",
            ));
        } else if valid * (1.0 - self.p) < 99.5 {
            warnings.push(warning("few_trials", about("few-trials").with("trials", valid as usize), "few-trials-help"));
        }
        warnings
    }
}
