//! Procedures: from a record of readings to results, uncertainties and decisions.
//!
//! [`check`] tries a procedure without a record. [`Form`] is the blank record. [`Record`] is a filled one, whatever
//! its file format, and [`Run`] is the procedure carried out on it.

mod accuracy;
mod arrangement;
mod binding;
mod bounds;
mod budget_lines;
mod check;
mod conditions;
mod datum;
mod decision;
mod details;
mod form;
mod laboratory;
mod names;
mod points;
mod reading;
mod record;
mod reinstate;
mod results;
mod rounding;
mod run;
mod runner;
mod standards;
mod step;
mod tolerance;
mod uncertainty;

pub use bounds::Bounds;
pub use budget_lines::{BudgetLine, ComponentLine};
pub use check::check;
pub use datum::{Datum, Gap, Role};
pub use decision::{Judgement, Verdict, describe, short_name};
pub use details::{Detail, Details, Equipment, FIELDS, Need, STANDARD_FIELDS, says_none};
pub use form::{Form, Line, Part};
pub use laboratory::Laboratory;
pub use record::date::Period;
pub use record::{COLUMNS, FORMAT_KEY, Record, is_numeric, is_record, paper};
pub use run::{Point, Run, Status, Step};
pub use uncertainty::Uncertainty;
