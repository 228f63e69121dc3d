//! The words of a document that name a quantity or a component.

/// Whether words say nothing of what they label.
pub fn is_general_label(words: &str) -> bool {
    let words = words.to_lowercase();
    ["", "measurand", "input quantity", "overview", "被测量", "概述", "其不确定度", "标准不确定度", "不确定度"]
        .contains(&&*words)
        || [
            "evaluation of measurement uncertainty",
            "测量不确定度评定",
            "standard uncertainty u",
            "标准不确定度 u",
            "不确定度分量 u",
            "输入量",
        ]
        .iter()
        .any(|start| words.starts_with(start))
}

/// `测量重复性` from `由测量重复性引入的标准不确定度 u1(x)`, and `Repeatability` from `Repeatability, u1(x)`.
pub fn label(words: &str) -> String {
    let ends = ["引入", "导致", "产生", "引起", "的标准不确定度", "、 u", ", u", "、u", ",u"]
        .into_iter()
        .filter_map(|end| words.find(end));
    let own = &words[..ends.min().unwrap_or(words.len())];
    // `2)` numbers an item, and `10 mL` is a part of the name.
    let unnumbered = own.trim_start_matches(|c: char| c.is_ascii_digit() || "(. ".contains(c));
    let own = unnumbered.strip_prefix([')', '、']).unwrap_or(own).trim_start();
    let own = own.trim_start_matches("由于").trim_start_matches(['由', '则']).trim();
    // A numbered paragraph passes for a heading, but its sentences are no name.
    if own.contains('=') || is_general_label(own) || own.chars().count() < 3 && !own.contains(|c| c > '\u{3000}') {
        String::new()
    } else {
        own.chars().take(60).collect()
    }
}
