//! The steps of a scale: as they are typed, or as the values suggest them.

use super::grades::Ladder;
use super::number::DecimalMark;
use super::scale::ScaleKind;
use super::values::Values;
use crate::formats::error::shown;

/// Why a scale does not fit, as a lower-case clause.
pub(super) type Scalable<T> = std::result::Result<T, String>;

/// A rank with its name.
pub(super) type Step = (f64, String);

/// Steps are parted by semicolons, or else by commas.
pub(super) fn typed(steps: &str) -> Vec<&str> {
    let between = [";", ", "].into_iter().find(|sign| steps.contains(sign));
    let steps = steps.split(between.unwrap_or(",")).map(str::trim);
    steps.filter(|step| !step.is_empty()).collect()
}

/// `1,000` is a thousand or one, whichever lies among the values.
fn typed_number(text: &str, numbers: &[(f64, usize)]) -> Scalable<Step> {
    let range = numbers[0].0..=numbers[numbers.len() - 1].0;
    let readings = DecimalMark::ALL.map(|mark| mark.parse(text));
    let is_inside = |number| range.contains(&number);
    match readings {
        _ if text.len() == 3 && text.starts_with('0') && !text.contains(['.', ',']) => {
            Err(format!(
                "the step {} looks like the end of a number; write thousands with no comma, or part the steps with semicolons",
                shown(text)
            ))
        }
        [Some(one), Some(other)] if is_inside(one) != is_inside(other) => {
            Ok(step(if is_inside(one) { one } else { other }))
        }
        [Some(one), Some(other)] if one != other && text.contains(',') => Err(format!(
            "the step {} may be {one} or {other}; write it as one of these",
            shown(text)
        )),
        [Some(number), _] | [_, Some(number)] => Ok(step(number)),
        _ => Err(format!("the step {} is no number", shown(text))),
    }
}

fn step(number: f64) -> Step {
    (number, number.to_string())
}

/// The values that cut the others into about equal parts. None is the least, which would cut off nothing.
fn quantiles(numbers: &[(f64, usize)], parts: u64) -> Vec<Step> {
    let total: u64 = numbers.iter().map(|&(_, count)| count as u64).sum();
    let cut = |part: u64| {
        let mut below = 0;
        let reached = numbers.iter().position(|&(_, count)| {
            below += count as u64;
            below * parts > total * part
        });
        Some(step(numbers.get(reached?.max(1)).or(numbers.first())?.0))
    };
    (1..parts).filter_map(cut).collect()
}

pub(super) fn of_numbers(
    kind: ScaleKind,
    given: &str,
    numbers: &[(f64, usize)],
) -> Scalable<Vec<Step>> {
    let mut steps = match (kind, given) {
        _ if numbers.is_empty() => Vec::new(),
        (ScaleKind::Threshold, "") => quantiles(numbers, 2),
        (ScaleKind::Threshold, _) => vec![typed_number(given, numbers)?],
        (ScaleKind::Intervals, "") => quantiles(numbers, 3),
        (_, "") => numbers.iter().map(|&(number, _)| step(number)).collect(),
        _ => (typed(given)
            .into_iter()
            .map(|text| typed_number(text, numbers)))
        .collect::<Scalable<_>>()?,
    };
    steps.sort_by(|a, b| a.0.total_cmp(&b.0));
    steps.dedup();
    Ok(steps)
}

/// Each rung that occurs, under its commonest spelling. A threshold may be any rung, and is else
/// the first above a neutral middle.
pub(super) fn of_grades(
    kind: ScaleKind,
    given: &str,
    values: &Values,
    ladder: Ladder,
) -> Scalable<Vec<Step>> {
    let rank = |word: &str| Some((ladder.rung(word)? as f64, word.to_owned()));
    let mut words = values.words();
    words.sort_by_key(|word| (ladder.rung(word), std::cmp::Reverse(values.times(word))));
    words.dedup_by_key(|word| ladder.rung(word));
    let neutral = ladder.rung("neutral");
    let above = words
        .iter()
        .find(|word| neutral.is_some() && ladder.rung(word) > neutral);
    let threshold = match (kind, given) {
        (ScaleKind::Threshold, "") => above.unwrap_or(&words[words.len() / 2]),
        (ScaleKind::Threshold, _) => given,
        _ => return Ok(words.into_iter().filter_map(rank).collect()),
    };
    let step = rank(threshold)
        .ok_or_else(|| format!("the threshold {} is not among the values", shown(given)))?;
    Ok(vec![step])
}
