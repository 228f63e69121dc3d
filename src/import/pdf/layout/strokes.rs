//! The straight lines of a page, and the signs that MathType and Equation Editor draw with them.

use hayro_font::kurbo::{Line, Point, Rect};

use crate::import::Doubt;
use crate::import::pdf::formula::Piece;

/// Lines within this many points of each other touch.
pub const TOUCH: f64 = 1.5;
/// Lines of one direction that are looked at. A page with more has a drawing, and the shortest are dropped.
const MOST_LINES: usize = 3000;
/// The heights that a drawn sign may have, in points.
const SIGN_HEIGHTS: std::ops::Range<f64> = 5.0..100.0;

#[derive(Default)]
pub struct Strokes {
    /// Horizontal rules, without height.
    pub level: Vec<Rect>,
    /// Vertical rules, without width.
    pub upright: Vec<Rect>,
    /// Each from its top down.
    pub slanted: Vec<Line>,
}

pub fn bounds(line: &Line) -> Rect {
    Rect::from_points(line.p0, line.p1)
}

impl Strokes {
    pub fn sort(lines: &[Line]) -> Self {
        let mut strokes = Self::default();
        for line in lines {
            let (bounds, middle) = (bounds(line), line.midpoint());
            let is_straight = bounds.size().min_side() < 0.1 + 0.01 * bounds.size().max_side().min(40.0);
            match () {
                () if bounds.size().max_side() < 0.4 => {}
                () if !is_straight => strokes.slanted.push(if line.p0.y < line.p1.y { *line } else { line.reversed() }),
                () if bounds.width() > bounds.height() => {
                    strokes.level.push(Rect { y0: middle.y, y1: middle.y, ..bounds })
                }
                () => strokes.upright.push(Rect { x0: middle.x, x1: middle.x, ..bounds }),
            }
        }
        let mirrored = |rules: Vec<Rect>| rules.iter().map(|r| Rect::new(r.y0, r.x0, r.y1, r.x1)).collect();
        strokes.level = joined(strokes.level);
        strokes.upright = mirrored(joined(mirrored(strokes.upright)));
        strokes.slanted.sort_by(|a, b| bounds(b).height().total_cmp(&bounds(a).height()));
        strokes.slanted.truncate(MOST_LINES);
        strokes
    }

    /// A drawn root sign is a stroke down from the left end of a rule, and from its foot a shorter one up to the left.
    pub fn take_root_signs(&mut self) -> Vec<Piece> {
        let mut signs = Vec::new();
        for bar in &self.level {
            let Some(sign) = self.root_sign(bar.origin()) else { continue };
            let area = sign.inflate(0.8, 0.8);
            self.slanted.retain(|line| !area.contains_rect(bounds(line)));
            self.upright.retain(|&rule| !area.contains_rect(rule));
            signs.push(Piece::drawn('√', sign));
        }
        signs
    }

    fn root_sign(&self, corner: Point) -> Option<Rect> {
        let is_at = |a: Point, b: Point| (a.x - b.x).abs() < TOUCH && (a.y - b.y).abs() < TOUCH;
        let upright = self.upright.iter().map(|rule| Line::new((rule.x0, rule.y0), (rule.x0, rule.y1)));
        let is_stem = |line: &Line| {
            let fall = line.p1 - line.p0;
            is_at(line.p0, corner) && SIGN_HEIGHTS.contains(&fall.y) && (-0.7 * fall.y..=0.0).contains(&fall.x)
        };
        let stem = self.slanted.iter().copied().chain(upright).find(is_stem)?;
        let is_hook = |line: &&Line| is_at(line.p1, stem.p1) && line.p0.x < line.p1.x && line.p0.y > corner.y + 1.0;
        let hook = self.slanted.iter().find(is_hook)?;
        let tick = self.slanted.iter().filter(|line| is_at(line.p0, hook.p0) && line.p1.y <= stem.p1.y);
        Some(tick.map(bounds).fold(bounds(&stem), |sign, part| sign.union(part)).union_pt(corner))
    }

    /// Long slashes, and the bars of absolute values.
    pub fn take_tall_signs(&mut self) -> Vec<Piece> {
        let all: Vec<Rect> = self.slanted.iter().map(bounds).chain(self.upright.iter().copied()).collect();
        let stands_alone = |line: Rect| {
            let mut others = all.iter().chain(&self.level).filter(|other| **other != line);
            (7.0..50.0).contains(&line.height()) && !others.any(|other| other.inflate(0.3, 0.3).overlaps(line))
        };
        let is_slash = |line: &mut Line| {
            let fall = line.p1 - line.p0;
            (-0.8 * fall.y..-0.1 * fall.y).contains(&fall.x) && stands_alone(bounds(line))
        };
        let slashes = self.slanted.extract_if(.., is_slash).map(|line| Piece::drawn('/', bounds(&line)));
        let bars = self.upright.iter().filter(|&&rule| stands_alone(rule));
        slashes.chain(bars.map(|rule| Piece::drawn('|', rule.inflate(0.5, 0.0)))).collect()
    }
}

/// Makes one of level rules that go on from each other, as the borders of neighbouring cells do.
fn joined(mut rules: Vec<Rect>) -> Vec<Rect> {
    rules.sort_by(|a, b| a.y0.total_cmp(&b.y0));
    let mut whole: Vec<Rect> = Vec::new();
    let mut rest = &mut rules[..];
    while let Some(&Rect { y0: height, .. }) = rest.first() {
        let (level, below) = rest.split_at_mut(rest.partition_point(|rule| rule.y0 <= height + 0.8));
        level.sort_by(|a, b| a.x0.total_cmp(&b.x0));
        let first = whole.len();
        for rule in level {
            match whole[first..].last_mut() {
                Some(last) if rule.x0 < last.x1 + 0.8 => last.x1 = last.x1.max(rule.x1),
                _ => whole.push(*rule),
            }
        }
        rest = below;
    }
    whole.retain(|rule| rule.width() > 2.0);
    whole.sort_by(|a, b| b.width().total_cmp(&a.width()));
    whole.truncate(MOST_LINES);
    whole
}

/// Casts doubt on text that has a small drawing in its line: that may be a sign or a digit, drawn as an outline.
pub fn suspect_near(pieces: &mut [Piece], drawings: impl Iterator<Item = Rect>) {
    let is_small = |drawing: &Rect| drawing.size().max_side() < SIGN_HEIGHTS.end && drawing.size().max_side() > 1.0;
    let mut drawings: Vec<Rect> = drawings.filter(is_small).take(MOST_LINES).collect();
    drawings.sort_by(|a, b| a.center().y.total_cmp(&b.center().y));
    for piece in pieces {
        let around = piece.frame.inflate(piece.size, 0.2 * piece.size);
        let first = drawings.partition_point(|drawing| drawing.center().y < around.y0);
        let mut level = drawings[first..].iter().take_while(|drawing| drawing.center().y <= around.y1);
        if level.any(|drawing| drawing.overlaps(around)) {
            piece.suspect(Doubt::Layout);
        }
    }
}
