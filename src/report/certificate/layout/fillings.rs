//! What each placeholder of a layout stands for.

use crate::procedure::{Datum, Equipment, FIELDS, Role};
use crate::quantity::brief;
use crate::report::certificate::forms::Writer;
use crate::report::certificate::{rank, series};
use crate::typeset::Filling;

const NOTHING: &str = "—";

impl Writer<'_> {
    /// `name` is one that [`super::check`] lets through.
    pub(super) fn filling(self, name: &str) -> Filling {
        let (run, lang) = (self.run, self.lang);
        let general = |data: &[Datum], name: &str| {
            data.iter().find(|datum| datum.name == name).map_or(NOTHING.to_owned(), |datum| self.pair(datum).1.plain())
        };
        let is_field = FIELDS.iter().any(|field| name.split_once('.') == Some((field.section, field.key)));
        Filling::Text(match name.split('.').collect::<Vec<_>>()[..] {
            _ if is_field => self.text(name),
            ["specification"] => self.specification(),
            ["traceability"] => self.traceability(),
            ["decision"] => run.verdict().map_or(NOTHING.to_owned(), |verdict| verdict.words().render(lang)),
            ["interval"] => self.interval().unwrap_or_default(),
            ["parameters", name] => general(&run.parameters, name),
            ["conditions", name] => general(&run.conditions, name),
            ["standards", key, field] => {
                let standard = run.standards.iter().find(|standard| standard.key == key);
                standard.map_or(NOTHING.to_owned(), |standard| self.of_standard(standard, field))
            }
            ["standards", field] => {
                let listed = run.standards.iter().filter(|standard| standard.is_given || standard.is_certified);
                return Filling::Rows(listed.map(|standard| self.of_standard(standard, field)).collect());
            }
            [stage, step, quantity, ref figure @ ..] => {
                let step = run.steps.iter().filter(|own| own.name == step);
                let points = step.flat_map(|step| if stage == "steps" { &step.points } else { &step.as_found });
                let data = points.filter_map(|point| point.0.iter().find(|datum| datum.name == quantity));
                let cells = data.map(|datum| self.figure(datum, figure.first().copied()).unwrap_or(NOTHING.to_owned()));
                return Filling::Rows(cells.collect());
            }
            _ => return self.blocks(name),
        })
    }

    fn blocks(mut self, name: &str) -> Filling {
        let run = self.run;
        match name {
            "standards" => self.standards(),
            "conditions" => self.environment(),
            "particulars" => self.particulars(),
            "deviations" => self.deviations(),
            "statements" => self.statements(),
            "summary" => self.summary(),
            "results" => self.results(),
            "uncertainty" => self.uncertainty(),
            "conformity" => self.conformity(),
            "conclusion" => self.conclusion(),
            _ => {
                for step in run.steps.iter().filter(|step| name.strip_prefix("steps.") == Some(step.name)) {
                    self.step(step, &|datum| rank(step, datum));
                }
            }
        }
        Filling::Blocks(self.document.into())
    }

    fn of_standard(&self, standard: &Equipment, field: &str) -> String {
        let detail = standard.details.get(&format!("standard.{field}"));
        match field {
            "name" => standard.name.get(self.lang).to_owned(),
            "valid_until" if standard.is_valid == Some(false) => {
                self.written(detail) + &self.say("certificate-expired")
            }
            _ if detail.text.is_none() => NOTHING.to_owned(),
            _ => self.written(detail),
        }
    }

    /// Without `figure`, the quantity's own values. Numbers come without their unit, but a limit has it.
    fn figure(&self, datum: &Datum, figure: Option<&str>) -> Option<String> {
        let (found, lang) = (datum.uncertainty.as_ref(), self.lang);
        let plain = |shown| series::number(shown).plain();
        Some(match figure {
            None if datum.role == Role::Check => series::check(datum, lang),
            None => datum
                .in_words(lang)
                .unwrap_or_else(|| datum.shown.iter().copied().map(plain).collect::<Vec<_>>().join(", ")),
            Some("unit") => datum.unit.text().to_owned(),
            Some("U") => plain(found?.shown),
            Some("Urel") => plain(found?.relative?.1),
            Some("k") => brief(found?.k, 3),
            Some("p") => found?.coverage().1,
            Some("limit") => series::limit(datum, lang)?.plain(),
            Some("probability") => datum.judgement?.percentage()?,
            Some(_) => series::decision(datum, lang)?,
        })
    }
}
