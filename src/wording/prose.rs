//! Sentences with formulas in them, which each output sets in its own way.

use std::fmt;

use crate::logic::Implication;
use crate::notation::Notation;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Phrase {
    /// Users' names may be in it, so it is never markup.
    Text(String),
    /// Implications that the step changes, to be listed with commas and "and".
    Formulas(Vec<Implication>),
    /// Likewise those that it relies on.
    Cited(Vec<Implication>),
}

impl Phrase {
    /// What stands before the item with this index in a list of `len`.
    pub fn separator(index: usize, len: usize) -> &'static str {
        match index {
            0 => "",
            _ if index + 1 == len => " and ",
            _ => ", ",
        }
    }
}

/// One or more sentences. It prints as plain text, with each implication in brackets.
#[derive(Clone)]
pub struct Prose<'a> {
    notation: Notation<'a>,
    #[doc(hidden)]
    pub phrases: Vec<Phrase>,
}

impl<'a> Prose<'a> {
    pub(crate) fn new(notation: &Notation<'a>) -> Self {
        Self {
            notation: *notation,
            phrases: Vec::new(),
        }
    }

    pub(crate) fn text(mut self, text: impl Into<String>) -> Self {
        self.phrases.push(Phrase::Text(text.into()));
        self
    }

    pub(crate) fn formula(self, implication: &Implication) -> Self {
        self.formulas(std::slice::from_ref(implication))
    }

    pub(crate) fn formulas(mut self, implications: &[Implication]) -> Self {
        self.phrases.push(Phrase::Formulas(implications.to_vec()));
        self
    }

    pub(crate) fn cited(mut self, implications: &[Implication]) -> Self {
        self.phrases.push(Phrase::Cited(implications.to_vec()));
        self
    }

    /// The whole text, with each piece of plain text and each implication written as given.
    #[doc(hidden)]
    pub fn written(
        &self,
        text: impl Fn(&str) -> String,
        formula: impl Fn(&Implication) -> String,
    ) -> String {
        let mut written = String::new();
        for phrase in &self.phrases {
            match phrase {
                Phrase::Text(plain) => written += &text(plain),
                Phrase::Formulas(list) | Phrase::Cited(list) => {
                    for (index, implication) in list.iter().enumerate() {
                        written += Phrase::separator(index, list.len());
                        written += &formula(implication);
                    }
                }
            }
        }
        written
    }

    /// For a screen reader.
    #[doc(hidden)]
    pub fn spoken(&self) -> String {
        self.written(str::to_owned, |one| {
            format!("“{}”", self.notation.sentence(one))
        })
    }
}

impl fmt::Display for Prose<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.written(str::to_owned, |one| {
            format!("[{}]", self.notation.text(one))
        }))
    }
}
