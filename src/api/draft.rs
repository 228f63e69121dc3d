//! The specification that a document's own words and figures give.

use super::Document;
use crate::draft;

/// A specification for an auditor to finish. Its comments are in the document's [language](Document::with_lang).
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Draft {
    /// The YAML. It loads as it stands, unless `budgets` is 0.
    pub text: String,
    /// The results whose evaluation was found.
    pub budgets: usize,
    /// The printed figures that an audit of it judges.
    pub placed: usize,
    /// The printed figures that it lists as not checked, since no raw data stand behind them.
    pub not_checked: usize,
    /// The comments marked `TODO`, on what could not be placed.
    pub left: usize,
}

impl Document {
    /// Writes the specification of the evaluations in the document, with its figures under `published`.
    ///
    /// ```
    /// let text = "u_1 = 0.60/√3 = 0.35 mm, u_2 = 0.50/2 = 0.25 mm, u_c = √(u_1² + u_2²) = 0.43 mm";
    /// let draft = gumcheck::Document::read("gauge.md", text)?.draft();
    /// assert_eq!((draft.budgets, draft.placed), (1, 3));
    /// assert_eq!(gumcheck::Specification::parse("gauge.yaml", draft.text)?.audit().figures.len(), 3);
    /// # Ok::<(), gumcheck::Error>(())
    /// ```
    pub fn draft(&self) -> Draft {
        let draft::Draft { text, tally } = draft::Draft::of(&self.scan, self.lang);
        let draft::Tally { budgets, placed, not_checked, left } = tally;
        Draft { text, budgets, placed, not_checked, left }
    }
}
