//! Rounding a size that was found to one that is made.

use crate::calc::unit::MM;
use crate::calc::{Dim, Expr, Symbol, within};
use crate::input::{Entry, Field, Map, Outcome, Shape, Words, field, quantity};
use crate::mechanics::sizes::{RA40, SHAFT_TABLE_END, STANDARD};
use crate::solution::Sheet;
use crate::text::{Text, t};

static SERIES: Words<Series> = Words(&[("standard", Series::Standard), ("ra40", Series::Ra40)]);
/// Whether a size is rounded up.
static WAYS: Words<bool> = Words(&[("up", true), ("nearest", false)]);
/// One is a step, and a list is the sizes themselves.
const SIZES: Shape = Shape::List(&quantity(Dim::LENGTH).positive().usually(1e-5, 5.0));
static FIELDS: &[Field] = &[
    field("to", Shape::Either(&[Shape::Choice(&SERIES), SIZES])).labelled("round-to"),
    field("way", Shape::Choice(&WAYS)).by_default("up"),
];
pub const ROUND: Shape = Shape::Either(&[Shape::Choice(&SERIES), SIZES, Shape::Map(FIELDS)]);
pub const ADOPT: Field = field("adopt", quantity(Dim::LENGTH).positive().usually(1e-3, 2.0)).rare();

#[derive(Clone)]
enum Series {
    Standard,
    /// As `Standard`, with whole millimetres under its least size.
    Bars,
    Ra40,
    Step(f64),
    Listed(Vec<f64>),
}

#[derive(Clone)]
pub struct Rounding {
    series: Series,
    pub is_up: bool,
    /// The size that the task sets in place of a rounded one.
    pub adopted: Option<Expr>,
}

impl Series {
    fn read(entry: Entry) -> Option<Series> {
        let size = |entry: Entry| entry.value().map(|size| size.value());
        let node = entry.node();
        if node.is_list() {
            let mut sizes = entry.each(size)?;
            sizes.sort_by(f64::total_cmp);
            return Some(Series::Listed(sizes));
        }
        node.text().and_then(|typed| SERIES.find(typed)).or_else(|| size(entry).map(Series::Step))
    }
}

impl Rounding {
    /// Reads `round` and `adopt`; by default sizes are those of the shaft table.
    pub fn standard(problem: &Map) -> Rounding {
        Rounding::read(problem, Series::Standard)
    }

    /// As [`Rounding::standard`], for bars in tension, which may be far thinner than any shaft.
    pub fn of_bars(problem: &Map) -> Rounding {
        Rounding::read(problem, Series::Bars)
    }

    /// As [`Rounding::standard`], with whole millimetres by default.
    pub fn whole(problem: &Map) -> Rounding {
        Rounding::read(problem, Series::Step(1e-3))
    }

    fn read(problem: &Map, usual: Series) -> Rounding {
        let mut rounding = Rounding { series: usual, is_up: true, adopted: None };
        let series = match problem.get("round") {
            Some(entry) if entry.node().is_map() => entry.fields().and_then(|map| {
                let series = map.read("to", Series::read);
                rounding.is_up = map.read("way", |way| way.choice(&WAYS))?;
                series
            }),
            entry => entry.and_then(Series::read),
        };
        rounding.series = series.unwrap_or(rounding.series);
        rounding.adopted = problem.read("adopt", |entry| entry.described(ADOPT.shape).value());
        rounding
    }

    /// The sizes next below and next above; one that fits exactly is both.
    pub fn neighbours(&self, size: f64) -> (Option<f64>, Option<f64>) {
        let sizes: &[f64] = match &self.series {
            Series::Bars if size < STANDARD[0] => {
                return Rounding { series: Series::Step(1e-3), ..self.clone() }.neighbours(size);
            }
            Series::Standard | Series::Bars => &STANDARD,
            Series::Ra40 => &RA40,
            Series::Listed(sizes) => sizes,
            Series::Step(step) => {
                let below = (size / step * (1.0 + 1e-9)).floor();
                let above = (size / step * (1.0 - 1e-9)).ceil().max(1.0);
                return ((below > 0.0).then_some(below * step), Some(above * step));
            }
        };
        (
            sizes.iter().rev().copied().find(|own| within(*own, size)),
            sizes.iter().copied().find(|own| within(size, *own)),
        )
    }

    /// The rounded size under a name, to a whole number of nanometres.
    pub fn round(&self, sheet: &Sheet, symbol: Symbol, needed: f64) -> Outcome<Expr> {
        let size = match self.neighbours(needed) {
            (Some(below), Some(above)) if !self.is_up && !within(above - needed, needed - below) => {
                Some(below)
            }
            (below, above) => above.or(below.filter(|_| !self.is_up)),
        };
        let size =
            size.ok_or_else(|| sheet.error("round", t!("round-too-large", size = Text::Amount(needed, MM))))?;
        Ok(Expr::named(symbol, (size * 1e9).round() / 1e9, MM))
    }

    /// The adopted size, or else the rounded one; a sentence says which.
    pub fn choose(&self, sheet: &mut Sheet, symbol: Symbol, needed: f64) -> Outcome<Expr> {
        if let Some(adopted) = &self.adopted {
            let size = adopted.called(symbol, MM);
            sheet.say(t!("size-adopted", size = &size));
            return Ok(size);
        }
        let size = self.round(sheet, symbol, needed)?;
        self.justify(sheet, needed);
        let is_past_table = matches!(self.series, Series::Standard) && size.value() > SHAFT_TABLE_END;
        let how = if is_past_table { t!("round-ra40", up = self.is_up) } else { self.manner() };
        sheet.say(t!("size-rounded", how = how, size = &size));
        Ok(size)
    }

    /// A size that is rounded up must not be printed as the one that it has just passed.
    pub fn justify(&self, sheet: &mut Sheet, needed: f64) {
        if let (Some(below), _) = self.neighbours(needed)
            && self.is_up
        {
            sheet.tell_apart(needed, below, &MM);
        }
    }

    /// The sentence of a statement that says how to round, unless that is up to a standard size.
    pub fn condition(&self) -> Option<Text> {
        let is_usual = matches!(self.series, Series::Standard) && self.is_up;
        (!is_usual && self.adopted.is_none()).then(|| t!("rounding-condition", how = self.manner()))
    }

    /// How sizes are rounded, as the end of a sentence.
    pub fn manner(&self) -> Text {
        match &self.series {
            Series::Standard => t!("round-shafts", up = self.is_up),
            Series::Bars => t!("round-standard", up = self.is_up),
            Series::Ra40 => t!("round-ra40", up = self.is_up),
            Series::Step(step) => t!("round-step", up = self.is_up, step = Text::Amount(*step, MM)),
            Series::Listed(sizes) => {
                let sizes = Text::clauses(sizes.iter().map(|size| Text::number(*size, &MM)));
                t!("round-listed", up = self.is_up, sizes = sizes)
            }
        }
    }
}
