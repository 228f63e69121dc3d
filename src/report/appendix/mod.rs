//! The uncertainty appendix of a specification, in the order and terms of JJF 1059.1 and the GUM.
//!
//! Each budget is written twice. The draft notes every step of arithmetic on a [`Sheet`], which then chooses the digits
//! with which all of them hold as printed; the fair copy prints those.

mod chart;
mod combination;
mod component;
mod definitions;
mod figure;
mod freedom;
mod inputs;
mod lines;
mod model;
mod points;
mod readings;
mod result;
mod shapes;
mod sheet;
mod simulation;
mod summary;
mod symbols;
mod working;

use figure::Figure;
use sheet::Sheet;
pub(super) use symbols::Symbols;
use working::Working;

use crate::base::{Lang, Message, Text};
use crate::expr::{Graph, Id};
use crate::gum::{Case, Evaluation};
use crate::monte_carlo::Simulation;
use crate::quantity::Unit;
use crate::typeset::{Caption, Document, Equation, Label, Line, Math, Series, Slot, Style, Table};

/// What the user chooses.
#[derive(Clone, Copy, Debug)]
pub struct Options<'a> {
    pub lang: Lang,
    /// The appendix's letter in its standard.
    pub letter: Option<&'a str>,
    /// The names of the budgets to write; all of them if empty.
    pub budgets: &'a [String],
    /// One for each case of the evaluation, or none.
    pub simulations: &'a [Simulation],
}

impl Options<'_> {
    fn includes(&self, case: &Case) -> bool {
        self.budgets.is_empty() || self.budgets.iter().any(|name| **name == *case.name)
    }
}

pub fn write(evaluation: &Evaluation, options: Options) -> Document {
    let lang = options.lang;
    let cases: Vec<&Case> = evaluation.cases().filter(|case| options.includes(case)).collect();
    let budgets: Vec<&[&Case]> = cases.chunk_by(|a, b| a.budget == b.budget).collect();
    let own_title = |case: &Case| evaluation.budget(case).title.as_ref();
    let only = if let [only] = budgets[..] { own_title(only[0]) } else { None };
    let mut document = front(lang, options.letter, [evaluation.file.title.as_ref(), only]);
    let worked: Vec<&Case> = budgets.iter().map(|cases| cases[0]).collect();
    for (i, cases) in budgets.iter().enumerate() {
        let level = if budgets.len() > 1 { 2 } else { 1 };
        if level > 1 {
            document.section(1, label_or_name(own_title(cases[0]), &cases[0].name, lang));
        }
        let (case, graph, symbols) = (cases[0], evaluation.graph(), &Symbols::new(evaluation, cases[0], lang));
        let simulations = evaluation.cases().zip(options.simulations).filter(|pair| pair.0.budget == case.budget);
        let simulations: Vec<&Simulation> = simulations.map(|pair| pair.1).collect();
        let write = |document: &mut Document, sheet: &Sheet| {
            Writer { evaluation, graph, case, cases, earlier: &worked[..i], lang, level, symbols, sheet, document }
                .budget(&simulations);
        };
        let draft = Sheet::draft();
        write(&mut Document::new(lang, ""), &draft);
        write(&mut document, &draft.settle());
    }
    document
}

fn front(lang: Lang, letter: Option<&str>, titles: [Option<&Text>; 2]) -> Document {
    let mut titles: Vec<&str> = titles.into_iter().flatten().map(|title| title.get(lang)).collect();
    titles.retain(|title| !title.is_empty());
    titles.dedup();
    let heading = lang.say("report-title");
    let mut document =
        Document::new(lang, titles.first().map_or(heading.clone(), |title| format!("{title} – {heading}")));
    document.footer.centre = Slot::PageNumber;
    if let Some(letter) = letter {
        document.prefix = format!("{letter}.");
        document.paragraph(Style::Subtitle, Line::fill(lang, "report-appendix", &[("letter", letter.into())]));
    }
    document.paragraph(Style::Title, heading);
    titles.into_iter().for_each(|title| document.paragraph(Style::Subtitle, title));
    document
}

/// A name that stands in for a label is made to look like words.
pub(super) fn label_or_name(label: Option<&Text>, name: &str, lang: Lang) -> String {
    if let Some(label) = label.map(|label| label.get(lang).trim()).filter(|label| !label.is_empty()) {
        return label.to_owned();
    }
    let mut words = name.replace('_', " ");
    if lang == Lang::En && words.bytes().take_while(u8::is_ascii_lowercase).count() > 2 {
        words[..1].make_ascii_uppercase();
    }
    words
}

