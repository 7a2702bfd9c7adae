//! Reads lists of implications, as Tribase and people write them. Each goes to the one parser in the end.

mod documents;
mod items;
mod latex;
mod letters;
mod names;
mod reasons;

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::lookup::lookup;
use super::query::Sides;
use super::tokens::{Symbol, Token};
use super::{QueryError, parse_implication};
use crate::context::{Context, ContextError, Dimension, NO_CONDITION};
use crate::logic::{Implication, Kind, MAX_COMPOSED_CONDITIONS};
pub use documents::is_implication_list;
use letters::{Letter, before, past, source, text};
pub use names::Lettering;
pub(crate) use reasons::derivation_lines;

pub const MAX_MEMBERS: usize = 20_000;
pub const MAX_LIST_BYTES: usize = 8 << 20;
/// A text with more is something else.
const MAX_MISTAKES: usize = 200;

/// How to read implications.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct SetOptions<'a> {
    /// By default the kind that an export states; else A×CI if there are pairs, and else CAI.
    pub kind: Option<Kind>,
    /// The table that the names come from. Without one, they are those that are mentioned.
    pub table: Option<&'a Context>,
    /// Without a table: guessed by default, for each dimension.
    pub lettering: Option<Lettering>,
}

/// One implication of a text, or the mistake in its place. All positions are in the whole text, in characters.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Entry {
    /// The line on which it begins, counted from 1.
    pub line: usize,
    /// Where it stands.
    pub span: Range<usize>,
    /// What it says, or why it cannot be read.
    pub implication: Result<Implication, QueryError>,
}

/// Why there is no set at all. It prints as a lower-case clause.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum SetError {
    /// It has too many members, or its text is too long.
    #[error("a set has at most {MAX_MEMBERS} implications, in at most {} MiB of text", MAX_LIST_BYTES >> 20)]
    TooLarge,
    /// Hardly anything can be read. This is the first mistake.
    #[error("more than {MAX_MISTAKES} implications cannot be read; the first is on line {0}: {1}")]
    Unreadable(usize, QueryError),
    /// The text is JSON of another shape, for this reason.
    #[error("this JSON is no list of implications: {0}")]
    Json(String),
    /// There are more names than a table may have, for this reason.
    #[error("{0}")]
    Names(String),
    /// A member, counted from 1, has an index without a name, or too many conditions at once.
    #[error(
        "implication {0} is outside the names, or under more than {MAX_COMPOSED_CONDITIONS} at once"
    )]
    Misfit(usize),
}

/// The names and the kind that several texts share, and the entries of each.
pub(crate) fn read_lists(
    texts: &[&str],
    options: &SetOptions<'_>,
) -> Result<(Context, Kind, Vec<Vec<Entry>>), SetError> {
    let mut documents = Vec::new();
    for text in texts {
        if text.len() > MAX_LIST_BYTES {
            return Err(SetError::TooLarge);
        }
        documents.push(documents::document(text, MAX_MEMBERS + 1).map_err(SetError::Json)?);
    }
    if documents
        .iter()
        .any(|document| document.items.len() > MAX_MEMBERS)
    {
        return Err(SetError::TooLarge);
    }
    let stated = options
        .kind
        .or(documents.iter().find_map(|document| document.kind));
    let items = documents.iter().flat_map(|document| &document.items);
    let sides: Vec<Sides> = items
        .filter_map(|item| Sides::of(&text(&items::rewritten(item))).ok())
        .collect();
    let (context, kind) = names_and_kind(&sides, stated, options)
        .map_err(|error| SetError::Names(error.to_string()))?;
    let entries = |(document, typed): (&documents::Document, &&str)| {
        let numbers = LineNumbers::of(typed);
        let mut entries = Vec::new();
        let mut mistakes = Vec::new();
        for item in &document.items {
            let entry = numbers.entry(item, read_item(&context, kind, item));
            mistakes.extend(
                entry
                    .implication
                    .clone()
                    .err()
                    .map(|error| (entry.line, error)),
            );
            if mistakes.len() > MAX_MISTAKES {
                let (line, error) = mistakes.swap_remove(0);
                return Err(SetError::Unreadable(line, error));
            }
            entries.push(entry);
        }
        Ok(entries)
    };
    let lists = documents
        .iter()
        .zip(texts)
        .map(entries)
        .collect::<Result<_, _>>()?;
    Ok((context, kind, lists))
}

