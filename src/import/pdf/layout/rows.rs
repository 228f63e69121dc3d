//! Which lines of a table make one row, where no rule says so.
//!
//! A line with figures is a row. A line of words only is the rest of a cell that did not fit, and belongs to the row
//! above or below it: the rows part at the widest gap.

use super::Line;
use super::figures::is_figure;

/// A line, and the column that it is in.
pub type Entry = (usize, Line);

/// The entries that stand at about one height.
struct Tier {
    entries: Vec<Entry>,
    top: f64,
    bottom: f64,
    has_figures: bool,
}

/// `rules` are the heights at which rows part in any case.
pub fn gather(entries: Vec<Entry>, columns: usize, rules: &[f64]) -> Vec<Vec<Vec<Line>>> {
    let tiers = tiers(entries, columns, rules);
    let mut starts = vec![false; tiers.len()];
    let gap = |at: usize| tiers[at].top - tiers[at - 1].bottom;
    let mut last_row: Option<usize> = None;
    for (at, tier) in tiers.iter().enumerate() {
        if at == 0 || rules.iter().any(|rule| (tiers[at - 1].bottom..tier.top).contains(rule)) {
            starts[at] = true;
            // The heading is a row even without figures.
            last_row = (at == 0).then_some(0);
        }
        if tier.has_figures {
            if let Some(last) = last_row.filter(|&last| last < at) {
                let widest = (last + 1..=at).map(gap).fold(0.0, f64::max);
                let is_wide = |between: &usize| gap(*between) > 0.95 * widest;
                let wide: Vec<usize> = (last + 1..=at).filter(is_wide).collect();
                // Where the gaps are alike, a line that fills the first column and another is a row of words.
                let is_row = |tier: &Tier| tier.entries.len() > 1 && tier.entries.iter().any(|entry| entry.0 == 0);
                wide.iter().for_each(|&at| starts[at] |= wide.last() == Some(&at) || is_row(&tiers[at]));
            }
            last_row = Some(at);
        }
    }
    let mut rows: Vec<Vec<Vec<Line>>> = Vec::new();
    for (tier, starts_row) in tiers.into_iter().zip(starts) {
        rows.extend(starts_row.then(|| vec![Vec::new(); columns]));
        let last = rows.len() - 1;
        tier.entries.into_iter().for_each(|(column, line)| rows[last][column].push(line));
    }
    rows
}

/// Cells that are centred in their height have their lines half a line apart.
fn tiers(mut entries: Vec<Entry>, columns: usize, rules: &[f64]) -> Vec<Tier> {
    entries.sort_by(|a, b| a.1.baseline.total_cmp(&b.1.baseline));
    let figures = own_figures(&entries, columns);
    let mut tiers: Vec<Tier> = Vec::new();
    for ((column, line), has_figures) in entries.into_iter().zip(figures) {
        let height = line.baseline;
        let takes = |tier: &&mut Tier| {
            let is_taken = |entry: &Entry| entry.0 == column && entry.1.phrases.iter().any(is_figure);
            let is_second_figure = has_figures && height > tier.bottom && tier.entries.iter().any(is_taken);
            let is_ruled_off = rules.iter().any(|rule| (tier.bottom..height).contains(rule));
            height - tier.bottom < 0.9 * line.size && !is_second_figure && !is_ruled_off
        };
        match tiers.last_mut().filter(takes) {
            Some(tier) => {
                (tier.bottom, tier.has_figures) = (height, tier.has_figures || has_figures);
                tier.entries.push((column, line));
            }
            None => tiers.push(Tier { entries: vec![(column, line)], top: height, bottom: height, has_figures }),
        }
    }
    tiers
}

/// For each entry, whether it is a figure of its own: not `20 °C` at the end of a description, or `10⁶` after `1 ×`.
fn own_figures(entries: &[Entry], columns: usize) -> Vec<bool> {
    let has_figure = |line: &Line| line.phrases.iter().any(is_figure);
    let mut counts = vec![(0, 0); columns];
    for (column, line) in entries {
        counts[*column] = (counts[*column].0 + usize::from(has_figure(line)), counts[*column].1 + 1);
    }
    let mut is_open = vec![false; columns];
    let is_own = |(column, line): &Entry| {
        let is_rest = std::mem::replace(&mut is_open[*column], line.text().ends_with(['×', '·', '±']));
        let (figures, lines) = counts[*column];
        has_figure(line) && !is_rest && 4 * figures >= lines
    };
    entries.iter().map(is_own).collect()
}
