//! The command line: reads files, asks the engine, and prints.

mod arguments;
mod base;
mod check;
mod convert;
mod failure;
mod input;
mod lists;
mod terminal;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

use arguments::Command;
use failure::Failure;

const INVALID_IMPLICATION: u8 = 1;
const BAD_INPUT: u8 = 2;

fn main() -> ExitCode {
    let mut status = ExitCode::SUCCESS;
    match run(Command::parse(), &mut status) {
        Ok(()) | Err(Failure::ClosedPipe) => status,
        Err(Failure::Message(lines)) => {
            terminal::report("error", &lines);
            BAD_INPUT.into()
        }
    }
}

/// `status` is set before anything is printed, so that it holds even if the reader goes away.
fn run(command: Command, status: &mut ExitCode) -> Result<(), Failure> {
    let out = &mut BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match command {
        Command::Base(arguments) => base::run(&arguments, out),
        Command::Concepts(arguments) => lists::concepts(&arguments, out),
        Command::QuasiFeatures(arguments) => lists::quasi_features(&arguments, out),
        Command::Check(arguments) => {
            let report = check::Report::new(&arguments)?;
            if !report.is_valid() {
                *status = INVALID_IMPLICATION.into();
            }
            report.print(arguments.json, out)
        }
        Command::Convert(arguments) => convert::run(&arguments, out),
    }?;
    Ok(out.flush()?)
}