/// Writes one budget.
struct Writer<'a> {
    evaluation: &'a Evaluation,
    graph: &'a Graph,
    /// The budget, or its first point, which is worked in full.
    case: &'a Case,
    /// All of its points.
    cases: &'a [&'a Case],
    /// The cases that the report has worked in full before it.
    earlier: &'a [&'a Case],
    lang: Lang,
    /// Of its main headings.
    level: usize,
    symbols: &'a Symbols,
    sheet: &'a Sheet,
    document: &'a mut Document,
}

type Arguments<'a> = &'a [(&'static str, Line)];

impl Writer<'_> {
    fn budget(&mut self, simulations: &[&Simulation]) {
        if !self.sheet.is_draft() {
            self.overview();
            if self.evaluation.budget(self.case).is_table() {
                self.text("sources-report", &[]);
                self.definitions();
            } else {
                self.model();
                self.sensitivities();
            }
        }
        self.inputs();
        self.correlations();
        self.summary();
        self.combination();
        self.effective_dof();
        self.expansion();
        self.statement();
        self.points();
        self.simulation(simulations);
    }

    fn say(&self, id: &'static str, args: Arguments) -> Line {
        Line::fill(self.lang, id, args)
    }

    /// Sentences as one paragraph's text.
    fn sentences(&self, sentences: impl IntoIterator<Item = Line>) -> Line {
        Line::join(sentences, if self.lang == Lang::Zh { "" } else { " " })
    }

    fn list(&self, items: impl IntoIterator<Item = Line>) -> Line {
        Line::join(items, if self.lang == Lang::Zh { "、" } else { ", " })
    }

    /// `depth` is 0 for a main heading.
    fn section(&mut self, depth: usize, id: &'static str, args: Arguments) {
        self.document.section(self.level + depth, self.say(id, args));
    }

    fn text(&mut self, id: &'static str, args: Arguments) {
        self.document.paragraph(Style::Body, self.say(id, args));
    }

    /// A paragraph that introduces what follows.
    fn lead(&mut self, id: &'static str, args: Arguments) {
        self.document.paragraph(Style::Lead, self.say(id, args));
    }

    /// A warning that bears on the result.
    fn caution(&mut self, message: &Message) {
        self.document.paragraph(Style::Note, self.say("report-caution", &[("text", Line::of(message, self.lang))]));
    }

    /// The sides that are present, each equal to the next. One that repeats its neighbour is left out.
    fn equation(&mut self, sides: impl IntoIterator<Item = Option<Math>>) {
        let mut sides: Vec<Math> = sides.into_iter().flatten().collect();
        sides.dedup();
        self.document.equation(Equation(Math::join(sides, '=')));
    }

    /// `symbol = formula = working unit = result unit`
    fn step(&mut self, symbol: Math, formula: Option<Math>, working: Working, result: Figure, unit: &Unit) {
        let working = self.sheet.step(working, result).map(|working| working.with_unit(unit));
        self.equation([Some(symbol), formula, working, Some(self.quantity(result, unit))]);
    }

    /// A derived unit such as `(g/cm³)/(kg²·m⁻⁶)` gives way to an input's unit of the same kind, or to the SI's.
    fn tidy(&self, unit: &Unit) -> Unit {
        if !unit.text().contains(")/(") {
            return unit.clone();
        }
        let alike =
            self.case.inputs.iter().find(|input| input.unit.dimension == unit.dimension && !unit.dimension.is_none());
        alike.map_or_else(|| Unit::coherent(unit.dimension), |input| input.unit.clone())
    }

    fn figure(&self, id: Id, unit: &Unit) -> Figure {
        Figure::computed(unit.express(self.graph.value(id)))
    }

    /// A figure that is printed whole if it is as short as a datum.
    fn given(&self, id: Id, unit: &Unit) -> Figure {
        Figure::given(self.figure(id, unit).value)
    }

    fn quantity(&self, figure: Figure, unit: &Unit) -> Math {
        self.sheet.show(figure).with_unit(unit)
    }

    fn table_label(&mut self) -> Label {
        self.document.label(Series::Table)
    }

    fn table(&mut self, label: Label, text: Line, table: Table) {
        self.document.push(Table { caption: Some(Caption { label: Some(label), text }), ..table });
    }
}
