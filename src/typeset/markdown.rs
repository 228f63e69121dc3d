//! A document as GitHub's Markdown, with LaTeX for its mathematics. Figures are inside the file.

use base64::prelude::{BASE64_STANDARD, Engine};

use super::table::Placed;
use super::{Block, Caption, Document, Equation, Inline, Line, Math, Style, Table, latex, printable, put, svg};

pub fn render(document: &Document) -> String {
    let mut writer = Writer { document, out: String::new(), pictures: String::new() };
    document.blocks.iter().for_each(|block| writer.block(block));
    format!("{}\n", (writer.out + &writer.pictures).trim_end())
}

struct Writer<'a> {
    document: &'a Document,
    out: String,
    /// Kept for the end, where their data is out of a reader's way.
    pictures: String,
}

impl Writer<'_> {
    fn block(&mut self, block: &Block) {
        let text = match block {
            Block::Heading(heading) => {
                let anchor =
                    heading.anchor.map(|anchor| format!("<a id=\"part-{anchor}\"></a>\n\n")).unwrap_or_default();
                let number = heading.number.as_ref().map(|number| format!("{} ", escape(number))).unwrap_or_default();
                format!("{anchor}{} {number}{}", "#".repeat(heading.level + 1), self.line(&heading.text))
            }
            Block::Paragraph(Style::Title | Style::Cover, line) => format!("# {}", self.line(line)),
            Block::Paragraph(Style::Item, line) => format!("- {}", self.paragraph(line)),
            Block::Paragraph(_, line) => self.paragraph(line),
            Block::Equation(equation, label) => {
                format!("$$\n{} \\tag{{{}{}}}\n$$", display(equation), self.document.prefix, label.number)
            }
            Block::List(items) => items.iter().map(|item| format!("- {}\n", self.paragraph(item))).collect(),
            Block::Table(table) => self.table(table),
            Block::Figure(drawing, caption) => {
                let (name, description) = (caption.label.map_or(0, |label| label.number), caption.text.plain());
                let data = BASE64_STANDARD.encode(svg::render(drawing, &description));
                put!(self.pictures, "[figure-{name}]: data:image/svg+xml;base64,{data}\n");
                format!("![{}][figure-{name}]\n\n{}", escape(&description), self.caption(caption))
            }
            Block::Space(_) => return,
            Block::PageBreak => "---".to_owned(),
        };
        put!(self.out, "{}\n\n", text.trim_end());
    }

    fn caption(&self, caption: &Caption) -> String {
        let label = caption.label.map(|label| Line::strong(self.document.cite(label)) + " ");
        self.paragraph(&(label.unwrap_or_default() + caption.text.clone()))
    }

    /// Markdown has no spans, so a cell stands in the first place that it covers; the header becomes one row.
    fn table(&self, table: &Table) -> String {
        let [header, body] = table.grid();
        let Some(first) = body.first().or(header.first()) else { return String::new() };
        let spread = |row: &[Placed], text: &dyn Fn(&Placed, usize) -> String| -> Vec<String> {
            row.iter().flat_map(|placed| (0..placed.columns).map(move |i| text(placed, i))).collect()
        };
        let own = |placed: &Placed| if placed.is_continued { String::new() } else { self.line(&placed.cell.content) };
        let rules = spread(first, &|placed, _| [":--", ":-:", "--:"][placed.align as usize].to_owned());
        let heads: Vec<_> = header.iter().map(|row| spread(row, &|placed, _| own(placed))).collect();
        let head = |column: usize| {
            let parts = heads.iter().map(|row| row[column].as_str()).filter(|part| !part.is_empty());
            parts.collect::<Vec<_>>().join("<br>")
        };
        let body = body.iter().map(|row| spread(row, &|placed, i| if i == 0 { own(placed) } else { String::new() }));
        let mut out = table.caption.as_ref().map(|caption| self.caption(caption) + "\n\n").unwrap_or_default();
        for row in [(0..rules.len()).map(head).collect(), rules].into_iter().chain(body) {
            put!(out, "| {} |\n", row.join(" | "));
        }
        out
    }

    /// A line whose start does not make it a list, a rule or code.
    fn paragraph(&self, line: &Line) -> String {
        let text = self.line(line);
        let text = text.trim_start();
        let (digits, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
        let is_marker = match digits {
            "" => rest.starts_with(['-', '+', '=']),
            _ => rest.strip_prefix(['.', ')']).is_some_and(|rest| rest.is_empty() || rest.starts_with(' ')),
        };
        format!("{digits}{}{rest}", if is_marker { "\\" } else { "" })
    }

    fn line(&self, line: &Line) -> String {
        let inline = |inline: &Inline| match inline {
            Inline::Text(text) => escape(text),
            Inline::Code(text) if text.contains(['`', '|', '\n', '<', '$']) || text.is_empty() => escape(text),
            Inline::Code(text) => format!("`{}`", printable(text)),
            Inline::Strong(text) if text.trim().is_empty() => escape(text),
            // Asterisks next to punctuation are not always read as emphasis.
            Inline::Strong(text)
                if text.starts_with(char::is_alphanumeric) && text.ends_with(char::is_alphanumeric) =>
            {
                format!("**{}**", escape(text))
            }
            Inline::Strong(text) => format!("<b>{}</b>", escape(text)),
            Inline::Math(math) if is_plain(math) => escape(&math.plain().replace('\u{a0}', " ")),
            Inline::Math(math) => format!("${}$", latex::render(math).trim()),
            Inline::Reference(label) => escape(&self.document.cite(*label)),
            Inline::Link(text, anchor) => format!("[{}](#part-{anchor})", escape(text)),
        };
        line.0.iter().map(inline).collect()
    }
}

/// A number or a unit that needs no LaTeX.
fn is_plain(math: &Math) -> bool {
    math.items().iter().all(|item| matches!(item, Math::Number(_) | Math::Upright(_) | Math::Minus | Math::Space))
}

fn display(equation: &Equation) -> String {
    let lines: Vec<String> = equation.lines().iter().map(|line| latex::render(line).trim().to_owned()).collect();
    match &lines[..] {
        [only] => only.clone(),
        _ => format!("\\begin{{aligned}}\n& {}\n\\end{{aligned}}", lines.join(" \\\\\n& \\quad ")),
    }
}

fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in printable(text).chars() {
        match c {
            '\n' => out.push_str("<br>"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '&' => out.push_str("&amp;"),
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '$' | '#' | '~' | '^' | '{' | '@' => out.extend(['\\', c]),
            _ => out.push(c),
        }
    }
    out
}
