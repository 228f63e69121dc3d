//! The instructions that place text.

use std::rc::Rc;

use hayro_font::kurbo::{Affine, Point, Rect, Vec2};
use hayro_syntax::content::Instruction;
use hayro_syntax::object::{self, Object};

use super::content::State;
use super::font::{Face, Font};
use super::{Glyph, Ink, UNKNOWN};
use crate::import::pdf::refusal::Limit;

/// The sizes of type that are read, in points.
const SIZES: std::ops::Range<f64> = 1.0..500.0;
/// How far a baseline may slope. A watermark slopes more, and the text of a crooked scan less.
const SLOPE: f64 = 0.06;

#[derive(Clone, Default)]
pub struct TextStyle<'a> {
    pub font: Option<Rc<Font<'a>>>,
    pub size: f64,
    character_spacing: f64,
    word_spacing: f64,
    /// By how much the type is wider than usual: 0.1 for 110 %.
    widening: f64,
    leading: f64,
    rise: f64,
    is_invisible: bool,
}

#[derive(Default)]
pub struct Pen {
    at: Affine,
    line_start: Affine,
    /// For each marked span that is open, its first glyph and the text that the file says it stands for.
    spans: Vec<Option<(usize, String)>>,
}

impl Pen {
    pub fn instruction(&mut self, instruction: &Instruction, numbers: &[f64], state: &mut State, ink: &mut Ink) {
        let style = &mut state.text;
        let operator: &[u8] = instruction.operator;
        match (operator, numbers, instruction.operands().last()) {
            (b"BT", ..) => self.start_line(Affine::IDENTITY),
            (b"Tc", &[spacing], _) => style.character_spacing = spacing,
            (b"Tw", &[spacing], _) => style.word_spacing = spacing,
            (b"Tz", &[percent], _) => style.widening = percent / 100.0 - 1.0,
            (b"TL", &[leading], _) => style.leading = leading,
            (b"Ts", &[rise], _) => style.rise = rise,
            (b"Tr", &[mode], _) => style.is_invisible = mode == 3.0,
            (b"Tm", &[a, b, c, d, e, f], _) => self.start_line(Affine::new([a, b, c, d, e, f])),
            (b"Td", &[x, y], _) => self.next_line(x, y),
            (b"TD", &[x, y], _) => {
                style.leading = -y;
                self.next_line(x, y);
            }
            (b"T*", ..) => self.next_line(0.0, -style.leading),
            (b"Tj", _, Some(Object::String(codes))) => self.show(codes.as_bytes(), state, ink),
            (b"'" | b"\"", _, Some(Object::String(codes))) => {
                if let &[word, character] = numbers {
                    (style.word_spacing, style.character_spacing) = (word, character);
                }
                self.next_line(0.0, -style.leading);
                self.show(codes.as_bytes(), state, ink);
            }
            (b"TJ", _, Some(Object::Array(parts))) => parts.iter().for_each(|part| self.part(&part, state, ink)),
            (b"BDC", _, Some(Object::Dict(properties))) => {
                let text = properties.get::<object::String>("ActualText");
                self.spans.push(text.map(|text| (ink.glyphs.len(), text_string(text.as_bytes()))));
            }
            (b"BDC" | b"BMC", ..) => self.spans.push(None),
            (b"EMC", ..) => {
                if let Some((first, text)) = self.spans.pop().flatten() {
                    respell(&mut ink.glyphs[first..], &text);
                }
            }
            _ => {}
        }
    }

    fn start_line(&mut self, start: Affine) {
        (self.at, self.line_start) = (start, start);
    }

    fn next_line(&mut self, x: f64, y: f64) {
        self.start_line(self.line_start * Affine::translate((x, y)));
    }

    fn advance(&mut self, by: Vec2, style: &TextStyle) {
        self.at *= Affine::translate((by.x * (1.0 + style.widening), by.y));
    }

