//! The expression graph: build, evaluate, derive, bound and print.
//!
//! Every value in it is in coherent SI units.

mod bounds;
mod derive;
mod formula;
mod graph;
mod interval;
mod noise;
mod op;
mod root;
mod special;
mod statistics;
mod student;
mod table;
mod tape;
#[cfg(test)]
mod tests;

pub use derive::Gradient;
pub use graph::{Graph, Id, Label, Node, Role, Symbol};
pub use interval::Interval;
pub use op::{Function, Op};
pub use root::{Bracket, find_root};
pub use special::{chi_squared_quantile, fisher_quantile};
pub use student::{coverage_factor, normal_cdf, student_cdf, student_quantile, whole_dof};
pub use table::Table;
pub use tape::{Equation, Tape};
