//! An .xlsx (ECMA-376 part 1, 18). It is read here and not by calamine, which drops raised type and equations.

mod styles;

use rustc_hash::FxHashMap;
use styles::{Pieces, pieces, styles, text_cell, unescaped};

use super::{Cell, Floating, Font, Run, Sheet, Style, Tally, Value, formula};
use crate::base::Fallible;
use crate::import::equation::{mtef, omml};
use crate::import::package::{Package, Relationships};
use crate::import::refusal::{Damage, damaged};
use crate::import::xml::{self, Element};
use crate::import::{Address, Progress, Script};

pub const MAIN: &str = "xl/workbook.xml";

pub fn read(mut package: Package, progress: Progress) -> Fallible<Vec<Sheet>> {
    let parts = package.relationships(MAIN)?;
    let (mut listed, mut is_1904, mut is_uncalculated) = (Vec::new(), false, false);
    package.each(MAIN, &["sheet", "workbookPr", "calcPr"], |element| match element.name() {
        "workbookPr" => is_1904 |= is_set(element, "date1904"),
        "calcPr" => is_uncalculated = is_set(element, "fullCalcOnLoad"),
        // A module of macros is listed as a sheet without a part.
        _ if element.relationship().is_some_and(|id| id.is_empty()) => {}
        _ => {
            let name = element.attribute("name").unwrap_or_default();
            let is_hidden = element.attribute("state").is_some_and(|state| state != "visible");
            listed.push((Sheet { name, is_hidden, ..Sheet::default() }, parts.target(element)));
        }
    })?;
    let mut strings = Vec::new();
    let shared = parts.of_kind("sharedStrings").unwrap_or("xl/sharedStrings.xml");
    package.each(shared, &["si"], |string| strings.push(pieces(string)))?;
    let styles = styles(&mut package, parts.of_kind("styles").unwrap_or("xl/styles.xml"), is_1904)?;
    let mut reader = Reader { package, strings, styles, is_uncalculated, tally: Tally::default() };
    let (count, mut sheets) = (listed.len(), Vec::new());
    for (mut sheet, part) in listed {
        let report = |read: usize, all: usize| progress(100 * sheets.len() + read / all.div_ceil(100), 100 * count);
        reader.sheet(&mut sheet, part.ok_or_else(|| damaged(Damage::Missing))?, &report)?;
        sheets.push(sheet);
    }
    Ok(sheets)
}

fn is_set(element: &Element, name: &str) -> bool {
    matches!(element.attribute(name).as_deref(), Some("1" | "true"))
}

struct Reader<'a> {
    package: Package<'a>,
    strings: Vec<Pieces>,
    styles: Vec<Style>,
    /// The workbook asks to be calculated when it is opened.
    is_uncalculated: bool,
    tally: Tally,
}

/// The formulas that several cells share, by their number, each with the cell that it is written for.
type Shared = FxHashMap<u32, (Address, String)>;

