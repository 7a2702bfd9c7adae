//! Small implications for the unit tests, with the letters from `a` as elements and digits as conditions.

use super::Implication;
use crate::context::Set;

pub fn set(text: &str) -> Set {
    let index = |sign: u8| sign - if sign.is_ascii_digit() { b'0' } else { b'a' };
    text.bytes().map(|sign| usize::from(index(sign))).collect()
}

/// From `ab>c@01`.
pub fn one(text: &str) -> Implication {
    let parts: Vec<Set> = text.split(['>', '@']).map(set).collect();
    Implication::new(parts[0].clone(), parts[1].clone(), parts[2].clone())
}

/// From several, with spaces between.
pub fn all(text: &str) -> Vec<Implication> {
    text.split_whitespace().map(one).collect()
}
