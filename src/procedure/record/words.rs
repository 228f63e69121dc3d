//! What people write where a form wants a tick, has nothing to say, or the display shows no number.

use super::fold;

const YES: &[&str] = &[
    "yes",
    "y",
    "true",
    "ok",
    "pass",
    "passed",
    "met",
    "conforms",
    "complies",
    "1",
    "√",
    "✓",
    "✔",
    "☑",
    "✅",
    "是",
    "对",
    "符合",
    "符合要求",
    "满足",
    "满足要求",
    "合格",
    "正常",
    "通过",
    "完好",
    "良好",
    "无异常",
    "同意",
];
/// Without the letter `x`, which ticks a box for some and crosses it out for others.
const NO: &[&str] = &[
    "no",
    "n",
    "false",
    "fail",
    "failed",
    "not_ok",
    "not_met",
    "0",
    "×",
    "✕",
    "✖",
    "✗",
    "✘",
    "❌",
    "否",
    "错",
    "不符合",
    "不符合要求",
    "不满足",
    "不满足要求",
    "不合格",
    "不正常",
    "异常",
    "不通过",
    "不同意",
];
const NOT_APPLICABLE: &[&str] = &["n/a", "na", "n.a", "not_applicable", "不适用", "无此项"];
const OVERLOAD: &[&str] = &["ol", "o.l", "0l", "0.l", "ovld", "overload", "over", "过载", "超量程", "溢出"];

pub fn answer_in(text: &str) -> Option<bool> {
    let word = fold(text.trim_end_matches('\u{fe0f}'));
    [(YES, true), (NO, false)].into_iter().find(|(words, _)| words.contains(&&*word)).map(|found| found.1)
}

/// A stroke through the cell, such as `/` or `—`, or words to that effect.
pub fn is_dash(text: &str) -> bool {
    let word = fold(text);
    let is_stroke = !word.is_empty() && word.chars().all(|c| "/\\-−–—―─╱".contains(c));
    is_stroke || NOT_APPLICABLE.contains(&&*word)
}

pub fn is_overload(text: &str) -> bool {
    OVERLOAD.contains(&fold(text).trim_start_matches(['-', '−', '+']))
}
