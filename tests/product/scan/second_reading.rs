//! Figures that only the whole document accounts for: summaries, lists of like steps, and what later steps use.

use super::{assert_no_error, assert_told_apart, entries, errors, scan};

/// Three clauses that give 0.29, 0.60 and 0.46 mg, whose root sum of squares is 0.81 mg.
const CLAUSES: &str = "# 不确定度评定\n\n\
    ## 1 重复性\n\nu_1 = 0.92/√10 = 0.29 mg\n\n\
    ## 2 标准砝码\n\nu_2 = 1.2/2 = 0.60 mg\n\n\
    ## 3 偏载误差\n\nu_3 = 0.80/√3 = 0.46 mg\n\n\
    ## 4 汇总\n\n";

fn summary(figures: [&str; 3]) -> String {
    let [first, second, third] = figures;
    format!(
        "{CLAUSES}| 来源 | 数值/mg |\n|---|---|\n| 重复性 | {first} |\n| 标准砝码 | {second} |\n| 偏载误差 | {third} |\n"
    )
}

fn article(summary: &str) -> String {
    format!(
        "# Lead in tea\n\nAbstract: {summary}\n\nKeywords: uncertainty\n\n## 1 Budget\n\n\
         u_c = √(0.050² + 0.067²) = 0.0836 mg/kg\n\nU = 2 × 0.0836 = 0.167 mg/kg\n"
    )
}

fn assert_all_told_apart(documents: &[String]) {
    assert_told_apart(&documents.iter().map(String::as_str).collect::<Vec<_>>());
}

/// The basis of the figure that is printed so, if it has been checked.
fn basis_of(document: &str, printed: &str) -> Option<String> {
    let scan = scan(document);
    let figure = entries(&scan, "figures").iter().rfind(|figure| figure["printed"] == printed)?;
    figure["basis"].as_str().map(String::from)
}

#[test]
fn a_summary_repeats_the_results_of_its_clauses() {
    assert_all_told_apart(&[
        summary(["0.29", "«0.60|0.95»", "0.46"]),
        summary(["0.29", "0.60", "«0.46|0.64»"]),
        summary(["«0.29|0.029»", "0.60", "0.46"]),
    ]);
}

#[test]
fn a_sum_of_squares_repeats_the_results_of_its_clauses() {
    // √(0.29² + 0.60² + 0.64²) = 0.92, so the working holds with the miscopied term.
    let scan = scan(format!("{CLAUSES}u_c = √(0.29² + 0.60² + 0.64²) = 0.92 mg\n"));
    assert_eq!(errors(&scan), ["0.64"]);
    assert_eq!(entries(&scan, "figures").last().unwrap()["verdict"], "inherited");
}

#[test]
fn a_summary_may_have_a_component_that_no_clause_works_out() {
    assert_no_error(&[&format!("{}| 温度 | 0.35 |\n", summary(["0.29", "0.60", "0.46"]))]);
}

#[test]
fn figures_side_by_side_follow_one_step() {
    assert_told_apart(&[
        "各点证书的扩展不确定度依次为 1.24 mV、2.06 mV、3.38 mV、5.12 mV（k=2），\
         标准不确定度依次为 0.62 mV、1.03 mV、«1.69|3.38» mV、2.56 mV。",
        "The limits at the four points are ±0.35, ±0.82, ±1.46 and ±2.75 mV, rectangular. \
         The standard uncertainties are 0.202, 0.473, «0.843|0.596» and 1.588 mV.",
        "合成标准不确定度分别为 0.124、0.156、0.287、0.583 mg/L，k=2，扩展不确定度分别为 0.248、0.312、«0.574|0.287»、1.166 mg/L。",
    ]);
}

#[test]
fn an_abstract_states_the_uncertainty_of_its_article() {
    assert_all_told_apart(&[
        article("The expanded uncertainty was «0.167|0.186» mg/kg (k = 2)."),
        article("The expanded uncertainty was «0.167|0.0836» mg/kg (k = 2)."),
    ]);
}

#[test]
fn an_abstract_may_speak_of_another_uncertainty() {
    assert_no_error(&[
        &article("With a better balance the expanded uncertainty would be 0.121 mg/kg."),
        &article("The target for the expanded uncertainty is 0.250 mg/kg."),
        &article("The certificate of the reference solution gives an expanded uncertainty of 0.12 mg/kg."),
        &article("For the mean of four runs the expanded uncertainty is 0.112 mg/kg."),
        // 3 × 0.0836
        &article("The expanded uncertainty is 0.251 mg/kg."),
    ]);
}

