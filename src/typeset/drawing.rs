//! Line drawings. They stay vector graphics in every format (SVG, or Word's own shapes), and their words stay text, so
//! they need no particular font.

use super::{Align, Math};

/// Lengths are in points, from the top left corner.
#[derive(Clone, Debug)]
pub struct Drawing {
    pub width: f64,
    pub height: f64,
    pub shapes: Vec<Shape>,
}

/// `0xRRGGBB`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour(pub u32);

#[derive(Clone, Debug)]
pub enum Shape {
    /// A filled polygon.
    Area(Vec<[f64; 2]>, Colour),
    Line {
        points: Vec<[f64; 2]>,
        colour: Colour,
        width: f64,
        is_dashed: bool,
    },
    /// One line of text, centred on the height of `at`.
    Text {
        at: [f64; 2],
        align: Align,
        text: Math,
    },
}

impl Drawing {
    /// The size of its text, in points.
    pub const FONT: f64 = 9.0;
}

impl std::fmt::Display for Colour {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:06X}", self.0)
    }
}
