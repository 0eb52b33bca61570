//! Keeps what is dear to make, for all files and threads of a run.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// Holds the values that were used last. The files of one delivery follow each other, so few are needed at a time.
pub struct Cache<K, V> {
    /// The one that was used last is at the end.
    entries: Mutex<Vec<Entry<K, V>>>,
    capacity: usize,
}

struct Entry<K, V> {
    key: K,
    value: Arc<OnceLock<V>>,
}

impl<K: PartialEq, V: Clone> Cache<K, V> {
    pub fn new(capacity: usize) -> Self {
        Self { entries: Mutex::new(Vec::new()), capacity }
    }

    /// Of several threads that ask at once, one makes the value. Those that ask for other keys do not wait for it.
    pub fn get_or_make(&self, key: K, make: impl FnOnce() -> V) -> V {
        self.slot(key).get_or_init(make).clone()
    }

    fn slot(&self, key: K) -> Arc<OnceLock<V>> {
        let mut entries = self.entries.lock().unwrap_or_else(PoisonError::into_inner);
        let entry = match entries.iter().rposition(|entry| entry.key == key) {
            Some(index) => entries.remove(index),
            None => Entry { key, value: Arc::default() },
        };
        if entries.len() == self.capacity {
            entries.remove(0);
        }
        let value = Arc::clone(&entry.value);
        entries.push(entry);
        value
    }
}

#[cfg(test)]
mod tests {
    use super::Cache;

    #[test]
    fn a_value_is_made_again_only_after_it_was_the_least_used() {
        let cache = Cache::new(2);
        let mut made = Vec::new();
        for key in ["a", "b", "a", "c", "a", "b"] {
            cache.get_or_make(key, || made.push(key));
        }
        assert_eq!(made, ["a", "b", "c", "b"]);
    }
}
