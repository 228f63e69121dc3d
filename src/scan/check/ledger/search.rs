//! Which of many steps gives a figure, or each figure of a set, and how likely that is to be chance.
//!
//! Each step has a price: the farther off its operands and the rarer its form, the higher. A step that gives the figure
//! competes with all cheaper ones that come near it, since any of those might as well have done so.

use super::entry::Entry;
use crate::scan::Basis;
use crate::scan::check::evidence::slips_of;
use crate::scan::check::guess::{Guess, RIVALS, Target};
use crate::scan::notation::Number;

/// The powers of ten that a number without a unit may stand in, with their prices.
const SCALES: [(f64, f64); 5] = [(1.0, 0.2), (100.0, 0.5), (1e3, 0.9), (1e-3, 0.9), (0.01, 1.1)];
/// A heading may give a column any other.
const COLUMN_SCALES: [(f64, f64); 3] = [(1e4, 1.0), (1e5, 1.0), (1e6, 1.0)];
/// Steps that cost up to this much more than the one that gives a figure compete with it too.
const MARGIN: f64 = 0.15;

/// Only a step that costs less than this can show a figure to be wrong.
const CHEAP: f64 = 1.3;
/// The likeliest step is plainly so if it costs no more than the first, and any other the second more.
const PLAIN: [f64; 2] = [0.45, 0.25];
/// Steps that give the figures and are weighed, the cheapest first.
const WEIGHED: usize = 60;
/// Steps may crowd round a figure, as differences and means do round a reading. So they are counted within each of
/// these factors of it, by their logarithms.
const CROWDS: [f64; 3] = [0.2, 0.03, 0.004];

/// A step that gives the figures, or all but a few.
#[derive(Clone)]
pub struct Found {
    pub price: f64,
    /// For each figure: the step, what it gives in the figure's unit, and whether that is the figure.
    pub steps: Vec<(Guess, f64, bool)>,
    /// That some step, no dearer than this, would have given as much by chance.
    pub chance: f64,
    /// The same if any step will do that is in proportion to it.
    pub chance_of_pattern: f64,
    /// For each figure that it gives, how wide that is as a share of it.
    widths: Vec<f64>,
}

impl Found {
    pub fn misses(&self) -> impl Iterator<Item = usize> {
        (0..self.steps.len()).filter(|&at| !self.steps[at].2)
    }
}

/// A step that comes near the figures.
struct Rival {
    price: f64,
    /// The logarithm of the factor by which it is off.
    distance: f64,
    /// It is off by the same factor for each figure of a set.
    is_proportional: bool,
}

pub struct Search {
    units: Vec<Shown>,
    targets: Vec<Target>,
    /// What a single figure would be without a slip of the pen.
    unslipped: Vec<Target>,
    /// A sentence seldom leaves a unit unsaid, as a table does.
    price_of_bare: f64,
    /// Dearer steps are not tried.
    pub reach: f64,
    rivals: Vec<Rival>,
    hits: Vec<Found>,
    slips: Vec<Found>,
    /// The cheapest steps that come within a factor of thirty of a single figure, other than copies.
    expected: Vec<(f64, Guess, f64)>,
}

/// What a search has come to.
pub struct Findings {
    /// The step that is least likely to give the figures by chance.
    pub best: Option<Found>,
    /// The same among those that give a single figure with its point moved or two digits exchanged.
    pub slip: Option<Found>,
    /// The one step that is plainly the likeliest for a single figure, and what it gives.
    pub expected: Option<(Guess, f64)>,
}

/// The unit of a figure, as a step is tried against it.
struct Shown {
    dimension: i64,
    size: f64,
    /// It has none, or per cent or its like.
    is_ratio: bool,
    is_unsaid: bool,
}

impl Shown {
    fn of(entry: &Entry) -> Self {
        let unit = entry.number.measure.as_ref().map(|measure| &measure.unit);
        Self {
            dimension: unit.map_or(0, |unit| unit.dimension.signature()),
            size: unit.map_or(1.0, |unit| unit.to_si(1.0)),
            is_ratio: entry.is_ratio(),
            is_unsaid: unit.is_none(),
        }
    }

