//! The page.

fn main() {
    tribase::page::app::start();
}
