//! XML names as Rust identifiers, without collisions.

use std::collections::BTreeSet;

use cityschema_xsd::QName;

const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else enum extern false final fn for \
    gen if impl in let loop macro match mod move mut override priv pub ref return self static struct super trait true try type \
    typeof unsafe unsized use virtual where while yield";

/// What generated code uses from Rust's prelude, or what a glob import of it would hide there.
pub const PRELUDE: &[&str] = &[
    "Box", "Clone", "Copy", "Debug", "Default", "Err", "From", "Into", "None", "Ok", "Option", "Result",
    "Self", "Some", "String", "Vec",
];

/// Signs that tell the values of an enumeration apart, such as `A` and `A+`, with the words for them.
const SIGNS: [(char, &str); 8] = [
    ('+', "plus"),
    ('%', "percent"),
    ('<', "less"),
    ('>', "greater"),
    ('=', "equal"),
    ('*', "star"),
    ('#', "hash"),
    ('°', "degree"),
];

/// A name of last resort ends in a hash below this, so in at most four digits.
const HASH_SUFFIX_LIMIT: u64 = 10_000;

/// Spells out the letters that should not stand in an identifier. Other characters beyond ASCII become spaces.
fn transliterate(text: &str) -> String {
    let mut plain = String::new();
    for c in text.chars() {
        match c {
            'ä' => plain.push_str("ae"),
            'ö' => plain.push_str("oe"),
            'ü' => plain.push_str("ue"),
            'Ä' => plain.push_str("Ae"),
            'Ö' => plain.push_str("Oe"),
            'Ü' => plain.push_str("Ue"),
            'ß' => plain.push_str("ss"),
            _ if c.is_ascii() || is_kana_or_common_ideograph(c) => plain.push(c),
            _ if c.is_alphanumeric() => plain.push_str(&format!(" u{:x} ", u32::from(c))),
            _ => plain.push(' '),
        }
    }
    plain
}

/// These are valid in identifiers as they stand, and have one normal form.
fn is_kana_or_common_ideograph(c: char) -> bool {
    matches!(c, '\u{3041}'..='\u{3096}' | '\u{30A1}'..='\u{30FA}' | '\u{30FC}' | '\u{4E00}'..='\u{9FA5}')
}

/// Splits at changes of case and at everything that is no letter or digit. Digits stay with the word before them.
/// The words are in lower case.
fn words(text: &str) -> Vec<String> {
    let plain = transliterate(text);
    let mut words = Vec::new();
    for part in plain.split(|c: char| !c.is_alphanumeric()).filter(|part| !part.is_empty()) {
        let letters: Vec<char> = part.chars().collect();
        let mut word = String::new();
        for (index, letter) in letters.iter().enumerate() {
            if is_word_boundary(&letters, index) {
                words.push(std::mem::take(&mut word));
            }
            word.push(letter.to_ascii_lowercase());
        }
        words.push(word);
    }
    words
}

/// Whether one word of a name in camel case ends before `index`, and another starts there.
fn is_word_boundary(letters: &[char], index: usize) -> bool {
    if index == 0 || !letters[index].is_uppercase() {
        return false;
    }
    // In a run of capitals only the last can start a word: `ADEOfRoad` is `ADE`, `Of`, `Road`.
    let follows_capital = letters[index - 1].is_uppercase();
    let precedes_lower_case = letters.get(index + 1).is_some_and(|next| next.is_lowercase());
    !follows_capital || precedes_lower_case
}

/// An identifier for a field or a module.
pub fn snake_case(text: &str) -> String {
    let name = words(text).join("_");
    if name.is_empty() || name.starts_with(|c: char| c.is_ascii_digit()) {
        format!("v{name}")
    } else if KEYWORDS.split_whitespace().any(|keyword| keyword == name) {
        name + "_"
    } else {
        name
    }
}

/// An identifier for a type or a variant.
pub fn pascal_case(text: &str) -> String {
    let mut name = String::new();
    for word in words(text) {
        let mut letters = word.chars();
        let Some(first) = letters.next() else { continue };
        if first.is_ascii_digit() {
            if name.is_empty() {
                name.push('V');
            } else if name.ends_with(|c: char| c.is_ascii_digit()) {
                // Digits have no case, so `1_10` and `11_0` would otherwise get one name.
                name.push('_');
            }
        }
        name.push(first.to_ascii_uppercase());
        name.extend(letters);
    }
    if name.is_empty() { "Empty".into() } else { name }
}

