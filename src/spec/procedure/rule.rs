//! Decision rules as a file or a record names them.

use schemars::json_schema;

use crate::base::{Diagnostic, Diagnostics, Fallible, Message};
use crate::spec::{Read, described, scalar};
use crate::syntax::yaml::Node;
use crate::syntax::{self, Argument, Expr, Kind, Scalar};

/// How a result is judged against its limit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rule {
    /// The limit is for reference only.
    None,
    /// The value alone decides (JCGM 106 8.2).
    Simple,
    /// Pass or fail, with the limits drawn in by this many U (JCGM 106 8.3.2).
    GuardBand(f64),
    /// Four verdicts, with a band of this many U on both sides of each limit.
    Conditional(f64),
    /// The value alone while U95 is at most a third of the limit; otherwise an undecided band of U95.
    Jjf1094,
    /// Pass from this probability of conformity on (JCGM 106 7.1).
    Probability(f64),
}

const NAMES: [&str; 6] = ["none", "simple", "guard_band", "conditional", "jjf_1094", "probability"];

impl Rule {
    pub fn parse(text: &Scalar) -> Fallible<Self> {
        let expr = syntax::expression(text)?;
        let (name, args) = match &expr.kind {
            Kind::Call(name, args) => (name.text.as_str(), &args[..]),
            _ => (expr.as_name().unwrap_or(&text.text), &[][..]),
        };
        let rule = match (name, args) {
            ("none", []) => Some(Self::None),
            ("simple", []) => Some(Self::Simple),
            ("jjf_1094", []) => Some(Self::Jjf1094),
            ("guard_band", []) => Some(Self::GuardBand(1.0)),
            ("conditional", []) => Some(Self::Conditional(1.0)),
            ("guard_band", [r]) => number(r, "r").filter(|r| r.abs() <= 10.0).map(Self::GuardBand),
            ("conditional", [r]) => number(r, "r").filter(|r| *r > 0.0 && *r <= 10.0).map(Self::Conditional),
            ("probability", [p]) => number(p, "p").filter(|p| *p > 0.0 && *p < 1.0).map(Self::Probability),
            _ if NAMES.contains(&name) => None,
            _ => {
                let error = Diagnostic::error("unknown_word", Message::new("procedure-no-rule").with("name", name));
                return Err(error.at(text.span).suggest(name, NAMES));
            }
        };
        rule.ok_or_else(|| {
            let message = Message::new("procedure-rule-arguments").with("name", name);
            Diagnostic::error("argument", message).at(text.span).help(Message::new("procedure-rule-arguments-help"))
        })
    }

    /// The word that it is written with.
    pub fn name(self) -> &'static str {
        match self {
            Self::None => "none",
            Self::Simple => "simple",
            Self::GuardBand(_) => "guard_band",
            Self::Conditional(_) => "conditional",
            Self::Jjf1094 => "jjf_1094",
            Self::Probability(_) => "probability",
        }
    }

    pub fn needs_uncertainty(self) -> bool {
        !matches!(self, Self::None | Self::Simple)
    }
}

fn number(argument: &Argument, keyword: &str) -> Option<f64> {
    fn plain(expr: &Expr) -> Option<f64> {
        match &expr.kind {
            Kind::Number(literal) if literal.unit.dimension.is_none() => Some(literal.value()),
            Kind::Negative(inner) => plain(inner).map(|value| -value),
            _ => None,
        }
    }
    plain(&argument.value).filter(|_| argument.keyword.as_ref().is_some_and(|name| name.text == keyword))
}

impl Read for Rule {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let text = scalar(node, Message::new("wanted-rule"), faults)?;
        faults.take(Self::parse(text))
    }
}

described!(Rule, |_| json_schema!({
    "type": "string",
    "examples": ["none", "simple", "guard_band", "guard_band(r = 1.5)", "conditional", "jjf_1094", "probability(p = 95 %)"],
}));
