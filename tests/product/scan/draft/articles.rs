//! Drafts of documents that leave their steps unwritten, as journal articles do. Each expected u_c was worked out by
//! hand from the data in the document.

use gumcheck::{Format, Lang};

use super::{assert_combined, assert_lines, combined, drafted, redrafted};

const WEIGHING: &str = "## 1 方法\n\n称取试样 0.2000 g，定容至 25 mL。\n\n\
    ## 2 称量\n\n天平允差为 ±0.4 mg，按均匀分布，$u(m) = 0.231$ mg，$u_{rel}(m) = 0.00115$。\n\n";

#[test]
fn a_relative_figure_goes_back_to_its_limit_and_the_total_to_a_value() {
    let draft = drafted(&format!(
        "{WEIGHING}## 3 定容\n\n容量瓶允差为 ±0.06 mL，按三角分布，$u_{{rel}}(V) = 0.00098$。\n\n\
         ## 4 合成\n\n$u_{{crel}} = \\sqrt{{0.00115^2 + 0.00098^2}} = 0.00151$\n\n\
         取 $k = 2$，试样的含量为 (84.0 ± 0.25) mg/kg。\n"
    ));
    assert_lines(&draft, &["value: 84.0 mg/kg", "relative: true", "is: rectangular(0.4 mg)", "c: 1 / 200 mg"]);
    assert_lines(&draft, &["- U(y) = 0.25 mg/kg"]);
    // 84.0 × √((0.4/√3/200)² + 0.00098²)
    assert_combined(&draft, &[0.12722]);
}

#[test]
fn a_table_of_glassware_has_components_and_no_points() {
    let draft = drafted(&format!(
        "{WEIGHING}## 3 稀释\n\n| 量器 | 允差/mL | 标准不确定度/mL | 相对标准不确定度 |\n|-|-|-|-|\n\
         | 2 mL 移液管 | ±0.012 | 0.00693 | 0.00346 |\n| 50 mL 容量瓶 | ±0.08 | 0.0462 | 0.000924 |\n\n\
         ## 4 合成\n\n$u_{{crel}} = \\sqrt{{0.00115^2 + 0.00346^2 + 0.000924^2}} = 0.00376$\n"
    ));
    assert!(!draft.contains("points:") && !draft.contains("from_printed"), "{draft}");
    // √((0.4/200)² + (0.012/2)² + (0.08/50)²)/√3
    assert_combined(&draft, &[0.0037665]);
}

#[test]
fn a_square_is_no_rounding_of_a_component_that_has_its_own() {
    let draft = drafted(
        "The tolerance is ±0.04 mL, rectangular, so $u_1 = 0.04/\\sqrt{3} = 0.0231$ mL.\n\n\
         With the end point, $u_c = \\sqrt{0.0231^2 + 0.03^2} = 0.0379$ mL.\n",
    );
    // √(0.04²/3 + 0.03²)
    assert_combined(&draft, &[0.037859]);
}

#[test]
fn each_result_gets_its_own_expanded_uncertainty() {
    let draft = drafted(
        "$u_1 = 0.06/\\sqrt{3} = 0.0346$ ℃，$u_2 = 0.09/\\sqrt{3} = 0.0520$ ℃\n\n\
         $u_c(t) = \\sqrt{0.0346^2 + 0.0520^2} = 0.062$ ℃\n\n\
         $u_3 = 0.5/\\sqrt{3} = 0.289$ kPa，$u_4 = 1.2/\\sqrt{3} = 0.693$ kPa\n\n\
         $u_c(p) = \\sqrt{0.289^2 + 0.693^2} = 0.75$ kPa\n\n取 $k = 2$，温度 $U = 0.12$ ℃，压力 $U = 1.5$ kPa。\n",
    );
    assert_lines(&draft, &["- U(t) = 0.12 ℃", "- U(p) = 1.5 kPa"]);
    assert_combined(&draft, &[0.062450, 0.75056]);
}

#[test]
fn a_laboratory_report_has_a_marked_budget_for_each_quantity() {
    let draft = drafted(
        "$u_A(d) = 0.012$ mm, $u_B(d) = 0.02/\\sqrt{3} = 0.0115$ mm\n\n$u(d) = \\sqrt{0.012^2 + 0.0115^2} = 0.017$ mm\n\n\
         $u_A(t) = 0.21$ s, $u_B(t) = 0.3/\\sqrt{3} = 0.173$ s\n\n$u(t) = \\sqrt{0.21^2 + 0.173^2} = 0.27$ s\n",
    );
    assert_combined(&draft, &[0.016653, 0.27221]);
    assert_eq!(draft.matches("may be an input of a result").count(), 2, "{draft}");
}

#[test]
fn units_from_a_column_of_their_own() {
    let draft = drafted(
        "| Source | Distribution | u(x) | Unit | c | Contribution/N |\n|-|-|-|-|-|-|\n\
         | Arm | rectangular | 0.15 | mm | 4.0 | 0.60 |\n| Heat | rectangular | 0.40 | K | 2.0 | 0.80 |\n\
         | Combined | | | | | 1.00 |\n",
    );
    assert_lines(&draft, &["heat:", "is: normal(0.40 K)", "c: 2 N/K"]);
    assert_combined(&draft, &[1.0]);
}

const LONG_NAMES: &str = "gumcheck: 1\nbudgets:\n  gas:\n    model: ρ [kg/m³] = pAbs / (Rair * Temp)\n    inputs:\n\
    \x20     pAbs: {value: 98 kPa, components: {gauge: rectangular(0.3 kPa)}}\n\
    \x20     Rair: {value: 287.05 J/(kg·K)}\n\
    \x20     Temp: {value: 295 K, components: {probe: \"pooled([295.1, 295.4, 294.8] K, [295.0, 295.5, 295.2, 294.7] K)\"}}\n\
    \x20   points: [{pAbs: 98 kPa}, {pAbs: 240 kPa}]\n";

#[test]
fn a_report_gives_back_long_symbols_pooled_series_and_points() {
    let wanted = combined(LONG_NAMES);
    for (format, lang) in [(Format::Markdown, Lang::Zh), (Format::Word, Lang::En)] {
        let draft = redrafted(LONG_NAMES, format, lang);
        assert!(draft.contains("model:"), "{draft}");
        assert_combined(&draft, &wanted);
    }
}
