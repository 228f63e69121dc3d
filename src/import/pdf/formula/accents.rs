//! Accents that are glyphs of their own, such as the bar of a mean.

use hayro_font::kurbo::Rect;
use unicode_normalization::char::compose;

use super::pieces::{Body, Piece, Pool};

/// The glyphs of an accent, its command in LaTeX and its combining character.
const ACCENTS: [(&str, &str, char); 8] = [
    ("¯‾ˉ\u{304}\u{305}⎯", "\\bar", '\u{304}'),
    ("ˆ^\u{302}", "\\hat", '\u{302}'),
    ("˜~\u{303}", "\\tilde", '\u{303}'),
    ("˙\u{307}", "\\dot", '\u{307}'),
    ("¨\u{308}", "\\ddot", '\u{308}'),
    ("\u{20d7}→", "\\vec", '\u{20d7}'),
    ("´\u{301}", "\\acute", '\u{301}'),
    ("`\u{300}", "\\grave", '\u{300}'),
];

pub fn attach(pool: &mut Pool) {
    for (glyphs, command, combining) in ACCENTS {
        for number in pool.numbers(|piece| piece.is_one_of(glyphs)) {
            let Some(letter) = letter_under(pool, number) else { continue };
            let Ok([accent, mut letter]) = <[Piece; 2]>::try_from(pool.take(&[number, letter])) else { continue };
            // Older TeX builds é and ü from two glyphs.
            if let Body::Character { character, .. } = &mut letter.body
                && let Some(composed) =
                    compose(*character, combining).filter(|_| "\u{300}\u{301}\u{308}".contains(combining))
            {
                *character = composed;
                pool.add(letter);
                continue;
            }
            let (frame, like) = (Rect { y0: accent.ink.y0, ..letter.frame }, (letter.baseline, letter.size));
            pool.add(Piece::compound(Body::Accent(command, vec![letter]), frame, like));
        }
    }
}

fn letter_under(pool: &Pool, accent: usize) -> Option<usize> {
    let &Piece { ink, size, .. } = pool.get(accent)?;
    let middle = ink.center();
    let area = Rect::new(middle.x - 0.4 * size, middle.y + 0.15 * size, middle.x + 0.3 * size, middle.y + 0.8 * size);
    let is_under =
        |piece: &Piece| piece.character().is_some_and(char::is_alphabetic) && piece.ink.y0 < ink.y1 + 0.3 * size;
    let offset = |piece: &Piece| (piece.ink.center().x - middle.x).abs();
    let letters = pool.within(area).filter(|&(number, piece)| number != accent && is_under(piece));
    letters.min_by(|a, b| offset(a.1).total_cmp(&offset(b.1))).map(|found| found.0)
}
