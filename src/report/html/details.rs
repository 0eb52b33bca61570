//! The objects of one file, as the page's scripts read them. Each kind of content has its own room on the page, so that
//! warnings and pictures cannot crowd out the errors of later files.

use std::collections::HashMap;
use std::io::{self, Write};
use std::sync::Arc;

use cityschema_gml::SurfaceKind;
use serde::Serialize;
use serde_json::{Value, json};

use crate::findings::report::{Finding, Outline, Picture, Report, Rings, Severity};
use crate::report::evidence;
use crate::report::objects::Object;
use crate::report::renderer::printable;

/// In findings. One takes about 400 bytes.
const ROOM_FOR_ERRORS: usize = 60_000;
const ROOM_FOR_OTHER_FINDINGS: usize = 20_000;
/// In points. One takes about 18 bytes in a picture, and 7 in a footprint.
const ROOM_FOR_PICTURES: usize = 700_000;
const ROOM_FOR_FOOTPRINTS_WITH_ERRORS: usize = 500_000;
const ROOM_FOR_OTHER_FOOTPRINTS: usize = 1_500_000;

const MILLIMETRES_PER_METRE: f64 = 1e3;
const DECIMETRES_PER_METRE: f64 = 10.0;

pub struct Details {
    errors: Room,
    other_findings: Room,
    pictures: Room,
    footprints_with_errors: Room,
    other_footprints: Room,
    pub listed_findings: u64,
    pub omitted_pictures: u64,
    pub omitted_footprints: u64,
}

struct Room(usize);

impl Room {
    /// Returns whether there was enough.
    fn take(&mut self, amount: usize) -> bool {
        let has_enough = amount <= self.0;
        if has_enough {
            self.0 -= amount;
        }
        has_enough
    }
}

/// Where the objects of a file lie that are in one system.
#[derive(Serialize)]
pub struct Area<'r> {
    system: Option<&'r str>,
    /// West, south, east and north, in the system's unit.
    bounds: [f64; 4],
    /// The metres in that unit, to the east and to the north.
    metres: [f64; 2],
}

pub fn areas(report: &Report) -> Vec<Area<'_>> {
    let mut areas: Vec<Area<'_>> = Vec::new();
    for outline in &report.outlines {
        let system = outline.system.as_deref();
        for &[x, y] in outline.rings.iter().flatten() {
            match areas.iter_mut().find(|area| area.system == system) {
                Some(Area { bounds, .. }) => {
                    *bounds = [bounds[0].min(x), bounds[1].min(y), bounds[2].max(x), bounds[3].max(y)];
                }
                None => areas.push(Area { system, bounds: [x, y, x, y], metres: outline.metres_per_unit }),
            }
        }
    }
    areas
}

/// The polygons that the pictures of one file share.
#[derive(Default)]
struct Models {
    /// As JSON, which takes less memory than its values.
    list: Vec<String>,
    /// Their indices, by the address of their polygons.
    indices: HashMap<*const [Rings], usize>,
}

impl Details {
    pub fn new() -> Self {
        Self {
            errors: Room(ROOM_FOR_ERRORS),
            other_findings: Room(ROOM_FOR_OTHER_FINDINGS),
            pictures: Room(ROOM_FOR_PICTURES),
            footprints_with_errors: Room(ROOM_FOR_FOOTPRINTS_WITH_ERRORS),
            other_footprints: Room(ROOM_FOR_OTHER_FOOTPRINTS),
            listed_findings: 0,
            omitted_pictures: 0,
            omitted_footprints: 0,
        }
    }

