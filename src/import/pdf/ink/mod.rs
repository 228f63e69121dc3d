//! What a page paints: glyphs, straight lines and pictures, in points from its top left corner.
//!
//! hayro reads the file's objects and fonts. The page's instructions are followed here ([`content`]), because text
//! needs what a renderer hides, the font that a glyph is from, and because work must stop at a limit.

mod characters;
mod content;
mod font;
mod paths;
mod shape;
mod text;
mod unpack;

pub use content::Painter;
pub use unpack::require_small_indexes;

use hayro_font::kurbo::{Affine, Line, Point, Rect};

/// Stands for a glyph whose character is not known.
pub const UNKNOWN: char = '\u{fffd}';

/// Stands for any ornament. A round bullet would be read as a product.
pub const ORNAMENT: char = '▪';

#[derive(Clone, Debug)]
pub struct Glyph {
    pub character: char,
    /// Where its baseline starts.
    pub origin: Point,
    /// How far it moves the pen.
    pub advance: f64,
    /// The size of its type: one em.
    pub size: f64,
    pub ink: Rect,
    /// Quarter turns clockwise.
    pub turns: u8,
    pub is_italic: bool,
    /// The file does not say which character it is, or says so wrongly.
    pub is_guessed: bool,
    /// It is invisible or lies under a picture, as the recognised text of a scan does.
    pub is_hidden: bool,
}

#[derive(Default)]
pub struct Ink {
    pub page: Rect,
    /// In the order of painting.
    pub glyphs: Vec<Glyph>,
    pub lines: Vec<Line>,
    /// The bounds of curves, which may be letters drawn as outlines.
    pub curves: Vec<Rect>,
    pub pictures: Vec<Rect>,
    /// Some of the page's instructions are damaged, so more may stand on it than this.
    pub is_incomplete: bool,
}

/// Type that is this many times the usual size may be a watermark.
const WATERMARK: f64 = 2.5;
/// Glyphs on a page that are tried for it.
const MOST_TRIED: usize = 200;

impl Ink {
    /// Drops large words that are painted across the text, such as DRAFT.
    fn drop_watermark(&mut self) {
        let mut sizes: Vec<f64> = self.glyphs.iter().map(|glyph| glyph.size).collect();
        let middle = sizes.len() / 2;
        if sizes.is_empty() {
            return;
        }
        let large = WATERMARK * *sizes.select_nth_unstable_by(middle, f64::total_cmp).1;
        let is_large = |glyph: &Glyph| glyph.size > large && glyph.character.is_alphanumeric();
        let covers_text =
            |mark: &&Glyph| self.glyphs.iter().any(|glyph| glyph.size < large && mark.ink.contains_rect(glyph.ink));
        let mark = self.glyphs.iter().filter(|glyph| is_large(glyph)).take(MOST_TRIED).find(covers_text);
        if let Some(&Glyph { size, .. }) = mark {
            self.glyphs.retain(|glyph| glyph.size != size);
        }
    }

    /// Turns the page so that most of its text is upright, and drops the rest: labels of axes, notes in the margin.
    fn turn_upright(&mut self) {
        let count = |turns: &u8| self.glyphs.iter().filter(|glyph| glyph.turns == *turns).count();
        let usual = (0..4).rev().max_by_key(count).unwrap_or(0);
        self.glyphs.retain(|glyph| glyph.turns == usual);
        for _ in 0..usual {
            let back = Affine::new([0.0, -1.0, 1.0, 0.0, 0.0, self.page.width()]);
            for glyph in &mut self.glyphs {
                (glyph.origin, glyph.ink) = (back * glyph.origin, back.transform_rect_bbox(glyph.ink));
            }
            self.lines.iter_mut().for_each(|line| *line = back * *line);
            for bounds in self.curves.iter_mut().chain(&mut self.pictures).chain([&mut self.page]) {
                *bounds = back.transform_rect_bbox(*bounds);
            }
        }
    }
}
