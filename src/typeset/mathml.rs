//! Mathematics as MathML Core.

use super::{Math, escape, put};

/// Writes exactly one element.
pub fn write(mut out: &mut String, math: &Math) {
    match math {
        Math::Row(items) => element(out, "mrow", items),
        Math::Variable(name) if name.chars().count() == 1 => put!(out, "<mi>{}</mi>", escape(name)),
        Math::Variable(name) => put!(out, r#"<mi mathvariant="italic" class="word">{}</mi>"#, escape(name)),
        Math::Upright(text) => put!(out, r#"<mi mathvariant="normal">{}</mi>"#, escape(text).replace(' ', "\u{a0}")),
        Math::Number(digits) => put!(out, "<mn>{}</mn>", escape(digits)),
        Math::Operator(',') => out.push_str("<mo>,</mo>"),
        Math::Operator(sign) => put!(out, r#"<mo form="infix">{}</mo>"#, escape(&sign.to_string())),
        Math::Minus => out.push_str(r#"<mo form="prefix">−</mo>"#),
        Math::Space => out.push_str(r#"<mspace width="0.2em"></mspace>"#),
        Math::Fraction(above, below) => element(out, "mfrac", [&**above, below]),
        Math::Root(inner) => element(out, "msqrt", [&**inner]),
        Math::Scripts(parts) => match &**parts {
            [base, sub, sup] if sup.is_empty() => element(out, "msub", [base, sub]),
            [base, sub, sup] if sub.is_empty() => element(out, "msup", [base, sup]),
            all => element(out, "msubsup", all),
        },
        Math::Fenced(open, inner, close) => {
            let stretchy = !inner.runs().1;
            let fence = |sign| format!(r#"<mo stretchy="{stretchy}" lspace="0" rspace="0">{sign}</mo>"#);
            put!(out, "<mrow>{}", fence(open));
            write(out, inner);
            put!(out, "{}</mrow>", fence(close));
        }
        Math::Bar(inner) => {
            out.push_str(r#"<mover accent="true">"#);
            write(out, inner);
            out.push_str("<mo>¯</mo></mover>");
        }
        Math::Sum(parts) => {
            out.push_str("<mrow><munderover><mo>∑</mo>");
            parts[..2].iter().for_each(|limit| write(out, limit));
            out.push_str("</munderover>");
            write(out, &parts[2]);
            out.push_str("</mrow>");
        }
    }
}

fn element<'a>(mut out: &mut String, name: &str, children: impl IntoIterator<Item = &'a Math>) {
    put!(out, "<{name}>");
    children.into_iter().for_each(|child| write(out, child));
    put!(out, "</{name}>");
}
