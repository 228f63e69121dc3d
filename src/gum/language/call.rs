//! The calls that declare components, and their arguments.

use super::error;
use super::scope::BudgetScope;
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::expr::Id;
use crate::quantity::brief;
use crate::spec::Context;
use crate::syntax::{Argument, Expr, Kind, Name};

/// Each call with its first argument, its own keywords and its u. `docs/reference.md` is generated from this table.
pub const DISTRIBUTIONS: &[(&str, &str, &[&str], &str)] = &[
    ("readings", "list", &["mean_of", "method"], "s/√m, with m = `mean_of` or else the count"),
    (
        "pooled",
        "s",
        &["n", "mean_of"],
        "√(Σνs²/Σν)/√m, with m = `mean_of` or else 1; or from a list of readings for each series",
    ),
    ("anova", "means", &["s", "n", "effect"], "that of the mean of groups; or from a list of readings for each group"),
    ("weighted_mean", "list", &["u", "weights"], "1/√Σ(1/u²), or from the scatter with `weights`"),
    ("scatter", "fit", &["mean_of", "weight"], "s/√m, with s from the fit's residuals and m = `mean_of` or else 1"),
    ("normal", "u", &[], "u"),
    ("expanded", "U", &["k", "p"], "U/k; for `p`, k comes from the normal distribution, or from t with `dof`"),
    ("rectangular", "a", &[], "a/√3; for `above = b₊, below = b₋` in place of a, (b₊ + b₋)/√12"),
    ("triangular", "a", &[], "a/√6; for `above = b₊, below = b₋` in place of a, √((b₊² + b₊b₋ + b₋²)/18)"),
    ("arcsine", "a", &[], "a/√2"),
    ("two_point", "a", &[], "a"),
    ("trapezoidal", "a", &["beta"], "a·√((1 + β²)/6)"),
    ("curvilinear", "a", &["d"], "√(a²/3 + d²/9), for a half-width that is known to ±d"),
    ("student", "u", &[], "u, which is the standard deviation of t with `dof` above 2"),
    ("lognormal", "u", &[], "u; the input's value is the expectation"),
    ("exponential", "x", &[], "x, which is the expectation"),
    ("poisson", "n", &[], "√n, for a count n"),
    ("resolution", "d", &[], "d/(2√3)"),
    ("negligible", "\"why\"", &["zh"], "0; `zh` is the reason in Chinese, if both are wanted"),
];

/// Keywords that every component takes.
const COMMON: [&str; 3] = ["dof", "u_of_u", "times"];
/// The keywords of limits that are not symmetric, which take the place of a half-width.
pub(super) const LIMITS: [&str; 2] = ["above", "below"];

/// A component's call, with its arguments checked by name.
pub(in crate::gum) struct Call<'a> {
    pub name: &'a Name,
    pub first: &'a Expr,
    /// The further lists of a call that takes one for each series of readings.
    pub more: &'a [Argument],
    args: &'a [Argument],
}

impl<'a> Call<'a> {
    pub fn of(expr: &'a Expr) -> Fallible<Self> {
        let Kind::Call(name, args) = &expr.kind else {
            return Err(error("component", "no-distribution", expr.span).help(Message::new("no-distribution-help")));
        };
        let Some((_, first, own, _)) = DISTRIBUTIONS.iter().find(|known| known.0 == name.text) else {
            let error = Diagnostic::error("component", Message::new("unknown-distribution").with("name", &*name.text))
                .at(name.span);
            let meant = match name.text.as_str() {
                "uniform" | "rect" | "均匀" => "rectangular",
                "gaussian" | "正态" => "normal",
                other => other,
            };
            return Err(error.suggest(meant, DISTRIBUTIONS.iter().map(|known| known.0)));
        };
        let usage = || {
            let keywords = own.iter().map(|keyword| format!(", {keyword} = …")).collect::<String>();
            Message::new("write-call").with("call", format!("{}({first}{keywords})", name.text))
        };
        let has_two_limits = matches!(name.text.as_str(), "rectangular" | "triangular")
            && args.first().is_some_and(|first| first.keyword.is_some());
        if has_two_limits && LIMITS.iter().any(|limit| keyword_value(args, limit).is_some()) {
            check_keywords(args, name.span, LIMITS.into_iter().chain(COMMON), usage)?;
            return Ok(Self { name, first: &args[0].value, more: &[], args });
        }
        let Some((Argument { keyword: None, value: first }, rest)) = args.split_first() else {
            return Err(error("argument", "no-first-argument", name.span).help(usage()));
        };
        let takes_series = matches!(&*name.text, "pooled" | "anova");
        let is_series = |arg: &&Argument| arg.keyword.is_none() && !matches!(arg.value.kind, Kind::Number(_));
        let (more, rest) = rest.split_at(if takes_series { rest.iter().take_while(is_series).count() } else { 0 });
        check_keywords(rest, first.span, own.iter().chain(&COMMON).copied(), usage)?;
        Ok(Self { name, first, more, args: rest })
    }

