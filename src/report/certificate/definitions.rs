//! The formulas of a raw record, and the constants, functions and tables that they use.

use rustc_hash::FxHashSet;

use super::forms::Writer;
use super::series::number;
use crate::procedure::{Run, Status};
use crate::quantity::{Decimal, Mode, Unit};
use crate::syntax::{self, Expr, Kind};
use crate::typeset::{Equation, Inline, Line, Math, Style};

/// The widest formula that stands in a line of text, where it cannot be broken. In the unit of [`Math::width`].
const WIDEST_INLINE: f64 = 50.0;

/// The names that the steps and their budgets use, with those that their definitions use in turn.
fn used_names<'a>(run: &Run<'a>) -> FxHashSet<&'a str> {
    let file = &*run.specification.file;
    let formulas =
        run.steps.iter().filter(|step| step.status == Status::Done).flat_map(|step| step.declared.results.iter());
    let mut open: Vec<&Expr> = Vec::new();
    for formula in formulas {
        let budget = formula.uncertainty.as_ref().and_then(|declared| file.budgets.get(&declared.budget.text));
        open.push(&formula.is.value);
        open.extend(budget.into_iter().flat_map(|budget| budget.model.iter()).map(|equation| &equation.value));
    }
    let mut used = FxHashSet::default();
    while let Some(expr) = open.pop() {
        expr.walk(&mut |part| {
            let name = match &part.kind {
                Kind::Name(name) => name.as_str(),
                Kind::Call(function, _) => function.text.as_str(),
                _ => return,
            };
            if used.insert(name) {
                let functions = file
                    .functions
                    .iter()
                    .filter(|entry| syntax::signature(&entry.0).is_ok_and(|own| own.0.text == name));
                open.extend(file.constants.get(name).into_iter().chain(functions.map(|entry| &entry.1)));
            }
        });
    }
    used
}

impl Writer<'_> {
    /// Short ones share a line. A long one is displayed, or written as typed if it cannot be broken to fit the page.
    pub(super) fn equations(&mut self, sides: Vec<(Math, Expr)>, symbol: &dyn Fn(&str) -> Math) {
        let mut short: Vec<Line> = Vec::new();
        for (left, right) in sides {
            let equation = Equation(left.clone().then('=', Math::formula(&right, symbol)));
            if equation.0.width() <= WIDEST_INLINE {
                short.push(equation.0.into());
                continue;
            }
            self.in_lines(std::mem::take(&mut short));
            if equation.fits() {
                self.document.equation(equation);
            } else {
                self.document.paragraph(Style::Note, Line::from(left) + " = " + Inline::Code(right.to_string()));
            }
        }
        self.in_lines(short);
    }

    fn in_lines(&mut self, formulas: Vec<Line>) {
        if !formulas.is_empty() {
            self.document.paragraph(Style::Note, Line::join(formulas, &self.say("certificate-semicolon")));
        }
    }

    pub(super) fn definitions(&mut self) {
        let (evaluation, used) = (self.run.specification, used_names(self.run));
        let file = &evaluation.file;
        let constants = file.constants.iter().filter(|entry| used.contains(&*entry.0.text));
        let mut sides: Vec<(Math, Expr)> =
            constants.map(|(name, value)| (Math::symbol(&name.text), value.clone())).collect();
        for (signature, body) in file.functions.iter() {
            let Some((name, parameters)) = syntax::signature(signature).ok().filter(|own| used.contains(&*own.0.text))
            else {
                continue;
            };
            let parameters = Math::join(parameters.iter().map(|parameter| Math::symbol(&parameter.text)), ',');
            sides.push((Math::symbol(&name.text).of(parameters), body.clone()));
        }
        let tables: Vec<&str> = file.tables.names().filter(|name| used.contains(name)).collect();
        if sides.is_empty() && tables.is_empty() {
            return;
        }
        self.heading("certificate-definitions");
        self.equations(sides, &Math::symbol);
        for (name, (table, [argument, unit])) in
            tables.into_iter().filter_map(|name| Some((name, evaluation.context.table_named(name)?)))
        {
            let figure =
                |value, unit: &Unit| number(Decimal::to_digits(unit.express(value), 12, Mode::HalfEven).trimmed());
            let rows = table.rows.iter().map(|(x, y)| Line::from(figure(*x, argument)) + ":\u{a0}" + figure(*y, unit));
            let head = Line::from(Math::symbol(name).of(Math::variable("x").over_unit(argument)).over_unit(unit));
            let args = [("table", head), ("rows", Line::join(rows, ";  "))];
            self.document.paragraph(Style::Note, Line::fill(self.lang, "certificate-table", &args));
        }
    }
}
