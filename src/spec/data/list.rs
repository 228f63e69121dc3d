//! Cells as a list of numbers with one unit.

use super::select::{Selection, heading_parts};
use crate::base::{Fallible, Message};
use crate::import::Address;
use crate::quantity::typed::{Fault, Style, padded};
use crate::quantity::{Decimal, Unit, Vocabulary};
use crate::syntax::{Expr, Kind};

/// The unit is the one that is `stated`, or else that of the heading or of the cells. All that are given must agree.
pub fn list(selection: &Selection, stated: Option<&Unit>, vocabulary: &Vocabulary) -> Fallible<Expr> {
    let mut unit = stated.cloned();
    let mut agree = |given: Unit, address: Address| {
        let known = unit.get_or_insert_with(|| given.clone());
        if given.converts_to(known) && given.to_si(1.0) == known.to_si(1.0) {
            return Ok(());
        }
        let message = Message::new("data-unit")
            .with("given", given.text())
            .with("unit", if known.is_one() { "1" } else { known.text() });
        Err(selection.error(message, address).help(Message::new("data-unit-help")))
    };
    let mut cells = &selection.cells[..];
    if let (Some(heading), [(first, under), others @ ..]) = (selection.heading, cells) {
        let as_unit = |text: &str| vocabulary.parse(text).ok().filter(|unit| !unit.is_one());
        let above = Address { row: first.row - 1, ..*first };
        heading_parts(heading).and_then(|parts| as_unit(parts.1)).map(|given| agree(given, above)).transpose()?;
        // Instruments often give the unit a row of its own.
        if let Some(given) =
            as_unit(heading_parts(&under.text).filter(|parts| parts.0.is_empty()).map_or(&under.text, |parts| parts.1))
        {
            agree(given, *first)?;
            cells = others;
        }
    }
    let typed = Style::of(cells.iter().filter(|(_, cell)| !cell.is_stored_number).map(|(_, cell)| cell.text.as_str()));
    let mut numbers = Vec::with_capacity(cells.len());
    for &(address, cell) in cells {
        let error = |id| {
            selection.error(Message::new(id).with("text", cell.text.chars().take(40).collect::<String>()), address)
        };
        if let Some(flaw) = cell.flaw {
            return Err(error(flaw).help(Message::new("data-flaw-help")));
        }
        let style = if cell.is_stored_number { Style::default() } else { typed };
        let (number, rest) = style.parse(&cell.text).map_err(|fault| match fault {
            Fault::NotANumber => error("data-not-a-number"),
            Fault::Ambiguous => error("data-ambiguous-number").help(Message::new("data-ambiguous-number-help")),
        })?;
        if !rest.is_empty() {
            agree(
                vocabulary.parse(rest).ok().filter(|unit| !unit.is_one()).ok_or_else(|| error("data-not-a-number"))?,
                address,
            )?;
        }
        numbers.push(number);
    }
    // A spreadsheet drops the zero of 25.0; its neighbour 25.1 tells that it was there.
    let place = numbers.iter().map(|number| number.exponent).min().unwrap_or(0);
    let item = |number: Decimal| Expr { span: selection.span, ..Expr::number(padded(number, place)) };
    Ok(Expr {
        kind: Kind::List(numbers.into_iter().map(item).collect(), unit.unwrap_or(Unit::ONE)),
        span: selection.span,
    })
}
