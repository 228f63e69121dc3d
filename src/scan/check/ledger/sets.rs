//! Figures that stand side by side and are likely to have been made in one way: a column, a row, or a list such as
//! `0.30, 0.74 and 1.17 mg`.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::book::Ledger;
use super::entry::{Entry, Kind, Place};
use super::strays::SAME_CHAIN;
use crate::base::Span;
use crate::scan::check::words::{ends_with_any, has_any, last_phrase, squeezed};
use crate::scan::check::{Checker, NEAR};

/// Figures in a set.
const LARGEST: usize = 40;
const JOINTS: [&str; 7] = ["、", ",", "，", "和", "及", "与", "and"];
const BEFORE_LISTS: &str =
    "不确定度分别为|不确定度依次为|不确定度分别是|uncertaintiesare|uncertaintieswere|uncertaintiesof";
const SENTENCE_ENDS: &str = "。|. |.\n|\n\n";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kinship {
    Column,
    Row,
    /// The terms of a sum of squares.
    Operands,
    /// Only commas stand between them.
    List,
    /// They have one symbol, or are alike and in one sentence.
    Likeness,
}

#[derive(Clone, Debug)]
pub struct Set {
    /// Where each starts, in the order of the document.
    pub members: Vec<u32>,
    pub kinship: Kinship,
    /// The table, the working or the stretch of text that holds them.
    pub whole: Span,
    /// They are one quantity at several points, and so follow one rule. The sources of a budget each have their own.
    pub is_uniform: bool,
}

impl Set {
    pub fn new(members: Vec<u32>, kinship: Kinship, whole: Span) -> Self {
        Self { members, kinship, whole, is_uniform: false }
    }

    fn in_text(members: &[&Entry], kinship: Kinship, is_uniform: bool) -> Option<Self> {
        let whole = members.first()?.span().to(members.last()?.span());
        let own = Self::new(members.iter().map(|entry| entry.start()).collect(), kinship, whole);
        (2..=LARGEST).contains(&members.len()).then_some(Self { is_uniform, ..own })
    }
}

/// What figures of one sentence must share to make a set.
fn likeness(entry: &Entry) -> String {
    let unit = entry.number.measure.as_ref().map_or("", |measure| &*measure.text);
    match (&entry.name, entry.place) {
        (_, Place::Centre | Place::Spread) => format!("{:?}", entry.place),
        (Some(name), _) => name.split('(').next().unwrap_or_default().to_owned(),
        (None, _) => format!("{unit} {}", entry.kind == Kind::Limit),
    }
}

/// The entries that have one key, each in their order.
fn grouped<'e>(entries: &[&'e Entry], key: impl Fn(&Entry) -> Option<String>) -> Vec<Vec<&'e Entry>> {
    let mut groups: FxHashMap<String, Vec<&Entry>> = FxHashMap::default();
    for entry in entries {
        key(entry).into_iter().for_each(|key| groups.entry(key).or_default().push(entry));
    }
    groups.into_values().collect()
}

impl Checker<'_> {
    /// Adds the sets of the running text, and puts them all in order.
    pub(super) fn complete_sets(&self, ledger: &mut Ledger) {
        let mut sets = std::mem::take(&mut ledger.sets);
        sets.retain(|set| set.members.len() <= LARGEST && set.members.iter().all(|at| ledger.entries.contains_key(at)));
        sets.extend(self.sets_in_text(ledger));
        sets.sort_by_key(|set| (set.members[0], Reverse(set.members.len()), !set.is_uniform, set.members.clone()));
        sets.dedup_by(|next, last| next.members == last.members);
        sets.iter().filter(|set| set.kinship == Kinship::List).for_each(|list| self.name_members(ledger, list));
        ledger.sets = sets;
    }

    /// After `the expanded uncertainties are`, each figure of a list is one.
    fn name_members(&self, ledger: &mut Ledger, list: &Set) {
        let head = &ledger.entries[&list.members[0]];
        let lead = squeezed(last_phrase(self.line_before(head.start(), NEAR / 8)));
        let kind = if ends_with_any(&lead, BEFORE_LISTS) && head.kind == Kind::Unknown { head.said } else { head.kind };
        for start in list.members.iter().filter(|_| kind.is_uncertainty()) {
            ledger
                .entries
                .get_mut(start)
                .filter(|own| own.kind == Kind::Unknown)
                .into_iter()
                .for_each(|own| own.kind = kind);
        }
    }

    fn sets_in_text(&self, ledger: &Ledger) -> Vec<Set> {
        let is_figure = |entry: &&Entry| entry.is_in_text() && !entry.is_label;
        let figures: Vec<&Entry> = ledger.entries.values().filter(is_figure).collect();
        let gap = |one: &Entry, next: &Entry| self.between(one.span().end.min(next.start()), next.start());
        let mut sets = Vec::new();
        for sentence in figures.chunk_by(|one, next| !has_any(gap(one, next), SENTENCE_ENDS)) {
            let lists = sentence.chunk_by(|one, next| next.name.is_none() && is_joint(gap(one, next), one));
            sets.extend(lists.filter_map(|list| Set::in_text(list, Kinship::List, true)));
            let alike = grouped(sentence, |entry| Some(likeness(entry)));
            sets.extend(alike.iter().filter_map(|group| Set::in_text(group, Kinship::Likeness, false)));
        }
        for namesakes in grouped(&figures, |entry| entry.name.as_deref().map(String::from)) {
            // Of `u = 0.289 ≈ 0.29` only the first counts.
            let steps = namesakes.chunk_by(|one, next| next.start() - one.start() < SAME_CHAIN).map(|chain| chain[0]);
            let steps: Vec<&Entry> = steps.collect();
            let runs = steps.chunk_by(|one, next| next.start() - one.start() < NEAR / 3);
            sets.extend(runs.filter_map(|run| Set::in_text(run, Kinship::Likeness, true)));
        }
        sets
    }
}

/// Whether nothing but the unit of a figure, markup and a comma or an `and` stands before the next.
fn is_joint(gap: &str, figure: &Entry) -> bool {
    let is_command = |word: &&str| word.starts_with('\\');
    let spaced = gap.replace('\\', " \\").replace(['{', '}'], " ");
    let words: String = spaced.split(' ').filter(|word| !is_command(word)).collect();
    let rest = JOINTS.iter().fold(words, |rest, joint| rest.replace(joint, ""));
    let unit = figure.number.measure.as_ref().map_or(0, |measure| measure.text.chars().count());
    let letters = rest.chars().filter(|c| c.is_alphabetic());
    JOINTS.iter().any(|joint| gap.contains(joint))
        && !rest.contains(|c| c == '=' || ('\u{4e00}'..='\u{9fff}').contains(&c))
        && letters.count() <= unit
}
