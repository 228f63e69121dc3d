//! A document as one HTML file that needs nothing else: no script, no font, no network.

use super::math::{Level, before};
use super::table::Placed;
use super::{Block, Caption, Document, Inline, Line, Math, Rules, Running, Slot, Style, Table};
use super::{escape, mathml, printable, put, svg};

pub fn render(document: &Document) -> String {
    let mut writer = Writer { document, out: String::new() };
    put!(
        writer.out,
        "<!DOCTYPE html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>{}</title>\n<style>\n{}",
        document.language_tag(),
        escape(&document.title),
        include_str!("page.css"),
    );
    writer.margins("top", &document.header);
    writer.margins("bottom", &document.footer);
    writer.out.push_str("</style>\n</head>\n<body>\n");
    writer.on_screen("header", &document.header);
    writer.out.push_str("<main>\n");
    document.blocks.iter().for_each(|block| writer.block(block));
    writer.out.push_str("</main>\n");
    writer.on_screen("footer", &document.footer);
    writer.out + "</body>\n</html>\n"
}

struct Writer<'a> {
    document: &'a Document,
    out: String,
}

impl Writer<'_> {
    /// A running header or footer, as the boxes in the margin of the printed page.
    fn margins(&mut self, edge: &str, running: &Running) {
        for (slot, place) in running.slots().into_iter().zip(["left", "center", "right"]) {
            let content = match slot {
                Slot::Empty => continue,
                Slot::Text(text) => css_string(text),
                Slot::PageNumber => {
                    let [before, between, after] = self.document.page_words().map(|words| css_string(&words));
                    format!("{before} counter(page) {between} counter(pages) {after}")
                }
            };
            put!(self.out, "@page {{ @{edge}-{place} {{ content: {content}; }} }}\n");
        }
    }

    /// A screen has no pages, so it shows the running text once.
    fn on_screen(&mut self, element: &str, running: &Running) {
        let texts = running.slots().map(|slot| if let Slot::Text(text) = slot { escape(text) } else { "".into() });
        if texts.iter().any(|text| !text.is_empty()) {
            put!(self.out, "<{element}><span>{}</span></{element}>\n", texts.join("</span><span>"));
        }
    }

    fn block(&mut self, block: &Block) {
        match block {
            Block::Heading(heading) => {
                let id = heading.anchor.map(|anchor| format!(r#" id="part-{anchor}""#)).unwrap_or_default();
                let number = heading.number.as_ref().map(|number| Line::from(format!("{number}\u{2003}")));
                self.element(
                    &format!("h{}", heading.level + 1),
                    &id,
                    &(number.unwrap_or_default() + heading.text.clone()),
                );
            }
            Block::Paragraph(style, line) => {
                let name = if matches!(style, Style::Title | Style::Cover) { "h1" } else { "p" };
                self.element(name, &format!(r#" class="{style:?}""#).to_lowercase(), line);
            }
            Block::Equation(equation, label) => {
                // Browsers do not break a formula, so it is given in pieces that wrap like words.
                self.out.push_str(r#"<div class="equation"><div>"#);
                for side in before(equation.0.items(), "=≈") {
                    let is_long = side.iter().map(Math::width).sum::<f64>() > 36.0;
                    self.out.push_str("<span>");
                    for piece in before(side, if is_long { "+−×" } else { "" }) {
                        self.math(r#" displaystyle="true""#, &Math::Row(piece.to_vec()));
                    }
                    self.out.push_str("</span>");
                }
                put!(self.out, "</div><span>{}</span></div>", escape(&self.document.cite(*label)));
            }
            Block::List(items) => {
                self.out.push_str("<ul>");
                items.iter().for_each(|item| self.element("li", "", item));
                self.out.push_str("</ul>");
            }
            Block::Table(table) => self.table(table),
            Block::Figure(drawing, caption) => {
                put!(self.out, r#"<figure><div class="wide">{}</div>"#, svg::render(drawing, &caption.text.plain()));
                self.caption("figcaption", caption);
                self.out.push_str("</figure>");
            }
            Block::Space(lines) => put!(self.out, r#"<div style="height:{}em"></div>"#, 1.5 * f64::from(*lines)),
            Block::PageBreak => self.out.push_str("<hr>"),
        }
        self.out.push('\n');
    }

    fn caption(&mut self, element: &str, caption: &Caption) {
        let label = caption.label.map(|label| Line::from(label) + "\u{2003}");
        self.element(element, "", &(label.unwrap_or_default() + caption.text.clone()));
    }

    fn table(&mut self, table: &Table) {
        let grid = table.grid();
        let class = if table.rules == Rules::Grid { "grid" } else { "form" };
        let kept = if table.rows.len() <= super::table::KEPT_TOGETHER { " kept" } else { "" };
        put!(self.out, r#"<div class="wide{kept}"><table class="{class}" style="width:{:.0}%">"#, 100.0 * table.width);
        if let Some(caption) = &table.caption {
            self.caption("caption", caption);
        }
        if table.has_widths() {
            self.out.push_str("<colgroup>");
            table.shares(&grid).iter().for_each(|share| put!(self.out, r#"<col style="width:{:.1}%">"#, 100.0 * share));
            self.out.push_str("</colgroup>");
        }
        let height =
            if table.row_height > 0.0 { format!(r#" style="height:{}pt""#, table.row_height) } else { String::new() };
        for (rows, (part, name)) in
            grid.iter().zip([("thead", "th"), ("tbody", "td")]).filter(|part| !part.0.is_empty())
        {
            put!(self.out, "<{part}>\n");
            for row in rows {
                put!(self.out, "<tr{height}>");
                row.iter().filter(|placed| !placed.is_continued).for_each(|placed| self.cell(name, placed));
                self.out.push_str("</tr>\n");
            }
            put!(self.out, "</{part}>");
        }
        self.out.push_str("</table></div>");
    }

    fn cell(&mut self, name: &str, placed: &Placed) {
        let rule = if placed.cell.is_underlined { " underlined" } else { "" };
        let mut attributes = format!(r#" class="{}{rule}""#, ["l", "c", "r"][placed.align as usize]);
        for (name, span) in
            [("colspan", placed.columns), ("rowspan", placed.rows)].into_iter().filter(|span| span.1 > 1)
        {
            put!(attributes, r#" {name}="{span}""#);
        }
        self.element(name, &attributes, &placed.cell.content);
    }

    fn element(&mut self, name: &str, attributes: &str, line: &Line) {
        put!(self.out, "<{name}{attributes}>");
        let mut inlines = line.0.iter().peekable();
        while let Some(inline) = inlines.next() {
            // A browser would break the line between a formula and the punctuation after it.
            match (inline, inlines.peek()) {
                (Inline::Math(_), Some(Inline::Text(text)))
                    if text.starts_with(|c| ",.;:)，。；：）、".contains(c)) =>
                {
                    let (mark, rest) = text.split_at(text.ceil_char_boundary(1));
                    self.out.push_str(r#"<span class="q">"#);
                    self.inline(inline);
                    put!(self.out, "{mark}</span>");
                    self.inline(&Inline::Text(rest.to_owned()));
                    inlines.next();
                }
                _ => self.inline(inline),
            }
        }
        put!(self.out, "</{name}>");
    }

    fn inline(&mut self, inline: &Inline) {
        let broken = |text: &str| escape(text).replace('\n', "<br>");
        match inline {
            Inline::Text(text) => self.out.push_str(&broken(text)),
            Inline::Strong(text) => put!(self.out, "<strong>{}</strong>", broken(text)),
            Inline::Code(text) => put!(self.out, "<code>{}</code>", broken(text)),
            Inline::Reference(label) => self.out.push_str(&escape(&self.document.cite(*label))),
            Inline::Link(text, anchor) => put!(self.out, r##"<a href="#part-{anchor}">{}</a>"##, broken(text)),
            Inline::Math(math) => {
                let Some(runs) = math.as_text() else { return self.math("", math) };
                self.out.push_str(r#"<span class="q">"#);
                for run in runs {
                    let text =
                        if run.is_italic { format!("<i>{}</i>", escape(&run.text)).into() } else { escape(&run.text) };
                    match run.level {
                        Level::Base => self.out.push_str(&text),
                        Level::Sub => put!(self.out, "<sub>{text}</sub>"),
                        Level::Sup => put!(self.out, "<sup>{text}</sup>"),
                    }
                }
                self.out.push_str("</span>");
            }
        }
    }

    fn math(&mut self, attributes: &str, math: &Math) {
        put!(self.out, "<math{attributes}>");
        mathml::write(&mut self.out, math);
        self.out.push_str("</math>");
    }
}

/// Nothing in it can end the string or the style element.
fn css_string(text: &str) -> String {
    let spelt = |c: char| if "\"\\<>&\n".contains(c) { format!("\\{:06x} ", u32::from(c)) } else { c.to_string() };
    format!("\"{}\"", printable(text).chars().map(spelt).collect::<String>())
}
