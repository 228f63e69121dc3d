//! A column, a row or a sum of squares whose figures repeat earlier results, whatever its heading says.

use super::book::Ledger;
use super::entry::{Entry, Kind, Place};
use super::expectation::Expectation;
use super::sets::{Kinship, Set};
use crate::scan::Basis;
use crate::scan::check::guess::Guess;
use crate::scan::check::{Checker, FAR};
use crate::scan::outline::Role;

/// What a heading may have multiplied the figures by.
const SCALES: [f64; 8] = [1.0, 100.0, 1e3, 1e4, 0.01, 1e-3, 1e5, 1e6];
/// Earlier results that are tried.
const RESULTS: usize = 200;
/// Results spread over some two decades, which is this much of their logarithm.
const SPREAD: f64 = 4.6;
/// The chance of a coincidence that is put up with.
const RISK: f64 = 0.02;
/// A result that is rounded up for its copy is at least this much of that.
const ROUNDED_UP: f64 = 0.8;

/// The figures of a set against the results before it.
pub struct Copies<'l> {
    pub members: Vec<&'l Entry>,
    /// The result that each repeats.
    pub sources: Vec<Option<&'l Entry>>,
    /// All that they might have repeated, in the order of the document.
    pub results: Vec<&'l Entry>,
    pub scale: f64,
}

/// A value of a result in the unit of its copy. Where either has no unit, `scale` stands in for it; and beside a
/// percentage, a bare number is in per cent or not, whichever comes nearer.
pub fn in_unit_of(copy: &Entry, source: &Entry, value: f64, scale: f64) -> Option<f64> {
    let size = |entry: &Entry| entry.number.measure.as_ref().map_or(1.0, |measure| measure.unit.to_si(1.0));
    let converted = value * size(source) / size(copy);
    if source.number.measure.is_some() && copy.number.measure.is_some() {
        return source.is_like(copy).then_some(converted);
    }
    let ways = [Some(value), (source.is_ratio() && copy.is_ratio()).then_some(converted)];
    let gap = |own: &f64| libm::log(own / copy.value().abs()).abs();
    ways.into_iter().flatten().map(|own| own * scale).min_by(|one, other| gap(one).total_cmp(&gap(other)))
}

impl Copies<'_> {
    /// That so many figures would repeat some result by chance.
    fn chance(&self) -> f64 {
        let is_new = |at: &usize| self.members[..*at].iter().all(|other| other.value() != self.members[*at].value());
        let odds =
            |at: usize| (self.members[at].target().width_of_digit() * self.results.len() as f64 / SPREAD).min(1.0);
        let matched = (0..self.members.len()).filter(|&at| self.sources[at].is_some()).filter(is_new);
        let choices = if self.scale == 1.0 { 1.0 } else { SCALES.len() as f64 };
        choices * matched.map(odds).product::<f64>()
    }

    fn are_believed(&self) -> bool {
        let count = self.sources.iter().flatten().count();
        count > 1 && 2 * count >= self.members.len() && self.chance() <= RISK
    }
}

