//! Finds the name that was probably meant, for a "did you mean ...?".

use cityschema_xml::{Name, Names};

/// A word may have one typing error for this many characters.
const CHARACTERS_PER_EDIT: usize = 3;
/// Beyond this many typing errors, it is another word.
const MAX_EDITS: usize = 3;

/// The candidate that a name is most likely a slip for: the same with another prefix, or one spelt alike.
pub fn similar_name(names: &Names, name: Name, candidates: &[Name]) -> Option<Name> {
    let local = closest(names.local(name), candidates.iter().map(|&other| names.local(other)))?;
    let mut alike = candidates.iter().copied().filter(|&other| names.local(other) == local);
    let in_same_namespace = alike.clone().find(|&other| names.namespace(other) == names.namespace(name));
    in_same_namespace.or_else(|| alike.next())
}

/// The candidate that `word` is most likely a misspelling of. Case is ignored.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let max_distance = (word.chars().count() / CHARACTERS_PER_EDIT).clamp(1, MAX_EDITS);
    // The minimum of the pairs breaks a tie by spelling, so the order of the candidates does not matter.
    candidates
        .into_iter()
        .filter(|candidate| candidate.len().abs_diff(word.len()) <= 2 * max_distance)
        .map(|candidate| (strsim::osa_distance(&word, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= max_distance && distance < word.len())
        .min()
        .map(|(_, candidate)| candidate)
}
