//! An .ods (OpenDocument). It keeps what each cell shows beside what it stores, which calamine does not hand over.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Cell, Floating, Font, Run, Sheet, Tally, Value};
use crate::base::Fallible;
use crate::import::equation::mtef;
use crate::import::package::Package;
use crate::import::refusal::encrypted;
use crate::import::symbols::SymbolFont;
use crate::import::xml::{self, Element};
use crate::import::{Address, Progress, Script};

pub fn read(mut package: Package, progress: Progress) -> Fallible<Vec<Sheet>> {
    if package.text("META-INF/manifest.xml")?.is_some_and(|manifest| manifest.contains("encryption-data")) {
        return Err(encrypted());
    }
    let text = package.required("content.xml")?;
    let mut reader =
        Reader { package, styles: FxHashMap::default(), tally: Tally::default(), next_row: 0, columns: Vec::new() };
    let mut sheets: Vec<Sheet> = Vec::new();
    xml::walk(&text, &["style", "table-row", "shapes"], |element, read| {
        progress(read, text.len());
        match (element.name(), sheets.last_mut()) {
            ("style", _) => _ = reader.styles.insert(element.attribute("name").unwrap_or_default(), Style::of(element)),
            ("table", _) => {
                let is_hidden = reader.style(element).is_hidden;
                sheets.push(Sheet {
                    name: element.attribute("name").unwrap_or_default(),
                    is_hidden,
                    ..Sheet::default()
                });
                (reader.next_row, reader.columns) = (0, Vec::new());
            }
            ("table-column", Some(sheet)) => reader.column(sheet, element),
            ("table-row", Some(sheet)) => reader.row(sheet, element)?,
            ("shapes", Some(sheet)) => reader.shapes(sheet, element, None)?,
            _ => {}
        }
        Ok(())
    })?;
    Ok(sheets)
}

/// What matters of the style of a sheet, of a cell or of a piece of text.
#[derive(Clone, Copy, Default)]
struct Style {
    is_hidden: bool,
    /// `None` if it says nothing of what matters.
    font: Option<Font>,
}

impl Style {
    fn of(element: &Element) -> Self {
        let setting = |group, name| element.child(group)?.attribute(name);
        // `super 58%`, `sub 58%`, or a rise such as `-33% 58%`.
        let script = match setting("text-properties", "text-position") {
            Some(position) if position.starts_with("sub") || position.starts_with('-') => Script::Lowered,
            Some(position) if !position.starts_with('0') => Script::Raised,
            _ => Script::Baseline,
        };
        let line = setting("text-properties", "text-line-through-style");
        let line = line.or_else(|| setting("text-properties", "text-line-through-type"));
        let symbols = setting("text-properties", "font-name").and_then(|name| SymbolFont::named(&name));
        let says_something = script != Script::Baseline || line.is_some() || symbols.is_some();
        let font = Font { script, symbols, is_struck: line.is_some_and(|line| line != "none") };
        let is_hidden = setting("table-properties", "display").as_deref() == Some("false");
        Self { is_hidden, font: says_something.then_some(font) }
    }
}

struct Reader<'a> {
    package: Package<'a>,
    styles: FxHashMap<String, Style>,
    tally: Tally,
    next_row: u32,
    /// The ends of the runs of equal columns, each with the font of the cells that name no style.
    columns: Vec<(u32, Font)>,
}

