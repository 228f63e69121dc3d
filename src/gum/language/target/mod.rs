//! The figures of a budget that an expression can name: `u(x)`, `c(y, x)`, `U(y)` and the rest.

mod statistic;

use super::error;
use super::scope::{BudgetScope, Part};
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::expr::{Function, Id, Symbol};
use crate::gum::case::Member;
use crate::gum::{Basis, Case, Component, Input};
use crate::spec::{Context, Value, positional};
use crate::syntax::{Argument, Expr, Name};

/// Each with its parameters and its meaning. The page `docs/reference.md` is generated from this table.
pub const TARGETS: &[(&str, &str, &str)] = &[
    ("u", "x", "standard uncertainty of an input, a component, an intermediate quantity or a result"),
    ("urel", "x", "u divided by the size of the value"),
    (
        "dof",
        "x",
        "degrees of freedom; the effective ones, where there are several components; of a fit, those of its residuals",
    ),
    ("mean", "x.component", "mean of the readings, of an `anova` or a `weighted_mean`"),
    ("s", "x.component", "experimental or pooled standard deviation; of a fit, that of its residuals"),
    ("half_width", "x.component", "half-width of a distribution with bounds"),
    ("c", "y, x", "sensitivity coefficient; x may be an intermediate quantity"),
    ("contribution", "y, x", "the size of c, times u(x); x may be a component or an intermediate quantity"),
    ("r", "a, b", "correlation coefficient"),
    ("k", "y", "coverage factor"),
    ("U", "y", "expanded uncertainty of a result, or the one that an `expanded` component states"),
    ("Urel", "y", "U divided by the size of the value"),
    ("residual", "fit, i", "the i-th datum of a fit or a `weighted_mean`, less its fitted value"),
    ("chi2", "fit", "χ² of a fit or a `weighted_mean` whose data have known uncertainties"),
    ("chi2_critical", "fit, p", "the χ² that is not exceeded with the probability p"),
    ("birge_ratio", "fit", "√(χ²/ν)"),
    ("r_squared", "fit", "R², the part of the variation of y that the curve explains"),
    ("x_mean", "fit", "mean of the values of x, with their weights"),
    ("y_mean", "fit", "mean of the values of y, with their weights"),
    ("Sxx", "fit", "sum of the squared deviations of x from its mean, with their weights"),
    ("s_means", "x.component", "of an `anova`: standard deviation of the groups' means"),
    ("s_among", "x.component", "the s of one reading that the scatter of those means gives: √n times that"),
    ("s_within", "x.component", "pooled standard deviation within the groups"),
    ("s_between", "x.component", "standard deviation of the effect that differs between the groups"),
    ("F", "x.component", "(s_among/s_within)²"),
    ("F_critical", "x.component, p", "the F that is not exceeded with the probability p"),
];

/// The place in [`TARGETS`] from which they are statistics of data. A file's own function wins over those.
const STATISTICS: usize = 12;

/// Something named in a case, and where the expression names it.
#[derive(Clone, Copy)]
struct Subject<'a> {
    case: &'a Case,
    member: Member,
    span: Span,
}

impl<'a> Subject<'a> {
    /// Its value, which for a component is that of its input, and its key.
    fn quantity(&self) -> Fallible<(Value, Symbol)> {
        let of_input = |input: &Input| Value { node: input.node, unit: input.unit.clone() };
        match self.member {
            Member::Input(i) => Ok((of_input(&self.case.inputs[i]), self.case.inputs[i].key)),
            Member::Component(i, j) => Ok((of_input(&self.case.inputs[i]), self.case.inputs[i].components[j].key)),
            Member::Quantity(i) => Ok((self.case.quantities[i].value.clone(), self.case.quantities[i].key)),
            Member::Fit(_) => Err(self.lacks("lacks-figure", "lacks-figure-help")),
        }
    }

    /// The component itself, or an input's only one of the kind.
    fn component(&self, is_kind: impl Fn(&Basis) -> bool) -> Option<&'a Component> {
        let candidates = match self.member {
            Member::Input(i) => &self.case.inputs[i].components[..],
            Member::Component(i, j) => &self.case.inputs[i].components[j..=j],
            _ => &[],
        };
        let mut fitting = candidates.iter().filter(|component| is_kind(&component.basis));
        fitting.next().filter(|_| fitting.next().is_none())
    }

    fn lacks(&self, id: &'static str, help: &'static str) -> Diagnostic {
        error("target", id, self.span).help(Message::new(help))
    }
}

