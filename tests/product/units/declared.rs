//! Units of the trade beside quantities of the same name, and units that a file declares.

use super::{assert_all, brief, outcome};
use crate::support::{assert_near, piped, refusal, result};

fn with(head: &str, text: &str) -> String {
    brief(text).replace("budgets:", &format!("{head}\nbudgets:"))
}

#[test]
fn a_symbol_of_the_trade_never_hides_a_quantity() {
    assert_all(
        "refuses ambiguous_unit",
        "
        y = 2 g/t; t: 3 kg
        y = 2 in; in: 3 m
        y = [1, 2] g/t; t: 3 kg
        t = 3 kg & y = 2 g/t
        y = 2 g/t & t = 3 kg
        y = m; m: 2 kg ~ normal(0.01 t); t: 3 kg
        y = 2 t/h; t: 3 kg; h: 1 s
        ",
    );
    assert_eq!(refusal(&with("constants: {t: 3 kg}", "y = x; x: 2 g/t")), "ambiguous_unit");
    assert_eq!(refusal(&with("functions:\n  f(t): 2 g/t", "y = f(3 kg)")), "ambiguous_unit");
    assert_all(
        "quiet",
        "
        y [ppm] = 2 g/t => 2
        y [g/kg] = 2 g / t; t: 4 kg => 0.5
        y [kg] = m + t; m: 2 t ~ normal(0.01 tonne); t: 3 kg => 2003
        v [m/s] = 2 * pi * r * n; r: 1 m; n: 60 r/min ~ resolution(1 r/min) => 6.2831853
        y [HV] = HV - 400 HV; HV: 405 HV ~ normal(2 HV) => 5
        y [g/L] = x; x: 80 mg/100mL => 0.8
        y [mg/100mL] = x; x: 0.8 g/L => 80
        ",
    );
}

#[test]
fn scales_without_a_factor_do_not_convert() {
    assert_all(
        "refuses dimension",
        "
        y [HRB] = x; x: 45 HRC
        y [%] = x; x: 40 %LEL
        y = x; x: 20 NTU ~ normal(2 %)
        ",
    );
    assert_all("refuses unknown_unit", "y = 1 psig\ny = 1 gal\ny = 1 Nm");
    assert_all("refuses number", "y = 30°75′\ny = 30.5°15′");
}

#[test]
fn a_file_declares_multiples_and_new_dimensions() {
    let cases = [
        ("keg: 50 L, pin: 0.5 keg", "y [L] = 3 pin", 75.0),
        ("mil: 360° / 6400", "y [°] = 1600 mil", 90.0),
        ("cal: 4.1868 J", "y [J] = 1 kcal", 4186.8),
        ("Nm: N·m", "y [J] = 2 Nm", 2.0),
        ("格: 0.02 mm", "y [mm] = 5 格", 0.1),
        ("°Bx: new", "y [°Bx/K] = 4 °Bx / 2 K", 2.0),
        ("IU: new", "y [mIU/mL] = sqrt(3 IU/L * 12 IU/L)", 6.0),
        ("t: 1000 kg", "y [kg] = 2 t + t; t: 3 kg", 2003.0),
    ];
    for (units, text, value) in cases {
        assert_near(result(&with(&format!("units: {{{units}}}"), text)).value, value, 1e-9);
    }
    assert_eq!(refusal(&with("units: {a: new, b: new}", "y = 1 a + 1 b")), "dimension");
    for units in ["a: 0 m", "a: -1 m", "a: 1 m + 1 m", "a b: 1 m", "a: 1e300 Qm"] {
        assert_eq!(refusal(&with(&format!("units: {{{units}}}"), "y = 1")), "unit", "{units}");
    }
}

#[test]
fn a_declared_unit_serves_in_tables_and_statements() {
    let head = "units: {keg: 50 L}\ntables:\n  f: {0 keg: 0 kg, 2 keg: 100 kg}";
    let published = "    published:\n      A:\n        - u(x) = 0.010 keg\n        - a = 30°15′\n";
    let text = with(head, "y [kg] = f(x) * cos(a); x: 1 keg ~ normal(0.5 L); a: 30.25°") + published;
    let audit = piped(&["audit", "-"], &text);
    assert_eq!(audit.status, 0, "{audit:?}");
    assert_eq!(piped(&["audit", "-"], text.replace("30°15′", "30°17′")).status, 1);
}

#[test]
fn a_files_own_function_wins_over_a_later_built_in() {
    let text = with("functions:\n  difference(a, b): a - b\n  db_power(x): 2 * x", "y = difference(5, db_power(1))");
    assert_eq!(outcome(&text).1.unwrap().value, 3.0);
    assert_eq!(refusal(&with("functions:\n  sqrt(x): x", "y = 1")), "repeated_name");
}
