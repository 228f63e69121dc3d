//! The worked examples of JCGM 100, 101 and 102 and of JJF 1059.1, figure by figure.
//!
//! A debug build is slow to run the trials behind their Monte Carlo figures, so only some are judged by default.
//! `cargo test --test product standards -- --ignored` judges all.

use gumcheck::{AppendixOptions, Format, Verdict};

use crate::support::{assert_near, files, load, piped, read};

/// A specification without the statements that make its audit run trials.
pub fn without_monte_carlo(text: &str) -> String {
    text.split_inclusive('\n').filter(|line| !line.contains("mc_")).collect()
}

fn assert_snapshots(prefix: &str) {
    let paths = files("examples", ".yaml");
    let names = paths.iter().filter_map(|path| path.strip_prefix("examples/")?.strip_suffix(".yaml"));
    let names: Vec<&str> = names.filter(|name| name.starts_with(prefix)).collect();
    assert!(names.len() >= 4);
    for name in names {
        let text = without_monte_carlo(&read(format!("examples/{name}.yaml")));
        insta::assert_snapshot!(name, piped(&["audit", "-"], text).out);
    }
}

#[test]
fn jcgm_100() {
    assert_snapshots("jcgm100");
}

#[test]
fn jcgm_101() {
    assert_snapshots("jcgm101");
}

#[test]
fn jcgm_102() {
    assert_snapshots("jcgm102");
}

#[test]
fn jjf_1059() {
    assert_snapshots("jjf1059");
}

/// Every error in `examples/`, and no other. The right values are from GTC 1.5, NumPy and SciPy.
#[test]
fn the_errors() {
    let expected = [
        ("1.015 63", 1.015_619_5),
        ("1.015 70", 1.015_686_0),
        ("4.01", 40_091.17),
        ("0.26e-6", 0.26e-6),
        ("9.8", 10.430_724),
        ("12.6", 15.767_976),
        ("-5.0000623", 5.000_062_3),
        ("-0.1626", -0.162_475_2),
        ("0.0008", 3.238_827e-4),
        ("5.3e-5", 5.772_730e-6),
    ];
    let mut errors = Vec::new();
    for path in files("examples", ".yaml") {
        let figures = load(&without_monte_carlo(&read(&path))).audit().figures;
        assert!(figures.len() >= 4, "{path}");
        errors.extend(figures.into_iter().filter(|figure| figure.verdict == Verdict::Error));
    }
    assert_eq!(errors.iter().map(|error| error.printed.as_str()).collect::<Vec<_>>(), expected.map(|error| error.0));
    for (error, (_, right)) in errors.iter().zip(expected) {
        assert_near(error.exact.unwrap(), right, 1e-6 * f64::abs(right));
    }
}

/// The count of a file's Monte Carlo figures, all of which must hold.
fn simulated_figures(path: &str) -> usize {
    let mut figures = load(&read(path)).audit().figures;
    figures.retain(|figure| figure.target.contains("mc_"));
    for figure in &figures {
        assert_ne!(figure.verdict, Verdict::Error, "{path}: {} = {}", figure.target, figure.printed);
    }
    figures.len()
}

#[test]
fn the_monte_carlo_figures_of_the_mass_hold() {
    assert_eq!(simulated_figures("examples/jcgm101-9.3-mass.yaml"), 6);
}

#[test]
fn the_monte_carlo_figures_of_the_gauge_block_hold() {
    assert_eq!(simulated_figures("examples/jcgm101-9.5-gauge-block.yaml"), 4);
}

#[test]
#[ignore = "runs 21 million trials"]
fn all_monte_carlo_figures_hold() {
    assert_eq!(files("examples", ".yaml").iter().map(|path| simulated_figures(path)).sum::<usize>(), 201);
}

/// JCGM 100 table H.8 has 652.46 for the first rate, which is 652.45533946….
#[test]
fn calculated_readings_are_not_reported_to_every_digit() {
    let specification = load(&read("examples/jcgm100-h4-activity.yaml"));
    let report = specification.report(Format::Markdown, &AppendixOptions::default()).unwrap().bytes;
    let text = String::from_utf8(report).unwrap();
    let (_, rest) = text.split_once("| 652.45").unwrap();
    assert_eq!(rest.chars().take_while(char::is_ascii_digit).count(), 2);
}
