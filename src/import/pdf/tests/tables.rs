use super::{File, roman, stroke};
use crate::import::Doubt;

/// Rows 16 points apart from `top` down, in columns that are 60 wide.
fn rows(top: f64, rows: &[&[&str]]) -> String {
    let mut page = String::new();
    for (row, cells) in (0..).zip(rows) {
        for (column, cell) in (0..).zip(*cells) {
            page += &roman(105.0 + 60.0 * f64::from(column), top - 16.0 * f64::from(row), cell);
        }
    }
    page
}

fn rules(heights: &[f64]) -> String {
    heights.iter().map(|&y| stroke(&[(100.0, y), (280.0, y)])).collect()
}

/// Each table, with `|` between its cells and `;` between its rows.
fn tables(file: &File) -> Vec<String> {
    let document = file.read().unwrap();
    let row =
        |cells: &Vec<_>| cells.iter().map(|&cell| document.source.slice(cell).trim()).collect::<Vec<_>>().join("|");
    document.tables.iter().map(|table| table.rows.iter().map(row).collect::<Vec<_>>().join(";")).collect()
}

const BUDGET: [&[&str]; 3] = [&["Source", "u", "c"], &["Drift", "0.12", "2"], &["Scale", "0.05", "3"]];

pub fn ruled_budget() -> String {
    let upright = [100.0, 160.0, 220.0, 280.0].map(|x| stroke(&[(x, 612.0), (x, 564.0)])).concat();
    rows(600.0, &BUDGET) + &rules(&[612.0, 596.0, 580.0, 564.0]) + &upright
}

#[test]
fn a_table_is_found_with_any_rules_or_none() {
    let upright = [160.0, 220.0].map(|x| stroke(&[(x, 612.0), (x, 564.0)])).concat();
    let three_lines = rows(600.0, &BUDGET) + &rules(&[612.0, 596.0, 564.0]);
    for page in [ruled_budget(), rows(600.0, &BUDGET), three_lines.clone() + &upright, three_lines] {
        assert_eq!(tables(&File::of(&[&page])), ["Source|u|c;Drift|0.12|2;Scale|0.05|3"]);
    }
}

#[test]
fn a_merged_cell_is_followed_by_empty_ones() {
    let upright =
        [(100.0, 564.0), (160.0, 580.0), (220.0, 564.0), (280.0, 564.0)].map(|(x, y)| stroke(&[(x, 612.0), (x, y)]));
    let text = rows(600.0, &[BUDGET[0], BUDGET[1], &["Combined uncertainty", "", "0.24"]]);
    let page = text + &rules(&[612.0, 596.0, 580.0, 564.0]) + &upright.concat();
    assert_eq!(tables(&File::of(&[&page])), ["Source|u|c;Drift|0.12|2;Combined uncertainty||0.24"]);
}

#[test]
fn the_second_line_of_a_cell_stays_in_its_row() {
    let page = rows(600.0, &[BUDGET[0], BUDGET[1]]) + &roman(105.0, 573.0, "in a year") + &rows(557.0, &[BUDGET[2]]);
    assert_eq!(tables(&File::of(&[&page])), ["Source|u|c;Drift in a year|0.12|2;Scale|0.05|3"]);
}

#[test]
fn numbers_that_run_together_go_to_their_columns() {
    let page = rows(600.0, &[&["i", "1", "2"], &["x", "1.1", "1.2"]]) + &roman(105.0, 568.0, "Readings (mg) 1.3");
    assert_eq!(tables(&File::of(&[&(page + &roman(225.0, 568.0, "1.4"))])), ["i|1|2;x|1.1|1.2;Readings (mg)|1.3|1.4"]);
}

#[test]
fn a_table_goes_on_over_the_page() {
    let rest = rows(680.0, &[BUDGET[0], &["Noise", "0.02", "1"]]);
    for caption in ["", "Table 1 (continued)"] {
        let file = File::of(&[&rows(200.0, &BUDGET), &(roman(105.0, 720.0, caption) + &rest)]);
        assert_eq!(tables(&file), ["Source|u|c;Drift|0.12|2;Scale|0.05|3;Noise|0.02|1"]);
        assert_eq!(file.doubt("0.02"), None);
    }
}

#[test]
fn parts_that_may_be_one_table_are_doubtful() {
    let file = File::of(&[&rows(200.0, &BUDGET), &rows(680.0, &[&["Noise", "0.02"], &["Mean", "0.06"]])]);
    assert_eq!([file.doubt("0.12"), file.doubt("0.06")], [Some(Doubt::Layout); 2]);
}
