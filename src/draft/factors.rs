//! A weight as it is written after an uncertainty: ` * 0.5 %FS/mg`, ` / 10.73 mg`, ` * sqrt(2)`, or nothing.

use super::spelling::{calculated, conversion, is_part};
use crate::quantity::Unit;

/// The most times that a component is taken to count.
const TIMES: f64 = 1000.0;

fn is_whole(x: f64) -> bool {
    (x - x.round()).abs() < 1e-9 * x.abs()
}

/// Whether five digits give a number.
fn is_short(x: f64) -> bool {
    is_whole(x * libm::exp10(4.0 - libm::log10(x.abs()).floor()))
}

fn is_root(x: f64) -> bool {
    x > 0.0 && x * x < TIMES && is_whole(x * x)
}

/// What turns a quantity in one unit into `value` times as many of another.
pub fn weighting(value: f64, above: &Unit, below: &Unit) -> String {
    let is_alike = |ratio: &f64| is_part(above) == is_part(below) || calculated(*ratio) == "1" || *ratio == 0.0;
    if let Some(ratio) = conversion(above, below).map(|factor| value * factor).filter(is_alike) {
        return between_alike(ratio);
    }
    let bracketed =
        if below.text().contains(['/', '·']) { format!("({})", below.text()) } else { below.text().to_owned() };
    match () {
        () if is_part(below) => format!(" * {}", above.after(calculated(value * below.express(1.0)))),
        () if is_part(above)
            && let Some(text) = over_value(above.to_si(value), below) =>
        {
            text
        }
        () if below.text().starts_with('/') => format!(" * {} / {}", above.after(calculated(value)), below.after(1)),
        () => format!(" * {} {}/{bracketed}", calculated(value), above.text()),
    }
}

fn between_alike(ratio: f64) -> String {
    match () {
        () if calculated(ratio) == "1" => String::new(),
        () if ratio == 0.0 || is_short(ratio) => format!(" * {}", calculated(ratio)),
        () if is_root(ratio) => format!(" * sqrt({})", calculated(ratio * ratio)),
        () if is_root(1.0 / ratio) => format!(" / sqrt({})", calculated(1.0 / (ratio * ratio))),
        () => over_value(ratio, &Unit::ONE).unwrap_or_else(|| format!(" * {}", calculated(ratio))),
    }
}

/// As a division by a printed value, of a component that may count several times: ` * sqrt(2) / 25 mL`.
fn over_value(weight: f64, unit: &Unit) -> Option<String> {
    let value = |times: u8| f64::from(times).sqrt() / weight.abs();
    let times = (1..=4).find(|&times| weight != 0.0 && is_short(value(times)))?;
    let above = match (weight < 0.0, times) {
        (false, 1) => String::new(),
        (true, 1) => " * -1".into(),
        (false, _) => format!(" * sqrt({times})"),
        (true, _) => format!(" * -sqrt({times})"),
    };
    Some(format!("{above} / {}", unit.after(calculated(value(times)))))
}
