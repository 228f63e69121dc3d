//! Seeded mutations. `GUMCHECK_MUTATIONS=100000 cargo test pdf::tests::mutations` runs more of them.

use hayro_syntax::Pdf;

use super::{File, formulas, tables};
use crate::import::pdf::ink::Painter;
use crate::import::pdf::{Legibility, lay_out, read};

const WORDS: &str = "0 1 -1 0.001 1000000000 -99999999999999999999 499 502.7 q Q cm re f S h l m c W n BT ET Tf Td Tm \
    Tj TJ Tz Tc Ts Tr BDC EMC /S /T (\\326) (\\345) (\\346\\347) (\\(|=) (1.) [ ]";

fn rounds() -> usize {
    std::env::var("GUMCHECK_MUTATIONS").map_or(300, |count| count.parse().unwrap())
}

fn mutated(instructions: &str, random: &mut fastrand::Rng) -> String {
    let others: Vec<&str> = WORDS.split_whitespace().collect();
    let mut words: Vec<String> = instructions.split_whitespace().map(str::to_owned).collect();
    for _ in 0..random.usize(1..30) {
        let at = random.usize(..words.len());
        match (random.u8(..4), words[at].parse::<f64>()) {
            (0, _) => words[at] = others[random.usize(..others.len())].into(),
            (1, _) => words.extend_from_within(at..words.len().min(at + 30)),
            (_, Ok(number)) => words[at] = (number + 20.0 * random.f64() - 10.0).to_string(),
            _ => {}
        }
    }
    words.join(" ")
}

/// `read` would catch a panic within a page, so the page is also laid out without it.
#[test]
fn no_page_makes_the_layout_panic() {
    let mut random = fastrand::Rng::with_seed(1);
    let page = formulas::quotient() + &tables::ruled_budget();
    for _ in 0..rounds() {
        let pages = [mutated(&page, &mut random), mutated(&page, &mut random)];
        let bytes = File::of(&[&pages[0], &pages[1]]).bytes();
        for page in Pdf::new(bytes.clone()).unwrap().pages().iter() {
            lay_out(&Painter::default().paint(page).unwrap(), Legibility::Clear);
        }
        if let Ok(document) = read("a.pdf", &bytes, &|_, _| {}) {
            let mut cells = document.tables.iter().flat_map(|table| table.rows.iter().flatten());
            assert!(cells.all(|cell| document.source.text.get(cell.range()).is_some()), "{pages:?}");
        }
    }
}

#[test]
fn a_damaged_file_is_read_or_refused_with_its_cause() {
    let mut random = fastrand::Rng::with_seed(2);
    let whole = include_bytes!("../../../../tests/pdf/tex.pdf");
    for _ in 0..rounds() / 10 {
        let mut bytes = whole[..whole.len() - random.usize(..2) * random.usize(..whole.len() / 2)].to_vec();
        for _ in 0..random.usize(1..8) {
            let at = random.usize(..bytes.len());
            bytes[at] = random.u8(..);
        }
        if let Err(refusal) = read("a.pdf", &bytes, &|_, _| {}) {
            assert!(["damaged", "encrypted", "limit"].contains(&refusal.code));
        }
    }
}
