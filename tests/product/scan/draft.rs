//! `gumcheck draft`. The expected figures are those of the specification that a report was written from, or were worked
//! out by hand from the data in the document.

mod articles;

use gumcheck::{AppendixOptions, Document, Format, Lang, Verdict};

use crate::support::{assert_near, gumcheck, load, piped, read};

// s = 0.1871, so u(p) = 0.1080; 0.2/√3 = 0.1155; u_c = 0.1581.
const GAUGE: &str = "The error is $e = p - p_s$, at $p_s = 100$ kPa.\n\n\
    4.1 Repeatability\n\nSix readings (kPa): 100.2, 100.5, 100.1, 100.4, 100.3, 100.6, with $s = 0.187$ kPa.\n\n\
    $$u(p) = 0.187/\\sqrt{3} = 0.108 \\text{ kPa}$$\n\n\
    4.2 Reference\n\nIts limit is ±0.2 kPa, so $u(p_s) = 0.4/\\sqrt{3} = 0.23$ kPa.\n\n\
    4.3 Result\n\n$u_c = \\sqrt{0.108^2 + 0.23^2} = 0.25$ kPa, and $U = 2 \\times 0.25 = 0.50$ kPa.\n";

fn drafted(document: &str) -> String {
    Document::read("a.md", document).unwrap().draft().text
}

fn assert_lines(draft: &str, lines: &[&str]) {
    for line in lines {
        assert!(draft.lines().any(|own| own.trim().split("  # ").next() == Some(line)), "{line}\n{draft}");
    }
}

fn assert_combined(draft: &str, wanted: &[f64]) {
    let own = combined(draft);
    assert_eq!((own.len(), errors(draft).len()), (wanted.len(), 0), "{draft}");
    assert!(own.iter().zip(wanted).all(|(own, wanted)| (own / wanted - 1.0).abs() < 0.003), "{own:?}\n{draft}");
}

fn combined(specification: &str) -> Vec<f64> {
    let budgets = load(specification).evaluate().budgets;
    budgets.iter().flat_map(|budget| &budget.results).map(|result| result.u).collect()
}

fn errors(specification: &str) -> Vec<String> {
    let figures = load(specification).audit().figures;
    figures.into_iter().filter(|figure| figure.verdict == Verdict::Error).map(|figure| figure.printed).collect()
}

#[test]
fn a_model_with_its_raw_data() {
    let draft = drafted(GAUGE);
    for line in [
        "- e [kPa] = p - p_s  # line 1",
        "is: readings([100.2, 100.5, 100.1, 100.4, 100.3, 100.6] kPa, mean_of = 3)  # line 5, clause 4.1",
        "is: rectangular(0.2 kPa)  # line 11, clause 4.2",
        "- u(p_s) = 0.4 / sqrt(3) = 0.23 kPa  # line 11",
    ] {
        assert!(draft.lines().any(|own| own.trim() == line), "{line}\n{draft}");
    }
    assert_near(combined(&draft)[0], 0.15811, 1e-4);
    assert_eq!(errors(&draft), ["0.23"]);
}

#[test]
fn a_table_with_no_model() {
    let table = "| Source | Limit | Divisor | u | c | Contribution/µm |\n|-|-|-|-|-|-|\n\
        | standard | 0.60 µm | 2 | 0.30 µm | 1 | 0.30 |\n| heat | 0.35 K | √3 | 0.20 K | 2.0 µm/K | 0.40 |\n\
        | scatter | | | 1.20 µm | 1 | 1.20 |\n| Combined | | | | | 1.30 |\n| Expanded (k = 2) | | | | | 2.6 |";
    let draft = Document::read("a.md", table).unwrap().draft();
    assert!(draft.text.contains("is: rectangular(0.35 K)") && draft.text.contains("c: 2 µm/K"), "{}", draft.text);
    // √(0.30² + (2 × 0.35/√3)² + 1.20²)
    assert_near(combined(&draft.text)[0], 1.30128, 1e-5);
    assert_eq!((draft.placed, draft.not_checked, draft.left), (7, 1, 0), "{}", draft.text);
}

#[test]
fn weights_from_formulas_and_an_evaluation_for_each_appendix() {
    let appendix = |letter: &str, mass: &str, relative: &str, total: &str| {
        format!(
            "附录 {letter}\n\n$m = {mass}$ mg，允差为 ±0.10 mg，按均匀分布，$u(m) = 0.058$ mg\n\n\
             $u_{{rel}}(m) = u(m)/m = {relative}$\n\n$u_{{rel}}(V) = 0.06/(\\sqrt{{6}} \\times 25) = 0.00098$\n\n\
             $u_{{crel}} = \\sqrt{{u_{{rel}}^2(m) + 4 u_{{rel}}^2(V)}} = {total}$\n\n"
        )
    };
    let draft = drafted(&(appendix("A", "20.0", "0.0029", "0.0035") + &appendix("B", "50.0", "0.0012", "0.0023")));
    // 0.057735/20 and 0.057735/50, each with 2 × 0.00097980.
    let [first, second] = combined(&draft)[..] else { panic!("{draft}") };
    assert_near(first, 0.0034890, 1e-6);
    assert_near(second, 0.0022745, 1e-6);
}

