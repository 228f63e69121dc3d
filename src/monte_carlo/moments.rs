//! Means, variances and covariances, summed batch by batch.

const LANES: usize = 8;

/// Of two series of values; for one alone, both are the same.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Moments {
    pub count: f64,
    pub means: [f64; 2],
    /// The sum of the products of their deviations from the means.
    pub products: f64,
}

impl Moments {
    /// Trials in which either value is not finite are left out.
    pub fn of(a: &[f64], b: &[f64]) -> Self {
        let moments = of_finite(a, b);
        if moments.products.is_finite() {
            return moments;
        }
        let (a, b): (Vec<f64>, Vec<f64>) = a.iter().zip(b).filter(|(a, b)| a.is_finite() && b.is_finite()).unzip();
        if a.is_empty() { Self::default() } else { of_finite(&a, &b) }
    }

    /// Chan, Golub and LeVeque's pairwise update.
    pub fn merge(&mut self, other: Self) {
        if self.count == 0.0 {
            *self = other;
        } else if other.count > 0.0 {
            let (gaps, share) =
                ([0, 1].map(|i| other.means[i] - self.means[i]), other.count / (self.count + other.count));
            self.products += other.products + gaps[0] * gaps[1] * self.count * share;
            self.means = [0, 1].map(|i| self.means[i] + gaps[i] * share);
            self.count += other.count;
        }
    }

    pub fn add(&mut self, value: f64) {
        self.merge(Self { count: 1.0, means: [value; 2], products: 0.0 });
    }

    pub fn covariance(&self) -> f64 {
        self.products / (self.count - 1.0)
    }

    pub fn deviation(&self) -> f64 {
        self.covariance().sqrt()
    }
}

vectorised! {
    /// Two passes, the first about the first value, so that a large offset costs no digits (JCGM 101 7.6, note 1).
    fn of_finite(a: &[f64], b: &[f64]) -> Moments {
        let count = a.len() as f64;
        let mean = |values: &[f64]| values[0] + sum(values, values, |x, _| x - values[0]) / count;
        let first = mean(a);
        let means = [first, if std::ptr::eq(a, b) { first } else { mean(b) }];
        Moments { count, means, products: sum(a, b, |a, b| (a - means[0]) * (b - means[1])) }
    }
}

/// In a fixed number of lanes, so that the order of the additions is the same on every processor.
#[inline(always)]
fn sum(a: &[f64], b: &[f64], term: impl Fn(f64, f64) -> f64) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<LANES>(), b.as_chunks::<LANES>());
    let mut lanes = [0.0; LANES];
    for (a, b) in a.iter().zip(b) {
        for i in 0..LANES {
            lanes[i] += term(a[i], b[i]);
        }
    }
    lanes.into_iter().chain(a_rest.iter().zip(b_rest).map(|(&a, &b)| term(a, b))).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn batches_merge_to_the_whole_despite_an_offset_and_gaps() {
        let values: Vec<f64> = (1..=21).map(|i| 1e12 + f64::from(i)).chain([f64::NAN]).collect();
        let mut moments = Moments::of(&values[..10], &values[..10]);
        moments.merge(Moments::of(&values[10..], &values[10..]));
        // The variance of 1 to n is n(n + 1)/12.
        assert_eq!((moments.count, moments.means[0], moments.covariance()), (21.0, 1e12 + 11.0, 38.5));
    }
}
