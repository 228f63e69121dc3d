//! The calibration points of an evaluation.
//!
//! A document works one point in full, and gives the others in tables ([`layout`]) or by repeating its symbols
//! ([`prose`]). Either way a quantity becomes a [`Run`], with a figure for each point. The tree is built from the worked
//! point alone ([`worked`]). The runs are then tied to its nodes ([`link`]), and give each other point its components
//! ([`point`]).

mod layout;
mod link;
mod point;
mod prose;
mod worked;

use layout::Layout;
pub use link::Link;
pub use point::{Point, Total};
pub use worked::Worked;

use super::addends::squares;
use super::captions::lists_glassware;
use super::part::{Part, within};
use super::side_by_side;
use super::spelling::{is_restated, loosely};
use super::tree::Printing;
use crate::base::Span;
use crate::scan::outline::{Number, Quantity, Role, Term};

/// Points of an evaluation, and tables that are looked at for them.
const POINTS: usize = 60;
const TABLES: usize = 24;

/// One quantity at each point.
#[derive(Clone)]
pub struct Run {
    pub symbol: Option<Box<str>>,
    pub role: Option<Role>,
    pub label: String,
    pub cells: Vec<Option<Printing>>,
    /// The table that it stands in, if it does.
    pub table: Option<Span>,
}

#[derive(Default)]
pub struct Points {
    pub count: usize,
    /// The one that the text works out.
    pub worked: usize,
    pub runs: Vec<Run>,
    /// The tables that have nothing but runs, so that their figures can stand as if they were in the text.
    plain_tables: Vec<Span>,
}

impl Run {
    pub fn at(&self, point: usize) -> Option<&Number> {
        self.cells[point].as_ref().map(Printing::last)
    }

    fn is(&self, roles: &[Role]) -> bool {
        self.role.is_some_and(|role| roles.contains(&role))
    }

    fn is_component(&self) -> bool {
        self.is(&[Role::Standard, Role::Contribution])
    }

    fn is_total(&self) -> bool {
        self.is(&[Role::Combined, Role::Expanded])
    }

    /// Whether it has values of a quantity, and no uncertainties.
    pub fn has_values(&self) -> bool {
        self.role.is_none() || self.is(&[Role::Estimate, Role::Mean])
    }

    /// Whether a quantity of the text may be one of its figures.
    fn may_hold(&self, quantity: &Quantity) -> bool {
        let symbols = self.symbol.as_deref().zip(quantity.symbol.as_deref());
        let is_other = symbols.is_some_and(|(own, other)| loosely(own) != loosely(other) && !self.is_total());
        self.role == quantity.role && self.role.is_some() && !is_other
    }

    /// Whether a later working combines its figures, so that they are components and not points.
    fn is_combined_in(&self, part: &Part) -> bool {
        let cells: Vec<&Number> = self.cells.iter().flatten().map(Printing::last).collect();
        let is_telling = self.is_component() && cells.windows(2).all(|pair| pair[0].value != pair[1].value);
        let has_all = |bases: Vec<Vec<&Term>>| {
            let is_there = |cell: &&Number| {
                bases.iter().flatten().any(|base| matches!(base, Term::Number(own) if own.value == cell.value))
            };
            cells.iter().all(is_there) && cells.iter().all(|cell| cell.value.significant_digits() > 1)
        };
        let in_text = part.quantities.iter().filter(|quantity| !part.is_in_table(quantity.span));
        is_telling && in_text.filter_map(|quantity| squares(quantity.working.as_ref()?)).any(has_all)
    }

    fn has(&self, point: usize, number: &Number) -> bool {
        self.at(point).is_some_and(|own| is_restated(own, number))
    }
}

impl Points {
    /// Those of the tables. Of tables with different numbers of points, the first with components counts.
    pub fn of_tables(part: &Part) -> Self {
        let grids = within(&part.outline.grids, part.span.start..part.span.end, |grid| grid.span);
        let mut layouts: Vec<Layout> = grids
            .iter()
            .filter(|grid| side_by_side::budgets(grid).is_empty() && !lists_glassware(grid))
            .filter_map(Layout::of)
            .filter(|layout| !layout.runs.iter().any(|run| run.is_combined_in(part)))
            .take(TABLES)
            .collect();
        let having = |is_wanted: fn(&Run) -> bool| layouts.iter().find(|layout| layout.runs.iter().any(is_wanted));
        let leading = having(Run::is_component).or_else(|| having(Run::is_total)).or(layouts.first());
        let Some(count) = leading.map(Layout::count).filter(|count| *count <= POINTS) else { return Self::default() };
        layouts.retain(|layout| layout.count() == count);
        let plain_tables = layouts.iter().filter(|layout| layout.is_plain()).map(|layout| layout.span).collect();
        let runs = layouts.into_iter().flat_map(|layout| layout.runs).collect();
        let mut points = Self { count, worked: 0, runs, plain_tables };
        points.worked = (0..count).rev().max_by_key(|&point| points.mentions_of(part, point)).unwrap_or(0);
        points
    }

    /// How many figures of a point the text has too. One with a working counts most.
    fn mentions_of(&self, part: &Part, point: usize) -> usize {
        let weight = |(quantity, number): (&Quantity, &Number)| {
            let is_its = |run: &Run| {
                let may_hold =
                    run.may_hold(quantity) || run.role == Some(Role::Deviation) && quantity.working.is_some();
                let operands = quantity.working.iter().flat_map(|working| working.numbers());
                may_hold
                    && (run.has(point, number) || !run.is_component() && { operands }.any(|own| run.has(point, own)))
            };
            usize::from(self.runs.iter().any(is_its)) * if quantity.working.is_some() { 2 } else { 1 }
        };
        let figures = part.quantities.iter().filter_map(|quantity| Some((quantity, quantity.value.as_ref()?)));
        figures.filter(|figure| !part.is_in_table(figure.1.span)).map(weight).sum()
    }

    pub fn has_components(&self) -> bool {
        self.runs.iter().any(Run::is_component)
    }

    pub fn has_totals(&self) -> bool {
        self.runs.iter().any(Run::is_total)
    }

    pub fn others(&self) -> impl Iterator<Item = usize> {
        (0..self.count).filter(|point| *point != self.worked)
    }

    /// The values by which the points are known, such as those of a column `Point/V`.
    pub fn nominal(&self) -> Option<&Run> {
        let is_nominal = |run: &&Run| run.has_values() && run.symbol.is_none() && run.cells.iter().all(Option::is_some);
        let first = self.runs.iter().find(is_nominal)?;
        // A later table may say what unit they have.
        let has_unit = |run: &&Run| run.at(0).is_some_and(|own| own.measure.is_some() && first.has(0, own));
        self.runs.iter().filter(is_nominal).find(has_unit).or(Some(first))
    }
}
