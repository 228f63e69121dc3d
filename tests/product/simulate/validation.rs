//! The tolerance, the validation of the GUM interval, and when an adaptive run stops.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use super::*;

fn verdict(run: &Value) -> (bool, bool) {
    let flag = |name: &str| first(run)[name].as_bool().unwrap();
    (flag("gum_validated"), flag("validation_conclusive"))
}

/// JCGM 101 8.1.3. First order has u = 0.2 here, and so would give δ = 0.005; the true u is √2.04.
#[test]
fn the_tolerance_is_that_of_the_simulated_u() {
    let run = run(&of_one_input("x^2", 0.1, "normal(1)"), &["--trials", "2e4"]);
    assert_near(number(&first(&run)["tolerance"]), 0.05, 1e-12);
    assert_eq!(verdict(&run), (false, true));
}

#[test]
fn an_exact_model_is_never_rejected_for_want_of_trials() {
    for seed in 1..=8 {
        let run = run(&of_one_input("x", 0.0, "normal(0.9)"), &["--trials", "2e4", "--seed", &seed.to_string()]);
        assert_eq!((verdict(&run).1, codes(&run)), (false, vec!["few_trials"]));
        assert!(first(&run)["verdict"].as_str().unwrap().contains("too few trials"));
        // The 2.5 % point of M normal draws has the standard error 2.67σ/√M.
        assert_near(number(&first(&run)["interval_error"]), 2.0 * 2.67 * 0.9 / 2e4f64.sqrt(), 0.012);
    }
}

/// With u = 1.2 and δ = 0.05, twice 2.67u/√M is δ/5 at M = 4.1e5.
#[test]
fn an_adaptive_run_is_good_to_a_fifth_of_the_tolerance() {
    let run = run(&of_one_input("x", 0.0, "normal(1.2)"), &[]);
    assert_eq!((verdict(&run), codes(&run)), ((true, true), vec![]));
    assert!((2.5e5..8e5).contains(&number(&first(&run)["trials"])));
    assert!(number(&first(&run)["interval_error"]) <= 0.01);
    assert_interval(&first(&run)["shortest"], [-2.352, 2.352], 0.05);
}

/// The shortest interval of a flat distribution may lie anywhere, so it settles long after the symmetric one.
#[test]
fn an_adaptive_run_waits_for_the_shortest_interval() {
    let run = run(&(of_one_input("x", 0.0, "rectangular(3)") + "    coverage: p = 92 %\n"), &[]);
    assert!(number(&first(&run)["interval_error"]) < 0.005);
    assert!(number(&first(&run)["trials"]) > 6e5);
}

/// The standard deviation is √21 = 4.58.
#[test]
fn a_variance_that_hides_in_the_tails_is_said() {
    let heavy = run(&of_one_input("x", 0.0, "normal(1, dof = 2.1)"), &["--digits", "1"]);
    assert_eq!(codes(&heavy), ["heavy_tails"]);
    assert_interval(&first(&heavy)["symmetric"], [-4.112, 4.112], 0.1);
    let mild = fixed(&of_one_input("x", 0.0, "rectangular(2)\n      d: normal(0.5, dof = 3)"));
    assert!(!codes(&mild).contains(&"heavy_tails"));
}

/// A few trials near the pole make u anything at all, and a δ taken from that would validate any interval.
#[test]
fn a_meaningless_u_does_not_set_the_tolerance() {
    let run = run(&of_one_input("1 / x", 1.0, "normal(0.4)"), &["--trials", "5e4"]);
    assert!(number(&first(&run)["tolerance"]) <= 0.05);
    assert_eq!(verdict(&run), (false, true));
}

#[test]
fn a_run_can_be_stopped() {
    let text = of_one_input("x", 0.0, "normal(1)");
    let specification = gumcheck::Specification::parse("stop.yaml", &text).unwrap();
    let (stop, trials) = (AtomicBool::new(false), AtomicU64::new(0));
    let progress = |batch| stop.store(trials.fetch_add(batch, Ordering::Relaxed) >= 20_000, Ordering::Relaxed);
    let mut sampling = gumcheck::Sampling::default();
    sampling.trials = Some(1_000_000_000);
    sampling.progress = Some(&progress);
    sampling.stop = Some(&stop);
    assert!(specification.simulate(&sampling).unwrap_err().to_string().contains("stopped"));
}
