//! `gumcheck run`: procedures, records, decisions and certificates.

mod assessment;
mod certificates;
mod documents;
mod entries;
mod faults;
mod files;
mod formulas;
mod instruments;
mod language;
mod layout;
mod mutations;
mod results;

use std::io::{Cursor, Read, Write};

use serde_json::Value;
use tempfile::TempDir;

use crate::support::{Run, gumcheck, read};

const CONDUCTIVITY: &str = "specs/online-conductivity.yaml";
const ALKALINITY: &str = "specs/total-alkalinity.yaml";

struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn path(&self, name: &str) -> String {
        self.0.path().join(name).display().to_string()
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> String {
        std::fs::write(self.path(name), contents).unwrap();
        self.path(name)
    }
}

/// The sample record of a specification, as YAML.
fn sample(specification: &str) -> String {
    read(specification.replace("specs/", "examples/records/"))
}

/// With the first place that has `old` changed.
#[track_caller]
fn edited(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "there is no `{old}`");
    text.replacen(old, new, 1)
}

/// Runs a record that is saved under `name`, for JSON. Messages come on one line.
fn run_as(specification: &str, name: &str, record: impl AsRef<[u8]>, options: &[&str]) -> Run {
    let folder = Folder::new();
    let mut run =
        gumcheck(&[&["run", "--format", "json", specification, &folder.write(name, record)], options].concat());
    run.err = run.err.split_whitespace().filter(|word| *word != "│").collect::<Vec<_>>().join(" ");
    run
}

fn run(specification: &str, record: &str) -> Run {
    run_as(specification, "record.yaml", record, &[])
}

/// Runs a record, given without its first line, against the text of a specification.
fn carried_out(specification: &str, record: &str) -> Run {
    let folder = Folder::new();
    run(&folder.write("procedure.yaml", specification), &format!("gumcheck_record: 1\n{record}"))
}

/// The codes of a run's `warnings` or `deviations`.
fn codes(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(|problem| problem["code"].as_str().unwrap()).collect()
}

#[track_caller]
fn named<'a>(list: &'a Value, name: &str) -> &'a Value {
    let found = list.as_array().unwrap().iter().find(|item| item["name"] == name);
    found.unwrap_or_else(|| panic!("there is no `{name}` in {list}"))
}

#[track_caller]
fn result<'a>(json: &'a Value, step: &str, point: usize, name: &str) -> &'a Value {
    named(&named(&json["steps"], step)["points"][point]["results"], name)
}

#[track_caller]
fn assert_refused(run: &Run, words: &[&str]) {
    assert_eq!((run.status, &*run.out), (2, ""), "{}", run.err);
    assert!(words.iter().all(|words| run.err.contains(words)), "{words:?} in {}", run.err);
}

/// The parts of a .docx or .xlsx file.
fn unzip(bytes: &[u8]) -> Vec<(String, Vec<u8>)> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let part = |i| {
        let (mut part, mut contents) = (archive.by_index(i).unwrap(), Vec::new());
        part.read_to_end(&mut contents).unwrap();
        (part.enclosed_name().unwrap().display().to_string().replace('\\', "/"), contents)
    };
    (0..zip::ZipArchive::new(Cursor::new(bytes)).unwrap().len()).map(part).collect()
}

fn zip(parts: &[(String, Vec<u8>)], method: zip::CompressionMethod) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in parts {
        archive.start_file(name.as_str(), zip::write::SimpleFileOptions::default().compression_method(method)).unwrap();
        archive.write_all(contents).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn sample_workbook() -> Vec<u8> {
    std::fs::read(crate::support::root().join("examples/records/online-conductivity.xlsx")).unwrap()
}
