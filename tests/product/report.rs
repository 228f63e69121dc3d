//! `gumcheck report`

use std::io::Read;
use std::path::Path;

use crate::support::{Run, files, gumcheck, piped};

/// Runs a command with `-o`, and gives the text written: of a Word file, its body.
pub fn written(args: &[&str], input: &str, extension: &str) -> (Run, String) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(format!("out.{extension}"));
    let run = piped(&[args, &["-o", path.to_str().unwrap()]].concat(), input);
    assert!(path.exists(), "{}", run.err);
    (run, text_of(&path))
}

fn text_of(path: &Path) -> String {
    if path.extension().unwrap() != "docx" {
        return std::fs::read_to_string(path).unwrap();
    }
    let mut archive = zip::ZipArchive::new(std::fs::File::open(path).unwrap()).unwrap();
    let mut xml = String::new();
    archive.by_name("word/document.xml").unwrap().read_to_string(&mut xml).unwrap();
    let mut reader = quick_xml::Reader::from_str(&xml);
    while reader.read_event().unwrap() != quick_xml::events::Event::Eof {}
    xml
}

fn markdown(args: &[&str], input: &str) -> String {
    let (run, text) = written(&[&["report"], args].concat(), input, "md");
    assert_eq!(run.status, 0, "{}", run.err);
    text
}

#[track_caller]
pub fn assert_in_order(text: &str, parts: &[&str]) {
    parts.iter().fold(text, |rest, part| rest.split_once(part).unwrap_or_else(|| panic!("no `{part}` in:\n{rest}")).1);
}

/// Scans the Markdown and the Word report of a specification, and gives the fewest steps checked in either.
fn steps_that_hold(specification: &str, input: &str, lang: &str) -> usize {
    let folder = tempfile::tempdir().unwrap();
    let checked = ["md", "docx"].map(|extension| {
        let path = folder.path().join(format!("report.{extension}"));
        let path = path.to_str().unwrap();
        let run = piped(&["report", specification, "-o", path, "--lang", lang], input);
        assert_eq!(run.status, 0, "{}{input}", run.err);
        let scan = gumcheck(&["scan", path, "--format", "json"]).json();
        let figures = scan["figures"].as_array().unwrap();
        let errors: Vec<_> = figures.iter().filter(|figure| figure["verdict"] == "error").collect();
        assert!(errors.is_empty(), "{specification} as .{extension} in {lang}: {errors:#?}\n{input}");
        figures.len()
    });
    checked[0].min(checked[1])
}

#[test]
fn every_report_holds_as_printed() {
    for specification in [files("specs", ".yaml"), files("examples", ".yaml")].concat() {
        // The standards' many examples are each written in their own language only.
        let langs: &[&str] = match specification.trim_start_matches("examples/") {
            name if name.starts_with("jcgm") => &["en"],
            name if name.starts_with("jjf") => &["zh"],
            _ => &["en", "zh"],
        };
        for lang in langs {
            assert!(steps_that_hold(&specification, "", lang) >= 5, "{specification}");
        }
    }
}

#[test]
fn reports_of_random_budgets_hold_as_printed() {
    let mut random = fastrand::Rng::with_seed(1059);
    let mut budgets = String::from("gumcheck: 1\nbudgets:\n");
    for budget in 0..20 {
        let scale = 10f64.powi(random.i32(-7..6));
        let mut size = || format!("{:.2e}", scale * (0.1 + random.f64()));
        let readings: Vec<String> = (0..5).map(|_| size()).collect();
        let (a, b, c, readings) = (size(), size(), size(), readings.join(", "));
        let coverage = ["k = 2", "p = 95 %", "p = 99 %"][budget % 3];
        let rounding = ["{digits: 2}", "{digits: 1, mode: up}"][budget % 2];
        budgets += &format!(
            "  b{budget}:\n    model: y [mg] = x * f - z\n    coverage: {coverage}\n    rounding: {rounding}\n    inputs:
      x: {{components: {{a: 'readings([{readings}] g, mean_of = 3)', b: 'triangular({a} g, dof = 12)'}}}}
      f: {{value: 1.0371, components: {{a: 'expanded(0.31 % * value, k = 2)'}}}}
      z: {{value: 0 g, components: {{a: 'arcsine({b} g, times = 2)', b: 'resolution({c} g)'}}}}\n"
        );
    }
    assert!(steps_that_hold("-", &budgets, "en") > 200);
}

/// JCGM 100 H.1: u(d) = 9.7 nm with 25.6 degrees of freedom, u_c = 32 nm, ν_eff = 16.7, t₉₉(16) = 2.92.
#[test]
fn the_end_gauge_reads_as_in_the_gum() {
    let text = markdown(&["examples/jcgm100-h1-end-gauge.yaml", "--budget", "gauge"], "");
    assert_in_order(
        &text,
        &[
            "## 1 Overview",
            r"l = l_{\mathrm{s}} + d - l_{\mathrm{s}} \cdot (",
            "## 3 Sensitivity coefficients",
            r"= -l_{\mathrm{s}}\,\alpha_{\mathrm{s}} = -575\,",
            r"u_{1}(d) = \frac{s}{\sqrt{5}} = \frac{13}{\sqrt{5}}\,\mathrm{nm} = 5.81\,\mathrm{nm}",
            r"= 9.66\,\mathrm{nm}",
            "= 25.6 ",
            "## 5 Uncertainty budget",
            r"= 31.66\,\mathrm{nm}",
            "= 16.7 ",
            "t_{99}(16) = 2.92",
            r"l = (50000838 \pm 92)\,\mathrm{nm}",
        ],
    );
    assert!(!text.contains("second-order"));
}

