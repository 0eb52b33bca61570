//! Checks the members of one document on several threads, with the same result as on one.
//!
//! Each worker reads the document's head, and then any chunk as if it came next. Its outcome is merged in order,
//! unless it could depend on an earlier chunk, as with an id used twice: then the main pass reads that chunk itself.
//! At the first chunk that is not a plain row of members, the main pass takes over for good.

use std::sync::Arc;

use cityschema_xml::Sequel;
use cityschema_xml::chunks::{CONTEXT_BYTES, Chunk, Chunks};
use cityschema_xml::pool::{Answer, Jobs, Pool, with_pool};

use super::file_pass::{FilePass, Stop};
use super::outcome::{Outcome, SharedIds};
use super::root::Root;
use super::setup::Setup;
use crate::document::{ROOT_DEPTH, Reader};
use crate::findings::Merge;

/// What a worker makes of a chunk; `None` if it was not a plain row of members.
type ChunkOutcome<'v> = Option<Box<Outcome<'v>>>;

/// Called after each child of the root. If threads can take over from there, this lets them read as far as they can,
/// and leaves the reader at the part that the pass must read itself.
pub fn share_if_possible(pass: &mut FilePass<'_, '_>, reader: &mut Reader<'_>) -> Result<(), Stop> {
    if pass.head.is_none() || !pass.is_regular || reader.names().local(reader.name()) != "cityObjectMember" {
        return Ok(());
    }
    let Some(unread) = reader.unread(CONTEXT_BYTES) else {
        return Ok(());
    };
    let Some(head) = pass.head.take() else {
        return Ok(());
    };
    let member_tag = reader.spelling();
    // With an empty member after the head, a worker stands where the main pass does: after a member.
    let prelude = format!("{head}<{member_tag}/>");
    let mut chunks = Chunks::new(unread, member_tag);

    let setup = pass.setup;
    let work = |jobs| work(setup, &prelude, jobs);
    let not_merged =
        with_pool(setup.settings().threads, work, |pool| merge_chunks(pool, &mut chunks, pass, reader))?;
    let (rest, sequel) = chunks.into_rest(&not_merged);
    reader.splice(&rest, sequel);
    Ok(())
}

/// Returns the chunks that have been cut but not taken into the outcome.
fn merge_chunks<'v>(
    pool: &mut Pool<'_, Arc<Chunk>, ChunkOutcome<'v>>,
    chunks: &mut Chunks,
    pass: &mut FilePass<'_, 'v>,
    reader: &mut Reader<'_>,
) -> Result<Vec<Arc<Chunk>>, Stop> {
    let mut has_more = true;
    loop {
        while has_more && pool.has_room() {
            match chunks.cut(reader.source_mut()) {
                Some(chunk) => pool.submit(Arc::new(chunk)),
                None => has_more = false,
            }
        }
        let Some((chunk, answer)) = pool.take_oldest() else {
            return Ok(Vec::new());
        };
        let Answer::Done(Some(outcome)) = answer else {
            let mut not_merged = vec![chunk];
            not_merged.extend(pool.abandon());
            return Ok(not_merged);
        };
        if pass.outcome.conflicts_with(&outcome) {
            read_chunk(pass, reader, &chunk)?;
        } else {
            pass.outcome.merge(*outcome);
        }
    }
}

/// Returns whether the chunk was a plain row of members.
fn read_chunk(pass: &mut FilePass<'_, '_>, reader: &mut Reader<'_>, chunk: &Chunk) -> Result<bool, Stop> {
    reader.splice(&chunk.piece, Sequel::Nothing);
    while pass.read_member(reader)? && reader.remaining() > chunk.lookahead {}
    Ok(pass.is_regular && reader.depth() == ROOT_DEPTH && reader.remaining() == chunk.lookahead)
}

fn work<'v>(setup: Setup<'v>, prelude: &str, jobs: Jobs<Arc<Chunk>, ChunkOutcome<'v>>) {
    let mut source = prelude.as_bytes();
    let mut reader = Reader::with_limits(&mut source, setup.settings().limits);
    // Once a worker has lost its place between two members, it is of no more use.
    let mut is_between_members = reader.peek_root().is_ok();
    let root = Root::peeked(&reader);
    let mut reader = reader.restart(setup.plan.rules.names.clone());

    let no_shared_ids = SharedIds::default();
    let mut outcome = Outcome::new(setup.policy);
    let mut pass = FilePass::new(setup, &no_shared_ids, &mut outcome, &mut reader, &root);
    while is_between_members && reader.remaining() > 0 {
        is_between_members = pass.read_member(&mut reader).unwrap_or(false);
    }
    // The main pass has reported the head, and the empty member is not in the file.
    pass.discard_findings();

    jobs.serve(|chunk| {
        is_between_members =
            is_between_members && read_chunk(&mut pass, &mut reader, &chunk).unwrap_or(false);
        if !is_between_members {
            return None;
        }
        Some(Box::new(pass.outcome.split_off()))
    });
}
