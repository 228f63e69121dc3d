//! Files that cannot be read, and folders.

use std::fs;

use super::{compound, docx, fixture, tag, text, zipped};
use crate::support::{gumcheck, piped};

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
    let endless = tag(
        "table",
        &[&format!(
            r#"<table-row number-rows-repeated="1000000"><table-cell><p>{}</p></table-cell></table-row>"#,
            "a".repeat(10_000)
        )],
    );
    for (document, words) in [
        (b"%PDF-1.7".to_vec(), "PDF"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1".to_vec(), "container"),
        (b"\x89PNG\r\n".to_vec(), "picture"),
        (zipped(&[("mimetype", b"application/vnd.oasis.opendocument.text")]), "OpenDocument"),
        (whole[..whole.len() / 2].to_vec(), "damaged"),
        (zipped(&[("word/document.xml", b"<w:document><w:body><w:p>")]), "ends early"),
        (docx(&"<w:p>".repeat(100_000)), "nested"),
        (claiming(1 << 30), "unpacks"),
        (claiming(100 << 20), "bomb"),
        (claiming(10), "damaged"),
        (compound(&[("EncryptedPackage", b"")]), "encrypted"),
        (compound(&[("WordDocument", b"\xec\xa5\xc1\0\0\0\0\0\0\0\0\x01")]), "encrypted"),
        (compound(&[("WordDocument", b"\xdc\xa5\x68\0\0\0\0\0\0\0\0\0")]), "Office 95"),
        (compound(&[("Workbook", b"\x09\x08\x02\0\0\x06\x2f\0\x02\0\0\0")]), "encrypted"),
        (fixture("report.doc")[..9000].to_vec(), "damaged"),
        (fixture("budget.xls")[..3000].to_vec(), "damaged"),
        (zipped(&[("mimetype", b"opendocument.spreadsheet"), ("content.xml", endless.as_bytes())]), "MiB of text"),
    ] {
        let run = piped(&["scan", "-"], document);
        let message = run.err.split_whitespace().filter(|word| *word != "│").collect::<Vec<_>>().join(" ");
        assert!(run.status == 2 && run.out.is_empty() && message.contains(words), "{words}: {run:?}");
    }
}

#[test]
fn a_file_without_text_is_not_clean() {
    for file in [docx("<w:p/>"), b" \n".to_vec()] {
        let run = piped(&["scan", "-"], file);
        assert!(run.status == 2 && run.out.contains("no text"), "{run:?}");
    }
}

#[test]
fn a_folder_names_what_it_passes_over_and_goes_on_after_a_bad_file() {
    let folder = tempfile::tempdir().unwrap();
    let files = [
        ("a.xls", b"\0\x01".to_vec()),
        ("b.wps", fixture("report.doc")),
        ("c.et", fixture("budget.xls")),
        ("d.png", Vec::new()),
    ];
    files.iter().for_each(|(name, content)| fs::write(folder.path().join(name), content).unwrap());
    let run = gumcheck(&["scan", "--format", "json", folder.path().to_str().unwrap()]);
    assert_eq!((run.status, run.out.lines().count()), (2, 2), "{run:?}");
    assert!(
        run.err.contains("error[damaged]") && run.err.contains("passed_over") && run.err.contains("d.png"),
        "{run:?}"
    );
}
