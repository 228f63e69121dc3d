//! A column, a row or a sum of squares whose figures repeat earlier results, whatever its heading says.

use super::book::Ledger;
use super::entry::{Entry, Kind, Place};
use super::sets::{Kinship, Set};
use crate::scan::check::guess::{Guess, Target};
use crate::scan::check::{Checker, FAR};
use crate::scan::outline::Role;
use crate::scan::{Basis, Verdict};

/// What a heading may have multiplied the figures by.
const SCALES: [f64; 8] = [1.0, 100.0, 1e3, 1e4, 0.01, 1e-3, 1e5, 1e6];
/// Earlier results that are tried.
const SOURCES: usize = 200;
/// Results spread over some two decades, which is this much of their logarithm.
const SPREAD: f64 = 4.6;
/// The chance of a coincidence that is put up with.
const RISK: f64 = 0.02;

/// The figures of a set against the results before it.
pub struct Copies<'l> {
    pub members: Vec<&'l Entry>,
    /// The result that each repeats.
    pub sources: Vec<Option<&'l Entry>>,
    /// All that they might have repeated, in the order of the document.
    pub results: Vec<&'l Entry>,
    pub scale: f64,
    pub chance: f64,
}

/// A result in the unit of a figure that may repeat it. Where either has no unit, `scale` stands in for it.
pub fn as_copied(source: &Entry, value: f64, copy: &Entry, scale: f64) -> Option<f64> {
    let size = |entry: &Entry| entry.number.measure.as_ref().map_or(1.0, |measure| measure.unit.to_si(1.0));
    match (&source.number.measure, &copy.number.measure) {
        (Some(_), Some(_)) => source.is_like(copy).then(|| value * size(source) / size(copy)),
        _ if source.is_ratio() && copy.is_ratio() && scale > 1.0 => Some(value * size(source) * scale),
        _ if source.is_percentage()
            && scale == 1.0
            && value * 0.01 >= 0.1 * copy.value().abs()
            && value * 0.01 < 5.0 * copy.value().abs()
            && value > 50.0 * copy.value().abs() =>
        {
            Some(value * 0.01)
        }
        (None, Some(_)) if copy.is_percentage() && value < 0.05 * copy.value().abs() => Some(value * 100.0),
        _ => Some(value * scale),
    }
}

