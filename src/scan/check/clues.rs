//! The steps that lead from what a clause has given to an uncertainty, as evaluations usually take them.
//!
//! After `a 50 mL flask … u(V) = 0.043 mL`, one of them is 0.043 mL over 50 mL, which is a relative uncertainty.

use super::evaluation::Component;
use super::given::Given;
use super::guess::{Guess, Mistake};
use super::readings::stated_counts;
use super::words::{has_any, squeezed};
use super::{Checker, FAR, NEAR};
use crate::scan::Basis;
use crate::scan::notation::{MeasureKind, Number};
use crate::scan::outline::{Distribution, LimitKind};

/// Terms that a figure is tried as the combination of.
const TERMS: usize = 12;
/// Points whose results may be given together.
const POINTS: usize = 4;
/// Bytes between two numbers of a list.
const LISTED: u32 = 12;
const COUNTS: [&str; 9] = ["two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

/// What stands round a figure.
pub struct Clues {
    /// The numbers since the last uncertainty, the latest first.
    data: Vec<Guess>,
    /// The limits among them, each over its divisor.
    limits: Vec<Guess>,
    /// What a limit may be divided by here.
    divisors: Vec<f64>,
    /// The clause names a distribution or a coverage factor.
    names_divisor: bool,
    /// The roots of the counts that the clause states.
    roots: Vec<f64>,
    /// The last s, if no uncertainty has followed it.
    deviations: Vec<Guess>,
    /// The uncertainties so far, the latest first, and whether each is still to be taken in.
    components: Vec<(Guess, bool)>,
    totals: Vec<Guess>,
    /// The last U, if it is close by and no standard uncertainty has followed it.
    expanded: Option<Guess>,
    /// The values with a unit close by.
    values: Vec<Guess>,
    /// Those of the whole evaluation.
    far_values: Vec<Guess>,
}

fn over(guess: Guess, divisor: f64, basis: Basis) -> Guess {
    (guess / Guess::exact(divisor)).by(basis)
}

/// The combinations of the latest two terms, the latest three, and so on.
fn runs(terms: &[Guess]) -> impl Iterator<Item = Guess> {
    (2..=terms.len().min(TERMS)).filter_map(|count| Guess::in_quadrature(&terms[..count]))
}

/// These uncertainties, and each made absolute or relative by each value, as the figure's unit asks.
fn scaled(bases: &[Guess], values: &[Guess], number: &Number) -> Vec<Guess> {
    let is_absolute = number.measure.as_ref().is_some_and(|measure| measure.kind != MeasureKind::Ratio);
    let is_percentage = number.measure.is_some() && !is_absolute;
    let scale = |(base, value): (&Guess, &Guess)| {
        let basis = if base.basis == Basis::Copy { Basis::Relative } else { base.basis };
        let is_like = base.dimension == value.dimension && base.has_unit == value.has_unit;
        let times = (base.is_relative() && (is_absolute && value.has_unit || is_percentage && !value.has_unit))
            .then(|| *base * *value);
        let over = (!is_absolute && is_like).then(|| *base / *value);
        times.into_iter().chain(over).map(move |guess| guess.by(basis))
    };
    let pairs = bases.iter().flat_map(|base| values.iter().map(move |value| (base, value)));
    bases.iter().copied().chain(pairs.flat_map(scale)).collect()
}

impl Clues {
    /// Those that are still to be taken in and are like the latest, the latest first.
    fn open(&self) -> Vec<Guess> {
        let open = self.components.iter().filter(|component| component.1).map(|component| component.0);
        open.filter(|term| term.dimension == self.components[0].0.dimension).take(TERMS).collect()
    }

    fn last(&self) -> Option<Guess> {
        self.components.first().map(|component| component.0)
    }

    /// V·Δt·α over its divisor, for glassware and for gauges; and Δt·α as a relative uncertainty.
    fn expansions(&self) -> Vec<Guess> {
        let spans = self.data.iter().filter(|datum| datum.is_temperature());
        let rates = self.data.iter().filter(|datum| datum.is_expansion());
        let strains = rates.flat_map(|rate| spans.clone().map(|span| (*rate * *span).as_ratio()));
        strains
            .flat_map(|strain| self.divisors.iter().map(move |&divisor| over(strain, divisor, Basis::Limit)))
            .collect()
    }

    /// The steps that most standard uncertainties come from.
    fn usual_bases(&self) -> Vec<Guess> {
        let of_mean = |s: &Guess| self.roots.iter().map(|&root| over(*s, root, Basis::Deviation)).collect::<Vec<_>>();
        let mut bases: Vec<Guess> = self.deviations.iter().flat_map(of_mean).collect();
        bases.extend(self.limits.iter().copied().chain(self.expansions()));
        if bases.is_empty() {
            bases.extend(self.last().into_iter().chain(Guess::in_quadrature(&self.open())));
            bases.extend(&self.totals);
        }
        bases
    }

    fn rarer_bases(&self) -> Vec<Guess> {
        let open = self.open();
        let all: Vec<Guess> = self.components.iter().map(|component| component.0).collect();
        let without = |at: usize| Guess::in_quadrature(&[&open[..at], &open[at + 1..]].concat());
        let mut bases = self.usual_bases();
        bases.extend(self.last().into_iter().chain(runs(&open)).chain(runs(&all)).chain(runs(&self.data)));
        bases.extend((0..open.len()).filter_map(without).chain(self.totals.iter().copied()));
        bases.extend(Guess::in_quadrature(&self.limits));
        for datum in self.data.iter().take(4) {
            let divisors = self.divisors.iter().filter(|_| self.names_divisor);
            bases.extend(divisors.map(|&divisor| over(*datum, divisor, Basis::Limit)));
            bases.extend(self.roots.iter().map(|&root| over(*datum, root, Basis::Deviation)));
        }
        // A balance is read twice, and a pipette is used several times.
        for single in self.last().iter().chain(self.limits.first()) {
            let roots =
                self.roots.iter().copied().chain((single.basis != Basis::Limit).then_some(std::f64::consts::SQRT_2));
            bases.extend(roots.map(|root| over(*single, 1.0 / root, Basis::Combination)));
            bases.extend(self.data.iter().take(3).map(|factor| (*single * *factor).by(Basis::Contribution)));
        }
        bases
    }

    /// The usual steps to a figure. `factors` are its coverage factors, or 1 for a standard uncertainty.
    pub fn usual(&self, number: &Number, factors: &[f64]) -> Vec<Guess> {
        scaled(&expand(&self.usual_bases(), factors), &self.values, number)
    }

    /// Those, and the rarer ones.
    pub fn all(&self, number: &Number, factors: &[f64]) -> Vec<Guess> {
        // What is expanded has been printed: it is the u_c of one of the last few points.
        let last_few = || self.components.iter().take(POINTS).map(|component| component.0).collect();
        let bases = if factors == [1.0] { self.rarer_bases() } else { last_few() };
        let mut guesses = scaled(&expand(&bases, factors), &self.values, number);
        guesses.extend(self.with_far_values(number, factors));
        guesses
    }

    /// The usual steps as they come out with a known mistake in them.
    pub fn mistaken(&self, number: &Number, factors: &[f64]) -> Vec<Guess> {
        let mut bases = Vec::new();
        if let Some(s) = self.deviations.first() {
            let over_count = |root: &f64| over(*s, *root, Basis::Deviation).mistaken(Mistake::Count, 1.0 / root);
            bases.extend(self.roots.iter().map(over_count));
        }
        let (open, mut guesses) = (self.open(), Vec::new());
        if let Some((total, excess)) = Guess::in_quadrature(&open).zip(Guess::linear_excess(&open)) {
            bases.extend((open.len() > 2).then(|| total.mistaken(Mistake::LinearSum, excess)));
        }
        match (factors, self.last()) {
            ([k], Some(last)) if *k > 1.0 => {
                guesses.push(expand(&[last], factors)[0].mistaken(Mistake::Factor, 1.0 / k))
            }
            _ => guesses.extend(bases),
        }
        scaled(&guesses, &self.values, number)
    }

    /// The last U as a share of a value, or the reverse.
    pub fn of_expanded(&self, number: &Number) -> Vec<Guess> {
        scaled(self.expanded.as_slice(), &self.values, number)
            .into_iter()
            .filter(|guess| guess.basis != Basis::Copy)
            .collect()
    }

    /// The last uncertainty or the combination of the open ones, expanded and scaled by a value.
    pub fn of_components(&self, number: &Number, factors: &[f64], value: Guess) -> Vec<Guess> {
        let bases =
            self.last().into_iter().chain(Guess::in_quadrature(&self.open())).chain(self.totals.iter().copied());
        scaled(&expand(&bases.collect::<Vec<_>>(), factors), &[value], number)
    }

    /// The usual steps, with a value from anywhere in the evaluation.
    pub fn with_far_values(&self, number: &Number, factors: &[f64]) -> Vec<Guess> {
        scaled(&expand(&self.usual_bases(), factors), &self.far_values, number)
    }
}

fn expand(bases: &[Guess], factors: &[f64]) -> Vec<Guess> {
    let times = |base: Guess, k: f64| if k == 1.0 { base } else { (base * Guess::exact(k)).by(Basis::Coverage) };
    // A certificate's U over its k, times k, would be that U again.
    let bases = bases.iter().filter(|base| base.basis != Basis::Limit || factors == [1.0]);
    bases.flat_map(|base| factors.iter().map(move |&k| times(*base, k))).collect()
}

/// The numbers of readings or of uses that a text states, in digits or in words.
pub fn counts_in(text: &str) -> Vec<f64> {
    let lower = text.to_lowercase();
    let words = lower.split(|c: char| !c.is_ascii_alphabetic());
    let in_words = words.filter_map(|word| Some(COUNTS.iter().position(|count| *count == word)? + 2));
    stated_counts(&text.replace('\n', " ")).into_iter().chain(in_words).map(|count| count as f64).collect()
}

impl Checker<'_> {
    pub(super) fn clues(&self, number: &Number) -> Clues {
        let (at, evaluation) = (number.span.start, &self.evaluation);
        let since = self.start_of_clause(at);
        let is_fresh = |given: &&Given| given.span.start >= since && at.saturating_sub(given.span.end) < NEAR;
        let clause = self.between(since, at);
        let last_limit = evaluation.limits.last().filter(|limit| limit.value.span.start >= since);
        let named = Distribution::named(&squeezed(clause)).or(last_limit.and_then(|limit| limit.distribution));
        let named = named.and_then(Distribution::divisor_squared);
        let squares = named.map_or(vec![3, 4, 12], |square| vec![square, 4 * square]);
        let divisors: Vec<f64> = squares.into_iter().map(|square| f64::from(square).sqrt()).collect();
        let limits = evaluation.limits.iter().rev().filter(|limit| at.saturating_sub(limit.value.span.end) < NEAR);
        let limits = limits.map(|limit| {
            let halves = if matches!(limit.kind, LimitKind::Resolution | LimitKind::Width) { 2.0 } else { 1.0 };
            let usual = if limit.kind == LimitKind::Expanded { 2.0 } else { divisors[0] };
            over(Guess::datum(&Given::printed(&limit.value)), halves * limit.divisor.unwrap_or(usual), Basis::Limit)
        });
        let component = |one: &Component| (Guess::result(&one.given), one.is_open);
        let has_unit = |given: &&Given| given.measure.is_some() && !self.is_limit(given);
        let ahead = self.values_after(number.span);
        let values = self.memory.recent(at).chain(&evaluation.mean).chain(&ahead).filter(has_unit);
        let deviations = ["s", "RSD"].into_iter().filter_map(|name| self.memory.value(name, at, 0)).filter(is_fresh);
        let totals =
            evaluation.totals.iter().filter(|total| total.span.end > since && at.saturating_sub(total.span.end) < FAR);
        Clues {
            data: self.memory.recent(at).filter(is_fresh).map(Guess::of).collect(),
            limits: limits.collect(),
            roots: self.counts(clause, at).into_iter().map(f64::sqrt).collect(),
            deviations: deviations.map(Guess::result).collect(),
            components: evaluation.components.iter().rev().take(2 * TERMS).map(component).collect(),
            totals: totals
                .filter_map(|total| {
                    Some(Guess::result(&self.value_of_formula(&total.formula())?).by(Basis::Combination))
                })
                .collect(),
            values: values.map(Guess::datum).collect(),
            far_values: evaluation.values.iter().map(Guess::datum).collect(),
            expanded: evaluation.expanded.iter().find(is_fresh).map(Guess::result),
            names_divisor: named.is_some() || has_any(&squeezed(clause), "k=|因子|factor|分布|distribut"),
            divisors,
        }
    }

    /// The end of the last uncertainty, other than those which are listed with a figure at this place.
    fn start_of_clause(&self, mut at: u32) -> u32 {
        for span in self.evaluation.components.iter().rev().map(|component| component.given.span) {
            if at.saturating_sub(span.end) > LISTED || self.between(span.end, at).contains('=') {
                return span.end;
            }
            at = span.start;
        }
        0
    }

    fn is_limit(&self, given: &Given) -> bool {
        self.evaluation.limits.iter().any(|limit| limit.value.span == given.span)
    }

    /// The numbers of readings or of uses that a clause states, in digits, in words or as `n`.
    fn counts(&self, clause: &str, at: u32) -> Vec<f64> {
        let stated = counts_in(clause).into_iter();
        let n = self.memory.value("n", at, 0).filter(|n| at.saturating_sub(n.span.end) < 2 * NEAR);
        let mut counts: Vec<f64> = stated.chain(n.map(|n| n.value)).filter(|count| *count > 1.0).take(6).collect();
        counts.sort_by(f64::total_cmp);
        counts.dedup();
        counts
    }
}
