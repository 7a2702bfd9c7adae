//! The flags of `explore`.

use clap::Args;
use tribase::Kind;

use super::{Input, one_of};

#[derive(Args)]
#[command(mut_arg("files", |files| files.long("expert").help("The table that answers, with its first refuting object")))]
pub struct ExploreArguments {
    /// The kind of implication
    #[arg(long, default_value = "cai", value_parser = one_of([Kind::Cai, Kind::Aci], Kind::id), ignore_case = true)]
    pub kind: Kind,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub input: Input,
}
