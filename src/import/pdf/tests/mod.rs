//! Pages that are set by hand, as their producers set them. Files of real producers are tried in tests/product.

mod files;
mod fonts;
mod formulas;
mod mutations;
mod pages;
mod tables;

use std::fmt::Write;

use crate::base::{Fallible, Span};
use crate::import::{Document, Doubt};

/// The fonts that every page has: Times as `T` and `I`, and Symbol as `S`.
const FONTS: &str = "/T << /Subtype /Type1 /BaseFont /Times-Roman >> /I << /Subtype /Type1 /BaseFont /Times-Italic >> \
    /S << /Subtype /Type1 /BaseFont /Symbol >>";

/// A PDF in the making. Objects are numbered from 3 on.
#[derive(Default)]
struct File {
    objects: Vec<Vec<u8>>,
    pages: Vec<usize>,
    /// Entries beside the usual ones.
    fonts: String,
    drawings: String,
    trailer: String,
}

impl File {
    fn of(pages: &[&str]) -> Self {
        pages.iter().fold(Self::default(), |file, page| file.page(page))
    }

    /// Gives a reference to it.
    fn object(&mut self, object: impl Into<Vec<u8>>) -> String {
        self.objects.push(object.into());
        format!("{} 0 R", self.objects.len() + 2)
    }

    fn stream(&mut self, entries: &str, data: &[u8]) -> String {
        self.object(
            [format!("<< {entries} /Length {} >>\nstream\n", data.len()).as_bytes(), data, b"\nendstream"].concat(),
        )
    }

    fn page(mut self, instructions: &str) -> Self {
        let contents = self.stream("", instructions.as_bytes());
        self.page_with(&format!("/Contents {contents}"))
    }

    fn page_with(mut self, entries: &str) -> Self {
        self.object(format!("<< /Type /Page /Parent 2 0 R {entries} >>"));
        self.pages.push(self.objects.len() + 2);
        self
    }

    fn bytes(&self) -> Vec<u8> {
        let kids: Vec<String> = self.pages.iter().map(|page| format!("{page} 0 R")).collect();
        let resources = format!("<< /Font << {FONTS} {} >> /XObject << {} >> >>", self.fonts, self.drawings);
        let (count, kids) = (kids.len(), kids.join(" "));
        let tree =
            format!("<< /Type /Pages /MediaBox [0 0 600 800] /Resources {resources} /Count {count} /Kids [{kids}] >>");
        let first = [b"<< /Type /Catalog /Pages 2 0 R >>".to_vec(), tree.into_bytes()];
        let (mut file, mut index) = (b"%PDF-1.7\n".to_vec(), String::new());
        for (number, object) in (1..).zip(first.iter().chain(&self.objects)) {
            writeln!(index, "{:010} 00000 n ", file.len()).unwrap();
            file.extend([format!("{number} 0 obj\n").as_bytes(), object, b"\nendobj\n"].concat());
        }
        let (size, start, more) = (self.objects.len() + 3, file.len(), &self.trailer);
        let trailer = format!("trailer\n<< /Size {size} /Root 1 0 R {more} >>\nstartxref\n{start}\n%%EOF\n");
        file.extend(format!("xref\n0 {size}\n0000000000 65535 f \n{index}{trailer}").bytes());
        file
    }

    fn read(&self) -> Fallible<Document> {
        super::read("a.pdf", &self.bytes(), &|_, _| {})
    }

    fn text(&self) -> String {
        self.read().unwrap().source.text.trim_end().to_owned()
    }

    /// The doubt on the first place that has this text.
    fn doubt(&self, text: &str) -> Option<Doubt> {
        let document = self.read().unwrap();
        let start = document.source.text.find(text).unwrap_or_else(|| panic!("{}", document.source.text));
        document.doubt(Span::new(start, start + text.len()))
    }
}

/// Text in a font and size, with y upwards. In Times a digit is half an em wide.
fn set(font: &str, size: u32, (x, y): (f64, f64), text: &str) -> String {
    let text = text.replace('(', "\\(").replace(')', "\\)");
    format!("BT /{font} {size} Tf {x} {y} Td ({text}) Tj ET\n")
}

fn roman(x: f64, y: f64, text: &str) -> String {
    set("T", 10, (x, y), text)
}

fn stroke(points: &[(f64, f64)]) -> String {
    let step = |(index, (x, y)): (usize, &(f64, f64))| format!("{x} {y} {} ", if index == 0 { 'm' } else { 'l' });
    points.iter().enumerate().map(step).collect::<String>() + "S\n"
}

fn text_of(parts: &[String]) -> String {
    File::of(&[&parts.concat()]).text()
}
