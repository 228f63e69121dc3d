//! Streams are measured before they are unpacked, so that a small file cannot fill the memory.

use std::borrow::Cow;
use std::io::{Read, copy, sink};

use flate2::read::{DeflateDecoder, ZlibDecoder};
use hayro_syntax::Filter;
use hayro_syntax::object::Stream;

use crate::import::pdf::refusal::Limit;

/// Deflate cannot pack better than this.
const BEST_DEFLATE: usize = 1032;
/// Nor LZW, whose codes have 12 bits.
const BEST_LZW: usize = 2731;
const BEST_RUN_LENGTH: usize = 64;

/// `None` if the stream is damaged.
pub fn unpack<'a>(stream: &Stream<'a>) -> Result<Option<Cow<'a, [u8]>>, Limit> {
    require_small(stream)?;
    Ok(stream.decoded_data().ok())
}

pub fn require_small(stream: &Stream) -> Result<(), Limit> {
    let packed = stream.raw_data();
    let filters = stream.filters();
    let growth = |filter: &Filter| match filter {
        Filter::FlateDecode => BEST_DEFLATE,
        Filter::LzwDecode => BEST_LZW,
        Filter::RunLengthDecode => BEST_RUN_LENGTH,
        _ => 1,
    };
    let at_most = filters.iter().map(growth).fold(packed.len(), usize::saturating_mul);
    let is_small = match filters[..] {
        _ if at_most <= Limit::Stream.value() => true,
        [Filter::FlateDecode] => inflates_within_limit(&packed),
        // Old files use LZW or ASCII85. These cannot be measured beforehand, and never come near the best packing.
        _ => at_most / 16 <= Limit::Stream.value(),
    };
    if is_small { Ok(()) } else { Err(Limit::Stream) }
}

/// Object streams and cross-reference streams are unpacked as the file is opened, so they are found in its bytes.
pub fn require_small_indexes(file: &[u8]) -> Result<(), Limit> {
    let mut is_index = false;
    for at in 0..file.len() {
        let rest = &file[at..];
        match rest[0] {
            b'/' => is_index |= rest.starts_with(b"/ObjStm") || rest.starts_with(b"/XRef"),
            b's' if is_index && rest.starts_with(b"stream") => {
                is_index = false;
                if !inflates_within_limit(rest[b"stream".len()..].trim_ascii_start()) {
                    return Err(Limit::Stream);
                }
            }
            _ => {}
        }
    }
    Ok(())
}

fn inflates_within_limit(packed: &[u8]) -> bool {
    let limit = Limit::Stream.value() as u64;
    let fits = |unpacked: &mut dyn Read| !copy(&mut unpacked.take(limit + 1), &mut sink()).is_ok_and(|n| n > limit);
    fits(&mut ZlibDecoder::new(packed)) && fits(&mut DeflateDecoder::new(packed))
}
