//! The findings of a scan.

use std::path::Path;

use super::{Erratum, Findings, advice, sentence};
use crate::base::{Lang, Message};
use crate::scan::{Figure, Scan};
use crate::typeset::{Inline, Line};

/// Bytes of the document that are quoted on each side of a wrong figure.
const CONTEXT: usize = 200;
/// Skipped steps that are listed.
const SKIPPED: usize = 200;

impl Findings {
    pub fn of_scan(scan: &Scan, lang: Lang) -> Self {
        let errors: Vec<Erratum> = scan.errors().map(|error| erratum(scan, error, lang)).collect();
        let warnings: Vec<Line> = scan.warnings().iter().map(|warning| advice(warning, lang)).collect();
        let mut steps = scan.listed_steps();
        let listed = steps.by_ref().take(SKIPPED).map(|step| {
            let (place, reason) = (sentence(&scan.place(step.span), lang), step.reason.sentence(scan.source()));
            Line::fill(lang, "errata-at-clause", &[("clause", place), ("text", Line::of(&reason, lang))])
        });
        let mut skipped: Vec<Line> = listed.collect();
        if let more @ 1.. = steps.count() {
            skipped.push(Line::of(&Message::new("audit-more").with("count", more), lang));
        }
        let file = Line::fill(lang, "errata-file", &[("file", Inline::Code(scan.source().name.clone()).into())]);
        Self {
            name: scan.source().name.clone(),
            title: Path::new(&scan.source().name).file_name().map(|name| name.to_string_lossy().into_owned()),
            counts: Some([scan.figures.len(), errors.len(), scan.skipped.len(), warnings.len()]),
            is_incomplete: scan.is_unreadable(),
            summary: vec![file, Line::of(&scan.summary(), lang)],
            errors,
            lists: vec![("errata-warnings", warnings), ("errata-skipped-steps", skipped)],
            ..Self::default()
        }
    }
}

fn erratum(scan: &Scan, error: &Figure, lang: Lang) -> Erratum {
    let place = sentence(&scan.full_place(error.span), lang);
    let recomputed = [Line::typeset(&error.as_recomputed())]
        .into_iter()
        .chain(error.allowance().map(|range| sentence(&range, lang)));
    let cause = error.explanation.as_ref().map(|explanation| sentence(&explanation.sentence, lang));
    Erratum {
        heading: Line::fill(
            lang,
            "errata-at-clause",
            &[("clause", place), ("text", Line::typeset(&error.as_printed()))],
        ),
        details: vec![
            ("errata-printed", Inline::Code(passage(scan, error)).into()),
            ("errata-row", scan.row(error).map(|row| Line::from(Inline::Code(row.render(lang)))).unwrap_or_default()),
            (
                "errata-stored",
                scan.stored(error).map(|stored| Inline::Code(stored.render(lang)).into()).unwrap_or_default(),
            ),
            ("errata-standing", Line::of(&scan.diagnostic(error).message, lang)),
            ("errata-recomputed", Line::join(recomputed, "\n")),
            ("errata-cause", cause.unwrap_or_default()),
        ],
    }
}

/// The figure's line, cut to what is near it; or its whole step, if that is longer.
fn passage(scan: &Scan, error: &Figure) -> String {
    let (text, figure) = (&scan.source().text, error.span.range());
    let line = scan.source().line_span(scan.source().line(error.span)).range();
    let start = text.floor_char_boundary(figure.start.saturating_sub(CONTEXT)).max(line.start);
    let end = text.floor_char_boundary(figure.end.min(figure.start + CONTEXT) + CONTEXT).min(line.end).max(start);
    if (scan.step(error).start as usize) < start {
        return scan.as_read(error);
    }
    let [before, after] = [start > line.start, end < line.end].map(|is_cut| if is_cut { "…" } else { "" });
    format!("{before}{}{after}", text[start..end].trim())
}
