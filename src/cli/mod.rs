//! The command line: arguments, files, exit status.

mod audit;
mod authoring;
mod batch;
mod console;
mod draft;
mod eval;
mod files;
mod output;
mod progress;
mod report;
mod run;
mod scan;
mod simulate;
mod watch;

use std::process::ExitCode;

use clap::{Parser, Subcommand, ValueEnum};
use console::Console;

use crate::api::Lang;

/// Evaluates measurement-uncertainty budgets, and checks the figures that documents print.
#[derive(Parser)]
#[command(name = "gumcheck", version, max_term_width = 100, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// The language of findings, tables and reports
    #[arg(long, global = true, value_enum, default_value_t = Language::En, display_order = 100)]
    lang: Language,
    /// When to use colour; NO_COLOR is respected
    #[arg(long, global = true, value_name = "WHEN", default_value_t, display_order = 101)]
    color: clap::ColorChoice,
}

const AFTER_HELP: &str = "\
Example:
  gumcheck init budget.yaml
  gumcheck eval budget.yaml

Exit status: 0 clean, 1 audit or scan found an error, 2 unusable input.";

#[derive(Subcommand)]
enum Command {
    Eval(eval::Eval),
    Audit(audit::Audit),
    Scan(scan::Scan),
    Draft(draft::Draft),
    Simulate(simulate::Simulate),
    Report(report::Report),
    Run(run::Run),
    Init(authoring::Init),
    Schema(authoring::Schema),
    Reference(authoring::Reference),
    Completions(authoring::Completions),
}

#[derive(Clone, Copy, ValueEnum)]
enum Language {
    En,
    Zh,
}

/// The formats of a command that has only these two.
#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    Text,
    /// One object a file, one a line, unrounded
    Json,
}

/// The worst thing that happened.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Clean = 0,
    FoundErrors = 1,
    Unusable = 2,
}

/// Runs the command that the process was started with.
pub fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let lang = match arguments.lang {
        Language::En => Lang::En,
        Language::Zh => Lang::Zh,
    };
    crate::api::command_line::silence_panics_of_readers();
    let console = Console::new(lang, arguments.color);
    let status = match arguments.command {
        Command::Eval(command) => command.run(&console),
        Command::Audit(command) => command.run(&console),
        Command::Scan(command) => command.run(&console),
        Command::Draft(command) => command.run(&console),
        Command::Simulate(command) => command.run(&console),
        Command::Report(command) => command.run(&console),
        Command::Run(command) => command.run(&console),
        Command::Init(command) => command.run(&console),
        Command::Schema(command) => command.run(&console),
        Command::Reference(command) => command.run(&console),
        Command::Completions(command) => command.run(&console),
    };
    ExitCode::from(if console.has_failed() { Status::Unusable } else { status } as u8)
}
