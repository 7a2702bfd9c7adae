//! The figures of docs/performance.md, as Markdown tables. `scripts/bench` runs it.

mod certificates;
mod enumeration;
mod growth;
mod inputs;
mod literal;
mod measure;
mod optimum;
mod peer;
mod sets;
mod structure;
mod worker;

use std::error::Error;
use std::time::Duration;

use clap::{Parser, ValueEnum};

use peer::Peer;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Section {
    Canonical,
    Concepts,
    Streams,
    Quasi,
    Simplified,
    Optimum,
    Certificates,
    Certified,
    Sets,
    Diagram,
    Rules,
    Exploration,
    Growth,
    Limits,
    Worker,
    Page,
}

/// Times the engine. TRIBASE_CORPUS may name a folder with groceries.data and mushroom.data.
#[derive(Parser)]
#[command(name = "scripts/bench", bin_name = "scripts/bench")]
struct Arguments {
    /// The tables to print; all of them by default
    sections: Vec<Section>,
    /// Another program to time on the canonical base. It is given one .cxt file per slice, and prints
    /// the total number of implications and the seconds that computing them took
    #[arg(long, value_name = "NAME=COMMAND")]
    peer: Vec<Peer>,
    /// How long a peer may take on one table
    #[arg(long, default_value_t = 60)]
    peer_seconds: u64,
    /// Runs one job and prints its peak memory, which needs a process of its own
    #[arg(long, hide = true, num_args = 2)]
    peak: Vec<String>,
    /// Passed by cargo
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() -> Outcome {
    let mut arguments = Arguments::parse();
    if let [job, input] = &arguments.peak[..] {
        return growth::print_peak(job, input);
    }
    if arguments.sections.is_empty() {
        arguments.sections = Section::value_variants().to_vec();
    }
    let patience = Duration::from_secs(arguments.peer_seconds);
    for section in arguments.sections {
        match section {
            Section::Canonical => enumeration::canonical(&arguments.peer, patience)?,
            Section::Concepts => enumeration::concept_lists()?,
            Section::Streams => growth::streams()?,
            Section::Quasi => enumeration::quasi()?,
            Section::Simplified => enumeration::simplified()?,
            Section::Optimum => optimum::all()?,
            Section::Certificates => certificates::tables()?,
            Section::Certified => certificates::shares()?,
            Section::Sets => sets::table()?,
            Section::Diagram => structure::diagrams()?,
            Section::Rules => structure::rules()?,
            Section::Exploration => structure::explorations()?,
            Section::Growth => growth::table()?,
            Section::Limits => growth::limits()?,
            Section::Worker => worker::table()?,
            Section::Page => worker::page()?,
        }
    }
    Ok(())
}
