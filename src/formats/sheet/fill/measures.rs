//! Finds the scale that the user has chosen for each many-valued attribute, and says what it makes.

use super::frame::SheetFrame;
use super::is_column;
use super::values::{Subjects, ValuedAttribute, label};
use crate::english::as_sentence;
use crate::formats::error::{ReadError, Result, shown, shown_few};
use crate::formats::scaling::{DecimalMark, Scaled, Values};
use crate::formats::{Measure, ReadOptions, Reading, Scale, ScaleKind, Separator, Switch};

/// A scale that is applied, or why it does not fit.
type Fitted = std::result::Result<Scaled, String>;

const SHOWN_MEASURES: usize = 60;
const SHOWN_ATTRIBUTES: usize = 6;

pub(super) struct Measured<'a> {
    frame: &'a SheetFrame<'a>,
    subjects: &'a Subjects,
    chosen: &'a [(String, Scale)],
    decimal: DecimalMark,
}

/// The mark that the values show, or else the one that goes with the separator.
fn decimal_mark(frame: &SheetFrame<'_>, subjects: &Subjects, reading: &mut Reading) -> DecimalMark {
    let words = || {
        subjects
            .all
            .iter()
            .flat_map(|subject| subject.values.words())
    };
    let shows = |mark| words().any(|word| DecimalMark::shown_by(word) == Some(mark));
    let unclear = words().find(|word| word.contains(',') && DecimalMark::matters_to(word));
    match (
        shows(DecimalMark::Point),
        shows(DecimalMark::Comma),
        unclear,
    ) {
        (false, true, _) => DecimalMark::Comma,
        (true, false, _) | (.., None) => DecimalMark::Point,
        (.., Some(word)) => {
            let is_comma = frame.sample.grid.is_split_at(Separator::Semicolon);
            let mark = if is_comma {
                DecimalMark::Comma
            } else {
                DecimalMark::Point
            };
            reading.note(format!(
                "A number such as {} was read as {}.",
                shown(word),
                mark.parse(word).unwrap_or_default()
            ));
            mark
        }
    }
}

impl<'a> Measured<'a> {
    pub fn new(
        frame: &'a SheetFrame<'a>,
        subjects: &'a Subjects,
        options: &'a ReadOptions,
        reading: &mut Reading,
    ) -> Self {
        let (chosen, decimal) = (&options.scales[..], decimal_mark(frame, subjects, reading));
        Self {
            frame,
            subjects,
            chosen,
            decimal,
        }
    }