#[test]
fn the_name_of_an_expanded_uncertainty_dictates_its_step() {
    assert_told_apart(&[
        "合成标准不确定度 u_c(Pb) = 0.0123 mg，u_c(Cd) = 0.0456 mg。\n\n取 k=2，U(Pb) = «0.0246|0.246» mg，U(Cd) = 0.0912 mg。",
        "The result is 48.6 g, with u_c = 0.73 g and U = 2 × 0.73 = 1.46 g. \
         The relative expanded uncertainty is «3.0|4.2» %.",
    ]);
}

#[test]
fn a_figure_is_held_against_the_one_step_that_its_sentence_leaves() {
    assert_told_apart(&[
        "不确定度来源：失配误差限为 1.82%，服从反正弦分布，u_2 = «1.29|1.05»%。",
        "The uncertainty of the drift has limits of ±0.35 %, with a rectangular distribution, giving «0.20|0.27» %.",
    ]);
}

#[test]
fn a_distribution_named_for_an_earlier_limit_confirms_nothing() {
    let text = |figure: &str| {
        format!(
            "不确定度：两量块的尺寸均在 ±1.0 µm 内均匀分布，其差在 ±2.0 µm 内服从三角分布，于是 u(d) = {figure} µm。"
        )
    };
    assert_eq!(basis_of(&text("0.816"), "0.816").as_deref(), Some("limit"));
    let wrong = scan(text("1.155"));
    assert!(entries(&wrong, "figures").iter().all(|figure| figure["verdict"] == "error"), "{wrong}");
}

#[test]
fn an_error_is_laid_to_the_figure_that_the_next_step_does_not_use() {
    // 0.043/50 = 0.00086, and √(0.00086² + 0.00120²) = 0.00148.
    let scan = scan(
        "The 50 mL flask has a standard uncertainty u(V) = 0.043 mL, so u_rel(V) = 0.00068.\n\n\
         u_rel(m) = 0.030/25 = 0.00120\n\nu_c,rel = √(0.00086² + 0.00120²) = 0.00148\n",
    );
    assert_eq!(errors(&scan), ["0.00068"]);
}

fn budget(total: &str, remark: &str) -> String {
    format!(
        "| Source | Standard uncertainty/mg |\n|---|---|\n| Reference | 0.52 |\n| Buoyancy | 0.31 |\n| Drift | 0.44 |\n\
         | Eccentricity | 0.18 |\n| Combined | {total} |\n\n{remark}\n"
    )
}

#[test]
fn a_total_leaves_out_no_component_without_a_reason() {
    // All four give 0.770, and without the drift they give 0.632.
    assert_all_told_apart(&[budget("«0.770|0.632»", "")]);
    assert_eq!(entries(&scan(budget("0.632", "")), "figures")[0]["cause"], "omitted_term");
    assert_no_error(&[&budget("0.632", "The drift is included in the uncertainty of the reference.")]);
}

#[test]
fn the_sensitivities_of_a_product_are_its_value_over_each_input() {
    // 100.28 × 0.9999/100.0 = 1.0027
    let table = "The uncertainty budget of c = 1.0027 mg/mL:\n\n\
        | Input | Value | u | Sensitivity coefficient |\n|---|---|---|---|\n| m | 100.28 | 0.05 | 0.009999 |\n\
        | P | 0.9999 | 0.000058 | 1.0028 |\n| V | 100.0 | 0.07 | -0.010027 |\n";
    assert!(basis_of(table, "0.009999").is_some());
    assert!(basis_of(&table.replace("0.009999", "0.008888"), "0.008888").is_none());
}

#[test]
fn plain_arithmetic_on_values_is_confirmed_and_never_faulted() {
    let text = |error: &str| {
        format!(
            "The uncertainty is u = 0.020/√3 = 0.012 V. The reading is 100.372 V and the standard gives 100.015 V, \
             so the error is {error} V."
        )
    };
    assert_eq!(basis_of(&text("0.357"), "0.357").as_deref(), Some("values"));
    assert_eq!(basis_of(&text("0.412"), "0.412"), None);
}

