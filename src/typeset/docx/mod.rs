//! A document as a Word file (ECMA-376). Children are written in the order of the schema, which Word insists on.

mod body;
pub mod layout;
mod omml;
mod shapes;
mod styles;
mod table;
mod text;

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

use super::{Document, Running, Slot, escape, put};

const SCHEMAS: &str = "http://schemas.openxmlformats.org";
const NAMESPACES: &str = concat!(
    r#"xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" "#,
    r#"xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" "#,
    r#"xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" "#,
    r#"xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" "#,
    r#"xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" "#,
    r#"xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" "#,
    r#"xmlns:wpg="http://schemas.microsoft.com/office/word/2010/wordprocessingGroup" "#,
    r#"xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape""#,
);

/// The width of the text in twentieths of a point, Word's unit.
const WIDTH: usize = (20.0 * super::TEXT_WIDTH) as usize;

const SECTION: &str = concat!(
    r#"<w:sectPr><w:headerReference w:type="default" r:id="header"/><w:footerReference w:type="default" r:id="footer"/>"#,
    r#"<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1418" w:right="1418" w:bottom="1418" w:left="1418" "#,
    r#"w:header="794" w:footer="794" w:gutter="0"/></w:sectPr>"#,
);

const SETTINGS: &str = concat!(
    r#"<w:characterSpacingControl w:val="compressPunctuation"/><w:compat><w:compatSetting w:name="compatibilityMode" "#,
    r#"w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>"#,
    r#"<m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:defJc m:val="centerGroup"/></m:mathPr>"#,
);

pub fn render(document: &Document) -> Vec<u8> {
    // Each part's name is also its relationship's id and kind.
    let parts = [
        ("document", "document", format!("<w:body>{}{SECTION}</w:body>", body::render(document))),
        ("styles", "styles", styles::styles(document)),
        ("numbering", "numbering", styles::numbering(document)),
        ("settings", "settings", SETTINGS.to_owned()),
        ("fontTable", "fonts", styles::fonts()),
        ("header", "hdr", running(document, "Header", &document.header)),
        ("footer", "ftr", running(document, "Footer", &document.footer)),
    ];
    let relationship = |id: &str, kind: &str, target: &str| {
        format!(r#"<Relationship Id="{id}" Type="{SCHEMAS}/{kind}" Target="{target}"/>"#)
    };
    let relationships =
        |list: String| format!(r#"<Relationships xmlns="{SCHEMAS}/package/2006/relationships">{list}</Relationships>"#);
    let office = "officeDocument/2006/relationships";
    let own = parts[1..].iter().map(|part| part.0).chain(["theme"]);
    let own = own.map(|name| relationship(name, &format!("{office}/{name}"), &file_name(name)));
    let root = relationship("main", &format!("{office}/officeDocument"), "word/document.xml")
        + &relationship("core", "package/2006/relationships/metadata/core-properties", "docProps/core.xml");
    let mut files = vec![
        ("[Content_Types].xml".to_owned(), content_types(parts.iter().map(|part| part.0))),
        ("_rels/.rels".to_owned(), relationships(root)),
        ("word/_rels/document.xml.rels".to_owned(), relationships(own.collect())),
        ("docProps/core.xml".to_owned(), properties(document)),
        (format!("word/{}", file_name("theme")), include_str!("theme.xml").to_owned()),
    ];
    files.extend(parts.map(|(name, root, content)| {
        (format!("word/{}", file_name(name)), format!("<w:{root} {NAMESPACES}>{content}</w:{root}>"))
    }));
    pack(&files).expect("writing to memory does not fail")
}

fn file_name(part: &str) -> String {
    if matches!(part, "header" | "footer" | "theme") { format!("{part}1.xml") } else { format!("{part}.xml") }
}

fn pack(files: &[(String, String)]) -> zip::result::ZipResult<Vec<u8>> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().last_modified_time(zip::DateTime::default());
    for (name, content) in files {
        archive.start_file(name.as_str(), options)?;
        archive.write_all(b"<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n")?;
        archive.write_all(content.as_bytes())?;
    }
    Ok(archive.finish()?.into_inner())
}

fn content_types<'a>(parts: impl Iterator<Item = &'a str>) -> String {
    let vendor = "application/vnd.openxmlformats";
    let mut out = format!(
        r#"<Types xmlns="{SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="{vendor}-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/><Override PartName="/docProps/core.xml" ContentType="{vendor}-package.core-properties+xml"/><Override PartName="/word/theme1.xml" ContentType="{vendor}-officedocument.theme+xml"/>"#
    );
    for part in parts {
        let (name, kind) = (file_name(part), if part == "document" { "document.main" } else { part });
        put!(
            out,
            r#"<Override PartName="/word/{name}" ContentType="{vendor}-officedocument.wordprocessingml.{kind}+xml"/>"#
        );
    }
    out + "</Types>"
}

fn properties(document: &Document) -> String {
    let title: String = document.title.chars().take(255).collect();
    format!(
        r#"<cp:coreProperties xmlns:cp="{SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{}</dc:title><dc:language>{}</dc:language></cp:coreProperties>"#,
        escape(&title),
        document.language_tag()
    )
}

/// One paragraph, with a tab stop for each slot that is used.
fn running(document: &Document, style: &str, running: &Running) -> String {
    let (mut stops, mut runs) = (String::new(), String::new());
    for (slot, (align, position)) in running.slots().into_iter().zip([("", 0), ("center", WIDTH / 2), ("right", WIDTH)])
    {
        if position > 0 && *slot != Slot::Empty {
            put!(stops, r#"<w:tab w:val="{align}" w:pos="{position}"/>"#);
            runs.push_str("<w:r><w:tab/></w:r>");
        }
        match slot {
            Slot::Empty => {}
            Slot::Text(words) => runs.push_str(&text::run("", words)),
            Slot::PageNumber => {
                let [before, between, after] = document.page_words().map(|words| text::run("", &words));
                put!(runs, "{before}{}{between}{}{after}", text::field("PAGE", "1"), text::field("NUMPAGES", "1"));
            }
        }
    }
    text::paragraph(style, &if stops.is_empty() { stops } else { format!("<w:tabs>{stops}</w:tabs>") }, &runs)
}
