//! What a horizontal rule is: the bar of a root, of a fraction or of a mean, or none of these.
//!
//! Short rules are taken first, so that an inner fraction is one piece by the time that the outer one looks for it.

use hayro_font::kurbo::Rect;

use super::pieces::{AXIS, Body, Piece, Pool, main_piece};
use crate::import::Doubt;
use crate::import::pdf::ink::UNKNOWN;

/// How far from its bar the middle of a numerator or of a root sign may lie, in points.
const REACH: f64 = 60.0;
/// Fractions and roots within each other.
const DEEPEST: usize = 24;

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Above,
    Below,
}

/// The row of pieces that is next to a rule on one side.
struct Neighbours {
    numbers: Vec<usize>,
    frame: Rect,
    size: f64,
    /// The white space between it and the rule, in ems.
    clearance: f64,
    /// It has no wide gaps, and is not just a part of a longer line.
    is_whole: bool,
}

/// Gives back the rules that are no bars.
pub fn build(pool: &mut Pool, mut rules: Vec<Rect>) -> Vec<Rect> {
    // A root's bar may be exactly as long as the fraction under it.
    let length = |rule: &Rect| rule.width() + if root_sign(pool, *rule).is_some() { 1.0 } else { 0.0 };
    rules.sort_by_cached_key(|rule| (100.0 * length(rule)) as i64);
    let mut others = Vec::new();
    for (index, &rule) in rules.iter().enumerate() {
        let is_near = |other: &&Rect| other.inflate(REACH, REACH).overlaps(rule);
        let near: Vec<Rect> = rules[index + 1..].iter().chain(&others).filter(is_near).copied().collect();
        match root(pool, rule).or_else(|| fraction_or_mean(pool, rule, &near)) {
            Some(piece) => pool.add(piece),
            None => others.push(rule),
        }
    }
    others.iter().for_each(|&rule| suspect_level_with(pool, rule));
    others
}

/// A rule at the height of a fraction bar strikes its text out, or is a bar that was not understood.
fn suspect_level_with(pool: &mut Pool, rule: Rect) {
    let is_level = |piece: &Piece| {
        let gap = (rule.x0 - piece.frame.x1).max(piece.frame.x0 - rule.x1);
        (piece.axis() - rule.y0).abs() < 0.17 * piece.size && gap < 0.6 * piece.size
    };
    let level: Vec<_> = pool.within(rule.inflate(15.0, 8.0)).filter(|(_, p)| is_level(p)).map(|(n, _)| n).collect();
    level.into_iter().for_each(|number| pool.suspect(number));
}

fn root_sign(pool: &Pool, bar: Rect) -> Option<(usize, &Piece)> {
    let touches = |sign: &Piece| {
        let (across, down) = ((bar.x0 - sign.ink.x1) / sign.size, (bar.y0 - sign.ink.y0) / sign.size);
        let slack = if sign.character() == Some('√') { 0.3 } else { 0.1 };
        bar.x0 > sign.ink.x0
            && (-0.5..slack).contains(&across)
            && down.abs() < slack
            && sign.ink.height() > 0.5 * sign.size
    };
    let area = Rect::new(bar.x0 - REACH / 2.0, bar.y0, bar.x0 + 1.0, bar.y0 + REACH);
    let signs = pool.within(area).filter(|(_, sign)| matches!(sign.character(), Some('√' | UNKNOWN)) && touches(sign));
    signs.max_by(|a, b| a.1.ink.x1.total_cmp(&b.1.ink.x1))
}

fn root(pool: &mut Pool, bar: Rect) -> Option<Piece> {
    let (number, &Piece { ink, frame, doubt, .. }) = root_sign(pool, bar)?;
    let inside = Rect { y1: ink.y1 + 0.08 * ink.height().min(20.0), ..bar };
    let radicand: Vec<usize> =
        pool.within(inside).filter(|(n, p)| *n != number && p.depth < DEEPEST).map(|f| f.0).collect();
    let radicand = pool.take(&radicand);
    let like = main_piece(&radicand).map(|main| (main.baseline, main.size))?;
    pool.take(&[number]);
    let crook = Rect { x0: ink.x0 + 0.05 * like.1, y0: ink.y0 - 0.1 * like.1, y1: ink.y1 - 0.45 * ink.height(), ..ink };
    let degree: Vec<usize> = pool.within(crook).filter(|(_, p)| p.size < 0.8 * like.1).map(|found| found.0).collect();
    let sticks_out = radicand.iter().any(|piece| piece.ink.x1 > bar.x1 + 0.3 * like.1);
    let body = Body::Root { degree: pool.take(&degree), radicand };
    let mut root = Piece::compound(body, frame.union(bar), like);
    root.doubt = root.doubt.or(doubt).or(sticks_out.then_some(Doubt::Layout));
    Some(root)
}

fn fraction_or_mean(pool: &mut Pool, bar: Rect, rules: &[Rect]) -> Option<Piece> {
    let below = neighbours(pool, bar, Side::Below, rules)?;
    let above = neighbours(pool, bar, Side::Above, rules);
    if let Some(above) = above.as_ref().filter(|above| is_fraction(pool, bar, above, &below)) {
        let size = above.size.max(below.size);
        let body = Body::Fraction { numerator: pool.take(&above.numbers), denominator: pool.take(&below.numbers) };
        return Some(Piece::compound(body, bar, (bar.y0 + AXIS * size, size)));
    }
    let is_underline = above.is_some_and(|above| above.clearance < below.clearance && spans(bar, &above));
    if is_underline || below.clearance > 0.35 || !spans(bar, &below) || bar.width() > 6.0 * below.size {
        return None;
    }
    let row = pool.take(&below.numbers);
    let like = main_piece(&row).map(|main| (main.baseline, main.size))?;
    // A bar over a number is that of a root whose sign was not found, or of a fraction.
    let is_number = row.iter().all(|piece| piece.is_digit() || piece.size < like.1 || piece.is_one_of(".,"));
    let mut mean = Piece::compound(Body::Accent("\\bar", row), Rect { y0: bar.y0, ..below.frame }, like);
    mean.doubt = mean.doubt.or(is_number.then_some(Doubt::Layout));
    Some(mean)
}

