//! A .docx (ECMA-376 part 1): its body, and then its footnotes and endnotes. Tracked changes count as accepted.

mod styles;

use styles::{Change, Styles};

use super::grid::{self, Cell};
use super::prose::{Look, Prose};
use crate::base::Fallible;
use crate::import::equation::{mtef, omml};
use crate::import::package::{Package, Relationships};
use crate::import::symbols::symbol_element;
use crate::import::xml::{self, Element};
use crate::import::{Document, Format, LINE_BREAK, Object, Progress};

/// The elements that are read as one tree each.
const BLOCKS: &[&str] = &["p", "tbl", "altChunk", "oMathPara", "AlternateContent"];
/// The width, in twentieths of a point, of a column whose table does not give one.
const COLUMN: i32 = 1000;

/// `main` is the part that holds the body.
pub fn read(name: &str, mut package: Package, main: &str, progress: Progress) -> Fallible<Document> {
    let styles = Styles::read(&mut package)?;
    let mut reader = Reader { package, styles, relationships: Relationships::default(), prose: Prose::default() };
    for part in [main, "word/footnotes.xml", "word/endnotes.xml"] {
        let Some(text) = reader.package.text(part)? else { continue };
        reader.relationships = reader.package.relationships(part)?;
        xml::walk(&text, BLOCKS, |element, read| {
            if part == main {
                progress(read, text.len());
            }
            reader.block(element)?;
            reader.prose.out.require_room()
        })?;
        reader.prose.out.end_clauses();
    }
    Ok(reader.prose.out.finish(name, Format::Word))
}

struct Reader<'a> {
    package: Package<'a>,
    styles: Styles,
    /// Those of the part that is being read.
    relationships: Relationships,
    prose: Prose,
}

/// The text boxes that are anchored in a paragraph. They follow it.
type Boxes<'a> = Vec<&'a Element<'a>>;

