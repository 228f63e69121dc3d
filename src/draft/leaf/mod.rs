//! The raw data behind a standard uncertainty that combines no others.
//!
//! Before `u = 0.029 mm` the text may give a limit, a resolution and readings. Each is tried as a component, and the
//! one that gives the printed figure is taken.

mod clause;
mod fitted;
mod lines;
mod pooled;
mod size;
mod type_a;
mod type_b;

pub use clause::Clause;
pub use fitted::{Fitted, Taken};
pub use lines::with_named_lines;
pub use size::{Size, in_unit, rewritten, tidied};
pub use type_a::{Scatter, listed};
pub use type_b::{shape, without_root};

use super::spelling::figure;
use crate::base::Span;
use crate::quantity::Decimal;
use crate::scan::outline::Number;

/// A component: `function(arguments)`.
#[derive(Clone)]
pub struct Leaf {
    pub function: &'static str,
    pub arguments: String,
    /// Its u, in the unit of the printed figure.
    pub value: f64,
    /// Where its data stand.
    pub span: Span,
    /// The degrees of freedom that follow from its data.
    pub own_dof: Option<f64>,
    /// Further figures that follow from its data, each with its function: `s`, `mean`, `half_width`.
    pub figures: Vec<(&'static str, Number)>,
    pub origin: Origin,
}

/// How a leaf was made, so that it can be made again from the data of another calibration point.
#[derive(Clone)]
pub enum Origin {
    /// It is the printed figure itself.
    Printed,
    Scatter(Scatter),
    Pooled,
    Size(Size),
    Fitted(Fitted),
}

impl Leaf {
    fn new(function: &'static str, arguments: String, value: f64, span: Span, origin: Origin) -> Self {
        Self { function, arguments, value, span, own_dof: None, figures: Vec::new(), origin }
    }

    pub fn printed(number: &Number) -> Self {
        let size = Number { value: Decimal { digits: number.value.digits.abs(), ..number.value }, ..number.clone() };
        Self::new("normal", figure(&size), size.value.value(), number.span, Origin::Printed)
    }

    pub fn is_printed(&self) -> bool {
        matches!(self.origin, Origin::Printed)
    }

    pub fn fitted(&self) -> Option<&Fitted> {
        if let Origin::Fitted(fitted) = &self.origin { Some(fitted) } else { None }
    }

    /// What the files in `specs/` would call it, where its data show its kind.
    pub fn kind(&self) -> Option<&'static str> {
        match (&self.origin, self.function) {
            (Origin::Fitted(_), _) => Some("curve"),
            (Origin::Scatter(_), _) | (_, "pooled") => Some("repeatability"),
            (_, "resolution") => Some("resolution"),
            (_, "expanded") => Some("certificate"),
            _ => None,
        }
    }
}
