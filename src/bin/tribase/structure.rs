//! `tribase diagram`, `theories`, `rules` and `explore`

use std::io::Write;

use tribase::associations::{Thresholds, association_rules};
use tribase::diagram::Sketch;
use tribase::drawing::{DrawingFormat, NamedTriadic};
use tribase::exploration::explored;
use tribase::export::{write_exploration, write_theories};
use tribase::lattice::ConceptChoice;
use tribase::theories::{MAX_THEORIES, conditional_theories};
use tribase::{ListFormat, Options, Spelling};

use crate::arguments::{DiagramArguments, ExploreArguments, RuleArguments, TheoryArguments};
use crate::failure::Failure;
use crate::terminal::{note, print_file, with_progress};

/// In the units of a diagram: about the width of a page of text.
const FRAME: (f64, f64) = (720.0, 560.0);
const MOST_RULES: usize = 1_000_000;

pub fn diagram(arguments: &DiagramArguments, out: &mut impl Write) -> Result<(), Failure> {
    let (context, spelling) = (&arguments.input.context()?, Spelling::Fitting);
    let choice = ConceptChoice {
        min_size: arguments.min_size,
        largest: arguments.largest,
    };
    let named = with_progress(|control| NamedTriadic::new(context, choice, spelling, control))
        .map_err(|stop| {
            Failure::with_hint(stop, "Try --largest N or --min-size G,M,B.".to_owned())
        })?;
    let format = match *arguments {
        DiagramArguments { json: true, .. } => None,
        DiagramArguments { svg: true, .. } => Some(DrawingFormat::Svg),
        DiagramArguments { tikz: true, .. } => Some(DrawingFormat::Tikz),
        _ => return Ok(named.diagram.write_text(out, context, &named.tally)?),
    };
    if named.is_partial {
        note(&named.tally);
    }
    if let Some(hindrance) = &named.hindrance {
        note(format!("{} {hindrance}", named.straightness));
    }
    Ok(match format {
        None => named.diagram.write_json(out, context, named.is_partial),
        Some(format) => {
            let sketch = Sketch::from(&named.picture(FRAME));
            out.write_all(
                format
                    .write(sketch, &named.caption(), context, spelling)
                    .as_bytes(),
            )
        }
    }?)
}

pub fn theories(arguments: &TheoryArguments, out: &mut impl Write) -> Result<(), Failure> {
    let (context, kind) = (&arguments.list.input.context()?, arguments.kind);
    let theories = with_progress(|control| {
        conditional_theories(&*kind.orient(context)?, MAX_THEORIES, control)
    });
    let theories = theories.map_err(Failure::new)?;
    Ok(match arguments.list.count {
        true => writeln!(out, "{}", theories.len()),
        false => write_theories(out, context, kind, &theories, arguments.list.json),
    }?)
}

pub fn rules(arguments: &RuleArguments, out: &mut impl Write) -> Result<(), Failure> {
    let context = &arguments.list.input.context()?;
    let thresholds = Thresholds {
        support: arguments.min_support.among(context.shape()[0]),
        confidence: arguments.min_confidence,
    };
    let list = with_progress(|control| {
        association_rules(context, arguments.kind, thresholds, MOST_RULES, control)
    });
    let list = list.map_err(Failure::new)?;
    list.shortfall().into_iter().for_each(note);
    let format = match arguments {
        _ if arguments.list.count => return Ok(writeln!(out, "{}", list.rules.len())?),
        _ if arguments.list.json => ListFormat::Json,
        RuleArguments { latex: true, .. } => ListFormat::Latex,
        RuleArguments { csv: true, .. } => {
            let mut bytes = Vec::new();
            list.write(&mut bytes, context, ListFormat::Csv, Spelling::Names)?;
            return Ok(print_file(out, &String::from_utf8_lossy(&bytes))?);
        }
        _ => ListFormat::Text,
    };
    Ok(list.write(out, context, format, Spelling::Names)?)
}

pub fn explore(arguments: &ExploreArguments, out: &mut impl Write) -> Result<(), Failure> {
    let expert = &arguments.input.context()?;
    let table =
        with_progress(|control| explored(expert, arguments.kind, control)).map_err(Failure::new)?;
    let mut options = Options::default();
    options.kind = arguments.kind;
    let base = with_progress(|control| tribase::base_with(&table, &options, control))?;
    base.claims().caveats().into_iter().for_each(note);
    Ok(write_exploration(out, &table, &base, arguments.json)?)
}
