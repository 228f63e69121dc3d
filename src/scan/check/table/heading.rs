//! What heads a column or labels a line, from the cells that make it up.

use super::sheet::WIDEST;
use super::{Cell, Grid};
use crate::base::Span;
use crate::scan::check::roles::{RELATIVE, is_relative_name};
use crate::scan::check::words::{has_any, starts_with_any};
use crate::scan::notation::Label;
use crate::scan::outline::{Caption, Role, argument};

/// Cells of a line that may label it.
const LABELS: usize = 4;

const TOTALS: &str = "合成|合计|总计|总不确定度|总标准|combined|total|overall|rss|rootsum|quadraticsum|quadrature|方和根|gesamt|kombiniert";

const EXPANSIONS: &str = "扩展|expanded|erweitert";

/// A table has less room than a sentence, and so shorter words.
pub fn role_of(label: &Label) -> Option<Role> {
    let words = label.words.to_lowercase();
    let stem = words.split(['/', '(', '（']).next().unwrap_or_default();
    match Role::of_heading(label) {
        // `允差分量` is the u that comes of a tolerance.
        Some(Role::Limit) if has_any(stem, "分量|引入") => Some(Role::Standard),
        None | Some(Role::Estimate) if stem.starts_with("平均") && !stem.contains('差') => Some(Role::Mean),
        // `U/L` is the unit of an enzyme's activity.
        Some(Role::Expanded) if words.ends_with("u/l") || words.ends_with("u/ml") => None,
        None if has_any(&words, "相对值|rsu") && !words.contains("误差") && stem.chars().count() <= 4 => {
            Some(Role::Standard)
        }
        None if ["avg", "avg.", "av."].contains(&stem) => Some(Role::Mean),
        None if ["合成", "合成值", "combined"].contains(&stem) => Some(Role::Combined),
        role => role,
    }
}

#[derive(Default)]
pub struct Heading {
    pub caption: Caption,
    /// In lower case, without markup and spaces.
    pub words: String,
    pub span: Span,
    /// It has a number, such as `10 kg`.
    pub has_point: bool,
}

impl Heading {
    pub fn role(&self) -> Option<Role> {
        self.caption.role
    }

    /// From the cells above a column, or before the numbers of a line.
    fn new(cells: &[&Cell], role: Option<Role>) -> Self {
        let labels = || cells.iter().map(|cell| &cell.label);
        let words: String = labels().map(|label| label.words.to_lowercase()).collect();
        let uncertainties = || labels().flat_map(|label| &label.symbols).filter(|name| name.starts_with(['u', 'U']));
        // `A` and `B` are types of evaluation.
        let alone = || {
            labels()
                .filter(|label| label.is_symbol)
                .flat_map(|label| &label.symbols)
                .filter(|name| !["A", "B"].contains(&&***name))
        };
        let symbol = alone().rfind(|name| name.starts_with(['u', 'U'])).or_else(|| uncertainties().next_back());
        let symbol = symbol.or_else(|| alone().next()).or_else(|| labels().next()?.symbols.last());
        let is_quotient =
            labels().any(|label| label.symbols.len() == 2 && argument(&label.symbols[0]) == Some(&label.symbols[1]));
        let caption = Caption {
            symbol: symbol.cloned(),
            role,
            is_relative: has_any(&words, RELATIVE)
                || words.starts_with("rsu")
                || is_quotient
                || uncertainties().any(|name| is_relative_name(name)),
            measure: labels().rev().find_map(|label| label.measure.clone()),
        };
        let has_point = labels().any(|label| label.words.starts_with(|c: char| c.is_ascii_digit()));
        Self { caption, words, has_point, span: cells.first().map(|cell| cell.span).unwrap_or_default() }
    }

    pub fn of_column(head: &Grid, column: usize) -> Self {
        // A heading that is merged over several columns stands in the first of them.
        let spread = |(depth, row): (usize, &'_ Vec<&'_ Cell>)| {
            let is_merged =
                |at: &usize| row[*at].is_empty() && (row[*at].span.range().is_empty() || depth + 1 < head.len());
            let is_below_own = depth > 0 && row[column].is_empty() && !head[depth - 1][column].is_empty();
            (column.saturating_sub(WIDEST)..=column).rev().find(|at| !is_merged(at) || is_below_own)
        };
        let cells = head.iter().enumerate().filter_map(|(depth, row)| Some(row[spread((depth, row))?]));
        let cells: Vec<&Cell> = cells.filter(|cell| !cell.is_empty()).collect();
        let role = cells.iter().rev().filter(|cell| cell.value.is_none()).find_map(|cell| role_of(&cell.label));
        Self::new(&cells, role)
    }

    pub fn of_line(cells: &[&Cell]) -> Self {
        let texts = cells.iter().take(LABELS + 1).enumerate().take_while(|(at, cell)| cell.value.is_none() || *at == 0);
        let texts: Vec<&Cell> = texts
            .map(|(_, cell)| *cell)
            .filter(|cell| !cell.is_empty() && (cell.value.is_none() || !cell.label.symbols.is_empty()))
            .collect();
        let first = texts.first().map(|cell| cell.label.words.to_lowercase()).unwrap_or_default();
        let role = match texts.iter().take(2).find_map(|cell| role_of(&cell.label)) {
            Some(Role::Expanded) => Some(Role::Expanded),
            _ if starts_with_any(&first, EXPANSIONS) => Some(Role::Expanded),
            Some(Role::Variance) => Some(Role::Variance),
            _ if starts_with_any(&first, TOTALS) => Some(Role::Combined),
            role => role,
        };
        Self::new(&texts, role)
    }
}

/// The roles that depend on the other columns.
pub fn settle_roles(columns: &mut [Heading]) {
    // Samples a, b and c are no limit and no sensitivity.
    if let Some(first) = columns.windows(3).position(|three| three.iter().map(|own| &own.words).eq(["a", "b", "c"])) {
        columns[first..first + 3].iter_mut().for_each(|column| column.caption.role = None);
    }
    let roles: Vec<Option<Role>> = columns.iter().take(WIDEST).map(Heading::role).collect();
    for (at, column) in columns.iter_mut().enumerate().take(WIDEST) {
        let (before, after) = (&roles[..at], &roles[at + 1..]);
        let is_divided =
            after.iter().any(|role| matches!(role, Some(Role::Divisor | Role::Coverage | Role::Distribution)))
                && after.iter().any(|role| matches!(role, Some(Role::Standard | Role::Contribution)));
        let is_vague = !has_any(&column.words, "标准不|standard|std") && column.caption.symbol.is_none();
        let [sensitivity, standard, product] = [Role::Sensitivity, Role::Standard, Role::Contribution]
            .map(|role| before.iter().rposition(|own| *own == Some(role)));
        let follows_factors = sensitivity.is_some()
            && standard.is_some()
            && product.is_none()
            && !after.contains(&Some(Role::Contribution))
            && !after.contains(&Some(Role::Sensitivity));
        column.caption.role = match roles[at] {
            Some(Role::Standard) if is_vague && is_divided && !before.contains(&Some(Role::Divisor)) => {
                Some(Role::Limit)
            }
            Some(Role::Standard) if follows_factors && !column.caption.is_relative => Some(Role::Contribution),
            Some(Role::Coverage) if after.contains(&Some(Role::Standard)) => Some(Role::Divisor),
            role => role,
        };
    }
}
