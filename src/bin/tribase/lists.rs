//! `tribase concepts` and `tribase quasi-features`

use std::io::{self, IsTerminal, Write};

use tribase::{ConceptSearch, Control, ListError, QuasiFeatureError, Stop, list_quasi_features};

use crate::arguments::{ConceptArguments, QuasiArguments};
use crate::failure::{Failure, fewer_concepts};
use crate::terminal::{note, with_progress};

pub fn concepts(arguments: &ConceptArguments, out: &mut impl Write) -> Result<(), Failure> {
    let context = &arguments.list.input.context()?;
    let search = ConceptSearch::new(context).at_least(arguments.min_size);
    if search.has_extra_concept() {
        note("One of these concepts has no condition. Dyadic tools do not count it.");
    }
    let refusal = |stop: Stop| Failure::with_hint(stop, fewer_concepts(arguments.min_size));
    if arguments.list.count {
        let count = with_progress(|control| search.count(control)).map_err(refusal)?;
        return Ok(writeln!(out, "{count}")?);
    }
    let mut stream = with_progress(|control| search.stream(control)).map_err(refusal)?;
    if arguments.measures {
        stream = stream.with_measures();
    }
    if !stream.is_sorted() {
        note("These concepts are too many to sort, so they are listed as they are found.");
    }
    let mut write = |control: &Control| {
        if arguments.list.json {
            stream.write_json(&mut *out, control)
        } else {
            stream.write_text(&mut *out, control)
        }
    };
    // A progress bar would run through the list.
    let written = if io::stdout().is_terminal() {
        write(&Control::unlimited())
    } else {
        with_progress(write)
    };
    written.map_err(|error| match error {
        ListError::Output(error) => error.into(),
        stopped => Failure::with_hint(stopped, fewer_concepts(arguments.min_size)),
    })
}

pub fn quasi_features(arguments: &QuasiArguments, out: &mut impl Write) -> Result<(), Failure> {
    let options = arguments.kind.options();
    let context = &arguments.list.input.context()?;
    let list = with_progress(|control| {
        list_quasi_features(context, options.kind, options.max_conditions, control)
    });
    let list = list.map_err(|error| match error {
        QuasiFeatureError::Construction(error) => Failure::of_base(error, options.max_conditions),
        error => Failure::new(error),
    })?;
    if let Some(cap) = list.cap {
        let side = list.kind.dimensions().1;
        note(format!(
            "This list is partial: it covers sets of at most {cap} {side}s."
        ));
    }
    if arguments.list.count {
        writeln!(out, "{}", list.features.len())?;
    } else if arguments.list.json {
        list.write_json(out, context)?;
    } else {
        list.write_text(out, context)?;
    }
    Ok(())
}
