//! The statement of a torsion problem, with «Дано», «Знайти» and the scheme.

use super::Input;
use super::bar::Bar;
use super::question::Question;
use super::scheme::{SCHEME, Scheme};
use crate::calc::sym;
use crate::materials::Property;
use crate::solution::Sheet;
use crate::text::{Text, t};

pub fn open(sheet: &mut Sheet, input: &Input, question: &Question) {
    let bar = &input.bar;
    let setting = match bar.clamps.len() {
        0 if bar.drives.iter().any(|drive| drive.wheel.is_some()) => {
            t!("torsion-setting-pulleys", figure = SCHEME)
        }
        count => t!(
            "torsion-setting",
            figure = SCHEME,
            clamps = count,
            loads = bar.drives.len() + bar.portions.iter().filter(|portion| portion.spread.is_some()).count()
        ),
    };
    let stops = bar
        .clamps
        .iter()
        .filter(|clamp| clamp.gap.is_some())
        .map(|clamp| t!("torsion-setting-stop", name = &clamp.support.name));
    let unknown_moments: Vec<_> = input
        .sought
        .iter()
        .filter(|sought| !bar.twists.is_empty() && bar.loads_depend_on(&sought.unknown))
        .map(|sought| Text::name(&sought.unknown))
        .collect();
    let unknown = (!unknown_moments.is_empty()).then(|| {
        t!(
            "torsion-setting-twists",
            count = unknown_moments.len(),
            names = Text::list(unknown_moments.clone())
        )
    });
    let hollow = input.sizing.hollow_ratio.is_some() && matches!(question, Question::Diameter);
    let has_limits = !input.limits.data().is_empty();
    let (demand, sought): (Text, Vec<Text>) = match question {
        Question::Torques => (t!("torsion-ask-torques"), Vec::new()),
        Question::Check => (t!("torsion-ask-check", limits = has_limits), Vec::new()),
        Question::Diameter | Question::Search(None) => (
            t!("torsion-ask-diameter", hollow = hollow),
            [sym("d"), sym("@outer"), sym("@inner")]
                .into_iter()
                .take(if hollow { 3 } else { 1 })
                .map(Text::from)
                .collect(),
        ),
        Question::Steps => (t!("torsion-ask-steps"), vec![sym("d_i").into()]),
        Question::Size(sought) | Question::Load(sought) | Question::Search(Some(sought)) => (
            t!("torsion-ask-value", name = Text::name(&sought.unknown), load = question.seeks_load(bar)),
            vec![Text::name(&sought.unknown)],
        ),
    };
    let results = match question {
        Question::Torques => t!("epure-of", symbol = sym("@torque")),
        _ => t!("torsion-sought-epures", torque = sym("@torque")),
    };
    let mut properties = vec![Property::Shear];
    properties.extend(
        (input.limits.safety.is_some() && input.limits.shear.is_none()).then_some(Property::ShearLimit),
    );
    properties.extend(matches!(question, Question::Diameter | Question::Steps).then_some(Property::Density));
    let data = [
        bar.data(&properties),
        input.limits.data(),
        input
            .sizing
            .hollow_ratio
            .iter()
            .filter(|_| hollow)
            .map(|ratio| t!("hollow-ratio-is", ratio = ratio))
            .collect(),
    ]
    .concat();
    let heading =
        if bar.clamps.len() > 1 { t!("torsion-heading-indeterminate") } else { t!("torsion-heading") };
    let statement = Text::sentences([setting].into_iter().chain(stops).chain(unknown).chain([demand]));
    sheet.open(heading, statement, data, [unknown_moments, sought, vec![results]].concat());
    sheet.stack(SCHEME, t!("figure-shaft-scheme"), Scheme::posed(bar).stack());
}

impl Bar {
    /// The loads, the lengths, the sections and these figures of the materials, for «Дано».
    pub fn data(&self, properties: &[Property]) -> Vec<Text> {
        let mut data = Vec::new();
        for drive in &self.drives {
            let Some(load) = &drive.load else { continue };
            if load.has_unknowns() {
                // The solution numbers the multiples of a sought load; an unknown of a known twist keeps its name.
                let symbol = sym(if drive.is_power() { "N" } else { "@applied" }).at(drive.number);
                let is_numbered = self.twists.is_empty() && load.unsigned().symbol() != Some(&symbol);
                data.extend(is_numbered.then(|| Text::stated(symbol, load.unsigned())));
                continue;
            }
            let size = if load.has_names() { load.magnitude() } else { load.settled(load.value().abs()) };
            data.push(Text::stated(
                if drive.is_power() { sym("N").at(drive.number) } else { drive.symbol() },
                &size,
            ));
        }
        data.extend(self.speed.iter().map(Text::from));
        for (ends, portion) in super::loading::spreads(self).iter().zip(1_usize..) {
            match ends {
                Some([start, end]) if start.value() != end.value() => data.push(t!(
                    "torsion-spread-varies",
                    portion = portion,
                    start = Text::size(start),
                    end = Text::size(end)
                )),
                Some([even, _]) if !even.is_nothing() && !even.has_unknowns() => data.push(Text::size(even)),
                _ => {}
            }
        }
        data.dedup();
        data.extend(self.stations.data());
        let kinds = self.kinds();
        for kind in &kinds {
            let Some(section) = &self.portions[kind[0]].section else { continue };
            data.push(match kinds.len() {
                1 => t!("section-is", section = section.described("")),
                _ => t!(
                    "section-on",
                    portions = Text::list(kind.iter().map(|portion| portion + 1)),
                    count = kind.len(),
                    section = section.described(&(kind[0] + 1).to_string())
                ),
            });
        }
        for material in self.materials() {
            let index = self.material_index(&material);
            if index.is_empty() {
                data.extend(material.data(properties));
                continue;
            }
            let portions = self.portions.iter().enumerate().flat_map(|(place, portion)| {
                let all = portion.materials();
                let is_layered = all.len() > 1;
                let own = all.into_iter().enumerate().filter(|(_, own)| std::rc::Rc::ptr_eq(own, &material));
                own.map(move |(layer, _)| {
                    if is_layered {
                        t!("place-layer", layer = layer + 1, portion = place + 1)
                    } else {
                        t!("place-portion", portion = place + 1)
                    }
                })
            });
            let figures = properties
                .iter()
                .filter_map(|property| material.peek(*property))
                .map(|figure| figure.indexed(&index).into());
            data.push(t!(
                "material-on",
                index = &index,
                places = Text::list(portions),
                figures = Text::list(material.name().into_iter().chain(figures))
            ));
        }
        data.extend(self.clamps.iter().filter_map(|clamp| {
            Some(t!("gap-is", gap = clamp.gap.as_ref()?.renamed(sym("Δ").at(&clamp.support.name))))
        }));
        data.extend(self.twists.iter().map(|twist| super::compatibility::named(twist).into()));
        data
    }
}
