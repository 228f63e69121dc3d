//! The words of a document that name a quantity or a component.

use super::part::{Part, within};
use crate::base::Span;
use crate::scan::outline::BudgetRow;

/// Characters in a label.
const LONGEST: usize = 60;

/// Bytes in a name that is made from one.
const NAME: usize = 24;

const GENERAL: [&str; 18] = [
    "standard uncertainty",
    "",
    "measurand",
    "input quantity",
    "overview",
    "被测量",
    "概述",
    "其不确定度",
    "标准不确定度",
    "不确定度",
    "相对标准不确定度",
    "合成",
    "分量",
    "a类不确定度",
    "b类不确定度",
    "a 类不确定度",
    "b 类不确定度",
    "对应",
];
const GENERAL_STARTS: [&str; 6] = [
    "evaluation of measurement uncertainty",
    "测量不确定度评定",
    "standard uncertainty u",
    "标准不确定度 u",
    "不确定度分量 u",
    "输入量",
];

/// Words of a calculation, which name nothing.
const OF_WORKING: [&str; 14] = [
    "分布",
    "相对值",
    "相当于",
    "合成",
    "模型",
    "见表",
    "除以",
    "distribution",
    "so that",
    "uncertainty of",
    "Hence",
    "which",
    "therefore",
    "|",
];

/// What follows the name of a source.
const ENDS: [&str; 12] =
    ["引入", "导致", "产生", "引起", "带来", "的标准不确定度", "的不确定度", "、 u", ", u", "、u", ",u", "。"];

/// Whether words say nothing of what they label.
pub fn is_general_label(words: &str) -> bool {
    let words = words.to_lowercase();
    GENERAL.contains(&&*words) || GENERAL_STARTS.iter().any(|start| words.starts_with(start))
}

/// Whether a cell has only a distribution, or the type of an evaluation.
fn names_distribution(cell: &str) -> bool {
    let words = [
        "normal",
        "rectangular",
        "triangular",
        "uniform",
        "arcsine",
        "u-shaped",
        "正态",
        "均匀",
        "矩形",
        "三角",
        "反正弦",
    ];
    let cell = cell.to_lowercase();
    let own = cell.rsplit([',', '、']).next().unwrap_or_default().trim();
    words.contains(&own.trim_end_matches("分布").trim_end_matches(" distribution"))
}

fn is_chinese(c: char) -> bool {
    c > '\u{3000}'
}

/// Without a last `urel(m)` or `u2`. After Chinese words a space ends the name, as in a heading that runs on.
fn without_rest(words: &str) -> &str {
    let is_end = |&(at, _): &(usize, &str)| {
        let (before, after) = (&words[..at], &words[at + 1..]);
        let is_symbol = after.starts_with('u')
            && after.split(' ').next().is_some_and(|own| own.contains(|c: char| c == '(' || c.is_ascii_digit()));
        let runs_on = before.chars().all(is_chinese) && before.chars().count() > 1 && after.contains(['、', ',']);
        is_symbol || runs_on
    };
    words.match_indices(' ').find(is_end).map_or(words, |(at, _)| &words[..at])
}

/// `测量重复性` from `由测量重复性引入的标准不确定度 u1(x)`, and `Repeatability` from `Repeatability, u1(x)`.
pub fn label(words: &str) -> String {
    let words = without_rest(words);
    let own = &words[..ENDS.into_iter().filter_map(|end| words.find(end)).min().unwrap_or(words.len())];
    // `2)` numbers an item, and `10 mL` is a part of the name.
    let unnumbered = own.trim_start_matches(|c: char| c.is_ascii_digit() || "(. ".contains(c));
    let own = unnumbered.strip_prefix([')', '、']).unwrap_or(own).trim_start();
    let own = own.trim_start_matches("由于").trim_start_matches(['由', '则']).trim_matches([' ', ',', '、']);
    let letters = own.chars().filter(|c| c.is_alphabetic()).map(|c| if is_chinese(c) { 2 } else { 1 }).sum::<usize>();
    // A numbered paragraph passes for a heading, but its sentences are no name.
    if own.contains('=') || own.starts_with("u(") || is_general_label(own) || letters < 3 {
        String::new()
    } else {
        own.chars().take(LONGEST).collect()
    }
}

