//! The foot of a budget: u_c against the components above it.

use std::ops::Range;

use super::column::{Evidence, Step};
use super::sheet::{Line, Sheet, WIDEST};
use crate::expr::Interval;
use crate::scan::check::Checker;
use crate::scan::check::formula::Formula;
use crate::scan::check::given::Given;
use crate::scan::check::memory::COMBINED;
use crate::scan::check::outcome::Outcome;
use crate::scan::check::total::{Addend, Total};
use crate::scan::check::words::has_any;
use crate::scan::notation::{MeasureKind, Side};
use crate::scan::outline::Role;
use crate::scan::{Basis, Reason};

/// Lines of a budget, and totals among them.
pub const LONGEST: usize = 120;
pub const TOTALS: usize = 12;
/// Points of a table that has a row for each.
const POINTS: usize = 400;

const OVERLAPPING: &str = "重复|分辨|repeat|resolution|wiederhol|auflösung";

pub fn is_foot(line: &Line) -> bool {
    matches!(line.role(), Some(Role::Combined | Role::Freedom | Role::Coverage))
}

/// The columns whose cells combine to a u_c.
pub fn budget_columns(sheet: &Sheet) -> Vec<usize> {
    let has_total = sheet.lines.iter().any(|line| line.role() == Some(Role::Combined));
    let has_symbols = sheet.lines.iter().any(|line| line.uncertainty().is_some());
    let unnamed = (1..sheet.columns.len()).filter(|&at| {
        sheet.is_numeric[at]
            && sheet.columns[at].role().is_none_or(|role| role == Role::Estimate)
            && (has_total || has_symbols)
    });
    let found = [
        sheet.with_role(Role::Contribution).collect(),
        sheet.with_role(Role::Standard).collect(),
        unnamed.collect::<Vec<_>>(),
    ];
    found.into_iter().find(|columns| !columns.is_empty()).unwrap_or_default()
}

/// The size of a figure in coherent units.
pub fn size(given: &Given) -> Interval {
    given.range.map(|x| given.measure.as_ref().map_or(x, |measure| measure.unit.to_si(x))).abs()
}

