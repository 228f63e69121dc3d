//! The clause of the text that a line of a budget sums up, found by the words of its label.
//!
//! The line `标准器修正值` belongs to the clause from the heading `B.4.3 标准器修正值` to that of the next line.

use super::book::{Ledger, Table};
use super::entry::{Entry, Seat};
use crate::base::Span;
use crate::scan::check::words::pieces;
use crate::scan::check::{Checker, FAR, NEAR};

/// These are in any label.
const STOCK: &str =
    "相对标准不确定度分量引入的测量|relativestandarduncertainty|rectangular|triangular|normal|均匀分布正态三角";
/// Bytes at the start of a paragraph that may be its title.
const TITLE: usize = 70;
/// Lines of a budget, and paragraphs before it.
const LINES: usize = 24;
const PARAGRAPHS: usize = 200;

/// The pieces of a label that no other label has. A symbol is known as the argument of a u.
fn marks(labels: &[String], own: usize) -> Vec<String> {
    let symbol = (2..6).contains(&labels[own].chars().count()).then(|| format!("({})", labels[own]));
    let is_own = |piece: &String| {
        let mut others = labels.iter().filter(|other| **other != labels[own]);
        !STOCK.contains(&**piece) && others.all(|other| !other.contains(&**piece))
    };
    pieces(&labels[own]).into_iter().chain(symbol).filter(is_own).collect()
}

/// The share of the marks that a paragraph has. Those of its title count three times.
fn mentions(paragraph: &str, marks: &[String]) -> f64 {
    let weight = |mark: &String| paragraph.find(&**mark).map_or(0.0, |at| if at < TITLE { 3.0 } else { 1.0 });
    marks.iter().map(weight).sum::<f64>() / marks.len().max(1) as f64
}

impl Checker<'_> {
    /// The lines of the text before a table, each with its words in lower case. Those of other tables are left out.
    fn paragraphs_before(&self, table: Span) -> Vec<(Span, String)> {
        let since = self.start_of_evaluation(table.start);
        let text = self.before(table.start, (table.start - since).min(3 * FAR));
        let mut end = table.start as usize;
        let with_span = |line: &str| {
            end -= line.len();
            Span::new(end, end + line.len())
        };
        let is_text = |span: &Span| {
            let line = self.source.slice(*span).trim();
            !line.is_empty() && !line.starts_with(['|', '<'])
        };
        let spans: Vec<Span> =
            text.split_inclusive('\n').rev().map(with_span).filter(is_text).take(PARAGRAPHS).collect();
        spans.into_iter().rev().map(|span| (span, self.reader.words(span).to_lowercase())).collect()
    }

    /// Where the next heading stands that is not one of a part of the clause at this place.
    fn end_of_clause(&self, start: u32) -> u32 {
        let (before, after) = self.headings.split_at(self.headings.partition_point(|own| own.span.start <= start));
        let own = before.last().filter(|own| own.span.start == start && !own.number.is_empty());
        let is_part = |number: &str| {
            own.is_some_and(|own| number.strip_prefix(&own.number).is_some_and(|rest| rest.starts_with('.')))
        };
        after.iter().find(|next| !is_part(&next.number)).map_or(u32::MAX, |next| next.span.start)
    }

    /// The clause that the row of a cell names, or else its column.
    pub(super) fn clause_of(&self, ledger: &Ledger, cell: &Entry) -> Option<Span> {
        let seat = cell.seat()?;
        let clauses = |way: usize| self.clauses(&ledger.tables[seat.table], way);
        clauses(0)[seat.row].or_else(|| clauses(1)[seat.column].filter(|_| clauses(0).iter().all(Option::is_none)))
    }

    /// Whether the row of a cell is that of a source, and not of a point.
    pub(super) fn names_clause(&self, ledger: &Ledger, seat: Seat) -> bool {
        self.clauses(&ledger.tables[seat.table], 0)[seat.row].is_some()
    }

    /// Those that the rows of a table name (way 0), or its columns (way 1). They are looked for once.
    fn clauses<'t>(&self, table: &'t Table, way: usize) -> &'t [Option<Span>] {
        table.clauses[way].get_or_init(|| self.clauses_of(table.span, &table.labels[way]))
    }

    /// For each label of a table, its clause if one can be told.
    fn clauses_of(&self, table: Span, labels: &[String]) -> Vec<Option<Span>> {
        let marks: Vec<Vec<String>> = (0..labels.len().min(LINES)).map(|own| marks(labels, own)).collect();
        if labels.len() > LINES || marks.iter().filter(|own| !own.is_empty()).count() < 2 {
            return vec![None; labels.len()];
        }
        let paragraphs = self.paragraphs_before(table);
        let scores = |(_, words): &(Span, String)| {
            let own: Vec<f64> = marks.iter().map(|marks| mentions(words, marks)).collect();
            // A list of the sources names them all, and a heading has few other words.
            let named = own.iter().filter(|score| **score > 0.0).count().max(1) as f64;
            let brevity = if words.len() < TITLE { 1.5 } else { 1.0 };
            own.into_iter().map(|score| brevity * score / named).collect::<Vec<_>>()
        };
        let scores: Vec<Vec<f64>> = paragraphs.iter().map(scores).collect();
        let best = |label: usize| (0..paragraphs.len()).max_by(|&a, &b| scores[a][label].total_cmp(&scores[b][label]));
        let start = |label: usize| best(label).filter(|&at| scores[at][label] > 0.5).map(|at| paragraphs[at].0.start);
        let starts: Vec<Option<u32>> = (0..labels.len()).map(start).collect();
        let clause = |start: &Option<u32>| {
            let start = (*start)?;
            let end = starts.iter().flatten().copied().filter(|other| *other > start).min().unwrap_or(table.start);
            Some(Span { start, end: end.min(self.end_of_clause(start)).min(start + 4 * NEAR) })
        };
        starts.iter().map(clause).collect()
    }
}
