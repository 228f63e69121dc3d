//! YAML to a parsed specification, and its expressions to dimension-checked nodes of the graph.

mod budget;
mod data;
mod file;
mod lower;
pub mod procedure;
mod read;
mod sources;
mod table;
mod units;

pub use budget::{Budget, Combine, Coverage, Input, Point, Whole};
pub use data::{Files, data_files};
pub use file::{Allowed, File};
pub use lower::{
    BUILTINS, Context, Operand, Scope, SeveralLists, Value, cycle_error, dimension_error, positional, swallowed_name,
};
pub use read::{Entries, Fields, Many, Read, expected, scalar};
pub(crate) use read::{described, keywords, record};
pub use sources::VALUE;
