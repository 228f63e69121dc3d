//! A budget as the file writes it.

use std::sync::Arc;

use schemars::json_schema;

use super::sources::{Measurand, Source};
use super::{Allowed, Entries, Many, Read, described, keywords, record, scalar};
use crate::base::{Diagnostic, Diagnostics, Message, Text};
use crate::quantity::{self, Mode};
use crate::syntax::yaml::Node;
use crate::syntax::{self, Equation, Expr, Mention, Scalar, Statement};

record! {
    /// One measurement model with the uncertainties of its inputs, or a table of sources.
    #[schemars(extend("oneOf" = [{"required": ["model"]}, {"required": ["result", "sources"]}]))]
    pub struct Budget {
        /// What is measured.
        pub title: Option<Text>,
        /// Paragraphs that open its report: the method, the conditions, the standards used.
        #[schemars(default)]
        pub overview: Many<Text>,
        /// One equation or a list. `name [unit] = expression` is a result, and so is the last equation.
        #[schemars(default)]
        pub model: Many<Equation>,
        /// In place of a model and inputs: the rows of a budget table, such as `{u: 0.3 mg, c: 1, dof: 9}`.
        #[schemars(default)]
        pub sources: Entries<Source>,
        /// What the `sources` are those of, as `name [unit]`.
        pub result: Option<Measurand>,
        /// The measured value that goes with the `sources`, if there is one.
        pub value: Option<Arc<Expr>>,
        /// Whether the `sources` are relative to the value.
        pub relative: Option<bool>,
        /// Labels and symbols for the quantities that the model defines.
        #[schemars(default)]
        pub quantities: Entries<Naming>,
        /// Each input is an exact value, or a value with its uncertainty components.
        #[schemars(default)]
        pub inputs: Entries<Input>,
        /// Curves fitted by least squares, as `name: line(x = […], y = […])` or `polynomial(…, degree = 2)`.
        #[schemars(default)]
        pub fits: Entries<Arc<Expr>>,
        /// Such as `r(a, b) = 0.9` or `paired(V, I)`.
        #[schemars(default)]
        pub correlations: Many<Scalar>,
        /// `k = 2` (the default) or `p = 95 %`.
        pub coverage: Option<Coverage>,
        /// How U is rounded; the value is rounded to match.
        pub rounding: Option<Rounding>,
        /// With 2, u_c includes the second-order terms of JCGM 100 5.1.2.
        pub order: Option<Order>,
        /// The maximum permissible error that the last result is to test.
        pub limit: Option<Expr>,
        /// Calibration points. Each replaces input values (`x: 1 A`) or components (`x.noise: normal(3 mA)`).
        #[schemars(default)]
        pub points: Many<Point>,
        /// For each clause of the document, the statements printed there: `target = working = figure`.
        #[schemars(default)]
        pub published: Entries<Many<Statement>>,
        /// Inputs that are typed from the document's own results, such as `u(x.a) @ 2`. They are listed as not checked.
        #[schemars(default)]
        pub from_printed: Many<Mention>,
        /// For each clause, a fault that no arithmetic shows.
        #[schemars(default)]
        pub remarks: Entries<Many<Text>>,
        /// Warnings to silence in this budget, as `code: reason`.
        #[schemars(default)]
        pub allow: Allowed,
    }
}

pub type Point = Entries<Arc<Expr>>;

impl Budget {
    pub fn rounding(&self) -> quantity::Rounding {
        self.rounding.as_ref().map_or_else(Default::default, |rounding| rounding.instead_of(Default::default()))
    }
}

impl Rounding {
    /// What it leaves unsaid is as in `default`.
    pub fn instead_of(&self, default: quantity::Rounding) -> quantity::Rounding {
        let mode = match self.mode {
            None => default.mode,
            Some(RoundingMode::HalfEven) => Mode::HalfEven,
            Some(RoundingMode::HalfUp) => Mode::HalfUp,
            Some(RoundingMode::Up) => Mode::Up,
        };
        quantity::Rounding { digits: self.digits.map_or(default.digits, |digits| digits.0), mode }
    }
}

record! {
    /// A value with its uncertainty components.
    pub struct InputFields {
        /// What the quantity is.
        pub label: Option<Text>,
        /// How reports write its name, such as `κ_F` or `\bar{h}`.
        pub symbol: Option<Scalar>,
        /// The estimate. Without it, the mean of the readings.
        pub value: Option<Arc<Expr>>,
        /// How the components combine.
        pub combine: Option<Combine>,
        /// Such as `repeatability: readings([1.2, 1.3] mm)` or `reference: rectangular(0.05 mm)`.
        #[schemars(default)]
        pub components: Entries<Component>,
    }
}

record! {
    /// A component with a label.
    pub struct ComponentFields {
        /// The call, such as `rectangular(0.05 mm)`.
        pub is: Arc<Expr>,
        /// Where the uncertainty comes from.
        pub label: Option<Text>,
    }
}

record! {
    /// How reports present a quantity.
    pub struct NamingFields {
        /// What the quantity is.
        pub label: Option<Text>,
        /// How reports write its name, such as `ΔT`.
        pub symbol: Option<Scalar>,
    }
}

