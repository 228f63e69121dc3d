//! What the certificate and the raw record must say.

use super::{ALKALINITY, CONDUCTIVITY, Folder, edited, run_as, sample, unzip};
use crate::support::{files, read};

/// The text between the tags, with cells and paragraphs parted by `|`.
pub fn words(markup: &str) -> String {
    let parted =
        ["</td>", "</th>", "</p>", "</w:p>"].iter().fold(markup.to_owned(), |text, end| text.replace(end, "|"));
    parted
        .split('<')
        .map(|piece| piece.split_once('>').map_or(piece, |parts| parts.1))
        .collect::<String>()
        .replace('\n', "")
        .replace('\u{a0}', " ")
}

pub fn html(specification: &str, record: &str, option: &str, lang: &str) -> String {
    let folder = Folder::new();
    let run = run_as(specification, "record.yaml", record, &[option, &folder.path("out.html"), "--lang", lang]);
    assert_eq!(run.status, 0, "{}", run.err);
    read(folder.path("out.html"))
}

#[test]
fn the_certificate_has_every_item_of_clause_7() {
    let items = [
        ("a", "Calibration Certificate", "校准证书"),
        ("b", "Address of the laboratory: 1 Example Road", "实验室地址：示例市示例路 1 号"),
        ("c", "Room 101", "101 室"),
        ("d", "Certificate no.: EXAMPLE-2026-0001", "证书编号：EXAMPLE-2026-0001"),
        (
            "e",
            "Example Customer Ltd|Customer&apos;s address|2 Sample Street",
            "示例客户有限公司|客户地址|示例市样本街 2 号",
        ),
        (
            "f",
            "quality|Model|EX-100|Serial no.|000001|Manufacturer|Example Instruments",
            "水质在线电导率仪|型号/规格|EX-100",
        ),
        ("g", "(Calibration seal)", "（校准专用章）"),
        ("h", "Date of calibration|2026-03-18", "校准日期|2026年3月18日"),
        ("i", "JJF(津) 74—2022, Calibration specification", "JJF(津) 74—2022《水质在线电导率仪校准规范》"),
        ("j", "EX-25-001|2026-10-30|Example Institute", "校准当日均在有效期内"),
        ("k", "Ambient temperature|21.0 °C", "相对湿度|40 %RH"),
        ("l", "200|100.0|100.40|0.20|0.14", "温度示值误差|0.18 °C|U = 0.24 °C, k = 2"),
        ("m", "Deviations from the specification", "对校准规范的偏离"),
        ("n", "Approved by|Manager C", "批准人|批准人丙"),
        ("o", "valid only for the instrument calibrated", "仅对被校仪器有效"),
        ("p", "may not be reproduced in part", "不得部分复制"),
    ];
    let folder = Folder::new();
    for lang in ["en", "zh"] {
        run_as(
            CONDUCTIVITY,
            "a.yaml",
            sample(CONDUCTIVITY),
            &["--certificate", &folder.path("a.docx"), "--lang", lang],
        );
        let parts = unzip(&std::fs::read(folder.path("a.docx")).unwrap());
        let part =
            |name| String::from_utf8_lossy(&parts.iter().find(|part| part.0.contains(name)).unwrap().1).into_owned();
        let page = html(CONDUCTIVITY, &sample(CONDUCTIVITY), "--certificate", lang);
        for text in [words(&page), words(&part("word/document.xml"))] {
            for (item, en, zh) in items {
                assert!(text.contains(if lang == "en" { en } else { zh }), "{item}) in {text}");
            }
            assert!(!text.contains("pass") && !text.contains("判定结论"));
        }
        assert!(["EXAMPLE-2026-0001", "NUMPAGES"].iter().all(|mark| part("word/header").contains(mark)));
        assert!(page.contains("counter(pages)"));
    }
}

#[test]
fn a_missing_item_is_named_and_no_certificate_is_written() {
    let items = [
        ("  number:", "Certificate no."),
        ("  name: {zh: 示例计量", "Laboratory"),
        ("  address: {zh: 示例市样本", "Customer's address"),
        ("  serial: \"", "Serial no."),
        ("  date:", "Date of calibration"),
        ("  place:", "Place of calibration"),
        ("  approved_by:", "Approved by"),
        ("    certificate: EX-25-002", "Balance: Certificate no."),
        ("    valid_until:", "Thermometer: Valid until"),
    ];
    let folder = Folder::new();
    for (line, item) in items {
        let record = edited(&sample(ALKALINITY), &format!("\n{line}"), "\n#");
        let run = run_as(ALKALINITY, "a.yaml", record, &["--certificate", &folder.path("a.docx")]);
        assert!(run.status == 2 && run.err.contains(&format!("lacks a required item: {item}")), "{}", run.err);
        assert!(!std::fs::exists(folder.path("a.docx")).unwrap());
    }
}

#[test]
fn deviations_and_decisions_stand_on_both_documents() {
    let record = edited(&edited(&sample(ALKALINITY), "ambient: 25.2", "ambient: 26.2"), "2026-10-30", "2025-10-30");
    let record = edited(&record, "calibration:\n", "calibration:\n  decision: jjf_1094\n");
    for option in ["--certificate", "--record"] {
        let text = words(&html(ALKALINITY, &record, option, "en"));
        for said in [
            "Ambient temperature was 26.2 °C; the specification requires (25 ± 1) °C.",
            "2025-10-30 (expired)",
            "77.8 %|",
            "|undecided|",
            "JJF 1094",
            "Decision on the items calibrated: undecided.",
        ] {
            assert!(text.contains(said), "{said} in {text}");
        }
        assert!(!text.contains("was within its period of validity"));
    }
}

#[test]
fn the_raw_record_has_every_reading() {
    for specification in files("specs", ".yaml") {
        let record = sample(&specification);
        let text = words(&html(&specification, &record, "--record", "zh"));
        let readings = record.split_once("\nsteps:").unwrap().1.split([' ', ',', '[', ']', '}', '\n']);
        for reading in readings.filter(|word| word.parse::<f64>().is_ok()) {
            assert!(text.contains(reading), "{reading} of {specification}");
        }
    }
}

#[test]
fn what_a_record_says_stays_text() {
    let record = edited(&sample(CONDUCTIVITY), "EXAMPLE-2026-0001", "'</style><script>1</script>'");
    assert!(!html(CONDUCTIVITY, &edited(&record, "EX-100", "<script>"), "--certificate", "en").contains("<script>"));
}
