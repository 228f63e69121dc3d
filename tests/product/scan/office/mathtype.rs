//! Equation objects, written here record by record. `report.doc` has those that LibreOffice writes.

use super::{compound, read, scan, zipped};

const END: &[u8] = &[0];
const HEADER_3: &[u8] = b"\x03\x01\x01\x03\x0a";
/// With a font, preferences, and a record of a later version.
const HEADER_5: &[u8] =
    b"\x05\x01\x00\x06\x09DSMT6\0\x01\x11\x05Times\0\x12\0\x01\x21\x2f\x01\x45\xf0\x02\x01\0\0\x66\x02ab";

fn object(equation: &[u8]) -> Vec<u8> {
    let mut header = [0; 28];
    header[0] = 28;
    header[8..12].copy_from_slice(&(equation.len() as u32).to_le_bytes());
    compound(&[("Equation Native", &[&header, equation].concat())])
}

fn in_docx(equation: &[u8]) -> Vec<u8> {
    zipped(&[
        (
            "word/document.xml",
            br#"<w:p><w:r><w:object><o:OLEObject ProgID="Equation.3" r:id="a"/></w:object></w:r></w:p>"#,
        ),
        ("word/_rels/document.xml.rels", br#"<Relationship Id="a" Target="embeddings/a.bin"/>"#),
        ("word/embeddings/a.bin", &object(equation)),
    ])
}

/// Each starts with `lead`: its tag, and its style.
fn characters(lead: &[u8], text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(|code| [lead, &code.to_le_bytes()].concat()).collect()
}

/// u = 0.60/√3 = 0.53 mm, in MTEF 5.
fn wrong_step() -> Vec<u8> {
    let (numbers, upright) = (|text| characters(b"\x02\0\x88", text), |text| characters(b"\x02\0\x81", text));
    let line = |content: &[u8]| [b"\x01\0", content, END].concat();
    let root = [b"\x03\0\x0a\0\0", &line(&numbers("3"))[..], b"\x01\x01", END].concat();
    let fraction = [b"\x03\0\x0b\0\0", &line(&numbers("0.60"))[..], &line(&root), END].concat();
    [HEADER_5, &line(&[numbers("u="), fraction, numbers("=0.53"), upright("mm")].concat()), END].concat()
}

#[test]
fn mathtype_is_read_in_word_files_pictures_and_workbooks() {
    let (step, latex) = (wrong_step(), r"$u=\frac{0.60}{\sqrt{3}}=0.53\mathrm{mm}$");
    assert_eq!(read(in_docx(&step)), [latex]);

    let length = (step.len() as u32).to_le_bytes();
    let picture = zipped(&[
        ("word/document.xml", br#"<w:p><w:r><w:pict><v:imagedata r:id="a"/></w:pict></w:r></w:p>"#),
        ("word/_rels/document.xml.rels", br#"<Relationship Id="a" Target="a.wmf"/>"#),
        ("word/a.wmf", &[&b"..AppsMFCC\x01\0"[..], &length, &length, b"Design Science, Inc.\0", &step].concat()),
    ]);
    assert_eq!(read(picture), [latex]);

    let sheet = r#"<worksheet><oleObjects><oleObject r:id="a"><from><col>2</col><row>6</row></from></oleObject></oleObjects></worksheet>"#;
    let workbook = scan(zipped(&[
        ("xl/workbook.xml", br#"<sheet name="One" r:id="a"/>"#),
        ("xl/_rels/workbook.xml.rels", br#"<Relationship Id="a" Target="/xl/sheets/one.xml"/>"#),
        ("xl/sheets/one.xml", sheet.as_bytes()),
        ("xl/sheets/_rels/one.xml.rels", br#"<Relationship Id="a" Target="../a.bin"/>"#),
        ("xl/a.bin", &object(&step)),
    ]));
    let figure = &workbook["figures"][0];
    assert_eq!([&figure["cell"], &figure["formula"], &figure["verdict"]], ["C7", latex, "error"]);
}

#[test]
fn equation_editor_s_bars_and_nudged_powers_are_read() {
    let nudged_two = b"\x0b\x82\x80\x20\x882\0\x0a";
    for bar in [&b"\x06\x11\0"[..], b"\x06\x11\0\0"] {
        let content = [&characters(b"\x22\x83", "x")[..], bar, &characters(b"\x02\x88", "=3"), nudged_two].concat();
        assert_eq!(read(in_docx(&[HEADER_3, b"\x01", &content, END, END].concat())), [r"$\bar{x}=3^{2}$"]);
    }
}

#[test]
fn an_object_that_is_cut_short_or_too_deep_is_not_read_in_part() {
    let step = wrong_step();
    for equation in [step[..step.len() - 12].to_vec(), [HEADER_3, &[1; 100_000]].concat()] {
        let scan = scan(in_docx(&equation));
        assert!(scan["unreadable"] == true && scan["skipped"][0]["code"] == "equation_object", "{scan}");
    }
}
