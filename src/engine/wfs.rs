//! The envelope in which a Web Feature Service answers. It has no schema here, so the objects in it are each validated
//! as a document of their own.

use cityschema_rules::profile::Layer;

use crate::document::Reader;
use crate::findings::Coverage;

/// What the namespaces of WFS 1.x and 2.0 start with.
const WFS_NAMESPACES: &str = "http://www.opengis.net/wfs";

pub fn is_response(namespace: &str, local: &str) -> bool {
    namespace.starts_with(WFS_NAMESPACES) && matches!(local, "FeatureCollection" | "ValueCollection")
}

/// Where the reader is in a response.
#[derive(Clone, Copy, Default)]
pub enum Envelope {
    /// Among the collection and its member properties.
    #[default]
    Between,
    /// Within the object that has started at this depth.
    InObject { depth: usize },
    /// Within a statement of the server that has started at this depth.
    InStatement { depth: usize },
}

impl Envelope {
    /// Returns whether the element that has started belongs to an object.
    pub fn start_element(&mut self, reader: &Reader<'_>, coverage: &mut Coverage) -> bool {
        match self {
            Self::InObject { .. } => return true,
            Self::InStatement { .. } => return false,
            Self::Between => {}
        }
        let depth = reader.depth();
        let is_of_wfs = reader.names().uri_of(reader.name()).starts_with(WFS_NAMESPACES);
        match reader.names().local(reader.name()) {
            // The extent that WFS 2.0 gives is in GML 3.2, whichever GML the objects have.
            "boundedBy" if is_of_wfs => *self = Self::InStatement { depth },
            "truncatedResponse" if is_of_wfs => {
                coverage.leave_out(
                    Layer::Schema,
                    "the server has cut its response short, so objects are missing",
                );
                *self = Self::InStatement { depth };
            }
            // WFS 1.x takes its member properties from GML.
            "featureMember" | "featureMembers" => {}
            _ if is_of_wfs => {}
            _ => *self = Self::InObject { depth },
        }
        matches!(self, Self::InObject { .. })
    }

    /// Returns whether the element that has ended belongs to an object.
    pub fn end_element(&mut self, reader: &Reader<'_>) -> bool {
        let was_in_object = matches!(self, Self::InObject { .. });
        if let Self::InObject { depth } | Self::InStatement { depth } = *self
            && reader.depth() < depth
        {
            *self = Self::Between;
        }
        was_in_object
    }
}
