//! Coverage intervals (JCGM 101 7.7), by selection.
//!
//! Both ends of any interval lie among the lowest and the highest 1 − p of the values, so only those are kept.

/// Values between the two are not kept.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cutoffs {
    low: f64,
    high: f64,
}

impl Cutoffs {
    pub const KEEP_ALL: Self = Self { low: f64::MAX, high: f64::INFINITY };

    /// From the first trials, with six standard errors to spare for the intervals of `fewest` trials or more.
    pub fn estimate(first: &mut [f64], p: f64, fewest: usize) -> Self {
        let spare = 6.0 / ((1.0 - p) * fewest.min(first.len()) as f64).sqrt();
        let rank = ((1.0 - p) * first.len() as f64 * (1.0 + spare)) as usize + 20;
        if 2 * rank >= first.len() {
            return Self::KEEP_ALL;
        }
        let (low, high) = (nth(first, rank), nth(first, first.len() - 1 - rank));
        if low < high { Self { low, high } } else { Self::KEEP_ALL }
    }

    /// The finite values at or beyond each cut-off.
    pub fn tails(self, values: &[f64]) -> Tails {
        Tails { low: between(values, f64::MIN, self.low), high: between(values, self.high, f64::MAX) }
    }
}

vectorised! {
    /// Whether a value is kept cannot be predicted, so 64 are compared at once, and then only the hits are visited.
    fn between(values: &[f64], least: f64, greatest: f64) -> Vec<f64> {
        let is_kept = |value: f64| (value >= least) & (value <= greatest);
        let mut kept = Vec::with_capacity(values.len() / 16);
        let (groups, rest) = values.as_chunks::<64>();
        for group in groups {
            let mut hits = 0u64;
            for (i, &value) in group.iter().enumerate() {
                hits |= u64::from(is_kept(value)) << i;
            }
            while hits != 0 {
                kept.push(group[hits.trailing_zeros() as usize % 64]);
                hits &= hits - 1;
            }
        }
        kept.extend(rest.iter().filter(|&&value| is_kept(value)));
        kept
    }
}

/// With [`Cutoffs::KEEP_ALL`], `low` has every value.
#[derive(Debug, Default)]
pub(super) struct Tails {
    low: Vec<f64>,
    high: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Intervals {
    pub symmetric: [f64; 2],
    pub shortest: [f64; 2],
}

/// How many intervals of q steps there are among `count` sorted values: one for each r of 7.7.2.
fn starts(count: usize, p: f64) -> usize {
    count - ((p * count as f64 + 0.5) as usize).min(count - 1)
}

pub(super) fn nth(values: &mut [f64], rank: usize) -> f64 {
    *values.select_nth_unstable_by(rank, f64::total_cmp).1
}

impl Tails {
    /// Makes room for `factor` times as many values at once. Growing by steps would hold two copies for a moment.
    pub fn expect(&mut self, factor: f64) {
        for tail in [&mut self.low, &mut self.high] {
            tail.reserve_exact((tail.len() as f64 * (1.1 * factor - 1.0)) as usize);
        }
    }

    pub fn append(&mut self, other: Self) {
        self.low.extend(other.low);
        self.high.extend(other.high);
    }

    /// `count` is the number of finite values, kept or not. `None` if too few were kept.
    pub fn intervals(&mut self, count: usize, p: f64) -> Option<Intervals> {
        let starts = starts(count, p);
        let middle = (starts - 1) / 2;
        let (low, high) = if self.low.len() < count {
            (&mut self.low[..], &mut self.high[..])
        } else if 2 * starts < count {
            self.low.select_nth_unstable_by(starts, f64::total_cmp);
            self.low.split_at_mut(starts)
        } else {
            // Below p = ½ the two ends range over the same values.
            self.low.sort_unstable_by(f64::total_cmp);
            let at = |r: usize| [self.low[r], self.low[count - starts + r]];
            let shortest = (0..starts).map(at).fold(at(middle), shorter);
            return Some(Intervals { symmetric: at(middle), shortest });
        };
        let spare = high.len().checked_sub(starts).filter(|_| low.len() >= starts)?;
        both(low, starts - 1, high, spare);
        let (low, high) = (&mut low[..starts], &mut high[spare..]);
        let mut shortest = [f64::NEG_INFINITY, f64::INFINITY];
        let symmetric = narrow(low, high, [f64::INFINITY, f64::NEG_INFINITY], &mut shortest);
        Some(Intervals { symmetric, shortest })
    }

