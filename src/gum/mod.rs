//! The GUM (JCGM 100): type A and type B evaluation, propagation, and coverage.
//!
//! Each figure of a budget is a node of the file's graph, so that the audit can walk it again.

mod case;
mod component;
mod consistency;
mod correlation;
mod evaluation;
mod fit;
mod input;
mod language;
mod nonlinearity;
mod outcome;
mod propagation;
mod routes;

pub use case::{Case, Quantity};
pub use component::{Basis, Component, Shape};
pub use correlation::{Correlation, End};
pub use evaluation::Evaluation;
pub use fit::Fit;
pub use input::Input;
pub use language::call::DISTRIBUTIONS;
pub use language::claims::{Claim, Printing, Working};
pub use language::target::TARGETS;
pub use outcome::Outcome;
pub use propagation::{Propagation, Term};
