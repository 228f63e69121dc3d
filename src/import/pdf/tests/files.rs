use std::io::Write;
use std::sync::Mutex;

use flate2::Compression;
use flate2::write::ZlibEncoder;

use super::{File, roman};
use crate::base::Lang;
use crate::import::Object;
use crate::import::pdf::read;
use crate::import::pdf::refusal::Limit;

fn refusal(bytes: &[u8]) -> String {
    read("a.pdf", bytes, &|_, _| {}).err().expect("it is refused").message.render(Lang::En)
}

#[test]
fn damage_is_named() {
    let mut unpackable = File::default();
    let contents = unpackable.stream("/Filter /ASCIIHexDecode", b"not hexadecimal");
    for bytes in [b"%PDF-1.7\nnothing".to_vec(), unpackable.page_with(&format!("/Contents {contents}")).bytes()] {
        assert!(refusal(&bytes).contains("damaged"));
    }
}

#[test]
fn a_damaged_page_does_not_cost_the_others() {
    let document = File::of(&[&roman(100.0, 500.0, "kept")]).page_with("/Contents 99 0 R").read().unwrap();
    assert!(document.source.text.starts_with("kept"));
    assert_eq!((document.unread[0].object, document.places.page(document.unread[0].span)), (Object::Page, Some(2)));
}

#[test]
fn a_password_is_named() {
    let mut file = File::of(&[""]);
    let key = "00".repeat(32);
    let encryption = file.object(format!("<< /Filter /Standard /V 1 /R 2 /P -4 /O <{key}> /U <{key}> >>"));
    file.trailer = format!("/Encrypt {encryption} /ID [<01> <01>]");
    assert!(refusal(&file.bytes()).contains("password"));
}

#[test]
fn a_stream_that_unpacks_past_the_limit_is_refused() {
    let mut packer = ZlibEncoder::new(Vec::new(), Compression::fast());
    packer.write_all(&vec![b' '; Limit::Stream.value() + 1]).unwrap();
    let bomb = packer.finish().unwrap();
    for kind in ["", "/Type /ObjStm"] {
        let mut file = File::default();
        let contents = file.stream(&format!("{kind} /Filter /FlateDecode"), &bomb);
        assert!(refusal(&file.page_with(&format!("/Contents {contents}")).bytes()).contains("64 MiB"));
    }
}

#[test]
fn a_form_that_draws_itself_ends() {
    let mut file = File::default();
    let form = file.stream("/Subtype /Form /BBox [0 0 600 800]", "/F Do ".repeat(10).as_bytes());
    file.drawings = format!("/F {form}");
    let document = file.page(&(roman(100.0, 500.0, "kept") + "/F Do")).read().unwrap();
    assert!(document.source.text.contains("kept") && document.unread[0].object == Object::Page);
}

#[test]
fn too_many_pages_are_refused() {
    let file = (0..=Limit::Pages.value()).fold(File::default(), |file, _| file.page_with(""));
    assert!(refusal(&file.bytes()).contains("10000 pages"));
}

#[test]
fn progress_is_told_in_pages() {
    let told = Mutex::new(Vec::new());
    read("a.pdf", &File::of(&["", ""]).bytes(), &|done, total| told.lock().unwrap().push((done, total))).unwrap();
    assert_eq!(told.into_inner().unwrap(), [(1, 2), (2, 2)]);
}
