//! The data of type B evaluations in running text: tolerances, resolutions and certificates.

use super::coverage::OTHER_SOURCES;
use super::formula::Formula;
use super::given::Given;
use super::outcome::Outcome;
use super::words::{ends_with_any, has_any, last_of, last_phrase, last_sentence, squeezed};
use super::{Checker, NEAR};
use crate::audit::{Cause, Explanation};
use crate::base::Message;
use crate::scan::Basis;
use crate::scan::notation::{Number, Side, Term};
use crate::scan::outline::{Distribution, Limit, LimitKind, Role};

/// The words before a limit. The one nearest to the number counts.
const KINDS: &[(LimitKind, &str)] = &[
    (LimitKind::HalfWidth, "半宽|半峰宽|半区间|half-width|halfwidth|semi-range|halbweite|halbebreite"),
    (
        LimitKind::HalfWidth,
        "允许误差|允差|容许误差|误差限|误差为|mpe|tolerance|permissibleerror|limit|fehlergrenze|toleranz",
    ),
    (
        LimitKind::Resolution,
        "分辨力|分辨率|分度值|最小分度|感量|化整间距|修约间隔|roundinginterval|resolution|readability|scaleinterval|auflösung",
    ),
    (LimitKind::Width, "最大差值|全宽|峰峰值|fullwidth|peak-to-peak"),
    (LimitKind::Expanded, "不确定度|uncertainty|unsicherheit"),
];

/// These head the line of an overview that describes the standard.
const STANDARDS: &str = "测量标准|计量标准|标准器|measurementstandard|referencestandard|standardused";

/// Limits that one component may rest on.
const OPEN: usize = 8;

/// What an overview says of the standard that is used.
pub struct Standard {
    /// The last word of its name.
    noun: String,
    limit: Limit,
}