    /// Twice the standard errors of the ends of the symmetric interval, once [`Self::intervals`] has found it.
    ///
    /// The number of trials beyond an end is binomial (JCGM 101 7.9.4, note 7), so the values two of its standard
    /// deviations to either side of the end's rank show how far the end can be off.
    pub fn symmetric_errors(&mut self, count: usize, p: f64) -> [f64; 2] {
        let rank = (starts(count, p) - 1) / 2;
        let reach = (count as f64 * (1.0 - p) * (1.0 + p)).sqrt().ceil() as usize;
        let half_range = |values: &mut [f64], rank: usize| match rank.checked_sub(reach) {
            Some(first) if rank + reach < values.len() => {
                let (below, last, _) = values.select_nth_unstable_by(rank + reach, f64::total_cmp);
                (*last - nth(below, first)) / 2.0
            }
            _ => f64::INFINITY,
        };
        let low = half_range(&mut self.low, rank);
        let high = if self.low.len() < count { &mut self.high } else { &mut self.low };
        let rank = high.len() - 1 - rank;
        [low, half_range(high, rank)]
    }
}

/// A value of each tail by its rank.
fn both(low: &mut [f64], low_rank: usize, high: &mut [f64], high_rank: usize) -> [f64; 2] {
    match low.len() > 50_000 {
        true => rayon::join(|| nth(low, low_rank), || nth(high, high_rank)).into(),
        false => [nth(low, low_rank), nth(high, high_rank)],
    }
}

fn shorter(best: [f64; 2], other: [f64; 2]) -> [f64; 2] {
    if other[1] - other[0] < best[1] - best[0] { other } else { best }
}

/// Finds the shortest interval from the r-th of `low` to the r-th of `high`, and gives the middle one.
///
/// No value of `low` is above `inner[0]` and none of `high` below `inner[1]`. A half in which even that interval is no
/// shorter than the best so far is left unsorted.
fn narrow(low: &mut [f64], high: &mut [f64], inner: [f64; 2], best: &mut [f64; 2]) -> [f64; 2] {
    let middle = (low.len() - 1) / 2;
    let here = both(low, middle, high, middle);
    *best = shorter(*best, here);
    for (range, inner) in [(0..middle, [here[0], inner[1]]), (middle + 1..low.len(), [inner[0], here[1]])] {
        if !range.is_empty() && inner[1] - inner[0] < best[1] - best[0] {
            narrow(&mut low[range.clone()], &mut high[range], inner, best);
        }
    }
    here
}

#[cfg(test)]
mod tests {
    use super::*;

    /// JCGM 101 7.7.2 as written, on a full sort.
    fn by_sorting(mut values: Vec<f64>, p: f64) -> Intervals {
        values.sort_by(f64::total_cmp);
        let (m, q) = (values.len(), (p * values.len() as f64 + 0.5) as usize);
        let at = |r: usize| [values[r - 1], values[r + q - 1]];
        let shortest = (1..=m - q).map(at).min_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0]))).unwrap();
        Intervals { symmetric: at((m - q).div_ceil(2)), shortest }
    }

    #[test]
    fn selection_gives_what_sorting_gives() {
        let mut rng = fastrand::Rng::with_seed(5);
        for (p, count) in [(0.95, 20_000), (0.99, 12_345), (0.6827, 5001), (0.5, 1000), (0.2, 777), (0.9, 40)] {
            for skew in [1, 3] {
                let values: Vec<f64> = (0..count).map(|_| (rng.f64() + rng.f64()).powi(skew)).collect();
                let want = by_sorting(values.clone(), p);
                for cutoffs in [Cutoffs::estimate(&mut values[..count / 3].to_vec(), p, count), Cutoffs::KEEP_ALL] {
                    assert_eq!(cutoffs.tails(&values).intervals(count, p), Some(want));
                }
            }
        }
    }

    /// Of 10⁴ values, the number below the 2.5 % point has the standard deviation √(10⁴ × 0.025 × 0.975) = 15.6.
    #[test]
    fn the_errors_of_the_ends_are_binomial() {
        let values: Vec<f64> = (0..10_000).map(f64::from).collect();
        for cutoffs in [Cutoffs { low: 600.0, high: 9400.0 }, Cutoffs::KEEP_ALL] {
            assert_eq!(cutoffs.tails(&values).symmetric_errors(10_000, 0.95), [32.0; 2]);
        }
        assert_eq!(Cutoffs::KEEP_ALL.tails(&values[..50]).symmetric_errors(50, 0.95), [f64::INFINITY; 2]);
    }

    #[test]
    fn tails_that_are_too_short_are_noticed() {
        let values: Vec<f64> = (0..1000).map(f64::from).collect();
        assert_eq!(Cutoffs { low: 10.0, high: 900.0 }.tails(&values).intervals(1000, 0.95), None);
    }
}
