//! Which u_c a budget table comes to: one in the text, one at its foot, or one that it leaves unsaid.

use super::columns::Columns;
use super::rows::{Fit, Row, symbol_of};
use super::spelling::{conversion, unit};
use super::tree::{Cell, Kind, Node, Printing, Terms, Tree};
use super::weights::{self, gives};
use crate::quantity::{Decimal, Mode};
use crate::scan::outline::{BudgetTable, Number, Quantity, Role, argument};

/// Tables of an evaluation that are placed.
const TABLES: usize = 24;

impl Tree<'_> {
    /// The table that a u_c in the text comes from, and its terms.
    pub fn by_table(&mut self, quantity: &Quantity, number: &Number, fit: Fit) -> Option<(usize, Terms)> {
        let tables = self.part.tables.iter().enumerate().take(TABLES);
        let is_settled = |table: &BudgetTable| {
            table.rows.iter().any(|row| row.caption.role == Some(Role::Combined)) && self.is_summary(table)
        };
        let open: Vec<_> = tables
            .filter(|(at, table)| {
                self.totals[*at].is_none() && table.span.start < number.span.start && !is_settled(table)
            })
            .collect();
        let subject = quantity.symbol.as_deref().and_then(argument);
        let mut candidates: Vec<(usize, Columns)> = open
            .into_iter()
            .rev()
            .flat_map(|(at, table)| Columns::all(table).into_iter().map(move |columns| (at, columns)))
            .collect();
        let is_its = |columns: &Columns| {
            subject.is_some() && columns.table.columns[columns.last()].symbol.as_deref().and_then(argument) == subject
        };
        // Each of several sizes may have a table, and then come their u_c.
        let may_be_earlier = fit == Fit::Close && subject.is_none() && quantity.role == Some(Role::Combined);
        let last = candidates.first().map(|candidate| candidate.1.table.span);
        candidates.retain(|(_, columns)| Some(columns.table.span) == last || is_its(columns) || may_be_earlier);
        candidates.sort_by_key(|(_, columns)| !is_its(columns));
        candidates.iter().find_map(|(at, columns)| {
            // With covariances, the rows alone do not give the total.
            let is_sure = quantity.role == Some(Role::Combined) && is_its(columns);
            Some((*at, self.terms_of(columns, number, if is_sure { Fit::Any } else { fit })?))
        })
    }

    /// A table that states its own total is a budget by itself.
    pub fn close_tables_before(&mut self, at: u32) {
        for (index, table) in self.part.tables.iter().enumerate().take(TABLES).filter(|(_, table)| table.span.end <= at)
        {
            let is_open = self.totals[index].is_none() && !self.is_summary(table);
            let all = if is_open { Columns::all(table) } else { Vec::new() };
            let mut ways =
                [Fit::Close, Fit::Loose].into_iter().flat_map(|fit| all.iter().map(move |columns| (columns, fit)));
            ways.find_map(|(columns, fit)| self.close(index, columns, columns.foot(Role::Combined)?, fit));
        }
    }

    /// Whether a table follows the u_c that it sums up.
    fn is_summary(&self, table: &BudgetTable) -> bool {
        self.nodes.iter().any(|node| {
            node.is_combined
                && matches!(node.kind, Kind::Sum(_))
                && node.number.span.start < table.span.start
                && Columns::all(table)
                    .iter()
                    .any(|columns| columns.foot(Role::Combined).is_none_or(|total| node.is_restated_by(&total)))
        })
    }

    pub fn close_remaining_tables(&mut self) {
        self.close_tables_before(self.part.span.end);
        for (index, table) in self.part.tables.iter().enumerate().take(TABLES) {
            let Some(columns) = Columns::all(table).into_iter().next().filter(|_| self.totals[index].is_none()) else {
                continue;
            };
            let has_budget = self.nodes.iter().enumerate().any(|(at, node)| {
                node.is_combined && matches!(node.kind, Kind::Sum(_)) && !self.totals.contains(&Some(at))
                    || node.is_combined && columns.contribution.is_none()
            });
            let rows = self.rows(&columns);
            if let Some(total) = self.unstated_total(&columns, &rows).filter(|_| !has_budget) {
                // It is made up to carry the unit, and is stated nowhere.
                self.close(index, &columns, total, Fit::Close)
                    .into_iter()
                    .for_each(|at| self.nodes[at].printings.clear());
            } else {
                rows.iter().for_each(|row| {
                    row.node
                        .into_iter()
                        .for_each(|node| self.nodes[node].printings.push(Printing::of(&row.uncertainty)))
                });
            }
        }
    }

    /// The u_c of a table that has none: if it has the columns of a budget, or if a U after it is twice that.
    fn unstated_total(&self, columns: &Columns, rows: &[Row]) -> Option<Number> {
        let figure = |row: &Row| row.contribution.clone().unwrap_or_else(|| row.uncertainty.clone());
        let like = figure(rows.first().filter(|_| rows.len() > 1)?);
        let sizes = rows
            .iter()
            .filter(|row| !row.row.is_part)
            .map(|row| Some(self.weight(row, rows, &unit(&like))? * row.uncertainty.value.value()));
        let total = weights::quadrature(sizes.collect::<Option<Vec<f64>>>()?.into_iter());
        let is_twice = |(_, expanded): (_, &Number)| {
            let factor = conversion(&unit(&like), &unit(expanded)).unwrap_or(1.0);
            gives(2.0 * total * factor, expanded.value.value(), expanded.value.step())
        };
        let has_factors = [Role::Standard, Role::Sensitivity, Role::Distribution]
            .into_iter()
            .any(|role| columns.column(role).is_some());
        let mut expanded = self.part.figures(Role::Expanded, columns.table.span.start..self.part.span.end);
        let is_budget = columns.contribution.is_some() && has_factors || expanded.any(is_twice);
        let value = Decimal::to_digits(total, 3, Mode::HalfEven);
        is_budget.then_some(Number { value, span: columns.table.span, ..like })
    }

    fn close(&mut self, index: usize, columns: &Columns, total: Number, fit: Fit) -> Option<usize> {
        let terms = self.terms_of(columns, &total, fit)?;
        let foot = columns.table.rows.iter().rfind(|row| row.caption.role == Some(Role::Combined));
        let node = Node::new(foot.and_then(symbol_of), String::new(), Printing::of(&total), Kind::Sum(terms));
        let at = self.push(Node { is_combined: true, ..node }, Some(index));
        let feet = [("U", Role::Expanded), ("k", Role::Coverage)].map(|(function, role)| {
            Some(Cell { function, node: at, merged: Vec::new(), total: at, number: columns.foot(role)? })
        });
        self.cells.extend(feet.into_iter().flatten());
        Some(at)
    }
}
