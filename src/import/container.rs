//! Which kind of office file some bytes are. Their content tells: WPS Office saves all of them as .wps and .et.

use super::binary::{self, Compound};
use super::package::{self, Package};
use super::refusal::{Damage, damaged, encrypted, unsupported};
use super::{word, workbook};
use crate::base::Fallible;

pub enum Container<'a> {
    /// With the name of its main part.
    Docx(Package<'a>, String),
    Doc(Compound<'a>),
    Xlsx(Package<'a>),
    /// With the bytes of the whole file.
    Xls(Compound<'a>, &'a [u8]),
    Ods(Package<'a>),
}

impl<'a> Container<'a> {
    pub fn is_one(bytes: &[u8]) -> bool {
        bytes.starts_with(package::SIGNATURE) || bytes.starts_with(binary::SIGNATURE)
    }

    pub fn open(bytes: &'a [u8]) -> Fallible<Self> {
        match () {
            () if bytes.starts_with(package::SIGNATURE) => Self::of_package(Package::open(bytes)?),
            () if bytes.starts_with(binary::SIGNATURE) => Self::of_compound(Compound::open(bytes)?, bytes),
            () => Err(damaged(Damage::Name)),
        }
    }

    fn of_package(mut package: Package<'a>) -> Fallible<Self> {
        if let Some(main) = package.starting("word/document") {
            return Ok(Self::Docx(package, main));
        }
        if package.has(workbook::XLSX_PART) {
            return Ok(Self::Xlsx(package));
        }
        match package.text("mimetype")? {
            _ if package.has("encrypted-package") => Err(encrypted()),
            Some(kind) if kind.contains("opendocument.spreadsheet") => Ok(Self::Ods(package)),
            Some(kind) if kind.contains("opendocument.text") => Err(unsupported("odt")),
            _ if package.has("xl/workbook.bin") => Err(unsupported("xlsb")),
            _ if package.starting("word/").or(package.starting("xl/")).is_some() => Err(damaged(Damage::Missing)),
            _ => Err(unsupported("other")),
        }
    }

    fn of_compound(compound: Compound<'a>, bytes: &'a [u8]) -> Fallible<Self> {
        match () {
            () if compound.has("EncryptedPackage") => Err(encrypted()),
            () if compound.has(word::doc::STREAM) => Ok(Self::Doc(compound)),
            () if compound.has(workbook::XLS_STREAM) => Ok(Self::Xls(compound, bytes)),
            () if compound.has("Book") => Err(unsupported("old")),
            () => Err(unsupported("other")),
        }
    }
}
