//! The triadic diagram as the library hands it out.

use std::io::{self, Write};

use super::{DrawingFormat, NamedTriadic};
use crate::concepts::Concept;
use crate::context::Context;
use crate::diagram::Sketch;
use crate::lattice::ConceptChoice;
use crate::notation::Spelling;
use crate::run::{Control, Stop};

/// In the units of a diagram: about the width of a page of text.
const FRAME: (f64, f64) = (720.0, 560.0);

/// A triadic diagram, laid out. See [`diagram`](crate::diagram()).
pub struct Diagram<'a> {
    context: &'a Context,
    named: NamedTriadic,
}

/// A concept in a [`Diagram`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dot {
    /// What it stands for.
    pub concept: Concept,
    /// The numbers of the lines of its extent, intent and modus.
    pub at: [i64; 3],
    /// Whether its three lines must bend to meet. Otherwise their numbers add up to twice the side.
    pub is_bent: bool,
}

/// A way to write a [`Diagram`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DiagramFormat {
    /// Its dots and lines in words and numbers.
    Text,
    /// One object on one line.
    Json,
    /// The picture.
    Svg,
    /// The picture, as a whole LaTeX document.
    Tikz,
}

impl<'a> Diagram<'a> {
    pub(crate) fn new(
        context: &'a Context,
        choice: ConceptChoice,
        control: &Control,
    ) -> Result<Self, Stop> {
        let named = NamedTriadic::new(context, choice, Spelling::Fitting, control)?;
        Ok(Self { context, named })
    }

    /// The greatest number of a line.
    pub fn side(&self) -> i64 {
        self.named.diagram.side()
    }

    /// By modus, and then by intent.
    pub fn dots(&self) -> impl Iterator<Item = Dot> {
        let layout = &self.named.diagram;
        layout.net.dots.iter().enumerate().map(|(dot, lines)| Dot {
            concept: layout.net.concept(dot),
            at: lines.map(|line| layout.numbers[line]),
            is_bent: layout.bent.contains(dot),
        })
    }

    /// Sentences that say so if it leaves concepts out, or is not straight.
    pub fn caveats(&self) -> Vec<String> {
        let named = &self.named;
        let partial = named.is_partial.then(|| named.tally.clone());
        let bent = (named.hindrance.as_ref()).map(|why| format!("{} {why}", named.straightness));
        partial.into_iter().chain(bent).collect()
    }

    /// Writes it with its names. A picture has symbols and a legend where names would not fit.
    pub fn write(&self, out: &mut impl Write, format: DiagramFormat) -> io::Result<()> {
        let Self { context, named } = self;
        let picture = |format: DrawingFormat| {
            let sketch = Sketch::from(&named.picture(FRAME));
            format.write(sketch, &named.caption(), context, Spelling::Fitting)
        };
        match format {
            DiagramFormat::Text => named.diagram.write_text(out, context, &named.tally),
            DiagramFormat::Json => named.diagram.write_json(out, context, named.is_partial),
            DiagramFormat::Svg => out.write_all(picture(DrawingFormat::Svg).as_bytes()),
            DiagramFormat::Tikz => out.write_all(picture(DrawingFormat::Tikz).as_bytes()),
        }
    }
}
