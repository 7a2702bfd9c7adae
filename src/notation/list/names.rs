//! The names of implications that come without a table.

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use crate::context::{Context, ContextError, Dimension, NO_CONDITION, clean_name};
use crate::logic::Kind;
use crate::notation::escapes::unescaped;
use crate::notation::query::Sides;
use crate::notation::tokens::{Symbol, Token};

/// What `abd` is, where no table says so.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Lettering {
    /// Three names.
    Letters,
    /// One name.
    Words,
}

impl Lettering {
    /// The name on the command line.
    pub fn id(self) -> &'static str {
        ["letters", "words"][self as usize]
    }
}

/// A table with no objects, and with all names that are mentioned.
pub(super) fn mentioned(
    all: &[Sides],
    kind: Kind,
    is_dyadic: bool,
    lettering: Option<Lettering>,
) -> Result<Context, ContextError> {
    // For each dimension, the lists of names that stand together.
    let mut lists: [Vec<&[Token]>; 3] = Default::default();
    let (elements, under) = kind.dimensions();
    for sides in all {
        lists[under as usize].extend(sides.under.as_deref());
        for side in [&sides.premise, &sides.conclusion] {
            if kind != Kind::Axci || is_dyadic {
                lists[elements as usize].push(side);
                continue;
            }
            for pair in side.windows(3).filter(|three| three[1].is(Symbol::Colon)) {
                lists[Dimension::Attribute as usize].push(&pair[..1]);
                lists[Dimension::Condition as usize].push(&pair[2..]);
            }
        }
    }
    let [attributes, conditions] = [Dimension::Attribute, Dimension::Condition]
        .map(|side| names(side, &lists[side as usize], lettering));
    let conditions = if is_dyadic {
        vec![NO_CONDITION.to_owned()]
    } else {
        conditions
    };
    Context::new(&[], &attributes, &conditions)
}

fn names(dimension: Dimension, lists: &[&[Token]], lettering: Option<Lettering>) -> Vec<String> {
    let lettering = lettering.unwrap_or_else(|| likely(lists));
    let mut seen = FxHashSet::default();
    let mut names = Vec::new();
    for token in lists.iter().copied().flatten() {
        let parts = token.text.split_whitespace();
        let found = match (token.symbol, lettering) {
            (Symbol::Quoted, _) => vec![unescaped(&token.text)],
            // What is left of LaTeX is no name, and the parser marks it.
            (Symbol::Word, _) if token.text.contains('\\') => Vec::new(),
            (Symbol::Word, Lettering::Letters) => {
                parts.flat_map(str::chars).map(String::from).collect()
            }
            (Symbol::Word, _) if parts.clone().all(is_sign) => parts.map(String::from).collect(),
            (Symbol::Word, _) => vec![token.text.clone()],
            _ => Vec::new(),
        };
        // A name that cannot be one is marked later, on its own line.
        let found = found
            .iter()
            .filter_map(|name| clean_name(dimension, name).ok());
        names.extend(found.filter(|name| seen.insert(name.clone())));
    }
    if lettering == Lettering::Letters {
        names.sort();
    }
    names
}

/// `a`, `m12` or `c_1`.
fn is_sign(word: &str) -> bool {
    let mut letters = word.chars();
    letters.next().is_some_and(char::is_alphabetic)
        && letters.all(|letter| letter.is_numeric() || letter == '_')
}

/// Letters, if every word could be a run of them. Words are told by a repeated letter, by commas between
/// them, or by letters out of order that occur nowhere else.
fn likely(lists: &[&[Token]]) -> Lettering {
    let is_long = |word: &str| word.chars().nth(1).is_some();
    let mut words = FxHashSet::default();
    for list in lists {
        let names: Vec<&Token> = (list.iter())
            .filter(|token| token.is(Symbol::Word) || token.is(Symbol::Quoted))
            .collect();
        let is_listed = list.iter().any(|token| token.is(Symbol::Comma)) && names.len() > 1;
        for token in names {
            if token.is(Symbol::Quoted) && is_long(&unescaped(&token.text)) {
                return Lettering::Words;
            }
            for word in token
                .text
                .split_whitespace()
                .filter(|_| token.is(Symbol::Word) && !token.text.contains('\\'))
            {
                if is_long(word) && (is_listed || word != token.text) {
                    return Lettering::Words;
                }
                words.insert(word);
            }
        }
    }
    let mut uses: FxHashMap<char, usize> = FxHashMap::default();
    words
        .iter()
        .flat_map(|word| word.chars())
        .for_each(|letter| *uses.entry(letter).or_default() += 1);
    let has_single = words.iter().any(|word| !is_long(word));
    let is_run = |word: &&str| {
        let is_distinct = word.chars().collect::<FxHashSet<_>>().len() == word.chars().count();
        let is_usual = word.chars().all(char::is_uppercase)
            || word.chars().is_sorted() && word.chars().all(char::is_lowercase);
        let is_shared = has_single
            && word
                .chars()
                .all(|letter| letter.is_alphabetic() && uses[&letter] > 1);
        let are_digits = has_single && word.chars().all(|letter| ('1'..='9').contains(&letter));
        !is_long(word) || is_distinct && (is_usual || is_shared || are_digits)
    };
    match words.iter().all(is_run) {
        true => Lettering::Letters,
        false => Lettering::Words,
    }
}
