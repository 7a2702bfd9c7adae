//! A scale applied to the values of one attribute: the attributes that it makes, and which hold for a value.

use std::ops::Bound::{self, Excluded, Included, Unbounded};
use std::ops::RangeBounds;

use rustc_hash::FxHashMap;

use super::grades::graded;
use super::number::DecimalMark;
use super::scale::{Scale, ScaleKind};
use super::values::{Values, normal};
use crate::context::Dimension;
use crate::formats::error::shown;
use crate::formats::sheet::{is_gap, mark};

/// Why a scale does not fit, as a lower-case clause.
type Scalable<T> = std::result::Result<T, String>;

/// Each value has a rank, and each attribute holds for a range of ranks.
pub struct Scaled {
    ranks: Ranks,
    attributes: Vec<Stretch>,
    /// With its kind and its steps worked out.
    pub scale: Scale,
}

enum Ranks {
    Numbers(DecimalMark),
    Words(FxHashMap<String, f64>),
    Marks,
}

/// An attribute, and the ranks that it holds for.
type Stretch = (String, (Bound<f64>, Bound<f64>));

/// A rank with its name.
type Notch = (f64, String);

fn numbered(words: &[impl AsRef<str>]) -> (Ranks, Vec<Notch>) {
    let steps = (words.iter().zip(0u32..))
        .map(|(word, rank)| (rank.into(), normal(word.as_ref()).into_owned()));
    let steps: Vec<Notch> = steps.collect();
    let ranks = steps.iter().map(|(rank, word)| (word.clone(), *rank));
    (Ranks::Words(ranks.collect()), steps)
}

/// Steps are parted by semicolons, or else by commas.
fn typed(steps: &str) -> Vec<&str> {
    let between = match steps {
        _ if steps.contains(';') => ";",
        _ if steps.contains(", ") => ", ",
        _ => ",",
    };
    (steps
        .split(between)
        .map(str::trim)
        .filter(|step| !step.is_empty()))
    .collect()
}

/// What a person types has no marks between thousands.
fn typed_number(text: &str) -> Scalable<Notch> {
    let number = DecimalMark::Point.parse(&text.replace(',', "."));
    number
        .map(step)
        .ok_or_else(|| format!("the step {} is no number", shown(text)))
}

fn step(number: f64) -> Notch {
    (number, number.to_string())
}

