//! A scale applied to the values of one attribute: the attributes that it makes, and which hold for a value.

use std::ops::Bound::{self, Excluded, Included, Unbounded};
use std::ops::RangeBounds;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::grades::{Ladder, ladder};
use super::number::DecimalMark;
use super::scale::{Scale, ScaleKind};
use super::steps::{self, Scalable, Step, typed};
use super::values::{Values, normal};
use crate::context::Dimension;
use crate::formats::error::shown;
use crate::formats::sheet::{ListStyle, is_gap, mark};

/// Each value has a rank, and each attribute holds for a range of ranks.
pub struct Scaled {
    ranks: Ranks,
    lists: Option<ListStyle>,
    attributes: Vec<Stretch>,
    /// With its kind and its steps worked out.
    pub scale: Scale,
}

enum Ranks {
    Numbers(DecimalMark),
    Words(FxHashMap<String, f64>),
    Grades(Ladder),
    Marks,
}

/// An attribute, and the ranks that it holds for.
type Stretch = (String, (Bound<f64>, Bound<f64>));

/// Each word once, in the order given. A cell that differs only in case finds its word too.
fn numbered<'w>(words: impl IntoIterator<Item = &'w str>) -> (Ranks, Vec<Step>) {
    let mut ranks = FxHashMap::default();
    let mut steps = Vec::new();
    for word in words.into_iter().map(normal) {
        ranks.entry(word.to_string()).or_insert_with(|| {
            steps.push((steps.len() as f64, word.into_owned()));
            (steps.len() - 1) as f64
        });
    }
    for (rank, word) in &steps {
        ranks.entry(word.to_lowercase()).or_insert(*rank);
    }
    (Ranks::Words(ranks), steps)
}

/// Words have the order in which they are typed, or that of well-known grades.
fn ranked(kind: ScaleKind, given: &str, values: &Values) -> Scalable<(Ranks, Vec<Step>)> {
    let words = values.words();
    let is_ordered = !matches!(kind, ScaleKind::Threshold | ScaleKind::Intervals);
    match (kind, values.numbers(), ladder(&words)) {
        (ScaleKind::Skip | ScaleKind::Crosses, ..) => Ok((Ranks::Marks, Vec::new())),
        (ScaleKind::Nominal, ..) if values.lists.is_some() => {
            let mut parts = Vec::new();
            for word in words {
                each_part(values.lists.as_ref(), word, |part| {
                    parts.push(part.to_owned());
                    Ok(())
                })?;
            }
            Ok(numbered(parts.iter().map(String::as_str)))
        }
        (_, Ok(numbers), _) => Ok((
            Ranks::Numbers(values.decimal),
            steps::of_numbers(kind, given, &numbers)?,
        )),
        (.., Some(ladder)) if kind == ScaleKind::Threshold || is_ordered && given.is_empty() => {
            let mut steps = steps::of_grades(kind, given, values, ladder)?;
            if kind == ScaleKind::Nominal {
                steps.sort_by_key(|(_, label)| words.iter().position(|word| word == label));
            }
            Ok((Ranks::Grades(ladder), steps))
        }
        (ScaleKind::Nominal, ..) => Ok(numbered(words)),
        _ if is_ordered && !given.is_empty() => Ok(numbered(typed(given))),
        (_, Err(word), _) if is_ordered => Err(format!(
            "the value {} is no number, so the steps must list all values from least to greatest",
            shown(word)
        )),
        (_, Err(word), _) => Err(format!("the value {} is no number", shown(word))),
    }
}

fn each_part(
    lists: Option<&ListStyle>,
    cell: &str,
    mut visit: impl FnMut(&str) -> Scalable<()>,
) -> Scalable<()> {
    match lists {
        Some(lists) => lists.each(cell, visit),
        None => visit(cell),
    }
}

/// A threshold's comparison, and what it compares with.
fn comparison(steps: &str) -> (char, &str) {
    let signs = [
        (">=", '≥'),
        ("<=", '≤'),
        ("≥", '≥'),
        ("≤", '≤'),
        (">", '>'),
        ("<", '<'),
    ];
    let found = (signs.into_iter())
        .find_map(|(typed, sign)| Some((sign, steps.strip_prefix(typed)?.trim())));
    found.unwrap_or(('≥', steps))
}

