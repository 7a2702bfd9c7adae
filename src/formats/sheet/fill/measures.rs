//! Finds the scale that the user has chosen for each many-valued attribute, and says what it makes.

use super::frame::SheetFrame;
use super::values::{Subject, Subjects, label};
use crate::english::as_sentence;
use crate::formats::error::{ReadError, Result, shown, shown_few};
use crate::formats::scaling::{DecimalMark, Scaled, is_number};
use crate::formats::sheet::lists::ListStyle;
use crate::formats::{MarkingField, Measure, Reading, Scale, ScaleKind, Separator, Switch};

/// A subject, the scale that was chosen for it, and that scale applied or why it does not fit.
type Fitted<'a> = (
    &'a Subject,
    Option<&'a Scale>,
    std::result::Result<Scaled, String>,
);

const SHOWN_MEASURES: usize = 60;
const SHOWN_ATTRIBUTES: usize = 6;

/// Gives each subject its decimal mark: the user's, the one that its own numbers show, that of the
/// other columns, or else the one that goes with the separator. And finds the lists among words.
pub(super) fn settle_notation(
    frame: &SheetFrame<'_>,
    subjects: &mut Subjects,
    reading: &mut Reading,
) {
    let sample = frame.sample;
    let words = subjects
        .all
        .iter()
        .flat_map(|subject| subject.values.words());
    let usual = match DecimalMark::shown_among(words) {
        Some(mark) => mark,
        None if sample.grid.is_split_at(Separator::Semicolon) => DecimalMark::Comma,
        None => DecimalMark::Point,
    };
    let mut guess = None;
    for Subject { values, .. } in subjects.all.iter_mut().chain(&mut subjects.columns) {
        let words = values.words();
        let known = (sample.marking.decimal).or(DecimalMark::shown_among(words.iter().copied()));
        // A workbook stores its numbers with points, whatever it shows.
        let is_unclear = |word: &&&str| {
            DecimalMark::matters_to(word) && (word.contains(',') || !sample.grid.counts_rows)
        };
        if let Some(word) = words.iter().find(is_unclear).filter(|_| known.is_none()) {
            let number = usual.parse(word).unwrap_or_default();
            guess.get_or_insert(format!(
                "A number such as {} was read as {number}.",
                shown(word)
            ));
        }
        let is_stored = sample.grid.counts_rows && !words.iter().any(|word| word.contains(','));
        let decimal = known.unwrap_or(if is_stored { DecimalMark::Point } else { usual });
        let split = sample.marking.split;
        let may_list = split.is_some() || !words.iter().all(|word| is_number(word));
        let lists = may_list
            .then(|| ListStyle::chosen(&words, sample.options.lists, split, "value", reading));
        values.decimal = decimal;
        values.lists = lists.flatten();
    }
    guess
        .into_iter()
        .for_each(|text| reading.assumed(text, MarkingField::Decimal));
}

/// The last choice under the subject's name, its column's heading or number, or for all others.
fn choice<'a>(frame: &SheetFrame<'a>, subjects: &Subjects, subject: &Subject) -> Option<&'a Scale> {
    let number = (subject.column + 1).to_string();
    let is_name =
        || subjects.columns.is_empty() && subjects.all.iter().any(|other| other.name == number);
    let chosen = |name: &str| frame.sample.options.scale_of(name);
    chosen(&subject.name)
        .or_else(|| chosen(&label(frame, subject.column)))
        .or_else(|| chosen(&number).filter(|_| !is_name()))
        .or_else(|| chosen(Scale::ALL_OTHERS))
}