    fn part(&mut self, part: &Object, state: &State, ink: &mut Ink) {
        match part {
            Object::String(codes) => self.show(codes.as_bytes(), state, ink),
            Object::Number(kern) => {
                self.advance(Vec2::new(-kern.as_f64() / 1000.0 * state.text.size, 0.0), &state.text)
            }
            _ => {}
        }
    }

    fn show(&mut self, codes: &[u8], state: &State, ink: &mut Ink) {
        let style = &state.text;
        let Some(font) = &style.font else {
            ink.is_incomplete |= !codes.trim_ascii().is_empty();
            return;
        };
        let scale = Affine::new([style.size * (1.0 + style.widening), 0.0, 0.0, style.size, 0.0, style.rise]);
        let mut at = 0;
        while at < codes.len() && ink.glyphs.len() <= Limit::Marks.value() {
            let (code, length) = font.read_code(codes, at);
            at += length;
            let face = font.face(code);
            place(&face, font, state.transform * self.at * scale, state, ink);
            let word_spacing = if (code, length) == (32, 1) { style.word_spacing } else { 0.0 };
            self.advance(face.advance * style.size + Vec2::new(style.character_spacing + word_spacing, 0.0), style);
        }
    }
}

/// `transform` takes the font's units to the page.
fn place(face: &Face, font: &Font, transform: Affine, state: &State, ink: &mut Ink) {
    let [a, b, c, d, ..] = transform.as_coeffs();
    let (along, up) = (Vec2::new(a, b), Vec2::new(c, d));
    let Some(turns) = quarter_turns(along) else { return };
    let width = a.abs().max(b.abs());
    let size = along.cross(up).abs() / width * font.em;
    let is_slanted = along.dot(up).abs() > 0.1 * along.cross(up).abs();
    // The letters of a ligature share its place.
    let share = 1.0 / face.text.len() as f64;
    for (index, &character) in face.text.iter().enumerate() {
        let part = |whole: f64, index: usize| whole * share * index as f64;
        let [left, right] = [index, index + 1].map(|index| face.ink.x0 + part(face.ink.width(), index));
        let glyph = Glyph {
            character,
            origin: transform * Point::new(part(face.advance.x, index), 0.0),
            advance: face.advance.x * share * width,
            size,
            ink: transform.transform_rect_bbox(Rect { x0: left, x1: right, ..face.ink }),
            turns,
            is_italic: face.is_italic || is_slanted,
            is_guessed: face.is_guessed,
            is_hidden: state.text.is_invisible,
        };
        if SIZES.contains(&size) && glyph.ink.is_finite() && glyph.ink.overlaps(state.clip) {
            ink.glyphs.push(glyph);
        }
    }
}

fn quarter_turns(along: Vec2) -> Option<u8> {
    match () {
        () if along.y.abs() < SLOPE * along.x.abs() => Some(if along.x > 0.0 { 0 } else { 2 }),
        () if along.x.abs() < SLOPE * along.y.abs() => Some(if along.y > 0.0 { 1 } else { 3 }),
        () => None,
    }
}

/// UTF-16 with its mark, or else a byte for each character.
fn text_string(bytes: &[u8]) -> String {
    match bytes.strip_prefix(b"\xfe\xff") {
        Some(wide) => encoding_rs::UTF_16BE.decode_without_bom_handling(wide).0.into_owned(),
        None => bytes.iter().map(|&byte| char::from(byte)).collect(),
    }
}

/// Gives unknown glyphs, and Chinese radicals, the characters that their span stands for, if there is one for each.
fn respell(glyphs: &mut [Glyph], text: &str) {
    if glyphs.len() != text.chars().count() {
        return;
    }
    for (glyph, character) in glyphs.iter_mut().zip(text.chars()) {
        let is_radical = ('⺀'..='⻳').contains(&glyph.character);
        if (glyph.character == UNKNOWN || glyph.is_guessed || is_radical) && !character.is_whitespace() {
            (glyph.character, glyph.is_guessed) = (crate::import::symbols::unstyled(character), false);
        }
    }
}
