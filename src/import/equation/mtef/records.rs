//! The records of MTEF 3 and 5, after Design Science's descriptions of the two versions.

use super::codes::{template_3, template_5, unicode};
use super::{Character, Node, Template};
use crate::import::binary::Bytes;
use crate::import::symbols::{SymbolFont, UNMAPPED};

/// Levels of lines and templates.
const DEEPEST: usize = 100;
/// Bytes in one equation. A page-wide one has about 5,000.
const LONGEST: usize = 1 << 20;
/// 32nds of a point by which small type must be nudged to pass for a power or an index.
const SCRIPT_RISE: i32 = 48;

// The kinds of record.
const END: u8 = 0;
const LINE: u8 = 1;
const CHAR: u8 = 2;
const TEMPLATE: u8 = 3;
const PILE: u8 = 4;
const MATRIX: u8 = 5;
const EMBELLISHMENT: u8 = 6;
const RULER: u8 = 7;
const FONT: u8 = 8;
const SIZE: u8 = 9;
const FULL_SIZE: u8 = 10;
const SMALLEST_SIZE: u8 = 12;
const COLOUR: u8 = 15;
const COLOUR_DEFINITION: u8 = 16;
const FONT_DEFINITION: u8 = 17;
const PREFERENCES: u8 = 18;
const ENCODING_DEFINITION: u8 = 19;

// Their options.
const EMPTY_LINE: u8 = 0x01;
const HAS_RULER: u8 = 0x02;
const HAS_SPACING: u8 = 0x04;
const NUDGED: u8 = 0x08;
const HAS_POSITION_8: u8 = 0x04;
const HAS_POSITION_16: u8 = 0x10;
const HAS_NO_CODE: u8 = 0x20;

// The styles of characters. A negative style is a font that the author chose.
const TEXT: i32 = 1;
const FUNCTION: i32 = 2;
const LOWER_GREEK: i32 = 4;
const UPPER_GREEK: i32 = 5;
const SYMBOL: i32 = 6;
const MT_EXTRA: i32 = 11;
const ASIAN_TEXT: i32 = 12;

/// `None` for another version, and for anything that is cut short or out of order.
pub fn read(equation: &[u8]) -> Option<Vec<Node>> {
    let mut bytes = Bytes(&equation[..equation.len().min(LONGEST)]);
    let is_version_5 = match bytes.take(5)?[0] {
        3 => false,
        // The name of the program and one byte of options follow.
        5 => bytes.terminated().and(bytes.u8()).map(|_| true)?,
        _ => return None,
    };
    // Equation Editor gives an embellishment two bytes, and other programs one. The right width leads to the end.
    let reading = |embellishment_bytes| {
        let mut reader = Reader { bytes, is_version_5, embellishment_bytes, fonts: [None; 256], size: 0, rise: 0 };
        let nodes = reader.list(0)?;
        reader.bytes.0.iter().all(|&byte| byte == 0).then_some((reader.bytes.0.len(), nodes))
    };
    let widths: &[usize] = if is_version_5 { &[1] } else { &[1, 2] };
    widths.iter().copied().filter_map(reading).min_by_key(|(left, _)| *left).map(|(_, nodes)| nodes)
}

struct Reader<'a> {
    bytes: Bytes<'a>,
    is_version_5: bool,
    embellishment_bytes: usize,
    /// That of what follows: 0 for full size, 1 for a script, 2 for a script's script.
    size: u8,
    /// By how much the last node was nudged up, in 32nds of a point.
    rise: i32,
    /// The fonts that the author chose in MTEF 3, by their number.
    fonts: [Option<SymbolFont>; 256],
}

