//! `gumcheck run`

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::batch::{self, Done};
use super::files::{self, Existing, Input, place};
use super::{Console, Format, Status};
use crate::api::data;
use crate::base::{Diagnostic, Fallible, Lang, Message, Refusal, limits};
use crate::gum::Evaluation;
use crate::procedure::{self, Form, Record};
use crate::report::{certificate, template};
use crate::spec::procedure::Procedure;
use crate::typeset;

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

type Compose = fn(&procedure::Run, Lang) -> Result<typeset::Document, Vec<Diagnostic>>;

impl Run {
    pub(super) fn run(&self, console: &Console) -> Status {
        let input = Input::new(&self.specification);
        let evaluation = match input.evaluation(false) {
            Ok(evaluation) => evaluation,
            Err(refusal) => return console.reject(&refusal),
        };
        let Some(procedure) = &evaluation.file.procedure else {
            let error = Diagnostic::error("missing_key", Message::new("run-no-procedure"));
            return console.refuse(&input.name(), error.help(Message::new("run-no-procedure-help")));
        };
        if let Some(path) = &self.template {
            let written = write_template(console, &Form::new(&evaluation, procedure, console.lang), path);
            return written.map_or_else(|error| console.refuse(&path.display().to_string(), error), |()| Status::Clean);
        }
        let mut inputs = files::collect(&self.records, RECORDS);
        // A folder of records may hold their specification too.
        let specification = place(&self.specification);
        inputs.retain(|record| self.records.contains(&record.path) || place(&record.path) != specification);
        if inputs.is_empty() {
            return console.refuse(
                &self.records[0].display().to_string(),
                Diagnostic::error("io", Message::new("run-no-records")),
            );
        }
        if let Err((path, error)) = self.check_outputs(&inputs) {
            return console.refuse(&path.display().to_string(), error);
        }
        console.eprint(&console.draw_diagnostics(&evaluation.warnings, &evaluation.source));
        let work = |input: &Input| {
            self.file(console, &evaluation, procedure, input)
                .unwrap_or_else(|refusal| Done::refused(console, &refusal, ()))
        };
        batch::run(console, &inputs, work).0
    }

    /// The documents that are asked for, with their paths for one record.
    fn outputs(&self, record: &Input) -> impl Iterator<Item = (PathBuf, Compose)> {
        let stem = record.path.file_stem().unwrap_or_default().to_string_lossy();
        let wanted: [(_, Compose); 2] =
            [(&self.certificate, certificate::certificate), (&self.record, certificate::raw_record)];
        wanted.into_iter().filter_map(move |(path, compose)| {
            let path = path.as_ref()?;
            Some((path.to_str().map_or(path.clone(), |name| name.replace(STEM, &stem).into()), compose))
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
            let error =
                |id, help| Diagnostic::error("io", Message::new(id)).help(Message::new(help).with("stem", STEM));
            if read.contains(&place(&path)) {
                return Err((path, files::is_an_input()));
            } else if !written.insert(place(&path)) {
                return Err((path, error("run-same-output", "run-same-output-help")));
            } else if !matches!(typeset::Format::of(&path), Ok(typeset::Format::Word | typeset::Format::Html)) {
                return Err((path, error("run-document-format", "run-document-format-help")));
            }
        }
        Ok(())
    }

    fn file(
        &self,
        console: &Console,
        evaluation: &Evaluation,
        procedure: &Procedure,
        input: &Input,
    ) -> Result<Done<()>, Refusal> {
        let bytes = input.bytes(limits::FILE_BYTES).map_err(|error| input.refusal(error))?;
        let record = Record::read(&input.name(), &bytes)?;
        let run = procedure::Run::new(evaluation, procedure, &record)?;
        let warnings: Vec<Diagnostic> = run.warnings.iter().map(|warning| record.locate(warning)).collect();
        let (out, mut err) = match self.format {
            Format::Json => (data::json_line(&data::run(&run, console.lang)), String::new()),
            Format::Text => {
                (console.draw(|screen| screen.run(&run)), console.draw_diagnostics(&warnings, &record.source))
            }
        };
        let mut status = Status::Clean;
        for (path, compose) in self.outputs(input) {
            let output = Input::new(&path);
            let written = compose(&run, console.lang)
                .map_err(|diagnostics| Refusal { source: record.source.clone(), diagnostics });
            let written = written.and_then(|document| {
                let bytes = typeset::Format::of(&path).map(|format| format.render(&document));
                bytes
                    .and_then(|bytes| files::write(&path, &bytes, Existing::Replace))
                    .map_err(|error| output.refusal(error))
            });
            match written {
                Ok(()) => err += &console.wrote(&path),
                Err(refusal) => {
                    err += &console.draw_diagnostics(&refusal.diagnostics, &refusal.source);
                    status = Status::Unusable;
                }
            }
        }
        Ok(Done { out, err, status, kept: () })
    }
}

fn write_template(console: &Console, form: &Form, path: &Path) -> Fallible<()> {
    let contents = match files::extension(path).as_str() {
        _ if files::is_standard_stream(path) => {
            console.print(&template::yaml(form));
            return Ok(());
        }
        "yaml" | "yml" => template::yaml(form).into_bytes(),
        "csv" => template::csv(form, console.lang).into_bytes(),
        "xlsx" => template::workbook(form, console.lang)?,
        _ => return Err(Diagnostic::error("format", Message::new("run-template-format"))),
    };
    files::write(path, &contents, Existing::Keep).map(|()| console.eprint(&console.wrote(path)))
}
