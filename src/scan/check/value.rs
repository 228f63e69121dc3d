//! The values that a working has, in every ordinary way of reading it.

use super::given::Given;
use super::lowering::Lowering;
use super::memory::Memory;
use crate::expr::Interval;
use crate::quantity::Dimension;
use crate::scan::notation::{Measure, MeasureKind, Term};

/// Readings that are tried of one working. With more, it can be confirmed but not faulted.
pub const READINGS: usize = 24;

/// What is made of the units in a working.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Units {
    /// To coherent SI units.
    Converted,
    /// As `Converted`, and a bare number has the unit that the text has just given it.
    Recalled,
    /// Left out, but for per cent and its like.
    Dropped,
    /// All left out.
    Digits,
}

impl Units {
    pub fn size(self, measure: Option<&Measure>) -> f64 {
        let counts = |measure: &&Measure| match self {
            Self::Converted | Self::Recalled => true,
            Self::Dropped => measure.kind == MeasureKind::Ratio,
            Self::Digits => false,
        };
        measure.filter(counts).map_or(1.0, |measure| measure.unit.to_si(1.0))
    }
}

#[derive(Clone, Copy)]
pub struct Working<'a> {
    /// The ways to parse it.
    pub terms: &'a [Term],
    pub symbols: &'a [(&'a str, &'a Given)],
    pub memory: &'a Memory,
    /// The sorted numbers of the side before, if this one restates it: others may have been rounded either way.
    pub restates: Option<&'a [(i128, i32)]>,
    /// A one-digit operand stands only for what it is known to be, or else for itself.
    pub is_narrow: bool,
}

/// One reading of a working.
#[derive(Clone, Debug)]
pub struct Value {
    /// With the numbers just as printed.
    pub point: f64,
    pub range: Interval,
    pub traits: Traits,
}

/// What a side shows of its units.
#[derive(Clone, Debug, Default)]
pub struct Traits {
    /// `None` if unlike things are added.
    pub dimension: Option<Dimension>,
    /// The first few different ones.
    pub measures: Vec<Measure>,
    /// Numbers that are measured, not exact.
    pub operands: usize,
    /// Those of them that have no unit.
    pub bare: usize,
    /// It has a number such as 1000 or 60, which may convert a unit.
    pub has_factor: bool,
    /// It has a bare 100, which may turn a ratio into per cent.
    pub has_hundred: bool,
    pub gives_angle: bool,
    /// It adds terms that have a unit to terms that have none.
    pub is_mixed: bool,
    /// The text has given the unit of one of its bare numbers.
    pub recalls: bool,
    /// It multiplies or divides measured numbers, so that its unit need not be theirs.
    pub multiplies: bool,
    /// It has an operand of one digit.
    pub is_coarse: bool,
    /// The origin of such an operand is not known.
    pub is_vague: bool,
}

impl Traits {
    pub fn has(&self, kind: MeasureKind) -> bool {
        self.measures.iter().any(|measure| measure.kind == kind)
    }

    /// Other than per cent and its like.
    pub fn has_unit(&self) -> bool {
        self.measures.iter().any(|measure| measure.kind != MeasureKind::Ratio)
    }
}

impl<'a> Working<'a> {
    pub fn new(terms: &'a [Term], symbols: &'a [(&'a str, &'a Given)], memory: &'a Memory) -> Self {
        Self { terms, symbols, memory, restates: None, is_narrow: false }
    }

    /// The likeliest first.
    pub fn values(self, units: Units) -> impl Iterator<Item = Value> {
        let of_term = move |term| {
            let mut next = Some(Vec::new());
            std::iter::from_fn(move || {
                let mut lowering = Lowering::new(self, units, next.take()?);
                let value = lowering.value(term);
                // Counts on through the choices, as an odometer does.
                let mut choices = lowering.choices;
                while choices.pop_if(|(taken, of)| *taken + 1 == *of).is_some() {}
                next = choices.pop().map(|(taken, of)| [choices, vec![(taken + 1, of)]].concat());
                Some(value)
            })
        };
        self.terms.iter().flat_map(of_term).take(READINGS)
    }
}
