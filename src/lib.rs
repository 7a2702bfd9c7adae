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
//! | read a file of any format | [`read`], [`read_with`] |
//! | write a table | [`write()`] |
//! | derive and close sets | [`Context::closure`] |
//! | count, list and print concepts | [`ConceptSearch`] |
//! | measure a concept | [`measures()`] |
//! | draw the triadic diagram | [`diagram()`] |
//! | list quasi-features | [`list_quasi_features`] |
//! | compute a base, with progress and cancellation | [`base_with`] |
//! | know what is established about it | [`Claims`] |
//! | walk its trace, and verify it | [`Trace`], [`verify()`] |
//! | see how a step applies its rules | [`Base::checked_steps`], [`Instance`] |
//! | see why no base is shorter | [`certify`] |
//! | prove an implication | [`ask`] |
//! | work with implications that have no table | [`ImplicationSet`] |
//! | list the conditional theories | [`theories()`] |
//! | find association rules | [`rules`] |
//! | explore a domain by questions | [`explore`] |
//! | print implications, steps and bases | [`Notation`], [`BaseReport`] |
//!
//! # What is stable
//!
//! The items on this page, with their documented members, are the library's interface. The modules
//! are public only so that the page, the workers and the tests can reach them. They are not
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
//! | `enumeration` | Close-by-One, tries, and limits on steps and memory |
//! | `concepts` | triadic concepts, quasi-features, augmentation |
//! | `logic` | implications, derivability, moves, the prover and the checker |
//! | `lattice` | concepts in their order: choosing, finding, needless names |
//! | `measures` | stability and the other measures of a concept |
//! | `theories` | the lattice of conditional theories |
//! | `associations` | association rules |
//! | `diagram` | the layout of line diagrams and of the triadic diagram |
//! | `basis` | the three methods, simplification, the optimum, the trace, the claims |
//! | `verify` | the independent check of a base and of its certificate |
//! | `exploration` | the next question, and what an answer does to the table |
//! | `notation` | sets and implications as text, written and read |
//! | `implication_set` | given sets: consequences, reviews, typed derivations, a table for one |
//! | `wording` | sentences on rules, steps and results |
//! | `formats` | the files of tables, read and written |
//! | `export` | results as text, CSV, JSON and LaTeX |
//! | `drawing` | diagrams with their names, as SVG and TikZ |
//! | `operations` | the functions on this page |
//! | `page` | the web page, behind the feature `page` |

// Some of the engine serves only the page. The tests have that feature, and find what is truly dead.
#![cfg_attr(not(feature = "page"), allow(dead_code, unused_imports))]

mod enumeration;
mod implication_set;
mod operations;

#[doc(hidden)]
pub mod associations;
#[doc(hidden)]
pub mod basis;
#[doc(hidden)]
pub mod concepts;
#[doc(hidden)]
pub mod context;
#[doc(hidden)]
pub mod diagram;
#[doc(hidden)]
pub mod drawing;
#[doc(hidden)]
pub mod english;
#[doc(hidden)]
pub mod exploration;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod formats;
#[doc(hidden)]
pub mod lattice;
#[doc(hidden)]
pub mod logic;
#[doc(hidden)]
pub mod measures;
#[doc(hidden)]
pub mod notation;
#[cfg(feature = "page")]
#[doc(hidden)]
pub mod page;
#[doc(hidden)]
pub mod run;
#[doc(hidden)]
pub mod theories;
#[doc(hidden)]
pub mod verify;
#[doc(hidden)]
pub mod wording;

#[doc(inline)]
pub use {
    associations::{AssociationRule, AssociationRules, Thresholds},
    basis::{
        Act, Answer, Base, BaseError, Bound, Certificate, Chapter, Claims, Completeness, Fault,
        Figures, Goal, MarkedQuasiFeature, Method, Objective, Optimality, Options, Payment,
        PricedHole, QuasiFeatureError, QuasiFeatures, Stage, Trace, Unproved, list_quasi_features,
    },
    concepts::{Concept, ConceptSearch, ConceptStream},
    context::{Context, ContextError, Dimension, Set},
    drawing::{Diagram, DiagramFormat, Dot},
    exploration::{Asked, Exploration},
    export::{AnswerReport, BaseReport, ListError, ListFormat, SetReport},
    formats::{
        Alternative, Area, Cells, DecimalMark, Format, MAX_FILE_BYTES, Marking, MarkingField, Note,
        ReadError, ReadOptions, Reading, Scale, Separator, SheetRole, Source, Switch, WriteError,
        WriteOptions, Written, read_json, read_marked, write,
    },
    implication_set::{
        CheckedDerivation, CheckedLine, Comparison, Consequence, Coverage, Evidence, Flaw,
        ImplicationSet, InvalidMember, SetReading, TableReview, read_set, read_sets,
    },
    lattice::ConceptChoice,
    logic::{
        Bindings, Closure, Counterexample, Derivation, Firing, Half, Implication, Instance, Kind,
        Line, Move, Pattern, Purpose, Reason, Refusal, Role, Round, Rule, Schema, Step, StepProof,
        Term, Variable, Verdict, Warrant, judge,
    },
    measures::{Measures, Stability},
    notation::{
        Alphabet, Entry, Lettering, Notation, QueryError, SetError, SetOptions, Spelling,
        is_implication_list, parse_implication, parse_set, read_implication, visible,
    },
    operations::{
        Imported, ask, base, base_with, concepts, diagram, explore, measures, read, read_with,
        rules, theories, verify,
    },
    run::{Control, Phase, Progress, Stop},
    theories::{ConditionalTheory, Theories},
    verify::{Rejection, Uncertified, Verification, certify, check_certificate},
    wording::Prose,
};
