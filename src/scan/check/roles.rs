//! What a symbol, a heading or a phrase calls a number, in Chinese, English and German.

use super::words::{ends_with_any, has_any, last_of, squeezed, starts_with_any};
use crate::scan::notation::Label;
use crate::scan::outline::{Distribution, Role};

/// The words that name a figure in a sentence or a heading. The first that fits counts.
const NAMES: &[(Role, &str)] = &[
    (Role::Expanded, "扩展不确定度|expandeduncertainty|expandedmeasurementuncertainty|expandedrelativeuncertainty"),
    (Role::Expanded, "erweitertemessunsicherheit|erweiterteunsicherheit"),
    (Role::Combined, "合成标准不确定度|合成不确定度|合成相对标准不确定度|合成相对不确定度|标准合成不确定度"),
    (Role::Combined, "combinedstandarduncertainty|combineduncertainty|combinedrelativestandarduncertainty"),
    (Role::Combined, "rootsumofsquares|rootsumofsquares(rss)"),
    (Role::Combined, "kombiniertestandardunsicherheit|kombinierteunsicherheit|kombiniertestandardmessunsicherheit"),
    (Role::RelativeDeviation, "相对标准偏差|相对标准差|相对实验标准偏差|变异系数|relativestandarddeviation|rsd"),
    (Role::RelativeDeviation, "coefficientofvariation|relativestandardabweichung"),
    (Role::Deviation, "标准偏差|标准差|standarddeviation|standardabweichung|std.dev.|stddev|stdev"),
    (Role::Deviation, "standarddeviationofthemean"),
    (Role::Standard, "标准不确定度|不确定度分量|standarduncertainty|standardunsicherheit|standardmessunsicherheit"),
    (Role::Freedom, "自由度|degreesoffreedom|freiheitsgrad"),
    (Role::Mean, "平均值|均值|平均数|mean|meanvalue|average|averaging|mittelwert"),
];

/// The further words of headings. These come before [`NAMES`].
const HEADINGS: &[(Role, &str)] = &[
    (Role::Share, "贡献率|占比|百分比|比例|比重|权重|index|share|percentage|anteil"),
    (Role::Variance, "方差|variance|varianz|squared"),
    (Role::Contribution, "贡献|contribution|beitrag"),
    (Role::Sensitivity, "灵敏|传播系数|传递系数|sensitiv|empfindlich"),
    (Role::Divisor, "除数|分布因子|分布系数|divisor|teiler"),
];

/// And these after them, and after a symbol.
const WEAK_HEADINGS: &[(Role, &str)] = &[
    (Role::Freedom, "veff|νeff"),
    (Role::Coverage, "包含因子|置信因子|coveragefactor|erweiterungsfaktor"),
    (Role::Limit, "半宽|允差|允许误差|误差限|极限|limit|half-width|halfwidth|semi-range|tolerance|mpe|grenz|toleranz"),
    (Role::Distribution, "分布|distribution|verteilung"),
    (Role::Standard, "不确定度|uncertaint|unsicherheit|分量/|分量("),
    (Role::Estimate, "估计值|数值|量值|标称|测得值|体积|质量|浓度|含量|value|estimate|nominal|volume|mass|wert"),
];

const DISTRIBUTIONS: &[(Distribution, &str)] = &[
    (
        Distribution::Rectangular,
        "均匀分布|矩形|rectang|uniformdistribution|uniformlydistributed|rechteck|gleichverteil",
    ),
    (Distribution::Triangular, "三角分布|三角形分布|triang|dreieck"),
    (Distribution::Arcsine, "反正弦|u形|u型|arcsine|u-shape|u-förmig"),
    (Distribution::Normal, "正态|normaldistribution|normallydistributed|gauss|normalverteil"),
];

pub const RELATIVE: &str = "相对|relativ";

fn by_words(vocabulary: &[(Role, &str)], text: &str) -> Option<Role> {
    vocabulary.iter().find(|entry| has_any(text, entry.1)).map(|entry| entry.0)
}

/// What stands before the argument or the unit of a symbol.
fn stem(name: &str) -> &str {
    name.split(['(', '/']).next().unwrap_or_default()
}

/// `urel(x)`, `ur`, `Ur`, `ucr`
pub fn is_relative_name(name: &str) -> bool {
    let stem = stem(name).replace(|c: char| c.is_ascii_digit() || ",.".contains(c), "");
    stem.starts_with(['u', 'U']) && (stem.contains("rel") || ["r", "cr", "rc"].contains(&&stem[1..]))
}

impl Role {
    pub(super) fn is_uncertainty(self) -> bool {
        matches!(self, Self::Standard | Self::Combined | Self::Expanded | Self::Contribution)
    }

    pub(super) fn is_statistic(self) -> bool {
        matches!(self, Self::Mean | Self::Deviation | Self::RelativeDeviation)
    }