    /// A step in this unit. `scale` is for numbers that leave their unit unsaid.
    fn value(&self, step: &Guess, scale: Option<f64>) -> Option<f64> {
        match scale {
            Some(scale) => Some(scale * if step.has_unit { step.face() } else { step.size() }),
            None if self.dimension == step.dimension && (step.has_unit || self.is_ratio) => {
                Some(step.size() / self.size)
            }
            None => None,
        }
    }
}

impl Search {
    pub fn new(members: &[&Entry]) -> Self {
        let numbers: Vec<&Number> = members.iter().map(|entry| &entry.number).collect();
        let digits: u32 = members.iter().map(|entry| entry.digits()).sum();
        let unslipped =
            if let [only] = numbers[..] { slips_of(only.value).map(Target::new).collect() } else { Vec::new() };
        let (rivals, hits, slips, expected) = Default::default();
        Self {
            targets: numbers.iter().map(|number| Target::new(number.value)).collect(),
            units: members.iter().map(|entry| Shown::of(entry)).collect(),
            unslipped,
            price_of_bare: if members[0].is_in_text() { 0.3 } else { 0.0 },
            reach: (0.9 + 0.7 * f64::from(digits)).min(3.2),
            rivals,
            hits,
            slips,
            expected,
        }
    }

    /// Tries a step in each unit that it may be in. `is_bare` says that one of its operands has no unit.
    pub fn offer(&mut self, price: f64, is_bare: bool, step: impl Fn(usize) -> Option<Guess>) {
        let Some(first) = step(0).filter(|_| price <= self.reach) else { return };
        if first.basis == Basis::Copy && self.units.len() > 1 {
            return;
        }
        let converted = self.units[0].value(&first, None);
        if converted.is_some() {
            self.try_in(None, price, &step);
        }
        if is_bare || self.units[0].is_unsaid {
            let of_columns = if self.units.len() > 2 { &COLUMN_SCALES[..] } else { &[] };
            for &(scale, extra) in SCALES.iter().chain(of_columns) {
                let extra = extra + self.price_of_bare;
                let own = self.units[0].value(&first, Some(scale));
                let is_new = own.zip(converted).is_none_or(|(own, other)| (own / other - 1.0).abs() > 1e-9);
                if is_new && price + extra <= self.reach {
                    self.try_in(Some(scale), price + extra, &step);
                }
            }
        }
    }

    fn try_in(&mut self, scale: Option<f64>, price: f64, step: &impl Fn(usize) -> Option<Guess>) {
        let count = self.units.len();
        let allowed = if count == 1 { 0 } else { (count / 4).max(1) };
        let worked = |at: usize| step(at).and_then(|guess| Some((guess, self.units[at].value(&guess, scale)?)));
        let (mut far, mut misses, mut ratios) = (0, 0, [f64::INFINITY, 0.0_f64]);
        for at in 0..count {
            let Some((guess, value)) = worked(at) else { return };
            let ratio = value / self.targets[at].value();
            if count == 1 && price < CHEAP && (0.1 / RIVALS..10.0 * RIVALS).contains(&ratio) {
                self.expected.push((price, guess, value));
                if self.unslipped.iter().any(|target| target.is_nearest_to(value)) {
                    let (steps, widths) = (vec![(guess, value, false)], vec![self.targets[0].width_of_digit()]);
                    self.slips.push(Found { price, steps, chance: 1.0, chance_of_pattern: 1.0, widths });
                }
            }
            let is_near = (1.0 / RIVALS..RIVALS).contains(&ratio);
            far += usize::from(!is_near);
            if far > allowed {
                return;
            }
            misses += usize::from(self.width(at, &guess, value).is_none());
            ratios = if is_near { [ratios[0].min(ratio), ratios[1].max(ratio)] } else { ratios };
        }
        if misses <= allowed {
            self.hits.extend((0..count).map(worked).collect::<Option<_>>().map(|steps| self.found(price, steps)));
        } else {
            let distance = libm::log(ratios[1].max(1.0 / ratios[0]));
            self.rivals.push(Rival {
                price,
                distance,
                is_proportional: count > 1 && far == 0 && ratios[1] < 1.04 * ratios[0],
            });
        }
    }

