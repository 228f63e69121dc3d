//! A budget that is only a table of sources, and the ordinary budget that it stands for.
//!
//! ```yaml
//! result: L [mm]
//! value: 100.002 mm
//! sources:
//!   heat: {limit: 0.5 K, divisor: √3, c: 1.15 µm/K}
//! ```
//!
//! is the model `L = value + 1.15 µm/K * heat`, where the input `heat` is zero with the one component
//! `rectangular(0.5 K)`. Every later stage works on that model.

use std::sync::Arc;

use schemars::json_schema;

use super::budget::{Component, ComponentFields, InputFields, short_or_full};
use super::{Budget, Entries, Input, Many, Read, described, record, scalar};
use crate::base::{Diagnostic, Diagnostics, Fallible, Lang, Message, Span, Text};
use crate::quantity::{Decimal, Mode, Unit};
use crate::syntax::yaml::Node;
use crate::syntax::{self, Argument, Equation, Expr, Kind, Literal, Name, Scalar, Sign};

/// The name of the exact input that holds the table's `value`.
pub const VALUE: &str = "value";

record! {
    /// A row of a table of sources. Its size is `u`, or `limit` with `divisor`, or `is`.
    pub struct SourceFields {
        /// Where the uncertainty comes from.
        pub label: Option<Text>,
        /// How reports write its name.
        pub symbol: Option<Scalar>,
        /// The standard uncertainty.
        pub u: Option<Expr>,
        /// A half-width or an expanded uncertainty.
        pub limit: Option<Expr>,
        /// What the limit is divided by. `√3`, `√6`, `√2` and `2√3` name their distributions; any other is normal.
        pub divisor: Option<Expr>,
        /// A component's call, such as `rectangular(0.05 mm)`.
        pub is: Option<Expr>,
        /// The sensitivity coefficient, with its unit; 1 by default.
        pub c: Option<Expr>,
        /// The degrees of freedom; `∞` by default.
        pub dof: Option<Dof>,
        /// Whether c·u is a part of the result's value; by default as the budget says.
        pub relative: Option<bool>,
    }
}

short_or_full!(Source(SourceFields), Expr, |_| true, |is| SourceFields {
    label: None,
    symbol: None,
    u: None,
    limit: None,
    divisor: None,
    is: Some(is),
    c: None,
    dof: None,
    relative: None,
});

/// Degrees of freedom; `None` if infinite.
#[derive(Clone, Debug)]
pub struct Dof(Option<Expr>);

impl Read for Dof {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        match node {
            Node::Scalar(text) if matches!(text.text.as_str(), "∞" | "inf" | ".inf") => Some(Self(None)),
            _ => Expr::read(node, faults).map(Some).map(Self),
        }
    }
}

described!(Dof, |_| json_schema!({"type": ["string", "number"]}));

/// `name [unit]`
#[derive(Clone, Debug)]
pub struct Measurand {
    name: Name,
    unit: (Unit, Span),
}

impl Read for Measurand {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let text = scalar(node, Message::new("wanted-measurand"), faults)?;
        faults.take(Self::parse(text))
    }
}

described!(Measurand, |_| json_schema!({"type": "string", "examples": ["L [mm]", "w [%]"]}));

impl Measurand {
    fn parse(text: &Scalar) -> Fallible<Self> {
        let (Some(open), true) = (text.text.find('['), text.text.ends_with(']')) else {
            return Err(error("sources-result", text.span).help(Message::new("sources-result-help")));
        };
        let name = text.part(0, text.text[..open].trim_end().len());
        let unit = text.part(open + 1, text.text.len() - 1);
        syntax::name(&name)?;
        Ok(Self { name: Name { text: name.text, span: name.span }, unit: (syntax::unit(&unit)?, unit.span) })
    }
}

fn error(id: &'static str, span: Span) -> Diagnostic {
    Diagnostic::error("sources", Message::new(id)).at(span)
}

impl Budget {
    /// Whether it is written as a table of sources.
    pub fn is_table(&self) -> bool {
        !self.sources.is_empty()
    }

    /// False for a table of sources that states no value: it has an uncertainty and nothing else.
    pub fn has_value(&self) -> bool {
        !self.is_table() || self.value.is_some() || self.points.iter().any(|point| point.get(VALUE).is_some())
    }

    pub fn is_relative(&self, source: &Source) -> bool {
        source.relative.or(self.relative).unwrap_or(false)
    }

    /// Gives a table of sources its model and inputs. `name` is the budget's.
    pub(super) fn write_out_sources(&mut self, name: &Scalar, faults: &mut Diagnostics) {
        let Some(result) = faults.take(self.measurand(name)).flatten() else { return };
        let mut inputs: Vec<_> = self.has_value().then(|| self.value_input(&result)).into_iter().collect();
        for (name, source) in self.sources.iter() {
            inputs.extend(faults.take(source.input(name)).map(|input| (name.clone(), input)));
        }
        let Some(value) = faults.take(self.sum_of_sources(&result)) else { return };
        self.model = Many(vec![Equation { name: result.name, unit: Some(result.unit), value }]);
        self.inputs = Entries(inputs);
    }

    /// The result of a table of sources; `None` for a budget with a model.
    fn measurand(&self, name: &Scalar) -> Fallible<Option<Measurand>> {
        if !self.is_table() {
            let has_keys_of_table = self.result.is_some() || self.value.is_some() || self.relative.is_some();
            return if has_keys_of_table { Err(error("sources-missing", name.span)) } else { Ok(None) };
        }
        if !(self.model.is_empty() && self.inputs.is_empty() && self.fits.is_empty()) {
            return Err(error("sources-and-model", name.span).help(Message::new("sources-and-model-help")));
        }
        let missing = || error("sources-no-result", name.span).help(Message::new("sources-result-help"));
        self.result.clone().map(Some).ok_or_else(missing)
    }

