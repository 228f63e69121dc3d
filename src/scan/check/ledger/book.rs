//! The numbers of a document as they are collected during the first reading.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashSet;

use super::entry::{Entry, Kind, Place};
use super::sets::{Kinship, Set};
use crate::base::Span;
use crate::scan::check::Checker;
use crate::scan::check::series::Series;
use crate::scan::notation::{Number, Side, Term};
use crate::scan::outline::{LimitKind, Role};

/// Numbers of one working that are entered.
const OPERANDS: usize = 40;
/// Sets that may start within a list.
const NESTED: usize = 4;

#[derive(Default)]
pub struct Ledger {
    /// By where each starts.
    pub entries: BTreeMap<u32, Entry>,
    pub tables: Vec<Table>,
    pub sets: Vec<Set>,
    /// Where repeated readings start.
    readings: FxHashSet<u32>,
}

pub struct Table {
    pub span: Span,
    /// For each row, where the number of each cell starts. The rows are equally long.
    pub rows: Vec<Vec<Option<u32>>>,
    /// The words that label each row, and each column.
    pub labels: [Vec<String>; 2],
    /// The clauses of the text that those name, once that has been asked for.
    pub clauses: [OnceCell<Vec<Option<Span>>>; 2],
}

impl Ledger {
    /// A cell takes the place of the equation in it, and keeps its name.
    pub fn enter(&mut self, mut entry: Entry) {
        if let Some(earlier) = self.entries.remove(&entry.start()) {
            entry.name = entry.name.or(earlier.name);
            if entry.kind == Kind::Unknown {
                (entry.kind, entry.role) = (earlier.kind, earlier.role);
            }
        }
        self.entries.insert(entry.start(), entry);
    }

    pub fn enter_list(&mut self, numbers: &[Number]) {
        for number in numbers {
            self.entries.entry(number.span.start).or_insert_with(|| Entry::new(number.clone(), None, Place::Text));
        }
    }

    pub fn note_readings(&mut self, all: &[Series]) {
        let repeated = all.iter().filter(|series| series.is_sure && series.is_close() && series.count > 3);
        self.readings.extend(repeated.flat_map(|series| series.numbers.iter().map(|number| number.span.start)));
    }

    pub fn is_reading(&self, entry: &Entry) -> bool {
        self.readings.contains(&entry.start()) && !entry.kind.is_uncertainty()
    }

    pub fn within(&self, range: Range<u32>) -> impl DoubleEndedIterator<Item = &Entry> {
        self.entries.range(range.start.min(range.end)..range.end).map(|entry| entry.1)
    }

    /// The list of the text in which a figure stands.
    pub fn list_of(&self, entry: &Entry) -> Option<Span> {
        let begun = &self.sets[..self.sets.partition_point(|set| set.members[0] <= entry.start())];
        let list = begun.iter().rev().take(NESTED).find(|set| set.kinship == Kinship::List)?;
        entry.is_within(list.whole).then_some(list.whole)
    }

    pub fn members(&self, set: &Set) -> Vec<&Entry> {
        set.members.iter().filter_map(|start| self.entries.get(start)).collect()
    }
}

/// The 0.3 of `0.3²` and of `2 × 0.3²`.
fn squared_number(addend: &Term) -> Option<&Number> {
    match addend {
        Term::Power(pair) if let (Term::Number(number), Some(2)) = (&pair[0], pair[1].whole()) => Some(number),
        Term::Product(factors) if let [(_, count), (_, square)] = &factors[..] => {
            count.whole().and(squared_number(square)).or(square.whole().and(squared_number(count)))
        }
        _ => None,
    }
}

/// The numbers of the first sum of squares in a working.
fn components(working: &Term) -> Vec<&Number> {
    let mut found = Vec::new();
    working.walk(&mut |term| {
        if let (Term::Sum(addends), true) = (term, found.is_empty()) {
            found = addends.iter().map(squared_number).collect::<Option<_>>().unwrap_or_default();
        }
    });
    found
}

impl Checker<'_> {
    /// `limit` is what the words make of the last figure, if they make it a limit.
    pub(in crate::scan::check) fn enter_chain(&mut self, sides: &[Side], role: Option<Role>, limit: Option<LimitKind>) {
        let name: Option<Box<str>> = sides[0].name().map(Box::from);
        for side in sides {
            let Some(number) = side.figure() else {
                self.enter_working(side);
                continue;
            };
            let mut entry = Entry { name: name.clone(), ..Entry::new(number.clone(), role, Place::Text) };
            entry.is_doubtful = side.doubt.is_some();
            if let Some(spread) = side.spread.as_ref().and_then(|spread| spread.figure()) {
                let kind = match self.factor_after(side.span, 120) {
                    Some(k) if k.value > 1.9 => Kind::Expanded,
                    _ if limit.is_some() => Kind::Limit,
                    _ => Kind::Unknown,
                };
                self.ledger.enter(Entry { kind, ..Entry::new(spread_of(number, spread), None, Place::Spread) });
                (entry.place, entry.kind) = (Place::Centre, Kind::Value);
            } else if let Some(limit) = limit {
                entry.kind = if limit == LimitKind::Expanded { Kind::Expanded } else { Kind::Limit };
            }
            self.ledger.enter(entry);
        }
    }

    fn enter_working(&mut self, side: &Side) {
        let Some(working) = side.terms.first() else { return };
        let numbers = working.numbers();
        let is_measured = |number: &&&Number| number.whole().is_none_or(|whole| whole > 12);
        for number in numbers.iter().filter(is_measured).take(OPERANDS) {
            self.ledger.enter(Entry::new((*number).clone(), None, Place::Operand));
        }
        let members: Vec<u32> = components(working).iter().map(|number| number.span.start).collect();
        if members.len() > 1 && numbers.len() <= OPERANDS && side.doubt.is_none() {
            self.ledger.sets.push(Set::new(members, Kinship::Operands, side.span));
        }
    }
}

/// The `b` of `a ± b`, with the unit and the power of ten that it shares with `a`.
pub fn spread_of(value: &Number, spread: &Number) -> Number {
    let mut spread = Number { measure: spread.measure.clone().or_else(|| value.measure.clone()), ..spread.clone() };
    if spread.decades == 0 && value.span.end > spread.span.end {
        (spread.value.exponent, spread.decades) = (spread.value.exponent + value.decades, value.decades);
    }
    spread
}
