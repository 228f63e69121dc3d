//! The files of tests/pdf, which three producers made from one source.

use super::{entries, errors};
use crate::support::gumcheck;

#[test]
fn each_producer_gives_the_steps_and_the_fault_of_the_source() {
    for producer in ["libreoffice", "chromium", "tex"] {
        let run = gumcheck(&["scan", &format!("tests/pdf/{producer}.pdf"), "--format", "json"]);
        let scan = run.json();
        let figures = entries(&scan, "figures");
        let printed: Vec<&str> = figures.iter().map(|figure| figure["printed"].as_str().unwrap()).collect();
        assert_eq!(printed, ["20.30", "0.212", "0.095", "0.212", "0.232", "48"], "{producer}");
        assert_eq!(errors(&scan), ["0.212"], "{producer}");
        assert_eq!((&figures[3]["verdict"], &figures[3]["page"]), (&"error".into(), &1.into()), "{producer}");
    }
}
