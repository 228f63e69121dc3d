//! The outline as a draft needs it.
//!
//! Scan notes whatever it has tried. Here each cell keeps only the working that gives it, a figure such as
//! `0.05/√6 = 0.020` becomes a standard uncertainty though no word calls it one, and a legend gives its values.

use rustc_hash::FxHashSet;

use super::addends::squares;
use super::leaf::{rewritten, shape, with_named_lines, without_root};
use super::part::within;
use super::spelling::{is_sum, loosely};
use super::weights::{numeric, scale};
use super::{captions, column_roles};
use crate::audit::Verdict;
use crate::base::Span;
use crate::quantity::Decimal;
use crate::scan::outline::{Grid, Join, Number, Operation, Outline, Quantity, Role, Term, argument};
use crate::scan::{Basis, Figure, Scan};

/// In a legend, these come before the value.
const VALUE_WORDS: [&str; 5] = ["估计值为", "取", " as", " exactly", "值为"];

pub fn outline(scan: &Scan) -> Outline {
    let mut outline = with_named_lines(Outline::of(&scan.document));
    captions::lend_units(&mut outline, &scan.source().text);
    // `6 个浓度点各测 3 次。` starts with a number too.
    outline.headings.retain(|heading| heading.number.contains('.') || !heading.title.ends_with('。'));
    column_roles::settle(&mut outline);
    drop_readings(&mut outline);
    settle_cells(&mut outline);
    for quantity in &mut outline.quantities {
        name_ratio(quantity);
        settle_role(quantity, &outline.grids);
    }
    add_values_of_legends(&mut outline, &scan.source().text);
    gather_numbers(&mut outline);
    outline
}

/// A reading is no uncertainty, though it may happen to be the size of one.
fn drop_readings(outline: &mut Outline) {
    let sure = outline.readings.iter().filter(|series| series.is_sure);
    let readings: FxHashSet<Span> = sure.flat_map(|series| &series.values).map(|number| number.span).collect();
    let is_guess = |own: &Quantity| own.role == Some(Role::Standard) && own.symbol.is_none();
    outline.quantities.retain(|own| !(is_guess(own) && readings.contains(&own.span)));
}

fn is_cell(span: Span, grids: &[Grid]) -> bool {
    let next = grids.partition_point(|grid| grid.span.end <= span.start);
    grids.get(next).is_some_and(|grid| grid.span.start <= span.start && grid.rows.len() > 1)
}

/// Whether scan has made a number up, so as to fit a column. A whole number or a power of ten needs no making up.
fn is_fitted(number: &Number) -> bool {
    number.span == Span::default() && number.value.exponent < 0 && number.value.trimmed().digits != 1
}

/// `0.02/√3` for scan's `0.02 × 0.57735`.
fn with_roots(working: &Term) -> Term {
    rewritten(working, &|term| {
        let Term::Product(factors) = term else { return None };
        let [(_, size), (Join::Times, Term::Number(factor))] = &factors[..] else { return None };
        let is_percentage = factor.value.value() > 10.0;
        let square = libm::pow(factor.value.value() / if is_percentage { 100.0 } else { 1.0 }, -2.0);
        let is_root = is_fitted(factor) && (1.5..100.0).contains(&square) && (square - square.round()).abs() < 1e-4;
        let radicand = Number::new(Decimal { digits: square.round() as i128, exponent: 0 }, Span::default());
        let root = Term::Apply(Operation::Root, Box::new(Term::Number(radicand)));
        is_root.then(|| Term::Fraction(Box::new([size.clone(), root])))
    })
}

/// Whether a working that a table implies is made of the document's numbers, and gives its cell to the last digit.
fn is_sound(working: &Term, cell: &Number, check: &Figure) -> bool {
    let target = if check.verdict == Verdict::Error { check.recomputed } else { cell.value.value() };
    let value = numeric(working).and_then(|value| Some(value * scale(value, check.recomputed, 0.0)?));
    let root = without_root(working).map(|found| found.1);
    let is_odd_divisor =
        check.basis == Basis::Limit && root.is_some_and(|square| square != 12 && shape(square).is_none());
    // Three columns of readings that are much alike give the fourth by the rule of three.
    let is_chance = check.basis == Basis::Row && root.is_none() && squares(working).is_none() && {
        let sizes = working.numbers().into_iter().map(|number| number.value.value() / cell.value.value());
        sizes.filter(|ratio| (ratio - 1.0).abs() < 0.05).count() > 2
    };
    value.is_some_and(|value| (value - target).abs() <= 1.001 * cell.value.step())
        && !matches!(working, Term::Number(_))
        && !working.numbers().into_iter().any(is_fitted)
        && !is_odd_divisor
        && !is_chance
}

/// Leaves each cell once, with the working that scan has judged it by, if that has only the document's numbers.
fn settle_cells(outline: &mut Outline) {
    let mut quantities = std::mem::take(&mut outline.quantities);
    let is_implied = |own: &Quantity| own.role.is_none() && own.symbol.is_none() && is_cell(own.span, &outline.grids);
    for quantity in quantities.iter_mut().filter(|own| is_implied(own)) {
        let check = quantity.value.as_ref().and_then(|number| outline.check_of(number));
        let is_its = |working: &Term| {
            check.zip(quantity.value.as_ref()).is_some_and(|(check, number)| is_sound(working, number, check))
        };
        quantity.working = quantity.working.as_ref().map(with_roots).filter(is_its);
    }
    quantities.dedup_by(|later, earlier| {
        let is_same = later.span == earlier.span && is_implied(later) && is_implied(earlier);
        if is_same && later.working.is_some() {
            earlier.working = later.working.take();
        }
        is_same
    });
    outline.quantities = quantities;
}

