//! A result does not change when its units do. The sizes here are independent of the product's table.

use fastrand::Rng;

use super::{brief, outcome};

/// Units of one kind, each with its size in SI units.
type Kind = &'static [(&'static str, f64)];

const KINDS: [Kind; 9] = [
    &[("m", 1.0), ("µm", 1e-6), ("in", 0.0254), ("ft", 0.3048), ("mil", 2.54e-5), ("Å", 1e-10), ("chain", 20.1168)],
    &[("kg", 1.0), ("mg", 1e-6), ("t", 1e3), ("lb", 0.453_592_37), ("oz", 0.028_349_523_125)],
    &[
        ("Pa", 1.0),
        ("mbar", 100.0),
        ("psi", 6_894.757_293_168_361),
        ("mTorr", 0.133_322_368_421_052_6),
        ("kgf/cm^2", 98_066.5),
    ],
    &[("J", 1.0), ("kWh", 3.6e6), ("kcal", 4184.0), ("lbf·ft", 1.355_817_948_331_400_4)],
    &[("Hz", 1.0), ("r/min", 1.0 / 60.0), ("kHz", 1e3), ("rpm", 1.0 / 60.0)],
    &[("kg/m^3", 1.0), ("mg/100mL", 0.01), ("g/cm³", 1e3), ("lb/ft^3", 16.018_463_373_960_138)],
    &[("K", 1.0), ("mK", 1e-3), ("°C", 1.0), ("°F", 5.0 / 9.0)],
    &[("NTU", 1.0), ("EBC", 4.0)],
    &[("%", 0.01), ("ppm", 1e-6), ("mV/V", 1e-3)],
];

/// Models of a and b of the result's kind, and p and q of another.
const MODELS: [&str; 5] = [
    "a + 2 * b * q / p",
    "a * p / q - b",
    "sqrt(a^2 + b^2) * exp(p / q)",
    "a^2 / b * ln(2 + p / q)",
    "(a * p + b * q) / (p + q)",
];

/// The value, u and ν of a budget drawn from `seed`, in SI units, when written in units drawn by `spelling`.
fn evaluate(seed: u64, spelling: &mut Rng) -> [f64; 3] {
    let mut rng = Rng::with_seed(seed);
    let [first, second] = [(); 2].map(|()| KINDS[rng.usize(..KINDS.len())]);
    let mut written = |kind: Kind, amounts: &[f64]| {
        let (unit, size) = kind[spelling.usize(..kind.len())];
        let numbers: Vec<String> = amounts.iter().map(|amount| format!("{:e}", amount / size)).collect();
        if let [number] = &numbers[..] {
            format!("{number} {unit}")
        } else {
            format!("[{}] {unit}", numbers.join(", "))
        }
    };
    let inputs = [("a", first), ("b", first), ("p", second), ("q", second)].map(|(name, kind)| {
        let (value, size) = (1.0 + rng.f64(), 0.01 * (0.1 + rng.f64()));
        let component = match rng.usize(..3) {
            0 => format!("normal({}, dof = 7)", written(kind, &[size])),
            1 => format!("rectangular({} + 0.001 * value)", written(kind, &[size])),
            _ => format!("readings({})", written(kind, &[value, value + size, value - 2.0 * size])),
        };
        format!("{name}: difference({}) ~ {component}", written(kind, &[value]))
    });
    let (unit, size) = first[spelling.usize(..first.len())];
    let text = brief(&format!("Δy [{unit}] = {}; {}", MODELS[rng.usize(..MODELS.len())], inputs.join("; ")));
    let text = text.replace("budgets:", "units: {chain: 66 ft, EBC: 4 NTU}\nbudgets:");
    let (verdict, Some(y)) = outcome(&text) else { panic!("refused:\n{text}") };
    assert_eq!(verdict, "quiet", "{text}");
    [y.value * size, y.u * size, y.dof.map_or(0.0, f64::recip)]
}

#[test]
fn a_result_does_not_change_when_units_are_changed() {
    let count = std::env::var("GUMCHECK_MUTATIONS").map_or(300, |count| count.parse().unwrap());
    let mut spelling = Rng::with_seed(12);
    for seed in 0..count {
        let (once, again) = (evaluate(seed, &mut spelling), evaluate(seed, &mut spelling));
        let is_same = once.iter().zip(again).all(|(a, b)| (a - b).abs() <= 1e-9 * a.abs());
        assert!(is_same, "seed {seed}: {once:?} and {again:?}");
    }
}

#[test]
fn a_temperature_gives_the_same_amount_of_gas_on_every_scale() {
    let mut rng = Rng::with_seed(13);
    for _ in 0..50 {
        let (kelvins, u) = (80.0 + 900.0 * rng.f64(), 0.01 + rng.f64());
        let spellings = [
            ("x", format!("{kelvins} K ~ normal({u} °C)")),
            ("kelvin(x)", format!("{} °C ~ normal({} °F)", kelvins - 273.15, 1.8 * u)),
            ("kelvin(x)", format!("{} °F ~ normal({u} K)", 1.8 * kelvins - 459.67)),
        ];
        for (temperature, x) in spellings {
            let text = brief(&format!("n [mol] = 8314 J / (8.314 J/(mol·K) * {temperature}); x: {x}"));
            let (verdict, n) = outcome(&text);
            let n = n.unwrap();
            assert_eq!(verdict, "quiet", "{text}");
            assert!(
                (n.value * kelvins / 1000.0 - 1.0).abs() < 1e-12 && (n.u / n.value * kelvins / u - 1.0).abs() < 1e-9,
                "{text}"
            );
        }
    }
}