/// The scale of each subject. `reading` gets their measures, also if one does not fit.
pub(super) fn scales(
    frame: &SheetFrame<'_>,
    subjects: &Subjects,
    reading: &mut Reading,
) -> Result<Vec<Scaled>> {
    // All attributes of a column share their steps, if it has a few ratings.
    let is_rating = |whole: &&Subject| {
        matches!(
            whole.values.suggestion(),
            ScaleKind::AtLeast | ScaleKind::Crosses
        )
    };
    let ratings = Vec::from_iter(subjects.columns.iter().filter(is_rating));
    let mut fitted = Vec::new();
    let mut unscaled = Vec::new();
    for subject in &subjects.all {
        let is_own = |whole: &&Subject| whole.column == subject.column;
        let values = &ratings
            .iter()
            .copied()
            .find(is_own)
            .unwrap_or(subject)
            .values;
        let chosen = choice(frame, subjects, subject);
        let name = &subjects.columns.iter().find(is_own).unwrap_or(subject).name;
        if chosen.is_none()
            && values.suggestion() != ScaleKind::Crosses
            && !unscaled.contains(&name)
        {
            unscaled.push(name);
        }
        let scaled = Scaled::new(&subject.name, chosen.unwrap_or(&Scale::default()), values);
        fitted.push((subject, chosen, scaled));
    }
    reading.measures = measures(frame, subjects, &fitted);
    let refusal = |cause: String| ReadError::new(cause).suggesting(Switch::Scale);
    let names =
        Vec::from_iter((subjects.columns.iter().chain(&subjects.all)).map(|subject| &subject.name));
    let is_known = |name: &&String| {
        *name == Scale::ALL_OTHERS
            || names.contains(name)
            || !frame.plan.columns_called(frame.sample, name).is_empty()
            || frame.sample.pool.is_some_and(|pool| pool.has(name))
    };
    let mut chosen = frame.sample.options.scales.iter().map(|(name, _)| name);
    if let Some(name) = chosen.find(|name| !is_known(name)) {
        return Err(refusal(format!(
            "there is no column {} to scale among {}",
            shown(name),
            shown_few(&names)
        )));
    }
    if !unscaled.is_empty() {
        return Err(refusal(format!(
            "the values in {} need scaling to become crosses",
            shown_few(&unscaled)
        )));
    }
    let checked = fitted.into_iter().map(|(subject, _, scaled)| {
        let name = shown(&subject.name);
        scaled.map_err(|cause| refusal(format!("the scale of {name} does not fit: {cause}")))
    });
    checked.collect()
}

/// Each group, followed by its members.
fn measures(frame: &SheetFrame<'_>, subjects: &Subjects, fitted: &[Fitted<'_>]) -> Vec<Measure> {
    let own = |member: &Fitted<'_>| {
        measure(
            &member.0.name,
            member.0.values.described(),
            member.1,
            &[member],
        )
    };
    let mut measures = Vec::new();
    let mut add = |name: &str, values: String, chosen, members: Vec<&Fitted<'_>>| {
        if members.len() > 1 || name != Scale::ALL_OTHERS {
            measures.push(Measure {
                is_group: true,
                ..measure(name, values, chosen, &members)
            });
        }
        measures.extend(members.into_iter().take(SHOWN_MEASURES).map(own));
    };
    for whole in &subjects.columns {
        let members = fitted
            .iter()
            .filter(|member| member.0.column == whole.column);
        add(
            &whole.name,
            whole.values.described(),
            choice(frame, subjects, whole),
            members.collect(),
        );
    }
    if subjects.columns.is_empty() {
        let chosen = frame.sample.options.scale_of(Scale::ALL_OTHERS);
        add(
            Scale::ALL_OTHERS,
            format!("{} of them", fitted.len()),
            chosen,
            fitted.iter().collect(),
        );
    }
    if measures.len() > SHOWN_MEASURES {
        measures.truncate(SHOWN_MEASURES);
        measures[0].values += &format!("; only the first {} follow", SHOWN_MEASURES - 1);
    }
    measures
}

fn measure(name: &str, values: String, chosen: Option<&Scale>, members: &[&Fitted<'_>]) -> Measure {
    let scaled: std::result::Result<Vec<&Scaled>, _> =
        members.iter().map(|member| member.2.as_ref()).collect();
    let all = scaled.as_deref().unwrap_or_default();
    let first = all.first().map(|first| &first.scale);
    let common = first.filter(|&first| all.iter().all(|other| other.scale == *first));
    let mut names = all.iter().flat_map(|scaled| scaled.names());
    let made = names
        .by_ref()
        .take(SHOWN_ATTRIBUTES)
        .map(str::to_owned)
        .collect();
    Measure {
        name: name.to_owned(),
        is_group: false,
        values,
        scale: common.or(chosen).cloned().unwrap_or_default(),
        made: scaled.as_ref().map(|_| made).map_err(as_sentence),
        more: names.count(),
    }
}
