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

fn read_and_write(path: &Path) -> Result {
    let mut reader = Reader::open(path)?;
    let mut writer = Writer::new(std::io::sink()).begin(reader.header()?)?;
    reader.all_members().try_for_each(|member| writer.write_member(&member?))?;
    Ok(writer.finish().map(drop)?)
}

fn main() -> Result {
    let Some(path) = std::env::args().skip(1).find(|argument| !argument.starts_with('-')) else {
        return Ok(());
    };
    let tasks: [fn(&Path) -> Result; 3] = [bare_loop, read, read_and_write];
    let mut best = [Duration::MAX; 3];
    for _ in 0..RUNS {
        for (task, best) in tasks.iter().zip(&mut best) {
            let start = ProcessTime::now();
            task(Path::new(&path))?;
            *best = start.elapsed().min(*best);
        }
    }
    for (name, time) in [
        ("quick-xml", best[0]),
        ("typed reading", best[1]),
        ("typed writing", best[2].saturating_sub(best[1])),
    ] {
        println!("{name:14} {:6} ms {:5.2}", time.as_millis(), time.as_secs_f64() / best[0].as_secs_f64());
    }
    Ok(())
}
