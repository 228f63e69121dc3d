//! How likely it is that a step gives a figure by chance.
//!
//! It competes with all cheaper steps that come near the figure, since any of those might as well have given it.
//! Of ten steps within a factor of 3, one gives 0.21 about one time in five, and 0.213 one time in fifty.

use crate::scan::Basis;
use crate::scan::check::guess::{RIVALS, Target};
use crate::scan::check::ledger::expectation::Expectation;

/// Steps that cost up to this much more than the one that gives a figure compete with it too.
const MARGIN: f64 = 0.15;
/// From this price on a step is unlikely, even if few others come near a figure of an odd dimension.
const DEAR: f64 = 1.5;
/// Steps may crowd round a figure, as differences and means do round a reading. So they are counted within each of
/// these factors of it, by their logarithms.
const CROWDS: [f64; 3] = [0.2, 0.03, 0.004];
/// Steps that give the figures and are weighed, the cheapest first.
const WEIGHED: usize = 60;
/// The likeliest step is plainly so if it costs no more than this, and any other that much more.
const PLAIN: f64 = 0.45;
const LEAD: f64 = 0.25;

/// A step that gives the figures, or all but a few.
pub struct Found {
    pub price: f64,
    /// One for each figure.
    pub expectations: Vec<Expectation>,
    /// The figures that it does not give.
    pub misses: Vec<usize>,
    /// That some step, no dearer than this, would have given as much.
    pub chance: f64,
    /// The same, if any step that is in proportion to it will do.
    pub chance_of_pattern: f64,
}

/// What a search has come to.
pub struct Findings {
    /// The step that is least likely to give the figures by chance.
    pub best: Option<Found>,
    /// The same among those that give a single figure with its point moved or two digits exchanged.
    pub slip: Option<Found>,
    /// The one step that is plainly the likeliest for a single figure.
    pub likeliest: Option<Expectation>,
}

/// A step that comes near the figures.
pub struct Rival {
    pub price: f64,
    /// The logarithm of the factor by which it is off.
    pub distance: f64,
    /// It is off by the same factor for each figure of a set.
    pub is_proportional: bool,
}

/// A cheap step that comes within a factor of thirty of a single figure.
struct Cheap {
    price: f64,
    expectation: Expectation,
    is_slip: bool,
}

/// The steps that have been tried.
pub struct Tally {
    pub targets: Vec<Target>,
    pub rivals: Vec<Rival>,
    hits: Vec<(f64, Vec<Expectation>)>,
    cheap: Vec<Cheap>,
}

/// The chance that a value within that distance of a figure gives it.
fn odds(width: f64, distance: f64) -> f64 {
    (0.5 * width / distance).min(1.0)
}

impl Tally {
    pub fn new(targets: Vec<Target>) -> Self {
        Self { targets, rivals: Vec::new(), hits: Vec::new(), cheap: Vec::new() }
    }

    pub fn add_hit(&mut self, price: f64, expectations: Vec<Expectation>) {
        self.hits.push((price, expectations));
    }

    pub fn add_cheap(&mut self, price: f64, expectation: Expectation, is_slip: bool) {
        self.cheap.push(Cheap { price, expectation, is_slip });
    }

    /// From 0 to 1. A figure like one before it is no surprise.
    fn surprise(&self, at: usize) -> f64 {
        let gaps = self.targets[..at].iter().map(|other| libm::log(other.value() / self.targets[at].value()).abs());
        gaps.fold(1.0, |least: f64, gap| least.min(2.0 * gap))
    }

    fn weighed(&self, price: f64, expectations: Vec<Expectation>) -> Found {
        let (count, near) = (expectations.len(), libm::log(RIVALS));
        let width = |at: usize| Some(expectations[at].width(&self.targets[at])? / self.surprise(at));
        let widths: Vec<f64> = (0..count).filter_map(width).collect();
        let misses: Vec<usize> = (0..count).filter(|&at| width(at).is_none()).collect();
        let cheaper = &self.rivals[..self.rivals.partition_point(|rival| rival.price <= price + MARGIN)];
        let of_all = |distance: f64| widths.iter().map(|&width| odds(width, distance)).product::<f64>();
        let within = |distance: f64| cheaper.iter().filter(|rival| rival.distance < distance).count() as f64;
        let spread = (cheaper.len() as f64 + 1.0).max(libm::exp10(price - DEAR)) * of_all(near);
        let crowded = CROWDS.map(|distance| (within(distance) - 2.0) * of_all(distance));
        // Any of the figures might have been the one that is missed.
        let choices = libm::pow(4.0 * count as f64, misses.len() as f64);
        let chance_of_pattern = choices * crowded.into_iter().fold(spread, f64::max);
        let proportional = cheaper.iter().filter(|rival| rival.is_proportional).count() as f64;
        let chance = chance_of_pattern.max(proportional * odds(widths.iter().copied().fold(1.0, f64::min), near));
        Found { price, expectations, misses, chance, chance_of_pattern }
    }

    fn slip(&self) -> Option<Found> {
        let slips = self.cheap.iter().filter(|own| own.is_slip);
        let &Cheap { price, expectation, .. } = slips.min_by(|one, other| one.price.total_cmp(&other.price))?;
        let cheaper = self.cheap.iter().filter(|own| own.price <= price + MARGIN).count();
        let chance = cheaper as f64 * odds(self.targets[0].width_of_digit(), libm::log(RIVALS));
        Some(Found { price, expectations: vec![expectation], misses: vec![0], chance, chance_of_pattern: chance })
    }

    fn likeliest(&self) -> Option<Expectation> {
        let steps = || self.cheap.iter().filter(|own| own.expectation.step.basis != Basis::Copy);
        let first = steps().min_by(|one, other| one.price.total_cmp(&other.price))?;
        let differs = |own: &Cheap| (own.expectation.value / first.expectation.value - 1.0).abs() > 0.02;
        let has_rival = steps().any(|own| own.price < first.price + LEAD && differs(own));
        (first.price <= PLAIN && !has_rival).then_some(first.expectation)
    }

    pub fn finish(mut self) -> Findings {
        self.rivals.sort_by(|one, other| one.price.total_cmp(&other.price));
        let mut hits = std::mem::take(&mut self.hits);
        hits.sort_by(|one, other| one.0.total_cmp(&other.0));
        let weighed = hits.into_iter().take(WEIGHED).map(|(price, expectations)| self.weighed(price, expectations));
        let best = weighed.min_by(|one, other| one.chance.total_cmp(&other.chance));
        Findings { best, slip: self.slip(), likeliest: self.likeliest() }
    }
}
