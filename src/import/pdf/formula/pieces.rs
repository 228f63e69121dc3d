//! What formulas and lines are made of.

use std::collections::BTreeSet;

use hayro_font::kurbo::Rect;

use crate::import::Doubt;
use crate::import::pdf::ink::{Glyph, UNKNOWN};

/// The height above the baseline of a minus sign or a fraction bar, in ems.
pub const AXIS: f64 = 0.27;

#[derive(Clone, Debug)]
pub enum Body {
    Character {
        character: char,
        is_italic: bool,
    },
    Fraction {
        numerator: Vec<Piece>,
        denominator: Vec<Piece>,
    },
    Root {
        degree: Vec<Piece>,
        radicand: Vec<Piece>,
    },
    /// With its command in LaTeX.
    Accent(&'static str, Vec<Piece>),
    /// A sum, product or integral.
    Operator {
        sign: char,
        below: Vec<Piece>,
        above: Vec<Piece>,
    },
}

#[derive(Clone, Debug)]
pub struct Piece {
    pub body: Body,
    /// From where the pen starts to where it ends, and from the top of the ink to its bottom.
    pub frame: Rect,
    pub ink: Rect,
    pub baseline: f64,
    pub size: f64,
    pub doubt: Option<Doubt>,
    /// How many levels of formula it holds.
    pub depth: usize,
}

impl Piece {
    /// A sign that is drawn with lines, or a picture. It takes its size and baseline from its neighbours.
    pub fn drawn(character: char, ink: Rect) -> Self {
        let (body, size) = (Body::Character { character, is_italic: false }, ink.height().clamp(4.0, 10.0));

        Self { body, frame: ink, ink, baseline: ink.center().y + AXIS * size, size, doubt: None, depth: 0 }
    }

    /// A piece made of rows, and of signs that take up `frame`. It stands on the line as `like` does.
    pub fn compound(body: Body, mut frame: Rect, like: (f64, f64)) -> Self {
        let rows: [&[Piece]; 2] = match &body {
            Body::Character { .. } => [&[], &[]],
            Body::Accent(_, row) => [row, &[]],
            Body::Fraction { numerator: first, denominator: second }
            | Body::Root { degree: first, radicand: second }
            | Body::Operator { below: first, above: second, .. } => [first, second],
        };
        let (mut doubt, mut depth) = (None, 0);
        for part in rows.into_iter().flatten() {
            (frame, doubt, depth) = (frame.union(part.frame), doubt.or(part.doubt), depth.max(part.depth + 1));
        }
        Self { body, frame, ink: frame, baseline: like.0, size: like.1, doubt, depth }
    }

    pub fn character(&self) -> Option<char> {
        if let Body::Character { character, .. } = self.body { Some(character) } else { None }
    }

    pub fn is_one_of(&self, characters: &str) -> bool {
        self.character().is_some_and(|character| characters.contains(character))
    }

    pub fn is_digit(&self) -> bool {
        self.character().is_some_and(|character| character.is_ascii_digit())
    }

    pub fn is_variable(&self) -> bool {
        matches!(self.body, Body::Character { character, is_italic: true } if character.is_alphabetic())
    }

    pub fn is_fraction(&self) -> bool {
        matches!(self.body, Body::Fraction { .. })
    }

    /// Brackets and their like grow with what they hold, so their own baseline and size say little.
    pub fn may_grow(&self) -> bool {
        match self.body {
            Body::Character { character, .. } => {
                matches!(character, '(' | ')' | '[' | ']' | '{' | '}' | '|' | '∣' | '/' | '⁄' | '√' | '⟨' | '⟩' | '‖')
                    || matches!(character, '∑' | 'Σ' | '∏' | '∫' | '\u{fffc}' | UNKNOWN)
            }
            Body::Operator { .. } => true,
            _ => false,
        }
    }

    pub fn axis(&self) -> f64 {
        self.baseline - AXIS * self.size
    }

    /// The white space to another piece on either side. Negative if they overlap.
    pub fn gap_to(&self, other: &Self) -> f64 {
        (other.frame.x0 - self.frame.x1).max(self.frame.x0 - other.frame.x1)
    }

