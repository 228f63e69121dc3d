//! Numbers that were typed over a formula.
//!
//! If F2, F3 and F5 hold `D2*E2`, `D3*E3` and `D5*E5`, and F4 holds 0.012, then F4 once held `D4*E4`.

use super::calculate::{self, Effort};
use super::formula::{Token, moved, tokens};
use super::{Sheet, Value};
use crate::import::Address;

/// Cells on each side of a number within which its neighbours' formula is looked for.
const REACH: i64 = 8;

#[derive(Clone, Debug, PartialEq)]
pub struct Overtyped {
    pub typed: f64,
    /// The nearest cell that has the formula.
    pub neighbour: Address,
    /// That formula, as it would read in this cell.
    pub formula: String,
    /// What it would give, if that can be told.
    pub expected: Option<f64>,
    /// The formula suits any row. One with a constant of its own, such as `B2/SQRT(3)`, may not be meant for this one.
    pub is_general: bool,
}

/// A step down a column, and one along a row.
const DIRECTIONS: [(i64, i64); 2] = [(1, 0), (0, 1)];

pub fn find(sheets: &[Sheet], index: usize, address: Address, effort: &Effort) -> Option<Overtyped> {
    let sheet = &sheets[index];
    let cell = sheet.cells.get(&address)?;
    // `=0.012` is as typed as `0.012`.
    let typed = cell.number().filter(|_| cell.formula.as_ref().is_none_or(|formula| formula.parse::<f64>().is_ok()))?;
    DIRECTIONS.into_iter().find_map(|direction| {
        let (neighbour, formula) = common_formula(sheet, address, direction, effort)?;
        has_operands(sheet, &formula, address, direction).then_some(())?;
        let expected = calculate::value(&formula, sheets, index, effort);
        Some(Overtyped { typed, neighbour, expected, is_general: is_general(&formula), formula })
    })
}

/// The formula that most numbers round a cell have in one line, if at least two do, as it would read in that cell.
fn common_formula(
    sheet: &Sheet,
    address: Address,
    (down, right): (i64, i64),
    effort: &Effort,
) -> Option<(Address, String)> {
    let mut neighbours = [(-down, -right), (down, right)].map(|step| numbers_towards(sheet, address, step)).concat();
    neighbours.sort_by_key(|neighbour| neighbour.0);
    let typed = neighbours.iter().filter(|neighbour| neighbour.2.is_none()).count();
    let copy = |&(_, other, formula): &(i64, Address, Option<&str>)| {
        effort.spend(formula?.len())?;
        Some((other, moved(formula?, other, address)?))
    };
    let copies: Vec<(Address, String)> = neighbours.iter().filter_map(copy).collect();
    let votes = |formula: &str| copies.iter().filter(|copy| copy.1 == formula).count();
    let is_common = |formula: &str| votes(formula) >= typed.max(2) && 2 * votes(formula) > copies.len();
    copies.iter().find(|copy| is_common(&copy.1)).cloned()
}

/// The numbers on one side of a cell, each with its distance and its formula. One gap, as for a subheading, is crossed.
fn numbers_towards(sheet: &Sheet, from: Address, (down, right): (i64, i64)) -> Vec<(i64, Address, Option<&str>)> {
    let mut numbers: Vec<(i64, Address, Option<&str>)> = Vec::new();
    for distance in 1..=REACH {
        let step = |index: u32, by: i64| u32::try_from(i64::from(index) + distance * by).ok();
        let Some((row, column)) = step(from.row, down).zip(step(from.column, right)) else { break };
        let address = Address { row, column };
        match sheet.cells.get(&address).filter(|cell| cell.formula.is_some() || cell.number().is_some()) {
            Some(cell) => numbers.push((distance, address, cell.formula.as_deref())),
            None if distance > numbers.last().map_or(0, |last| last.0) + 1 => break,
            None => {}
        }
    }
    numbers
}

/// Whether the formula works on the cell's own row (or column), and finds numbers there.
///
/// A total has none beside it. The start of a series such as `A2+1` is typed by necessity.
fn has_operands(sheet: &Sheet, formula: &str, own: Address, (down, _): (i64, i64)) -> bool {
    let tokens = tokens(formula);
    let mut operands = 0;
    for (index, token) in tokens.iter().enumerate() {
        let Token::Cell(cell) = token else { continue };
        let is_fixed = if down == 1 { cell.is_row_fixed } else { cell.is_column_fixed };
        let is_beside = if down == 1 { cell.address.row == own.row } else { cell.address.column == own.column };
        let before = index.checked_sub(1).map(|index| tokens[index]);
        let is_number = sheet.cells.get(&cell.address).is_some_and(|cell| matches!(cell.value, Value::Number(_)));
        match before {
            _ if is_fixed => {}
            Some(Token::Sign('!')) => return false,
            // A range may reach past its numbers.
            Some(Token::Sign(':')) if is_beside && cell.address != own => {}
            _ if is_beside && is_number && cell.address != own => operands += 1,
            _ => return false,
        }
    }
    operands > 0
}

/// A formula on one cell and a constant belongs to one distribution or coverage factor. Powers are no such constants.
fn is_general(formula: &str) -> bool {
    let tokens = tokens(formula);
    let is_constant = |(index, token): (usize, &Token)| {
        matches!(token, Token::Number(digits) if *digits != "100")
            && !matches!(tokens[..index], [.., Token::Sign('^' | ',')])
    };
    let has_range = tokens.contains(&Token::Sign(':'));
    let is_copy = matches!(tokens[..], [Token::Cell(_)]);
    !is_copy && (has_range || !tokens.iter().enumerate().any(is_constant))
}
