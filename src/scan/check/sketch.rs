//! Collects the [`Outline`] while the document is checked.

use rustc_hash::FxHashMap;

use super::Checker;
use super::formula::Formula;
use super::prose::legend;
use super::series::Series;
use super::words::last_phrase;
use crate::base::Span;
use crate::scan::Figure;
use crate::scan::notation::{Number, Side, Term};
use crate::scan::outline::{Correlation, Equation, Interval, Outline, Quantity, Readings, Role, argument};

/// What stands between the words for a figure and the figure.
const LINKS: [char; 12] = ['为', '是', '：', ':', '=', ' ', '，', ',', '(', '-', '、', '#'];

/// Puts everything in order, and gives each quantity the label that a legend of its evaluation has for it.
pub fn finish(mut outline: Outline, figures: Vec<Figure>) -> Outline {
    outline.figures = figures;
    outline.quantities.sort_by_key(|quantity| quantity.span);
    outline.readings.sort_by_key(|readings| readings.span);
    outline.numbers.sort_by_key(|number| number.span);
    outline.intervals.sort_by_key(|interval| interval.value.span);
    let stated = outline.quantities.iter().filter_map(|quantity| {
        let (first, second) = quantity
            .symbol
            .as_deref()
            .filter(|symbol| symbol.starts_with("r("))
            .and_then(argument)?
            .split_once([',', '、'])?;
        Some(Correlation { symbols: [first.into(), second.into()], value: quantity.value.clone()? })
    });
    outline.correlations.extend(stated);
    outline.correlations.sort_by_key(|correlation| correlation.value.span);
    let part = |span: Span| outline.evaluations.partition_point(|evaluation| evaluation.start <= span.start);
    let entries = outline.quantities.iter().filter(|quantity| quantity.value.is_none());
    let labels: FxHashMap<_, _> =
        entries.map(|entry| ((part(entry.span), entry.symbol.clone()), entry.label.clone())).collect();
    for quantity in outline.quantities.iter_mut().filter(|quantity| quantity.value.is_some()) {
        if let Some(label) = labels.get(&(part(quantity.span), quantity.symbol.clone())) {
            quantity.label.clone_from(label);
        }
    }
    outline
}

