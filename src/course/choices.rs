//! The ciphers that a course has.

use indexmap::IndexSet;

use super::Course;
use super::row_key::RowKey;
use super::table::Table;
use crate::input::{Fault, Node, Outcome, limit};
use crate::text::{Text, t};

impl Course {
    fn tables_read_by(&self, pick: usize) -> impl Iterator<Item = &Table> {
        self.problems.iter().flat_map(|problem| &problem.tables).filter(move |table| table.is_read_by(pick))
    }

    /// What a pick may read, in the order of the first table. Of letters that select the same rows
    /// everywhere, only the first is given.
    fn choices(&self, pick: usize) -> Vec<RowKey> {
        let tables: Vec<_> = self.tables_read_by(pick).collect();
        if tables.is_empty() {
            return (0..10).map(RowKey::Number).collect();
        }
        let keys: IndexSet<_> =
            tables.iter().flat_map(|table| &table.rows).flat_map(|row| &row.keys).collect();
        let mut seen = IndexSet::new();
        let is_new = |key: &&RowKey| {
            !key.is_lettered()
                || seen.insert(tables.iter().map(|table| table.place_of(key)).collect::<Vec<_>>())
        };
        keys.into_iter().filter(is_new).cloned().collect()
    }

    /// One cipher for each choice of rows.
    pub fn ciphers(&self) -> Outcome<Vec<String>> {
        let mut all = vec![Vec::new()];
        for pick in 0..self.picks.all.len() {
            let mut choices = self.choices(pick);
            choices.sort();
            if all.len().saturating_mul(choices.len()) > limit::ROSTER_ROWS {
                return Err(Fault::error(t!("all-too-many", limit = limit::ROSTER_ROWS)));
            }
            let longer = |keys: &Vec<RowKey>| -> Vec<_> {
                choices.iter().map(|key| keys.iter().chain([key]).cloned().collect()).collect()
            };
            all = all.iter().flat_map(longer).collect();
            all.retain(|keys| self.picks.spell(keys).is_some());
        }
        Ok(all.iter().filter_map(|keys| self.picks.spell(keys)).collect())
    }

    /// A cipher for which every table has a row. In it, `wanted` gives what one pick reads.
    pub(super) fn sample_cipher(&self, wanted: Option<(usize, &RowKey)>) -> Option<String> {
        let mut keys = Vec::new();
        for pick in 0..self.picks.all.len() {
            let mut choices = match wanted {
                Some((own, key)) if own == pick => vec![key.clone()],
                _ => self.choices(pick),
            };
            choices.sort_by_cached_key(|key| {
                self.tables_read_by(pick).filter(|table| table.place_of(key).is_none()).count()
            });
            // Picks may overlap, and then the later must agree with the earlier.
            let agrees =
                |key: &RowKey| self.picks.spell(&[&keys[..], std::slice::from_ref(key)].concat()).is_some();
            keys.push(choices.into_iter().find(agrees)?);
        }
        self.picks.spell(&keys)
    }

    pub fn example_cipher(&self) -> String {
        self.sample_cipher(None).unwrap_or_default()
    }

    /// What a cipher of this course is, in words.
    pub fn cipher_rule(&self) -> Text {
        self.picks.rule()
    }

    /// Whether every table has a row for this cipher.
    pub fn has_cipher(&self, cipher: &Node) -> bool {
        self.picks.cipher(cipher).is_ok_and(|cipher| {
            let mut keys = cipher.keys.iter().enumerate();
            keys.all(|(pick, key)| self.tables_read_by(pick).all(|table| table.place_of(key).is_some()))
        })
    }

    /// Whether its ciphers are letters, as of a surname.
    pub fn takes_letters(&self) -> bool {
        self.picks.takes_letters
    }
}
