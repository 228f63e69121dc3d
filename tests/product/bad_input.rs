//! Diagnostics, encodings, limits, and damaged files.

use std::io::Read;

use gumcheck::Specification;
use unicode_width::UnicodeWidthStr;

use crate::standards::without_monte_carlo;
use crate::support::{budget, command, files, gumcheck, piped, read, refusal};

#[test]
fn each_bad_file_gets_its_diagnostics() {
    for path in files("tests/bad", ".yaml") {
        let run = gumcheck(&["eval", &path]);
        assert_eq!((run.status, run.out.as_str()), (2, ""), "{path}");
        insta::assert_snapshot!(path.trim_start_matches("tests/bad/").trim_end_matches(".yaml"), run.err);
    }
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    for path in ["specs/ph-meter.yaml", "tests/bad/names.yaml"] {
        let text = read(path);
        let outcome = |bytes: &[u8]| {
            let run = piped(&["audit", "-"], bytes);
            (run.status, run.out, run.err)
        };
        let windows = text.replace('\n', "\r\n");
        let variants = [
            format!("\u{feff}{windows}").into_bytes(),
            text.replace('\n', "\r").into_bytes(),
            format!("\u{feff}{windows}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            encoding_rs::GB18030.encode(&windows).0.into_owned(),
        ];
        let plain = outcome(text.as_bytes());
        variants.iter().for_each(|bytes| assert_eq!(outcome(bytes), plain));
    }
}

#[test]
fn output_in_a_pipe_is_plain_and_fits_80_columns() {
    for args in [&["eval", "specs", "examples"][..], &["audit", "--all", "specs"], &["eval", "tests/bad"]] {
        for lang in ["en", "zh"] {
            let run = gumcheck(&[args, &["--lang", lang]].concat());
            for line in run.out.lines().chain(run.err.lines()) {
                assert!(line.width() <= 80 && !line.contains(char::is_control), "{line}");
            }
        }
    }
}

#[test]
fn a_file_cannot_send_escape_sequences_to_the_terminal() {
    let run = piped(&["eval", "-"], budget("title: \"\\e[2J\"\nmodel: y = 1"));
    assert!(run.status == 0 && !run.out.contains('\x1b'));
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let mut child = command(&["eval", "specs", "specs", "specs", "specs", "specs", "specs"]).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr.len()), (Some(0), 0));
}

#[test]
fn what_is_past_a_limit_is_refused() {
    let doubling = |depth: usize, second: &str| {
        let functions: String = (1..=depth).map(|i| format!("  f{i}(x): f{0}(x) + f{0}({second})\n", i - 1)).collect();
        budget(&format!("model: y = f{depth}(1)")) + "functions:\n  f0(x): x\n" + &functions
    };
    let texts = [
        budget(&format!("model: y = {}1{}", "(".repeat(100_000), ")".repeat(100_000))),
        format!("gumcheck: 1\ntitle: {}", "[".repeat(100_000)),
        format!("gumcheck: 1\ntitle:\n  {}", "- ".repeat(100_000)),
        doubling(60, "x"),
        doubling(30, "x"),
        budget(&format!("model: y = x\ninputs: {{x: 1}}\npoints: [{}]", "{x: 1},".repeat(10_001))),
        format!("gumcheck: 1\n#{}", " ".repeat(17 << 20)),
    ];
    texts.iter().for_each(|text| assert_eq!(refusal(text), "limit"));
    assert_eq!(piped(&["simulate", "-", "--trials", "1e12"], "").status, 2);
}

/// Mutates real files. `GUMCHECK_MUTATIONS` sets the count, for a longer run.
#[test]
fn damaged_specifications_never_panic() {
    let paths =
        ["specs", "examples", "tests/bad", "tests/conformance/audit"].map(|folder| files(folder, ".yaml")).concat();
    let texts: Vec<Vec<char>> = paths.iter().map(|path| without_monte_carlo(&read(path)).chars().collect()).collect();
    let pieces: Vec<&str> = "0|1e300|1e-300|-|^|²|√|(|)|[|]|{|}|,|:|.|/|*| * 0| %|°C|\n|  |\"|@ 2|=|≈|&a |*a|温|（|value|u(|solve(|, dof = 0.1".split('|').collect();
    let setting = |name| std::env::var(name).ok().map(|number| number.parse::<u64>().unwrap());
    let mut rng = fastrand::Rng::with_seed(setting("GUMCHECK_SEED").unwrap_or(1));
    let mut usable = 0;
    for _ in 0..setting("GUMCHECK_MUTATIONS").unwrap_or(600) {
        let mut text = texts[rng.usize(..texts.len())].clone();
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(..text.len());
            let digit = (at..text.len()).find(|&i| text[i].is_ascii_digit()).unwrap_or(at);
            let word = pieces[rng.usize(..pieces.len())].chars().collect();
            let (range, new): (_, Vec<char>) = match rng.u8(..6) {
                0 => (at..(at + rng.usize(..8)).min(text.len() - 1).max(at), Vec::new()),
                1 => (at..at, text[rng.usize(..text.len())..].iter().copied().take(rng.usize(..40)).collect()),
                2 => (at..at, word),
                3 => (digit + 1..digit + 1, ["e300", "e-300", "e30", " * 0", "e-30"][rng.usize(..5)].chars().collect()),
                _ => (digit..digit + 1, vec![rng.digit(10)]),
            };
            text.splice(range, new);
        }
        let text: String = text.into_iter().collect();
        let outcome = std::panic::catch_unwind(|| match Specification::parse("a", &text) {
            Ok(specification) => {
                let shown = format!("{:?}{:?}", specification.evaluate(), specification.audit());
                assert!(!shown.contains("NaN") && !shown.contains(": inf") && !shown.contains("(inf"), "{shown}");
                true
            }
            Err(error) => {
                assert!(!error.problems().is_empty());
                false
            }
        });
        usable += u32::from(outcome.unwrap_or_else(|_| panic!("on this file:\n{text}")));
    }
    assert!(usable > 50, "{usable}");
}

/// Outside code marks, a Chinese diagnostic has no two English words in a row.
#[test]
fn bad_files_are_explained_in_chinese_too() {
    let mut options = gumcheck::Options::default();
    options.lang = gumcheck::Lang::Zh;
    for path in files("tests/bad", ".yaml") {
        let error = Specification::parse_with(&path, read(&path), &options).expect_err(&path).to_string();
        // Lines of the file itself start with their number.
        for line in error.lines().filter(|line| !line.trim_start().starts_with(|c: char| c.is_ascii_digit())) {
            let prose: String = line.split('`').step_by(2).collect::<Vec<_>>().join("|");
            let words: Vec<&str> = prose.split(' ').collect();
            let is_english = |word: &&str| word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_lowercase());
            assert!(!words.windows(2).any(|pair| pair.iter().all(is_english)), "{path}: {line}");
        }
    }
}