    pub fn keyword(&self, keyword: &str) -> Option<&'a Expr> {
        keyword_value(self.args, keyword)
    }

    /// `what` is the catalogue's entry for what is missing.
    pub fn needs(&self, what: &'static str) -> Diagnostic {
        let message = Message::new("call-needs").with("call", &*self.name.text).with("what", Message::new(what));
        Diagnostic::error("argument", message).at(self.name.span)
    }
}

pub(in crate::gum) fn keyword_value<'a>(args: &'a [Argument], keyword: &str) -> Option<&'a Expr> {
    args.iter().find(|arg| arg.keyword.as_ref().is_some_and(|name| name.text == keyword)).map(|arg| &arg.value)
}

/// Every argument must have a known keyword, once. `before` is what precedes them.
pub(in crate::gum) fn check_keywords<'a>(
    args: &[Argument],
    mut before: Span,
    known: impl Iterator<Item = &'a str> + Clone,
    usage: impl Fn() -> Message,
) -> Fallible<()> {
    for (i, arg) in args.iter().enumerate() {
        let Some(keyword) = &arg.keyword else {
            if arg.value.span.start == before.end + 1 && matches!(arg.value.kind, Kind::Number(_)) {
                return Err(crate::syntax::decimal_comma_error(Span { start: before.end, end: before.end + 1 }));
            }
            return Err(error("argument", "unnamed-argument", arg.value.span).help(usage()));
        };
        if known.clone().all(|known| known != keyword.text) {
            let error = Diagnostic::error("argument", Message::new("unknown-keyword").with("name", &*keyword.text));
            return Err(error.at(keyword.span).suggest(&keyword.text, known));
        }
        if keyword_value(&args[..i], &keyword.text).is_some() {
            return Err(Diagnostic::error("argument", Message::new("keyword-twice").with("name", &*keyword.text))
                .at(keyword.span));
        }
        before = arg.value.span;
    }
    Ok(())
}

impl BudgetScope<'_> {
    /// A plain number for which `holds`; `wanted` is the catalogue's entry that says which those are.
    pub(in crate::gum) fn bounded(
        &mut self,
        context: &mut Context,
        expr: &Expr,
        wanted: &'static str,
        holds: fn(f64) -> bool,
    ) -> Fallible<Id> {
        let node = context.plain(expr, self)?;
        let value = context.graph.value(node);
        if holds(value) {
            return Ok(node);
        }
        let message = Message::new("out-of-range").with("wanted", Message::new(wanted)).with("found", brief(value, 6));
        Err(Diagnostic::error("range", message).at(expr.span))
    }

    pub(in crate::gum) fn coverage_factor(&mut self, context: &mut Context, expr: &Expr) -> Fallible<Id> {
        self.bounded(context, expr, "wanted-coverage-factor", |k| k > 0.0)
    }

    pub(super) fn degrees_of_freedom(&mut self, context: &mut Context, expr: &Expr) -> Fallible<f64> {
        let dof = self.bounded(context, expr, "wanted-dof", |dof| dof >= 0.1)?;
        Ok(context.graph.value(dof))
    }

    pub(in crate::gum) fn probability(&mut self, context: &mut Context, expr: &Expr) -> Fallible<Id> {
        let p = self.bounded(context, expr, "wanted-probability", |p| p > 0.0 && p < 1.0);
        p.map_err(
            |error| if error.code == "range" { error.help(Message::new("wanted-probability-help")) } else { error },
        )
    }

    pub(in crate::gum) fn count(&mut self, context: &mut Context, expr: Option<&Expr>) -> Fallible<Option<u32>> {
        let whole = |n: f64| (1.0..=1e9).contains(&n) && n.fract() == 0.0;
        let node = expr.map(|expr| self.bounded(context, expr, "wanted-count", whole)).transpose()?;
        Ok(node.map(|node| context.graph.value(node) as u32))
    }
}
