//! Word's XML format.

use super::{docx, entries, errors, math, read, scan, styled, tag, text, zipped};
use crate::support::piped;

fn verdicts(body: &str) -> Vec<(u64, String)> {
    let scan = scan(docx(body));
    let verdict =
        |figure: &serde_json::Value| (figure["line"].as_u64().unwrap(), figure["verdict"].as_str().unwrap().into());
    entries(&scan, "figures").iter().map(verdict).collect()
}

#[test]
fn equations_are_read_and_paragraphs_counted() {
    let square = |base: &str| tag("m:sSup", &[&tag("m:e", &[base]), &tag("m:sup", &[&math("2")])]);
    let half = tag("m:f", &[&tag("m:num", &[&math("0.60")]), &tag("m:den", &[&math("2")])]);
    let sum = [square(&tag("m:d", &[&tag("m:e", &[&half])])), math("+"), square(&math("0.40"))].concat();
    let root = tag("m:rad", &["<m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>", &tag("m:e", &[&sum])]);
    let equation = |figure| tag("w:p", &[&tag("m:oMath", &[&math("u="), &root, &math(figure)]), &text(" mm")]);
    let body = [tag("w:p", &[&text("Title")]), "<w:p/>".into(), equation("=0.50"), equation("=0.70")].concat();
    assert_eq!(verdicts(&body), [(3, "agrees".into()), (4, "error".into())]);
}

#[test]
fn linear_fractions_and_arrays() {
    let linear = |above: &str, below: &str| {
        tag(
            "m:f",
            &["<m:fPr><m:type m:val=\"lin\"/></m:fPr>", &tag("m:num", &[&math(above)]), &tag("m:den", &[&math(below)])],
        )
    };
    let rows = [math("v=") + &linear("1.20+1.40", "2"), math("=1.30") + &linear("m", "s")];
    let array = tag("m:eqArr", &[&rows.map(|row| tag("m:e", &[&row])).concat()]);
    assert_eq!(verdicts(&tag("w:p", &[&tag("m:oMath", &[&array])])), [(1, "agrees".into())]);
}

#[test]
fn typed_steps_keep_their_raised_type_and_symbols() {
    let raised = |digits| styled("<w:vertAlign w:val=\"superscript\"/>", digits);
    let times = "<w:r><w:sym w:font=\"Symbol\" w:char=\"F0B4\"/></w:r>";
    let deleted = "<w:del><w:r><w:delText>9</w:delText></w:r></w:del>";
    let (struck, inserted) = (styled("<w:strike/>", "7"), tag("w:ins", &[&text("4")]));
    let parts = [
        &text("U = 2"),
        times,
        &text("1.2×10"),
        &raised("-"),
        &raised("3"),
        &text(" = 0.002"),
        deleted,
        &struck,
        &inserted,
    ];
    assert_eq!(verdicts(&tag("w:p", &parts)), [(1, "agrees".into())]);
}

#[test]
fn tables_are_checked_cell_by_cell() {
    let row =
        |cells: [&str; 5]| tag("w:tr", &[&cells.map(|cell| tag("w:tc", &[&tag("w:p", &[&text(cell)])])).concat()]);
    let table =
        tag("w:tbl", &[&row(["次数", "1", "2", "3", "平均值"]), &row(["示值", "10.1", "10.3", "10.2", "10.4"])]);
    assert_eq!(verdicts(&table), [(10, "error".into())]);
    assert!(piped(&["scan", "-"], docx(&table)).out.contains("table 1, row 2: 示值 | 10.1 | 10.3 | 10.2 | 10.4"));
}

#[test]
fn a_document_with_equation_objects_is_never_clean() {
    let object = "<w:r><w:object><o:OLEObject ProgID=\"Equation.DSMT4\"/></w:object></w:r>";
    let body = tag("w:p", &[&text("2 × 0.36 = 0.72")]) + &tag("w:p", &[&text("2 × "), object, &text("3 = 0.5")]);
    let export = "The uncertainty is\n\noleObject1.bin\n\nimage1.wmf\n20.040.11mm\n=\n3\n".as_bytes().to_vec();
    let picture = b"The budget:\n\n![](budget.png)\n".to_vec();
    for (document, word) in [(docx(&body), "MathType"), (export, "MathType"), (picture, "pictures")] {
        let run = piped(&["scan", "-"], &document);
        assert_eq!(piped(&["scan", "-", "--exit-zero"], &document).status, 0);
        assert!(run.status == 2 && run.out.contains(word) && run.out.contains("NOT FULLY CHECKED"), "{run:?}");
        let scan = scan(&document);
        assert!(scan["unreadable"] == true && errors(&scan).is_empty());
    }
}

#[test]
fn tracked_changes_count_as_accepted() {
    let inserted_run = "<m:r><w:ins><w:rPr/><m:t>3</m:t></w:ins></m:r><m:r><w:del><m:t>9</m:t></w:del></m:r>";
    let equation = tag("w:ins", &[&tag("m:oMath", &[&math("u=0."), inserted_run, &math("5")])]);
    let joined = tag("w:p", &["<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>", &text("a = 1")]) + &tag("w:p", &[&text("2")]);
    let moved = tag("w:p", &[&tag("w:moveFrom", &[&text("old")]), &tag("w:moveTo", &[&text("new")])]);
    assert_eq!(read(docx(&(tag("w:p", &[&equation]) + &joined + &moved))), ["$u=0.35$", "a = 12", "new"]);
}

