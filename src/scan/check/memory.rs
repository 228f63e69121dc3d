//! What the text has said so far: the values of its symbols, and the units of its numbers.

use rustc_hash::FxHashMap;

use super::{FAR, NEAR};
use crate::audit::Printed;
use crate::base::Span;
use crate::expr::Interval;
use crate::quantity::{Decimal, Unit};
use crate::scan::notation::{Measure, Number};

/// The values of one symbol that are kept: a text may treat several points side by side.
pub const KEPT: usize = 6;

/// A value that the text gives or implies, in its own unit.
#[derive(Clone, Debug)]
pub struct Given {
    pub value: f64,
    pub range: Interval,
    pub measure: Option<Box<Measure>>,
    pub span: Span,
    /// It is an error, or rests on one.
    pub is_wrong: bool,
}

impl Given {
    pub fn exact(value: f64, measure: Option<Box<Measure>>, span: Span) -> Self {
        Self { value, range: Interval::point(value), measure, span, is_wrong: false }
    }

    /// A number that was not computed, and so may be exact.
    pub fn printed(number: &Number) -> Self {
        let printed = Printed::new(number.value, &Unit::ONE);
        let exact = Self::exact(printed.value, number.measure.clone(), number.span);
        if printed.is_exact_in_working() { exact } else { Self { range: printed.range(), ..exact } }
    }
}

#[derive(Default)]
struct Symbol {
    /// The latest last.
    values: Vec<Given>,
    has_changed: bool,
    /// The text has defined it again without a value, or never printed the value.
    is_stale: bool,
    /// The working that its latest value was last put into.
    used_in: Option<Box<str>>,
}

#[derive(Default)]
pub struct Memory {
    symbols: FxHashMap<Box<str>, Symbol>,
    numbers: FxHashMap<Decimal, Given>,
    /// Where the last readings or table stood: a symbol given before that may have a new value.
    pub new_data: u32,
    /// A combined uncertainty is given, and no U yet.
    pub awaits_expanded: bool,
}

/// The name under which the latest combined standard uncertainty is kept, whatever its argument.
pub const COMBINED: &str = "uc";

impl Memory {
    pub fn bind(&mut self, name: &str, given: Given) {
        let symbol = self.symbols.entry(name.into()).or_default();
        symbol.has_changed |= symbol.values.last().is_some_and(|last| last.value != given.value);
        let repeated = symbol.values.pop_if(|last| last.value == given.value && !symbol.is_stale);
        if symbol.values.len() == KEPT {
            symbol.values.remove(0);
        }
        symbol.values.push(match repeated {
            Some(last) => {
                Given { range: last.range.hull(given.range), is_wrong: last.is_wrong || given.is_wrong, ..given }
            }
            None => given,
        });
        (symbol.is_stale, symbol.used_in) = (false, None);
    }

    pub fn unsettle(&mut self, name: &str) {
        self.symbols.get_mut(name).into_iter().for_each(|symbol| symbol.is_stale = true);
    }

    fn key<'a>(&self, name: &'a str) -> &'a str {
        let is_combined = name.starts_with("uc(") && self.latest(name).is_none();
        if is_combined { COMBINED } else { name }
    }

    pub fn latest(&self, name: &str) -> Option<&Given> {
        self.symbols.get(name)?.values.last()
    }

    /// The value of a symbol at a place, or the one `back` values before it if that is close by too.
    pub fn value(&self, name: &str, at: u32, back: usize) -> Option<&Given> {
        let values = self.symbols.get(self.key(name))?.values.iter().rev().enumerate().take(back + 1);
        let in_reach = |(age, given): &(usize, &Given)| {
            at.saturating_sub(given.span.end) < if *age == 0 { 4 * FAR } else { FAR / 2 }
        };
        values.take_while(in_reach).last().map(|value| value.1)
    }

    /// Whether the symbol's latest value is beyond doubt the one that a working at that place means.
    pub fn is_sure(&self, name: &str, at: u32) -> bool {
        let Some(symbol) = self.symbols.get(self.key(name)) else { return false };
        let Some(given) = symbol.values.last() else { return false };
        let is_own_name = name.chars().count() > 2 && !symbol.has_changed;
        let is_current = is_own_name || given.span.start >= self.new_data || name.starts_with(COMBINED);
        !symbol.is_stale && is_current && at.saturating_sub(given.span.end) <= if is_own_name { FAR } else { NEAR }
    }

    /// Notes that a working takes these symbols, and says whether it took the same values of them before.
    pub fn repeats(&mut self, names: &[&str], working: &str) -> bool {
        let mut repeats = true;
        for name in names {
            if let Some(symbol) = self.symbols.get_mut(self.key(name)) {
                repeats &= symbol.used_in.replace(working.into()).as_deref() == Some(working);
            }
        }
        repeats
    }

    pub fn note(&mut self, number: &Number, given: Given) {
        self.numbers.insert(number.value, given);
    }

    /// What the text said, not long before, of a number with these digits.
    pub fn recall(&self, number: &Number) -> Option<&Given> {
        let is_before = |given: &&Given| number.span.start.checked_sub(given.span.end).is_some_and(|gap| gap < FAR / 2);
        self.numbers.get(&number.value).filter(is_before)
    }
}
