//! Paragraphs, runs and fields.

use super::omml;
use crate::typeset::math::Run;
use crate::typeset::{Document, Inline, Label, Line, Series, escape};

/// `properties` are those that follow the style in the schema.
pub fn paragraph(style: &str, properties: &str, runs: &str) -> String {
    format!(r#"<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>"#)
}

pub fn run(properties: &str, text: &str) -> String {
    if text.is_empty() {
        return String::new();
    }
    let text = escape(text).replace('\n', r#"</w:t><w:br/><w:t xml:space="preserve">"#);
    let properties = if properties.is_empty() { String::new() } else { format!("<w:rPr>{properties}</w:rPr>") };
    format!(r#"<w:r>{properties}<w:t xml:space="preserve">{text}</w:t></w:r>"#)
}

/// Text that Word works out, with what it shows until it does.
pub fn field(instruction: &str, shown: &str) -> String {
    let [begin, separate, end] =
        ["begin", "separate", "end"].map(|kind| format!(r#"<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>"#));
    let instruction = format!(r#"<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>"#);
    format!("{begin}{instruction}{separate}{}{end}", run("", shown))
}

/// Bookmarks are told apart by `series` (3 for headings) and `number`.
pub fn bookmark(series: usize, number: usize, runs: &str) -> String {
    let (id, name) = (4 * number + series, bookmark_name(series, number));
    format!(r#"<w:bookmarkStart w:id="{id}" w:name="{name}"/>{runs}<w:bookmarkEnd w:id="{id}"/>"#)
}

pub const HEADINGS: usize = 3;

fn bookmark_name(series: usize, number: usize) -> String {
    format!("_Ref9{series}{number:07}")
}

/// A label where it is given. It is a field, so Word renumbers it in the document that it is pasted into.
pub fn label(document: &Document, label: Label) -> String {
    let (before, after) = document.around(label);
    let name = match label.series {
        Series::Equation => "document-equation",
        Series::Table => "document-table",
        Series::Figure => "document-figure",
    };
    let count = field(&format!(r"SEQ {} \* ARABIC", document.lang.say(name)), &label.number.to_string());
    bookmark(label.series as usize, label.number, &format!("{}{count}{}", run("", &before), run("", after)))
}

pub fn line(document: &Document, line: &Line) -> String {
    let inline = |inline: &Inline| match inline {
        Inline::Text(text) => run("", text),
        Inline::Strong(text) => run(r#"<w:rStyle w:val="Strong"/>"#, text),
        Inline::Code(text) => run(r#"<w:rStyle w:val="Code"/>"#, text),
        Inline::Math(math) => math.as_text().map_or_else(|| omml::inline(math), |runs| formatted(&runs)),
        Inline::Reference(label) => {
            let name = bookmark_name(label.series as usize, label.number);
            field(&format!(r"REF {name} \h"), &document.cite(*label))
        }
        Inline::Link(text, anchor) => {
            let (name, text) = (bookmark_name(HEADINGS, *anchor), run(r#"<w:rStyle w:val="Hyperlink"/>"#, text));
            format!(r#"<w:hyperlink w:anchor="{name}">{text}</w:hyperlink>"#)
        }
    };
    line.0.iter().map(inline).collect()
}

/// Simple mathematics as ordinary text.
pub fn formatted(runs: &[Run]) -> String {
    let levels = ["", r#"<w:vertAlign w:val="subscript"/>"#, r#"<w:vertAlign w:val="superscript"/>"#];
    let properties = |run: &Run| format!("{}{}", if run.is_italic { "<w:i/>" } else { "" }, levels[run.level as usize]);
    runs.iter().map(|each| run(&properties(each), &each.text)).collect()
}
