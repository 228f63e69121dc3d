//! The styles and the numbering of a Word file. Word's own names are used where it has one, so that pasted text takes on
//! the look of the document it is pasted into.

use crate::base::Lang;
use crate::typeset::{Document, escape, put};

const CENTRED: &str = r#"<w:jc w:val="center"/>"#;
/// In a file whose paragraphs are indented, the cells of a table are not.
const FLUSH: &str = r#"<w:ind w:firstLineChars="0" w:firstLine="0"/>"#;
/// The widths of columns are worked out for this font, whatever a layout has for its text.
const NARROW: &str = r#"<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" />"#;
const KEEP: &str = "<w:keepNext/><w:keepLines/>";

/// Space before and after in points, and between lines in 240ths.
fn spacing(before: u32, after: u32, line: u32) -> String {
    format!(r#"<w:spacing w:before="{}" w:after="{}" w:line="{line}" w:lineRule="auto"/>"#, 20 * before, 20 * after)
}

/// In half points.
fn size(size: u32) -> String {
    format!(r#"<w:sz w:val="{size}"/><w:szCs w:val="{size}"/>"#)
}

pub fn styles(document: &Document) -> String {
    let is_chinese = document.lang == Lang::Zh;
    // Chinese standards set headings in Heiti, which needs no bold.
    let heavy =
        if is_chinese { r#"<w:rFonts w:eastAsia="SimHei"/>"# } else { r#"<w:rFonts w:eastAsia="SimHei"/><w:b/>"# };
    let head = |half_points| format!("{heavy}{}", size(half_points));
    let indent = if is_chinese { r#"<w:ind w:firstLineChars="200" w:firstLine="420"/>"# } else { "" };
    let mut out = format!(
        r#"<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:eastAsia="SimSun" w:cs="Times New Roman"/>{}<w:lang w:val="en-GB" w:eastAsia="zh-CN"/></w:rPr></w:rPrDefault><w:pPrDefault/></w:docDefaults><w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>"#,
        size(21)
    );
    let text = spacing(2, 3, 276);
    let mut paragraphs = vec![
        ("Body Text".to_owned(), format!("{text}{indent}"), String::new()),
        ("Lead".into(), format!("<w:keepNext/>{text}{indent}"), String::new()),
        ("Where".into(), format!("<w:keepNext/>{text}"), String::new()),
        ("Plain".into(), text.clone(), String::new()),
        ("Item".into(), format!(r#"{}<w:ind w:left="840" w:hanging="420"/>"#, spacing(0, 1, 264)), String::new()),
        ("Note".into(), spacing(2, 3, 252), size(18)),
        ("Centred".into(), format!("{text}{CENTRED}"), String::new()),
        ("Title".into(), format!("{KEEP}{}{CENTRED}", spacing(6, 10, 252)), head(32)),
        ("Subtitle".into(), format!("{}{CENTRED}", spacing(3, 8, 252)), size(26)),
        ("Cover".into(), format!("{}{CENTRED}", spacing(12, 12, 252)), head(52)),
        ("caption".into(), format!("<w:keepLines/>{}{CENTRED}", spacing(6, 5, 240)), head(20)),
        (
            "List Bullet".into(),
            format!(r#"<w:numPr><w:numId w:val="2"/></w:numPr>{}"#, spacing(0, 3, 264)),
            String::new(),
        ),
        ("Equation".into(), format!("{}{CENTRED}", spacing(3, 3, 240)), String::new()),
        ("Equation Number".into(), r#"<w:jc w:val="right"/>"#.into(), String::new()),
        ("Figure".into(), format!("<w:keepNext/>{}{CENTRED}", spacing(6, 0, 240)), String::new()),
        ("Figure Text".into(), String::new(), size(18)),
        ("Table Text".into(), spacing(2, 2, 240) + FLUSH, format!("{NARROW}{}", size(18))),
        (
            "Table Heading".into(),
            spacing(2, 2, 240) + FLUSH,
            head(18).replacen("<w:rFonts ", NARROW.trim_end_matches("/>"), 1),
        ),
        ("Form Text".into(), spacing(3, 3, 240), String::new()),
        ("Gap".into(), r#"<w:spacing w:line="120" w:lineRule="exact"/>"#.into(), size(8)),
        ("header".into(), String::new(), size(18)),
        ("footer".into(), String::new(), size(18)),
    ];
    for (level, (before, half_points)) in [(14, 26), (10, 23), (8, 21), (6, 21), (6, 21)].into_iter().enumerate() {
        let properties = format!(r#"{KEEP}{}<w:outlineLvl w:val="{level}"/>"#, spacing(before, 4, 252));
        paragraphs.push((format!("heading {}", level + 1), properties, head(half_points)));
    }
    for (name, paragraph, run) in paragraphs {
        let next = if name.starts_with("heading") { r#"<w:next w:val="BodyText"/>"# } else { "" };
        let content =
            format!(r#"<w:basedOn w:val="Normal"/>{next}<w:qFormat/><w:pPr>{paragraph}</w:pPr><w:rPr>{run}</w:rPr>"#);
        out.push_str(&style("paragraph", &name, &content));
    }
    let code = format!(r#"<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/>{}"#, size(18));
    for (name, run) in
        [("Strong", "<w:b/>"), ("Code", &code), ("Hyperlink", r#"<w:color w:val="1F4E79"/><w:u w:val="single"/>"#)]
    {
        out.push_str(&style("character", name, &format!("<w:rPr>{run}</w:rPr>")));
    }
    let sides = ["top", "left", "bottom", "right", "insideH", "insideV"];
    let rules =
        sides.map(|side| format!(r#"<w:{side} w:val="single" w:sz="4" w:space="0" w:color="000000"/>"#)).concat();
    let rules = format!("<w:tblBorders>{rules}</w:tblBorders>");
    for (name, rules, margin) in [("Table Grid", rules.as_str(), 85), ("Form Table", "", 85), ("Equation Table", "", 0)]
    {
        let margins = ["left", "right"].map(|side| format!(r#"<w:{side} w:w="{margin}" w:type="dxa"/>"#)).concat();
        out.push_str(&style(
            "table",
            name,
            &format!("<w:tblPr>{rules}<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"),
        ));
    }
    out
}

/// The id is the name with a capital and without spaces.
fn style(kind: &str, name: &str, content: &str) -> String {
    let id = name[..1].to_uppercase() + &name[1..].replace(' ', "");
    format!(r#"<w:style w:type="{kind}" w:styleId="{id}"><w:name w:val="{name}"/>{content}</w:style>"#)
}

/// What kind each font is, so that a machine without it takes one that is alike.
pub fn fonts() -> String {
    let fonts = [
        ("Times New Roman", "Liberation Serif", "00", "roman"),
        ("SimSun", "宋体", "86", "roman"),
        ("SimHei", "黑体", "86", "swiss"),
        ("Consolas", "Courier New", "00", "modern"),
    ];
    let font = |(name, other, script, family)| {
        format!(
            r#"<w:font w:name="{name}"><w:altName w:val="{other}"/><w:charset w:val="{script}"/><w:family w:val="{family}"/></w:font>"#
        )
    };
    fonts.map(font).concat()
}

/// List 1 numbers the sections, and list 2 has bullets.
pub fn numbering(document: &Document) -> String {
    let mut out = r#"<w:abstractNum w:abstractNumId="1"><w:multiLevelType w:val="multilevel"/>"#.to_owned();
    for level in 0..5 {
        let counts: Vec<String> = (1..=level + 1).map(|level| format!("%{level}")).collect();
        put!(
            out,
            r#"<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:suff w:val="space"/><w:lvlText w:val="{}{} "/><w:lvlJc w:val="left"/></w:lvl>"#,
            escape(&document.prefix),
            counts.join(".")
        );
    }
    out + concat!(
        r#"</w:abstractNum><w:abstractNum w:abstractNumId="2"><w:multiLevelType w:val="singleLevel"/><w:lvl w:ilvl="0">"#,
        r#"<w:start w:val="1"/><w:numFmt w:val="bullet"/><w:pStyle w:val="ListBullet"/><w:lvlText w:val="•"/>"#,
        r#"<w:lvlJc w:val="left"/><w:pPr><w:ind w:left="630" w:hanging="210"/></w:pPr></w:lvl></w:abstractNum>"#,
        r#"<w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num><w:num w:numId="2"><w:abstractNumId w:val="2"/></w:num>"#,
    )
}
