//! Which of the usual steps gives a figure, or each figure of a set, and how likely that is to be chance.
//!
//! Each step has a price, in digits: the farther off its operands and the rarer its form, the higher. After
//! `u(V) = 0.043 mL` of a 50 mL flask, 0.043/50 is cheap, and 0.043 times a mass of two pages before is dear.

mod chance;
mod clause;
mod operand;
mod pool;
mod statistics;
mod trial;
mod uncertainties;
mod values;

pub use chance::{Findings, Found};

use super::book::Ledger;
use super::entry::{Entry, Kind, Place};
use super::sets::Set;
use crate::scan::check::Checker;
use clause::Clause;
use operand::{Operand, ranked};
use trial::Trial;

/// What a kind of step costs more if the words of a figure leave it open, and if they suggest another.
const OPEN: f64 = 0.2;
const UNLIKELY: f64 = 0.8;

/// What steps are made of.
struct Steps {
    /// The nearest first.
    pool: Vec<Operand>,
    /// Those that may be values, the cheapest first.
    values: Vec<Operand>,
    clause: Clause,
}

fn price_as_value(operand: &Operand) -> Option<f64> {
    let is_unity = operand.is_bare && operand.amounts.iter().all(|own| (own.size() - 1.0).abs() < 0.005);
    match operand.kind {
        _ if is_unity => None,
        Kind::Value => Some(0.0),
        Kind::Unknown if operand.is_bare => Some(0.4),
        Kind::Unknown => Some(0.1),
        Kind::Limit => Some(0.7),
        _ => None,
    }
}

impl Steps {
    /// For a figure whose kind is not known. Its sentence may suggest one.
    fn offer_any(&self, trial: &mut Trial, figure: &Entry) {
        let said = if figure.place == Place::Spread { Kind::Expanded } else { figure.said };
        self.offer_standard(trial, if said == Kind::Standard { 0.0 } else { OPEN });
        self.offer_expanded(trial, if said == Kind::Expanded { 0.0 } else { UNLIKELY });
        self.offer_value(trial, if said == Kind::Unknown { OPEN } else { UNLIKELY });
        self.offer_limit(trial, UNLIKELY);
        if figure.is_percentage() {
            self.offer_share(trial, UNLIKELY);
        }
    }
}

impl Checker<'_> {
    /// `members` are one figure, or those of the set.
    pub(super) fn search(&self, ledger: &Ledger, members: &[&Entry], set: Option<&Set>) -> Findings {
        let pool = self.pool(ledger, members, set);
        let steps = Steps { values: ranked(&pool, price_as_value), pool, clause: self.clause(ledger, members) };
        let mut trial = Trial::new(members);
        match Kind::of_first_known(members) {
            Kind::Standard => steps.offer_standard(&mut trial, 0.0),
            Kind::Expanded => steps.offer_expanded(&mut trial, 0.0),
            Kind::Limit => steps.offer_limit(&mut trial, 0.0),
            Kind::Share => steps.offer_share(&mut trial, 0.0),
            Kind::Value => steps.offer_value(&mut trial, 0.0),
            Kind::Constant | Kind::Unknown => steps.offer_any(&mut trial, members[0]),
        }
        trial.tally.finish()
    }

    /// The coverage factor that the words round a figure give, if they speak of one.
    pub(super) fn stated_factor(&self, ledger: &Ledger, entry: &Entry) -> Option<f64> {
        let clause = self.clause(ledger, &[entry]);
        clause.names_factor.then_some(clause.factor)
    }
}
