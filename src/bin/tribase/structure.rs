//! `tribase diagram`, `theories`, `rules` and `explore`

use std::io::Write;

use tribase::{ConceptChoice, DiagramFormat, ListFormat, Spelling, Thresholds};

use crate::arguments::{DiagramArguments, ExploreArguments, RuleArguments, TheoryArguments};
use crate::failure::{Failure, fewer_concepts};
use crate::terminal::{note, print_file, with_progress};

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

pub fn theories(arguments: &TheoryArguments, out: &mut impl Write) -> Result<(), Failure> {
    let context = &arguments.list.input.context()?;
    let found = with_progress(|control| tribase::theories(context, arguments.kind, control))
        .map_err(Failure::new)?;
    if arguments.list.count {
        writeln!(out, "{}", found.theories.len())?;
    } else if arguments.list.json {
        found.write_json(out, context)?;
    } else {
        found.write_text(out, context)?;
    }
    Ok(())
}

pub fn rules(arguments: &RuleArguments, out: &mut impl Write) -> Result<(), Failure> {
    let context = &arguments.list.input.context()?;
    let thresholds = Thresholds {
        support: arguments.min_support.among(context.shape()[0]),
        confidence: arguments.min_confidence,
    };
    let list =
        with_progress(|control| tribase::rules(context, arguments.kind, thresholds, control));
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
    let exploration = with_progress(|control| tribase::explore(expert, arguments.kind, control));
    exploration.shortfall().into_iter().for_each(note);
    if let Ok(base) = &exploration.base {
        base.claims().caveats().into_iter().for_each(note);
    }
    Ok(match arguments.json {
        true => exploration.write_json(out),
        false => exploration.write_text(out),
    }?)
}
