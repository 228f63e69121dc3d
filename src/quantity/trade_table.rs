//! Units of the trade, as data. Their symbols are also common words and names (`t`, `in`, `r`), so they count only
//! where a unit is expected.

use super::unit_table::{PRESSURE, UnitDefinition, bare, metric};
use super::{Nature, Origin, Scale};

const LENGTH: &[i32] = &[0, 1];
const MASS: &[i32] = &[1];
const FORCE: &[i32] = &[1, 1, -2];
const ENERGY: &[i32] = &[1, 2, -2];
const PER_TIME: &[i32] = &[0, 0, -1];

/// Exact by definition, in SI units.
const INCH: f64 = 0.0254;
const POUND: f64 = 0.453_592_37;
const GRAVITY: f64 = 9.806_65;
const ATMOSPHERE: f64 = 101_325.0;

const STRICT: Nature = Nature { is_strict: true, ..Nature::PLAIN };
const REVOLUTIONS: Nature = Nature { cycles: 1, ..STRICT };

/// A unit with a dimension of its own.
const fn own(symbols: &'static [&'static str], name: &'static str) -> UnitDefinition {
    UnitDefinition { is_own: true, ..bare(symbols, name, &[]) }
}

const fn level(symbols: &'static [&'static str], name: &'static str, reference: Origin) -> UnitDefinition {
    bare(symbols, name, &[]).of(Nature { scale: Scale::From(reference), decibels: 1, ..STRICT })
}

