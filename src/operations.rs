//! The functions at the crate root. The command line calls these, and the worker's jobs call the
//! same code with a memory of earlier results.

use std::rc::Rc;

use crate::associations::{AssociationRules, Thresholds, association_rules};
use crate::basis::{Answer, Base, BaseError, Fault, Options, SliceCache};
use crate::concepts::Concept;
use crate::context::{Context, Set};
use crate::drawing::Diagram;
use crate::exploration::Exploration;
use crate::formats::{Format, ReadError, ReadOptions, Reading, Source};
use crate::lattice::ConceptChoice;
use crate::logic::{Implication, Kind};
use crate::measures::{Effort, Gauge, Measures};
use crate::run::{Control, Stop};
use crate::theories::{MAX_THEORIES, Theories, conditional_theories};
use crate::verify::Verification;

const MOST_RULES: usize = 1_000_000;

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
/// A file that can be read in several ways, or whose values need scaling, is refused:
/// [`read_with`] takes the choices.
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
    let reading = read_with(&[source], &options)?;
    Ok(Imported {
        summary: reading.summary(),
        context: reading.context,
        format: reading.format,
        notes: reading.notes.into_iter().map(|note| note.text).collect(),
    })
}

/// As [`read`], with every choice. Several cross tables are read as one condition each.
///
/// ```
/// use tribase::{Dimension, ReadOptions, Scale, Source};
///
/// let file = Source {
///     name: "houses.csv".to_owned(),
///     bytes: b"house,floors\nmill,3\ninn,2\nkiosk,1\n".to_vec(),
/// };
/// let mut options = ReadOptions::default();
/// options.scales.extend(Scale::parse_assignment("floors=>=2"));
///
/// let table = tribase::read_with(&[file], &options)?.context;
/// assert_eq!(table.names(Dimension::Attribute), ["floors ≥ 2"]);
/// # Ok::<(), tribase::ReadError>(())
/// ```
pub fn read_with(sources: &[Source], options: &ReadOptions) -> Result<Reading, ReadError> {
    crate::formats::read(sources, options)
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
/// table; or, for an incomplete base, what it misses must be valid and must not follow. Where the
/// optimum was sought, it also has the result of [`certify`](crate::certify).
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

/// The stability, separation and generators of a concept. `None` if it has an empty side, or is not
/// a concept of this table. [`ConceptStream::with_measures`](crate::ConceptStream::with_measures)
/// writes those of a whole list.
///
/// ```
/// use tribase::{Concept, Dimension, parse_set};
///
/// let table = tribase::read_json(include_str!("../assets/examples/running-example.json"))?;
/// let concept = Concept {
///     extent: parse_set(&table, Dimension::Object, "1, 2, 4")?,
///     intent: parse_set(&table, Dimension::Attribute, "bd")?,
///     modus: parse_set(&table, Dimension::Condition, "N")?,
/// };
/// let measures = tribase::measures(&table, &concept).ok_or("not a concept")?;
/// assert_eq!(measures.stability.exact(), Some(0.375));
/// assert_eq!(measures.separation, (6, 34));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn measures(context: &Context, concept: &Concept) -> Option<Measures> {
    let mut sides = concept.sides().into_iter().zip(context.shape());
    let is_concept = sides.all(|(side, len)| side.is_subset(&Set::full(len)))
        && context.concept_with(&concept.intent, &concept.modus)? == *concept;
    is_concept.then(|| Gauge::new(context, Effort::Thorough).measures(concept))?
}

/// Lays out the triadic diagram of at most 200 concepts, after Lehmann and Wille.
///
/// ```
/// use tribase::{ConceptChoice, Control, DiagramFormat};
///
/// let table = tribase::read_json(include_str!("../assets/examples/running-example.json"))?;
/// let diagram = tribase::diagram(&table, ConceptChoice::default(), &Control::unlimited())?;
/// assert_eq!(diagram.dots().count(), 33);
/// assert!(diagram.dots().all(|dot| dot.at.iter().sum::<i64>() == 2 * diagram.side()));
///
/// let mut picture = Vec::new();
/// diagram.write(&mut picture, DiagramFormat::Svg)?;
/// assert!(picture.starts_with(b"<svg"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn diagram<'a>(
    context: &'a Context,
    choice: ConceptChoice,
    control: &Control,
) -> Result<Diagram<'a>, Stop> {
    Diagram::new(context, choice, control)
}

/// The conditional theories, after Ganter and Obiedkov: of ACI for ACI and BACI, and else of CAI.
///
/// ```
/// use tribase::{Control, Kind, Set};
///
/// let table = tribase::read_json(include_str!("../assets/examples/running-example.json"))?;
/// let found = tribase::theories(&table, Kind::Cai, &Control::unlimited())?;
/// assert_eq!(found.theories.len(), 19);
/// assert_eq!(found.theories[0].conditions, Set::full(5));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn theories(context: &Context, kind: Kind, control: &Control) -> Result<Theories, Stop> {
    let kind = kind.conditional();
    let theories = conditional_theories(&*kind.orient(context)?, MAX_THEORIES, control)?;
    Ok(Theories { kind, theories })
}

/// The association rules: implications that hold for some of the objects with their premise.
///
/// A search that reaches a limit ends with what it has, and [`AssociationRules::shortfall`] says so.
///
/// ```
/// use tribase::{Control, Kind, Notation, Thresholds};
///
/// let table = tribase::read_json(include_str!("../assets/examples/running-example.json"))?;
/// let thresholds = Thresholds { support: 4, confidence: 0.8 };
/// let found = tribase::rules(&table, Kind::Cai, thresholds, &Control::unlimited())?;
/// assert_eq!(found.shortfall(), None);
///
/// let rule = &found.rules[0];
/// assert_eq!(Notation::new(&table, Kind::Cai).text(&rule.implication), "∅ -> b @ R");
/// assert_eq!(rule.confidence(), 0.8);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn rules(
    context: &Context,
    kind: Kind,
    thresholds: Thresholds,
    control: &Control,
) -> Result<AssociationRules, Stop> {
    Ok(association_rules(
        context, kind, thresholds, MOST_RULES, control,
    )?)
}

/// Explores a domain from nothing, with a table as the expert, which answers with its first refuting
/// object. The questions are ACI for ACI and BACI, and else CAI.
///
/// Work that is cancelled or reaches a limit ends with the answers so far.
///
/// ```
/// use tribase::{Control, Kind};
///
/// let table = tribase::read_json(include_str!("../assets/examples/running-example.json"))?;
/// let exploration = tribase::explore(&table, Kind::Cai, &Control::unlimited());
/// assert_eq!(exploration.questions().count(), 10);
/// assert_eq!(exploration.base?.size(), 31);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn explore(expert: &Context, kind: Kind, control: &Control) -> Exploration {
    Exploration::new(expert, kind, control)
}