/// The draft of the appendix of a specification.
fn redrafted(specification: &str, format: Format, lang: Lang) -> String {
    let report = load(specification).with_lang(lang).report(format, &AppendixOptions::default()).unwrap().bytes;
    Document::read(if format == Format::Word { "a.docx" } else { "a.md" }, report).unwrap().draft().text
}

fn assert_comes_back(path: &str, format: Format, lang: Lang) -> String {
    let draft = redrafted(&read(path), format, lang);
    assert_combined(&draft, &combined(&read(path)));
    draft
}

#[test]
fn the_draft_of_a_report_gives_back_its_combined_uncertainties() {
    assert_comes_back("specs/ph-meter.yaml", Format::Word, Lang::Zh);
    assert_comes_back("examples/eurachem-a1-cadmium.yaml", Format::Markdown, Lang::En);
    assert_comes_back("examples/jcgm102-9.4-impedance.yaml", Format::Markdown, Lang::Zh);
}

#[test]
fn a_report_gives_back_its_fitted_line_and_covariances_that_cancel() {
    let draft = assert_comes_back("examples/jcgm100-h3-thermometer.yaml", Format::Markdown, Lang::En);
    assert_lines(&draft, &["- b [°C] = curve.intercept + curve.slope * (t - 20 °C)"]);
}

#[test]
fn a_report_gives_back_its_second_order() {
    let draft = assert_comes_back("examples/jcgm100-h1-end-gauge.yaml", Format::Markdown, Lang::En);
    assert_lines(&draft, &["order: 2"]);
}

#[test]
fn a_report_gives_back_each_of_its_points() {
    let specification = "gumcheck: 1\nbudgets:\n  power:\n    model: P [W] = V * I\n    inputs:\n      \
        V: {value: 10 V, components: {meter: rectangular(0.1 % * value), noise: normal(4 mV)}}\n      \
        I: {value: 2 A, components: {meter: triangular(3 mA)}}\n    \
        points:\n      - {V: 10 V}\n      - {V: 50 V, V.noise: normal(9 mV)}\n      - {V: 200 V, I: 5 A}\n";
    for (format, lang) in [(Format::Markdown, Lang::En), (Format::Word, Lang::Zh)] {
        assert_combined(&redrafted(specification, format, lang), &combined(specification));
    }
}

#[test]
fn the_axis_of_a_chart_is_not_taken_for_readings() {
    let specification = "
gumcheck: 1
budgets:
  lead:
    model: c [mg/L] = curve.inverse(A)
    inputs:
      A: {value: 0.0914, components: {repeatability: 'scatter(curve, mean_of = 2)'}}
    fits:
      curve: line(x = [0.2, 0.4, 0.6, 0.8, 1.0, 1.2] mg/L, y = [0.031, 0.064, 0.093, 0.127, 0.155, 0.189])";
    assert_combined(&redrafted(specification, Format::Word, Lang::Zh), &combined(specification));
}

#[test]
fn a_total_that_differs_with_no_error_behind_it_is_marked() {
    // √(0.3464² + 0.25²) = 0.427
    let draft = drafted("u_1 = 0.60/√3 = 0.4 mm, u_2 = 0.50/2 = 0.25 mm, u_c = √(0.4² + 0.25²) = 0.47 mm");
    assert!(draft.contains("gives u_c = 0.427 mm, and the document 0.47"), "{draft}");
}

#[test]
fn points_with_their_own_readings_and_limits() {
    let draft = drafted(
        "Each load is weighed four times.\n\n\
        | Load/g | 1 | 2 | 3 | 4 | s/g |\n|-|-|-|-|-|-|\n\
        | 100 | 100.1 | 100.3 | 100.2 | 100.2 | 0.082 |\n| 500 | 500.2 | 500.8 | 500.5 | 500.5 | 0.245 |\n\n\
        At 100 g, $u_1 = 0.082/\\sqrt{4} = 0.041$ g. For the weights, $u_2 = 0.001 \\times 100/\\sqrt{3} = 0.058$ g.\n\n\
        | Load/g | $u_1$/g | $u_2$/g | $u_c$/g | $U$/g |\n|-|-|-|-|-|\n\
        | 100 | 0.041 | 0.058 | 0.071 | 0.14 |\n| 500 | 0.122 | 0.289 | 0.314 | 0.63 |\n",
    );
    // 0.081650/2 with 0.1/√3, and 0.24495/2 with 0.5/√3.
    assert_combined(&draft, &[0.070711, 0.31358]);
    let second = ["- u_1: readings([500.2, 500.8, 500.5, 500.5] g)", "u_2: rectangular(0.001 * 500 g)"];
    assert_lines(&draft, &second);
    assert_lines(&draft, &["- U(y) @ all = 0.14, 0.63 g"]);
}

