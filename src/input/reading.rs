//! Choosing among the readings of a value: the one that makes sense, or a warning that gives both.

use super::doubt::{Doubt, Leaning, Weight, doubts};
use super::lexer::{Lexeme, lexemes};
use super::parser::{self, Names};
use super::scope::State;
use super::spelling::quoted;
use super::{Scope, conversion};
use crate::calc::{Dim, Expr, same};
use crate::text::{Text, t};

/// The text of a value, and what is known of it beforehand.
pub struct Typed<'a> {
    pub text: &'a str,
    /// The `given` name that it defines. In `N: 5 N` the name is not yet there, and N is the newton.
    pub name: Option<&'a str>,
    /// The dimension of the field that is being read.
    pub guess: Dim,
}

pub struct Read {
    pub value: Expr,
    /// What the user is to be warned of.
    pub notes: Vec<Text>,
}

/// One reading, and the names and faults as it left them.
struct Attempt<'a> {
    doubt: Option<&'a Doubt>,
    /// What the text says, even if the field cannot take that.
    said: Option<Expr>,
    result: Result<Read, Text>,
    state: State,
}

/// Gives the value as its field takes it, or says why the field cannot.
pub type Accept<'a> = &'a dyn Fn(Expr, &mut Vec<Text>) -> Result<Expr, Text>;

impl Scope {
    pub(super) fn best_reading(&self, typed: &Typed, accept: Accept) -> Result<Read, Text> {
        let lexemes = lexemes(typed.text)?;
        let all = self.names_but(typed.name);
        let names = Names { all: &all, value: &|name| self.value(name, typed.guess) };
        parser::refuse_footnote(typed.text, &names)?;
        let doubts = doubts(&lexemes, &all);
        if doubts.is_empty() {
            return read(&lexemes, &names, Leaning::Plain, accept).1;
        }
        self.count_doubtful_names(usize::from(typed.name.is_some()))?;
        let before = self.state();
        let attempt = |doubt| {
            let leaning = Option::map_or(doubt, Leaning::Plain, |doubt: &Doubt| doubt.leaning);
            let (said, result) = read(&lexemes, &names, leaning, accept);
            Attempt { doubt, said, result, state: self.swap_state(before.clone()) }
        };
        let mut attempts: Vec<_> = [None].into_iter().chain(doubts.iter().map(Some)).map(attempt).collect();
        // An attempt that was cut short must not pass for one that makes no sense.
        self.count_doubtful_names(0)?;
        let (best, warning) = choose(&attempts, typed);
        let Attempt { result, state, .. } = attempts.swap_remove(best);
        self.swap_state(state);
        result.map(|read| Read { notes: read.notes.into_iter().chain(warning).collect(), ..read })
    }
}

fn read(
    lexemes: &[Lexeme],
    names: &Names,
    leaning: Leaning,
    accept: Accept,
) -> (Option<Expr>, Result<Read, Text>) {
    let mut notes = Vec::new();
    let said = parser::expression(lexemes, names, leaning)
        .and_then(|value| conversion::as_meant(&value, &mut notes));
    let value = said.clone().and_then(|said| accept(said, &mut notes));
    (said.ok(), value.map(|value| Read { value, notes }))
}

/// The place of the attempt to keep, and the warning if another is as good. The first is the plain one.
fn choose(attempts: &[Attempt], typed: &Typed) -> (usize, Option<Text>) {
    let mut sound: Vec<_> = (0..attempts.len()).filter(|place| attempts[*place].result.is_ok()).collect();
    // A `given` name may be anything, but most likely it is what the field that uses it needs.
    let fits = |place: &usize| attempts[*place].said.as_ref().is_some_and(|said| said.fits(typed.guess));
    if typed.name.is_some() && typed.guess != Dim::NONE && sound.iter().any(fits) {
        sound.retain(fits);
    }
    let is_strong =
        |place: &&usize| attempts[**place].doubt.is_some_and(|doubt| doubt.weight == Weight::Strong);
    let Some(&best) = sound.iter().find(is_strong).or(sound.first()) else { return (0, None) };
    let taken = &attempts[best];
    let rival = |place: usize| {
        let other = &attempts[place];
        let doubt = attempts[place].doubt.or(taken.doubt)?;
        let own = taken.said.as_ref()?;
        let said = other.said.as_ref()?;
        let is_alike = own.dim() == said.dim();
        let is_rival = match sound.contains(&place) {
            true => is_alike || doubt.weight > Weight::Faint,
            // `2N` is spelled as a multiple of the name, even where only newtons make sense.
            false => place == 0 && doubt.leaning == Leaning::ToUnits && doubt.weight == Weight::Faint,
        };
        let is_same = is_alike && same(own.value(), said.value());
        (is_rival && !is_same && said.dim().is_some()).then(|| two_readings(typed, doubt, own, said))
    };
    (best, (0..attempts.len()).filter(|place| *place != best).find_map(rival))
}

fn two_readings(typed: &Typed, doubt: &Doubt, taken: &Expr, other: &Expr) -> Text {
    let shown = |value: &Expr| {
        let is_formula = value.has_names() || !value.is_single();
        let amount = (!value.has_unknowns() || !is_formula).then(|| Text::value(value));
        Text::equal(is_formula.then(|| Text::formula(value)).into_iter().chain(amount))
    };
    let key =
        if doubt.leaning == Leaning::OtherFraction { "value-two-fractions" } else { "value-two-readings" };
    t!(key, text = quoted(typed.text.trim()), word = &doubt.word, taken = shown(taken), other = shown(other))
}
