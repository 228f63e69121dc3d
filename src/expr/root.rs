//! Roots of equations, between two bounds.

/// False position with the Illinois rule, falling back on bisection whenever that gains too little.
/// It is a state that the caller drives, so that many brackets can advance side by side.
#[derive(Clone, Copy, Debug, Default)]
pub struct Bracket {
    old: (f64, f64),
    new: (f64, f64),
    /// The larger residual at the bounds. A pole changes sign too, but is no root.
    largest_residual: f64,
    resolution: f64,
    width_before: f64,
    steps: u32,
}

impl Bracket {
    /// From the two bounds, each with its residual.
    pub fn new(low: (f64, f64), high: (f64, f64)) -> Self {
        let width = (high.0 - low.0).abs();
        let new = match () {
            () if low.1 == 0.0 => low,
            () if high.1 == 0.0 || low.1.signum() == -high.1.signum() => high,
            () => (f64::NAN, 0.0),
        };
        let largest_residual = low.1.abs().max(high.1.abs());
        Self { old: low, new, largest_residual, resolution: 1e-40 * width, width_before: width, steps: 0 }
    }

    fn width(&self) -> f64 {
        (self.new.0 - self.old.0).abs()
    }

    fn tolerance(&self) -> f64 {
        2.0 * f64::EPSILON * self.new.0.abs() + self.resolution
    }

    pub fn is_closed(&self) -> bool {
        self.new.1 == 0.0 || self.steps >= 600 || self.width() <= 2.0 * self.tolerance()
    }

    /// Where to evaluate the residual next.
    pub fn guess(&self) -> f64 {
        let (across, least) = (self.old.0 - self.new.0, self.tolerance());
        let step = across * self.new.1 / (self.new.1 - self.old.1);
        let stalled = self.steps % 4 == 3 && self.width() > self.width_before / 2.0;
        if stalled || !step.is_finite() || step.abs() >= across.abs() {
            return self.new.0 + across / 2.0;
        }
        self.new.0 + step.abs().max(least).copysign(across)
    }

    pub fn narrow(&mut self, x: f64, residual: f64) {
        if residual.signum() == self.new.1.signum() {
            self.old.1 /= 2.0;
        } else {
            self.old = self.new;
        }
        self.new = if residual.is_nan() { (f64::NAN, 0.0) } else { (x, residual) };
        self.steps += 1;
        if self.steps.is_multiple_of(4) {
            self.width_before = self.width();
        }
    }

    /// NaN if there is none.
    pub fn root(&self) -> f64 {
        if self.new.1.abs() <= 1e-3 * self.largest_residual { self.new.0 } else { f64::NAN }
    }
}

/// NaN where the bounds hold no root.
pub fn find_root(low: f64, high: f64, mut residual: impl FnMut(f64) -> f64) -> f64 {
    let mut bracket = Bracket::new((low, residual(low)), (high, residual(high)));
    while !bracket.is_closed() {
        let x = bracket.guess();
        bracket.narrow(x, residual(x));
    }
    bracket.root()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_roots_and_nothing_else() {
        assert!((find_root(0.0, 5.0, |y| y * y * y + y - 10.0) - 2.0).abs() < 4e-15);
        assert!((find_root(0.0, 1.0, |h| h * h - 1e-24) / 1e-12 - 1.0).abs() < 1e-14);
        assert_eq!(find_root(1.0, 2.0, |x| x - 1.0), 1.0);
        assert!(find_root(-1.0, 1.0, |x| x * x + 1.0).is_nan());
        assert!(find_root(-1.0, 2.0, |x| 1.0 / x).is_nan());
    }
}
