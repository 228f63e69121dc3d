//! Judges what a document says, from its start to its end.
//!
//! A step is held first against its own working ([`chain`]). A figure with no working is held against what the text
//! has given before it ([`unworked`]): readings, a limit, components, a budget [`table`]. Many explanations may
//! confirm a figure; only one that is beyond doubt may fault it.

mod asides;
mod chain;
mod clues;
mod copies;
mod coverage;
mod curve;
mod divided;
mod evaluation;
mod evidence;
mod extent;
mod formula;
mod freedom;
mod given;
mod guess;
mod headings;
mod implied;
mod inferred;
mod ledger;
mod likewise;
mod limits;
mod link;
mod lost;
mod lowering;
mod memory;
mod naming;
mod omission;
mod outcome;
mod parts;
mod percent;
mod prose;
mod readings;
mod recognised;
mod record;
mod remember;
mod restatements;
mod results;
mod roles;
mod scales;
mod series;
mod sketch;
mod slips;
mod spellings;
mod statistic;
mod symbols;
mod table;
mod total;
mod type_b;
mod unworked;
mod value;
mod words;

use curve::Curves;
use evaluation::Evaluation;
use ledger::Ledger;
use memory::Memory;
use readings::Readings;
use record::Record;
use restatements::Restatements;

use super::notation::{Passage, Reader, Side};
use super::outline::{Heading, Outline};
use super::{Figure, Skipped};
use crate::base::{Source, Span};
use crate::import::Document;

/// Bytes within which something has just been said: a few lines.
const NEAR: u32 = 800;
/// Bytes within which something is still remembered: a page or two.
const FAR: u32 = 5000;

struct Checker<'a> {
    document: &'a Document,
    source: &'a Source,
    reader: &'a Reader<'a>,
    has_centimetres: bool,
    /// It is plain text that has lost its roots and exponents.
    is_flattened: bool,
    /// It comes from character recognition.
    is_recognised: bool,
    memory: Memory,
    readings: Readings,
    curves: Curves,
    evaluation: Evaluation,
    /// Where the evaluations that are still to come start, the next one last.
    later_evaluations: Vec<u32>,
    /// The first and the last side of the last equation, if it may have stopped short of its result.
    unfinished: Option<[Side; 2]>,
    restatements: Restatements,
    ledger: Ledger,
    headings: Vec<Heading>,
    /// Where each evaluation starts.
    evaluation_starts: Vec<u32>,
    record: Record,
    /// Only if it is asked for.
    outline: Option<Outline>,
}

pub fn document(document: &Document) -> (Vec<Figure>, Vec<Skipped>) {
    read(document, false).0.finish()
}

pub fn outline(document: &Document) -> Outline {
    let (record, outline) = read(document, true);
    sketch::finish(outline.unwrap_or_default(), record.finish().0)
}

fn read(document: &Document, wants_outline: bool) -> (Record, Option<Outline>) {
    let source = &document.source;
    let reader = Reader::new(&source.text, document.dialect);
    let headings = headings::find(document, &reader);
    let evaluations = headings::evaluations(&headings, source.text.len());
    let mut checker = Checker {
        document,
        source,
        reader: &reader,
        has_centimetres: scales::mentions_centimetres(&source.text),
        is_flattened: lost::is_flattened(document),
        is_recognised: recognised::is_recognised(&source.text),
        restatements: Restatements::default(),
        memory: Memory::default(),
        readings: Readings::default(),
        curves: Curves::new(&source.text),
        evaluation: Evaluation::default(),
        later_evaluations: evaluations.iter().skip(1).rev().map(|span| span.start).collect(),
        unfinished: None,
        ledger: Ledger::default(),
        headings: headings.clone(),
        evaluation_starts: evaluations.iter().map(|span| span.start).collect(),
        record: Record::default(),
        outline: wants_outline.then(|| Outline { headings, evaluations, ..Outline::default() }),
    };
    let tables = document.tables.iter().map(|table| (table.span, Some(table)));
    let debris = document.unread.iter().filter(|unread| unread.span.end > unread.span.start);
    let mut breaks: Vec<_> = tables.chain(debris.map(|unread| (unread.span, None))).collect();
    breaks.sort_by_key(|entry| entry.0);
    let mut at = 0;
    for (span, table) in breaks.into_iter().chain([(Span::new(source.text.len(), source.text.len()), None)]) {
        if span.start >= at {
            let text = Span { start: at, end: span.start };
            checker.sketch_legends(text);
            reader.read(text, |passage| checker.passage(passage));
            table.into_iter().for_each(|table| checker.table(table));
            at = span.end;
        }
    }
    checker.judge_curves();
    checker.judge_restatements();
    checker.read_again();
    (checker.record, checker.outline)
}

impl<'a> Checker<'a> {
    fn passage(&mut self, passage: Passage) {
        let mut lists = passage.lists.into_iter().peekable();
        for chain in passage.chains {
            self.reach(chain.sides[0].span.start);
            while let Some(list) = lists.next_if(|list| list.numbers[0].span.end <= chain.sides[0].span.start) {
                self.list(list);
            }
            self.chain(chain);
        }
        lists.for_each(|list| self.list(list));
    }

    /// Starts afresh if a new evaluation has begun by that place.
    fn reach(&mut self, at: u32) {
        while let Some(start) = self.later_evaluations.pop_if(|start| *start <= at) {
            self.evaluation = Evaluation::default();
            self.memory.start_evaluation(start);
        }
    }

    fn start_of_evaluation(&self, at: u32) -> u32 {
        let starts = &self.evaluation_starts;
        starts[..starts.partition_point(|start| *start <= at)].last().copied().unwrap_or(0)
    }

    /// Up to that many bytes of the document before a place.
    fn before(&self, at: u32, bytes: u32) -> &'a str {
        let text = &self.source.text;
        &text[text.ceil_char_boundary(at.saturating_sub(bytes) as usize)..at as usize]
    }

    /// The same, within its line.
    fn line_before(&self, at: u32, bytes: u32) -> &'a str {
        self.before(at, bytes).rsplit('\n').next().unwrap_or_default()
    }

    /// Up to that many bytes after a place, within its line.
    fn line_after(&self, at: u32, bytes: u32) -> &'a str {
        let text = &self.source.text;
        let after = &text[at as usize..text.floor_char_boundary((at + bytes) as usize)];
        after.split('\n').next().unwrap_or_default()
    }

    /// The text from one place to a later one, or the last [`NEAR`] bytes of it.
    fn between(&self, from: u32, to: u32) -> &'a str {
        self.before(to, to.saturating_sub(from).min(NEAR))
    }
}
