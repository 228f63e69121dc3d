//! Lists of readings that lie in a CSV file or a workbook beside the specification.
//!
//! ```yaml
//! data:
//!   weighings: {file: run-1.csv, column: mass, unit: g}
//! ```
//!
//! Each becomes a constant of that name. The caller supplies the bytes of the files.

mod grid;
mod list;
mod select;

use std::io;

use rustc_hash::FxHashMap;
use schemars::json_schema;

use self::grid::Grid;
use super::{File, Read, described, record, scalar};
use crate::base::{Diagnostic, Diagnostics, Fallible, Message, Source, limits};
use crate::quantity::Unit;
use crate::syntax::yaml::{self, Node};
use crate::syntax::{Expr, Scalar};

/// Gives the bytes of a file by its path from the specification's folder.
pub type Files<'a> = &'a dyn Fn(&str) -> io::Result<Vec<u8>>;

record! {
    /// A list of readings in a CSV file or a workbook. Give `column` or `cells`.
    pub struct Data {
        /// The path from the specification's folder, which it may not leave.
        pub file: Path,
        /// The sheet of a workbook that has several.
        pub sheet: Option<Scalar>,
        /// The heading of the column. Everything below it is taken.
        pub column: Option<Scalar>,
        /// The cells to take, such as `B2:B11`.
        pub cells: Option<Scalar>,
        /// The unit of the numbers, if the heading or the cells do not give it.
        pub unit: Option<Unit>,
    }
}

/// A path that stays inside the specification's folder, with `/` between its parts.
#[derive(Clone, Debug)]
pub struct Path(Scalar);

impl Read for Path {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let written = scalar(node, Message::new("data-wanted-path"), faults)?;
        let parts: Vec<&str> = written.text.split(['/', '\\']).filter(|part| *part != ".").collect();
        // Windows drops the spaces and dots at the end of a name, and reads `C:` as a drive.
        let is_plain = |part: &&str| {
            !part.trim_matches([' ', '.']).is_empty() && !part.contains(|c: char| c == ':' || c.is_control())
        };
        if parts.is_empty() || !parts.iter().all(is_plain) {
            let error = Diagnostic::error("data", Message::new("data-outside")).at(written.span);
            return faults.take(Err(error.help(Message::new("data-outside-help"))));
        }
        Some(Self(Scalar::verbatim(parts.join("/"), written.span)))
    }
}

described!(Path, |_| json_schema!({"type": "string"}));

/// The paths of the files that a specification names, each once. Whatever else is wrong with it is passed over.
pub fn data_files(source: &Source) -> Vec<String> {
    fn under<'a>(node: &'a Node, key: &str) -> Option<&'a Node> {
        let Node::Map(entries, _) = node else { return None };
        entries.iter().find(|entry| entry.0.text == key).map(|entry| &entry.1)
    }
    let root = yaml::parse(source).ok();
    let Some(Node::Map(lists, _)) = root.as_ref().and_then(|root| under(root, "data")) else { return Vec::new() };
    let path = |(_, list): &(_, Node)| Path::read(under(list, "file")?, &mut Diagnostics::default());
    let mut paths: Vec<String> =
        lists.iter().take(limits::DATA_LISTS).filter_map(path).map(|path| path.0.text).collect();
    paths.sort_unstable();
    paths.dedup();
    paths
}

impl File {
    /// Adds each list of `data` to the constants.
    pub(super) fn read_data(&mut self, files: Files, faults: &mut Diagnostics) {
        if let Some((extra, _)) = self.data.0.get(limits::DATA_LISTS) {
            let message = Message::new("data-too-many").with("limit", limits::DATA_LISTS);
            return faults.push(Diagnostic::error("limit", message).at(extra.span));
        }
        let mut opened: FxHashMap<&str, Option<Vec<Grid>>> = FxHashMap::default();
        let (mut lists, mut room) = (Vec::new(), limits::DATA_READINGS);
        for (name, data) in self.data.iter() {
            let path = &data.file.0;
            let sheets = opened.entry(&path.text).or_insert_with(|| faults.take(open(path, files)));
            let list = sheets.as_deref().and_then(|sheets| faults.take(self.list(name, data, sheets, &mut room)));
            lists.extend(list.map(|list| (name.clone(), list)));
        }
        self.constants.0.extend(lists);
    }

    /// `room` is the number of readings that the file may still take.
    fn list(&self, name: &Scalar, data: &Data, sheets: &[Grid], room: &mut usize) -> Fallible<Expr> {
        if self.constants.get(&name.text).is_some() {
            return Err(Diagnostic::error("repeated_name", Message::new("data-is-constant").with("name", &name.text))
                .at(name.span));
        }
        let selection = select::select(name, data, sheets)?;
        let too_many =
            || Diagnostic::error("limit", Message::new("data-too-long").with("limit", limits::DATA_READINGS));
        *room = room.checked_sub(selection.cells.len()).ok_or_else(|| too_many().at(name.span))?;
        list::list(&selection, data.unit.as_ref(), self.vocabulary())
    }
}

fn open(path: &Scalar, files: Files) -> Fallible<Vec<Grid>> {
    let error = |id| Diagnostic::error("io", Message::new(id).with("file", &path.text)).at(path.span);
    let bytes = files(&path.text).map_err(|fault| match fault.kind() {
        io::ErrorKind::NotFound => error("data-missing").help(Message::new("data-missing-help")),
        io::ErrorKind::Unsupported => error("data-not-supplied").help(Message::new("data-not-supplied-help")),
        io::ErrorKind::PermissionDenied => error("data-denied").help(Message::new("data-denied-help")),
        _ => error("data-unreadable"),
    })?;
    let sheets = limits::require_size(bytes.len(), limits::FILE_BYTES).and_then(|()| grid::read(&bytes));
    sheets.map_err(|fault| {
        let cause = Diagnostic::error(
            fault.code,
            Message::new("data-fault").with("file", &path.text).with("fault", fault.message.clone()),
        );
        fault.help.iter().cloned().fold(cause.at(path.span), Diagnostic::help)
    })
}
