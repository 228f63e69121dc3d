//! A calibration as terminal text.

use super::{Printout, Styles, diagnostics, draw};
use crate::api::{Calibration, Error, Specification};

impl Specification {
    pub(crate) fn require_procedure(&self) -> Result<(), Error> {
        self.procedure().map(drop)
    }
}

impl Calibration<'_> {
    pub(crate) fn text(&self, styles: Styles) -> Printout {
        let record = self.run.record;
        let warnings: Vec<_> = self.run.warnings.iter().map(|warning| record.locate(warning)).collect();
        let out = draw(styles.out, |screen| screen.run(&self.run));
        Printout { out, err: diagnostics(styles.err, &warnings, &record.source) }
    }
}