/// The values that cut the others into about equal parts. None is the least, which would cut off nothing.
fn quantiles(numbers: &[(f64, usize)], parts: usize) -> Vec<Notch> {
    let total: u64 = numbers.iter().map(|&(_, count)| count as u64).sum();
    let cut = |part: u64| {
        let mut below = 0;
        let reached = numbers.iter().position(|&(_, count)| {
            below += count as u64;
            below * parts as u64 > total * part
        });
        Some(step(numbers.get(reached?.max(1)).or(numbers.first())?.0))
    };
    let mut steps: Vec<Notch> = (1..parts as u64).filter_map(cut).collect();
    steps.dedup();
    steps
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
    pub fn new(name: &str, scale: &Scale, values: &Values, decimal: DecimalMark) -> Scalable<Self> {
        let kind = match scale.kind {
            ScaleKind::Auto => values.suggestion(decimal),
            kind => kind,
        };
        let (sign, given) = match kind {
            ScaleKind::Threshold => comparison(scale.steps.trim()),
            _ if kind.takes_steps() => ('≥', scale.steps.trim()),
            _ => ('≥', ""),
        };
        let (ranks, steps) = match (kind, values.numbers(decimal)) {
            (ScaleKind::Skip | ScaleKind::Crosses, _) => (Ranks::Marks, Vec::new()),
            (ScaleKind::Nominal, Err(_)) => numbered(&values.words()),
            (_, Ok(numbers)) if !numbers.is_empty() => (
                Ranks::Numbers(decimal),
                number_steps(kind, given, &numbers)?,
            ),
            (_, Ok(_)) => (Ranks::Numbers(decimal), Vec::new()),
            (_, Err(word)) => word_steps(kind, given, values, word)?,
        };
        let (limit, count) = (Dimension::Attribute.limit(), steps.len());
        if count > limit
            || values.is_cut
                && given.is_empty()
                && !matches!(
                    kind,
                    ScaleKind::Intervals | ScaleKind::Threshold | ScaleKind::Skip
                )
        {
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
            attributes: attributes(name, kind, sign, &steps),
            scale: Scale {
                kind,
                steps: spelled,
            },
        };
        if kind != ScaleKind::Skip {
            values
                .words()
                .into_iter()
                .try_for_each(|word| scaled.rank(word).map(drop))?;
        }
        Ok(scaled)
    }

    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.attributes.iter().map(|(name, _)| &**name)
    }

    fn rank(&self, cell: &str) -> Scalable<f64> {
        let (rank, expected) = match &self.ranks {
            Ranks::Numbers(decimal) => (decimal.read(cell), "no number"),
            Ranks::Words(ranks) => (ranks.get(&*normal(cell)).copied(), "not among the steps"),
            Ranks::Marks => (mark(cell).map(f64::from), "neither a cross nor a blank"),
        };
        rank.ok_or_else(|| format!("the value {} is {expected}", shown(cell)))
    }

    /// For each attribute, whether it holds for the cell. For a gap there is no answer.
    pub fn holds(&self, cell: &str) -> Scalable<impl Iterator<Item = bool>> {
        let is_idle = self.attributes.is_empty() || is_gap(cell);
        let rank = (!is_idle).then(|| self.rank(cell)).transpose()?;
        Ok((self.attributes.iter()).map_while(move |(_, range)| Some(range.contains(&rank?))))
    }
}

fn number_steps(kind: ScaleKind, given: &str, numbers: &[(f64, usize)]) -> Scalable<Vec<Notch>> {
    let mut steps = match (kind, given) {
        (ScaleKind::Threshold, "") => quantiles(numbers, 2),
        (ScaleKind::Threshold, _) => vec![typed_number(given)?],
        (ScaleKind::Intervals, "") => quantiles(numbers, 3),
        (_, "") => numbers.iter().map(|&(number, _)| step(number)).collect(),
        _ => typed(given)
            .into_iter()
            .map(typed_number)
            .collect::<Scalable<_>>()?,
    };
    steps.sort_by(|a, b| a.0.total_cmp(&b.0));
    steps.dedup();
    Ok(steps)
}

/// Words have the order in which they are typed, or that of well-known grades.
fn word_steps(
    kind: ScaleKind,
    given: &str,
    values: &Values,
    word: &str,
) -> Scalable<(Ranks, Vec<Notch>)> {
    let words = values.words();
    let known = graded(&words);
    match (kind, typed(given), known) {
        (ScaleKind::Threshold, _, Some(known)) => {
            let (ranks, mut steps) = numbered(&known);
            let place = match given {
                "" => steps.len() / 2,
                _ => (steps.iter().position(|(_, label)| label == given)).ok_or_else(|| {
                    format!("the threshold {} is not among the values", shown(given))
                })?,
            };
            Ok((ranks, vec![steps.swap_remove(place)]))
        }
        (ScaleKind::Threshold | ScaleKind::Intervals, ..) => {
            Err(format!("the value {} is no number", shown(word)))
        }
        (_, order, _) if !order.is_empty() => Ok(numbered(&order)),
        (.., Some(known)) => Ok(numbered(&known)),
        _ => Err(format!(
            "the value {} is no number, so the steps must list all values from least to greatest",
            shown(word)
        )),
    }
}

fn attributes(name: &str, kind: ScaleKind, sign: char, steps: &[Notch]) -> Vec<Stretch> {
    let compared = |sign: char, (rank, label): &Notch| {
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
