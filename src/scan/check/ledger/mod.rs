//! The second reading: the figures that are still unchecked once the whole document has been read.
//!
//! Every number is entered in a ledger. A figure is then tried as a [copy](copies) of another, and as the outcome of
//! the usual steps from the numbers round it ([`search`]). Figures that stand side by side, as a [set](sets), are tried
//! [`together`]: where one step gives all of them but one, that one may be wrong.

mod book;
mod cells;
mod copies;
mod entry;
mod expectation;
mod labels;
mod named;
mod powers;
mod repetitions;
mod results;
mod search;
mod sets;
mod singles;
mod standing;
mod strays;
mod summaries;
mod together;

pub use book::{Ledger, Table, spread_of};
pub use entry::{Entry, Place, Seat};
pub use sets::{Kinship, Set};

use super::{Checker, FAR, NEAR};

const UNCERTAINTY: &str = "不确定|不確定|ncertaint|nsicherheit";

impl Checker<'_> {
    pub(super) fn read_again(&mut self) {
        let mut ledger = std::mem::take(&mut self.ledger);
        let spoken = self.places_of(UNCERTAINTY);
        let is_spoken_of = |at: u32| {
            let next = spoken.partition_point(|own| *own + FAR < at);
            spoken.get(next).is_some_and(|own| *own < at + FAR - NEAR)
        };
        ledger.entries.retain(|at, _| is_spoken_of(*at));
        ledger.entries.values_mut().filter(|entry| entry.is_in_text()).for_each(|entry| self.read_words(entry));
        let starts: Vec<u32> = ledger.entries.keys().copied().collect();
        starts.iter().for_each(|start| self.settle_kind(&mut ledger, *start));
        self.complete_sets(&mut ledger);
        let mut next = 0;
        for start in starts {
            while let Some(set) = ledger.sets.get(next).filter(|set| set.members[0] <= start).cloned() {
                self.judge_powers(&ledger, &set);
                self.judge_results(&ledger, &set);
                self.judge_copies(&ledger, &set);
                self.judge_together(&ledger, &set);
                set.members.iter().for_each(|start| self.settle_kind(&mut ledger, *start));
                next += 1;
            }
            self.judge_single(&ledger, &ledger.entries[&start]);
            self.settle_kind(&mut ledger, start);
        }
        self.judge_summaries(&ledger);
        self.judge_repetitions(&ledger);
        self.list_open(&ledger);
    }

    /// Where the document has any of these words, in order.
    fn places_of(&self, words: &str) -> Vec<u32> {
        let found = words.split('|').flat_map(|word| self.source.text.match_indices(word));
        let mut places: Vec<u32> = found.map(|own| own.0 as u32).collect();
        places.sort_unstable();
        places
    }
}
