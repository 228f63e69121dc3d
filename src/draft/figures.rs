//! Which figures of the document a budget states, and as what.

use super::budget::Budget;
use super::leaf::{in_unit, listed, tidied};
use super::page::{Key, Refused};
use super::part::within;
use super::points::{Link, Point, Run};
use super::sources::in_quadrature;
use super::spelling::{loosely, unit, unit_of};
use super::statements::Statement;
use super::tree::{Cell, Kind, Node, Printing};
use super::weights::{self, gives, quadrature};
use super::writing::Form;
use crate::scan::outline::{Number, Quantity, Role, Term, argument};

/// How far degrees of freedom may be from those of a figure, and still be taken as its own.
const PLAUSIBLE: f64 = 2.0;

impl Budget<'_> {
    /// Of two for the same figure, the earlier is the better.
    pub fn statements(&self, form: &dyn Form, points: &[Point], refused: &Refused) -> Vec<Statement> {
        let of_runs = self.links.iter().filter(|_| !points.is_empty());
        let all = self.part.points;
        let is_worked = |own: &Statement| {
            all.runs.iter().any(|run| run.at(all.worked).is_some_and(|cell| cell.span == own.printing.last().span))
        };
        let (whole, single): (Vec<_>, Vec<_>) = of_runs
            .flat_map(|&(run, link)| self.of_run(form, run, link, points, refused))
            .partition(|statement| !statement.further.is_empty() || !is_worked(statement));
        let own = [self.of_nodes(form, refused), self.of_cells(form), self.of_conclusion(form, refused)];
        let others = [self.of_lines(form, refused), self.of_model(form), single];
        let mut statements: Vec<Statement> =
            whole.into_iter().chain(own.into_iter().flatten()).chain(others.into_iter().flatten()).collect();
        // A copy may have been made from a copy.
        for _ in 0..2 {
            statements.extend(self.of_copies(&statements));
        }
        statements.extend(self.of_others());
        statements
    }

    fn of_nodes(&self, form: &dyn Form, refused: &Refused) -> Vec<Statement> {
        let mut statements = Vec::new();
        for (at, node) in self.tree.nodes.iter().enumerate().filter(|(at, _)| self.owns(*at)) {
            let leaf = self.leaf(at, refused);
            let (printed, step) = (node.number.value.value(), node.number.value.step());
            let is_off = leaf.as_ref().is_some_and(|leaf| {
                leaf.own_dof.is_none() && !gives(leaf.value, printed, step) && gives(2.0 * leaf.value, printed, step)
            });
            let statement = |function, printing| {
                let is_of_line = function == "s" && leaf.as_ref().is_some_and(|leaf| leaf.fitted().is_some());
                match is_of_line {
                    true => Statement::new(Some(format!("s({})", self.curve(form, at))), printing, None),
                    false => Statement {
                        is_off: is_off && function == "u",
                        ..Statement::new(form.target(function, at), printing, Some(node.unit()))
                    },
                }
            };
            statements.extend(node.printings.iter().map(|printing| statement("u", printing.clone())));
            let figures = leaf.iter().flat_map(|leaf| &leaf.figures);
            statements.extend(figures.map(|(function, number)| statement(function, Printing::of(number))));
            statements.extend(node.dof.as_ref().and_then(|dof| self.of_freedom(form, at, dof)));
        }
        statements
    }

    /// None for the ν that is given to a component: it is a datum.
    fn of_freedom(&self, form: &dyn Form, at: usize, dof: &Number) -> Option<Statement> {
        let is_derived = match &self.tree.nodes[at].kind {
            Kind::Leaf(leaf) => leaf.own_dof.is_some() && !leaf.arguments.contains("dof = "),
            Kind::Sum(_) => self.tree.leaves(at).len() > 1,
        };
        let is_plausible = (1.0 / PLAUSIBLE..=PLAUSIBLE).contains(&(self.freedom(at) / dof.value.value()));
        (is_derived && is_plausible).then(|| Statement::new(form.target("dof", at), Printing::of(dof), None))
    }

    /// By the Welch–Satterthwaite formula (JCGM 100 G.4.1).
    fn freedom(&self, top: usize) -> f64 {
        let term = |(at, weight): (usize, f64)| {
            let node = &self.tree.nodes[at];
            let Kind::Leaf(leaf) = &node.kind else { return None };
            let dof = leaf.own_dof.or(node.dof.as_ref().map(|dof| dof.value.value()));
            Some((weight * leaf.value, dof.unwrap_or(f64::INFINITY)))
        };
        let terms: Vec<(f64, f64)> = self.tree.leaves(top).into_iter().filter_map(term).collect();
        let total = quadrature(terms.iter().map(|term| term.0));
        1.0 / terms.iter().map(|(size, dof)| libm::pow(size / total, 4.0) / dof).sum::<f64>()
    }

    fn of_cells(&self, form: &dyn Form) -> Vec<Statement> {
        let statement = |cell: &Cell| {
            let printing = Printing::of(&cell.number);
            match cell.function {
                "k" => None,
                "share" => {
                    let (own, total) = (form.target("contribution", cell.node)?, form.target("u", self.root)?);
                    Some(Statement::new(Some(format!("({own} / {total})^2")), printing, None))
                }
                "dof" => self.of_freedom(form, cell.node, &cell.number),
                // Where it is no target, it is a datum of the budget.
                "c" => {
                    let target = form.target("c", cell.node);
                    Some(Statement {
                        is_datum: target.is_none() && !self.part.is_wrong(&cell.number),
                        ..Statement::new(target, printing, None)
                    })
                }
                function => {
                    let nodes = [cell.node].into_iter().chain(cell.merged.iter().copied());
                    let terms: Option<Vec<String>> = nodes.map(|node| form.target(function, node)).collect();
                    let own = self.tree.nodes[cell.total].unit();
                    Some(Statement::new(terms.and_then(in_quadrature), printing, Some(own)))
                }
            }
        };
        self.tree.cells.iter().filter(|cell| self.is_total(cell.total)).filter_map(statement).collect()
    }

    /// The coefficients of its fitted lines.
    fn of_lines(&self, form: &dyn Form, refused: &Refused) -> Vec<Statement> {
        let mut statements = Vec::new();
        for (at, fitted) in self.fitted().filter(|fitted| !refused.contains(&Key::Component(fitted.0))) {
            let (line, [x, y]) = (&self.part.outline.lines[fitted.line], &fitted.units);
            let coefficients =
                [("slope", Some(&line.slope), y.per(x)), ("intercept", line.intercept.as_ref(), y.clone())];
            statements.extend(coefficients.into_iter().filter_map(|(name, number, unit)| {
                let printing = Printing::of(&Number { measure: None, ..number?.clone() });
                Some(Statement::new(Some(format!("{}.{name}", self.curve(form, at))), printing, Some(unit)))
            }));
        }
        statements
    }

    /// The sensitivity coefficients of the text, and the value of the result.
    fn of_model(&self, form: &dyn Form) -> Vec<Statement> {
        let before = self.part.figures(Role::Sensitivity, self.part.span.start..self.conclusion.end);
        let sensitivities = before.filter_map(|(quantity, number)| {
            let target = form.of_model(Some(self.varied_in(quantity)?))?;
            Some(Statement::new(Some(target), Printing::of(number), None))
        });
        let is_result = |quantity: &&Quantity| {
            quantity.symbol.as_deref().is_some_and(|symbol| loosely(symbol) == loosely(&self.result))
                && !quantity.continues
        };
        let mut conclusion = within(self.part.quantities, self.conclusion.clone(), |quantity| quantity.span).iter();
        let value = conclusion.find(is_result).and_then(|quantity| quantity.value.as_ref());
        let value = value.filter(|number| number.measure.is_some() && self.to_result(number).is_some());
        let value =
            value.zip(form.of_model(None)).map(|(own, target)| Statement::new(Some(target), Printing::of(own), None));
        sensitivities.chain(value).collect()
    }

    /// The x of a sensitivity that is called `c(x)`, or is said to be `∂y/∂x` for this result.
    fn varied_in<'q>(&'q self, quantity: &'q Quantity) -> Option<&'q str> {
        let symbol = quantity.symbol.as_deref()?;
        let equations = within(self.part.equations, 0..quantity.span.start, |equation| equation.span).iter().rev();
        let mut said =
            equations.filter(|equation| *equation.symbol == *symbol).filter_map(|equation| match &equation.formula {
                Term::Symbol(derivative) if derivative.starts_with('∂') => Some(&**derivative),
                _ => None,
            });
        match symbol.starts_with('∂').then_some(symbol).or_else(|| said.next()).and_then(|own| own.split_once("/∂"))
        {
            Some((of, by)) => (loosely(of) == loosely(&self.result) || of == "∂f").then_some(by),
            None => argument(symbol),
        }
    }

    /// One statement for all points if the run has them all and can stand as a whole, and otherwise one for each.
    fn of_run(&self, form: &dyn Form, run: &Run, link: Link, points: &[Point], refused: &Refused) -> Vec<Statement> {
        let (function, node) = match link {
            Link::Uncertainty(at) => ("u", at),
            Link::Contribution(at, _) => ("contribution", at),
            Link::Statistic(function, at) => (function, at),
            Link::Conclusion("k") if self.coverage_probability(refused).is_none() => return Vec::new(),
            Link::Conclusion(function) => (function, self.root),
        };
        let of_unit = if function == "contribution" { self.root } else { node };
        let own = (!["k", "dof"].contains(&function)).then(|| self.tree.nodes[of_unit].unit());
        let statement = |(place, point): (usize, &Point)| {
            let is_within = |top: &usize| *top == node || self.tree.leaves(*top).iter().any(|leaf| leaf.0 == node);
            let is_datum = point.merged.iter().any(is_within)
                || point.leaves.iter().any(|(at, leaf)| *at == node && leaf.function == "pooled" && function == "s");
            let target = form.target(function, node).map(|target| format!("{target} @ {}", place + 1));
            Some(Statement { is_datum, ..Statement::new(target, run.cells[point.index].clone()?, own.clone()) })
        };
        let single: Vec<Statement> = points.iter().enumerate().filter_map(statement).collect();
        let is_plain = |statement: &Statement| {
            let (number, first) = (statement.printing.last(), single[0].printing.last());
            let keys = [Key::Statement(number.span.start), Key::Working(number.span.start)];
            let is_doubted = self.part.is_wrong(number) || keys.iter().any(|key| refused.contains(key));
            !statement.is_datum && !is_doubted && unit(number) == unit(first)
        };
        if run.table.is_none() || single.len() < points.len() || !single.iter().all(is_plain) {
            return single;
        }
        let further = single[1..].iter().map(|statement| statement.printing.last().clone()).collect();
        let target = form.target(function, node).map(|target| target + " @ all");
        vec![Statement { further, ..Statement::new(target, single[0].printing.clone(), own) }]
    }

    /// The figures that enter no u_c, and whose data stand beside them: a mean, an s, a working in numbers.
    fn of_others(&self) -> Vec<Statement> {
        let statement = |(quantity, printing): (&Quantity, Printing)| {
            let number = &printing.figures[0];
            let check = self.part.outline.check_of(number)?;
            let series = self.part.readings.iter().find(|series| series.span == check.grounds);
            let own = unit_of(number.measure.as_deref().or(series.and_then(|series| series.measure.as_deref())));
            let target = match (quantity.role, series, printing.working.as_ref().map(tidied)) {
                (Some(Role::Mean), Some(series), None) => format!("mean({})", listed(&series.values, &own)),
                (Some(Role::Deviation), Some(series), None) => format!("stdev({})", listed(&series.values, &own)),
                (_, _, Some(working)) if !matches!(working, Term::Number(_)) => {
                    in_unit(&working, weights::scale(weights::numeric(&working)?, check.recomputed, 0.0)?, &own)?
                }
                _ => return None,
            };
            Some(Statement::new(Some(target), Printing { working: None, ..printing }, Some(own)))
        };
        let is_other =
            |role| self.is_last() && !matches!(role, Some(Role::Standard | Role::Combined | Role::Sensitivity));
        // A cell that leads to no u_c still has the working that its table implies.
        let is_loose = |quantity: &Quantity| {
            let is_its = |node: &&Node| node.printings.iter().any(|own| own.last().span == quantity.span);
            let mut nodes = self.tree.nodes.iter().filter(is_its);
            self.is_last()
                && self.part.is_in_table(quantity.span)
                && nodes.all(|node| matches!(&node.kind, Kind::Leaf(leaf) if leaf.is_printed()))
        };
        let is_wanted = |own: &(&Quantity, Printing)| {
            is_other(own.0.role) || own.0.role != Some(Role::Sensitivity) && is_loose(own.0)
        };
        Printing::all(self.part.quantities, |_| true).into_iter().filter(is_wanted).filter_map(statement).collect()
    }
}