/// JCGM 100 H.2 and H.3.
#[test]
fn correlations_and_fitted_lines_are_set_out() {
    let impedance = markdown(&["examples/jcgm100-h2-impedance.yaml"], "");
    assert_in_order(&impedance, &["| $V$, $I$ | −0.355", "Covariance terms of $R$", r"= 0.0711\,", "r(R, X) = -0.588"]);
    let thermometer = markdown(&["examples/jcgm100-h3-thermometer.yaml"], "");
    assert_in_order(
        &thermometer,
        &["| 11 | 26.511 | −0.160 |", "= -0.1712", "= 0.00218", "= 0.003", "| −0.93", "= 0.00414"],
    );
}

const BARE: &str = "
gumcheck: 1
budgets:
  current:
    model: e [mA] = x - x_s
    inputs:
      x: {value: 1 A, components: {display: resolution(1 mA)}}
      x_s: {value: 1 A, components: {certificate: 'expanded(0.1 % * value, k = 2)'}}
    points: [{x: 1 A, x_s: 1 A}, {x: 10.002 A, x_s: 10 A}]
";

/// At 10 A: √(0.289² + 5²) = 5.008 mA, so U = 10 mA.
#[test]
fn a_file_without_words_gives_a_report_with_its_points() {
    let text = markdown(&["-", "--lang", "zh", "--appendix", "C"], BARE);
    let headings =
        ["附录 C", "C.1 概述", r"\tag{C.1}", "$e$——被测量，mA", "合成标准不确定度", "有效自由度", "扩展不确定度"];
    assert_in_order(&text, &headings);
    assert_in_order(&text, &["各校准点的评定结果", "| 2 | 10.002 | 10 | 2 | 5.01 | ∞ | 2 | 10 |", "图\u{a0}C.2"]);
}

/// JCGM 101 9.3: first order gives 0.0539 mg, Monte Carlo 0.075 mg, and the interval is not validated.
#[test]
fn simulate_adds_the_check_and_its_histogram() {
    let args = ["examples/jcgm101-9.3-mass.yaml", "--simulate", "--trials", "2e5"];
    let parts =
        ["Note: second-order", "Check by Monte Carlo", "| 0.0539 | 0.07", "NOT validated", "![Distribution of δm"];
    assert_in_order(&markdown(&args, ""), &parts);
}

#[test]
fn equations_tables_and_headings_are_real() {
    let (_, word) = written(&["report", "-"], BARE, "docx");
    for part in ["<m:oMathPara>", "<m:f>", "<m:rad>", "<w:tblHeader/>", "\"Heading1\"", " SEQ Equation ", "<w:drawing>"]
    {
        assert!(word.contains(part), "{part}");
    }
    let (_, html) = written(&["report", "-"], BARE, "html");
    assert_in_order(&html, &["<mfrac>", "<mi mathvariant=\"normal\">mA</mi>", "<thead>", "<svg"]);
    assert!(!html.contains("src=") && !html.contains("href=") && !html.contains("url("));
}

#[test]
fn a_users_words_stay_text() {
    let words = r#""<script>a & b | c\x07""#;
    let input = BARE.replace("budgets:", &format!("title: {words}\nbudgets:"));
    let input = input.replace("    model:", &format!("    overview: {words}\n    model:"));
    let input = input.replace("x: {value", &format!("x: {{label: {words}, symbol: {words}, value"));
    for extension in ["md", "html", "docx"] {
        let (_, text) = written(&["report", "-"], &input, extension);
        assert!(text.matches("&lt;script&gt;a &amp; b ").count() >= 4, "{extension}");
        assert!(!text.contains("<script") && !text.contains('\x07'), "{extension}");
    }
    let text = markdown(&["-"], &input);
    let budget = text.lines().skip_while(|line| !line.starts_with("| Term")).take_while(|line| !line.is_empty());
    assert_eq!(budget.map(|row| row.replace("\\|", "").matches('|').count()).collect::<Vec<_>>(), [8; 4]);
}

#[test]
fn what_cannot_be_written_is_refused_and_nothing_is_lost() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).to_str().unwrap().to_owned();
    std::fs::write(path("kept.md"), BARE).unwrap();
    let cases = [
        (vec!["-".into(), "-o".into(), path("a.pdf")], BARE, ".docx, .html or .md"),
        (vec![path("kept.md"), "-o".into(), path("./kept.md")], "", "one of the files to be read"),
        (vec!["-".into(), "-o".into(), path("kept.md")], "gumcheck: 1", "no budget"),
        (vec!["-".into(), "-o".into(), path("kept.md"), "--budget".into(), "curent".into()], BARE, "`current`"),
        (vec!["-".into(), "-o".into(), path("none/a.md")], BARE, "does not exist"),
        (vec!["specs".into(), "-o".into(), path("a.md")], "", "one specification"),
    ];
    for (args, input, words) in cases {
        let run = piped(&["report"].into_iter().chain(args.iter().map(String::as_str)).collect::<Vec<_>>(), input);
        assert!(
            run.status == 2
                && run.err.replace('│', "").split_whitespace().collect::<Vec<_>>().join(" ").contains(words),
            "{run:?}"
        );
    }
    assert_eq!(std::fs::read_to_string(path("kept.md")).unwrap(), BARE);
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}
