//! A total that leaves out one of its components, though that is not small and the text gives no reason.

use super::asides::numerals;
use super::outcome::Outcome;
use super::total::{Addend, Total};
use super::words::{has_any, pieces};
use super::{Checker, FAR, NEAR};
use crate::audit::{Cause, Explanation};
use crate::base::Message;

/// A component is left out on purpose, or is a part of another.
const REASONS: &str = "舍去|忽略|不计|不再|不予|不考虑|不重复|较大|取大|包含在|已包含|已含|已计入|其中|除外|不含|不包括|仅供参考|略去|仅|\
    only|\
    neglig|neglect|ignor|omit|exclu|larger|included|not count|of which|without|except|for information|covered|accounted|vernachl";
/// Bytes round such a word in which its component is named.
const REACH: usize = 240;

/// A label without words, such as a symbol, may be meant anywhere.
fn names(text: &str, label: &str) -> bool {
    let pieces = pieces(&label.to_lowercase());
    pieces.is_empty() || pieces.iter().any(|piece| text.contains(piece))
}

impl Checker<'_> {
    /// Whether the table, the words just round it, or a sentence about the component gives a reason to leave it out.
    fn is_excused(&self, total: &Total, term: &Addend, figure: u32, whole: f64) -> bool {
        let text = &self.source.text;
        let end = text.floor_char_boundary((figure.max(total.span.end) + NEAR / 2) as usize) as u32;
        let close = self.before(end, end - total.span.start + NEAR / 4).to_lowercase();
        let earlier = self.before(total.span.start, 3 * FAR).to_lowercase();
        let is_about = |(at, _): (usize, &str)| {
            let around =
                earlier.floor_char_boundary(at.saturating_sub(2 * REACH))..earlier.floor_char_boundary(at + REACH);
            names(&earlier[around], &term.label)
        };
        // Where the whole is given too, the part is meant as one.
        let gives_whole =
            numerals(&close).filter_map(|own| own.1.parse().ok()).any(|own: f64| (own / whole - 1.0).abs() < 0.01);
        gives_whole
            || has_any(&close, REASONS)
            || REASONS.split('|').any(|reason| earlier.match_indices(reason).any(is_about))
    }

    /// Gives a total that fails its cause, if it is that of all components but one and nothing excuses that.
    pub(super) fn blame_omission(&self, total: &Total, term: &Addend, figure: u32, outcome: &mut Outcome) -> bool {
        let Outcome::Judged(judged) = outcome else { return false };
        if self.is_excused(total, term, figure, judged.recomputed) {
            return false;
        }
        let sentence = Message::new("cause-omitted-term").with("terms", &*term.label);
        judged.explanation = Some(Explanation::new(Cause::OmittedTerm, sentence));
        true
    }
}