impl Scaled {
    /// `values` are those from which missing steps are taken.
    pub fn new(name: &str, scale: &Scale, values: &Values) -> Scalable<Self> {
        let kind = match scale.kind {
            ScaleKind::Auto => values.suggestion(),
            kind => kind,
        };
        let (sign, given) = match kind {
            ScaleKind::Threshold => comparison(scale.steps.trim()),
            _ if kind.takes_steps() => ('≥', scale.steps.trim()),
            _ => ('≥', ""),
        };
        let (ranks, steps) = ranked(kind, given, values)?;
        let limit = Dimension::Attribute.limit();
        let count = steps.len();
        let is_coarse = matches!(
            kind,
            ScaleKind::Intervals | ScaleKind::Threshold | ScaleKind::Skip
        );
        if count > limit || values.is_cut && given.is_empty() && !is_coarse {
            let least = if values.is_cut { "more than " } else { "" };
            return Err(format!(
                "its {least}{count} values would make more attributes than the limit of {limit}; cut them into intervals, or skip them"
            ));
        }
        let labels: Vec<&str> = steps.iter().map(|(_, label)| &**label).collect();
        let between = if labels.iter().any(|label| label.contains(',')) {
            "; "
        } else {
            ", "
        };
        let spelled = match kind {
            ScaleKind::Threshold => format!("{sign} {}", labels.concat()),
            _ if kind.takes_steps() => labels.join(between),
            _ => String::new(),
        };
        let scaled = Self {
            ranks,
            lists: values.lists.clone().filter(|_| kind == ScaleKind::Nominal),
            attributes: attributes(name, kind, sign, &steps),
            scale: Scale {
                kind,
                steps: spelled,
            },
        };
        for word in values.words() {
            scaled.holds(word).map(drop)?;
        }
        Ok(scaled)
    }

    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.attributes.iter().map(|(name, _)| &**name)
    }

    fn rank(&self, cell: &str) -> Scalable<f64> {
        let (rank, expected) = match &self.ranks {
            Ranks::Numbers(decimal) => (decimal.read(cell), "no number"),
            Ranks::Words(ranks) => {
                let word = normal(cell);
                let rank = ranks
                    .get(&*word)
                    .or_else(|| ranks.get(&word.to_lowercase()));
                (rank.copied(), "not among the steps")
            }
            Ranks::Grades(ladder) => (ladder.rung(cell).map(|rung| rung as f64), "no grade"),
            Ranks::Marks => (mark(cell).map(f64::from), "neither a cross nor a blank"),
        };
        rank.ok_or_else(|| format!("the value {} is {expected}", shown(cell)))
    }

    /// For each attribute, whether it holds for the cell. For a gap there is no answer.
    pub fn holds(&self, cell: &str) -> Scalable<impl Iterator<Item = bool>> {
        let mut ranks = SmallVec::<[f64; 4]>::new();
        let is_idle = self.attributes.is_empty() || is_gap(cell);
        if !is_idle {
            each_part(self.lists.as_ref(), cell, |part| {
                self.rank(part).map(|rank| ranks.push(rank))
            })?;
        }
        let attributes = self.attributes.iter().filter(move |_| !is_idle);
        Ok(attributes.map(move |(_, range)| ranks.iter().any(|rank| range.contains(rank))))
    }
}

fn attributes(name: &str, kind: ScaleKind, sign: char, steps: &[Step]) -> Vec<Stretch> {
    let compared = |sign: char, (rank, label): &Step| {
        let range = match sign {
            '≥' => (Included(*rank), Unbounded),
            '>' => (Excluded(*rank), Unbounded),
            '≤' => (Unbounded, Included(*rank)),
            '<' => (Unbounded, Excluded(*rank)),
            _ => (Included(*rank), Included(*rank)),
        };
        (format!("{name} {sign} {label}"), range)
    };
    let each = |sign: char| steps.iter().map(move |step| compared(sign, step));
    match kind {
        ScaleKind::Auto | ScaleKind::Skip => Vec::new(),
        ScaleKind::Crosses => vec![(name.to_owned(), (Included(1.0), Unbounded))],
        ScaleKind::Nominal => each('=').collect(),
        ScaleKind::AtLeast => each('≥').collect(),
        ScaleKind::AtMost => each('≤').collect(),
        ScaleKind::Interordinal => each('≤').chain(each('≥')).collect(),
        ScaleKind::Threshold => each(sign).collect(),
        ScaleKind::Intervals => {
            let between =
                (steps.iter().zip(steps.iter().skip(1))).map(|((low, from), (high, to))| {
                    (
                        format!("{from} ≤ {name} < {to}"),
                        (Included(*low), Excluded(*high)),
                    )
                });
            each('<')
                .take(1)
                .chain(between)
                .chain(each('≥').next_back())
                .collect()
        }
    }
}
