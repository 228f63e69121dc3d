//! Random budgets.

use fastrand::Rng;

pub const TABLE: &str = "tables:\n  T: {-1000: -900, 0: 0, 1: 0.1, 2: 5, 3: 5.5, 1000: 600}\n";

#[derive(Clone)]
pub struct Input {
    pub name: String,
    pub value: f64,
    pub is_larger: bool,
    /// Each with its name.
    pub components: Vec<String>,
}

#[derive(Clone)]
pub struct Model {
    pub formula: String,
    pub inputs: Vec<Input>,
    pub correlations: Vec<[String; 3]>,
    pub fit: Option<Fit>,
}

/// Read at the input `x0`. Its x are multiples of ⅛, so that they can be shifted exactly.
#[derive(Clone)]
pub struct Fit {
    pub points: Vec<[f64; 2]>,
    pub keywords: &'static str,
}

pub struct Recipe {
    /// The greatest ratio of a component's size to 1.
    pub widest: f64,
    /// With finite degrees of freedom, which Monte Carlo draws from t.
    pub has_dof: bool,
}

fn formula(random: &mut Rng, leaves: &[String]) -> String {
    let inner = if let [only] = leaves {
        only.clone()
    } else {
        let (left, right) = leaves.split_at(random.usize(1..leaves.len()));
        let (a, b) = (formula(random, left), formula(random, right));
        match random.u8(..9) {
            0 | 1 => format!("({a} + {b})"),
            2 | 3 => format!("({a} - {b})"),
            4 | 5 => format!("({a} * {b})"),
            6 => format!("({a} / {b})"),
            7 => format!("max({a}, {b})"),
            _ => format!("min({a}, {b})"),
        }
    };
    let wrappers =
        ["abs(_ - 1)", "T(_)", "(_)^2", "(_)^3", "exp(_ / 2)", "sin(_)", "tanh(3 * _)", "sqrt(1 + (_)^2)", "(20 * _)"];
    wrappers.get(random.usize(..3 * wrappers.len())).map_or(inner.clone(), |wrapper| wrapper.replace('_', &inner))
}

fn component(random: &mut Rng, recipe: &Recipe) -> String {
    // Few sizes, so that ties occur.
    let size = recipe.widest / f64::from(1 << random.u8(..7));
    let kinds =
        ["normal(_)", "normal(_)", "rectangular(_)", "triangular(_)", "arcsine(_)", "rectangular(_, times = 2)"];
    let with_dof = ["normal(_, dof = 7)", "readings([1, -1, 0.5, 0] * _)", "pooled(_, dof = 20, times = 2)"];
    let kinds = if recipe.has_dof && random.bool() { &with_dof[..] } else { &kinds[..] };
    kinds[random.usize(..kinds.len())].replace('_', &size.to_string())
}

impl Model {
    pub fn random(random: &mut Rng, recipe: &Recipe) -> Self {
        let input = |i: usize| Input {
            name: format!("x{i}"),
            value: f64::from(random.i32(2..48)) / 16.0,
            is_larger: random.u8(..6) == 0,
            components: (0..random.usize(1..3)).map(|j| format!("c{j}: '{}'", component(random, recipe))).collect(),
        };
        let inputs: Vec<Input> = (0..4).map(input).collect();
        let inputs = inputs[..random.usize(1..=4)].to_vec();
        let mut leaves: Vec<String> = inputs.iter().map(|input| input.name.clone()).collect();
        let mut correlations = Vec::new();
        for pair in leaves.chunks_exact(2).filter(|_| random.u8(..3) == 0).collect::<Vec<_>>() {
            let (r, part) = ([-0.9, 0.5, 0.9, 1.0][random.usize(..4)], ["", ".c0"][random.usize(..2)]);
            correlations.push([format!("{}{part}", pair[0]), format!("{}{part}", pair[1]), r.to_string()]);
        }
        leaves.extend(random.bool().then(|| leaves[random.usize(..leaves.len())].clone()));
        let fit = (recipe.has_dof && random.u8(..3) == 0).then(|| Fit::random(random));
        leaves.extend(fit.as_ref().map(|_| "f(x0 + shift)".to_owned()));
        random.shuffle(&mut leaves);
        Self { formula: formula(random, &leaves), inputs, correlations, fit }
    }

    pub fn shuffled(&self, random: &mut Rng) -> Self {
        let mut model = self.clone();
        random.shuffle(&mut model.inputs);
        model.inputs.iter_mut().for_each(|input| random.shuffle(&mut input.components));
        random.shuffle(&mut model.correlations);
        model.correlations.iter_mut().for_each(|correlation| random.shuffle(&mut correlation[..2]));
        model.fit.iter_mut().for_each(|fit| random.shuffle(&mut fit.points));
        model
    }

    /// The keys of its budget, with the x of its fit counted from `shift`.
    pub fn keys(&self, shift: f64) -> String {
        let mut text =
            format!("    model: y [1] = {}\n    inputs:\n", self.formula.replace("shift", &shift.to_string()));
        for Input { name, value, is_larger, components } in &self.inputs {
            let combine = if *is_larger { "larger" } else { "rss" };
            text += &format!(
                "      {name}: {{value: {value}, combine: {combine}, components: {{{}}}}}\n",
                components.join(", ")
            );
        }
        let correlations: Vec<String> =
            self.correlations.iter().map(|[a, b, r]| format!("'r({a}, {b}) = {r}'")).collect();
        text += &format!("    correlations: [{}]\n", correlations.join(", "));
        if let Some(Fit { points, keywords }) = &self.fit {
            let x: Vec<f64> = points.iter().map(|point| point[0] + shift).collect();
            let y: Vec<f64> = points.iter().map(|point| point[1]).collect();
            text += &format!("    fits:\n      f: {keywords}x = {x:?}, y = {y:?})\n");
        }
        text
    }

    pub fn file(&self, shift: f64) -> String {
        format!("gumcheck: 1\n{TABLE}budgets:\n  p:\n{}", self.keys(shift))
    }
}

impl Fit {
    fn random(random: &mut Rng) -> Self {
        let point = |i: i32| [f64::from(4 * i + random.i32(0..3)) / 8.0, f64::from(i) / 3.0 + random.f64() / 50.0];
        let points = (0..7).map(point).collect();
        let calls =
            ["line(", "line(weights = 1 / (1 + y), ", "line(u_x = 0.1, u_y = 0.05, ", "polynomial(degree = 3, "];
        Self { points, keywords: calls[random.usize(..calls.len())] }
    }
}
