//! What a symbol, a heading or the words before a number call it, in Chinese, English and German.

use super::Checker;
use crate::scan::notation::Side;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Mean,
    /// The standard deviation of readings.
    Deviation,
    /// The same, as a share of their mean.
    Relative,
    /// u_c
    Combined,
    /// U
    Expanded,
}

/// The first that fits counts. Words are in lower case, without spaces, and set off by bars.
const TOPICS: &[(Topic, &str)] = &[
    (Topic::Expanded, "扩展不确定度|expandeduncertainty|erweitertemessunsicherheit|erweiterteunsicherheit"),
    (Topic::Combined, "合成标准不确定度|合成不确定度|combinedstandarduncertainty|combineduncertainty"),
    (Topic::Combined, "kombiniertestandardunsicherheit|kombinierteunsicherheit|kombiniertestandardmessunsicherheit"),
    (
        Topic::Relative,
        "相对标准偏差|相对标准差|相对实验标准偏差|relativestandarddeviation|relativestandardabweichung|rsd",
    ),
    (Topic::Deviation, "标准偏差|标准差|standarddeviation|standardabweichung|std.dev.|stddev|stdev"),
    (Topic::Mean, "平均值|均值|平均数|mean|meanvalue|average|mittelwert"),
];

/// What may stand between the name of a quantity and its number.
const LINKS: &str = "为|是|约|得|等于|:|：|=|≈|is|was|of|about|beträgt|ist|von|zu|sich|ergibt|,|，";

pub fn has_any(text: &str, words: &str) -> bool {
    words.split('|').any(|word| text.contains(word))
}

/// In lower case, without spaces and the marks of formulas and emphasis.
pub fn squeezed(text: &str) -> String {
    text.chars().filter(|c| !c.is_whitespace() && !"$*`".contains(*c)).flat_map(char::to_lowercase).collect()
}

impl Topic {
    pub fn of_name(name: &str) -> Option<Self> {
        let (stem, _) = name.split_once(['(', '/']).unwrap_or((name, ""));
        let index = stem.trim_start_matches(['s', 'S', 'σ']);
        Some(match stem {
            "uc" | "ucrel" | "uC" | "uc,rel" | "ucr" => Self::Combined,
            "U" | "Urel" | "Ur" | "U95" | "U99" | "Up" => Self::Expanded,
            "RSD" | "srel" | "sr" => Self::Relative,
            "SD" | "sd" | "std" | "Std" => Self::Deviation,
            _ if index.len() < stem.len()
                && index.chars().count() <= 2
                && !index.starts_with(['p', '\u{304}'])
                && stem.len() - index.len() <= 2
                && !index.starts_with(['u', 'e', 'o']) =>
            {
                Self::Deviation
            }
            _ if stem.contains('\u{304}') && !stem.starts_with(['u', 'U', 'Δ', 'δ']) => Self::Mean,
            _ if has_any(&stem.to_lowercase(), "avg|平均") && !has_any(stem, "差|Δ") => Self::Mean,
            _ => return Self::of_ending(&squeezed(name)),
        })
    }

    /// Of a table's heading, which may have a symbol and a unit after its words.
    pub fn of_heading(words: &str) -> Option<Self> {
        let lower = words.to_lowercase();
        match TOPICS.iter().find(|topic| has_any(&lower, topic.1)).map(|topic| topic.0) {
            Some(Self::Mean) if has_any(&lower, "差|error|dev|square|abweichung|不确定|uncert") => None,
            Some(topic) => Some(topic),
            None => Self::of_name(&words.replace('¯', "\u{304}")),
        }
    }

    fn of_ending(text: &str) -> Option<Self> {
        TOPICS.iter().find(|topic| topic.1.split('|').any(|word| text.ends_with(word))).map(|topic| topic.0)
    }
}

impl Checker<'_> {
    /// What a chain is about, by its name or else by the words that lead up to it.
    pub(super) fn topic(&self, sides: &[Side]) -> Option<Topic> {
        if let Some(name) = sides[0].name() {
            return Topic::of_name(name);
        }
        // In `… is: at 25 °C, U = …` the first number names the point.
        let end = sides[0].span.end as usize;
        let after = &self.source.text[end..self.source.text.floor_char_boundary(end + 24)];
        let next = after.chars().find(|c| !c.is_ascii() || ",.;\n".contains(*c));
        if next.is_some_and(|next| "点时处下次个校量".contains(next)) {
            return None;
        }
        let before = self.before(sides[0].span.start, 72);
        // Most numbers follow none of the words.
        let last = before.trim_end_matches([' ', '$', '*', '`', '\n']).chars().next_back()?;
        if last.is_ascii_digit() || "|、(\t".contains(last) {
            return None;
        }
        let squeezed = squeezed(before);
        let mut lead = &squeezed[..];
        for _ in 0..4 {
            if let Some(topic) = Topic::of_ending(lead) {
                return Some(topic);
            }
            lead = LINKS.split('|').find_map(|link| lead.strip_suffix(link))?;
        }
        None
    }
}
