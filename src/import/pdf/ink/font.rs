//! The fonts of a file, and for each code the character and the extent of its glyph.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use hayro_cmap::{BfString, CMap, CMapName, CidFamily, load_embedded};
use hayro_font::kurbo::{Affine, BezPath, Rect, Shape, Vec2};
use hayro_font::{
    CMapResolverFn, FontCache, FontGlyph, FontQuery, FontResolverFn, OutlineGlyph, StandardFont, Type3Glyph,
};
use hayro_syntax::content::UntypedIter;
use hayro_syntax::object::{self, Array, Dict, Name, ObjRef, Object, Stream};
use hayro_syntax::page::Resources;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::characters::{Claim, Family};
use super::unpack::{require_small, unpack};
use crate::import::pdf::refusal::Limit;

/// hayro's glyphs have a thousand units to the em.
const PER_UNIT: f64 = 0.001;
/// How the names of italic fonts go on, TeX's among them.
const ITALIC_NAMES: [&str; 8] = ["italic", "oblique", "-it", "cmmi", "cmti", "txmi", "pxmi", "mtmi"];
/// In a font descriptor's flags.
const ITALIC_FLAG: u32 = 1 << 6;

/// What a code shows. Lengths are in the font's units, which are ems but for some Type 3 fonts, with y upwards.
pub struct Face {
    /// Empty for a space, and longer than one for a ligature.
    pub text: SmallVec<[char; 2]>,
    pub advance: Vec2,
    pub ink: Rect,
    pub is_italic: bool,
    pub is_guessed: bool,
}

#[derive(Default)]
pub struct Fonts<'a> {
    programs: FontCache<'a>,
    loaded: FxHashMap<Key<'a>, Option<Rc<Font<'a>>>>,
}

#[derive(PartialEq, Eq, Hash)]
enum Key<'a> {
    Object(ObjRef),
    Dictionary(&'a [u8]),
}

pub struct Font<'a> {
    /// The font's units in an em.
    pub em: f64,
    glyphs: hayro_font::Font<'a>,
    dictionary: Dict<'a>,
    family: Family,
    is_embedded: bool,
    is_italic: bool,
    faces: RefCell<FxHashMap<u32, Rc<Face>>>,
    /// From codes to the numbers of an Adobe character collection, and from those to Unicode.
    collection: OnceCell<Option<(CMap, CMap)>>,
    /// The embedded font's own table of characters, from its glyphs.
    own_characters: OnceCell<FxHashMap<u32, char>>,
}