    pub fn suspect(&mut self, doubt: Doubt) {
        self.doubt.get_or_insert(doubt);
    }
}

/// The piece that sets the baseline and the size of a row: the first of the largest.
pub fn main_piece(row: &[Piece]) -> Option<&Piece> {
    let has_steady = row.iter().any(|piece| !piece.may_grow());
    let steady = || row.iter().filter(move |piece| !has_steady || !piece.may_grow());
    let largest = steady().map(|piece| piece.size).fold(0.0, f64::max);
    steady().filter(|piece| piece.size > 0.9 * largest).min_by(|a, b| a.frame.x0.total_cmp(&b.frame.x0))
}

pub fn from_glyphs(glyphs: &[Glyph]) -> Vec<Piece> {
    let is_narrow = has_narrow_full_width_type(glyphs);
    let piece = |glyph: &Glyph| {
        let mut frame = Rect { x0: glyph.origin.x, x1: glyph.origin.x + glyph.advance, ..glyph.ink };
        let mut character = glyph.character;
        let is_loose = glyph.advance > 0.9 * glyph.size && (character.is_ascii() || is_full_width(character));
        if is_narrow && is_loose || glyph.advance < 0.05 * glyph.size {
            let margin = if character.is_numeric() { (0.5 * glyph.size - glyph.ink.width()) / 2.0 } else { 0.0 };
            frame = glyph.ink.inflate(margin.max(0.06 * glyph.size), 0.0);
        }
        if is_full_width(character) && !"，；：！？".contains(character) {
            character = char::from_u32(character as u32 - 0xfee0).unwrap_or(character);
        }
        // An unknown glyph shows in the text as such, unless it turns out to be a root sign.
        let is_guessed = glyph.is_guessed && character != UNKNOWN;
        let doubt = if glyph.is_hidden { Some(Doubt::Ocr) } else { is_guessed.then_some(Doubt::Glyph) };
        let body = Body::Character { character, is_italic: glyph.is_italic };
        Piece { body, frame, ink: glyph.ink, baseline: glyph.origin.y, size: glyph.size, doubt, depth: 0 }
    };
    glyphs.iter().map(piece).collect()
}

fn is_full_width(character: char) -> bool {
    ('！'..='～').contains(&character)
}

/// Founder's typesetter states its Latin type as full-width, a whole em each, and sets it half an em apart.
fn has_narrow_full_width_type(glyphs: &[Glyph]) -> bool {
    glyphs.array_windows().any(|[glyph, next]| {
        let step = (next.origin.x - glyph.origin.x) / glyph.advance;
        let is_wide_digit = |glyph: &Glyph| glyph.character.is_numeric() && glyph.advance > 0.9 * glyph.size;
        is_wide_digit(glyph) && is_wide_digit(next) && next.origin.y == glyph.origin.y && (0.3..0.7).contains(&step)
    })
}

/// The pieces of a page that are not yet part of another, to be found by their place.
pub struct Pool {
    pieces: Vec<Option<Piece>>,
    /// Each piece's number, after the square of the page in which the middle of its ink lies.
    squares: BTreeSet<(i32, i32, usize)>,
}

/// The side of a square, in points.
const SQUARE: f64 = 8.0;
/// A search gives no more pieces. Only text that is heaped up in one place has so many.
const MOST_FOUND: usize = 1000;

fn square(at: f64) -> i32 {
    (at / SQUARE).clamp(-4000.0, 4000.0).floor() as i32
}

impl Pool {
    /// Drops glyphs that are painted over their like, which is how type is made bold or given a shadow.
    pub fn new(pieces: Vec<Piece>) -> Self {
        let mut pool = Self { pieces: Vec::with_capacity(pieces.len()), squares: BTreeSet::new() };
        for piece in pieces {
            let reach = (0.3 * piece.frame.width()).min(0.1 * piece.size);
            let spot = Rect::from_center_size(piece.ink.center(), (2.0 * reach, 0.16 * piece.size));
            if !pool.within(spot).any(|(_, other)| other.character() == piece.character()) {
                pool.add(piece);
            }
        }
        pool
    }

    pub fn add(&mut self, piece: Piece) {
        let middle = piece.ink.center();
        self.squares.insert((square(middle.y), square(middle.x), self.pieces.len()));
        self.pieces.push(Some(piece));
    }

    pub fn get(&self, number: usize) -> Option<&Piece> {
        self.pieces[number].as_ref()
    }

    pub fn take(&mut self, numbers: &[usize]) -> Vec<Piece> {
        numbers.iter().filter_map(|&number| self.pieces[number].take()).collect()
    }

    pub fn suspect(&mut self, number: usize) {
        self.pieces[number].iter_mut().for_each(|piece| piece.suspect(Doubt::Layout));
    }

    pub fn numbers(&self, is_wanted: impl Fn(&Piece) -> bool) -> Vec<usize> {
        (0..self.pieces.len()).filter(|&number| self.get(number).is_some_and(&is_wanted)).collect()
    }

    /// The pieces that have the middle of their ink in an area, with their numbers.
    pub fn within(&self, area: Rect) -> impl Iterator<Item = (usize, &Piece)> {
        let (left, right) = (square(area.x0), square(area.x1).max(square(area.x0)));
        let strip = move |row| self.squares.range((row, left, 0)..=(row, right, usize::MAX));
        let found = (square(area.y0)..=square(area.y1)).flat_map(strip).take(MOST_FOUND);
        let found = found.filter_map(|&(.., number)| Some((number, self.get(number)?)));
        found.filter(move |(_, piece)| area.contains(piece.ink.center()))
    }

    pub fn into_pieces(self) -> Vec<Piece> {
        self.pieces.into_iter().flatten().collect()
    }
}
