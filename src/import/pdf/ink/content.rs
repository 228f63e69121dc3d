//! Follows the instructions of a page, as far as they decide what stands where.

use hayro_font::kurbo::{Affine, BezPath, Point, Rect, Shape};
use hayro_syntax::content::{Instruction, UntypedIter};
use hayro_syntax::object::{Array, Dict, Name, Object, ObjectIdentifier, Stream};
use hayro_syntax::page::{Page, Resources};
use smallvec::SmallVec;

use super::font::Fonts;
use super::text::{Pen, TextStyle};
use super::unpack::unpack;
use super::{Ink, paths};
use crate::import::pdf::refusal::Limit;

/// Forms within forms.
const DEEPEST_FORM: usize = 16;
/// Graphics states that are saved at once.
const MOST_SAVED: usize = 1024;
/// What opening a form costs beside its bytes, in bytes of instructions.
const FORM_COST: usize = 256;

/// Paints the pages of one file, which share their fonts and a limit on work.
#[derive(Default)]
pub struct Painter<'a> {
    fonts: Fonts<'a>,
    bytes_followed: usize,
    glyphs_painted: usize,
}

#[derive(Clone)]
pub(super) struct State<'a> {
    pub transform: Affine,
    /// The bounds of the clipping path.
    pub clip: Rect,
    pub text: TextStyle<'a>,
    fills_white: bool,
    strokes_white: bool,
}

/// One page while it is painted.
struct Canvas<'a, 'p> {
    painter: &'p mut Painter<'a>,
    ink: Ink,
    state: State<'a>,
    saved: Vec<State<'a>>,
    pen: Pen,
    path: BezPath,
    path_clips: bool,
    /// The forms that are being drawn, from the outermost.
    forms: Vec<ObjectIdentifier>,
}

impl<'a> Painter<'a> {
    pub fn paint(&mut self, page: &Page<'a>) -> Result<Ink, Limit> {
        let (width, height) = page.render_dimensions();
        let bounds = Rect::new(0.0, 0.0, width.into(), height.into());
        let transform = Affine::new(page.initial_transform(true).as_coeffs());
        let text = TextStyle::default();
        let mut canvas = Canvas {
            painter: self,
            ink: Ink { page: bounds, ..Ink::default() },
            state: State { transform, clip: bounds, text, fills_white: false, strokes_white: false },
            saved: Vec::new(),
            pen: Pen::default(),
            path: BezPath::new(),
            path_clips: false,
            forms: Vec::new(),
        };
        let instructions = canvas.contents(page.raw())?;
        canvas.follow(&instructions, page.resources())?;
        canvas.painter.glyphs_painted += canvas.ink.glyphs.len();
        Limit::Glyphs.require(canvas.painter.glyphs_painted)?;
        canvas.ink.turn_upright();
        canvas.ink.drop_watermark();
        Ok(canvas.ink)
    }
}

