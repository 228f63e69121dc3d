//! `gumcheck run`

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::batch::{self, Done};
use super::files::{self, Input};
use super::output::{self, Existing, place};
use super::{Console, Format, Status};
use crate::api::command_line::{Diagnostic, FILE_BYTES, Message, Printout, format_of, json_line};
use crate::api::{self, Calibration, Error, Laboratory, Layout, Numbers, Record, RecordFormat, Specification};

const RECORDS: &[&str] = &["yaml", "yml", "csv", "tsv", "xlsx", "xlsm", "xls", "et", "ods"];
/// In the name of a document, stands for the name of its record.
const STEM: &str = "{}";

const EXAMPLES: &str = "\
Example:
  gumcheck run specs/ph-meter.yaml --template blank.xlsx
  gumcheck run specs/ph-meter.yaml examples/records/ph-meter.yaml --certificate certificate.docx
  gumcheck run specs/ph-meter.yaml --template layout.docx
  gumcheck run specs/ph-meter.yaml records/ --layout layout.docx --certificate {}.docx

The exit status is 0 whatever the decision, and 2 if a file cannot be used.";

/// Carry out a procedure on records of readings: results, U, decisions and certificates
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Run {
    /// The specification that has the procedure
    #[arg(value_name = "SPEC")]
    specification: PathBuf,
    /// Records as .yaml, .csv or workbooks: files, folders, or - for standard input
    #[arg(value_name = "RECORD", required_unless_present = "template")]
    records: Vec<PathBuf>,
    /// The kind of output
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Write a blank record as .yaml, .csv or .xlsx (- prints it), or a layout to start from as .docx; nothing is overwritten
    #[arg(long, value_name = "FILE", conflicts_with_all = ["records", "certificate", "record", "laboratory", "layout"])]
    template: Option<PathBuf>,
    /// Write the certificate as .docx or .html; {} in FILE stands for the record's name
    #[arg(long, value_name = "FILE")]
    certificate: Option<PathBuf>,
    /// Write the raw record as .docx or .html; {} as for --certificate
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,
    /// The laboratory's details and its register of standards, which the records share
    #[arg(long, value_name = "FILE")]
    laboratory: Option<PathBuf>,
    /// The laboratory's own .docx for the certificate, with placeholders such as {{customer.name}}
    #[arg(long, value_name = "FILE", requires = "certificate")]
    layout: Option<PathBuf>,
}

/// What all the records of one command share.
struct Shared {
    specification: Specification,
    laboratory: Option<Laboratory>,
    layout: Option<Layout>,
}

/// The documents that a calibration can be written as.
#[derive(Clone, Copy, PartialEq)]
enum Paper {
    Certificate,
    RawRecord,
}

impl Run {
    pub(super) fn run(&self, console: &Console) -> Status {
        let shared = match self.shared(console) {
            Ok(shared) => shared,
            Err(error) => return console.reject(&error.with_lang(console.lang)),
        };
        if let Some(path) = &self.template {
            return write_blank(console, &shared.specification, path);
        }
        let mut inputs = files::collect(&self.records, RECORDS);
        // A folder of records may hold their specification and the laboratory's file too.
        let own_places: Vec<PathBuf> = self.shared_paths().map(|path| place(path)).collect();
        inputs.retain(|record| self.records.contains(&record.path) || !own_places.contains(&place(&record.path)));
        if inputs.is_empty() {
            return console.refuse(&self.records[0], Diagnostic::error("io", Message::new("run-no-records")));
        }
        if let Err((path, fault)) = self.check_outputs(&inputs) {
            return console.refuse(&path, fault);
        }
        console.eprint(&shared.specification.warnings_text(console.styles.err));
        let work = |input: &Input| {
            self.file(console, &shared, input)
                .unwrap_or_else(|error| Done::refused(console, &error, Numbers::default()))
        };
        let (status, numbers) = batch::run(console, &inputs, work);
        console.eprint(&Numbers::repeated(&numbers, console.styles));
        status
    }

    fn shared_paths(&self) -> impl Iterator<Item = &PathBuf> {
        [&self.specification].into_iter().chain(&self.laboratory).chain(&self.layout)
    }

