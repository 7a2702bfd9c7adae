//! Sets and implications as plain text: formulas in names or symbols, and sentences in names.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::escapes::{is_unprintable, unescaped, visible};
use crate::context::{Context, Dimension, Set, is_one_letter};
use crate::logic::{Implication, Kind};

/// Names fit into a formula if they have this many characters together,
const FITTING_TOGETHER: usize = 20;
/// or if none has more than this many, so that symbols would gain little.
const FITTING_EACH: usize = 4;

/// What formulas are written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Spelling {
    /// For each dimension, its names while they are short, and otherwise its one-letter symbols.
    #[default]
    Fitting,
    /// Always names.
    Names,
    /// Always symbols.
    Symbols,
}

impl Spelling {
    /// Whether formulas have symbols in place of the names of this dimension.
    pub fn uses_symbols(self, context: &Context, dimension: Dimension) -> bool {
        let (names, symbols) = (context.names(dimension), context.symbols(dimension));
        let lengths = || names.iter().map(|name| name.chars().count());
        match self {
            _ if dimension == Dimension::Object => false,
            Self::Names => false,
            Self::Symbols => names != symbols,
            // Past the alphabet, a reader would live in the legend.
            Self::Fitting => {
                names.len() <= 26
                    && lengths().sum::<usize>() > FITTING_TOGETHER
                    && lengths().any(|length| length > FITTING_EACH)
                    && names != symbols
            }
        }
    }
}

/// The names that a set's indices stand for.
#[derive(Clone, Copy)]
pub struct Alphabet<'a> {
    context: &'a Context,
    dimension: Option<Dimension>,
    /// For each dimension, whether formulas have its symbols.
    in_symbols: [bool; 3],
    compact: bool,
}

impl<'a> Alphabet<'a> {
    /// One dimension, in names.
    pub fn new(context: &'a Context, dimension: Dimension) -> Self {
        Self::of(context, Some(dimension), [false; 3])
    }

    /// The (attribute, condition) pairs, written `a:P`.
    pub fn pairs(context: &'a Context) -> Self {
        Self::of(context, None, [false; 3])
    }

    /// The same, with its sets written in another spelling.
    pub fn spelled(self, spelling: Spelling) -> Self {
        let in_symbols = Dimension::ALL.map(|side| {
            self.dimension.is_none_or(|own| own == side)
                && spelling.uses_symbols(self.context, side)
        });
        Self::of(self.context, self.dimension, in_symbols)
    }

    fn of(context: &'a Context, dimension: Option<Dimension>, in_symbols: [bool; 3]) -> Self {
        let mut alphabet = Self {
            context,
            dimension,
            in_symbols,
            compact: false,
        };
        let is_compact = |side| (alphabet.labels(side).iter()).all(|label| is_one_letter(label));
        alphabet.compact = dimension.is_some_and(is_compact);
        alphabet
    }

    /// `None` for pairs.
    pub fn dimension(&self) -> Option<Dimension> {
        self.dimension
    }

    /// Whether every label is one letter, so that a set is written `abd`.
    pub fn is_compact(&self) -> bool {
        self.compact
    }

