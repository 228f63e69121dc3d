//! Where a finding stands in its file, and what in the file was not read, in words.

use super::finding::quote;
use super::{Figure, Object, Scan};
use crate::base::{Diagnostic, Message, Span};

impl Scan {
    /// `line 12`, or `paragraph 12`.
    pub fn place(&self, span: Span) -> Message {
        let kind = if self.is_word { "paragraph" } else { "line" };
        Message::new("scan-place").with("kind", kind).with("number", self.source.line(span).to_string())
    }

    /// The table and the row in which a figure stands. A cell of a Word file shows neither by itself.
    pub fn row(&self, figure: &Figure) -> Option<Message> {
        let at = figure.span.start;
        let index = self.tables.partition_point(|table| table.span.end <= at);
        let table = self.tables.get(index).filter(|table| self.is_word && table.span.start <= at)?;
        let row = table.rows.iter().position(|row| row.last().is_some_and(|cell| at < cell.end))?;
        let cells: Vec<String> = table.rows[row].iter().take(12).map(|cell| quote(&self.source, *cell)).collect();
        let message =
            Message::new("scan-row").with("table", (index + 1).to_string()).with("row", (row + 1).to_string());
        Some(message.with("cells", cells.join(" | ")))
    }

    /// One for each kind of object that could not be read: what it is, and how to convert it.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        let kinds = [
            (Object::Equation, "equation_objects"),
            (Object::Debris, "equation_debris"),
            (Object::Picture, "pictures"),
        ];
        let warning = |(object, code)| {
            let mut found = self.unread.iter().filter(|unread| unread.object == object);
            let first = found.next()?.span;
            let message = Message::new("scan-unread").with("kind", code).with("count", 1 + found.count());
            let help = Message::new("scan-unread-help").with("kind", code);
            Some(Diagnostic::warning(code, message.with("place", self.place(first))).help(help))
        };
        kinds.into_iter().filter_map(warning).collect()
    }

    /// How many steps were checked and skipped, and how many are wrong.
    pub fn summary(&self) -> Message {
        let state = match () {
            () if self.is_unreadable() => "unreadable",
            () if self.figures.is_empty() => "empty",
            () if !self.unread.is_empty() => "pictures",
            () => "read",
        };
        Message::new("scan-summary")
            .with("checked", self.figures.len())
            .with("skipped", self.skipped.len())
            .with("errors", self.errors().count())
            .with("state", state)
    }
}
