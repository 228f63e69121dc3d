use super::{File, roman, set, stroke, text_of};
use crate::import::Doubt;

/// `u = 0.6/√3 = 0.35` without its fraction bar, as Equation Editor draws it: the root sign is three strokes.
fn without_bar() -> Vec<String> {
    let root = stroke(&[(119.0, 495.0), (120.5, 496.0), (123.0, 490.0), (126.0, 501.0), (132.0, 501.0)]);
    let line = [set("I", 10, (100.0, 500.0), "u"), roman(108.0, 500.0, "="), roman(137.0, 500.0, "= 0.35")];
    [root, roman(119.5, 505.5, "0.6"), roman(126.5, 492.0, "3")].into_iter().chain(line).collect()
}

pub fn quotient() -> String {
    without_bar().concat() + &stroke(&[(117.0, 502.7), (134.0, 502.7)])
}

#[test]
fn a_fraction_bar_may_be_stroked_filled_or_a_picture() {
    let picture = "q 17 0 0 0.4 117 502.5 cm BI /W 1 /H 1 /IM true /BPC 1 ID 0 EI Q";
    for page in [quotient(), without_bar().concat() + "117 502.5 17 0.4 re f", without_bar().concat() + picture] {
        let file = File::of(&[&page]);
        assert_eq!(file.text(), r"$u = \frac{0.6}{\sqrt{3}} = 0.35$");
        assert_eq!(file.doubt("0.35"), None);
    }
}

#[test]
fn a_fraction_whose_bar_is_not_found_is_doubtful() {
    let file = File::of(&[&without_bar().concat()]);
    assert_eq!([file.doubt("0.35"), file.doubt("0.6")], [Some(Doubt::Layout); 2]);
}

#[test]
fn raised_and_lowered_type() {
    let small = |x, y, text| set("T", 7, (x, y), text);
    let square = [set("I", 10, (100.0, 500.0), "u"), small(105.2, 498.0, "c"), small(105.5, 504.0, "2")];
    let figure = [roman(113.0, 500.0, "is 10"), small(132.4, 504.0, "-6"), roman(141.0, 500.0, "here")];
    assert_eq!(text_of(&[square.concat(), figure.concat()]), "u_{c}^{2} is 10^{-6} here");
}

#[test]
fn a_tall_bracket_is_stacked_of_parts_and_keeps_its_power() {
    let parts = |x, top, bottom| set("S", 10, (x, 503.0), top) + &set("S", 10, (x, 493.0), bottom);
    let fraction = [roman(105.0, 505.5, "1"), stroke(&[(104.5, 502.7), (110.5, 502.7)]), roman(105.0, 493.0, "2")];
    let rest = [parts(100.0, "\\346", "\\350"), parts(111.0, "\\366", "\\370"), set("T", 7, (115.0, 511.0), "2")];
    assert_eq!(
        text_of(&[fraction.concat(), rest.concat(), roman(122.0, 500.0, "= 0.25")]),
        r"$(\frac{1}{2})^{2} = 0.25$"
    );
}

#[test]
fn mathtype_draws_slashes_and_bars_as_lines() {
    let bars = [100.0, 115.0].map(|x| stroke(&[(x, 497.0), (x, 509.0)])).concat();
    let slash = stroke(&[(118.0, 497.0), (121.5, 509.0)]);
    assert_eq!(text_of(&[bars, roman(101.2, 500.0, "0.6"), slash, roman(122.0, 500.0, "2 = 0.3")]), "$|0.6| /2 = 0.3$");
}

#[test]
fn an_underline_is_no_fraction_and_an_overline_is_a_mean() {
    let lines = [roman(100.0, 512.0, "1000 2000 3000"), roman(100.0, 500.0, "4000 5000 6000")];
    assert_eq!(text_of(&[lines.concat(), stroke(&[(122.5, 510.0), (142.5, 510.0)])]), "1000 2000 3000\n4000 5000 6000");
    let mean =
        [set("I", 10, (100.0, 500.0), "x"), stroke(&[(100.0, 506.0), (105.0, 506.0)]), roman(108.0, 500.0, "= 2")];
    assert_eq!(text_of(&mean), r"$\bar{x} = 2$");
}

#[test]
fn text_that_is_struck_out_or_overwritten_is_doubtful() {
    let step = roman(100.0, 500.0, "2 + 2 = 5");
    for mark in [stroke(&[(130.0, 503.0), (140.0, 503.0)]), roman(132.0, 500.0, "4")] {
        assert_eq!(File::of(&[&(step.clone() + &mark)]).doubt("5"), Some(Doubt::Layout));
    }
}

#[test]
fn bold_by_overprinting_and_spaced_out_type_are_plain_text() {
    assert_eq!(text_of(&[roman(100.0, 500.0, "1100 mg"), roman(100.3, 500.0, "1100 mg")]), "1100 mg");
    assert_eq!(text_of(&["2 Tc ".into(), roman(100.0, 500.0, "mean 10.25 mg")]), "mean 10.25 mg");
}

#[test]
fn a_gap_after_a_decimal_point_is_closed() {
    let file = File::of(&[&(roman(100.0, 500.0, "so 0. 6/2 is 0. 3") + &roman(100.0, 450.0, "it is 5. 3 of them"))]);
    assert_eq!([file.doubt("0.6/2 is 0.3"), file.doubt("5.3")], [None, Some(Doubt::Layout)]);
}

#[test]
fn equation_numbers_are_dropped() {
    let first = roman(100.0, 500.0, "2 + 2 = 4") + &roman(500.0, 500.0, "(C.12)");
    assert_eq!(text_of(&[first, roman(100.0, 450.0, "so y is 1.20(3)")]), "$2 + 2 = 4$\nso y is 1.20(3)");
}
