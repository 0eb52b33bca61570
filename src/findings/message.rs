//! What a check says about a finding. The profile supplies the rest: its rule, its severity and a default help.

use cityschema_gml::Order;
use cityschema_xml::tree::NodeId;

use crate::document::Site;
use crate::document::shapes::Polygon;
use crate::settings::{Advice, Frontend};

/// A list of alternatives names this many, and counts the others.
const LISTED_ALTERNATIVES: usize = 8;

/// What is wrong, and what to do about it.
pub struct Message {
    pub(super) text: String,
    pub(super) help: Option<String>,
    pub(super) evidence: Option<Box<Evidence>>,
}

impl Message {
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), help: None, evidence: None }
    }

    pub fn followed_by(mut self, text: &str) -> Self {
        self.text.push_str(text);
        self
    }

    /// Replaces the help of the rule.
    pub fn help(self, help: impl Into<String>) -> Self {
        self.optional_help(Some(help))
    }

    pub fn optional_help(self, help: Option<impl Into<String>>) -> Self {
        Self { help: help.map(Into::into), ..self }
    }

    pub fn evidence(self, evidence: Evidence) -> Self {
        Self { evidence: Some(Box::new(evidence)), ..self }
    }

    pub fn at(self, site: Site) -> Observation {
        Observation { site, message: self }
    }
}

/// A message with its place.
pub struct Observation {
    pub(super) site: Site,
    pub(super) message: Message,
}

/// What a check of geometry has measured. Points are in the file's coordinates.
#[derive(Clone, Default)]
pub struct Evidence {
    pub point: Option<[f64; 3]>,
    pub measured: Option<f64>,
    pub limit: Option<f64>,
    pub edges: Vec<[[f64; 3]; 2]>,
    /// The id of the ring, polygon or solid.
    pub geometry: Option<String>,
    /// Whether the name of the rule's case is also given as the finding's cause.
    pub case_is_cause: bool,
    /// The elements whose polygons a picture marks.
    pub marked: Vec<NodeId>,
    /// The LoD that a picture shows; `None` shows all.
    pub lod: Option<u8>,
    /// The order in which the axes were read, if the other could be the true one and would change the finding.
    pub assumed_order: Option<Order>,
}

impl Evidence {
    pub fn in_lod(lod: u8) -> Self {
        Self { lod: Some(lod), ..Self::default() }
    }

    /// Points at the middle of a polygon, and marks it.
    pub fn at_polygon(polygon: &Polygon, lod: u8) -> Self {
        Self { point: polygon.centre_in_file(), marked: vec![polygon.node], ..Self::in_lod(lod) }
    }

    pub fn exceeding(self, measured: f64, limit: f64) -> Self {
        Self { measured: Some(measured), limit: Some(limit), ..self }
    }

    /// Marks this element, in place of what was marked.
    pub fn marking(self, node: NodeId) -> Self {
        Self { marked: vec![node], ..self }
    }

    /// Adds the other axis order to a help, if the finding rests on an assumed one. Obeying the help alone would
    /// then ruin correct data.
    pub(super) fn complete_help(&self, help: Option<String>, frontend: Frontend) -> Option<String> {
        let (first_axis, advice) = match self.assumed_order {
            Some(Order::EastNorth) => ("northing or latitude", Advice::NorthFirst),
            Some(Order::NorthEast) => ("easting or longitude", Advice::EastFirst),
            None => return help,
        };
        let way_out = format!("use {} if points start with the {first_axis}", frontend.spell(advice));
        match help {
            Some(help) => Some(format!("{}; but first {way_out}", help.trim_end_matches('.'))),
            None => Some(way_out),
        }
    }
}

/// "a", "a or b", "a, b or c". The end of a long list is only counted.
pub fn one_of(items: impl IntoIterator<Item = impl Into<String>>) -> String {
    let mut items: Vec<String> = items.into_iter().map(Into::into).collect();
    // "1 others" would take the room of the one that it stands for.
    if items.len() > LISTED_ALTERNATIVES + 1 {
        let others = items.split_off(LISTED_ALTERNATIVES).len();
        items.push(format!("{others} others"));
    }
    match &items[..] {
        [] => String::new(),
        [only] => only.clone(),
        [first @ .., last] => format!("{} or {last}", first.join(", ")),
    }
}

/// "a Room", "an Address", "an X3DMaterial".
pub fn with_article(name: &str) -> String {
    /// The letters whose own names start with a vowel.
    const SPELT_WITH_VOWEL: &str = "AEFHILMNORSX";
    /// A "u" that is spoken as "you".
    const CONSONANT_STARTS: [&str; 5] = ["uni", "uo", "uri", "us", "ut"];

    let lower_case = name.to_lowercase();
    let is_spelt_out = name.chars().nth(1).is_some_and(|second| second.is_uppercase() || second.is_numeric());
    let starts_with_vowel = if is_spelt_out {
        name.starts_with(|first| SPELT_WITH_VOWEL.contains(first))
    } else {
        lower_case.starts_with(['a', 'e', 'i', 'o', 'u'])
            && !CONSONANT_STARTS.iter().any(|start| lower_case.starts_with(start))
    };
    format!("{} {name}", if starts_with_vowel { "an" } else { "a" })
}
