//! A calibration procedure as the file writes it.

mod count;
mod criteria;
mod reading;
mod rule;

use std::sync::Arc;

pub use count::{Count, Points};
pub use criteria::{Capability, Limit, Range, Relation, Requirements, Test, When};
pub use reading::{Answer, Measure, Reading};
pub use rule::Rule;
use schemars::json_schema;

use super::budget::{Rounding, short_or_full};
use super::{Entries, Many, Point, Read, Whole, described, record};
use crate::base::{Diagnostics, Text};
use crate::syntax::yaml::Node;
use crate::syntax::{Equation, Expr, Scalar};

record! {
    /// What is measured, how often, under what conditions, and what goes on the certificate.
    pub struct Procedure {
        /// The kind of instrument. A record may give its own name for it.
        pub instrument: Option<Text>,
        /// Facts about the instrument that the steps depend on, such as its ranges.
        #[schemars(default)]
        pub parameters: Entries<Reading>,
        /// The ambient conditions. One outside its `range` is a deviation.
        #[schemars(default)]
        pub conditions: Entries<Reading>,
        /// The measurement standards and other equipment.
        #[schemars(default)]
        pub standards: Entries<Standard>,
        /// How a result is judged against its limit; `simple` by default.
        pub decision: Option<Rule>,
        /// The steps, by name and in order.
        pub steps: Entries<Step>,
        /// What the certificate has besides the usual.
        pub certificate: Option<Certificate>,
    }
}

record! {
    /// A step of the procedure.
    pub struct Step {
        /// Its clause in the document.
        pub clause: Option<Scalar>,
        /// What is checked or measured.
        pub title: Option<Text>,
        /// What the technician does.
        pub instruction: Option<Text>,
        /// When the step applies, such as `full_scale > 20 µS/cm` or `adjustable`.
        pub when: Option<When>,
        /// The standards that it needs. A standard that no step lists is always needed.
        #[schemars(default)]
        pub standards: Many<Scalar>,
        /// Things to tick off, as `name: what must be true`.
        #[schemars(default)]
        pub checks: Entries<Text>,
        /// The quantities that define a calibration point.
        #[schemars(default)]
        pub set: Entries<Reading>,
        /// A list of set values, or the number of points that the technician chooses; one by default.
        pub points: Option<Points>,
        /// With `yes`, a point that the technician repeats does not count towards their number; with `no`, it does.
        pub distinct: Option<Answer>,
        /// A set value, such as the range. The unit that it is written in at a point is the point's unit.
        pub unit_from: Option<Scalar>,
        /// What is read at each point.
        #[schemars(default)]
        pub read: Entries<Reading>,
        /// Equations, in order. One with `[unit]` is shown, and so is the last.
        #[schemars(default)]
        pub results: Many<Formula>,
        /// What must hold at each point, as `condition: what it means`. Otherwise it is a deviation.
        #[schemars(default)]
        pub requires: Requirements,
        /// With `yes`, the blank record has room for its readings before an adjustment.
        pub as_found: Option<Answer>,
        /// The decision rule of this step, in place of the procedure's.
        pub decision: Option<Rule>,
        /// The quantities on the certificate; `[]` leaves the step off it. By default, the set values and the results.
        pub certificate: Option<Many<Scalar>>,
    }
}

record! {
    /// An equation, with what is said about its result.
    pub struct FormulaFields {
        /// `name [unit] = expression`.
        pub is: Equation,
        /// What the result is.
        pub label: Option<Text>,
        /// How reports write its name.
        pub symbol: Option<Scalar>,
        /// Decimal places, for a result without uncertainty.
        pub decimals: Option<Whole<0, 15>>,
        /// Significant digits, for a result without uncertainty.
        pub digits: Option<Whole<1, 15>>,
        /// Such as `±2.0 %FS` or `≤ 0.1 %`; or several, as `condition: limit`.
        pub limit: Option<Limit>,
        /// The budget that gives its uncertainty.
        pub uncertainty: Option<Uncertainty>,
    }
}

