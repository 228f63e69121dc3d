//! Budgets as tables.

use super::Screen;
use crate::base::Message;
use crate::expr::{Graph, Id};
use crate::gum::{Case, Evaluation, Fit, Outcome, Term};
use crate::quantity::{Decimal, Mode, Unit, brief, interval, significant};

impl Screen {
    /// The file's name and title.
    pub fn title(&mut self, evaluation: &Evaluation) {
        let title = evaluation.file.title.as_ref().map(|title| format!(": {}", title.get(self.style.lang)));
        self.heading(&format!("{}{}", evaluation.source.name, title.unwrap_or_default()));
    }

    pub fn evaluation(&mut self, evaluation: &Evaluation) {
        self.title(evaluation);
        for case in evaluation.cases() {
            self.case_heading(evaluation, case);
            let is_first = case.point.is_none_or(|point| point == 0);
            let is_table = evaluation.budget(case).is_table();
            if is_first {
                self.model(evaluation, case);
                case.fits.iter().for_each(|fit| self.fit(evaluation.graph(), fit));
            }
            for result in &case.results {
                self.gap();
                self.budget_table(evaluation.graph(), case, result, is_table);
                if is_first && !is_table {
                    self.gap();
                    self.sensitivities(evaluation.graph(), case, result);
                }
                self.gap();
                self.result(evaluation.graph(), result);
            }
            self.result_correlations(evaluation.graph(), case);
        }
        self.gap();
    }

    pub fn case_heading(&mut self, evaluation: &Evaluation, case: &Case) {
        let point = case
            .point
            .map(|point| format!(", {}", self.render(&Message::new("budget-point").with("point", point + 1))));
        let title = evaluation.budget(case).title.as_ref().map(|title| format!(": {}", title.get(self.style.lang)));
        self.heading(&format!("{}{}{}", case.name, point.unwrap_or_default(), title.unwrap_or_default()));
    }

    fn model(&mut self, evaluation: &Evaluation, case: &Case) {
        let budget = evaluation.budget(case);
        for equation in budget.model.iter().filter(|_| !budget.is_table()) {
            let written = evaluation.written(equation.name.span.to(equation.value.span));
            self.line("  ", &written[..written.floor_char_boundary(1000)]);
        }
        let lang = self.style.lang;
        let shown = case.inputs.iter().filter(|x| !budget.is_table() || !x.components.is_empty());
        let labelled = shown.filter_map(|x| Some((x.name.clone(), x.label.as_ref()?.get(lang).to_owned())));
        self.list("    ", &labelled.collect::<Vec<_>>());
    }

    /// Its coefficients, and how well it fits.
    fn fit(&mut self, graph: &Graph, fit: &Fit) {
        let misfit = fit.misfit();
        let scatter = match misfit.chi_squared() {
            Some(chi_squared) => format!("χ² = {}", brief(chi_squared, 3)),
            None => format!("s = {}", fit.s.unit.after(significant(fit.s.number(graph), 3))),
        };
        let heading = Message::new("fit-heading").with("name", &fit.name).with("count", misfit.residuals.len());
        self.gap();
        self.line("  ", &format!("{} {scatter}, ν = {}", self.render(&heading), misfit.dof));
        for coefficient in &fit.coefficients[fit.lowest()..] {
            let (unit, value) = (&coefficient.value.unit, coefficient.value.number(graph));
            let u = unit.express(coefficient.u);
            let text = format!("{}, u = {}", unit.after(estimate(value, u)), unit.after(significant(u, 3)));
            self.line(&format!("    {} = ", coefficient.name), &text);
        }
    }

    fn budget_table(&mut self, graph: &Graph, case: &Case, result: &Outcome, is_table: bool) {
        let share = |variance: f64| {
            result.share(graph, variance).map_or_else(String::new, |share| format!("{:.1} %", 100.0 * share))
        };
        let mut rows = Vec::new();
        for term in &result.propagation.terms {
            let of_input = self.input_rows(graph, case, result, term, &share);
            match is_table {
                true => rows.extend(source_row(of_input, &case.inputs[term.input].unit)),
                false => rows.extend(of_input),
            }
        }
        let mut add = |name: String, what: String, variance: Id| {
            let mut row = vec![String::new(); 7];
            (row[0], row[1], row[6]) = (name, what, share(graph.value(variance)));
            rows.push(row);
        };
        for &(place, variance) in &result.propagation.covariances {
            let correlation = &case.correlations[place];
            let what = format!("{} (r = {})", self.say("budget-covariance"), brief(graph.value(correlation.r), 3));
            add(correlation.ends.map(|end| case.name_of(end)).join(", "), what, variance);
        }
        for (pair, variance) in result.second_order.iter().flatten() {
            add(pair.map(|i| case.inputs[i].name.as_str()).join(", "), self.say("budget-second-order"), *variance);
        }
        let contribution = match result.value.unit.text() {
            "" => "|c|·u".to_owned(),
            unit => format!("|c|·u\n{unit}"),
        };
        let [first, second] =
            if is_table { ["sources-source", "sources-method"] } else { ["budget-input", "budget-value"] };
        let header = [self.say(first), self.say(second), "u".into(), "ν".into(), "c".into(), contribution];
        self.table("llrrrrr", header.into_iter().chain([self.say("budget-share")]).collect(), rows);
    }