/// The variant for a value of an enumeration, in which signs carry meaning.
pub fn value_name(value: &str) -> String {
    // A hyphen at either end is a minus sign, as in `-1` and `A-`. Within, as in `en-GB`, it only separates words.
    let inner = value.trim_matches('-');
    let leading = value.len() - value.trim_start_matches('-').len();
    let trailing = value.len() - inner.len() - leading;
    let mut spelt = format!("{}{inner}{}", "minus ".repeat(leading), " minus".repeat(trailing));
    for (sign, word) in SIGNS {
        spelt = spelt.replace(sign, &format!(" {word} "));
    }
    pascal_case(&spelt)
}

/// An element's name without the `_` or `Abstract` that marks it as abstract, and with CityGML's long name for the
/// hook of an ADE made short.
pub fn stem(local: &str) -> String {
    let name = local.trim_start_matches('_').replace("GenericApplicationPropertyOf", "AdeOf");
    match name.strip_prefix("Abstract") {
        Some(rest) if rest.starts_with(char::is_uppercase) => rest.into(),
        _ => name,
    }
}

/// Whether a type is the original of an `xs:redefine`. It lives on under a hidden name, only to be derived from.
pub fn is_redefined_original(name: &QName) -> bool {
    name.local.contains('~')
}

/// The names that an item, field, variant or module could have.
#[derive(Clone, Debug, Default)]
pub struct NameCandidates {
    /// Best first.
    pub names: Vec<String>,
    /// If several want the same name in the same round, the lowest rank gets it.
    pub rank: u8,
    /// What tells the thing to be named from all others. It breaks ties, and its hash makes the name of last resort.
    pub identity: String,
}

impl NameCandidates {
    /// The name to try in a round: each of `names`, then the first of them with one hash after another.
    fn in_round(&self, round: usize) -> String {
        if let Some(name) = self.names.get(round) {
            return name.clone();
        }
        let seed = (round - self.names.len()) as u64;
        let hash = xxhash_rust::xxh3::xxh3_64_with_seed(self.identity.as_bytes(), seed);
        let stem = self.names.first().map_or("Item", |first| first.trim_end_matches('_'));
        format!("{stem}{}", hash % HASH_SUFFIX_LIMIT)
    }
}

/// Picks one name from each set of candidates, all different and none of them `taken`.
///
/// A name depends only on those that compete for it, so adding an unrelated component to a schema changes none.
pub fn assign_names<'a>(
    candidates: impl IntoIterator<Item = &'a NameCandidates>,
    taken: impl IntoIterator<Item = String>,
) -> Vec<String> {
    let candidates: Vec<&NameCandidates> = candidates.into_iter().collect();
    let mut taken: BTreeSet<String> = taken.into_iter().collect();
    let mut assigned = vec![String::new(); candidates.len()];
    let mut unnamed: Vec<usize> = (0..candidates.len()).collect();
    unnamed.sort_by_key(|&index| (candidates[index].rank, &candidates[index].identity));

    // All first choices are settled before any second one, so a fallback never takes another's first choice.
    let mut round = 0;
    while !unnamed.is_empty() {
        let mut still_unnamed = Vec::new();
        for index in unnamed {
            let name = candidates[index].in_round(round);
            if taken.insert(name.clone()) {
                assigned[index] = name;
            } else {
                still_unnamed.push(index);
            }
        }
        unnamed = still_unnamed;
        round += 1;
    }
    assigned
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn converts_case() {
        let cases = [
            ("lod2MultiSurface", "lod2_multi_surface"),
            ("imageURI", "image_uri"),
            ("ADEOfRoad", "ade_of_road"),
            ("type", "type_"),
            ("Höhe-über", "hoehe_ueber"),
            ("_", "v"),
        ];
        for (xml, rust) in cases {
            assert_eq!(snake_case(xml), rust);
        }
        let cases = [
            ("+", "Plus"),
            ("-", "Minus"),
            ("-1", "Minus1"),
            ("A+", "APlus"),
            ("31001_1010", "V31001_1010"),
            ("en-GB", "EnGb"),
            ("", "Empty"),
            ("ω", "U3c9"),
        ];
        for (xml, rust) in cases {
            assert_eq!(value_name(xml), rust);
        }
    }

    #[test]
    fn a_second_choice_never_takes_the_first_choice_of_another() {
        let candidates = |names: &[&str], rank, identity: &str| NameCandidates {
            names: names.iter().map(|&name| name.into()).collect(),
            rank,
            identity: identity.into(),
        };
        let all = [candidates(&["A", "B"], 1, "x"), candidates(&["A"], 0, "y"), candidates(&["B"], 2, "z")];
        let names = assign_names(&all, []);
        assert_eq!(names[1..], ["A", "B"]);
        assert!(names[0].starts_with('A') && names[0].len() > 1);
    }
}
