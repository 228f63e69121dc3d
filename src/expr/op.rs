//! The operations of the graph, and their values. The `libm` functions give the same digits on every platform.

use std::sync::Arc;

use super::{Symbol, Table, coverage_factor};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// The bits of an `f64`.
    Number(u64),
    /// A quantity that derivatives are taken by. Its argument gives its estimate.
    Input(Symbol),
    /// Its argument under a name: an intermediate quantity, a constant, a figure of the budget.
    Named(Symbol),
    /// What a [`Op::Root`] solves for.
    Unknown(Symbol),
    /// Arguments: residual, unknown, lower bound, upper bound.
    Root(Symbol),
    Sum,
    /// A sum that is zero where its terms cancel to within their own rounding errors.
    Total,
    /// The root of the sum of squares.
    Rss,
    Neg,
    Mul,
    Div,
    Pow,
    Atan2,
    Min,
    Max,
    Call(Function),
    /// A look-up table, by its index.
    Table(u32),
    Slope(u32),
    /// The coverage factor. Arguments: probability, degrees of freedom.
    Coverage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Function {
    Sqrt,
    Exp,
    Ln,
    Log10,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Abs,
    /// -1, 0 or 1: the derivative of `abs`.
    Sign,
}

impl Function {
    pub const ALL: [(&str, Self); 15] = [
        ("sqrt", Self::Sqrt),
        ("exp", Self::Exp),
        ("ln", Self::Ln),
        ("log10", Self::Log10),
        ("sin", Self::Sin),
        ("cos", Self::Cos),
        ("tan", Self::Tan),
        ("asin", Self::Asin),
        ("acos", Self::Acos),
        ("atan", Self::Atan),
        ("sinh", Self::Sinh),
        ("cosh", Self::Cosh),
        ("tanh", Self::Tanh),
        ("abs", Self::Abs),
        ("sign", Self::Sign),
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
    }

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].0
    }

    #[inline(always)]
    pub fn apply(self, x: f64) -> f64 {
        match self {
            Self::Sqrt => x.sqrt(),
            Self::Exp => libm::exp(x),
            Self::Ln => libm::log(x),
            Self::Log10 => libm::log10(x),
            Self::Sin => libm::sin(x),
            Self::Cos => libm::cos(x),
            Self::Tan => libm::tan(x),
            Self::Asin => libm::asin(x),
            Self::Acos => libm::acos(x),
            Self::Atan => libm::atan(x),
            Self::Sinh => libm::sinh(x),
            Self::Cosh => libm::cosh(x),
            Self::Tanh => libm::tanh(x),
            Self::Abs => x.abs(),
            Self::Sign if x == 0.0 => 0.0,
            Self::Sign => x.signum(),
        }
    }
}

impl Op {
    /// The value for these arguments; NaN outside the domain. A root needs its residual, and is found in `root`.
    #[inline(always)]
    pub fn apply(self, x: &[f64], tables: &[Arc<Table>]) -> f64 {
        match self {
            Self::Number(bits) => f64::from_bits(bits),
            Self::Input(_) | Self::Named(_) => x[0],
            Self::Unknown(_) | Self::Root(_) => f64::NAN,
            Self::Sum => x.iter().fold(0.0, |sum, term| sum + term),
            Self::Total => {
                let (sum, size) = x.iter().fold((0.0, 0.0), |(sum, size), term| (sum + term, size + term.abs()));
                if size.is_finite() && sum.abs() <= 4.0 * f64::EPSILON * size { 0.0 } else { sum }
            }
            Self::Rss => x.iter().fold(0.0, |root, &term| libm::hypot(root, term)),
            Self::Neg => -x[0],
            Self::Mul => x[0] * x[1],
            Self::Div => x[0] / x[1],
            Self::Pow | Self::Min | Self::Max if x[0].is_nan() || x[1].is_nan() => f64::NAN,
            Self::Pow if x[1] == 2.0 => x[0] * x[0],
            Self::Pow => libm::pow(x[0], x[1]),
            Self::Atan2 => libm::atan2(x[0], x[1]),
            Self::Min => x[0].min(x[1]),
            Self::Max => x[0].max(x[1]),
            Self::Call(function) => function.apply(x[0]),
            Self::Table(table) => tables[table as usize].value(x[0]),
            Self::Slope(table) => tables[table as usize].slope(x[0]),
            Self::Coverage => coverage_factor(x[0], x[1]),
        }
    }

    /// Whether the value can jump, so that the derivative says nothing about its range.
    pub fn jumps(self) -> bool {
        matches!(self, Self::Call(Function::Sign | Function::Tan) | Self::Atan2 | Self::Slope(_) | Self::Coverage)
    }
}
