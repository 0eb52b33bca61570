//! Reads the members of one document on several threads, with the same result as on one.
//!
//! The document is cut after text that looks like the end of a member. A worker reads the root's start tag, and then
//! any chunk as if it came next. If that is not a plain row of sound members, the main reader goes on from there itself.

use std::collections::VecDeque;
use std::io::{Cursor, Read};
use std::sync::Arc;

use cityschema_xml::chunks::{CONTEXT_BYTES, Chunk, Chunks};
use cityschema_xml::pool::{Answer, Jobs, Pool};

use super::{Model, Reader};
use crate::read::{Parser, Setup};

/// `None` if the chunk was not a plain row of sound members.
type Members<M> = Option<Vec<<M as Model>::Member>>;

pub(super) struct Sharing<M: Model> {
    chunks: Chunks,
    has_more_chunks: bool,
    pool: Pool<'static, Arc<Chunk>, Members<M>>,
    ready: VecDeque<M::Member>,
}

impl<M: Model> Sharing<M> {
    /// The parser stands at the end of a member. `head` is the document up to the root's first child.
    pub fn start<R: Read>(parser: &Parser<R>, head: &str, threads: usize) -> Option<Self> {
        let member_tag = parser.xml.spelling();
        let chunks = Chunks::new(parser.xml.unread(CONTEXT_BYTES)?, member_tag);
        // With an empty member after the head, a worker stands where the main reader does.
        let prelude = format!("{head}<{member_tag}/>");
        let setup = parser.setup();
        let pool = Pool::detached(threads, move |jobs| work::<M>(&prelude, &setup, jobs));
        Some(Self { chunks, has_more_chunks: true, pool, ready: VecDeque::new() })
    }

    /// The next member, or else the chunks that have been cut in vain.
    pub fn next(&mut self, source: &mut dyn Read) -> Result<M::Member, Vec<Arc<Chunk>>> {
        loop {
            if let Some(member) = self.ready.pop_front() {
                return Ok(member);
            }
            while self.has_more_chunks && self.pool.has_room() {
                match self.chunks.cut(source) {
                    Some(chunk) => self.pool.submit(Arc::new(chunk)),
                    None => self.has_more_chunks = false,
                }
            }
            match self.pool.take_oldest() {
                Some((_, Answer::Done(Some(members)))) => self.ready = members.into(),
                Some((chunk, _)) => return Err([vec![chunk], self.pool.abandon()].concat()),
                None => return Err(Vec::new()),
            }
        }
    }

    /// Leaves the parser at the part that it must read itself.
    pub fn end<R: Read>(self, unread: &[Arc<Chunk>], parser: &mut Parser<R>) {
        let (rest, sequel) = self.chunks.into_rest(unread);
        parser.xml.splice(&rest, sequel);
    }
}

fn work<M: Model>(prelude: &str, setup: &Setup, jobs: Jobs<Arc<Chunk>, Members<M>>) {
    let mut reader = Reader::<M, _>::for_chunks(Cursor::new(prelude), setup);
    jobs.serve(|chunk| {
        let members = reader.as_mut()?.read_chunk(&chunk);
        // Once it has lost its place between two members, it is of no more use.
        if members.is_none() {
            reader = None;
        }
        members
    });
}
