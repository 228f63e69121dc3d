//! Certificates in a laboratory's own Word file.

use super::certificates::words;
use super::{CONDUCTIVITY, Folder, edited, run_as, sample, unzip, zip};
use crate::support::{Run, gumcheck};

type Parts = Vec<(String, Vec<u8>)>;

fn part(parts: &Parts, name: &str) -> String {
    String::from_utf8(parts.iter().find(|part| part.0.contains(name)).unwrap().1.clone()).unwrap()
}

fn starter() -> Parts {
    let folder = Folder::new();
    assert_eq!(gumcheck(&["run", CONDUCTIVITY, "--template", &folder.path("a.docx")]).status, 0);
    unzip(&std::fs::read(folder.path("a.docx")).unwrap())
}

/// A layout with this body, a picture, and styles whose ids are those of a Chinese Word.
fn layout(body: &str) -> Parts {
    let namespace = r#"xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main""#;
    let heading = r#"<w:style w:type="paragraph" w:styleId="2"><w:name w:val="heading 2"/></w:style>"#;
    vec![
        ("word/document.xml".into(), format!("<w:document {namespace}><w:body>{body}</w:body></w:document>").into()),
        ("word/styles.xml".into(), format!("<w:styles {namespace}>{heading}</w:styles>").into()),
        ("word/media/logo.png".into(), vec![0x89, 0, 0xff]),
    ]
}

/// A paragraph with a run for each piece between bars.
fn paragraph(pieces: &str) -> String {
    format!(
        "<w:p>{}</w:p>",
        pieces.split('|').map(|piece| format!("<w:r><w:t>{piece}</w:t></w:r>")).collect::<String>()
    )
}

fn filled(layout: &Parts, record: &str) -> (Run, Option<Parts>) {
    let folder = Folder::new();
    let layout = folder.write("layout.docx", zip(layout, zip::CompressionMethod::Deflated));
    let run = run_as(CONDUCTIVITY, "a.yaml", record, &["--layout", &layout, "--certificate", &folder.path("a.docx")]);
    (run, std::fs::read(folder.path("a.docx")).ok().map(|bytes| unzip(&bytes)))
}

#[test]
fn the_starting_layout_gives_the_usual_certificate() {
    let folder = Folder::new();
    run_as(CONDUCTIVITY, "a.yaml", sample(CONDUCTIVITY), &["--certificate", &folder.path("a.docx")]);
    let usual = unzip(&std::fs::read(folder.path("a.docx")).unwrap());
    let (run, own) = filled(&starter(), &sample(CONDUCTIVITY));
    for name in ["word/document.xml", "word/header"] {
        assert_eq!(words(&part(own.as_ref().unwrap(), name)).replace("•  ", ""), words(&part(&usual, name)));
    }
    assert!(!run.err.contains("warning"), "{}", run.err);
}

#[test]
fn placeholders_are_filled_across_runs_and_all_else_is_kept() {
    let body = paragraph("For {|{cus|tomer.name }|} &amp; {{instrument.model}}.") + &paragraph("{{res|ults}}");
    let (run, parts) = filled(&layout(&body), &edited(&sample(CONDUCTIVITY), "EX-100", "'<{{results}}>'"));
    let (parts, said) = (parts.unwrap(), "For Example Customer Ltd &amp; &lt;{{results}}&gt;.|");
    let document = part(&parts, "word/document.xml");
    assert!(words(&document).starts_with(said) && document.contains(r#"<w:pStyle w:val="2"/>"#), "{document}");
    assert!(part(&parts, "word/styles.xml").contains(r#"w:styleId="gumcheckTableText""#));
    assert!(
        parts.contains(&layout("")[2]) && run.err.contains("the layout has no `{{certificate.number}}`"),
        "{}",
        run.err
    );
}

#[test]
fn a_row_of_the_layout_is_repeated_for_each_point() {
    let cells = ["T_set", "ΔT", "ΔT.U"]
        .map(|name| format!("<w:tc>{}</w:tc>", paragraph(&format!("{{{{steps.temperature_error.{name}}}}}"))));
    let body = format!("<w:tbl><w:tr>{}</w:tr></w:tbl>{}", cells.concat(), paragraph("{{results}}"));
    let text = words(&part(&filled(&layout(&body), &sample(CONDUCTIVITY)).1.unwrap(), "word/document.xml"));
    assert!(text.starts_with("25|0.09|0.26|15|0.18|0.24|35|−0.12|0.25|"), "{text}");
}

#[test]
fn a_layout_that_would_lose_or_garble_something_is_refused() {
    let strayed = edited(&sample(CONDUCTIVITY), "humidity: 40", "humidity: 90");
    for (text, fault) in [
        ("{{custmer.name}}", "no placeholder `{{custmer.name}}` help: did you mean `customer.name`?"),
        ("{{customer.name}", "is never closed"),
        ("{{deviations}}", "has no `{{steps.appearance}}`"),
        ("{{results}}", "has no `{{deviations}}`"),
        ("{{results}} {{deviations}}", "must stand alone"),
        ("{{steps.temperature_error.ΔT}} {{results}} {{deviations}}", "must stand in a row"),
    ] {
        let (run, parts) = filled(&layout(&paragraph(text)), &strayed);
        assert!(run.status == 2 && parts.is_none() && run.err.contains(fault), "{text}: {}", run.err);
    }
    assert!(filled(&layout("")[1..].to_vec(), &strayed).0.err.contains("is not .docx"));
}
