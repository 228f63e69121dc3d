//! What it takes to fault a figure that has no working: the passage must leave nothing else that could account for it.
//!
//! After `u_c = 0.25 K`, `so U = 0.43 K (k = 2)` is wrong. `By simulation, U = 0.43 K (k = 2)` may be right: its words
//! bring in something new. The better a known slip reproduces the figure, the more such words it outweighs.

use super::outcome::Outcome;
use super::words::last_sentence;
use super::{Checker, NEAR};
use crate::audit::{Cause, Verdict};
use crate::base::Span;
use crate::quantity::{Decimal, Mode};
use crate::scan::notation::Side;
use crate::scan::{Basis, Figure, Reason};

/// The starts of the words that any evaluation uses.
const STOCK_STEMS: &str = "about|abov|accord|again|also|amount|approx|arcsin|arithm|associat|assum|averag|becom|being|\
    below|bessel|calculat|certif|coeffic|combin|compon|comput|confiden|consequent|consider|contribut|correspond|cover|\
    data|degree|deriv|determin|deviat|distribut|divi|equa|error|estimat|evaluat|expand|experiment|express|factor|\
    final|follow|formula|found|freedom|from|gaus|give|giving|half|have|hence|independ|instrument|interval|into|lead|\
    level|limit|mean|measur|multipl|normal|observ|obtain|overall|probab|quot|reading|rectang|relativ|repeat|report|\
    resol|result|root|round|sample|section|shown|squar|standard|state|substitut|table|take|taking|that|their|then|\
    there|these|they|this|thus|toler|total|treat|triang|type|uncert|uncorrel|uniform|used|using|valu|were|where|which|\
    width|will|with|writ|yield|beträgt|damit|ergeb|ergib|erweiter|folgt|kombin|mess|mittel|sich|somit|unsicher|verteil";

/// The same in Chinese, by their characters.
const STOCK_CHARACTERS: &str = "的了为是则即故得可知由此因所以于在按照根据取其该本次将上述下式中如和与及各有等约把代入\
    计算出到最终后结果报告表示测量不确定度标准合成扩展相对包含子概率置信水平区间半宽服从均匀矩形三角正态反弦分布假设认估评\
    引起带来产生导致值误差允许大重复性实验偏单数读贝塞尔公用采类方法内落视处理考虑互独立彼关给通常一般时见列析综汇总项系\
    规程范求而并且这那么应当作进行利使被校检仪器样品";

/// The weight of a word that is new.
const WORD: usize = 3;
/// And of a Chinese character.
const CHARACTER: usize = 2;

/// How well a slip of the pen explains a figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Slip {
    None,
    /// It gives the two digits that the figure has.
    Likely,
    /// It gives three or more.
    Plain,
}

impl Slip {
    /// Whether a value becomes the printed number with its point moved one place, or with two digits exchanged.
    pub fn between(value: f64, printed: Decimal) -> Self {
        let digits = printed.significant_digits();
        let is_slip_of = |mode| {
            let meant = Decimal::to_digits(value, digits, mode);
            let is_shifted = meant.digits == printed.digits && (meant.exponent - printed.exponent).abs() == 1;
            is_shifted || is_transposed(meant, printed)
        };
        match digits {
            _ if ![Mode::HalfEven, Mode::Up].into_iter().any(is_slip_of) => Self::None,
            0 | 1 => Self::None,
            _ if printed.trimmed().significant_digits() > 2 => Self::Plain,
            _ => Self::Likely,
        }
    }

    pub fn of(outcome: &Outcome, figure: &Side) -> Self {
        match (outcome, figure.figure()) {
            (Outcome::Judged(judged), Some(number)) => Self::between(judged.recomputed, number.value),
            _ => Self::None,
        }
    }

    /// The weight of new words that it outweighs.
    fn outweighs(self) -> usize {
        match self {
            Self::None => WORD - 1,
            Self::Likely => 2 * WORD - 1,
            Self::Plain => 5 * WORD,
        }
    }
}

/// Whether one number is the other with two neighbouring digits exchanged.
pub fn is_transposed(one: Decimal, other: Decimal) -> bool {
    let is_in_place = one.exponent == other.exponent;
    let [one, other] = [one, other].map(|decimal| decimal.digits.to_string().into_bytes());
    let swapped = |at: usize| {
        let mut digits = one.clone();
        digits.swap(at - 1, at);
        digits
    };
    is_in_place && one != other && (1..one.len()).any(|at| swapped(at) == other)
}

/// What a number may have been before its point was moved one place, or two of three or more digits were exchanged.
pub fn slips_of(number: Decimal) -> impl Iterator<Item = Decimal> {
    let digits = number.digits.unsigned_abs().to_string().into_bytes();
    let swapped = move |at: usize| {
        let mut own = digits.clone();
        own.swap(at - 1, at);
        let is_slip = own.len() > 2 && own != digits && own[0] != b'0';
        Some(Decimal { digits: str::from_utf8(&own).ok().filter(|_| is_slip)?.parse().ok()?, ..number })
    };
    let shifted = [-1, 1].map(|places| Decimal { exponent: number.exponent + places, ..number });
    shifted.into_iter().chain((1..number.significant_digits() as usize).filter_map(swapped))
}

