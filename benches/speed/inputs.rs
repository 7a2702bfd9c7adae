//! The tables that are timed, by name.

use std::collections::BTreeSet;
use std::path::Path;

use tribase::context::{Context, Set};
use tribase::formats::{ReadOptions, Source, read};

use crate::Outcome;

pub const DYADIC_MUSHROOM: &str = "mushroom, dyadic";
pub const RUNNING_EXAMPLE: &str = "the running example";
pub const CUBE: &str = "14×14×14 without its diagonal";

/// The distinct rows over the pairs that occur, under one condition.
fn dyadic(context: &Context) -> Outcome<Context> {
    let rows: BTreeSet<Set> = (0..context.shape()[0]).map(|g| context.row(g)).collect();
    let pairs = rows.iter().fold(Set::new(), |all, row| &all | row);
    let mut dyadic = Context::random([rows.len(), pairs.len(), 1], 0.0, 1)?;
    for (g, row) in rows.iter().enumerate() {
        for (m, pair) in pairs.iter().enumerate() {
            dyadic.set([g, m, 0], row.contains(pair));
        }
    }
    Ok(dyadic)
}

/// A random table named like `30×12×6 at 0.5`.
pub fn random(name: &str, seed: u64) -> Outcome<Context> {
    let (shape, density) = name.split_once(" at ").ok_or("no density")?;
    let sides: Vec<usize> = shape.split('×').map(str::parse).collect::<Result<_, _>>()?;
    let shape = sides.try_into().map_err(|_| "not three sides")?;
    Ok(Context::random(shape, density.parse()?, seed)?)
}

/// The first random table of a name that has exactly so many concepts.
fn with_concepts(name: &str, count: usize) -> Outcome<Context> {
    for seed in 1..10_000 {
        let context = random(name, seed)?;
        if tribase::concepts(&context)?.len() == count {
            return Ok(context);
        }
    }
    Err(format!("no table of {name} has {count} concepts").into())
}

/// A file of the corpus or the classroom, one of the tables above, or a random table with seed 1. `None` where there is no corpus.
pub fn load(name: &str) -> Outcome<Option<Context>> {
    match name {
        DYADIC_MUSHROOM => return load("mushroom.data")?.as_ref().map(dyadic).transpose(),
        RUNNING_EXAMPLE => return Ok(Some(tribase::page::teaching::example("paper").context())),
        CUBE => {
            let mut cube = Context::random([14; 3], 1.0, 1)?;
            (0..14).for_each(|index| cube.set([index; 3], false));
            return Ok(Some(cube));
        }
        _ => {}
    }
    if let Some((shape, count)) = name
        .strip_suffix(" concepts")
        .and_then(|name| name.split_once(", "))
    {
        return with_concepts(shape, count.parse()?).map(Some);
    }
    if name.ends_with(".csv") {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/inputs/classroom");
        return Ok(Some(
            tribase::read(&std::fs::read(folder.join(name))?, None)?.context,
        ));
    }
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
