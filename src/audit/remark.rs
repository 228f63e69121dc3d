//! Faults that the transcriber noted, and that no computation finds.

use serde::Serialize;

use crate::base::Lang;

/// A fault that no arithmetic shows.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Remark {
    /// The name of its budget.
    pub budget: String,
    /// The clause of the document.
    pub clause: String,
    /// The author's words.
    pub text: String,
}

impl Remark {
    pub(crate) fn all(file: &crate::spec::File, lang: Lang) -> Vec<Self> {
        let mut remarks = Vec::new();
        for (name, budget) in file.budgets.iter() {
            for (clause, texts) in budget.remarks.iter() {
                let remark =
                    |text: &str| Self { budget: name.text.clone(), clause: clause.text.clone(), text: text.to_owned() };
                remarks.extend(texts.iter().map(|text| remark(text.get(lang))));
            }
        }
        remarks
    }
}
