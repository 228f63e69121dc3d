//! The inputs of the fuzzer. The first byte tells what the rest is:
//!
//! | Byte | The rest |
//! |---|---|
//! | `Z`, `C` | The parts of a ZIP archive or of a compound file: names and contents in turn, with `@@@@` between them. |
//! | `M` | The stream of an equation object. |
//! | `F` | The code of a Word field. |
//! | `R` | A whole file, such as a PDF or a text. |

use std::io::{Cursor, Read, Write};
use std::path::Path;

use cfb::{CompoundFile, Version};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

const BETWEEN: &[u8] = b"@@@@";
const EQUATION: &str = "Equation Native";
/// Parts that no reader opens.
const IGNORED: &[&str] = &["Summary", "docProps", "theme", "Thumb", "settings", "meta.xml", "CompObj", "Content_Types"];

/// What the files in `tests/office` do not have.
pub const SEEDS: &[&str] = &[
    r"FEQ \f(1,\r(3,x\s\up6(2)\do4(i)))\b\lc\[\rc\)(\a\co2(a,b))\i\su(1,n,\x\to(x))\o\ac(x,-)\d\fo3() \* MERGEFORMAT",
    r#"FSYMBOL 180 \f "Symbol""#,
    "R# 1 Scope\n\n| a | $b|c$ |\n|---|---|\n| 1 | 2 |\n\n4.1 Title\na\tb\n1\t2\n![x](a.wmf)\noleObject1.bin\n附录A\n\
     <table><tr><td rowspan=2 colspan=\"2\">1<td>2<tr><td>3</table>\\begin{tabular}{ll}\\multicolumn{2}{c}{a}\\\\1&2\\end{tabular}",
];

type Part<'a> = (&'a [u8], &'a [u8]);

pub fn packed(input: &[u8]) -> Option<Vec<u8>> {
    let (kind, rest) = input.split_first()?;
    match kind {
        b'Z' => zipped(&split(rest)),
        b'C' => compound(&split(rest)),
        b'M' => zipped(&[
            (b"word/document.xml", br#"<p><object><OLEObject r:id="a"/></object></p>"#),
            (b"word/_rels/document.xml.rels", br#"<Relationship Id="a" Target="a.bin"/>"#),
            (b"word/a.bin", &compound(&[(EQUATION.as_bytes(), rest)])?),
        ]),
        b'F' => {
            let field = [br#"<p><fldChar fldCharType="begin"/><instrText>"#, rest, b"</instrText></p>"].concat();
            zipped(&[(b"word/document.xml", &field)])
        }
        _ => Some(rest.to_vec()),
    }
}

/// The inputs for a file: itself, and each of its equations.
pub fn unpacked(file: &[u8]) -> Vec<Vec<u8>> {
    let (kind, parts) = match (zip_parts(file), compound_parts(file)) {
        (Some(parts), _) => (b'Z', parts),
        (_, Some(parts)) => (b'C', parts),
        _ => return vec![[b"R", file].concat()],
    };
    let mut whole = vec![kind];
    for (name, content) in parts.iter().filter(|part| !IGNORED.iter().any(|word| part.0.contains(word))) {
        whole.extend([name.as_bytes(), BETWEEN, content, BETWEEN].concat());
    }
    let equations = parts.iter().filter(|part| part.0.ends_with(EQUATION));
    equations.map(|(_, stream)| [b"M", &stream[..]].concat()).chain([whole]).collect()
}

fn split(mut input: &[u8]) -> Vec<Part<'_>> {
    let mut next = || {
        let (piece, rest) = input.split_at(input.windows(BETWEEN.len()).position(|window| window == BETWEEN)?);
        input = &rest[BETWEEN.len()..];
        Some(piece)
    };
    std::iter::from_fn(|| Some((next()?, next()?))).collect()
}

fn zipped(parts: &[Part]) -> Option<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, content) in parts {
        zip.start_file(str::from_utf8(name).ok()?, options).ok()?;
        zip.write_all(content).ok()?;
    }
    Some(zip.finish().ok()?.into_inner())
}

fn compound(parts: &[Part]) -> Option<Vec<u8>> {
    let mut file = CompoundFile::create_with_version(Version::V3, Cursor::new(Vec::new())).ok()?;
    // cfb's writer asserts that names are valid.
    let is_plain = |name: &[u8]| name.iter().all(|byte| byte.is_ascii_alphanumeric() || b" _/".contains(byte));
    let is_short = |name: &[u8]| name.split(|&byte| byte == b'/').all(|step| step.len() < 32);
    for (name, content) in parts.iter().filter(|part| is_plain(part.0) && is_short(part.0)) {
        let path = Path::new(str::from_utf8(name).ok()?);
        file.create_storage_all(path.parent()?).ok()?;
        file.create_new_stream(path).ok()?.write_all(content).ok()?;
    }
    Some(file.into_inner().into_inner())
}

fn zip_parts(file: &[u8]) -> Option<Vec<(String, Vec<u8>)>> {
    let mut archive = ZipArchive::new(Cursor::new(file)).ok().filter(|_| file.starts_with(b"PK"))?;
    let names: Vec<String> = archive.file_names().flatten().map(String::from).collect();
    names.into_iter().map(|name| Some((name.clone(), content(archive.by_name(&name).ok()?)?))).collect()
}

fn compound_parts(file: &[u8]) -> Option<Vec<(String, Vec<u8>)>> {
    let mut file = CompoundFile::open(Cursor::new(file)).ok()?;
    let names: Vec<String> =
        file.walk().filter(|entry| entry.is_stream()).map(|entry| entry.path().display().to_string()).collect();
    names.into_iter().map(|name| Some((name.clone(), content(file.open_stream(&name).ok()?)?))).collect()
}

fn content(mut part: impl Read) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    part.read_to_end(&mut bytes).ok().map(|_| bytes)
}
