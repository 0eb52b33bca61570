//! Which native checks `cityschema fix` has a remedy for, and how safe each is.

use serde::{Deserialize, Serialize};
use strum::Display;

use super::{Restriction, RuleSpec};

/// Whether a fix keeps what a file means. The safer is the lesser.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Safety {
    /// It keeps the meaning.
    Safe,
    /// It chooses for the user, and is made only on request.
    Unsafe,
}

/// One kind of fix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Remedy {
    Order,
    RepeatedElement,
    DecimalComma,
    Unit,
    IdSyntax,
    LinkHash,
    TextureRepeat,
    InvertedEnvelope,
    SmallEnvelope,
    Ring,
    Orientation,
    Junction,
    DuplicateId,
    EmptyProperty,
    Tangle,
    Warp,
    Gap,
}

impl Remedy {
    /// The remedies that a check's findings may have. The first is the usual one.
    pub fn of_check(name: &str) -> &'static [Self] {
        match name {
            "order" => &[Self::Order],
            "occurrence" => &[Self::RepeatedElement],
            "value" => &[Self::DecimalComma],
            "missing-attribute" => &[Self::Unit],
            "id-syntax" => &[Self::IdSyntax],
            "link-without-hash" => &[Self::LinkHash],
            "texture-repeat" => &[Self::TextureRepeat],
            "envelope-inverted" => &[Self::InvertedEnvelope],
            "envelope-content" => &[Self::SmallEnvelope],
            "orientation-rings-same" => &[Self::Ring],
            "ring-not-closed" | "consecutive-points-same" | "too-few-points" => &[Self::Ring, Self::Tangle],
            "polygon-wrong-orientation" | "all-polygons-wrong-orientation" => &[Self::Orientation],
            "t-junction" => &[Self::Junction],
            "duplicate-id" => &[Self::DuplicateId],
            "no-link-or-content" => &[Self::EmptyProperty],
            "ring-self-intersection"
            | "collapsed-to-line"
            | "intersecting-rings"
            | "duplicated-rings"
            | "interior-disconnected"
            | "hole-outside" => &[Self::Tangle],
            "non-planar-distance" | "non-planar-normals" => &[Self::Warp],
            "gap" => &[Self::Gap],
            _ => &[],
        }
    }

    pub fn safety(self) -> Safety {
        match self {
            Self::DuplicateId | Self::EmptyProperty | Self::Tangle | Self::Warp | Self::Gap => Safety::Unsafe,
            _ => Safety::Safe,
        }
    }

    /// What it does, in words for `explain` and the rule reference.
    pub fn description(self) -> &'static str {
        match self {
            Self::Order => "puts the elements into the schema's order",
            Self::RepeatedElement => "removes an element that repeats the one before it exactly",
            Self::DecimalComma => "replaces a decimal comma by a point",
            Self::Unit => "adds a missing uom, if the profile allows only one",
            Self::IdSyntax => "renames the id, and all that refers to it",
            Self::LinkHash => "adds the #",
            Self::TextureRepeat => "removes texture coordinates that repeat others exactly",
            Self::InvertedEnvelope => "swaps the values of an inverted envelope",
            Self::SmallEnvelope => "makes an envelope hold its content",
            Self::Ring => "closes rings, removes repeated points and turns holes round",
            Self::Orientation => "turns the polygons round, unless the axis order is in doubt",
            Self::Junction => "inserts the vertex of each T-junction into the edge that it lies on",
            Self::DuplicateId => "renames the later id, and the links to it in its own top-level object",
            Self::EmptyProperty => "removes a property that has neither link nor content",
            Self::Tangle => {
                "redraws the polygon without spikes and contacts, or removes it if it has no area"
            }
            Self::Warp => "splits the polygon into planar ones",
            Self::Gap => "closes a gap with new polygons",
        }
    }
}

impl RuleSpec {
    /// The remedies of all its cases, the safe ones first.
    pub fn remedies(&self) -> Vec<Remedy> {
        let mut remedies = Vec::new();
        for case in &self.cases {
            if let Restriction::Native(check) = &case.restriction {
                remedies.extend_from_slice(Remedy::of_check(check.as_str()));
            }
        }
        remedies.sort();
        remedies.dedup();
        remedies
    }
}
