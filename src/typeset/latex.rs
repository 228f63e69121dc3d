//! Mathematics as the LaTeX that MathJax, KaTeX and pandoc all read. It never holds `$`, `|`, `<` or a line end, so it
//! is safe anywhere in Markdown.

use super::symbol::GREEK;
use super::{Math, printable};

pub fn render(math: &Math) -> String {
    match math {
        Math::Row(items) => items.iter().map(render).collect(),
        Math::Variable(name) if name.chars().count() == 1 => letters(name, None),
        Math::Variable(name) => letters(name, Some("mathit")),
        Math::Upright(text) => letters(text, Some("mathrm")),
        Math::Number(digits) => digits.clone(),
        Math::Operator(',') => ", ".to_owned(),
        Math::Operator(sign) => format!(" {} ", command(*sign).map_or(sign.to_string(), |name| name.trim().to_owned())),
        Math::Minus => "-".to_owned(),
        Math::Space => r"\,".to_owned(),
        Math::Fraction(above, below) => format!(r"\frac{{{}}}{{{}}}", render(above), render(below)),
        Math::Root(inner) => format!(r"\sqrt{{{}}}", render(inner)),
        Math::Scripts(parts) => format!("{}{}", render(&parts[0]).trim_end(), scripts(&parts[1], &parts[2])),
        Math::Fenced(open, inner, close) => {
            let (left, right) = if inner.runs().1 { ("", "") } else { (r"\left", r"\right") };
            let fence = |sign: char, bar: &str| if sign == '|' { bar.to_owned() } else { sign.to_string() };
            format!("{left}{}{}{right}{}", fence(*open, r"\lvert "), render(inner), fence(*close, r"\rvert "))
        }
        Math::Bar(inner) => format!(r"\overline{{{}}}", render(inner)),
        Math::Sum(parts) => format!(r"\sum{} {}", scripts(&parts[0], &parts[1]), render(&parts[2])),
    }
}

fn scripts(sub: &Math, sup: &Math) -> String {
    let present = [('_', sub), ('^', sup)].into_iter().filter(|(_, script)| !script.is_empty());
    present.map(|(mark, script)| format!("{mark}{{{}}}", render(script).trim_end())).collect()
}

/// Latin letters go in the font named. Other scripts go in `\text`, which also keeps µ and Ω upright.
fn letters(text: &str, font: Option<&str>) -> String {
    let is_upright = font == Some("mathrm");
    let spelt = |c: char| match GREEK.iter().find(|(_, letter)| *letter == c) {
        Some(_) if is_upright && c.is_lowercase() && c != 'π' => None,
        Some(("epsilon" | "phi", _)) => Some(if c == 'ε' { r"\varepsilon " } else { r"\varphi " }.to_owned()),
        Some((name, _)) => Some(format!(r"\{name} ")),
        None => command(c).map(str::to_owned).or_else(|| c.is_ascii().then(|| c.to_string())),
    };
    let chars: Vec<char> = printable(text).chars().collect();
    let stretch = |chars: &[char]| match (chars.iter().map(|c| spelt(*c)).collect::<Option<String>>(), font) {
        (Some(latin), Some(font)) if chars.iter().any(|c| c.is_alphabetic()) => {
            format!(r"\{font}{{{}}}", latin.trim_end_matches(' '))
        }
        (Some(latin), _) => latin,
        (None, _) => format!(r"\text{{{}}}", String::from_iter(chars)),
    };
    chars.chunk_by(|a, b| spelt(*a).is_some() == spelt(*b).is_some()).map(stretch).collect()
}

fn command(sign: char) -> Option<&'static str> {
    Some(match sign {
        '−' => "-",
        '×' => r"\times ",
        '·' => r"\cdot ",
        '±' => r"\pm ",
        '≈' => r"\approx ",
        '≤' => r"\le ",
        '≥' => r"\ge ",
        '∞' => r"\infty ",
        '∂' => r"\partial ",
        '…' => r"\ldots ",
        '<' => r"\lt ",
        '>' => r"\gt ",
        '|' => r"\vert ",
        '\\' => r"\backslash ",
        '{' => r"\lbrace ",
        '}' => r"\rbrace ",
        '^' => r"\wedge ",
        '~' => r"\sim ",
        '%' => r"\%",
        '&' => r"\&",
        '#' => r"\#",
        '_' => r"\_",
        '$' => r"\text{＄}",
        '`' => "'",
        ' ' | '\n' | '\u{a0}' => "~",
        _ => return None,
    })
}