/// The same for the words that lead up to a figure, if they are a name and not a piece of its working.
pub fn of_phrase(words: &str) -> String {
    let own = label(words);
    let is_sentence = own.contains(['±', '%'])
        || own.split(' ').count() > 5
        || own.ends_with(['为', '得', '即', '是', '过'])
        || own.starts_with(char::is_lowercase)
        || [" is", " are", " of", " gives", " yields"].iter().any(|verb| own.ends_with(verb));
    let is_of_working =
        OF_WORKING.iter().any(|word| own.contains(word)) || ["于是", "所以", "因此", "折合", "平均值"].contains(&&*own);
    if is_sentence || is_of_working { String::new() } else { own }
}

/// The `纯度` of a paragraph that starts with `（一）纯度。`, and the `Centring` of `*D. Centring.* Trials…`.
fn of_item(line: &str) -> Option<String> {
    let (number, rest) = line.trim_start_matches(['*', ' ']).split_once([')', '）', '.'])?;
    let name = rest.split_once(['。', '：', ':', '.'])?.0.trim();
    let is_short = name.chars().count() <= if name.is_ascii() { 32 } else { 12 };
    let is_item = number.chars().count() <= 3 && !rest.starts_with(|c: char| c.is_ascii_digit());
    (is_item && is_short).then(|| of_phrase(name)).filter(|own| !own.is_empty())
}

/// A numbered paragraph gives a name only if it starts with one.
fn of_heading(title: &str) -> String {
    let own = label(title);
    let is_sentence = title.contains(['。', '±']) && own.chars().count() > 7;
    if is_sentence || own.contains("模型") { String::new() } else { own }
}

/// The words of the row and of the column of a cell. Empty for any other place.
pub fn of_cell<'a>(part: &Part<'a>, place: Span) -> [&'a str; 2] {
    let grids = within(&part.outline.grids, part.span.start..place.end, |grid| grid.span);
    let words = grids.last().and_then(|grid| {
        grid.rows.iter().zip(&grid.cells).find_map(|(row, cells)| {
            let column = cells.iter().position(|cell| cell.as_ref().is_some_and(|cell| cell.span == place))?;
            Some([&*row.text, &*grid.columns[column].text])
        })
    });
    words.unwrap_or_default()
}

/// What a place is about: its row of a table, its item of a list, or else its heading.
pub fn of_place(part: &Part, place: Span) -> String {
    let clause = part.clause_round(place);
    let of_row = Some(label(of_cell(part, place)[0])).filter(|own| !own.is_empty());
    let text = part.scan.source().text.get(clause.start as usize..place.start as usize).unwrap_or_default();
    let heading = within(part.headings, clause, |heading| heading.span).first().filter(|own| !own.number.is_empty());
    let of_heading = || heading.map(|heading| of_heading(&heading.title));
    of_row.or_else(|| text.lines().rev().take(5).find_map(of_item)).or_else(of_heading).unwrap_or_default()
}

/// `stock_solution` for `Stock solution`, and `吸量管` for `1 mL 吸量管`. A long label makes no name.
pub fn as_name(label: &str) -> Option<String> {
    let words = label.split(|c: char| !c.is_alphabetic()).filter(|word| word.len() > 3);
    let words: Vec<String> = words.take(3).map(str::to_lowercase).collect();
    let name = words.join("_");
    (name.len() <= NAME && !name.is_empty() && name != "value").then_some(name)
}

/// What a row calls its source.
pub fn of_row(row: &BudgetRow) -> String {
    let texts = row.cells.iter().filter(|cell| cell.value.is_none()).take(2).map(|cell| &cell.text);
    let texts = texts.filter(|text| !names_distribution(text));
    texts.max_by_key(|text| text.len()).map(|text| label(text)).unwrap_or_default()
}
