//! Typed reading and writing, and the bare loop that they are measured against.

use std::hint::black_box;
use std::path::Path;
use std::time::Duration;

use cityschema_types::v1::{Reader, Writer};

use crate::{Result, timed};

pub fn bare_loop(path: &Path) -> Result {
    let (mut reader, mut buffer) = (quick_xml::Reader::from_file(path)?, Vec::new());
    while black_box(reader.read_event_into(&mut buffer)?) != quick_xml::events::Event::Eof {
        buffer.clear();
    }
    Ok(())
}

pub fn read(path: &Path) -> Result {
    Ok(Reader::open(path)?.members().try_for_each(|member| member.map(|member| drop(black_box(member))))?)
}

/// Counts only the time spent in the writer.
pub fn write(path: &Path) -> Result<Duration> {
    let mut reader = Reader::open(path)?;
    let mut writer = Writer::new(std::io::sink()).begin(reader.header()?)?;
    let (mut members, mut spent) = (reader.all_members(), Duration::ZERO);
    loop {
        let batch = members.by_ref().take(16).collect::<std::result::Result<Vec<_>, _>>()?;
        if batch.is_empty() {
            return Ok(spent + timed(|| Ok(writer.finish().map(drop)?))?);
        }
        spent += timed(|| Ok(batch.iter().try_for_each(|member| writer.write_member(member))?))?;
    }
}
