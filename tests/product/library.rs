//! The library gives what the command line gives.

use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::atomic::{AtomicU64, Ordering};

use gumcheck::{AppendixOptions, Document, Error, Format, Lang, Record, RecordFormat, Sampling, Specification};
use serde_json::to_value;

use crate::support::{gumcheck, read};

const PH: &str = "specs/ph-meter.yaml";
const RECORD: &str = "examples/records/ph-meter.yaml";
const DOCUMENT: &str = "tests/conformance/scan/notations.tex";

fn ph_meter() -> Specification {
    Specification::parse(PH, read(PH)).unwrap()
}

/// The file that a command writes, whose last argument is to be its path.
fn written(args: &[&str], name: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    gumcheck(&[args, &[path.to_str().unwrap()]].concat());
    std::fs::read(path).unwrap()
}

#[test]
fn a_simulation() {
    let trials = AtomicU64::new(0);
    let count = |batch| {
        trials.fetch_add(batch, Ordering::Relaxed);
    };
    let mut sampling = Sampling::default();
    (sampling.trials, sampling.seed) = (Some(20_000), 5);
    sampling.progress = Some(&count);
    let simulated = ph_meter().simulate(&sampling).unwrap();
    let printed = gumcheck(&["simulate", PH, "--trials", "2e4", "--seed", "5", "--format", "json"]).json();
    assert_eq!(to_value(&simulated).unwrap(), printed);
    assert_eq!(trials.into_inner(), 20_000 * simulated.budgets.len() as u64);
}

#[test]
fn sampling_outside_its_limits_is_refused() {
    for (trials, digits) in [(Some(0), 2), (Some(u64::MAX), 2), (None, 0), (None, 40)] {
        let mut sampling = Sampling::default();
        (sampling.trials, sampling.digits) = (trials, digits);
        assert_eq!(ph_meter().simulate(&sampling).unwrap_err().problems()[0].code, "limit");
    }
}

#[test]
fn an_appendix_and_errata() {
    let specification = ph_meter().with_lang(Lang::Zh);
    let appendix = specification.report(Format::Word, &AppendixOptions::default()).unwrap();
    assert!(appendix.bytes == written(&["report", PH, "--lang", "zh", "-o"], "a.docx"));
    let errata = gumcheck::errata([specification.findings()], Format::Html);
    assert!(errata == written(&["audit", PH, "--lang", "zh", "-o"], "a.html"));
}

#[test]
fn a_scan_and_its_errata() {
    let document = Document::read(DOCUMENT, read(DOCUMENT)).unwrap();
    assert_eq!(to_value(document.scan()).unwrap(), gumcheck(&["scan", DOCUMENT, "--format", "json"]).json());
    assert!(gumcheck::errata([document.findings()], Format::Markdown) == written(&["scan", DOCUMENT, "-o"], "a.md"));
}

#[test]
fn a_calibration_and_its_papers() {
    let (specification, record) = (ph_meter(), Record::read(RECORD, read(RECORD)).unwrap());
    let calibration = specification.run(&record).unwrap();
    assert_eq!(to_value(&calibration).unwrap(), gumcheck(&["run", PH, RECORD, "--format", "json"]).json());
    assert!(calibration.certificate(Format::Word).unwrap() == written(&["run", PH, RECORD, "--certificate"], "a.docx"));
    assert!(calibration.raw_record(Format::Html).unwrap() == written(&["run", PH, RECORD, "--record"], "a.html"));
    assert!(calibration.certificate(Format::Markdown).is_err());
    assert!(specification.blank_record(RecordFormat::Csv).unwrap() == written(&["run", PH, "--template"], "a.csv"));
}

#[test]
fn a_problem_has_its_columns_in_characters() {
    let text = "gumcheck: 1\nconstants:\n  温度: 1 + 湿度\nbudgets:\n  b:\n    model: y = 1\n";
    let error = Specification::parse("a.yaml", text).unwrap_err();
    let place = error.problems()[0].place.unwrap();
    assert_eq!((place.line, place.column, place.end_line, place.end_column), (3, 11, 3, 13));
}

#[test]
fn specifications_and_errors_may_cross_threads_and_panics() {
    fn cross<T: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>(value: T) -> T {
        std::thread::spawn(move || value).join().unwrap()
    }
    assert_eq!(cross(ph_meter()).evaluate(), ph_meter().evaluate());
    let error: Error = cross(Specification::parse("a.yaml", "gumcheck: 7").unwrap_err());
    assert_eq!(error.file(), "a.yaml");
}

#[cfg(unix)]
#[test]
fn a_replaced_file_keeps_its_permissions_and_a_link_stays_a_link() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempfile::tempdir().unwrap();
    let [private, link, dangling] = ["private.md", "link.md", "dangling.md"].map(|name| folder.path().join(name));
    std::fs::write(&private, "old").unwrap();
    std::fs::set_permissions(&private, std::fs::Permissions::from_mode(0o600)).unwrap();
    symlink("private.md", &link).unwrap();
    symlink("new.md", &dangling).unwrap();
    for path in [&link, &dangling] {
        assert_eq!(gumcheck(&["report", PH, "-o", path.to_str().unwrap()]).status, 0);
        assert!(path.is_symlink() && std::fs::read_to_string(path).unwrap().contains("pH"));
    }
    assert_eq!(private.metadata().unwrap().permissions().mode() & 0o777, 0o600);
}
