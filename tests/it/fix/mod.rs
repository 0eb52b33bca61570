//! `fix`. Every run here also holds that its report is that of its output, and that a second run changes nothing.

#[cfg(feature = "cli")]
mod command;
mod geometry;
mod members;
mod properties;
mod text;

use std::sync::LazyLock;

use cityschema::fix::Fixer;
use cityschema::{Report, Safety, Validator, Verdict};

use crate::support::{model, with_profile};

/// The models of these tests have no `xsi:schemaLocation`.
const SCHEMA_LOCATION: &str = "CO-core:SCHEMA-LOCATION";

static FULL: LazyLock<Validator> =
    LazyLock::new(|| Validator::builder().ignore(SCHEMA_LOCATION).build().unwrap());
static ADV: LazyLock<Validator> = LazyLock::new(|| with_profile("adv-lod2").build().unwrap());

struct Fixed {
    bytes: Vec<u8>,
    report: Report,
}

impl Fixed {
    fn text(&self) -> &str {
        std::str::from_utf8(&self.bytes).unwrap()
    }

    #[track_caller]
    fn valid(&self) -> &str {
        assert_eq!(self.report.verdict, Verdict::Valid, "{:#?}\n{}", self.report.findings, self.text());
        self.text()
    }
}

#[track_caller]
fn fix_with(validator: &Validator, safety: Safety, source: &[u8]) -> Fixed {
    let fixer = Fixer::new(validator).up_to(safety);
    let mut bytes = Vec::new();
    let report = fixer.fix(source, &mut bytes).unwrap();
    let shown = String::from_utf8_lossy(source);
    if report.verdict == Verdict::Unchecked {
        assert!(bytes.is_empty());
        assert!(!format!("{:?}", report.skipped).contains("the result could not"), "{shown}");
        return Fixed { bytes, report };
    }
    let checked = validator.validate(&bytes[..]);
    let said = |report: &Report| -> Vec<_> {
        report
            .findings
            .iter()
            .map(|finding| (finding.line, finding.column, finding.message.clone()))
            .collect()
    };
    assert_eq!(
        (said(&report), &report.skipped, &report.layers),
        (said(&checked), &checked.skipped, &checked.layers)
    );
    let mut again = Vec::new();
    fixer.fix(&bytes[..], &mut again).unwrap();
    assert!(again == bytes, "a second run changes it again:\n{shown}");
    Fixed { bytes, report }
}

#[track_caller]
fn safely(source: &str) -> Fixed {
    fix_with(&FULL, Safety::Safe, source.as_bytes())
}

#[track_caller]
fn boldly(source: &str) -> Fixed {
    fix_with(&FULL, Safety::Unsafe, source.as_bytes())
}

type Ring = Vec<[f64; 3]>;

/// A house of 8 by 6 metres with a gabled roof: ground, four walls, two roofs. Each ring is closed.
fn house() -> Vec<Ring> {
    let [a, b, c, d] = [[0., 0., 0.], [8., 0., 0.], [8., 6., 0.], [0., 6., 0.]];
    let [e, f, g, h] = [[0., 0., 4.], [8., 0., 4.], [8., 6., 4.], [0., 6., 4.]];
    let [i, j] = [[0., 3., 6.], [8., 3., 6.]];
    vec![
        vec![a, d, c, b, a],
        vec![a, b, f, e, a],
        vec![b, c, g, j, f, b],
        vec![c, d, h, g, c],
        vec![d, a, e, i, h, d],
        vec![e, f, j, i, e],
        vec![g, h, i, j, g],
    ]
}

const SRS: &str = "srsName='EPSG:25832' srsDimension='3'";

fn pos_list(ring: &Ring) -> String {
    let points = ring.iter().map(|[x, y, z]| format!("{:.3} {:.3} {z:.3}", 400_000. + x, 5_700_000. + y));
    format!("<gml:posList>{}</gml:posList>", points.collect::<Vec<_>>().join(" "))
}

/// Its rings are called as it is, with `r0`, `r1` and so on after that.
fn polygon(id: &str, rings: &[Ring]) -> String {
    let mut text = format!("<gml:Polygon gml:id='{id}'>");
    for (index, ring) in rings.iter().enumerate() {
        let boundary = if index == 0 { "exterior" } else { "interior" };
        let list = pos_list(ring);
        text += &format!(
            "<gml:{boundary}><gml:LinearRing gml:id='{id}r{index}'>{list}</gml:LinearRing></gml:{boundary}>"
        );
    }
    text + "</gml:Polygon>"
}

fn solid(members: &str) -> String {
    format!(
        "<bldg:lod2Solid><gml:Solid {SRS}><gml:exterior><gml:CompositeSurface>{members}\
         </gml:CompositeSurface></gml:exterior></gml:Solid></bldg:lod2Solid>"
    )
}

/// A building of CityGML 2.0 whose solid links to the polygons of its boundary surfaces, which are called `{id}0` on.
fn building(id: &str, rings: &[Ring]) -> String {
    let mut links = String::new();
    let mut surfaces = String::new();
    for (index, ring) in rings.iter().enumerate() {
        let kind = match ring.iter().map(|point| point[2]).fold(f64::MAX, f64::min) {
            _ if ring.iter().all(|point| point[2] < 1.) => "Ground",
            3.0.. => "Roof",
            _ => "Wall",
        };
        links += &format!("\n  <gml:surfaceMember xlink:href='#{id}{index}'/>");
        surfaces += &format!(
            "\n <bldg:boundedBy><bldg:{kind}Surface gml:id='{id}s{index}'><gml:name>a side</gml:name><bldg:lod2MultiSurface>\
             <gml:MultiSurface {SRS}><gml:surfaceMember>{}</gml:surfaceMember></gml:MultiSurface>\
             </bldg:lod2MultiSurface></bldg:{kind}Surface></bldg:boundedBy>",
            polygon(&format!("{id}{index}"), std::slice::from_ref(ring))
        );
    }
    format!("<bldg:Building gml:id='{id}'>{}{surfaces}</bldg:Building>", solid(&links))
}

fn town(rings: &[Ring]) -> String {
    model("2.0", &[&building("B", rings)])
}
