//! What in a file was not read, and so stays unchecked, in words.

use super::{Basis, Reason, Scan, Skipped};
use crate::audit::Verdict;
use crate::base::{Diagnostic, Message, Span};
use crate::import::{Document, Object, Unread};

/// Pages, ranges of pages or cells that a warning names.
const NAMED: usize = 20;

/// Whether an object keeps a document from being called clean. A picture does only if nothing else was checked.
fn is_gap(unread: &Unread, has_figures: bool) -> bool {
    !has_figures || !matches!(unread.object, Object::Picture | Object::Page)
}

/// Each such object is a skipped step. So is a picture in an equation.
pub fn skip(document: &Document, has_figures: bool, skipped: &mut Vec<Skipped>) {
    for step in skipped.iter_mut() {
        if matches!(step.reason, Reason::Unknown(span) if document.source.slice(span) == "\u{fffc}") {
            step.reason = Reason::Picture;
        }
    }
    let mut gaps = document.unread.iter().filter(|unread| is_gap(unread, has_figures)).peekable();
    if gaps.peek().is_some() {
        skipped.retain(|step| step.reason != Reason::Picture);
    }
    skipped.extend(gaps.filter_map(|unread| {
        let reason = match unread.object {
            Object::Picture => Reason::Picture,
            Object::Equation | Object::Debris => Reason::Object,
            // Their warnings name them all.
            Object::Page | Object::Uncalculated => return None,
        };
        Some(Skipped { span: unread.span, reason })
    }));
}

impl Scan {
    /// Whether its equations, or what may be its equations, are out of reach. It is then never called clean.
    pub fn is_unreadable(&self) -> bool {
        self.is_blank() || self.document.unread.iter().any(|unread| is_gap(unread, !self.figures.is_empty()))
    }

    /// The skipped steps that are listed for people. Objects and pictures by themselves are left to their warnings.
    pub fn listed_steps(&self) -> impl Iterator<Item = &Skipped> {
        let is_object = |step: &Skipped| step.reason == Reason::Picture && step.span.range().is_empty();
        self.skipped.iter().filter(move |step| step.reason != Reason::Object && !is_object(step))
    }

    fn is_blank(&self) -> bool {
        self.source().text.trim().is_empty()
    }

    /// One for each kind of object that could not be read, with how to convert it, and one for each typed-over cell.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        let blank = Diagnostic::warning("no_text", Message::new("scan-blank")).help(Message::new("scan-blank-help"));
        let kinds = [Object::Equation, Object::Debris, Object::Picture, Object::Page, Object::Uncalculated];
        let unread = kinds.into_iter().filter_map(|object| self.unread(object));
        self.is_blank()
            .then_some(blank)
            .into_iter()
            .chain(unread)
            .chain(self.overtyped())
            .chain(self.cautions())
            .collect()
    }

    fn unread(&self, object: Object) -> Option<Diagnostic> {
        let found = self.document.unread.iter().filter(|unread| unread.object == object);
        let spans: Vec<Span> = found.map(|unread| unread.span).collect();
        let (code, first) = (object.code(), *spans.first()?);
        let message = match object {
            Object::Page => Message::new("scan-picture-pages").with("pages", self.pages(&spans)),
            _ => Message::new("scan-unread").with("kind", code).with("place", self.place(first)),
        };
        let help = Message::new("scan-unread-help").with("kind", code);
        Some(Diagnostic::warning(code, message.with("count", spans.len())).help(help))
    }

    /// `1–3, 7`
    fn pages(&self, spans: &[Span]) -> Message {
        let mut pages: Vec<usize> = spans.iter().filter_map(|span| self.document.places.page(*span)).collect();
        pages.dedup();
        let range = |run: &[usize]| match run {
            [first, .., last] => format!("{first}–{last}").into(),
            _ => run[0].to_string().into(),
        };
        Message::List(pages.chunk_by(|a, b| a + 1 == *b).map(range).collect())
    }

    /// A cell whose error says that it was typed over needs no warning too.
    fn overtyped(&self) -> Vec<Diagnostic> {
        let is_told = |span: Span| {
            let figure = self.figures.binary_search_by_key(&span, |figure| figure.span).map(|at| &self.figures[at]);
            figure.is_ok_and(|figure| figure.basis == Basis::Formula && figure.verdict == Verdict::Error)
        };
        let mut cells = self.document.overtyped.iter().filter(|(span, _)| !is_told(*span));
        let warning = |message| Diagnostic::warning("typed_over", message).help(Message::new("scan-overtyped-help"));
        let named = cells.by_ref().take(NAMED).map(|(span, cell)| {
            let message = Message::new("scan-overtyped").with("place", self.place(*span));
            let message = message.with("shown", self.source().slice(*span)).with("cell", cell.neighbour.to_string());
            let value = cell.expected.map_or("none".to_owned(), |value| crate::quantity::brief(value, 4));
            warning(message.with("formula", &cell.formula).with("value", value))
        });
        let mut warnings: Vec<Diagnostic> = named.collect();
        if let more @ 1.. = cells.count() {
            warnings.push(warning(Message::new("scan-overtyped-more").with("count", more)));
        }
        warnings
    }

    /// How many steps were checked and skipped, and how many are wrong.
    pub fn summary(&self) -> Message {
        let state = match () {
            () if self.is_blank() => "blank",
            () if self.is_unreadable() => "unreadable",
            () if self.figures.is_empty() => "empty",
            () if !self.document.unread.is_empty() => "pictures",
            () => "read",
        };
        Message::new("scan-summary")
            .with("checked", self.figures.len())
            .with("skipped", self.skipped.len())
            .with("errors", self.errors().count())
            .with("state", state)
    }
}
