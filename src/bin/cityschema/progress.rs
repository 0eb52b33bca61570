//! The progress bar, on standard error if that is a terminal.

use std::io::{self, IsTerminal};

use cityschema::input::Progress;
use indicatif::{ProgressBar, ProgressStyle};

pub fn bar() -> ProgressBar {
    match ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes}, {msg}, {eta} left") {
        Ok(style) if io::stderr().is_terminal() => ProgressBar::no_length().with_style(style),
        _ => ProgressBar::hidden(),
    }
}

pub fn show(progress: Progress, bar: &ProgressBar) {
    if bar.is_hidden() {
        return;
    }
    bar.set_length(progress.bytes);
    bar.set_position(progress.bytes_done);
    bar.set_message(format!("{}/{} files", progress.files_done, progress.files));
}
