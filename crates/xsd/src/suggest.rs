//! "Did you mean ...?"

use cityschema_xml::{Name, Names};

/// The candidate that a name is most likely a slip for: the same with another prefix, or one spelt alike.
pub fn similar_name(names: &Names, name: Name, candidates: &[Name]) -> Option<Name> {
    let local = closest(names.local(name), candidates.iter().map(|&other| names.local(other)))?;
    let alike = candidates.iter().copied().filter(|&other| names.local(other) == local);
    alike.min_by_key(|&other| names.namespace(other) != names.namespace(name))
}

/// The candidate that `word` is most likely a misspelling of.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let tolerance = (word.chars().count() / 3).clamp(1, 3);
    candidates
        .into_iter()
        .filter(|candidate| candidate.len().abs_diff(word.len()) <= 2 * tolerance)
        .map(|candidate| (strsim::osa_distance(&word, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= tolerance && distance < word.len())
        .min()
        .map(|(_, candidate)| candidate)
}
