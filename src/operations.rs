//! The functions at the crate root. The command line calls these, and the worker's jobs call the
//! same code with a memory of earlier results.

use std::rc::Rc;

use crate::basis::{Answer, Base, BaseError, Fault, Options, SliceCache};
use crate::concepts::Concept;
use crate::context::Context;
use crate::formats::{Format, ReadError, ReadOptions, Source};
use crate::logic::Implication;
use crate::run::{Control, Stop};
use crate::verify::Verification;

/// A table, and how it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Imported {
    /// The table.
    pub context: Context,
    /// The format of the file.
    pub format: Format,
    /// One sentence on what was read: the layout, the three sizes, and a name from each dimension.
    pub summary: String,
    /// What was ambiguous, merged or skipped, as sentences.
    pub notes: Vec<String>,
}

/// Reads a file in the given format, or in the one that its content shows.
///
/// A file that can be read in several ways, or whose values need scaling, is refused.
///
/// ```
/// use tribase::Format;
///
/// let file = "object,attribute,condition\nmill,tea,noon\ninn,bread,night\n";
/// let imported = tribase::read(file.as_bytes(), None)?;
/// assert_eq!((imported.format, imported.context.shape()), (Format::Triples, [2, 2, 2]));
/// # Ok::<(), tribase::ReadError>(())
/// ```
pub fn read(bytes: &[u8], format: Option<Format>) -> Result<Imported, ReadError> {
    let source = Source {
        name: String::new(),
        bytes: bytes.to_vec(),
    };
    let options = ReadOptions {
        format,
        ..ReadOptions::default()
    };
    let reading = crate::formats::read(&[source], &options)?;
    Ok(Imported {
        summary: reading.summary(),
        context: reading.context,
        format: reading.format,
        notes: reading.notes.into_iter().map(|note| note.text).collect(),
    })
}

/// All triadic concepts, those with an empty component included.
pub fn concepts(context: &Context) -> Result<Vec<Concept>, Stop> {
    Ok(crate::concepts::concepts(context, &Control::unlimited())?)
}

/// Computes a base of the kind, by the method and up to the stage that `options` name.
pub fn base(context: &Context, options: &Options) -> Result<Base, BaseError> {
    base_with(context, options, &Control::unlimited())
}

/// As [`base`], with progress and cancellation.
///
/// Work that is cancelled in the search for the optimum ends with the best base so far, whose
/// [`Bound`](crate::Bound) says so. Before that stage it ends with [`Stop::Cancelled`].
///
/// ```
/// use std::sync::atomic::AtomicBool;
/// use tribase::{BaseError, Control, Options, Progress, Stop};
///
/// let table = tribase::read_json(include_str!("../assets/examples/running-example.json"))?;
/// let show = |progress: Progress| eprintln!("{}: {} done", progress.phase, progress.done);
/// let cancel = AtomicBool::new(true); // usually set later, by another thread
/// let control = Control::reporting(&show).cancelled_by(&cancel);
///
/// let outcome = tribase::base_with(&table, &Options::default(), &control);
/// assert_eq!(outcome, Err(BaseError::Stopped(Stop::Cancelled)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn base_with(
    context: &Context,
    options: &Options,
    control: &Control,
) -> Result<Base, BaseError> {
    crate::basis::compute(context, options, &mut SliceCache::default(), control)
}

/// Checks a base against its table, with code that shares no logic with the search.
///
/// The start must hold in the table, every step must replay, and the trace must end at the base.
/// Within a limit of a billion steps, every set that is closed under the base must be closed in the
/// table; or, for an incomplete base, what it misses must be valid and must not follow. The lower
/// bound of the optimum is not proved again.
///
/// ```
/// use tribase::{Control, Fault};
///
/// let table = tribase::read_json(include_str!("../assets/examples/running-example.json"))?;
/// let mut base = tribase::base(&table, &tribase::Options::default())?;
/// assert!(tribase::verify(&table, &base, &Control::unlimited())?.is_whole());
///
/// base.implications.pop();
/// assert_eq!(tribase::verify(&table, &base, &Control::unlimited()), Err(Fault::WrongEnd));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn verify(context: &Context, base: &Base, control: &Control) -> Result<Verification, Fault> {
    crate::verify::verify(context, base, control)
}

/// Judges an implication, and proves it if it is valid.
///
/// The proof starts from the base of the kind, method and objective in `options`: at its optimum if
/// that is soon proved, and else at an earlier stage. The answer is the same on every machine.
///
/// ```
/// use tribase::{Control, Kind, Notation, Options};
///
/// let table = tribase::read_json(include_str!("../assets/examples/running-example.json"))?;
/// let asked = tribase::parse_implication(&table, Kind::Cai, "b -> d @ S")?;
/// let proof = tribase::ask(&table, &Options::default(), &asked, &Control::unlimited()).proof?;
///
/// assert_eq!(proof.goal(), Some(&asked));
/// for line in Notation::new(&table, Kind::Cai).derivation(&proof) {
///     println!("{line}");
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn ask(
    context: &Context,
    options: &Options,
    implication: &Implication,
    control: &Control,
) -> Answer {
    crate::basis::answer(context, options, implication, |enough| {
        crate::basis::proving_base(context, enough, &mut SliceCache::default(), control)
            .map(Rc::new)
    })
}
