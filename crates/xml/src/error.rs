//! Why a document could not be read.

use crate::{Limit, Place};

/// How many characters of a bad name an error quotes. In a broken file, a "name" can have any length.
const MAX_QUOTED_NAME: usize = 80;

/// The start of a bad name, to put into an error.
pub(crate) fn shortened_name(name: &str) -> String {
    name.chars().take(MAX_QUOTED_NAME).collect()
}

/// A fatal error and its place. Nothing after it can be read.
#[derive(Debug, thiserror::Error)]
#[error("{}: {kind}", place.position)]
pub struct Error {
    pub kind: ErrorKind,
    pub place: Place,
}

/// What went wrong, without its place.
#[derive(Debug, thiserror::Error)]
pub enum ErrorKind {
    #[error(transparent)]
    Malformed(#[from] Malformed),
    #[error(transparent)]
    Unsupported(#[from] Unsupported),
    #[error("{0}")]
    Limit(Limit),
    #[error("cannot read: {0}")]
    Io(#[from] std::io::Error),
}

/// The document may be fine, but it needs something that is not available.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unsupported {
    #[error("the encoding \"{0}\" is not supported")]
    Encoding(String),
    #[error("the entity &{0}; is defined outside the file, and external entities are never loaded")]
    ExternalEntity(String),
}

/// A breach of XML 1.0 or of Namespaces in XML.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum Malformed {
    #[error("the file is empty")]
    Empty,
    #[error("the file is JSON, not XML")]
    Json,
    #[error("the file is CityJSON, not CityGML")]
    CityJson,
    #[error("the byte 0x{byte:02X} is not valid in {encoding}")]
    BadByte { byte: u8, encoding: &'static str },
    #[error("the file declares the encoding \"{declared}\" but is saved as {actual}")]
    EncodingMismatch { declared: String, actual: &'static str },
    #[error("the character U+{0:04X} is not allowed in XML")]
    BadCharacter(u32),
    #[error("the XML declaration is malformed")]
    BadDeclaration,
    #[error("the XML declaration must be the very first thing in the file")]
    LateDeclaration,
    #[error("the DOCTYPE is malformed: {0}")]
    BadDoctype(&'static str),
    #[error("a DOCTYPE may stand only once, before the root element")]
    MisplacedDoctype,
    #[error("the file has no root element")]
    NoRoot,
    #[error("there is a second root element")]
    SecondRoot,
    #[error("there is text outside the root element")]
    TextOutsideRoot,
    #[error("the file ends before <{0}> is closed")]
    Truncated(String),
    #[error("this {0} is never closed")]
    Unclosed(&'static str),
    #[error("</{found}> does not close <{open}> of line {line}")]
    MismatchedEnd { open: String, line: u64, found: String },
    #[error("</{0}> closes nothing")]
    UnmatchedEnd(String),
    #[error("\"{0}\" is not a valid XML name")]
    BadName(String),
    #[error("an attribute must be written name=\"value\"")]
    BadAttribute,
    #[error("attributes must be separated by white space")]
    AttributesNotSeparated,
    #[error("the attribute {0} is given twice")]
    DuplicateAttribute(String),
    #[error("an attribute value holds a \"<\"")]
    LessThanInAttribute,
    #[error("the prefix \"{0}\" is not declared")]
    UnboundPrefix(String),
    #[error("the prefix \"{prefix}\" cannot be bound to \"{namespace}\"")]
    BadBinding { prefix: String, namespace: String },
    #[error("an \"&\" does not start a reference")]
    BareAmpersand,
    #[error("the entity &{0}; is not defined")]
    UndefinedEntity(String),
    #[error("the entity &{0}; refers to itself")]
    RecursiveEntity(String),
    #[error("the entity &{0}; does not close the elements that it opens, or closes others")]
    UnbalancedEntity(String),
    #[error("the entity &{0}; is declared with NDATA, so it cannot stand in a text")]
    UnparsedEntity(String),
    #[error("the entity &{0}; is an external one, so it cannot stand in an attribute")]
    ExternalEntityInAttribute(String),
    #[error("&{0}; is not a character that XML allows")]
    BadCharacterReference(String),
    #[error("\"]]>\" is not allowed in text")]
    CdataEndInText,
    #[error("\"--\" is not allowed inside a comment")]
    DoubleHyphen,
    #[error("\"<!\" starts no comment, CDATA section or DOCTYPE")]
    BadMarkup,
}

impl Malformed {
    /// What to do about it, where that is not plain from the message.
    pub fn help(&self) -> Option<&'static str> {
        let help = match self {
            Self::Empty | Self::Truncated(_) => {
                "get the file again: the export, download or copy probably broke off"
            }
            Self::CityJson => "convert it to CityGML first, for example with `citygml-tools from-cityjson`",
            Self::BadByte { encoding: "UTF-8" | "US-ASCII", .. } => {
                "save the file as UTF-8, or name its real encoding in the XML declaration: it is probably \
                 Latin-1 or Windows-1252"
            }
            Self::EncodingMismatch { .. } => {
                "make the XML declaration name the real encoding, or save the file in the declared one"
            }
            Self::BadDeclaration => "write <?xml version=\"1.0\" encoding=\"UTF-8\"?>",
            Self::LateDeclaration => "remove the blank lines, spaces or other text before <?xml",
            Self::SecondRoot => "if two files were joined, put their members under one root element",
            Self::LessThanInAttribute => "write it as &lt;, or add the closing quote if that is missing",
            Self::UnboundPrefix(_) => "declare it on the root element: xmlns:prefix=\"namespace\"",
            Self::BareAmpersand => "write it as &amp;",
            Self::UndefinedEntity(_) => {
                "write the character itself: XML knows only &lt; &gt; &amp; &quot; and &apos;"
            }
            Self::CdataEndInText => "write it as ]]&gt;",
            _ => return None,
        };
        Some(help)
    }
}
