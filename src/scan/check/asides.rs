//! Words between a datum and a figure which say that the figure rests on something more, or belongs to another point.
//!
//! After `The scale interval is 2 kPa`, `u = 0.29 kPa` is wrong. It is right after `… and is read to a quarter`.
//! A step with such an aside can be confirmed, and never faulted.

use super::readings::stated_counts;
use super::words::{ends_with_any, first_sentence, has_any, last_sentence, squeezed, starts_with_any};
use super::{Checker, NEAR};
use crate::base::Span;

/// Only a part of a limit counts. A half needs no word, since it is always tried.
const PARTS: &str = "分之|估读|1/3|1/4|1/5|1/10|\\frac{1}{3}|\\frac{1}{4}|\\frac{1}{5}|\\frac{1}{10}";
const PARTS_IN_ENGLISH: [&str; 6] = ["third", "quarter", "fifth", "tenth", "interpolated", "interpolation"];
const NUMERALS: &str = "两|二|三|四|五|六|七|八|九|十|2|3|4|5|6|7|8|9|10|各|每";
/// What follows a numeral that counts things or times.
const COUNTERS: &str = "次|块|个|只|台|根|段|端|支|倍|片|枚|路";
const COUNTS_IN_ENGLISH: [&str; 10] = ["three", "four", "five", "six", "seven", "eight", "nine", "ten", "both", "each"];

/// The author says that the divisor is not that of the distribution which is named.
pub const DEPARTURES: &str = "保守|而不|不按|不是|conservativ|insteadof|ratherthan|isnot|konservativ";

/// U is raised to a floor, or takes in a correction that is not applied (JCGM 100 F.2.4.5).
pub const ADDITIONS: &str = "未修正|不修正|计入|加上|测量能力|cmc|uncorrected|adding|added|capability|zuschlag";

pub const ROUNDED_UP: &str = "向上|只进不舍|roundedup|aufgerundet";
const OTHER_OWNERS: &str =
    "上级|另一|比对|参考实验室|another|referencelab|otherlab|pilotlab|标准的扩展|ofthestandard|ofthereference";

/// A statistic that is demanded or certified, or is that of converted readings.
pub const NOT_OBSERVED: &str =
    "要求|限值|认定|标称|目标|乘以|换算|稀释|criteri|certified|assigned|target|required|multipl|dilut|convert";

const UNDER_TEST: &str = "被校|被检|被测|undertest|prüfling";
const REFERENCE: &str = "标准值|标准器|参考值|referencevalue|referencereading";

/// Whether a text takes a part of something, or takes it several times.
pub fn scales_a_limit(text: &str) -> bool {
    let (lower, joined) = (text.to_lowercase(), squeezed(text));
    let mut words = lower.split(|c: char| !c.is_ascii_alphabetic());
    let counts = |counter| joined.match_indices(counter).any(|(at, _)| ends_with_any(&joined[..at], NUMERALS));
    has_any(&joined, PARTS)
        || COUNTERS.split('|').any(counts)
        || words.any(|word| PARTS_IN_ENGLISH.contains(&word) || COUNTS_IN_ENGLISH.contains(&word))
}

/// The runs of digits in a text, with their points and where they start.
pub fn numerals(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let runs = text.split(|c: char| !c.is_ascii_digit() && c != '.').map(|run| run.trim_matches('.'));
    runs.filter(|run| !run.is_empty()).map(move |run| (run.as_ptr().addr() - text.as_ptr().addr(), run))
}

/// The last point of measurement that a sentence names: the 80 of `80 ℃点` and of `at 80 °C`.
fn point_in(sentence: &str) -> Option<&str> {
    let names_point = |&(at, numeral): &(usize, &str)| {
        let lead = format!(" {}", sentence[..at].trim_end_matches([' ', '$']).to_lowercase());
        let after_unit = sentence[at + numeral.len()..].trim_start_matches(|c| c < '\u{3000}' && !",;=".contains(c));
        let is_probability = starts_with_any(numeral, "95|99");
        let is_factor = lead.ends_with('=');
        !is_probability
            && !is_factor
            && (ends_with_any(&lead, " at| for| at the| for the| bei")
                || starts_with_any(after_unit, "点|处|时|档|量程|校准点|测量点"))
    };
    numerals(sentence).filter(names_point).last().map(|found| found.1)
}

impl Checker<'_> {
    /// Whether the sentence of a figure names a point other than that of the figure which it is held against.
    pub(super) fn is_at_another_point(&self, source: Span, figure: Span) -> bool {
        let point = |span: Span| point_in(last_sentence(self.line_before(span.start, NEAR / 2)));
        point(figure).is_some_and(|own| point(source) != Some(own))
    }

    /// Whether the text from a u_c to its U makes that U more than k·u_c.
    pub(super) fn adds_to_expanded(&self, combined: Span, figure: Span) -> bool {
        has_any(&squeezed(self.between(combined.end, figure.start)), ADDITIONS)
            || has_any(&self.sentence_of(figure), ROUNDED_UP)
    }

    /// Whether the sentence of a U gives it to another laboratory or instrument.
    pub(super) fn has_other_owner(&self, figure: Span) -> bool {
        has_any(&self.sentence_of(figure), OTHER_OWNERS)
    }

    /// Squeezed, and without the figure.
    fn sentence_of(&self, figure: Span) -> String {
        let rest = first_sentence(self.line_after(figure.end, NEAR / 8));
        let lead = last_sentence(self.line_before(figure.start, NEAR / 2));
        squeezed(lead) + &squeezed(rest)
    }

    /// Whether a count other than that of `n` has been stated since, as for the mean of 3 after 10 readings.
    pub(super) fn is_recounted(&self, at: u32) -> bool {
        self.memory.value("n", at, 0).is_some_and(|n| {
            let text = self.between(n.span.end, at).replace('\n', " ");
            stated_counts(&text).into_iter().any(|count| count as f64 != n.value)
        })
    }

    /// Whether the readings are those of the standard and the words are about the instrument, or the reverse.
    pub(super) fn is_of_other_instrument(&self, readings: Span, words: &str) -> bool {
        let lead = squeezed(last_sentence(self.line_before(readings.start, 120)));
        let is_only = |text: &str, own, other| has_any(text, own) && !has_any(text, other);
        [(REFERENCE, UNDER_TEST), (UNDER_TEST, REFERENCE)]
            .into_iter()
            .any(|(one, other)| is_only(&lead, one, other) && is_only(words, other, one))
    }
}