impl Checker<'_> {
    /// The words of the phrase that leads up to a place, also from the line before a displayed equation.
    fn words_before(&self, at: u32) -> String {
        let before = self.before(at, 300);
        let lead = before.trim_end_matches(|c: char| c.is_whitespace() || c == '$' || LINKS.contains(&c));
        // The dollar that closes a formula stays with it.
        let closes = lead.rsplit('\n').next().is_some_and(|line| line.matches('$').count() % 2 == 1);
        let end = at as usize - before.len() + lead.len();
        let closing = usize::from(closes && self.source.text[end..].starts_with('$'));
        let text = self.reader.label(Span::new(end - last_phrase(lead).len(), end + closing)).text;
        text.trim_matches(LINKS).trim_end_matches(" is").to_owned()
    }

    fn sketch_numbers(&mut self, side: &Side) {
        let Some(outline) = &mut self.outline else { return };
        let spread = side.spread.as_ref().and_then(|spread| spread.figure());
        match (side.terms.first(), spread) {
            (Some(Term::Number(value)), Some(spread)) => {
                let with_unit = |own: &Number, other: &Number| Number {
                    measure: own.measure.clone().or_else(|| other.measure.clone()),
                    ..own.clone()
                };
                outline.intervals.push(Interval { value: with_unit(value, spread), spread: with_unit(spread, value) });
            }
            _ => outline.numbers.extend(side.figure().cloned()),
        }
    }

    pub(super) fn sketch_chain(&mut self, sides: &[Side], role: Option<Role>) {
        sides.iter().for_each(|side| self.sketch_numbers(side));
        let symbol: Option<Box<str>> = sides[0].name().map(Box::from);
        if self.outline.is_none() || symbol.is_none() && role.is_none() && sides.len() == 1 {
            return;
        }
        let label = self.words_before(sides[0].span.start);
        let Some(outline) = &mut self.outline else { return };
        let (mut formula, mut working, mut continues) = (None, None, false);
        for side in &sides[usize::from(symbol.is_some())..] {
            let Some(term) = side.terms.first() else { continue };
            if let Some(number) = side.figure() {
                outline.quantities.push(Quantity {
                    span: number.span,
                    symbol: symbol.clone(),
                    label: label.clone(),
                    role,
                    continues: std::mem::replace(&mut continues, true),
                    value: Some(number.clone()),
                    measure: None,
                    formula: formula.take(),
                    working: working.take(),
                });
                continue;
            }
            *if side.is_numeric() { &mut working } else { &mut formula } = Some(term.clone());
            if let Some(symbol) = symbol.clone() {
                let (span, is_doubtful) = (sides[0].span.to(side.span), side.doubt.is_some());
                outline.equations.push(Equation { span, symbol, formula: term.clone(), is_doubtful });
            }
        }
    }

    pub(super) fn working_of(&self, formula: &Formula) -> Option<Term> {
        self.outline.as_ref().and_then(|_| formula.working())
    }

    /// A cell of a table, with the working that the table implies for it.
    pub(super) fn sketch_cell(&mut self, figure: &Side, role: Option<Role>, working: Option<Term>) {
        let (Some(outline), Some(number)) = (&mut self.outline, figure.figure()) else { return };
        let (symbol, label, continues, measure, formula) = Default::default();
        let value = Some(number.clone());
        outline.quantities.push(Quantity {
            span: number.span,
            symbol,
            label,
            role,
            continues,
            value,
            measure,
            formula,
            working,
        });
    }

    pub(super) fn sketch_series(&mut self, all: &[Series]) {
        let readings = all.iter().map(|series| Readings {
            span: series.span,
            values: series.numbers.to_vec(),
            measure: series.measure.clone(),
            is_sure: series.is_sure,
        });
        if let Some(outline) = &mut self.outline {
            outline.readings.extend(readings);
        }
    }

    /// The entries of legends in a stretch of running text. A line may have several, set off by semicolons.
    pub(super) fn sketch_legends(&mut self, text: Span) {
        if self.outline.is_none() {
            return;
        }
        let mut at = text.start as usize;
        let mut entries = Vec::new();
        for piece in self.source.slice(text).split_inclusive(['\n', '；', ';']) {
            entries.extend(self.legend_entry(piece.trim_end_matches(['\n', '；', ';', '。', '.', ' ']), at));
            at += piece.len();
        }
        self.outline.iter_mut().for_each(|outline| outline.quantities.append(&mut entries));
    }

    /// A symbol of several letters, such as `Na`, which elsewhere passes for a word or a product.
    fn long_symbol_at(&self, start: usize, end: usize) -> Option<Box<str>> {
        let text = self.reader.label(Span::new(start, end)).text;
        let is_name =
            text.starts_with(char::is_alphabetic) && text.chars().all(|c| c.is_alphanumeric() && c < '\u{3000}');
        is_name.then(|| text.into())
    }

    fn legend_entry(&self, line: &str, at: usize) -> Option<Quantity> {
        let (symbol, explanation) = legend(line)?;
        let has_dash = line[symbol.end..].starts_with('—');
        let (start, end) = (at + symbol.start, at + symbol.end);
        let symbol = self.symbol_at(start, end).or_else(|| self.long_symbol_at(start, end).filter(|_| has_dash))?;
        let label = self.reader.label(Span::new(at + explanation, at + line.len()));
        let words = label.text.split(['、', ',']).next().unwrap_or_default().trim();
        Some(Quantity {
            span: Span::new(at, at + line.len()),
            label: words.to_owned(),
            role: Role::of_name(&symbol),
            symbol: Some(symbol),
            continues: false,
            value: None,
            measure: label.measure,
            formula: None,
            working: None,
        })
    }
}
