//! The names of encodings: those of the web, and those that Windows, Java and iconv use.

use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GBK, KOI8_R, KOI8_U, MACINTOSH, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE,
    WINDOWS_874, WINDOWS_1252, WINDOWS_1254,
};
use oem_cp::code_table::DECODING_TABLE_CP_MAP;
use oem_cp::code_table_type::TableType;

/// The part of ISO 8859 for each of Latin-1 to Latin-10.
const LATIN_PARTS: [u16; 10] = [1, 2, 3, 4, 9, 10, 13, 14, 15, 16];
/// What may stand before the number of a code page.
const CODE_PAGE_PREFIXES: [&str; 9] =
    ["cp", "ibm", "csibm", "xibm", "ms", "win", "windows", "xwindows", "xmswin"];

/// What a label names.
#[derive(Clone, Copy)]
pub(super) enum Named {
    Utf8,
    /// In either order of bytes.
    Utf16,
    OrderedUtf16(&'static Encoding),
    Ascii,
    /// A part of ISO 8859, with the encoding that the web reads it as.
    Iso8859(&'static Encoding),
    Dos(&'static TableType),
    /// Any other that `encoding_rs` decodes.
    Web(&'static Encoding),
}

impl Named {
    pub fn by(label: &str) -> Option<Self> {
        // Programs differ most in where they put hyphens and underscores.
        let key = label.to_ascii_lowercase().replace(['-', '_', '.'], "");
        Self::by_alias(&key).or_else(|| Self::by_number(&key)).or_else(|| Self::by_web_label(label))
    }

    fn by_alias(key: &str) -> Option<Self> {
        Some(match key {
            "utf8" => Self::Utf8,
            "utf16" | "ucs2" => Self::Utf16,
            "utf16le" | "ucs2le" | "unicodelittle" | "unicodelittleunmarked" => Self::OrderedUtf16(UTF_16LE),
            "utf16be" | "ucs2be" | "unicodebig" | "unicodebigunmarked" => Self::OrderedUtf16(UTF_16BE),
            "ascii" | "usascii" | "csascii" | "us" | "iso646us" | "isoir6" | "ansix341968"
            | "ansix341986" => Self::Ascii,
            "iso885915fdis" | "latin0" => return Self::iso_8859(15),
            "shiftjis" | "windows31j" => Self::Web(SHIFT_JIS),
            "eucjp" | "ujis" => Self::Web(EUC_JP),
            "euckr" | "uhc" => Self::Web(EUC_KR),
            "euccn" => Self::Web(GBK),
            "big5hkscs" => Self::Web(BIG5),
            "koi8r" => Self::Web(KOI8_R),
            "koi8u" => Self::Web(KOI8_U),
            "macroman" => Self::Web(MACINTOSH),
            _ => return None,
        })
    }

    fn by_number(key: &str) -> Option<Self> {
        let number_after = |prefix: &str| key.strip_prefix(prefix)?.parse::<u16>().ok();
        if let Some(part) = number_after("iso8859") {
            return Self::iso_8859(part);
        }
        if let Some(alphabet) = number_after("latin").or_else(|| number_after("l")) {
            return Self::iso_8859(*LATIN_PARTS.get(usize::from(alphabet).checked_sub(1)?)?);
        }
        Self::code_page(CODE_PAGE_PREFIXES.into_iter().find_map(number_after)?)
    }

    fn iso_8859(part: u16) -> Option<Self> {
        Encoding::for_label(format!("iso-8859-{part}").as_bytes()).map(Self::Iso8859)
    }

    fn code_page(number: u16) -> Option<Self> {
        match number {
            367 => Some(Self::Ascii),
            819 => Self::iso_8859(1),
            932 => Some(Self::Web(SHIFT_JIS)),
            936 => Some(Self::Web(GBK)),
            949 => Some(Self::Web(EUC_KR)),
            950 => Some(Self::Web(BIG5)),
            874 | 1250..=1258 => Encoding::for_label(format!("windows-{number}").as_bytes()).map(Self::Web),
            65001 => Some(Self::Utf8),
            _ => DECODING_TABLE_CP_MAP.get(&number).map(Self::Dos),
        }
    }

    fn by_web_label(label: &str) -> Option<Self> {
        let encoding = Encoding::for_label_no_replacement(label.as_bytes())?;
        // The web reads three parts of ISO 8859 as Windows code pages, whose own labels have their numbers.
        let stands_in_for_iso = [WINDOWS_1252, WINDOWS_1254, WINDOWS_874].contains(&encoding)
            && !label.ends_with(encoding.name().trim_start_matches("windows-"));
        Some(if encoding == UTF_8 {
            Self::Utf8
        } else if encoding == UTF_16LE || encoding == UTF_16BE {
            Self::Utf16
        } else if stands_in_for_iso {
            Self::Iso8859(encoding)
        } else {
            Self::Web(encoding)
        })
    }
}
