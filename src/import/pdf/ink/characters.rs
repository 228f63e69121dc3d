//! Which character a glyph is.
//!
//! What the file states comes first. But mathematical fonts often state nothing, or the letter at whose code the glyph
//! lies: `m` for μ, `5` for =. So the font's name and the glyph's outline ([`shape`]) have a say too.

use hayro_font::kurbo::BezPath;
use smallvec::{SmallVec, smallvec};
use unicode_normalization::UnicodeNormalization;

use super::font::width_in_symbol;
use super::{ORNAMENT, UNKNOWN, shape};
use crate::import::symbols::{SymbolFont, unstyled};

/// Fonts whose codes or glyph numbers are known.
#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    Symbols(SymbolFont),
    /// TeX's tall brackets, roots and sums.
    TexExtension,
    /// Its glyphs are in the standard Macintosh order.
    Office,
    /// LibreOffice shows Symbol's codes in it.
    OpenSymbol,
    Other,
}

impl Family {
    /// By a name in lower case.
    pub fn named(name: &str) -> Self {
        let has = |parts: &[&str]| parts.iter().any(|part| name.contains(part));
        match SymbolFont::named(name) {
            Some(font) => Self::Symbols(font),
            None if has(&["cmex", "mathextension", "txex", "pxex", "mtex"]) => Self::TexExtension,
            None if has(&["timesnewroman", "arial", "simsun", "simhei", "couriernew"]) => Self::Office,
            None if has(&["opensymbol"]) => Self::OpenSymbol,
            None => Self::Other,
        }
    }
}

/// All that is known of a glyph.
pub struct Claim {
    pub stated: Option<String>,
    pub code: u32,
    /// Its code is a glyph's number, and no character's.
    pub is_composite: bool,
    pub family: Family,
    /// In ems. `None` if the font is not in the file.
    pub outline: Option<BezPath>,
    /// In ems.
    pub width: f64,
}

#[derive(Default)]
pub struct Reading {
    pub text: SmallVec<[char; 2]>,
    pub is_italic: bool,
    pub is_guessed: bool,
}

impl Reading {
    fn sure(character: char) -> Self {
        Self { text: if character.is_whitespace() { smallvec![] } else { smallvec![character] }, ..Self::default() }
    }

    fn guessed(character: char) -> Self {
        Self { is_guessed: true, ..Self::sure(character) }
    }
}

impl Claim {
    pub fn read(&self) -> Reading {
        let stated: Vec<char> = self.stated.iter().flat_map(|text| text.chars()).filter(|&c| c != '\0').collect();
        let is_blank = self.outline.as_ref().is_some_and(BezPath::is_empty);
        match stated[..] {
            // The text layer of a scan may use a font without outlines.
            [] if is_blank => Reading::default(),
            [] => self.unstated(),
            [only] => self.single(only),
            // Word states each italic letter of an equation twice.
            [first, second] if first == second && unstyled(first) != first => self.single(first),
            _ => Reading { text: stated.into_iter().filter(|&c| is_visible(c)).collect(), ..Reading::default() },
        }
    }

    fn single(&self, stated: char) -> Reading {
        if let Some(reading) = self.in_symbol_font(stated).or_else(|| self.in_founder_font(stated)) {
            return reading;
        }
        let by_shape = || self.outline.as_ref().and_then(|outline| shape::belying(outline, stated));
        match stated {
            // LibreOffice's mark for an empty place in a formula.
            '❑' => Reading::default(),
            // Adobe's private codes for the parts of tall signs.
            '\u{f8e6}'..='\u{f8fe}' => Reading::sure(adobe_part(stated)),
            '\u{f020}'..='\u{f0ff}' => self.in_unnamed_symbol_font(stated as u8),
            _ if self.family == Family::TexExtension && stated.is_ascii_alphanumeric() => self.unstated(),
            _ if is_private(stated) || stated.is_control() && !stated.is_whitespace() => self.unstated(),
            '\u{ad}' if self.outline.as_ref().is_none_or(|outline| !outline.is_empty()) => Reading::sure('-'),
            _ if !is_visible(stated) && self.outline.as_ref().is_some_and(|outline| !outline.is_empty()) => {
                self.unstated()
            }
            _ if !is_visible(stated) => Reading::default(),
            // Ligatures, and the radicals that some producers state for the Chinese characters that look the same.
            '\u{fb00}'..='\u{fb06}' | '\u{2f00}'..='\u{2fdf}' | '\u{f900}'..='\u{faff}' => {
                Reading { text: std::iter::once(stated).nfkc().collect(), ..Reading::default() }
            }
            _ => match by_shape() {
                Some(UNKNOWN) => Reading::guessed(UNKNOWN),
                Some(shown) => Reading::sure(shown),
                None => Reading { is_italic: is_italic(stated), ..Reading::sure(unstyled(stated)) },
            },
        }
    }

