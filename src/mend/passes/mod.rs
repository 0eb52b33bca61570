//! The passes over a file that mend it. Each reads only the pieces that it needs.

mod head;
mod members;
mod names;

use std::io::{self, Read};

use super::Mender;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pass {
    /// Ids and links, throughout the file.
    Names,
    /// The root and its headers.
    Head,
    Members,
}

impl Pass {
    /// The later depend on the earlier.
    pub const ALL: [Self; 3] = [Self::Names, Self::Head, Self::Members];
}

impl<R: Read, F: FnMut() -> io::Result<R>> Mender<'_, F> {
    /// Returns whether it has changed anything.
    pub(super) fn make(&mut self, pass: Pass) -> io::Result<bool> {
        match pass {
            Pass::Names => self.mend_names(),
            Pass::Head => self.mend_head(),
            Pass::Members => self.mend_members(),
        }
    }
}
