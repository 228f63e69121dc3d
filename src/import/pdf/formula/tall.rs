//! Signs that grow: brackets, bars, slashes, roots and sums.

use hayro_font::kurbo::Rect;

use super::pieces::{AXIS, Body, Piece, Pool};

use crate::import::pdf::ink::UNKNOWN;

/// The parts of which a tall sign is stacked, and the sign. Those that fit several signs come last.
const PARTS: [(&str, char); 10] = [
    ("⎷√", '√'),
    ("⎛⎝(", '('),
    ("⎞⎠)", ')'),
    ("⎡⎣[", '['),
    ("⎤⎦]", ']'),
    ("⎧⎨⎩{", '{'),
    ("⎫⎬⎭}", '}'),
    ("⌠⌡", '∫'),
    ("\u{fffd}", UNKNOWN),
    ("⎜⎟⎢⎥⎪⎮⏐|∣│\u{20d3}", '|'),
];

const MOST_PARTS: usize = 40;

/// Makes one piece of the parts of a tall sign, which touch or overlap.
pub fn join_parts(pool: &mut Pool) {
    let is_part = |piece: &Piece| PARTS.iter().any(|(parts, _)| piece.is_one_of(parts));
    // A whole bracket starts no stack, or those of two close lines would be joined.
    for first in pool.numbers(|piece| is_part(piece) && !piece.is_one_of("()[]{}")) {
        let Some(&Piece { mut ink, mut frame, size, .. }) = pool.get(first) else { continue };
        let mut parts = pool.take(&[first]);
        while parts.len() < MOST_PARTS {
            let is_stacked = |a: Rect, b: Rect| {
                a.inflate(0.0, 0.03 * size).overlaps(b) && (a.center().y - b.center().y).abs() > 0.1 * size
            };
            let goes_on = |piece: &Piece| is_part(piece) && parts.iter().any(|part| is_stacked(part.ink, piece.ink));
            let Some((next, part)) = pool.within(ink.inflate(size, 2.0 * size)).find(|found| goes_on(found.1)) else {
                break;
            };
            (ink, frame) = (ink.union(part.ink), frame.union(part.frame));
            parts.extend(pool.take(&[next]));
        }
        let sign = PARTS.iter().find(|(known, _)| parts.iter().any(|part| part.is_one_of(known)));
        let character = sign.map_or(UNKNOWN, |sign| sign.1);
        let doubt = parts.iter().find_map(|part| part.doubt);
        let body = Body::Character { character, is_italic: false };
        pool.add(Piece { body, ink, frame, doubt, ..parts.swap_remove(0) });
    }
}

/// Takes what stands over and under a sum out of the way of the lines around it.
pub fn attach_limits(pool: &mut Pool) {
    for number in pool.numbers(|piece| piece.is_one_of("∑∏∫Σ")) {
        let Some(operator) = pool.get(number).cloned() else { continue };
        let (ink, sign) = (operator.ink, operator.character().unwrap_or('∑'));
        let beside = pool.within(Rect { x0: ink.x1, x1: ink.x1 + 3.0 * operator.size, ..ink });
        let size = beside.filter(|(_, piece)| !piece.may_grow()).map(|(_, piece)| piece.size).fold(0.0, f64::max);
        let size = size.max(0.6 * operator.size);
        let below = limit(pool, Rect { y0: ink.y1, y1: ink.y1 + 0.8 * size, ..ink }, size);
        let above = limit(pool, Rect { y0: ink.y0 - 0.75 * size, y1: ink.y0, ..ink }, size);
        if !below.is_empty() {
            pool.take(&[number]);
            let sign = if sign == 'Σ' { '∑' } else { sign };
            let body = Body::Operator { sign, below: pool.take(&below), above: pool.take(&above) };
            // The limits may be wider than the sign, but it is the sign that stands in the line.
            let whole = Piece::compound(body, operator.frame, (operator.baseline, size));
            pool.add(Piece { ink, ..whole });
        }
    }
}

/// The small type in an area, with what goes on from it to either side.
fn limit(pool: &Pool, area: Rect, size: f64) -> Vec<usize> {
    let mut near: Vec<_> = pool.within(area.inflate(2.5 * size, 0.0)).filter(|(_, p)| p.size < 0.88 * size).collect();
    near.sort_by(|a, b| a.1.frame.x0.total_cmp(&b.1.frame.x0));
    let mut words = near.chunk_by(|a, b| a.1.gap_to(b.1) < 0.3 * size);
    let is_centred = |word: &&[(usize, &Piece)]| {
        let middle = (word[0].1.frame.x0 + word[word.len() - 1].1.frame.x1) / 2.0;
        (middle - area.center().x).abs() < 0.3 * size
    };
    // The limits of two sums may run into each other.
    let own = || near.iter().filter(|found| area.contains(found.1.ink.center())).map(|found| found.0).collect();
    words.find(is_centred).map_or_else(own, |word| word.iter().map(|found| found.0).collect())
}

/// Gives each sign that has grown the baseline and size of what it stands beside.
pub fn settle(pieces: &mut [Piece]) {
    let mut steady: Vec<Place> = pieces.iter().filter(|piece| !piece.may_grow()).map(Place::of).collect();
    steady.sort_by(|a, b| a.axis.total_cmp(&b.axis));
    for piece in pieces.iter_mut().filter(|piece| piece.may_grow()) {
        let (middle, reach) = (piece.ink.center().y, (0.33 * piece.ink.height()).max(0.15 * piece.size));
        let first = steady.partition_point(|place| place.axis < middle - reach);
        let level = steady[first..].iter().take_while(|place| place.axis <= middle + reach).take(1000);
        let distance = |place: &Place| (place.left - piece.frame.x1).max(piece.frame.x0 - place.right) / place.size;
        let near = level.filter(|place| distance(place) < 3.0);
        let is_as_typed = |place: &Place| {
            let own = Place::of(piece);
            (place.axis - own.axis).abs() < 0.03 * own.size && (place.size / own.size - 1.0).abs() < 0.03
        };
        // Large type before small, which may be a power; then what is level with the sign; then what is near.
        let cost = |place: &Place| {
            let unlevel = (place.axis - middle).abs() / place.size;
            4.0 * unlevel + 0.3 * distance(place) + 4.0 * piece.size.min(12.0) / place.size
        };
        if near.clone().any(is_as_typed) && piece.ink.height() < 1.3 * piece.size {
            continue;
        }
        if let Some(place) = near.min_by(|a, b| cost(a).total_cmp(&cost(b))) {
            (piece.baseline, piece.size) = (place.axis + AXIS * place.size, place.size);
        } else if piece.ink.height() > 1.1 * piece.size {
            piece.baseline = middle + AXIS * piece.size;
        }
    }
}

struct Place {
    axis: f64,
    left: f64,
    right: f64,
    size: f64,
}

impl Place {
    fn of(piece: &Piece) -> Self {
        Self { axis: piece.axis(), left: piece.frame.x0, right: piece.frame.x1, size: piece.size }
    }
}
