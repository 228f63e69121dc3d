//! What a step takes in: one number, or one for each figure of a set.

use crate::scan::Basis;
use crate::scan::check::guess::Guess;
use crate::scan::check::ledger::entry::Kind;

/// What an operand of another dimension or kind counts for in the rank of those behind it.
const UNLIKE: f64 = 0.25;

#[derive(Clone)]
pub struct Operand {
    pub amounts: Vec<Guess>,
    pub kind: Kind,
    /// It has no unit, and may be in any.
    pub is_bare: bool,
    /// It is the outcome of a step, and so may be a figure as it is.
    pub is_result: bool,
    /// It is not printed, and has no rank among those that are.
    pub is_implied: bool,
    /// A working has taken it in already.
    pub is_spent: bool,
    pub price: f64,
}

/// The operands to which `price` gives a price, each dearer by the number of those before it; the cheapest first.
pub fn ranked(pool: &[Operand], price: impl Fn(&Operand) -> Option<f64>) -> Vec<Operand> {
    let class = |own: &Operand| (own.amounts[0].dimension, own.amounts[0].has_unit, own.kind, own.amounts.len());
    let mut all: Vec<Operand> = Vec::new();
    for (operand, price) in pool.iter().filter_map(|operand| Some((operand, price(operand)?))) {
        let rank: f64 = all.iter().map(|other| if class(other) == class(operand) { 1.0 } else { UNLIKE }).sum();
        let of_rank = if operand.is_implied { 0.0 } else { libm::log10(1.0 + rank) };
        all.push(Operand { price: operand.price + price + of_rank, ..operand.clone() });
    }
    all.sort_by(|one, other| one.price.total_cmp(&other.price));
    all
}

impl Operand {
    /// A number that the words give, such as the 3 of `a mean of three`.
    pub fn count(count: f64) -> Self {
        let (is_result, is_implied, is_spent, price) = Default::default();
        let amounts = vec![Guess::exact(count)];
        Self { amounts, kind: Kind::Unknown, is_bare: true, is_result, is_implied, is_spent, price }
    }

    /// Its amount for one figure of a set.
    pub fn at(&self, member: usize) -> Guess {
        self.amounts[member.min(self.amounts.len() - 1)]
    }

    /// Whether it may count readings or uses.
    pub fn is_count(&self) -> bool {
        let is_whole = |amount: &Guess| amount.size().fract() == 0.0 && (1.0..=400.0).contains(&amount.size());
        self.is_bare && !self.kind.is_uncertainty() && self.amounts.iter().all(is_whole)
    }

    /// Whether the two are one number that is printed twice.
    pub fn is_same(&self, other: &Self) -> bool {
        let has_same_digits = self.amounts.iter().map(Guess::face).eq(other.amounts.iter().map(Guess::face));
        let has_same_unit = self.is_bare || other.is_bare || self.amounts[0].size() == other.amounts[0].size();
        has_same_digits
            && has_same_unit
            && (self.kind == other.kind || [self.kind, other.kind].contains(&Kind::Unknown))
    }

    pub fn scaled(&self, factor: f64, price: f64, basis: Basis) -> Self {
        let amounts = self.amounts.iter().map(|amount| (*amount * Guess::exact(factor)).by(basis)).collect();
        Self { amounts, price: self.price + price, is_result: true, ..*self }
    }

    /// Times a power of a count: −½ for the mean of so many readings, and ½ for so many uses.
    pub fn by_count(&self, count: &Self, power: f64, price: f64, basis: Basis) -> Self {
        let own = |at: usize| (self.at(at) * Guess::exact(libm::pow(count.at(at).size(), power))).by(basis);
        let amounts = (0..self.amounts.len().max(count.amounts.len())).map(own).collect();
        Self { amounts, price: self.price + count.price + price, is_result: true, ..*self }
    }

    pub fn in_quadrature(terms: &[&Self], price: f64) -> Option<Self> {
        let own = |at: usize| Guess::in_quadrature(&terms.iter().map(|term| term.at(at)).collect::<Vec<_>>());
        let count = terms.iter().map(|term| term.amounts.len()).max()?;
        let amounts: Vec<Guess> = (0..count).map(own).collect::<Option<_>>()?;
        // A datum with a small term in quadrature is that datum again.
        let largest = terms.iter().max_by(|one, other| one.at(0).size().total_cmp(&other.at(0).size()))?;
        let is_datum = largest.kind != Kind::Standard && !largest.is_result;
        let is_bare = terms.iter().any(|term| term.is_bare);
        (!is_datum || amounts[0].size() >= 1.01 * largest.at(0).size()).then_some(Self {
            amounts,
            kind: Kind::Standard,
            is_bare,
            is_result: true,
            is_implied: true,
            is_spent: false,
            price,
        })
    }
}
