//! The top level of a specification.

use schemars::json_schema;

use super::table::Table;
use super::{Budget, Entries, Read, described, record, scalar};
use crate::base::{Diagnostic, Diagnostics, Source, Span, Text};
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
        /// Exact quantities, as `name: expression`.
        #[schemars(default)]
        pub constants: Entries<Expr>,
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
    pub fn parse(source: &Source) -> Result<Self, Vec<Diagnostic>> {
        let root = yaml::parse(source).map_err(|error| vec![error])?;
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
                Diagnostic::error("missing_key", "this specification has no budget")
                    .at(root.span())
                    .help("add `budgets:`; `gumcheck init` writes a file to start from"),
            );
        }
        for (name, budget) in file.iter_mut().flat_map(|file| &mut file.budgets.0) {
            budget.write_out_sources(name, &mut faults);
        }
        faults.finish().and_then(|_| file.ok_or_else(Vec::new))
    }
}

fn no_version(span: Span) -> Diagnostic {
    Diagnostic::error("version", "this is not a gumcheck specification: it has no `gumcheck` key")
        .at(span)
        .help("a specification starts with `gumcheck: 1`; `gumcheck init` writes a file to start from")
}

/// The only format version there is.
#[derive(Clone, Copy, Debug)]
pub struct Version;

impl Read for Version {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let version = scalar(node, "the format version, `1`", faults)?;
        faults.take(match version.text.as_str() {
            "1" => Ok(Self),
            other => Err(Diagnostic::error("version", format!("format version `{other}` is not known"))
                .at(version.span)
                .help("this gumcheck reads `gumcheck: 1`; a later version needs a newer gumcheck")),
        })
    }
}

described!(Version, |_| json_schema!({"enum": [1, "1"]}));

/// The codes of the warnings that a file can silence.
pub const WARNING_CODES: &[&str] = &[
    "assumed_unit",
    "budget_differs",
    "celsius_and_kelvin",
    "converted_twice",
    "dominant_rectangular",
    "few_dof",
    "finer_than_resolution",
    "large_against_limit",
    "lost_precision",
    "percent_or_plain",
    "second_order",
    "too_many_digits",
    "unmatched_digits",
    "unused_input",
    "zero_sensitivity",
];

/// Codes of warnings, each with the reason for silencing it.
#[derive(Clone, Debug, Default)]
pub struct Allowed(pub Entries<Text>);

impl Read for Allowed {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let reasons = Entries::<Text>::read(node, faults)?;
        for (Scalar { text: code, span, .. }, reason) in reasons.iter() {
            if !WARNING_CODES.contains(&code.as_str()) {
                let error = Diagnostic::error("unknown_word", format!("no warning has the code `{code}`")).at(*span);
                faults.push(error.suggest(code, WARNING_CODES.iter().copied()));
            } else if reason.get(Default::default()).trim().is_empty() {
                let error = Diagnostic::error("shape", "a warning is silenced only with a reason").at(*span);
                faults.push(error.help("say why it does not apply"));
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
