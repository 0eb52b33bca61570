//! Moves the window over the document: reads more text, drops what is done with, and notices the end.

use std::io::Read;

use super::{Reader, Result};
use crate::decode::Progress;
use crate::{Error, ErrorKind, Excerpt, Limit, Malformed, Offset, Place};

/// The least number of bytes that are asked of the source at once.
const CHUNK_BYTES: usize = 64 * 1024;
/// Text kept ready after an event, so that an excerpt never depends on where a chunk ended.
const LOOKAHEAD: usize = 2 * Excerpt::AFTER;

/// What comes after the text in the window.
pub(super) enum Input {
    /// The source may have more.
    Open,
    Ended,
    /// A failure to read or to decode. It is reported once the text before it has been read.
    Failed(ErrorKind),
}

/// The place of an open element whose start tag has left the window.
pub(super) struct SavedPlace {
    pub offset: Offset,
    pub place: Place,
}

impl<R: Read> Reader<R> {
    /// Reads more input. If this returns `true`, the window may have moved, so that indices other than `at` are
    /// stale; `false` means that there is no more. The current event's text stays valid.
    #[cold]
    pub(super) fn refill(&mut self) -> Result<bool> {
        // An entity's text is in the window whole.
        if !self.open_entities.is_empty() || !matches!(self.input, Input::Open) {
            return Ok(false);
        }
        self.text.detach(&self.window.text);
        let first_needed = self.first_needed_index();
        if self.window.text.len() - first_needed > self.limits.held_bytes {
            return Err(self.error(ErrorKind::Limit(Limit::HeldBytes(self.limits.held_bytes)), first_needed));
        }
        self.discard_before(first_needed);

        // A token that is cut off is scanned again after each refill. Doubling what is unread keeps that linear.
        let amount = CHUNK_BYTES.max(self.window.text.len() - self.at);
        match self.decoder.read_into(&mut self.window.text, amount) {
            Ok(Progress::More) => {}
            Ok(Progress::Ended) => self.input = Input::Ended,
            Err(kind) => self.input = Input::Failed(kind),
        }
        Ok(true)
    }

    /// The first index that is pinned, that belongs to the current text, or that is unread.
    fn first_needed_index(&self) -> usize {
        let pinned = self.pin.and_then(|pin| self.window.index(pin)).unwrap_or(self.at);
        let text_start = self.text.start_index(&self.window).unwrap_or(self.at);
        pinned.min(text_start).min(self.at)
    }

    fn discard_before(&mut self, first_needed: usize) {
        let count = self.window.discardable_before(first_needed);
        if count == 0 {
            return;
        }
        self.save_places_before(first_needed);
        // Attributes point into the window, and last only until the next event.
        self.attributes.clear();
        self.window.discard(count);
        self.at -= count;
    }

    /// Saves the places of the open elements that start before an index, and forgets those of closed elements.
    fn save_places_before(&mut self, first_needed: usize) {
        self.saved_places.retain(|saved| {
            self.open_elements.binary_search_by_key(&saved.offset, |element| element.offset).is_ok()
        });
        let last_saved = self.saved_places.last().map(|saved| saved.offset);
        for element in &self.open_elements {
            if last_saved.is_some_and(|last| element.offset <= last) {
                continue;
            }
            if let Some(index) = self.window.index(element.offset)
                && index < first_needed
            {
                self.saved_places
                    .push(SavedPlace { offset: element.offset, place: self.window.place(index) });
            }
        }
    }

    /// Refills if the markup that ends at `end` is too close to the window's end. Returns `true` if it did, and
    /// then the markup must be read again.
    #[inline]
    pub(super) fn refill_for_lookahead(&mut self, end: usize) -> Result<bool> {
        if end + LOOKAHEAD > self.window.text.len() { self.refill() } else { Ok(false) }
    }

    /// The error for input that ends too early: the failure that ended it if there is one, else `malformed`.
    #[cold]
    pub(super) fn early_end_error(&mut self, malformed: Malformed, index: usize) -> Box<Error> {
        self.take_input_error().unwrap_or_else(|| self.error(malformed, index))
    }

    /// The error for a document that ends before its root element does.
    pub(super) fn truncation_error(&mut self) -> Box<Error> {
        let malformed = match self.open_elements.last() {
            Some(innermost) => Malformed::Truncated(self.scope.spelling(innermost.spelling).to_owned()),
            None => Malformed::NoRoot,
        };
        self.early_end_error(malformed, self.window.text.len())
    }

    /// Ends the input, and returns the failure to read or to decode it, if there was one.
    pub(super) fn take_input_error(&mut self) -> Option<Box<Error>> {
        match std::mem::replace(&mut self.input, Input::Ended) {
            Input::Failed(kind) => Some(self.error(kind, self.window.text.len())),
            Input::Open | Input::Ended => None,
        }
    }
}
