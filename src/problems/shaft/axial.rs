//! The force along the axis that slanted teeth give, and the bearing that takes it.

use super::forces::Forces;
use super::input::Shaft;
use crate::calc::{Expr, sym};
use crate::drawing::{ABOVE, Canvas, Epure, Pen, Ruler, Stack, at};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const FREE_BODY: Anchor = Anchor("thrust", 0);

pub struct Axial {
    /// The force in each portion; tension is positive.
    pub forces: Vec<Expr>,
    /// The epure under its scheme, unless no portion has any.
    pub figure: Option<(Stack, Epure)>,
}

pub fn work_out(sheet: &mut Sheet, shaft: &Shaft, forces: &Forces) -> Axial {
    let stations = shaft.stations();
    let mut inner = vec![Expr::nothing(); stations.portions()];
    let bearing = shaft.posed.rotor.bearings.iter().find(|bearing| bearing.station == shaft.thrust());
    let Some(bearing) = bearing.filter(|_| !forces.axial.is_empty()) else {
        sheet.unused_anywhere(&["thrust"]);
        return Axial { forces: inner, figure: None };
    };
    let unit = &forces.force_unit;
    let symbol = sym("R_x").at(&bearing.name);
    let with = |reaction: Expr| [forces.axial.clone(), vec![(bearing.station, -reaction)]].concat();
    sheet.step(t!("shaft-axial-step"));
    sheet.say(t!("shaft-thrust", name = Text::point(&bearing.name), figure = FREE_BODY));
    sheet.stack(
        FREE_BODY,
        t!("shaft-figure-thrust"),
        scheme(shaft, with(Expr::unknown(symbol.clone(), unit.clone()))),
    );
    sheet.say(t!("shaft-thrust-equation"));
    let reaction =
        sheet.calc(symbol, forces.axial.iter().map(|(_, force)| force.clone()).sum(), unit.clone());
    if reaction.value() < 0.0 {
        sheet.say(t!("minus-loads", count = 1_usize, names = Text::name(&reaction)));
    }
    let all = with(reaction);
    let formula = |portion: usize| {
        all.iter().filter(|(station, _)| *station <= portion).map(|(_, force)| -force).sum::<Expr>()
    };
    let loaded: Vec<usize> = (0..inner.len()).filter(|portion| formula(*portion).value() != 0.0).collect();
    if loaded.is_empty() {
        return Axial { forces: inner, figure: None };
    }
    sheet.say(t!("shaft-axial"));
    let values =
        sheet.series(sym("N_x"), unit.clone(), loaded.iter().map(|portion| portion + 1), |place, _| {
            formula(loaded[place])
        });
    loaded.into_iter().zip(values).for_each(|(portion, value)| inner[portion] = value);
    let epure = Epure::new(sym("N_x"), unit.clone(), inner.len(), |portion, _| inner[portion].value());
    Axial { forces: inner, figure: Some((scheme(shaft, all), epure)) }
}

fn scheme(shaft: &Shaft, mut forces: Vec<(usize, Expr)>) -> Stack {
    forces.retain(|(_, force)| force.value() != 0.0);
    Stack::new(shaft.stations().ruler(), t!("part-scheme"), move |canvas, ruler| draw(canvas, ruler, &forces))
}

/// Each force lies on the side of its station that faces away from the others, so no label is misread.
fn draw(canvas: &mut Canvas, ruler: &Ruler, forces: &[(usize, Expr)]) {
    let (left, right) = ruler.ends();
    canvas.block(at(left, -0.6), at(right, 0.6));
    let middle = forces.iter().map(|(station, _)| ruler.station(*station)).sum::<f64>() / forces.len() as f64;
    for (station, force) in forces {
        let near = at(ruler.station(*station), -3.5);
        let away = at((near.x - middle).signum(), 0.0);
        let far = near + away * 10.0;
        let (from, to) = if away.x * force.value() > 0.0 { (near, far) } else { (far, near) };
        canvas.line(near - at(0.0, 1.0), at(near.x, 0.0), Pen::Thin);
        canvas.arrow(from, to, Pen::Thick);
        canvas.label(Text::size(force), near + away * 5.0 - at(0.0, 1.0), &[ABOVE[0], away + ABOVE[0]]);
    }
}
