//! The value of a formula, from what the cells store. It knows the arithmetic of a budget, and gives up on the rest.

use std::cell::Cell as Counter;

use super::formula::{Token, tokens};
use super::{Cell, Sheet, Value};
use crate::import::Address;

/// Levels of brackets and signs.
const DEEPEST: usize = 64;
/// Tokens and cells that are looked at for one workbook.
const STEPS: usize = 50_000_000;

/// The work that is left for one workbook.
pub struct Effort(Counter<usize>);

impl Effort {
    pub fn new() -> Self {
        Self(Counter::new(STEPS))
    }

    /// `None` once it is used up.
    pub fn spend(&self, steps: usize) -> Option<()> {
        let left = self.0.get().checked_sub(steps);
        self.0.set(left.unwrap_or(0));
        left.map(|_| ())
    }
}

/// Of a formula on `sheets[sheet]`. `None` if it has anything unknown, or an operand that is no number.
pub fn value(formula: &str, sheets: &[Sheet], sheet: usize, effort: &Effort) -> Option<f64> {
    effort.spend(formula.len())?;
    let tokens = tokens(formula);
    let mut parser = Parser { rest: &tokens, sheets, sheet: &sheets[sheet], effort };
    parser.expression(0, 0).filter(|value| parser.rest.is_empty() && value.is_finite())
}

/// Gives the formulas that have no stored result the one that a spreadsheet would show, where that can be told.
pub fn fill_in(sheets: &mut [Sheet], effort: &Effort) {
    let missing = |(index, sheet): (usize, &Sheet)| {
        let cells = sheet.cells.iter().filter(|(_, cell)| cell.value == Value::Missing);
        cells.map(|(address, _)| (index, *address)).collect::<Vec<_>>()
    };
    let mut left: Vec<(usize, Address)> = sheets.iter().enumerate().flat_map(missing).collect();
    // A formula may need one that comes after it, so go round until nothing is gained.
    let mut before = usize::MAX;
    while left.len() < std::mem::replace(&mut before, left.len()) {
        left.retain(|&(sheet, address)| {
            let cell = &sheets[sheet].cells[&address];
            let Some(value) = value(cell.formula.as_deref().unwrap_or_default(), sheets, sheet, effort) else {
                return true;
            };
            let filled = Cell { formula: cell.formula.clone(), ..cell.format.clone().unwrap_or_default().cell(value) };
            sheets[sheet].cells.insert(address, filled);
            false
        });
    }
}

struct Parser<'a> {
    rest: &'a [Token<'a>],
    sheets: &'a [Sheet],
    sheet: &'a Sheet,
    effort: &'a Effort,
}

impl<'a> Parser<'a> {
    fn eat(&mut self, sign: char) -> bool {
        let is_there = self.rest.first() == Some(&Token::Sign(sign));
        self.rest = &self.rest[usize::from(is_there)..];
        is_there
    }

    /// Operators that bind at least so tightly. In a spreadsheet all of them, `^` too, go from left to right.
    fn expression(&mut self, binding: u8, depth: usize) -> Option<f64> {
        let mut left = self.operand(depth)?;
        while let Some(&Token::Sign(sign)) = self.rest.first() {
            let own = match sign {
                '+' | '-' => 1,
                '*' | '/' => 2,
                '^' => 3,
                _ => break,
            };
            if own < binding {
                break;
            }
            self.eat(sign);
            let right = self.expression(own + 1, depth)?;
            left = match sign {
                '+' => left + right,
                '-' => left - right,
                '*' => left * right,
                '/' => left / right,
                _ => libm::pow(left, right),
            };
            left.is_finite().then_some(())?;
        }
        Some(left)
    }

    /// A sign binds more tightly than a power: `-2^2` is 4.
    fn operand(&mut self, depth: usize) -> Option<f64> {
        let depth = Some(depth + 1).filter(|&depth| depth < DEEPEST)?;
        let rest = self.rest;
        let value = match *rest {
            _ if self.eat('-') => -self.operand(depth)?,
            _ if self.eat('+') => self.operand(depth)?,
            _ if self.eat('(') => self.expression(0, depth).filter(|_| self.eat(')'))?,
            [Token::Number(digits), ref rest @ ..] => {
                self.rest = rest;
                digits.parse().ok()?
            }
            [Token::Name(name), Token::Sign('('), ref rest @ ..] => {
                self.rest = rest;
                function(name, &self.arguments(depth)?).filter(|value| value.is_finite())?
            }
            _ => {
                let sheet = self.sheet_named()?;
                let Token::Cell(cell) = self.rest.split_off_first()? else { return None };
                sheet.cells.get(&cell.address)?.number()?
            }
        };
        Some(if self.eat('%') { value / 100.0 } else { value })
    }

