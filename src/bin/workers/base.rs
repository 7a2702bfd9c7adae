//! The web worker that computes the first base, and so is part of the first load.

mod messages;

fn main() {
    messages::listen(tribase::page::jobs::serve_base);
}
