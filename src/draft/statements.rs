//! The figures that the document prints, as statements under their clauses.

use super::budget::Budget;
use super::leaves::in_unit;
use super::page::{Key, Page, Refused, quoted};
use super::part::within;
use super::sources::in_quadrature;
use super::spelling::{Names, Style, conversion, digits, figure, unit, unit_of};
use super::tree::{Cell, Kind, Printing};
use super::weights::{self, gives, quadrature};
use crate::quantity::Unit;
use crate::scan::outline::{MeasureKind, Number, Quantity, Role, Term};

/// How far degrees of freedom may be from those of a figure, and still be taken as its own.
const PLAUSIBLE: f64 = 2.0;

/// What one way of writing a budget calls its figures.
pub trait Targets {
    /// The target for a function of a node, such as `u(x.scale)`, if the budget has it.
    fn target(&self, function: &str, node: usize) -> Option<String>;
}

struct Statement {
    /// `None` if the budget has no place for it.
    target: Option<String>,
    printing: Printing,
    /// What its figures are in, where they show no unit.
    unit: Option<Unit>,
    /// Its own raw data do not give it, so that the audit may well fault it.
    is_off: bool,
}

impl Statement {
    fn new(target: Option<String>, printing: Printing, unit: Option<Unit>) -> Self {
        Self { target, printing, unit, is_off: false }
    }
}

