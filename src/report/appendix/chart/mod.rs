//! The charts. They read as well in black and white.

mod fit;

pub use fit::{Point, fit};

use crate::monte_carlo::Histogram;
use crate::quantity::{Decimal, Mode};
use crate::typeset::{Align, Colour, Drawing, Math, Shape};

const WIDTH: f64 = 400.0;
const INK: Colour = Colour(0x00_0000);
const GRID: Colour = Colour(0xdd_dddd);
const PALE: Colour = Colour(0xb4_cbe2);
const CURVE: Colour = Colour(0xa3_2a1e);
const FILL: Colour = Colour(0x5b_87b5);
/// With no more points than this, each has a column and its figures.
const COLUMNS: usize = 8;

pub struct Bar {
    pub name: Math,
    pub length: f64,
    pub note: Math,
}

/// A point's x and y, as numbers and as they are printed.
pub struct Mark {
    pub at: [f64; 2],
    pub labels: [Math; 2],
}

/// From numbers to places on the paper.
#[derive(Clone, Copy)]
struct Axis {
    range: [f64; 2],
    ends: [f64; 2],
}

impl Axis {
    fn new([low, high]: [f64; 2], ends: [f64; 2]) -> Self {
        Self { range: [low, if high > low { high } else { low + low.abs().max(1.0) }], ends }
    }

    fn place(self, value: f64) -> f64 {
        let share = ((value - self.range[0]) / (self.range[1] - self.range[0])).clamp(0.0, 1.0);
        self.ends[0] + if share.is_nan() { 0.0 } else { share } * (self.ends[1] - self.ends[0])
    }

    /// Multiples of 1, 2 or 5 times a power of ten, at most `most` steps of them.
    fn ticks(self, most: f64) -> Vec<(f64, Math)> {
        let least = Decimal::to_digits((self.range[1] - self.range[0]) / most, 1, Mode::Up);
        let step = match least.digits {
            3..=5 => Decimal { digits: 5, ..least },
            6.. => Decimal { digits: 1, exponent: least.exponent + 1 },
            _ => least,
        };
        let first = (self.range[0] / step.value()).ceil() as i64;
        let numbers = (0..=most as i128).map(|i| Decimal { digits: (i128::from(first) + i) * step.digits, ..step });
        let label = |number: Decimal| match number.digits {
            0 => Math::integer(0),
            _ if (-6..=4).contains(&step.exponent) => Math::positional(number),
            _ => Math::number(number),
        };
        let inside = numbers.filter(|number| (self.range[0]..=self.range[1]).contains(&number.value()));
        inside.map(|number| (self.place(number.value()), label(number))).collect()
    }

    /// As many ticks as have room side by side.
    fn spaced_ticks(self) -> Vec<(f64, Math)> {
        let widest = self.ticks(7.0).iter().map(|tick| points(&tick.1)).fold(1.0, f64::max);
        self.ticks(((self.ends[1] - self.ends[0]) / (widest + 14.0)).clamp(2.0, 8.0).floor())
    }
}

/// The width of a label.
fn points(text: &Math) -> f64 {
    text.width() * Drawing::FONT / 2.0
}

struct Plot {
    shapes: Vec<Shape>,
    x: Axis,
    y: Axis,
}

impl Plot {
    /// With room at the left for the numbers of a vertical axis, which is drawn, and its name above it.
    fn upright(xs: [f64; 2], top: f64, name: Math) -> Self {
        let y = Axis::new([0.0, top], [150.0, 22.0]);
        let ticks = y.ticks(6.0);
        let left = ticks.iter().map(|tick| points(&tick.1)).fold(16.0, f64::max) + 14.0;
        let mut plot = Self { shapes: Vec::new(), x: Axis::new(xs, [left, WIDTH - 24.0]), y };
        for (place, label) in ticks {
            plot.line(vec![[left, place], [plot.x.ends[1], place]], GRID, 0.5);
            plot.text([left - 4.0, place], Align::Right, label);
        }
        plot.text([4.0, 8.0], Align::Left, name);
        plot
    }

    fn line(&mut self, points: Vec<[f64; 2]>, colour: Colour, width: f64) {
        self.shapes.push(Shape::Line { points, colour, width, is_dashed: false });
    }

    fn text(&mut self, at: [f64; 2], align: Align, text: Math) {
        self.shapes.push(Shape::Text { at, align, text });
    }

    fn block(&mut self, [left, right]: [f64; 2], [top, bottom]: [f64; 2]) {
        self.shapes.push(Shape::Area(vec![[left, top], [right, top], [right, bottom], [left, bottom]], FILL));
    }

    /// Draws the axes over the data, and the horizontal one's ticks and name below them.
    fn finish(mut self, ticks: Vec<(f64, Math)>, name: Math) -> Drawing {
        let ([left, right], [bottom, top]) = (self.x.ends, self.y.ends);
        self.line(vec![[left, top], [left, bottom], [right, bottom]], INK, 0.6);
        for (place, label) in ticks {
            self.line(vec![[place, bottom], [place, bottom + 3.0]], INK, 0.6);
            self.text([place, bottom + 11.0], Align::Centre, label);
        }
        self.text([(left + right) / 2.0, bottom + 26.0], Align::Centre, name);
        Drawing { width: WIDTH, height: bottom + 35.0, shapes: self.shapes }
    }
}

