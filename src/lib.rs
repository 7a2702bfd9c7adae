//! Triadic Concept Analysis: concepts, and bases of implications with checked derivations.
//!
//! ```
//! use tribase::{Context, Kind, Options};
//!
//! let mut table = Context::new(&["mill", "inn"], &["tea", "bread"], &["noon", "night"])?;
//! for triple in [[0, 0, 0], [0, 1, 0], [0, 1, 1], [1, 1, 0], [1, 0, 1], [1, 1, 1]] {
//!     table.set(triple, true);
//! }
//!
//! // Both serve bread at noon and at night, and that is all there is to say.
//! let base = tribase::base(&table, &Options::default())?;
//! let bread = tribase::parse_implication(&table, Kind::Cai, "∅ -> bread @ noon, night")?;
//! assert_eq!(base.implications, [bread]);
//! assert!(base.is_complete() && base.optimum.is_some_and(|bound| bound.proved));
//!
//! let tea = tribase::parse_implication(&table, Kind::Cai, "bread -> tea @ noon")?;
//! assert_eq!(tribase::judge(&table, Kind::Cai, &tea).counterexamples[0].object, 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # What is stable
//!
//! The items on this page, with their documented members, are the library's interface. The modules
//! are public only so that the page, the worker and the command line can reach them. They are hidden
//! from the documentation and may change in any release.
//!
//! # The map of the engine
//!
//! Each module imports only from those above it.
//!
//! | Module | Holds |
//! |---|---|
//! | `run` | progress, time limits and reasons to stop |
//! | `context` | sets, the table, derivation operators, edits |
//! | `search` | what all enumerations share: Close-by-One, tries, limits on steps and memory |
//! | `concepts` | triadic concepts, quasi-features, augmentation |
//! | `diagram` | the lattice of a slice, and the layout of line diagrams |
//! | `logic` | implications, derivability, the prover and the checker |
//! | `basis` | the three methods, simplification, the optimum, the trace |
//! | `formats` | files, notation, wording and exports: all that has names in it |
//! | `teach` | examples and exercises |
//! | `screen` | what the page works out before it draws: layouts, lights and typed input |
//! | `jobs` | what the worker can be asked to do |

#[doc(hidden)]
pub mod basis;
#[doc(hidden)]
pub mod concepts;
#[doc(hidden)]
pub mod context;
#[doc(hidden)]
pub mod diagram;
#[doc(hidden)]
pub mod formats;
#[doc(hidden)]
pub mod jobs;
#[doc(hidden)]
pub mod logic;
#[doc(hidden)]
pub mod run;
#[doc(hidden)]
pub mod screen;
mod search;
#[doc(hidden)]
pub mod teach;

#[doc(inline)]
pub use {
    basis::{Base, BaseError, Bound, Method, Objective, Options, Stage},
    concepts::Concept,
    context::{Context, ContextError, Dimension, Set},
    formats::{QueryError, ReadError, parse_implication, read_json},
    logic::{Counterexample, Implication, Kind, Verdict, judge},
    run::{Control, Phase, Progress, Stop},
};

/// Computes a base of the kind, by the method and up to the stage that `options` name.
pub fn base(context: &Context, options: &Options) -> Result<Base, BaseError> {
    basis::compute(
        context,
        options,
        &mut basis::SliceCache::default(),
        &run::Control::unlimited(),
    )
}

/// All triadic concepts, those with an empty component included.
pub fn concepts(context: &Context) -> Result<Vec<Concept>, Stop> {
    Ok(concepts::concepts(context, &run::Control::unlimited())?)
}
