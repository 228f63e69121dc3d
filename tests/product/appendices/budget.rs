//! A random budget with its true figures, in plain `f64`.

use fastrand::Rng;

/// t for 95 % and 1 to 20 degrees of freedom (JCGM 100 table G.2, with one digit more).
const T_95: [f64; 20] = [
    12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.201, 2.179, 2.160, 2.145, 2.131, 2.120,
    2.110, 2.101, 2.093, 2.086,
];

/// Beyond the table, the first terms of the series in 1/ν.
pub fn student(dof: f64) -> f64 {
    let dof = (dof + 1e-9).floor().max(1.0);
    if dof <= 20.0 { T_95[dof as usize - 1] } else { 1.959_964 + 2.372_27 / dof + 2.822_5 / (dof * dof) }
}

pub fn rss(terms: impl IntoIterator<Item = f64>) -> f64 {
    terms.into_iter().map(|term| term * term).sum::<f64>().sqrt()
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// `n` readings, and a result that is the mean of `m`.
    Readings {
        n: f64,
        m: f64,
    },
    /// With the square of its divisor.
    Bounded(f64),
    Resolution,
    Certificate,
    /// A certificate for 99 %.
    Normal99,
    TwoWeighings,
}

pub struct Component {
    pub name: String,
    pub kind: Kind,
    pub call: String,
    /// s, or the number that the file states.
    pub size: f64,
    pub u: f64,
}

pub struct Input {
    pub name: String,
    pub value: f64,
    pub c: f64,
    pub components: Vec<Component>,
}

pub struct Budget {
    pub inputs: Vec<Input>,
    model: String,
    /// Between the first two inputs.
    pub r: f64,
    pub by_student: bool,
}

impl Component {
    fn new(rng: &mut Rng, name: String, value: f64, is_round: bool) -> Self {
        let mantissa = if is_round { [10, 10, 20, 20, 30, 40, 50, 50][rng.usize(..8)] } else { rng.u8(11..99) };
        let size = f64::from(mantissa) / 10f64.powi(rng.i32(2..4));
        if rng.u8(..3) == 0 {
            let (n, m, scale) = (rng.usize(5..=10), f64::from(rng.u8(2..=4)), if is_round { 10.0 / size } else { 1e4 });
            let scale = 10f64.powf(scale.log10().floor());
            let reading = |i| ((value + size * (rng.f64() + i as f64 / 3.0)) * scale).round() / scale;
            let readings: Vec<f64> = (0..n).map(reading).collect();
            let (mean, n) = (readings.iter().sum::<f64>() / n as f64, n as f64);
            let s = rss(readings.iter().map(|x| x - mean)) / (n - 1.0).sqrt();
            if s > size / 100.0 {
                let call = format!("readings({readings:?} mm, mean_of = {m})");
                return Self { name, kind: Kind::Readings { n, m }, call, size: s, u: s / m.sqrt() };
            }
        }
        let kinds = [
            (Kind::Bounded(3.0), "rectangular", "", 3f64.sqrt()),
            (Kind::Bounded(6.0), "triangular", "", 6f64.sqrt()),
            (Kind::Bounded(2.0), "arcsine", "", 2f64.sqrt()),
            (Kind::Resolution, "resolution", "", 12f64.sqrt()),
            (Kind::Certificate, "expanded", ", k = 2", 2.0),
            (Kind::Normal99, "expanded", ", p = 99 %", 2.575_829),
            (Kind::TwoWeighings, "rectangular", ", times = 2", 1.5f64.sqrt()),
        ];
        let (kind, function, more, divisor) = kinds[rng.usize(..kinds.len())];
        Self { name, kind, call: format!("{function}({size} mm{more})"), size, u: size / divisor }
    }

    pub fn dof(&self) -> f64 {
        if let Kind::Readings { n, .. } = self.kind { n - 1.0 } else { f64::INFINITY }
    }
}

impl Input {
    pub fn u(&self) -> f64 {
        rss(self.components.iter().map(|component| component.u))
    }
}

impl Budget {
    /// A sum or a product of powers, of 2 to 5 inputs with 1 to 3 components each.
    pub fn new(rng: &mut Rng, is_round: bool) -> Self {
        let value = |rng: &mut Rng| {
            if is_round { [1.0, 2.0, 5.0][rng.usize(..3)] } else { f64::from(rng.u16(110..900)) / 100.0 }
        };
        let values: Vec<f64> = (0..rng.usize(2..=5)).map(|_| value(rng)).collect();
        let powers: Vec<f64> = values.iter().map(|_| [1.0, -1.0, 2.0][rng.usize(..3)]).collect();
        let (is_product, y) = (rng.bool(), values.iter().zip(&powers).map(|(x, p)| x.powf(*p)).product::<f64>());
        let (mut inputs, mut terms) = (Vec::new(), Vec::new());
        for (i, (&value, &power)) in values.iter().zip(&powers).enumerate() {
            let components = (0..rng.usize(1..=3)).map(|j| Component::new(rng, format!("x{i}.c{j}"), value, is_round));
            let c = if is_product { power * y / value } else { power };
            inputs.push(Input { name: format!("x{i}"), value, c, components: components.collect() });
            terms.push(if is_product { format!("(x{i} / 1 mm)^{power}") } else { format!("{power} * x{i} / 1 mm") });
        }
        let model = terms.join(if is_product { " * " } else { " + " });
        let r = if rng.u8(..6) == 0 { 0.5f64.copysign(inputs[0].c * inputs[1].c) } else { 0.0 };
        Self { inputs, model, r, by_student: r == 0.0 && rng.u8(..3) == 0 }
    }

    pub fn u(&self) -> f64 {
        let terms: Vec<f64> = self.inputs.iter().map(|input| input.c * input.u()).collect();
        (rss(terms.iter().copied()).powi(2) + 2.0 * self.r * terms[0] * terms[1]).sqrt()
    }

    pub fn dof(&self) -> f64 {
        let terms =
            self.inputs.iter().flat_map(|x| x.components.iter().map(|part| (x.c * part.u).powi(4) / part.dof()));
        self.u().powi(4) / terms.sum::<f64>()
    }

    pub fn expanded(&self) -> f64 {
        self.u() * if self.by_student { student(self.dof()) } else { 2.0 }
    }

    /// The part of U that is lost with a term of this size.
    pub fn loss_without(&self, contribution: f64) -> f64 {
        1.0 - (1.0 - (contribution / self.u()).powi(2)).max(0.0).sqrt()
    }

    pub fn specification(&self, statements: &[String]) -> String {
        let mut text = format!("gumcheck: 1\nbudgets:\n  main:\n    model: y = {}\n    inputs:\n", self.model);
        for Input { name, value, components, .. } in &self.inputs {
            text += &format!("      {name}:\n        value: {value} mm\n        components:\n");
            text.extend(components.iter().enumerate().map(|(j, part)| format!("          c{j}: {}\n", part.call)));
        }
        if self.r != 0.0 {
            text += &format!("    correlations: r(x0, x1) = {}\n", self.r);
        } else if self.by_student {
            text += "    coverage: p = 95 %\n";
        }
        text + "    published:\n      A:\n        - " + &statements.join("\n        - ") + "\n"
    }
}
