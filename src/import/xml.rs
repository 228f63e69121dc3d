//! The XML of a Word file, as small trees: one for each paragraph or table.

use std::borrow::Cow;

use quick_xml::Reader;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};

use super::refusal::{damaged, too_large};
use crate::base::Fallible;

/// Levels of elements. Word's own files have about twenty.
const DEEPEST: usize = 200;
/// Elements in one paragraph or table.
const ELEMENTS: usize = 3_000_000;

/// Names are without their prefix.
#[derive(Debug, Default)]
pub struct Element {
    pub name: Box<str>,
    /// Its text, or the one attribute that matters.
    pub value: String,
    pub children: Vec<Element>,
}

impl Element {
    fn new(start: &BytesStart) -> Self {
        let name = start.local_name().into_inner();
        let wanted = match name {
            "OLEObject" | "objectEmbed" => "ProgID",
            "sym" => "char",
            "rFonts" => "ascii",
            "fldSimple" => "instr",
            _ => "val",
        };
        let mut attributes = start.attributes();
        let mut attributes = attributes.with_checks(false).map_while(Result::ok);
        let value = attributes.find(|attribute| attribute.key.local_name().into_inner().eq_ignore_ascii_case(wanted));
        let value = value.map(|attribute| match quick_xml::escape::unescape(&attribute.value) {
            Ok(value) => value.into_owned(),
            Err(_) => attribute.value.to_string(),
        });
        // An attribute that is absent is told from one that is empty.
        let absent = || if name.ends_with("Chr") { "\0".to_owned() } else { String::new() };
        Self { name: name.into(), value: value.unwrap_or_else(absent), children: Vec::new() }
    }

    pub fn child(&self, name: &str) -> Option<&Self> {
        self.children.iter().find(|child| &*child.name == name)
    }

    /// The value of a setting, such as the `vertAlign` in a run's `rPr`.
    pub fn setting(&self, name: &str) -> Option<&str> {
        let mut settings = self.children.iter().take(3).filter(|child| child.name.ends_with("Pr"));
        settings.find_map(|settings| settings.child(name)).map(|setting| &*setting.value)
    }

    pub fn is_on(&self, name: &str) -> bool {
        self.setting(name).is_some_and(|value| !matches!(value, "0" | "false" | "off"))
    }

    pub fn has(&self, is_wanted: &impl Fn(&Self) -> bool) -> bool {
        is_wanted(self) || self.children.iter().any(|child| child.has(is_wanted))
    }
}

/// Hands over each outermost paragraph and table.
pub fn blocks(xml: &str, mut take: impl FnMut(&Element) -> Fallible<()>) -> Fallible<()> {
    let mut reader = Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    let mut open: Vec<Element> = Vec::new();
    let (mut depth, mut elements, mut has_root) = (0usize, 0, false);
    loop {
        let text = match reader.read_event().map_err(damaged)? {
            Event::Start(start) => {
                (depth, elements, has_root) = (depth + 1, if open.is_empty() { 0 } else { elements + 1 }, true);
                if depth > DEEPEST || elements > ELEMENTS {
                    return Err(if depth > DEEPEST {
                        too_large("depth", DEEPEST)
                    } else {
                        too_large("block", ELEMENTS)
                    });
                }
                if !open.is_empty() || matches!(start.local_name().into_inner(), "p" | "tbl" | "altChunk" | "oMathPara")
                {
                    open.push(Element::new(&start));
                }
                continue;
            }
            Event::End(_) => {
                depth = depth.saturating_sub(1);
                match (open.pop(), open.last_mut()) {
                    (Some(done), Some(parent)) => parent.children.push(done),
                    (Some(done), None) => take(&done)?,
                    _ => {}
                }
                continue;
            }
            Event::Text(text) => text.into_inner(),
            Event::CData(text) => text.into_inner(),
            Event::GeneralRef(name) => match name.resolve_char_ref().map_err(damaged)? {
                Some(c) => Cow::Owned(c.to_string()),
                None => resolve_xml_entity(&name).ok_or_else(|| damaged("an unknown entity"))?.into(),
            },
            Event::Eof if depth > 0 || !has_root => return Err(damaged("the text ends early")),
            Event::Eof => return Ok(()),
            _ => continue,
        };
        if let Some(element) = open.last_mut().filter(|element| matches!(&*element.name, "t" | "instrText")) {
            element.value.push_str(&text);
        }
    }
}