impl Reader<'_> {
    fn sheet(&mut self, sheet: &mut Sheet, part: &str, progress: &dyn Fn(usize, usize)) -> Fallible<()> {
        let (text, parts) = (self.package.required(part)?, self.package.relationships(part)?);
        let (mut next_row, mut shared) = (0, Shared::default());
        xml::walk(&text, &["row", "oleObjects"], |element, read| {
            progress(read, text.len());
            match element.name() {
                "row" => {
                    let row = element.number("r").map_or(next_row, |row: u32| row.saturating_sub(1));
                    next_row = row.saturating_add(1);
                    sheet.hidden[0].extend(is_set(element, "hidden").then_some(row..next_row));
                    self.row(sheet, element, row, &mut shared)
                }
                "col" if is_set(element, "hidden") => {
                    let [first, last] = ["min", "max"].map(|name| element.number::<u32>(name).unwrap_or(0));
                    sheet.hidden[1].push(first.saturating_sub(1)..last);
                    Ok(())
                }
                "oleObjects" => {
                    element.all("oleObject").iter().try_for_each(|object| self.object(sheet, object, &parts))
                }
                "drawing" => parts.target(element).map_or(Ok(()), |part| self.drawing(sheet, part)),
                _ => Ok(()),
            }
        })?;
        self.settle_results(sheet);
        Ok(())
    }

    /// Some programs write 0 as the result of every formula, and leave the rest to the spreadsheet.
    fn settle_results(&self, sheet: &mut Sheet) {
        let mut results = sheet.cells.values().filter(|cell| cell.formula.is_some());
        if self.is_uncalculated && results.all(|cell| cell.value == Value::Number(0.0)) {
            for cell in sheet.cells.values_mut().filter(|cell| cell.formula.is_some()) {
                (cell.shown, cell.value) = (String::new(), Value::Missing);
            }
        }
    }

    fn row(&mut self, sheet: &mut Sheet, element: &Element, row: u32, shared: &mut Shared) -> Fallible<()> {
        let mut next = Address { row, column: 0 };
        for element in element.children.iter().filter(|child| child.name() == "c") {
            let address = element.attribute("r").and_then(|name| Address::parse(&name)).unwrap_or(next);
            next = Address { column: address.column + 1, ..address };
            if element.children.is_empty() {
                continue;
            }
            let style = self.styles.get(element.number("s").unwrap_or(0)).cloned().unwrap_or_default();
            let formula = element.child("f").map(|formula| written_formula(formula, address, shared));
            let cell = match (self.content(element, &style)?, formula) {
                (Some(cell), None) => cell,
                (None, None) => continue,
                (cell, formula) => {
                    Cell { formula, format: Some(style.format), ..cell.unwrap_or(Cell::new("", Value::Missing)) }
                }
            };
            self.tally.insert(sheet, address, cell)?;
        }
        Ok(())
    }

    fn content(&mut self, cell: &Element, style: &Style) -> Fallible<Option<Cell>> {
        if let Some(string) = cell.child("is") {
            return Ok(Some(text_cell(&pieces(string), style)));
        }
        let Some(stored) = cell.child("v").map(|value| value.text.trim()) else { return Ok(None) };
        let cell = match cell.attribute("t").as_deref() {
            Some("str" | "inlineStr") => Some(Cell::new(unescaped(stored), Value::Text)),
            _ if stored.is_empty() => return Ok(None),
            Some("s") => self.shared_string(stored, style)?,
            Some("b") => Some(Cell::new(if stored == "0" { "FALSE" } else { "TRUE" }, Value::Bool)),
            Some("e") => Some(Cell::new(stored, Value::Error)),
            Some("d") => Some(Cell::new(stored, Value::Date(stored.trim_end_matches("T00:00:00").to_owned()))),
            _ => stored.parse().ok().map(|number| style.number(number)),
        };
        cell.map(Some).ok_or_else(|| damaged(Damage::Records))
    }

    fn shared_string(&mut self, index: &str, style: &Style) -> Fallible<Option<Cell>> {
        let Some(string) = index.parse().ok().and_then(|index: usize| self.strings.get(index)) else { return Ok(None) };
        // What is struck out or empty is work too, though it adds nothing to the cell.
        let unseen = string.iter().filter(|(text, font)| text.is_empty() || font.unwrap_or(style.font).is_struck);
        self.tally.bytes += unseen.map(|(text, _)| 1 + text.len()).sum::<usize>();
        Ok(Some(text_cell(string, style)))
    }

    fn object(&mut self, sheet: &mut Sheet, object: &Element, parts: &Relationships) -> Fallible<()> {
        let bytes = match parts.target(object) {
            Some(part) if part.ends_with(".bin") => self.package.bytes(part)?,
            _ => None,
        };
        let latex = bytes.and_then(|bytes| mtef::of_object(&bytes));
        let is_equation = latex.is_some() || mtef::is_equation_program(&object.attribute("progId").unwrap_or_default());
        sheet.floating.push((corner(object), if is_equation { Floating::Equation(latex) } else { Floating::Picture }));
        Ok(())
    }

    /// Text boxes, which hold Excel's own equations too, and pictures.
    fn drawing(&mut self, sheet: &mut Sheet, part: &str) -> Fallible<()> {
        self.package.each(part, &["twoCellAnchor", "oneCellAnchor", "absoluteAnchor"], |anchor| {
            let paragraphs = anchor.all("p").into_iter().map(|paragraph| Floating::Text(box_runs(paragraph)));
            let pictures = anchor.all("pic").into_iter().map(|_| Floating::Picture);
            let corner = corner(anchor);
            sheet.floating.extend(paragraphs.chain(pictures).map(|floating| (corner, floating)));
        })
    }
}

fn written_formula(element: &Element, address: Address, shared: &mut Shared) -> Box<str> {
    match element.number("si") {
        Some(index) if element.text.is_empty() => {
            let first = shared.get(&index);
            first.and_then(|(first, text)| formula::moved(text, *first, address)).unwrap_or_default().into()
        }
        index => {
            shared.extend(index.map(|index| (index, (address, element.text.clone()))));
            element.text.trim_start_matches('=').into()
        }
    }
}

fn corner(anchored: &Element) -> Option<Address> {
    let from = anchored.find("from")?;
    let number = |name| from.child(name)?.text.trim().parse().ok();
    Some(Address { row: number("row")?, column: number("col")? })
}

fn box_runs(paragraph: &Element) -> Vec<Run> {
    let run = |element: &Element| match element.name() {
        "r" | "fld" => {
            let rise: i32 = element.child("rPr").and_then(|settings| settings.number("baseline")).unwrap_or(0);
            let script = [Script::Lowered, Script::Baseline, Script::Raised][(rise.signum() + 1) as usize];
            Some((element.child("t")?.text.clone(), Font { script, ..Font::default() }))
        }
        "br" => Some(("\n".to_owned(), Font::default())),
        _ => Some((format!("${}$", omml::latex(element.find("oMath")?)), Font::default())),
    };
    paragraph.children.iter().filter_map(run).collect()
}
