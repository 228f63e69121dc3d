//! Runs the binary from the root of the project.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    /// The one JSON object on standard output.
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error}: {}{}", self.out, self.err))
    }
}

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub fn command(args: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_gumcheck"));
    command.args(args).current_dir(root()).env_remove("COLUMNS");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn gumcheck(args: &[&str]) -> Run {
    piped(args, "")
}

/// With `input` on standard input, for the path `-`.
pub fn piped(args: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut child = command(args).spawn().unwrap();
    // A command that refuses its input may stop reading it.
    let _ = child.stdin.take().unwrap().write_all(input.as_ref());
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code().expect("no signal"), out: text(output.stdout), err: text(output.stderr) }
}

/// The files of one of the project's folders that end in `suffix`, sorted, by their path from the root.
pub fn files(folder: &str, suffix: &str) -> Vec<String> {
    let names = std::fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().file_name());
    let mut paths: Vec<String> = names.map(|name| format!("{folder}/{}", name.display())).collect();
    paths.retain(|path| path.ends_with(suffix));
    paths.sort();
    assert!(!paths.is_empty(), "nothing in {folder}");
    paths
}

pub fn read(path: impl Into<PathBuf>) -> String {
    std::fs::read_to_string(root().join(path.into())).unwrap()
}

/// Asserts that a number is within an absolute tolerance of the expected one.
#[track_caller]
pub fn assert_near(got: f64, want: f64, within: f64) {
    assert!((got - want).abs() <= within, "{got} is not within {within} of {want}");
}

/// A JSON value that must be a number.
#[track_caller]
pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("{value} is not a number"))
}

/// A specification with one budget, `main`, whose keys are given without their indentation.
pub fn budget(keys: &str) -> String {
    let lines: Vec<&str> = keys.lines().filter(|line| !line.trim().is_empty()).collect();
    let margin = lines[0].len() - lines[0].trim_start().len();
    let indented: String = lines.iter().map(|line| format!("    {}\n", &line[margin..])).collect();
    format!("gumcheck: 1\nbudgets:\n  main:\n{indented}")
}

pub fn load(text: &str) -> gumcheck::Specification {
    gumcheck::Specification::parse("test.yaml", text).unwrap_or_else(|error| panic!("{error}"))
}

/// The last result of the last budget.
pub fn result(text: &str) -> gumcheck::Measurand {
    load(text).evaluate().budgets.pop().unwrap().results.pop().unwrap()
}

/// The code of the first reason why a specification is refused.
pub fn refusal(text: &str) -> &'static str {
    gumcheck::Specification::parse("test.yaml", text).expect_err("it should be refused").problems()[0].code
}