pub static TRADE_UNITS: &[UnitDefinition] = &[
    bare(&["in", "inch"], "inch", LENGTH).sized(254.0, -4),
    bare(&["ft", "foot"], "foot", LENGTH).sized(3048.0, -4),
    bare(&["yd", "yard"], "yard", LENGTH).sized(9144.0, -4),
    bare(&["mile"], "international mile", LENGTH).sized(1_609_344.0, -3),
    bare(&["mil", "thou"], "thousandth of an inch", LENGTH).sized(254.0, -7),
    bare(&["µin", "μin", "uin"], "millionth of an inch", LENGTH).sized(254.0, -10),
    bare(&["Å", "\u{212b}", "angstrom"], "ångström", LENGTH).sized(1.0, -10),
    bare(&["t", "tonne"], "tonne", MASS).sized(1.0, 3),
    bare(&["lb", "pound"], "avoirdupois pound", MASS).sized(POUND, 0),
    bare(&["oz", "ounce"], "avoirdupois ounce", MASS).sized(POUND / 16.0, 0),
    bare(&["ct", "carat"], "metric carat", MASS).sized(2.0, -4),
    metric(&["gf"], "gram-force; with a prefix, `kgf`", FORCE).sized(GRAVITY, -3),
    bare(&["tf"], "tonne-force", FORCE).sized(GRAVITY, 3),
    bare(&["lbf"], "pound-force", FORCE).sized(POUND * GRAVITY, 0),
    bare(&["ozf"], "ounce-force", FORCE).sized(POUND * GRAVITY / 16.0, 0),
    bare(&["psi"], "pound-force per square inch", PRESSURE).sized(POUND * GRAVITY / (INCH * INCH), 0),
    bare(&["ksi"], "1000 psi", PRESSURE).sized(POUND * GRAVITY / (INCH * INCH), 3),
    metric(&["atm"], "standard atmosphere", PRESSURE).sized(ATMOSPHERE, 0),
    metric(&["Torr", "torr"], "torr", PRESSURE).sized(ATMOSPHERE / 760.0, 0),
    bare(&["inHg"], "conventional inch of mercury", PRESSURE).sized(13_595.1 * GRAVITY * INCH, 0),
    bare(&["mmH2O", "mmH₂O"], "conventional millimetre of water", PRESSURE).sized(GRAVITY, 0),
    bare(&["cmH2O", "cmH₂O"], "conventional centimetre of water", PRESSURE).sized(GRAVITY, 1),
    bare(&["mH2O", "mH₂O"], "conventional metre of water", PRESSURE).sized(GRAVITY, 3),
    bare(&["inH2O", "inH₂O"], "conventional inch of water", PRESSURE).sized(GRAVITY * INCH, 3),
    metric(&["cal", "cal_th"], "thermochemical calorie", ENERGY).sized(4.184, 0),
    metric(&["cal_IT"], "International Table calorie", ENERGY).sized(4.1868, 0),
    metric(&["Ah"], "ampere hour", &[0, 0, 1, 1]).sized(3600.0, 0),
    metric(&["var"], "var, of reactive power", &[1, 2, -3]),
    metric(&["Ci"], "curie", PER_TIME).sized(3.7, 10),
    metric(&["Gal"], "gal, of acceleration", &[0, 1, -2]).sized(1.0, -2),
    bare(&["cP"], "centipoise", &[1, -1, -1]).sized(1.0, -3),
    bare(&["cSt"], "centistokes", &[0, 2, -1]).sized(1.0, -6),
    bare(&["kn", "knot"], "knot", &[0, 1, -1]).sized(1852.0 / 3600.0, 0),
    bare(&["mph"], "mile per hour", &[0, 1, -1]).sized(44_704.0, -5),
    bare(&["r", "rev"], "revolution, counted as one cycle", &[]).of(REVOLUTIONS),
    bare(&["rpm"], "r/min", PER_TIME).sized(1.0 / 60.0, 0).of(REVOLUTIONS),
    bare(&["°F", "℉", "degF", "ºF", "˚F"], "degree Fahrenheit", &[0, 0, 0, 0, 1])
        .sized(5.0 / 9.0, 0)
        .of(Nature { scale: Scale::From(Origin::Fahrenheit), ..STRICT }),
    level(&["dBm"], "level above 1 mW", Origin::Milliwatt),
    level(&["dBW"], "level above 1 W", Origin::Watt),
    level(&["dBV"], "level above 1 V", Origin::Volt),
    level(&["dBmV"], "level above 1 mV", Origin::Millivolt),
    level(&["dBµV", "dBμV", "dBuV"], "level above 1 µV", Origin::Microvolt),
    bare(&["dBA", "dBc", "dBi"], "decibel, with its weighting or reference as a label", &[])
        .of(Nature { decibels: 1, ..STRICT }),
    bare(&["%vol", "％vol"], "per cent by volume", &[]).sized(1.0, -2).of(Nature { is_ratio: true, ..Nature::PLAIN }),
    own(&["%LEL", "％LEL"], "per cent of the lower explosive limit"),
    own(&["NTU"], "nephelometric turbidity unit"),
    own(&["FNU"], "formazin nephelometric unit"),
    own(&["CFU"], "colony-forming unit"),
    own(&["HRA"], "Rockwell hardness, scale A"),
    own(&["HRB", "HRBW"], "Rockwell hardness, scale B"),
    own(&["HRC"], "Rockwell hardness, scale C"),
    own(&["HRD"], "Rockwell hardness, scale D"),
    own(&["HRE", "HREW"], "Rockwell hardness, scale E"),
    own(&["HRF", "HRFW"], "Rockwell hardness, scale F"),
    own(&["HRG", "HRGW"], "Rockwell hardness, scale G"),
    own(&["HRH", "HRHW"], "Rockwell hardness, scale H"),
    own(&["HRK", "HRKW"], "Rockwell hardness, scale K"),
    own(&["HR15N"], "superficial Rockwell hardness"),
    own(&["HR30N"], "superficial Rockwell hardness"),
    own(&["HR45N"], "superficial Rockwell hardness"),
    own(&["HR15T", "HR15TW"], "superficial Rockwell hardness"),
    own(&["HR30T", "HR30TW"], "superficial Rockwell hardness"),
    own(&["HR45T", "HR45TW"], "superficial Rockwell hardness"),
    own(&["HBW", "HB"], "Brinell hardness"),
    own(&["HV"], "Vickers hardness"),
    own(&["HK"], "Knoop hardness"),
    own(&["HLD"], "Leeb hardness, with impact device D"),
    own(&["HS"], "Shore scleroscope hardness"),
    own(&["HA"], "Shore durometer hardness, type A"),
    own(&["HD"], "Shore durometer hardness, type D"),
];

/// Symbols that no one factor converts, each with the catalogue's entry that says what to write.
pub static REFUSED: &[(&[&str], &str)] = &[
    (&["psig", "barg", "kPag", "MPag"], "unit-gauge"),
    (&["gal", "gallon", "ton", "hp", "Btu", "BTU", "ppt", "year", "month", "sccm", "slm"], "unit-several-sizes"),
    (&["Nm"], "unit-newton-metre"),
    (&["Np"], "unit-neper"),
];
