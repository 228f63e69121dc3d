//! A calibration as terminal text.

use super::{Printout, Styles, diagnostics, draw};
use crate::api::{Calibration, Error, Layout, Numbers, Specification};
use crate::base::{Diagnostic, Message, Source};
use crate::procedure::says_none;
use crate::report::certificate::{self, layout};

impl Specification {
    pub(crate) fn require_procedure(&self) -> Result<(), Error> {
        self.procedure().map(drop)
    }

    pub(crate) fn check_layout(&self, layout: &Layout) -> Result<(), Error> {
        layout::check(&layout.file, self.procedure()?).map_err(|diagnostics| layout.refuse(diagnostics, self.lang))
    }
}

impl Numbers {
    /// A warning for each record that has the number of an earlier one.
    pub(crate) fn repeated(all: &[Self], styles: Styles) -> String {
        let (mut first_with, mut text) = (rustc_hash::FxHashMap::default(), String::new());
        for (file, number) in all.iter().flat_map(|own| own.numbers.iter().map(move |number| (&own.file, number))) {
            let first = *first_with.entry(number).or_insert(file);
            if first != file {
                let message = Message::new("certificate-same-number").with("first", first).with("second", file);
                let warning = Diagnostic::warning("same_number", message.with("number", &number.1));
                let warning = warning.help(Message::new("certificate-same-number-help"));
                text += &diagnostics(styles.err, &[warning], &Source::new(file, ""));
            }
        }
        text
    }
}

impl Calibration<'_> {
    pub(crate) fn numbers(&self) -> Numbers {
        let number = |path: &'static str| {
            let text = self.run.details.text(path).filter(|text| !says_none(text))?;
            Some((path, text.get(self.lang).to_owned()))
        };
        let numbers = ["certificate.number", "certificate.record_number"].into_iter().filter_map(number).collect();
        Numbers { file: self.run.record.source.name.clone(), numbers }
    }

    pub(crate) fn certificate_warnings_text(&self, layout: Option<&Layout>, styles: Styles) -> String {
        let record = self.run.record;
        let own: Vec<_> = certificate::doubts(&self.run).iter().map(|warning| record.locate(warning)).collect();
        let of_layout = layout.map(|own| diagnostics(styles.err, &layout::doubts(&own.file, &self.run), &own.source));
        diagnostics(styles.err, &own, &record.source) + &of_layout.unwrap_or_default()
    }

    pub(crate) fn text(&self, styles: Styles) -> Printout {
        let record = self.run.record;
        let warnings: Vec<_> = self.run.warnings.iter().map(|warning| record.locate(warning)).collect();
        let out = draw(styles.out, |screen| screen.run(&self.run));
        Printout { out, err: diagnostics(styles.err, &warnings, &record.source) }
    }
}
