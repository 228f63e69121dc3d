//! Damaged records and procedures get a diagnostic or a result, never a crash. `GUMCHECK_ROUNDS` asks for more rounds.

use fastrand::Rng;

use super::{ALKALINITY, CONDUCTIVITY, Folder, sample, sample_workbook, unzip, zip};
use crate::support::{gumcheck, read};

const PIECES: &[&str] = &[
    "",
    "0",
    "-",
    "-1",
    "1e308",
    "1e-307",
    "99999999999999999999",
    "4294967295",
    ",",
    ";",
    ".",
    "\"",
    "\n",
    " ",
    ":",
    "[",
    "]",
    "{",
    "}",
    "(",
    ")",
    "%",
    "温",
    "μ",
    "±",
    "≤",
    "~",
    "#",
    "│",
    "NaN",
    "yes",
    "<",
    ">",
    "ZZZZZZZ",
    "0.000",
    " mS/cm",
    " to ",
    ".zh",
];

fn mutated(rng: &mut Rng, text: &str) -> String {
    let mut text = text.to_owned();
    for _ in 0..rng.usize(1..4) {
        let at = text.floor_char_boundary(rng.usize(..=text.len()));
        let line =
            text[..at].rfind('\n').map_or(at, |end| end + 1)..text[at..].find('\n').map_or(at, |end| at + end + 1);
        let piece = PIECES[rng.usize(..PIECES.len())];
        match rng.u8(..8) {
            0 => text.replace_range(line, ""),
            1 => text.replace_range(line.clone(), &text[line].repeat(2)),
            2..5 => {
                let start = text[at..].find(|c: char| c.is_ascii_digit()).map_or(at, |found| at + found);
                let length = text[start..].find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(0);
                text.replace_range(start..start + length, piece);
            }
            _ => text.replace_range(at..text.floor_char_boundary(at + rng.usize(..6)), piece),
        }
    }
    text
}

fn rounds() -> u64 {
    std::env::var("GUMCHECK_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap())
}

#[track_caller]
fn assert_survives(folder: Folder, args: &[&str]) {
    let run = gumcheck(args);
    let crash = run.err.find("panicked").map(|at| run.err[at..].lines().take(3).collect::<String>());
    assert!(matches!(run.status, 0 | 2) && crash.is_none(), "{crash:?} in {}", folder.0.keep().display());
    assert!(
        run.out.lines().all(|line| !line.contains("\"value\":null") || line.contains("\"gap\""))
            && !run.out.contains("\"u\":0.0,")
    );
}

#[test]
fn mutated_records_never_crash() {
    let (table, whole) = (read("examples/records/online-conductivity.csv"), sample_workbook());
    let parts = unzip(&whole);
    for seed in 0..rounds() {
        let (mut rng, folder) = (Rng::with_seed(seed), Folder::new());
        for i in 0..25 {
            folder.write(&format!("{i}.yaml"), mutated(&mut rng, &sample(CONDUCTIVITY)));
            folder.write(&format!("{i}c.csv"), mutated(&mut rng, &table));
            let (mut parts, place) = (parts.clone(), rng.usize(..parts.len() * 2));
            let sheet = parts.iter().position(|part| part.0.ends_with("sheet1.xml")).unwrap();
            let part = if place < parts.len() { &mut parts[place] } else { &mut parts[sheet] };
            part.1 = mutated(&mut rng, &String::from_utf8_lossy(&part.1).replace("><", ">\n<")).into_bytes();
            folder.write(&format!("{i}x.xlsx"), zip(&parts, zip::CompressionMethod::Stored));
            let mut bytes = whole.clone();
            bytes[whole.len() - 1 - rng.usize(..if i % 2 == 0 { 700 } else { whole.len() })] = rng.u8(..);
            folder.write(&format!("{i}z.xlsx"), bytes);
        }
        let (records, out) = (folder.path(""), folder.path("{}.html"));
        let (format, document) = if seed % 2 == 0 { ("json", "--certificate") } else { ("text", "--record") };
        assert_survives(folder, &["run", CONDUCTIVITY, &records, "--format", format, document, &out]);
    }
}

#[test]
fn mutated_procedures_never_crash() {
    for seed in 0..rounds() * 12 {
        let (mut rng, folder) = (Rng::with_seed(seed), Folder::new());
        let name = [CONDUCTIVITY, ALKALINITY, "specs/seawater-conductivity.yaml"][seed as usize % 3];
        let text = read(name);
        let (budgets, procedure) = text.split_at(text.find("\nprocedure:").unwrap());
        let specification = folder.write("specification.yaml", budgets.to_owned() + &mutated(&mut rng, procedure));
        let (record, out, blank) = (folder.write("a.yaml", sample(name)), folder.path("a.html"), folder.path("a.xlsx"));
        match seed % 4 {
            0 => assert_survives(folder, &["run", &specification, "--template", &blank]),
            1 => assert_survives(folder, &["run", &specification, &record, "--certificate", &out]),
            _ => assert_survives(folder, &["run", &specification, &record, "--record", &out]),
        }
    }
}
