//! One step after another against a figure or a set, in each unit that the step may be in.

use super::chance::{Rival, Tally};
use crate::scan::Basis;
use crate::scan::check::evidence::slips_of;
use crate::scan::check::guess::{Guess, RIVALS, Target};
use crate::scan::check::ledger::entry::Entry;
use crate::scan::check::ledger::expectation::Expectation;

/// The powers of ten that a number without a unit may stand in, with their prices.
const SCALES: [(f64, f64); 5] = [(1.0, 0.2), (100.0, 0.5), (1e3, 0.9), (1e-3, 0.9), (0.01, 1.1)];
/// A heading may give a column any other.
const COLUMN_SCALES: [(f64, f64); 3] = [(1e4, 1.0), (1e5, 1.0), (1e6, 1.0)];
/// A sentence seldom leaves a unit unsaid, as a table does.
const UNSAID_IN_TEXT: f64 = 0.3;
/// No step is dearer than this, however many digits the figures have.
const DEAREST: f64 = 3.2;
/// Only a step that costs less than this can show a figure to be wrong.
const CHEAP: f64 = 1.3;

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
    fn expectation(&self, step: Guess, scale: Option<f64>) -> Option<Expectation> {
        let value = match scale {
            Some(scale) => scale * if step.has_unit { step.face() } else { step.size() },
            None if self.dimension == step.dimension && (step.has_unit || self.is_ratio) => step.size() / self.size,
            None => return None,
        };
        Some(Expectation { step, value })
    }
}

pub struct Trial {
    units: Vec<Shown>,
    /// What a single figure would be without a slip of the pen.
    unslipped: Vec<Target>,
    /// The scales that are tried, with their prices.
    scales: Vec<(f64, f64)>,
    /// Dearer steps are not tried.
    pub reach: f64,
    pub tally: Tally,
}

impl Trial {
    pub fn new(members: &[&Entry]) -> Self {
        let digits: u32 = members.iter().map(|entry| entry.digits()).sum();
        let of_columns = if members.len() > 2 { &COLUMN_SCALES[..] } else { &[] };
        let extra = if members[0].is_in_text() { UNSAID_IN_TEXT } else { 0.0 };
        Self {
            units: members.iter().map(|entry| Shown::of(entry)).collect(),
            unslipped: slips_of(members[0].number.value).map(Target::new).collect(),
            scales: SCALES.iter().chain(of_columns).map(|&(scale, price)| (scale, price + extra)).collect(),
            reach: (0.9 + 0.7 * f64::from(digits)).min(DEAREST),
            tally: Tally::new(members.iter().map(|entry| entry.target()).collect()),
        }
    }

    /// `is_bare` says that one of the step's operands has no unit. Sets of copies are left to a search of their own.
    pub fn offer(&mut self, price: f64, is_bare: bool, step: impl Fn(usize) -> Option<Guess>) {
        let first = if price <= self.reach { step(0) } else { None };
        let Some(first) = first.filter(|first| first.basis != Basis::Copy || self.units.len() == 1) else { return };
        let converted = self.units[0].expectation(first, None).map(|own| own.value);
        self.try_in(None, price, first, &step);
        let scales = if is_bare || self.units[0].is_unsaid { self.scales.len() } else { 0 };
        for at in 0..scales {
            let (scale, extra) = self.scales[at];
            let own = self.units[0].expectation(first, Some(scale)).map(|own| own.value);
            let is_new = own.zip(converted).is_none_or(|(own, other)| (own / other - 1.0).abs() > 1e-9);
            if is_new && price + extra <= self.reach {
                self.try_in(Some(scale), price + extra, first, &step);
            }
        }
    }

    /// `first` is the step for the first figure.
    fn try_in(&mut self, scale: Option<f64>, price: f64, first: Guess, step: &impl Fn(usize) -> Option<Guess>) {
        let count = self.units.len();
        let allowed = if count == 1 { 0 } else { (count / 4).max(1) };
        let expectation = |at: usize| self.units[at].expectation(if at == 0 { first } else { step(at)? }, scale);
        let (mut far, mut misses, mut least, mut most) = (0, 0, f64::INFINITY, 0.0_f64);
        for at in 0..count {
            let Some(own) = expectation(at) else { return };
            let ratio = own.value / self.tally.targets[at].value();
            if count == 1 && price < CHEAP && (0.1 / RIVALS..10.0 * RIVALS).contains(&ratio) {
                self.tally.add_cheap(price, own, self.unslipped.iter().any(|target| target.is_nearest_to(own.value)));
            }
            if (1.0 / RIVALS..RIVALS).contains(&ratio) {
                (least, most) = (least.min(ratio), most.max(ratio));
            } else if far == allowed {
                return;
            } else {
                far += 1;
            }
            misses += usize::from(own.width(&self.tally.targets[at]).is_none());
        }
        if misses <= allowed {
            self.tally.add_hit(price, (0..count).filter_map(expectation).collect());
        } else {
            let (distance, is_proportional) = (libm::log(most.max(1.0 / least)), far == 0 && most < 1.04 * least);
            self.tally.rivals.push(Rival { price, distance, is_proportional: count > 1 && is_proportional });
        }
    }
}
