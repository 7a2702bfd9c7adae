//! The flags of `diagram`.

use clap::Args;

use super::{Input, at_least, sizes};

#[derive(Args)]
pub struct DiagramArguments {
    /// Only concepts with at least so many objects, attributes and conditions, and the three corners
    #[arg(long, value_name = "G,M,B", default_value = "0,0,0", value_parser = sizes, allow_hyphen_values = true)]
    pub min_size: [usize; 3],
    /// Only the N concepts with the most cells, and the three corners
    #[arg(long, value_name = "N", value_parser = at_least::<0>, allow_negative_numbers = true)]
    pub largest: Option<usize>,
    /// Print JSON
    #[arg(long, group = "output")]
    pub json: bool,
    /// Print the picture as SVG
    #[arg(long, group = "output")]
    pub svg: bool,
    /// Print the picture as a LaTeX document with TikZ
    #[arg(long, group = "output")]
    pub tikz: bool,
    #[command(flatten)]
    pub input: Input,
}
