//! The labels of diagrams: names broken into lines, with the room that they take.

use super::text_width;
use super::wrap::wrapped;
use crate::context::{Dimension, Set};
use crate::diagram::{Facing, LINE_HEIGHT, Label, TYPE_SIZE};
use crate::notation::Alphabet;

/// A longer label ends in the number of names that it leaves out.
const MOST_NAMES: usize = 20;
/// A label wraps at this width in `em`, or at a greater one if it has much to say.
pub const LINE_WIDTH: f64 = 8.5;

/// `None` for the empty set.
pub fn names_label(
    dot: usize,
    facing: Facing,
    alphabet: &Alphabet<'_>,
    set: &Set,
) -> Option<Label> {
    let separator = if alphabet.is_compact() { "" } else { ", " };
    label(
        dot,
        facing,
        alphabet.dimension(),
        lines_of(set, separator, |index| alphabet.label(index).into()),
    )
}

pub fn lines_of(set: &Set, separator: &str, name: impl Fn(usize) -> String) -> Vec<String> {
    let mut names: Vec<String> = set.iter().take(MOST_NAMES).map(name).collect();
    if set.len() > MOST_NAMES {
        names.push(format!("… +{}", set.len() - MOST_NAMES));
    }
    let total: f64 = names.iter().map(|name| text_width(name)).sum();
    wrapped(names, separator, (3.0 * total).sqrt().max(LINE_WIDTH))
}

pub fn label(
    dot: usize,
    facing: Facing,
    side: Option<Dimension>,
    lines: Vec<String>,
) -> Option<Label> {
    let width = lines.iter().map(|line| text_width(line)).reduce(f64::max)?;
    Some(Label {
        dot,
        facing,
        side,
        size: (TYPE_SIZE * width, LINE_HEIGHT * lines.len() as f64),
        lines,
    })
}
