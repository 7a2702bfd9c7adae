//! Reads typed implications and sets: `N,K -> P @ b`, `(ab → c)_PN`, `∅ -> "rye bread" @ noon`.

use std::ops::Range;

use super::escapes::unescaped;
use super::lookup::{lookup, ranked};
use super::tokens::{Symbol, Token, tokenise};
use super::{Alphabet, QueryError};
use crate::context::{Context, Dimension, Set};
use crate::logic::{Implication, Kind};

/// Reads an implication, in names or symbols. With no `@` it is stated under all conditions (for ACI, all attributes).
pub fn parse_implication(
    context: &Context,
    kind: Kind,
    text: &str,
) -> Result<Implication, QueryError> {
    implication(context, kind, text).map_err(|mut error| {
        let others = match kind {
            Kind::Cai => [Kind::Aci, Kind::Axci],
            Kind::Aci => [Kind::Cai, Kind::Axci],
            Kind::Bcai => [Kind::Baci, Kind::Axci],
            Kind::Baci => [Kind::Bcai, Kind::Axci],
            Kind::Axci => [Kind::Cai, Kind::Aci],
        };
        error.other_kind =
            (others.into_iter()).find(|&other| implication(context, other, text).is_ok());
        error.other_kind.take_if(|_| context.is_dyadic());
        if let Some(other) = error.other_kind {
            error.message += &format!(" It can be read if the kind is {}.", other.label());
        }
        error
    })
}

fn implication(context: &Context, kind: Kind, text: &str) -> Result<Implication, QueryError> {
    Sides::of(text)?.read(context, kind)
}

/// The parts of a typed implication, before any name is looked up.
pub(super) struct Sides {
    pub premise: Vec<Token>,
    pub conclusion: Vec<Token>,
    pub under: Option<Vec<Token>>,
    /// Where the @ is.
    at: Range<usize>,
}

impl Sides {
    pub fn of(text: &str) -> Result<Self, QueryError> {
        let tokens = tokenise(text)?;
        let positions =
            |symbol| Vec::from_iter((0..tokens.len()).filter(|&i| tokens[i].is(symbol)));
        let mistake = |at: usize, message| Err(QueryError::at(tokens[at].span.clone(), message));
        let arrow = match positions(Symbol::Arrow)[..] {
            [] => {
                let end = text.chars().count();
                return Err(QueryError::at(
                    end..end,
                    "An arrow is missing: write -> or → between premise and conclusion.",
                ));
            }
            [arrow] => arrow,
            [_, second, ..] => {
                return mistake(
                    second,
                    "There is a second arrow here. A semicolon parts the implications of a set.",
                );
            }
        };
        let at = match positions(Symbol::At)[..] {
            [at, ..] if at < arrow => return mistake(at, "The @ belongs after the conclusion."),
            [_, second, ..] => return mistake(second, "There is a second @ here."),
            ref ats => ats.first().copied(),
        };
        Ok(Self {
            premise: tokens[..arrow].to_vec(),
            conclusion: tokens[arrow + 1..at.unwrap_or(tokens.len())].to_vec(),
            under: at.map(|at| tokens[at + 1..].to_vec()),
            at: at.map_or(0..0, |at| tokens[at].span.clone()),
        })
    }

    pub fn read(&self, context: &Context, kind: Kind) -> Result<Implication, QueryError> {
        let (elements, conditions) = kind.dimensions();
        let side = |tokens| match kind == Kind::Axci && !context.is_dyadic() {
            true => pairs(context, tokens),
            false => set(context, elements, tokens),
        };
        if kind == Kind::Axci && self.under.is_some() {
            let message = match context.is_dyadic() {
                true => "This set has no conditions.",
                false => "An A×CI has no @: write pairs such as a:P on both sides.",
            };
            return Err(QueryError::at(self.at.clone(), message));
        }
        Ok(Implication::new(
            side(&self.premise)?,
            side(&self.conclusion)?,
            match &self.under {
                Some(tokens) => set(context, conditions, tokens)?,
                None => Set::full(kind.universe(context).1),
            },
        ))
    }
}

/// Reads a set of names: `abd`, `a, b, d`, `∅`, `{}` or nothing.
pub fn parse_set(context: &Context, dimension: Dimension, text: &str) -> Result<Set, QueryError> {
    match lookup(context, dimension, text) {
        Some(index) => Ok(Set::single(index)),
        None => set(context, dimension, &tokenise(text)?),
    }
}

fn set(context: &Context, dimension: Dimension, tokens: &[Token]) -> Result<Set, QueryError> {
    let mut set = Set::new();
    for token in tokens {
        match token.symbol {
            Symbol::Word | Symbol::Quoted => set |= &names(context, dimension, token)?,
            Symbol::Comma => {}
            _ => {
                return Err(QueryError::at(
                    token.span.clone(),
                    format!(
                        "“{}” does not belong here; put a name that has it in quotes.",
                        token.text
                    ),
                ));
            }
        }
    }
    Ok(set)
}