/// Horizontal bars, the first at the top.
pub fn bars(bars: Vec<Bar>, name: Math) -> Drawing {
    let widest =
        |text: fn(&Bar) -> &Math| bars.iter().map(|bar| points(text(bar))).fold(20.0, f64::max).min(130.0) + 14.0;
    let longest = bars.iter().map(|bar| bar.length).fold(0.0, f64::max);
    let x = Axis::new([0.0, 1.02 * longest], [widest(|bar| &bar.name), WIDTH - widest(|bar| &bar.note)]);
    let mut plot = Plot { shapes: Vec::new(), x, y: Axis::new([0.0, 1.0], [6.0 + 17.0 * bars.len() as f64, 2.0]) };
    for (i, bar) in bars.into_iter().enumerate() {
        let (middle, end) = (12.5 + 17.0 * i as f64, x.place(bar.length));
        plot.block([x.ends[0], end], [middle - 5.5, middle + 5.5]);
        plot.text([x.ends[0] - 5.0, middle], Align::Right, bar.name);
        plot.text([end + 4.0, middle], Align::Left, bar.note);
    }
    plot.finish(x.spaced_ticks(), name)
}

/// A column for each of a few points; a curve through many.
pub fn across(mut marks: Vec<Mark>, [x_name, y_name]: [Math; 2]) -> Drawing {
    let top = 1.15 * marks.iter().map(|mark| mark.at[1]).fold(0.0, f64::max);
    let widest = marks.iter().flat_map(|mark| &mark.labels).map(points).fold(0.0, f64::max);
    if marks.len() <= COLUMNS && (widest + 4.0) * (marks.len() as f64) < WIDTH - 70.0 {
        let mut plot = Plot::upright([0.0, marks.len() as f64], top, y_name);
        let mut ticks = Vec::new();
        for (i, Mark { at, labels: [x, y] }) in marks.into_iter().enumerate() {
            let (middle, height) = (plot.x.place(i as f64 + 0.5), plot.y.place(at[1]));
            plot.block([middle - 14.0, middle + 14.0], [height, plot.y.ends[0]]);
            plot.text([middle, height - 7.0], Align::Centre, y);
            ticks.push((middle, x));
        }
        return plot.finish(ticks, x_name);
    }
    marks.sort_by(|a, b| a.at[0].total_cmp(&b.at[0]));
    let mut plot = Plot::upright([marks[0].at[0], marks[marks.len() - 1].at[0]], top, y_name);
    let places: Vec<[f64; 2]> = marks.iter().map(|mark| [plot.x.place(mark.at[0]), plot.y.place(mark.at[1])]).collect();
    for [x, y] in places.iter().filter(|_| places.len() <= 50) {
        plot.block([x - 2.0, x + 2.0], [y - 2.0, y + 2.0]);
    }
    plot.line(places, FILL, 1.2);
    let ticks = plot.x.spaced_ticks();
    plot.finish(ticks, x_name)
}

/// The density of the trials, with the ends of an interval, and the density that belongs to a distribution function.
pub fn histogram(
    histogram: &Histogram,
    distribution: Option<&dyn Fn(f64) -> f64>,
    interval: [f64; 2],
    [x_name, y_name]: [Math; 2],
) -> Drawing {
    const STEPS: usize = 160;
    let ([low, high], bins) = (histogram.range, histogram.fractions.len());
    let (bin, margin) = ((high - low) / bins as f64, 0.08 * (high - low));
    let step = (high - low + 2.0 * margin) / STEPS as f64;
    let density = |distribution: &dyn Fn(f64) -> f64, x: f64| {
        (distribution(x + step / 2.0) - distribution(x - step / 2.0)) / step
    };
    let xs = (0..=STEPS).map(|i| low - margin + i as f64 * step);
    let curve: Vec<[f64; 2]> = xs.filter_map(|x| Some([x, density(distribution?, x)])).collect();
    let tallest = histogram.fractions.iter().fold(0.0, |most, fraction| f64::max(most, fraction / bin));
    // A curve that is far too narrow is cut off, so that the histogram stays in sight.
    let top = 1.08 * curve.iter().fold(tallest, |most, point| most.max(point[1])).min(3.0 * tallest);
    let mut plot = Plot::upright([low - margin, high + margin], top, y_name);
    let (x, y) = (plot.x, plot.y);
    let place = |[across, up]: [f64; 2]| [x.place(across), y.place(up)];
    let tops = histogram
        .fractions
        .iter()
        .enumerate()
        .flat_map(|(i, fraction)| [i, i + 1].map(|edge| [low + edge as f64 * bin, fraction / bin]));
    plot.shapes.push(Shape::Area([[low, 0.0]].into_iter().chain(tops).chain([[high, 0.0]]).map(place).collect(), PALE));
    for end in interval.into_iter().filter(|end| (x.range[0]..=x.range[1]).contains(end)) {
        let points = vec![place([end, 0.0]), place([end, top])];
        plot.shapes.push(Shape::Line { points, colour: INK, width: 0.6, is_dashed: true });
    }
    if !curve.is_empty() {
        plot.line(curve.into_iter().map(place).collect(), CURVE, 1.3);
    }
    plot.finish(x.spaced_ticks(), x_name)
}
