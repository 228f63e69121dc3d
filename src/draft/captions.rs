//! What the words round a table say of it: the unit of its figures, and whether it lists glassware.

use crate::base::Span;
use crate::scan::outline::{Caption, Grid, Margin, Measure, Number, Outline, Role, Term};

const GLASSWARE: [&str; 10] = ["量瓶", "移液", "吸量管", "吸管", "量筒", "滴定管", "lask", "ipet", "urette", "yringe"];

/// Bytes before a table in which its caption stands.
const CAPTION: usize = 400;

/// The % of `Table 2 Relative uncertainties (%)`, or the mm of `表 2 不确定度汇总 单位：mm`.
fn unit_above(table: Span, text: &str) -> Option<Box<Measure>> {
    let above = &text[text.ceil_char_boundary((table.start as usize).saturating_sub(CAPTION))..table.start as usize];
    let lines = above.lines().rev().map(|line| line.trim().trim_matches(['*', '#', ' ']));
    // It may be given in two languages.
    let captions = lines.filter(|line| !line.is_empty() && !line.starts_with('<')).take(2);
    let captions = captions.take_while(|line| line.starts_with(['表', 'T']));
    let unit = |line: &str| {
        let unit = match line.strip_suffix([')', '）']) {
            Some(inside) => inside.rsplit(['(', '（', ':', '：']).next()?,
            None if line.ends_with(" %") || line.ends_with("/%") => "%",
            None => line.rsplit_once("单位")?.1.trim_start_matches([':', '：', '为']),
        };
        Measure::known(unit.trim()).map(Box::new)
    };
    captions.filter(|line| ["不确定度", "ncertaint"].iter().any(|word| line.contains(word))).find_map(unit)
}

/// Whether the figures under a heading are uncertainties with no unit of their own.
fn lacks_unit(caption: &Caption) -> bool {
    let is_uncertainty = |role| matches!(role, Role::Standard | Role::Contribution | Role::Combined | Role::Expanded);
    caption.measure.is_none() && caption.role.is_none_or(is_uncertainty)
}

/// Gives the uncertainties of a table the unit that its caption has.
pub fn lend_units(outline: &mut Outline, text: &str) {
    for grid in &mut outline.grids {
        let has_factors = grid.columns.iter().any(|column| column.caption.role == Some(Role::Sensitivity));
        let Some(measure) = unit_above(grid.span, text).filter(|_| !has_factors) else { continue };
        let mut lent = Vec::new();
        for (_, cells) in grid.rows.iter().zip(&mut grid.cells).filter(|own| lacks_unit(&own.0.caption)) {
            // The first column names the rows.
            let own = grid.columns.iter().zip(cells).skip(1);
            let numbers = own.filter(|own| lacks_unit(&own.0.caption)).flat_map(|own| own.1);
            for number in numbers.filter(|number| number.measure.is_none() && number.whole().is_none()) {
                number.measure = Some(measure.clone());
                lent.push(number.span);
            }
        }
        let rows = outline.budgets.iter_mut().filter(|table| table.span == grid.span).flat_map(|table| &mut table.rows);
        for entry in rows.flat_map(|row| &mut row.cells) {
            if let Some(Term::Number(Number { span, measure: own, .. })) = &mut entry.value
                && lent.contains(span)
            {
                *own = Some(measure.clone());
            }
        }
    }
}

/// Whether a table has a line for each flask or pipette that is used. These are neither points nor results.
pub fn lists_glassware(grid: &Grid) -> bool {
    let is_item = |margin: &&Margin| GLASSWARE.iter().any(|word| margin.text.contains(word));
    let are_items = |margins: &[Margin]| {
        let (items, named) = (margins.iter().filter(is_item), margins.iter().filter(|own| !own.text.is_empty()));
        items.clone().count() > 1 && items.count() + 1 >= named.count()
    };
    let mut margins = grid.rows.iter().chain(&grid.columns);
    let is_concluded = margins.any(|margin| margin.caption.role == Some(Role::Expanded));
    (are_items(&grid.rows) || are_items(&grid.columns)) && !is_concluded
}