    fn shared(&self, console: &Console) -> Result<Shared, Error> {
        let specification = Input::new(&self.specification).specification(console.lang, false)?;
        specification.require_procedure()?;
        let bytes = |input: &Input| input.bytes(FILE_BYTES, console.lang);
        let [laboratory, layout] = [&self.laboratory, &self.layout].map(|path| path.as_deref().map(Input::new));
        let laboratory = laboratory.map(|input| Laboratory::read(&input.name(), bytes(&input)?)).transpose()?;
        let layout = layout.map(|input| Layout::read(&input.name(), bytes(&input)?)).transpose()?;
        layout.iter().try_for_each(|layout| specification.check_layout(layout))?;
        Ok(Shared { specification, laboratory, layout })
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
            inputs.iter().map(|input| &input.path).chain(self.shared_paths()).map(|path| place(path)).collect();
        let mut written = FxHashSet::default();
        for (path, paper) in inputs.iter().flat_map(|input| self.outputs(input)) {
            if read.contains(&place(&path)) {
                return Err((path, output::is_an_input()));
            } else if !written.insert(place(&path)) {
                let help = Message::new("run-same-output-help").with("stem", STEM);
                return Err((path, Diagnostic::error("io", Message::new("run-same-output")).help(help)));
            } else if format_of(&path).and_then(Calibration::require_pages).is_err() {
                return Err((path, Calibration::wrong_format()));
            } else if self.layout.is_some() && paper == Paper::Certificate && files::extension(&path) != "docx" {
                return Err((path, Diagnostic::error("io", Message::new("layout-format"))));
            }
        }
        Ok(())
    }

    fn file(&self, console: &Console, shared: &Shared, input: &Input) -> Result<Done<Numbers>, Error> {
        let record = Record::read(&input.name(), input.bytes(FILE_BYTES, console.lang)?);
        let record = record.map_err(|error| error.with_lang(console.lang))?;
        let calibration = shared.specification.carry_out(&record, shared.laboratory.as_ref())?;
        let layout = shared.layout.as_ref();
        let mut text = match self.format {
            Format::Json => Printout::out(json_line(&calibration)),
            Format::Text => calibration.text(console.styles),
        };
        let mut status = Status::Clean;
        for (path, paper) in self.outputs(input) {
            match paper.write(console, &calibration, layout, &path) {
                Ok(()) if paper == Paper::Certificate => {
                    text.err +=
                        &(calibration.certificate_warnings_text(layout, console.styles) + &console.wrote(&path));
                }
                Ok(()) => text.err += &console.wrote(&path),
                Err(error) => {
                    text.err += &error.text(console.styles.err);
                    status = Status::Unusable;
                }
            }
        }
        Ok(Done { text, status, kept: calibration.numbers() })
    }
}

impl Paper {
    fn write(
        self,
        console: &Console,
        calibration: &Calibration,
        layout: Option<&Layout>,
        path: &Path,
    ) -> Result<(), Error> {
        let format: api::Format = format_of(path).map_err(|fault| console.error(path, fault))?;
        let contents = match (self, layout) {
            (Self::Certificate, Some(layout)) => calibration.certificate_in(layout)?,
            (Self::Certificate, None) => calibration.certificate(format)?,
            (Self::RawRecord, _) => calibration.raw_record(format)?,
        };
        output::write(path, &contents, Existing::Replace).map_err(|fault| console.error(path, fault))
    }
}

fn write_blank(console: &Console, specification: &Specification, path: &Path) -> Status {
    let blank = match files::extension(path).as_str() {
        _ if files::is_standard_stream(path) => specification.blank_record(RecordFormat::Yaml),
        "yaml" | "yml" => specification.blank_record(RecordFormat::Yaml),
        "csv" => specification.blank_record(RecordFormat::Csv),
        "xlsx" => specification.blank_record(RecordFormat::Workbook),
        "docx" => specification.blank_layout(),
        _ => return console.refuse(path, Diagnostic::error("format", Message::new("run-template-format"))),
    };
    match blank {
        Err(error) => console.reject(&error),
        Ok(blank) if files::is_standard_stream(path) => {
            console.print(&String::from_utf8_lossy(&blank));
            Status::Clean
        }
        Ok(blank) => console.save(path, &blank, Existing::Keep),
    }
}
