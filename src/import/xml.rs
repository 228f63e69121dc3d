//! The XML of an office file, as small trees: one for each paragraph, table or row.

use std::borrow::Cow;

use quick_xml::Reader;
use quick_xml::escape::{resolve_xml_entity, unescape};
use quick_xml::events::{BytesStart, Event};

use super::refusal::{Damage, damaged, too_large};
use crate::base::Fallible;

/// Levels of elements. Word's own files have about twenty.
const DEEPEST: usize = 200;
/// Elements in one paragraph or table.
const ELEMENTS: usize = 3_000_000;

/// Elements and attributes go by their names without a prefix.
#[derive(Debug)]
pub struct Element<'a> {
    tag: BytesStart<'a>,
    /// The text before its first child.
    pub text: String,
    /// The text between its end and the next element.
    pub tail: String,
    pub children: Vec<Element<'a>>,
}

impl<'a> Element<'a> {
    fn new(tag: BytesStart<'a>) -> Self {
        Self { tag, text: String::new(), tail: String::new(), children: Vec::new() }
    }

    pub fn name(&self) -> &str {
        self.tag.local_name().into_inner()
    }

    pub fn attribute(&self, name: &str) -> Option<String> {
        let mut attributes = self.tag.attributes();
        let mut attributes = attributes.with_checks(false).map_while(Result::ok);
        let found = attributes.find(|attribute| attribute.key.local_name().into_inner().eq_ignore_ascii_case(name))?;
        Some(unescape(&found.value).map_or_else(|_| found.value.to_string(), Cow::into_owned))
    }

    /// The attribute as a number.
    pub fn number<T: std::str::FromStr>(&self, name: &str) -> Option<T> {
        self.attribute(name)?.trim().parse().ok()
    }

    /// The `r:id` or `r:embed` by which it refers to another part. A plain `id` is something else.
    pub fn relationship(&self) -> Option<String> {
        let mut attributes = self.tag.attributes();
        let mut attributes = attributes.with_checks(false).map_while(Result::ok);
        let is_reference = |key: &str| key.ends_with(":id") || key.ends_with(":embed");
        attributes.find(|attribute| is_reference(attribute.key.into_inner())).map(|found| found.value.to_string())
    }

    pub fn child(&self, name: &str) -> Option<&Self> {
        self.children.iter().find(|child| child.name() == name)
    }

    /// The `val` of a child.
    pub fn value(&self, name: &str) -> Option<String> {
        self.child(name)?.attribute("val")
    }

    /// Whether a switch among its children, such as `<w:strike/>`, is on. `None` if it is not there.
    pub fn switch(&self, name: &str) -> Option<bool> {
        Some(!matches!(self.child(name)?.attribute("val").as_deref(), Some("0" | "false" | "off")))
    }

    /// The first element of that name below this one.
    pub fn find(&self, name: &str) -> Option<&Self> {
        self.children.iter().find_map(|child| if child.name() == name { Some(child) } else { child.find(name) })
    }

    /// The outermost elements of that name below this one.
    pub fn all(&self, name: &str) -> Vec<&Self> {
        let mut found = Vec::new();
        self.collect(name, &mut found);
        found
    }

    fn collect<'s>(&'s self, name: &str, found: &mut Vec<&'s Self>) {
        for child in self.shown_children() {
            if child.name() == name { found.push(child) } else { child.collect(name, found) }
        }
    }

    /// Its children, but of the alternatives that a file offers to old and new programs only the first.
    pub fn shown_children(&self) -> &[Self] {
        let count = if self.name() == "AlternateContent" { 1 } else { usize::MAX };
        &self.children[..count.min(self.children.len())]
    }
}

/// Hands over each outermost element whose name is in `blocks`, whole, and every element round them as it opens,
/// without its content. Each comes with the number of bytes read so far.
pub fn walk(xml: &str, blocks: &[&str], mut take: impl FnMut(&Element, usize) -> Fallible<()>) -> Fallible<()> {
    let mut reader = Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    let mut open: Vec<Element> = Vec::new();
    let (mut depth, mut elements, mut has_root) = (0usize, 0, false);
    loop {
        let event = reader.read_event().map_err(|_| damaged(Damage::Xml))?;
        let read = reader.buffer_position() as usize;
        match event {
            Event::Start(tag) => {
                (depth, has_root) = (depth + 1, true);
                elements = if open.is_empty() { 0 } else { elements + 1 };
                require_within_limits(depth, elements)?;
                let element = Element::new(tag);
                if open.is_empty() && !blocks.contains(&element.name()) {
                    take(&element, read)?;
                } else {
                    open.push(element);
                }
            }
            Event::End(_) => {
                depth = depth.saturating_sub(1);
                match (open.pop(), open.last_mut()) {
                    (Some(done), Some(parent)) => parent.children.push(done),
                    (Some(done), None) => take(&done, read)?,
                    _ => {}
                }
            }
            Event::Eof if depth > 0 || !has_root => return Err(damaged(Damage::Cut)),
            Event::Eof => return Ok(()),
            event => {
                if let Some(element) = open.last_mut() {
                    let text = element.children.last_mut().map_or(&mut element.text, |last| &mut last.tail);
                    text.push_str(&characters(event)?);
                }
            }
        }
    }
}

fn require_within_limits(depth: usize, elements: usize) -> Fallible<()> {
    match () {
        () if depth > DEEPEST => Err(too_large("depth", DEEPEST)),
        () if elements > ELEMENTS => Err(too_large("block", ELEMENTS)),
        () => Ok(()),
    }
}

fn characters(event: Event<'_>) -> Fallible<Cow<'_, str>> {
    Ok(match event {
        Event::Text(text) => text.into_inner(),
        Event::CData(text) => text.into_inner(),
        Event::GeneralRef(name) => match name.resolve_char_ref() {
            Ok(Some(c)) => c.to_string().into(),
            _ => resolve_xml_entity(&name).ok_or_else(|| damaged(Damage::Xml))?.into(),
        },
        _ => "".into(),
    })
}
