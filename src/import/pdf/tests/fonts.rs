use hayro_font::StandardFont;

use super::{File, roman, set};
use crate::import::{Doubt, Object};

/// A font descriptor with one of the standard fonts embedded.
fn embedded(file: &mut File, font: StandardFont) -> String {
    let program = file.stream("/Subtype /Type1C", (*font.get_font_data().0).as_ref());
    format!("/FontDescriptor << /Flags 4 /FontFile3 {program} >>")
}

/// The Symbol font under another name as `X`, with what it states for some codes.
fn with_misleading_font(characters: &[(u8, u32)]) -> File {
    let mut file = File::default();
    let pairs: String = characters.iter().map(|(code, stated)| format!("<{code:02x}> <{stated:04x}> ")).collect();
    let range = "1 begincodespacerange <00> <ff> endcodespacerange";
    let map = file
        .stream("", format!("begincmap {range} {} beginbfchar {pairs} endbfchar endcmap", characters.len()).as_bytes());
    let (descriptor, widths) = (embedded(&mut file, StandardFont::Symbol), "549 ".repeat(256));
    let names = "/Encoding << /Differences [43 /plus 45 /minus 61 /equal 97 /alpha 112 /pi 180 /multiply] >>";
    file.fonts = format!(
        "/X << /Subtype /Type1 /BaseFont /F7 /FirstChar 0 /LastChar 255 /Widths [{widths}] {names} {descriptor} /ToUnicode {map} >>"
    );
    file
}

fn chinese_font(encoding: &str, descriptor: &str) -> String {
    let system = "/CIDSystemInfo << /Registry (Adobe) /Ordering (GB1) /Supplement 2 >>";
    let inner = format!("<< /Subtype /CIDFontType0 /BaseFont /Song {system} {descriptor} >>");
    format!("/C << /Subtype /Type0 /BaseFont /Song /Encoding /{encoding} /DescendantFonts [{inner}] >>")
}

#[test]
fn chinese_needs_no_table_of_characters() {
    for is_embedded in [false, true] {
        let mut file = File::default();
        let descriptor = if is_embedded { embedded(&mut file, StandardFont::TimesRoman) } else { String::new() };
        file.fonts = chinese_font("GBK-EUC-H", &descriptor);
        assert_eq!(file.page("BT /C 10 Tf 100 500 Td <b2bbc8b7b6a8b6c8> Tj ET").text(), "不确定度");
    }
}

#[test]
fn full_width_digits_that_are_set_narrow_are_one_number() {
    let file = File { fonts: chinese_font("GBK-EUC-H", ""), ..File::default() };
    assert_eq!(file.page("BT /C 10 Tf 100 500 Td [<a3b1> 500 <a3b2> 500 <a3b5>] TJ ET").text(), "125");
}

#[test]
fn a_sign_that_claims_to_be_a_digit_is_told_by_its_shape() {
    let file = with_misleading_font(&[(b'+', '1'.into()), (b'-', '2'.into()), (0xb4, '3'.into()), (b'=', '5'.into())]);
    let signs = ["+", "-", "\\264", "="].into_iter().zip([105.0, 116.0, 127.0, 138.0]);
    let signs: String = signs.map(|(sign, x)| set("X", 10, (x, 500.0), sign) + &roman(x + 6.0, 500.0, "4")).collect();
    assert_eq!(file.page(&(roman(100.0, 500.0, "9") + &signs)).text(), "$9+4−4×4=4$");
}

#[test]
fn private_codes_are_those_of_symbol_if_the_widths_agree() {
    // π is 549 wide in Symbol, and α is not.
    let file = with_misleading_font(&[(b'p', 0xf070), (b'a', 0xf061)]);
    let glyphs =
        set("X", 10, (100.0, 500.0), "p") + &roman(108.0, 500.0, "= 3.14 =") + &set("X", 10, (146.0, 500.0), "a");
    let file = file.page(&glyphs);
    assert_eq!(file.text(), "$π = 3.14 = \u{fffd}$");
    assert_eq!([file.doubt("3.14"), file.doubt("\u{fffd}")], [None, Some(Doubt::Glyph)]);
}

#[test]
fn a_page_of_unknown_glyphs_is_named() {
    let document = with_misleading_font(&[(b'a', 0xe000)]).page(&set("X", 10, (100.0, 500.0), "aaaa")).read().unwrap();
    assert_eq!(document.unread[0].object, Object::Page);
}