    /// The sheet that the next reference is to.
    fn sheet_named(&mut self) -> Option<&'a Sheet> {
        let [Token::Name(name) | Token::Quoted(name), Token::Sign('!'), rest @ ..] = self.rest else {
            return Some(self.sheet);
        };
        self.rest = rest;
        self.effort.spend(self.sheets.len())?;
        self.sheets.iter().find(|sheet| sheet.name == name.trim_matches('\''))
    }

    /// The numbers of all arguments, up to the closing bracket.
    fn arguments(&mut self, depth: usize) -> Option<Vec<f64>> {
        let mut numbers = Vec::new();
        while !self.eat(')') {
            let start = self.rest;
            let sheet = self.sheet_named()?;
            if let [Token::Cell(first), Token::Sign(':'), Token::Cell(last), rest @ ..] = self.rest {
                self.rest = rest;
                self.range(sheet, first.address, last.address, &mut numbers)?;
            } else {
                self.rest = start;
                numbers.push(self.expression(0, depth)?);
            }
            (self.eat(',') || self.rest.first() == Some(&Token::Sign(')'))).then_some(())?;
        }
        Some(numbers)
    }

    /// A range passes over text and empty cells.
    fn range(&self, sheet: &Sheet, first: Address, last: Address, numbers: &mut Vec<f64>) -> Option<()> {
        (first.row <= last.row && first.column <= last.column).then_some(())?;
        for (address, cell) in sheet.cells.range(first..=last) {
            self.effort.spend(1)?;
            match cell.value {
                _ if !(first.column..=last.column).contains(&address.column) => {}
                Value::Number(number) => numbers.push(number),
                Value::Text | Value::Bool => {}
                Value::Date(_) | Value::Error | Value::Missing => return None,
            }
        }
        Some(())
    }
}

fn function(name: &str, numbers: &[f64]) -> Option<f64> {
    let (count, sum) = (numbers.len() as f64, numbers.iter().sum::<f64>());
    let squares_about = |centre: f64| numbers.iter().map(|x| (x - centre) * (x - centre)).sum::<f64>();
    Some(match (name.to_ascii_uppercase().trim_start_matches("_XLFN."), numbers) {
        ("PI", []) => std::f64::consts::PI,
        (_, []) => return None,
        ("ABS", [x]) => x.abs(),
        ("SQRT", [x]) => x.sqrt(),
        ("EXP", [x]) => libm::exp(*x),
        ("LN", [x]) => libm::log(*x),
        ("LOG" | "LOG10", [x]) => libm::log10(*x),
        ("POWER", [x, power]) => libm::pow(*x, *power),
        ("ROUND", [x, places]) => rounded(*x, *places, f64::round)?,
        ("ROUNDUP", [x, places]) => rounded(*x, *places, f64::ceil)?,
        ("ROUNDDOWN", [x, places]) => rounded(*x, *places, f64::floor)?,
        ("SUM", _) => sum,
        ("SUMSQ", _) => squares_about(0.0),
        ("PRODUCT", _) => numbers.iter().product(),
        ("COUNT", _) => count,
        ("AVERAGE", _) => sum / count,
        ("MAX", _) => numbers.iter().copied().fold(f64::MIN, f64::max),
        ("MIN", _) => numbers.iter().copied().fold(f64::MAX, f64::min),
        ("VAR" | "VAR.S", _) => squares_about(sum / count) / (count - 1.0),
        ("STDEV" | "STDEV.S", _) => (squares_about(sum / count) / (count - 1.0)).sqrt(),
        ("STDEVP" | "STDEV.P", _) => (squares_about(sum / count) / count).sqrt(),
        _ => return None,
    })
}

/// A spreadsheet rounds the size of a number, as it stands in 15 digits.
fn rounded(x: f64, places: f64, to_whole: fn(f64) -> f64) -> Option<f64> {
    let scale = libm::pow(10.0, places.trunc());
    let scaled: f64 = format!("{:.14e}", x.abs() * scale).parse().ok()?;
    Some((to_whole(scaled) / scale).copysign(x))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_have_the_values_that_a_spreadsheet_gives() {
        let mut sheet = Sheet { name: "My data".into(), ..Sheet::default() };
        for (name, value) in [("A1", Value::Number(3.0)), ("A2", Value::Number(4.0)), ("A3", Value::Text)] {
            sheet.cells.insert(Address::parse(name).unwrap(), Cell::new("", value));
        }
        let sheets = [sheet];
        for (formula, expected) in [
            ("SQRT(SUMSQ(A1:A9))", Some(5.0)),
            ("-A1^2+2^3^2", Some(73.0)),
            ("10-A2-'My data'!$A$1*50%", Some(4.5)),
            ("_xlfn.STDEV.S(A1:A2,5)", Some(1.0)),
            ("ROUNDUP(-0.1*A1,1)+ROUND(1.005,2)*0", Some(-0.3)),
            ("A3*2", None),
            ("A4*2", None),
            ("1/(A1-3)", None),
            ("IF(A1>0,1,2)", None),
            (&"(".repeat(10_000), None),
        ] {
            assert_eq!(value(formula, &sheets, 0, &Effort::new()), expected, "{formula}");
        }
    }
}
