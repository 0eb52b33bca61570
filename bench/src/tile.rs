//! A LoD2 tile of any size: the sample's buildings, each turned, moved and rounded to millimetres anew.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::PathBuf;

use crate::Result;

pub fn write(path: PathBuf, megabytes: usize) -> Result<PathBuf> {
    let sample = std::fs::read_to_string("samples/lod2.gml")?;
    let start = sample.find("<core:cityObjectMember>").ok_or("the sample has no member")?;
    let (head, members) =
        (&sample[..start], sample[start..].trim_end().trim_end_matches("</core:CityModel>"));
    let mut out = BufWriter::new(File::create(&path)?);
    out.write_all(head.as_bytes())?;
    for number in 0..=megabytes * 1_000_000 / members.len() {
        let renamed = members
            .replace("gml:id=\"", &format!("gml:id=\"DENW{number}_"))
            .replace("href=\"#", &format!("href=\"#DENW{number}_"));
        for piece in renamed.split_inclusive("</gml:posList>") {
            match piece.strip_suffix("</gml:posList>").and_then(|piece| piece.rsplit_once('>')) {
                Some((before, list)) => write!(out, "{before}>{}</gml:posList>", moved(list, number)?)?,
                None => out.write_all(piece.as_bytes())?,
            }
        }
    }
    writeln!(out, "</core:CityModel>")?;
    Ok(out.flush().map(|()| path)?)
}

fn moved(list: &str, number: usize) -> Result<String> {
    let values =
        list.split_ascii_whitespace().map(str::parse).collect::<std::result::Result<Vec<f64>, _>>()?;
    let ((sine, cosine), [east, north]) =
        ((number as f64).sin_cos(), [number % 100, number / 100].map(|step| step as f64 * 150.0));
    let point = |point: &[f64]| {
        let (x, y) = (point[0] - 356_100.0, point[1] - 5_655_200.0);
        format!(
            "{:.3} {:.3} {:.3}",
            356_100.0 + east + x * cosine - y * sine,
            5_655_200.0 + north + x * sine + y * cosine,
            point[2]
        )
    };
    Ok(values.chunks_exact(3).map(point).collect::<Vec<_>>().join(" "))
}
