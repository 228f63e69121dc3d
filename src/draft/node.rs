//! One standard uncertainty of a document, with the places where it is printed.

use super::leaf::Leaf;
use super::spelling::{conversion, is_restated, unit};
use crate::quantity::Unit;
use crate::scan::outline::{Number, Quantity, Role, Term, argument};

/// One statement of a figure: `working = figure ≈ figure`.
#[derive(Clone)]
pub struct Printing {
    pub working: Option<Term>,
    /// At least one.
    pub figures: Vec<Number>,
}

/// Earlier nodes, each with what its number is multiplied by to be a term of a later node's number.
pub type Terms = Vec<(usize, f64)>;

#[derive(Clone)]
#[expect(clippy::large_enum_variant, reason = "most nodes are leaves")]
pub enum Kind {
    Leaf(Leaf),
    /// The root of the sum of the squares of its terms.
    Sum(Terms),
}

pub struct Node {
    pub symbol: Option<Box<str>>,
    pub label: String,
    /// The figure that gives it its unit.
    pub number: Number,
    pub printings: Vec<Printing>,
    pub kind: Kind,
    pub dof: Option<Number>,
    pub is_combined: bool,
    /// The document calls it a part of a value.
    pub is_relative: bool,
    /// No later node has taken it in.
    pub is_open: bool,
}

impl Printing {
    pub fn of(number: &Number) -> Self {
        Self { working: None, figures: vec![number.clone()] }
    }

    pub fn last(&self) -> &Number {
        &self.figures[self.figures.len() - 1]
    }

    /// The figures of a role, by their chains; each with the first of them as a quantity.
    pub fn all(quantities: &[Quantity], is_wanted: impl Fn(Option<Role>) -> bool) -> Vec<(&Quantity, Self)> {
        let mut all: Vec<(&Quantity, Self)> = Vec::new();
        for quantity in quantities.iter().filter(|quantity| is_wanted(quantity.role)) {
            match (all.last_mut().filter(|_| quantity.continues), &quantity.value) {
                (Some((_, chain)), Some(number)) => chain.figures.push(number.clone()),
                (None, Some(number)) => {
                    all.push((quantity, Self { working: quantity.working.clone(), ..Self::of(number) }))
                }
                (_, None) => {}
            }
        }
        all
    }
}

impl Node {
    pub fn new(symbol: Option<Box<str>>, label: String, printing: Printing, kind: Kind) -> Self {
        let number = printing.last().clone();
        let (is_combined, is_relative, is_open) = (false, false, true);
        Self { symbol, label, number, printings: vec![printing], kind, dof: None, is_combined, is_relative, is_open }
    }

    pub fn unit(&self) -> Unit {
        unit(&self.number)
    }

    /// The quantity whose uncertainty it is.
    pub fn subject(&self) -> Option<&str> {
        self.symbol.as_deref().and_then(argument)
    }

    /// What its figure is multiplied by to be a cell that means so much. A cell with no unit may be a part, as 0.012
    /// is for 1.2 %.
    pub fn factor_to(&self, cell: &Number, meant: f64) -> f64 {
        let is_nearer = |factor: &f64| {
            let gap = |factor: f64| libm::log(factor * self.number.value.value() / meant).abs();
            cell.measure.is_some() || gap(*factor) < gap(1.0)
        };
        conversion(&self.unit(), &unit(cell)).filter(is_nearer).unwrap_or(1.0)
    }

    pub fn is_restated_by(&self, number: &Number) -> bool {
        is_restated(&self.number, number)
    }
}
