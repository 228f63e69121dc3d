//! Sizes past which input is refused. `docs/limits.md` explains each to users.

use super::{Diagnostic, Fallible, Message};

/// Bytes in a specification or a record.
pub const FILE_BYTES: usize = 16 << 20;
/// Levels of YAML, and of brackets, signs or powers in an expression.
pub const NESTING: usize = 64;
/// Values in a YAML file and the operators, brackets and commas in them, with its aliases written out.
pub const YAML_NODES: usize = 1_000_000;
/// Bytes in one expression.
pub const EXPRESSION_BYTES: usize = 1 << 20;
/// Functions calling functions.
pub const CALL_DEPTH: usize = 32;
/// Operations met while expressions and the functions they call are written into the graph.
pub const EXPANSION: usize = 2_000_000;
/// Nodes in the expression graph of one file.
pub const GRAPH_NODES: usize = 2_000_000;
/// Units that a file declares.
pub const UNITS: usize = 100;
/// Lists that a file takes from other files, and the readings in all of them.
pub const DATA_LISTS: usize = 200;
pub const DATA_READINGS: usize = 100_000;
/// Calibration points of one budget.
pub const POINTS: usize = 10_000;
/// Results of one budget.
pub const RESULTS: usize = 200;
/// Components tied together by correlations.
pub const CORRELATED: usize = 500;
/// Independent occurrences of one component (`times`).
pub const TIMES: u32 = 1_000;
/// Monte Carlo trials, times the results of the budget.
pub const TRIALS: u64 = 1_000_000_000;
/// The same for an adaptive run, which stops here with a warning.
pub const ADAPTIVE_TRIALS: u64 = 100_000_000;
/// Errors shown for one file.
pub const ERRORS_SHOWN: usize = 20;

/// Refuses a file that has more bytes than its limit.
pub fn require_size(bytes: usize, limit: usize) -> Fallible<()> {
    if bytes <= limit {
        return Ok(());
    }
    let message = Message::new("file-too-large").with("mebibytes", limit >> 20);
    Err(Diagnostic::error("limit", message).help(Message::new("file-too-large-help")))
}
