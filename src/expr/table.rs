//! One-argument look-up tables, linear between their rows.

#[derive(Debug)]
pub struct Table {
    pub name: String,
    /// At least two rows, with rising arguments.
    pub rows: Vec<(f64, f64)>,
}

impl Table {
    /// The least and the greatest argument.
    pub fn domain(&self) -> (f64, f64) {
        (self.rows[0].0, self.rows[self.rows.len() - 1].0)
    }

    /// NaN outside the rows.
    pub fn value(&self, x: f64) -> f64 {
        self.segment(x).map_or(f64::NAN, |i| self.rows[i].1 + self.segment_slope(i) * (x - self.rows[i].0))
    }

    /// On a row, the mean of the slopes on its two sides.
    pub fn slope(&self, x: f64) -> f64 {
        let Some(i) = self.segment(x) else { return f64::NAN };
        if i > 0 && (x - self.rows[i].0).abs() <= self.noise(i) {
            return (self.segment_slope(i - 1) + self.segment_slope(i)) / 2.0;
        }
        self.segment_slope(i)
    }

    pub(super) fn segment_slope(&self, i: usize) -> f64 {
        (self.rows[i + 1].1 - self.rows[i].1) / (self.rows[i + 1].0 - self.rows[i].0)
    }

    /// How far binary arithmetic may miss a row: 25.7 + 0.2 is still the row 25.9.
    fn noise(&self, segment: usize) -> f64 {
        1e-9 * (self.rows[segment + 1].0 - self.rows[segment].0)
    }

    fn segment(&self, x: f64) -> Option<usize> {
        let last = self.rows.len() - 2;
        let i = self.rows.partition_point(|row| row.0 <= x).saturating_sub(1).min(last);
        let (start, end, noise) = (self.rows[i].0, self.rows[i + 1].0, self.noise(i));
        (start - noise..=end + noise).contains(&x).then(|| if end - x <= noise { (i + 1).min(last) } else { i })
    }
}
