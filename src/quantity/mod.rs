//! Units, dimensions, printed decimals and rounding.

mod decimal;
mod dimension;
mod nature;
mod own;
mod rounding;
#[cfg(test)]
mod tests;
mod trade_table;
pub mod typed;
mod unit;
mod unit_table;
mod vocabulary;

pub use decimal::{Decimal, Mode, brief, is_grouped, significant};
pub use dimension::Dimension;
pub use nature::{Nature, Origin, Scale};
pub use rounding::{Rounding, interval};
pub use trade_table::TRADE_UNITS;
pub use unit::{Unit, superscript_digit};
pub use unit_table::{PREFIXES, UNITS, UnitDefinition};
pub use vocabulary::{UnitError, Vocabulary};