impl<'a> Canvas<'a, '_> {
    fn contents(&mut self, page: &Dict<'a>) -> Result<Vec<u8>, Limit> {
        let parts: Vec<Option<Stream>> = match page.get::<Array>("Contents") {
            Some(parts) => parts.iter::<Object>().map(Object::into_stream).collect(),
            None => page.contains_key("Contents").then(|| page.get("Contents")).into_iter().collect(),
        };
        let mut instructions = Vec::new();
        for part in parts {
            match part.map(|part| unpack(&part)).transpose()?.flatten() {
                Some(part) => instructions.extend(part.iter().chain(b"\n")),
                None => self.ink.is_incomplete = true,
            }
            Limit::Stream.require(instructions.len())?;
        }
        Ok(instructions)
    }

    fn follow(&mut self, instructions: &[u8], resources: &Resources<'a>) -> Result<(), Limit> {
        self.painter.bytes_followed += instructions.len() + FORM_COST;
        Limit::Instructions.require(self.painter.bytes_followed)?;
        let mut instructions = UntypedIter::new(instructions);
        while let Some(instruction) = instructions.next() {
            self.instruction(&instruction, resources)?;
            let Ink { glyphs, lines, curves, pictures, .. } = &self.ink;
            Limit::Marks.require(glyphs.len() + lines.len() + curves.len() + pictures.len())?;
            Limit::Marks.require(self.path.elements().len())?;
        }
        Ok(())
    }

    fn instruction(&mut self, instruction: &Instruction, resources: &Resources<'a>) -> Result<(), Limit> {
        let number = |operand: &Object| if let Object::Number(number) = operand { Some(number.as_f64()) } else { None };
        let numbers: SmallVec<[f64; 6]> = instruction.operands().filter_map(number).collect();
        let is_white = || !numbers.is_empty() && numbers.iter().all(|&part| part == f64::from(numbers.len() < 4));
        let operator: &[u8] = instruction.operator;
        match (operator, &numbers[..], instruction.operands().next()) {
            (b"q", ..) if self.saved.len() < MOST_SAVED => self.saved.push(self.state.clone()),
            (b"Q", ..) => self.restore(),
            (b"cm", &[a, b, c, d, e, f], _) => self.state.transform *= Affine::new([a, b, c, d, e, f]),
            (b"g" | b"rg" | b"k", ..) => self.state.fills_white = is_white(),
            (b"G" | b"RG" | b"K", ..) => self.state.strokes_white = is_white(),
            // In a space of one colorant, 1 is full ink.
            (b"sc" | b"scn" | b"cs", ..) => self.state.fills_white = numbers.len() > 1 && is_white(),
            (b"SC" | b"SCN" | b"CS", ..) => self.state.strokes_white = numbers.len() > 1 && is_white(),
            (b"m" | b"l" | b"c" | b"v" | b"y" | b"h" | b"re", ..) => self.extend_path(operator, &numbers),
            (b"W" | b"W*", ..) => self.path_clips = true,
            (b"S" | b"s" | b"f" | b"F" | b"f*" | b"B" | b"B*" | b"b" | b"b*" | b"n", ..) => self.end_path(operator),
            (b"BI", ..) => self.picture(false),
            (b"Do", _, Some(Object::Name(name))) => self.external_object(name, resources)?,
            (b"Tf", &[size], Some(Object::Name(name))) => {
                self.state.text.font = self.painter.fonts.named(name, resources)?;
                self.state.text.size = size;
            }
            _ => self.pen.instruction(instruction, &numbers, &mut self.state, &mut self.ink),
        }
        Ok(())
    }

    fn restore(&mut self) {
        if let Some(saved) = self.saved.pop() {
            self.state = saved;
        }
    }

    fn extend_path(&mut self, operator: &[u8], numbers: &[f64]) {
        let transform = self.state.transform;
        let at = |x, y| transform * Point::new(x, y);
        match (operator, numbers) {
            (b"m", &[x, y]) => self.path.move_to(at(x, y)),
            (b"re", &[x, y, width, height]) => {
                self.path.move_to(at(x, y));
                for (x, y) in [(x + width, y), (x + width, y + height), (x, y + height)] {
                    self.path.line_to(at(x, y));
                }
                self.path.close_path();
            }
            _ if self.path.elements().is_empty() => {}
            (b"l", &[x, y]) => self.path.line_to(at(x, y)),
            (b"c", &[a, b, c, d, x, y]) => self.path.curve_to(at(a, b), at(c, d), at(x, y)),
            (b"v" | b"y", &[a, b, x, y]) => self.path.quad_to(at(a, b), at(x, y)),
            (b"h", _) => self.path.close_path(),
            _ => {}
        }
    }

    fn end_path(&mut self, operator: &[u8]) {
        let mut path = std::mem::take(&mut self.path);
        let clips = std::mem::take(&mut self.path_clips);
        if path.elements().is_empty() || !path.is_finite() {
            return;
        }
        if matches!(operator[0], b's' | b'b') {
            path.close_path();
        }
        let fills = matches!(operator[0], b'f' | b'F' | b'B' | b'b') && !self.state.fills_white;
        let strokes = matches!(operator[0], b'S' | b's' | b'B' | b'b') && !self.state.strokes_white;
        if fills || strokes {
            paths::paint(&path, strokes, self.state.clip, &mut self.ink);
        }
        if clips {
            self.state.clip = self.state.clip.intersect(path.bounding_box());
        }
    }

    fn picture(&mut self, is_opaque: bool) {
        let bounds = self.state.transform.transform_rect_bbox(Rect::new(0.0, 0.0, 1.0, 1.0));
        paths::picture(bounds.intersect(self.state.clip), is_opaque, &mut self.ink);
    }

    fn external_object(&mut self, name: &Name, resources: &Resources<'a>) -> Result<(), Limit> {
        let object = resources.get_x_object(name);
        match object.as_ref().and_then(|object| Some((object, object.dict().get::<Name>("Subtype")?))) {
            Some((image, kind)) if &*kind == b"Image" => self.picture(!image.dict().contains_key("SMask")),
            Some((form, _)) if self.forms.len() < DEEPEST_FORM && !self.forms.contains(&form.obj_id()) => {
                self.form(form, resources)?
            }
            _ => self.ink.is_incomplete = true,
        }
        Ok(())
    }

    fn form(&mut self, form: &Stream<'a>, outer: &Resources<'a>) -> Result<(), Limit> {
        let Some(instructions) = unpack(form)? else {
            self.ink.is_incomplete = true;
            return Ok(());
        };
        let before = (self.state.clone(), std::mem::take(&mut self.saved));
        self.state.transform *= form.dict().get("Matrix").map_or(Affine::IDENTITY, Affine::new);
        if let Some([x0, y0, x1, y1]) = form.dict().get::<[f64; 4]>("BBox") {
            let bounds = self.state.transform.transform_rect_bbox(Rect::new(x0, y0, x1, y1));
            self.state.clip = self.state.clip.intersect(bounds);
        }
        let own = form.dict().get("Resources").map(Resources::new);
        self.forms.push(form.obj_id());
        self.follow(&instructions, own.as_ref().unwrap_or(outer))?;
        self.forms.pop();
        (self.state, self.saved) = before;
        Ok(())
    }
}
