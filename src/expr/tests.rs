//! Seeded property tests on random expressions.

use fastrand::Rng;

use super::*;

/// Three inputs between 0.5 and 2, and a random expression over them.
fn random_graph(rng: &mut Rng) -> (Graph, Vec<Id>, Id) {
    let mut graph = Graph::new();
    let inputs: Vec<Id> = ["a", "b", "c"].iter().map(|name| input(&mut graph, name, 0.5 + 1.5 * rng.f64())).collect();
    let y = random_expression(&mut graph, &inputs, rng, 4);
    (graph, inputs, y)
}

fn input(graph: &mut Graph, name: &str, value: f64) -> Id {
    let symbol = graph.symbol(Label::Quantity { budget: None, name: name.to_owned() });
    let value = graph.number(value);
    graph.push(Op::Input(symbol), &[value])
}

fn random_expression(graph: &mut Graph, inputs: &[Id], rng: &mut Rng, depth: u32) -> Id {
    if depth == 0 || rng.u8(..8) == 0 {
        return if rng.u8(..5) == 0 { graph.number(rng.u8(1..5).into()) } else { inputs[rng.usize(..inputs.len())] };
    }
    let a = random_expression(graph, inputs, rng, depth - 1);
    match rng.u8(..10) {
        0..=1 => graph.call(Function::ALL[rng.usize(..14)].1, a),
        2 => graph.powf(a, [2.0, 3.0, -1.0, 0.5, 1.5][rng.usize(..5)]),
        3 => graph.neg(a),
        _ => {
            let b = random_expression(graph, inputs, rng, depth - 1);
            let common = [Op::Sum, Op::Mul, Op::Div];
            let rare = [Op::Pow, Op::Atan2, Op::Min, Op::Max, Op::Rss];
            graph.push(if rng.u8(..4) > 0 { common[rng.usize(..3)] } else { rare[rng.usize(..5)] }, &[a, b])
        }
    }
}

/// The expressions that are defined and of moderate size at every step.
fn samples(seed: u64, count: usize) -> impl Iterator<Item = (Graph, Vec<Id>, Id)> {
    let mut rng = Rng::with_seed(seed);
    let tame = |(graph, _, _): &(Graph, _, _)| graph.values.iter().all(|v| (1e-4..1e4).contains(&v.abs()));
    std::iter::repeat_with(move || random_graph(&mut rng)).filter(tame).take(count)
}

#[test]
fn derivatives_match_richardson_extrapolation() {
    let mut compared = 0;
    for (mut graph, inputs, y) in samples(1, 1500) {
        let gradient = graph.gradient(y);
        for x in inputs.into_iter().filter(|x| gradient.contains_key(x)) {
            let tape = graph.tape(&[y], |id| id == x);
            let at = |step: f64| tape.value(&[graph.value(x) + step]);
            let central = |h: f64| (at(h) - at(-h)) / (2.0 * h);
            let numerical = (4.0 * central(5e-6) - central(1e-5)) / 3.0;
            let scale = 1.0 + numerical.abs() + graph.value(y).abs();
            // At the edge of a domain, as in asin(min(1, x)), the chain rule gives 0 × ∞; `gum` deals with that.
            let smooth = (central(1e-4) - numerical).abs() < 1e-5 * scale && graph.value(gradient[&x]).is_finite();
            if smooth {
                assert!((graph.value(gradient[&x]) - numerical).abs() < 1e-6 * scale, "{:?}", graph.formula(y, ""));
                compared += 1;
            }
        }
    }
    assert!(compared > 2000, "{compared}");
}

/// Evaluates a written formula without the graph.
fn reread(expr: &crate::syntax::Expr, inputs: &[f64]) -> f64 {
    use crate::syntax::{Kind, Sign};
    let of = |expr| reread(expr, inputs);
    match &expr.kind {
        Kind::Number(literal) => literal.value(),
        Kind::Name(name) => inputs[usize::from(name.as_bytes()[0] - b'a')],
        Kind::Negative(inner) => -of(inner),
        Kind::Sum(terms) => terms.iter().map(|(sign, e)| if *sign == Sign::Direct { of(e) } else { -of(e) }).sum(),
        Kind::Product(all) => all.iter().map(|(s, e)| if *s == Sign::Direct { of(e) } else { 1.0 / of(e) }).product(),
        Kind::Power(base, exponent) => of(base).powf(of(exponent)),
        Kind::Call(name, args) => match (name.text.as_str(), of(&args[0].value)) {
            ("atan2", y) => y.atan2(of(&args[1].value)),
            ("min", a) => a.min(of(&args[1].value)),
            ("max", a) => a.max(of(&args[1].value)),
            (name, x) => Function::named(name).unwrap().apply(x),
        },
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_printed_derivative_reads_back_to_its_value() {
    for (mut graph, inputs, y) in samples(2, 1000) {
        let values: Vec<f64> = inputs.iter().map(|&x| graph.value(x)).collect();
        let gradient = graph.gradient(y);
        for &slope in inputs.iter().filter_map(|x| gradient.get(x)) {
            let kinked =
                graph.nodes.iter().any(|n| n.op == Op::Call(Function::Sign) && graph.value(n.args[0]).abs() < 1e-9);
            let (Some(formula), false) = (graph.formula(slope, ""), kinked) else { continue };
            let text = formula.to_string();
            let parsed =
                crate::syntax::expression(&crate::syntax::Scalar::verbatim(&text, Default::default())).unwrap();
            let (got, want) = (reread(&parsed, &values), graph.value(slope));
            assert!(!want.is_finite() || (got - want).abs() < 1e-6 * (1.0 + want.abs()), "{text}: {got} for {want}");
        }
    }
}

#[test]
fn bounds_hold_every_value() {
    let mut rng = Rng::with_seed(3);
    for (graph, inputs, y) in samples(3, 400) {
        let tape = graph.tape(&[y], |id| inputs.contains(&id));
        let ranges: Vec<Interval> = tape.leaf_origins().map(|x| Interval::around(graph.value(x), 0.05)).collect();
        let bounds = tape.bounds(&ranges);
        for _ in 0..40 {
            let point: Vec<f64> =
                ranges.iter().map(|r| r.lo + r.width() * (3.0 * rng.f64() - 1.0).clamp(0.0, 1.0)).collect();
            let value = tape.value(&point);
            let near = Interval::around(value, 1e-9 * (1.0 + value.abs()));
            assert!(!value.is_finite() || bounds.overlaps(near), "{:?}: {value} {bounds:?}", graph.formula(y, ""));
        }
    }
}

#[test]
fn welch_satterthwaite_is_bounded_tightly() {
    // With equal degrees of freedom ν, the formula peaks at 2ν for equal terms; at 0.25 and 0.35 it gives 1.8097ν.
    let mut graph = Graph::new();
    let inputs = [input(&mut graph, "a", 0.3), input(&mut graph, "b", 0.3)];
    let combined = graph.push(Op::Rss, &inputs);
    let above = graph.powf(combined, 4.0);
    let terms = inputs.map(|u| graph.powf(u, 4.0));
    let below = graph.push(Op::Sum, &terms);
    let y = graph.div(above, below);
    let bounds = graph.tape(&[y], |id| inputs.contains(&id)).bounds(&[Interval::around(0.3, 0.05); 2]);
    assert!((1.805..1.8097).contains(&bounds.lo) && (2.0..2.04).contains(&bounds.hi), "{bounds:?}");
}