impl Reader<'_> {
    fn block(&mut self, element: &Element) -> Fallible<()> {
        match element.name() {
            "p" | "altChunk" | "oMathPara" => self.paragraph(element),
            "tbl" => self.table(element),
            "del" | "moveFrom" => Ok(()),
            _ => element.shown_children().iter().try_for_each(|child| self.block(child)),
        }
    }

    fn paragraph(&mut self, element: &Element) -> Fallible<()> {
        let settings = element.child("pPr");
        let mark = settings.and_then(|settings| settings.child("rPr"));
        let is_mark_deleted = mark.is_some_and(|mark| mark.child("del").or(mark.child("moveFrom")).is_some());
        if let Some(label) = settings.filter(|_| !is_mark_deleted).and_then(|settings| self.styles.label(settings)) {
            self.prose.out.label(&label);
        }
        let look = self.styles.look(settings.and_then(|settings| settings.value("pStyle")), Look::default());
        let mut boxes = Vec::new();
        self.inline(element, look, &mut boxes)?;
        // With its mark deleted, it runs on into the next paragraph.
        if !is_mark_deleted || self.prose.is_paragraph_empty() || !boxes.is_empty() {
            self.prose.end_paragraph();
        }
        boxes.into_iter().try_for_each(|inner| self.block(inner))
    }

    fn table(&mut self, table: &Element) -> Fallible<()> {
        let start = self.prose.finish_paragraph();
        let edges = column_edges(table);
        let edge = |column: usize| edges.get(column).copied().unwrap_or(i32::MAX);
        let count = |settings: Option<&Element>, name| settings?.child(name)?.number::<u16>("val").map(usize::from);
        let mut rows = Vec::new();
        for row in table.all("tr") {
            if row.child("trPr").is_some_and(|settings| settings.child("del").is_some()) {
                row.all("p").iter().for_each(|_| self.prose.end_paragraph());
                continue;
            }
            let mut column = count(row.child("trPr"), "gridBefore").unwrap_or(0);
            let mut cells = Vec::new();
            for cell in row.all("tc") {
                let start = self.prose.out.at();
                self.block(cell)?;
                self.prose.finish_paragraph();
                cells.push(Cell { span: self.prose.out.since(start), left: edge(column) });
                column += count(cell.child("tcPr"), "gridSpan").unwrap_or(1).max(1);
            }
            rows.push(cells);
        }
        self.prose.out.table(start, grid::aligned(&rows));
        Ok(())
    }

    fn inline<'a>(&mut self, element: &'a Element<'a>, look: Look, boxes: &mut Boxes<'a>) -> Fallible<()> {
        match element.name() {
            "r" => return self.children(element, self.look_of(element, look), boxes),
            "t" => self.prose.text(&element.text, look),
            "instrText" if self.prose.is_in_code() => self.prose.text(&element.text, look),
            "fldChar" => match element.attribute("fldCharType").as_deref() {
                Some("begin") => self.prose.begin_field(),
                Some("separate") => self.prose.separate_field(),
                _ => self.prose.end_field(),
            },
            "fldSimple" => {
                self.prose.begin_field();
                self.prose.text(&element.attribute("instr").unwrap_or_default(), Look::default());
                self.prose.separate_field();
                self.children(element, look, boxes)?;
                self.prose.end_field();
            }
            "tab" | "ptab" => self.prose.characters("\t", look.on_line()),
            "br" | "cr" => self.prose.characters(&LINE_BREAK.to_string(), look.on_line()),
            "noBreakHyphen" => self.prose.characters("-", look),
            "sym" => self.prose.characters(&symbol_element(element).to_string(), look),
            "oMath" => self.prose.equation(Some(&omml::latex(element))),
            // Its equations stand on lines of their own.
            "oMathPara" => {
                for (index, equation) in element.all("oMath").into_iter().enumerate() {
                    self.prose.characters(&LINE_BREAK.to_string().repeat(index.min(1)), look.on_line());
                    self.inline(equation, look, boxes)?;
                }
            }
            "object" | "pict" | "drawing" | "altChunk" if look.is_shown() => self.drawing(element, boxes)?,
            "object" | "pict" | "drawing" => {}
            // A content control that nobody has filled in shows a prompt.
            "sdt" if element.child("sdtPr").and_then(|settings| settings.switch("showingPlcHdr")) == Some(true) => {}
            "del" | "moveFrom" | "pPr" | "rPr" | "sdtPr" | "rt" => {}
            _ => return self.children(element, look, boxes),
        }
        Ok(())
    }

    fn children<'a>(&mut self, element: &'a Element<'a>, look: Look, boxes: &mut Boxes<'a>) -> Fallible<()> {
        element.shown_children().iter().try_for_each(|child| self.inline(child, look, boxes))
    }

    fn look_of(&self, run: &Element, inherited: Look) -> Look {
        let Some(settings) = run.child("rPr") else { return inherited };
        Change::of(settings).applied_to(self.styles.look(settings.value("rStyle"), inherited))
    }

    /// A text box, an equation object or a picture.
    fn drawing<'a>(&mut self, element: &'a Element<'a>, boxes: &mut Boxes<'a>) -> Fallible<()> {
        let own_boxes = element.all("txbxContent");
        if !own_boxes.is_empty() {
            boxes.extend(own_boxes);
            return Ok(());
        }
        let object = element.find("OLEObject").or(element.find("objectEmbed"));
        let picture = element.find("imagedata").or(element.find("blip"));
        let program = object.and_then(|object| object.attribute("ProgID")).unwrap_or_default();
        let mut latex = self.embedded(object, ".bin")?.and_then(|bytes| mtef::of_object(&bytes));
        if latex.is_none() {
            latex = self.embedded(picture, ".wmf")?.and_then(|bytes| mtef::of_picture(&bytes));
        }
        if latex.is_some() || mtef::is_equation_program(&program) {
            self.prose.equation(latex.as_deref());
        } else if picture.is_some() || matches!(element.name(), "object" | "altChunk") {
            self.prose.object(Object::Picture);
        }
        Ok(())
    }

    /// The part that an element refers to, if its name ends so.
    fn embedded(&mut self, element: Option<&Element>, ending: &str) -> Fallible<Option<Vec<u8>>> {
        match element.and_then(|element| self.relationships.target(element)) {
            Some(part) if part.ends_with(ending) => self.package.bytes(part),
            _ => Ok(None),
        }
    }
}

/// The left edge of each column of the table's grid, and of as many more as Word allows.
fn column_edges(table: &Element) -> Vec<i32> {
    let columns = table.child("tblGrid").map(|grid| grid.all("gridCol")).unwrap_or_default();
    let widths = columns.iter().map(|column| column.number::<u16>("w").filter(|&width| width > 0));
    let widths = widths.map(|width| width.map_or(COLUMN, i32::from)).chain([COLUMN; 64]);
    widths.scan(0i32, |edge, width| Some(std::mem::replace(edge, edge.saturating_add(width)))).collect()
}
