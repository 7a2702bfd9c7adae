//! Sets of implications that people bring: what follows from one, and how it stands to a table or another set.

mod consequence;
mod derivation;
mod review;
mod table;

use serde::{Deserialize, Serialize};

pub use consequence::{Consequence, Evidence};
pub use derivation::{CheckedDerivation, CheckedLine, Flaw};
pub use review::{Comparison, Coverage, InvalidMember, TableReview};

use crate::basis::{Base, Figures, Options};
use crate::context::{Context, Set};
use crate::logic::{Implication, Kind, MAX_COMPOSED_CONDITIONS, Theory};
use crate::notation::{Entry, MAX_MEMBERS, Notation, SetError, SetOptions, read_lists};
use crate::run::{Control, Stop};

/// Implications with their names. They need no table, and need not hold in one.
///
/// A set in which no member names a condition is *dyadic*. Its kind is [`Kind::Axci`], on a table with one
/// condition that is never written, so that it adds nothing to the size.
///
/// ```
/// use tribase::{Control, Evidence, Options, SetOptions, read_implication, read_set};
///
/// let set = read_set("AB -> C; C -> D; AB -> D", &SetOptions::default())?.set;
/// assert_eq!(set.redundant(&Control::unlimited())?, [2]);
/// assert_eq!(set.base(&Options::default(), &Control::unlimited())?.size(), 5);
///
/// let asked = read_implication(&set.context, set.kind, "A -> D")?;
/// assert!(matches!(set.ask(&asked)?.evidence, Evidence::Countermodel(_)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ImplicationSet {
    /// The table beside it, or else one with its names and no objects.
    pub context: Context,
    /// The kind of its members.
    pub kind: Kind,
    /// As they were given, with any repetitions.
    pub members: Vec<Implication>,
}

/// A set, and where in the text each member or mistake stands.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SetReading {
    /// All that could be read.
    pub set: ImplicationSet,
    /// Those that are no mistakes are its members, in order.
    pub entries: Vec<Entry>,
}

/// Reads a set from any export of a base, from typed lines or from LaTeX. A mistake spoils only its own entry.
pub fn read_set(text: &str, options: &SetOptions<'_>) -> Result<SetReading, SetError> {
    read_sets([text], options).map(|[reading]| reading)
}

/// As [`read_set`], for sets that must share their names and their kind.
pub fn read_sets<const N: usize>(
    texts: [&str; N],
    options: &SetOptions<'_>,
) -> Result<[SetReading; N], SetError> {
    let (context, kind, mut lists) = read_lists(&texts, options)?;
    Ok(std::array::from_fn(|index| {
        let entries = std::mem::take(&mut lists[index]);
        let members = entries
            .iter()
            .filter_map(|entry| entry.implication.clone().ok());
        let set = ImplicationSet {
            context: context.clone(),
            kind,
            members: members.collect(),
        };
        SetReading { set, entries }
    }))
}

impl ImplicationSet {
    /// `members` have their names in `context`.
    pub fn new(context: Context, kind: Kind, members: Vec<Implication>) -> Result<Self, SetError> {
        let set = Self {
            context,
            kind,
            members,
        };
        match set
            .members
            .iter()
            .position(|member| !set.has_room_for(member))
        {
            _ if set.members.len() > MAX_MEMBERS => Err(SetError::TooLarge),
            Some(index) => Err(SetError::Misfit(index + 1)),
            None => Ok(set),
        }
    }

    /// Whether no member names a condition.
    pub fn is_dyadic(&self) -> bool {
        self.notation().is_dyadic()
    }

    /// For writing its implications.
    pub fn notation(&self) -> Notation<'_> {
        Notation::new(&self.context, self.kind)
    }

    /// Its count and size.
    pub fn figures(&self) -> Figures {
        Figures::of(self.kind, &self.members)
    }

    /// The others, from which [`ask`](Self::ask) proves a redundant member.
    pub fn without(&self, member: usize) -> Self {
        let others = self
            .members
            .iter()
            .enumerate()
            .filter(|&(index, _)| index != member);
        Self {
            context: self.context.clone(),
            kind: self.kind,
            members: others.map(|(_, other)| other.clone()).collect(),
        }
    }

    /// The way from this set to the least equivalent one. Of `options`, the stage, the objective and the
    /// time limit count. Whatever takes a base and its table takes this one and [`context`](Self::context).
    pub fn base(&self, options: &Options, control: &Control) -> Result<Base, Stop> {
        Ok(Base::from_given(
            &self.context,
            self.kind,
            &self.members,
            options,
            control,
        )?)
    }

    fn has_room_for(&self, implication: &Implication) -> bool {
        let (elements, conditions) = self.kind.universe(&self.context);
        (&implication.premise | &implication.conclusion).is_subset(&Set::full(elements))
            && implication.under.is_subset(&Set::full(conditions))
            && (!self.kind.is_biedermann() || implication.under.len() <= MAX_COMPOSED_CONDITIONS)
    }

    fn elements(&self) -> usize {
        self.kind.universe(&self.context).0
    }

    fn theory(&self) -> Theory {
        Theory::new(self.kind, self.elements(), &self.members)
    }
}
