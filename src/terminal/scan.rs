//! The findings of a scan, and its summary by file.

use unicode_width::UnicodeWidthStr;

use super::Screen;
use crate::base::Message;
use crate::import::Format;
use crate::scan::{Figure, Scan};

/// Errors that are drawn with their line. Further ones get a row each.
const DRAWN: usize = 100;
/// Skipped steps that are listed without `--all`.
const LISTED: usize = 10;
/// Columns that a drawn line loses to its number, and to what follows the figure.
const MARGIN: usize = 16;

/// The counts of one file.
#[derive(Clone, Copy, Debug)]
pub struct ScanTally {
    /// Checked, skipped, wrong.
    steps: [usize; 3],
    pub is_unreadable: bool,
}

impl ScanTally {
    pub fn of(scan: &Scan) -> Self {
        Self {
            steps: [scan.figures.len(), scan.skipped.len(), scan.errors().count()],
            is_unreadable: scan.is_unreadable(),
        }
    }
}

impl Screen {
    /// With `all`, every checked and every skipped step is listed.
    pub fn scan(&mut self, scan: &Scan, all: bool) {
        self.heading(&scan.source().name);
        if all {
            self.steps(scan, scan.figures.iter());
        }
        scan.errors().take(DRAWN).for_each(|error| self.scanned_error(scan, error));
        if !all {
            self.steps(scan, scan.errors().skip(DRAWN));
        }
        self.skipped_steps(scan, if all { usize::MAX } else { LISTED });
        scan.warnings().iter().for_each(|warning| self.diagnostic(warning, scan.source(), &[]));
        self.heading(&self.render(&scan.summary()));
        self.gap();
    }

    fn scanned_error(&mut self, scan: &Scan, error: &Figure) {
        let is_text = scan.document.format == Format::Text;
        let has_place = !is_text || scan.document.places.clause(error.span).is_some();
        // The line that is drawn shows the step too, unless that is longer.
        let (step, as_read) = (scan.step(error), scan.as_read(error));
        let is_cut = scan.source().slice(step).contains('\n') || as_read.width() + MARGIN > self.style.width;
        let details = [
            ("scan-place-term", has_place.then(|| scan.full_place(error.span))),
            ("scan-row-term", scan.row(error)),
            ("scan-stored-term", scan.stored(error)),
            ("scan-read-term", (!is_text && is_cut).then(|| as_read.into())),
            ("audit-range", error.allowance()),
            ("audit-cause", error.explanation.as_ref().map(|explanation| explanation.sentence.clone())),
        ];
        let details = details.into_iter().filter_map(|(term, text)| Some((self.say(term), self.render(&text?))));
        self.diagnostic(&scan.diagnostic(error), scan.source(), &details.collect::<Vec<_>>());
    }

    fn steps<'a>(&mut self, scan: &Scan, figures: impl Iterator<Item = &'a Figure>) {
        let row = |figure: &Figure| {
            let mut verdict = self.render(&Message::new("audit-verdict").with("verdict", figure.verdict.code()));
            if let Some(decades) = figure.prefix_change {
                verdict += &self.render(&Message::new("scan-prefix-change").with("decades", decades.to_string()));
            }
            vec![scan.position(figure.span).1, figure.as_printed(), figure.as_recomputed(), verdict]
        };
        let rows: Vec<_> = figures.map(row).collect();
        if !rows.is_empty() {
            let place = match scan.document.format {
                Format::Text => "scan-line",
                Format::Word => "scan-paragraph",
                Format::Pdf => "scan-page",
                Format::Workbook => "scan-cell",
            };
            let header = [place, "audit-printed", "audit-recomputed"].map(|id| self.say(id));
            self.gap();
            self.table("rlll", header.into_iter().chain([String::new()]).collect(), rows);
        }
    }

    fn skipped_steps(&mut self, scan: &Scan, most: usize) {
        let mut steps = scan.listed_steps();
        let listed = steps.by_ref().take(most).map(|skipped| {
            (self.render(&scan.place(skipped.span)), self.render(&skipped.reason.sentence(scan.source())))
        });
        let listed: Vec<_> = listed.collect();
        if !listed.is_empty() {
            self.gap();
            self.line("  ", &self.say("scan-skipped"));
            self.list("    ", &listed);
        }
        if let more @ 1.. = steps.count() {
            self.line("    ", &self.render(&Message::new("scan-more").with("count", more)));
        }
    }

    /// A row for each file; `None` for one that cannot be used.
    pub fn scan_summary(&mut self, files: &[(String, Option<ScanTally>)]) {
        let row = |name: String, counts: [usize; 3]| [name].into_iter().chain(counts.map(|n| n.to_string())).collect();
        let rows = files.iter().map(|(name, tally)| match tally {
            Some(tally) if !tally.is_unreadable => row(name.clone(), tally.steps),
            Some(tally) => row(format!("{name} ({})", self.say("scan-unreadable")), tally.steps),
            None => vec![format!("{name} ({})", self.say("audit-unusable"))],
        });
        let total = std::array::from_fn(|i| files.iter().flat_map(|file| file.1).map(|tally| tally.steps[i]).sum());
        let rows: Vec<Vec<String>> = rows.chain([row(self.say("audit-total"), total)]).collect();
        let header = ["audit-file", "scan-count-checked", "scan-count-skipped", "count-errors"];
        self.gap();
        self.table("lrrr", header.map(|id| self.say(id)).into(), rows);
    }
}
