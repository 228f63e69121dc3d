//! The unit that follows a number.

use super::plain::{EDGE, FRACTION, Plain, enclosed, head, is_ideograph, is_letter, run};
use crate::quantity::{Unit, Vocabulary};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MeasureKind {
    /// Such as per cent.
    Ratio,
    Angle,
    Physical,
    /// Its size is not known: `div`, `inch`, `dB`.
    Foreign,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Measure {
    /// As it is shown.
    pub text: Box<str>,
    pub unit: Unit,
    pub kind: MeasureKind,
    /// One letter that may as well be a quantity, as in `2s`.
    pub may_be_symbol: bool,
}

/// Units written as words, each with its symbol. A longer word comes before its own start.
const WORDS: &[(&str, &str)] = &[
    ("mm", "毫米 millimetre millimeter Millimeter"),
    ("cm", "厘米 centimetre centimeter Zentimeter"),
    ("µm", "微米 micrometre micrometer micron Mikrometer"),
    ("nm", "纳米"),
    ("km", "千米 公里"),
    ("m", "米 metre meter Meter"),
    ("mg", "毫克"),
    ("kg", "千克 公斤 Kg KG"),
    ("g", "克 gram Gramm"),
    ("mL", "毫升"),
    ("L", "litre liter Liter"),
    ("ms", "毫秒"),
    ("s", "秒 sec second Sekunden"),
    ("min", "分钟 minute Minuten"),
    ("h", "小时 hr hour Stunden"),
    ("d", "day Tage"),
    ("°C", "摄氏度"),
    ("rad", "弧度 radian"),
    ("°", "度 degree Grad"),
    ("%", "percent Prozent %LEL %vol %Vol %VOL"),
    ("Hz", "HZ hz"),
    ("kHz", "KHz khz"),
    ("kΩ", "KΩ"),
    ("kPa", "KPa kpa"),
    ("MPa", "Mpa"),
    ("mV", "mv"),
];

/// Units that prose would hide, and whose size the table of units lacks.
const FOREIGN: &str = "dB dBm inch inches ft feet lb lbs oz psi atm Torr cal kcal rpm mph Å t u M mM year month \
    week Gs KB kB MB GB bit byte LSB div Skt HRA HRB HRC HBW HV NTU FTU Da CFU 分 格 年 天";

impl Measure {
    pub fn known(text: &str) -> Option<Self> {
        let unit = Unit::parse(text).ok()?;
        let kind = match text {
            "°" | "′" | "″" | "deg" | "arcmin" | "arcsec" => MeasureKind::Angle,
            _ if text.ends_with("rad") => MeasureKind::Angle,
            "dB" => MeasureKind::Foreign,
            "%" | "%FS" | "%RH" | "‰" | "ppm" | "ppb" => MeasureKind::Ratio,
            _ => MeasureKind::Physical,
        };
        Some(Self { text: text.into(), unit, kind, may_be_symbol: false })
    }

    pub fn foreign(text: &str) -> Self {
        Self { text: text.into(), unit: Unit::ONE, kind: MeasureKind::Foreign, may_be_symbol: false }
    }

    pub fn after(&self, number: &str) -> String {
        if self.kind == MeasureKind::Foreign { format!("{number} {}", self.text) } else { self.unit.after(number) }
    }
}

/// The unit that stands at that place, if any, and where it starts and ends.
pub fn read(plain: &Plain, at: usize) -> Option<(Measure, usize, usize)> {
    let gap = run(head(&plain.text[at..], 8), |c| c == ' ' || c == EDGE);
    let start = at + gap;
    let rest = &plain.text[start..];
    if let Some(inside) = enclosed(head(rest, 32), '(', ')') {
        let (text, end) = product(plain, start + 1)?;
        // `(mg/L)/mL`, as a sensitivity has it.
        if end == start + 1 + inside.len()
            && plain.text[end + 1..].starts_with('/')
            && let Some((below, end)) = product(plain, end + 1)
                .or_else(|| product(plain, end + 2).map(|(below, end)| (format!("/{below}"), end)))
                .or_else(|| bracketed(plain, end + 2).map(|(below, end)| (format!("/({below})"), end)))
        {
            return Some((Measure::known(&format!("({text}){below}"))?, start, end));
        }
        let (power, taken) = plain.text.get(end + 1..)?.strip_prefix('^').map_or(("", 0), raised);
        let whole = if taken > 0 { format!("({text})^{}", power.trim()) } else { text.clone() };
        let mut measure = Measure::known(&whole).filter(|_| end == start + 1 + inside.len())?;
        measure.may_be_symbol = (text.len() == 1 || taken > 0) && plain.style(start + 1).is_italic();
        return Some((measure, start, end + 1 + taken));
    }
    if rest.starts_with(FRACTION) {
        return stacked(plain, start + FRACTION.len_utf8()).map(|(measure, end)| (measure, start, end));
    }
    if let Some(rate) = ["r/min", "r/s", "U/L", "U/mL", "IU/L", "IU/mL", "CFU/g", "CFU/mL"]
        .into_iter()
        .find(|rate| rest.starts_with(rate))
    {
        return Some((Measure::foreign(rate), start, start + rate.len()));
    }
    if let Some(scale) = hardness(rest) {
        return Some((Measure::foreign(scale), start, start + scale.len()));
    }
    let Some((text, end)) = product(plain, start) else {
        let (word, _) = word(rest)?;
        let is_set_as_unit = plain.style(start).upright && !rest.starts_with(is_ideograph);
        let is_listed =
            (!plain.style(start).is_italic() || word.len() > 2) && FOREIGN.split(' ').any(|name| name == word);
        let after = rest.strip_prefix(&word)?.trim_start_matches(' ');
        let is_word = after.starts_with(|c: char| c.is_alphanumeric() || "_(".contains(c));
        let is_function = super::term::Operation::named(&word).is_some() || word == "x" || word == "e";
        let is_unit =
            (is_listed && !after.starts_with(['_', '(']) && word != "u" || is_set_as_unit && !is_word) && !is_function;
        return is_unit.then(|| (Measure::foreign(&word), start, start + word.len()));
    };
    if let Some((measure, end)) = per_hundred(plain, &text, end) {
        return Some((measure, start, end));
    }
    let mut measure = Measure::known(&text)?;
    let style = plain.style(start);
    let is_letter = run(&text, is_letter) == 1;
    let has_later_letter = text.split(['/', '·']).skip(1).any(|factor| factor.len() == 1);
    measure.may_be_symbol = is_letter && (style.is_italic() || gap == 0 && !style.upright && text.len() == 1)
        || has_later_letter && !style.upright;
    // In `$x = 1$ $m = 2$` the letter starts the next equation.
    let starts_equation = plain.text[at..start].contains(EDGE) && style.is_italic() && is_letter;
    (!starts_equation || !plain.text[end..].trim_start_matches(' ').starts_with('=')).then_some((measure, start, end))
}

/// A scale of hardness with its load, such as `HV10`, `HV0.5` or `HBW10/3000`.
fn hardness(text: &str) -> Option<&str> {
    let name = ["HV", "HK", "HBW"].into_iter().find(|name| text.starts_with(name))?;
    let load = run(head(&text[name.len()..], 10), |c| c.is_ascii_digit() || "./".contains(c));
    Some(text[..name.len() + load].trim_end_matches(['.', '/'])).filter(|scale| scale.len() > name.len())
}

/// A content in `g/100 g` or `mg/100 mL`, from the end of its first symbol on. Before `=` it is a division.
fn per_hundred(plain: &Plain, first: &str, at: usize) -> Option<(Measure, usize)> {
    let is_space = |c: char| c == ' ' || c == EDGE;
    let rest = plain.text[at..].trim_start_matches(is_space).strip_prefix('/')?.trim_start_matches(is_space);
    let rest = rest.strip_prefix('(').unwrap_or(rest);
    let is_bracketed = plain.text[..plain.text.len() - rest.len()].ends_with('(');
    let (base, end) = factor(plain, plain.text.len() - rest.strip_prefix("100")?.trim_start_matches(is_space).len())?;
    let end = end + usize::from(is_bracketed && plain.text[end..].starts_with(')'));
    let is_content = first.ends_with(['g', 'J']) && ["g", "mL", "ml"].contains(&&*base);
    let is_division = plain.text[end..].trim_start_matches(is_space).starts_with(['=', '×']);
    let text = format!("{first}/100{base}");
    let unit = Vocabulary::default().parse(&text).ok().filter(|_| is_content && !is_division)?;
    Some((Measure { text: text.into(), unit, kind: MeasureKind::Physical, may_be_symbol: false }, end))
}

/// The unit that fills the brackets which open at that place, and where they end.
fn bracketed(plain: &Plain, at: usize) -> Option<(String, usize)> {
    let close = at + 1 + enclosed(head(&plain.text[at..], 32), '(', ')')?.len();
    let (text, end) = product(plain, at + 1)?;
    plain.text.get(end..close)?.chars().all(|c| c == EDGE).then_some((text, close + 1))
}

/// A unit that is set as a fraction, from its first brace on, and where it ends.
fn stacked(plain: &Plain, at: usize) -> Option<(Measure, usize)> {
    let part = |at: usize| {
        let inside = enclosed(head(&plain.text[at..], 40), '{', '}')?;
        let (start, end) = (at + 1 + run(inside, |c| c == ' '), at + 1 + inside.trim_end().len());
        let text = if inside == "1" { String::new() } else { product(plain, start).filter(|unit| unit.1 == end)?.0 };
        Some((text, at + inside.len() + 2))
    };
    let (above, middle) = part(at)?;
    let (below, end) = part(middle).filter(|below| !below.0.contains('/'))?;
    let measure = Measure::known(&format!("{above}/{}", below.replace('·', "/")))?;
    Some((Measure { may_be_symbol: plain.style(middle + 1).is_italic(), ..measure }, end))
}

/// The letters at the start, with the sign of a degree or of per cent, and their length.
fn word(text: &str) -> Option<(String, usize)> {
    let text = head(text, 40);
    let first = text.chars().next()?;
    let after = &text[first.len_utf8()..];
    let spaces = run(after, |c| c == ' ' || c == EDGE);
    let tail = |words: &[&'static str]| {
        let follows = |word: &&str| after[spaces..].strip_prefix(word).is_some_and(|rest| !rest.starts_with(is_letter));
        let found = words.iter().copied().find(follows);
        let length = first.len_utf8() + found.map_or(0, |word| spaces + word.len());
        (format!("{first}{}", found.unwrap_or_default().replace('.', "")), length)
    };
    Some(match first {
        '%' => tail(&["FS", "F.S.", "F.S", "RH", "LEL", "vol", "Vol", "VOL"]),
        '°' => tail(&["C", "F"]),
        '′' if after.starts_with('′') => ("″".into(), 2 * first.len_utf8()),
        '"' => ("″".into(), 1),
        '℃' | '‰' | '′' | '″' => tail(&[]),
        'µ' if spaces > 0 => tail(&["m", "s", "g", "A", "V", "L", "F", "S"]),
        _ if is_letter(first) => (text[..run(text, is_letter)].into(), run(text, is_letter)),
        _ if is_ideograph(first) => {
            let mut names = WORDS.iter().flat_map(|entry| entry.1.split(' '));
            let length = names.find(|name| text.starts_with(name)).map_or(first.len_utf8(), str::len);
            (text[..length].into(), length)
        }
        _ => return None,
    })
}

/// The symbol of the unit that a word names. Rare prefixes are left out: `as`, `am` and `das` are words.
fn symbol(word: &str) -> Option<&str> {
    let is_rare = word.len() > 1 && word.starts_with(['a', 'z', 'y', 'r', 'q', 'Q', 'R', 'Y', 'Z', 'E']);
    if (!is_rare || ["rad", "arcmin", "arcsec"].contains(&word)) && word != "das" && Unit::parse(word).is_ok() {
        return Some(word);
    }
    let is_named = |name: &str| name == word || name.len() > 1 && Some(name) == word.strip_suffix('s');
    WORDS.iter().find(|entry| entry.1.split(' ').any(is_named)).map(|entry| entry.0)
}

/// Two units with nothing between them: `Nm`, `kgm^2`, `ms^{-1}`.
fn run_together(word: &str, rest: &str, in_formula: bool) -> Option<String> {
    const FIRST: [&str; 9] = ["kg", "mol", "Pa", "g", "N", "J", "W", "Ω", "m"];
    const SECOND: [&str; 6] = ["m", "cm", "s", "K", "kg", "L"];
    let is_inverse = rest.starts_with("^{-") || rest.starts_with("^-");
    if !in_formula && !rest.starts_with('^') || symbol(word).is_some() && !(word == "ms" && is_inverse) {
        return None;
    }
    let split =
        |first: &str| SECOND.contains(&word.strip_prefix(first)?).then(|| format!("{first}·{}", &word[first.len()..]));
    FIRST.into_iter().find_map(split)
}

/// The power that follows a `^`, and its length with that sign.
fn raised(text: &str) -> (&str, usize) {
    if let Some(inside) = enclosed(text, '{', '}').or_else(|| enclosed(text, '(', ')')) {
        return (inside, inside.len() + 3);
    }
    let sign = usize::from(text.starts_with('-'));
    let length = sign + run(head(&text[sign..], 1), |c| c.is_ascii_digit());
    (&text[..length], length + 1)
}

/// One symbol with its power, and where it ends.
fn factor(plain: &Plain, at: usize) -> Option<(String, usize)> {
    let (word, length) = word(&plain.text[at..])?;
    let rest = &plain.text[at + length..];
    if word == "″"
        && plain.text[at..].starts_with('"')
        && !plain.style(at).math
        && !plain.text[plain.text.floor_char_boundary(at.saturating_sub(12))..at].contains(['°', '′'])
    {
        return None;
    }
    let joined = run_together(&word, rest, plain.style(at).math);
    let symbol = joined.as_deref().or_else(|| symbol(&word))?;
    let is_angle = matches!(symbol, "°" | "′" | "″");
    let (power, taken) = match rest.strip_prefix('^') {
        _ if is_angle || symbol == "%" => ("", 0),
        Some(power) => raised(power),
        // `cm3` and `cm-1` have lost their raised type.
        None => {
            let lost = ["2", "3", "-1", "-2", "-3"].into_iter().find(|power| {
                let ends = |after: &str| !after.starts_with(|c: char| c.is_ascii_alphanumeric() || ".,".contains(c));
                rest.strip_prefix(power).is_some_and(ends)
                    && symbol.ends_with(['m', 's', 'Ω', '℃'])
                    && !plain.style(at).math
            });
            lost.map_or(("", 0), |power| (power, power.len()))
        }
    };
    let after = &rest[taken..];
    let is_quantity = after.starts_with(['_', '\u{304}'])
        || after.starts_with(|c: char| c.is_ascii_digit()) && !is_angle
        || word.eq_ignore_ascii_case("s") && after.starts_with('(') && !after.starts_with("(k");
    match power.replace(' ', "") {
        _ if is_quantity => None,
        power if taken > 0 => power.parse::<i8>().ok().map(|power| (format!("{symbol}^{power}"), at + length + taken)),
        _ => Some((symbol.to_owned(), at + length)),
    }
}

/// Factors joined by dots, slashes or spaces, as [`Unit::parse`] takes them, and where they end.
fn product(plain: &Plain, start: usize) -> Option<(String, usize)> {
    let spaces = |at: usize| at + run(head(&plain.text[at..], 4), |c| c == ' ' || c == EDGE);
    let (mut text, mut end) = match plain.text[start..].starts_with('/') {
        // `/K` is a unit only where it is set as one: `2/K` may divide by a quantity.
        true if plain.style(start + 1).upright || plain.text[start + 1..].starts_with(['°', '℃']) => {
            (String::new(), start)
        }
        _ => factor(plain, start)?,
    };
    let mut open = false;
    for _ in 0..8 {
        let at = spaces(end);
        let join = plain.text[at..].chars().next().filter(|c| "×/".contains(*c));
        let next = spaces(at + join.map_or(0, char::len_utf8));
        let opens = !open && join == Some('/') && plain.text[next..].starts_with('(');
        let Some((factor, after)) = factor(plain, next + usize::from(opens)) else { break };
        let is_set_as_unit = factor.contains('^') || plain.style(next).upright || next == end && factor == "℃";
        if join.is_none() && (!is_set_as_unit || plain.text[end..at].contains(EDGE)) {
            break;
        }
        // Everything after a slash divides: `J/kg·K`.
        // Within the brackets of `%/(mS/cm)`, a second slash multiplies.
        let divides = if join == Some('/') { !open } else { text.contains('/') };
        if open && !divides {
            let (lead, last) = text.rsplit_once('/')?;
            text = format!("{lead}/({last}/{factor})");
            return plain.text[after..].starts_with(')').then_some((text, after + 1));
        }
        text += &if divides { format!("/{}", factor.replace('·', "/")) } else { format!("·{factor}") };
        (end, open) = (after, open || opens);
        if open && plain.text[end..].starts_with(')') {
            (end, open) = (end + 1, false);
        }
    }
    (!text.is_empty() && !open).then_some((text, end))
}
