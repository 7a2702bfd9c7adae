//! Splits a typed implication into names and punctuation.

use std::ops::Range;

use super::QueryError;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Symbol {
    /// Unquoted text, which may be several names.
    Word,
    Quoted,
    Comma,
    Colon,
    Arrow,
    At,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub symbol: Symbol,
    pub text: String,
    /// In characters.
    pub span: Range<usize>,
}

impl Token {
    pub fn is(&self, symbol: Symbol) -> bool {
        self.symbol == symbol
    }
}

/// Brackets and ∅ only decorate a set, so they leave no token.
pub(super) fn tokenise(text: &str) -> Result<Vec<Token>, QueryError> {
    let letters: Vec<char> = text.chars().collect();
    let mut tokens = Vec::new();
    let mut at = 0;
    while let Some(&letter) = letters.get(at) {
        let start = at;
        let token = |symbol, end: usize| Token {
            symbol,
            text: letters[start..end].iter().collect(),
            span: start..end,
        };
        if let Some((symbol, length)) = punctuation(&letters[at..]) {
            at += length;
            tokens.extend(symbol.map(|symbol| token(symbol, at)));
        } else if letter.is_whitespace() {
            at += 1;
        } else if let Some(closing) = closing_quote(letter) {
            let token = quoted(&letters, start, closing)?;
            at = token.span.end;
            tokens.push(token);
        } else {
            at += (at..letters.len())
                .take_while(|&i| punctuation(&letters[i..]).is_none() && letters[i] != '"')
                .count();
            let padding = letters[start..at]
                .iter()
                .rev()
                .take_while(|letter| letter.is_whitespace())
                .count();
            tokens.push(token(Symbol::Word, at - padding));
        }
    }
    Ok(tokens)
}

fn punctuation(rest: &[char]) -> Option<(Option<Symbol>, usize)> {
    Some(match rest {
        ['-' | '=', '>', ..] => (Some(Symbol::Arrow), 2),
        ['→' | '⟶' | '⇒', ..] => (Some(Symbol::Arrow), 1),
        [')', '_', ..] => (Some(Symbol::At), 2),
        ['@', ..] => (Some(Symbol::At), 1),
        [',' | ';', ..] => (Some(Symbol::Comma), 1),
        [':' | '×', ..] => (Some(Symbol::Colon), 1),
        ['{' | '}' | '(' | ')' | '∅', ..] => (None, 1),
        _ => return None,
    })
}

fn closing_quote(opening: char) -> Option<char> {
    match opening {
        '"' | '\'' => Some(opening),
        '“' => Some('”'),
        _ => None,
    }
}

/// A doubled quote stands for one.
fn quoted(letters: &[char], start: usize, closing: char) -> Result<Token, QueryError> {
    let (mut text, mut at) = (String::new(), start + 1);
    loop {
        match letters[at..] {
            [] => return Err(QueryError::at(start..at, "This quote is never closed.")),
            [first, second, ..] if first == closing && second == closing => {
                text.push(closing);
                at += 2;
            }
            [first, ..] if first == closing => {
                return Ok(Token {
                    symbol: Symbol::Quoted,
                    text,
                    span: start..at + 1,
                });
            }
            [first, ..] => {
                text.push(first);
                at += 1;
            }
        }
    }
}
