//! All that the preview of an import shows, worked out and worded.

use serde::{Deserialize, Serialize};

use super::marking::{Marking, Request};
use super::read::{read_into, tried};
use super::{Measure, Outline, ReadError, ReadOptions, Reading, Scale, Source, Switch};
use crate::context::{Context, Dimension};
use crate::english::{as_sentence, counted};

/// The objects and conditions that an offer shows.
const GLIMPSE: [usize; 2] = [4, 3];

/// What a file comes to, and the means to change that.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Inspection {
    pub finding: Finding,
    /// As in [`Reading`], as far as the reader got.
    pub choices: ReadOptions,
    pub columns: Vec<String>,
    pub sheets: Vec<String>,
    pub outline: Option<Outline>,
    pub measures: Vec<Measure>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Finding {
    Table {
        context: Box<Context>,
        summary: String,
        notes: Vec<String>,
    },
    Question {
        text: String,
        offers: Vec<Offer>,
    },
    Refusal {
        text: String,
        /// A button's label, and the options under which the file may be readable.
        remedy: Option<(String, Box<ReadOptions>)>,
    },
}

/// A candidate, in sentences.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    pub title: String,
    pub reason: String,
    pub outcome: String,
    pub options: ReadOptions,
    /// The first objects and conditions. `None` if this reading fails.
    pub glimpse: Option<Context>,
}

/// Values that have no scale yet get the one that suits them, for the user to look at and change.
/// A scale whose column has since got another role is passed over.
pub fn inspect(sources: &[Source], options: &ReadOptions, marking: &Marking) -> Inspection {
    let mut options = options.clone();
    let mut reading = Reading::blank();
    let mut outcome = read_into(sources, Request::new(&options, marking), &mut reading);
    if (outcome.as_ref()).is_err_and(|error| error.switch == Some(Switch::Scale)) {
        let is_measured = |name: &str| reading.measures.iter().any(|measure| measure.name == name);
        options
            .scales
            .retain(|(name, _)| name == Scale::ALL_OTHERS || is_measured(name));
        if options.scale_of(Scale::ALL_OTHERS).is_none() {
            options.scales.push(Scale::automatic());
        }
        reading = Reading::blank();
        outcome = read_into(sources, Request::new(&options, marking), &mut reading);
    }
    let finding = match outcome {
        Ok(()) => {
            let notes = reading.notes.iter().map(|note| note.text.clone());
            Finding::Table {
                summary: reading.summary(),
                notes: notes
                    .chain(reading.dyadic_remark().map(str::to_owned))
                    .collect(),
                context: Box::new(std::mem::take(&mut reading.context)),
            }
        }
        Err(error) => question_or_refusal(sources, error, Request::new(&options, marking)),
    };
    Inspection {
        finding,
        choices: reading.choices,
        columns: reading.columns,
        sheets: reading.sheets,
        outline: reading.outline,
        measures: reading.measures,
    }
}

fn question_or_refusal(sources: &[Source], error: ReadError, request: Request<'_>) -> Finding {
    let mut glimpses = Vec::new();
    let mut error = tried(sources, request.marking, error, &mut |reading| {
        glimpses.push(reading.map(|reading| (glimpse(&reading.context), sizes(&reading.context))));
    });
    // The dialog names a single file already.
    if sources.len() == 1 {
        error.file.clear();
    }
    let text = as_sentence(&error);
    if error.candidates.is_empty() {
        let remedy = error
            .switch
            .and_then(|switch| remedy(switch, request.options));
        return Finding::Refusal { text, remedy };
    }
    let offers = (error.candidates.into_iter().zip(glimpses)).map(|(candidate, shown)| {
        let (glimpse, sizes) = shown.unzip();
        Offer {
            title: format!("As {}", candidate.layout),
            reason: as_sentence(candidate.reason),
            outcome: sizes.unwrap_or_else(|| as_sentence(candidate.outcome)),
            options: candidate.options,
            glimpse,
        }
    });
    Finding::Question {
        text: text + " Choose a reading; each shows its first cells.",
        offers: offers.collect(),
    }
}

fn remedy(switch: Switch, options: &ReadOptions) -> Option<(String, Box<ReadOptions>)> {
    let mut options = Box::new(options.clone());
    let label = match switch {
        Switch::Order(order) => {
            options.columns = Some(order.map(usize::from));
            options.roles = None;
            options.rows = None;
            "Use that order".to_owned()
        }
        Switch::FillDown(true) => {
            options.fill_down = Some(true);
            "Take the name from the row above".to_owned()
        }
        Switch::Cells(cells) => {
            options.cells = Some(cells);
            format!("Read the cells as {}", cells.id())
        }
        _ => return None,
    };
    Some((label, options))
}

fn sizes(context: &Context) -> String {
    let sizes = Dimension::ALL.map(|side| counted(context.names(side).len(), side.noun()));
    format!(
        "{}, {}",
        sizes.join(", "),
        counted(context.triple_count(), "triple")
    )
}

fn glimpse(context: &Context) -> Context {
    let [objects, attributes, conditions] = Dimension::ALL.map(|side| context.names(side));
    let objects = &objects[..objects.len().min(GLIMPSE[0])];
    let conditions = &conditions[..conditions.len().min(GLIMPSE[1])];
    let mut part = Context::new(objects, attributes, conditions).unwrap_or_default();
    for g in 0..objects.len() {
        for c in 0..conditions.len() {
            (context.cell(g, c).iter()).for_each(|m| part.set([g, m, c], true));
        }
    }
    part
}
