//! Decodes the names in an archive, which does not say in which code page they are.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{BIG5, EUC_JP, EUC_KR, Encoding, GBK, IBM866, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};
use oem_cp::code_table::{DECODING_TABLE_CP437, DECODING_TABLE_CP850, DECODING_TABLE_CP852};

use crate::input::signature::ArchiveFormat;

/// More letters with accents in a row than this are no word in the Latin script.
const MAX_ACCENTS_IN_A_ROW: usize = 3;
/// With fewer bytes beyond ASCII than this, any guess of the detector is chance.
const MIN_BYTES_TO_DETECT: usize = 4;

/// That of the names which are not UTF-8. Many programs write UTF-8 without saying so.
#[derive(Clone, Copy)]
pub enum CodePage {
    Dos(&'static [char; 128]),
    Other(&'static Encoding),
}

impl CodePage {
    /// One program has written all names, so they are judged together.
    pub fn guess<'a>(names: impl Iterator<Item = &'a [u8]>, format: ArchiveFormat) -> Self {
        let legacy_names: Vec<&[u8]> = names.filter(|name| std::str::from_utf8(name).is_err()).collect();
        let text = legacy_names.join(&b'\n');
        // The first is the format's own.
        let latin_pages = match format {
            ArchiveFormat::Zip => &[
                Self::Dos(&DECODING_TABLE_CP437),
                Self::Dos(&DECODING_TABLE_CP850),
                Self::Dos(&DECODING_TABLE_CP852),
            ][..],
            ArchiveFormat::Tar | ArchiveFormat::SevenZip => &[Self::Other(WINDOWS_1252)],
        };
        // The detector knows no Latin code page of DOS, and would take an umlaut and the next letter for a kanji.
        let guess = if is_latin_script(&text) {
            latin_pages.iter().copied().find(|page| page.decode(&text).chars().all(is_ascii_or_latin_letter))
        } else if is_everyday_japanese(&text) {
            Some(Self::Other(SHIFT_JIS))
        } else {
            detect_other_script(&text).map(Self::Other)
        };
        guess.unwrap_or(latin_pages[0])
    }

    /// The name as a path from the archive's top, with `/` between its parts.
    pub fn path(self, name: &[u8]) -> String {
        // Decoding comes first: in Shift_JIS, GBK and Big5, the byte of `\` may be the second of a character.
        let name = match std::str::from_utf8(name) {
            Ok(name) => name.to_owned(),
            Err(_) => self.decode(name),
        };
        let parts: Vec<&str> = name.split(['/', '\\']).filter(|part| !matches!(*part, "" | ".")).collect();
        parts.join("/")
    }

    fn decode(self, bytes: &[u8]) -> String {
        match self {
            Self::Dos(upper_half) => oem_cp::decode_string_complete_table(bytes, upper_half),
            Self::Other(encoding) => encoding.decode_without_bom_handling(bytes).0.into_owned(),
        }
    }
}

/// Whether the bytes beyond ASCII are few among the ASCII letters of their words, as letters with accents are.
fn is_latin_script(text: &[u8]) -> bool {
    if text.split(u8::is_ascii).any(|run| run.len() > MAX_ACCENTS_IN_A_ROW) {
        return false;
    }
    let mut accented = 0;
    let mut plain = 0;
    for word in text.split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic()) {
        if !word.is_ascii() {
            let ascii_letters = word.iter().filter(|byte| byte.is_ascii()).count();
            plain += ascii_letters;
            accented += word.len() - ascii_letters;
        }
    }
    accented == 0 || plain > accented
}

fn is_ascii_or_latin_letter(c: char) -> bool {
    c.is_ascii() || (matches!(c, 'À'..='ž') && c.is_alphabetic())
}

/// Whether it is Shift_JIS with kana or the common kanji, and nothing rarer. The detector misses many such short texts.
fn is_everyday_japanese(text: &[u8]) -> bool {
    let mut has_letter = false;
    let mut bytes = text.iter();
    while let Some(first) = bytes.next() {
        match first {
            0..=0x7F => continue,
            // Punctuation, and numbers in circles.
            0x81 | 0x87 => {}
            // Kana, and the kanji of the first level.
            0x82 | 0x83 | 0x88..=0x98 => has_letter = true,
            _ => return false,
        }
        let _second = bytes.next();
    }
    has_letter && SHIFT_JIS.decode_without_bom_handling_and_without_replacement(text).is_some()
}

/// Only the scripts that statistics can tell from a few words.
fn detect_other_script(text: &[u8]) -> Option<&'static Encoding> {
    if text.iter().filter(|byte| !byte.is_ascii()).count() < MIN_BYTES_TO_DETECT {
        return None;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let is_all = true;
    detector.feed(text, is_all);
    let encoding = detector.guess(None, Utf8Detection::Deny);
    [SHIFT_JIS, EUC_JP, GBK, BIG5, EUC_KR, IBM866, WINDOWS_1251].contains(&encoding).then_some(encoding)
}

#[cfg(test)]
mod tests {
    use oem_cp::code_table::{ENCODING_TABLE_CP437, ENCODING_TABLE_CP850, ENCODING_TABLE_CP852};

    use super::*;

    fn guessed(name: &[u8], format: ArchiveFormat) -> String {
        CodePage::guess([name].into_iter(), format).path(name)
    }

    #[test]
    fn a_single_name_shows_its_script() {
        let japanese = [
            "建物.gml",
            "表.gml",
            "ソフト/予定表.gml",
            "テスト.gml",
            "データ/a.gml",
            "LOD2建物.gml",
            "building建物.gml",
            "13101_千代田区/udx/bldg/a.gml",
            "東京.gml",
            "横浜市.gml",
            "道路.gml",
            "橋.gml",
            "予定表/表.gml",
            "鎌倉市/鶴岡八幡宮の檜.gml",
        ];
        let others: [(&Encoding, &[&str]); 5] = [
            (SHIFT_JIS, &japanese),
            (GBK, &["建筑物模型.gml", "北京市/建筑.gml"]),
            (BIG5, &["臺北市建築物.gml"]),
            (EUC_KR, &["서울특별시/건물.gml"]),
            (IBM866, &["Москва/здания.gml"]),
        ];
        let mut wrong = Vec::new();
        for (encoding, names) in others {
            for name in names {
                let found = guessed(&encoding.encode(name).0, ArchiveFormat::Zip);
                if found != *name {
                    wrong.push(format!("{name} as {found}"));
                }
            }
        }
        assert!(wrong.is_empty(), "{wrong:?}");
    }

    #[test]
    fn letters_with_accents_are_not_taken_for_another_script() {
        let german =
            ["Köln.gml", "München/Gebäude.gml", "Straße.gml", "Größe.gml", "Öl.gml", "Süd.gml", "ä.gml"];
        let pages = [
            (&ENCODING_TABLE_CP437, &german[..]),
            (&ENCODING_TABLE_CP850, &["København.gml", "São Paulo.gml"]),
            (&ENCODING_TABLE_CP852, &["Gdańsk/Wrocław/Częstochowa.gml"]),
        ];
        for (table, names) in pages {
            for name in names {
                let bytes = oem_cp::encode_string_checked(name, table).unwrap();
                assert_eq!(guessed(&bytes, ArchiveFormat::Zip), *name);
            }
        }
        assert_eq!(guessed(b"./K\xF6ln.gml", ArchiveFormat::Tar), "Köln.gml");
        assert_eq!(guessed(b"Men\x81\\a.gml", ArchiveFormat::Zip), "Menü/a.gml");
    }
}
