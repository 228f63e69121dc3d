//! A file's text, decoded once, and positions in it.

use std::ops::Range;

use encoding_rs::{Encoding, GB18030, UTF_16BE, UTF_16LE};

use super::{Diagnostic, Fallible, Message};

/// A range of bytes in a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    /// The smallest span that covers both.
    pub fn to(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// Named text whose lines end in `\n`.
#[derive(Clone, Debug)]
pub struct Source {
    pub name: String,
    pub text: String,
    line_starts: Vec<u32>,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        let mut text: String = text.into();
        if text.contains('\r') {
            text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
        }
        let breaks = text.match_indices('\n').map(|(at, _)| at as u32 + 1);
        let line_starts = std::iter::once(0).chain(breaks).collect();
        Self { name: name.into(), text, line_starts }
    }

    /// The line, counted from 1, on which the span starts.
    pub fn line(&self, span: Span) -> usize {
        self.line_starts.partition_point(|&start| start <= span.start)
    }

    /// The column, in characters counted from 1, at which the span starts.
    pub fn column(&self, span: Span) -> usize {
        let start = self.line_starts[self.line(span) - 1];
        self.slice(Span { start, end: span.start }).chars().count() + 1
    }

    /// A whole line, counted from 1, without its line end. Empty past the last line.
    pub fn line_span(&self, line: usize) -> Span {
        let length = self.text.len() as u32;
        let start = self.line_starts.get(line.saturating_sub(1)).copied().unwrap_or(length);
        Span { start, end: self.line_starts.get(line).map_or(length, |next| next - 1) }
    }

    pub fn slice(&self, span: Span) -> &str {
        self.text.get(span.range()).unwrap_or("")
    }
}

/// Decodes UTF-8, UTF-16 or GB18030, with or without a byte-order mark. Nothing is replaced or dropped.
pub fn decode(bytes: &[u8]) -> Fallible<String> {
    let strict = |encoding: &'static Encoding, bytes: &[u8]| {
        encoding.decode_without_bom_handling_and_without_replacement(bytes).map(String::from)
    };
    let text = match (Encoding::for_bom(bytes), unmarked_utf16(bytes)) {
        (Some((encoding, mark)), _) => strict(encoding, &bytes[mark..]),
        (None, Some(encoding)) => strict(encoding, bytes),
        (None, None) => match std::str::from_utf8(bytes) {
            Ok(text) => Some(text.to_owned()),
            Err(_) => strict(GB18030, bytes),
        },
    };
    match text {
        Some(text) if !text.contains('\0') => match text.strip_prefix('\u{feff}') {
            Some(rest) => Ok(rest.to_owned()),
            None => Ok(text),
        },
        _ => Err(Diagnostic::error("encoding", Message::new("not-text")).help(Message::new("not-text-help"))),
    }
}

/// Only UTF-16 has zero bytes in text: they are the high halves of its ASCII characters.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(4096)];
    if !head.contains(&0) {
        return None;
    }
    let zeros = |first| head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let is_stray = 4 * (zeros(0) + zeros(1)) < head.len() && std::str::from_utf8(bytes).is_ok();
    (!is_stray).then(|| if zeros(1) >= zeros(0) { UTF_16LE } else { UTF_16BE })
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "title: 温度 °C µS\n";

    #[test]
    fn every_encoding_gives_the_same_text() {
        let little: Vec<u8> = TEXT.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = TEXT.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let saved = [
            TEXT.as_bytes().to_vec(),
            [b"\xef\xbb\xbf", TEXT.as_bytes()].concat(),
            [b"\xff\xfe", &little[..]].concat(),
            [b"\xfe\xff", &big[..]].concat(),
            GB18030.encode(TEXT).0.into_owned(),
            little,
            big,
        ];
        for bytes in saved {
            assert_eq!(decode(&bytes).unwrap(), TEXT);
        }
    }

    #[test]
    fn other_bytes_are_refused() {
        assert!(decode(b"20 \xb0 C").is_err());
        assert!(decode(b"a stray zero\0\n").is_err());
        assert!(decode(b"PK\x03\x04\0\0\0\0").is_err());
    }

    #[test]
    fn lines_are_counted_whatever_ends_them() {
        let source = Source::new("a", "a\r\nb\r温c\n");
        let span = Span::new(7, 8);
        assert_eq!((source.slice(span), source.line(span), source.column(span)), ("c", 3, 2));
        assert_eq!(source.slice(source.line_span(2)), "b");
    }
}
