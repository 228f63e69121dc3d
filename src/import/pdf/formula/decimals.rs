//! Gaps within numbers: TeX sets `0,05` as `0, 05`, and Chinese standards set `0.05` as `0. 05`.

use super::row::Atom;

/// The widest gap after a decimal comma, in ems: TeX's thin space.
const AFTER_COMMA: f64 = 0.2;
const AFTER_POINT: f64 = 0.7;

/// Closes the gaps. Gives whether one of them may have been the end of a sentence, or of an item in a list.
pub fn close(atoms: &mut Vec<Atom>) -> bool {
    let verdicts: Vec<Option<bool>> = (0..atoms.len()).map(|at| is_surely_decimal(atoms, at)).collect();
    // Where one number is set so, the others are.
    let is_doubtful = verdicts.contains(&Some(false)) && !verdicts.contains(&Some(true));
    let mut verdicts = verdicts.into_iter();
    atoms.retain(|_| verdicts.next().flatten().is_none());
    is_doubtful
}

/// `None` if there is no gap after a decimal sign here.
fn is_surely_decimal(atoms: &[Atom], at: usize) -> Option<bool> {
    let Atom::Space(gap) = atoms[at] else { return None };
    let (sign, before) = atoms[..at].split_last()?;
    let sign = sign.character().filter(|&sign| sign == ',' && gap < AFTER_COMMA || sign == '.' && gap < AFTER_POINT)?;
    let (whole, goes_back) = digits(before.iter().rev(), sign);
    let (decimals, goes_on) = digits(atoms[at + 1..].iter(), sign);
    let is_number = !whole.is_empty() && !decimals.is_empty() && !goes_back && !goes_on;
    is_number.then(|| whole == "0" && (sign == '.' || decimals.len() > 1) || sign == '.' && gap < AFTER_COMMA)
}

/// The digits at the start, and whether a decimal sign and more digits follow, as in `1, 2, 3` or `4.3. 7`.
fn digits<'a>(atoms: impl Iterator<Item = &'a Atom>, sign: char) -> (String, bool) {
    let character = |atom: &Atom| if let Atom::Space(_) = atom { ' ' } else { atom.character().unwrap_or('?') };
    let text: String = atoms.take(24).map(character).collect();
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    let after_sign = rest.trim_start().strip_prefix([sign, '.']).map(str::trim_start);
    let goes_on = after_sign.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit() || ".…".contains(c)));
    (text[..text.len() - rest.len()].to_owned(), goes_on)
}
