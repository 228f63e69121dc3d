//! Text to trees and rows: YAML and the expressions inside its values, with spans, and CSV.

mod angle;
mod assertion;
mod ast;
pub mod delimited;
mod hint;
mod lookalike;
mod parse;
mod print;
mod scalar;
mod shortcut;
mod statement;
pub mod yaml;
mod yaml_hint;

pub use assertion::Assertion;
pub use ast::{Argument, Equation, Expr, Kind, Literal, Name, Sign};
pub use hint::decimal_comma_error;
pub use lookalike::lookalikes;
pub use parse::{definition, equation, expression, name, signature, unit};
pub use scalar::Scalar;
pub use statement::{Figure, Mention, Relation, Statement, Target, mention, no_figure_error, statement};
