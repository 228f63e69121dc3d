use std::io::{Cursor, Read};

use super::*;
use crate::quantity::{Decimal, Unit};

const HOSTILE: &str = "<script>a & b | $x$ *y*</style>\"\u{1}";

fn sample(lang: Lang) -> Document {
    let mut document = Document::new(lang, HOSTILE);
    document.prefix = "C.".into();
    document.header.left = Slot::Text(HOSTILE.into());
    document.header.right = Slot::PageNumber;
    document.push(Block::Space(3));
    document.paragraph(Style::Cover, HOSTILE);
    let mut form = Table {
        rules: Rules::None,
        width: 0.6,
        row_height: 28.0,
        ..Table::new(vec![Column::right().width(1.0), Column::centre().width(2.0)])
    };
    form.rows.push(vec!["委托方".into(), Cell::new("x").underlined()]);
    document.push(form);
    document.paragraph(Style::Centred, "—");
    document.push(Block::PageBreak);
    document.section(1, "Model");
    document.section(2, Line::from("Input ") + Math::symbol("rho_w"));
    let value = Math::quantity(Decimal::parse("-1.20e-6").unwrap(), &Unit::parse("uS*cm^-1").unwrap());
    let label = document.equation(Equation(Math::symbol("ΔV").then('=', Math::integer(3).root()).then('=', value)));
    document.paragraph(Style::Body, Line::from("See ") + label + Math::symbol(HOSTILE));
    let mut table = Table::new(vec![Column::left(); 3]);
    table.caption = Some(Caption { label: Some(document.label(Series::Table)), text: "Spans".into() });
    table.header = vec![vec![Cell::new("a").span(1, 2), Cell::new("b").span(2, 1)], vec!["c".into(), "d".into()]];
    table.rows = vec![vec![Cell::new(HOSTILE).span(2, 9).align(Align::Right)], vec!["e".into()]];
    document.push(table);
    let line = Shape::Line { points: vec![[0.0, 5.0], [90.0, 5.0]], colour: Colour(0), width: 1.0, is_dashed: true };
    let text = Shape::Text { at: [50.0, 20.0], align: Align::Centre, text: Math::symbol("ρ_水") };
    document.figure(Drawing { width: 100.0, height: 30.0, shapes: vec![line, text] }, HOSTILE);
    document
}

fn text(format: Format, lang: Lang) -> String {
    String::from_utf8(format.render(&sample(lang))).unwrap()
}

/// Each part by name, once it is known to be well-formed.
fn word_parts(lang: Lang) -> std::collections::BTreeMap<String, String> {
    let mut archive = zip::ZipArchive::new(Cursor::new(Format::Word.render(&sample(lang)))).unwrap();
    let count = archive.len();
    let part = |i| {
        let (mut file, mut xml) = (archive.by_index(i).unwrap(), String::new());
        file.read_to_string(&mut xml).unwrap();
        let mut reader = quick_xml::Reader::from_str(&xml);
        while reader.read_event().unwrap() != quick_xml::events::Event::Eof {}
        (file.enclosed_name().unwrap().to_string_lossy().replace('\\', "/"), xml)
    };
    (0..count).map(part).collect()
}

#[test]
fn a_users_text_stays_text() {
    let (html, markdown) = (text(Format::Html, Lang::En), text(Format::Markdown, Lang::En));
    assert_eq!(html.matches("</style>").count(), 1);
    assert!(markdown.starts_with("# &lt;script&gt;a &amp; b \\| \\$x\\$ \\*y\\*&lt;/style&gt;\"\u{fffd}\n"));
    for text in word_parts(Lang::En).values().chain([&html, &markdown]) {
        assert!(!text.contains("<script") && !text.contains('\u{1}'));
    }
}

#[test]
fn every_page_is_numbered_in_the_documents_language() {
    assert!(text(Format::Html, Lang::Zh).contains(r#""第 " counter(page) " 页 共 " counter(pages) " 页""#));
    let header = &word_parts(Lang::En)["word/header1.xml"];
    assert!([">Page <", " PAGE ", "> of <", " NUMPAGES "].iter().all(|part| header.contains(part)));
}

#[test]
fn spans_are_cut_to_the_table_and_short_rows_are_filled() {
    assert!(text(Format::Html, Lang::En).contains(r#"<td class="r" colspan="2" rowspan="2">"#));
    let markdown = text(Format::Markdown, Lang::En);
    assert!(markdown.contains("| a | b<br>c | b<br>d |\n") && markdown.contains("|  |  | e |\n"));
    assert_eq!(word_parts(Lang::En)["word/document.xml"].matches(r#"<w:vMerge w:val="continue"/>"#).count(), 2);
}

#[test]
fn quantities_are_italic_and_units_upright() {
    let expected =
        r"\mathrm{\Delta}V = \sqrt{3} = -1.20 \times 10^{-6}\,\text{µ}\mathrm{S\cdot}\mathrm{cm}^{-1} \tag{C.1}";
    assert!(text(Format::Markdown, Lang::En).contains(expected));
    assert!(text(Format::Html, Lang::En).contains("C.1.1\u{2003}Input <span class=\"q\"><i>ρ</i><sub>w</sub></span>"));
}

#[test]
fn the_extension_picks_the_format() {
    assert_eq!(Format::of(Path::new("a.DOCX")), Ok(Format::Word));
    assert!(Format::of(Path::new("a.pdf")).unwrap_err().help.as_ref().unwrap().render(Lang::En).contains(".docx"));
}