    /// How wide a figure is for a step that gives it. A copy has no hidden digits.
    fn width(&self, at: usize, step: &Guess, value: f64) -> Option<f64> {
        self.targets[at].width(value, if step.basis == Basis::Copy { 0.0 } else { step.slack() })
    }

    fn found(&self, price: f64, steps: Vec<(Guess, f64)>) -> Found {
        let width = |at: usize| self.width(at, &steps[at].0, steps[at].1);
        // A figure like one before it is no surprise.
        let surprise = |at: usize| {
            let gaps = self.targets[..at].iter().map(|other| libm::log(other.value() / self.targets[at].value()).abs());
            gaps.fold(1.0, |least: f64, gap| least.min(2.0 * gap))
        };
        let widths = (0..steps.len()).filter_map(|at| Some(width(at)? / surprise(at))).collect();
        let steps = steps.iter().enumerate().map(|(at, &(guess, value))| (guess, value, width(at).is_some()));
        Found { price, steps: steps.collect(), chance: 1.0, chance_of_pattern: 1.0, widths }
    }

    /// With the chance that a step no dearer than the one found gives as much.
    fn weighed(&self, found: Found) -> Found {
        let cheaper = &self.rivals[..self.rivals.partition_point(|rival| rival.price <= found.price + MARGIN)];
        let odds = |distance: f64| found.widths.iter().map(|width| (0.5 * width / distance).min(1.0)).product::<f64>();
        let within = |distance: f64| cheaper.iter().filter(|rival| rival.distance < distance).count() as f64;
        // Few steps come near a figure of an odd dimension, and a dear one is still unlikely.
        let rivals = (cheaper.len() as f64 + 1.0).max(libm::exp10(found.price - 1.5));
        let crowded = CROWDS.map(|distance| (within(distance) - 2.0) * odds(distance));
        let narrowest = found.widths.iter().copied().fold(1.0, f64::min) / (2.0 * libm::log(RIVALS));
        let proportional = cheaper.iter().filter(|rival| rival.is_proportional).count() as f64 * narrowest;
        let misses = if found.steps.len() > 1 { found.misses().count() } else { 0 };
        let choices = libm::pow(4.0 * found.steps.len() as f64, misses as f64);
        let chance_of_pattern = choices * crowded.into_iter().fold(rivals * odds(libm::log(RIVALS)), f64::max);
        Found { chance: proportional.max(chance_of_pattern), chance_of_pattern, ..found }
    }

    /// With the chance that a step no dearer than the one found gives the figure but for a slip.
    fn weighed_as_slip(&self, found: Found) -> Found {
        let cheaper = self.expected.iter().filter(|own| own.0 <= found.price + MARGIN).count();
        Found { chance: cheaper as f64 * found.widths[0] / (2.0 * libm::log(RIVALS)), ..found }
    }

    fn plainly_expected(&self) -> Option<(Guess, f64)> {
        let steps = || self.expected.iter().filter(|own| own.1.basis != Basis::Copy);
        let &(price, step, value) = steps().min_by(|one, other| one.0.total_cmp(&other.0))?;
        let is_rival = |own: &(f64, Guess, f64)| own.0 < price + PLAIN[1] && (own.2 / value - 1.0).abs() > 0.02;
        (price <= PLAIN[0] && !steps().any(is_rival)).then_some((step, value))
    }

    pub fn finish(mut self) -> Findings {
        self.rivals.sort_by(|one, other| one.price.total_cmp(&other.price));
        let (mut hits, slips) = (std::mem::take(&mut self.hits), std::mem::take(&mut self.slips));
        hits.sort_by(|one, other| one.price.total_cmp(&other.price));
        let by_chance = |one: &Found, other: &Found| one.chance.total_cmp(&other.chance);
        Findings {
            best: hits.into_iter().take(WEIGHED).map(|found| self.weighed(found)).min_by(by_chance),
            slip: slips.into_iter().map(|found| self.weighed_as_slip(found)).min_by(by_chance),
            expected: self.plainly_expected(),
        }
    }
}
