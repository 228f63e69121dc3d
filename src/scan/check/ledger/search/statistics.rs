//! What a column, a row or a list before a figure comes to: its mean, its s, its range and its combination.

use super::operand::Operand;
use crate::scan::Basis;
use crate::scan::check::given::Given;
use crate::scan::check::guess::Guess;
use crate::scan::check::ledger::book::Ledger;
use crate::scan::check::ledger::entry::{Entry, Kind, Seat};
use crate::scan::check::ledger::sets::{Kinship, Set};
use crate::scan::check::series::Series;
use crate::scan::check::{Checker, NEAR};

const SETS: usize = 10;
/// What a statistic costs more if its numbers lie far apart, and if it leaves out a first cell as the nominal value.
const SCATTERED: f64 = 0.6;
const WITHOUT_FIRST: f64 = 0.4;

/// An amount with its kind and its price.
type Statistic = (Guess, Kind, f64);

/// Whether cells stand in the column or the row of a figure, if they are of its table.
fn are_in_line(members: &[&Entry], figure: &Entry) -> bool {
    let Some(own) = figure.seat() else { return true };
    let seats: Vec<Seat> = members.iter().filter_map(|entry| entry.seat()).filter(|at| at.table == own.table).collect();
    seats.iter().all(|seat| seat.column == own.column) || seats.iter().all(|seat| seat.row == own.row)
}

fn of_series(series: &Series) -> Vec<Statistic> {
    let of = |value: f64, basis| Guess::of_rounded(&Given::exact(value, series.measure.clone(), series.span)).by(basis);
    let (count, extra) = (series.count as f64, if series.is_close() { 0.0 } else { SCATTERED });
    let largest = series.numbers.iter().map(|number| number.value.value().abs()).fold(0.0, f64::max);
    vec![
        (of(series.mean, Basis::Mean), Kind::Value, 0.2 + extra),
        (of(series.mean * count, Basis::Values), Kind::Value, 1.0),
        (of(series.spread, Basis::Values), Kind::Value, 0.9),
        (of(largest, Basis::Values), Kind::Value, 1.2),
        (of(series.deviation, Basis::Deviation), Kind::Standard, 0.4 + extra),
        (of(series.deviation / count.sqrt(), Basis::Deviation), Kind::Standard, 0.6 + extra),
    ]
}

impl Checker<'_> {
    pub(super) fn statistics(&self, ledger: &Ledger, figure: &Entry) -> Vec<Operand> {
        let at = figure.start();
        let is_near = |set: &&Set| at.saturating_sub(set.whole.end) < 2 * NEAR && set.kinship != Kinship::Operands;
        // One more reading lies near the mean of those before it. A total may end its column.
        let is_total = |set: &Set| figure.kind.is_uncertainty() && set.members.last() == Some(&at);
        let is_other = |set: &&Set| !set.members.contains(&at) || is_total(set);
        let before = |set: &Set| ledger.members(set).into_iter().filter(|own| own.start() < at).collect::<Vec<_>>();
        let sets = ledger.sets_from_last(at).filter(is_near).filter(is_other).map(before);
        let mut all = Vec::new();
        for (rank, members) in sets.filter(|own| own.len() > 2 && are_in_line(own, figure)).take(SETS).enumerate() {
            let price = libm::log10(1.0 + rank as f64);
            all.extend(self.statistics_of(&members, price));
            if members[0].seat().is_some() && members.len() > 4 {
                all.extend(self.statistics_of(&members[1..], price + WITHOUT_FIRST));
            }
        }
        all
    }

    fn statistics_of(&self, members: &[&Entry], price: f64) -> Vec<Operand> {
        let own = self.as_operand(members);
        let series = Series::new(&members.iter().map(|entry| &entry.number).collect::<Vec<_>>());
        let mut all = series.as_ref().map(of_series).unwrap_or_default();
        if let Some(total) = Guess::in_quadrature(&own.amounts) {
            all.push((total, Kind::Standard, if members[0].kind == Kind::Standard { 0.3 } else { 0.8 }));
            all.push((total / Guess::exact((members.len() as f64).sqrt()), Kind::Standard, 1.0));
        }
        let operand = |(amount, kind, extra): Statistic| Operand {
            amounts: vec![amount],
            kind,
            is_result: true,
            is_implied: true,
            price: price + extra,
            ..own
        };
        all.into_iter().map(operand).collect()
    }
}
