//! The ZIP archive of a .docx, .xlsx or .ods file: its parts, and how they refer to each other.

use std::io::{Cursor, Read};

use rustc_hash::FxHashMap;
use zip::ZipArchive;

use super::refusal::{Damage, damaged, encrypted, too_large};
use super::{TEXT_BYTES, xml};
use crate::base::{Fallible, decode};

pub const SIGNATURE: &[u8] = b"PK\x03\x04";
/// Bytes that are unpacked from one file, in all.
const UNPACKED_BYTES: usize = 200 << 20;
/// Text packs to about a thirtieth at best. A large part that packs better than this is a bomb.
const PACKING: u64 = 500;

pub struct Package<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// The index of each part, by its name in lower case.
    parts: FxHashMap<String, usize>,
    unpacked: u64,
}

/// The parts that one part refers to (ECMA-376 part 2).
#[derive(Default)]
pub struct Relationships {
    /// By id: the last word of the type, such as `styles`, and the part.
    targets: FxHashMap<String, (String, String)>,
}

impl Relationships {
    /// The part that an element refers to.
    pub fn target(&self, element: &xml::Element) -> Option<&str> {
        self.targets.get(&element.relationship()?).map(|(_, part)| part.as_str())
    }

    pub fn of_kind(&self, kind: &str) -> Option<&str> {
        self.targets.values().filter(|target| target.0 == kind).map(|(_, part)| part.as_str()).min()
    }
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Fallible<Self> {
        let archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged(Damage::Archive))?;
        let names = archive.file_names().enumerate();
        let parts = names.filter_map(|(index, name)| Some((resolve("", &name.ok()?), index))).collect();
        Ok(Self { archive, parts, unpacked: 0 })
    }

    pub fn has(&self, name: &str) -> bool {
        self.parts.contains_key(&resolve("", name))
    }

    /// The XML part with the first name that starts so, such as `word/document2.xml` for `word/document`.
    pub fn starting(&self, start: &str) -> Option<String> {
        self.parts.keys().filter(|name| name.starts_with(start) && name.ends_with(".xml")).min().cloned()
    }

    pub fn bytes(&mut self, name: &str) -> Fallible<Option<Vec<u8>>> {
        let Some(&index) = self.parts.get(&resolve("", name)) else { return Ok(None) };
        if self.archive.by_index_raw(index).is_ok_and(|file| file.encrypted()) {
            return Err(encrypted());
        }
        let file = self.archive.by_index(index).map_err(|_| damaged(Damage::Archive))?;
        let size = file.size();
        self.unpacked = self.unpacked.saturating_add(size);
        if self.unpacked > UNPACKED_BYTES as u64 {
            return Err(too_large("unpacked", UNPACKED_BYTES >> 20));
        }
        if size > TEXT_BYTES as u64 && size / PACKING > file.compressed_size() {
            return Err(too_large("packing", PACKING as usize));
        }
        let mut unpacked = Vec::new();
        match file.take(size + 1).read_to_end(&mut unpacked) {
            Ok(length) if length as u64 <= size => Ok(Some(unpacked)),
            _ => Err(damaged(Damage::Archive)),
        }
    }

    pub fn text(&mut self, name: &str) -> Fallible<Option<String>> {
        let Some(bytes) = self.bytes(name)? else { return Ok(None) };
        let text = String::from_utf8(bytes).or_else(|error| decode(error.as_bytes()));
        text.map(Some).map_err(|_| damaged(Damage::Xml))
    }

    /// The text of a part that the file cannot do without.
    pub fn required(&mut self, name: &str) -> Fallible<String> {
        self.text(name)?.ok_or_else(|| damaged(Damage::Missing))
    }

    /// Hands over the outermost elements of these names in a part, if the file has that part.
    pub fn each(&mut self, part: &str, names: &[&str], mut take: impl FnMut(&xml::Element)) -> Fallible<()> {
        let Some(text) = self.text(part)? else { return Ok(()) };
        xml::walk(&text, names, |element, _| {
            if names.contains(&element.name()) {
                take(element);
            }
            Ok(())
        })
    }

    pub fn relationships(&mut self, part: &str) -> Fallible<Relationships> {
        let (folder, file) = part.rsplit_once('/').unwrap_or(("", part));
        let mut targets = FxHashMap::default();
        self.each(&format!("{folder}/_rels/{file}.rels"), &["Relationship"], |element| {
            let [id, kind, target] = ["Id", "Type", "Target"].map(|name| element.attribute(name).unwrap_or_default());
            let kind = kind.rsplit('/').next().unwrap_or_default();
            targets.insert(id, (kind.to_owned(), resolve(folder, &target)));
        })?;
        Ok(Relationships { targets })
    }
}

/// The name of a part from the root, in lower case.
fn resolve(folder: &str, target: &str) -> String {
    let folder = if target.starts_with('/') { "" } else { folder };
    let mut steps = Vec::new();
    for step in folder.split('/').chain(target.split(['/', '\\'])) {
        match step {
            "" | "." => {}
            ".." => _ = steps.pop(),
            _ => steps.push(step),
        }
    }
    steps.join("/").to_lowercase()
}
