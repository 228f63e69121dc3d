//! `gumcheck init`, `gumcheck schema`, `gumcheck reference` and `gumcheck completions`

use std::path::PathBuf;

use clap::CommandFactory;

use super::output::Existing;
use super::{Arguments, Console, Status, files};
use crate::api::{self, STARTER};

/// Write a short commented specification to start from; nothing is overwritten
#[derive(clap::Args)]
#[command(after_help = "Example:\n  gumcheck init thermometer.yaml")]
pub struct Init {
    /// The file to write, or - for standard output
    #[arg(default_value = "budget.yaml")]
    file: PathBuf,
}

impl Init {
    pub(super) fn run(&self, console: &Console) -> Status {
        if files::is_standard_stream(&self.file) {
            console.print(STARTER);
            return Status::Clean;
        }
        let file = if self.file.is_dir() { self.file.join("budget.yaml") } else { self.file.clone() };
        console.save(&file, STARTER.as_bytes(), Existing::Keep)
    }
}

/// Print the JSON Schema of a specification, for editors to complete and check the YAML
#[derive(clap::Args)]
#[command(after_help = "Example:\n  gumcheck schema > gumcheck.schema.json\n\n\
    Then start a file with:\n  # yaml-language-server: $schema=gumcheck.schema.json")]
pub struct Schema {}

impl Schema {
    pub(super) fn run(&self, console: &Console) -> Status {
        console.print(&api::schema());
        Status::Clean
    }
}

/// List the components, functions and units of the language
#[derive(clap::Args)]
#[command(after_help = "Example:\n  gumcheck reference | less")]
pub struct Reference {}

impl Reference {
    pub(super) fn run(&self, console: &Console) -> Status {
        console.print(&api::reference());
        Status::Clean
    }
}

/// Print a completion script for a shell
#[derive(clap::Args)]
#[command(after_help = "Example:\n  gumcheck completions bash >> ~/.bashrc")]
pub struct Completions {
    /// The shell
    shell: clap_complete::Shell,
}

impl Completions {
    pub(super) fn run(&self, console: &Console) -> Status {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Arguments::command(), "gumcheck", &mut script);
        console.print(&String::from_utf8_lossy(&script));
        Status::Clean
    }
}