impl Reader<'_> {
    fn style(&self, element: &Element) -> Style {
        element.attribute("style-name").and_then(|name| self.styles.get(&name).copied()).unwrap_or_default()
    }

    fn column(&mut self, sheet: &mut Sheet, element: &Element) {
        let columns = repeated(element, "number-columns-repeated", self.columns.last().map_or(0, |last| last.0));
        let style = element.attribute("default-cell-style-name").and_then(|name| self.styles.get(&name));
        self.columns.push((columns.end, style.and_then(|style| style.font).unwrap_or_default()));
        sheet.hidden[1].extend(is_hidden(element).then_some(columns));
    }

    fn font(&self, cell: &Element, column: u32) -> Font {
        match self.columns.get(self.columns.partition_point(|run| run.0 <= column)) {
            Some(&(_, font)) if cell.attribute("style-name").is_none() => font,
            _ => self.style(cell).font.unwrap_or_default(),
        }
    }

    fn row(&mut self, sheet: &mut Sheet, row: &Element) -> Fallible<()> {
        let rows = repeated(row, "number-rows-repeated", self.next_row);
        self.next_row = rows.end;
        sheet.hidden[0].extend(is_hidden(row).then_some(rows.clone()));
        let mut next_column = 0;
        for element in &row.children {
            let columns = repeated(element, "number-columns-repeated", next_column);
            next_column = columns.end;
            self.shapes(sheet, element, Some(Address { row: rows.start, column: columns.start }))?;
            let Some(cell) = self.cell(element, self.font(element, columns.start)).filter(|_| !columns.is_empty())
            else {
                continue;
            };
            for row in rows.clone() {
                columns
                    .clone()
                    .try_for_each(|column| self.tally.insert(sheet, Address { row, column }, cell.clone()))?;
            }
        }
        Ok(())
    }

    fn cell(&self, element: &Element, font: Font) -> Option<Cell> {
        let mut runs = Vec::new();
        for paragraph in element.children.iter().filter(|child| child.name() == "p") {
            runs.extend((!runs.is_empty()).then(|| ("\n".to_owned(), font)));
            self.runs(paragraph, font, &mut runs);
        }
        let (has_text, formula) = (!runs.is_empty(), element.attribute("formula"));
        let mut cell = Cell::of_text(runs);
        cell.value = match element.attribute("value-type").as_deref() {
            _ if formula.is_some() && (cell.shown.starts_with('#') || cell.shown.starts_with("Err:")) => Value::Error,
            Some("float" | "percentage" | "currency") => {
                element.number("value").filter(|number: &f64| number.is_finite()).map_or(Value::Error, Value::Number)
            }
            Some("date") => Value::Date(element.attribute("date-value")?.trim_end_matches("T00:00:00").to_owned()),
            Some("boolean") => Value::Bool,
            _ if has_text => Value::Text,
            _ => formula.as_ref().map(|_| Value::Missing)?,
        };
        if let Some(number) = cell.number().filter(|_| !has_text) {
            cell.shown = number.to_string();
        }
        Some(Cell { formula: formula.map(|formula| as_in_excel(&formula).into()), ..cell })
    }

    fn runs(&self, element: &Element, font: Font, runs: &mut Vec<Run>) {
        runs.push((element.text.clone(), font));
        for child in &element.children {
            match child.name() {
                "s" => runs.push((" ".to_owned(), font)),
                "tab" => runs.push(("\t".to_owned(), Font::default())),
                "line-break" => runs.push(("\n".to_owned(), Font::default())),
                _ => self.runs(child, self.style(child).font.unwrap_or(font), runs),
            }
            runs.push((child.tail.clone(), font));
        }
    }

    /// The objects, pictures and text boxes that are anchored in a cell or on the sheet.
    fn shapes(&mut self, sheet: &mut Sheet, holder: &Element, corner: Option<Address>) -> Fallible<()> {
        for shape in holder.children.iter().filter(|child| matches!(child.name(), "frame" | "custom-shape" | "g")) {
            let floating = self.embedded(shape)?.or(shape.find("image").map(|_| Floating::Picture));
            sheet.floating.extend(floating.map(|floating| (corner, floating)));
            for paragraph in shape.all("p") {
                let mut runs = Vec::new();
                self.runs(paragraph, Font::default(), &mut runs);
                sheet.floating.push((corner, Floating::Text(runs)));
            }
        }
        Ok(())
    }

    /// An object of MathType is read. One of LibreOffice Math is only known for an equation.
    fn embedded(&mut self, shape: &Element) -> Fallible<Option<Floating>> {
        let part = |name| shape.child(name)?.attribute("href");
        if let Some(part) = part("object-ole") {
            let latex = self.package.bytes(&part)?.and_then(|bytes| mtef::of_object(&bytes));
            return Ok(latex.map(|latex| Floating::Equation(Some(latex))));
        }
        let Some(folder) = part("object") else { return Ok(None) };
        let content = self.package.text(&format!("{folder}/content.xml"))?.unwrap_or_default();
        Ok((!content.contains("document-content") && content.contains("MathML")).then_some(Floating::Equation(None)))
    }
}

/// Equal rows, columns and cells are written once, with their number.
fn repeated(element: &Element, count: &str, first: u32) -> Range<u32> {
    first..first.saturating_add(element.number(count).unwrap_or(1).max(1))
}

fn is_hidden(line: &Element) -> bool {
    line.attribute("visibility").is_some_and(|visibility| visibility != "visible")
}

/// `of:=SUM([.A1:.A3];[$Data.B2])` as `SUM(A1:A3,Data!B2)`.
fn as_in_excel(formula: &str) -> String {
    let formula = formula.split_once('=').map_or(formula, |(_, rest)| rest);
    let (mut written, mut in_reference, mut in_text, mut previous) = (String::new(), false, false, ' ');
    for (at, c) in formula.char_indices() {
        let starts_address = matches!(previous, '[' | ':');
        in_text ^= c == '"';
        match c {
            _ if in_text => written.push(c),
            '[' | ']' => in_reference = c == '[',
            ';' => written.push(','),
            '.' if in_reference && starts_address => {}
            '.' if in_reference => written.push('!'),
            '$' if in_reference && starts_address && !formula[at + 1..].starts_with('.') => {}
            _ => written.push(c),
        }
        previous = c;
    }
    written
}
