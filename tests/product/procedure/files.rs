//! Blank records, records as people save them, and what the command does with its paths.

use std::io::Cursor;

use calamine::{Reader, Xlsx};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use serde_json::Value;

use super::{CONDUCTIVITY, Folder, assert_refused, edited, run, run_as, sample, sample_workbook, unzip, zip};
use crate::support::{files, gumcheck, piped, read};

/// What must not depend on how a record is saved.
fn substance(json: &Value) -> Value {
    let valid = json["standards"].as_array().unwrap().iter().map(|standard| standard["valid_until"].clone());
    let parts = [&json["steps"], &json["conditions"], &json["parameters"], &json["calibration"]["date"]];
    parts.into_iter().cloned().chain(valid).collect()
}

/// What a technician would write beside an item, taken from the outcome of the sample record.
fn entry(json: &Value, section: &str, point: usize, item: &str) -> Vec<String> {
    let find = |list: &Value, key: &str, name: &str| list.as_array()?.iter().find(|own| own[key] == name).cloned();
    let value = match section.split_once('.') {
        Some(("standards", key)) => find(&json["standards"], "key", key).map(|standard| standard[item].clone()),
        Some((_, step)) => find(&json["steps"], "name", step).and_then(|step| {
            let lists = ["set", "readings", "checks"].map(|list| &step["points"][point - 1][list]);
            Some(lists.iter().find_map(|list| find(list, "name", item))?["value"].clone())
        }),
        None => {
            find(&json[section], "name", item).map(|own| own["value"].clone()).or(Some(json[section][item].clone()))
        }
    };
    let values = value.map_or_else(Vec::new, |value| value.as_array().cloned().unwrap_or(vec![value]));
    let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    values.iter().filter(|value| !value.is_null()).map(text).collect()
}

fn fill_rows(json: &Value, mut rows: Vec<Vec<String>>) -> Vec<Vec<String>> {
    for row in rows.iter_mut().skip(4) {
        let values = entry(json, &row[0], row[1].parse().unwrap_or(1), &row[2]);
        // What the blank record has already must be right as it is.
        row.iter_mut().skip(5).zip(values).filter(|(cell, _)| cell.is_empty()).for_each(|(cell, value)| *cell = value);
    }
    rows
}

/// The same for a workbook, which is laid out like a paper form.
fn fill_paper(json: &Value, mut rows: Vec<Vec<String>>) -> Vec<Vec<String>> {
    let (mut section, mut items) = (String::new(), Vec::new());
    for row in rows.iter_mut().skip(1) {
        let key = row[0].clone();
        let mut fill = |from: usize, values: Vec<String>| {
            row.iter_mut()
                .skip(from)
                .zip(values)
                .filter(|(cell, _)| cell.is_empty())
                .for_each(|(cell, own)| *cell = own);
        };
        let columns = |items: &[String]| -> Vec<(usize, String)> {
            items.iter().cloned().enumerate().skip(2).filter(|(_, item)| !matches!(&**item, "" | "#")).collect()
        };
        match &*key {
            "#" | "#units" => {}
            "#items" => items = row.clone(),
            _ if key.starts_with('[') => (section, items) = (key.trim_matches(['[', ']']).to_owned(), Vec::new()),
            _ if items.is_empty() => fill(6, entry(json, &section, 1, &key)),
            "" => {
                let point = row[1].parse().unwrap();
                for (at, item) in columns(&items) {
                    let cells = row.iter_mut().skip(at).zip(entry(json, &section, point, &item));
                    cells.filter(|(cell, _)| cell.is_empty()).for_each(|(cell, own)| *cell = own);
                }
            }
            _ => columns(&items)
                .iter()
                .for_each(|(at, item)| fill(*at, entry(json, &format!("standards.{key}"), 1, item))),
        }
    }
    rows
}

fn fill_yaml(json: &Value, blank: &str) -> String {
    let (mut section, mut outer, mut point) = (String::new(), "", 0);
    let line = |line: &str| {
        let (key, value) = line.split('#').next()?.split_once(':')?;
        if !key.starts_with(' ') {
            outer = ["steps", "standards"].into_iter().find(|outer| *outer == key).unwrap_or_default();
            (section, point) = (key.to_owned(), 0);
            return None;
        } else if !outer.is_empty() && !key.starts_with("   ") {
            (section, point) = (format!("{outer}.{}", key.trim()), 0);
            return None;
        }
        point += usize::from(key.contains("- "));
        let values = entry(json, &section, point.max(1), key.trim_start_matches([' ', '-']));
        matches!(value.trim(), "" | "[]").then(|| format!("{key}: {values:?}"))
    };
    blank.lines().map(line).zip(blank.lines()).map(|(new, old)| new.unwrap_or(old.to_owned()) + "\n").collect()
}

fn csv_rows(text: &str) -> Vec<Vec<String>> {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
    reader.records().map(|row| row.unwrap().iter().map(str::to_owned).collect()).collect()
}

