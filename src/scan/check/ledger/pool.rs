//! What a figure, or each figure of a set, may have been made from: the numbers round it, the nearest first.

use super::book::Ledger;
use super::entry::{Entry, Kind, Place, Seat};
use super::sets::{Kinship, Set};
use crate::scan::Basis;
use crate::scan::check::given::Given;
use crate::scan::check::guess::Guess;
use crate::scan::check::series::Series;
use crate::scan::check::{Checker, FAR, NEAR};
use crate::scan::outline::{Role, argument};

/// Entries before a figure that are looked at, and sets.
const ENTRIES: usize = 400;
const SETS: usize = 10;
/// Operands that are kept.
const KEPT: usize = 90;

/// One number, or one for each figure of a set.
#[derive(Clone)]
pub struct Operand {
    pub amounts: Vec<Guess>,
    pub kind: Kind,
    /// It has no unit, and may be in any.
    pub is_bare: bool,
    /// It is the outcome of a step, which a later place may repeat.
    pub is_result: bool,
    /// It is not printed, and has no rank among those that are.
    pub is_implied: bool,
    /// A working has taken it in already.
    pub is_spent: bool,
    /// In digits: how much less likely it is to have been used than the likeliest.
    pub price: f64,
}

impl Operand {
    pub fn at(&self, member: usize) -> Guess {
        self.amounts[member.min(self.amounts.len() - 1)]
    }

    /// The whole number that it is, if it may count readings or uses.
    pub fn is_count(&self) -> bool {
        let is_whole = |amount: &Guess| amount.size().fract() == 0.0 && (1.0..=400.0).contains(&amount.size());
        self.is_bare && !self.kind.is_uncertainty() && self.amounts.iter().all(is_whole)
    }
}

impl Ledger {
    pub fn cell(&self, seat: Seat) -> Option<&Entry> {
        self.entries.get(&self.tables[seat.table].rows[seat.row][seat.column]?)
    }

    /// Whether a cell is of the size of one next to it, as readings are.
    pub fn has_like_neighbour(&self, entry: &Entry) -> bool {
        let Some(seat) = entry.seat() else { return false };
        let rows = [seat.row.wrapping_sub(1), seat.row + 1]
            .into_iter()
            .filter(|row| *row < self.tables[seat.table].rows.len());
        let mut neighbours = rows.filter_map(|row| self.cell(Seat { row, ..seat }));
        neighbours.any(|other| (other.value() / entry.value() - 1.0).abs() < 0.1)
    }

    /// The cell, or the one above that is merged with it.
    fn merged_cell(&self, seat: Seat) -> Option<&Entry> {
        let reach = if seat.column < 2 { 6 } else { 0 };
        (seat.row.saturating_sub(reach).max(seat.row.min(1))..=seat.row)
            .rev()
            .find_map(|row| self.cell(Seat { row, ..seat }))
    }

    /// The other cells of the rows of a column, or of the columns of a row: the nearest before it first.
    fn parallels(&self, seats: &[Seat], is_column: bool) -> Vec<Vec<&Entry>> {
        let rows = &self.tables[seats[0].table].rows;
        let (own, count) = if is_column { (seats[0].column, rows[0].len()) } else { (seats[0].row, rows.len()) };
        let parallel = |other: usize| {
            let cell = |&seat: &Seat| match is_column {
                true => self.merged_cell(Seat { column: other, ..seat }),
                false => self.cell(Seat { row: other, ..seat }),
            };
            seats.iter().map(cell).collect::<Option<Vec<_>>>()
        };
        // What stands after a figure may follow from it, unless it is a datum.
        let is_datum = |cells: &Vec<&Entry>| matches!(cells[0].kind, Kind::Value | Kind::Limit | Kind::Constant);
        let after = (own + 1..count).filter_map(parallel).filter(is_datum);
        let is_operand = |cells: &Vec<&Entry>| cells[0].kind != Kind::Constant || cells[0].role == Some(Role::Divisor);
        (0..own).rev().filter_map(parallel).chain(after).filter(is_operand).collect()
    }

    /// The sets before a place that have so many figures, or one more at their start, the latest first.
    pub fn sets_before(&self, at: u32, count: usize) -> impl Iterator<Item = Vec<&Entry>> {
        let earlier = self.sets[..self.sets.partition_point(|set| set.members[0] < at)].iter().rev().take(ENTRIES);
        let fitting = earlier.filter(move |set| set.whole.end <= at && at - set.whole.end < 2 * FAR);
        let members =
            fitting.filter(move |set| (count..=count + 1).contains(&set.members.len())).map(|set| self.members(set));
        members.filter_map(move |own| Some(own[own.len().checked_sub(count)?..].to_vec()))
    }
}

