//! The usual slips, and those of them that can befall any number.

use super::{Direction, Printed};
use crate::base::Message;
use crate::expr::Interval;

/// What probably happened to a figure that is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Cause {
    /// A shifted decimal point, or a wrong unit prefix.
    DecimalShift,
    /// s for s/√n, or the wrong n.
    MissingSqrtN,
    /// n for n − 1 in a standard deviation.
    PopulationSd,
    /// The full width of a distribution confused with its half-width.
    FullWidth,
    /// The divisor of another distribution.
    WrongDivisor,
    /// Terms added linearly, not in quadrature.
    LinearSum,
    /// The opposite sign.
    Sign,
    /// Digits cut off, not rounded.
    Truncated,
    /// A wrong unit.
    Unit,
    /// Another figure used in the place of the right one.
    WrongOperand,
    /// None of the usual slips gives the printed figure.
    Unexplained,
    /// A term that is not small left out of a combination.
    OmittedTerm,
    /// Standard uncertainties combined without their sensitivity coefficients.
    OmittedSensitivity,
    /// Correlated inputs combined as if independent.
    IgnoredCorrelation,
    /// A wrong coverage factor, or none.
    CoverageFactor,
    /// Two different values for one raw datum.
    Conflict,
    /// n for n − 1 in degrees of freedom.
    WrongDof,
}

impl Cause {
    /// The word that JSON output has for it.
    pub fn code(self) -> &'static str {
        match self {
            Self::DecimalShift => "decimal_shift",
            Self::MissingSqrtN => "missing_sqrt_n",
            Self::PopulationSd => "population_sd",
            Self::FullWidth => "full_width",
            Self::WrongDivisor => "wrong_divisor",
            Self::LinearSum => "linear_sum",
            Self::Sign => "sign",
            Self::Truncated => "truncated",
            Self::Unit => "unit",
            Self::WrongOperand => "wrong_operand",
            Self::Unexplained => "unexplained",
            Self::OmittedTerm => "omitted_term",
            Self::OmittedSensitivity => "omitted_sensitivity",
            Self::IgnoredCorrelation => "ignored_correlation",
            Self::CoverageFactor => "coverage_factor",
            Self::Conflict => "conflict",
            Self::WrongDof => "wrong_dof",
        }
    }
}

/// A cause, and the sentence that tells it.
#[derive(Clone, Debug, PartialEq)]
pub struct Explanation {
    pub cause: Cause,
    pub sentence: Message,
}

impl Explanation {
    pub fn new(cause: Cause, sentence: Message) -> Self {
        Self { cause, sentence }
    }

    pub fn unexplained() -> Self {
        Self::new(Cause::Unexplained, Message::new("cause-unexplained"))
    }

    /// A shifted decimal point or a changed sign, if that turns the right value into the printed one.
    pub fn shift_or_sign(printed: Printed, right: Interval, direction: Direction) -> Option<Self> {
        if printed.value != 0.0 && printed.follows(right.map(|x| -x), direction) {
            return Some(Self::new(Cause::Sign, Message::new("cause-sign")));
        }
        let decades = libm::log10(printed.value / right.middle()).round();
        let shifted = right.map(|x| x * libm::exp10(decades));
        (decades != 0.0 && decades.abs() <= 12.0 && printed.follows(shifted, direction)).then(|| {
            let id = if decades % 3.0 == 0.0 { "cause-prefix" } else { "cause-decimal-shift" };
            let sentence = Message::new(id)
                .with("factor", format!("{}", libm::exp10(decades.abs()).round()))
                .with("direction", if decades > 0.0 { "large" } else { "small" });
            Self::new(Cause::DecimalShift, sentence)
        })
    }
}
