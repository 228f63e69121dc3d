//! The errata that a reviewer sends: what is wrong in a document, why, and what it does to the result.

mod audit;
mod scan;

use crate::base::{Diagnostic, Lang, Message, Source, limits};
use crate::typeset::{Align, Block, Cell, Column, Document, Inline, Line, Slot, Style, Table};

/// What has been done to the files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Check {
    Audit,
    Scan,
}

/// What is found in one file, in words. It owns its text, so that the file itself need not be kept.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    name: String,
    title: Option<String>,
    /// Figures checked, errors, figures that inherit one (of a scan: steps skipped), and warnings.
    /// `None` for a file that cannot be used.
    counts: Option<[usize; 4]>,
    /// Part of it could not be read, so it must not pass for clean.
    is_incomplete: bool,
    summary: Vec<Line>,
    /// Printed U beside recomputed U.
    conclusions: Option<Table>,
    errors: Vec<Erratum>,
    /// Lists that follow the errors, each with the id of its heading.
    lists: Vec<(&'static str, Vec<Line>)>,
}

#[derive(Clone, Debug)]
struct Erratum {
    heading: Line,
    /// Each with the id of its term.
    details: Vec<(&'static str, Line)>,
}

impl Findings {
    /// For a file that cannot be used.
    pub fn refused(diagnostics: &[Diagnostic], source: &Source, lang: Lang) -> Self {
        let reasons = diagnostics.iter().take(limits::ERRORS_SHOWN).map(|fault| diagnostic(fault, source, lang));
        let summary = vec![lang.say("errata-unusable").into()];
        Self {
            name: source.name.clone(),
            summary,
            lists: vec![("errata-reasons", reasons.collect())],
            ..Self::default()
        }
    }

    pub fn is_usable(&self) -> bool {
        self.counts.is_some()
    }

    fn subject(&self) -> &str {
        self.title.as_deref().filter(|title| !title.trim().is_empty()).unwrap_or(&self.name)
    }

    /// Under headings of that level.
    fn write(self, document: &mut Document, level: usize) {
        let lang = document.lang;
        document.section(level, lang.say("errata-summary"));
        self.summary.into_iter().for_each(|line| document.paragraph(Style::Body, line));
        self.conclusions.into_iter().for_each(|table| document.push(table));
        if !self.errors.is_empty() {
            document.section(level, lang.say("errata-errors"));
        }
        for error in self.errors {
            document.section(level + 1, error.heading);
            let mut table = Table::new(vec![Column::left().width(1.0), Column::left().width(5.5)]);
            let row = |(term, text)| vec![Line::strong(lang.say(term)).into(), Cell::new(text)];
            table.rows = error.details.into_iter().filter(|detail| !detail.1.is_empty()).map(row).collect();
            document.push(table);
        }
        for (heading, items) in self.lists.into_iter().filter(|list| !list.1.is_empty()) {
            document.section(level, lang.say(heading));
            document.push(Block::List(items));
        }
    }
}

/// A warning or an error with its line and its help.
fn diagnostic(diagnostic: &Diagnostic, source: &Source, lang: Lang) -> Line {
    let text = advice(diagnostic, lang);
    match diagnostic.span() {
        Some(span) => {
            Line::fill(lang, "errata-at-line", &[("line", source.line(span).to_string().into()), ("text", text)])
        }
        None => text,
    }
}

/// As full sentences.
fn advice(diagnostic: &Diagnostic, lang: Lang) -> Line {
    let text = ("text", sentence(&diagnostic.message, lang));
    match &diagnostic.help {
        Some(help) => Line::fill(lang, "errata-advice", &[text, ("help", sentence(help, lang))]),
        None => Line::fill(lang, "errata-sentence", &[text]),
    }
}

/// A message with a capital, if it starts with an ordinary word and not with a symbol.
fn sentence(message: &Message, lang: Lang) -> Line {
    let mut line = Line::of(message, lang);
    if let Some(Inline::Text(text)) = line.0.first_mut() {
        let (word, rest) = text.split_once(' ').unwrap_or_default();
        let is_word =
            word == "a" || word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-');
        if is_word && !rest.starts_with('=') {
            text[..1].make_ascii_uppercase();
        }
    }
    line
}

/// Several files start with an index.
pub fn write(check: Check, files: Vec<Findings>, lang: Lang) -> Document {
    let heading = lang.say("errata-title");
    let subject = if let [only] = &files[..] { Some(only.subject().to_owned()) } else { None };
    let mut document =
        Document::new(lang, subject.as_ref().map_or(heading.clone(), |subject| format!("{subject} – {heading}")));
    document.footer.centre = Slot::PageNumber;
    document.paragraph(Style::Title, heading);
    let level = if subject.is_some() { 1 } else { 2 };
    match subject {
        Some(subject) => document.paragraph(Style::Subtitle, subject),
        None => index(&mut document, check, &files),
    }
    document.paragraph(Style::Note, lang.say(if check == Check::Audit { "errata-terms" } else { "errata-scan-terms" }));
    for (i, file) in files.into_iter().enumerate() {
        if level > 1 {
            document.section(1, file.subject());
            document.anchor(i + 1);
        }
        file.write(&mut document, level);
    }
    document
}

fn index(document: &mut Document, check: Check, files: &[Findings]) {
    let lang = document.lang;
    document.heading(1, lang.say("errata-index"));
    let mut columns = vec![Column::right(); 6];
    (columns[0], columns[1]) = (Column::centre(), Column::left());
    let mut table = Table::new(columns);
    let third = if check == Check::Audit { "errata-inherited" } else { "errata-skipped" };
    let header = ["errata-number", "audit-file", "errata-checked", "errata-errors", third, "errata-warnings"];
    table.header.push(header.map(|id| lang.say(id).into()).into());
    let numbers = |counts: [usize; 4]| counts.map(|count| Cell::new(count.to_string()));
    for (i, file) in files.iter().enumerate() {
        let mut name = Line::from(Inline::Link(file.subject().to_owned(), i + 1));
        if file.subject() != file.name {
            name = name + "\n" + Inline::Code(file.name.clone());
        }
        if file.is_incomplete {
            name = name + "\n" + Line::strong(lang.say("scan-unreadable"));
        }
        let mut row = vec![(i + 1).to_string().into(), name.into()];
        match file.counts {
            Some(counts) => row.extend(numbers(counts)),
            None => row.push(Cell::new(lang.say("audit-unusable")).span(4, 1).align(Align::Centre)),
        }
        table.rows.push(row);
    }
    let total = std::array::from_fn(|i| files.iter().flat_map(|file| file.counts).map(|counts| counts[i]).sum());
    table
        .rows
        .push(["".into(), Line::strong(lang.say("audit-total")).into()].into_iter().chain(numbers(total)).collect());
    document.push(table);
}
