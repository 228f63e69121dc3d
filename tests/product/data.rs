//! Readings from CSV files and workbooks.

use std::io::{BufRead, BufReader};

use gumcheck::{Options, Specification};
use rust_xlsxwriter::{Format, Formula, Workbook};

use crate::support::{assert_near, command, gumcheck, number, refusal};

fn specification(data: &str) -> String {
    let budget = "budgets:\n  b:\n    model: y [g] = x\n    inputs:\n      x: {components: {a: readings(w)}}\n";
    format!("gumcheck: 1\ndata:\n  w: {{{data}}}\n{budget}")
}

/// The mean and its u, or the message of the refusal.
fn read(keys: &str, bytes: impl AsRef<[u8]>) -> Result<[f64; 2], String> {
    let text = specification(&format!("file: f, {keys}"));
    let loaded = Specification::parse_with_files("s.yaml", text, &Options::default(), |_| Ok(bytes.as_ref().to_vec()));
    let y = loaded.map_err(|error| error.problems()[0].message.clone())?.evaluate().budgets.remove(0).results.remove(0);
    Ok([y.value, y.u])
}

/// 10.1, 10.2 and 10.6 have the mean 10.3 and s² = 0.07.
#[track_caller]
fn assert_read(keys: &str, bytes: impl AsRef<[u8]>) {
    let [mean, u] = read(keys, bytes).unwrap();
    assert_near(mean, 10.3, 1e-12);
    assert_near(u, f64::sqrt(0.07 / 3.0), 1e-12);
}

#[test]
fn a_column_is_read_however_the_text_is_saved() {
    let texts = [
        "mass\n10.1\n10.2\n10.6",
        "Run 7\r\n\r\nno,mass,note\r\n1,10.1,\"a, b\"\r\n2,10.2,\r\n3,10.6,\r\n\r\n",
        "no;MASS (g)\n1;10,1\n2;10,2\n3;10,6\n",
        "\u{feff}mass\tno\n[g]\t\n10.1\t1\n1.02E1\t2\n10.6 g\t3\n",
        "mass\n\"10,1\"\n\"10,2\"\n\"10,6\"\n",
    ];
    for text in texts {
        assert_read("column: mass, unit: g", text);
    }
    assert_read("column: mass", "mass/mg\n10100\n10200\n10600");
    assert_read("column: 质量", encoding_rs::GB18030.encode("序号,质量（g）\n1,10.1\n2,10.2\n3,10.6").0);
    assert_read("cells: \"B2:D2\", unit: g", "a\nx,10.1,10.2,10.6,99");
}

#[test]
fn a_column_that_may_hold_more_than_readings_is_refused() {
    let cases = [
        ("no,mass\n1,10.1\n2,10.2\nMean,10.15", "B4 of `f` looks like a summary"),
        ("no,mass\n1,10.1\n2,10.2\n平均值,10.15", "B4 of `f` looks like a summary"),
        ("no,mass\n1,10.1\n2,\n3,10.6", "B3 of `f` is empty"),
        ("mass\n10.1\n10.2\n\n10.15", "A4 of `f` is empty"),
        ("mass\n10.1\nn/a\n10.6", "not a number"),
        ("mass\n10,1\n10,2\n10,6", "decimal signs or separators"),
        ("no,mass\n1,10,1\n2,10,2", "more cells than there are headings"),
        ("no;mass\n1;1,001\n2;1,002", "thousands separator"),
        ("mass (mg)\n10.1\n10.2", "gives the unit mg"),
        ("mass\n10.1\n10.2 kg", "gives the unit kg"),
        ("mass,mass\n10.1,1\n10.2,2", "more than once"),
        ("weight\n10.1\n10.2", "no heading"),
        ("mass\n", "nothing below"),
        ("", "no heading"),
    ];
    for (text, words) in cases {
        let message = read("column: mass, unit: g", text).expect_err(text);
        assert!(message.contains(words), "{text}: {message}");
    }
    assert!(read("cells: \"A1:ZZZ4000000000\"", "1\n2").unwrap_err().contains("B1 of `f` is empty"));
}

