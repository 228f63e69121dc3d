//! An author's way with numbers: how many digits, which direction, what is left out and what is carried on.

use fastrand::Rng;
use gumcheck::Cause;

/// A figure as its author holds it: in the calculator, and on the page.
#[derive(Clone, Copy)]
pub struct Held {
    pub calculated: f64,
    pub printed: Option<f64>,
}

/// What a slip makes of a figure, and the working that goes with it if that is another.
pub type Slip = (Cause, f64, Option<String>);

/// A slip that has been made.
#[derive(Clone, Copy, Debug)]
pub struct Planted {
    pub cause: Cause,
    /// The figure is more than 10 % and more than one last digit from the sound one.
    pub is_plain: bool,
    pub changes_figure: bool,
}

pub struct Author {
    /// Chooses the habits. Faults have their own stream, so that they change nothing else.
    pub rng: Rng,
    pub digits: i32,
    /// How often a figure is rounded up, left unprinted, and carried on as printed.
    up: f64,
    skipping: f64,
    as_printed: f64,
    /// Uses what the profession accepts: neglected terms, cut digits, the t table, signs, single weighings.
    pub has_habits: bool,
    pub statements: Vec<String>,
    /// The place of the figure to get wrong.
    plan: Option<(usize, Rng)>,
    pub planted: Option<Planted>,
}

fn place(value: f64, digits: i32) -> i32 {
    (value.abs() * (1.0 + 1e-12)).log10().floor() as i32 + 1 - digits
}

fn rounded(value: f64, place: i32, to_whole: fn(f64) -> f64) -> String {
    let whole = to_whole(value.abs() / 10f64.powi(place)).copysign(value);
    format!("{:.*}", (-place).max(0) as usize, whole * 10f64.powi(place))
}

fn up(scaled: f64) -> f64 {
    (scaled - 1e-9).ceil()
}

impl Author {
    pub fn new(mut rng: Rng, plan: Option<(usize, Rng)>) -> Self {
        let [up, skipping, as_printed] = [[0.0, 0.3, 1.0], [0.0, 0.0, 0.3], [1.0, 0.5, 0.0]].map(|p| p[rng.usize(..3)]);
        let (digits, has_habits) = (rng.i32(1..=3), rng.bool());
        Self { rng, digits, up, skipping, as_printed, has_habits, statements: Vec::new(), plan, planted: None }
    }

    /// As printed, as calculated, or with a digit more than printed; two digits of a step that is not printed.
    pub fn operand(&mut self, held: Held) -> f64 {
        let (as_printed, is_rounded) = (self.rng.f64() < self.as_printed, self.rng.u8(..4) == 0);
        let to = |digits| rounded(held.calculated, place(held.calculated, digits), f64::round).parse().unwrap();
        match held.printed {
            Some(printed) if as_printed => printed,
            _ if is_rounded && held.calculated != 0.0 => to(self.digits.max(1) + 1),
            _ => held.calculated,
        }
    }

    /// A figure that may be left out, and whose working is shown some of the time.
    pub fn figure(&mut self, target: &str, value: f64, unit: &str, working: Option<String>, slips: &[Slip]) -> Held {
        let [is_skipped, goes_up, shows_working] = [self.skipping, self.up, 0.5].map(|p| self.rng.f64() < p);
        if is_skipped && !target.starts_with("U(y") {
            return Held { calculated: value, printed: None };
        }
        let is_uncertainty = !["c(", "dof(", "k("].iter().any(|start| target.starts_with(start));
        let to_whole = match () {
            () if goes_up && is_uncertainty => up,
            () if self.has_habits && self.digits == 3 && !target.starts_with("U(y") => {
                |scaled: f64| (scaled + 1e-9).floor()
            }
            () => f64::round,
        };
        let digits = match target {
            "U(y)" => self.digits.min(2),
            _ if !is_uncertainty => self.digits.max(2),
            _ => self.digits,
        };
        self.write(target, value, unit, working.filter(|_| shows_working), slips, &|value| {
            (rounded(value, place(value, digits), to_whole), 10f64.powi(place(value, digits)))
        })
    }

    /// A figure that is printed just as it is.
    pub fn exact(&mut self, target: &str, value: f64, unit: &str, slips: &[Slip]) -> Held {
        self.write(target, value, unit, None, slips, &|value| (format!("{}", (value * 1e9).round() / 1e9), 0.0))
    }

    /// A figure that is rounded up to a multiple of `step`, a whole number of units at that decimal place.
    pub fn up_to_step(&mut self, target: &str, value: f64, unit: &str, steps: f64, place: i32) -> Held {
        let step = steps * 10f64.powi(place);
        self.write(target, value, unit, None, &[], &|value| (rounded(up(value / step) * step, place, f64::round), step))
    }

    fn write(
        &mut self,
        target: &str,
        right: f64,
        unit: &str,
        working: Option<String>,
        slips: &[Slip],
        print: Print,
    ) -> Held {
        let (mut value, mut working) = (right, working);
        if let Some((_, rng)) = self.plan.as_mut().filter(|plan| plan.0 == self.statements.len()) {
            let shift = (Cause::DecimalShift, right * if rng.bool() { 10.0 } else { 0.1 }, None);
            let shifts = Some(shift)
                .filter(|_| slips.is_empty() || !["k(", "U(x"].iter().any(|start| target.starts_with(start)));
            let (cause, slipped, its_working) =
                rng.choice(slips.iter().cloned().chain(shifts).collect::<Vec<_>>()).unwrap();
            let [(sound, step), (wrong, _)] =
                [right, slipped].map(|value| (print(value).0.parse::<f64>().unwrap(), print(value).1));
            let is_plain = (wrong - sound).abs() > (1.001 * step).max(0.1 * sound.abs());
            self.planted = Some(Planted { cause, is_plain, changes_figure: wrong != sound });
            (value, working) = (slipped, working.map(|working| its_working.unwrap_or(working)));
        }
        let (text, working) = (print(value).0, working.map(|working| format!("{working} = ")).unwrap_or_default());
        self.statements.push(format!("{target} = {working}{text} {unit}"));
        Held { calculated: value, printed: Some(text.parse().unwrap()) }
    }
}

/// A value as it is printed, and one unit of its last digit.
type Print<'a> = &'a dyn Fn(f64) -> (String, f64);
