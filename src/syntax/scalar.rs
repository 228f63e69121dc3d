//! A YAML scalar, and the way back from a place in its value to a place in the file.

use std::sync::Arc;

use crate::base::Span;
use crate::quantity::Vocabulary;

#[derive(Clone, Debug, PartialEq)]
pub struct Scalar {
    pub text: String,
    pub span: Span,
    /// Offsets in `text` paired with offsets in the file, wherever the two stop running in step:
    /// after a quote, an escape or a folded line.
    shifts: Vec<(u32, u32)>,
    /// The units of its file, if that declares any.
    vocabulary: Option<Arc<Vocabulary>>,
}

impl Scalar {
    /// Text that stands in the file exactly as it is, at `span`.
    pub fn verbatim(text: impl Into<String>, span: Span) -> Self {
        Self { text: text.into(), span, shifts: Vec::new(), vocabulary: None }
    }

    /// The same text, in which these units can be written.
    pub fn reading(mut self, vocabulary: &Arc<Vocabulary>) -> Self {
        self.read_with(vocabulary);
        self
    }

    pub(super) fn read_with(&mut self, vocabulary: &Arc<Vocabulary>) {
        self.vocabulary = Some(vocabulary.clone());
    }

    /// The units that can be written in it.
    pub fn vocabulary(&self) -> &Vocabulary {
        self.vocabulary.as_deref().unwrap_or(Vocabulary::built_in())
    }

    /// Text that YAML has made out of what is `written` at `span`.
    pub fn unfolded(text: String, written: &str, span: Span) -> Self {
        let mut shifts = Vec::new();
        if written != text {
            let mut position = usize::from(written.starts_with(['"', '\'']));
            let mut lead = None;
            for (at, c) in text.char_indices().filter(|(_, c)| !c.is_whitespace()) {
                let ahead = written[position..].trim_start();
                // An escape such as \u00b5 is not found as itself, and keeps the place it started at.
                let Some((skipped, _)) = ahead.char_indices().take(12).find(|found| found.1 == c) else { continue };
                position = written.len() - ahead.len() + skipped;
                if lead.replace(position.wrapping_sub(at)) != Some(position.wrapping_sub(at)) {
                    shifts.push((at as u32, span.start + position as u32));
                }
                position += c.len_utf8();
            }
        }
        Self { text, span, shifts, vocabulary: None }
    }

    /// The bytes `start..end` of the text, which still know their places in the file.
    pub fn part(&self, start: usize, end: usize) -> Self {
        let inside = self.shifts.iter().filter(|shift| (start + 1..end).contains(&(shift.0 as usize)));
        let shifts = inside.map(|&(from, to)| (from - start as u32, to)).collect();
        let (text, vocabulary) = (self.text[start..end].to_owned(), self.vocabulary.clone());
        Self { text, span: self.locate(start, end), shifts, vocabulary }
    }

    /// Where the bytes `start..end` of the text stand in the file.
    pub fn locate(&self, start: usize, end: usize) -> Span {
        let place = |offset: u32, anchor: u32| {
            let before = self.shifts.partition_point(|shift| shift.0 <= anchor).checked_sub(1);
            let (from, to) = before.map_or((0, self.span.start), |i| self.shifts[i]);
            (to + offset - from).min(self.span.end)
        };
        let (start, end) = (start as u32, end as u32);
        let first = place(start, start);
        Span { start: first, end: place(end, end.saturating_sub(1).max(start)).max(first) }
    }
}
