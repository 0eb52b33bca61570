//! Checks the members of one document on several threads, with the same result as on one.
//!
//! Each worker reads the document's head, and then any chunk as if it came next. Its outcome is merged in order,
//! unless it could depend on an earlier chunk, as with an id used twice: then the main pass reads that chunk itself.
//! At the first chunk that is not a plain row of members, the main pass takes over for good.

use std::collections::VecDeque;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};

use cityschema_xml::{Piece, Sequel};

use super::chunks::{Chunk, Chunks};
use super::pass::{Pass, Root};
use super::{Outcome, Reader, Stop};
use crate::Validator;
use crate::plan::Plan;

/// What a worker needs to get to where members follow.
pub struct Head {
    /// The text before the first member.
    pub text: String,
    /// The qualified name of the member property.
    pub member: String,
}

enum Attempt<'v> {
    Done(Box<Outcome<'v>>),
    /// It has met something that is reported only once in a file.
    Dependent,
    Irregular,
}

type Job<'v> = (Arc<Chunk>, Sender<Attempt<'v>>);

/// Leaves the reader at the part that the pass must read itself.
pub fn share<'v>(
    pass: &mut Pass<'_, 'v>,
    reader: &mut Reader<'_>,
    head: &Head,
    unread: Piece,
) -> Result<(), Stop> {
    let (validator, plan) = (pass.validator, pass.plan);
    let (mut chunks, mut pending) = (Chunks::new(unread, &head.member), VecDeque::new());
    let (submit, jobs) = channel::<Job<'v>>();
    let jobs = Mutex::new(jobs);
    std::thread::scope(|scope| {
        let (submit, mut workers, mut has_more) = (submit, 0, true);
        loop {
            while has_more && pending.len() < 3 * validator.threads {
                let Some(chunk) = chunks.next(reader.source_mut()).map(Arc::new) else {
                    has_more = false;
                    break;
                };
                if workers < validator.threads {
                    let started = std::thread::Builder::new()
                        .spawn_scoped(scope, || work(validator, plan, head, &jobs));
                    workers += usize::from(started.is_ok());
                }
                let (reply, attempt) = channel();
                if workers > 0 {
                    let _ = submit.send((chunk.clone(), reply));
                }
                pending.push_back((chunk, attempt));
            }
            let Some((chunk, attempt)) = pending.front() else { return Ok(()) };
            let is_merged = match attempt.recv().unwrap_or(Attempt::Irregular) {
                Attempt::Done(outcome) => pass.outcome.absorb(*outcome),
                Attempt::Dependent => false,
                Attempt::Irregular => return Ok(()),
            };
            if !is_merged {
                read_chunk(pass, reader, chunk)?;
            }
            pending.pop_front();
        }
    })?;
    let (rest, sequel) = chunks.rest(pending.iter().map(|(chunk, _)| &**chunk));
    reader.splice(&rest, sequel);
    Ok(())
}

/// Returns whether the chunk was a plain row of members.
fn read_chunk(pass: &mut Pass<'_, '_>, reader: &mut Reader<'_>, chunk: &Chunk) -> Result<bool, Stop> {
    reader.splice(&chunk.piece, Sequel::Nothing);
    while pass.read_member(reader)? && reader.remaining() > chunk.lookahead {}
    Ok(pass.is_regular && reader.depth() == 1 && reader.remaining() == chunk.lookahead)
}

fn work<'v>(validator: &'v Validator, plan: &'v Plan, head: &Head, jobs: &Mutex<Receiver<Job<'v>>>) {
    let text = format!("{}<{}/>", head.text, head.member);
    let (mut source, mut outcome) = (text.as_bytes(), Outcome::new(validator, Default::default()));
    let mut reader = Reader::with_limits(&mut source, validator.limits);
    let mut is_sound = reader.peek_root().is_ok();
    let (root, mut reader) = (Root::peeked(&reader), reader.restart(plan.rules.names.clone()));

    let mut pass = Pass::new(validator, plan, &mut outcome, &mut reader, &root);
    while is_sound && reader.remaining() > 0 {
        is_sound = pass.read_member(&mut reader).unwrap_or(false);
    }
    pass.forget();
    while let Some((chunk, reply)) = jobs.lock().ok().and_then(|jobs| jobs.recv().ok()) {
        let novelties = pass.wording.novelties();
        is_sound = is_sound && read_chunk(&mut pass, &mut reader, &chunk).unwrap_or(false);
        let outcome = pass.outcome.take(validator);
        let attempt = if pass.wording.novelties() == novelties {
            Attempt::Done(Box::new(outcome))
        } else {
            Attempt::Dependent
        };
        let _ = reply.send(if is_sound { attempt } else { Attempt::Irregular });
    }
}
