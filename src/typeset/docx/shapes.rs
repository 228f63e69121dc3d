//! A drawing as a group of Word's shapes.

use super::text;
use crate::typeset::{Align, Colour, Drawing, Shape, escape, put};

/// DrawingML's unit is 1/12700 of a point.
fn emu(points: f64) -> i64 {
    (points * 12_700.0).round() as i64
}

/// `count` numbers the shapes of the whole document.
pub fn render(drawing: &Drawing, description: &str, count: &mut usize) -> String {
    *count += 1;
    let (id, description) = (*count, escape(description));
    let size = format!(r#"cx="{}" cy="{}""#, emu(drawing.width), emu(drawing.height));
    let mut out = format!(
        r#"<w:r><mc:AlternateContent><mc:Choice Requires="wpg"><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/><wp:docPr id="{id}" name="Figure {id}" descr="{description}"/><wp:cNvGraphicFramePr/><a:graphic><a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingGroup"><wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/><a:chOff x="0" y="0"/><a:chExt {size}/></a:xfrm></wpg:grpSpPr>"#
    );
    // A group is only as large as its shapes, so the first one is the paper.
    let (right, bottom) = (drawing.width, drawing.height);
    let paper = Shape::Area(vec![[0.0, 0.0], [right, 0.0], [right, bottom], [0.0, bottom]], Colour(0xff_ffff));
    for shape in std::iter::once(&paper).chain(&drawing.shapes) {
        *count += 1;
        put!(
            out,
            r#"<wps:wsp><wps:cNvPr id="{count}" name="Shape {count}"/>{}</wps:wsp>"#,
            content(shape, drawing.width)
        );
    }
    out + "</wpg:wgp></a:graphicData></a:graphic></wp:inline></w:drawing></mc:Choice></mc:AlternateContent></w:r>"
}

fn content(shape: &Shape, room: f64) -> String {
    let fill = |colour: &Colour| format!(r#"<a:solidFill><a:srgbClr val="{colour}"/></a:solidFill>"#);
    let no_line = "<a:ln><a:noFill/></a:ln>";
    let plain = |properties: String| format!("<wps:cNvSpPr/><wps:spPr>{properties}</wps:spPr><wps:bodyPr/>");
    match shape {
        Shape::Area(points, colour) => plain(format!("{}{}{no_line}", path(points, "<a:close/>"), fill(colour))),
        Shape::Line { points, colour, width, is_dashed } => {
            let dashes = if *is_dashed { r#"<a:prstDash val="dash"/>"# } else { "" };
            plain(format!(
                r#"{}<a:noFill/><a:ln w="{}">{}{dashes}</a:ln>"#,
                path(points, ""),
                emu(*width),
                fill(colour)
            ))
        }
        Shape::Text { at: [x, y], align, text } => {
            // The box is generous, since the font is the reader's, but stays on the paper.
            let most = [room - x, 2.0 * x.min(room - x), *x][*align as usize];
            let (width, height) = ((0.65 * Drawing::FONT * text.width() + 8.0).min(most), 1.6 * Drawing::FONT);
            let (left, side) = match align {
                Align::Left => (*x, "left"),
                Align::Centre => (x - width / 2.0, "center"),
                Align::Right => (x - width, "right"),
            };
            let words =
                text::paragraph("FigureText", &format!(r#"<w:jc w:val="{side}"/>"#), &text::formatted(&text.runs().0));
            format!(
                r#"<wps:cNvSpPr txBox="1"/><wps:spPr>{}<a:prstGeom prst="rect"><a:avLst/></a:prstGeom><a:noFill/>{no_line}</wps:spPr><wps:txbx><w:txbxContent>{words}</w:txbxContent></wps:txbx><wps:bodyPr wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"><a:noAutofit/></wps:bodyPr>"#,
                frame([emu(left), emu(y - height / 2.0)], [emu(width), emu(height)])
            )
        }
    }
}

fn frame([x, y]: [i64; 2], [width, height]: [i64; 2]) -> String {
    format!(r#"<a:xfrm><a:off x="{x}" y="{y}"/><a:ext cx="{}" cy="{}"/></a:xfrm>"#, width.max(1), height.max(1))
}

fn path(points: &[[f64; 2]], end: &str) -> String {
    let along = |axis: usize| points.iter().map(move |point| emu(point[axis]));
    let corner = [0, 1].map(|axis| along(axis).min().unwrap_or(0));
    let size = [0, 1].map(|axis| (along(axis).max().unwrap_or(0) - corner[axis]).max(1));
    let mut out = frame(corner, size);
    put!(
        out,
        r#"<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l="0" t="0" r="r" b="b"/><a:pathLst><a:path w="{}" h="{}">"#,
        size[0],
        size[1]
    );
    for (i, (x, y)) in along(0).zip(along(1)).enumerate() {
        let step = if i == 0 { "moveTo" } else { "lnTo" };
        put!(out, r#"<a:{step}><a:pt x="{}" y="{}"/></a:{step}>"#, x - corner[0], y - corner[1]);
    }
    out + end + "</a:path></a:pathLst></a:custGeom>"
}
