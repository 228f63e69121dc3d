//! A budget table as the terms of a u_c: each row is a node of the text, or else a component of its own.

use super::columns::Columns;
use super::leaves::Leaf;
use super::spelling::{conversion, unit, unit_of};
use super::tree::{Cell, Kind, Node, Printing, Terms, Tree, label};
use super::weights::{self, gives, plain, scale};
use crate::quantity::{Decimal, Mode, Unit};
use crate::scan::outline::{BudgetRow, BudgetTable, Number, Quantity, Role, argument};

/// Rows of a table, and tables of an evaluation, that are placed.
const ROWS: usize = 120;
const TABLES: usize = 24;

/// What a row says of a component.
struct Row<'t> {
    row: &'t BudgetRow,
    uncertainty: Number,
    sensitivity: Option<Number>,
    contribution: Option<Number>,
    node: Option<usize>,
}

impl Tree<'_> {
    /// The table that a u_c in the text comes from, and its terms.
    pub fn by_table(&mut self, quantity: &Quantity, number: &Number) -> Option<(usize, Terms)> {
        let tables = self.part.tables.iter().enumerate().take(TABLES);
        let open: Vec<_> =
            tables.filter(|(at, table)| self.totals[*at].is_none() && table.span.start < number.span.start).collect();
        let subject = quantity.symbol.as_deref().and_then(argument);
        let mut candidates: Vec<(usize, Columns)> = open
            .into_iter()
            .rev()
            .flat_map(|(at, table)| Columns::all(table).into_iter().map(move |columns| (at, columns)))
            .collect();
        let is_its = |columns: &Columns| {
            subject.is_some() && columns.table.columns[columns.last()].symbol.as_deref().and_then(argument) == subject
        };
        let last = candidates.first().map(|candidate| candidate.0);
        candidates.retain(|(at, columns)| Some(*at) == last || is_its(columns));
        candidates.sort_by_key(|(_, columns)| !is_its(columns));
        candidates.iter().find_map(|(at, columns)| {
            // With covariances, the rows alone do not give the total.
            let is_sure = quantity.role == Some(Role::Combined) && is_its(columns);
            Some((*at, self.terms_of(columns, number, is_sure)?))
        })
    }

    /// A table that states its own total is a budget by itself.
    pub fn close_tables_before(&mut self, at: u32) {
        for (index, table) in self.part.tables.iter().enumerate().take(TABLES).filter(|(_, table)| table.span.end <= at)
        {
            let is_open = self.totals[index].is_none() && !self.is_summary(table);
            let found = Columns::all(table)
                .into_iter()
                .filter(|_| is_open)
                .find_map(|columns| Some((columns.foot(Role::Combined)?, columns)));
            if let Some((total, columns)) = found {
                self.close(index, &columns, total, true);
            }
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
            if let (Some(first), false, true) =
                (rows.first(), has_budget, rows.len() > 1 && columns.contribution.is_some())
            {
                // It has no total. One is made up to carry the unit, and is stated nowhere.
                let like = first.contribution.clone().unwrap_or_else(|| first.uncertainty.clone());
                let sizes = rows.iter().filter_map(|row| row.contribution.as_ref()).map(|number| number.value.value());
                let value = Decimal::to_digits(weights::quadrature(sizes), 2, Mode::HalfEven);
                self.close(index, &columns, Number { value, span: table.span, ..like }, false);
            } else {
                rows.iter().for_each(|row| {
                    row.node
                        .into_iter()
                        .for_each(|node| self.nodes[node].printings.push(Printing::of(&row.uncertainty)))
                });
            }
        }
    }

    fn close(&mut self, index: usize, columns: &Columns, total: Number, is_printed: bool) {
        let Some(terms) = self.terms_of(columns, &total, false) else { return };
        let symbol = columns
            .table
            .rows
            .iter()
            .rfind(|row| row.caption.role == Some(Role::Combined))
            .and_then(|row| row.caption.symbol.clone());
        let mut node =
            Node { is_combined: true, ..Node::new(symbol, String::new(), Printing::of(&total), Kind::Sum(terms)) };
        node.printings.retain(|_| is_printed);
        let at = self.push(node, Some(index));
        let feet = [("U", Role::Expanded), ("k", Role::Coverage)].map(|(function, role)| {
            Some(Cell { function, node: at, merged: Vec::new(), total: at, number: columns.foot(role)? })
        });
        self.cells.extend(feet.into_iter().flatten());
    }

    fn rows<'t>(&self, columns: &Columns<'t>) -> Vec<Row<'t>> {
        let mut rows: Vec<Row> = Vec::new();
        let has_symbols = columns.table.columns[columns.last()].role.is_none();
        let is_component = |row: &&BudgetRow| {
            row.caption.role.is_none()
                && (!has_symbols || row.caption.symbol.as_ref().is_some_and(|symbol| symbol.starts_with('u')))
        };
        for row in columns.table.rows.iter().filter(is_component).take(ROWS) {
            let (own, contribution) =
                (columns.number(row, columns.uncertainty), columns.number(row, columns.contribution));
            let Some(uncertainty) = own.clone().or_else(|| contribution.clone()) else { continue };
            let sensitivity = columns.number(row, columns.column(Role::Sensitivity));
            let is_free = |at: &usize| rows.iter().all(|other| other.node != Some(*at));
            let is_same = |at: &usize| self.nodes[*at].is_restated_by(&uncertainty);
            let by_symbol = symbol_of(row).and_then(|symbol| self.named(&symbol)).filter(is_free);
            let by_value = || {
                (0..self.nodes.len())
                    .filter(is_free)
                    .filter(is_same)
                    .filter(|&at| !self.nodes[at].is_combined && self.nodes[at].is_open)
                    .min_by_key(|&at| self.nodes[at].number.value != uncertainty.value)
            };
            let node = by_symbol.filter(|at| is_same(at) || self.part.is_wrong(&uncertainty)).or_else(by_value);
            let is_weighted =
                own.is_some() || node.is_some() && sensitivity.as_ref().is_some_and(|c| c.value.value().abs() == 1.0);
            rows.push(Row { row, uncertainty, sensitivity: sensitivity.filter(|_| is_weighted), contribution, node });
        }
        rows
    }

    /// The terms of a table, if they give its total. Its rows then become nodes, or printings of nodes.
    fn terms_of(&mut self, columns: &Columns, total: &Number, is_sure: bool) -> Option<Terms> {
        let rows = self.rows(columns);
        let weights: Vec<f64> = rows.iter().map(|row| self.weight(row, &rows, &unit(total))).collect::<Option<_>>()?;
        let counted = || rows.iter().zip(&weights).filter(|(row, _)| !row.row.is_part);
        let sums = [false, true].map(|is_mended| {
            let size =
                |row: &Row| if is_mended { self.part.meant(&row.uncertainty) } else { row.uncertainty.value.value() };
            weights::quadrature(counted().map(|(row, weight)| weight * size(row)))
        });
        let fits = [total.value.value(), self.part.meant(total)]
            .into_iter()
            .flat_map(|target| sums.map(|sum| scale(sum, target, total.value.step())));
        let factor = { fits }.flatten().next().or(is_sure.then_some(1.0)).filter(|_| !rows.is_empty())?;
        // The rows are added before their total.
        let top = self.nodes.len() + rows.iter().filter(|row| row.node.is_none() && !row.row.is_part).count();
        let mut terms = Vec::new();
        let nodes: Vec<Option<usize>> = rows.iter().map(|row| self.node_of(columns, row)).collect();
        for ((row, weight), at) in rows.iter().zip(weights).zip(&nodes) {
            let Some(at) = *at else { continue };
            let shares = |other: &Row| {
                other.sensitivity.is_none()
                    && !other.row.is_part
                    && sharing(other, &rows).is_some_and(|own| std::ptr::eq(own, row))
            };
            let merged: Vec<usize> =
                rows.iter().zip(&nodes).filter(|(other, _)| shares(other)).filter_map(|(_, node)| *node).collect();
            let cells = [("c", &row.sensitivity), ("contribution", &row.contribution)];
            let stated = cells.into_iter().filter_map(|(function, number)| {
                Some(Cell { function, node: at, merged: merged.clone(), total: top, number: number.clone()? })
            });
            self.cells.extend(stated.filter(|cell| cell.number.span != row.uncertainty.span));
            let own = if row.uncertainty.measure.is_some() {
                conversion(&self.nodes[at].unit(), &unit(&row.uncertainty))
            } else {
                None
            };
            terms.extend((!row.row.is_part).then_some((at, weight * factor * own.unwrap_or(1.0))));
        }
        Some(terms)
    }

    fn node_of(&mut self, columns: &Columns, row: &Row) -> Option<usize> {
        let dof = columns.number(row.row, columns.column(Role::Freedom));
        let words = || {
            label(
                &row.row
                    .cells
                    .iter()
                    .filter(|cell| cell.value.is_none())
                    .take(2)
                    .map(|cell| &cell.text)
                    .max_by_key(|text| text.len())
                    .cloned()
                    .unwrap_or_default(),
            )
        };
        let Some(at) = row.node else {
            let leaf = columns
                .leaf(row.row, &row.uncertainty, self.part.meant(&row.uncertainty))
                .unwrap_or_else(|| Leaf::printed(&row.uncertainty));
            let node = Node {
                dof,
                ..Node::new(symbol_of(row.row), words(), Printing::of(&row.uncertainty), Kind::Leaf(leaf))
            };
            return (!row.row.is_part).then(|| self.push(node, None));
        };
        let node = &mut self.nodes[at];
        if node.printings.iter().all(|printing| printing.last().span != row.uncertainty.span) {
            node.printings.push(Printing::of(&row.uncertainty));
        }
        if node.label.is_empty() {
            node.label = words();
        }
        node.dof = node.dof.take().or(dof);
        Some(at)
    }

    /// What a row's u is multiplied by to be in the unit of the total.
    fn weight(&self, row: &Row, rows: &[Row], total: &Unit) -> Option<f64> {
        let (own, printed) = (unit(&row.uncertainty), row.uncertainty.value.value());
        let sensitivity = row.sensitivity.as_ref().or(sharing(row, rows).and_then(|other| other.sensitivity.as_ref()));
        let contribution = row.contribution.as_ref().map(|number| {
            let factor = number.measure.as_ref().and_then(|_| conversion(&unit(number), total)).unwrap_or(1.0);
            (self.part.meant(number).abs() * factor, number.value.step() * factor)
        });
        let Some(sensitivity) = sensitivity else {
            let plain =
                conversion(&own, total).filter(|_| row.uncertainty.measure.is_some() && !total.is_one()).unwrap_or(1.0);
            return Some(
                contribution
                    .filter(|(size, step)| printed != 0.0 && !gives(plain * printed, *size, *step))
                    .map_or(plain, |(size, _)| size / printed),
            );
        };
        let of_factor = unit_of(sensitivity.measure.as_deref());
        if row.uncertainty.measure.is_some()
            && of_factor.dimension * own.dimension == total.dimension
            && (sensitivity.measure.is_some() || plain(sensitivity).abs() == 1.0)
        {
            return Some(total.express(of_factor.to_si(own.to_si(sensitivity.value.value()))));
        }
        let factor =
            contribution.and_then(|(size, step)| scale((sensitivity.value.value() * printed).abs(), size, step));
        Some(sensitivity.value.value() * factor.unwrap_or(1.0)).filter(|weight| weight.is_finite())
    }
}

/// A c that is merged over several rows stands in one of them: the nearest whose u is of the same kind.
fn sharing<'r, 't>(row: &Row, rows: &'r [Row<'t>]) -> Option<&'r Row<'t>> {
    let is_alike = |other: &&Row| {
        other.sensitivity.is_some() && unit(&other.uncertainty).dimension == unit(&row.uncertainty).dimension
    };
    let others = rows.iter().filter(is_alike).filter(|_| row.contribution.is_none());
    others.min_by_key(|other| other.uncertainty.span.start.abs_diff(row.uncertainty.span.start))
}

/// That of a row's u, also where the row is labelled with its quantity.
fn symbol_of(row: &BudgetRow) -> Option<Box<str>> {
    row.caption
        .symbol
        .as_ref()
        .map(|symbol| if symbol.starts_with('u') { symbol.clone() } else { format!("u({symbol})").into() })
}