impl Checker<'_> {
    /// The value with which a figure repeats a result: as printed, or with the digits that were calculated.
    pub(super) fn repeats(&self, copy: &Entry, source: &Entry, scale: f64) -> Option<f64> {
        let calculated = self.verdict_of(source).map(|figure| figure.recomputed);
        let target = Target::new(copy.number.value);
        let is_given = |value: &f64| {
            target.is_nearest_to(*value)
                || copy.digits() < source.digits()
                    && target.width(*value, 0.0).is_some()
                    && *value > 0.8 * target.value()
        };
        let values = [source.value()].into_iter().chain(calculated);
        values.filter_map(|value| as_copied(source, value.abs(), copy, scale)).find(is_given)
    }

    fn results_before<'l>(&self, ledger: &'l Ledger, set: &Set) -> Vec<&'l Entry> {
        let at = set.whole.start;
        let before = ledger.within(self.start_of_evaluation(at).max(at.saturating_sub(4 * FAR))..at).rev();
        let is_source = |entry: &&Entry| match entry.place {
            Place::Operand | Place::Label(_) => false,
            _ => self.is_result(entry) || entry.said == Kind::Standard && entry.kind == Kind::Unknown,
        };
        let mut results: Vec<&Entry> = before.filter(is_source).take(SOURCES).collect();
        results.reverse();
        results
    }

    /// For each figure, the results that have about its digits, wherever their point is.
    fn with_like_digits<'l>(&self, members: &[&Entry], results: &[&'l Entry]) -> Vec<Vec<&'l Entry>> {
        let place = |value: f64| libm::log10(value.abs());
        let places =
            |own: &Entry| [own.value(), self.verdict_of(own).map_or(own.value(), |step| step.recomputed)].map(place);
        let places: Vec<[f64; 2]> = results.iter().map(|own| places(own)).collect();
        let of_member = |member: &&Entry| {
            let (own, reach) =
                (place(member.value()), Target::new(member.number.value).width_of_digit().min(0.3) / 2.0);
            let is_close = |other: &f64| (other - own - (other - own).round()).abs() < reach;
            results.iter().zip(&places).filter(|result| result.1.iter().any(is_close)).map(|result| *result.0).collect()
        };
        members.iter().map(of_member).collect()
    }

    /// Each figure with the last result that it repeats; where it can, with one before that of the next figure.
    fn aligned<'l>(
        &self,
        members: &[&'l Entry],
        results: &[&'l Entry],
        alike: &[Vec<&'l Entry>],
        scale: f64,
    ) -> Copies<'l> {
        let (mut sources, mut next) = (Vec::new(), u32::MAX);
        for (member, alike) in members.iter().zip(alike).rev() {
            let repeated = || alike.iter().rev().filter(|source| self.repeats(member, source, scale).is_some());
            let source = repeated().find(|source| source.start() < next).or(repeated().next()).copied();
            next = source.map_or(next, Entry::start);
            sources.insert(0, source.filter(|_| member.value() != 0.0));
        }
        let is_new = |at: &usize| members[..*at].iter().all(|other| other.value() != members[*at].value());
        let odds = |at: usize| Target::new(members[at].number.value).width_of_digit() * results.len() as f64 / SPREAD;
        let matched = (0..members.len()).filter(|&at| sources[at].is_some()).filter(is_new);
        let choices = if scale == 1.0 { 1.0 } else { SCALES.len() as f64 };
        let chance = choices * matched.map(|at| odds(at).min(1.0)).product::<f64>();
        Copies { members: members.to_vec(), sources, results: results.to_vec(), scale, chance }
    }

    pub(super) fn judge_copies(&mut self, ledger: &Ledger, set: &Set) {
        let members = ledger.members(set);
        let is_sum = set.kinship == Kinship::Operands;
        let is_datum = |entry: &&Entry| matches!(entry.kind, Kind::Limit | Kind::Constant) || ledger.is_reading(entry);
        let is_settled = |entry: &&Entry| self.verdict_of(entry).is_some_and(|figure| figure.basis != Basis::Copy);
        let is_vague =
            |entry: &&Entry| entry.is_in_text() && !entry.kind.is_uncertainty() && !entry.said.is_uncertainty();
        if members.iter().all(is_vague) || members.iter().any(is_datum) || members.iter().all(is_settled) {
            return;
        }
        let results = self.results_before(ledger, set);
        let alike = self.with_like_digits(&members, &results);
        if alike.iter().filter(|own| !own.is_empty()).count() < 2 {
            return;
        }
        let ways = SCALES.into_iter().map(|scale| self.aligned(&members, &results, &alike, scale));
        let Some(copies) = ways.min_by(|one, other| one.chance.total_cmp(&other.chance)) else { return };
        let count = copies.sources.iter().flatten().count();
        if copies.chance > RISK || count < 2 || 2 * count < members.len() {
            return;
        }
        for (member, source) in members.iter().zip(&copies.sources).filter(|_| !is_sum) {
            // That a total is repeated does not show it to be right.
            let is_telling = member.digits() > 1 || member.kind == Kind::Standard && member.number.value.exponent < 0;
            let is_open = is_telling
                && self.is_unchecked(ledger, member)
                && !(self.has_failed(member) && matches!(member.role, Some(Role::Combined | Role::Contribution)));
            if let Some((source, value)) = source.and_then(|own| Some((own, self.repeats(member, own, copies.scale)?)))
                && is_open
            {
                let is_right = self.verdict_of(source).is_some_and(|own| own.verdict == Verdict::Error)
                    && as_copied(source, source.value().abs(), member, copies.scale) != Some(value);
                let mut step = Guess::datum(&self.given(&source.number));
                step.is_wrong &= !is_right;
                self.enter_step(member, step, value);
            }
        }
        self.judge_miscopied(ledger, set, &copies);
    }
}