impl<'a> BudgetScope<'a> {
    /// `None` where the call is not one of [`TARGETS`]: `mean` of a list, or the file's own function of that name.
    pub(in crate::gum) fn target(
        &mut self,
        context: &mut Context,
        name: &Name,
        args: &[Argument],
    ) -> Option<Fallible<Value>> {
        let Some(place) = TARGETS.iter().position(|target| target.0 == name.text) else {
            return self.symbol_of_print(context, name).map(Err);
        };
        let (_, parameters, _) = TARGETS[place];
        if place >= STATISTICS {
            return (!context.is_callable(&name.text)).then(|| {
                let args = positional(name, &parameters.split(", ").collect::<Vec<_>>(), args)?;
                let subject = self.subject(name, args[0])?;
                self.statistic(context, name, subject, args[args.len() - 1])
            });
        }
        if name.text == "mean" || context.is_callable(&name.text) {
            let (_, member) = self.find(args.first()?.value.as_name()?)?.ok()?;
            let published = matches!(self.part, Part::Target | Part::Working);
            let could_be_argument = matches!(member, Member::Input(_)) && matches!(name.text.as_str(), "k" | "U");
            if !published || could_be_argument || args.len() != parameters.split(", ").count() {
                return None;
            }
        }
        let subjects = positional(name, &parameters.split(", ").collect::<Vec<_>>(), args)
            .and_then(|args| args.into_iter().map(|arg| self.subject(name, arg)).collect::<Fallible<Vec<_>>>());
        Some(subjects.and_then(|subjects| self.figure(context, name, &subjects)))
    }

    /// A statement that calls a figure by its symbol in print, as `u_c(y)`, is told its name here.
    fn symbol_of_print(&self, context: &Context, name: &Name) -> Option<Diagnostic> {
        let meant = match name.text.replace('_', "").as_str() {
            "uc" | "uA" | "uB" => "u",
            "ur" | "urel" | "ucr" | "ucrel" => "urel",
            "Up" | "U95" | "U99" => "U",
            "Ur" | "Urel" => "Urel",
            "kp" | "k95" | "k99" => "k",
            "ν" | "v" | "nu" | "νeff" | "veff" | "nueff" | "df" => "dof",
            "sp" => "s",
            _ => return None,
        };
        (matches!(self.part, Part::Target) && !context.is_callable(&name.text)).then(|| {
            let error =
                Diagnostic::error("unknown_function", Message::new("function-unknown").with("name", &*name.text));
            error.at(name.span).help(Message::new("did-you-mean").with("name", meant))
        })
    }

