//! The blocks of a document, one after another.

use super::{WIDTH, omml, shapes, table, text};
use crate::typeset::{Block, Caption, Document, Equation, Heading, Label, Style, put};

const KEEP: &str = "<w:keepNext/>";

pub fn render(document: &Document) -> String {
    let mut out = String::new();
    let mut shape_count = 0;
    let mut blocks = document.blocks.iter().peekable();
    // A break belongs to the paragraph after it, so that it never leaves an empty page.
    let mut page = "";
    while let Some(block) = blocks.next() {
        let starts_with_table =
            matches!(block, Block::Equation(..)) || matches!(block, Block::Table(table) if table.caption.is_none());
        if starts_with_table && !page.is_empty() {
            out.push_str(&text::paragraph("Gap", std::mem::take(&mut page), ""));
        }
        let first = std::mem::take(&mut page);
        let keeps_next =
            blocks.peek().map_or(document.keeps_next, |next| matches!(next, Block::Paragraph(Style::End, _)));
        let last = if keeps_next { KEEP } else { "" };
        match block {
            Block::Heading(own) => out.push_str(&heading(document, own, first)),
            Block::Paragraph(style, line) => {
                out.push_str(&text::paragraph(name(*style), &format!("{last}{first}"), &text::line(document, line)))
            }
            Block::Equation(own, label) => {
                out.push_str(&equation(document, own, *label, last));
                // Word joins tables that touch, and a document cannot end with one.
                if matches!(blocks.peek(), None | Some(Block::Table(_))) {
                    out.push_str(&text::paragraph("Gap", "", ""));
                }
            }
            Block::List(items) => items.iter().enumerate().for_each(|(i, item)| {
                let properties =
                    [if i + 1 == items.len() { last } else { "" }, if i == 0 { first } else { "" }].concat();
                out.push_str(&text::paragraph("ListBullet", &properties, &text::line(document, item)));
            }),
            Block::Table(own) => {
                out.extend(own.caption.iter().map(|own| caption(document, own, &format!("{KEEP}{first}"))));
                put!(out, "{}{}", table::render(document, own, keeps_next), text::paragraph("Gap", last, ""));
            }
            Block::Figure(drawing, own) => {
                let picture = shapes::render(drawing, &own.text.plain(), &mut shape_count);
                put!(out, "{}{}", text::paragraph("Figure", first, &picture), caption(document, own, ""));
            }
            Block::Space(lines) => {
                let height = format!(
                    r#"<w:spacing w:after="0" w:line="{}" w:lineRule="exact"/>"#,
                    315 * u32::from(*lines).clamp(1, 40)
                );
                out.push_str(&text::paragraph("Normal", &format!("{first}{height}"), ""));
            }
            Block::PageBreak => page = "<w:pageBreakBefore/>",
        }
    }
    if out.is_empty() { text::paragraph("Normal", "", "") } else { out }
}

fn name(style: Style) -> &'static str {
    match style {
        Style::Body => "BodyText",
        Style::Lead => "Lead",
        Style::Where => "Where",
        Style::Plain => "Plain",
        Style::Item => "Item",
        Style::Note => "Note",
        Style::Centred | Style::End => "Centred",
        Style::Title => "Title",
        Style::Subtitle => "Subtitle",
        Style::Cover => "Cover",
    }
}

fn heading(document: &Document, heading: &Heading, page: &str) -> String {
    let mut properties = page.to_owned();
    if heading.number.is_some() {
        put!(properties, r#"<w:numPr><w:ilvl w:val="{}"/><w:numId w:val="1"/></w:numPr>"#, heading.level - 1);
    }
    let runs = text::line(document, &heading.text);
    let runs = heading.anchor.map(|anchor| text::bookmark(text::HEADINGS, anchor, &runs)).unwrap_or(runs);
    text::paragraph(&format!("Heading{}", heading.level), &properties, &runs)
}

fn caption(document: &Document, caption: &Caption, properties: &str) -> String {
    let label = caption.label.map(|label| text::label(document, label) + &text::run("", "\u{2003}"));
    text::paragraph("Caption", properties, &(label.unwrap_or_default() + &text::line(document, &caption.text)))
}

/// Word shrinks an equation that shares its paragraph with text, so the number stands in a cell beside it.
fn equation(document: &Document, equation: &Equation, label: Label, properties: &str) -> String {
    let number = 520 + 110 * document.prefix.len() + 105 * document.counts[0].to_string().len();
    let cell = |width: usize, paragraph: String| {
        format!(
            r#"<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr>{paragraph}</w:tc>"#
        )
    };
    format!(
        "{}<w:tr>{}{}{}</w:tr></w:tbl>",
        table::start("EquationTable", &[WIDTH - number, number], false),
        if equation.0.width() < 12.0 * Equation::WIDTH { "<w:trPr><w:cantSplit/></w:trPr>" } else { "" },
        cell(WIDTH - number, text::paragraph("Equation", properties, &omml::display(equation))),
        cell(number, text::paragraph("EquationNumber", "", &text::label(document, label))),
    )
}
