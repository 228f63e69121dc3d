//! What the words round a figure say of its step: the distributions, the counts and the coverage factor.

use super::book::Ledger;
use super::entry::{Entry, Kind};
use super::sets::{Kinship, Set};
use crate::base::Span;
use crate::scan::check::clues::counts_in;
use crate::scan::check::type_b::TWICE;
use crate::scan::check::words::{has_any, squeezed};
use crate::scan::check::{Checker, NEAR};
use crate::scan::outline::{Distribution, Role};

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
    /// The price of a √2 for two readings.
    pub price_of_twice: f64,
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

impl Checker<'_> {
    /// Whether the cells of a set are to have one divisor: they are one source at several points, or the table names
    /// no distribution and the paragraph before it names just one.
    pub(super) fn has_one_distribution(&self, ledger: &Ledger, set: &Set, members: &[&Entry]) -> bool {
        let own = squeezed(self.source.slice(set.whole));
        let is_silent =
            Distribution::all_named(&own).is_empty() && !has_any(&own, "k=|√|sqrt|均匀|三角|除数|因子|divisor");
        let is_named = || Distribution::all_named(&squeezed(self.before(set.whole.start, NEAR))).len() == 1;
        let has_limits = || {
            ledger.within(set.whole.start..set.whole.end).filter(|own| own.kind == Kind::Limit).count() >= members.len()
        };
        members[0].seat().is_some()
            && (set.is_uniform && set.kinship == Kinship::Row || is_silent && is_named() && has_limits())
    }

    pub(super) fn clause(&self, ledger: &Ledger, members: &[&Entry]) -> Clause {
        let (first, last) = (members[0], members[members.len() - 1]);
        let table = first.seat().map(|seat| &ledger.tables[seat.table]);
        let own = table.map_or(first.span().to(last.span()), |table| table.span);
        let rest = self.line_after(own.end, NEAR / 10);
        let lead = self.before(own.start, NEAR);
        let lead = self
            .clause_of(ledger, first)
            .filter(|_| members.len() == 1)
            .map_or(lead, |own| self.before(own.end, own.end - own.start));
        let text = [lead, self.before(own.end, (own.end - own.start).min(4 * NEAR)), rest].concat();
        let (words, around) =
            (squeezed(&text), Span { start: own.start.saturating_sub(NEAR), end: own.end + rest.len() as u32 });
        let named = |is_wanted: fn(&Entry) -> bool| {
            ledger.within(around.start..around.end).rev().filter(move |own| is_wanted(own))
        };
        let factor =
            named(|entry| entry.role == Some(Role::Coverage)).map(Entry::value).find(|k| (1.9..4.5).contains(k));
        let counts = named(|entry| entry.name.as_deref().is_some_and(|name| ["n", "N", "m", "p"].contains(&name)));
        let counts = counts.filter_map(|entry| entry.number.whole()).map(f64::from);
        let mut counts: Vec<f64> =
            counts.chain(counts_in(lead).into_iter().rev()).filter(|count| *count > 1.0).collect();
        counts.dedup();
        counts.truncate(4);
        Clause {
            divisors: divisors(&words),
            counts,
            factor: factor.unwrap_or(2.0),
            names_factor: factor.is_some() || has_any(&words, "k=2|包含因子|coveragefactor"),
            price_of_twice: if has_any(&words, TWICE) { 0.5 } else { 1.3 },
            cells: table.map_or(0, |table| table.rows[0].len()),
        }
    }
}
