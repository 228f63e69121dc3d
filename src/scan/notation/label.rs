//! A heading, a cell or an entry of a legend, read for its words, its symbol and its unit.
//!
//! `Mass $m_s$/mg` has the words `Massms/mg`, the symbol `ms` and the unit mg.

use super::lexer::Lexer;
use super::plain::{EDGE, FRACTION, Plain, is_ideograph, is_letter, run};
use super::token::Kind;
use super::{Measure, MeasureKind, Reader, markup, measure};
use crate::base::Span;

#[derive(Clone, Debug, Default)]
pub struct Label {
    /// Without markup and spaces.
    pub words: String,
    /// As a reader sees it, on one line.
    pub text: String,
    /// Those before the unit, in order.
    pub symbols: Vec<Box<str>>,
    pub measure: Option<Box<Measure>>,
    /// It is a symbol and nothing else.
    pub is_symbol: bool,
}

impl Reader<'_> {
    pub fn label(&self, span: Span) -> Label {
        let plain = markup::strip(self.text, span, self.dialect);
        let unit = closing_unit(&plain);
        let end = unit.as_ref().map_or(span.end, |(_, start)| plain.span(*start, *start + 1).start);
        let mut lexer = Lexer::new(&plain, self.convention);
        let tokens: Vec<_> = std::iter::from_fn(|| lexer.sentence()).flatten().collect();
        let symbols = tokens.iter().filter(|token| token.span.start < end).filter_map(|token| match &token.kind {
            Kind::Symbol(name) => Some(name.clone()),
            _ => None,
        });
        let symbols: Vec<_> = symbols.collect();
        let shown = plain.text.replace(FRACTION, "(").replace(['{', '}', '_', EDGE], "").replace(char::is_control, " ");
        Label {
            words: shown.split_whitespace().collect(),
            text: shown.split_whitespace().collect::<Vec<_>>().join(" "),
            is_symbol: tokens.len() == 1 && symbols.len() == 1,
            symbols,
            measure: unit.map(|(measure, _)| Box::new(measure)),
        }
    }
}

/// The unit with which a label ends, and where it starts: `d/mm`, `Volume (mL)`, `error, %`, `质量浓度 mg/L`.
fn closing_unit(plain: &Plain) -> Option<(Measure, usize)> {
    let text = &plain.text;
    let is_gap = |c: char| c.is_whitespace() || c == EDGE;
    let from = text.ceil_char_boundary(text.len().saturating_sub(48));
    text[from..].char_indices().find_map(|(offset, first)| {
        let start = from + offset;
        let mark = text[..start].chars().next_back()?;
        let may_start = (is_gap(mark) || "/(,、".contains(mark) || is_ideograph(mark)) && !is_gap(first);
        if !may_start || is_ideograph(first) || "/(".contains(first) {
            return None;
        }
        let (measure, _, end) = measure::read(plain, start)?;
        let closes = text[end..].chars().all(|c| is_gap(c) || ");、.。".contains(c));
        (closes && is_no_symbol(plain, start, &measure)).then_some((measure, start))
    })
}

/// Whether what reads as a unit is one. The `m` of `u(m)`, of `u(m)/m` and of `mass m/g` is a quantity.
fn is_no_symbol(plain: &Plain, start: usize, measure: &Measure) -> bool {
    let (before, own) = plain.text.split_at(start);
    let lead = before.trim_end_matches([' ', EDGE]);
    let is_letter_alone = run(own, is_letter) == own.chars().next().map_or(0, char::len_utf8);
    let is_argument = lead.strip_suffix('(').is_some_and(|name| {
        let word =
            &name[name.trim_end_matches(|c: char| is_letter(c) || c.is_ascii_digit() || "_{}".contains(c)).len()..];
        word.contains('_') || (1..=2).contains(&word.len())
    });
    match () {
        () if measure.kind == MeasureKind::Ratio => true,
        () if plain.style(start).is_name => false,
        () if measure.kind == MeasureKind::Foreign => {
            lead.ends_with(['/', '(']) && measure.text.len() > 1 && !is_argument
        }
        () if is_argument => !is_letter_alone && &*measure.text != "pH" && !plain.style(start).is_italic(),
        () if !is_letter_alone => true,
        () if lead.ends_with('/') => !lead.contains(&format!("({}", measure.text)),
        () => lead.ends_with(['(', ',', '、']) && !plain.style(start).is_italic() || lead.ends_with(" in"),
    }
}
