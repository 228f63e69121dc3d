//! Word files, and files that cannot be read.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::{entries, errors, scan};
use crate::support::piped;

fn zipped(name: &str, content: &[u8]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file(name, SimpleFileOptions::default()).unwrap();
    zip.write_all(content).unwrap();
    zip.finish().unwrap().into_inner()
}

fn docx(body: &str) -> Vec<u8> {
    zipped("word/document.xml", format!("<w:document><w:body>{body}</w:body></w:document>").as_bytes())
}

fn tag(name: &str, inner: &[&str]) -> String {
    format!("<{name}>{}</{name}>", inner.concat())
}

fn text(text: &str) -> String {
    format!("<w:r><w:t>{text}</w:t></w:r>")
}

fn styled(setting: &str, text: &str) -> String {
    format!("<w:r><w:rPr>{setting}</w:rPr><w:t>{text}</w:t></w:r>")
}

fn math(text: &str) -> String {
    format!("<m:r><m:t>{text}</m:t></m:r>")
}

fn verdicts(body: &str) -> Vec<(u64, String)> {
    let scan = scan(docx(body));
    let verdict =
        |figure: &serde_json::Value| (figure["line"].as_u64().unwrap(), figure["verdict"].as_str().unwrap().into());
    entries(&scan, "figures").iter().map(verdict).collect()
}

#[test]
fn equations_are_read_and_paragraphs_counted() {
    let square = |base: &str| tag("m:sSup", &[&tag("m:e", &[base]), &tag("m:sup", &[&math("2")])]);
    let half = tag("m:f", &[&tag("m:num", &[&math("0.60")]), &tag("m:den", &[&math("2")])]);
    let sum = [square(&tag("m:d", &[&tag("m:e", &[&half])])), math("+"), square(&math("0.40"))].concat();
    let root = tag("m:rad", &["<m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>", &tag("m:e", &[&sum])]);
    let equation = |figure| tag("w:p", &[&tag("m:oMath", &[&math("u="), &root, &math(figure)]), &text(" mm")]);
    let body = [tag("w:p", &[&text("Title")]), "<w:p/>".into(), equation("=0.50"), equation("=0.70")].concat();
    assert_eq!(verdicts(&body), [(3, "agrees".into()), (4, "error".into())]);
}

#[test]
fn linear_fractions_and_arrays() {
    let linear = |above: &str, below: &str| {
        tag(
            "m:f",
            &["<m:fPr><m:type m:val=\"lin\"/></m:fPr>", &tag("m:num", &[&math(above)]), &tag("m:den", &[&math(below)])],
        )
    };
    let rows = [math("v=") + &linear("1.20+1.40", "2"), math("=1.30") + &linear("m", "s")];
    let array = tag("m:eqArr", &[&rows.map(|row| tag("m:e", &[&row])).concat()]);
    assert_eq!(verdicts(&tag("w:p", &[&tag("m:oMath", &[&array])])), [(1, "agrees".into())]);
}

#[test]
fn typed_steps_keep_their_raised_type_and_symbols() {
    let raised = |digits| styled("<w:vertAlign w:val=\"superscript\"/>", digits);
    let times = "<w:r><w:sym w:font=\"Symbol\" w:char=\"F0B4\"/></w:r>";
    let deleted = "<w:del><w:r><w:delText>9</w:delText></w:r></w:del>";
    let (struck, inserted) = (styled("<w:strike/>", "7"), tag("w:ins", &[&text("4")]));
    let parts = [
        &text("U = 2"),
        times,
        &text("1.2×10"),
        &raised("-"),
        &raised("3"),
        &text(" = 0.002"),
        deleted,
        &struck,
        &inserted,
    ];
    assert_eq!(verdicts(&tag("w:p", &parts)), [(1, "agrees".into())]);
}

#[test]
fn tables_are_checked_cell_by_cell() {
    let row =
        |cells: [&str; 5]| tag("w:tr", &[&cells.map(|cell| tag("w:tc", &[&tag("w:p", &[&text(cell)])])).concat()]);
    let table =
        tag("w:tbl", &[&row(["次数", "1", "2", "3", "平均值"]), &row(["示值", "10.1", "10.3", "10.2", "10.4"])]);
    assert_eq!(verdicts(&table), [(10, "error".into())]);
    assert!(piped(&["scan", "-"], docx(&table)).out.contains("table 1, row 2: 示值 | 10.1 | 10.3 | 10.2 | 10.4"));
}

#[test]
fn a_document_with_equation_objects_is_never_clean() {
    let object = "<w:r><w:object><o:OLEObject ProgID=\"Equation.DSMT4\"/></w:object></w:r>";
    let body = tag("w:p", &[&text("2 × 0.36 = 0.72")]) + &tag("w:p", &[&text("2 × "), object, &text("3 = 0.5")]);
    let export = "The uncertainty is\n\noleObject1.bin\n\nimage1.wmf\n20.040.11mm\n=\n3\n".as_bytes().to_vec();
    let picture = b"The budget:\n\n![](budget.png)\n".to_vec();
    for (document, word) in [(docx(&body), "MathType"), (export, "MathType"), (picture, "pictures")] {
        let run = piped(&["scan", "-"], &document);
        assert_eq!(piped(&["scan", "-", "--exit-zero"], &document).status, 0);
        assert!(run.status == 2 && run.out.contains(word) && run.out.contains("NOT FULLY CHECKED"), "{run:?}");
        let scan = scan(&document);
        assert!(scan["unreadable"] == true && errors(&scan).is_empty());
    }
}

#[test]
fn other_files_are_refused_with_advice() {
    let whole = docx(&tag("w:p", &[&text("2 × 2 = 4")]));
    // The size that the central directory gives for the part.
    let claiming = |size: u32| {
        let mut bytes = whole.clone();
        let at = bytes.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap() + 24;
        bytes[at..at + 4].copy_from_slice(&size.to_le_bytes());
        bytes
    };
    for (document, words) in [
        (b"%PDF-1.7".to_vec(), "PDF"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1".to_vec(), "container"),
        (b"\x89PNG\r\n".to_vec(), "picture"),
        (zipped("mimetype", b"application/vnd.oasis.opendocument.text"), "OpenDocument"),
        (whole[..whole.len() / 2].to_vec(), "damaged"),
        (zipped("word/document.xml", b"<w:document><w:body><w:p>"), "damaged"),
        (docx(&"<w:p>".repeat(100_000)), "nested"),
        (claiming(1 << 30), "unpacks"),
        (claiming(100 << 20), "bomb"),
        (claiming(10), "damaged"),
    ] {
        let run = piped(&["scan", "-"], document);
        let message = run.err.split_whitespace().filter(|word| *word != "│").collect::<Vec<_>>().join(" ");
        assert!(run.status == 2 && run.out.is_empty() && message.contains(words), "{words}: {run:?}");
    }
}