fn csv_text(rows: &[Vec<String>], separator: u8) -> String {
    let mut writer = csv::WriterBuilder::new().delimiter(separator).flexible(true).from_writer(Vec::new());
    rows.iter().for_each(|row| writer.write_record(row).unwrap());
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

/// As a spreadsheet keeps what is typed into ordinary cells: numbers, dates and per cents lose their spelling.
fn workbook(rows: &[Vec<String>]) -> Vec<u8> {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write(0, 0, "A sheet of notes").unwrap();
    let sheet = workbook.add_worksheet();
    let format = |code: &str| Format::new().set_num_format(code);
    for (r, row) in (2..).zip(rows) {
        for (c, cell) in (1..).zip(row) {
            let decimals =
                cell.split_once('.').map_or(String::new(), |parts| format!(".{}", "0".repeat(parts.1.len())));
            match (cell.parse::<f64>(), ExcelDateTime::parse_from_str(cell)) {
                (Ok(number), _) if row[2] == "humidity" => sheet.write_with_format(r, c, number / 100.0, &format("0%")),
                (Ok(number), _) => sheet.write_with_format(r, c, number, &format(&format!("0{decimals}"))),
                (_, Ok(date)) if cell.len() == 10 => sheet.write_with_format(r, c, &date, &format("m/d/yy")),
                _ => sheet.write(r, c, cell),
            }
            .unwrap();
        }
    }
    workbook.save_to_buffer().unwrap()
}

/// The values of all the results, which do not depend on the zeros that a reading ends in.
fn results(json: &Value) -> Vec<[&Value; 2]> {
    let points =
        json["steps"].as_array().unwrap().iter().flat_map(|step| step["points"].as_array().unwrap().iter().take(1));
    points.flat_map(|point| point["results"].as_array().unwrap()).map(|own| [&own["value"], &own["U"]]).collect()
}

#[test]
fn a_blank_record_once_filled_in_is_read_back() {
    for (specification, lang) in files("specs", ".yaml").iter().zip(["zh", "en"].into_iter().cycle()) {
        let (folder, expected) = (Folder::new(), run(specification, &sample(specification)).json());
        let blank = |name| {
            assert_eq!(gumcheck(&["run", specification, "--lang", lang, "--template", &folder.path(name)]).status, 0);
            assert_refused(&gumcheck(&["run", specification, &folder.path(name)]), &["missing_reading"]);
            std::fs::read(folder.path(name)).unwrap()
        };
        let text = |name| String::from_utf8(blank(name)).unwrap();
        let sheet = Xlsx::new(Cursor::new(blank("a.xlsx"))).unwrap().worksheet_range_at(0).unwrap().unwrap();
        let cells = sheet.rows().map(|row| row.iter().map(ToString::to_string).collect()).collect();
        for (name, filled) in [
            ("a.yaml", fill_yaml(&expected, &text("a.yaml")).into_bytes()),
            ("a.csv", csv_text(&fill_rows(&expected, csv_rows(&text("a.csv"))), b',').into_bytes()),
            ("a.xlsx", workbook(&fill_paper(&expected, cells))),
        ] {
            let run = run_as(specification, name, filled, &["--certificate", &folder.path("a.html")]);
            assert_eq!(run.status, 0, "{specification} {name}: {}", run.err);
            assert_eq!(results(&run.json()), results(&expected), "{specification} {name}");
        }
    }
}

#[test]
fn a_record_gives_the_same_however_it_is_saved() {
    let expected = substance(&run(CONDUCTIVITY, &sample(CONDUCTIVITY)).json());
    let table = read("examples/records/online-conductivity.csv").replace('\u{feff}', "");
    let rows = csv_rows(&table);
    let each_cell = |change: &dyn Fn(&str) -> String| -> Vec<Vec<String>> {
        rows.iter().map(|row| row.iter().map(|cell| change(cell)).collect()).collect()
    };
    let continental = each_cell(&|cell| match cell.parse::<f64>() {
        Ok(_) => cell.replace('.', ","),
        Err(_) => cell.replace("2026-03-18", "18.03.2026"),
    });
    let reversed: Vec<Vec<String>> = rows.iter().map(|row| row.iter().rev().cloned().collect()).collect();
    let utf16 = |text: &str| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let chinese = |text: &str| encoding_rs::GB18030.encode(&text.replace("2026-03-18", "2026年3月18日")).0.into_owned();
    let saved = [
        ("plain.csv", table.clone().into_bytes()),
        ("chinese.csv", chinese(&table.replace(",yes,", ",是,"))),
        ("unicode.txt", utf16(&csv_text(&rows, b'\t'))),
        ("continental.csv", format!("sep=;\n{}", csv_text(&continental, b';')).into_bytes()),
        (
            "spaced.csv",
            csv_text(&each_cell(&|cell| format!(" {cell}\u{a0}")), b',').replace('\n', "\n\n,,,\n").into_bytes(),
        ),
        ("reversed.csv", csv_text(&reversed, b',').into_bytes()),
        ("units.csv", edited(&table, "μS/cm,5.02,5.03,5.02", "mS/cm,0.00502,5.03 uS/cm,５.０２ µS/cm").into_bytes()),
        ("typed.xlsx", workbook(&rows)),
        ("sample.xlsx", sample_workbook()),
        ("chinese.yaml", chinese(&sample(CONDUCTIVITY))),
        ("unicode.yaml", utf16(&sample(CONDUCTIVITY).replace('\n', "\r\n"))),
    ];
    for (name, bytes) in saved {
        assert_eq!(substance(&run_as(CONDUCTIVITY, name, bytes, &[]).json()), expected, "{name}");
    }
    assert_eq!(substance(&piped(&["run", CONDUCTIVITY, "-", "--format", "json"], sample_workbook()).json()), expected);
    let extra = run_as(CONDUCTIVITY, "extra.csv", edited(&table, "description", "wording"), &[]).json();
    assert_eq!((substance(&extra), &extra["warnings"][0]["code"]), (expected, &"unread_column".into()));
}

#[test]
fn a_damaged_or_oversized_workbook_is_refused() {
    let refused = |bytes: &[u8], words| assert_refused(&run_as(CONDUCTIVITY, "a.xlsx", bytes, &[]), &[words]);
    let whole = sample_workbook();
    refused(&whole[..whole.len() / 2], "this file is damaged");
    refused(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "this file is damaged");
    refused(b"", "no row has the headings");
    let mut parts = unzip(&whole);
    let wide: String = (1..100).map(|row| format!("<row r=\"{row}\"><c r=\"XFD{row}\"><v>1</v></c></row>")).collect();
    parts.iter_mut().find(|part| part.0.ends_with("sheet1.xml")).unwrap().1 =
        format!("<worksheet><sheetData>{wide}</sheetData></worksheet>").into_bytes();
    refused(&zip(&parts, zip::CompressionMethod::Stored), "limit of 1000000 cells");
    parts.iter_mut().find(|part| part.0.ends_with("sheet1.xml")).unwrap().1 =
        br#"<worksheet><sheetData><row r="4000000000"><c r="A4000000000"><v>1</v></c></row></sheetData></worksheet>"#
            .into();
    refused(&zip(&parts, zip::CompressionMethod::Stored), "error[");
}

#[test]
fn one_bad_record_does_not_stop_the_others() {
    let folder = Folder::new();
    let specification = folder.write("specification.yaml", read(CONDUCTIVITY));
    for (name, record) in
        [("a.yaml", sample(CONDUCTIVITY)), ("b.yaml", "[".to_owned()), ("c.yaml", sample(CONDUCTIVITY))]
    {
        folder.write(name, record);
    }
    let run =
        gumcheck(&["run", &specification, &folder.path(""), "--format", "json", "--record", &folder.path("{}.html")]);
    assert_eq!((run.status, run.out.lines().count(), run.err.matches("error[").count()), (2, 2, 1), "{}", run.err);
    assert_eq!(
        ["a.html", "b.html", "c.html"].map(|name| std::fs::exists(folder.path(name)).unwrap()),
        [true, false, true]
    );
}

#[test]
fn nothing_is_written_over_an_input_or_a_filled_record() {
    let (folder, record) = (Folder::new(), sample(CONDUCTIVITY));
    let (a, b, out) = (folder.write("a.yaml", &record), folder.write("b.html", &record), folder.path("out.docx"));
    assert_refused(&gumcheck(&["run", CONDUCTIVITY, "--template", &a]), &["exists already"]);
    assert_refused(&gumcheck(&["run", CONDUCTIVITY, &b, "--certificate", &folder.path("./b.html")]), &["io"]);
    assert_refused(&gumcheck(&["run", CONDUCTIVITY, &b, "--record", &a]), &[".docx or .html"]);
    assert_refused(&gumcheck(&["run", CONDUCTIVITY, &a, &b, "--certificate", &out]), &["its own name"]);
    assert_refused(&gumcheck(&["run", CONDUCTIVITY, &a, "--certificate", &out, "--record", &out]), &["its own name"]);
    assert_eq!((read(a), read(b), std::fs::exists(out).unwrap()), (record.clone(), record, false));
}

#[test]
fn other_commands_pass_over_records_or_say_what_to_do() {
    let folder = Folder::new();
    folder.write("record.yaml", sample(CONDUCTIVITY));
    assert_refused(&gumcheck(&["eval", &folder.path("")]), &["gumcheck run"]);
    folder.write("specification.yaml", read("specs/ph-meter.yaml"));
    let run = gumcheck(&["eval", "--format", "json", &folder.path("")]);
    assert_eq!((run.status, run.out.lines().count()), (0, 1), "{}", run.err);
    for (command, extension) in [("eval", "yaml"), ("audit", "csv"), ("simulate", "xlsx")] {
        let record = format!("examples/records/online-conductivity.{extension}");
        assert_refused(&gumcheck(&[command, &record]), &["use `gumcheck run SPEC"]);
    }
}