fn names_and_kind(
    all: &[Sides],
    stated: Option<Kind>,
    options: &SetOptions<'_>,
) -> Result<(Context, Kind), ContextError> {
    let has_pairs = |sides: &Sides| {
        (sides.premise.iter().chain(&sides.conclusion)).any(|token| token.is(Symbol::Colon))
    };
    let has_pairs = all.iter().any(has_pairs);
    let has_conditions = all.iter().any(|sides| sides.under.is_some());
    let kind = stated.unwrap_or(if has_pairs && !has_conditions {
        Kind::Axci
    } else {
        Kind::Cai
    });
    let is_dyadic = !has_pairs && !has_conditions;
    Ok(match options.table {
        Some(table)
            if is_dyadic && !all.is_empty() && table.shape()[2] == 1 && !kind.is_exchanged() =>
        {
            (
                table.with_renamed(Dimension::Condition, 0, NO_CONDITION)?,
                Kind::Axci,
            )
        }
        Some(table) => (table.clone(), kind),
        None => {
            let kind = if is_dyadic { Kind::Axci } else { kind };
            (
                names::mentioned(all, kind, is_dyadic, options.lettering)?,
                kind,
            )
        }
    })
}

/// As [`parse_implication`], and also in the notations of a list: `d → a under P`, `d -P-> a` and LaTeX.
pub fn read_implication(
    context: &Context,
    kind: Kind,
    typed: &str,
) -> Result<Implication, QueryError> {
    parse_implication(context, kind, typed).or_else(|error| match &documents::lines(typed, 0)[..] {
        [line] if text(&items::rewritten(line)) != typed => read_item(context, kind, line),
        _ => Err(error),
    })
}

fn read_item(context: &Context, kind: Kind, item: &[Letter]) -> Result<Implication, QueryError> {
    let rewritten = items::rewritten(item);
    let typed = text(&rewritten);
    let read = Sides::of(&typed)
        .and_then(|sides| with_whole_sets(sides, context, kind).read(context, kind));
    // What passed for a number, a label or a full stop may be part of a name.
    let read = read.or_else(|_| {
        parse_implication(context, kind, &text(item))
            .or_else(|_| parse_implication(context, kind, &typed))
    });
    let implication = read.map_err(|mut error| {
        error.span = source(&rewritten, error.span);
        error
    })?;
    if kind.is_biedermann() && implication.under.len() > MAX_COMPOSED_CONDITIONS {
        let message = format!(
            "Derivations compose at most {MAX_COMPOSED_CONDITIONS} {}s at once.",
            kind.dimensions().1
        );
        return Err(QueryError::at(source(&rewritten, 0..usize::MAX), message));
    }
    Ok(implication)
}

/// As in the paper, M stands for all attributes and C or B for all conditions, unless it is a name.
fn with_whole_sets(mut sides: Sides, context: &Context, kind: Kind) -> Sides {
    let (elements, under) = kind.dimensions();
    let lists = [
        (elements, &mut sides.premise),
        (elements, &mut sides.conclusion),
    ];
    for (dimension, tokens) in lists
        .into_iter()
        .chain(sides.under.as_mut().map(|tokens| (under, tokens)))
    {
        let signs: &[&str] = if dimension == Dimension::Attribute {
            &["M"]
        } else {
            &["B", "C"]
        };
        if let [sign] = &tokens[..]
            && sign.is(Symbol::Word)
            && signs.contains(&sign.text.as_str())
            && lookup(context, dimension, &sign.text).is_none()
        {
            let named = |name: &String| Token {
                symbol: Symbol::Quoted,
                text: name.replace('\\', "\\\\"),
                span: sign.span.clone(),
            };
            *tokens = context.names(dimension).iter().map(named).collect();
        }
    }
    sides
}

/// The positions at which the lines of a text end.
struct LineNumbers(Vec<usize>);

impl LineNumbers {
    fn of(text: &str) -> Self {
        let ends = text
            .chars()
            .enumerate()
            .filter(|&(_, letter)| letter == '\n');
        Self(ends.map(|(at, _)| at).collect())
    }

    fn entry(&self, item: &[Letter], implication: Result<Implication, QueryError>) -> Entry {
        let span = source(before(past(item, ""), ""), 0..usize::MAX);
        Entry {
            line: self.0.partition_point(|&end| end < span.start) + 1,
            span,
            implication,
        }
    }
}
