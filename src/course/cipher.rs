//! Which places of a cipher pick the rows of a course's tables.

use std::ops::Range;

use super::row_key::RowKey;
use crate::calc::Dim;
use crate::input::spelling::{alike, quoted, unquoted};
use crate::input::{Entry, Field, Node, Outcome, Shape, field, quantity};
use crate::text::{Text, t};

pub static CIPHER: &[Field] =
    &[field("length", quantity(Dim::NONE).whole(1, LONGEST)), field("picks", Shape::Names).needed()];

const MOST_PICKS: usize = 10;
const LONGEST: usize = 30;
/// What may stand in a cipher without being a place of it.
const SEPARATORS: &str = " \u{a0}.,-–—/'’ʼ";

pub struct Picks {
    /// If every cipher has this many places, a shorter number is padded with zeros.
    length: Option<usize>,
    pub all: Vec<Pick>,
    /// Whether some table's rows are named by letters.
    pub takes_letters: bool,
}

/// A run of places: 1 is the first, −1 the last.
pub struct Pick {
    pub name: String,
    first: isize,
    last: isize,
}

pub struct Cipher {
    pub text: String,
    /// What each pick reads.
    pub keys: Vec<RowKey>,
}

impl Pick {
    fn read(entry: &Entry, longest: usize) -> Option<Pick> {
        let typed = entry.text()?.replace(['−', '–'], "-").replace('…', "..");
        let run = if alike(&typed, "all") { "1..-1" } else { &typed };
        let (first, last) = run.split_once("..").unwrap_or((run, run));
        let place = |text: &str| {
            text.trim().parse().ok().filter(|place: &isize| (1..=longest).contains(&place.unsigned_abs()))
        };
        let pick = place(first).zip(place(last)).map(|(first, last)| Pick {
            name: entry.field().into(),
            first,
            last,
        });
        let pick = pick.filter(|pick| {
            (pick.is_open() || pick.first.signum() == pick.last.signum()) && !pick.places(longest).is_empty()
        });
        entry.demand(pick.is_some(), || t!("course-place", most = longest));
        pick
    }

    /// Whether it grows with the cipher.
    fn is_open(&self) -> bool {
        self.first > 0 && self.last < 0
    }

    /// Its places, from 0, in a cipher that is long enough.
    fn places(&self, length: usize) -> Range<usize> {
        let from_start = |place: isize| match place {
            1.. => place.unsigned_abs(),
            _ => (length + 1).saturating_sub(place.unsigned_abs()),
        };
        from_start(self.first).saturating_sub(1)..from_start(self.last)
    }

    /// How far it reaches from the start and from the end.
    fn reach(&self) -> (usize, usize) {
        match (self.first.unsigned_abs(), self.last.unsigned_abs()) {
            (first, last) if self.is_open() => (first - 1, last - 1),
            (_, last) if self.first > 0 => (last, 0),
            (first, _) => (0, first),
        }
    }

    /// The guide's own letter for it, if it has one.
    pub fn letter(&self) -> Option<&str> {
        (self.name.chars().count() == 1).then_some(&self.name)
    }

    /// Where it stands, for the foot of a table.
    pub fn position(&self) -> Text {
        let place = |place: isize| match place {
            1.. => format!("№{place}").into(),
            _ => t!("show-from-end", place = place.unsigned_abs()),
        };
        match self.letter() {
            Some(letter) => letter.into(),
            None if (self.first, self.last) == (1, -1) => t!("show-whole-cipher"),
            None if self.first == self.last => place(self.first),
            None => Text::Joined(vec![place(self.first), place(self.last)], " – "),
        }
    }
}

impl Picks {
    pub fn read(entry: &Entry) -> Option<Picks> {
        let map = entry.fields()?;
        let length = map.read("length", |entry| entry.count());
        let picks = map.get("picks")?;
        let all = picks
            .names()
            .iter()
            .map(|pick| Pick::read(pick, length.unwrap_or(LONGEST)))
            .collect::<Option<Vec<_>>>()?;
        picks.demand(all.len() <= MOST_PICKS, || t!("too-many-items", limit = MOST_PICKS)).then_some(Picks {
            length,
            all,
            takes_letters: false,
        })
    }

    pub fn find(&self, name: &Entry) -> Option<usize> {
        let names: Vec<_> = self.all.iter().map(|pick| pick.name.as_str()).zip(0..).collect();
        name.word(&names)
    }

