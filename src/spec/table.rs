//! A look-up table as the file writes it.

use schemars::json_schema;

use super::{Entries, Many, Read, described, record};
use crate::base::Diagnostics;
use crate::quantity::Unit;
use crate::syntax::Expr;
use crate::syntax::yaml::Node;

record! {
    /// A table laid out as on paper: the units once, then bare numbers.
    pub struct Layout {
        /// The unit of the arguments.
        pub argument: Option<Unit>,
        /// The unit of the values.
        pub unit: Option<Unit>,
        /// How far the argument moves from one value of a row to the next.
        pub step: Option<Expr>,
        /// `argument: value`, or with `step`, `first argument: [values]`.
        pub rows: Entries<Many<Expr>>,
    }
}

/// Either a [`Layout`], or its rows alone.
#[derive(Clone, Debug)]
pub struct Table(pub Layout);

impl Read for Table {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let is_layout = |key: &str| key.starts_with(char::is_alphabetic);
        match node {
            Node::Map(entries, _) if entries.iter().any(|entry| is_layout(&entry.0.text)) => Layout::read(node, faults),
            _ => Entries::read(node, faults).map(|rows| Layout { argument: None, unit: None, step: None, rows }),
        }
        .map(Self)
    }
}

described!(Table, |generator| {
    json_schema!({"anyOf": [generator.subschema_for::<Layout>(), generator.subschema_for::<Entries<Expr>>()]})
});
