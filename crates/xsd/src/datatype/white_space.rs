//! The `whiteSpace` facet, which is applied before all others.

use std::borrow::Cow;

use cityschema_xml::chars::{collapse, replace_spaces};
use serde::{Deserialize, Serialize};

/// How the white space of a text is normalised.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum WhiteSpace {
    Preserve,
    /// Each tab and line break becomes a space.
    Replace,
    /// The text is trimmed, and each run of white space becomes one space.
    Collapse,
}

impl WhiteSpace {
    pub fn apply(self, text: &str) -> Cow<'_, str> {
        match self {
            Self::Preserve => Cow::Borrowed(text),
            Self::Replace => replace_spaces(text),
            Self::Collapse => collapse(text),
        }
    }
}
