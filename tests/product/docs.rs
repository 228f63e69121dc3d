//! The docs hold: their examples run, their tables match the product, and their links lead somewhere.

use std::path::Path;

use gumcheck::Verdict;

use crate::standards::without_monte_carlo;
use crate::support::{command, files, gumcheck, load, read, root};

fn pages() -> Vec<String> {
    [files("docs", ".md"), vec!["README.md".into(), "README.zh.md".into()]].concat()
}

/// The fenced blocks of a page, each with its language.
fn blocks(page: &str) -> Vec<(&str, &str)> {
    page.split("\n```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap()).collect()
}

/// Whether the output is what the page shows, where a line `...` stands for any lines.
fn shows(shown: &[&str], output: &[&str]) -> bool {
    match shown.split_first() {
        None => output.is_empty(),
        Some((&"...", rest)) => (0..=output.len()).any(|skipped| shows(rest, &output[skipped..])),
        Some((line, rest)) => output.first() == Some(line) && shows(rest, &output[1..]),
    }
}

fn filled(text: &str) -> Vec<&str> {
    text.lines().map(str::trim_end).filter(|line| !line.is_empty()).collect()
}

fn copy(from: &Path, to: &Path) {
    std::fs::create_dir_all(to).unwrap();
    for entry in std::fs::read_dir(from).unwrap().map(Result::unwrap) {
        let target = to.join(entry.file_name());
        if entry.path().is_dir() {
            copy(&entry.path(), &target)
        } else {
            std::fs::copy(entry.path(), target).unwrap();
        }
    }
}

/// A block whose first line is a comment with a file name is saved under that name, for the commands after it.
/// Any other YAML is a whole specification, a record for the last such, or lines quoted from the project's files.
#[test]
fn every_example_runs() {
    let quoted = [files("specs", ".yaml"), files("examples", ".yaml"), files("examples/records", ".yaml")].concat();
    let quoted: String = quoted.iter().map(read).collect();
    for page in pages() {
        let folder = tempfile::tempdir().unwrap();
        ["specs", "examples"].iter().for_each(|name| copy(&root().join(name), &folder.path().join(name)));
        for (language, block) in blocks(&read(&page)) {
            let (first, rest) = block.split_once('\n').unwrap_or_default();
            let name =
                first.strip_prefix("# ").or(first.strip_prefix("<!-- ")).and_then(|line| line.split([' ', ',']).next());
            if let Some(name) = name.filter(|name| name.contains('.') && language != "sh") {
                let path = folder.path().join(name);
                let before = if first.ends_with("continued") { read(&path) } else { format!("{first}\n") };
                std::fs::write(path, format!("{before}{rest}\n")).unwrap();
            } else if language == "yaml" && first == "gumcheck: 1" {
                assert_eq!(load(block).evaluate().warnings, [], "{page}");
                std::fs::write(folder.path().join("last.yaml"), block).unwrap();
            } else if first == "gumcheck_record: 1" {
                std::fs::write(folder.path().join("record.yaml"), block).unwrap();
                run("gumcheck run last.yaml record.yaml\n...", folder.path(), &page);
            } else if language == "sh" && block.lines().all(|line| line.starts_with("gumcheck ") && !line.contains('>'))
            {
                block.lines().for_each(|line| run(&format!("{line}\n..."), folder.path(), &page));
            } else if language == "yaml" {
                assert!(filled(block).iter().all(|line| quoted.contains(line.trim())), "{page}: {block}");
            } else if language == "console" {
                format!("\n{block}").split("\n$ ").skip(1).for_each(|example| run(example, folder.path(), &page));
            }
        }
    }
}

fn run(example: &str, folder: &Path, page: &str) {
    let (line, shown) = example.split_once('\n').unwrap_or((example, ""));
    let args: Vec<&str> = line.strip_prefix("gumcheck ").unwrap().split_whitespace().collect();
    let output = command(&args).current_dir(folder).output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    let is_refusal = output.status.code() == Some(2);
    assert!(
        shows(&filled(shown), &filled(&text)) && (!is_refusal || shown.contains("error")),
        "{page}: {line}\n{text}"
    );
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    for page in pages() {
        for link in
            read(&page).split("](").skip(1).map(|rest| rest.split(')').next().unwrap()).filter(|l| !l.contains("://"))
        {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let path = if file.is_empty() { root().join(&page) } else { root().join(&page).with_file_name(file) };
            let is_heading = |line: &str| {
                line.starts_with('#') && line.trim_start_matches(['#', ' ']).to_lowercase().replace(' ', "-") == anchor
            };
            assert!(path.exists() && (anchor.is_empty() || read(path).lines().any(is_heading)), "{page}: {link}");
        }
    }
}

#[test]
fn the_table_of_errors_is_the_audit_s() {
    let page = read("docs/documents.md");
    let listed: Vec<&str> = page.lines().filter(|line| line.starts_with("| `")).collect();
    let paths = [files("specs", ".yaml"), files("examples", ".yaml")].concat();
    let figures = paths.iter().flat_map(|path| load(&without_monte_carlo(&read(path))).audit().figures);
    let errors: Vec<_> = figures.filter(|figure| figure.verdict == Verdict::Error).collect();
    assert_eq!(listed.len(), errors.len());
    for (row, error) in listed.iter().zip(errors) {
        let cells: Vec<&str> = row.split('|').map(|cell| cell.trim().trim_matches('`')).collect();
        let number = |cell: &str| {
            let mut groups = cell.split(' ');
            let first = groups.next().into_iter();
            first.chain(groups.take_while(|group| group.parse::<u32>().is_ok())).collect::<Vec<_>>().join(" ")
        };
        let changes = if error.changes_result == Some(true) { "yes" } else { "no" };
        let said = [cells[1], cells[2], &number(cells[3]), cells[5], cells[6]];
        assert_eq!(said, [&error.target, &error.clause, &error.printed, error.cause.unwrap().code(), changes]);
        assert!((number(cells[4]).parse::<f64>().unwrap() / error.exact.unwrap() - 1.0).abs() < 0.005, "{row}");
    }
}

#[test]
fn the_reference_is_current() {
    assert_eq!(read("docs/reference.md"), gumcheck(&["reference"]).out);
}

#[test]
fn folders_depend_one_way() {
    let page = read("docs/architecture.md");
    let order: Vec<&str> = page.lines().filter_map(|line| line.strip_prefix("| `")?.split('`').next()).collect();
    let sources = walkdir::WalkDir::new(root().join("src")).into_iter().map(|entry| entry.unwrap().into_path());
    for path in sources.filter(|path| path.extension().is_some_and(|extension| extension == "rs")) {
        let first = path.strip_prefix(root().join("src")).unwrap().with_extension("");
        let folder = first.iter().next().unwrap().to_str().unwrap();
        if matches!(folder, "lib" | "main") {
            continue;
        }
        let (place, text) = (order.iter().position(|name| *name == folder).expect(folder), read(&path));
        for later in &order[place + 1..] {
            assert!(!text.contains(&format!("crate::{later}")), "{} uses {later}", path.display());
        }
        let is_behind_the_door =
            |name: &&&str| text.contains(&format!("crate::{name}")) && !matches!(**name, "api" | "cli");
        assert_eq!(order.iter().find(is_behind_the_door).filter(|_| folder == "cli"), None, "{}", path.display());
        assert!(folder == "cli" || !text.contains("std::fs"), "{}", path.display());
    }
}
