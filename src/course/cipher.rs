//! Which digits of a cipher pick the rows of a course's tables.

use crate::calc::Dim;
use crate::input::spelling::{quoted, unquoted};
use crate::input::{Entry, Field, Node, Outcome, Shape, field, quantity};
use crate::text::{Text, t};

pub static CIPHER: &[Field] =
    &[field("length", quantity(Dim::NONE).whole(1, LONGEST)), field("picks", Shape::Names).needed()];

/// With more, "every cipher" would be too many.
const MOST_PICKS: usize = 4;
const LONGEST: usize = 20;

pub struct Picks {
    /// If every cipher has this many digits, a shorter one is padded with zeros.
    length: Option<usize>,
    /// Each pick's name and its place: 1 is the first digit, −1 the last.
    places: Vec<(String, i32)>,
}

pub struct Cipher {
    pub text: String,
    /// The digit of each pick.
    pub digits: Vec<u8>,
}

impl Picks {
    pub fn read(entry: &Entry) -> Option<Picks> {
        let map = entry.fields()?;
        let length = map.read("length", |entry| entry.count());
        let reach = length.unwrap_or(LONGEST) as f64;
        let place = |entry: &Entry| {
            let place = entry.clone().described(quantity(Dim::NONE).between(-reach, reach)).value()?.value();
            entry
                .demand(place != 0.0 && place.fract() == 0.0, || t!("course-place"))
                .then(|| (entry.field().to_owned(), place as i32))
        };
        let picks = map.get("picks")?;
        let places = picks.names().iter().map(place).collect::<Option<Vec<_>>>()?;
        picks
            .demand(places.len() <= MOST_PICKS, || t!("too-many-items", limit = MOST_PICKS))
            .then_some(Picks { length, places })
    }

    pub fn find(&self, name: &Entry) -> Option<usize> {
        name.word(
            &self
                .places
                .iter()
                .enumerate()
                .map(|(pick, (name, _))| (name.as_str(), pick))
                .collect::<Vec<_>>(),
        )
    }

    pub fn name(&self, pick: usize) -> &str {
        &self.places[pick].0
    }

    pub fn place(&self, pick: usize) -> i32 {
        self.places[pick].1
    }

    /// The fewest digits that a cipher can have.
    fn shortest(&self) -> usize {
        let reach = |sign: i32| {
            self.places.iter().map(|(_, place)| (place * sign).max(0)).max().unwrap_or(0) as usize
        };
        self.length.unwrap_or(reach(1) + reach(-1))
    }

    fn index(place: i32, length: usize) -> usize {
        if place > 0 { place as usize - 1 } else { length - place.unsigned_abs() as usize }
    }

    /// The shortest cipher whose picks are these digits.
    pub fn spell(&self, digits: &[u8]) -> String {
        let mut text = vec!['0'; self.shortest()];
        for ((_, place), digit) in self.places.iter().zip(digits) {
            text[Picks::index(*place, self.shortest())] = char::from(b'0' + digit);
        }
        text.into_iter().collect()
    }

    pub fn count(&self) -> usize {
        self.places.len()
    }

    pub fn all(&self) -> Vec<String> {
        let count = self.count();
        let digits =
            |number: usize| format!("{number:0count$}").bytes().map(|digit| digit - b'0').collect::<Vec<_>>();
        (0..10usize.pow(count as u32)).map(|number| self.spell(&digits(number))).collect()
    }

    pub fn cipher(&self, node: &Node) -> Outcome<Cipher> {
        let Some(typed) = node.text() else { return self.by_names(node) };
        // A spreadsheet marks text with an apostrophe, or writes ="007".
        let typed = unquoted(typed).trim_matches(['\'', '=', '"']);
        let whole = typed.strip_suffix(".0").or(typed.strip_suffix(",0")).filter(|_| self.length.is_some());
        let mut text = whole.unwrap_or(typed).to_owned();
        let is_plain =
            |c: char| c.is_ascii_digit() || c == ' ' || (self.length.is_none() && ".,-–/".contains(c));
        let mut digits: Vec<u8> = text.bytes().filter(u8::is_ascii_digit).map(|digit| digit - b'0').collect();
        let allowed = self.length.map_or(self.shortest()..=LONGEST, |length| 1..=length);
        if !text.chars().all(is_plain) || !allowed.contains(&digits.len()) {
            return Err(node.place.error(t!(
                "cipher-wrong",
                cipher = quoted(typed),
                count = self.shortest(),
                exact = self.length.is_some()
            )));
        }
        if let Some(length) = self.length {
            digits.splice(0..0, vec![0; length - digits.len()]);
            text = digits.iter().map(u8::to_string).collect();
        }
        Ok(Cipher {
            text,
            digits: self.places.iter().map(|(_, place)| digits[Picks::index(*place, digits.len())]).collect(),
        })
    }

    fn by_names(&self, node: &Node) -> Outcome<Cipher> {
        let digit =
            |(name, _): &(String, i32)| node.get(name)?.text()?.parse().ok().filter(|digit: &u8| *digit < 10);
        let digits = self
            .places
            .iter()
            .map(digit)
            .collect::<Option<Vec<_>>>()
            .filter(|digits| digits.len() == node.pairs().len());
        let names = || Text::list(self.places.iter().map(|(name, _)| name));
        let digits = digits.ok_or_else(|| node.place.error(t!("cipher-picks", names = names())))?;
        Ok(Cipher { text: self.spell(&digits), digits })
    }
}
