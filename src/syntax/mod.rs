//! Text to syntax trees, with spans: YAML, and the expressions inside its values.

mod ast;
mod hint;
mod parse;
mod print;
mod scalar;
mod shortcut;
pub mod yaml;
mod yaml_hint;

pub use ast::{Argument, Equation, Expr, Figure, Kind, Literal, Name, Sign, Statement};
pub use hint::decimal_comma_error;
pub use parse::{definition, equation, expression, name, signature, statement, unit};
pub use scalar::Scalar;
