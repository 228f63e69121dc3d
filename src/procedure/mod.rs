//! Procedures: from a record of readings to results, uncertainties and decisions.
//!
//! [`check`] tries a procedure without a record. [`Form`] is the blank record. [`Record`] is a filled one, whatever
//! its file format, and [`Run`] is the procedure carried out on it.

mod bounds;
mod check;
mod conditions;
mod decision;
mod details;
mod form;
mod names;
mod points;
mod reading;
mod record;
mod results;
mod run;
mod runner;
mod standards;
mod step;
mod uncertainty;

pub use bounds::Bounds;
pub use check::check;
pub use decision::{Judgement, Verdict, describe, percentage};
pub use details::{Detail, Details, Equipment, FIELDS, Need, STANDARD_FIELDS};
pub use form::{Form, Line};
pub use record::{COLUMNS, FORMAT_KEY, Record, is_numeric, is_record};
pub use run::{Datum, Point, Role, Run, Status, Step};
pub use uncertainty::Uncertainty;
