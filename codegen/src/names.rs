//! XML names as Rust identifiers, without collisions.

use std::collections::BTreeSet;

const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else enum extern false final fn for \
    gen if impl in let loop macro match mod move mut override priv pub ref return self static struct super trait true try type \
    typeof unsafe unsized use virtual where while yield";

/// What generated code uses from Rust's prelude, or what a glob import of it would hide there.
pub const PRELUDE: &[&str] = &[
    "Box", "Clone", "Copy", "Debug", "Default", "Err", "From", "Into", "None", "Ok", "Option", "Result",
    "Self", "Some", "String", "Vec",
];

/// Splits at changes of case and at everything that is no letter or digit. Digits stay with the word before them.
fn words(text: &str) -> Vec<String> {
    let mut plain = String::new();
    for c in text.chars() {
        match c {
            'ä' | 'ö' | 'ü' | 'Ä' | 'Ö' | 'Ü' | 'ß' => {
                let spelling = [('ä', "ae"), ('ö', "oe"), ('ü', "ue"), ('Ä', "Ae"), ('Ö', "Oe"), ('Ü', "Ue")]
                    .iter()
                    .find(|(own, _)| *own == c);
                plain.push_str(spelling.map_or("ss", |(_, spelling)| spelling));
            }
            // Kana and the common ideographs are identifiers as they stand, and have one normal form.
            '\0'..='\x7F'
            | '\u{3041}'..='\u{3096}'
            | '\u{30A1}'..='\u{30FA}'
            | '\u{30FC}'
            | '\u{4E00}'..='\u{9FA5}' => plain.push(c),
            _ if c.is_alphanumeric() => plain.push_str(&format!(" u{:x} ", u32::from(c))),
            _ => plain.push(' '),
        }
    }
    let mut words = Vec::new();
    for part in plain.split(|c: char| !c.is_alphanumeric()).filter(|part| !part.is_empty()) {
        let letters: Vec<char> = part.chars().collect();
        let mut word = String::new();
        for (index, &c) in letters.iter().enumerate() {
            let follows_capital = index > 0 && letters[index - 1].is_uppercase();
            if index > 0
                && c.is_uppercase()
                && (!follows_capital || letters.get(index + 1).is_some_and(|next| next.is_lowercase()))
            {
                words.push(std::mem::take(&mut word));
            }
            word.push(c.to_ascii_lowercase());
        }
        words.push(word);
    }
    words
}

pub fn snake_case(text: &str) -> String {
    match words(text).join("_") {
        name if name.is_empty() || name.starts_with(|c: char| c.is_ascii_digit()) => format!("v{name}"),
        name if KEYWORDS.split_whitespace().any(|keyword| keyword == name) => name + "_",
        name => name,
    }
}

pub fn pascal_case(text: &str) -> String {
    let mut name = String::new();
    for word in words(text) {
        let mut letters = word.chars();
        match letters.next() {
            Some(digit @ '0'..='9') if name.is_empty() => name.extend(['V', digit]),
            Some(digit @ '0'..='9') if name.ends_with(|c: char| c.is_ascii_digit()) => {
                name.extend(['_', digit])
            }
            first => name.extend(first.map(|first| first.to_ascii_uppercase())),
        }
        name.extend(letters);
    }
    if name.is_empty() { "Empty".into() } else { name }
}

/// The variant for a value of an enumeration, in which signs carry meaning.
pub fn value_name(value: &str) -> String {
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
    let inner = value.trim_matches('-');
    let leading = value.len() - value.trim_start_matches('-').len();
    let mut spelt = format!(
        "{}{inner}{}",
        "minus ".repeat(leading),
        " minus".repeat(value.len() - inner.len() - leading)
    );
    for (sign, word) in SIGNS {
        spelt = spelt.replace(sign, &format!(" {word} "));
    }
    pascal_case(&spelt)
}

/// An element's name without the marks of abstractness, and with CityGML's long name for a hook made short.
pub fn stem(local: &str) -> String {
    let name = local.trim_start_matches('_').replace("GenericApplicationPropertyOf", "AdeOf");
    name.strip_prefix("Abstract")
        .filter(|rest| rest.starts_with(char::is_uppercase))
        .map_or(name.clone(), String::from)
}

/// Something that needs a name.
#[derive(Clone, Debug, Default)]
pub struct Wish {
    /// Best first.
    pub names: Vec<String>,
    /// The lower rank wins a contested name.
    pub rank: u8,
    /// What tells it from all others. It breaks ties, and makes the name of last resort.
    pub identity: String,
}

/// Gives each wish a name that is not taken. A name depends only on the wishes that compete for it, so adding an
/// unrelated one changes none.
pub fn grant(wishes: &[&Wish], taken: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut taken: BTreeSet<String> = taken.into_iter().collect();
    let mut order: Vec<usize> = (0..wishes.len()).collect();
    order.sort_by_key(|&index| (wishes[index].rank, &wishes[index].identity));
    let mut granted = vec![String::new(); wishes.len()];
    for round in 0.. {
        order.retain(|&index| {
            let Wish { names, identity, .. } = wishes[index];
            let name = names.get(round).cloned().unwrap_or_else(|| {
                let hash =
                    xxhash_rust::xxh3::xxh3_64_with_seed(identity.as_bytes(), (round - names.len()) as u64);
                format!(
                    "{}{}",
                    names.first().map_or("Item", |first| first.trim_end_matches('_')),
                    hash % 10_000
                )
            });
            let is_free = taken.insert(name.clone());
            if is_free {
                granted[index] = name;
            }
            !is_free
        });
        if order.is_empty() {
            break;
        }
    }
    granted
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
        cases.iter().for_each(|(xml, rust)| assert_eq!(snake_case(xml), *rust));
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
        cases.iter().for_each(|(xml, rust)| assert_eq!(value_name(xml), *rust));
    }

    #[test]
    fn a_second_choice_never_takes_the_first_choice_of_another() {
        let wish = |names: &[&str], rank, identity: &str| Wish {
            names: names.iter().map(|&name| name.into()).collect(),
            rank,
            identity: identity.into(),
        };
        let wishes = [wish(&["A", "B"], 1, "x"), wish(&["A"], 0, "y"), wish(&["B"], 2, "z")];
        let names = grant(&wishes.iter().collect::<Vec<_>>(), []);
        assert_eq!(names[1..], ["A", "B"]);
        assert!(names[0].starts_with('A') && names[0].len() > 1);
    }
}
