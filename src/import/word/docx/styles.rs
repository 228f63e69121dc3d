//! The styles and lists of a .docx, which give text its look and paragraphs their numbers (ECMA-376 part 1, 17.7, 17.9).

use rustc_hash::FxHashMap;

use crate::base::Fallible;
use crate::import::Script;
use crate::import::package::Package;
use crate::import::symbols::SymbolFont;
use crate::import::word::numbering::{Instance, LEVELS, Level, Numbering, Numerals};
use crate::import::word::prose::Look;
use crate::import::xml::Element;

/// Styles that are based on each other. Word's own chains are three or four long.
const ANCESTORS: usize = 16;

/// What a style or a run says about its text. It inherits the rest.
#[derive(Clone, Copy, Default)]
pub struct Change {
    script: Option<Script>,
    shift: Option<i32>,
    font: Option<Option<SymbolFont>>,
    is_hidden: Option<bool>,
    is_struck: Option<bool>,
    is_struck_twice: Option<bool>,
}

impl Change {
    /// Of an `rPr`.
    pub fn of(settings: &Element) -> Self {
        let script = settings.value("vertAlign").map(|position| Script::named(&position));
        let font = settings.child("rFonts").and_then(|fonts| fonts.attribute("ascii"));
        Self {
            script,
            shift: settings.child("position").and_then(|position| position.number("val")),
            font: font.map(|name| SymbolFont::named(&name)),
            is_hidden: settings.switch("vanish"),
            is_struck: settings.switch("strike"),
            is_struck_twice: settings.switch("dstrike"),
        }
    }

    pub fn applied_to(self, look: Look) -> Look {
        Look {
            script: self.script.unwrap_or(look.script),
            shift: self.shift.unwrap_or(look.shift),
            font: self.font.unwrap_or(look.font),
            is_hidden: self.is_hidden.unwrap_or(look.is_hidden),
            is_struck: self.is_struck.unwrap_or(look.is_struck),
            is_struck_twice: self.is_struck_twice.unwrap_or(look.is_struck_twice),
            ..look
        }
    }
}

/// The instance of a list that a paragraph is in, and its level, as far as they are given.
#[derive(Clone, Copy, Default)]
struct Listing {
    instance: Option<u32>,
    level: Option<usize>,
}

impl Listing {
    /// Of a `pPr`.
    fn of(settings: &Element) -> Self {
        let number = |name: &str| settings.child("numPr")?.child(name)?.number::<u32>("val");
        Self { instance: number("numId"), level: number("ilvl").map(|level| level as usize) }
    }
}

struct Style {
    based_on: Option<String>,
    change: Change,
    listing: Listing,
}

#[derive(Default)]
pub struct Styles {
    styles: FxHashMap<String, Style>,
    numbering: Numbering,
}

impl Styles {
    pub fn read(package: &mut Package) -> Fallible<Self> {
        let mut all = Self::default();
        package.each("word/styles.xml", &["style"], |element| {
            let style = Style {
                based_on: element.value("basedOn"),
                change: element.child("rPr").map(Change::of).unwrap_or_default(),
                listing: element.child("pPr").map(Listing::of).unwrap_or_default(),
            };
            all.styles.insert(element.attribute("styleId").unwrap_or_default(), style);
        })?;
        package.each("word/numbering.xml", &["abstractNum", "num"], |element| {
            if let Some(id) = element.number("numId") {
                all.numbering.instances.insert(id, instance(element));
            } else if let Some(id) = element.number("abstractNumId") {
                all.numbering.lists.insert(id, levels(element));
            }
        })?;
        Ok(all)
    }

    /// A style, the one that it is based on, and so on.
    fn lineage(&self, id: Option<String>) -> Vec<&Style> {
        let first = id.and_then(|id| self.styles.get(&id));
        std::iter::successors(first, |style| self.styles.get(style.based_on.as_ref()?)).take(ANCESTORS).collect()
    }

    pub fn look(&self, id: Option<String>, inherited: Look) -> Look {
        self.lineage(id).iter().rev().fold(inherited, |look, style| style.change.applied_to(look))
    }

    /// Counts the paragraph with this `pPr`, and gives its number.
    pub fn label(&mut self, settings: &Element) -> Option<String> {
        let inherited = self.lineage(settings.value("pStyle")).into_iter().map(|style| style.listing);
        let listings: Vec<Listing> = [Listing::of(settings)].into_iter().chain(inherited).collect();
        let instance = listings.iter().find_map(|listing| listing.instance)?;
        self.numbering.next(instance, listings.iter().find_map(|listing| listing.level).unwrap_or(0))
    }
}

fn instance(element: &Element) -> Instance {
    let restart = |level: &Element| Some((level.number("ilvl")?, level.child("startOverride")?.number("val")?));
    Instance {
        list: element.child("abstractNumId").and_then(|list| list.number("val")).unwrap_or(u32::MAX),
        restarts: element.all("lvlOverride").into_iter().filter_map(restart).take(LEVELS).collect(),
    }
}

fn levels(list: &Element) -> [Level; LEVELS] {
    let mut levels: [Level; LEVELS] = Default::default();
    for element in list.all("lvl") {
        let Some(level) = element.number("ilvl").and_then(|index: usize| levels.get_mut(index)) else { continue };
        let numerals = match element.value("numFmt").as_deref() {
            None | Some("decimal" | "decimalFullWidth" | "decimalHalfWidth") => Numerals::Arabic,
            Some("upperLetter") => Numerals::UpperLetters,
            Some("lowerLetter") => Numerals::LowerLetters,
            Some("chineseCounting" | "chineseCountingThousand" | "japaneseCounting") => Numerals::Chinese,
            Some(_) => Numerals::Other,
        };
        let start = element.child("start").and_then(|start| start.number("val")).unwrap_or(0);
        *level = Level { start, numerals, pattern: element.value("lvlText").unwrap_or_default() };
    }
    levels
}
