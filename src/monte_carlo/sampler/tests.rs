use super::*;
use crate::gum::Distribution::*;

#[test]
fn the_series_are_good_to_single_precision() {
    for i in 1..2000u16 {
        let x = f32::from(i) / 2000.0;
        assert!((ln(x.powi(4)) / x.powi(4).ln() - 1.0).abs() < 1e-6);
        assert!((exp_m1(57.0 * x.powi(5)) / (57.0 * x.powi(5)).exp_m1() - 1.0).abs() < 3e-6);
        assert!((sine(PI * (x - 0.5)) - (PI * (x - 0.5)).sin()).abs() < 3e-7);
    }
}

fn draws(distribution: Distribution, count: usize) -> Vec<f64> {
    let (mut streams, mut values) = (Streams::new(11, 0), vec![0.0; count]);
    for block in values.as_chunks_mut().0 {
        add_draws(distribution, 1.0, &mut streams, &mut [0; BLOCK], block);
    }
    values
}

/// Clearing the top 24 bits draws from the outermost 2⁻²⁴ of the radius alone, where all the far tail lies.
fn far_draws(dof: Option<f64>, count: usize) -> Vec<f64> {
    let (mut streams, mut values, mut bits) = (Streams::new(11, 0), vec![0.0; count], [0; BLOCK]);
    for block in values.as_chunks_mut().0 {
        streams.fill(&mut bits);
        polar(dof, dof.unwrap_or(2.0).sqrt(), &bits.map(|bits| bits << 24 >> 24), block);
    }
    values
}

fn assert_binomial(hits: usize, count: usize, p: f64, distribution: Distribution) {
    let expected = p * count as f64;
    assert!(
        (hits as f64 - expected).abs() <= 4.5 * (expected * (1.0 - p)).sqrt(),
        "{distribution:?}: {hits} for {expected}"
    );
}

#[test]
fn each_sampler_follows_its_distribution_function() {
    let bounded = [Rectangular, Arcsine, Trapezoidal(0.0), Trapezoidal(0.4), Curvilinear(0.5), Triangular(0.15)];
    let skewed = [Gamma(0.5), Gamma(1.0), Gamma(2.0), Gamma(41.0), Gamma(1e12), Lognormal(0.8), Lognormal(1e-12)];
    let students = [0.5, 1.0, 2.7, 9.0, 300.0, 1e9].map(Student);
    for distribution in bounded.into_iter().chain(skewed).chain(students).chain([Normal]) {
        let mut values = draws(distribution, 100_000);
        values.sort_by(f64::total_cmp);
        for rank in [30, 300, 2500, 10_000, 30_000, 50_000] {
            assert_binomial(rank, values.len(), distribution.cdf(values[rank]), distribution);
            assert_binomial(rank, values.len(), 1.0 - distribution.cdf(values[values.len() - rank]), distribution);
        }
    }
}

#[test]
fn the_far_tails_are_right() {
    for (dof, beyond) in [(None, 5.9), (Some(1.0), 3e7), (Some(5.0), 70.0)] {
        let (distribution, values) = (dof.map_or(Normal, Student), far_draws(dof, 100_000));
        let p = distribution.cdf(-beyond) * f64::from(1 << 24);
        assert!(p > 0.01 && p < 0.3, "{p}");
        assert_binomial(values.iter().filter(|&&x| x > beyond).count(), values.len(), p, distribution);
        assert_binomial(values.iter().filter(|&&x| x < -beyond).count(), values.len(), p, distribution);
    }
}

#[test]
fn two_points_are_drawn_equally_often() {
    let values = draws(TwoPoint, 100_000);
    assert!(values.iter().all(|x| x.abs() == 1.0));
    assert_binomial(values.iter().filter(|&&x| x > 0.0).count(), values.len(), 0.5, TwoPoint);
}
