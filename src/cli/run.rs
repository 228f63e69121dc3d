//! `gumcheck run`

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::batch::{self, Done};
use super::files::{self, Input};
use super::output::{self, Existing, place};
use super::{Console, Format, Status};
use crate::api::command_line::{Diagnostic, FILE_BYTES, Message, Printout, format_of, json_line};
use crate::api::{self, Calibration, Error, Record, RecordFormat, Specification};

const RECORDS: &[&str] = &["yaml", "yml", "csv", "tsv", "xlsx"];
/// In the name of a document, stands for the name of its record.
const STEM: &str = "{}";

const EXAMPLES: &str = "\
Example:
  gumcheck run specs/ph-meter.yaml --template blank.xlsx
  gumcheck run specs/ph-meter.yaml examples/records/ph-meter.yaml --certificate certificate.docx

The exit status is 0 whatever the decision, and 2 if a file cannot be used.";

/// Carry out a procedure on records of readings: results, U, decisions and certificates
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Run {
    /// The specification that has the procedure
    #[arg(value_name = "SPEC")]
    specification: PathBuf,
    /// Records as .yaml, .csv or .xlsx: files, folders, or - for standard input
    #[arg(value_name = "RECORD", required_unless_present = "template")]
    records: Vec<PathBuf>,
    /// The kind of output
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Write a blank record as .yaml, .csv or .xlsx, or - to print it as YAML; nothing is overwritten
    #[arg(long, value_name = "FILE", conflicts_with_all = ["records", "certificate", "record"])]
    template: Option<PathBuf>,
    /// Write the certificate as .docx or .html; {} in FILE stands for the record's name
    #[arg(long, value_name = "FILE")]
    certificate: Option<PathBuf>,
    /// Write the raw record as .docx or .html; {} as for --certificate
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,
}

/// The documents that a calibration can be written as.
#[derive(Clone, Copy)]
enum Paper {
    Certificate,
    RawRecord,
}

impl Run {
    pub(super) fn run(&self, console: &Console) -> Status {
        let loaded = Input::new(&self.specification).specification(console.lang, false);
        let specification = match loaded.and_then(|loaded| loaded.require_procedure().map(|()| loaded)) {
            Ok(specification) => specification,
            Err(error) => return console.reject(&error),
        };
        if let Some(path) = &self.template {
            return write_blank(console, &specification, path);
        }
        let mut inputs = files::collect(&self.records, RECORDS);
        // A folder of records may hold their specification too.
        let own_place = place(&self.specification);
        inputs.retain(|record| self.records.contains(&record.path) || place(&record.path) != own_place);
        if inputs.is_empty() {
            return console.refuse(&self.records[0], Diagnostic::error("io", Message::new("run-no-records")));
        }
        if let Err((path, fault)) = self.check_outputs(&inputs) {
            return console.refuse(&path, fault);
        }
        console.eprint(&specification.warnings_text(console.styles.err));
        let work = |input: &Input| {
            self.file(console, &specification, input).unwrap_or_else(|error| Done::refused(console, &error, ()))
        };
        batch::run(console, &inputs, work).0
    }

    /// The documents that are asked for, with their paths for one record.
    fn outputs(&self, record: &Input) -> impl Iterator<Item = (PathBuf, Paper)> {
        let stem = record.path.file_stem().unwrap_or_default().to_string_lossy();
        let wanted = [(&self.certificate, Paper::Certificate), (&self.record, Paper::RawRecord)];
        wanted.into_iter().filter_map(move |(path, paper)| {
            let path = path.as_ref()?;
            Some((path.to_str().map_or(path.clone(), |name| name.replace(STEM, &stem).into()), paper))
        })
    }

    /// No document may take the place of an input or of another document.
    fn check_outputs(&self, inputs: &[Input]) -> Result<(), (PathBuf, Diagnostic)> {
        if self.certificate.is_none() && self.record.is_none() {
            return Ok(());
        }
        let read: FxHashSet<PathBuf> =
            inputs.iter().map(|input| &input.path).chain([&self.specification]).map(|path| place(path)).collect();
        let mut written = FxHashSet::default();
        for (path, _) in inputs.iter().flat_map(|input| self.outputs(input)) {
            if read.contains(&place(&path)) {
                return Err((path, output::is_an_input()));
            } else if !written.insert(place(&path)) {
                let help = Message::new("run-same-output-help").with("stem", STEM);
                return Err((path, Diagnostic::error("io", Message::new("run-same-output")).help(help)));
            } else if format_of(&path).and_then(Calibration::require_pages).is_err() {
                return Err((path, Calibration::wrong_format()));
            }
        }
        Ok(())
    }

    fn file(&self, console: &Console, specification: &Specification, input: &Input) -> Result<Done<()>, Error> {
        let record = Record::read(&input.name(), input.bytes(FILE_BYTES, console.lang)?);
        let record = record.map_err(|error| error.with_lang(console.lang))?;
        let calibration = specification.run(&record)?;
        let mut text = match self.format {
            Format::Json => Printout::out(json_line(&calibration)),
            Format::Text => calibration.text(console.styles),
        };
        let mut status = Status::Clean;
        for (path, paper) in self.outputs(input) {
            match paper.write(console, &calibration, &path) {
                Ok(()) => text.err += &console.wrote(&path),
                Err(error) => {
                    text.err += &error.text(console.styles.err);
                    status = Status::Unusable;
                }
            }
        }
        Ok(Done { text, status, kept: () })
    }
}

impl Paper {
    fn write(self, console: &Console, calibration: &Calibration, path: &Path) -> Result<(), Error> {
        let format: api::Format = format_of(path).map_err(|fault| console.error(path, fault))?;
        let contents = match self {
            Self::Certificate => calibration.certificate(format)?,
            Self::RawRecord => calibration.raw_record(format)?,
        };
        output::write(path, &contents, Existing::Replace).map_err(|fault| console.error(path, fault))
    }
}

fn write_blank(console: &Console, specification: &Specification, path: &Path) -> Status {
    let format = match files::extension(path).as_str() {
        _ if files::is_standard_stream(path) => RecordFormat::Yaml,
        "yaml" | "yml" => RecordFormat::Yaml,
        "csv" => RecordFormat::Csv,
        "xlsx" => RecordFormat::Workbook,
        _ => return console.refuse(path, Diagnostic::error("format", Message::new("run-template-format"))),
    };
    match specification.blank_record(format) {
        Err(error) => console.reject(&error),
        Ok(blank) if files::is_standard_stream(path) => {
            console.print(&String::from_utf8_lossy(&blank));
            Status::Clean
        }
        Ok(blank) => console.save(path, &blank, Existing::Keep),
    }
}
