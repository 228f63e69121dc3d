//! Tells the plainest signs by their outlines, whatever the font calls them.
//!
//! An outline is probed at places given as shares of its bounds. An equals sign is flat and wide, with ink along its
//! top and bottom and none between.

use hayro_font::kurbo::{BezPath, Point, Rect, Shape};

use super::{ORNAMENT, UNKNOWN};

/// Steps in which a row of an outline is probed.
const STEPS: usize = 40;

/// An outline in ems, with y upwards from its baseline.
struct Probe<'a> {
    outline: &'a BezPath,
    bounds: Rect,
}

pub fn sign(outline: &BezPath) -> Option<char> {
    let probe = Probe { outline, bounds: outline.bounding_box() };
    probe.operator().or_else(|| probe.dot()).or_else(|| probe.tall_sign())
}

/// What a glyph shows, if it cannot be the character that is stated for it.
pub fn belying(outline: &BezPath, stated: char) -> Option<char> {
    if outline.is_empty() || !(stated.is_ascii_alphanumeric() || ('\u{bc}'..='\u{ff}').contains(&stated)) {
        return None;
    }
    let probe = Probe { outline, bounds: outline.bounding_box() };
    let descends = probe.bounds.y0 < -0.12;
    match stated {
        '×' | '÷' => None,
        'm' if descends && probe.bounds.width() < 0.62 => Some('µ'),
        'ð' | 'Þ' => probe.tall_sign(),
        '0'..='9' if probe.bounds.height() < 0.3 => probe.operator().or(Some(UNKNOWN)),
        // A Chinese character at the code of a digit.
        '0'..='9' if probe.bounds.size().min_side() > 0.8 => Some(UNKNOWN),
        // A sans-serif x is a cross too.
        'x' | 'X' => None,
        _ if stated.is_ascii_alphabetic() && probe.bounds.y0 < -0.6 => probe.tall_sign().or(Some(UNKNOWN)),
        _ => probe.operator(),
    }
}

/// Smaller than a Chinese character, which fills its square.
pub fn is_letter_sized(outline: &BezPath) -> bool {
    let bounds = outline.bounding_box();
    bounds.width() < 0.7 || bounds.height() < 0.76
}

/// Where the ink of a character lies in most fonts, for a font that is not in the file.
pub fn usual_ink(character: char, advance: f64, em: f64) -> Rect {
    let (bottom, top) = match character {
        '.' | ',' => (-0.05, 0.12),
        '-' | '−' | '–' | '—' | '·' | '⋅' => (0.22, 0.3),
        '=' | '≈' => (0.14, 0.39),
        '+' | '×' | '±' => (0.0, 0.53),
        '¯' | '‾' | 'ˆ' | '˜' | '˙' => (0.55, 0.68),
        '√' => (-0.04, 0.92),
        '∑' | '∏' | '∫' => (-0.11, 0.75),
        '⎛'..='⎮' => (-0.29, 0.93),
        _ if "()[]{}|".contains(character) => (-0.19, 0.68),
        _ if "acemnorsuvwxzαεικνπστω".contains(character) => (0.0, 0.46),
        _ if "gpqyγημµρχ".contains(character) => (-0.2, 0.46),
        '\u{2e80}'.. => (-0.1, 0.8),
        _ => (0.0, 0.69),
    };
    Rect::new(0.04 * advance, bottom * em, 0.96 * advance, top * em)
}

