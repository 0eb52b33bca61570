//! GeoJSON: a feature for each finding, with the footprint of its object.
//!
//! The coordinates are the files' own, and the collection names their system in the member `crs` of 2008, which GDAL
//! reads. It can name only one: that with the most findings. So the features wait in a temporary file until the end.

use std::io::{self, BufRead, BufReader, BufWriter, Seek, Write};
use std::sync::Arc;

use cityschema_convert::Spool;
use serde_json::{Value, json};
use tempfile::SpooledTempFile;

use super::objects::objects_of;
use super::renderer::{JsonItems, Renderer};
use super::skipped;
use crate::findings::report::{Finding, Outline, Report};

pub struct GeoJson {
    /// One on each line.
    features: BufWriter<SpooledTempFile>,
    /// Each system, with the number of its features.
    systems: Vec<(Option<Arc<str>>, u64)>,
}

impl GeoJson {
    pub fn new() -> Self {
        Self { features: BufWriter::new(Spool::file()), systems: Vec::new() }
    }

    fn add(&mut self, properties: Value, geometry: Value) -> io::Result<()> {
        let feature = json!({ "type": "Feature", "properties": properties, "geometry": geometry });
        serde_json::to_writer(&mut self.features, &feature)?;
        writeln!(self.features)
    }

    fn count(&mut self, system: &Option<Arc<str>>) {
        match self.systems.iter_mut().find(|(known, _)| known == system) {
            Some((_, count)) => *count += 1,
            None => self.systems.push((system.clone(), 1)),
        }
    }
}

impl Renderer for GeoJson {
    fn file(&mut self, path: &str, report: &Report, _out: &mut dyn Write) -> io::Result<()> {
        for object in objects_of(report) {
            let outline = object.outline.filter(|outline| !outline.rings.is_empty());
            for finding in object.findings {
                if let Some(outline) = outline {
                    self.count(&outline.system);
                }
                self.add(properties(path, finding, outline), outline.map_or(Value::Null, footprint))?;
            }
        }
        for statement in skipped::statements(&report.skipped) {
            self.add(json!({ "file": path, "message": statement }), Value::Null)?;
        }
        Ok(())
    }

    fn finish(&mut self, passed_over: u64, out: &mut dyn Write) -> io::Result<()> {
        // Of equals the first, which `max_by_key` would not give.
        let main = self.systems.iter().rev().max_by_key(|(_, count)| *count);
        let system = main.and_then(|(system, _)| system.as_deref());
        write!(out, r#"{{"type":"FeatureCollection","name":"cityschema","passed_over":{passed_over},"#)?;
        if let Some(code) = system.and_then(|system| system.strip_prefix("EPSG:")) {
            let name = format!("urn:ogc:def:crs:EPSG::{code}");
            write!(out, r#""crs":{},"#, json!({ "type": "name", "properties": { "name": name } }))?;
        }
        write!(out, r#""features":["#)?;
        self.features.flush()?;
        let features = self.features.get_mut();
        features.rewind()?;
        let mut items = JsonItems::default();
        for line in BufReader::new(features).lines() {
            let mut feature: Value = serde_json::from_str(&line?)?;
            // It would be drawn in the wrong place.
            if !feature["geometry"].is_null() && feature["properties"]["crs"].as_str() != system {
                feature["properties"]["footprint"] = feature["geometry"].take().to_string().into();
            }
            items.write(&feature, out)?;
        }
        writeln!(out, "\n]}}")
    }
}

fn properties(path: &str, finding: &Finding, outline: Option<&Outline>) -> Value {
    let coordinate = |axis: usize| finding.point.map(|point| point[axis]);
    json!({
        "file": path,
        "rule": finding.rule,
        "severity": finding.severity,
        "message": finding.message,
        "help": finding.help,
        "line": finding.line,
        "member": finding.member,
        "feature": finding.feature,
        "fix": finding.fix,
        "measured": finding.measured,
        "limit": finding.limit,
        "x": coordinate(0),
        "y": coordinate(1),
        "z": coordinate(2),
        "crs": outline.and_then(|outline| outline.system.as_deref()),
    })
}

/// Each ring is closed, and runs anticlockwise.
fn footprint(outline: &Outline) -> Value {
    let mut polygons = Vec::new();
    for ring in &outline.rings {
        let mut ring = ring.clone();
        if ring.first() != ring.last() {
            ring.push(ring[0]);
        }
        let twice_area: f64 =
            ring.windows(2).map(|edge| (edge[0][0] - edge[1][0]) * (edge[0][1] + edge[1][1])).sum();
        if twice_area < 0.0 {
            ring.reverse();
        }
        polygons.push([ring]);
    }
    json!({ "type": "MultiPolygon", "coordinates": polygons })
}
