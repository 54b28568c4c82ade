//! The statement of a torsion problem, with «Дано», «Знайти» and the drawings.

use crate::calc::sym;
use crate::materials::Property;
use crate::shafting::{Posed, SCHEME, Scheme, SectionsFigure, Shown, Wanted};
use crate::solution::Sheet;
use crate::straight_bar::{Bar, Known, Question};
use crate::text::{Text, t};

pub fn open(sheet: &mut Sheet, posed: &Posed, question: &Question, shown: Shown) {
    let Posed { bar, rotor, limits, sizing, .. } = posed;
    let hollow = sizing.ratio_datum().filter(|_| matches!(question, Question::Uniform));
    let wanted = wanted(posed, question, shown);
    let sections = SectionsFigure::of(bar);
    let rounding = sizing.rounding.condition().filter(|_| question.seeks_size(bar));
    let statement = Text::sentences(
        setting(posed).into_iter().chain(sections.mention()).chain([wanted.demand()]).chain(rounding),
    );
    let heading =
        if bar.clamps.len() > 1 { t!("torsion-heading-indeterminate") } else { t!("torsion-heading") };
    sheet.open(heading, statement, posed.data(posed.has_powers()), wanted.sought());
    let mut properties = vec![Property::Shear];
    properties.extend((limits.safety.is_some() && limits.shear.is_none()).then_some(Property::ShearLimit));
    properties.extend(shown.mass.then_some(Property::Density));
    sheet.data_if_used(bar.material_data(&properties));
    sheet.data_if_used(limits.data());
    sheet.data_if_used(Vec::from_iter(hollow));
    if posed.has_powers() {
        sheet.say(t!("legend", items = Text::clauses(posed.legend(true))));
    }
    sheet.stack(SCHEME, t!("figure-shaft-scheme"), Scheme::posed(bar, rotor).stack());
    sections.add(sheet);
}

/// The loads that known twists are to give.
fn unknown_loads(posed: &Posed) -> Vec<Text> {
    let Posed { bar, sought, .. } = posed;
    let own = sought.iter().filter(|sought| !bar.known.is_empty() && bar.loads_depend_on(&sought.unknown));
    own.map(|sought| sought.symbol().into()).collect()
}

fn setting(posed: &Posed) -> Vec<Text> {
    let Posed { bar, rotor, .. } = posed;
    let loads = bar.loads.len() + bar.portions.iter().filter(|portion| portion.spread.is_some()).count();
    let mut sentences = vec![match bar.clamps.len() {
        0 if !rotor.wheels.is_empty() => t!("torsion-setting-pulleys", figure = SCHEME),
        clamps => t!("torsion-setting", figure = SCHEME, clamps = clamps, loads = loads),
    }];
    sentences.extend(posed.balancing());
    let stops = bar.clamps.iter().filter(|clamp| clamp.gap.is_some());
    sentences.extend(stops.map(|clamp| t!("torsion-setting-stop", name = Text::point(&clamp.support.name))));
    let unknown = unknown_loads(posed);
    if !unknown.is_empty() {
        let conditions = Text::list(bar.known.iter().map(|known| twist_condition(bar, known)));
        sentences.push(t!(
            "torsion-setting-twists",
            count = unknown.len(),
            names = Text::list(unknown),
            conditions = conditions
        ));
    }
    sentences
}

fn twist_condition(bar: &Bar, known: &Known) -> Text {
    t!(
        "torsion-known-twist",
        station = bar.stations.label(known.station),
        relative = known.from.is_some(),
        from = known.from.map(|from| bar.stations.label(from)).unwrap_or_default(),
        zero = known.value.value() == 0.0,
        angle = Text::value(&bar.named_known(known))
    )
}

/// What is asked, in the order of the solution.
fn wanted(posed: &Posed, question: &Question, shown: Shown) -> Wanted {
    let Posed { bar, limits, .. } = posed;
    let bounds_stress = limits.shear.is_some() || limits.safety.is_some();
    let mut wanted = Wanted::default();
    let unknown = unknown_loads(posed);
    if !unknown.is_empty() {
        wanted.ask(t!("ask-unknown-loads", names = Text::list(unknown.clone())), unknown);
    }
    if bar.clamps.len() > 1 {
        wanted.ask(t!("ask-reactive-torques"), [t!("sought-reactive-torques")]);
    }
    wanted.ask_epures(t!("ask-torque-epure"), [sym("@torque")]);
    match question {
        Question::Forces => return wanted,
        Question::Check => {}
        Question::Uniform => wanted.ask_diameter(posed, bounds_stress, shown),
        Question::Search(None) => wanted.ask(t!("ask-diameter"), [sym("d").into()]),
        Question::Steps => wanted.ask_steps(posed, bounds_stress, shown),
        Question::Size(sought) | Question::Load(sought) | Question::Search(Some(sought)) => {
            wanted.ask_value(sought, question.seeks_load(bar));
        }
    }
    wanted.ask_twist(shown);
    wanted.ask_shear(shown);
    if matches!(question, Question::Check) {
        let conditions = [(bounds_stress, "ask-strength"), (limits.bounds_twist(), "ask-twist-stiffness")];
        wanted.ask_checks(
            conditions.into_iter().filter(|(is_asked, _)| *is_asked).map(|(_, key)| t!(key)).collect(),
            Vec::new(),
        );
    }
    wanted
}