impl Checker<'_> {
    /// A result as it is printed, and with the digits that were calculated.
    fn sizes(&self, source: &Entry) -> [f64; 2] {
        [source.value(), self.verdict_of(source).map_or(source.value(), |step| step.recomputed)].map(f64::abs)
    }

    /// How a figure repeats a result, if it does.
    pub(super) fn repeats(&self, copy: &Entry, source: &Entry, scale: f64) -> Option<Expectation> {
        let target = copy.target();
        let is_rounded_up = |value: f64| {
            copy.digits() < source.digits() && value > ROUNDED_UP * target.value() && target.width(value, 0.0).is_some()
        };
        let is_given = |value: &f64| target.is_nearest_to(*value) || is_rounded_up(*value);
        let [printed, calculated] =
            self.sizes(source).map(|size| in_unit_of(copy, source, size, scale).filter(is_given));
        let value = printed.or(calculated)?;
        let mut step = Guess::datum(&self.given(&source.number));
        step.is_wrong &= printed.is_some() || !self.is_faulted(source);
        Some(Expectation { step, value })
    }

    fn results_before<'l>(&self, ledger: &'l Ledger, at: u32) -> Vec<&'l Entry> {
        let before = ledger.within(self.start_of_evaluation(at).max(at.saturating_sub(4 * FAR))..at).rev();
        let is_source = |entry: &&Entry| match entry.place {
            Place::Operand | Place::Label(_) => false,
            _ => self.is_result(entry) || entry.said == Kind::Standard && entry.kind == Kind::Unknown,
        };
        let mut results: Vec<&Entry> = before.filter(is_source).take(RESULTS).collect();
        results.reverse();
        results
    }

    /// For each figure, the results that have about its digits, wherever their point is.
    fn with_like_digits<'l>(&self, members: &[&Entry], results: &[&'l Entry]) -> Vec<Vec<&'l Entry>> {
        let decades: Vec<[f64; 2]> = results.iter().map(|own| self.sizes(own).map(libm::log10)).collect();
        let of_member = |member: &&Entry| {
            let (own, reach) = (libm::log10(member.value().abs()), member.target().width_of_digit().min(0.3) / 2.0);
            let is_close = |other: &f64| (other - own - (other - own).round()).abs() < reach;
            results.iter().zip(&decades).filter(|result| result.1.iter().any(is_close)).map(|own| *own.0).collect()
        };
        members.iter().map(of_member).collect()
    }

    /// For each figure the last result that it repeats; where it can, one before that of the next figure.
    fn aligned<'l>(&self, members: &[&Entry], alike: &[Vec<&'l Entry>], scale: f64) -> Vec<Option<&'l Entry>> {
        let (mut sources, mut next) = (Vec::new(), u32::MAX);
        for (member, alike) in members.iter().zip(alike).rev() {
            let repeated = || alike.iter().rev().filter(|source| self.repeats(member, source, scale).is_some());
            let source = repeated().find(|source| source.start() < next).or(repeated().next()).copied();
            next = source.map_or(next, Entry::start);
            sources.push(source);
        }
        sources.reverse();
        sources
    }

    fn copies<'l>(&self, ledger: &'l Ledger, set: &Set) -> Option<Copies<'l>> {
        let members = ledger.members(set);
        let is_datum = |entry: &&Entry| matches!(entry.kind, Kind::Limit | Kind::Constant) || ledger.is_reading(entry);
        let is_worked = |entry: &&Entry| self.verdict_of(entry).is_some_and(|figure| figure.basis != Basis::Copy);
        let is_vague = |entry: &&Entry| entry.is_in_text() && !entry.is_called_uncertainty();
        if members.iter().any(is_datum) || members.iter().all(is_worked) || members.iter().all(is_vague) {
            return None;
        }
        let results = self.results_before(ledger, set.whole.start);
        let alike = self.with_like_digits(&members, &results);
        let with_scale = |scale: f64| {
            let sources = self.aligned(&members, &alike, scale);
            Copies { members: members.clone(), sources, results: results.clone(), scale }
        };
        let best = SCALES.into_iter().map(with_scale).min_by(|one, other| one.chance().total_cmp(&other.chance()));
        best.filter(Copies::are_believed)
    }

    /// A round datum is no step, and that a total is repeated does not show it to be right.
    fn awaits_source(&self, ledger: &Ledger, member: &Entry) -> bool {
        let printed = member.number.value;
        let is_rounded = printed.exponent < 0 && (member.kind == Kind::Standard || printed.significant_digits() > 1);
        let is_telling = member.digits() > 1 || is_rounded;
        let is_total = matches!(member.role, Some(Role::Combined | Role::Contribution));
        is_telling && self.is_unchecked(ledger, member) && !(is_total && self.has_failed(member))
    }

    pub(super) fn judge_copies(&mut self, ledger: &Ledger, set: &Set) {
        let Some(copies) = self.copies(ledger, set) else { return };
        for (member, source) in copies.members.iter().zip(&copies.sources).filter(|_| set.kinship != Kinship::Operands)
        {
            let expectation = source.and_then(|source| self.repeats(member, source, copies.scale));
            if let Some(expectation) = expectation.filter(|_| self.awaits_source(ledger, member)) {
                self.confirm_as(member, expectation);
            }
        }
        self.judge_miscopied(ledger, set, &copies);
    }
}