/// `u(V)/V` is `urel(V)`.
fn name_ratio(quantity: &mut Quantity) {
    let symbols = match &quantity.formula {
        Some(Term::Fraction(pair)) => [&pair[0], &pair[1]],
        Some(Term::Product(factors)) if let [(_, above), (Join::Slash, below)] = &factors[..] => [above, below],
        _ => return,
    };
    let [Term::Symbol(above), Term::Symbol(below)] = symbols else { return };
    if quantity.symbol.is_none() && above.starts_with('u') && argument(above).map(loosely) == Some(loosely(below)) {
        let stem = if above.starts_with("uc") { "ucrel" } else { "urel" };
        quantity.symbol = Some(format!("{stem}({below})").into());
    }
}

/// A u_c with a prime is still one, its square is none, and a working in the text may show a figure to be a standard uncertainty.
fn settle_role(quantity: &mut Quantity, grids: &[Grid]) {
    let unprimed = quantity.symbol.as_deref().map(|symbol| symbol.replace('′', ""));
    if quantity.role == Some(Role::Standard) && unprimed.as_deref().and_then(Role::of_name) == Some(Role::Combined) {
        quantity.role = Some(Role::Combined);
    }
    let is_variance = |number: &Number| number.measure.as_ref().is_some_and(|measure| measure.text.ends_with("^2"));
    let is_sum = |working: &Term| is_sum(working) && squares(working).is_none();
    if quantity.role == Some(Role::Combined)
        && quantity.value.as_ref().is_some_and(is_variance)
        && quantity.working.as_ref().is_some_and(is_sum)
    {
        quantity.role = Some(Role::Variance);
    }
    let is_of_uncertainty = |working: &Term| {
        without_root(working).is_some_and(|(_, square)| square == 3 || square == 6) || squares(working).is_some()
    };
    let is_unknown = quantity.role.is_none() && quantity.symbol.is_none() && !is_cell(quantity.span, grids);
    let is_sigma = matches!(quantity.role, None | Some(Role::Deviation))
        && quantity.symbol.as_ref().is_some_and(|symbol| symbol.starts_with(['σ', 'Δ', 'δ']));
    let working = quantity.working.as_ref();
    if is_unknown && working.is_some_and(is_of_uncertainty) || is_sigma && working.and_then(squares).is_some() {
        quantity.role = Some(Role::Standard);
    }
}

/// The 30 °C of `t — the reading, taken as 30 °C, with no uncertainty`.
fn add_values_of_legends(outline: &mut Outline, text: &str) {
    let with_value = |entry: &Quantity| {
        let range = || entry.span.start..entry.span.end;
        let has_value = within(&outline.quantities, range(), |own| own.span).iter().any(|own| own.value.is_some());
        let is_value = |number: &&Number| {
            let lead = text[entry.span.start as usize..number.span.start as usize].trim_end_matches([' ', '$']);
            VALUE_WORDS.iter().any(|word| lead.ends_with(word))
        };
        let number = within(&outline.numbers, range(), |number| number.span).iter().find(is_value)?;
        (!has_value).then(|| Quantity { span: number.span, value: Some(number.clone()), ..entry.clone() })
    };
    let entries = outline.quantities.iter().filter(|entry| entry.value.is_none());
    let values: Vec<Quantity> = entries.filter_map(with_value).collect();
    outline.quantities.extend(values);
    outline.quantities.sort_by_key(|quantity| quantity.span);
}

/// Puts the numbers of intervals, of tables and the checked ones of workings with those of the text, each with its unit.
fn gather_numbers(outline: &mut Outline) {
    let of_intervals = outline.intervals.iter().flat_map(|interval| [interval.value.clone(), interval.spread.clone()]);
    outline.numbers.extend(of_intervals);
    let operands = outline.quantities.iter().flat_map(|quantity| &quantity.working).flat_map(Term::numbers);
    let copied: Vec<Number> = operands.filter(|operand| outline.check_of(operand).is_some()).cloned().collect();
    outline.numbers.extend(copied);
    for grid in &outline.grids {
        outline.numbers.extend(grid.rows.iter().chain(&grid.columns).filter_map(|margin| margin.nominal.clone()));
        for (row, cells) in grid.rows.iter().zip(&grid.cells) {
            let headed = grid.columns.iter().zip(cells).filter_map(|(column, cell)| {
                let (number, units) = (cell.as_ref()?, [&column.caption.measure, &row.caption.measure]);
                let measure = number.measure.as_ref().or(units.into_iter().flatten().next()).cloned();
                Some(Number { measure, ..number.clone() })
            });
            outline.numbers.extend(headed);
        }
    }
    outline.numbers.sort_by_key(|number| (number.span.start, number.measure.is_none()));
    outline.numbers.dedup_by_key(|number| number.span.start);
}
