//! The numbers that Word puts before paragraphs by itself. They are not in the text: it counts them as it goes.

use rustc_hash::FxHashMap;

/// Levels of a list.
pub const LEVELS: usize = 9;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Numerals {
    #[default]
    Arabic,
    UpperLetters,
    LowerLetters,
    Chinese,
    /// Bullets, and numerals that clauses do not have.
    Other,
}

#[derive(Clone, Debug, Default)]
pub struct Level {
    pub start: u32,
    pub numerals: Numerals,
    /// Such as `%1.%2`, where `%1` is the number of the first level.
    pub pattern: String,
}

/// The way in which paragraphs use a list.
#[derive(Clone, Debug, Default)]
pub struct Instance {
    pub list: u32,
    /// The levels that start anew at its first paragraph, with their first numbers.
    pub restarts: Vec<(usize, u32)>,
}

#[derive(Default)]
pub struct Numbering {
    pub lists: FxHashMap<u32, [Level; LEVELS]>,
    pub instances: FxHashMap<u32, Instance>,
    /// By list: the last number of each level that has begun.
    counters: FxHashMap<u32, [Option<u32>; LEVELS]>,
}

impl Numbering {
    /// Counts a paragraph, and gives its label.
    pub fn next(&mut self, instance: u32, level: usize) -> Option<String> {
        let instance = self.instances.get_mut(&instance)?;
        let levels = self.lists.get(&instance.list)?;
        let (own, counters) = (levels.get(level)?, self.counters.entry(instance.list).or_default());
        let restart = instance.restarts.iter().position(|restart| restart.0 == level);
        let restart = restart.map(|index| instance.restarts.swap_remove(index).1);
        counters[level] = restart.or(counters[level].map(|last| last.saturating_add(1))).or(Some(own.start));
        counters[level + 1..].fill(None);
        let mut label: String = own.pattern.chars().take(60).collect();
        for (index, above) in levels.iter().enumerate().take(level + 1) {
            let (mark, number) = (format!("%{}", index + 1), *counters[index].get_or_insert(above.start));
            if label.contains(&mark) {
                label = label.replace(&mark, &spelled(number, above.numerals)?);
            }
        }
        (own.numerals != Numerals::Other).then_some(label)
    }
}

fn spelled(number: u32, numerals: Numerals) -> Option<String> {
    let nth = |alphabet: &str| alphabet.chars().nth((number as usize).checked_sub(1)?).map(String::from);
    match numerals {
        Numerals::Arabic => Some(number.to_string()),
        Numerals::UpperLetters => nth("ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
        Numerals::LowerLetters => nth("abcdefghijklmnopqrstuvwxyz"),
        Numerals::Chinese if (11..20).contains(&number) => Some(format!("十{}", spelled(number - 10, numerals)?)),
        Numerals::Chinese => nth("一二三四五六七八九十"),
        Numerals::Other => None,
    }
}
