//! Type B components whose u is not a stated size over a divisor.

use super::component::{Quotient, argument, as_written};
use super::{Figure, Working, Writer};
use crate::gum::{Component, Input, Shape};
use crate::typeset::{Line, Math};

impl Writer<'_> {
    /// The sentence that leads in, and the formula of u with its working. `None` for any other component.
    pub(super) fn shaped(&self, input: &Input, component: &Component) -> Option<(Line, Quotient)> {
        let size = self.size(input, component, true);
        let stated = |symbol, figure| Line::from(self.stated(Math::variable(symbol), input, component, figure));
        Some(match component.shape {
            Shape::StudentOfDeviation(_) | Shape::Exponential | Shape::Lognormal(_) => {
                let shape = ("shape", Line::of(&component.shape.name(), self.lang));
                (self.say("report-shaped", &[shape, ("size", stated("u", size))]), (None, size.into()))
            }
            Shape::Poisson(count) => {
                let count = as_written(Figure::given(count), argument(component, None));
                let lead = self.say("report-poisson", &[("count", stated("n", count))]);
                (lead, (Some(Math::variable("n").root()), Working::from(count).root()))
            }
            Shape::Curvilinear(ratio) => {
                let d = as_written(Figure::given(ratio * size.value), argument(component, Some("d")));
                let margin = Math::variable("d").then('=', self.quantity(d, &input.unit));
                let lead = self.say("report-curvilinear", &[("size", stated("a", size)), ("d", margin.into())]);
                let term = |symbol, by| Math::variable(symbol).squared().over(Math::integer(by));
                let number = |figure, by| Working::from(figure).pow(2) / Working::whole(by);
                let working = Working::Sum(vec![number(size, 3), number(d, 9)]).root();
                (lead, (Some(term("a", 3).then('+', term("d", 9)).root()), working))
            }
            Shape::UnevenRectangular(share) | Shape::UnevenTriangular(share) => {
                self.uneven(input, component, 2.0 * size.value, share)
            }
            _ => return None,
        })
    }

    /// `share` is the part of the width that lies below the estimate.
    fn uneven(&self, input: &Input, component: &Component, width: f64, share: f64) -> (Line, Quotient) {
        let limit = |part: f64, keyword| as_written(Figure::given(part * width), argument(component, Some(keyword)));
        let (above, below) = (limit(1.0 - share, "above"), limit(share, "below"));
        let [plus, minus] = ["+", "−"].map(|sign| Math::variable("b").sub(Math::upright(sign)));
        let stated = |symbol: &Math, figure| Line::from(symbol.clone().then('=', self.quantity(figure, &input.unit)));
        let shape = ("shape", Line::of(&component.shape.name(), self.lang));
        let lead =
            self.say("report-uneven", &[("above", stated(&plus, above)), ("below", stated(&minus, below)), shape]);
        if component.shape.is_rectangular() {
            let working = Working::Sum(vec![above.into(), below.into()]) / Working::whole(12).root();
            return (lead, (Some(plus.then('+', minus).over(Math::integer(12).root())), working));
        }
        let terms = [plus.clone().squared(), plus + Math::Space + minus.clone(), minus.squared()];
        let numbers = vec![Working::from(above).pow(2), Working::from(above) * below, Working::from(below).pow(2)];
        let working = (Working::Sum(numbers) / Working::whole(18)).root();
        (lead, (Some(Math::join(terms, '+').over(Math::integer(18)).root()), working))
    }
}