impl Checker<'_> {
    /// Notes a figure as a limit if its words make it one.
    pub(super) fn limit(&mut self, sides: &[Side], role: Option<Role>) -> Option<LimitKind> {
        let (first, figure) = (&sides[0], sides.last()?);
        let (kind, value) = self.kind_of_limit(first, figure, role)?;
        let (lead, rest) = (self.line_before(first.span.start, NEAR / 2), self.line_after(figure.span.end, NEAR / 2));
        let is_own = |factor: &Given| {
            kind == LimitKind::Expanded || !has_any(self.between(figure.span.end, factor.span.start), "U|扩展|xpanded")
        };
        let divisor = self.factor_after(figure.span, 160).filter(is_own).map(|factor| factor.value);
        if kind == LimitKind::Expanded && divisor.is_none() && role != Some(Role::Expanded) {
            return None;
        }
        let distribution = [rest, lead].into_iter().find_map(|text| Distribution::named(&squeezed(text)));
        let limit = Limit { kind, value: value.clone(), distribution, divisor };
        self.against_overview(&limit, lead);
        self.outline.iter_mut().for_each(|outline| outline.limits.push(limit.clone()));
        let open = &mut self.evaluation.limits;
        let size = |limit: &Limit| limit.value.value.value();
        let is_halved = |last: &Limit| last.kind == LimitKind::Width && (size(last) / size(&limit) - 2.0).abs() < 1e-9;
        self.evaluation.halves_widths |= open.last().is_some_and(is_halved);
        open.retain(|earlier| figure.span.start.saturating_sub(earlier.value.span.end) < 2 * NEAR);
        open.drain(..open.len().saturating_sub(OPEN - 1));
        open.push(limit);
        Some(kind)
    }

    pub(super) fn kind_of_limit<'s>(
        &self,
        first: &Side,
        figure: &'s Side,
        role: Option<Role>,
    ) -> Option<(LimitKind, &'s Number)> {
        if let Some(spread) = &figure.spread {
            let names_distribution =
                Distribution::named(&squeezed(self.line_after(figure.span.end, NEAR / 2))).is_some();
            return Some((LimitKind::HalfWidth, spread.figure().filter(|_| names_distribution)?));
        }
        let number = figure.figure().filter(|number| number.value.digits > 0)?;
        match role {
            Some(Role::Expanded) => return self.judged(figure).is_none().then_some((LimitKind::Expanded, number)),
            Some(_) => return None,
            None => {}
        }
        let written = self.source.slice(figure.span);
        if written.starts_with('±') || written.starts_with("\\pm") {
            return Some((LimitKind::HalfWidth, number));
        }
        // Most numbers follow none of the words.
        let phrase = last_phrase(self.line_before(first.span.start, 60));
        if phrase.len() < 4 || self.line_after(figure.span.end, 12).trim_start().starts_with(['次', '个', '级']) {
            return None;
        }
        let phrase = squeezed(phrase);
        let (end, kind) = KINDS
            .iter()
            .filter_map(|(kind, words)| Some((last_of(&phrase, words)?, *kind)))
            .max_by_key(|found| found.0)?;
        let gap = &phrase[end..];
        if kind == LimitKind::Expanded && ends_with_any(&phrase[..end], "标准不确定度|standarduncertainty") {
            return None;
        }
        (gap.len() <= 24 && !gap.contains(|c: char| c.is_ascii_digit()) && !has_any(gap, "引入|的"))
            .then_some((kind, number))
    }

    /// The overview of an evaluation describes its standard, and a later clause quotes that standard's certificate.
    /// Where the two differ, neither is known to be right.
    fn against_overview(&mut self, limit: &Limit, lead: &str) {
        if let Some(noun) = noun_of_standard(lead) {
            let is_second = self.evaluation.standard.take().is_some();
            let is_alone = !is_second && !has_any(self.line_after(limit.value.span.end, 200), "±|\\pm|U|~|～|\\sim");
            self.evaluation.standard = is_alone.then(|| Standard { noun, limit: limit.clone() });
            return;
        }
        let sentence = squeezed(last_sentence(lead));
        let is_quoted = |standard: &mut Standard| {
            let [earlier, later] = [&standard.limit, limit]
                .map(|limit| limit.value.measure.as_ref().map(|measure| measure.unit.dimension));
            sentence.contains(&standard.noun)
                && has_any(&sentence, OTHER_SOURCES)
                && !sentence.contains(|c: char| c.is_ascii_digit())
                && !has_any(&sentence, "被校|被测|被检|undertest")
                && (standard.limit.kind, standard.limit.divisor.filter(|_| limit.kind == LimitKind::Expanded), earlier)
                    == (limit.kind, limit.divisor.filter(|_| limit.kind == LimitKind::Expanded), later)
        };
        let Some(Standard { limit: earlier, .. }) = self.evaluation.standard.take_if(is_quoted) else { return };
        let figure = Side::of(Term::Number(earlier.value.clone()), earlier.value.span);
        let later = Given::exact(limit.value.value.value(), limit.value.measure.clone(), limit.value.span);
        let mut outcome = self.test(&Formula::of(&later), &figure, false);
        if let Outcome::Judged(judged) = &mut outcome
            && judged.explanation.is_some()
        {
            judged.explanation = Some(Explanation::new(Cause::Conflict, Message::new("scan-cause-conflict")));
        }
        self.record(outcome, &figure, Basis::Datum, limit.value.span);
    }
}

/// From `测量标准：标准电阻箱，…` the `电阻箱`, and from `Reference standard: resistance box, …` the `box`.
fn noun_of_standard(lead: &str) -> Option<String> {
    let (title, rest) =
        lead.split_once([':', '：']).filter(|(title, _)| title.len() < 60 && has_any(&squeezed(title), STANDARDS))?;
    let name = rest.split([':', '：', ',', '，', '(', '（', '$']).next()?.trim();
    let noun = match name.is_ascii() {
        true => name.rsplit(' ').next()?,
        false => &name[name.char_indices().nth_back(2)?.0..],
    };
    (noun.len() > 2 && !title.contains("不确定度")).then(|| noun.to_lowercase())
}
