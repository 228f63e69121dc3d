//! Where a chain starts, seen from the equation before it.

use super::Checker;
use super::spellings::squared_name;
use super::words::squeezed;
use crate::base::Span;
use crate::scan::Reason;
use crate::scan::notation::{Chain, Side};

/// Bytes between two equations that belong together.
const GAP: usize = 120;

/// What may stand between the lines of one calculation.
const LAYOUT: [&str; 12] = [
    "\\begin",
    "\\end",
    "{equation",
    "{align",
    "ed}",
    "\\quad",
    "\\rightarrow",
    "\\therefore",
    "所以",
    "即",
    "故",
    "则",
];

impl Checker<'_> {
    pub(super) fn settle_start(&mut self, chain: &mut Chain) {
        let sides = &mut chain.sides;
        if let Some([name, last]) = self.unfinished.take() {
            let gap = self.source.slice(Span { start: last.span.end, end: sides[0].span.start });
            let is_same = [Side::name, squared_name].iter().any(|of| of(&name).is_some() && of(&name) == of(&sides[0]));
            let is_same = is_same && sides.len() > 1;
            if gap.len() < GAP && is_same && goes_on(&last, &sides[1], gap) {
                sides.insert(1, last);
            } else if gap.len() < GAP && self.may_be_rest(&last, &sides[0], gap) {
                sides[0].doubt.get_or_insert(Reason::Extent);
            }
        }
        // `2019-2020 = 15` names a range, and `Table 3-1 = 2` a table.
        let follows_word = || self.before(sides[0].span.start, 4).trim_end_matches(' ').ends_with(char::is_alphabetic);
        if let Some((low, high)) = self.source.slice(sides[0].span).split_once(['-', '–'])
            && low.parse::<u32>().is_ok_and(|low| high.parse::<u32>().is_ok_and(|high| low < high || follows_word()))
        {
            sides[0].doubt.get_or_insert(Reason::Extent);
        }
        if let [first, between @ .., last] = &sides[..]
            && last.figure().is_none_or(|number| number.measure.is_none() && between.is_empty())
        {
            self.unfinished = Some([first.clone(), last.clone()]);
        }
    }

    /// A side just below an unfinished equation may be the rest of it, such as the lower line of a fraction.
    fn may_be_rest(&self, last: &Side, first: &Side, gap: &str) -> bool {
        let touches = gap.matches('\n').count() < 2 && gap.chars().all(|c| " \t\n+-−—─*".contains(c));
        let is_whole_step = self.source.slice(first.span).contains(['/', '×', '*', '·', '+', '-', '−', '÷', '\\']);
        touches && (last.has_operator && last.figure().is_none() || !is_whole_step)
    }
}

/// Whether `x = working` and then `x = …` are one calculation, and not two cases such as `θ = π/2` and `θ = 0.3`.
fn goes_on(working: &Side, next: &Side, gap: &str) -> bool {
    let numbers = working.terms.first().map(|term| term.numbers()).unwrap_or_default();
    let is_worked = numbers.len() > 1 && numbers.iter().any(|number| number.value.exponent < 0);
    let rest = LAYOUT.iter().fold(squeezed(gap), |rest, word| rest.replace(word, ""));
    let is_list = rest.contains([',', '，', ';', '；', '、']) && !next.is_approximate;
    is_worked && working.is_numeric() && working.has_operator && !rest.contains(char::is_alphanumeric) && !is_list
}
