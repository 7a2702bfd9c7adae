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
//! # Where to begin
//!
//! Each of these has an example.
//!
//! | To | Use |
//! |---|---|
//! | read a file of any format | [`read`] |
//! | derive and close sets | [`Context::closure`] |
//! | count, list and print concepts | [`ConceptSearch`] |
//! | list quasi-features | [`list_quasi_features`] |
//! | compute a base, with progress and cancellation | [`base_with`] |
//! | know what is established about it | [`Claims`] |
//! | walk its trace, and verify it | [`Trace`], [`verify()`] |
//! | prove an implication | [`ask`] |
//! | print implications, steps and bases | [`Notation`], [`BaseReport`] |
//!
//! # What is stable
//!
//! The items on this page, with their documented members, are the library's interface. The modules
//! are public only so that the page, the workers and the command line can reach them. They are not
//! in the documentation and may change in any release.
//!
//! # The map of the engine
//!
//! Each module imports only from those above it.
//!
//! | Module | Holds |
//! |---|---|
//! | `english` | counted nouns, percentages |
//! | `run` | progress, time limits, cancellation and reasons to stop |
//! | `context` | sets, the table, derivation operators, edits |
//! | `search` | what all enumerations share: Close-by-One, tries, limits on steps and memory |
//! | `concepts` | triadic concepts, quasi-features, augmentation |
//! | `logic` | implications, derivability, moves, the prover and the checker |
//! | `structure` | orders, navigation, measures, conditional theories, association rules |
//! | `diagram` | the layout of line diagrams and of the triadic diagram |
//! | `basis` | the three methods, simplification, the optimum, the trace, the claims |
//! | `verify` | the independent check of a base |
//! | `exploration` | the next question, and what an answer does to the table |
//! | `formats` | files, notation, wording and exports: all that has names in it |
//! | `playback` | a trace as the page plays it |
//! | `shelf` | a user's saved tables, over any storage |
//! | `teach` | examples and exercises |
//! | `screen` | what the page works out before it draws: layouts, lights and typed input |
//! | `jobs` | what the workers can be asked to do |
//! | `operations` | the functions on this page |

// To rustdoc the modules are private. So it lists the interface alone, and fails where that lacks docs.
#![cfg_attr(doc, deny(missing_docs))]

mod english;
mod operations;
mod search;

#[cfg(not(doc))]
pub mod basis;
#[cfg(not(doc))]
pub mod concepts;
#[cfg(not(doc))]
pub mod context;
#[cfg(not(doc))]
pub mod diagram;
#[cfg(not(doc))]
pub mod exploration;
#[cfg(not(doc))]
pub mod formats;
#[cfg(not(doc))]
pub mod jobs;
#[cfg(not(doc))]
pub mod logic;
#[cfg(not(doc))]
pub mod playback;
#[cfg(not(doc))]
pub mod run;
#[cfg(not(doc))]
pub mod screen;
#[cfg(not(doc))]
pub mod shelf;
#[cfg(not(doc))]
pub mod structure;
#[cfg(not(doc))]
pub mod teach;
#[cfg(not(doc))]
pub mod verify;

#[cfg(doc)]
mod basis;
#[cfg(doc)]
mod concepts;
#[cfg(doc)]
mod context;
#[cfg(doc)]
mod diagram;
#[cfg(doc)]
mod exploration;
#[cfg(doc)]
mod formats;
#[cfg(doc)]
mod jobs;
#[cfg(doc)]
mod logic;
#[cfg(doc)]
mod playback;
#[cfg(doc)]
mod run;
#[cfg(doc)]
mod screen;
#[cfg(doc)]
mod shelf;
#[cfg(doc)]
mod structure;
#[cfg(doc)]
mod teach;
#[cfg(doc)]
mod verify;

#[doc(inline)]
pub use {
    basis::{
        Answer, Base, BaseError, Bound, Chapter, Claims, Completeness, Fault, Figures, Goal,
        MarkedQuasiFeature, Method, Objective, Options, QuasiFeatureError, QuasiFeatures, Stage,
        Trace, Unproved, list_quasi_features,
    },
    concepts::{Concept, ConceptSearch, ConceptStream},
    context::{Context, ContextError, Dimension, Set},
    formats::{
        Alphabet, AnswerReport, BaseReport, Format, ListError, ListFormat, Notation, Prose,
        QueryError, ReadError, Spelling, parse_implication, parse_set, read_json,
    },
    logic::{
        Counterexample, Derivation, Implication, Kind, Line, Move, Purpose, Reason, Refusal, Rule,
        Step, Verdict, judge,
    },
    operations::{Imported, ask, base, base_with, concepts, read, verify},
    run::{Control, Phase, Progress, Stop},
    verify::Verification,
};
