//! What must hold for every budget, tried on random ones. `GUMCHECK_MODELS=20000` tries more.

mod models;

use fastrand::Rng;
use gumcheck::{Evaluation, Measurand, Sampling, Specification};
use models::{Model, Recipe, TABLE};

use crate::support::load;

const NARROW: Recipe = Recipe { widest: 0.25, has_dof: true };

/// Random models that can be evaluated, each with its evaluation.
fn models(seed: u64, recipe: Recipe) -> impl Iterator<Item = (Model, Evaluation)> {
    let count = std::env::var("GUMCHECK_MODELS").map_or(60, |count| count.parse().unwrap());
    let mut random = Rng::with_seed(seed);
    let evaluated = move |_| {
        let model = Model::random(&mut random, &recipe);
        let evaluation = Specification::parse("random.yaml", model.file(0.0)).ok()?.evaluate();
        Some((model, evaluation))
    };
    let models: Vec<_> = (0..count).filter_map(evaluated).collect();
    assert!(2 * models.len() > count, "most models should load");
    models.into_iter()
}

fn last(evaluation: &Evaluation) -> &Measurand {
    &evaluation.budgets.last().unwrap().results[0]
}

#[track_caller]
fn assert_alike(one: &Evaluation, other: &Evaluation, within: f64, text: &str) {
    let (a, b) = (last(one), last(other));
    let inverse_dof = |y: &Measurand| y.dof.map_or(0.0, |dof| 1.0 / dof);
    assert!((a.value - b.value).abs() <= within * (a.u + a.value.abs()), "{} and {} in\n{text}", a.value, b.value);
    assert!((a.u - b.u).abs() <= within * a.u, "u = {} and {} in\n{text}", a.u, b.u);
    assert!((inverse_dof(a) - inverse_dof(b)).abs() <= within, "ν = {:?} and {:?} in\n{text}", a.dof, b.dof);
}

fn codes(evaluation: &Evaluation) -> Vec<&'static str> {
    let mut codes: Vec<_> = evaluation.warnings.iter().map(|warning| warning.code).collect();
    codes.sort_unstable();
    codes
}

#[test]
fn order_changes_neither_result_nor_warnings() {
    let mut random = Rng::with_seed(2);
    for (model, evaluation) in models(1, NARROW) {
        let text = model.shuffled(&mut random).file(0.0);
        let shuffled = load(&text).evaluate();
        assert_alike(&evaluation, &shuffled, 1e-9, &text);
        assert_eq!(codes(&evaluation), codes(&shuffled), "{text}");
    }
}

#[test]
fn the_origin_of_a_fit_changes_nothing() {
    for (model, evaluation) in models(3, Recipe { widest: 0.02, ..NARROW }).filter(|(model, _)| model.fit.is_some()) {
        for shift in [300.0, 4096.0, -1e7] {
            assert_alike(&evaluation, &load(&model.file(shift)).evaluate(), 1e-6, &model.file(shift));
        }
    }
}

#[test]
fn the_origin_of_an_input_changes_nothing() {
    for (mut model, evaluation) in models(4, NARROW) {
        model.inputs[0].value += 1e6;
        model.formula = model.formula.replace("x0", "(x0 - 1e6)");
        assert_alike(&evaluation, &load(&model.file(0.0)).evaluate(), 1e-6, &model.file(0.0));
    }
}

#[test]
fn an_alias_is_its_text_written_out() {
    for (model, alone) in models(5, Recipe { widest: 0.02, ..NARROW }) {
        let keys = model.keys(0.0);
        let file = |second: &str| {
            format!("gumcheck: 1\n{TABLE}budgets:\n  p: &p\n{keys}  q:{second}  r:\n    model: y = p.y - q.y\n")
        };
        let (aliased, written) = (load(&file(" *p\n")).evaluate(), load(&file(&format!("\n{keys}"))).evaluate());
        assert_alike(&aliased, &written, 1e-12, &keys);
        assert!((last(&aliased).u - 2f64.sqrt() * last(&alone).u).abs() <= 1e-9 * last(&alone).u, "{keys}");
    }
}

#[test]
fn where_monte_carlo_disagrees_there_is_a_warning() {
    let mut sampling = Sampling::default();
    sampling.trials = Some(std::env::var("GUMCHECK_MODELS").map_or(4000, |_| 40_000));
    let [mut disagreeing, mut agreeing, mut needless] = [0; 3];
    for (model, evaluation) in models(6, Recipe { widest: 1.0, has_dof: false }) {
        let Ok(simulated) = load(&model.file(0.0)).simulate(&sampling) else { continue };
        // Where the stated correlation cannot be drawn, the two do not evaluate the same budget.
        if codes(&simulated).contains(&"correlation_not_reached") {
            continue;
        }
        let (u, found) = (last(&evaluation).u, last(&simulated).monte_carlo.as_ref().unwrap().u);
        if (found - u).abs() > 0.2 * u + 1e-12 {
            disagreeing += 1;
            assert!(!evaluation.warnings.is_empty(), "u = {u} for {found} in\n{}", model.file(0.0));
        } else if (found - u).abs() < 0.02 * u {
            agreeing += 1;
            needless += usize::from(codes(&evaluation).contains(&"second_order"));
        }
    }
    println!("{disagreeing} differ by over 20 %; of {agreeing} within 2 %, {needless} are called nonlinear");
    assert!(disagreeing >= 5 && 20 * needless <= agreeing);
}