    pub fn of_name(name: &str) -> Option<Self> {
        let stem = stem(name);
        let index = stem.trim_start_matches(['s', 'S', 'σ']);
        let is_indexed = |letters: &[char]| {
            stem.strip_prefix(letters).is_some_and(|index| index == "i" || index.parse::<u8>().is_ok())
        };
        Some(match stem {
            _ if name.starts_with('∂') => Self::Sensitivity,
            "uc" | "ucrel" | "uC" | "uc,rel" | "ucr" | "uc,r" | "urelc" | "urel,c" | "RSS" => Self::Combined,
            "U" | "Uexp" | "Urel" | "Ur" | "U95" | "U99" | "Up" | "U95rel" | "Urel95" => Self::Expanded,
            "u′c" | "uc′" | "u'c" | "uc'" => Self::Combined,
            "U′" | "U'" => Self::Expanded,
            "RSD" | "srel" | "sr" | "CV" => Self::RelativeDeviation,
            "SD" | "sd" | "std" | "Std" | "srep" => Self::Deviation,
            "k" | "kp" | "k95" | "k99" => Self::Coverage,
            "νeff" | "veff" | "Veff" | "ν" => Self::Freedom,
            _ if stem.starts_with('u') && !starts_with_any(stem, "unc|und|uni|use|usu") => Self::Standard,
            _ if is_indexed(&['ν']) => Self::Freedom,
            _ if is_indexed(&['c']) && stem != "c0" => Self::Sensitivity,
            _ if index.len() < stem.len()
                && index.chars().count() <= 2
                && !index.starts_with(['p', '\u{304}'])
                && stem.len() - index.len() <= 2
                && !index.starts_with(['u', 'e', 'o']) =>
            {
                Self::Deviation
            }
            _ if stem.contains('\u{304}') && !stem.starts_with(['U', 'Δ', 'δ']) => Self::Mean,
            _ if has_any(&stem.to_lowercase(), "avg|平均") && !has_any(stem, "差|Δ") => Self::Mean,
            _ => return Self::of_ending(&squeezed(name)),
        })
    }

    /// Of a table's heading, which may have a symbol and a unit after its words.
    pub(super) fn of_heading(label: &Label) -> Option<Self> {
        let lower = label.words.to_lowercase();
        let symbols = lower.replace(['|', '×', '(', ')'], "");
        let has_uncertainty = label.symbols.iter().any(|name| name.starts_with('u')) || has_any(&lower, "uncert");
        let unit_has_square = label.measure.as_ref().is_some_and(|measure| measure.text.contains("^2"));
        if has_uncertainty && lower.matches("^2").count() > usize::from(unit_has_square) {
            // A longer formula may have a root round it.
            return Some(Self::Variance).filter(|_| label.symbols.len() <= 2 && !lower.contains(['+', '√']));
        }
        if has_any(&symbols, "ciu|cu|uiy|cxiu") && has_uncertainty && !has_any(&symbols, "cur|cul|cum") {
            return Some(Self::Contribution);
        }
        let is_other_mean =
            |role: &Self| *role == Self::Mean && has_any(&lower, "差|error|dev|square|abweichung|不确定|uncert");
        let named = by_words(HEADINGS, &lower).or_else(|| by_words(NAMES, &lower).filter(|role| !is_other_mean(role)));
        let by_symbol = || label.symbols.first().and_then(|name| Self::of_heading_symbol(name, label.symbols.len()));
        let by_word = || {
            let is_short = label.words.len() < 8
                || stem(&label.words) == "SD"
                || label.words.starts_with('u') && stem(&label.words).len() < 7;
            Self::of_name(&label.words).filter(|_| label.symbols.is_empty() && is_short)
        };
        match named {
            Some(Self::Standard) => by_symbol().filter(|role| *role == Self::Combined).or(named),
            _ => named.or_else(by_symbol).or_else(by_word).or_else(|| by_words(WEAK_HEADINGS, &lower)),
        }
    }

    /// A heading has fewer meanings than a symbol in a sentence. `count` is the number of its symbols.
    fn of_heading_symbol(name: &str, count: usize) -> Option<Self> {
        match stem(name) {
            "c" | "Ci" => Some(Self::Sensitivity),
            "v" | "vi" => Some(Self::Freedom),
            "ki" => Some(Self::Coverage),
            "a" | "ai" if count == 1 => Some(Self::Limit),
            stem if stem.starts_with('s') && !stem.starts_with("sp") => Self::of_name(name).or(Some(Self::Deviation)),
            _ => Self::of_name(name),
        }
    }

    pub(super) fn of_ending(text: &str) -> Option<Self> {
        NAMES.iter().find(|entry| ends_with_any(text, entry.1)).map(|entry| entry.0)
    }
}

impl Distribution {
    /// The one that a squeezed text names, if it names just one.
    pub(super) fn named(text: &str) -> Option<Self> {
        let mut named = DISTRIBUTIONS.iter().filter(|entry| has_any(text, entry.1));
        named.next().filter(|_| named.next().is_none()).map(|entry| entry.0)
    }

    /// All that a squeezed text names, in the order in which it names each last.
    pub(super) fn all_named(text: &str) -> Vec<Self> {
        let mut named: Vec<_> = DISTRIBUTIONS.iter().filter_map(|own| Some((last_of(text, own.1)?, own.0))).collect();
        named.sort_by_key(|own| own.0);
        named.into_iter().map(|own| own.1).collect()
    }

    /// In a cell, a shorter word will do.
    pub(super) fn in_cell(text: &str) -> Option<Self> {
        let short = [(Self::Rectangular, "均匀|uniform|rect"), (Self::Triangular, "三角"), (Self::Normal, "normal")];
        Self::named(text).or_else(|| short.iter().find(|entry| has_any(text, entry.1)).map(|entry| entry.0))
    }

    /// The square of what its half-width is divided by (JCGM 100 4.3.7, 4.3.9, H.1.3.4).
    pub fn divisor_squared(self) -> Option<i32> {
        match self {
            Self::Rectangular => Some(3),
            Self::Triangular => Some(6),
            Self::Arcsine => Some(2),
            Self::Normal => None,
        }
    }

    pub(super) fn code(self) -> &'static str {
        ["normal", "rectangular", "triangular", "arcsine"][self as usize]
    }
}