    fn in_symbol_font(&self, stated: char) -> Option<Reading> {
        let Family::Symbols(font) = self.family else { return None };
        // The font has no Latin letters, so these are codes. Its ×, ÷ and µ may be stated rightly.
        let is_code = matches!(stated, '\u{f020}'..='\u{f0ff}' | '\u{a1}'..='\u{ff}' | 'A'..='Z' | 'a'..='z');
        if font == SymbolFont::Dingbats {
            return Some(Reading::sure(if matches!(stated, ' ' | '\u{f020}') { ' ' } else { ORNAMENT }));
        }
        if !is_code || "×÷µ°±¬®©".contains(stated) {
            return None;
        }
        Some(font.shown(stated).map_or_else(|| self.by_shape(), Reading::sure))
    }

    /// Printer drivers rename their fonts. Symbol is the likeliest of those with private codes, and its widths tell.
    fn in_unnamed_symbol_font(&self, code: u8) -> Reading {
        let is_as_wide = width_in_symbol(code).is_some_and(|width| (width - self.width).abs() < 0.003);
        match (self.by_shape(), SymbolFont::Symbol.character(code)) {
            // Ornaments have these codes too, and one that is taken for a digit would change a number.
            (_, Some(character))
                if (is_as_wide || self.family == Family::OpenSymbol) && !character.is_ascii_digit() =>
            {
                Reading::sure(character)
            }
            (_, Some(character)) if is_as_wide => Reading::guessed(character),
            (by_shape, _) => by_shape,
        }
    }

    /// Founder's typesetter, which sets most Chinese standards, keeps its italic letters in row A0 of GBK: 犝 is U.
    fn in_founder_font(&self, stated: char) -> Option<Reading> {
        if stated == '槡' {
            return Some(Reading::sure('√'));
        }
        if !('犃'..='狕').contains(&stated) || !self.outline.as_ref().is_some_and(shape::is_letter_sized) {
            return None;
        }
        let &[0xa0, code] = &*encoding_rs::GBK.encode(stated.encode_utf8(&mut [0; 4])).0 else { return None };
        let letter = Some(char::from(code & 0x7f)).filter(char::is_ascii_alphabetic)?;
        Some(Reading { is_italic: true, ..Reading::sure(letter) })
    }

    fn unstated(&self) -> Reading {
        // In the Macintosh order, the space is glyph 3. Symbol goes on in the order of its codes.
        let code = match self.code {
            number @ 3..=97 if self.is_composite => Some(number + 29),
            number @ 98..=191 if self.is_composite => Some(number + 63),
            code => Some(code).filter(|_| !self.is_composite),
        };
        let code = code.and_then(|code| u8::try_from(code).ok());
        let by_shape = self.by_shape();
        match (self.family, code) {
            (Family::Symbols(SymbolFont::Dingbats), _) => Reading::sure(ORNAMENT),
            _ if !by_shape.is_guessed => by_shape,
            (Family::Symbols(font @ SymbolFont::Symbol), Some(code)) => {
                font.character(code).map_or(by_shape, Reading::guessed)
            }
            (Family::TexExtension, Some(b'P' | b'X')) => Reading::sure('∑'),
            (Family::TexExtension, Some(b'Q' | b'Y')) => Reading::sure('∏'),
            (Family::TexExtension, Some(b'R' | b'Z')) => Reading::sure('∫'),
            (Family::Office, Some(code @ b' '..=b'~')) => Reading::guessed(code.into()),
            // Bitmap fonts name their glyphs by number.
            (Family::Other, Some(code @ b' '..=b'~')) if self.outline.is_none() => Reading::guessed(code.into()),
            _ => by_shape,
        }
    }

    fn by_shape(&self) -> Reading {
        match &self.outline {
            Some(outline) if outline.is_empty() => Reading::default(),
            outline => outline.as_ref().and_then(shape::sign).map_or(Reading::guessed(UNKNOWN), Reading::sure),
        }
    }
}

fn is_private(c: char) -> bool {
    matches!(c, '\u{e000}'..='\u{f8ff}' | '\u{fffd}'..='\u{ffff}' | '\u{f0000}'..)
}

fn is_visible(c: char) -> bool {
    !c.is_whitespace()
        && !c.is_control()
        && !matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}')
}

/// In Unicode's mathematical alphabets.
fn is_italic(c: char) -> bool {
    matches!(c, 'ℎ' | '\u{1d434}'..='\u{1d49b}' | '\u{1d6e2}'..='\u{1d755}')
}

fn adobe_part(private: char) -> char {
    "⏐⎯®©™⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪⎮⎞⎟⎠⎤⎥⎦⎫⎬⎭".chars().nth(private as usize - 0xf8e6).unwrap_or(UNKNOWN)
}
