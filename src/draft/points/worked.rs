//! An evaluation as it would read with its worked point alone.

use rustc_hash::FxHashSet;

use super::{Points, Run};
use crate::draft::captions::lists_glassware;
use crate::draft::columns::with_result_row;
use crate::draft::part::{Part, within};
use crate::draft::side_by_side;
use crate::scan::outline::{BudgetTable, Equation, Limit, LimitKind, Number, Quantity, Role, Term};

pub struct Worked {
    pub quantities: Vec<Quantity>,
    pub equations: Vec<Equation>,
    pub limits: Vec<Limit>,
    pub tables: Vec<BudgetTable>,
}

fn is_of_tree(role: Option<Role>) -> bool {
    matches!(role, Some(Role::Standard | Role::Combined | Role::Expanded))
}

impl Worked {
    pub fn of(part: &Part, points: &Points) -> Self {
        let cells = points.runs.iter().flat_map(|run| points.others().filter_map(|point| run.cells[point].as_ref()));
        let elsewhere: FxHashSet<u32> = cells.flat_map(|cell| &cell.figures).map(|number| number.span.start).collect();
        let is_elsewhere = |number: &Number| elsewhere.contains(&number.span.start);
        let mut quantities = part.quantities.to_vec();
        quantities.retain(|own| !(is_of_tree(own.role) && own.value.as_ref().is_some_and(is_elsewhere)));
        let equations = part
            .equations
            .iter()
            .map(|own| Equation { formula: part.with_long_symbols(&own.formula), ..own.clone() })
            .collect();
        let mut worked = Self { quantities, equations, limits: part.limits.to_vec(), tables: Vec::new() };
        for run in points.runs.iter().filter(|run| run.table.is_some_and(|span| points.plain_tables.contains(&span))) {
            run.at(points.worked).into_iter().for_each(|number| worked.enter(run, number));
        }
        worked.quantities.sort_by_key(|quantity| quantity.span);
        worked.limits.sort_by_key(|limit| limit.value.span);
        let grids = within(&part.outline.grids, part.span.start..part.span.end, |grid| grid.span);
        let split: Vec<BudgetTable> =
            grids.iter().filter(|grid| !lists_glassware(grid)).flat_map(side_by_side::budgets).collect();
        let is_replaced = |table: &BudgetTable| {
            points.plain_tables.contains(&table.span)
                || split.iter().any(|own| own.span == table.span)
                || grids.iter().any(|grid| grid.span == table.span && lists_glassware(grid))
        };
        for table in part.tables.iter().filter(|table| !is_replaced(table)).chain(&split) {
            let mut table = table.clone();
            for entry in table.rows.iter_mut().flat_map(|row| &mut row.cells) {
                if matches!(&entry.value, Some(Term::Number(number)) if is_elsewhere(number)) {
                    (entry.value, entry.text) = Default::default();
                }
            }
            worked.tables.push(with_result_row(table));
        }
        worked.tables.sort_by_key(|table| table.span);
        worked
    }

    /// A cell as if the text had it, with the working that its table implies.
    fn enter(&mut self, run: &Run, number: &Number) {
        if run.role == Some(Role::Limit) {
            let value = number.clone();
            self.limits.push(Limit { kind: LimitKind::HalfWidth, value, distribution: None, divisor: None });
        }
        let is_estimate = run.has_values() && run.symbol.is_some() && number.measure.is_some();
        if !(is_of_tree(run.role) || is_estimate || run.is(&[Role::Deviation, Role::Coverage])) {
            return;
        }
        let known = self.quantities.iter().position(|quantity| quantity.span == number.span);
        let working = known.and_then(|at| self.quantities.swap_remove(at).working);
        self.quantities.push(Quantity {
            span: number.span,
            symbol: run.symbol.clone(),
            label: run.label.clone(),
            role: run.role,
            continues: false,
            value: Some(number.clone()),
            measure: None,
            formula: None,
            working,
        });
    }
}
