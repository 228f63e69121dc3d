//! What the words round a figure say of its step: the distributions, the counts and the coverage factor.

use crate::scan::check::clues::counts_in;
use crate::scan::check::ledger::book::Ledger;
use crate::scan::check::ledger::entry::{Entry, Kind};
use crate::scan::check::ledger::named::COMBINING;
use crate::scan::check::type_b::TWICE;
use crate::scan::check::words::{has_any, last_sentence, squeezed};
use crate::scan::check::{Checker, NEAR};
use crate::scan::outline::{Distribution, Role};

/// Counts that are tried.
const COUNTS: usize = 4;
/// The squares of the divisors that are tried where no distribution is named, with their prices.
const UNNAMED: [(f64, f64); 3] = [(3.0, 0.2), (12.0, 0.6), (6.0, 0.9)];

pub struct Clause {
    /// What a limit may be divided by, each with its price; the likeliest first.
    pub divisors: Vec<(f64, f64)>,
    /// The last one first.
    pub counts: Vec<f64>,
    /// k
    pub factor: f64,
    pub names_factor: bool,
    /// The words suggest a √2 for two readings. Without them it would excuse a wrong divisor.
    pub may_count_twice: bool,
    /// So many of the first operands are cells of the figure's own row.
    pub cells: usize,
}

fn divisors(words: &str) -> Vec<(f64, f64)> {
    let named = Distribution::all_named(words).into_iter().rev().filter_map(Distribution::divisor_squared);
    let with_width = |(rank, square): (usize, i32)| {
        let price = 0.2 * rank as f64;
        [(f64::from(square), price), (f64::from(4 * square), price + 0.6)]
    };
    let squares: Vec<(f64, f64)> = named.enumerate().flat_map(with_width).collect();
    if squares.is_empty() { &UNNAMED[..] } else { &squares }.iter().map(|own| (own.0.sqrt(), own.1)).collect()
}

/// Those that have a symbol, and then those in words.
fn counts<'l>(around: impl Iterator<Item = &'l Entry>, lead: &str) -> Vec<f64> {
    let is_count = |entry: &&Entry| entry.name.as_deref().is_some_and(|name| ["n", "N", "m", "p"].contains(&name));
    let named = around.filter(is_count).filter_map(|entry| entry.number.whole()).map(f64::from);
    let mut counts: Vec<f64> = named.chain(counts_in(lead).into_iter().rev()).filter(|count| *count > 1.0).collect();
    counts.dedup();
    counts.truncate(COUNTS);
    counts
}

impl Checker<'_> {
    /// For a single figure of the text, its sentence from the last limit on. A distribution named there is its own.
    fn words_since_limit(&self, ledger: &Ledger, members: &[&Entry]) -> Option<String> {
        let [entry] = members else { return None };
        let start = entry.start() - last_sentence(self.line_before(entry.start(), NEAR / 2)).len() as u32;
        let limit = ledger.within(start..entry.start()).rfind(|own| own.kind == Kind::Limit);
        let words = squeezed(self.between(limit.map_or(start, |own| own.span().end), entry.start()));
        (entry.is_in_text() && !has_any(&words, COMBINING)).then_some(words)
    }

    pub(super) fn clause(&self, ledger: &Ledger, members: &[&Entry]) -> Clause {
        let (first, last) = (members[0], members[members.len() - 1]);
        let table = first.seat().map(|seat| &ledger.tables[seat.table]);
        let own = table.map_or(first.span().to(last.span()), |table| table.span);
        let summed_up = self.clause_of(ledger, first).filter(|_| members.len() == 1);
        let lead =
            summed_up.map_or(self.before(own.start, NEAR), |clause| self.before(clause.end, clause.end - clause.start));
        let rest = self.line_after(own.end, NEAR / 10);
        let words = squeezed(&[lead, self.before(own.end, (own.end - own.start).min(4 * NEAR)), rest].concat());
        let around = || ledger.within(own.start.saturating_sub(NEAR)..own.end + rest.len() as u32).rev();
        let factors = around().filter(|entry| entry.role == Some(Role::Coverage)).map(Entry::value);
        let factor = { factors }.find(|k| (1.9..4.5).contains(k));
        let own_words = self.words_since_limit(ledger, members).filter(|own| Distribution::named(own).is_some());
        Clause {
            divisors: divisors(own_words.as_ref().unwrap_or(&words)),
            counts: counts(around(), lead),
            factor: factor.unwrap_or(2.0),
            names_factor: factor.is_some() || has_any(&words, "k=2|包含因子|coveragefactor"),
            may_count_twice: has_any(&words, TWICE),
            cells: table.map_or(0, |table| table.rows[0].len()),
        }
    }
}