#[test]
fn a_workbook_gives_its_stored_numbers() {
    let workbook = |below: &dyn Fn(&mut rust_xlsxwriter::Worksheet)| {
        let mut book = Workbook::new();
        book.add_worksheet().write(0, 0, "Notes").unwrap();
        let sheet = book.add_worksheet().set_name("March").unwrap();
        sheet.write(1, 1, "mass (g)").unwrap();
        for (row, mass) in [(2, 10.1), (3, 10.2), (4, 10.6)] {
            sheet.write_with_format(row, 1, mass, &Format::new().set_num_format("0")).unwrap();
        }
        below(sheet);
        book.save_to_buffer().unwrap()
    };
    assert_read("column: mass", workbook(&|_| {}));
    let with_mean =
        workbook(&|sheet| _ = sheet.write(5, 1, Formula::new("AVERAGE(B3:B5)").set_result("10.3")).unwrap());
    assert!(read("column: mass", &with_mean).unwrap_err().contains("summary"));
    assert!(read("cells: \"B3:B5\", unit: g", &with_mean).unwrap_err().contains("which sheet"));
    assert_read("sheet: March, cells: \"B3:B5\", unit: g", &with_mean);
    let struck =
        workbook(&|sheet| _ = sheet.write_with_format(5, 1, 19, &Format::new().set_font_strikethrough()).unwrap());
    assert!(read("column: mass", struck).unwrap_err().contains("struck out"));
    let hidden = workbook(&|sheet| _ = sheet.set_row_hidden(3).unwrap());
    assert!(read("column: mass", hidden).unwrap_err().contains("hidden"));
}

#[test]
fn no_path_leaves_the_folder() {
    for path in ["../a.csv", "b/../../a.csv", "/a.csv", "'C:\\a.csv'", "'..\\a.csv'", "'.. /a.csv'", "."] {
        let text = specification(&format!("file: {path}, column: mass"));
        assert_eq!((refusal(&text), Specification::data_files(&text).len()), ("data", 0), "{path}");
    }
    assert_eq!(refusal(&specification("file: a.csv, column: mass")), "io");
    #[cfg(unix)]
    {
        let folder = tempfile::tempdir().unwrap();
        let inner = folder.path().join("inner");
        std::fs::create_dir(&inner).unwrap();
        std::fs::write(folder.path().join("outer.csv"), "mass\n1\n2").unwrap();
        std::os::unix::fs::symlink("../outer.csv", inner.join("a.csv")).unwrap();
        std::fs::write(inner.join("s.yaml"), specification("file: a.csv, column: mass, unit: g")).unwrap();
        let run = gumcheck(&["eval", inner.to_str().unwrap()]);
        assert!(run.status == 2 && run.err.contains("may not be read"), "{run:?}");
    }
}

#[test]
fn watch_runs_again_when_the_readings_change() {
    let folder = tempfile::tempdir().unwrap();
    let (path, data) = (folder.path().join("s.yaml"), folder.path().join("runs/a.csv"));
    std::fs::create_dir(folder.path().join("runs")).unwrap();
    std::fs::write(&path, specification("file: ./runs/a.csv, column: mass, unit: g")).unwrap();
    std::fs::write(&data, "mass\n1\n3\n").unwrap();
    let mut child = command(&["eval", "--watch", "--format", "json", path.to_str().unwrap()]).spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    let mut mean = || {
        number(
            &serde_json::from_str::<serde_json::Value>(&lines.next().unwrap()).unwrap()["budgets"][0]["results"][0]["value"],
        )
    };
    let first = mean();
    std::fs::write(&data, "mass\n1\n3\n8\n").unwrap();
    let second = mean();
    child.kill().and_then(|()| child.wait()).unwrap();
    assert_near(first, 2.0, 1e-12);
    assert_near(second, 4.0, 1e-12);
}
