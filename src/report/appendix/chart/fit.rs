//! The data of a fit with its curve, and its residuals below them.

use super::{Axis, CURVE, GRID, INK, Plot, WIDTH, points};
use crate::typeset::{Align, Drawing, Math, Shape};

/// Of more data than this, only every so many are drawn.
const MOST: usize = 400;

/// A datum, in the units of the axes.
pub struct Point {
    pub x: f64,
    pub y: f64,
    pub residual: f64,
    /// The standard uncertainty of the residual, where that is known; otherwise zero.
    pub u: f64,
}

/// The range of some numbers, with a margin.
fn around(values: impl Iterator<Item = f64>) -> [f64; 2] {
    let [low, high] = values.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], x| [low.min(x), high.max(x)]);
    let margin = if high > low { 0.06 * (high - low) } else { low.abs().max(1.0) };
    [low - margin, high + margin]
}

impl Plot {
    fn mark(&mut self, x: f64, y: f64) {
        let (x, y) = (self.x.place(x), self.y.place(y));
        self.block([x - 1.8, x + 1.8], [y - 1.8, y + 1.8]);
    }

    /// The grid and the name of the vertical axis.
    fn rule(&mut self, ticks: Vec<(f64, Math)>, name: Math) {
        let [left, right] = self.x.ends;
        for (place, label) in ticks {
            self.line(vec![[left, place], [right, place]], GRID, 0.5);
            self.text([left - 4.0, place], Align::Right, label);
        }
        self.text([4.0, self.y.ends[1] - 12.0], Align::Left, name);
    }
}

pub fn fit(data: &[Point], curve: &dyn Fn(f64) -> f64, [x_name, y_name, residual_name]: [Math; 3]) -> Drawing {
    const STEPS: usize = 80;
    let xs = around(data.iter().map(|point| point.x));
    let along = (0..=STEPS).map(|step| xs[0] + (xs[1] - xs[0]) * step as f64 / STEPS as f64);
    let curve: Vec<[f64; 2]> = along.map(|x| [x, curve(x)]).collect();
    let ys = around(data.iter().map(|point| point.y).chain(curve.iter().map(|point| point[1])));
    let reach = data.iter().map(|point| point.residual.abs() + point.u).fold(0.0, f64::max);
    let (upper, lower) = (Axis::new(ys, [140.0, 20.0]), Axis::new(around([-reach, reach].into_iter()), [238.0, 170.0]));
    let ticks = [upper.ticks(6.0), lower.ticks(5.0)];
    let left = ticks.iter().flatten().map(|tick| points(&tick.1)).fold(16.0, f64::max) + 14.0;
    let [upper_ticks, lower_ticks] = ticks;
    let shown = || data.iter().step_by(data.len().div_ceil(MOST));

    let mut plot = Plot { shapes: Vec::new(), x: Axis::new(xs, [left, WIDTH - 24.0]), y: upper };
    plot.rule(upper_ticks, y_name);
    plot.line(vec![[left, upper.ends[1]], [left, upper.ends[0]], [plot.x.ends[1], upper.ends[0]]], INK, 0.6);
    plot.line(curve.iter().map(|&[x, y]| [plot.x.place(x), upper.place(y)]).collect(), CURVE, 1.0);
    shown().for_each(|point| plot.mark(point.x, point.y));

    plot.y = lower;
    plot.rule(lower_ticks, residual_name);
    let level = plot.x.ends.map(|end| [end, lower.place(0.0)]).into();
    plot.shapes.push(Shape::Line { points: level, colour: CURVE, width: 0.8, is_dashed: true });
    for point in shown() {
        if point.u > 0.0 {
            let bar = [-point.u, point.u].map(|end| [plot.x.place(point.x), lower.place(point.residual + end)]);
            plot.line(bar.into(), INK, 0.6);
        }
        plot.mark(point.x, point.residual);
    }
    let ticks = plot.x.spaced_ticks();
    plot.finish(ticks, x_name)
}
