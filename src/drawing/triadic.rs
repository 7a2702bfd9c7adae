//! The triadic diagram with its names and its words.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::initials::initials;
use super::label::{label, lines_of, names_label};
use crate::context::{Context, Dimension};
use crate::diagram::{Facing, Label, Net, Picture, TriadicDiagram};
use crate::lattice::ConceptChoice;
use crate::notation::{Alphabet, Spelling};
use crate::run::{Control, Stop};
use crate::wording::concept_sentence;

/// Away from the triangle, for each side diagram.
const FACINGS: [Facing; 3] = [Facing::Right, Facing::Down, Facing::Up];

/// Where the names of objects would take more letters than this in all, their initials stand for them.
const MOST_LETTERS: usize = 160;
/// Nobody could look up more initials than this.
const MOST_SHORTENED: usize = 60;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NamedTriadic {
    pub diagram: Arc<TriadicDiagram>,
    labels: Vec<Label>,
    /// A sentence for each dot, and for each line.
    pub spoken_dots: Vec<String>,
    pub spoken_lines: Vec<String>,
    /// Whether concepts may be left out.
    pub is_partial: bool,
    /// Which concepts it has, whether it is straight, and why not.
    pub tally: String,
    pub straightness: String,
    pub hindrance: Option<String>,
    /// What the initials of objects stand for, where it has such.
    pub key: Option<String>,
}

impl NamedTriadic {
    pub fn new(
        context: &Context,
        choice: ConceptChoice,
        spelling: Spelling,
        control: &Control,
    ) -> Result<Self, Stop> {
        let chosen = choice.concepts(context, control)?;
        let diagram = TriadicDiagram::new(Net::new(&chosen.concepts), control)?;
        let (net, mut labels) = (&diagram.net, Vec::new());
        let shortened = short_objects(context, net, spelling);
        for side in Dimension::ALL {
            let (family, alphabet) = (
                side as usize,
                Alphabet::new(context, side).spelled(spelling),
            );
            let (facing, order) = (FACINGS[family], &net.orders[family]);
            for (index, line) in net.lines(family).enumerate() {
                labels.extend(
                    match shortened.as_ref().filter(|_| side == Dimension::Object) {
                        Some(short) => label(
                            line,
                            facing,
                            Some(side),
                            lines_of(&order.own(index), ", ", |g| short[g].clone()),
                        ),
                        None => names_label(line, facing, &alphabet, &order.own(index)),
                    },
                );
            }
            // It tells which way is up in a side diagram that lies on its side.
            labels.extend(label(
                net.top(family),
                FACINGS[family],
                None,
                vec![format!("all {side}s")],
            ));
        }
        let key = shortened.map(|short| {
            let entries = short
                .iter()
                .zip(context.names(Dimension::Object))
                .filter(|(short, name)| short != name);
            let entries: Vec<String> = entries
                .map(|(short, name)| format!("{short} = {name}"))
                .collect();
            format!("Objects: {}.", entries.join("; "))
        });
        Ok(Self {
            key,
            labels,
            spoken_dots: (chosen
                .concepts
                .iter()
                .map(|concept| concept_sentence(context, concept)))
            .collect(),
            spoken_lines: ((0..net.line_count()).map(|line| net.line_sentence(context, line)))
                .collect(),
            is_partial: chosen.passed_over > 0 || choice.min_size != [0; 3],
            tally: choice.tally(chosen.concepts.len(), chosen.passed_over),
            straightness: diagram.straightness(),
            hindrance: diagram.hindrance(context),
            diagram: Arc::new(diagram),
        })
    }

    pub fn picture(&self, frame: (f64, f64)) -> Picture {
        Picture::new(self.diagram.clone(), self.labels.clone(), frame)
    }

    /// What must be said wherever it is shown.
    pub fn summary(&self) -> String {
        let straightness = self.hindrance.as_ref().map(|_| self.straightness.as_str());
        let parts: Vec<&str> = [self.tally.as_str()]
            .into_iter()
            .chain(straightness)
            .collect();
        parts.join(" ")
    }

    /// For a file, which must explain itself.
    pub fn caption(&self) -> String {
        let parts: Vec<String> = [self.summary()]
            .into_iter()
            .chain(self.key.clone())
            .collect();
        parts.join(" ")
    }
}

fn short_objects(context: &Context, net: &Net, spelling: Spelling) -> Option<Vec<String>> {
    let (names, extents) = (context.names(Dimension::Object), &net.orders[0]);
    if spelling == Spelling::Names || names.len() > MOST_SHORTENED {
        return None;
    }
    let short = initials(names);
    let letters = |forms: &[String]| -> usize {
        let written =
            (0..extents.sets.len()).flat_map(|index| extents.own(index).iter().collect::<Vec<_>>());
        written.map(|object| forms[object].chars().count()).sum()
    };
    (letters(names) > MOST_LETTERS.max(2 * letters(&short))).then_some(short)
}