impl Checker<'_> {
    pub(super) fn amount(&self, entry: &Entry) -> Guess {
        match entry.kind {
            Kind::Standard | Kind::Expanded => Guess::result(&self.given_uncertainty(&entry.number)),
            _ => Guess::of(&self.given(&entry.number)),
        }
    }

    fn as_operand(&self, entries: &[&Entry]) -> Operand {
        let kinds = entries.iter().map(|entry| entry.kind);
        Operand {
            amounts: entries.iter().map(|entry| self.amount(entry)).collect(),
            kind: { kinds }.find(|kind| *kind != Kind::Unknown).unwrap_or(Kind::Unknown),
            is_bare: entries.iter().any(|entry| entry.number.measure.is_none()),
            is_result: entries.iter().any(|entry| self.is_result(entry)),
            is_implied: false,
            is_spent: entries[0].place == Place::Operand,
            price: 0.0,
        }
    }

    /// The single numbers that a figure at this place may rest on, the latest first.
    fn numbers_before<'l>(&self, ledger: &'l Ledger, at: u32) -> Vec<&'l Entry> {
        let since = self.start_of_evaluation(at).max(at.saturating_sub(3 * FAR));
        let is_telling = |entry: &&Entry| match entry.place {
            Place::Cell(_) => entry.kind != Kind::Unknown || self.is_result(entry) || at - entry.start() < NEAR / 2,
            _ => !entry.is_label,
        };
        let before = ledger.within(since..at).rev().take(ENTRIES);
        before.filter(|entry| entry.kind != Kind::Constant && !ledger.is_reading(entry)).filter(is_telling).collect()
    }

    /// The operands for one figure, or for the figures of a set.
    pub(super) fn pool(&self, ledger: &Ledger, members: &[&Entry], set: Option<&Set>) -> Vec<Operand> {
        let seats: Option<Vec<Seat>> = members.iter().map(|entry| entry.seat()).collect();
        let (first, last) = (members[0], members[members.len() - 1]);
        let at = seats.as_ref().map_or(first.start(), |seats| ledger.tables[seats[0].table].span.start);
        let mut all: Vec<Vec<&Entry>> = Vec::new();
        if let Some(seats) = &seats {
            let kinship = set.map(|set| set.kinship);
            all.extend((kinship != Some(Kinship::Row)).then(|| ledger.parallels(seats, true)).into_iter().flatten());
            all.extend(
                (kinship != Some(Kinship::Column)).then(|| ledger.parallels(seats, false)).into_iter().flatten(),
            );
        }
        if set.is_some() {
            let before = if seats.is_some() { at } else { last.start() };
            let is_other =
                |other: &Vec<&Entry>| other.iter().zip(members).all(|(own, member)| own.start() < member.start());
            all.extend(ledger.sets_before(before, members.len()).filter(is_other).take(SETS));
        }
        let mut singles = self.numbers_before(ledger, at);
        // Those of the clause that a cell sums up come first, and before them those of the same quantity.
        let clause = self.clause_of(ledger, first).filter(|_| set.is_none_or(|set| set.kinship == Kinship::Row));
        let subject = first.name.as_deref().and_then(argument).filter(|_| set.is_none());
        let is_of_subject = |entry: &Entry| entry.name.as_deref().map(|name| argument(name).unwrap_or(name)) == subject;
        let is_in_clause = |entry: &Entry| clause.is_some_and(|own| (own.start..own.end).contains(&entry.start()));
        singles.sort_by_key(|entry| !(is_in_clause(entry) || subject.is_some() && is_of_subject(entry)));
        // `1.4 % of the 50.0 mg`
        let rest = self.line_after(last.span().end, NEAR / 10).split(['。', '；']).next().unwrap_or_default();
        let ahead = ledger.within(last.span().end..last.span().end + rest.len() as u32);
        let ahead = ahead.filter(|entry| seats.is_none() && !entry.is_ratio() && !entry.kind.is_uncertainty()).take(1);
        singles.splice(singles.len().min(2)..singles.len().min(2), ahead);
        all.extend(singles.into_iter().map(|entry| vec![entry]));
        let mut operands = self.distinct(all);
        // A cell does not follow from being the same as the one above it.
        let is_above = |own: &&mut Operand| {
            let source = own.at(0).grounds.and_then(|span| ledger.entries.get(&span.start)?.seat());
            source.zip(first.seat()).is_some_and(|(other, own)| other.table == own.table && other.row != own.row)
        };
        operands.iter_mut().filter(is_above).for_each(|own| own.is_result = false);
        operands.extend(set.is_none().then(|| self.statistics(ledger, first)).into_iter().flatten());
        operands
    }

    /// What the last few sets before a figure come to. Of a cell, its own column or row counts first.
    fn statistics(&self, ledger: &Ledger, figure: &Entry) -> Vec<Operand> {
        let at = figure.start();
        let earlier = ledger.sets[..ledger.sets.partition_point(|set| set.members[0] < at)].iter().rev().take(ENTRIES);
        let is_near = |set: &&Set| at.saturating_sub(set.whole.end) < 2 * NEAR && set.kinship != Kinship::Operands;
        let before = |set: &Set| ledger.members(set).into_iter().filter(|own| own.start() < at).collect::<Vec<_>>();
        let is_in_line = |members: &Vec<&Entry>| match (figure.seat(), members.first().and_then(|own| own.seat())) {
            (Some(own), Some(other)) if own.table == other.table => {
                let seats = || members.iter().filter_map(|member| member.seat());
                seats().all(|seat| seat.column == own.column) || seats().all(|seat| seat.row == own.row)
            }
            _ => true,
        };
        // One more reading lies near the mean of those before it.
        let is_other =
            |set: &&Set| !set.members.contains(&at) || figure.kind.is_uncertainty() && set.members.last() == Some(&at);
        let sets =
            earlier.filter(is_other).filter(is_near).map(before).filter(|members| members.len() > 2).filter(is_in_line);
        let of_set = |(rank, members): (usize, Vec<&Entry>)| {
            let price = libm::log10(1.0 + rank as f64);
            // The first cell may be the nominal value.
            let rest = (members[0].seat().is_some() && members.len() > 4)
                .then(|| self.statistics_of(&members[1..], price + 0.4));
            [self.statistics_of(&members, price), rest.unwrap_or_default()].concat()
        };
        sets.take(SETS).enumerate().flat_map(of_set).collect()
    }

    fn statistics_of(&self, members: &[&Entry], price: f64) -> Vec<Operand> {
        let amounts: Vec<Guess> = members.iter().map(|entry| self.amount(entry)).collect();
        let (own, count) = (self.as_operand(&members[..1]), members.len() as f64);
        let total = Guess::in_quadrature(&amounts);
        let mut all = vec![
            (total, Kind::Standard, if own.kind == Kind::Standard { 0.3 } else { 0.8 }),
            (total.map(|total| total / Guess::exact(count.sqrt())), Kind::Standard, 1.0),
        ];
        if let Some(series) = Series::new(&members.iter().map(|entry| &entry.number).collect::<Vec<_>>()) {
            let of = |value: f64, basis| {
                Some(Guess::of_rounded(&Given::exact(value, series.measure.clone(), series.span)).by(basis))
            };
            let extra = if series.is_close() { 0.0 } else { 0.6 };
            let largest = members.iter().map(|entry| entry.value().abs()).fold(0.0, f64::max);
            all.extend([
                (of(series.mean, Basis::Mean), Kind::Value, 0.2 + extra),
                (of(series.mean * count, Basis::Values), Kind::Value, 1.0),
                (of(series.spread, Basis::Values), Kind::Value, 0.9),
                (of(largest, Basis::Values), Kind::Value, 1.2),
                (of(series.deviation, Basis::Deviation), Kind::Standard, 0.4 + extra),
                (of(series.deviation / count.sqrt(), Basis::Deviation), Kind::Standard, 0.6 + extra),
            ]);
        }
        let operand = |(amount, kind, extra): (Option<Guess>, Kind, f64)| {
            Some(Operand {
                amounts: vec![amount?],
                kind,
                is_result: true,
                is_implied: true,
                price: price + extra,
                ..own.clone()
            })
        };
        all.into_iter().filter_map(operand).collect()
    }

    /// Each once, with the kind that any of its places gives it. A wrong figure is followed by the right one.
    fn distinct(&self, all: Vec<Vec<&Entry>>) -> Vec<Operand> {
        let mut operands: Vec<Operand> = Vec::new();
        for entries in all.iter().filter(|entries| entries.iter().any(|entry| entry.value() != 0.0)) {
            let own = self.as_operand(entries);
            let is_same = |other: &&mut Operand| {
                let pairs = other.amounts.iter().zip(&own.amounts);
                other.amounts.len() == own.amounts.len()
                    && { pairs }.all(|(one, other)| one.face() == other.face())
                    && (other.is_bare || own.is_bare || other.amounts[0].size() == own.amounts[0].size())
                    && (other.kind == own.kind || [other.kind, own.kind].contains(&Kind::Unknown))
            };
            match operands.iter_mut().find(is_same) {
                Some(other) if other.kind == Kind::Unknown && (own.kind != Kind::Unknown || other.is_bare) => {
                    *other = Operand { is_spent: other.is_spent, ..own }
                }
                Some(other) => other.is_result |= own.is_result,
                None => {
                    let right = self.given(&entries[0].number).right.filter(|_| entries.len() == 1);
                    let mended = right.map(|_| vec![Guess::result(&self.given(&entries[0].number).put_right())]);
                    let mended = mended.map(|amounts| Operand { amounts, ..own.clone() });
                    operands.extend([own].into_iter().chain(mended));
                }
            }
            if operands.len() >= KEPT {
                break;
            }
        }
        operands
    }
}
