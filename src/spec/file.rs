//! The top level of a specification.

use schemars::json_schema;

use super::data::{Data, Files};
use super::table::Table;
use super::{Budget, Entries, Read, described, record, scalar};
use crate::base::{Diagnostic, Diagnostics, Message, Source, Span, Text};
use crate::quantity::Vocabulary;
use crate::syntax::yaml::{self, Node};
use crate::syntax::{Expr, Scalar};

record! {
    /// A calibration specification: its uncertainty budgets, the figures its document prints, and its procedure.
    #[schemars(title = "gumcheck specification")]
    pub struct File {
        /// The format version.
        #[expect(dead_code, reason = "reading it is the check, and there is one version")]
        pub gumcheck: Version,
        /// What the specification is about.
        pub title: Option<Text>,
        /// The publication that the `published` figures come from.
        pub document: Option<Text>,
        /// More units, as `symbol: 50 L`; or `symbol: new` for one with a dimension of its own.
        #[schemars(default)]
        pub units: Entries<Scalar>,
        /// Exact quantities, as `name: expression`.
        #[schemars(default)]
        pub constants: Entries<Expr>,
        /// Lists of readings in CSV files or workbooks, as `name: {file: run.csv, column: mass, unit: g}`.
        #[schemars(default)]
        pub data: Entries<Data>,
        /// Formulas, as `name(a, b): expression`. No recursion.
        #[schemars(default)]
        pub functions: Entries<Expr>,
        /// Look-up tables of one argument, called like functions and linear between their rows.
        #[schemars(default)]
        pub tables: Entries<Table>,
        /// The uncertainty budgets, by name. A budget may use the quantities of those before it.
        #[schemars(default)]
        pub budgets: Entries<Budget>,
        /// The calibration steps, which `gumcheck run` carries out.
        pub procedure: Option<super::procedure::Procedure>,
        /// Warnings to silence in the whole file, as `code: reason`.
        #[schemars(default)]
        pub allow: Allowed,
    }
}

impl File {
    /// The file with its warnings, or its errors.
    pub fn parse(source: &Source, files: Files) -> Result<(Self, Vec<Diagnostic>), Vec<Diagnostic>> {
        let mut root = yaml::parse(source).map_err(|error| vec![error])?;
        declare_units(&mut root)?;
        let mut faults = Diagnostics::default();
        let mut file = match &root {
            Node::Map(entries, span) => match entries.iter().find(|(key, _)| key.text == "gumcheck") {
                // The keys of another version would only add noise.
                Some((_, version)) => Version::read(version, &mut faults).and_then(|_| Self::read(&root, &mut faults)),
                None => faults.take(Err(no_version(*span))),
            },
            Node::Scalar(text) if text.text.contains([':', '：']) => Self::read(&root, &mut faults),
            other => faults.take(Err(no_version(Span { end: other.span().start, ..other.span() }))),
        };
        if file.as_ref().is_some_and(|file| file.budgets.is_empty() && file.procedure.is_none()) {
            faults.push(
                Diagnostic::error("missing_key", Message::new("no-budget"))
                    .at(root.span())
                    .help(Message::new("no-budget-help")),
            );
        }
        for (name, budget) in file.iter_mut().flat_map(|file| &mut file.budgets.0) {
            budget.write_out_sources(name, &mut faults);
        }
        file.iter_mut().for_each(|file| file.read_data(files, &mut faults));
        let warnings = faults.finish()?;
        Ok((file.ok_or_else(Vec::new)?, warnings))
    }

    /// The units that it can write.
    pub fn vocabulary(&self) -> &Vocabulary {
        self.units.first().map_or(Vocabulary::built_in(), |(symbol, _)| symbol.vocabulary())
    }
}

/// Reads `units` before all else, since any value may use them.
fn declare_units(root: &mut Node) -> Result<(), Vec<Diagnostic>> {
    let Node::Map(entries, _) = &*root else { return Ok(()) };
    let Some((_, node)) = entries.iter().find(|(key, _)| key.text == "units") else { return Ok(()) };
    let mut faults = Diagnostics::default();
    let definitions = Entries::<Scalar>::read(node, &mut faults).unwrap_or_default();
    root.read_with(&super::units::vocabulary(&definitions, &mut faults));
    faults.finish().map(drop)
}

fn no_version(span: Span) -> Diagnostic {
    Diagnostic::error("version", Message::new("no-version")).at(span).help(Message::new("no-version-help"))
}

/// The only format version there is.
#[derive(Clone, Copy, Debug)]
pub struct Version;

impl Read for Version {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let version = scalar(node, Message::new("wanted-version"), faults)?;
        faults.take(match version.text.as_str() {
            "1" => Ok(Self),
            other => Err(Diagnostic::error("version", Message::new("version-unknown").with("version", other))
                .at(version.span)
                .help(Message::new("version-unknown-help"))),
        })
    }
}

described!(Version, |_| json_schema!({"enum": [1, "1"]}));

/// The codes of the warnings that a file can silence.
pub const WARNING_CODES: &[&str] = &[
    "assumed_unit",
    "budget_differs",
    "celsius_and_kelvin",
    "celsius_in_product",
    "coarse_rounding",
    "converted_twice",
    "decibels",
    "correlated_dof",
    "dominant_rectangular",
    "few_dof",
    "finer_than_resolution",
    "inconsistent_data",
    "large_against_limit",
    "lost_precision",
    "neglected_terms",
    "percent_or_plain",
    "pooled_lists",
    "radians_and_cycles",
    "range_of_lists",
    "read_as_arithmetic",
    "reference_value",
    "rounded_down",
    "second_order",
    "table_row",
    "too_many_digits",
    "unmatched_digits",
    "unused_input",
    "zero_sensitivity",
    "zero_uncertainty",
];

/// Codes of warnings, each with the reason for silencing it.
#[derive(Clone, Debug, Default)]
pub struct Allowed(pub Entries<Text>);

impl Read for Allowed {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let reasons = Entries::<Text>::read(node, faults)?;
        for (Scalar { text: code, span, .. }, reason) in reasons.iter() {
            if !WARNING_CODES.contains(&code.as_str()) {
                let error =
                    Diagnostic::error("unknown_word", Message::new("allow-unknown").with("code", code)).at(*span);
                faults.push(error.suggest(code, WARNING_CODES.iter().copied()));
            } else if reason.get(Default::default()).trim().is_empty() {
                let error = Diagnostic::error("shape", Message::new("allow-no-reason")).at(*span);
                faults.push(error.help(Message::new("allow-no-reason-help")));
            }
        }
        Some(Self(reasons))
    }

    fn absent() -> Option<Self> {
        Some(Self::default())
    }
}

described!(Allowed, |generator| json_schema!({
    "type": "object",
    "propertyNames": {"enum": WARNING_CODES},
    "additionalProperties": generator.subschema_for::<Text>(),
}));