    /// The last choice under the first of these names that has one.
    fn choice(&self, names: &[&str]) -> Option<&'a Scale> {
        let named = |name: &&str| self.chosen.iter().rfind(|(other, _)| other == name);
        names
            .iter()
            .chain(&[Scale::ALL_OTHERS])
            .find_map(named)
            .map(|(_, scale)| scale)
    }

    fn column_choice(&self, own: &str, column: usize) -> Option<&'a Scale> {
        let (heading, number) = (label(self.frame, column), (column + 1).to_string());
        let is_name = self
            .subjects
            .all
            .iter()
            .any(|subject| subject.name == number)
            && self.subjects.pooled.is_empty();
        self.choice(&[own, &heading, if is_name { own } else { &number }])
    }

    /// The values of a whole column, if they are a few ratings that all its attributes share.
    fn shared(&self, column: usize) -> Option<&'a Values> {
        let (_, pooled) = self
            .subjects
            .pooled
            .iter()
            .find(|(other, _)| *other == column)?;
        Some(pooled).filter(|pooled| {
            matches!(
                pooled.suggestion(self.decimal),
                ScaleKind::AtLeast | ScaleKind::Crosses
            )
        })
    }

    /// The scale of each subject. `reading` gets their measures, also if one does not fit.
    pub fn scales(&self, reading: &mut Reading) -> Result<Vec<Scaled>> {
        let columns = self
            .subjects
            .pooled
            .iter()
            .map(|&(column, _)| (column, self.shared(column)));
        let shared: Vec<(usize, Option<&Values>)> = columns.collect();
        let (mut scales, mut unscaled) = (Vec::new(), Vec::new());
        for ValuedAttribute {
            name,
            column,
            values,
        } in &self.subjects.all
        {
            let values = shared
                .iter()
                .find(|(other, _)| other == column)
                .and_then(|(_, shared)| *shared)
                .unwrap_or(values);
            let choice = self.column_choice(name, *column);
            if choice.is_none() && values.suggestion(self.decimal) != ScaleKind::Crosses {
                let name = if shared.is_empty() {
                    name.clone()
                } else {
                    label(self.frame, *column)
                };
                unscaled.extend(Some(name).filter(|name| !unscaled.contains(name)));
            }
            scales.push(Scaled::new(
                name,
                choice.unwrap_or(&Scale::default()),
                values,
                self.decimal,
            ));
        }
        reading.measures = self.measures(&scales);
        if reading.measures.len() > SHOWN_MEASURES {
            reading.measures.truncate(SHOWN_MEASURES);
            reading.measures[0].values +=
                &format!("; only the first {} follow", SHOWN_MEASURES - 1);
        }
        let refusal = |cause: String| ReadError::new(cause).suggesting(Switch::Scale);
        let is_known = |name: &String| {
            name == Scale::ALL_OTHERS
                || is_column(name, self.frame.sample, self.frame.plan)
                || self
                    .subjects
                    .all
                    .iter()
                    .any(|subject| subject.name == *name)
        };
        if let Some((name, _)) = self.chosen.iter().find(|(name, _)| !is_known(name)) {
            let names = reading
                .measures
                .iter()
                .map(|measure| &measure.name)
                .filter(|name| *name != Scale::ALL_OTHERS);
            return Err(refusal(format!(
                "there is no column {} to scale among {}",
                shown(name),
                shown_few(&Vec::from_iter(names))
            )));
        }
        if !unscaled.is_empty() {
            return Err(refusal(format!(
                "the values in {} need scaling to become crosses",
                shown_few(&unscaled)
            )));
        }
        let fitted = scales
            .into_iter()
            .zip(&self.subjects.all)
            .map(|(scaled, subject)| {
                scaled.map_err(|cause| {
                    refusal(format!(
                        "the scale of {} does not fit: {cause}",
                        shown(&subject.name)
                    ))
                })
            });
        fitted.collect()
    }

    fn measures(&self, scales: &[Fitted]) -> Vec<Measure> {
        let all = || self.subjects.all.iter().zip(scales);
        let own = |(subject, scaled): (&ValuedAttribute, &Fitted)| {
            let asked = self
                .column_choice(&subject.name, subject.column)
                .cloned()
                .unwrap_or_default();
            let scale = scaled
                .as_ref()
                .map_or(asked.clone(), |scaled| scaled.scale.clone());
            Measure {
                follows_values: scale.kind.takes_steps() && asked.steps.is_empty(),
                ..measure(
                    subject.name.clone(),
                    subject.values.described(self.decimal),
                    scale,
                    [scaled],
                )
            }
        };
        let group =
            |name: String, values: String, choice: Option<&Scale>, members: Vec<&Fitted>| {
                let mut scales = members
                    .iter()
                    .map(|scaled| scaled.as_ref().ok().map(|scaled| &scaled.scale));
                let common = scales
                    .next()
                    .flatten()
                    .filter(|&first| scales.all(|other| other == Some(first)));
                let scale = common.or(choice).cloned().unwrap_or_default();
                Measure {
                    is_group: true,
                    ..measure(name, values, scale, members)
                }
            };
        let mut measures = Vec::new();
        for (column, values) in &self.subjects.pooled {
            let (name, members) = (
                label(self.frame, *column),
                all().filter(|(subject, _)| subject.column == *column),
            );
            let choice = self.column_choice(&name, *column);
            measures.push(group(
                name,
                values.described(self.decimal),
                choice,
                members.clone().map(|(_, scaled)| scaled).collect(),
            ));
            measures.extend(members.take(SHOWN_MEASURES).map(own));
        }
        if measures.is_empty() {
            let values = format!("{} of them", scales.len());
            measures.extend((scales.len() > 1).then(|| {
                group(
                    Scale::ALL_OTHERS.to_owned(),
                    values,
                    self.choice(&[]),
                    scales.iter().collect(),
                )
            }));
            measures.extend(all().take(SHOWN_MEASURES).map(own));
        }
        measures
    }
}

fn measure<'s>(
    name: String,
    values: String,
    scale: Scale,
    members: impl IntoIterator<Item = &'s Fitted>,
) -> Measure {
    let (mut made, mut more) = (Ok(Vec::new()), 0);
    for member in members {
        match (member, &mut made) {
            (Ok(scaled), Ok(names)) => {
                let shown = scaled.names().len().min(SHOWN_ATTRIBUTES - names.len());
                names.extend(scaled.names().take(shown).map(str::to_owned));
                more += scaled.names().len() - shown;
            }
            (Err(cause), Ok(_)) => made = Err(as_sentence(cause)),
            _ => {}
        }
    }
    Measure {
        name,
        values,
        scale,
        made,
        more,
        ..Measure::default()
    }
}