impl Probe<'_> {
    /// `across` from the left and `up` from the bottom, both from 0 to 1.
    fn has_ink(&self, across: f64, up: f64) -> bool {
        let Rect { x0, y0, .. } = self.bounds;
        self.outline.contains(Point::new(x0 + across * self.bounds.width(), y0 + up * self.bounds.height()))
    }

    fn all(&self, places: &[(f64, f64)]) -> bool {
        places.iter().all(|&(across, up)| self.has_ink(across, up))
    }

    fn none(&self, places: &[(f64, f64)]) -> bool {
        !places.iter().any(|&(across, up)| self.has_ink(across, up))
    }

    /// The first and the last ink in a row.
    fn row(&self, up: f64) -> Option<(f64, f64)> {
        let mut inked = (0..STEPS).map(|step| (step as f64 + 0.5) / STEPS as f64).filter(|&at| self.has_ink(at, up));
        let first = inked.next()?;
        Some((first, inked.next_back().unwrap_or(first)))
    }

    fn is_full(&self, up: f64) -> bool {
        self.all(&[0.1, 0.3, 0.5, 0.7, 0.9].map(|across| (across, up)))
    }

    fn operator(&self) -> Option<char> {
        let (width, height) = (self.bounds.width(), self.bounds.height());
        if !(0.3..0.9).contains(&width) || !(0.15..0.45).contains(&self.bounds.center().y) {
            return None;
        }
        let is_square = (width / height - 1.0).abs() < 0.12;
        let corners = [(0.15, 0.15), (0.85, 0.15), (0.15, 0.85), (0.85, 0.85)];
        let sides = [(0.08, 0.5), (0.92, 0.5), (0.5, 0.08), (0.5, 0.92)];
        let between = [(0.3, 0.3), (0.7, 0.3), (0.3, 0.7), (0.7, 0.7)];
        match () {
            () if height < 0.11 && self.is_full(0.5) => Some('−'),
            () if height < 0.4 && self.is_full(0.06) && self.is_full(0.94) && self.row(0.5).is_none() => Some('='),
            () if is_square && self.all(&sides) && self.none(&corners) && self.none(&between) => Some('+'),
            () if is_square && self.all(&corners) && self.all(&between) && self.none(&sides) => Some('×'),
            () if self.is_plus_over_minus() => Some('±'),
            () => None,
        }
    }

    fn is_plus_over_minus(&self) -> bool {
        let has_arms = (20..30).any(|step| self.is_full(f64::from(step) / 40.0));
        let quarters = [(0.2, 0.92), (0.8, 0.92), (0.2, 0.3), (0.8, 0.3)];
        self.is_full(0.03) && self.all(&[(0.5, 0.95), (0.5, 0.4)]) && self.none(&quarters) && has_arms
    }

    fn dot(&self) -> Option<char> {
        let size = self.bounds.size();
        let is_dot = size.max_side() < 0.19 && size.min_side() > 0.8 * size.max_side() && self.has_ink(0.5, 0.5);
        let is_solid = [0.25, 0.5, 0.75].into_iter().all(|up| self.is_full(up));
        let is_blot = size.min_side() > 0.25 && size.min_side() > 0.8 * size.max_side() && is_solid;
        match self.bounds.center().y {
            -0.02..0.12 if is_dot => Some('.'),
            0.2..0.42 if is_dot => Some('·'),
            0.1..0.5 if is_blot => Some(ORNAMENT),
            0.45.. if size.height < 0.1 && size.width > 0.2 && self.is_full(0.5) => Some('¯'),
            _ => None,
        }
    }

    /// Brackets, bars, slashes, roots and sums, of any height.
    fn tall_sign(&self) -> Option<char> {
        let (width, height) = (self.bounds.width(), self.bounds.height());
        if width < 0.1 && height > 0.5 && self.all(&[(0.5, 0.05), (0.5, 0.5), (0.5, 0.95)]) {
            return Some('|');
        }
        if height < 0.8 {
            return None;
        }
        let [bottom, low, middle, high, top] = [0.012, 0.3, 0.5, 0.7, 0.988].map(|up| self.row(up));
        let (bottom, low, middle, high, top) = (bottom?, low?, middle?, high?, top?);
        let is_near = |a: (f64, f64), b: (f64, f64)| (a.0 - b.0).abs() < 0.15 && (a.1 - b.1).abs() < 0.15;
        let is_bracket = width < 0.45 * height && is_near(top, bottom) && is_near(high, low);
        let is_stroke = |row: (f64, f64)| row.1 - row.0 < 0.3;
        let is_wide = |row: (f64, f64)| row.1 - row.0 > 0.7;
        let has_hook = || (4..24).any(|step| self.row(f64::from(step) / 40.0).is_some_and(|row| row.0 < 0.2));
        match () {
            () if is_bracket && middle.0 < 0.2 && middle.1 < 0.7 && top.1 > 0.7 => Some('('),
            () if is_bracket && middle.1 > 0.8 && middle.0 > 0.3 && top.0 < 0.3 => Some(')'),
            () if top.0 > 0.7 && bottom.1 < 0.3 && is_stroke(middle) && (middle.0 - 0.45).abs() < 0.15 => {
                is_near(low, (0.25, 0.35)).then_some('/')
            }
            () if top.0 > 0.7 && (0.25..0.7).contains(&bottom.0) && is_stroke(bottom) && has_hook() => Some('√'),
            () if width > 0.6 && is_wide(top) && is_wide(bottom) && is_stroke(middle) && middle.1 < 0.7 => Some('∑'),
            () => None,
        }
    }
}
