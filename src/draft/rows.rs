//! A budget table as the terms of a u_c: each row is a node of the text, or else a component of its own.

use super::columns::Columns;
use super::labels;
use super::spelling::{conversion, unit, unit_of};
use super::terms::FARTHEST;
use super::tree::{Cell, Kind, Node, Printing, Terms, Tree};
use super::weights::{self, gives, plain, scale};
use crate::quantity::Unit;
use crate::scan::outline::{BudgetRow, BudgetTable, Number, Role};

/// Rows of a table that are placed.
const ROWS: usize = 120;

/// How well the rows of a table must give a total to be taken for its terms.
#[derive(Clone, Copy, PartialEq)]
pub enum Fit {
    Close,
    /// It need only be of about that size: the document may be wrong, or may have covariances.
    Loose,
    /// The table is said to be that of the total.
    Any,
}

/// What a row says of a component.
pub struct Row<'t> {
    pub row: &'t BudgetRow,
    pub uncertainty: Number,
    sensitivity: Option<Number>,
    pub contribution: Option<Number>,
    pub node: Option<usize>,
}

impl Tree<'_> {
    pub(super) fn rows<'t>(&self, columns: &Columns<'t>) -> Vec<Row<'t>> {
        let mut rows: Vec<Row> = Vec::new();
        let has_symbols = columns.table.columns[columns.last()].role.is_none();
        let is_component = |row: &&BudgetRow| {
            row.caption.role.is_none()
                && !is_dropped(row)
                && (!has_symbols || row.caption.symbol.as_ref().is_some_and(|symbol| symbol.starts_with('u')))
        };
        for row in columns.table.rows.iter().filter(is_component).take(ROWS) {
            let (own, contribution) =
                (columns.number(row, columns.uncertainty), columns.number(row, columns.contribution));
            // A u whose cell cannot be read is known by its symbol.
            let named = symbol_of(row).and_then(|symbol| self.named(&symbol)).filter(|_| columns.uncertainty.is_some());
            let named = named.filter(|&at| !self.part.is_in_table(self.nodes[at].number.span));
            let own = own.or_else(|| Some(self.nodes[named?].number.clone()).filter(|_| contribution.is_some()));
            let Some(uncertainty) = own.clone().or_else(|| contribution.clone()) else { continue };
            let sensitivity = columns.number(row, columns.column(Role::Sensitivity));
            let is_free = |at: &usize| rows.iter().all(|other| other.node != Some(*at));
            let is_same = |at: &usize| self.nodes[*at].is_restated_by(&uncertainty);
            let by_symbol = symbol_of(row).and_then(|symbol| self.named(&symbol)).filter(is_free);
            // Budgets that stand side by side may have a component in common.
            let is_shared =
                |at: usize| self.nodes[at].number.value == uncertainty.value && self.cells_beside(at, columns.table);
            // An article may call the u of a solution "combined".
            let is_subtotal = |at: usize| {
                let node = &self.nodes[at];
                node.is_open && matches!(node.kind, Kind::Sum(_)) && node.number.value == uncertainty.value
            };
            let has_own_node = by_symbol.is_some_and(|at| self.nodes[at].is_open);
            let is_in_other_row = |at: usize| {
                let mut cells =
                    columns.table.rows.iter().filter_map(|other| columns.number(other, columns.uncertainty));
                cells.any(|cell| cell.value == self.nodes[at].number.value)
            };
            let by_value = || {
                (0..self.nodes.len())
                    .filter(is_free)
                    .filter(is_same)
                    .filter(|&at| {
                        self.nodes[at].number.value == uncertainty.value || !is_in_other_row(at) && !has_own_node
                    })
                    .filter(|&at| !self.nodes[at].is_combined || is_subtotal(at))
                    .filter(|&at| self.nodes[at].is_open || is_shared(at))
                    .min_by_key(|&at| (!self.nodes[at].is_open, self.nodes[at].number.value != uncertainty.value))
            };
            let by_copy = || {
                let original = self.part.original(&uncertainty).filter(|_| self.part.is_wrong(&uncertainty))?;
                self.printed_at(original).filter(is_free)
            };
            let node = by_symbol
                .filter(|at| is_same(at) || self.part.is_wrong(&uncertainty))
                .or_else(by_copy)
                .or_else(by_value);
            let is_weighted =
                own.is_some() || node.is_some() && sensitivity.as_ref().is_some_and(|c| c.value.value().abs() == 1.0);
            rows.push(Row { row, uncertainty, sensitivity: sensitivity.filter(|_| is_weighted), contribution, node });
        }
        rows
    }

    /// Whether a table has a figure of a node already.
    fn cells_beside(&self, node: usize, table: &BudgetTable) -> bool {
        self.nodes[node].printings.iter().any(|own| (table.span.start..table.span.end).contains(&own.last().span.start))
    }

    /// The terms of a table, if they give its total. Its rows then become nodes, or printings of nodes.
    pub(super) fn terms_of(&mut self, columns: &Columns, total: &Number, fit: Fit) -> Option<Terms> {
        let rows = self.rows(columns);
        // The largest row of a table is not its total.
        rows.iter().all(|row| row.uncertainty.span != total.span).then_some(())?;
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
        let is_near = rows.len() > 1 && (1.0 / FARTHEST..FARTHEST).contains(&(sums[0] / total.value.value()));
        let is_taken = fit == Fit::Any || fit == Fit::Loose && is_near;
        let factor = { fits }.flatten().next().or(is_taken.then_some(1.0)).filter(|_| !rows.is_empty())?;
        let nodes: Vec<Option<usize>> = rows.iter().map(|row| self.node_of(columns, row)).collect();
        // The total is the next node.
        let (top, mut terms) = (self.nodes.len(), Vec::new());
        self.note_unread(columns, &rows, top);
        for ((row, weight), at) in rows.iter().zip(weights).zip(&nodes) {
            let Some(at) = *at else { continue };
            let shares = |other: &Row| {
                other.sensitivity.is_none()
                    && !other.row.is_part
                    && sharing(other, &rows).is_some_and(|own| std::ptr::eq(own, row))
            };
            let merged: Vec<usize> =
                rows.iter().zip(&nodes).filter(|(other, _)| shares(other)).filter_map(|(_, node)| *node).collect();
            let dof = columns.number(row.row, columns.column(Role::Freedom));
            let share = columns.number(row.row, columns.column(Role::Share));
            let cells =
                [("c", &row.sensitivity), ("contribution", &row.contribution), ("dof", &dof), ("share", &share)];
            let stated = cells.into_iter().filter_map(|(function, number)| {
                Some(Cell { function, node: at, merged: merged.clone(), total: top, number: number.clone()? })
            });
            self.cells.extend(stated.filter(|cell| cell.number.span != row.uncertainty.span));
            let own = self.nodes[at].factor_to(&row.uncertainty, self.part.meant(&row.uncertainty));
            let of_factor = columns.column(Role::Sensitivity).map(|column| &row.row.cells[column]);
            let is_negative = of_factor.is_some_and(|cell| {
                cell.text.starts_with(['-', '−']) && cell.text.contains(|c: char| c.is_alphanumeric())
            });
            let weight = if is_negative { -weight.abs() } else { weight };
            terms.extend((!row.row.is_part).then_some((at, weight * factor * own)));
        }
        Some(terms)
    }

    /// The rows of components whose cell has digits and is no figure, such as `0.33 L` for a length L.
    fn note_unread(&mut self, columns: &Columns, rows: &[Row], total: usize) {
        let is_unread = |row: &&BudgetRow| {
            let has_digits = row.cells[columns.last()].text.contains(|c: char| c.is_ascii_digit());
            row.caption.role.is_none()
                && has_digits
                && !is_dropped(row)
                && !rows.iter().any(|own| std::ptr::eq(own.row, *row))
        };
        let unread = columns
            .table
            .rows
            .iter()
            .take(ROWS)
            .filter(is_unread)
            .filter(|_| columns.table.columns[columns.last()].role.is_some());
        let text =
            |row: &BudgetRow| format!("{} {}", labels::of_row(row), row.cells[columns.last()].text).trim().to_owned();
        self.unread.extend(unread.map(|row| (total, text(row), columns.table.span)));
    }

    fn node_of(&mut self, columns: &Columns, row: &Row) -> Option<usize> {
        let dof = columns.number(row.row, columns.column(Role::Freedom));
        let Some(at) = row.node else {
            let node = match columns.leaf(row.row, &row.uncertainty, self.part.meant(&row.uncertainty)) {
                Some(leaf) => Node::new(None, String::new(), Printing::of(&row.uncertainty), Kind::Leaf(leaf)),
                None => self.explained(&row.uncertainty),
            };
            let label =
                Some(labels::of_row(row.row)).filter(|words| !words.is_empty()).unwrap_or_else(|| node.label.clone());
            let node = Node { symbol: symbol_of(row.row), label, dof, ..node };
            return (!row.row.is_part).then(|| self.push(node, None));
        };
        let node = &mut self.nodes[at];
        if node.printings.iter().all(|printing| printing.last().span != row.uncertainty.span) {
            node.printings.push(Printing::of(&row.uncertainty));
        }
        if node.label.is_empty() {
            node.label = labels::of_row(row.row);
        }
        node.symbol = node.symbol.take().or_else(|| symbol_of(row.row));
        node.dof = node.dof.take().or(dof);
        Some(at)
    }

    /// What a row's u is multiplied by to be in the unit of the total.
    pub(super) fn weight(&self, row: &Row, rows: &[Row], total: &Unit) -> Option<f64> {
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

/// Whether a row says that it is not counted.
fn is_dropped(row: &BudgetRow) -> bool {
    let says_so =
        |text: &str| ["舍去", "不计", "忽略", "dropped", "omitted", "neglected"].iter().any(|word| text.contains(word));
    !row.is_part && row.cells.iter().any(|cell| says_so(&cell.text))
}

/// That of a row's u, also where the row is labelled with its quantity.
pub fn symbol_of(row: &BudgetRow) -> Option<Box<str>> {
    row.caption
        .symbol
        .as_ref()
        .map(|symbol| if symbol.starts_with('u') { symbol.clone() } else { format!("u({symbol})").into() })
}
