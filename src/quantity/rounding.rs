//! A value and its expanded uncertainty as they are reported.

use super::{Decimal, Mode, Unit, brief, significant};
use crate::base::{Diagnostic, Message};

/// How an expanded uncertainty is reported.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rounding {
    pub digits: u32,
    pub mode: Mode,
}

impl Default for Rounding {
    fn default() -> Self {
        Self { digits: 2, mode: Mode::HalfEven }
    }
}

impl Rounding {
    /// The value and its uncertainty, ending at the same place (JCGM 100 7.2.6).
    pub fn report(self, value: f64, uncertainty: f64) -> (Decimal, Decimal) {
        if uncertainty == 0.0 {
            return (Decimal::to_digits(value, 12, Mode::HalfEven).trimmed(), Decimal::ZERO);
        }
        let uncertainty = Decimal::to_digits(uncertainty, self.digits, self.mode);
        let mode = if self.mode == Mode::HalfUp { Mode::HalfUp } else { Mode::HalfEven };
        (Decimal::to_place(value, uncertainty.exponent, mode), uncertainty)
    }

    /// A warning, still without its place, if rounding takes more than 5 % off the U of the result `name`. With two
    /// digits it never does.
    pub fn warning(self, name: &str, expanded: f64, unit: &Unit) -> Option<Diagnostic> {
        let rounded = Decimal::to_digits(expanded, self.digits, self.mode);
        let loss = 1.0 - rounded.value() / expanded;
        (loss > 0.05).then(|| {
            let message = Message::new("rounded-down").with("name", name).with("loss", brief(100.0 * loss, 2));
            let message = message
                .with("exact", unit.after(significant(expanded, 3)))
                .with("rounded", unit.after(rounded.compact()));
            Diagnostic::warning("rounded_down", message).help(Message::new("rounded-down-help"))
        })
    }
}

/// `(y ± U) unit`, with one power of ten for both where they would need a long row of zeros.
pub fn interval(value: Decimal, expanded: Decimal, unit: &Unit) -> String {
    let larger = if value.value().abs() > expanded.value() { value } else { expanded };
    let power =
        if larger.is_unwieldy() || expanded.is_unwieldy() && expanded.exponent > 0 { larger.scientific().1 } else { 0 };
    let scaled = |number: Decimal| {
        if number == Decimal::ZERO { number } else { Decimal { exponent: number.exponent - power, ..number } }
    };
    let both = format!("{} ± {}", scaled(value), scaled(expanded));
    match power {
        0 if unit.is_one() => both,
        0 => unit.after(format!("({both})")),
        _ => unit.after(format!("({both}) × 10^{power}")),
    }
}

impl Decimal {
    /// Whether it has more than six zeros before its first digit or after its last, when it is written out.
    fn is_unwieldy(self) -> bool {
        self.digits != 0 && (self.scientific().1 < -7 || self.exponent > 6)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_report_ends_value_and_uncertainty_at_one_place() {
        let report = |digits, mode, value, uncertainty| {
            let (value, uncertainty) = Rounding { digits, mode }.report(value, uncertainty);
            format!("{value} {uncertainty}")
        };
        assert_eq!(report(2, Mode::HalfEven, 1.23456, 0.0995), "1.23 0.10");
        assert_eq!(report(1, Mode::Up, 1.23456, 0.07), "1.23 0.07");
        assert_eq!(report(1, Mode::Up, -0.001, 0.0701), "0.00 0.08");
        assert_eq!(report(2, Mode::HalfEven, 50_000_838.0, 925.1), "50000840 930");
        assert_eq!(report(2, Mode::HalfEven, 1.5, 0.0), "1.5 0");
        assert_eq!(report(1, Mode::HalfEven, 1e10, 1e-8), "10000000000.00000000 0.00000001");
    }

    #[test]
    fn an_interval_far_from_one_shares_a_power_of_ten() {
        let shown = |value, expanded| {
            let (value, expanded) = Rounding::default().report(value, expanded);
            interval(value, expanded, &Unit::parse("J").unwrap())
        };
        assert_eq!(shown(1e-30, 2e-32), "(1.000 ± 0.020) × 10^-30 J");
        assert_eq!(shown(-1e30, 2e28), "(-1.000 ± 0.020) × 10^30 J");
        assert_eq!(shown(0.0, 2e-20), "(0.0 ± 2.0) × 10^-20 J");
        assert_eq!(shown(1e-30, 0.0), "(1 ± 0) × 10^-30 J");
        assert_eq!(shown(0.5, 2e-9), "(0.5000000000 ± 0.0000000020) J");
        assert_eq!(shown(50_000_838.0, 925.1), "(50000840 ± 930) J");
    }
}
