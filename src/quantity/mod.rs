//! Units, dimensions, printed decimals and rounding.

mod decimal;
mod dimension;
mod unit;
mod unit_table;

pub use decimal::{Decimal, Mode, Rounding, brief, is_grouped, significant};
pub use dimension::Dimension;
pub use unit::{Unit, UnitError, superscript_digit};
pub use unit_table::{PREFIXES, UNITS};
