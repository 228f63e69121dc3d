//! Decimal commas that have been taken for separators: `10,1,10,2` is more likely two readings than four.

use crate::base::{Diagnostic, Message};
use crate::syntax::Scalar;

/// A warning if whole numbers are each either close to the first, or far from it and straight after one that is close.
pub fn doubt(values: &[Scalar]) -> Option<Diagnostic> {
    let cells: Vec<&Scalar> = values.iter().filter(|value| !value.text.is_empty()).collect();
    let numbers =
        cells.iter().map(|cell| cell.text.parse::<i32>().ok().map(f64::from)).collect::<Option<Vec<f64>>>()?;
    let first = *numbers.first()?;
    let is_whole_part = |i: usize| (numbers[i] - first).abs() <= 1.0 + 0.05 * first.abs();
    let is_fraction = |i: usize| {
        let text = &cells[i].text;
        let is_far = (numbers[i] - first).abs() > numbers[i].max(first.abs()) / 2.0;
        !text.starts_with(['-', '+']) && (is_far || text.len() > 1 && text.starts_with('0'))
    };
    let (mut joined, mut next) = (Vec::new(), 0);
    while next < cells.len() {
        let has_fraction = next + 1 < cells.len() && is_fraction(next + 1);
        // Small counts, such as 1, 3, 2, are doubted only if they all pair off.
        if !is_whole_part(next) || !has_fraction && first.abs() < 10.0 {
            return None;
        }
        let parts = &cells[next..=next + usize::from(has_fraction)];
        joined.push(parts.iter().map(|part| part.text.as_str()).collect::<Vec<_>>().join("."));
        next += parts.len();
    }
    (joined.len() < cells.len()).then(|| {
        let message =
            Message::new("record-cut-numbers").with("count", cells.len()).with("joined", Message::list(joined));
        Diagnostic::warning("decimal_comma", message).at(cells[0].span).help(Message::new("record-cut-numbers-help"))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cut_numbers_are_doubted_and_whole_readings_are_not() {
        let is_doubted = |row: &str| {
            doubt(&row.split(',').map(|cell| Scalar::verbatim(cell, Default::default())).collect::<Vec<_>>()).is_some()
        };
        for row in ["10,1,10,2", "25,1,25,25,2", "9,98,10,02", "-5,1,-5,2", "0,12,0,15"] {
            assert!(is_doubted(row), "{row}");
        }
        for row in ["499,498,499", "5,7,6", "1,3,2", "10.1,2", "0,0,0,0", "0,1,0", "20"] {
            assert!(!is_doubted(row), "{row}");
        }
    }
}
