//! The library's public jobs, for the browser page. `src/engine/bindings.d.ts` declares them for TypeScript.
//!
//! Data crosses as the JSON that the command line prints. A refusal is thrown as JSON too.

mod calibration;
mod document;
mod specification;

use gumcheck::{Error, Findings, Format, Lang};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// `total` is 0 where the end is not known.
    #[wasm_bindgen(js_name = reportProgress)]
    fn report_progress(done: f64, total: f64);
}

/// Why a file cannot be used, as JSON.
type Refusal = String;

fn refusal(error: Error) -> Refusal {
    json(&serde_json::json!({"file": error.file(), "problems": error.problems()}))
}

fn json(data: &impl serde::Serialize) -> String {
    serde_json::to_string(data).expect("plain data has no map with keys other than text")
}

fn language(code: &str) -> Lang {
    if code == "zh" { Lang::Zh } else { Lang::En }
}

fn format(extension: &str) -> Format {
    if extension == "html" { Format::Html } else { Format::Word }
}

/// The JSON Schema of a specification.
#[wasm_bindgen]
pub fn schema() -> String {
    gumcheck::schema()
}

/// The components, functions and units, as Markdown.
#[wasm_bindgen]
pub fn reference() -> String {
    gumcheck::reference()
}

/// The errata of several documents, gathered one at a time.
#[wasm_bindgen]
#[derive(Default)]
pub struct Errata(Vec<Findings>);

#[wasm_bindgen]
impl Errata {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// A document that cannot be read is named in the errata, with the reason.
    pub fn add(&mut self, name: &str, bytes: &[u8], lang: &str) {
        self.0.push(match document::read(name, bytes, lang) {
            Ok(document) => document.findings(),
            Err(error) => error.findings(),
        });
    }

    /// As a Word file.
    pub fn write(self) -> Vec<u8> {
        gumcheck::errata(self.0, Format::Word)
    }
}
