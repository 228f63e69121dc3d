//! What a column is, where its figures show that better than its heading does.

use super::weights::{numeric, scale};
use crate::scan::outline::{BudgetRow, BudgetTable, Grid, Margin, Measure, Outline, Role, Term};

/// Columns of a table that are looked at.
const COLUMNS: usize = 16;

pub fn settle(outline: &mut Outline) {
    for grid in &mut outline.grids {
        name_inputs(grid);
        let tables = outline.budgets.iter_mut().filter(|table| table.span == grid.span);
        tables.for_each(|table| lend_units_of_rows(table, grid));
    }
    outline.budgets.iter_mut().for_each(find_products);
}

/// In `Point | a | s | u_c` the columns are the contributions of inputs, and neither a limit nor a deviation.
fn name_inputs(grid: &mut Grid) {
    let Some((last, others)) = grid.columns.split_last_mut() else { return };
    let has_uncertainty =
        others.iter().any(|own| matches!(own.caption.role, Some(Role::Standard | Role::Contribution)));
    let inputs = others.get_mut(1..).unwrap_or_default();
    let are_names = inputs.iter().all(|own| own.caption.measure.is_none() && !own.text.contains([' ', '/']));
    if last.caption.role == Some(Role::Combined) && !has_uncertainty && are_names {
        let is_symbol = |own: &&mut Margin| own.text.is_ascii() || own.caption.symbol.is_some();
        inputs.iter_mut().filter(is_symbol).for_each(|own| own.caption.role = None);
    }
}

/// A column `Unit` has that of the limit and of the u in each row.
fn lend_units_of_rows(table: &mut BudgetTable, grid: &Grid) {
    let column = grid.columns.iter().position(|own| ["Unit", "Units", "单位"].contains(&&*own.text));
    let Some(column) = column.filter(|_| grid.columns.len() == table.columns.len()) else { return };
    for row in &mut table.rows {
        let Some(measure) = Measure::known(&row.cells[column].text) else { continue };
        for (caption, entry) in table.columns.iter().zip(&mut row.cells) {
            let is_of_input = matches!(caption.role, Some(Role::Standard | Role::Limit | Role::Estimate));
            if let Some(Term::Number(number)) =
                entry.value.as_mut().filter(|_| is_of_input && caption.measure.is_none())
            {
                number.measure.get_or_insert_with(|| Box::new(measure.clone()));
            }
        }
    }
}

/// Whether the third of some columns is the product of the other two, in all rows or in all but one.
fn is_product(rows: &[BudgetRow], columns: [usize; 3]) -> bool {
    let holds = |row: &BudgetRow| {
        let [u, c, product] = columns.map(|at| row.cells[at].value.as_ref());
        let Term::Number(product) = product? else { return None };
        let (own, factor) = ((numeric(u?)? * numeric(c?)?).abs(), numeric(c?)?.abs());
        Some((scale(own, product.value.value().abs(), product.value.step()).is_some(), factor != 1.0))
    };
    let all: Vec<(bool, bool)> = rows.iter().filter_map(holds).collect();
    let count = all.iter().filter(|own| own.0).count();
    count > 1 && count + 1 >= all.len() && all.contains(&(true, true))
}

/// Finds c and |c|·u where their headings have not been understood.
fn find_products(table: &mut BudgetTable) {
    let with = |roles: &[Option<Role>]| -> Vec<usize> {
        (0..table.columns.len().min(COLUMNS)).filter(|&at| roles.contains(&table.columns[at].role)).collect()
    };
    let (factors, standard) = (with(&[None, Some(Role::Sensitivity)]), with(&[Some(Role::Standard)]));
    let products = with(&[Some(Role::Standard), Some(Role::Contribution)]);
    let mut triples = standard.iter().flat_map(|&u| factors.iter().map(move |&c| (u, c))).flat_map(|(u, c)| {
        products.iter().filter(move |&&product| product > u.max(c)).map(move |&product| [u, c, product])
    });
    let is_known = !with(&[Some(Role::Sensitivity)]).is_empty() && !with(&[Some(Role::Contribution)]).is_empty();
    if let Some([_, c, product]) = triples.find(|columns| !is_known && is_product(&table.rows, *columns)) {
        (table.columns[c].role, table.columns[product].role) = (Some(Role::Sensitivity), Some(Role::Contribution));
    }
}
