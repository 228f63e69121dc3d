//! Cuts a page into columns of text.
//!
//! A gutter is a strip of white with prose on both sides. What crosses it, a title or a wide table, ends the columns
//! above and starts new ones below. The columns of a table are narrow or unevenly filled, and are left together.

use hayro_font::kurbo::Rect;

use super::Block;
use super::lines::Run;

/// The shortest run that is prose, in ems.
const PROSE: f64 = 11.0;
/// Cuts within cuts.
const DEEPEST: usize = 5;
/// Places for a gutter that are tried, the likeliest first.
const MOST_TRIED: usize = 6;

pub enum Item {
    Run(Run),
    Block(Block),
}

impl Item {
    fn frame(&self) -> Rect {
        match self {
            Self::Run(run) => run.frame,
            Self::Block(block) => block.frame(),
        }
    }

    fn size(&self) -> f64 {
        if let Self::Run(run) = self { run.size } else { 0.0 }
    }

    fn is_prose(&self) -> bool {
        matches!(self, Self::Run(run) if run.frame.width() > PROSE * run.size)
    }
}

/// In the order of reading.
pub fn split(items: Vec<Item>) -> Vec<Vec<Item>> {
    let mut columns = Vec::new();
    cut(items, 0, &mut columns);
    columns
}

fn cut(items: Vec<Item>, depth: usize, columns: &mut Vec<Vec<Item>>) {
    let found = gutters(&items).into_iter().filter(|_| depth < DEEPEST).find_map(|x| Some((x, band(&items, x)?)));
    let Some((gutter, (top, bottom))) = found else { return columns.push(items) };
    let mut parts: [Vec<Item>; 4] = Default::default();
    for item in items {
        let middle = item.frame().center();
        let part = match () {
            () if middle.y < top => 0,
            () if middle.y > bottom => 3,
            () if middle.x < gutter => 1,
            () => 2,
        };
        parts[part].push(item);
    }
    parts.into_iter().filter(|part| !part.is_empty()).for_each(|part| cut(part, depth + 1, columns));
}

/// Places just before the starts of several lines of prose, or just after their ends.
fn gutters(items: &[Item]) -> Vec<f64> {
    let prose = items.iter().filter(|item| item.is_prose()).map(Item::frame);
    let mut places: Vec<f64> = prose.flat_map(|frame| [frame.x0 - 4.0, frame.x1 + 4.0]).collect();
    places.sort_by(f64::total_cmp);
    let mut shared: Vec<&[f64]> = places.chunk_by(|a, b| b - a < 0.5).filter(|same| same.len() >= 3).collect();
    shared.sort_by_key(|same| std::cmp::Reverse(same.len()));
    shared.into_iter().take(MOST_TRIED).map(|same| same[same.len() / 2]).collect()
}

/// The top and the bottom of the first stretch in which there are columns either side of a gutter.
fn band(items: &[Item], gutter: f64) -> Option<(f64, f64)> {
    let crossing = items.iter().map(Item::frame).filter(|frame| frame.x0 < gutter + 2.0 && gutter - 2.0 < frame.x1);
    let mut walls: Vec<(f64, f64)> = crossing.map(|frame| (frame.y0, frame.y1)).collect();
    walls.extend([(f64::MIN, f64::MIN), (f64::MAX, f64::MAX)]);
    walls.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut bands = walls.array_windows().map(|[above, below]| (above.1, below.0));
    bands.find(|&(top, bottom)| {
        let within = items.iter().filter(|item| (top..bottom).contains(&item.frame().center().y));
        bottom > top + 20.0 && are_columns(within.partition(|item| item.frame().x0 < gutter))
    })
}

fn are_columns((left, right): (Vec<&Item>, Vec<&Item>)) -> bool {
    let extent = |side: &[&Item]| side.iter().map(|item| item.frame()).reduce(|a, b| a.union(b)).unwrap_or_default();
    let full_lines = |side: &[&Item]| {
        let width = extent(side).width();
        side.iter().filter(|item| item.is_prose() && item.frame().width() > 0.8 * width).count()
    };
    let is_mostly_cells = |side: &[&Item]| {
        let size = side.iter().map(|item| item.size()).fold(0.0, f64::max);
        let cells = side.iter().filter(|item| !item.is_prose() && item.size() > 0.9 * size).count();
        cells >= 4 * side.iter().filter(|item| item.is_prose()).count()
    };
    let is_column_beside = |side: &[&Item], other: &[&Item]| {
        let is_as_wide = extent(other).width() > 0.6 * extent(side).width();
        match full_lines(side) {
            0..3 => false,
            3..10 => !is_mostly_cells(other) && (is_as_wide || full_lines(other) >= 2),
            // Beside a long column of prose, a figure or a table may fill the other one.
            _ => is_as_wide || full_lines(other) >= 2,
        }
    };
    is_column_beside(&left, &right) || is_column_beside(&right, &left)
}