/// `a:P, b:N`, where `ab:PN` is the whole product.
fn pairs(context: &Context, tokens: &[Token]) -> Result<Set, QueryError> {
    let mut pairs = Set::new();
    for group in tokens.split(|token| token.is(Symbol::Comma)) {
        match group {
            [] => {}
            [attributes, colon, conditions] if colon.is(Symbol::Colon) => {
                let attributes = set(
                    context,
                    Dimension::Attribute,
                    std::slice::from_ref(attributes),
                )?;
                pairs |= &context.product(
                    &attributes,
                    &set(
                        context,
                        Dimension::Condition,
                        std::slice::from_ref(conditions),
                    )?,
                );
            }
            [first, ..] => {
                let span = first.span.start..group.last().unwrap_or(first).span.end;
                return Err(QueryError::at(
                    span,
                    "Write each pair as attribute:condition, with commas between pairs.",
                ));
            }
        }
    }
    Ok(pairs)
}

/// One name; failing that, names split by spaces; failing that, one-letter symbols run together.
fn names(context: &Context, dimension: Dimension, token: &Token) -> Result<Set, QueryError> {
    let find = |text: &str| lookup(context, dimension, text);
    let spelled_out = token.is(Symbol::Quoted).then(|| unescaped(&token.text));
    if let Some(index) = spelled_out
        .and_then(|name| find(&name))
        .or_else(|| find(&token.text))
    {
        return Ok(Set::single(index));
    }
    let unknown = |name: &str, span| unknown(context, dimension, name, span);
    if token.is(Symbol::Quoted) {
        return Err(unknown(&token.text, token.span.clone()));
    }
    if let Some(words) = token.text.split_whitespace().map(find).collect() {
        return Ok(words);
    }
    let letters = token
        .text
        .chars()
        .zip(token.span.clone())
        .filter(|(letter, _)| !letter.is_whitespace());
    let spelled: Result<Set, QueryError> = letters
        .map(|(letter, at)| {
            find(&letter.to_string()).ok_or_else(|| unknown(&letter.to_string(), at..at + 1))
        })
        .collect();
    if Alphabet::new(context, dimension).is_compact() {
        return spelled;
    }
    let typed = token.text.split_whitespace().flat_map(str::chars);
    let known = |letter: &char| find(&letter.to_string()).is_some();
    let (length, symbols) = (typed.clone().count(), typed.filter(known).count());
    match spelled {
        // With a letter twice it is a misspelt name, which must not pass as a set of symbols.
        Ok(set) if set.len() == length => Ok(set),
        Err(error) if 2 * symbols >= length && !resembles_a_name(context, dimension, token) => {
            Err(error)
        }
        _ => Err(unknown(&token.text, token.span.clone())),
    }
}

fn resembles_a_name(context: &Context, dimension: Dimension, token: &Token) -> bool {
    let typed: String = token.text.to_lowercase().chars().take(60).collect();
    let slips = typed.chars().count() / 3;
    let is_near =
        |name: &String| strsim::damerau_levenshtein(&name.to_lowercase(), &typed) <= slips;
    !ranked(context, dimension, &typed).is_empty() || context.names(dimension).iter().any(is_near)
}

fn unknown(context: &Context, dimension: Dimension, name: &str, span: Range<usize>) -> QueryError {
    let shown: String = name.chars().take(60).collect();
    let mut message = format!("There is no {dimension} “{shown}”.");
    let begun = ranked(context, dimension, &shown).first().copied();
    let elsewhere = (Dimension::ALL.into_iter().rev())
        .find_map(|other| Some((other, lookup(context, other, name)?)));
    if let Some((other, index)) = elsewhere {
        let is_name = context.names(other)[index] == name;
        message += &format!(
            " That is the {} of {} {other}.",
            if is_name { "name" } else { "symbol" },
            if other == Dimension::Condition {
                "a"
            } else {
                "an"
            }
        );
    }
    let typed = shown.to_lowercase();
    // Between one-letter names all edit distances tie, so the alphabet decides.
    let distance = |known: &String| {
        let known = known.to_lowercase();
        let first = |text: &str| text.chars().next().map_or(0, u32::from);
        (
            strsim::damerau_levenshtein(&known, &typed),
            first(&known).abs_diff(first(&typed)),
        )
    };
    let names = context.names(dimension);
    let nearest = begun.or_else(|| (0..names.len()).min_by_key(|&index| distance(&names[index])));
    if let Some(index) = nearest {
        message += &format!(" Did you mean “{}”?", names[index]);
    }
    let suggestion =
        nearest.map(|index| Alphabet::new(context, dimension).quoted(&Set::single(index)));
    QueryError {
        suggestion,
        ..QueryError::at(span, message)
    }
}
