//! Symbols that get their values in words: `the mass ($m$) 25.4 mg`, `10 mL ($V$)`, `$d$ 为 0.1 mg`, and the entry of
//! a legend, `$ρ$ — density of air, taken as 1.2 kg/m³`.

use super::Checker;
use super::words::{ends_with_any, has_any, last_phrase, starts_with_any};
use crate::base::Span;
use crate::scan::notation::{Chain, Side, Term};

/// Bytes in a symbol with its markup.
const SYMBOL: usize = 80;

const COPULAS: &str = "约为|取为|为|是|取| is| was| equals| beträgt| ist";
/// In a legend, these come before the value.
const LEGEND_VALUES: &str = "为|取| as| exactly";
/// After these, a number counts something and is no value.
const COUNTED: &str = "倍|个|级|项|种|的|times|or |to |~|～|-|\\sim|、";

/// The symbol at the start of a line that explains it, as a range of the line; and where the explanation starts.
pub fn legend(line: &str) -> Option<(std::ops::Range<usize>, usize)> {
    let mut own = line.trim_start_matches(['-', '*', ' ', '\t', '\u{3000}']);
    for lead in ["式中", "其中", "where", "Where"] {
        own = own.strip_prefix(lead).map_or(own, |rest| rest.trim_start_matches(['：', ':', ',', '，', ' ']));
    }
    let start = line.len() - own.len();
    let end = own.char_indices().take_while(|(at, _)| *at < SYMBOL).find(|(_, c)| "—–―─:：".contains(*c))?.0;
    let explanation = own[end..].trim_start_matches(|c| "—–―─:： ".contains(c));
    (end > 0 && !explanation.is_empty()).then(|| (start..start + end, line.len() - explanation.len()))
}

impl Checker<'_> {
    /// Puts its name before a figure that stands alone, if the words round it give one.
    pub(super) fn name_from_prose(&self, chain: &mut Chain) {
        if let [level, _, ..] = &chain.sides[..]
            && self.is_coverage_probability(level)
        {
            chain.sides[0] = Side::of(Term::Symbol("U".into()), level.span);
        }
        let [figure] = &chain.sides[..] else { return };
        let span = figure.span;
        let after = self.line_after(span.end, SYMBOL as u32);
        if figure.figure().is_none() || starts_with_any(after.trim_start_matches([' ', '$']), COUNTED) {
            return;
        }
        let name = self.name_before(span.start).or_else(|| self.name_after(span.end, after));
        if let Some(name) = name.or_else(|| self.name_in_legend(span, after)) {
            chain.sides.insert(0, Side::of(Term::Symbol(name), Span { end: span.start, ..span }));
        }
    }

    /// The `95 %` of `uncertainty at 95 % = 0.082 g`.
    fn is_coverage_probability(&self, side: &Side) -> bool {
        let is_level = side.figure().is_some_and(|number| {
            (95.0..100.0).contains(&number.value.value())
                && number.measure.as_ref().is_some_and(|measure| &*measure.text == "%")
        });
        is_level && has_any(&last_phrase(self.line_before(side.span.start, 60)).to_lowercase(), "uncertainty|不确定度")
    }

    pub(super) fn symbol_at(&self, start: usize, end: usize) -> Option<Box<str>> {
        let mut label = self.reader.label(Span::new(start, end));
        label.symbols.pop().filter(|_| label.is_symbol)
    }

    fn name_before(&self, at: u32) -> Option<Box<str>> {
        let line = self.line_before(at, 2 * SYMBOL as u32);
        let offset = at as usize - line.len();
        let lead = line.trim_end_matches(' ');
        let lead = lead.strip_suffix('$').unwrap_or(lead).trim_end_matches(' ');
        let copula = COPULAS.split('|').find_map(|copula| lead.strip_suffix(copula));
        let lead = copula.unwrap_or(lead).trim_end_matches(' ');
        let (start, end) = if let Some(inside) = lead.strip_suffix(['）', ')']).filter(|inside| inside.ends_with('$'))
        {
            (inside[..inside.len() - 1].rfind('$')?, inside.len())
        } else {
            (copula.and(lead.strip_suffix('$'))?.rfind('$')?, lead.len())
        };
        // In `the uncertainty of $m$ is 0.1` the number is not that of m.
        let is_object = ends_with_any(line[..start].trim_end(), " of| in| for| to| at| on| with|对|时");
        self.symbol_at(offset + start, offset + end).filter(|_| !is_object)
    }

    fn name_after(&self, at: u32, after: &str) -> Option<Box<str>> {
        let inside = after.trim_start_matches(' ').strip_prefix(['(', '（'])?;
        let length = inside.strip_prefix('$')?.find('$')? + 2;
        let start = at as usize + after.len() - inside.len();
        self.symbol_at(start, start + length).filter(|_| inside[length..].starts_with([')', '）']))
    }

    fn name_in_legend(&self, figure: Span, after: &str) -> Option<Box<str>> {
        let line = self.line_before(figure.start, 400);
        let is_last = after.chars().all(|c| !c.is_alphanumeric());
        let is_value = is_last && ends_with_any(line.trim_end_matches([' ', '$']), LEGEND_VALUES);
        let (symbol, explanation) = is_value.then(|| legend(line))??;
        let offset = figure.start as usize - line.len();
        // `V — volume of the flask, whose tolerance is 0.1 mL`
        let is_own = !has_any(&line[explanation..], "误差为|允差|不确定度为|分辨");
        self.symbol_at(offset + symbol.start, offset + symbol.end).filter(|_| is_own)
    }
}
