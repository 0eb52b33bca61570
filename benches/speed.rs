//! `cargo bench --bench speed -- FILE`: typed reading and writing of a CityGML 1.0 file, beside a bare quick-xml loop.

use std::hint::black_box;
use std::path::Path;
use std::time::Duration;

use cityschema_types::v1::{Reader, Writer};
use cpu_time::ProcessTime;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const RUNS: usize = 7;

fn bare_loop(path: &Path) -> Result {
    let (mut reader, mut buffer) = (quick_xml::Reader::from_file(path)?, Vec::new());
    while black_box(reader.read_event_into(&mut buffer)?) != quick_xml::events::Event::Eof {
        buffer.clear();
    }
    Ok(())
}

fn read(path: &Path) -> Result {
    Ok(Reader::open(path)?.members().try_for_each(|member| member.map(|member| drop(black_box(member))))?)
}

/// Counts only the time spent in the writer.
fn write(path: &Path) -> Result<Duration> {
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

fn timed(task: impl FnOnce() -> Result) -> Result<Duration> {
    let start = ProcessTime::now();
    task().map(|()| start.elapsed())
}

fn main() -> Result {
    let Some(path) = std::env::args().skip(1).find(|argument| !argument.starts_with('-')) else {
        return Ok(());
    };
    let (path, mut best) = (Path::new(&path), [Duration::MAX; 3]);
    for _ in 0..RUNS {
        let times = [timed(|| bare_loop(path))?, timed(|| read(path))?, write(path)?];
        best = std::array::from_fn(|index| best[index].min(times[index]));
    }
    for (name, time) in ["quick-xml", "typed reading", "typed writing"].into_iter().zip(best) {
        println!("{name:14} {:6} ms {:5.2}", time.as_millis(), time.as_secs_f64() / best[0].as_secs_f64());
    }
    Ok(())
}
