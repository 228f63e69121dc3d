//! The one shape of every error, warning and finding: what, where, and what to do about it.

use std::ops::Deref;
use std::sync::Arc;

use super::{Message, Source, Span};

pub type Fallible<T> = Result<T, Diagnostic>;

/// Why a file cannot be used.
#[derive(Debug)]
pub struct Refusal {
    pub source: Arc<Source>,
    pub diagnostics: Vec<Diagnostic>,
}

impl Refusal {
    /// For a fault of the named file as a whole.
    pub fn whole(name: impl Into<String>, error: Diagnostic) -> Self {
        Self { source: Arc::new(Source::new(name, "")), diagnostics: vec![error] }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

/// Boxed, so that a `Result` stays small.
#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic(Box<Details>);

#[derive(Clone, Debug, PartialEq)]
pub struct Details {
    pub severity: Severity,
    /// Stable: programs and `allow` lists name it.
    pub code: &'static str,
    pub message: Message,
    /// The first label is the place of the fault.
    pub labels: Vec<(Span, Message)>,
    pub help: Option<Message>,
}

impl Deref for Diagnostic {
    type Target = Details;

    fn deref(&self) -> &Details {
        &self.0
    }
}

impl Diagnostic {
    pub fn error(code: &'static str, message: impl Into<Message>) -> Self {
        Self::new(Severity::Error, code, message.into())
    }

    pub fn warning(code: &'static str, message: impl Into<Message>) -> Self {
        Self::new(Severity::Warning, code, message.into())
    }

    fn new(severity: Severity, code: &'static str, message: Message) -> Self {
        Self(Box::new(Details { severity, code, message, labels: Vec::new(), help: None }))
    }

    /// Points at a place, with no words beside it.
    pub fn at(self, span: Span) -> Self {
        self.label(span, "")
    }

    pub fn label(mut self, span: Span, text: impl Into<Message>) -> Self {
        self.0.labels.push((span, text.into()));
        self
    }

    pub fn help(mut self, help: impl Into<Message>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    /// Offers the candidate nearest to a mistyped word; failing that, lists the candidates if they are few.
    pub fn suggest<'a>(self, word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Self {
        let mut candidates: Vec<&str> = candidates.into_iter().collect();
        candidates.sort_unstable();
        candidates.dedup();
        match nearest(word, candidates.iter().copied()) {
            Some(near) => self.help(Message::new("did-you-mean").with("name", near)),
            None if (1..=16).contains(&candidates.len()) => {
                self.help(Message::new("known-here").with("names", Message::list(candidates)))
            }
            None => self,
        }
    }

    pub fn span(&self) -> Option<Span> {
        self.labels.first().map(|(span, _)| *span)
    }

    /// Stands for a fault that has its own diagnostic already, so that its consequences add no noise.
    pub fn already_reported() -> Self {
        Self::error("", "")
    }
}

/// The candidate that a word is most likely a slip for.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let length = word.chars().count();
    if length > 64 {
        return None;
    }
    let lower = word.to_lowercase();
    let allowed = if length < 3 { 0 } else { (length / 3).min(3) };
    candidates
        .into_iter()
        .filter(|candidate| candidate.len() <= 256)
        .map(|candidate| (strsim::osa_distance(&lower, &candidate.to_lowercase()), candidate))
        .filter(|(distance, _)| *distance <= allowed)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, candidate)| candidate)
}

/// Collects diagnostics, so that one run shows several faults.
#[derive(Clone, Debug, Default)]
pub struct Diagnostics {
    list: Vec<Diagnostic>,
    seen: rustc_hash::FxHashSet<(&'static str, Span)>,
    failures: usize,
}

impl Diagnostics {
    /// Keeps the first diagnostic of each code at each place: a fault met at every point is shown once.
    pub fn push(&mut self, diagnostic: Diagnostic) {
        self.failures += usize::from(diagnostic.severity == Severity::Error);
        let new = diagnostic.span().is_none_or(|span| self.seen.insert((diagnostic.code, span)));
        if new && !diagnostic.code.is_empty() {
            self.list.push(diagnostic);
        }
    }

    /// The value, or `None` with the error kept.
    pub fn take<T>(&mut self, result: Fallible<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    /// How many errors were pushed, shown or not.
    pub fn failures(&self) -> usize {
        self.failures
    }

    /// Whether there are more errors than will be shown, so that work may stop.
    pub fn is_full(&self) -> bool {
        self.failures > 10 * super::limits::ERRORS_SHOWN
    }

    /// The warnings if there is no error, otherwise the errors; in the order of the file.
    pub fn finish(mut self) -> Result<Vec<Diagnostic>, Vec<Diagnostic>> {
        self.list.sort_by_key(Diagnostic::span);
        if self.failures == 0 {
            return Ok(self.list);
        }
        self.list.retain(|diagnostic| diagnostic.severity == Severity::Error);
        Err(self.list)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn near_words_are_offered_and_far_ones_are_not() {
        let names = ["rectangular", "triangular", "T_s"];
        assert_eq!(nearest("rectanglar", names), Some("rectangular"));
        assert_eq!(nearest("t_S", names), Some("T_s"));
        assert_eq!(nearest("gaussian", names), None);
    }
}
