//! Kinds of figure that the standards' worked examples print.

use gumcheck::Cause;

use super::{INPUTS, audit, text, verdicts};
use crate::support::{load, piped, read};

#[test]
fn a_power_of_ten_in_a_working_is_exact() {
    for power in ["10^-3", "10⁻³", "1e-3"] {
        let with = |lower| verdicts(&audit(&[&format!("half_width(b.limit) = (900 - {lower}) * {power} = 0.40 mm")]));
        assert_eq!([with(500), with(350)], ["a", "e"], "{power}");
    }
}

#[test]
fn one_slip_in_two_equal_figures_is_no_copy() {
    let audit = audit(&["b * 0.1234 = 1.777 mm", "0.2468 * b / 2 = 1.777 mm"]);
    assert_eq!(audit.figures[1].cause, Some(Cause::Unexplained));
}

#[test]
fn an_error_that_a_later_u_c_is_free_of_would_not_change_u() {
    let would_change = |statements| piped(&["audit", "-"], text(INPUTS, statements)).out.contains("carried through");
    assert!(would_change(&["u(a) = 1.08 mm"]));
    assert!(!would_change(&["u(a) = 1.08 mm", "u(y) = 0.31 mm"]));
}

#[test]
fn k_is_not_criticised_where_the_document_has_none() {
    let warns = |coverage: &str, statement| {
        let keys = format!(
            "model: y [mm] = x\ninputs: {{x: {{value: 1 mm, components: {{a: rectangular(1 mm)}}}}}}{coverage}"
        );
        load(&text(&keys, &[statement])).audit().warnings.iter().any(|warning| warning.code == "dominant_rectangular")
    };
    assert!(!warns("", "u(y) = 0.58 mm"));
    assert!(warns("", "U(y) = 1.2 mm") && warns("\ncoverage: k = 2", "u(y) = 0.58 mm"));
}

/// With u(d) put right, ν_eff is still below 18, so that k and U stay as they are printed.
#[test]
fn degrees_of_freedom_are_cut_down_again_after_a_correction() {
    let text = crate::standards::without_monte_carlo(&read("examples/jjf1059-a3.1-gauge-block.yaml"));
    let figures = load(&text).audit().figures;
    assert_eq!(figures.iter().find(|figure| figure.printed == "9.8").unwrap().changes_result, Some(false));
}

/// The numbers of this working are not the budget's, and their last digits alone would allow 0.45 mm.
#[test]
fn a_working_that_is_right_as_it_stands_excuses_no_other_figure() {
    let with = |figure| verdicts(&audit(&[&format!("y = 0.7 mm * 0.1 / 2e-1 = {figure} mm")]));
    assert_eq!([with("0.35"), with("0.45")], ["a", "e"]);
}

#[test]
fn the_symbols_of_print_lead_to_the_names_of_figures() {
    for (symbol, name) in [("u_c", "`u`"), ("ν_eff", "`dof`"), ("u_rel", "`urel`"), ("U95", "`U`")] {
        let run = piped(&["audit", "-"], text(INPUTS, &[&format!("{symbol}(y) = 1")]));
        assert!(run.status == 2 && run.err.contains(name), "{}", run.err);
    }
}
