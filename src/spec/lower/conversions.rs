//! The functions that convert between scales: temperatures, and decibels.

use super::{Context, Operand, Scope, dimension_error, require_plain};
use crate::base::{Fallible, Message, Span};
use crate::expr::{Function, Graph, Id, Label, Op};
use crate::quantity::{Decimal, Dimension, Origin, Scale, Unit, Vocabulary};
use crate::syntax::{Expr, Literal};

/// The unit of a built-in symbol, whatever the file declares.
fn built_in(symbol: &str) -> Unit {
    Vocabulary::built_in().parse(symbol).expect("a built-in unit")
}

/// A number with its unit, as formulas show it.
fn constant(graph: &mut Graph, digits: i128, exponent: i32, symbol: &str) -> Id {
    let literal = Literal { number: Decimal { digits, exponent }, unit: built_in(symbol) };
    let number = graph.number(literal.value());
    graph.named(Label::Literal(literal), number)
}

/// The ice point as each scale counts it; `None` on the Celsius scale, where it is zero.
fn ice_point(graph: &mut Graph, scale: Origin) -> Option<Id> {
    match scale {
        Origin::AbsoluteZero => Some(constant(graph, 27315, -2, "K")),
        Origin::Fahrenheit => Some(constant(graph, 32, 0, "°F")),
        _ => None,
    }
}

impl Context {
    /// `None` if there is no conversion of that name.
    pub(super) fn conversion(
        &mut self,
        name: &str,
        arg: &Expr,
        span: Span,
        scope: &mut dyn Scope,
    ) -> Option<Fallible<Operand>> {
        Some(match name {
            "kelvin" => self.temperature_on(Origin::AbsoluteZero, arg, span, scope),
            "celsius" => self.temperature_on(Origin::Celsius, arg, span, scope),
            "fahrenheit" => self.temperature_on(Origin::Fahrenheit, arg, span, scope),
            "difference" => self.lower(arg, scope).map(Operand::into_difference),
            "db_power" => self.in_decibels(10.0, arg, span, scope),
            "db_amplitude" => self.in_decibels(20.0, arg, span, scope),
            "power_ratio" => self.as_ratio(10.0, arg, span, scope),
            "amplitude_ratio" => self.as_ratio(20.0, arg, span, scope),
            _ => return None,
        })
    }

    fn temperature_on(&mut self, to: Origin, arg: &Expr, span: Span, scope: &mut dyn Scope) -> Fallible<Operand> {
        let (temperature, unit) = (self.lower(arg, scope)?, built_in(to.symbol()));
        if temperature.unit().dimension != Dimension::TEMPERATURE {
            let wanted = (&unit, Span { end: arg.span.start, ..span });
            return Err(dimension_error(Message::new("not-a-temperature"), wanted, (temperature.unit(), arg.span)));
        }
        let from = self.converted_from(to, &temperature, arg)?;
        let [before, after] = [from, to].map(|scale| ice_point(&mut self.graph, scale));
        self.each(&[temperature], unit.on(Scale::From(to)), span, |graph, x| {
            let celsius = before.map_or(x[0], |ice| graph.sub(x[0], ice));
            after.map_or(celsius, |ice| graph.add(celsius, ice))
        })
    }

    /// `per_decade` is 10 dB for a power and 20 dB for an amplitude.
    fn in_decibels(&mut self, per_decade: f64, arg: &Expr, span: Span, scope: &mut dyn Scope) -> Fallible<Operand> {
        let ratio = self.lower(arg, scope)?;
        require_plain(ratio.unit(), arg.span).map_err(|error| error.help(Message::new("decibels-of-ratio-help")))?;
        self.check_decibel_argument(true, ratio.unit(), arg.span)?;
        self.check_kind_of_ratio(per_decade == 10.0, arg)?;
        let level = self.each(&[ratio], built_in("dB"), span, |graph, x| {
            let decades = graph.call(Function::Log10, x[0]);
            graph.scale(per_decade, decades)
        })?;
        self.require_finite(&level, arg.span, Message::new("decibels-of-negative")).map(|()| level)
    }

    fn as_ratio(&mut self, per_decade: f64, arg: &Expr, span: Span, scope: &mut dyn Scope) -> Fallible<Operand> {
        let level = self.lower(arg, scope)?;
        require_plain(level.unit(), arg.span)?;
        self.check_decibel_argument(false, level.unit(), arg.span)?;
        let mut unit = Unit::ONE;
        unit.nature.is_ratio = true;
        let ratio = self.each(&[level], unit, span, |graph, x| {
            let power = [graph.number(10.0), graph.div_by(x[0], per_decade)];
            graph.push(Op::Pow, &power)
        })?;
        self.require_finite(&ratio, span, Message::new("too-large")).map(|()| ratio)
    }
}