impl<'a> Fonts<'a> {
    pub fn named(&mut self, name: &Name, resources: &Resources<'a>) -> Result<Option<Rc<Font<'a>>>, Limit> {
        let key = resources.fonts.get_ref(name).map(Key::Object);
        let Some(key) = key.or_else(|| Some(Key::Dictionary(resources.get_font(name)?.data()))) else {
            return Ok(None);
        };
        if let Some(font) = self.loaded.get(&key) {
            return Ok(font.clone());
        }
        let font = resources.get_font(name).map(|font| self.load(font)).transpose()?.flatten().map(Rc::new);
        self.loaded.insert(key, font.clone());
        Ok(font)
    }

    fn load(&self, dictionary: Dict<'a>) -> Result<Option<Font<'a>>, Limit> {
        let inner = descendant(&dictionary).unwrap_or_else(|| dictionary.clone());
        let descriptor: Dict = inner.get("FontDescriptor").unwrap_or_default();
        let program = ["FontFile", "FontFile2", "FontFile3"].iter().find_map(|key| descriptor.get::<Stream>(key));
        let maps = [dictionary.get("ToUnicode"), dictionary.get("Encoding"), inner.get("CIDToGIDMap")];
        maps.iter().chain([&program]).flatten().try_for_each(require_small)?;

        let predefined: CMapResolverFn = Arc::new(load_embedded);
        let Some(glyphs) = self.programs.font(&dictionary, &substitute(), &predefined) else { return Ok(None) };
        let name = dictionary.get::<Name>("BaseFont").or_else(|| descriptor.get("FontName"));
        let name = name.map(|name| String::from_utf8_lossy(&name).to_lowercase()).unwrap_or_default();
        let family = Family::named(&name);
        // TeX's symbols and some mathematical fonts lean as a whole, though their digits and signs are upright.
        let has_italic_flag = descriptor.get::<u32>("Flags").is_some_and(|flags| flags & ITALIC_FLAG != 0)
            || descriptor.get::<f64>("ItalicAngle").is_some_and(|angle| angle < -5.0);
        Ok(Some(Font {
            em: if dictionary.contains_key("CharProcs") { type3_em(&glyphs) } else { 1.0 },
            is_italic: has_italic_flag && !name.contains("math") || ITALIC_NAMES.iter().any(|part| name.contains(part)),
            is_embedded: program.is_some(),
            family,
            glyphs,
            dictionary,
            faces: RefCell::default(),
            collection: OnceCell::new(),
            own_characters: OnceCell::new(),
        }))
    }
}

impl Font<'_> {
    /// The code that starts at a byte, and its length.
    pub fn read_code(&self, codes: &[u8], at: usize) -> (u32, usize) {
        self.glyphs.read_code(codes, at)
    }

    pub fn face(&self, code: u32) -> Rc<Face> {
        self.faces.borrow_mut().entry(code).or_insert_with(|| Rc::new(self.new_face(code))).clone()
    }

    fn new_face(&self, code: u32) -> Face {
        let advance = self.glyphs.code_advance(code) * PER_UNIT;
        let (stated, outline, ink) = match self.glyphs.glyph(self.glyphs.map_code(code), code) {
            FontGlyph::Outline(glyph) => {
                let stated =
                    glyph.as_unicode().or_else(|| self.in_collection(code)).or_else(|| self.in_program(&glyph));
                let outline = self.is_embedded.then(|| Affine::scale(PER_UNIT) * glyph.outline());
                let ink = outline.as_ref().filter(|outline| !outline.is_empty()).map(BezPath::bounding_box);
                (stated, outline, ink)
            }
            FontGlyph::Type3(glyph) => (glyph.as_unicode(), None, type3_ink(&glyph)),
        };
        let stated = stated.map(|stated| match stated {
            BfString::Char(character) => character.to_string(),
            BfString::String(text) => text,
        });
        let is_composite = self.dictionary.contains_key("DescendantFonts");
        let reading = Claim { stated, code, is_composite, family: self.family, outline, width: advance.x }.read();
        let usual_ink = || super::shape::usual_ink(reading.text.first().copied().unwrap_or(' '), advance.x, self.em);
        Face {
            ink: ink.unwrap_or_else(usual_ink),
            advance,
            is_italic: self.is_italic || reading.is_italic,
            is_guessed: reading.is_guessed,
            text: reading.text,
        }
    }

    /// A Chinese, Japanese or Korean font needs no table of its own if it numbers its glyphs as Adobe does.
    fn in_collection(&self, code: u32) -> Option<BfString> {
        let (to_number, to_unicode) = self.collection.get_or_init(|| collection(&self.dictionary)).as_ref()?;
        to_unicode.lookup_bf_string((1..=4).find_map(|length| to_number.lookup_cid_code(code, length))?)
    }

    fn in_program(&self, glyph: &OutlineGlyph) -> Option<BfString> {
        let read = || {
            let program = skrifa::Font::new(glyph.font_data().filter(|_| self.is_embedded)?.data, 0)?;
            let pairs = program.charmap().unicodes().take(0x2_0000);
            let mut pairs: Vec<_> = pairs.filter_map(|(c, glyph)| Some((glyph.to_u32(), char::from_u32(c)?))).collect();
            // Of several characters with one glyph, the first is the usual one.
            pairs.reverse();
            Some(pairs.into_iter().collect())
        };
        let characters = self.own_characters.get_or_init(|| read().unwrap_or_default());
        characters.get(&glyph.glyph_id().to_u32()).copied().map(BfString::Char)
    }
}

/// For a font that is not in the file.
fn substitute() -> FontResolverFn {
    Arc::new(|query| match query {
        FontQuery::Standard(font) => Some(font.get_font_data()),
        FontQuery::Fallback(font) => Some(font.pick_standard_font().get_font_data()),
    })
}

/// How wide a code is in the Symbol font, in ems.
pub fn width_in_symbol(code: u8) -> Option<f64> {
    let symbol = FontCache::new().standard_font(StandardFont::Symbol, &substitute())?;
    Some(symbol.code_advance(code.into()).x * PER_UNIT)
}

fn descendant<'a>(font: &Dict<'a>) -> Option<Dict<'a>> {
    font.get::<Array>("DescendantFonts")?.iter().next()
}

fn collection(font: &Dict) -> Option<(CMap, CMap)> {
    let predefined = |name: CMapName| CMap::parse(load_embedded(name)?, load_embedded);
    let system: Dict = descendant(font)?.get("CIDSystemInfo")?;
    let [registry, ordering] = ["Registry", "Ordering"].map(|key| system.get::<object::String>(key));
    let family = CidFamily::from_registry_ordering(registry?.as_bytes(), ordering?.as_bytes());
    let to_unicode = predefined(family.ucs2_cmap()?)?;
    let to_number = match font.get::<Object>("Encoding")? {
        Object::Name(name) if name.starts_with(b"Identity") => CMap::identity_h(),
        Object::Name(name) => predefined(CMapName::from_bytes(&name))?,
        encoding => CMap::parse(&encoding.into_stream()?.decoded_data().ok()?, load_embedded)?,
    };
    Some((to_number, to_unicode))
}

/// The bitmap fonts of dvips are measured in dots. Their em is guessed from a usual letter being half as wide.
fn type3_em(font: &hayro_font::Font) -> f64 {
    let mut widths: Vec<f64> = (0..256).map(|code| font.code_advance(code).x * PER_UNIT).filter(|&w| w > 0.0).collect();
    widths.sort_by(f64::total_cmp);
    widths.get(widths.len() / 2).filter(|width| !(0.1..4.0).contains(*width)).map_or(1.0, |width| 2.0 * width)
}

/// A Type 3 glyph opens with `d1` and its bounds.
fn type3_ink(glyph: &Type3Glyph) -> Option<Rect> {
    let program = unpack(glyph.program()?).ok()??;
    let mut instructions = UntypedIter::new(&program);
    let numbers: Vec<f64> =
        instructions.next()?.operands().filter_map(|n| n.clone().into_f32()).map(f64::from).collect();
    let &[_, _, x0, y0, x1, y1] = &numbers[..] else { return None };
    Some(glyph.font().matrix().transform_rect_bbox(Rect::new(x0, y0, x1, y1))).filter(|ink| ink.area() > 0.0)
}
