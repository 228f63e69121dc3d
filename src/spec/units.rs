//! The units that a file declares: `keg: 50 L`, or `NTU: new` for one with a dimension of its own.

use std::sync::Arc;

use crate::base::{Diagnostic, Diagnostics, Fallible, Message, limits};
use crate::quantity::{Unit, Vocabulary};
use crate::syntax::{self, Expr, Kind, Scalar, Sign};

/// Each definition may use those before it.
pub fn vocabulary(definitions: &[(Scalar, Scalar)], faults: &mut Diagnostics) -> Arc<Vocabulary> {
    let mut vocabulary = Arc::new(Vocabulary::default());
    if let Some((extra, _)) = definitions.get(limits::UNITS) {
        faults.push(
            Diagnostic::error("limit", Message::new("units-too-many").with("limit", limits::UNITS)).at(extra.span),
        );
    }
    for (symbol, definition) in definitions.iter().take(limits::UNITS) {
        let unit = check_symbol(symbol).and_then(|()| define(&symbol.text, &definition.clone().reading(&vocabulary)));
        if let Some(unit) = faults.take(unit) {
            Arc::make_mut(&mut vocabulary).declare(&symbol.text, unit);
        }
    }
    vocabulary
}

/// A symbol is a name, or letters after `%` or `°`.
fn check_symbol(symbol: &Scalar) -> Fallible<()> {
    let is_letters = |letters: &str| !letters.is_empty() && letters.bytes().all(|byte| byte.is_ascii_alphabetic());
    if symbol.text.strip_prefix(['%', '°']).is_some_and(is_letters) || syntax::name(symbol).is_ok() {
        return Ok(());
    }
    let error = Diagnostic::error("unit", Message::new("units-symbol").with("symbol", &symbol.text));
    Err(error.at(symbol.span).help(Message::new("units-symbol-help")))
}

fn define(symbol: &str, definition: &Scalar) -> Fallible<Unit> {
    if definition.text == "new" {
        return Ok(Unit::with_own_dimension(symbol));
    }
    if let Ok(synonym) = syntax::unit(definition) {
        return Ok(synonym);
    }
    let unit =
        amount(&syntax::expression(definition)?).filter(|unit| unit.to_si(1.0).is_normal() && unit.to_si(1.0) > 0.0);
    unit.ok_or_else(|| {
        let error = Diagnostic::error("unit", Message::new("units-definition")).at(definition.span);
        error.help(Message::new("units-definition-help"))
    })
}

/// A number with its unit, or a product or quotient of such, as a unit of that size.
fn amount(expr: &Expr) -> Option<Unit> {
    match &expr.kind {
        Kind::Number(literal) => {
            Some(literal.unit.clone().scaled(literal.number.digits as f64, literal.number.exponent))
        }
        Kind::Name(name) if name == "pi" || name == "π" => Some(Unit::ONE.scaled(std::f64::consts::PI, 0)),
        Kind::Product(factors) => factors.iter().try_fold(Unit::ONE, |product, (sign, factor)| {
            product.times(&amount(factor)?, if *sign == Sign::Direct { 1.0 } else { -1.0 }).ok()
        }),
        _ => None,
    }
}
