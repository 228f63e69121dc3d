//! A drawing as SVG.

use super::math::Level;
use super::{Align, Drawing, Math, Shape, escape, put};

pub fn render(drawing: &Drawing, description: &str) -> String {
    let Drawing { width, height, shapes } = drawing;
    let mut out = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="0 0 {width:.1} {height:.1}" width="{width:.1}pt" height="{height:.1}pt" font-size="{}" font-family="'Times New Roman',SimSun,serif"><title>{}</title>"#,
        Drawing::FONT,
        escape(description)
    );
    out.push_str(r##"<rect width="100%" height="100%" fill="#fff"/>"##);
    let list = |points: &[[f64; 2]]| points.iter().map(|[x, y]| format!("{x:.1},{y:.1} ")).collect::<String>();
    for shape in shapes {
        match shape {
            Shape::Area(points, colour) => put!(out, r##"<polygon points="{}" fill="#{colour}"/>"##, list(points)),
            Shape::Line { points, colour, width, is_dashed } => {
                let dashes = if *is_dashed { r#" stroke-dasharray="4 3""# } else { "" };
                let points = list(points);
                put!(
                    out,
                    r##"<polyline points="{points}" fill="none" stroke="#{colour}" stroke-width="{width}"{dashes}/>"##
                );
            }
            Shape::Text { at, align, text } => write_text(&mut out, *at, *align, text),
        }
    }
    out + "</svg>"
}

fn write_text(mut out: &mut String, [x, y]: [f64; 2], align: Align, text: &Math) {
    let anchor = ["start", "middle", "end"][align as usize];
    put!(out, r#"<text x="{x:.1}" y="{:.1}" text-anchor="{anchor}">"#, y + Drawing::FONT / 3.0);
    let mut drop = 0.0;
    for run in text.runs().0 {
        let wanted = [0.0, 2.0, -3.5][run.level as usize];
        let size = if run.level == Level::Base { "" } else { r#" font-size="70%""# };
        let slant = if run.is_italic { r#" font-style="italic""# } else { "" };
        put!(out, r#"<tspan dy="{}"{size}{slant}>{}</tspan>"#, wanted - drop, escape(&run.text));
        drop = wanted;
    }
    out.push_str("</text>");
}
