//! The figures of a text that may belong to a fitted line, and the equations of such lines.

use crate::base::Span;
use crate::scan::check::Checker;
use crate::scan::check::words::{has_any, last_phrase, squeezed};
use crate::scan::notation::{MeasureKind, Number, Side, Term};
use crate::scan::outline::Role;

const RESIDUAL: &str = "残差|残余|剩余|回归|拟合|曲线|n-2|residual|regression|curve|rest";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Slope,
    Intercept,
    /// r
    Correlation,
    /// r²
    Determination,
    /// The p readings of the sample.
    Replicates,
    /// The n readings of the standards.
    Count,
    Mean,
    /// A standard deviation, and whether it is called that of the residuals.
    Deviation(bool),
    /// A standard uncertainty, and whether it is relative.
    Standard(bool),
    /// Any other figure that has a name.
    Named,
    /// A number with a unit.
    Amount,
}

pub struct Mention {
    pub kind: Kind,
    pub number: Number,
}

/// `y = 0.241 x + 0.009`
pub struct Equation {
    pub slope: Number,
    pub intercept: Option<Number>,
}

impl Kind {
    /// By a symbol, or else by the squeezed words for the figure.
    pub fn of(name: &str, words: &str, role: Option<Role>) -> Self {
        match (role, name) {
            (Some(Role::Deviation), _) => Self::Deviation(has_any(words, RESIDUAL) || has_any(name, "R|y|Y|res")),
            (Some(Role::Standard), _) => Self::Standard(has_any(name, "rel|ur") || has_any(words, "相对|relativ")),
            (Some(Role::Mean), _) => Self::Mean,
            (_, "r" | "R" | "γ") => Self::Correlation,
            (_, "r^2" | "R^2" | "r2" | "R2") => Self::Determination,
            (_, "p" | "P") => Self::Replicates,
            (_, "n" | "N") => Self::Count,
            (_, "B1" | "b1") => Self::Slope,
            (_, "B0" | "b0") => Self::Intercept,
            _ if has_any(words, "偏差|标准差|不确定|error|deviation|uncertaint") => Self::Named,
            _ if has_any(words, "截距|intercept|achsenabschnitt") => Self::Intercept,
            _ if has_any(words, "斜率|slope|gradient|steigung") => Self::Slope,
            _ if has_any(words, "决定系数|determination") => Self::Determination,
            _ if has_any(words, "相关系数|correlation") => Self::Correlation,
            (_, "") => Self::Amount,
            _ => Self::Named,
        }
    }
}

/// The one number of a term with its sign, and whether a variable goes with it. `0.24 C` is read as coulombs.
fn coefficient(term: &Term) -> Option<(Number, bool)> {
    match term {
        Term::Negative(inner) => {
            let (mut number, has_variable) = coefficient(inner)?;
            number.value.digits = -number.value.digits;
            Some((number, has_variable))
        }
        Term::Number(number) => Some((Number { measure: None, ..number.clone() }, number.measure.is_some())),
        Term::Product(factors) if factors.len() <= 3 && factors[1..].iter().all(|own| own.1.numbers().is_empty()) => {
            Some((coefficient(&factors[0].1)?.0, true))
        }
        _ => None,
    }
}

fn equation(side: &Side) -> Option<Equation> {
    let Term::Sum(terms) = side.terms.first()? else { return None };
    match terms.iter().map(coefficient).collect::<Option<Vec<_>>>()?.as_slice() {
        [(slope, true), (intercept, false)] | [(intercept, false), (slope, true)] => {
            Some(Equation { slope: slope.clone(), intercept: Some(intercept.clone()) })
        }
        _ => None,
    }
}

impl Checker<'_> {
    /// A side ends at its figure where a symbol follows that. The rest of `0.241 x + 0.009` is then read here.
    fn equation_from(&self, side: &Side) -> Option<Equation> {
        let slope = side.figure().filter(|_| side.doubt.is_some())?;
        let rest = self.line_after(slope.span.end, 120);
        let (at, sign) = rest.match_indices(['+', '＋', '-', '−', '–', '－']).next()?;
        let start = slope.span.end as usize;
        let variable = self.reader.words(Span::new(start, start + at));
        if at > 48 || variable.is_empty() || variable.contains([',', '，', '=', '。', ';', '^']) {
            return None;
        }
        let after = &rest[at + sign.len()..];
        let length = after.find(['$', '，', '。', '(', '（', '<', '|', ';']).unwrap_or(after.len());
        let (first, mut intercept) = (start + at + sign.len(), None);
        self.reader.read(Span::new(first, first + length), |passage| {
            let number = passage.chains.first().and_then(|chain| chain.sides[0].figure());
            intercept = intercept.take().or(number.filter(|number| number.span.start < first as u32 + 8).cloned());
        });
        let mut intercept = Number { measure: None, ..intercept? };
        intercept.value.digits *= if "+＋".contains(sign) { 1 } else { -1 };
        Some(Equation { slope: Number { measure: None, ..slope.clone() }, intercept: Some(intercept) })
    }

    /// Keeps what a chain may say of a fitted line, or of readings that stand elsewhere.
    pub(in crate::scan::check) fn note_for_curves(&mut self, sides: &[Side], role: Option<Role>) {
        self.note_distant(sides, role);
        let Some(last) = sides.last().filter(|_| self.curves.is_spoken_of) else { return };
        if let Some(equation) = equation(last).or_else(|| self.equation_from(last)).filter(|_| sides.len() > 1) {
            return self.curves.equations.push(equation);
        }
        let Some(number) = sides.iter().find(|side| side.doubt.is_none() && side.figure().is_some()) else { return };
        let Some(number) = number.figure().cloned() else { return };
        let lead = self.before(sides[0].span.start, 60).trim_end_matches(['\n', '$', ' ', ':', '：']);
        let words = squeezed(last_phrase(lead)) + &squeezed(self.between(sides[0].span.start, number.span.start));
        let name = match sides[0].figure() {
            Some(_) => String::new(),
            None => sides[0].name().map_or_else(|| self.reader.words(sides[0].span), String::from),
        };
        // With a b_2, the b_0 is that of a polynomial.
        if ["b2", "B2"].contains(&&*name) {
            self.curves
                .mentions
                .iter_mut()
                .rev()
                .take(2)
                .filter(|own| matches!(own.kind, Kind::Intercept | Kind::Slope))
                .for_each(|own| own.kind = Kind::Named);
        }
        let kind = Kind::of(&name, &words, role);
        if kind != Kind::Amount || number.measure.as_ref().is_some_and(|measure| measure.kind != MeasureKind::Ratio) {
            self.curves.mentions.push(Mention { kind, number });
        }
    }
}
