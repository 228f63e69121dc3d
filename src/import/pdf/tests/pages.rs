use super::{File, roman, set, text_of};
use crate::base::Span;
use crate::import::{Doubt, Object};

const PICTURE: &str = "q 600 0 0 800 0 0 cm /P Do Q\n";

fn with_picture() -> File {
    let mut file = File::default();
    let picture = file.stream("/Subtype /Image /Width 1 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceGray", b"0");
    File { drawings: format!("/P {picture}"), ..file }
}

#[test]
fn columns_are_read_one_after_the_other() {
    let line = |word: &str| [word; 8].join(" ");
    let column = |x, word| [600.0, 588.0, 576.0].map(|y| roman(x, y, &line(word))).concat();
    let text =
        text_of(&[column(310.0, "right"), column(130.0, "first"), roman(250.0, 640.0, "A title over both columns")]);
    let words: Vec<&str> = text.split_whitespace().skip(5).collect();
    assert_eq!(words, [["first"; 24], ["right"; 24]].concat());
}

#[test]
fn a_sentence_runs_over_the_page_and_past_its_heads() {
    let page = |number, y, text| {
        roman(100.0, 770.0, "Calibration of scales") + &roman(300.0, 30.0, number) + &roman(100.0, y, text)
    };
    let (start, rest) = ("The readings of the scale, in grams, were 1.1, 1.2,", "1.3 and 1.4.");
    let document = File::of(&[&page("1", 130.0, start), &page("2", 670.0, rest)]).read().unwrap();
    assert_eq!(document.source.text, format!("{start} {rest}\n"));
    let page_at = |at| document.places.page(Span::new(at, at + 1));
    assert_eq!([page_at(0), page_at(start.len() + 1)], [Some(1), Some(2)]);
}

#[test]
fn a_divided_word_is_mended() {
    let lines = [roman(100.0, 500.0, "The experimental standard devia-"), roman(100.0, 488.0, "tion is small.")];
    assert_eq!(text_of(&lines), "The experimental standard deviation is small.");
}

#[test]
fn a_page_on_its_side_is_turned_and_watermarks_are_dropped() {
    let text = roman(100.0, 500.0, "the whole text of this page") + &set("T", 72, (95.0, 480.0), "DRAFT");
    let slanted = "BT /T 40 Tf 0.7 0.7 -0.7 0.7 90 450 Tm (COPY) Tj ET";
    assert_eq!(text_of(&["0 1 -1 0 600 0 cm ".into(), text, slanted.into()]), "the whole text of this page");
}

#[test]
fn a_page_that_is_a_picture_is_named() {
    let stamp = roman(10.0, 10.0, "Downloaded for one user, and not to be passed on");
    let file = with_picture().page(&roman(100.0, 500.0, "text")).page(PICTURE).page(&format!("{PICTURE}{stamp}"));
    let document = file.read().unwrap();
    let pages = document.unread.iter().filter(|unread| unread.object == Object::Page);
    assert_eq!(pages.map(|unread| document.places.page(unread.span)).collect::<Vec<_>>(), [Some(2), Some(3)]);
}

#[test]
fn the_text_of_a_scan_is_doubtful_and_text_on_a_background_is_not() {
    let text: String = (0..20).map(|line| roman(100.0, f64::from(600 - 20 * line), "so 2 + 2 = 5 here")).collect();
    let doubt = |page: String| with_picture().page(&page).doubt("5");
    assert_eq!(doubt(format!("{PICTURE}3 Tr {text}")), Some(Doubt::Ocr));
    assert_eq!(doubt(format!("{text}{PICTURE}")), Some(Doubt::Ocr));
    assert_eq!(doubt(format!("{PICTURE}{text}")), None);
}

#[test]
fn a_picture_in_a_formula_spoils_its_side() {
    let page = roman(100.0, 500.0, "0.6/") + "q 12 0 0 12 116 497 cm /P Do Q " + &roman(131.0, 500.0, "= 0.35");
    let file = with_picture().page(&page);
    assert_eq!(file.doubt("0.6"), Some(Doubt::Glyph));
    assert_eq!(file.read().unwrap().unread[0].object, Object::Picture);
}