/// Declares a type that is written either in full, as a map, or as the one value that matters most.
macro_rules! short_or_full {
    ($name:ident($full:ident), $short:ty, $is_full:expr, $lengthen:expr) => {
        #[derive(Clone, Debug)]
        pub struct $name(pub $full);

        impl std::ops::Deref for $name {
            type Target = $full;

            fn deref(&self) -> &$full {
                &self.0
            }
        }

        impl Read for $name {
            fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
                match node {
                    Node::Map(entries, _) if entries.iter().any(|entry| $is_full(entry.0.text.as_str())) => {
                        $full::read(node, faults).map(Self)
                    }
                    _ => <$short>::read(node, faults).map($lengthen).map(Self),
                }
            }
        }

        described!($name, |generator| {
            json_schema!({"anyOf": [generator.subschema_for::<$short>(), generator.subschema_for::<$full>()]})
        });
    };
}

pub(super) use short_or_full;

short_or_full!(Input(InputFields), Arc<Expr>, |_| true, |value| InputFields {
    label: None,
    symbol: None,
    value: Some(value),
    combine: None,
    components: Entries::default(),
});
short_or_full!(Component(ComponentFields), Arc<Expr>, |_| true, |is| ComponentFields { is, label: None });
short_or_full!(Naming(NamingFields), Text, |key| !matches!(key, "zh" | "en"), |label| NamingFields {
    label: Some(label),
    symbol: None,
});

keywords! {
    pub enum Combine {
        /// The root of the sum of squares (the default).
        Rss = "rss",
        /// Only the largest component counts.
        Larger = "larger",
    }
}

keywords! {
    pub enum RoundingMode {
        /// To the nearest, a tie to the even digit (GB/T 8170; the default).
        HalfEven = "half_even",
        /// To the nearest, a tie away from zero.
        HalfUp = "half_up",
        /// Always up.
        Up = "up",
    }
}

record! {
    /// How U is rounded.
    pub struct Rounding {
        /// Significant digits of U; 2 by default.
        pub digits: Option<Whole<1, 9>>,
        /// The direction of rounding.
        pub mode: Option<RoundingMode>,
    }
}

/// The order of the propagation.
pub type Order = Whole<1, 2>;

/// A whole number within bounds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Whole<const LEAST: u32, const GREATEST: u32>(pub u32);

impl<const LEAST: u32, const GREATEST: u32> Read for Whole<LEAST, GREATEST> {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let text = scalar(node, Message::new("wanted-whole"), faults)?;
        let number = text.text.parse().ok().filter(|number| (LEAST..=GREATEST).contains(number));
        faults.take(number.map(Self).ok_or_else(|| {
            Diagnostic::error(
                "range",
                Message::new("whole-out-of-range").with("least", LEAST as usize).with("greatest", GREATEST as usize),
            )
            .at(text.span)
        }))
    }
}

impl<const LEAST: u32, const GREATEST: u32> schemars::JsonSchema for Whole<LEAST, GREATEST> {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        format!("From{LEAST}To{GREATEST}").into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        json_schema!({"type": ["integer", "string"], "minimum": LEAST, "maximum": GREATEST, "pattern": "^[0-9]+$"})
    }
}

#[derive(Clone, Debug)]
pub enum Coverage {
    Factor(Expr),
    Probability(Expr),
    /// A probability, for which k is taken from the result's own distribution.
    Convolved(Expr),
}

impl Coverage {
    /// `p = 95 %, from = distribution`, with its comma at that place.
    fn convolved(text: &syntax::Scalar, comma: usize) -> Result<Self, Diagnostic> {
        let source: String = text.text[comma..].chars().skip(1).filter(|c| !c.is_whitespace()).collect();
        match syntax::equation(&text.part(0, comma))? {
            Equation { name, unit: None, value } if name.text == "p" && source == "from=distribution" => {
                Ok(Self::Convolved(value))
            }
            _ => Err(Diagnostic::error("coverage", Message::new("coverage-from"))
                .at(text.span)
                .help(Message::new("coverage-from-help"))),
        }
    }
}

impl Read for Coverage {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let text = scalar(node, Message::new("wanted-coverage"), faults)?;
        let names_source = |rest: &str| rest.contains("from") && rest.contains('=');
        if let Some(comma) = text.text.rfind([',', '，']).filter(|&comma| names_source(&text.text[comma..])) {
            return faults.take(Self::convolved(text, comma));
        }
        faults.take(match syntax::equation(text) {
            Ok(Equation { name, unit: None, value }) if name.text == "k" => Ok(Self::Factor(value)),
            Ok(Equation { name, unit: None, value }) if name.text == "p" => Ok(Self::Probability(value)),
            Err(error) if error.code != "syntax" => Err(error),
            _ => Err(Diagnostic::error("coverage", Message::new("coverage-shape"))
                .at(text.span)
                .help(Message::new("coverage-shape-help"))),
        })
    }
}

described!(
    Coverage,
    |_| json_schema!({"type": "string", "examples": ["k = 2", "p = 95 %", "p = 95 %, from = distribution"]})
);
