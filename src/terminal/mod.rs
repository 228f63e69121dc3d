//! Text for the terminal: wrapped to its width, with Chinese characters counted as two columns.

mod audit;
mod budget;
mod diagnostic;
mod run;
mod scan;
mod simulation;

use comfy_table::{CellAlignment, ColumnConstraint, ContentArrangement, LineStyle, Table, TableStyle, Width};
pub use scan::ScanTally;
use unicode_width::UnicodeWidthStr;

use crate::base::{Lang, Message};

/// A column of text is not wrapped to less than this; the table runs past the edge instead.
const NARROW: u16 = 9;

#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub width: usize,
    pub colour: bool,
    pub lang: Lang,
}

/// Text being put together. Whatever comes from the user's file is kept from controlling the terminal.
pub struct Screen {
    pub style: Style,
    pub text: String,
}

impl Screen {
    pub fn new(style: Style) -> Self {
        Self { style, text: String::new() }
    }

    pub fn say(&self, id: &'static str) -> String {
        self.style.lang.say(id)
    }

    pub fn render(&self, message: &Message) -> String {
        message.render(self.style.lang)
    }

    /// One empty line, unless there is one already.
    pub fn gap(&mut self) {
        if !self.text.is_empty() && !self.text.ends_with("\n\n") {
            self.text.push('\n');
        }
    }

    pub fn heading(&mut self, text: &str) {
        self.gap();
        self.strong("", text);
    }

    /// As [`Self::line`], in bold.
    pub fn strong(&mut self, lead: &str, text: &str) {
        let (start, end) = if self.style.colour { ("\x1b[1m", "\x1b[0m") } else { ("", "") };
        self.text.push_str(start);
        self.line(lead, text);
        self.text.insert_str(self.text.len() - 1, end);
    }

    /// Wrapped text after a lead, with the following lines hanging under its start.
    pub fn line(&mut self, lead: &str, text: &str) {
        let lead = harmless(lead);
        let hanging = " ".repeat(lead.width().min(self.style.width / 3));
        let options = textwrap::Options::new(self.style.width)
            .initial_indent(&lead)
            .subsequent_indent(&hanging)
            .word_separator(textwrap::WordSeparator::Custom(words))
            .word_splitter(textwrap::WordSplitter::NoHyphenation)
            .wrap_algorithm(textwrap::WrapAlgorithm::FirstFit);
        for line in textwrap::wrap(&harmless(text), options) {
            self.text.push_str(line.trim_end());
            self.text.push('\n');
        }
    }

    /// Terms and their explanations, lined up.
    pub fn list(&mut self, indent: &str, items: &[(String, String)]) {
        let width = items.iter().map(|item| item.0.width()).max().unwrap_or(0).min(self.style.width / 4);
        for (term, text) in items {
            self.line(&format!("{indent}{term}{}  ", " ".repeat(width.saturating_sub(term.width()))), text);
        }
    }

    /// `layout` has a letter for each column: `l` for text, which may wrap, and `r` for numbers, which do not.
    pub fn table(&mut self, layout: &str, header: Vec<String>, rows: impl IntoIterator<Item = Vec<String>>) {
        let cells = |row: Vec<String>| row.iter().map(|cell| harmless(cell)).collect::<Vec<_>>();
        let mut table = Table::new();
        table
            .load_style(TableStyle::new().header_separator(LineStyle::none().fill('─')))
            .set_content_arrangement(ContentArrangement::Dynamic)
            .set_width(self.style.width as u16)
            .set_header(cells(header))
            .add_rows(rows.into_iter().map(cells));
        let widths = table.column_max_content_widths();
        for ((column, kind), width) in table.column_iter_mut().zip(layout.chars()).zip(widths) {
            column.set_padding((2, 0));
            if kind == 'r' {
                column.set_constraint(ColumnConstraint::ContentWidth).set_cell_alignment(CellAlignment::Right);
            } else if width <= NARROW {
                column.set_constraint(ColumnConstraint::ContentWidth);
            } else {
                column.set_constraint(ColumnConstraint::LowerBoundary(Width::Fixed(NARROW)));
            }
        }
        for line in table.lines() {
            let line = line.strip_prefix("──").map_or(line.clone(), |rule| format!("  {rule}"));
            self.text.push_str(line.trim_end());
            self.text.push('\n');
        }
    }
}

/// Where a line may break: at spaces, and between Chinese characters but not before their punctuation.
fn words(line: &str) -> Box<dyn Iterator<Item = textwrap::core::Word<'_>> + '_> {
    let is_wide = |c: char| unicode_width::UnicodeWidthChar::width(c) == Some(2);
    let mut rest = line;
    Box::new(std::iter::from_fn(move || {
        // A short piece of code in backticks stays in one piece.
        let code = rest.strip_prefix('`').and_then(|code| code.find('`')).filter(|length| *length < 36).unwrap_or(0);
        let mut pairs = rest.chars().zip(rest.char_indices().skip(1)).filter(|(_, (at, _))| *at > code);
        let may_break = |(before, (_, after)): &(char, (usize, char))| {
            let is_bound = *after == ' ' || "，。；：、）】%".contains(*after) || "（【".contains(*before);
            !is_bound && (*before == ' ' || is_wide(*before) || is_wide(*after))
        };
        let (word, after) = rest.split_at(pairs.find(may_break).map_or(rest.len(), |(_, (at, _))| at));
        rest = after;
        (!word.is_empty()).then(|| textwrap::core::Word::from(word))
    }))
}

/// Without control characters other than the line end.
fn harmless(text: &str) -> String {
    text.replace('\t', " ").replace(|c: char| c.is_control() && c != '\n', "\u{fffd}")
}
