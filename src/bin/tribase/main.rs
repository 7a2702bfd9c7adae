//! The command line: reads files, asks the engine, and prints.

mod arguments;
mod base;
mod check;
mod convert;
mod diagram;
mod explore;
mod failure;
mod given;
mod input;
mod lists;
mod rules;
mod terminal;
mod theories;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

use arguments::Command;
use failure::Failure;

const DENIED: u8 = 1;
const BAD_INPUT: u8 = 2;

fn main() -> ExitCode {
    let mut is_affirmed = true;
    match run(Command::parse(), &mut is_affirmed) {
        Ok(()) | Err(Failure::ClosedPipe) if is_affirmed => ExitCode::SUCCESS,
        Ok(()) | Err(Failure::ClosedPipe) => DENIED.into(),
        Err(Failure::Message(lines)) => {
            terminal::report("error", &lines);
            BAD_INPUT.into()
        }
    }
}

fn run(command: Command, is_affirmed: &mut bool) -> Result<(), Failure> {
    let out = &mut BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match command {
        Command::Base(arguments) => base::run(&arguments, out),
        Command::Concepts(arguments) => lists::concepts(&arguments, out),
        Command::QuasiFeatures(arguments) => lists::quasi_features(&arguments, out),
        Command::Check(arguments) => check::run(&arguments, is_affirmed, out),
        Command::Review(arguments) => given::review(&arguments, out),
        Command::Table(arguments) => given::table(&arguments, out),
        Command::Diagram(arguments) => diagram::diagram(&arguments, out),
        Command::Theories(arguments) => theories::theories(&arguments, out),
        Command::Rules(arguments) => rules::rules(&arguments, out),
        Command::Explore(arguments) => explore::explore(&arguments, out),
        Command::Convert(arguments) => convert::run(&arguments, out),
    }?;
    Ok(out.flush()?)
}