    fn input_rows(
        &self,
        graph: &Graph,
        case: &Case,
        result: &Outcome,
        term: &Term,
        share: &dyn Fn(f64) -> String,
    ) -> Vec<Vec<String>> {
        let (input, c) = (&case.inputs[term.input], graph.value(term.c));
        let number = |figure| input.unit.express(graph.value(figure));
        let effect = |u: Id| {
            let contribution = (c * graph.value(u)).abs();
            [significant(result.value.unit.express(contribution), 3), share(contribution * contribution)]
        };
        let coefficient = brief(result.value.unit.per(&input.unit).express(c), 4);
        let value = input.unit.after(estimate(number(input.node), number(input.u)));
        let mut rows = vec![vec![input.name.clone(), value, self.say("budget-exact"), String::new(), coefficient]];
        if graph.value(input.u) > 0.0 {
            rows[0].splice(2..4, [significant(number(input.u), 3), dof(graph.value(input.dof))]);
            rows[0].extend(effect(input.u));
        }
        for component in &input.components {
            let mut row = vec![format!("  {}", component.name), self.render(&component.method())];
            if graph.value(component.u) > 0.0 && input.components.len() > 1 {
                row.extend([significant(number(component.u), 3), dof(graph.value(component.dof)), String::new()]);
                row.extend(if component.dropped {
                    [self.say("budget-dropped"), String::new()]
                } else {
                    effect(component.u)
                });
            }
            rows.push(row);
        }
        rows
    }

    fn sensitivities(&mut self, graph: &Graph, case: &Case, result: &Outcome) {
        for term in &result.propagation.terms {
            let input = &case.inputs[term.input];
            let unit = result.value.unit.per(&input.unit);
            let (formula, value) = (
                result.formula(graph, case, term, 3 * self.style.width),
                unit.after(brief(unit.express(graph.value(term.c)), 4)),
            );
            let text = if formula == value { value } else { format!("{formula} = {value}") };
            self.line(&format!("  c({}) = ", input.name), &text);
        }
    }

    /// u_c, ν_eff, k, U, and the rounded result.
    pub fn result(&mut self, graph: &Graph, result: &Outcome) {
        let unit = &result.value.unit;
        let show = |figure| unit.after(significant(result.number(graph, figure), 4));
        let effective = result.dof(graph).map_or_else(|| self.say("budget-undefined"), dof);
        let k = format!("k = {}", brief(graph.value(result.k), 4));
        self.line("  ", &format!("u_c = {}, ν_eff = {effective}, {k}, U = {}", show(result.u), show(result.expanded)));
        if result.second_order.is_some() {
            self.line("  ", &self.render(&Message::new("budget-first-order").with("u", show(result.propagation.u))));
        }
        let (value, expanded) = result.reported(graph);
        let statement = match result.has_value {
            true => format!("{} = {}", result.name, interval(value, expanded, unit)),
            false => format!("U({}) = {}", result.name, unit.after(expanded)),
        };
        let p = result.p.map(|p| format!(", p = {} %", brief(100.0 * p, 6))).unwrap_or_default();
        self.strong("  ", &format!("{statement}, k = {}{p}", brief(graph.value(result.k), 3)));
    }

    fn result_correlations(&mut self, graph: &Graph, case: &Case) {
        if !case.result_correlations.is_empty() {
            self.gap();
            self.line("  ", &self.say("budget-correlations"));
        }
        for &(a, b, r) in &case.result_correlations {
            self.line(
                "    ",
                &format!("r({}, {}) = {:.3}", case.results[a].name, case.results[b].name, graph.value(r)),
            );
        }
    }
}

/// The rows of a source's input and of its one component, as one. The table's `value` has no component, and no row.
fn source_row(rows: Vec<Vec<String>>, unit: &Unit) -> Option<Vec<String>> {
    let [mut row, component] = <[_; 2]>::try_from(rows).ok()?;
    row[1].clone_from(&component[1]);
    let is_uncertain = !row[3].is_empty();
    row[2] = if is_uncertain { unit.after(&row[2]) } else { "0".to_owned() };
    Some(row)
}

/// A value with the digits that its uncertainty warrants, and one more.
fn estimate(value: f64, u: f64) -> String {
    let place = Decimal::to_digits(u, 3, Mode::HalfEven).exponent;
    let digits = Decimal::to_place(value, place, Mode::HalfEven).significant_digits();
    brief(value, if u > 0.0 { digits.clamp(3, 15) } else { 12 })
}

fn dof(dof: f64) -> String {
    brief(dof, 3)
}
