//! Seeded mutations of small documents: whatever comes of them, there is no panic and no number that is not finite.
//!
//! `GUMCHECK_MUTATIONS=1000000 cargo test mutations` runs more of them.

use std::io::{Cursor, Write};

use super::Scan;
use crate::base::Lang;

const TEXTS: &[&str] = &[
    include_str!("../../tests/conformance/scan/notations.tex"),
    include_str!("../../tests/conformance/scan/decimal-comma.md"),
    "测量 4 次（mg）：20.3、20.1、20.6、20.4。平均值为 20.35，$s = 0.21$ mg，u_c = s/√4 = 0.10 mg，U = 0.2 mg (k = 2)",
    "| n | 1 | 2 | 3 | $\\bar x$ | s |\n|-|-|-|-|-|-|\n| d | 1.1 | 1.3 | 1.2 | 1.2 | 0.1 |\n\nu\tc\t|c|u\n0.1\t2\t0.2 %FS",
    "<table><tr><td colspan=\"3\">测量值</td></tr><tr><td>1</td><td>2<sup>3</sup></td></tr></table> **a** = 2**3 = 8 `x`",
    "\\begin{tabular}{cc} u_c & U (k=2) \\\\ 0.1 & \\num{0.2} \\end{tabular} $\\sin^2 30^\\circ 15' = |{1 \\over 4}| = 2.5×10-1$",
];

const XML: &str = "<d><p><r><rPr><vertAlign val=\"superscript\"/></rPr><t>2×3=6</t><sym char=\"F0B4\"/></r><oMath><f><num>\
    <r><t>1</t></r></num><den><rad><deg/><e><d><e><r><t>3</t></r></e></d></e></rad></den></f><r><t>=0.58&amp;</t></r></oMath></p>\
    <tbl><tr><tc><tcPr><gridSpan val=\"2\"/></tcPr><p><r><t>1</t><object/></r></p></tc></tr></tbl></d>";

const PIECES: &str = "{ } ( ) [ ] | $ $$ \\ \\\\ ^ _ = ≈ & % * ** ~ ` < > , . : - + / × √ ° ′ ² ⁻ ± ∞ π µ Δ ¯ 0 1 9 e 10^ 1e308 \
    1e-308 万 度 \n \n\n \t \u{304} \\frac \\sqrt \\sqrt[ \\text{ {\\rm \\SI{ \\ang{ \\bar \\circ ^{ \\over \\left \\begin{align} \
    \\end{array} <td> </table> sin log_ mm oleObject1.bin 99999999999999999999999999999999999999";

fn mutated(text: &str, random: &mut fastrand::Rng) -> String {
    let pieces: Vec<&str> = PIECES.split(' ').chain([" "]).collect();
    let mut text = text.to_owned();
    for _ in 0..random.usize(1..12) {
        let start = text.floor_char_boundary(random.usize(..=text.len()));
        let end = text.floor_char_boundary(start + random.usize(..12));
        match random.u8(..4) {
            0 => text.replace_range(start..end, ""),
            1 => text.insert_str(start, &text[start..end].repeat(random.usize(1..4))),
            _ => text.insert_str(start, pieces[random.usize(..pieces.len())]),
        }
    }
    text
}

fn zipped(xml: &str) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let options = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    zip.start_file("word/document.xml", options).unwrap();
    zip.write_all(xml.as_bytes()).unwrap();
    zip.finish().unwrap().into_inner()
}

fn survives(name: &str, bytes: &[u8]) -> bool {
    let attempt = || {
        let Ok(scan) = Scan::new(name, bytes, &|_, _| {}) else { return true };
        scan.errors().for_each(|error| drop((scan.diagnostic(error).message.render(Lang::En), error.allowance())));
        scan.figures
            .iter()
            .all(|figure| figure.recomputed.is_finite() && scan.source().text.get(figure.span.range()).is_some())
    };
    std::panic::catch_unwind(attempt).unwrap_or(false)
}

#[test]
fn a_unit_may_be_shorter_in_the_text_than_in_its_usual_spelling() {
    assert!(survives("a.tex", "3\">测".as_bytes()));
}

#[test]
fn mutations() {
    let count = std::env::var("GUMCHECK_MUTATIONS").map_or(1500, |count| count.parse().unwrap());
    let fails = |seed: u64| {
        let mut random = fastrand::Rng::with_seed(seed);
        let text = mutated(TEXTS[random.usize(..TEXTS.len())], &mut random);
        let (name, mut bytes) = match seed % 8 {
            0 => ("a.docx", zipped(&XML.replacen("2×3=6", &text.replace(['<', '&'], ""), 1))),
            1 => ("a.docx", zipped(&mutated(XML, &mut random))),
            2..5 => ("a.tex", text.into_bytes()),
            _ => ("a.md", text.into_bytes()),
        };
        if seed % 64 == 1 {
            let at = random.usize(..bytes.len());
            bytes[at] = random.u8(..);
        }
        (!survives(name, &bytes)).then(|| format!("{name} {:?}", String::from_utf8_lossy(&bytes)))
    };
    let failures: Vec<String> = (0..count).filter_map(fails).take(12).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
