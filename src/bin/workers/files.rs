//! The web worker that reads and writes files. The page fetches it when it first needs it.

mod messages;

fn main() {
    messages::listen(tribase::page::jobs::serve_files);
}