impl Budget<'_> {
    pub fn published(&self, page: &mut Page, targets: &dyn Targets, refused: &Refused) {
        let mut statements = self.of_nodes(targets, refused);
        statements.extend(self.of_cells(targets));
        statements.extend(self.of_conclusion(targets));
        statements.extend(self.of_others());
        statements.sort_by_key(|statement| (statement.printing.figures[0].span, statement.target.is_none()));
        statements.dedup_by_key(|statement| statement.printing.figures[0].span);
        let (mut clauses, mut last) = (Names::default(), None);
        for statement in &statements {
            let (figures, span) = (&statement.printing.figures, statement.printing.figures[0].span);
            let Some(text) =
                self.spelled(statement, refused).filter(|_| !refused.contains(&Key::Statement(span.start)))
            else {
                page.left.push(statement.printing.last().clone());
                continue;
            };
            let clause =
                self.part.scan.document.places.clause(span).map_or_else(|| self.part.place(span), String::from);
            if last.replace(clause.clone()).is_none_or(|last| last != clause) {
                page.put_if(page.stated.is_empty(), 2, "published:");
                page.put(3, format!("{}:", quoted(&clauses.unique(&clause))));
            }
            let has_working = statement.printing.working.is_some() && !refused.contains(&Key::Working(span.start));
            let key = if has_working { Key::Working(span.start) } else { Key::Statement(span.start) };
            page.keyed(key, 4, format!("- {text}"), self.part.scan.place(span).render(self.part.lang));
            if statement.is_off || figures.iter().any(|number| self.part.is_wrong(number)) {
                page.faultable.insert(key);
            }
            page.stated.extend(figures.iter().map(|number| number.span.start));
        }
    }

    fn spelled(&self, statement: &Statement, refused: &Refused) -> Option<String> {
        let Statement { printing, unit: own, .. } = statement;
        let fits = |number: &&Number| {
            number.measure.is_none() || own.as_ref().is_none_or(|own| conversion(&unit(number), own).is_some())
        };
        let shown = |number: &Number| match own.as_ref().filter(|_| number.measure.is_none()) {
            Some(own) => own.after(digits(number)),
            None => figure(number),
        };
        let figures: Vec<String> = printing.figures.iter().filter(fits).map(shown).collect();
        let first = &printing.figures[0];
        let working =
            printing.working.as_ref().filter(|_| fits(&first) && !refused.contains(&Key::Working(first.span.start)));
        let working = working.and_then(|working| self.working(working, first));
        let parts = [statement.target.clone(), working, Some(figures.join(" ≈ "))];
        (statement.target.is_some() && !figures.is_empty())
            .then(|| parts.into_iter().flatten().collect::<Vec<_>>().join(" = "))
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

    fn of_nodes(&self, targets: &dyn Targets, refused: &Refused) -> Vec<Statement> {
        let is_own = |leaf: usize| self.unlinked.contains(&leaf) || self.leaves.iter().any(|term| term.0 == leaf);
        let mut statements = Vec::new();
        for (at, node) in self.tree.nodes.iter().enumerate().take(self.root + 1) {
            let is_other_result = node.is_combined && node.is_open && at != self.root;
            let is_counted = self.tree.leaves(at).iter().all(|term| is_own(term.0))
                || self.tree.cells.iter().any(|cell| cell.node == at && cell.total == self.root);
            if is_other_result || !is_counted {
                continue;
            }
            let leaf = self.leaf(at, refused);
            let is_off = leaf
                .as_ref()
                .is_some_and(|leaf| !gives(leaf.value, node.number.value.value(), node.number.value.step()));
            let statement = |function, printing, unit| Statement {
                is_off,
                ..Statement::new(targets.target(function, at), printing, unit)
            };
            statements
                .extend(node.printings.iter().map(|printing| statement("u", printing.clone(), Some(node.unit()))));
            let figures = leaf.iter().flat_map(|leaf| &leaf.figures);
            statements
                .extend(figures.map(|(function, number)| statement(function, Printing::of(number), Some(node.unit()))));
            let dof = node.dof.as_ref().filter(|_| leaf.as_ref().is_none_or(|leaf| leaf.own_dof.is_some()));
            let is_plausible =
                |dof: &&Number| (1.0 / PLAUSIBLE..=PLAUSIBLE).contains(&(self.freedom(at) / dof.value.value()));
            statements.extend(dof.filter(is_plausible).map(|dof| statement("dof", Printing::of(dof), None)));
        }
        statements
    }

    /// By the Welch–Satterthwaite formula (JCGM 100 G.4.1).
    fn freedom(&self, top: usize) -> f64 {
        let term = |(at, weight): (usize, f64)| {
            let node = &self.tree.nodes[at];
            let Kind::Leaf(leaf) = &node.kind else { return None };
            Some((
                weight * leaf.value,
                leaf.own_dof.or(node.dof.as_ref().map(|dof| dof.value.value())).unwrap_or(f64::INFINITY),
            ))
        };
        let terms: Vec<(f64, f64)> = self.tree.leaves(top).into_iter().filter_map(term).collect();
        let total = quadrature(terms.iter().map(|term| term.0));
        1.0 / terms.iter().map(|(size, dof)| libm::pow(size / total, 4.0) / dof).sum::<f64>()
    }

    fn of_cells(&self, targets: &dyn Targets) -> Vec<Statement> {
        let statement = |cell: &Cell| {
            let printing = Printing::of(&cell.number);
            if cell.function == "c" {
                // Where it is no target, it is a datum of the budget.
                return targets.target("c", cell.node).map(|target| Statement::new(Some(target), printing, None));
            }
            let terms: Option<Vec<String>> =
                [cell.node].iter().chain(&cell.merged).map(|&node| targets.target(cell.function, node)).collect();
            Some(Statement::new(terms.and_then(in_quadrature), printing, Some(self.node().unit())))
        };
        self.tree
            .cells
            .iter()
            .filter(|cell| cell.total == self.root && cell.function != "k")
            .filter_map(statement)
            .collect()
    }

    /// The figures that enter no u_c, and whose data stand beside them: a mean, an s, a working in numbers.
    fn of_others(&self) -> Vec<Statement> {
        let statement = |(quantity, printing): (&Quantity, Printing)| {
            let number = &printing.figures[0];
            let check = self.part.outline.check_of(number)?;
            let series = self.part.readings.iter().find(|series| series.span == check.grounds);
            let own = unit_of(number.measure.as_deref().or(series.and_then(|series| series.measure.as_deref())));
            let target = match (quantity.role, series, &printing.working) {
                (Some(role @ (Role::Mean | Role::Deviation)), Some(series), None) => {
                    let list =
                        own.after(format!("[{}]", series.values.iter().map(digits).collect::<Vec<_>>().join(", ")));
                    format!("{}({list})", if role == Role::Mean { "mean" } else { "stdev" })
                }
                (_, _, Some(working)) => {
                    in_unit(working, weights::scale(weights::numeric(working)?, check.recomputed, 0.0)?, &own)?
                }
                _ => return None,
            };
            Some(Statement::new(Some(target), Printing { working: None, ..printing }, Some(own)))
        };
        let is_other = |role: Option<Role>| {
            self.is_first && !matches!(role, Some(Role::Standard | Role::Combined | Role::Sensitivity))
        };
        Printing::all(self.part.quantities, is_other).into_iter().filter_map(statement).collect()
    }

    /// Each U and ν_eff after the u_c.
    fn of_conclusion(&self, targets: &dyn Targets) -> Vec<Statement> {
        let quantities = within(self.part.quantities, self.conclusion.clone(), |quantity| quantity.span);
        let expected = self.node().number.value.value() * self.coverage_factor().map_or(2.0, |factor| factor.0);
        let statement = |(_, printing): (_, Printing)| {
            let number = printing.last();
            let factor = number.measure.as_ref().map_or(Some(1.0), |_| conversion(&self.node().unit(), &unit(number)));
            let is_plausible = factor.is_some_and(|factor| {
                gives(expected * factor, self.part.meant(number), number.value.step())
                    || self.part.is_wrong(&printing.figures[0])
            });
            let target = targets.target("U", self.root).filter(|_| is_plausible);
            Statement::new(target, printing, Some(self.node().unit()))
        };
        let is_effective =
            |(quantity, _): &(&Quantity, _)| quantity.symbol.as_ref().is_some_and(|symbol| symbol.ends_with("eff"));
        let freedom = self.part.figures(Role::Freedom, self.conclusion.clone()).filter(is_effective);
        let freedom =
            freedom.map(|(_, number)| Statement::new(targets.target("dof", self.root), Printing::of(number), None));
        Printing::all(quantities, |role| role == Some(Role::Expanded))
            .into_iter()
            .map(statement)
            .chain(freedom)
            .collect()
    }
}