record! {
    /// A budget, with the data of a calibration point put in.
    pub struct UncertaintyFields {
        /// The name of the budget.
        pub budget: Scalar,
        /// Which of its results; the last by default.
        pub result: Option<Scalar>,
        /// Replaces input values (`x: mean(a)`) or components (`x.repeatability: readings(a)`).
        #[schemars(default)]
        pub with: Entries<Arc<Expr>>,
        /// How U is rounded, if not as in the budget.
        pub rounding: Option<Rounding>,
        /// The laboratory's CMC, below which U is never stated; or several, as `condition: CMC`.
        pub cmc: Option<Capability>,
        /// The value by which U is divided, to state it in per cent as well.
        pub relative_to: Option<Expr>,
    }
}

record! {
    /// A measurement standard, or other equipment.
    pub struct StandardFields {
        /// What it is.
        pub label: Option<Text>,
        /// What the document requires of it.
        pub requirement: Option<Text>,
        /// The most that the record's `accuracy` may be, such as `±0.05 °C`; or one for each way to state it.
        #[schemars(default)]
        pub accuracy: Many<Range>,
        /// With `yes`, a record may leave it out.
        pub optional: Option<Answer>,
        /// With `no`, it needs no certificate.
        pub certified: Option<Answer>,
    }
}

record! {
    /// Additions to the certificate.
    pub struct Certificate {
        /// With `yes`, the results start with a table of one row a result.
        pub summary: Option<Answer>,
        /// Statements that end every certificate.
        #[schemars(default)]
        pub notes: Many<Text>,
        /// Advice on when to calibrate again, given only if the record says that the customer agreed to it.
        pub interval: Option<Text>,
    }
}

short_or_full!(Formula(FormulaFields), Equation, |_| true, |is| FormulaFields {
    is,
    label: None,
    symbol: None,
    decimals: None,
    digits: None,
    limit: None,
    uncertainty: None,
});
short_or_full!(Uncertainty(UncertaintyFields), Scalar, |_| true, |budget| UncertaintyFields {
    budget,
    result: None,
    with: Entries::default(),
    rounding: None,
    cmc: None,
    relative_to: None,
});
short_or_full!(Standard(StandardFields), Text, |key| !matches!(key, "zh" | "en"), |label| StandardFields {
    label: Some(label),
    requirement: None,
    accuracy: Many::default(),
    optional: None,
    certified: None,
});

impl Procedure {
    /// The decision rule of a step, unless a record names another.
    pub fn rule_of(&self, step: &Step) -> Rule {
        step.decision.or(self.decision).unwrap_or(Rule::Simple)
    }
}

impl Step {
    /// Whether a record gives anything for it, or it only calculates.
    pub fn has_entries(&self) -> bool {
        !(self.set.is_empty() && self.read.is_empty() && self.checks.is_empty())
    }

    pub fn has_one_point(&self) -> bool {
        self.count() == Count::exactly(1) && self.repeats().is_none()
    }

    /// The set value for each item of whose list the step is done, with the name of that list.
    pub fn repeats(&self) -> Option<(&Scalar, &Scalar)> {
        self.set.iter().find_map(|(name, reading)| Some((name, reading.each_of.as_ref()?)))
    }

    /// The points that the procedure fixes; none if the technician chooses them.
    pub fn fixed_points(&self) -> &[Point] {
        match &self.points {
            Some(Points::Fixed(points)) => points,
            _ => &[],
        }
    }

    /// How many points it has; with `each_of`, for each item.
    pub fn count(&self) -> Count {
        match &self.points {
            Some(Points::Chosen(count)) => *count,
            _ => Count::exactly(self.fixed_points().len().max(1)),
        }
    }

    /// Whether the result at this place is shown, or is a mere intermediate quantity.
    pub fn shows(&self, place: usize) -> bool {
        let formula = &self.results[place];
        let is_assessed = formula.limit.is_some() || formula.uncertainty.is_some();
        formula.is.unit.is_some() || is_assessed || place + 1 == self.results.len()
    }
}