impl Checker<'_> {
    /// `is_turned` says that the lines are the table's columns, of which only those headed as uncertainties are components.
    pub(super) fn totals(&mut self, sheet: &Sheet, is_turned: bool) {
        let is_total =
            |line: &&Line| line.role() == Some(Role::Combined) && line.cells.iter().any(|cell| cell.value.is_some());
        let feet: Vec<usize> = sheet.lines.iter().filter(is_total).map(|line| line.index).collect();
        let columns = budget_columns(sheet);
        if sheet.lines.len() > LONGEST
            || feet.len() > TOTALS
            || sheet.columns.len() > if is_turned { POINTS } else { WIDEST }
        {
            return;
        }
        for (index, &foot) in feet.iter().enumerate() {
            let start = index.checked_sub(1).map_or(0, |before| feet[before] + 1);
            let figures = (0..sheet.columns.len())
                .filter_map(|column| self.combined_in(sheet, &columns, start..foot, column, is_turned));
            let mut steps: Vec<Step> = figures.collect();
            self.omission(sheet, &mut steps, start..foot, is_turned);
            self.settle_foot(steps, Basis::Combination);
        }
        let end = feet.last().copied().unwrap_or(sheet.lines.len());
        let whole = columns.iter().take(WIDEST).filter_map(|&column| self.total(sheet, 0..end, column, is_turned));
        let mut totals: Vec<Total> = whole.collect();
        // Beside a column of relative uncertainties, one of absolute ones in several units is no budget.
        if totals.iter().any(|total| total.is_relative) && totals.iter().any(|total| !total.is_relative) {
            totals.retain(|total| total.is_relative);
        }
        self.freedom_in(sheet, &totals);
        self.expansions(sheet, &totals);
        if !totals.is_empty() {
            self.memory.unsettle(COMBINED);
            (self.evaluation.totals, self.evaluation.awaits_total) = (totals, feet.is_empty());
        }
    }

    /// Budgets side by side vouch for each other. A lone one has only its own doubts.
    pub(super) fn settle_foot(&mut self, mut steps: Vec<Step>, basis: Basis) {
        if steps.len() == 1
            && let Some(Step { outcome, figure, grounds, .. }) = steps.pop()
        {
            self.record(outcome, &figure, basis, grounds);
        }
        // Where several fail, the table is more likely misunderstood.
        let fails = steps.iter().filter(|step| !step.outcome.holds() && !step.has_slipped_point()).count();
        self.settle(steps, if fails > 1 { Evidence::Found } else { Evidence::Suggested }, basis);
    }

    /// The components in some lines of a column.
    pub(super) fn total(&self, sheet: &Sheet, lines: Range<usize>, column: usize, is_turned: bool) -> Option<Total> {
        let heading = &sheet.columns[column];
        let nearest = |role| sheet.with_role(role).min_by_key(|at| at.abs_diff(column));
        let weight = nearest(Role::Sensitivity).filter(|_| heading.role() != Some(Role::Contribution));
        let lines = &sheet.lines[lines];
        let has_symbols =
            lines.iter().filter(|line| line.uncertainty().is_some()).count() > 1 && heading.role().is_none();
        let is_component = |line: &&Line| match is_turned || has_symbols {
            true => matches!(line.role(), Some(Role::Standard | Role::Contribution)),
            false => !is_foot(line),
        };
        let components: Vec<&Line> = lines.iter().filter(is_component).filter(|line| !line.is_part).collect();
        let has_weight_lines =
            lines.iter().any(|line| line.role() == Some(Role::Sensitivity)) && heading.role().is_none();
        let mut is_sure = !sheet.has_multiples() && !has_weight_lines && !sheet.is_correlated;
        let (mut terms, mut dimensions) = (Vec::new(), Vec::new());
        for line in &components {
            let Some(given) = self.operand(sheet, line, line.merged_into(column)) else {
                // A line with a u and no contribution may be merged with its neighbour, or left out.
                is_sure &= line.cells[column].is_blank();
                continue;
            };
            is_sure &= !line.cells[column].value.as_ref().is_some_and(|side| self.is_suspect(side));
            let factor = weight.and_then(|at| self.operand(sheet, line, at));
            is_sure &= weight.is_none() || factor.is_some();
            let dimension = |given: &Given| given.measure.as_ref().map(|measure| measure.unit.dimension);
            dimensions.push((
                dimension(&given),
                factor.as_ref().and_then(dimension),
                line.heading.caption.is_relative && is_turned,
            ));
            let scale = factor.as_ref().map_or(1.0, |factor| size(factor).middle());
            terms.push(Addend {
                formula: factor.iter().fold(Formula::of(&given), |u, c| u.times(Formula::of(c))),
                size: size(&given).map(|x| x * scale),
                dof: nearest(Role::Freedom).and_then(|at| freedom(line, at)),
                may_overlap: has_any(&line.heading.words, OVERLAPPING),
                label: line.label().map(|cell| cell.label.text.clone()).unwrap_or_default(),
            });
        }
        is_sure &= dimensions.iter().all(|own| *own == dimensions[0]);
        // After its c, a column of u may hold the products already.
        let cells =
            components.iter().filter_map(|line| self.operand(sheet, line, column)).map(|given| Formula::of(&given));
        let unweighted = weight.is_some_and(|at| at < column).then(|| Formula::in_quadrature(cells));
        let is_relative = heading.caption.is_relative || components.iter().all(|line| line.heading.caption.is_relative);
        let is_weighted = weight.is_some() || heading.role() == Some(Role::Contribution);
        (!terms.is_empty()).then_some(Total { terms, unweighted, span: sheet.span, is_relative, is_weighted, is_sure })
    }

    /// A figure in the line just below `group`, against those lines or against all above it.
    fn combined_in(
        &self,
        sheet: &Sheet,
        columns: &[usize],
        group: Range<usize>,
        column: usize,
        is_turned: bool,
    ) -> Option<Step> {
        let line = &sheet.lines[group.end];
        let figure = sheet.figure(line, column).filter(|figure| self.judged(figure).is_none())?;
        let role = sheet.columns[column].role();
        let is_alone = (0..sheet.columns.len()).take(WIDEST).filter(|&at| line.cells[at].value.is_some()).count() == 1;
        let source = match role {
            Some(Role::Variance) => return self.sum_of_variances(sheet, group, column, figure),
            _ if columns.contains(&column) => column,
            // Type A and type B, side by side.
            Some(Role::Deviation) if columns.contains(&(column + 1)) && line.cells[column + 1].value.is_some() => {
                column
            }
            Some(Role::Share | Role::Freedom) => return None,
            _ if is_alone => *columns.last()?,
            Some(Role::Standard) => *columns.iter().min_by_key(|at| at.abs_diff(column))?,
            _ => return None,
        };
        let total = self.total(sheet, group.clone(), source, is_turned);
        let mut outcome =
            total.as_ref().map_or(Outcome::Skipped(Reason::Total), |total| self.against_total(total, &figure));
        let working = total.as_ref().and_then(|total| self.working_of(&total.formula()));
        if !outcome.holds() {
            let others = self.other_totals(sheet, group.clone(), [source, column], is_turned);
            let found =
                others.iter().map(|other| self.test_cell(other, &figure)).find(|outcome| outcome.convinces(&figure));
            // `Total` may be any sum, and a later total may take in any of the earlier ones.
            let is_named = has_any(&line.heading.words, "合成|combin|kombin|uc|rss|rootsum")
                && !has_any(&line.heading.words, "k=");
            let is_alike = total.is_some_and(|total| total.is_relative || !line.heading.caption.is_relative)
                && source == column
                || is_alone;
            let is_mixed = self.is_percentage(sheet, group.start, source)
                != figure
                    .figure()
                    .is_some_and(|number| number.measure.as_ref().is_some_and(|m| m.kind == MeasureKind::Ratio));
            let is_sure = (is_named || sheet.has(Role::is_uncertainty)) && is_alike && group.start == 0 && !is_mixed;
            outcome = found.unwrap_or(outcome.unless((!is_sure).then_some(Reason::Total)));
        }
        // In a table of other things, a total that is no combination is no step.
        let is_budget = outcome.holds()
            || is_turned
            || sheet.has(Role::is_uncertainty)
            || has_any(&line.heading.words, "合成|不确定|combin|uncert|uc");
        is_budget.then(|| Step { outcome, grounds: sheet.lines[group.start].cells[source].span, working, figure })
    }

    fn is_percentage(&self, sheet: &Sheet, first: usize, column: usize) -> bool {
        let given = sheet.lines[first..]
            .iter()
            .filter(|line| !is_foot(line))
            .filter_map(|line| self.operand(sheet, line, column))
            .next_back();
        given.and_then(|given| given.measure).is_some_and(|measure| measure.kind == MeasureKind::Ratio)
    }

    fn sum_of_variances(&self, sheet: &Sheet, group: Range<usize>, column: usize, figure: Side) -> Option<Step> {
        let cells =
            sheet.lines[group].iter().filter(|line| !line.is_part).filter_map(|line| self.operand(sheet, line, column));
        let terms: Vec<Formula> = cells.map(|given| Formula::of(&given)).collect();
        let sum = (!terms.is_empty()).then(|| Formula::sum(terms))?;
        let step = self.step(&[sum.clone(), sum.sqrt()], figure)?;
        Some(Step { outcome: step.outcome.unless(Some(Reason::Total)), ..step })
    }
}

fn freedom(line: &Line, column: usize) -> Option<f64> {
    let cell = line.cells[column];
    let is_infinite = has_any(&cell.label.words.to_lowercase(), "∞|inf");
    if is_infinite {
        Some(f64::INFINITY)
    } else {
        cell.number().map(|number| number.value.value()).filter(|dof| *dof > 0.0)
    }
}