#[test]
fn points_in_running_text() {
    let draft = drafted(
        "10 V 点：$u_1 = 0.30$ mV\n\n100 V 点：$u_1 = 0.75$ mV\n\n$u_2 = 0.80/2 = 0.40$ mV\n\n\
        10 V 点：$u_c = \\sqrt{u_1^2 + u_2^2} = 0.50$ mV\n\n100 V 点：$u_c = \\sqrt{u_1^2 + u_2^2} = 0.85$ mV\n",
    );
    assert_combined(&draft, &[0.5, 0.85]);
    assert_lines(&draft, &["- u_1: normal(0.75 mV)", "from_printed: [u(u_1), u(u_1) @ 2]"]);
}

#[test]
fn a_pooled_deviation() {
    let draft = drafted(
        "Three gauges are each read $n = 10$ times, with $s_1 = 0.20$ µm, $s_2 = 0.30$ µm and $s_3 = 0.60$ µm.\n\n\
        They are pooled to $s_p = 0.404$ µm, so $u_1 = s_p/\\sqrt{4} = 0.202$ µm.\n\n\
        $u_2 = 0.30/2 = 0.15$ µm, and $u_c = \\sqrt{u_1^2 + u_2^2} = 0.252$ µm.\n",
    );
    // s_p² = (0.04 + 0.09 + 0.36)/3
    assert_combined(&draft, &[0.25166]);
    assert_lines(&draft, &["is: pooled([0.20, 0.30, 0.60] µm, n = 10, mean_of = 4)", "- s(u_1) = 0.404 µm"]);
}

#[test]
fn a_value_that_is_read_from_a_line() {
    let draft = drafted(
        "The calibration line is $y = 1.400x - 0.500$.\n\n| x/(mg/L) | 1.0 | 2.0 | 3.0 | 4.0 |\n|-|-|-|-|-|\n\
        | y | 0.91 | 2.27 | 3.73 | 5.09 |\n\nThe sample is read $p = 2$ times, and has $x_0 = 3.50$ mg/L. From the fit, \
        $u(x_0) = 0.0220$ mg/L.\n\n$u(d) = 0.060/2 = 0.030$ mg/L, and $u_c = \\sqrt{0.0220^2 + 0.030^2} = 0.0372$ mg/L.\n",
    );
    // The residuals are 0.01, −0.03, 0.03, −0.01, so u(x₀) = (√0.001/1.4)·√(1/2 + 1/4 + 1/5).
    assert_combined(&draft, &[0.022016, 0.037212]);
    assert_lines(&draft, &["curve: line(x = [1, 2, 3, 4] mg/L, y = [0.91, 2.27, 3.73, 5.09])"]);
}

#[test]
fn budgets_side_by_side_and_a_total_that_does_not_follow() {
    let draft = drafted(
        "| Source | Zinc | Iron |\n|-|-|-|\n| Standard | 0.0030 | 0.0030 |\n| Curve | 0.0040 | 0.0072 |\n\
        | Recovery | 0.0120 | 0.0104 |\n| Combined | 0.0130 | 0.0130 |\n",
    );
    assert_combined(&draft, &[0.013, 0.013]);
    let draft =
        drafted("$u_1 = 0.60/2 = 0.30$ mm, $u_2 = 0.80/2 = 0.40$ mm.\n\nWith more that is not shown, $u_c = 0.93$ mm.");
    assert!(draft.contains("this budget gives u_c = 0.500 mm, and the document 0.93 mm"), "{draft}");
    assert_near(combined(&draft)[0], 0.5, 1e-9);
}

#[test]
fn what_is_not_placed_is_marked_and_words_stay_words() {
    let draft = drafted(&(GAUGE.replace("Repeatability", "Scatter: \"a\" # b") + "\n$t_{95}(9) = 2.26$"));
    assert!(draft.contains("# TODO: not placed, from line 17, clause 4.3: 2.26"), "{draft}");
    assert!(draft.contains(r#"label: "Scatter: \"a\" # b""#), "{draft}");
    assert_eq!(errors(&draft), ["0.23"]);
}

#[test]
fn the_command_counts_and_overwrites_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("gauge.yaml");
    let write = || piped(&["draft", "-", "-o", path.to_str().unwrap()], GAUGE);
    let first = write();
    assert!(first.status == 0 && first.err.ends_with("1 budget; 5 figures placed, 0 not checked, 0 marked TODO\n"));
    assert_eq!(gumcheck(&["audit", path.to_str().unwrap()]).status, 1);
    std::fs::write(&path, "mine").unwrap();
    assert_eq!((write().status, read(&path).as_str()), (2, "mine"));

    let empty = piped(&["draft", "-"], "2 × 3 = 6");
    assert!(empty.status == 2 && empty.out.is_empty() && empty.err.contains("no_budget"), "{}", empty.err);
}