    /// Writes them as JSON, one by one. An object without findings is only a footprint among `sound`.
    pub fn write(
        &mut self,
        objects: &[Object<'_>],
        areas: &[Area<'_>],
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let mut models = Models::default();
        let mut sound = Vec::new();
        let mut separator = "";
        write!(out, "{{\"objects\":[")?;
        for object in objects {
            let footprint =
                object.outline.and_then(|outline| self.footprint(outline, object.severity(), areas));
            let findings: Vec<Value> =
                object.findings.iter().filter_map(|finding| self.finding(finding, &mut models)).collect();
            if findings.is_empty() && object.severity() != Some(Severity::Error) {
                sound.extend(footprint.as_ref().map(Value::to_string));
            } else if !findings.is_empty() || footprint.is_some() {
                let listed = json!({
                    "id": object.id.map(printable),
                    "line": object.line,
                    "severity": object.severity(),
                    "unlisted": object.findings.len() - findings.len(),
                    "findings": findings,
                    "footprint": footprint,
                });
                write!(out, "{separator}{}", for_script(&listed))?;
                separator = ",";
            }
        }
        write!(out, "],\"sound\":[{}],\"models\":[{}]}}", sound.join(","), models.list.join(","))
    }

    /// The index of its area, and then its rings. Those are in decimetres, each point counted from the one before it,
    /// and the first from the area's south-west corner.
    fn footprint(
        &mut self,
        outline: &Outline,
        severity: Option<Severity>,
        areas: &[Area<'_>],
    ) -> Option<Value> {
        let index = areas.iter().position(|area| area.system == outline.system.as_deref())?;
        let room = match severity {
            Some(Severity::Error) => &mut self.footprints_with_errors,
            _ => &mut self.other_footprints,
        };
        if !room.take(outline.rings.iter().map(Vec::len).sum()) {
            self.omitted_footprints += 1;
            return None;
        }
        let Area { bounds, metres, .. } = areas[index];
        let mut footprint = vec![json!(index)];
        for ring in &outline.rings {
            let mut previous = [0; 2];
            let mut steps = Vec::new();
            for point in ring {
                for axis in 0..2 {
                    let value =
                        ((point[axis] - bounds[axis]) * metres[axis] * DECIMETRES_PER_METRE).round() as i64;
                    steps.push(value.saturating_sub(previous[axis]));
                    previous[axis] = value;
                }
            }
            footprint.push(steps.into());
        }
        Some(footprint.into())
    }

    fn finding(&mut self, finding: &Finding, models: &mut Models) -> Option<Value> {
        let room =
            if finding.severity == Severity::Error { &mut self.errors } else { &mut self.other_findings };
        if !room.take(1) {
            return None;
        }
        self.listed_findings += 1;
        let source = finding.excerpt.as_ref().map(|excerpt| {
            let (rest, after) = excerpt.text.split_at(excerpt.marked.end);
            let (before, marked) = rest.split_at(excerpt.marked.start);
            [before, marked, after].map(printable)
        });
        let mut value = json!({
            "rule": finding.rule,
            "severity": finding.severity,
            "line": finding.line,
            "feature": finding.feature.as_deref().filter(|_| finding.feature != finding.member).map(printable),
            "message": printable(&finding.message),
            "help": finding.help.as_deref().map(printable),
            "evidence": evidence::summary(finding),
            "source": source,
            "fix": finding.fix,
            "picture": finding.picture.as_ref().and_then(|picture| self.picture(picture, finding.severity, models)),
        });
        if let Some(fields) = value.as_object_mut() {
            fields.retain(|_, field| !field.is_null());
        }
        Some(value)
    }

    /// In millimetres. The second half of the room is kept for errors.
    fn picture(&mut self, picture: &Picture, severity: Severity, models: &mut Models) -> Option<Value> {
        let address = Arc::as_ptr(&picture.polygons);
        let mut points = point_count(&picture.marked) + 2 * picture.edges.len();
        if !models.indices.contains_key(&address) {
            points += point_count(&picture.polygons);
        }
        let is_reserved = severity != Severity::Error && self.pictures.0 < ROOM_FOR_PICTURES / 2;
        if is_reserved || !self.pictures.take(points) {
            self.omitted_pictures += 1;
            return None;
        }
        let model = *models.indices.entry(address).or_insert_with(|| {
            let kinds: String = picture.kinds.iter().map(|&kind| letter(kind)).collect();
            models
                .list
                .push(json!({ "polygons": rounded(json!(*picture.polygons)), "kinds": kinds }).to_string());
            models.list.len() - 1
        });
        Some(json!({
            "model": model,
            "marked": rounded(json!(picture.marked)),
            "edges": rounded(json!(picture.edges)),
            "point": rounded(json!(picture.point)),
        }))
    }
}

/// Without a `<`, nothing can end the script element early.
pub fn for_script(value: &Value) -> String {
    value.to_string().replace('<', "\\u003c")
}

fn letter(kind: Option<SurfaceKind>) -> char {
    match kind {
        Some(SurfaceKind::Roof) => 'r',
        Some(SurfaceKind::Wall) => 'w',
        Some(SurfaceKind::Ground) => 'g',
        Some(_) => 'o',
        None => '-',
    }
}

fn point_count(polygons: &[Rings]) -> usize {
    polygons.iter().flatten().map(Vec::len).sum()
}

/// Metres as whole millimetres, at any depth of arrays.
fn rounded(value: Value) -> Value {
    match value {
        Value::Number(number) => {
            json!(number.as_f64().map(|metres| (metres * MILLIMETRES_PER_METRE).round() as i64))
        }
        Value::Array(items) => items.into_iter().map(rounded).collect(),
        other => other,
    }
}