    /// The fewest places that a cipher can have.
    fn shortest(&self) -> usize {
        let head = self.all.iter().map(|pick| pick.reach().0).max().unwrap_or(0);
        let tail = self.all.iter().map(|pick| pick.reach().1).max().unwrap_or(0);
        let fitting = (head + tail..=2 * LONGEST)
            .find(|length| *length > 0 && self.all.iter().all(|pick| !pick.places(*length).is_empty()));
        self.length.or(fitting).unwrap_or(LONGEST)
    }

    /// What a cipher of this course is, in words.
    pub fn rule(&self) -> Text {
        t!(
            "cipher-rule",
            letters = self.takes_letters,
            exact = self.length.is_some(),
            count = self.shortest()
        )
    }

    /// The shortest cipher whose picks are these, if they do not contradict each other.
    pub fn spell(&self, keys: &[RowKey]) -> Option<String> {
        let attempt = |length: usize| {
            let mut places = vec![None; length];
            for (pick, key) in self.all.iter().zip(keys) {
                let run = &mut places[pick.places(length)];
                let letters: Vec<_> = format!("{:0>1$}", key.to_string(), run.len()).chars().collect();
                (letters.len() == run.len()).then_some(())?;
                for (place, letter) in run.iter_mut().zip(letters) {
                    (*place.get_or_insert(letter) == letter).then_some(())?;
                }
            }
            Some(places.into_iter().map(|place| place.unwrap_or('0')).collect())
        };
        (self.shortest()..=self.length.unwrap_or(LONGEST)).find_map(attempt)
    }

    pub fn cipher(&self, node: &Node) -> Outcome<Cipher> {
        let Some(typed) = node.text() else { return self.by_names(node) };
        // A spreadsheet marks text with an apostrophe, or writes ="007".
        let typed = unquoted(typed).trim_matches(['\'', '=', '"']).trim_start_matches(['№', ' ']);
        let wrong = || node.place.error(t!("cipher-wrong", cipher = quoted(typed), rule = self.rule()));
        let text = self.restored(self.without_series(typed));
        let is_place = |c: &char| c.is_ascii_digit() || (self.takes_letters && c.is_alphabetic());
        let places: Vec<char> = text.chars().filter(|c| !SEPARATORS.contains(*c)).collect();
        let lengths = self.shortest()..=self.length.unwrap_or(LONGEST);
        if !places.iter().all(is_place) || !lengths.contains(&places.len()) {
            return Err(wrong());
        }
        let key = |pick: &Pick| RowKey::new(&String::from_iter(&places[pick.places(places.len())]));
        Ok(Cipher { keys: self.all.iter().map(key).collect::<Option<_>>().ok_or_else(wrong)?, text })
    }

    /// The letters of `ПЦБ-23041` mean nothing to a course that counts digits from the end.
    fn without_series<'a>(&self, typed: &'a str) -> &'a str {
        let reads_end =
            !self.takes_letters && self.length.is_none() && self.all.iter().all(|pick| pick.first < 0);
        let is_series =
            |(series, _): &(&str, &str)| series.chars().all(char::is_alphabetic) && !series.is_empty();
        typed.split_once('-').filter(is_series).filter(|_| reads_end).map_or(typed, |(_, number)| number)
    }

    /// A number as it was before a spreadsheet dropped its zeros or gave it a fraction.
    fn restored(&self, typed: &str) -> String {
        let whole = typed.strip_suffix(".0").or(typed.strip_suffix(",0")).unwrap_or(typed).replace(' ', "");
        let is_number = !whole.is_empty() && whole.chars().all(|c| c.is_ascii_digit());
        match self.length {
            Some(length) if is_number => format!("{whole:0>length$}"),
            None if is_number && self.all.iter().all(Pick::is_open) => whole,
            // Zeros in front change nothing for a course that counts its places from the end.
            None if whole == typed && is_number && self.all.iter().all(|pick| pick.first < 0) => {
                format!("{whole:0>0$}", self.shortest())
            }
            _ => typed.to_owned(),
        }
    }

    fn by_names(&self, node: &Node) -> Outcome<Cipher> {
        let keys = self
            .all
            .iter()
            .map(|pick| RowKey::new(node.get(&pick.name)?.text()?))
            .collect::<Option<Vec<_>>>();
        let keys = keys.filter(|keys| keys.len() == node.pairs().len());
        keys.and_then(|keys| Some(Cipher { text: self.spell(&keys)?, keys })).ok_or_else(|| {
            node.place.error(t!("cipher-picks", names = Text::list(self.all.iter().map(|pick| &pick.name))))
        })
    }
}
