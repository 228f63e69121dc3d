//! Components of uncertainty, and what type A and type B have in common.

use std::sync::Arc;

use super::Input;
use super::language::call::Call;
use super::language::scope::BudgetScope;
use crate::base::{Diagnostic, Fallible, Message, Span, Text, limits};
use crate::expr::{Graph, Id, Label, Role, Symbol};
use crate::quantity::Unit;
use crate::spec::{Context, dimension_error, swallowed_name};
use crate::syntax::{Expr, Kind, Scalar};

/// u = size / divisor × √times.
#[derive(Clone, Debug)]
pub struct Component {
    pub name: String,
    pub label: Option<Text>,
    pub key: Symbol,
    /// The call as written.
    pub call: Arc<Expr>,
    pub basis: Basis,
    pub shape: Shape,
    pub size: Id,
    pub divisor: Id,
    pub times: u32,
    pub u: Id,
    pub dof: Id,
    /// Left out by `combine: larger`.
    pub dropped: bool,
    /// Components whose u rest on the same data (paired readings, one fitted line) share their degrees of freedom.
    /// The group is known by where the file declares it.
    pub group: Option<Span>,
}

/// What the size is.
#[derive(Clone, Debug)]
pub enum Basis {
    /// s, by Bessel's formula or as the range divided by `range_factor`.
    Readings {
        values: Arc<[Id]>,
        mean: Id,
        mean_of: u32,
        range_factor: Option<f64>,
    },
    /// s pooled from the standard deviations of groups of `n` readings.
    Pooled {
        deviations: Arc<[Id]>,
        n: u32,
        mean_of: u32,
    },
    /// s of the residuals of a fitted line.
    Fit,
    Standard,
    Expanded,
    HalfWidth,
    /// Half of the resolution.
    Resolution,
    Negligible(Text),
}

impl Basis {
    pub fn is_type_a(&self) -> bool {
        matches!(self, Self::Readings { .. } | Self::Pooled { .. } | Self::Fit)
    }
}

/// What Monte Carlo draws from (JCGM 101 6.4).
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Normal,
    /// t with these degrees of freedom, scaled by u.
    Student(f64),
    Rectangular,
    Triangular,
    Arcsine,
    TwoPoint,
    /// The ratio of the top's width to the base's.
    Trapezoidal(f64),
}

impl Shape {
    pub fn name(self) -> Message {
        Message::new(match self {
            Self::Normal => "shape-normal",
            Self::Student(_) => "shape-student",
            Self::Rectangular => "shape-rectangular",
            Self::Triangular => "shape-triangular",
            Self::Arcsine => "shape-arcsine",
            Self::TwoPoint => "shape-two-point",
            Self::Trapezoidal(_) => "shape-trapezoidal",
        })
    }
}

/// What an evaluation gives, before the keywords that all components share.
pub(super) struct Evaluated {
    pub basis: Basis,
    pub shape: Shape,
    pub size: Id,
    pub divisor: Id,
    pub dof: f64,
    pub group: Option<Span>,
}

