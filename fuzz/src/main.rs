//! Coverage-guided fuzzing of the readers in `src/import`. `fuzz/run` builds and starts it.
//!
//! A changed byte would break a ZIP archive's checksum and never reach our parsers. So an input holds the *parts* of a
//! file, and is packed anew for each run: see [`parts`].

#![no_main]

#[allow(dead_code, unused_imports)]
#[path = "../../src/base/mod.rs"]
mod base;
#[allow(dead_code, unused_imports)]
#[path = "../../src/import/mod.rs"]
mod import;
mod parts;

use std::path::Path;
use std::{env, fs};

use import::Document;

libfuzzer_sys::fuzz_target!(init: write_seeds(), |input: &[u8]| {
    if let Some(Ok(document)) = parts::packed(input).map(|file| Document::read("file", &file, &|_, _| {})) {
        require_sound_spans(&document);
        document.markdown(base::Lang::En);
    }
});

/// The checker slices the text by these.
fn require_sound_spans(document: &Document) {
    let cells = document.tables.iter().flat_map(|table| table.rows.iter().flatten().chain([&table.span]));
    for span in cells.chain(document.unread.iter().map(|unread| &unread.span)) {
        assert!(document.source.text.get(span.range()).is_some(), "{span:?} is no part of the text");
    }
    assert!(document.tables.windows(2).all(|pair| pair[0].span.end <= pair[1].span.start), "tables overlap");
}

/// Puts the files that `SEEDS` lists, one a line, in the folder `CORPUS`.
fn write_seeds() {
    let (Ok(files), Ok(folder)) = (env::var("SEEDS"), env::var("CORPUS")) else { return };
    let from_files = files.lines().flat_map(|file| parts::unpacked(&fs::read(file).expect("a seed can be read")));
    for (index, seed) in parts::SEEDS.iter().map(|seed| seed.as_bytes().to_vec()).chain(from_files).enumerate() {
        fs::write(Path::new(&folder).join(format!("seed-{index}")), seed).expect("the corpus can be written");
    }
}
