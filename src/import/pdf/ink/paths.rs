//! Paths and pictures as straight lines, curves and pictures.
//!
//! One producer strokes a fraction bar, the next fills a thin rectangle, and a third stretches a picture of one dot.

use hayro_font::kurbo::{BezPath, Line, PathEl, PathSeg, Rect, Shape};

use super::Ink;

/// The thickest rule, in points.
const THICKEST_RULE: f64 = 2.5;
/// The glyphs painted last, among which a picture may hide some. It bounds the work for a page of many pictures.
const HIDDEN_AT_MOST: usize = 20_000;

pub fn paint(path: &BezPath, is_stroked: bool, clip: Rect, ink: &mut Ink) {
    for part in path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_))) {
        let bounds = part.bounding_box();
        if part.len() < 2 || !bounds.overlaps(clip) {
            continue;
        }
        let is_curved = part.iter().any(|element| matches!(element, PathEl::CurveTo(..) | PathEl::QuadTo(..)));
        let is_square_to_page = |line: Line| (line.p0.x - line.p1.x).abs().min((line.p0.y - line.p1.y).abs()) < 0.05;
        let sides = || part.path_segments(1.0).filter_map(straight);
        let is_rectangle = !is_curved && (3..=5).contains(&sides().count()) && sides().all(is_square_to_page);
        let is_hairline = !is_stroked && bounds.size().min_side() < 1.2 && bounds.size().max_side() > 4.0;
        match as_rule(bounds.intersect(clip)) {
            Some(rule) if is_rectangle || is_hairline => ink.lines.push(rule),
            _ if is_curved => ink.curves.push(bounds),
            // Shading.
            _ if is_rectangle && !is_stroked => {}
            _ => ink.lines.extend(sides()),
        }
    }
}

pub fn picture(bounds: Rect, is_opaque: bool, ink: &mut Ink) {
    if let Some(rule) = as_rule(bounds) {
        return ink.lines.push(rule);
    }
    if is_opaque && bounds.width() > ink.page.width() / 2.0 && ink.pictures.len() < 1000 {
        for glyph in ink.glyphs.iter_mut().rev().take(HIDDEN_AT_MOST) {
            glyph.is_hidden |= bounds.contains(glyph.origin);
        }
    }
    if bounds.area() > 0.0 {
        ink.pictures.push(bounds);
    }
}

fn straight(segment: PathSeg) -> Option<Line> {
    if let PathSeg::Line(line) = segment { Some(line) } else { None }
}

/// The centre line of a thin rectangle.
fn as_rule(bounds: Rect) -> Option<Line> {
    let (centre, size) = (bounds.center(), bounds.size());
    if size.min_side() > THICKEST_RULE || size.max_side() < 2.0 * size.min_side() {
        return None;
    }
    Some(match size.width > size.height {
        true => Line::new((bounds.x0, centre.y), (bounds.x1, centre.y)),
        false => Line::new((centre.x, bounds.y0), (centre.x, bounds.y1)),
    })
}
