//! Sets, implications and derivations as JSON, by name. They are views: no name is copied.

use std::io;

use serde::{Serialize, Serializer};
use serde_json::ser::Formatter;

use crate::context::{Context, Dimension, Set};
use crate::logic::{Bindings, Derivation, Implication, Kind, Reason, Rule};
use crate::notation::is_unprintable;

/// A list of names, or of `[attribute, condition]` pairs.
pub struct JsonSet<'a> {
    context: &'a Context,
    /// `None` for pairs.
    dimension: Option<Dimension>,
    set: &'a Set,
}

impl<'a> JsonSet<'a> {
    pub fn new(context: &'a Context, dimension: Dimension, set: &'a Set) -> Self {
        Self {
            context,
            dimension: Some(dimension),
            set,
        }
    }

    /// A premise, a conclusion or a part of one.
    pub fn elements(context: &'a Context, kind: Kind, set: &'a Set) -> Self {
        let dimension = (kind != Kind::Axci || context.is_dyadic()).then(|| kind.dimensions().0);
        Self {
            context,
            dimension,
            set,
        }
    }

    /// What an implication is stated under, which for A×CI is nothing.
    pub fn under(context: &'a Context, kind: Kind, set: &'a Set) -> Self {
        static NOTHING: Set = Set::new();
        let set = if kind == Kind::Axci { &NOTHING } else { set };
        Self::new(context, kind.dimensions().1, set)
    }
}

impl Serialize for JsonSet<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let name = |dimension, index: usize| self.context.names(dimension).get(index);
        match self.dimension {
            Some(dimension) => {
                serializer.collect_seq(self.set.iter().map(|index| name(dimension, index)))
            }
            None => serializer.collect_seq(self.set.iter().map(|pair| {
                let (m, c) = self.context.unpair(pair);
                [name(Dimension::Attribute, m), name(Dimension::Condition, c)]
            })),
        }
    }
}

#[derive(Serialize)]
pub struct JsonImplication<'a> {
    premise: JsonSet<'a>,
    conclusion: JsonSet<'a>,
    under: JsonSet<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    support: Option<usize>,
}

impl<'a> JsonImplication<'a> {
    pub fn new(context: &'a Context, kind: Kind, implication: &'a Implication) -> Self {
        Self {
            premise: JsonSet::elements(context, kind, &implication.premise),
            conclusion: JsonSet::elements(context, kind, &implication.conclusion),
            under: JsonSet::under(context, kind, &implication.under),
            support: None,
        }
    }

    pub fn with_support(self, support: impl Into<Option<usize>>) -> Self {
        let support = support.into();
        Self { support, ..self }
    }

    pub fn list(context: &'a Context, kind: Kind, implications: &'a [Implication]) -> Vec<Self> {
        implications
            .iter()
            .map(|one| Self::new(context, kind, one))
            .collect()
    }
}

/// A line of a derivation: an implication, its rule, the lines that it cites, counted from 1, and its bindings.
#[derive(Serialize)]
pub struct JsonLine<'a> {
    #[serde(flatten)]
    implication: JsonImplication<'a>,
    rule: &'static str,
    from: Vec<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    bindings: Option<JsonBindings<'a>>,
}

pub struct JsonBindings<'a> {
    context: &'a Context,
    kind: Kind,
    bindings: Bindings,
}

impl<'a> JsonBindings<'a> {
    pub fn new(context: &'a Context, kind: Kind, bindings: Bindings) -> Self {
        Self {
            context,
            kind,
            bindings,
        }
    }
}

impl Serialize for JsonBindings<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.bindings.0.iter().map(|(variable, value)| {
            let names = match variable.is_under() {
                true => JsonSet::under(self.context, self.kind, value),
                false => JsonSet::elements(self.context, self.kind, value),
            };
            (variable.id(), names)
        }))
    }
}

impl<'a> JsonLine<'a> {
    pub fn list(context: &'a Context, kind: Kind, derivation: &'a Derivation) -> Vec<Self> {
        let lines = derivation.lines.iter().enumerate().map(|(index, line)| {
            let (rule, from) = match &line.reason {
                Reason::Given => ("given", Vec::new()),
                Reason::By(rule, cited) => (
                    released_name(*rule),
                    cited.iter().map(|line| line + 1).collect(),
                ),
            };
            Self {
                implication: JsonImplication::new(context, kind, &line.implication),
                rule,
                from,
                bindings: (derivation.instance(index))
                    .map(|one| JsonBindings::new(context, kind, one.bindings)),
            }
        });
        lines.collect()
    }
}

/// Programs match these, so they stay as they are whatever the page calls the rules.
pub(super) fn released_name(rule: Rule) -> &'static str {
    match rule {
        Rule::NonConstraint => "Non-constraint",
        Rule::Reflexivity => "Reflexivity",
        Rule::Augmentation => "Augmentation",
        Rule::Transitivity => "Transitivity",
        Rule::Decomposition => "Decomposition",
        Rule::Pseudotransitivity => "Pseudotransitivity",
        Rule::Additivity => "Additivity",
        Rule::Accumulation => "Accumulation",
        Rule::Simplification => "Simplification",
        Rule::ConditionalComposition => "Conditional composition",
        Rule::ConditionalDecomposition => "Conditional decomposition",
    }
}

/// Escapes also the control characters that JSON would let through to a terminal.
struct Printable;

impl Formatter for Printable {
    fn write_string_fragment<W: io::Write + ?Sized>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        let mut start = 0;
        for (index, c) in text.char_indices().filter(|&(_, c)| is_unprintable(c)) {
            write!(out, "{}\\u{:04x}", &text[start..index], u32::from(c))?;
            start = index + c.len_utf8();
        }
        out.write_all(&text.as_bytes()[start..])
    }
}

/// Writes one line of JSON.
pub fn write_json(mut out: impl io::Write, value: &impl Serialize) -> io::Result<()> {
    value.serialize(&mut serde_json::Serializer::with_formatter(
        &mut out, Printable,
    ))?;
    out.write_all(b"\n")
}
