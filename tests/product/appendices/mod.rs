//! Writes random appendices as people do, plants a fault in half of them, and sees what the audit makes of each.
//!
//! The arithmetic here is plain `f64` and shares nothing with the product.

mod appendix;
mod author;
mod budget;

use std::collections::BTreeMap;

use fastrand::Rng;
use gumcheck::{Audit, Verdict};

use self::author::Author;
use self::budget::Budget;
use crate::support::load;

struct Written {
    author: Author,
    text: String,
    /// The part by which the reported U is above the true one.
    gap: f64,
}

fn write(seed: u64, plan: Option<(usize, Rng)>) -> Written {
    let mut rng = Rng::with_seed(seed);
    let is_round = rng.bool();
    let budget = Budget::new(&mut rng, is_round);
    let mut author = Author::new(rng, plan);
    let gap = author.appendix(&budget) / budget.expanded() - 1.0;
    Written { text: budget.specification(&author.statements), author, gap }
}

impl Written {
    /// Whatever else is found, a U that is over 5 % low must be marked, and one that is not low must not.
    fn audit(&self) -> Audit {
        let audit = load(&self.text).audit();
        let is_marked = audit.results[0].understated;
        assert!(if is_marked { self.gap < 1e-3 } else { self.gap > -0.051 }, "{}\n{:?}", self.text, audit.results);
        audit
    }

    /// With `GUMCHECK_SHOW_MISSES`, for whoever works on the audit.
    fn show(&self, audit: &Audit, place: Option<usize>) {
        if std::env::var_os("GUMCHECK_SHOW_MISSES").is_some() {
            let errors = audit.figures.iter().filter(|figure| figure.verdict == Verdict::Error);
            let errors: Vec<_> =
                errors.map(|error| (&error.target, &error.printed, error.cause, error.allowed)).collect();
            let planted = place.map(|place| (&self.author.statements[place], self.author.planted));
            println!("{}planted: {planted:?}\nfound: {errors:?}\n", self.text);
        }
    }
}

/// Half of the appendices that are written.
fn half() -> u64 {
    std::env::var("GUMCHECK_APPENDICES").map_or(1000, |count| count.parse().unwrap()) / 2
}

#[test]
fn hardly_a_sound_appendix_is_flagged() {
    let (mut figures, mut flagged, mut low) = (0, 0, 0);
    for seed in (0..half()).map(|i| 2 * i + 1) {
        let written = write(seed, None);
        let audit = written.audit();
        if audit.figures.iter().any(|figure| figure.verdict == Verdict::Error) {
            written.show(&audit, None);
            flagged += 1;
        }
        figures += audit.figures.len();
        low += u64::from(written.gap < -0.05);
    }
    println!("{} sound appendices with {figures} figures: {flagged} flagged; {low} have a U over 5 % low", half());
    assert!(1000 * flagged <= half());
}

/// A fault is located if the audit has an error at its figure and nowhere else.
#[test]
fn a_planted_fault_is_found_at_its_figure() {
    // By cause and by whether it is plain: planted, located, and located with that cause.
    let mut counts: BTreeMap<(bool, &str), [u64; 3]> = BTreeMap::new();
    let mut low = 0;
    for seed in (1..=half()).map(|i| 2 * i) {
        let mut rng = Rng::with_seed(!seed);
        let place = rng.usize(..write(seed, None).author.statements.len());
        let faulty = write(seed, Some((place, rng)));
        let audit = faulty.audit();
        low += u64::from(faulty.gap < -0.05);
        let Some(planted) = faulty.author.planted.filter(|planted| planted.changes_figure) else { continue };
        let errors = (0..audit.figures.len()).filter(|&i| audit.figures[i].verdict == Verdict::Error);
        let is_located = errors.eq([place]);
        let is_explained = is_located && audit.figures[place].cause == Some(planted.cause);
        let count = counts.entry((planted.is_plain, planted.cause.code())).or_default();
        *count = [count[0] + 1, count[1] + u64::from(is_located), count[2] + u64::from(is_explained)];
        if planted.is_plain && !is_located {
            faulty.show(&audit, Some(place));
        }
    }
    counts.iter().for_each(|(kind, count)| println!("{kind:?}: {count:?}"));
    let total =
        |plain| [0, 1, 2].map(|i| counts.iter().filter(|(kind, _)| kind.0 == plain).map(|(_, n)| n[i]).sum::<u64>());
    let (plain, slight) = (total(true), total(false));
    println!("planted, located, explained: {plain:?} plain, {slight:?} slight; {low} have a U over 5 % low");
    // The rate is about 99 %, and a short run scatters by half a per cent.
    assert!(100 * plain[1] >= 98 * plain[0] && 100 * plain[2] >= 90 * plain[1]);
}
