//! Judges what a document says, from its start to its end.

mod budget;
mod chain;
mod coverage;
mod extent;
mod grid;
mod link;
mod lowering;
mod memory;
mod readings;
mod rows;
mod scales;
mod series;
mod slips;
mod statistic;
mod symbols;
mod value;
mod words;

use link::Outcome;
use memory::Memory;
use readings::Readings;

use super::notation::{Passage, Reader, Side};
use super::{Basis, Figure, Reason, Skipped};
use crate::audit::Verdict;
use crate::base::{Source, Span};
use crate::import::Document;

/// Bytes within which something has just been said: a few lines.
const NEAR: u32 = 800;
/// Bytes within which something is still remembered: a page or two.
const FAR: u32 = 5000;

struct Checker<'a> {
    source: &'a Source,
    reader: &'a Reader<'a>,
    has_centimetres: bool,
    memory: Memory,
    readings: Readings,
    /// The first and the last side of the last equation, if it may have stopped short of its result.
    unfinished: Option<[Side; 2]>,
    /// `None` for a finding that was taken back.
    figures: Vec<Option<Figure>>,
    skipped: Vec<Skipped>,
}

pub fn document(document: &Document) -> (Vec<Figure>, Vec<Skipped>) {
    let source = &document.source;
    let reader = Reader::new(&source.text, document.dialect);
    let mut checker = Checker {
        source,
        reader: &reader,
        has_centimetres: scales::mentions_centimetres(&source.text),
        memory: Memory::default(),
        readings: Readings::default(),
        unfinished: None,
        figures: Vec::new(),
        skipped: Vec::new(),
    };
    let tables = document.tables.iter().map(|table| (table.span, Some(table)));
    let debris = document.unread.iter().filter(|unread| unread.span.end > unread.span.start);
    let mut breaks: Vec<_> = tables.chain(debris.map(|unread| (unread.span, None))).collect();
    breaks.sort_by_key(|entry| entry.0);
    let mut at = 0;
    for (span, table) in breaks.into_iter().chain([(Span::new(source.text.len(), source.text.len()), None)]) {
        if span.start >= at {
            reader.read(Span { start: at, end: span.start }, |passage| checker.passage(passage));
            table.into_iter().for_each(|table| checker.table(table));
            at = span.end;
        }
    }
    (checker.figures.into_iter().flatten().collect(), checker.skipped)
}

impl Checker<'_> {
    fn passage(&mut self, passage: Passage) {
        let mut lists = passage.lists.into_iter().peekable();
        for chain in passage.chains {
            while let Some(list) = lists.next_if(|list| list.numbers[0].span.end <= chain.sides[0].span.start) {
                self.list(list);
            }
            self.chain(chain);
        }
        lists.for_each(|list| self.list(list));
    }

    /// Up to that many bytes of the document before a place.
    fn before(&self, at: u32, bytes: u32) -> &str {
        let text = &self.source.text;
        &text[text.ceil_char_boundary(at.saturating_sub(bytes) as usize)..at as usize]
    }

    /// With the braces of markup that close just after it.
    fn closed(&self, span: Span) -> Span {
        let text = self.source.slice(span);
        let open = text.matches('{').count().saturating_sub(text.matches('}').count());
        let closing = self.source.text[span.end as usize..].bytes().take(open).take_while(|byte| *byte == b'}');
        Span { end: span.end + closing.count() as u32, ..span }
    }

    fn skip(&mut self, span: Span, reason: Reason) {
        self.skipped.push(Skipped { span, reason });
    }

    /// Enters the outcome of the step that leads to `side`.
    fn record(&mut self, outcome: Outcome, side: &Side, basis: Basis, grounds: Span) -> Option<Verdict> {
        let judged = match outcome {
            Outcome::Judged(judged) => judged,
            Outcome::Skipped(reason) => {
                self.skip(side.span, reason);
                return None;
            }
        };
        let number = side.figure();
        let span = number.map_or_else(|| self.closed(side.span), |number| number.span);
        self.figures.push(Some(Figure {
            span,
            printed: number
                .map_or_else(|| super::finding::quote(self.source, span), |number| self.reader.spelled(number)),
            unit: judged.unit,
            is_working: number.is_none(),
            has_decimals: number.is_some_and(|number| number.value.exponent < number.decades),
            digits: number.map_or(4, |number| (number.value.significant_digits() + 1).clamp(3, 15)),
            recomputed: judged.recomputed,
            verdict: judged.verdict,
            basis,
            grounds,
            prefix_change: judged.prefix_change,
            allowed: judged.explanation.is_some().then_some(judged.range),
            explanation: judged.explanation,
        }));
        Some(judged.verdict)
    }
}
