//! The standard uncertainty of each input, and the correlations between inputs.

use super::symbols::whole;
use super::{Figure, Working, Writer, label_or_name};
use crate::gum::{Case, End, Input};
use crate::quantity::Unit;
use crate::spec::Combine;
use crate::typeset::{Cell, Column, Line, Math, Style, Table};

impl<'a> Writer<'a> {
    /// The inputs that have components and that a result depends on, each with its place.
    pub(super) fn uncertain_inputs(&self) -> Vec<(usize, &'a Input)> {
        let is_used = |i: usize| self.case.results.iter().any(|result| result.propagation.term(i).is_some());
        self.case.inputs.iter().enumerate().filter(|(i, input)| !input.components.is_empty() && is_used(*i)).collect()
    }

    pub(super) fn inputs(&mut self) {
        let inputs = self.uncertain_inputs();
        self.section(0, "report-inputs", &[]);
        if inputs.is_empty() {
            self.text("report-no-inputs", &[]);
        }
        self.lines();
        for (i, input) in inputs {
            let u = self.symbols.u(self.case, whole(i));
            match self.symbols.label(&input.name) {
                Some(label) => self.section(1, "report-input-labelled", &[("label", label.into()), ("u", u.into())]),
                None => self.section(1, "report-input-plain", &[("u", u.into())]),
            }
            if self.is_evaluated_earlier(i, input) {
                continue;
            }
            (0..input.components.len()).for_each(|j| self.component(i, j));
            if input.components.len() > 1 {
                self.combine_components(i, input);
            }
        }
    }

    /// Says where an input of an earlier budget comes from. If the report works it out there, gives its result alone.
    fn is_evaluated_earlier(&mut self, i: usize, input: &Input) -> bool {
        let owner = input.name.split_once('.').filter(|_| input.imported).map(|name| name.0);
        let Some((owner, budget)) = owner.and_then(|owner| Some((owner, self.evaluation.file.budgets.get(owner)?)))
        else {
            return false;
        };
        let title = [("title", label_or_name(budget.title.as_ref(), owner, self.lang).into())];
        let works_it_out = |case: &&Case| {
            let mut terms = case.results.iter().flat_map(|result| &result.propagation.terms);
            *case.name == *owner && terms.any(|term| case.inputs[term.input].u == input.u)
        };
        if !self.earlier.iter().any(works_it_out) {
            self.text("report-imported", &title);
            return false;
        }
        self.lead("report-evaluated-earlier", &title);
        self.equation([
            Some(self.symbols.u(self.case, whole(i))),
            Some(self.quantity(self.given(input.u, &input.unit), &input.unit)),
        ]);
        true
    }

    fn combine_components(&mut self, i: usize, input: &Input) {
        let (symbol, u) = (self.symbols.u(self.case, whole(i)), self.given(input.u, &input.unit));
        self.section(2, "report-input-combined", &[("u", symbol.clone().into())]);
        let part = |j: usize| End { input: i, component: Some(j) };
        let counted: Vec<_> = input.kept().filter(|(_, component)| self.graph.value(component.u) > 0.0).collect();
        if counted.len() < 2 {
            self.lead(if input.combine == Combine::Larger { "report-larger" } else { "report-only-component" }, &[]);
            let only = counted.first().map(|(j, _)| self.symbols.u(self.case, part(*j)));
            return self.equation([Some(symbol), only, Some(self.quantity(u, &input.unit))]);
        }
        self.lead("report-independent-components", &[]);
        let formula = Math::join(counted.iter().map(|(j, _)| self.symbols.variance(self.case, part(*j))), '+');
        let parts: Vec<_> =
            counted.iter().map(|(_, part)| (self.given(part.u, &input.unit), self.dof(part.dof))).collect();
        let squares = Working::squares(parts.iter().map(|part| part.0));
        self.root_sum([symbol, self.symbols.variance(self.case, whole(i))], formula, squares, u, &input.unit);
        if self.graph.value(input.dof).is_finite() {
            self.lead("report-input-dof", &[]);
            let symbol = Math::variable("ν").of(self.symbols.of(&input.name));
            self.welch_satterthwaite(symbol, None, u, &parts, self.dof(input.dof));
        }
    }

    pub(super) fn coefficient_of_correlation(&self, place: usize) -> Figure {
        Figure::given(self.figure(self.case.correlations[place].r, &Unit::ONE).value)
    }

    /// `x`, or `x` with the number of one of its components.
    pub(super) fn end(&self, end: End) -> Math {
        let input = &self.case.inputs[end.input];
        let place = end.component.filter(|_| input.components.len() > 1);
        place.iter().fold(self.symbols.of(&input.name), |symbol, j| symbol.sub(Math::upright(format!("({})", j + 1))))
    }

    pub(super) fn correlations(&mut self) {
        let mut places: Vec<usize> =
            self.case.results.iter().flat_map(|y| &y.propagation.covariances).map(|entry| entry.0).collect();
        places.sort_unstable();
        places.dedup();
        if places.is_empty() {
            return;
        }
        self.section(1, "report-correlations", &[]);
        let label = self.table_label();
        self.lead("report-correlations-lead", &[("table", label.into())]);
        let mut table = Table { width: 0.8, ..Table::new(vec![Column::centre(); 3]) };
        let header = [self.say("report-pair", &[]), Math::variable("r").into(), self.say("report-basis", &[])];
        table.header.push(header.map(Cell::new).into());
        let mut names_component = false;
        for place in places {
            let correlation = &self.case.correlations[place];
            let basis = match self.fits().find(|fit| Some(fit.group()) == correlation.group) {
                Some(_) => "report-r-fitted",
                None if correlation.group.is_some() => "report-r-paired",
                None => "report-r-stated",
            };
            names_component |= correlation.ends.iter().any(|end| self.end(*end) != self.end(whole(end.input)));
            let r = self.sheet.show(self.coefficient_of_correlation(place));
            table.rows.push(vec![self.pair(correlation.ends).into(), r.into(), self.say(basis, &[]).into()]);
        }
        self.table(label, self.say("report-correlations-caption", &[]), table);
        if names_component {
            self.document.paragraph(Style::Note, self.say("report-component-note", &[]));
        }
    }

    pub(super) fn pair(&self, ends: [End; 2]) -> Line {
        self.list(ends.map(|end| self.end(end).into()))
    }
}
