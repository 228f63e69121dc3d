//! The jobs on a record.

use gumcheck::{Calibration, Error, Format, Laboratory, Lang, Layout, Record};
use wasm_bindgen::prelude::*;

use crate::specification::Specification;
use crate::{Refusal, format, json, refusal};

/// A record, with the files of its laboratory.
#[wasm_bindgen]
pub struct Order {
    specification: gumcheck::Specification,
    lang: Lang,
    record: Record,
    laboratory: Option<Laboratory>,
    layout: Option<Layout>,
}

#[wasm_bindgen]
impl Order {
    #[wasm_bindgen(constructor)]
    pub fn new(specification: &Specification, name: &str, bytes: &[u8]) -> Result<Order, Refusal> {
        let lang = specification.lang;
        let record = Record::read(name, bytes).map_err(refusal_in(lang))?;
        Ok(Self { specification: specification.loaded.clone(), lang, record, laboratory: None, layout: None })
    }

    #[wasm_bindgen(js_name = setLaboratory)]
    pub fn set_laboratory(&mut self, name: &str, bytes: &[u8]) -> Result<(), Refusal> {
        self.laboratory = Some(Laboratory::read(name, bytes).map_err(refusal_in(self.lang))?);
        Ok(())
    }

    #[wasm_bindgen(js_name = setLayout)]
    pub fn set_layout(&mut self, name: &str, bytes: &[u8]) -> Result<(), Refusal> {
        self.layout = Some(Layout::read(name, bytes).map_err(refusal_in(self.lang))?);
        Ok(())
    }

    pub fn run(&self) -> Result<String, Refusal> {
        Ok(json(&self.calibration()?))
    }

    #[wasm_bindgen(js_name = certificateWarnings)]
    pub fn certificate_warnings(&self) -> Result<String, Refusal> {
        Ok(json(&self.calibration()?.certificate_warnings(self.layout.as_ref())))
    }

    /// A layout is a Word file, so HTML has the built-in one.
    pub fn certificate(&self, extension: &str) -> Result<Vec<u8>, Refusal> {
        let written = match (&self.layout, format(extension)) {
            (Some(layout), Format::Word) => self.calibration()?.certificate_in(layout),
            (_, format) => self.calibration()?.certificate(format),
        };
        written.map_err(refusal)
    }

    #[wasm_bindgen(js_name = rawRecord)]
    pub fn raw_record(&self) -> Result<Vec<u8>, Refusal> {
        self.calibration()?.raw_record(Format::Word).map_err(refusal)
    }

    fn calibration(&self) -> Result<Calibration<'_>, Refusal> {
        let calibration = match &self.laboratory {
            Some(laboratory) => self.specification.run_in(laboratory, &self.record),
            None => self.specification.run(&self.record),
        };
        calibration.map_err(refusal)
    }
}

fn refusal_in(lang: Lang) -> impl Fn(Error) -> Refusal {
    move |error| refusal(error.with_lang(lang))
}
