//! What a figure, or each figure of a set, may have been made from: the numbers round it, the nearest first.

use super::operand::Operand;
use crate::scan::check::guess::Guess;
use crate::scan::check::ledger::book::Ledger;
use crate::scan::check::ledger::entry::{Entry, Kind, Place, Seat};
use crate::scan::check::ledger::sets::{Kinship, Set};
use crate::scan::check::{Checker, FAR, NEAR};
use crate::scan::outline::argument;

/// Entries before a figure that are looked at, and earlier sets.
const ENTRIES: usize = 400;
const SETS: usize = 10;
/// Operands that are kept.
const KEPT: usize = 90;

/// The entries that make one operand.
type Source<'l> = Vec<&'l Entry>;

/// For cells: the other cells of their rows, or of their columns if they are a row. A single cell has both.
fn in_table<'l>(ledger: &'l Ledger, seats: &[Seat], kinship: Option<Kinship>) -> Vec<Source<'l>> {
    let ways = [(Kinship::Row, true), (Kinship::Column, false)].into_iter().filter(|way| kinship != Some(way.0));
    let numbers_lines = |cells: &Source| {
        let is_in_turn = cells.iter().zip(1..).all(|(cell, line)| cell.number.whole() == Some(line));
        cells.len() > 1 && is_in_turn && cells[0].number.measure.is_none()
    };
    ways.flat_map(|(_, is_column)| ledger.parallels(seats, is_column)).filter(|cells| !numbers_lines(cells)).collect()
}

impl Checker<'_> {
    pub(super) fn as_operand(&self, entries: &[&Entry]) -> Operand {
        Operand {
            amounts: entries.iter().map(|entry| self.amount(entry)).collect(),
            kind: Kind::of_first_known(entries),
            is_bare: entries.iter().any(|entry| entry.number.measure.is_none()),
            is_result: entries.iter().any(|entry| self.is_result(entry)),
            is_implied: false,
            is_spent: entries[0].place == Place::Operand,
            price: 0.0,
        }
    }

    /// The single numbers before a place that a figure may rest on, the latest first.
    fn numbers_before<'l>(&self, ledger: &'l Ledger, at: u32) -> Vec<&'l Entry> {
        let since = self.start_of_evaluation(at).max(at.saturating_sub(3 * FAR));
        let is_telling = |entry: &&Entry| match entry.place {
            Place::Cell(_) => entry.kind != Kind::Unknown || self.is_result(entry) || at - entry.start() < NEAR / 2,
            _ => !entry.is_label,
        };
        let before = ledger.within(since..at).rev().take(ENTRIES);
        before.filter(|entry| entry.kind != Kind::Constant && !ledger.is_reading(entry)).filter(is_telling).collect()
    }

    /// The same, with those first that belong to the figure: by the clause that a cell sums up, or by the `V` of `u(V)`.
    fn numbers_for<'l>(&self, ledger: &'l Ledger, first: &Entry, at: u32, kinship: Option<Kinship>) -> Vec<&'l Entry> {
        let clause = self.clause_of(ledger, first).filter(|_| kinship.is_none_or(|own| own == Kinship::Row));
        let subject = first.name.as_deref().and_then(argument).filter(|_| kinship.is_none());
        let is_of_subject = |name: &str| Some(argument(name).unwrap_or(name)) == subject;
        let belongs = |entry: &Entry| {
            clause.is_some_and(|own| entry.is_within(own)) || entry.name.as_deref().is_some_and(is_of_subject)
        };
        let mut numbers = self.numbers_before(ledger, at);
        numbers.sort_by_key(|entry| !belongs(entry));
        numbers
    }

    /// The 50.0 mg of `1.4 % of the 50.0 mg`.
    fn value_after<'l>(&self, ledger: &'l Ledger, figure: &Entry) -> Option<&'l Entry> {
        let end = figure.span().end;
        let rest = self.line_after(end, NEAR / 10).split(['。', '；']).next().unwrap_or_default();
        let mut ahead = ledger.within(end..end + rest.len() as u32);
        ahead.find(|entry| figure.is_in_text() && !entry.is_ratio() && !entry.kind.is_uncertainty())
    }

    pub(super) fn pool(&self, ledger: &Ledger, members: &[&Entry], set: Option<&Set>) -> Vec<Operand> {
        let (first, last, kinship) = (members[0], members[members.len() - 1], set.map(|set| set.kinship));
        let seats: Option<Vec<Seat>> = members.iter().map(|entry| entry.seat()).collect();
        let table = seats.as_ref().map(|seats| ledger.tables[seats[0].table].span.start);
        let mut sources = seats.map(|seats| in_table(ledger, &seats, kinship)).unwrap_or_default();
        if set.is_some() {
            let precedes = |other: &Source| other.iter().zip(members).all(|(own, member)| own.start() < member.start());
            sources
                .extend(ledger.sets_before(table.unwrap_or(last.start()), members.len()).filter(precedes).take(SETS));
        }
        let mut numbers = self.numbers_for(ledger, first, table.unwrap_or(first.start()), kinship);
        if let Some(value) = self.value_after(ledger, last) {
            numbers.insert(numbers.len().min(2), value);
        }
        sources.extend(numbers.into_iter().map(|entry| vec![entry]));
        let mut operands = self.distinct(&sources, first);
        if set.is_none() {
            operands.extend(self.statistics(ledger, first));
        }
        operands
    }

    /// What a wrong figure should have been, which a later step may have taken.
    fn put_right(&self, source: &[&Entry], own: &Operand) -> Option<Operand> {
        let [entry] = source else { return None };
        let given = Some(self.given(&entry.number)).filter(|given| given.right.is_some())?;
        Some(Operand { amounts: vec![Guess::result(&given.put_right())], ..*own })
    }

    /// Each once, with the kind and the unit that any of its places gives it.
    fn distinct(&self, sources: &[Source], figure: &Entry) -> Vec<Operand> {
        let mut operands: Vec<Operand> = Vec::new();
        for source in sources.iter().filter(|source| source.iter().any(|entry| entry.value() != 0.0)) {
            let mut own = self.as_operand(source);
            // A cell does not follow from being the same as the one above it.
            let seats = source[0].seat().zip(figure.seat());
            own.is_result &= seats.is_none_or(|(other, seat)| other.table != seat.table || other.row == seat.row);
            match operands.iter_mut().find(|other| other.is_same(&own)) {
                Some(other) if other.kind == Kind::Unknown && (own.kind != Kind::Unknown || other.is_bare) => {
                    *other = Operand { is_spent: other.is_spent, ..own };
                }
                Some(other) => other.is_result |= own.is_result,
                None => {
                    let right = self.put_right(source, &own);
                    operands.extend([own].into_iter().chain(right));
                }
            }
            if operands.len() >= KEPT {
                break;
            }
        }
        operands
    }
}
