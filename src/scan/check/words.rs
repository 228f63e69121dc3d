//! Looking for words in running text. A vocabulary is a string of words in lower case, set off by bars.

pub fn has_any(text: &str, words: &str) -> bool {
    words.split('|').any(|word| text.contains(word))
}

pub fn starts_with_any(text: &str, words: &str) -> bool {
    words.split('|').any(|word| text.starts_with(word))
}

pub fn ends_with_any(text: &str, words: &str) -> bool {
    words.split('|').any(|word| text.ends_with(word))
}

/// Where the last of the words ends.
pub fn last_of(text: &str, words: &str) -> Option<usize> {
    words.split('|').filter_map(|word| Some(text.rfind(word)? + word.len())).max()
}

/// In lower case, without spaces and the marks of formulas and emphasis.
pub fn squeezed(text: &str) -> String {
    text.chars().filter(|c| !c.is_whitespace() && !"$*`".contains(*c)).flat_map(char::to_lowercase).collect()
}

/// The pieces by which a label is known in a text: any two Chinese characters of it, or five letters.
pub fn pieces(label: &str) -> Vec<String> {
    let letters: Vec<char> = label.chars().take(40).collect();
    let pairs = letters.windows(2).filter(|piece| piece.iter().all(|c| ('\u{4e00}'..='\u{9fff}').contains(c)));
    let fives = letters.windows(5).filter(|piece| piece.iter().all(char::is_ascii_alphabetic));
    pairs.chain(fives).map(String::from_iter).collect()
}

/// What follows the last full stop.
pub fn last_sentence(text: &str) -> &str {
    let text = text.rsplit(['。', '；', ';', '\n']).next().unwrap_or_default();
    text.rsplit(". ").next().unwrap_or_default()
}

/// What follows the last comma or full stop.
pub fn last_phrase(text: &str) -> &str {
    last_sentence(text).rsplit(['，', ',']).next().unwrap_or_default()
}

/// Whether the text says that quantities are correlated, and does not deny it.
pub fn speaks_of_correlation(text: &str) -> bool {
    let denials = "不相关|不考虑|无相关|uncorrelated|notcorrelated|nocorrelat|unkorreliert";
    let text = denials.split('|').fold(squeezed(text), |text, denial| text.replace(denial, ""));
    has_any(&text, "正相关|负相关|强相关|完全相关|相关系数|协方差|correlat|covarian|korrel")
}

/// Up to the end of its first sentence.
pub fn first_sentence(text: &str) -> &str {
    let text = text.split(['。', '；', ';']).next().unwrap_or_default();
    text.split(". ").next().unwrap_or_default()
}
