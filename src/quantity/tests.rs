//! Sizes and spellings of units.

use super::*;

fn unit(text: &str) -> Unit {
    Vocabulary::default().parse(text).unwrap()
}

#[test]
fn sizes_follow_the_si_brochure() {
    let sizes = [
        ("µS/cm", 1e-4),
        ("uS·cm⁻¹", 1e-4),
        ("g/cm^3", 1e3),
        ("kg*m^-3", 1.0),
        ("mL", 1e-6),
        ("min", 60.0),
        ("hPa", 100.0),
        ("mbar", 100.0),
        ("dam", 10.0),
        ("%FS", 0.01),
        ("pH", 1.0),
        ("mm³", 1e-9),
        ("mW/(cm·K)", 0.1),
        ("1/mK", 1e3),
    ];
    for (text, size) in sizes {
        assert_eq!(unit(text).to_si(1.0), size, "{text}");
    }
}

#[test]
fn derived_units_have_their_dimensions() {
    for (left, right) in [("V/A", "Ω"), ("N·m", "J"), ("C/V", "F"), ("Wb/A", "H"), ("℃", "K"), ("Wb/m^2", "T")] {
        assert_eq!(unit(left).dimension, unit(right).dimension);
    }
}

#[test]
fn doubtful_units_are_refused() {
    assert_eq!(Unit::parse("W/m·K"), Err(UnitError::Ambiguous));
    assert_eq!(Unit::parse("g/x"), Err(UnitError::Unknown("x".into())));
    for text in ["m^", "m/", "(m", "km^999", "Qm^99"] {
        assert_eq!(Unit::parse(text), Err(UnitError::Malformed), "{text}");
    }
}

#[test]
fn a_quotient_reads_back_as_itself() {
    for (above, below, text) in [("%", "µS/cm", "%/(µS/cm)"), ("nm", "/K", "nm·K"), ("/K", "g", "(1/K)/g")] {
        let quotient = unit(above).per(&unit(below));
        assert_eq!((quotient.text(), quotient.to_si(1.0)), (text, unit(text).to_si(1.0)));
    }
}

/// From scipy.constants, and below them from the definitions of pint.
#[test]
fn sizes_of_the_trade_are_those_of_the_peers() {
    let sizes = [
        ("in", 0.0254),
        ("ft", 0.3048),
        ("yd", 0.9144),
        ("mile", 1609.344),
        ("mil", 2.54e-5),
        ("µin", 2.54e-8),
        ("Å", 1e-10),
        ("t", 1000.0),
        ("lb", 0.453_592_37),
        ("oz", 0.028_349_523_125),
        ("ct", 0.0002),
        ("kgf", 9.80665),
        ("gf", 0.009_806_65),
        ("tf", 9806.65),
        ("lbf", 4.448_221_615_260_5),
        ("ozf", 4.448_221_615_260_5 / 16.0),
        ("psi", 6_894.757_293_168_361),
        ("ksi", 6_894_757.293_168_361),
        ("atm", 101_325.0),
        ("Torr", 133.322_368_421_052_63),
        ("cal", 4.184),
        ("kcal_IT", 4186.8),
        ("kn", 0.514_444_444_444_444_5),
        ("mph", 0.44704),
        ("°F", 0.555_555_555_555_555_6),
        ("inHg", 3_386.388_640_341),
        ("mmH2O", 9.80665),
        ("cmH₂O", 98.0665),
        ("mH2O", 9806.65),
        ("inH2O", 249.088_91),
        ("mAh", 3.6),
        ("mCi", 3.7e7),
        ("mGal", 1e-5),
        ("cP", 1e-3),
        ("cSt", 1e-6),
        ("r/min", 1.0 / 60.0),
        ("rpm", 1.0 / 60.0),
        ("mg/100mL", 0.01),
        ("kgf/cm^2", 98_066.5),
    ];
    for (text, size) in sizes {
        assert!((unit(text).to_si(1.0) / size - 1.0).abs() < 1e-14, "{text}");
    }
    let alike = [
        ("N", "gf tf lbf ozf"),
        ("Pa", "psi ksi atm Torr inHg mmH2O cmH2O mH2O inH2O"),
        ("J", "cal cal_IT"),
        ("C", "Ah"),
        ("W", "var"),
        ("Bq", "Ci rpm"),
        ("m/s^2", "Gal"),
        ("Pa·s", "cP"),
        ("m^2/s", "cSt"),
        ("m/s", "kn mph"),
        ("m", "in ft yd mile mil µin Å"),
        ("kg", "t lb oz ct"),
    ];
    for (si, texts) in alike {
        texts.split(' ').for_each(|text| assert_eq!(unit(text).dimension, unit(si).dimension, "{text}"));
    }
}

#[test]
fn the_trade_takes_no_spelling_from_the_si() {
    let prefixes = PREFIXES.iter().map(|prefix| prefix.0).chain([""]);
    for prefix in prefixes {
        for text in UNITS.iter().flat_map(|unit| unit.symbols).map(|symbol| format!("{prefix}{symbol}")) {
            if let Ok(si) = Unit::parse(&text) {
                assert_eq!((si.to_si(1.0), si.dimension), (unit(&text).to_si(1.0), unit(&text).dimension), "{text}");
            }
        }
    }
    TRADE_UNITS.iter().flat_map(|unit| unit.symbols).for_each(|text| assert!(Unit::parse(text).is_err(), "{text}"));
}

#[test]
fn a_declared_unit_wins_and_takes_prefixes() {
    let mut vocabulary = Vocabulary::default();
    vocabulary.declare("cal", unit("J").scaled(4.1868, 0));
    assert_eq!(vocabulary.parse("kcal").unwrap().to_si(1.0), 4.1868 * 1000.0);
}

#[test]
fn only_some_readings_convert_by_size() {
    for (from, to) in [("°F", "°C"), ("°C", "K"), ("dBm", "dBW"), ("dB", "%"), ("r/min", "rad/s"), ("HRC", "HRB")] {
        assert!(!unit(from).converts_to(&unit(to)), "{from}");
    }
    for (from, to) in [("℃", "degC"), ("mK", "K"), ("rpm", "Hz"), ("°", "rad"), ("psi", "kPa"), ("%", "ppm")] {
        assert!(unit(from).converts_to(&unit(to)), "{from}");
    }
}
