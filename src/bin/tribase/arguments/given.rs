//! The flags for sets of implications.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Arg, Args};
use tribase::{Format, Kind, Lettering};

use super::{Input, one_of, seconds};

/// With a given set, a table is optional.
pub fn unless_given(files: Arg) -> Arg {
    files.required(false).required_unless_present("given")
}

#[derive(Args)]
pub struct Given {
    /// A set of implications: typed lines, LaTeX, or what `base` prints; - is standard input
    #[arg(long, value_name = "SET")]
    pub given: Option<PathBuf>,
    /// For a set with no table: whether abd is three names or one [default: guessed]
    #[arg(long, requires = "given", value_parser = one_of([Lettering::Letters, Lettering::Words], Lettering::id), ignore_case = true)]
    pub names: Option<Lettering>,
}

#[derive(Args)]
pub struct ReviewArguments {
    #[command(flatten)]
    pub given: Given,
    /// Another set, to compare the given one with
    #[arg(long, value_name = "SET")]
    pub against: Option<PathBuf>,
    /// The kind of implication [default: the one that the set states, or cai]
    #[arg(long, value_parser = one_of(Kind::ALL, Kind::id), ignore_case = true)]
    pub kind: Option<Kind>,
    /// How long the search for the table's least base may take
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = seconds, allow_negative_numbers = true)]
    pub time_limit: Duration,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub struct TableArguments {
    #[command(flatten)]
    pub given: Given,
    /// The kind of implication [default: the one that the set states, or cai]
    #[arg(long, value_parser = one_of(Kind::ALL, Kind::id), ignore_case = true)]
    pub kind: Option<Kind>,
    /// The format to write
    #[arg(
        long,
        value_name = "FORMAT",
        default_value = "json",
        ignore_case = true
    )]
    #[arg(value_parser = one_of(Format::ALL.into_iter().filter(|format| format.is_writable()), Format::id))]
    pub to: Format,
}
