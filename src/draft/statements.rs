//! The figures that the document prints, as statements under their clauses.

use super::budget::Budget;
use super::page::{Key, Page, Refused, quoted};
use super::points::Point;
use super::spelling::{Names, Style, conversion, digits, figure, unit};
use super::tree::Printing;
use super::weights::{self, gives};
use super::writing::Form;
use crate::quantity::Unit;
use crate::scan::outline::{MeasureKind, Number, Term};

pub struct Statement {
    /// `None` if the budget has no place for it.
    pub target: Option<String>,
    pub printing: Printing,
    /// The figures at the points after the first, if it is about all.
    pub further: Vec<Number>,
    /// What its figures are in, where they show no unit.
    pub unit: Option<Unit>,
    /// It is twice what the limit in its clause gives, so that the audit may well fault it.
    pub is_off: bool,
    /// The budget has taken it over, so that it would only agree with itself.
    pub is_datum: bool,
    /// What is given up if it cannot stand, where that is not the statement.
    pub key: Option<Key>,
}

impl Statement {
    pub fn new(target: Option<String>, printing: Printing, unit: Option<Unit>) -> Self {
        Self { target, printing, further: Vec::new(), unit, is_off: false, is_datum: false, key: None }
    }

    fn figures(&self) -> impl Iterator<Item = &Number> {
        self.printing.figures.iter().chain(&self.further)
    }
}

impl Budget<'_> {
    pub fn published(&self, page: &mut Page, form: &dyn Form, points: &[Point], refused: &Refused) {
        let mut statements = self.statements(form, points, refused);
        statements.sort_by_key(|statement| statement.target.is_none());
        let mut seen = self.stated.clone();
        statements.retain(|own| own.figures().filter(|number| !seen.insert(number.span.start)).count() == 0);
        statements.sort_by_key(|statement| statement.printing.figures[0].span);
        let (mut clauses, mut last) = (Names::default(), None);
        for statement in &statements {
            let span = statement.printing.figures[0].span;
            let text = self.spelled(statement, refused).filter(|_| !refused.contains(&Key::Statement(span.start)));
            if text.is_none() && !statement.is_datum {
                page.left.extend([statement.printing.last()].into_iter().chain(&statement.further).cloned());
                continue;
            }
            page.stated.extend(statement.figures().map(|number| number.span.start));
            let Some(text) = text.filter(|_| !statement.is_datum) else { continue };
            let clause =
                self.part.scan.document.places.clause(span).map_or_else(|| self.part.place(span), String::from);
            page.put_if(last.is_none(), 2, "published:");
            if last.replace(clause.clone()).is_none_or(|last| last != clause) {
                page.put(3, format!("{}:", quoted(&clauses.unique(&clause))));
            }
            page.has_expanded |= text.starts_with("U(") || text.starts_with("Urel(");
            let key = self.key(statement, refused);
            page.keyed(key, 4, format!("- {text}"), self.part.scan.place(span).render(self.part.lang));
            let shown = statement.printing.working.iter().filter(|_| !self.part.is_in_table(span));
            let operands = shown.flat_map(Term::numbers);
            if statement.is_off || statement.figures().chain(operands).any(|number| self.part.is_wrong(number)) {
                page.faultable.insert(key);
            }
        }
    }

    /// A statement is first tried without its working, or with each point by itself, before it is given up.
    fn key(&self, statement: &Statement, refused: &Refused) -> Key {
        let start = statement.printing.figures[0].span.start;
        let has_more = statement.printing.working.is_some() || !statement.further.is_empty();
        let is_reducible = has_more && !refused.contains(&Key::Working(start));
        statement.key.unwrap_or(if is_reducible { Key::Working(start) } else { Key::Statement(start) })
    }

    fn spelled(&self, statement: &Statement, refused: &Refused) -> Option<String> {
        let Statement { target, printing, further, unit: own, .. } = statement;
        let fits = |number: &&Number| {
            number.measure.is_none() || own.as_ref().is_none_or(|own| conversion(&unit(number), own).is_some())
        };
        let shown = |number: &Number| match own.as_ref().filter(|_| number.measure.is_none()) {
            Some(own) => own.after(digits(number)),
            None => figure(number),
        };
        let (target, first) = (target.as_ref()?, &printing.figures[0]);
        if let Some((last, middle)) = further.split_last() {
            let cells: Vec<String> = [first].into_iter().chain(middle).map(digits).chain([shown(last)]).collect();
            return fits(&first).then(|| format!("{target} = {}", cells.join(", ")));
        }
        let figures: Vec<String> = printing.figures.iter().filter(fits).map(shown).collect();
        // The working of a cell is one that its table implies, and is not printed.
        let is_wanted =
            fits(&first) && !refused.contains(&Key::Working(first.span.start)) && !self.part.is_in_table(first.span);
        let working = printing.working.as_ref().filter(|_| is_wanted).and_then(|working| self.working(working, first));
        let working = working.map(|working| working + " = ").unwrap_or_default();
        (!figures.is_empty()).then(|| format!("{target} = {working}{}", figures.join(" ≈ ")))
    }

    /// A working is kept only if its bare numbers are in the unit of its figure.
    fn working(&self, working: &Term, figure: &Number) -> Option<String> {
        let working = if let Term::In(inner, _) = working { inner } else { working };
        let value = weights::numeric(working)?;
        let is_ratio = figure.measure.as_ref().is_some_and(|measure| measure.kind == MeasureKind::Ratio);
        let values = [value, if is_ratio { unit(figure).express(value) } else { value }];
        let is_its = values.iter().any(|&value| {
            [figure.value.value(), self.part.meant(figure)]
                .iter()
                .any(|&target| gives(value, target, figure.value.step()))
        });
        Style::BARE.expression(working).filter(|_| is_its && !matches!(working, Term::Number(_)))
    }
}
