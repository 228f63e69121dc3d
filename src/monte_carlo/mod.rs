//! Propagation of distributions by Monte Carlo (JCGM 101).
//!
//! The model is compiled to a program that runs over blocks of trials. Trials come in batches, each with random
//! streams of its own, so the digits do not depend on which thread runs which batch.

// The loops over a block read and write several arrays at one index.
#![expect(clippy::needless_range_loop)]

/// Compiles a function for AVX-512, for AVX2 and for the baseline, and picks one when the program runs.
macro_rules! vectorised {
    ($function:item) => {
        #[multiversion::multiversion(targets("x86_64+avx512f+avx512dq+avx512vl", "x86_64+avx2"))]
        $function
    };
}

mod adaptive;
mod compile;
mod copula;
mod elementary;
mod gamma;
mod heavy_tails;
mod histogram;
mod interval;
mod machine;
mod marginal;
mod moments;
mod program;
mod random;
mod reads;
mod roots;
mod run;
mod sampler;
mod summary;
mod survey;
mod warnings;
mod yardstick;

pub use adaptive::Errors;
pub use histogram::Histogram;
pub use run::simulate;
pub use summary::{Simulated, Simulation};
pub use survey::{Estimate, Survey};

/// What the user chooses.
#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// `None` for the adaptive procedure.
    pub trials: Option<u64>,
    pub seed: u64,
    /// The significant digits of u that count: they set the numerical tolerance (JCGM 101 7.9.2).
    pub digits: u32,
}

impl Default for Settings {
    fn default() -> Self {
        Self { trials: None, seed: 1, digits: 2 }
    }
}

/// Trials that one instruction works on. A multiple of every vector width, and small enough for the first-level cache.
const BLOCK: usize = 400;
