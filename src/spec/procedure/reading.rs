//! What a procedure asks a record to give.

use schemars::json_schema;

use super::{Count, Range, When};
use crate::base::{Diagnostic, Diagnostics, Message, Text};
use crate::quantity::Unit;
use crate::spec::budget::short_or_full;
use crate::spec::{Many, Read, described, record, scalar};
use crate::syntax::yaml::Node;
use crate::syntax::{self, Scalar};

record! {
    /// Something that the record gives.
    pub struct ReadingFields {
        /// What it is.
        pub label: Option<Text>,
        /// How reports write its name.
        pub symbol: Option<Scalar>,
        /// The unit of its numbers, `1` for a plain number, `text`, or `yes/no`.
        pub unit: Measure,
        /// Makes it a list: `3`, `at least 2` or `3 to 6`.
        pub times: Option<Count>,
        /// With `yes`, a record may leave it blank; the results that need it are then blank too.
        pub optional: Option<Answer>,
        /// For text: the words that it may be.
        #[schemars(default)]
        pub choices: Many<Text>,
        /// What a blank record starts with. The record must still give it.
        #[schemars(default)]
        pub usually: Many<Scalar>,
        /// Where it should lie, such as `(5 to 40) °C`. Outside, it is a deviation.
        pub range: Option<Range>,
        /// For a parameter or a condition: when it is asked for.
        pub when: Option<When>,
        /// For a set value: a parameter with a list, to which it must belong.
        pub one_of: Option<Scalar>,
        /// For a set value: a parameter with a list, for each item of which the step is done.
        pub each_of: Option<Scalar>,
    }
}

/// What a reading is given in.
#[derive(Clone, Debug)]
pub enum Measure {
    Unit(Unit),
    YesNo,
    Text,
}

impl Read for Measure {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let text = scalar(node, Message::new("wanted-measure"), faults)?;
        match text.text.as_str() {
            "yes/no" => Some(Self::YesNo),
            "text" => Some(Self::Text),
            _ => faults.take(syntax::unit(text)).map(Self::Unit),
        }
    }
}

described!(Measure, |_| json_schema!({"type": ["string", "number"], "examples": ["µS/cm", 1, "text", "yes/no"]}));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Yes,
    No,
}

impl Read for Answer {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let word = scalar(node, Message::new("wanted-yes-or-no"), faults)?;
        faults.take(match word.text.as_str() {
            "yes" | "true" => Ok(Self::Yes),
            "no" | "false" => Ok(Self::No),
            _ => Err(Diagnostic::error("unknown_word", Message::new("procedure-yes-or-no")).at(word.span)),
        })
    }
}

// Other YAML readers may take `yes` for a truth value.
described!(Answer, |_| json_schema!({"enum": ["yes", "no", true, false]}));

short_or_full!(Reading(ReadingFields), Measure, |_| true, |unit| ReadingFields {
    label: None,
    symbol: None,
    unit,
    times: None,
    optional: None,
    choices: Many::default(),
    usually: Many::default(),
    range: None,
    when: None,
    one_of: None,
    each_of: None,
});

impl Reading {
    pub fn is_optional(&self) -> bool {
        self.optional == Some(Answer::Yes)
    }
}
