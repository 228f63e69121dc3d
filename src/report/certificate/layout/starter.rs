//! The layout to start from: the usual certificate, with placeholders for all that a record gives.

use super::braced;
use crate::base::Lang;
use crate::report::certificate::cover;
use crate::spec::procedure::{Answer, Procedure};
use crate::typeset::{Block, Document, Slot, Style};

const INNER_PAGE: [(&str, &[&str]); 7] = [
    ("field-laboratory-authorisation", &["laboratory.authorisation"]),
    ("certificate-basis", &["specification"]),
    ("certificate-standards", &["standards", "traceability"]),
    ("certificate-environment", &["conditions"]),
    ("form-instrument", &["particulars"]),
    ("certificate-deviations", &["deviations"]),
    ("certificate-statements", &["statements"]),
];

pub fn starter(procedure: &Procedure, lang: Lang) -> Document {
    let mut document = Document::new(lang, lang.say("certificate-title"));
    document.header.left = Slot::Text(cover::labelled(lang, "certificate.number", &braced));
    document.header.right = Slot::PageNumber;
    cover::write(&mut document, &braced);
    document.push(Block::PageBreak);
    for (heading, placeholders) in INNER_PAGE {
        document.heading(2, lang.say(heading));
        for name in placeholders {
            document.paragraph(if *name == "traceability" { Style::Note } else { Style::Plain }, braced(name));
        }
    }
    document.push(Block::PageBreak);
    document.paragraph(Style::Title, lang.say("certificate-results"));
    let has_summary = procedure.certificate.as_ref().is_some_and(|options| options.summary == Some(Answer::Yes));
    for name in has_summary.then_some("summary").into_iter().chain(["results", "conclusion"]) {
        document.paragraph(Style::Plain, braced(name));
    }
    document.paragraph(Style::End, lang.say("certificate-end"));
    document
}
