//! Sets and implications as plain text, with the table's names.

use std::borrow::Cow;

use crate::context::{Context, Dimension, Set};
use crate::logic::{Implication, Kind};

/// The names that a set's indices stand for.
#[derive(Clone, Copy)]
pub struct Alphabet<'a> {
    context: &'a Context,
    dimension: Option<Dimension>,
    compact: bool,
}

impl<'a> Alphabet<'a> {
    pub fn new(context: &'a Context, dimension: Dimension) -> Self {
        let compact = context
            .names(dimension)
            .iter()
            .all(|name| is_one_letter(name));
        Self {
            context,
            dimension: Some(dimension),
            compact,
        }
    }

    /// The (attribute, condition) pairs, written `a:P`.
    pub fn pairs(context: &'a Context) -> Self {
        Self {
            context,
            dimension: None,
            compact: false,
        }
    }

    /// `None` for pairs.
    pub fn dimension(&self) -> Option<Dimension> {
        self.dimension
    }

    /// Whether every name is one letter, so that a set is written `abd`.
    pub fn is_compact(&self) -> bool {
        self.compact
    }

    /// The name as the user typed it.
    pub fn name(&self, index: usize) -> Cow<'a, str> {
        self.spell(index, Cow::Borrowed)
    }

    /// The attribute and the condition of a pair; `None` in other alphabets.
    pub fn pair_names(&self, index: usize) -> Option<[Cow<'a, str>; 2]> {
        let (m, c) = self
            .dimension
            .is_none()
            .then(|| self.context.unpair(index))?;
        let name = |dimension, index| {
            Self {
                dimension: Some(dimension),
                ..*self
            }
            .name(index)
        };
        Some([name(Dimension::Attribute, m), name(Dimension::Condition, c)])
    }

    /// The set for people to read: `∅`, `abd` or `tea, rye bread`.
    pub fn plain(&self, set: &Set) -> String {
        self.join(set.iter().map(|index| self.name(index)).collect())
    }

    /// As [`Alphabet::plain`], with quotes around names that could be misread, so that it parses back.
    pub fn quoted(&self, set: &Set) -> String {
        self.join(set.iter().map(|index| self.spell(index, quote)).collect())
    }

    fn spell(&self, index: usize, write: fn(&'a str) -> Cow<'a, str>) -> Cow<'a, str> {
        let name = |dimension, i: usize| {
            write(
                self.context
                    .names(dimension)
                    .get(i)
                    .map_or("?", String::as_str),
            )
        };
        match self.dimension {
            Some(dimension) => name(dimension, index),
            None => {
                let (m, c) = self.context.unpair(index);
                format!(
                    "{}:{}",
                    name(Dimension::Attribute, m),
                    name(Dimension::Condition, c)
                )
                .into()
            }
        }
    }

    fn join(&self, names: Vec<Cow<'_, str>>) -> String {
        if names.is_empty() {
            "∅".to_owned()
        } else {
            names.join(if self.compact { "" } else { ", " })
        }
    }
}

/// The names of one kind of implication on one context.
#[derive(Clone, Copy)]
pub struct Notation<'a> {
    pub kind: Kind,
    /// For premises and conclusions.
    pub elements: Alphabet<'a>,
    /// For `under`; A×CI have none to show.
    pub under: Option<Alphabet<'a>>,
}

impl<'a> Notation<'a> {
    pub fn new(context: &'a Context, kind: Kind) -> Self {
        if kind == Kind::Axci {
            return Self {
                kind,
                elements: Alphabet::pairs(context),
                under: None,
            };
        }
        let (elements, under) = kind.dimensions();
        Self {
            kind,
            elements: Alphabet::new(context, elements),
            under: Some(Alphabet::new(context, under)),
        }
    }

    /// `ab -> c @ PN`: the form that `tribase check` and the Ask panel read.
    pub fn text(&self, implication: &Implication) -> String {
        let [premise, conclusion] =
            [&implication.premise, &implication.conclusion].map(|set| self.elements.quoted(set));
        match self.under {
            Some(under) => format!(
                "{premise} -> {conclusion} @ {}",
                under.quoted(&implication.under)
            ),
            None => format!("{premise} -> {conclusion}"),
        }
    }

    /// The implication as it is read aloud.
    pub fn sentence(&self, implication: &Implication) -> String {
        let conclusion = listed(&self.elements, &implication.conclusion);
        let claim = if implication.premise.is_empty() {
            format!("every object has {conclusion}")
        } else {
            format!(
                "whatever has {} also has {conclusion}",
                listed(&self.elements, &implication.premise)
            )
        };
        let Some(under) = self.under else {
            return claim;
        };
        let names = listed(&under, &implication.under);
        match implication.under.len() {
            0 | 1 => format!("under {names}, {claim}"),
            _ if self.kind.is_biedermann() => format!("under {names} together, {claim}"),
            _ => format!("under each of {names}, {claim}"),
        }
    }
}

/// "a", "a and b", "a, b and c", or "nothing".
pub fn listed(alphabet: &Alphabet<'_>, set: &Set) -> String {
    let names: Vec<Cow<'_, str>> = set.iter().map(|index| alphabet.name(index)).collect();
    match names.split_last() {
        None => "nothing".to_owned(),
        Some((last, [])) => last.to_string(),
        Some((last, rest)) => format!("{} and {last}", rest.join(", ")),
    }
}

fn is_one_letter(name: &str) -> bool {
    let mut letters = name.chars();
    // Scripts past Cyrillic join their letters or make words of them, so there `ab` would mislead.
    letters
        .next()
        .is_some_and(|letter| letter.is_alphabetic() && letter < '\u{530}')
        && letters.next().is_none()
}

fn quote(name: &str) -> Cow<'_, str> {
    let special = |c: char| c.is_control() || ",;:@\"'“”{}()→⟶⇒×∅".contains(c);
    if name.contains(special) || name.contains("->") || name.contains("=>") {
        format!("\"{}\"", name.replace('"', "\"\"")).into()
    } else {
        name.into()
    }
}
