//! All native tests of more than one module, in one program, so that the library is linked once.

#[cfg(feature = "cli")]
mod cli;
mod common;
mod engine;
mod formats;
mod page;
