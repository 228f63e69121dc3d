//! One number of the document, with what its words and its place make of it.

use crate::base::Span;
use crate::scan::check::guess::Target;
use crate::scan::notation::{MeasureKind, Number};
use crate::scan::outline::Role;

/// What a number is in an evaluation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A standard uncertainty or a standard deviation.
    Standard,
    Expanded,
    /// A tolerance, a resolution or a half-width.
    Limit,
    /// An estimate, a mean or a sensitivity.
    Value,
    /// A component's part of the whole.
    Share,
    /// A coverage factor, a divisor or degrees of freedom.
    Constant,
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Text,
    /// The `a` of `a ± b`.
    Centre,
    /// And the `b`.
    Spread,
    /// Within a working.
    Operand,
    Cell(Seat),
    /// Within the words of a cell, as in `50 mL flask`.
    Label(Seat),
}

/// Where a cell stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Seat {
    pub table: usize,
    pub row: usize,
    pub column: usize,
}

#[derive(Clone, Debug)]
pub struct Entry {
    /// With the unit of its column or its list.
    pub number: Number,
    pub kind: Kind,
    pub place: Place,
    pub name: Option<Box<str>>,
    /// Its symbol, its heading or its words say which kind it is.
    pub role: Option<Role>,
    /// The uncertainty that its sentence has named last, if its own words do not say what it is.
    pub said: Kind,
    /// It counts or numbers something: a clause, a table, a year, `3 次`.
    pub is_label: bool,
    /// It may have been misread.
    pub is_doubtful: bool,
}

impl Kind {
    pub fn of(role: Option<Role>) -> Self {
        match role {
            Some(Role::Standard | Role::Combined | Role::Contribution) => Self::Standard,
            Some(Role::Deviation | Role::RelativeDeviation) => Self::Standard,
            Some(Role::Expanded) => Self::Expanded,
            Some(Role::Limit) => Self::Limit,
            Some(Role::Mean | Role::Estimate | Role::Sensitivity) => Self::Value,
            Some(Role::Share) => Self::Share,
            Some(Role::Divisor | Role::Coverage | Role::Freedom) => Self::Constant,
            Some(Role::Variance | Role::Distribution) | None => Self::Unknown,
        }
    }

    pub fn of_first_known(entries: &[&Entry]) -> Self {
        entries.iter().map(|entry| entry.kind).find(|kind| *kind != Self::Unknown).unwrap_or(Self::Unknown)
    }

    pub fn is_uncertainty(self) -> bool {
        matches!(self, Self::Standard | Self::Expanded)
    }
}

impl Entry {
    pub fn new(number: Number, role: Option<Role>, place: Place) -> Self {
        Self {
            number,
            kind: Kind::of(role),
            place,
            name: None,
            role,
            said: Kind::Unknown,
            is_label: false,
            is_doubtful: false,
        }
    }

    pub fn span(&self) -> Span {
        self.number.span
    }

    pub fn start(&self) -> u32 {
        self.number.span.start
    }

    pub fn value(&self) -> f64 {
        self.number.value.value()
    }

    /// Without the zeros at its end, which a datum has more often than a result.
    pub fn digits(&self) -> u32 {
        self.number.value.trimmed().significant_digits()
    }

    pub fn target(&self) -> Target {
        Target::new(self.number.value)
    }

    pub fn is_within(&self, span: Span) -> bool {
        (span.start..span.end).contains(&self.start())
    }

    pub fn is_called_uncertainty(&self) -> bool {
        self.kind.is_uncertainty() || self.said.is_uncertainty()
    }

    pub fn seat(&self) -> Option<Seat> {
        if let Place::Cell(seat) | Place::Label(seat) = self.place { Some(seat) } else { None }
    }

    pub fn is_in_text(&self) -> bool {
        matches!(self.place, Place::Text | Place::Centre | Place::Spread)
    }

    /// Whether it is a pure number or a percentage.
    pub fn is_ratio(&self) -> bool {
        self.number.measure.as_ref().is_none_or(|measure| measure.kind == MeasureKind::Ratio)
    }

    pub fn is_percentage(&self) -> bool {
        self.number.measure.is_some() && self.is_ratio()
    }

    /// Whether the two have one dimension, and both or neither are ratios.
    pub fn is_like(&self, other: &Self) -> bool {
        let dimension = |entry: &Self| entry.number.measure.as_ref().map(|own| own.unit.dimension).unwrap_or_default();
        self.is_ratio() == other.is_ratio() && dimension(self) == dimension(other)
    }
}
