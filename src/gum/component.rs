//! Components of uncertainty, and what type A and type B have in common.

use std::sync::Arc;

use super::{Anova, Series, Shape, WeightedMean};
use crate::base::{Message, Text};
use crate::expr::{Graph, Id, Label, Role, Symbol};
use crate::syntax::Expr;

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
    pub group: Option<Group>,
}

/// Components whose u rest on the same data (paired readings, one fit) share their degrees of freedom.
/// The group is known by the key of the fit, or of the first of the paired components.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Group(pub(super) Symbol);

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
    /// s pooled from the standard deviations of series of up to `n` readings.
    Pooled {
        series: Series,
        n: u32,
        mean_of: u32,
    },
    /// s of the groups' means, or of all their readings.
    Anova(Arc<Anova>),
    /// The uncertainty of a value of weight 1.
    WeightedMean(Arc<WeightedMean>),
    /// The same for the data of a fit: s of its residuals, unless their uncertainties are known.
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
        matches!(self, Self::Readings { .. } | Self::Pooled { .. } | Self::Anova(_) | Self::WeightedMean(_) | Self::Fit)
    }

    /// The estimate that its data give.
    pub fn mean(&self) -> Option<Id> {
        match self {
            Self::Readings { mean, .. } => Some(*mean),
            Self::Anova(anova) => Some(anova.mean),
            Self::WeightedMean(weighted) => Some(weighted.mean),
            _ => None,
        }
    }
}

/// What an evaluation gives, before the keywords that all components share.
pub(super) struct Evaluated {
    pub basis: Basis,
    pub shape: Shape,
    pub size: Id,
    pub divisor: Id,
    pub dof: f64,
    pub group: Option<Group>,
}

impl Component {
    /// How it is evaluated, in a word or two.
    pub fn method(&self) -> Message {
        match self.basis {
            Basis::Readings { range_factor: None, .. } => Message::new("basis-readings"),
            Basis::Readings { .. } => Message::new("basis-range"),
            Basis::Pooled { .. } => Message::new("basis-pooled"),
            Basis::Anova(_) => Message::new("basis-anova"),
            Basis::WeightedMean(_) => Message::new("basis-weighted-mean"),
            Basis::Fit => Message::new("basis-fit"),
            Basis::Resolution => Message::new("basis-resolution"),
            Basis::Negligible(_) => Message::new("basis-negligible"),
            Basis::Standard | Basis::Expanded | Basis::HalfWidth => self.shape.name(),
        }
    }

    pub(super) fn new(
        graph: &mut Graph,
        input: Symbol,
        name: &str,
        call: Arc<Expr>,
        evaluated: Evaluated,
        times: u32,
    ) -> Self {
        let Evaluated { basis, shape, mut size, divisor, dof, group } = evaluated;
        let key = graph.symbol(Label::Component(input, name.to_owned()));
        let of = (key, key);
        // The s of a fit is one figure, whichever component uses it, and that of the groups' means is one too.
        let is_figure = matches!(basis, Basis::Fit) || matches!(&basis, Basis::Anova(anova) if anova.has_effect);
        if !is_figure && !matches!(basis, Basis::Standard) {
            size = graph.figure(Role::Size, of, size);
        }
        let (once, repeats) = (graph.div(size, divisor), graph.root_of(times.into()));
        let u = graph.mul(repeats, once);
        let u = graph.figure(Role::Uncertainty, of, u);
        let shape = if shape == Shape::Normal && dof.is_finite() { Shape::Student(dof) } else { shape };
        // However often it occurs, its size is estimated once.
        let dof = graph.number(dof);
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
