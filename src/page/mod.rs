//! The web page. Only `app` needs a browser, so native tests reach all the rest.
//!
//! Each module imports only from those above it.
//!
//! | Module | Holds |
//! |---|---|
//! | `teaching` | examples, lessons and exercises |
//! | `playback` | a trace as the page plays it |
//! | `layout` | where things go on screen, and what lights up |
//! | `input` | keys, clicks and lists of names, as people give them |
//! | `storage` | tables and practice work, as several windows share them |
//! | `jobs` | what the workers can be asked to do |
//! | `state` | all that the page holds: the view, the open table, the base, links |
//! | `app` | the components, and their ties to the browser and the workers |

#[cfg(feature = "app")]
pub mod app;
pub mod input;
pub mod jobs;
pub mod layout;
pub mod playback;
pub mod state;
pub mod storage;
pub mod teaching;