    /// The name as the user typed it, in any spelling.
    pub fn name(&self, index: usize) -> Cow<'a, str> {
        let in_symbols = [false; 3];
        Self {
            in_symbols,
            ..*self
        }
        .label(index)
    }

    /// What a formula has for it: its name or its symbol.
    pub fn label(&self, index: usize) -> Cow<'a, str> {
        self.spell(index, Cow::Borrowed)
    }

    /// The labels of the attribute and the condition of a pair; `None` in other alphabets.
    pub fn pair_names(&self, index: usize) -> Option<[Cow<'a, str>; 2]> {
        let (m, c) = self
            .dimension
            .is_none()
            .then(|| self.context.unpair(index))?;
        let label = |dimension, index| self.label_in(dimension, index).into();
        Some([
            label(Dimension::Attribute, m),
            label(Dimension::Condition, c),
        ])
    }

    /// Each symbol that stands for a name here, with that name. Empty in names.
    pub fn legend(&self) -> Vec<(&'a str, &'a str)> {
        let sides = Dimension::ALL.into_iter();
        sides
            .filter(|&side| self.in_symbols[side as usize])
            .flat_map(|side| (self.context.symbols(side).iter()).zip(self.context.names(side)))
            .filter(|(symbol, name)| symbol != name)
            .map(|(symbol, name)| (symbol.as_str(), name.as_str()))
            .collect()
    }

    /// The set for people to read: `∅`, `abd` or `tea, rye bread`.
    pub fn plain(&self, set: &Set) -> String {
        self.join(set.iter().map(|index| self.label(index)).collect())
    }

    /// As [`Alphabet::plain`], with quotes around names that could be misread, so that it parses back.
    pub fn quoted(&self, set: &Set) -> String {
        self.quoted_by(set, |name| quote(name, ['"', '"']))
    }

    /// The same with the quotes of print.
    pub(crate) fn typeset(&self, set: &Set) -> String {
        self.quoted_by(set, |name| quote(name, ['“', '”']))
    }

    fn quoted_by(&self, set: &Set, quote: fn(&'a str) -> Cow<'a, str>) -> String {
        let labels: Vec<_> = set.iter().map(|index| self.spell(index, quote)).collect();
        let is_name = |side| self.context.find(side, &labels.concat()).is_some();
        // The symbols t, e and a must not read as the name “tea”.
        if self.compact && labels.len() > 1 && self.dimension.is_some_and(is_name) {
            labels.join(", ")
        } else {
            self.join(labels)
        }
    }

    fn labels(&self, dimension: Dimension) -> &'a [String] {
        if self.in_symbols[dimension as usize] {
            self.context.symbols(dimension)
        } else {
            self.context.names(dimension)
        }
    }

    fn label_in(&self, dimension: Dimension, index: usize) -> &'a str {
        (self.labels(dimension).get(index)).map_or("?", String::as_str)
    }

    fn spell(&self, index: usize, write: fn(&'a str) -> Cow<'a, str>) -> Cow<'a, str> {
        let label = |dimension, index| write(self.label_in(dimension, index));
        match self.dimension {
            Some(dimension) => label(dimension, index),
            None => {
                let (m, c) = self.context.unpair(index);
                format!(
                    "{}:{}",
                    label(Dimension::Attribute, m),
                    label(Dimension::Condition, c)
                )
                .into()
            }
        }
    }

    /// The table that the names come from.
    pub(super) fn context(&self) -> &'a Context {
        self.context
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
///
/// ```
/// use tribase::{Kind, Notation};
///
/// let table = tribase::read_json(include_str!("../../assets/examples/running-example.json"))?;
/// let implication = tribase::parse_implication(&table, Kind::Cai, "c → b @ N, K")?;
///
/// let notation = Notation::new(&table, Kind::Cai);
/// assert_eq!(notation.text(&implication), "c -> b @ NK");
/// assert_eq!(notation.sentence(&implication), "under each of N and K, whatever has c also has b");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct Notation<'a> {
    /// The kind of implication.
    pub kind: Kind,
    /// For premises and conclusions.
    pub elements: Alphabet<'a>,
    /// For `under`; A×CI have none to show.
    pub under: Option<Alphabet<'a>>,
}

impl<'a> Notation<'a> {
    /// In names.
    pub fn new(context: &'a Context, kind: Kind) -> Self {
        if kind == Kind::Axci {
            return Self {
                kind,
                elements: match context.is_dyadic() {
                    true => Alphabet::new(context, Dimension::Attribute),
                    false => Alphabet::pairs(context),
                },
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

    /// Whether it writes the plain implications of a dyadic set.
    pub(crate) fn is_dyadic(&self) -> bool {
        self.under.is_none() && self.elements.dimension.is_some()
    }

    /// As [`Kind::id`], or "dyadic".
    pub(crate) fn kind_id(&self) -> &'static str {
        if self.is_dyadic() {
            "dyadic"
        } else {
            self.kind.id()
        }
    }

    /// The same, with its formulas in another spelling. Sentences stay in names.
    pub fn spelled(self, spelling: Spelling) -> Self {
        Self {
            kind: self.kind,
            elements: self.elements.spelled(spelling),
            under: self.under.map(|under| under.spelled(spelling)),
        }
    }

    /// Each symbol that its formulas have in place of a name, with that name.
    pub fn legend(&self) -> Vec<(&'a str, &'a str)> {
        let mut legend = self.elements.legend();
        legend.extend(self.under.iter().flat_map(Alphabet::legend));
        legend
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
}

fn quote(name: &str, [opening, closing]: [char; 2]) -> Cow<'_, str> {
    let special = |c: char| is_unprintable(c) || ",;:@\"'“”{}()→⟶⇒─×∅\\".contains(c);
    // In a list these would pass for a remark, a bullet, a number or the end of a sentence.
    let is_misleading = name.starts_with(['#', '$', '•', '[', '-', '*', '+', '–'])
        || name.ends_with(['.', '$', '[', '='])
        || name
            .trim_start_matches(|c: char| c.is_ascii_digit())
            .starts_with(". ");
    let has_sign = ["->", "=>", " under "]
        .iter()
        .any(|sign| name.contains(sign));
    if !(name.contains(special) || is_misleading || has_sign) {
        return name.into();
    }
    let mut inner = name.replace(closing, &String::from_iter([closing; 2]));
    if unescaped(&visible(name)) != name {
        inner = inner.replace('\\', "\\\\");
    }
    format!("{opening}{inner}{closing}").into()
}
