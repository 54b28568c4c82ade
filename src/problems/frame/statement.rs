//! The statement of a frame, and its scheme.

use super::listing::Size;
use super::{Case, Loaded, Task, displacements};
use crate::calc::unit::ONE;
use crate::calc::{Expr, sym};
use crate::materials::Property;

use crate::plane::draw::{Panels, Sketch};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const SCHEME: Anchor = Anchor("scheme", 0);

impl Task {
    pub(super) fn open(&self, sheet: &mut Sheet, case: &Case, is_indeterminate: bool) {
        let loaded = self.loaded(case);
        let system = &loaded.system;
        let subject = system.subject();
        let names = |nodes: &[usize]| Text::list(nodes.iter().map(|node| system.node_name(*node)));
        let mut sentences = vec![t!(
            "frame-statement",
            figure = SCHEME,
            subject = subject.clone(),
            indeterminate = is_indeterminate
        )];
        let is_deformed = is_indeterminate || (self.needs_displacements() && !self.only_settles());
        if !system.is_truss() && is_deformed {
            sentences.push(t!(
                "frame-rigidities",
                uniform = self.rigidities().is_empty(),
                rigidity = sym("@rigidity")
            ));
        }
        sentences.extend(
            self.redundants.described(system).map(|unknowns| t!("force-ask-named", unknowns = unknowns)),
        );
        sentences.extend(self.design.mention());
        sentences.extend(self.demand());
        if !self.moving.is_empty() {
            sentences.push(t!(
                "frame-ask-displacements",
                count = self.moving.len(),
                nodes = names(&self.moving)
            ));
        }
        if !self.turning.is_empty() {
            sentences.push(t!(
                "frame-ask-rotations",
                count = self.turning.len(),
                nodes = names(&self.turning)
            ));
        }
        let mut sought = vec![t!("frame-sought", subject = subject.clone())];
        sought.extend(self.design.sought.iter().map(|sought| Text::name(&sought.unknown)));
        sought.extend(self.design.selects_profile().then(|| t!("frame-sought-profile")));
        sought.extend(displacements::sought(self).map(Text::from));
        let heading = t!("frame-heading", subject = subject.clone(), indeterminate = is_indeterminate);
        sheet.open(heading, Text::sentences(sentences), self.data(&loaded, is_indeterminate), sought);

        let scheme = Sketch {
            has_dimensions: true,
            notes: self.rigidities(),
            settlements: self.settlements().collect(),
            ..Sketch::of(system).under(&loaded.loading)
        };
        let caption = t!("frame-figure-scheme", subject = subject);
        Panels::default().scheme(caption.clone(), scheme).write(sheet, SCHEME, caption);
        self.design.draw_sections(sheet);
    }

    fn settlements(&self) -> impl Iterator<Item = (usize, Expr)> {
        self.frame.supports.iter().filter_map(|support| Some((support.node, support.settlement.clone()?)))
    }

    fn demand(&self) -> Option<Text> {
        match &self.design.sought {
            Some(sought) => Some(sought.demand()),
            None if self.design.selects_profile() => Some(t!("frame-ask-profile")),
            None if self.design.limits.normal.is_some() => {
                Some(t!("frame-ask-strength", section = self.is_sized()))
            }
            None => None,
        }
    }

    fn data(&self, loaded: &Loaded, is_indeterminate: bool) -> Vec<Text> {
        let system = &loaded.system;
        let length = |member: usize| {
            let formula = self.frame.derived_length(member)?;
            Some(Text::derived(
                system.symbol_of("l", member),
                &formula,
                &system.distance(system.length(member)),
            ))
        };
        let mut data: Vec<Text> = system.bent().filter_map(length).collect();
        for load in loaded.loading.terms().filter(|load| !load.has_unknowns() && load.value() != 0.0) {
            let size = Text::size(load);
            if load.unsigned().symbol().is_some() && !data.contains(&size) {
                data.push(size);
            }
        }
        data.extend(self.settlements().map(|(_, size)| t!("settlement-is", settlement = &size)));
        let sizes: Vec<_> =
            system.rods().filter_map(|rod| Some((rod, self.frame.bars[rod].size.as_ref()?))).collect();
        let stated = |(rod, size): &(usize, &Size)| {
            let notation = if matches!(size, Size::Area(_)) { "A" } else { "d" };
            match size.typed().has_unknowns() {
                true => Text::equal([system.symbol_of(notation, *rod).into(), Text::formula(size.typed())]),
                false => Text::stated(system.symbol_of(notation, *rod), size.typed()),
            }
        };
        data.extend(sizes.iter().map(stated));
        let is_deformed = self.needs_displacements() && !self.only_settles();
        let needs_young = self.is_sized() && (is_deformed || (is_indeterminate && self.settles()));
        data.extend(self.design.data(if needs_young { &[Property::Young] } else { &[] }));
        data
    }

    /// Each member's multiple of EJ, if they differ.
    fn rigidities(&self) -> Vec<(usize, Text)> {
        let frame = &self.frame;
        let is_uniform = frame.system.bent().all(|member| frame.bars[member].stiffness.value() == 1.0);
        let label = |member: usize| {
            (member, Text::formula(&(&frame.bars[member].stiffness * Expr::unknown(sym("@rigidity"), ONE))))
        };
        frame.system.bent().filter(|_| !is_uniform).map(label).collect()
    }
}
