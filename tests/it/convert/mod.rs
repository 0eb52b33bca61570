//! Conversion between versions. Every output of these helpers is checked against its schemas.

mod ades;
mod down;
#[cfg(feature = "cli")]
mod files;
mod properties;
mod sharing;
mod up;

use std::sync::LazyLock;

use cityschema::convert::Converter;
use cityschema::{Layer, Report, Validator, Verdict, Version};

static CONVERTERS: LazyLock<[Converter; 3]> = LazyLock::new(|| {
    [Version::V1, Version::V2, Version::V3].map(|to| Converter::builder(to).build().unwrap())
});
static SCHEMA: LazyLock<Validator> =
    LazyLock::new(|| Validator::builder().checks([Layer::Schema]).build().unwrap());
static LINKS: LazyLock<Validator> =
    LazyLock::new(|| Validator::builder().checks([Layer::References, Layer::Conformance]).build().unwrap());

fn converter(to: Version) -> &'static Converter {
    match to {
        Version::V1 => &CONVERTERS[0],
        Version::V2 => &CONVERTERS[1],
        _ => &CONVERTERS[2],
    }
}

/// A model around its children, with the usual prefixes.
fn model(version: &str, content: &str) -> String {
    let modules = [
        ("app", "appearance"),
        ("bldg", "building"),
        ("brid", "bridge"),
        ("con", "construction"),
        ("frn", "cityfurniture"),
        ("gen", "generics"),
        ("grp", "cityobjectgroup"),
        ("tex", "texturedsurface"),
        ("tran", "transportation"),
        ("veg", "vegetation"),
    ];
    let declarations = modules
        .map(|(prefix, name)| format!(" xmlns:{prefix}='http://www.opengis.net/citygml/{name}/{version}'"));
    let (gml, xal) = match version {
        "3.0" => ("gml/3.2", "urn:oasis:names:tc:ciq:xal:3"),
        _ => ("gml", "urn:oasis:names:tc:ciq:xsdschema:xAL:2.0"),
    };
    format!(
        "<CityModel xmlns='http://www.opengis.net/citygml/{version}' xmlns:gml='http://www.opengis.net/{gml}' \
         xmlns:xAL='{xal}' xmlns:xlink='http://www.w3.org/1999/xlink' \
         xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'{}>\n{content}</CityModel>",
        declarations.concat()
    )
}

fn member(class: &str, id: &str, content: &str) -> String {
    format!("<cityObjectMember><{class} gml:id='{id}'>{content}</{class}></cityObjectMember>\n")
}

fn building(version: &str, content: &str) -> String {
    model(version, &member("bldg:Building", "B", content))
}

/// A triangle at a height of its own.
fn polygon(id: &str, z: u8) -> String {
    format!(
        "<gml:Polygon gml:id='{id}'><gml:exterior><gml:LinearRing gml:id='{id}_ring'>\
         <gml:posList srsDimension='3'>0 0 {z} 1.50 0 {z} 0 1 {z} 0 0 {z}</gml:posList>\
         </gml:LinearRing></gml:exterior></gml:Polygon>"
    )
}

/// A property with a MultiSurface of one member, which is a link if it starts with `#`.
fn surfaces(property: &str, content: &str) -> String {
    let member = match content.strip_prefix('#') {
        Some(id) => format!("<gml:surfaceMember xlink:href='#{id}'/>"),
        None => format!("<gml:surfaceMember>{content}</gml:surfaceMember>"),
    };
    format!("<{property}><gml:MultiSurface srsName='EPSG:25832'>{member}</gml:MultiSurface></{property}>")
}

struct Converted {
    xml: String,
    report: Report,
}

fn convert_unchecked(converter: &Converter, source: &str) -> Converted {
    let mut output = Vec::new();
    let report = converter.convert(source.as_bytes(), &mut output).unwrap();
    Converted { xml: String::from_utf8(output).unwrap(), report }
}

fn convert(source: &str, to: Version) -> Converted {
    let input = SCHEMA.validate(source.as_bytes());
    assert_eq!(input.verdict, Verdict::Valid, "{:#?}", input.findings);
    let converted = convert_unchecked(converter(to), source);
    let output = SCHEMA.validate(converted.xml.as_bytes());
    assert_eq!(output.verdict, Verdict::Valid, "{:#?}\n{}", output.findings, converted.xml);
    assert_eq!(output.citygml, Some(to));
    converted
}

impl Converted {
    /// The texts at the end of a path of local names, which may start anywhere and end in `@attribute`.
    fn values(&self, path: &str) -> Vec<String> {
        let (path, attribute) = path.split_once("/@").map_or((path, None), |(path, name)| (path, Some(name)));
        let steps: Vec<&str> = path.rsplit('/').collect();
        let document = roxmltree::Document::parse(&self.xml).unwrap();
        let is_at_path = |node: &roxmltree::Node| {
            node.ancestors().map(|node| node.tag_name().name()).take(steps.len()).eq(steps.iter().copied())
        };
        let value = |node: roxmltree::Node| match attribute {
            Some(name) => {
                node.attributes().find(|other| other.name() == name).map(|found| found.value().to_owned())
            }
            None => Some(node.text().unwrap_or_default().trim().to_owned()),
        };
        document.descendants().filter(is_at_path).filter_map(value).collect()
    }

    #[track_caller]
    fn has(&self, path: &str, expected: &[&str]) -> &Self {
        assert_eq!(self.values(path), expected, "{path} in\n{}", self.xml);
        self
    }

    #[track_caller]
    fn reports(&self, expected: &[&str]) -> &Self {
        assert_eq!(crate::support::rules(&self.report), expected, "{:#?}", self.report.findings);
        self
    }

    #[track_caller]
    fn conforms(&self) -> &Self {
        let report = LINKS.validate(self.xml.as_bytes());
        assert_eq!(report.verdict, Verdict::Valid, "{:#?}\n{}", report.findings, self.xml);
        self
    }
}