impl Reader<'_> {
    /// The records up to the next END.
    fn list(&mut self, depth: usize) -> Option<Vec<Node>> {
        if depth > DEEPEST {
            return None;
        }
        // The size and the rise of the last character that stood on the line.
        let (mut nodes, mut line) = (Vec::new(), (self.size, 0));
        loop {
            let tag = self.bytes.u8()?;
            match if self.is_version_5 { tag } else { tag & 0x0f } {
                END => return Some(nodes),
                kind @ LINE..=EMBELLISHMENT => {
                    let options = if self.is_version_5 { self.bytes.u8()? } else { tag >> 4 };
                    let node = self.node(kind, options, depth + 1)?;
                    nodes.push(self.placed(node, nodes.is_empty(), &mut line));
                }
                kind => self.formatting(kind)?,
            }
        }
    }

    /// Some authors make a power without a template: they nudge a small digit up.
    fn placed(&self, node: Node, is_first: bool, line: &mut (u8, i32)) -> Node {
        let Node::Character(character) = &node else { return node };
        let rise = self.rise - line.1;
        let is_small_and_moved = self.size > line.0 && rise.abs() >= SCRIPT_RISE;
        let is_script = is_small_and_moved || character.shown.is_ascii_digit() && rise.abs() >= 2 * SCRIPT_RISE;
        if is_first || !is_script {
            *line = (self.size, self.rise);
            return node;
        }
        let (script, empty) = (Node::Line(vec![node]), Node::Line(Vec::new()));
        Node::Template(Template::Scripts, if rise > 0 { vec![empty, script] } else { vec![script, empty] })
    }

    /// The upward part of a nudge, which is kept as an offset to the right and down.
    fn nudge(&mut self) -> Option<i32> {
        match *self.bytes.take(2)? {
            [128, 128] => self.bytes.u16().and(self.bytes.u16()).map(|down| -i32::from(down as i16)),
            [_, down] => Some(128 - i32::from(down)),
            _ => None,
        }
    }

    fn node(&mut self, kind: u8, options: u8, depth: usize) -> Option<Node> {
        let rise = if options & NUDGED != 0 { self.nudge()? } else { 0 };
        let node = match kind {
            LINE => {
                self.bytes.take(if options & HAS_SPACING != 0 { 2 } else { 0 })?;
                self.optional_ruler(options)?;
                Node::Line(if options & EMPTY_LINE != 0 { Vec::new() } else { self.list(depth)? })
            }
            CHAR => Node::Character(self.character(options, depth)?),
            TEMPLATE => Node::Template(self.template()?, self.list(depth)?),
            PILE => {
                self.bytes.take(2)?;
                self.optional_ruler(options)?;
                Node::Pile(self.list(depth)?)
            }
            MATRIX => {
                let &[.., rows, columns] = self.bytes.take(5)? else { return None };
                // Two bits for each line that may be drawn between them.
                self.bytes.take(usize::from(rows) / 4 + usize::from(columns) / 4 + 2)?;
                Node::Matrix { columns: columns.into(), cells: self.list(depth)? }
            }
            _ => Node::Embellishment(self.bytes.take(self.embellishment_bytes)?[0]),
        };
        self.rise = rise;
        Some(node)
    }

    fn character(&mut self, options: u8, depth: usize) -> Option<Character> {
        let style = match self.bytes.u8()? {
            255 if self.is_version_5 => i32::from(self.bytes.u16()?) - 32768,
            biased => i32::from(biased) - 128,
        };
        let shown = if self.is_version_5 { self.code_5(options)? } else { self.code_3(style)? };
        let is_embellished = options & if self.is_version_5 { 0x01 } else { 0x02 } != 0;
        let embellishments = if is_embellished { self.list(depth)? } else { Vec::new() };
        embellishments.iter().all(|node| matches!(node, Node::Embellishment(_))).then_some(())?;
        Some(Character { shown, is_upright: matches!(style, TEXT | FUNCTION | ASIAN_TEXT), embellishments })
    }

    fn code_5(&mut self, options: u8) -> Option<char> {
        let code = if options & HAS_NO_CODE == 0 { Some(self.bytes.u16()?) } else { None };
        self.bytes
            .take(usize::from(options & HAS_POSITION_8 != 0) + 2 * usize::from(options & HAS_POSITION_16 != 0))?;
        Some(code.map_or(UNMAPPED, unicode))
    }

    /// Equation Editor writes Unicode. Its forerunners write a symbol as its place in the font.
    fn code_3(&mut self, style: i32) -> Option<char> {
        let code = self.bytes.u16()?;
        let font = match (style, code) {
            (LOWER_GREEK | UPPER_GREEK, 0x41..=0x7a) | (SYMBOL, 0xa3 | 0xa5 | 0xb3 | 0xb4 | 0xb8 | 0xbb) => {
                Some(SymbolFont::Symbol)
            }
            (MT_EXTRA, ..=0x7f) => Some(SymbolFont::MtExtra),
            (..0, ..=0xff) => self.fonts[style.unsigned_abs() as usize],
            _ => None,
        };
        Some(font.map_or_else(|| unicode(code), |font| font.character(code as u8).unwrap_or(UNMAPPED)))
    }

    fn template(&mut self) -> Option<Template> {
        let (selector, variation) = (self.bytes.u8()?, self.bytes.u8()?);
        // A second byte of the variation, and one of options.
        self.bytes.take(if self.is_version_5 && variation & 0x80 != 0 { 2 } else { 1 })?;
        Some(if self.is_version_5 { template_5(selector, variation) } else { template_3(selector, variation) })
    }

    /// MathType leaves out the tag of a ruler that its line has announced.
    fn optional_ruler(&mut self, options: u8) -> Option<()> {
        if options & HAS_RULER == 0 {
            return Some(());
        }
        self.bytes.take(usize::from(self.bytes.0.first() == Some(&RULER)))?;
        self.formatting(RULER)
    }

    /// Passes over a record that is only about looks.
    fn formatting(&mut self, kind: u8) -> Option<()> {
        let length = match kind {
            RULER => 3 * usize::from(self.bytes.u8()?),
            FONT if self.is_version_5 => self.unsigned().map(|_| 1)?,
            FONT => {
                let number = self.bytes.take(2)?[0];
                let font = SymbolFont::named(&String::from_utf8_lossy(self.bytes.terminated()?));
                // The number is given plainly, or as characters give it.
                self.fonts[usize::from(number)] = font;
                self.fonts[usize::from(number.abs_diff(128))] = font;
                0
            }
            SIZE => match self.bytes.u8()? {
                100 => 3,
                101 => 2,
                _ => 1,
            },
            FULL_SIZE..=SMALLEST_SIZE => {
                self.size = kind - FULL_SIZE;
                0
            }
            // The sizes of large operators.
            13 | 14 => 0,
            _ if !self.is_version_5 => return None,
            COLOUR => self.unsigned().map(|_| 0)?,
            COLOUR_DEFINITION => {
                let options = self.bytes.u8()?;
                self.bytes.take(if options & 0x01 != 0 { 8 } else { 6 })?;
                if options & 0x04 != 0 { self.bytes.terminated().map(|_| 0)? } else { 0 }
            }
            FONT_DEFINITION => self.unsigned().and(self.bytes.terminated()).map(|_| 0)?,
            PREFERENCES => self.preferences().map(|()| 0)?,
            ENCODING_DEFINITION => self.bytes.terminated().map(|_| 0)?,
            100.. => self.unsigned()?,
            _ => return None,
        };
        self.bytes.take(length).map(|_| ())
    }

    fn unsigned(&mut self) -> Option<usize> {
        match self.bytes.u8()? {
            255 => self.bytes.u16().map(usize::from),
            small => Some(small.into()),
        }
    }

    /// Options, sizes, spacings and styles. A size or a spacing is a run of half-bytes that ends in 0xF.
    fn preferences(&mut self) -> Option<()> {
        self.bytes.u8()?;
        for _ in 0..2 {
            let mut left = self.bytes.u8()?;
            while left > 0 {
                let byte = self.bytes.u8()?;
                left = left.saturating_sub(u8::from(byte >> 4 == 0x0f) + u8::from(byte & 0x0f == 0x0f));
            }
        }
        for _ in 0..self.bytes.u8()? {
            let is_used = self.unsigned()? != 0;
            self.bytes.take(is_used.into())?;
        }
        Some(())
    }
}
