//! `tribase diagram`

use std::io::Write;

use tribase::{ConceptChoice, DiagramFormat};

use crate::arguments::DiagramArguments;
use crate::failure::{Failure, fewer_concepts};
use crate::terminal::{note, with_progress};

pub fn diagram(arguments: &DiagramArguments, out: &mut impl Write) -> Result<(), Failure> {
    let context = &arguments.input.context()?;
    let choice = ConceptChoice {
        min_size: arguments.min_size,
        largest: arguments.largest,
    };
    let diagram =
        with_progress(|control| tribase::diagram(context, choice, control)).map_err(|stop| {
            let largest = "Try only the largest concepts, with --largest N.".to_owned();
            let largest = choice.largest.is_none().then_some(largest);
            let lines = [stop.to_string()].into_iter().chain(largest);
            Failure::Message(lines.chain([fewer_concepts(choice.min_size)]).collect())
        })?;
    let format = match *arguments {
        DiagramArguments { json: true, .. } => DiagramFormat::Json,
        DiagramArguments { svg: true, .. } => DiagramFormat::Svg,
        DiagramArguments { tikz: true, .. } => DiagramFormat::Tikz,
        _ => DiagramFormat::Text,
    };
    // The text begins with them.
    if format != DiagramFormat::Text {
        diagram.caveats().into_iter().for_each(note);
    }
    Ok(diagram.write(out, format)?)
}