#[test]
fn styles_raise_hide_and_number() {
    let styles = r#"<w:styles>
        <w:style w:styleId="Up"><w:rPr><w:vertAlign w:val="superscript"/></w:rPr></w:style>
        <w:style w:styleId="Power"><w:basedOn w:val="Up"/></w:style>
        <w:style w:styleId="Loop"><w:basedOn w:val="Loop"/><w:rPr><w:vanish/></w:rPr></w:style>
        <w:style w:styleId="H2"><w:pPr><w:numPr><w:ilvl w:val="1"/><w:numId w:val="7"/></w:numPr></w:pPr></w:style>
    </w:styles>"#;
    let numbering = r#"<w:numbering><w:abstractNum w:abstractNumId="0">
        <w:lvl w:ilvl="0"><w:start w:val="3"/><w:numFmt w:val="upperLetter"/><w:lvlText w:val="%1"/></w:lvl>
        <w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1.%2"/></w:lvl>
        </w:abstractNum><w:num w:numId="7"><w:abstractNumId w:val="0"/></w:num></w:numbering>"#;
    let heading = tag("w:p", &[r#"<w:pPr><w:pStyle w:val="H2"/></w:pPr>"#, &text("Title")]);
    let [power, hidden] = ["Power", "Loop"].map(|style| styled(&format!(r#"<w:rStyle w:val="{style}"/>"#), "2"));
    let shown = styled(r#"<w:rStyle w:val="Loop"/><w:vanish w:val="0"/>"#, "5");
    let step = tag("w:p", &[&text("a = 1.50"), &power, &text(" = 2.2"), &hidden, &shown]);
    let body = tag("w:body", &[&heading, &heading, &step]);
    let file = zipped(&[
        ("word/document.xml", body.as_bytes()),
        ("word/styles.xml", styles.as_bytes()),
        ("word/numbering.xml", numbering.as_bytes()),
    ]);
    assert_eq!(read(&file), ["C.1 Title", "C.2 Title", "a = 1.50$^{2}$ = 2.25"]);
    assert_eq!(scan(&file)["figures"][0]["clause"], "C.2");
}

#[test]
fn fields_show_their_result_or_their_equation() {
    let mark = |kind: &str| format!(r#"<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>"#);
    let code = |code: &str| tag("w:r", &[&tag("w:instrText", &[code])]);
    let field = |code: &str, result: &str| [&mark("begin"), code, &mark("separate"), result, &mark("end")].concat();
    let raised = styled(r#"<w:vertAlign w:val="superscript"/>"#, "2");
    let nested = [code(" e"), code(r"q \f("), field(&code("REF a"), &text("0.6")), code(r",\r(3))")].concat();
    let paragraphs = [
        field(&nested, ""),
        text("0.35") + &field(&code("NOTEREF a"), &raised),
        text("2") + &field(&code(r#"SYMBOL 180 \f "Symbol""#), "") + &text("3"),
        r#"<w:fldSimple w:instr="EQ \r(2)"/>"#.to_owned(),
        mark("begin") + &code("PAGE"),
        text("after a field that is never closed"),
    ];
    let body = paragraphs.map(|inner| tag("w:p", &[&inner])).concat();
    let expected = [r"$\frac{0.6}{\sqrt{3}}$", "0.35", "2×3", r"$\sqrt{2}$", "after a field that is never closed"];
    assert_eq!(read(docx(&body)), expected);
}

#[test]
fn boxes_and_controls_are_read_once() {
    let boxed = tag("w:txbxContent", &[&tag("w:p", &[&text("in a box")])]);
    let [new, old] =
        [("mc:Choice", "w:drawing"), ("mc:Fallback", "w:pict")].map(|(a, b)| tag(a, &[&tag(b, &[&boxed])]));
    let control =
        |settings, words| tag("w:sdt", &[&tag("w:sdtPr", &[settings]), &tag("w:sdtContent", &[&text(words)])]);
    let runs = [
        &tag("w:r", &[&tag("mc:AlternateContent", &[&new, &old])]),
        &control("", "filled"),
        &control("<w:showingPlcHdr/>", "Click"),
    ];
    assert_eq!(read(docx(&tag("w:p", &runs.map(String::as_str)))), ["filled", "in a box"]);
}

#[test]
fn cells_keep_their_columns() {
    let cell = |settings: &str, words| tag("w:tc", &[&tag("w:tcPr", &[settings]), &tag("w:p", &[&text(words)])]);
    let rows = [
        [cell("", "a"), cell("", "b"), cell("", "c")].concat(),
        [cell(r#"<w:gridSpan w:val="2"/>"#, "d"), cell("", "e")].concat(),
        [r#"<w:trPr><w:gridBefore w:val="1"/></w:trPr>"#.into(), cell("", "f"), cell("<w:vMerge/>", "")].concat(),
        ["<w:trPr><w:del/></w:trPr>".into(), cell("", "deleted")].concat(),
    ];
    let table = tag("w:tbl", &[&rows.map(|row| tag("w:tr", &[&row])).concat()]);
    assert_eq!(read(docx(&table)), ["| a | b | c |", "|---|---|---|", "| d |  | e |", "|  | f |  |"]);
}

#[test]
fn what_is_guessed_confirms_a_step_and_faults_none() {
    let moved_up = styled(r#"<w:position w:val="8"/>"#, "2");
    let step = |figure| tag("w:p", &[&text("a = 1.50"), &moved_up, &text(figure)]);
    let dingbat = r#"<w:r><w:sym w:font="Wingdings" w:char="F032"/></w:r>"#;
    let scan = scan(docx(
        &[step(" = 2.25"), step(" = 7.25"), tag("w:p", &[&text("b = 2 × 3"), dingbat, &text(" = 7.5")])].concat(),
    ));
    assert_eq!(entries(&scan, "figures").len(), 1, "{scan}");
    assert_eq!(
        (&scan["figures"][0]["verdict"], &scan["skipped"][0]["code"]),
        (&"agrees".into(), &"doubtful_layout".into())
    );
}