/// The words of four letters or more, without TeX's commands and indices.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_part = |c: char| c.is_alphabetic() && c < '\u{370}' || "\\_{<&/".contains(c);
    text.split(move |c| !is_part(c)).filter(|word| word.len() > 3 && word.chars().all(char::is_alphabetic))
}

/// The weight of what a text says besides the stock phrases, and besides what the text before it has said.
fn novelty(text: &str, earlier: &str) -> usize {
    let (text, earlier) = (text.to_lowercase(), earlier.to_lowercase());
    let is_known = |word: &&str| {
        STOCK_STEMS.split('|').any(|stem| word.starts_with(stem)) || earlier.contains(word.trim_end_matches('s'))
    };
    let characters: Vec<char> = text.chars().collect();
    let is_repeated = |at: usize| {
        let around = &characters[at.saturating_sub(1)..characters.len().min(at + 2)];
        around.windows(2).any(|pair| earlier.contains(&String::from_iter(pair)))
    };
    let is_new = |at: &usize| {
        let own = characters[*at];
        ('\u{4e00}'..='\u{9fff}').contains(&own) && !STOCK_CHARACTERS.contains(own) && !is_repeated(*at)
    };
    WORD * words(&text).filter(|word| !is_known(word)).count()
        + CHARACTER * (0..characters.len()).filter(is_new).count()
}

/// Whether a sentence has only stock phrases, and words of an earlier text.
pub fn brings_nothing_new(sentence: &str, earlier: &str) -> bool {
    novelty(sentence, earlier) <= Slip::None.outweighs()
}

impl Checker<'_> {
    /// Whether the text from a source to a figure leaves no room for anything but a mistake.
    pub(super) fn is_direct(&self, source: Span, figure: Span, slip: Slip) -> bool {
        novelty(self.between(source.end, figure.start), self.before(source.end, 2 * NEAR)) <= slip.outweighs()
    }

    /// The same by the figure's own sentence, for a step that opens a paragraph or a clause.
    pub(super) fn is_said_directly(&self, source: Span, figure: Span, slip: Slip) -> bool {
        let between = self.between(source.end, figure.start);
        // A displayed formula belongs to the sentence before it.
        let formula =
            between.rfind("$$").into_iter().chain(between.rfind("\\[")).chain(between.rfind("\\begin{")).max();
        let lead = formula.filter(|at| !between[*at..].contains("\n\n")).map_or(between, |at| between[..at].trim_end());
        let earlier = self.before(source.end, (source.end - source.start).min(4 * NEAR) + 2 * NEAR);
        novelty(last_sentence(&lead.replace("et al. ", "and others ")), earlier) <= slip.outweighs()
    }

    /// Takes back the fault of a mean or an s whose sentence may give it to other readings, and that of an s which
    /// has the slipped point of its mean. `before` are the sides before its figure.
    pub(super) fn review_statistic(&mut self, before: &[Side], figure: &Side) {
        let is_faulted =
            |step: &&Figure| step.verdict == Verdict::Error && matches!(step.basis, Basis::Mean | Basis::Deviation);
        let (Some(step), Some(number)) = (self.judged(figure).filter(is_faulted), figure.figure()) else { return };
        let is_shifted = |step: &Figure| step.explanation.as_ref().is_some_and(|own| own.cause == Cause::DecimalShift);
        // Readings with no unit may be in any: 1.0012, 1.0015, … cm have an s of 1.6 µm.
        let lacks_unit =
            self.readings.latest.iter().any(|series| series.span == step.grounds && series.measure.is_none());
        let is_far_off = !(1.0 / 30.0..30.0).contains(&(step.recomputed / number.value.value()).abs());
        // And a recovery of 98.2 % may be that of a mean of 9.82 mg.
        let is_recovery = step.basis == Basis::Mean
            && is_shifted(step)
            && number.measure.as_ref().is_some_and(|own| &*own.text == "%");
        let is_in_other_unit = lacks_unit && number.measure.is_some() && is_far_off || is_recovery;
        let has_formula = before.iter().any(|side| side.name().is_none());
        let slip = match &step.explanation {
            Some(own) if own.cause != Cause::Unexplained => {
                Slip::between(step.recomputed, number.value).max(Slip::Likely)
            }
            _ => Slip::between(step.recomputed, number.value),
        };
        if is_shifted(step)
            && self.error_before(figure).is_some_and(|mean| mean.grounds == step.grounds && is_shifted(mean))
        {
            self.inherit(figure);
        } else if is_in_other_unit
            || !has_formula
                && step.grounds.end < figure.span.start
                && !self.is_said_directly(step.grounds, figure.span, slip)
        {
            self.take_back(number.span, Reason::Readings);
        }
    }
}