#[test]
fn a_standard_deviation_among_input_data_comes_from_no_limit() {
    assert_no_error(&["Data for the uncertainty, in mg\n\n| Item | 200 g | 1 kg |\n|---|---|---|\n\
        | Standard deviation of the six differences | 0.022 | 0.13 |\n\
        | Drift, limit (rectangular) | 0.015 | 0.08 |\n\nThe drift gives u = 0.015/√3 = 0.0087 mg.\n"]);
}

#[test]
fn a_level_over_a_root_is_no_conversion_to_decibels() {
    assert_told_apart(&["u_1 = 0.237/√3 = «0.137|0.079» dB"]);
    // 8.686 × 0.010/√3 = 0.050
    assert_no_error(&["u_3 = 0.010/√3 = 0.050 dB"]);
}

#[test]
fn a_term_of_a_sum_may_be_weighted_or_of_another_point() {
    // The second is doubled, then taken √2 times.
    assert_no_error(&[
        &format!("{CLAUSES}u_c = √(0.29² + 1.2² + 0.46²) = 1.32 mg\n"),
        &format!("{CLAUSES}u_c = √(0.29² + 0.85² + 0.46²) = 1.01 mg\n"),
        &format!(
            "{CLAUSES}A：u_c = √(0.29² + 0.60² + 0.46²) = 0.81 mg\n\nB：u_c = √(0.29² + 0.97² + 0.46²) = 1.11 mg\n"
        ),
    ]);
}

#[test]
fn one_expanded_uncertainty_of_a_column_may_have_a_floor_or_a_factor_of_its_own() {
    let table = |lead: &str, first: &str| {
        format!(
            "# Uncertainty\n\n{lead}\n\n| Load/g | u_c/mg | U/mg |\n|---|---|---|\n| 10 | 0.142 | {first} |\n\
             | 50 | 0.087 | 0.174 |\n| 100 | 0.118 | 0.236 |\n| 150 | 0.164 | 0.328 |\n| 200 | 0.213 | 0.426 |\n"
        )
    };
    assert_all_told_apart(&[table("U is twice u_c.", "«0.284|0.358»")]);
    assert_no_error(&[&table("At the lowest load ν_eff = 6 and k = 2.52.", "0.358")]);
}

#[test]
fn a_part_of_a_total_may_stand_beside_the_whole() {
    assert_no_error(&[&budget("0.632", "With the drift it is 0.770 mg.")]);
}

#[test]
fn results_in_a_list_have_the_expanded_uncertainties_of_their_table() {
    // 0.546 × 2.1 % = 0.011, 0.359 × 2.5 % = 0.009 and 0.813 × 5.1 % = 0.041.
    assert_told_apart(&[
        "| 组分 | 相对扩展不确定度/% |\n|---|---|\n| 苯甲酸 | 2.1 |\n| 山梨酸 | 2.5 |\n| 糖精钠 | 5.1 |\n\n\
        含量为（0.546±0.011）g/kg、（0.359±«0.009|0.004»）g/kg 和（0.813±0.041）g/kg。",
    ]);
}

#[test]
fn a_content_per_hundred_grams_and_a_hardness_have_units() {
    assert_told_apart(&[
        "U = 2 × 0.061 = «0.122|0.212» g/100 g",
        "$u = 0.0956/\\sqrt{7} = «0.0361|0.0631»\\ \\text{mg/100 mL}$",
        "u_r = 0.012 g/100 g = «0.00012|0.00021»",
        "U = 2 × 3.08 = «6.2|9.2» HV10",
    ]);
}

#[test]
fn a_standard_deviation_divides_by_one_less_than_the_count() {
    // The squares of the residuals sum to 225.2.
    assert_told_apart(&["标定 5 次，得 10241、10228、10247、10235、10232 J/K，标准差 «7.50|6.71» J/K。"]);
    assert_told_apart(&["10241、10228、10247、10235、10232 J/K，S = «7.50|6.71» J/K。"]);
    // And here to 0.01001.
    assert_told_apart(&["0.12、0.16、0.09、0.14、0.18、0.11、0.13、0.08、0.15、0.17，s = «0.0333|0.0316»"]);
}

#[test]
fn a_span_of_recoveries_gives_a_relative_uncertainty() {
    assert_told_apart(&["u_rel(R) = (100.4 % − 99.2 %)/(2√3) = «0.00346|0.00693»"]);
}
