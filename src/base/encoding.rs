//! Bytes to text: UTF-8, UTF-16, GB18030 or a code page for Latin letters. Nothing is replaced or dropped.
//!
//! Code pages overlap: the bytes of "Müller" in Windows-1252 are "M黮ler" in GB18030.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, GB18030, GBK, ISO_8859_2, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252, WINDOWS_1254, WINDOWS_1257,
};

use super::{Diagnostic, Fallible, Message};

static LATIN: [&Encoding; 5] = [WINDOWS_1252, WINDOWS_1250, WINDOWS_1254, WINDOWS_1257, ISO_8859_2];
/// Bytes beyond ASCII that text in Latin letters has in a row.
const LONGEST_LATIN_RUN: usize = 4;

/// With or without a byte-order mark.
pub fn decode(bytes: &[u8]) -> Fallible<String> {
    decode_with_doubt(bytes).map(|decoded| decoded.0)
}

/// The text, and a warning if its code page is a guess that matters.
pub fn decode_with_doubt(bytes: &[u8]) -> Fallible<(String, Option<Diagnostic>)> {
    let sure = |text| (text, None);
    let decoded = match (Encoding::for_bom(bytes), unmarked_utf16(bytes)) {
        (Some((encoding, mark)), _) => strictly(encoding, &bytes[mark..]).map(sure),
        (None, Some(encoding)) => strictly(encoding, bytes).map(sure),
        (None, None) => std::str::from_utf8(bytes).ok().map(str::to_owned).map(sure).or_else(|| in_code_page(bytes)),
    };
    let (text, doubt) = decoded
        .filter(|decoded| !decoded.0.contains('\0'))
        .ok_or_else(|| Diagnostic::error("encoding", Message::new("not-text")).help(Message::new("not-text-help")))?;
    Ok((text.strip_prefix('\u{feff}').map(str::to_owned).unwrap_or(text), doubt))
}

fn strictly(encoding: &'static Encoding, bytes: &[u8]) -> Option<String> {
    encoding.decode_without_bom_handling_and_without_replacement(bytes).map(String::from)
}

fn in_code_page(bytes: &[u8]) -> Option<(String, Option<Diagnostic>)> {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let guess = detector.guess(None, Utf8Detection::Deny);
    let latin_page = if LATIN.contains(&guess) { guess } else { WINDOWS_1252 };
    let latin = strictly(latin_page, bytes).filter(|text| may_be_latin(bytes, text));
    let chinese = strictly(GB18030, bytes);
    let seems_chinese = chinese.as_deref().is_some_and(reads_as_chinese);
    let (text, page, is_sure) = match (chinese, latin) {
        (Some(text), None) => {
            (text, GB18030, guess == GBK || !LATIN.contains(&guess) && seems_chinese && is_everyday_chinese(bytes))
        }
        (Some(text), Some(_)) if seems_chinese => (text, GB18030, !LATIN.contains(&guess)),
        (chinese, Some(text)) => (text, latin_page, guess == WINDOWS_1252 && chinese.is_none()),
        (None, None) => return None,
    };
    let doubt = (!is_sure).then(|| {
        let word = text.split(|c: char| c.is_ascii() && !c.is_ascii_alphabetic()).find(|word| !word.is_ascii());
        let word: String = word.unwrap_or_default().chars().take(20).collect();
        let message = Message::new("code-page").with("page", page.name()).with("word", word);
        Diagnostic::warning("code_page", message).help(Message::new("code-page-help"))
    });
    Some((text, doubt))
}

/// Not for damaged Chinese or UTF-8 text, which any code page would turn into nonsense.
fn may_be_latin(bytes: &[u8], text: &str) -> bool {
    let has_long_run = bytes.split(u8::is_ascii).any(|run| run.len() > LONGEST_LATIN_RUN);
    let (mut whole, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        whole += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    !has_long_run && whole < broken && !text.contains(|c: char| c.is_control() && !c.is_ascii())
}

/// False where a character outside GB 2312 stands alone, or any between two Latin letters: "M黮ler", "20 癈".
fn reads_as_chinese(text: &str) -> bool {
    let is_han = |c: char| ('\u{3400}'..'\u{fb00}').contains(&c);
    let chars: Vec<char> = [' '].into_iter().chain(text.chars()).chain([' ']).collect();
    let is_stray = |around: &[char]| {
        let is_alone = is_han(around[1]) && around[0].is_ascii() && around[2].is_ascii();
        let is_in_word = around[0].is_ascii_alphabetic() && around[2].is_ascii_alphabetic();
        is_alone && (is_in_word || !is_everyday_chinese(&GB18030.encode(&around[1].to_string()).0))
    };
    let has_words = chars.windows(2).any(|pair| pair.iter().all(|c| is_han(*c)));
    has_words || !chars.windows(3).any(is_stray)
}

/// Whether all its characters are ASCII or of GB 2312, whose two bytes are both high.
fn is_everyday_chinese(bytes: &[u8]) -> bool {
    bytes.split(u8::is_ascii).all(|run| run.len() % 2 == 0 && run.iter().all(|byte| *byte > 0xa0))
}

/// Only UTF-16 has zero bytes in text: they are the high halves of its ASCII characters.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(4096)];
    if !head.contains(&0) {
        return None;
    }
    let zeros = |first| head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let is_stray = 4 * (zeros(0) + zeros(1)) < head.len() && std::str::from_utf8(bytes).is_ok();
    (!is_stray).then(|| if zeros(1) >= zeros(0) { UTF_16LE } else { UTF_16BE })
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "title: 温度 °C µS\n";

    #[test]
    fn every_encoding_gives_the_same_text() {
        let little: Vec<u8> = TEXT.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = TEXT.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let saved = [
            TEXT.as_bytes().to_vec(),
            [b"\xef\xbb\xbf", TEXT.as_bytes()].concat(),
            [b"\xff\xfe", &little[..]].concat(),
            [b"\xfe\xff", &big[..]].concat(),
            GB18030.encode(TEXT).0.into_owned(),
            little,
            big,
        ];
        for bytes in saved {
            assert_eq!(decode(&bytes).unwrap(), TEXT);
        }
    }

    #[test]
    fn other_bytes_are_refused() {
        assert!(decode(&[&TEXT.as_bytes()[..9], &TEXT.as_bytes()[10..]].concat()).is_err());
        assert!(decode(b"a stray zero\0\n").is_err());
        assert!(decode(b"PK\x03\x04\0\0\0\0").is_err());
    }

    #[test]
    fn latin_letters_are_not_taken_for_chinese() {
        for text in ["name,Müller GmbH", "20 °C, 5 µS/cm, ±0.1", "Größe,1", "Société Générale", "José"] {
            assert_eq!(decode(&WINDOWS_1252.encode(text).0).unwrap(), text);
        }
        for text in ["a,是,b", "name,张三", "t,20 ℃,±0.1", "5 µS/cm", "校准员：甲", "pH计,1"] {
            assert_eq!(decode(&GB18030.encode(text).0).unwrap(), text);
        }
    }

    #[test]
    fn only_a_guess_that_could_be_wrong_is_warned_of() {
        let doubt = |page: &'static Encoding, text| decode_with_doubt(&page.encode(text).0).unwrap().1.is_some();
        assert!(doubt(WINDOWS_1252, "Müller") && doubt(encoding_rs::BIG5, "校準證書，溫度計與實驗室"));
        assert!(!doubt(WINDOWS_1252, "Société Générale, Paris") && !doubt(GB18030, "示例计量实验室，温度计"));
    }
}