    fn subject(&mut self, function: &Name, arg: &Expr) -> Fallible<Subject<'a>> {
        let error =
            |message: Message| Diagnostic::error("target", message.with("function", &*function.text)).at(arg.span);
        let Some(name) = arg.as_name() else {
            return Err(error(Message::new("target-takes-name")).help(Message::new("target-takes-name-help")));
        };
        let (case, member) = self.find(name).unwrap_or_else(|| Err(self.unknown(name, arg.span)))?;
        let is_import = matches!(member, Member::Input(i) | Member::Component(i, _) if case.inputs[i].imported);
        match self.part {
            Part::Target | Part::Working => {}
            Part::Component(_) | Part::Value if case.serial != self.case.serial || is_import => {}
            _ => {
                let help = Message::new("target-not-here-help");
                return Err(error(Message::new("target-not-here").with("name", name)).help(help));
            }
        }
        Ok(Subject { case, member, span: arg.span })
    }

    fn figure(&mut self, context: &mut Context, name: &Name, subjects: &[Subject]) -> Fallible<Value> {
        let x = subjects[0];
        if let (Some(fit), "s" | "dof") = (x.fit(), name.text.as_str()) {
            let figure =
                if name.text == "s" { fit.s.clone() } else { Value::plain(context.graph.number(fit.misfit().dof)) };
            self.met.figures.push(figure.node);
            return Ok(figure);
        }
        let (own, _) = x.quantity()?;
        let like_own = |node| Value { node, unit: own.unit.clone() };
        let outcome = x.case.results.iter().find(|result| result.value.node == own.node);
        let figure = match name.text.as_str() {
            "u" | "urel" => like_own(self.uncertainty(context, x)?.0),
            "dof" => {
                Value::plain(self.uncertainty(context, x)?.1.ok_or_else(|| x.lacks("lacks-dof", "lacks-dof-help"))?)
            }
            "mean" => {
                let mean = x.component(|basis| basis.mean().is_some()).and_then(|found| found.basis.mean());
                like_own(mean.ok_or_else(|| x.lacks("lacks-readings", "lacks-readings-help"))?)
            }
            "s" => like_own(
                x.component(Basis::is_type_a)
                    .map(|found| found.size)
                    .ok_or_else(|| x.lacks("lacks-s", "lacks-s-help"))?,
            ),
            "half_width" => {
                let bounded = x.component(|basis| matches!(basis, Basis::HalfWidth | Basis::Resolution));
                like_own(bounded.ok_or_else(|| x.lacks("lacks-half-width", "lacks-half-width-help"))?.size)
            }
            "k" | "U" | "Urel" => {
                let stated = x.component(|basis| matches!(basis, Basis::Expanded));
                let found = outcome.map(|y| (y.k, y.expanded)).or(stated.map(|stated| (stated.divisor, stated.size)));
                let (k, expanded) = found.ok_or_else(|| x.lacks("lacks-expanded", "lacks-expanded-help"))?;
                if name.text == "k" { Value::plain(k) } else { like_own(expanded) }
            }
            "r" => Value::plain(self.correlation(context, x, subjects[1])?),
            _ => self.effect(context, x, subjects[1], name.text == "contribution")?,
        };
        self.met.figures.push(figure.node);
        if !name.text.ends_with("rel") {
            return Ok(figure);
        }
        if context.graph.value(own.node) == 0.0 {
            return Err(error("domain", "zero-has-no-relative", x.span));
        }
        let size = context.graph.call(Function::Abs, own.node);
        Ok(Value::plain(context.graph.div(figure.node, size)))
    }

    /// u and its degrees of freedom.
    fn uncertainty(&mut self, context: &mut Context, x: Subject) -> Fallible<(Id, Option<Id>)> {
        let (value, key) = x.quantity()?;
        Ok(match x.member {
            Member::Input(i) => (x.case.inputs[i].u, Some(x.case.inputs[i].dof)),
            Member::Component(i, j) => (x.case.inputs[i].components[j].u, Some(x.case.inputs[i].components[j].dof)),
            _ => {
                let propagation = self.propagations.of(context, x.case, value.node, key, x.span)?;
                let outcome = x.case.results.iter().find(|result| result.value.node == value.node);
                (outcome.map_or(propagation.u, |result| result.u), propagation.dof)
            }
        })
    }

    /// The sensitivity coefficient of `y` to `x`, or the contribution of `x`.
    fn effect(&mut self, context: &mut Context, y: Subject, x: Subject, contribution: bool) -> Fallible<Value> {
        let ((of, of_key), (by, by_key)) = (y.quantity()?, x.quantity()?);
        let propagation = self.propagations.of(context, y.case, of.node, of_key, y.span)?;
        let input_key = if let Member::Component(i, _) = x.member { x.case.inputs[i].key } else { by_key };
        let c = match x.case.derived_coefficient(by.node) {
            Some((fit, power)) => propagation.sensitivity_to_coefficient(&mut context.graph, fit, power, input_key),
            None => propagation.sensitivity(&mut context.graph, by.node, input_key),
        };
        if !context.graph.value(c).is_finite() {
            return Err(error("domain", "undefined-sensitivity", y.span.to(x.span)));
        }
        if contribution || matches!(x.member, Member::Input(_)) {
            let u = self.uncertainty(context, x)?.0;
            self.met.contribution = Some(propagation.contribution(&mut context.graph, c, u, by_key));
        }
        Ok(match self.met.contribution.filter(|_| contribution) {
            Some(node) => Value { node, unit: of.unit },
            None => Value { node: c, unit: of.unit.per(&by.unit) },
        })
    }

    fn correlation(&mut self, context: &mut Context, a: Subject, b: Subject) -> Fallible<Id> {
        let mut side = |x: Subject| match x.member {
            Member::Component(..) => Err(x.lacks("lacks-correlation", "lacks-correlation-help")),
            _ => x.quantity().and_then(|(value, key)| self.propagations.of(context, a.case, value.node, key, x.span)),
        };
        let (first, second) = (side(a)?, side(b)?);
        let r = first.correlation(&mut context.graph, a.case, &second);
        r.ok_or_else(|| error("domain", "exact-has-no-correlation", a.span.to(b.span)))
    }
}
