//! A document as it was read, in Markdown with LaTeX, for a person to hold against the page.

use super::{Document, Format, LINE_BREAK, OBJECT, Object, Table, lines};
use crate::base::{Lang, Message, Span};

/// Bytes in a raised or lowered piece of text.
const SCRIPT: usize = 400;

impl Document {
    /// A text file is given back as it is.
    pub fn markdown(&self, lang: Lang) -> String {
        if self.format == Format::Text {
            return self.source.text.clone();
        }
        let mut writer = Writer { document: self, lang, out: String::new(), page: None, sheet: None };
        let mut at = 0;
        for table in &self.tables {
            writer.paragraphs(at, table.span.start as usize);
            writer.table(table);
            at = table.span.end as usize;
        }
        writer.paragraphs(at, self.source.text.len());
        writer.out.pop();
        writer.out
    }
}

struct Writer<'a> {
    document: &'a Document,
    lang: Lang,
    out: String,
    /// Those that have been announced.
    page: Option<usize>,
    sheet: Option<&'a str>,
}

impl Writer<'_> {
    fn paragraphs(&mut self, start: usize, end: usize) {
        for (at, line) in lines(&self.document.source.text[start..end]).filter(|line| !line.1.trim().is_empty()) {
            let span = Span::new(start + at, start + at + line.len());
            self.announce(span);
            let text = self.paragraph(span).replace(LINE_BREAK, "  \n");
            self.out.extend([if text.starts_with(['#', '>']) { "\\" } else { "" }, &text, "\n\n"]);
        }
    }

    /// Names the page or the sheet, where it changes.
    fn announce(&mut self, span: Span) {
        let (page, sheet) = (self.document.places.page(span), self.document.places.sheet(span));
        if let Some(number) = page.filter(|_| page != self.page) {
            let place = Message::new("scan-place").with("kind", "page").with("number", number.to_string());
            self.out.extend(["<!-- ", &place.render(self.lang), " -->\n\n"]);
        }
        if let Some(name) = sheet.filter(|_| sheet != self.sheet) {
            self.out.push_str("## ");
            name.chars().for_each(|c| push_text(&mut self.out, c));
            self.out.push_str("\n\n");
        }
        (self.page, self.sheet) = (page, sheet);
    }

    fn table(&mut self, table: &Table) {
        self.announce(table.span);
        let width = table.rows.iter().map(Vec::len).max().unwrap_or(0);
        for (index, row) in table.rows.iter().filter(|row| !row.is_empty()).enumerate() {
            let mut cells: Vec<String> = row.iter().map(|&cell| self.cell(cell)).collect();
            if index == 0 {
                cells.resize(width, String::new());
            }
            self.out.extend(["| ", &cells.join(" | "), " |\n"]);
            if index == 0 {
                self.out.extend([&"|---".repeat(width), "|\n"]);
            }
        }
        self.out.push('\n');
    }

    fn cell(&self, span: Span) -> String {
        let paragraphs = lines(self.document.source.slice(span)).filter(|line| !line.1.trim().is_empty());
        let span_of =
            |(at, line): (usize, &str)| Span::new(span.start as usize + at, span.start as usize + at + line.len());
        let texts: Vec<String> = paragraphs.map(|line| self.paragraph(span_of(line))).collect();
        texts.join("<br>").replace(LINE_BREAK, "<br>")
    }

    /// With its automatic number, and a comment if it is doubtful.
    fn paragraph(&self, span: Span) -> String {
        let mut text = String::new();
        if let Some(label) = self.document.places.labels.starting(span.start as usize) {
            label.chars().chain([' ']).for_each(|c| push_text(&mut text, c));
        }
        self.inline(span, &mut text);
        let mut text = text.trim().to_owned();
        if self.document.doubt(span).is_some() {
            text.extend([" <!-- ", &self.lang.say("scan-text-doubtful"), " -->"]);
        }
        text
    }

    fn inline(&self, span: Span, out: &mut String) {
        let mut rest = self.document.source.slice(span);
        while let Some(c) = rest.chars().next() {
            let at = span.end as usize - rest.len();
            let length = match latex_at(rest) {
                Some((latex, length)) => {
                    out.push_str(if out.ends_with('$') { " $" } else { "$" });
                    out.extend([latex.trim().replace('<', "\\lt ").replace('|', "\\vert ").trim_end(), "$"]);
                    length
                }
                None if c == OBJECT => {
                    out.extend(["[", &self.object(at), "]"]);
                    c.len_utf8()
                }
                None => {
                    push_text(out, c);
                    c.len_utf8()
                }
            };
            rest = &rest[length..];
        }
    }

    fn object(&self, at: usize) -> String {
        let unread = &self.document.unread;
        let index = unread.binary_search_by_key(&(at as u32), |unread| unread.span.start);
        let kind = index.map_or(Object::Picture, |index| unread[index].object).code();
        Message::new("scan-text-unread").with("kind", kind).render(self.lang)
    }
}

/// The formula or the raised type at the start of a text, with its length there.
fn latex_at(text: &str) -> Option<(&str, usize)> {
    if let Some(inside) = text.strip_prefix('$') {
        let end = inside.match_indices('$').map(|(at, _)| at).find(|&at| !inside[..at].ends_with('\\'))?;
        return Some((&inside[..end], end + 2)).filter(|_| !inside[..end].trim().is_empty());
    }
    let is_script = text.starts_with("^{") || text.starts_with("_{");
    let end = text.bytes().take(if is_script { SCRIPT } else { 0 }).position(|byte| byte == b'}')?;
    Some((&text[..=end], end + 1))
}

/// Keeps the document's own characters from being taken for markup.
fn push_text(out: &mut String, c: char) {
    match c {
        '*' | '_' | '`' | '|' | '<' | '$' => out.extend(['\\', c]),
        '(' if out.ends_with(']') => out.push_str("\u{200b}("),
        _ if c.is_control() => out.push(' '),
        _ => out.push(c),
    }
}
