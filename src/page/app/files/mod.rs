//! Tables in and out: opening, the saved ones, sharing, export and print.

mod backup;
mod chooser;
mod export;
mod handout;
mod handout_dialog;
mod import;
mod markings;
mod new_table;
mod offers;
mod preview;
mod print;
mod roles;
mod scales;
mod share;
mod switches;
mod tables;

use crate::context::Context;
use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlAnchorElement;

pub use backup::Restorer;
pub use export::{ExportMenu, Exporter};
pub use handout::Handout;
pub use import::OpenButton;
pub use new_table::{NewTableDialog, RandomDialog, open_blank};
pub use preview::Preview;
pub use print::{Printer, printed_list, printed_step, sheet_head};
pub use share::ShareDialog;
pub use tables::TablesDialog;

/// A browser may read the file's address some time after the click.
const ADDRESS_LIFE_MS: u32 = 60_000;

/// Named after the table. An `ending` with no dot is an extension.
fn file_name(context: &Context, ending: &str) -> String {
    let words = context
        .title()
        .split(|letter: char| !letter.is_alphanumeric() && letter != '’')
        .filter(|word| !word.is_empty());
    let stem: String = words
        .collect::<Vec<_>>()
        .join("-")
        .replace('’', "")
        .chars()
        .take(60)
        .collect();
    format!(
        "{}{}{ending}",
        if stem.is_empty() { "table" } else { &stem },
        if ending.contains('.') { "-" } else { "." }
    )
}

fn download_as(name: &str, text: &str) {
    let address = ObjectUrl::from(Blob::new_with_options(
        text,
        Some("application/octet-stream"),
    ));
    let Ok(anchor) = document()
        .create_element("a")
        .map(JsCast::unchecked_into::<HtmlAnchorElement>)
    else {
        return;
    };
    anchor.set_href(&address);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(ADDRESS_LIFE_MS, move || drop(address)).forget();
}
