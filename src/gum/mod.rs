//! The GUM (JCGM 100): type A and type B evaluation, propagation, and coverage.
//!
//! Each figure of a budget is a node of the file's graph, so that the audit can walk it again.

mod build;
mod call;
mod case;
mod claims;
mod component;
mod consistency;
mod correlation;
mod evaluation;
mod fit;
mod input;
mod model;
mod nonlinearity;
mod outcome;
mod propagation;
mod routes;
mod scope;
mod target;
mod type_a;
mod type_b;

pub use call::DISTRIBUTIONS;
pub use case::{Case, Quantity};
pub use claims::{Claim, Printing, Working};
pub use component::{Basis, Component, Shape};
pub use correlation::{Correlation, End};
pub use evaluation::Evaluation;
pub use fit::Fit;
pub use input::Input;
pub use outcome::Outcome;
pub use propagation::{Propagation, Term};
pub use target::TARGETS;
