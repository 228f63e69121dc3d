//! The cells round a cell, and the sets before a place.

use super::book::Ledger;
use super::entry::{Entry, Kind, Seat};
use super::sets::Set;
use crate::scan::check::FAR;
use crate::scan::outline::Role;

/// Rows that a label or a point may be merged over.
const MERGED: usize = 6;
/// Sets before a place that are looked at.
const SETS: usize = 400;

impl Ledger {
    pub fn cell(&self, seat: Seat) -> Option<&Entry> {
        self.entries.get(&(*self.tables[seat.table].rows.get(seat.row)?.get(seat.column)?)?)
    }

    /// Whether a cell is of the size of one next to it, as readings are.
    pub fn has_like_neighbour(&self, entry: &Entry) -> bool {
        let Some(seat) = entry.seat() else { return false };
        let rows = [seat.row.wrapping_sub(1), seat.row + 1];
        let mut neighbours = rows.into_iter().filter_map(|row| self.cell(Seat { row, ..seat }));
        neighbours.any(|other| (other.value() / entry.value() - 1.0).abs() < 0.1)
    }

    /// The cell, or in the first columns the one above that is merged with it.
    fn merged_cell(&self, seat: Seat) -> Option<&Entry> {
        let reach = if seat.column < 2 { MERGED } else { 0 };
        let top = seat.row.saturating_sub(reach).max(seat.row.min(1));
        (top..=seat.row).rev().find_map(|row| self.cell(Seat { row, ..seat }))
    }

    /// The other cells of the rows of a column, or of the columns of a row: the nearest before it first.
    pub fn parallels(&self, seats: &[Seat], is_column: bool) -> Vec<Vec<&Entry>> {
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

    /// The sets that start before a place, the latest first.
    pub fn sets_from_last(&self, at: u32) -> impl Iterator<Item = &Set> {
        self.sets[..self.sets.partition_point(|set| set.members[0] < at)].iter().rev().take(SETS)
    }

    /// Those that end before it and have so many figures. One more at their start is left out.
    pub fn sets_before(&self, at: u32, count: usize) -> impl Iterator<Item = Vec<&Entry>> {
        let is_near = move |set: &&Set| at.checked_sub(set.whole.end).is_some_and(|gap| gap < 2 * FAR);
        let fits = move |set: &&Set| (count..=count + 1).contains(&set.members.len());
        let members = self.sets_from_last(at).filter(is_near).filter(fits).map(|set| self.members(set));
        members.map(move |mut own| own.split_off(own.len() - count))
    }
}