    fn value_input(&self, result: &Measurand) -> (Scalar, Input) {
        let span = self.value.as_ref().map_or(result.name.span, |value| value.span);
        let label = |lang: Lang| Some(lang.say("sources-value"));
        let fields = InputFields {
            label: Some(Text { en: label(Lang::En), zh: label(Lang::Zh) }),
            symbol: Some(Scalar::verbatim(format!("{}_0", result.name.text), span)),
            value: self.value.clone(),
            combine: None,
            components: Entries::default(),
        };
        (Scalar::verbatim(VALUE, span), Input(fields))
    }

    /// value + Σ c·x + Σ value·c·x, the last sum over the relative sources.
    fn sum_of_sources(&self, result: &Measurand) -> Fallible<Expr> {
        let span = result.name.span;
        let value = self.has_value().then(|| Expr { span, ..Expr::name(VALUE) });
        let relative = self.sources.iter().find(|(_, source)| self.is_relative(source));
        if let Some((name, _)) = relative.filter(|_| value.is_none() && !result.unit.0.dimension.is_none()) {
            return Err(error("sources-relative-to-what", name.span).help(Message::new("sources-relative-help")));
        }
        // Without a value, a relative budget is that of the ratio of the quantity to its estimate.
        let whole = relative.map(|_| Expr { span, ..Expr::number(Decimal { digits: 1, exponent: 0 }) });
        let term = |(name, source): &(Scalar, Source)| {
            let input = Expr { span: name.span, ..Expr::name(&name.text) };
            let scale = value.clone().filter(|_| self.is_relative(source));
            let factors = scale.into_iter().chain(source.c.clone()).chain([input]);
            joined(factors, Kind::Product, name.span)
        };
        Ok(joined(value.clone().or(whole).into_iter().chain(self.sources.iter().map(term)), Kind::Sum, span))
    }
}

fn joined(operands: impl Iterator<Item = Expr>, kind: fn(Vec<(Sign, Expr)>) -> Kind, span: Span) -> Expr {
    let mut operands: Vec<_> = operands.map(|operand| (Sign::Direct, operand)).collect();
    if operands.len() == 1 { operands.remove(0).1 } else { Expr { kind: kind(operands), span } }
}

impl Source {
    /// An input with one component of the same name. Its value, zero, is set when the unit of its size is known.
    fn input(&self, name: &Scalar) -> Fallible<Input> {
        let mut call = match (&self.u, &self.limit, &self.divisor, &self.is) {
            (Some(u), None, None, None) => call("normal", u),
            (None, Some(limit), Some(divisor), None) => divided(limit, divisor),
            (None, None, None, Some(call)) => call.clone(),
            (None, Some(limit), None, None) => {
                return Err(error("sources-no-divisor", limit.span).help(Message::new("sources-no-divisor-help")));
            }
            _ => return Err(error("sources-size", name.span).help(Message::new("sources-size-help"))),
        };
        if let Some(Dof(Some(dof))) = &self.dof {
            add_keyword(&mut call, "dof", dof);
        }
        let component = Component(ComponentFields { is: Arc::new(call), label: self.label.clone() });
        let (label, symbol) = (self.label.clone(), self.symbol.clone());
        let components = Entries(vec![(name.clone(), component)]);
        Ok(Input(InputFields { label, symbol, value: None, combine: None, components }))
    }
}

fn call(distribution: &str, size: &Expr) -> Expr {
    let name = Name { text: distribution.to_owned(), span: size.span };
    Expr { kind: Kind::Call(name, vec![Argument { keyword: None, value: size.clone() }]), span: size.span }
}

fn add_keyword(call: &mut Expr, keyword: &str, value: &Expr) {
    if let Kind::Call(_, args) = &mut call.kind {
        args.push(Argument {
            keyword: Some(Name { text: keyword.to_owned(), span: value.span }),
            value: value.clone(),
        });
    }
}

/// The distributions that a divisor names, with its square and the digits that tell it from a coverage factor:
/// 1.73 is √3, but 2.45 may be t at 6 degrees of freedom as well as √6.
const DIVISORS: [(&str, f64, u32); 4] =
    [("rectangular", 3.0, 3), ("triangular", 6.0, 4), ("arcsine", 2.0, 3), ("resolution", 12.0, 3)];

fn divided(limit: &Expr, divisor: &Expr) -> Expr {
    let names = |&&(_, square, digits): &&(&str, f64, u32)| match &divisor.kind {
        Kind::Number(Literal { number, unit }) if unit.is_one() => {
            let root = Decimal::to_place(square.sqrt(), number.exponent, Mode::HalfEven);
            number.significant_digits() >= digits && root == *number
        }
        _ => square_of(divisor) == Some(square),
    };
    if let Some((distribution, ..)) = DIVISORS.iter().find(names) {
        return call(distribution, limit);
    }
    let mut expanded = call("expanded", limit);
    add_keyword(&mut expanded, "k", divisor);
    expanded
}

/// The square of a product of numbers and their roots, such as `2√3`.
fn square_of(expr: &Expr) -> Option<f64> {
    match &expr.kind {
        Kind::Number(Literal { number, unit }) if unit.is_one() => Some(number.value() * number.value()),
        Kind::Call(name, args) if name.text == "sqrt" && args.len() == 1 => square_of(&args[0].value).map(f64::sqrt),
        Kind::Product(factors) => {
            factors.iter().map(|(sign, factor)| square_of(factor).filter(|_| *sign == Sign::Direct)).product()
        }
        _ => None,
    }
}
