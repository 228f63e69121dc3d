//! Diagnostics, drawn by miette with the lines that they point at.

use std::fmt;

use miette::{
    GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteError, MietteSpanContents, SourceCode, SourceSpan,
    SpanContents,
};
use unicode_width::UnicodeWidthStr;

use super::{Screen, harmless, words};
use crate::base::{Diagnostic, Message, Severity, Source, Span, limits};

impl Screen {
    /// A diagnostic, with terms and sentences below it.
    pub fn diagnostic(&mut self, diagnostic: &Diagnostic, source: &Source, details: &[(String, String)]) {
        let is_error = diagnostic.severity == Severity::Error;
        let kind = self.say(if is_error { "audit-error" } else { "audit-warning" });
        let place = if diagnostic.labels.is_empty() { format!("{}: ", source.name) } else { String::new() };
        let excerpts = Excerpts { source, width: self.style.width.saturating_sub(8).max(20) };
        // Words that would run past the edge beside their label go below instead.
        let mut below = Vec::new();
        let labels = diagnostic.labels.iter().map(|(span, text)| {
            let (text, line) = (harmless(&self.render(text)), source.line_span(source.line(*span)));
            let middle = source.text.floor_char_boundary(
                (span.start as usize + (span.range().len() / 2).min(excerpts.width / 4)).min(line.end as usize),
            );
            let lead = source.slice(Span::new(line.start as usize, middle)).trim_start().width();
            if diagnostic.labels.len() == 1 && !text.is_empty() && lead + 4 + text.width() > excerpts.width {
                below.push((self.say("audit-here"), text));
                return (*span, String::new());
            }
            (*span, text)
        });
        let drawn = Drawn {
            is_error,
            message: harmless(&format!("{kind}[{}]: {place}{}", diagnostic.code, self.render(&diagnostic.message))),
            labels: excerpts.labels(labels),
            excerpts,
        };
        // A control character in the file could not be told from those of the colours.
        let quoted = diagnostic.labels.iter().map(|(span, _)| source.slice(source.line_span(source.line(*span))));
        let colour = self.style.colour && !quoted.chain([&*source.name]).any(|text| text.contains(char::is_control));
        let theme = if colour { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
        let handler = GraphicalReportHandler::new_themed(theme)
            .with_width(self.style.width)
            .with_context_lines(0)
            .with_links(false)
            .with_word_separator(textwrap::WordSeparator::Custom(words))
            .with_word_splitter(textwrap::WordSplitter::NoHyphenation);
        let mut text = String::new();
        if handler.render_report(&mut text, &drawn).is_err() {
            text.clone_from(&drawn.message);
        }
        if !colour {
            text = harmless(&text);
        }
        self.gap();
        self.text.extend(text.trim_matches('\n').lines().flat_map(|line| [line.trim_end(), "\n"]));
        let help = diagnostic.help.iter().map(|help| (self.say("audit-help"), self.render(help)));
        let details: Vec<_> = below
            .into_iter()
            .chain(details.iter().cloned())
            .chain(help)
            .map(|(term, text)| (format!("{term}:"), text))
            .collect();
        self.list("  ", &details);
    }

    /// Warnings, or the reasons why a file cannot be used; only the first few if there are many.
    pub fn diagnostics(&mut self, diagnostics: &[Diagnostic], source: &Source) {
        for diagnostic in diagnostics.iter().take(limits::ERRORS_SHOWN) {
            self.diagnostic(diagnostic, source, &[]);
        }
        if let Some(more) = diagnostics.len().checked_sub(limits::ERRORS_SHOWN).filter(|more| *more > 0) {
            self.gap();
            self.line("  ", &self.render(&Message::new("audit-more").with("count", more)));
        }
        self.gap();
    }
}

struct Drawn<'a> {
    is_error: bool,
    message: String,
    labels: Vec<LabeledSpan>,
    excerpts: Excerpts<'a>,
}

impl fmt::Debug for Drawn<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl fmt::Display for Drawn<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Drawn<'_> {}

impl miette::Diagnostic for Drawn<'_> {
    fn severity(&self) -> Option<miette::Severity> {
        Some(if self.is_error { miette::Severity::Error } else { miette::Severity::Warning })
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(&self.excerpts)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new(self.labels.iter().cloned()))
    }
}

/// Gives miette only the part of a line that fits, and finds it without reading the file from its start.
struct Excerpts<'a> {
    source: &'a Source,
    width: usize,
}

impl Excerpts<'_> {
    /// Each label cut to one line and to the width. One far from an earlier label on its line is left out.
    fn labels(&self, labels: impl Iterator<Item = (Span, String)>) -> Vec<LabeledSpan> {
        let mut kept: Vec<LabeledSpan> = Vec::new();
        for (span, text) in labels {
            let line = self.source.line_span(self.source.line(span));
            let start = span.start.min(line.end) as usize;
            let end = self
                .source
                .text
                .floor_char_boundary((span.end.min(line.end) as usize).min(start + self.width / 2))
                .max(start);
            let is_far = |other: &LabeledSpan| {
                line.range().contains(&other.offset()) && other.offset().abs_diff(start) > 4 * self.width
            };
            if !kept.iter().any(is_far) {
                let text = Some(text).filter(|text| !text.is_empty());
                let new = if kept.is_empty() { LabeledSpan::new_primary_with_span } else { LabeledSpan::new_with_span };
                kept.push(new(text, SourceSpan::from(start..end)));
            }
        }
        kept
    }
}

impl SourceCode for Excerpts<'_> {
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let (text, wanted) = (&self.source.text, Span::new(span.offset(), span.offset() + span.len()));
        let line = self.source.line(wanted);
        let whole = self.source.line_span(line).range();
        let indented = whole.end - text[whole.clone()].trim_start_matches(' ').len();
        let mut start =
            text.floor_char_boundary(indented.max(span.offset().saturating_sub(4 * self.width)).min(span.offset()));
        let mut end = text.floor_char_boundary(whole.end.min(wanted.end as usize + 4 * self.width));
        // A line that is too wide loses what follows the place first, and then what comes before it.
        while text[start..end].width() > self.width {
            if end > wanted.end as usize + 8 || start >= span.offset() && end > wanted.end as usize {
                end = text.floor_char_boundary(end - 1);
            } else if start < span.offset() {
                start = text.ceil_char_boundary(start + 1);
            } else {
                break;
            }
        }
        // The line end, where there is one, gives a label at the end of the line something to point at.
        end += usize::from(text[end..].starts_with('\n'));
        let (data, column) = (&text.as_bytes()[start..end], self.source.column(wanted) - 1);
        // A count of no lines keeps miette from joining the excerpts of neighbouring lines.
        Ok(Box::new(MietteSpanContents::new_named(
            self.source.name.clone(),
            data,
            (start..end).into(),
            line - 1,
            column,
            0,
        )))
    }
}
