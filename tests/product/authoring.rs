//! `init`, `schema`, completions, help and `--watch`.

use std::io::{BufRead, BufReader};

use serde_json::Value;

use crate::support::{budget, command, files, gumcheck, read};

#[test]
fn init_writes_a_sound_file_and_overwrites_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("new.yaml");
    let name = path.to_str().unwrap();
    assert_eq!(gumcheck(&["init", name]).status, 0);
    let (evaluated, audited) = (gumcheck(&["eval", name]), gumcheck(&["audit", name, "--format", "json"]));
    assert_eq!((evaluated.status, audited.status, &audited.json()["warnings"]), (0, 0, &serde_json::json!([])));
    std::fs::write(&path, "mine").unwrap();
    assert_eq!((gumcheck(&["init", name]).status, read(&path).as_str()), (2, "mine"));
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn the_schema_accepts_good_files_and_no_others() {
    let (mut compiler, mut schemas) = (boon::Compiler::new(), boon::Schemas::new());
    compiler.add_resource("gumcheck.json", gumcheck(&["schema"]).json()).unwrap();
    let schema = compiler.compile("gumcheck.json", &mut schemas).unwrap();
    let validate = |text: &str| {
        let document: Value = serde_saphyr::from_str(text).unwrap();
        schemas.validate(&document, schema).map_err(|error| format!("{error:#}"))
    };
    for path in ["specs", "examples", "tests/conformance/eval"].map(|folder| files(folder, ".yaml")).concat() {
        assert_eq!(validate(&read(&path)), Ok(()), "{path}");
    }
    for keys in [
        "model: a = 1\ncoverge: k = 2",
        "title: No model",
        "model: a = 1\nrounding: {mode: down}",
        "model: a = 1\ntitle:",
    ] {
        assert!(validate(&budget(keys)).is_err(), "{keys}");
    }
}

#[test]
fn every_command_has_an_example_and_a_completion() {
    let completions = gumcheck(&["completions", "bash"]).out;
    for name in
        ["eval", "audit", "simulate", "scan", "draft", "run", "report", "init", "schema", "reference", "completions"]
    {
        assert!(gumcheck(&[name, "--help"]).out.contains(&format!("\n  gumcheck {name} ")), "{name}");
        assert!(completions.contains(&format!("gumcheck,{name})")), "{name}");
    }
}

#[test]
fn watch_runs_again_after_a_change() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.yaml");
    std::fs::write(&path, budget("model: y = 1")).unwrap();
    let mut child = command(&["eval", "--watch", "--format", "json", folder.path().to_str().unwrap()]).spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    let first = lines.next().unwrap();
    std::fs::write(&path, budget("model: y = 22")).unwrap();
    let second = lines.next().unwrap();
    child.kill().and_then(|()| child.wait()).unwrap();
    assert!(first.contains("\"value\":1.0") && second.contains("\"value\":22.0"));
}
