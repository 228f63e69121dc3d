//! `gumcheck draft`. The expected figures are those of the specification that a report was written from, or were worked
//! out by hand from the data in the document.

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

#[test]
fn the_draft_of_a_report_gives_back_its_combined_uncertainties() {
    for (path, format, lang) in [
        ("specs/ph-meter.yaml", Format::Word, Lang::Zh),
        ("examples/eurachem-a1-cadmium.yaml", Format::Markdown, Lang::En),
        ("examples/jcgm102-9.4-impedance.yaml", Format::Markdown, Lang::Zh),
    ] {
        let report = load(&read(path)).with_lang(lang).report(format, &AppendixOptions::default()).unwrap().bytes;
        let draft =
            Document::read(if format == Format::Word { "a.docx" } else { "a.md" }, report).unwrap().draft().text;
        let (own, wanted) = (combined(&draft), combined(&read(path)));
        assert_eq!((own.len(), errors(&draft).len()), (wanted.len(), 0), "{draft}");
        own.into_iter().zip(wanted).for_each(|(own, wanted)| assert_near(own / wanted, 1.0, 0.003));
    }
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
