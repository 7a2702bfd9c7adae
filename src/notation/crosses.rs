//! Crosses of a row as they are read aloud. Attributes always come before "under", whatever the kind.

use super::{Alphabet, listed};
use crate::context::{Context, Dimension, Set};
use crate::english::{are_predicates, begins_with_verb};

/// Those of the attributes that say what an object does or is, so that "has" cannot stand before them.
pub(crate) fn verbs(context: &Context, attributes: &Set) -> Set {
    let names = context.names(Dimension::Attribute);
    let are_all = are_predicates(names);
    let is_verb = |&m: &usize| are_all || names.get(m).is_some_and(|name| begins_with_verb(name));
    attributes.iter().filter(is_verb).collect()
}

/// What must stand between "has" or "lacks" and the names of these attributes.
pub(crate) fn article(context: &Context, attributes: &Set) -> &'static str {
    match attributes.len() {
        _ if verbs(context, attributes).is_empty() => "",
        1 => "the attribute ",
        _ => "the attributes ",
    }
}

/// "has a and b", or "“swims”".
pub(crate) fn having(context: &Context, attributes: &Set) -> String {
    let names = listed(&Alphabet::new(context, Dimension::Attribute), attributes);
    match !attributes.is_empty() && verbs(context, attributes) == *attributes {
        true => names,
        false => format!("has {}{names}", article(context, attributes)),
    }
}

/// "has a and b under P, and has c under N and K"
pub(crate) fn having_crosses(context: &Context, pairs: &Set) -> String {
    blocks(context, pairs, |attributes| having(context, attributes))
}

/// "lacks a and b under P, and lacks c under N and K"
pub(crate) fn lacking_crosses(context: &Context, pairs: &Set) -> String {
    let alphabet = Alphabet::new(context, Dimension::Attribute);
    blocks(context, pairs, |attributes| {
        let article = article(context, attributes);
        format!("lacks {article}{}", listed(&alphabet, attributes))
    })
}

/// Conditions with the same attributes are said together.
fn blocks(context: &Context, pairs: &Set, verb: impl Fn(&Set) -> String) -> String {
    let mut cells = vec![Set::new(); context.shape()[2]];
    for (m, c) in pairs.iter().map(|pair| context.unpair(pair)) {
        cells.get_mut(c).into_iter().for_each(|cell| cell.insert(m));
    }
    let mut blocks: Vec<(Set, Set)> = Vec::new();
    for (c, cell) in cells.into_iter().enumerate() {
        match blocks
            .iter_mut()
            .find(|(attributes, _)| *attributes == cell)
        {
            Some((_, conditions)) => conditions.insert(c),
            None if cell.is_empty() => {}
            None => blocks.push((cell, Set::single(c))),
        }
    }
    let places = Alphabet::new(context, Dimension::Condition);
    let said = |(attributes, conditions): &(Set, Set)| {
        format!("{} under {}", verb(attributes), listed(&places, conditions))
    };
    match &blocks[..] {
        [] => verb(&Set::new()),
        [(attributes, _)] if context.is_dyadic() => verb(attributes),
        _ => blocks.iter().map(said).collect::<Vec<_>>().join(", and "),
    }
}