fn spans(bar: Rect, row: &Neighbours) -> bool {
    (bar.width() - row.frame.width()).abs() < 0.6 * row.size
}

fn is_fraction(pool: &Pool, bar: Rect, above: &Neighbours, below: &Neighbours) -> bool {
    let size = above.size.max(below.size);
    let is_centred = |row: &Neighbours| (row.frame.center().x - bar.center().x).abs() < 0.5 * size;
    let spare = (bar.width() - above.frame.width().max(below.frame.width())) / size;
    let is_operator =
        |piece: &Piece| piece.is_one_of("=≈+−-×·⋅±") && (piece.ink.center().y - bar.y0).abs() < 0.2 * size;
    let is_in_equation = pool.within(bar.inflate(1.5 * size, size)).any(|(_, piece)| is_operator(piece));
    let (clearance, room) = (above.clearance.max(below.clearance), if is_in_equation { 2.5 } else { 0.8 });
    let is_tidy = is_centred(above) && is_centred(below) && clearance < 0.75;
    above.is_whole && below.is_whole && spare < room && (is_tidy || is_in_equation && clearance < 1.0)
}

fn neighbours(pool: &Pool, bar: Rect, side: Side, rules: &[Rect]) -> Option<Neighbours> {
    // The near and the far edge, as distances from the bar.
    let edges = |ink: Rect| match side {
        Side::Above => (bar.y0 - ink.y1, bar.y0 - ink.y0),
        Side::Below => (ink.y0 - bar.y0, ink.y1 - bar.y0),
    };
    let walls = rules.iter().filter(|rule| rule.x0 < bar.center().x && bar.center().x < rule.x1);
    let wall = walls.map(|rule| edges(*rule).0).filter(|&distance| distance > 0.5).fold(REACH, f64::min);
    let area = if side == Side::Above { Rect { y0: bar.y0 - wall, ..bar } } else { Rect { y1: bar.y0 + wall, ..bar } };
    let mut found: Vec<_> = pool.within(area.inflate(0.3, 0.0)).filter(|(_, piece)| piece.depth < DEEPEST).collect();
    found.sort_by(|a, b| edges(a.1.frame).0.total_cmp(&edges(b.1.frame).0));

    // The row reaches as far from the bar as its pieces overlap in height. A power may just clear its base.
    let &(_, nearest) = found.first()?;
    let (mut reach, mut size, mut count) = (edges(nearest.frame).1, nearest.size, 0);
    for (_, piece) in &found {
        let (near, far) = edges(piece.frame);
        let is_stacked = || found[..count].iter().any(|own| own.1.gap_to(piece) < -0.2 * size);
        let is_script = (piece.size / size - 1.0).abs() > 0.1;
        let slack = if near > reach && is_script && !is_stacked() { 0.12 * size } else { 0.0 };
        let is_level = (piece.baseline - nearest.baseline).abs() < 0.1 * size;
        if near > reach + slack && !is_level {
            break;
        }
        (reach, count) = (reach.max(far), count + 1);
        size = if piece.may_grow() { size } else { size.max(piece.size) };
    }
    found.truncate(count);
    found.sort_by(|a, b| a.1.frame.x0.total_cmp(&b.1.frame.x0));
    let frame = found.iter().fold(nearest.frame, |frame, (_, piece)| frame.union(piece.frame));
    let steady = found.iter().filter(|(_, piece)| !piece.may_grow());
    let size = steady.map(|(_, piece)| piece.size).reduce(f64::max).unwrap_or(size);
    let has_gap = found.array_windows().any(|[a, b]| a.1.gap_to(b.1) > 1.3 * size);
    let is_whole = !has_gap && !runs_on(pool, &found, bar, rules);
    let numbers = found.iter().map(|found| found.0).collect();
    Some(Neighbours { numbers, frame, size, clearance: edges(nearest.frame).0 / size, is_whole })
}

/// Whether a row goes on past an end of the bar, other than into the next fraction.
fn runs_on(pool: &Pool, row: &[(usize, &Piece)], bar: Rect, rules: &[Rect]) -> bool {
    let has_own_bar = |piece: &Piece| {
        let middle = piece.ink.center().x;
        rules.iter().any(|rule| (rule.y0 - bar.y0).abs() < 1.0 && rule.x0 < middle && middle < rule.x1)
    };
    [row[0].1, row[row.len() - 1].1].into_iter().any(|end| {
        let goes_on = |piece: &Piece| {
            let is_level = (piece.baseline - end.baseline).abs() < 0.05 * end.size;
            is_level && (piece.size / end.size - 1.0).abs() < 0.05 && piece.gap_to(end) < 0.6 * end.size
        };
        let beside = pool.within(end.frame.inflate(1.2 * end.size, 0.5 * end.size));
        let mut outside = beside.filter(|(number, _)| row.iter().all(|own| own.0 != *number));
        outside.any(|(_, piece)| goes_on(piece) && !piece.may_grow() && !has_own_bar(piece))
    })
}