impl BudgetScope<'_> {
    pub(super) fn component(
        &mut self,
        context: &mut Context,
        input: &Input,
        name: &Scalar,
        expr: &Arc<Expr>,
    ) -> Fallible<Component> {
        let call = Call::of(expr)?;
        let stated_dof = self.stated_dof(context, &call)?;
        let evaluated = match call.name.text.as_str() {
            "readings" | "pooled" | "scatter" => self.type_a(context, &call, input)?,
            _ => self.type_b(context, &call, input, stated_dof)?,
        };
        let times = self.count(context, call.keyword("times"))?.unwrap_or(1);
        let conflict = |help| Diagnostic::error("argument", "this cannot be given here").at(expr.span).help(help);
        if times > limits::TIMES {
            return Err(Diagnostic::error("limit", format!("`times` is at most {}", limits::TIMES)).at(expr.span));
        } else if evaluated.group.is_some() && (times > 1 || stated_dof.is_some()) {
            return Err(conflict("`scatter` has the degrees of freedom of its line, and takes only `mean_of`"));
        }
        let evaluated = Evaluated { dof: stated_dof.unwrap_or(evaluated.dof), ..evaluated };
        Ok(Component::new(context, input.key, &name.text, expr.clone(), evaluated, times))
    }

    fn stated_dof(&mut self, context: &mut Context, call: &Call) -> Fallible<Option<f64>> {
        match (call.keyword("dof"), call.keyword("u_of_u")) {
            (Some(a), Some(b)) => Err(Diagnostic::error("argument", "`dof` and `u_of_u` say the same thing")
                .at(b.span)
                .at(a.span)
                .help("give one of them")),
            (Some(dof), None) => {
                let dof = self.bounded(context, dof, "degrees of freedom of 0.1 or more", |dof| dof >= 0.1)?;
                Ok(Some(context.graph.value(dof)))
            }
            (None, Some(relative)) => {
                // JCGM 100 G.4.2.
                let wanted = "a relative uncertainty above 0 and up to 100 %";
                let relative = self.bounded(context, relative, wanted, |x| x > 0.0 && x <= 1.0)?;
                let inverse = 1.0 / context.graph.value(relative);
                Ok(Some(0.5 * inverse * inverse))
            }
            (None, None) => Ok(None),
        }
    }

    /// Checks that these are amounts of the input's kind.
    pub(super) fn check_dimension(
        &self,
        context: &mut Context,
        unit: &Unit,
        expr: &Expr,
        input: &Input,
    ) -> Fallible<()> {
        if unit.dimension != input.unit.dimension {
            let error =
                dimension_error("a component differs from its input", (&input.unit, input.span), (unit, expr.span));
            return Err(match unit.dimension.is_none() && !unit.is_one() {
                true => error.help(format!("for a relative uncertainty, multiply by the value: `{expr} * value`")),
                false => swallowed_name(error, expr, self),
            });
        }
        let bare = matches!(expr.kind, Kind::Number(_) | Kind::List(..));
        let is_zero = matches!(&expr.kind, Kind::Number(literal) if literal.number.digits == 0);
        if bare && !is_zero && unit.is_one() != input.unit.is_one() && unit.to_si(1.0) != input.unit.to_si(1.0) {
            let (id, scaled) = if unit.is_one() { ("plain-on-scaled", &input.unit) } else { ("scaled-on-plain", unit) };
            let message = Message::new(id).with("unit", scaled.text()).with("input", input.name.as_str());
            context.faults.push(Diagnostic::warning("percent_or_plain", message).at(expr.span));
        }
        Ok(())
    }

    /// As [`Self::check_dimension`], and that none is negative.
    pub(super) fn check_size(
        &self,
        context: &mut Context,
        sizes: &[Id],
        unit: &Unit,
        expr: &Expr,
        input: &Input,
    ) -> Fallible<()> {
        if sizes.iter().any(|&size| context.graph.value(size) < 0.0) {
            let error = Diagnostic::error("range", "an uncertainty or a half-width cannot be negative");
            return Err(error.at(expr.span).help("leave out the sign, or take `abs(…)`"));
        }
        self.check_dimension(context, unit, expr, input)
    }
}

impl Component {
    /// How many independent draws make it up, and the u of each. A sum of normal ones is one normal draw.
    pub fn occurrences(&self, graph: &Graph) -> (u32, f64) {
        let times = if self.shape == Shape::Normal { 1 } else { self.times };
        (times, graph.value(self.u) / f64::from(times).sqrt())
    }

    /// How it is evaluated, in a word or two.
    pub fn method(&self) -> Message {
        match self.basis {
            Basis::Readings { range_factor: None, .. } => Message::new("basis-readings"),
            Basis::Readings { .. } => Message::new("basis-range"),
            Basis::Pooled { .. } => Message::new("basis-pooled"),
            Basis::Fit => Message::new("basis-fit"),
            Basis::Resolution => Message::new("basis-resolution"),
            Basis::Negligible(_) => Message::new("basis-negligible"),
            Basis::Standard | Basis::Expanded | Basis::HalfWidth => self.shape.name(),
        }
    }

    pub(super) fn new(
        context: &mut Context,
        input: Symbol,
        name: &str,
        call: Arc<Expr>,
        evaluated: Evaluated,
        times: u32,
    ) -> Self {
        let Evaluated { basis, shape, mut size, divisor, dof, group } = evaluated;
        let graph = &mut context.graph;
        let key = graph.symbol(Label::Component(input, name.to_owned()));
        let of = (key, key);
        // The s of a line is one figure, whichever component uses it.
        if !matches!(basis, Basis::Fit | Basis::Standard) {
            size = graph.figure(Role::Size, of, size);
        }
        let (once, repeats) = (graph.div(size, divisor), graph.root_of(times.into()));
        let u = graph.mul(repeats, once);
        let u = graph.figure(Role::Uncertainty, of, u);
        let shape = if shape == Shape::Normal && dof.is_finite() { Shape::Student(dof) } else { shape };
        // Independent occurrences count as that many components, each with its degrees of freedom.
        let dof = graph.number(dof * f64::from(times));
        let dof = graph.figure(Role::Dof, of, dof);
        Self {
            name: name.to_owned(),
            label: None,
            key,
            call,
            basis,
            shape,
            size,
            divisor,
            times,
            u,
            dof,
            dropped: false,
            group,
        }
    }
}
