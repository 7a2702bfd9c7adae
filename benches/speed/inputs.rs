//! The tables that are timed, by name.

use std::path::Path;

use tribase::context::Context;
use tribase::formats::{ReadOptions, Source, read};

use crate::Outcome;

/// A random table named like `30×12×6 at 0.5`.
pub fn random(name: &str, seed: u64) -> Outcome<Context> {
    let (shape, density) = name.split_once(" at ").ok_or("no density")?;
    let sides: Vec<usize> = shape.split('×').map(str::parse).collect::<Result<_, _>>()?;
    let shape = sides.try_into().map_err(|_| "not three sides")?;
    Ok(Context::random(shape, density.parse()?, seed)?)
}

/// A file of the corpus, or a random table with seed 1. `None` where there is no corpus.
pub fn load(name: &str) -> Outcome<Option<Context>> {
    if !name.ends_with(".data") {
        return random(name, 1).map(Some);
    }
    let Some(folder) = std::env::var_os("TRIBASE_CORPUS") else {
        println!("| {name} | skipped: TRIBASE_CORPUS is not set |");
        return Ok(None);
    };
    let path = Path::new(&folder).join(name);
    let source = Source {
        name: name.to_owned(),
        bytes: std::fs::read(&path).map_err(|error| format!("{}: {error}", path.display()))?,
    };
    Ok(Some(read(&[source], &ReadOptions::default())?.context))
}
