//! Text without markup, each character of which knows where it came from.

use crate::base::Span;

/// `\frac`; two groups in braces follow.
pub const FRACTION: char = '\u{1}';
/// `\sqrt[n]`; the index and the radicand follow, in braces.
pub const NTH_ROOT: char = '\u{2}';
/// `\over`
pub const OVER: char = '\u{3}';
/// The edge of a formula, or a wide space. It parts two operands, but not an operand from its operator or unit.
pub const EDGE: char = '\u{4}';
/// No equation runs on past this.
pub const STOP: char = '\u{5}';
/// Something that may be mathematics, and cannot be read.
pub const UNKNOWN: char = '\u{6}';
/// A line end in the source of a formula, which is not shown.
pub const WRAP: char = '\r';

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub math: bool,
    /// As units and words are set.
    pub upright: bool,
    /// As `\mathit{Temp}` sets a symbol of several letters.
    pub is_name: bool,
}

impl Style {
    /// Whether each letter is a symbol of its own.
    pub fn is_italic(self) -> bool {
        self.math && !self.upright
    }
}

#[derive(Clone, Copy)]
struct Origin {
    start: u32,
    length: u16,
    style: Style,
}

#[derive(Default)]
pub struct Plain {
    pub text: String,
    /// One for each byte.
    origins: Vec<Origin>,
}

impl Plain {
    pub fn push(&mut self, c: char, from: Span, style: Style) {
        let origin = Origin { start: from.start, length: u16::try_from(from.range().len()).unwrap_or(0), style };
        self.text.push(c);
        self.origins.resize(self.text.len(), origin);
    }

    /// Opens a group before text that is there already.
    pub fn insert_brace(&mut self, at: usize) {
        self.text.insert(at, '{');
        self.origins.insert(at, self.origins[at]);
    }

    /// Takes off that ending, if the text has it.
    pub fn retract(&mut self, ending: &str) -> bool {
        let has_it = self.text.ends_with(ending);
        if has_it {
            self.text.truncate(self.text.len() - ending.len());
            self.origins.truncate(self.text.len());
        }
        has_it
    }

    pub fn style(&self, at: usize) -> Style {
        self.origins.get(at).map(|origin| origin.style).unwrap_or_default()
    }

    /// Where these bytes, at least one, stand in the document.
    pub fn span(&self, start: usize, end: usize) -> Span {
        let (first, last) = (self.origins[start], self.origins[end - 1]);
        Span { start: first.start, end: (last.start + u32::from(last.length)).max(first.start) }
    }
}

/// Chinese, Japanese or Korean.
pub fn is_ideograph(c: char) -> bool {
    matches!(c, '\u{3040}'..='\u{9fff}' | '\u{ac00}'..='\u{d7af}' | '\u{f900}'..='\u{faff}')
}

/// A letter of an alphabet.
pub fn is_letter(c: char) -> bool {
    c.is_alphabetic() && !is_ideograph(c) && !"πºˆ".contains(c)
}

/// At most that many bytes from the start.
pub fn head(text: &str, bytes: usize) -> &str {
    &text[..text.floor_char_boundary(bytes)]
}

/// The length of the start whose characters are all of a kind.
pub fn run(text: &str, is_of_kind: impl Fn(char) -> bool) -> usize {
    text.find(|c| !is_of_kind(c)).unwrap_or(text.len())
}

/// What stands in the brackets that the text starts with, if they close soon.
pub fn enclosed(text: &str, open: char, close: char) -> Option<&str> {
    let inside = text.strip_prefix(open)?;
    let mut depth = 1;
    let end = head(inside, 400).find(|c| {
        depth += i32::from(c == open) - i32::from(c == close);
        depth == 0
    })?;
    Some(&inside[..end])
}
