//! The command line, as a program.

mod commands;
mod given;
#[cfg(target_os = "linux")]
mod limits;
mod structure;
