//! `gumcheck audit -o` and `gumcheck scan -o`

use crate::report::{assert_in_order, written};
use crate::support::gumcheck;

/// 0.05/√3 is 0.0289, so U is 0.058 mm.
const SLIP: &str = "
gumcheck: 1
title: Gauge <b> & |
budgets:
  length:
    model: e [mm] = l - 10 mm
    inputs:
      l: {label: Reading, value: 10.02 mm, components: {scale: rectangular(0.05 mm)}}
    limit: 0.1 mm
    published:
      '4.2': u(l) = 0.05 / sqrt(3) = 0.29 mm
      '5': U(e) = 2 * 0.29 = 0.58 mm
    remarks:
      '3': The scale is not named.
";

#[test]
fn an_error_comes_with_its_clause_cause_consequence_and_heirs() {
    let (run, text) = written(&["audit", "-"], SLIP, "md");
    assert_eq!(run.status, 1);
    assert_in_order(
        &text,
        &[
            r"Gauge &lt;b&gt; &amp; \|",
            "1 inherited, 1 error",
            "| 0.58 mm | 0.0577 mm | +905 % | **OVERSTATED",
            "$u(l)$ = 0.29 mm, in §4.2",
            "| Reading |",
            r"\frac{0.05}{\sqrt{3}}",
            "0.0289 mm from the raw data",
            "decimal point",
            "from 0.058 mm to 0.58 mm",
            "1 figure, in §5",
            "Warnings",
            "The scale is not named.",
        ],
    );
    for extension in ["html", "docx"] {
        let (_, text) = written(&["audit", "-", "--lang", "zh"], SLIP, extension);
        assert_in_order(&text, &["Gauge &lt;b&gt; &amp; |", "按原始数据", "小数点错位", "沿袭此错"]);
    }
}

#[test]
fn several_files_start_with_an_index_that_omits_none() {
    let (run, html) = written(&["audit", "specs", "missing.yaml"], "", "html");
    assert_eq!(run.status, 2);
    assert_in_order(
        &html,
        &["Index", "#part-1", "#part-6", "cannot be used", "Total", "id=\"part-6\"", "no such file"],
    );
}

#[test]
fn the_terminal_output_is_unchanged() {
    let args = ["audit", "specs/ph-meter.yaml", "--format", "json"];
    assert_eq!(written(&args, "", "docx").0.out, gumcheck(&args).out);
}

#[test]
fn a_scan_gives_errata_and_never_overwrites_what_it_reads() {
    let document = "Then <i> $u = \\frac{0.05}{\\sqrt{3}} = 0.29$ mm.\n\n$v = a + b = 2.5$\n";
    let (run, text) = written(&["scan", "-"], document, "html");
    assert_eq!(run.status, 1);
    assert_in_order(&text, &["1 error", "Line 1: 0.29", "Then &lt;i&gt;", "0.0289", "decimal point", "Line 3"]);

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("draft.md");
    std::fs::write(&path, document).unwrap();
    let run = gumcheck(&["scan", folder.path().to_str().unwrap(), "-o", path.to_str().unwrap()]);
    assert_eq!((run.status, std::fs::read_to_string(path).unwrap().as_str()), (2, document));
}
