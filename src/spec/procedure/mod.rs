//! A calibration procedure as the file writes it.

mod count;
mod criteria;
mod rule;

use std::sync::Arc;

pub use count::{Count, Points};
pub use criteria::{Limit, Range, Relation, Test, When};
pub use rule::Rule;
use schemars::json_schema;

use super::budget::{Rounding, short_or_full};
use super::{Entries, Many, Point, Read, Whole, described, record, scalar};
use crate::base::{Diagnostic, Diagnostics, Text};
use crate::quantity::Unit;
use crate::syntax::yaml::Node;
use crate::syntax::{self, Equation, Expr, Scalar};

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
        /// What is read at each point.
        #[schemars(default)]
        pub read: Entries<Reading>,
        /// Equations, in order. One with `[unit]` is shown, and so is the last.
        #[schemars(default)]
        pub results: Many<Formula>,
        /// The decision rule of this step, in place of the procedure's.
        pub decision: Option<Rule>,
        /// The quantities on the certificate; `[]` leaves the step off it. By default, the set values and the results.
        pub certificate: Option<Many<Scalar>>,
    }
}

record! {
    /// Something that the record gives.
    pub struct ReadingFields {
        /// What it is.
        pub label: Option<Text>,
        /// How reports write its name.
        pub symbol: Option<Scalar>,
        /// The unit of its numbers, `1` for a plain number, or `yes/no`.
        pub unit: Measure,
        /// Makes it a list: `3`, `at least 2` or `3 to 6`.
        pub times: Option<Count>,
        /// What a blank record starts with. The record must still give it.
        #[schemars(default)]
        pub usually: Many<Scalar>,
        /// Where it should lie, such as `(5 to 40) °C`. Outside, it is a deviation.
        pub range: Option<Range>,
        /// For a parameter or a condition: when it is asked for.
        pub when: Option<When>,
        /// For a set value: a parameter with a list, to which it must belong.
        pub one_of: Option<Scalar>,
        /// For a set value: a parameter with a list, for each item of which the step is done.
        pub each_of: Option<Scalar>,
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
    }
}

record! {
    /// A measurement standard, or other equipment.
    pub struct StandardFields {
        /// What it is.
        pub label: Option<Text>,
        /// What the document requires of it.
        pub requirement: Option<Text>,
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
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Yes,
    No,
}

impl Read for Answer {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let word = scalar(node, "`yes` or `no`", faults)?;
        faults.take(match word.text.as_str() {
            "yes" | "true" => Ok(Self::Yes),
            "no" | "false" => Ok(Self::No),
            _ => Err(Diagnostic::error("unknown_word", "expected `yes` or `no`").at(word.span)),
        })
    }
}

// Other YAML readers may take `yes` for a truth value.
described!(Answer, |_| json_schema!({"enum": ["yes", "no", true, false]}));

short_or_full!(Reading(ReadingFields), Measure, |_| true, |unit| ReadingFields {
    label: None,
    symbol: None,
    unit,
    times: None,
    usually: Many::default(),
    range: None,
    when: None,
    one_of: None,
    each_of: None,
});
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
});
short_or_full!(Standard(StandardFields), Text, |key| !matches!(key, "zh" | "en"), |label| StandardFields {
    label: Some(label),
    requirement: None,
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

/// What a reading is given in.
#[derive(Clone, Debug)]
pub enum Measure {
    Unit(Unit),
    YesNo,
}

impl Read for Measure {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let text = scalar(node, "a unit, or `yes/no`", faults)?;
        faults.take(if text.text == "yes/no" { Ok(Self::YesNo) } else { syntax::unit(text).map(Self::Unit) })
    }
}

described!(Measure, |_| json_schema!({"type": ["string", "number"], "examples": ["µS/cm", 1, "yes/no"]}));
