//! The raw record: everything that was read and calculated, with the formulas.

use super::forms::Writer;
use super::required::missing_from_record;
use crate::base::{Diagnostic, Lang};
use crate::procedure::{Need, Run, Status, Step};
use crate::spec::procedure::Formula;
use crate::typeset::{Block, Cell, Column, Document, Line, Math, Rules, Style, Table};

/// The errors point into the record.
pub fn raw_record(run: &Run, lang: Lang) -> Result<Document, Vec<Diagnostic>> {
    let missing = missing_from_record(run, Need::Both);
    if !missing.is_empty() {
        return Err(missing);
    }
    let numbers = ["certificate.record_number", "certificate.number"];
    let number = numbers.into_iter().find(|path| run.details.text(path).is_some()).unwrap_or("instrument.serial");
    let mut writer = Writer::new(run, lang, "certificate-raw-title", number);
    if run.details.text("laboratory.name").is_some() {
        writer.document.paragraph(Style::Subtitle, writer.text("laboratory.name"));
    }
    writer.document.paragraph(Style::Title, writer.say("certificate-raw-title"));
    let mut wide = writer.fields(&["customer.name", "customer.address"]);
    wide.push((writer.say("certificate-basis"), writer.specification().into()));
    let [long, particulars] = writer.instrument_pairs();
    let instrument = ["instrument.name", "instrument.manufacturer", "instrument.model", "instrument.serial"];
    let optional = writer.given(&["instrument.received", "customer.telephone"]);
    writer.form(
        [wide, long].concat(),
        [writer.fields(&numbers), writer.fields(&instrument), optional, particulars].concat(),
    );
    writer.heading("certificate-environment");
    writer.environment();
    writer.heading("certificate-standards");
    writer.standards();
    writer.signatures();
    for step in &run.steps {
        writer.document.heading(2, step.declared.heading(step.name).get(lang));
        writer.step(step, &|_| Some(0));
        writer.formulas(step);
    }
    writer.left_out();
    writer.heading("certificate-deviations");
    writer.deviations();
    writer.conclusion();
    writer.budgets();
    writer.definitions();
    writer.document.paragraph(Style::End, writer.say("certificate-raw-end"));
    Ok(writer.document)
}

impl Writer<'_> {
    /// So that whoever checks the record can do its sums again.
    fn formulas(&mut self, step: &Step) {
        let (Some(point), Status::Done) = (step.points.first(), &step.status) else { return };
        let run = self.run;
        let symbol = |name: &str| {
            let name = name.rsplit('.').next().unwrap_or(name);
            let datum = point.0.iter().chain(run.steps.iter().flat_map(Step::data)).find(|datum| datum.name == name);
            Math::symbol(datum.and_then(|datum| datum.symbol.as_deref()).unwrap_or(name))
        };
        let sides = |formula: &'_ Formula| (symbol(&formula.is.name.text), formula.is.value.clone());
        // One that only takes over the value of an earlier step says nothing.
        let telling =
            step.declared.results.iter().map(sides).filter(|(left, right)| *left != Math::formula(right, &symbol));
        self.equations(telling.collect(), &symbol);
    }

    /// A reading that was struck out stays legible in a raw record.
    fn left_out(&mut self) {
        let run = self.run;
        let warnings = run.warnings.iter().filter(|warning| warning.code == "left_out");
        let lines: Vec<Line> =
            warnings.map(|warning| Line::of(&run.record.locate(warning).message, self.lang)).collect();
        if !lines.is_empty() {
            self.heading("certificate-left-out");
            self.document.push(Block::List(lines));
        }
    }

    fn signatures(&mut self) {
        let columns = [2.4, 1.4, 0.2, 2.4, 1.4].map(|width| Column::left().width(width)).to_vec();
        let mut table = Table { rules: Rules::None, row_height: 28.0, ..Table::new(columns) };
        let (blank, line) = (Cell::new(""), Cell::new("").underlined());
        let [calibrated, checked] =
            ["people.calibrated_by", "people.checked_by"].map(|path| self.labelled(path).into());
        table.rows.push(vec![calibrated, line.clone(), blank.clone(), checked, line]);
        let [date, checked_on] =
            ["calibration.date", "people.checked_on"].map(|path| Cell::new(self.labelled(path)).span(2, 1));
        table.rows.push(vec![date, blank, checked_on]);
        self.document.push(table);
    }
}
