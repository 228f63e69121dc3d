//! Files, folders, output and exit status.

use serde_json::json;
use unicode_width::UnicodeWidthStr;

use super::{errors, scan};
use crate::support::{gumcheck, piped};

const REPORT: &str = "\
对同一点重复测量 6 次，数据如下（mg）：20.3、20.1、20.6、20.4、20.2、20.5。

算得实验标准偏差 $s = 0.187$ mg。实际取 3 次测量的平均值作为结果，则有 $u_1 = s/\\sqrt{3} = 1.08$ mg。

$$u_2 = a/\\sqrt{3} = 0.03$$
";

#[test]
fn json_has_the_fixed_fields() {
    let scan = scan(REPORT);
    let error = &scan["figures"][1];
    let fields = json!([scan["format"], error["line"], error["printed"], error["verdict"], error["cause"]]);
    assert_eq!(fields, json!([1, 3, "1.08", "error", "decimal_shift"]));
    assert_eq!(scan["skipped"], json!([{"line": 5, "code": "unknown_symbol", "reason": "no value is given for a"}]));
}

#[test]
fn text_fits_eighty_columns_in_both_languages() {
    for lang in ["en", "zh"] {
        let out = piped(&["scan", "-", "--all", "--lang", lang], REPORT).out;
        assert!(out.lines().all(|line| line.width() <= 80), "{out}");
        insta::assert_snapshot!(format!("scan_{lang}"), out);
    }
}

#[test]
fn an_angle_is_recomputed_in_degrees_and_minutes() {
    let out = piped(&["scan", "-"], "A = 180° − 119°58′30″ = 61°1′30″").out;
    assert!(out.contains("61°1′30″ does not") && out.contains("recomputed: 60°1′30.0″"), "{out}");
}

#[test]
fn exit_status() {
    assert_eq!(piped(&["scan", "-"], "2 × 0.36 = 0.72").status, 0);
    assert_eq!(piped(&["scan", "-"], REPORT).status, 1);
    assert_eq!(piped(&["scan", "-", "--exit-zero"], REPORT).status, 0);
    assert_eq!(gumcheck(&["scan", "no-such-file.md"]).status, 2);
    assert!(piped(&["scan", "-"], "Only words.").out.contains("No arithmetic"));
}

#[test]
fn a_folder_goes_on_past_a_file_that_cannot_be_read() {
    let folder = tempfile::tempdir().unwrap();
    for (name, content) in [("a.pdf", "%PDF-1.4"), ("b.md", REPORT), ("~$b.docx", ""), ("c.png", "")] {
        std::fs::write(folder.path().join(name), content).unwrap();
    }
    let run = gumcheck(&["scan", folder.path().to_str().unwrap(), "--format", "json"]);
    assert_eq!((run.status, errors(&run.json())), (2, vec!["1.08"]));
    assert!(run.err.contains("a.pdf") && !run.err.contains("docx:"), "{}", run.err);
}

#[test]
fn utf_16_with_windows_line_ends_gives_the_same() {
    let saved: Vec<u8> =
        format!("\u{feff}{}", REPORT.replace('\n', "\r\n")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(scan(saved), scan(REPORT));
}
