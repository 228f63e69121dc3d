//! The styles of what is put into a layout: the layout's own of the same name, or else ours, added to it.
//!
//! Names count, since Word gives styles new ids when it saves: "heading 2" may have the id `2`.

use std::ops::Range;

use quick_xml::Reader;
use quick_xml::events::Event;

use super::paragraphs::attribute;
use crate::typeset::Document;
use crate::typeset::docx::styles;

#[derive(Default)]
struct Style {
    id: String,
    /// In small letters.
    name: String,
    place: Range<usize>,
}

fn styles_in(xml: &str) -> Vec<Style> {
    let (mut reader, mut found, mut open) = (Reader::from_str(xml), Vec::new(), Style::default());
    loop {
        let start = reader.buffer_position() as usize;
        match reader.read_event() {
            Ok(Event::Start(element) | Event::Empty(element)) => match element.name().into_inner() {
                "w:style" => {
                    (open.id, open.place) = (attribute(&element, "w:styleId").unwrap_or_default(), start..start)
                }
                "w:name" => open.name = attribute(&element, "w:val").unwrap_or_default().to_lowercase(),
                _ => {}
            },
            Ok(Event::End(element)) if element.name().into_inner() == "w:style" => {
                open.place.end = reader.buffer_position() as usize;
                found.push(std::mem::take(&mut open));
            }
            Ok(Event::Eof) | Err(_) => return found,
            Ok(_) => {}
        }
    }
}

pub struct Styles {
    /// Each of our ids, with the one that it has in the layout.
    ids: Vec<(String, String)>,
    /// The definitions of those that the layout lacks.
    lacking: String,
}

impl Styles {
    pub fn new(layout: &str, document: &Document) -> Self {
        let (ours, theirs) = (styles::styles(document), styles_in(layout));
        let (mut ids, mut lacking) = (Vec::new(), String::new());
        // Lists are set as paragraphs, since a layout has a numbering of its own.
        for style in styles_in(&ours).into_iter().filter(|style| style.id != "ListBullet") {
            let same = theirs.iter().find(|own| own.name == style.name);
            lacking.extend(same.is_none().then(|| &ours[style.place.clone()]));
            let id = same.map_or_else(|| format!("gumcheck{}", style.id), |own| own.id.clone());
            ids.push((style.id, id));
        }
        Self { ids, lacking }
    }

    /// Our XML with the layout's ids. Text cannot be taken for an id, since its quotation marks are escaped.
    pub fn renamed(&self, xml: &str) -> String {
        const LEADS: [&str; 4] = ["Style w:val=", "w:styleId=", "basedOn w:val=", "next w:val="];
        let mut before = "";
        let pieces = xml.split('"').map(|piece| {
            let is_id = LEADS.iter().any(|lead| before.ends_with(lead));
            before = piece;
            self.ids.iter().find(|ids| is_id && ids.0 == piece).map_or(piece, |ids| &ids.1)
        });
        pieces.collect::<Vec<_>>().join("\"")
    }

    /// The layout's part of styles, with those that it lacks.
    pub fn added_to(&self, layout: &str) -> String {
        layout.replacen("</w:styles>", &format!("{}</w:styles>", self.renamed(&self.lacking)), 1)
    }
}
