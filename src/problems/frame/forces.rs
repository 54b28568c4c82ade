//! The reactions and the internal forces of a frame or a truss: the steps that find them.

use super::laws::{self, intensity};
use super::{Loaded, epures};
use crate::calc::unit::DEG;
use crate::calc::{Dim, Expr, sym};
use crate::force_method::Resolved;
use crate::input::Outcome;
use crate::plane::draw::{Arrow, Lettering, Panels, Sketch};
use crate::plane::{End, Force, FreeBody, Joint, Release, State, TINY, Way};
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};

const FREE_BODY: Anchor = Anchor("free body", 0);
const TRUSS_JOINTS: Anchor = Anchor("joints", 0);
const MOST_WORKED: usize = 3;
const SHALLOW: f64 = 100.0;

impl Loaded {
    /// Forces far above the load tell of hinges that are nearly in one line, perhaps by a rounded size.
    pub fn warn_if_shallow(&self, sheet: &mut Sheet, state: &State) {
        let system = &self.system;
        let arm = (0..system.members.len()).map(|member| system.length(member)).fold(f64::MAX, f64::min);
        let points = self
            .loading
            .points
            .iter()
            .map(|load| load.size.value().abs() / if load.way == Way::Couple { arm } else { 1.0 });
        let spreads = self.loading.spreads.iter().flat_map(|load| load.resultants(system, 0.0, 1.0));
        let total: f64 = points.chain(spreads.map(|action| action.size.value().abs())).sum();
        if state.largest(Force::Normal) > SHALLOW * total {
            sheet.warn("frame", t!("frame-nearly-mechanism", times = SHALLOW as usize));
        }
    }

    /// The length and the angle of each inclined member; alike ones are taken together.
    pub fn write_geometry(&self, sheet: &mut Sheet) {
        let system = &self.system;
        let run = |member: usize| (system.point(member, 1.0) - system.point(member, 0.0)).abs();
        let mut groups: Vec<Vec<usize>> = Vec::new();
        for member in (0..system.members.len()).filter(|member| system.is_inclined(*member)) {
            match groups.iter_mut().find(|group| (run(group[0]) - run(member)).norm() < TINY * system.size())
            {
                Some(group) => group.push(member),
                None => groups.push(vec![member]),
            }
        }
        if groups.is_empty() {
            return;
        }
        let names: Vec<Text> = groups
            .iter()
            .map(|group| Text::list(group.iter().map(|member| system.members[*member].name.clone())))
            .collect();
        sheet.step(t!("frame-geometry-step"));
        sheet.repeat(t!("frame-geometry-step"), t!("column-member"), names.clone(), |sheet, place| {
            let member = groups[place][0];
            let [level, upright] = [run(member).x, run(member).y].map(|side| system.distance(side));
            sheet.say(t!("frame-geometry-how", members = names[place].clone(), count = groups[place].len()));
            sheet.calc(system.symbol_of("l", member), level.hypot(&upright), system.unit(Dim::LENGTH));
            sheet.calc(system.symbol_of("α", member), (upright / level).atan(), DEG);
        });
    }

    /// The system freed from its supports, with the unknowns in their positive directions.
    fn draw_free_body(&self, sheet: &mut Sheet, unknowns: &[(Release, Expr)]) {
        let system = &self.system;
        let shown =
            unknowns.iter().filter(|(release, _)| !system.is_truss() || matches!(release, Release::Link(_)));
        let arrows: Vec<Arrow> = shown.map(|(release, unknown)| Arrow::positive(*release, unknown)).collect();
        let releases: Vec<Release> = arrows.iter().map(|arrow| arrow.release).collect();
        let is_cut = releases.iter().any(|release| !matches!(release, Release::Link(_)));
        sheet.step(t!("reactions-step"));
        sheet.say(t!("frame-reactions-how", figure = FREE_BODY, cut = is_cut));
        let sketch =
            Sketch { has_supports: false, releases, ..Sketch::of(system).under(&self.loading).with(arrows) };
        let caption = t!("frame-figure-free-body", subject = system.subject());
        Panels::default().scheme(caption.clone(), sketch).write(sheet, FREE_BODY, caption);
        sheet.shows(Subject::Other);
    }

    pub fn write_determinate(&self, sheet: &mut Sheet, state: &State) -> Outcome {
        let mut body = FreeBody::new(&self.system, &[], &self.loading);
        self.draw_free_body(sheet, &body.unknowns);
        if self.system.is_truss() {
            self.write_truss(sheet, state);
            return Ok(());
        }
        body.solve(sheet, true).ok_or_else(|| sheet.error("frame", t!("force-singular")))?;
        sheet.step(t!("frame-forces-step"));
        laws::write(sheet, &body, state);
        self.write_extrema(sheet, state);
        epures::write(sheet, self, state);
        Ok(())
    }

    fn write_truss(&self, sheet: &mut Sheet, state: &State) {
        let system = &self.system;
        let mut walk = system.truss_walk(&[], &self.loading, state);
        if !walk.reactions(sheet) {
            sheet.say(t!("frame-reactions-later"));
        }
        sheet.step(t!("frame-joints-step"));
        sheet.say(t!("frame-joints-how", figure = TRUSS_JOINTS));
        let before = sheet.bookmark();
        let mut nodes = walk.through(sheet);
        walk.check(sheet);
        if system.nodes.len() <= nodes.len() + 2 {
            nodes.extend((0..system.nodes.len()).filter(|node| !nodes.contains(node)).collect::<Vec<_>>());
        }
        let joints = nodes.into_iter().map(|node| Joint::new(system, &self.loading, state, node)).collect();
        epures::draw_joints(sheet, TRUSS_JOINTS, system, joints, Lettering::Symbols);
        sheet.move_last_to(before);
        epures::write(sheet, self, state);
    }

    /// With M known, Q follows from its epure, and N from the joints.
    pub fn write_indeterminate(&self, sheet: &mut Sheet, resolved: &Resolved) {
        let system = &self.system;
        let state = &resolved.state;
        if !system.is_truss() {
            sheet.step(t!("frame-shear-step"));
            self.write_shears(sheet, state);
            self.write_extrema(sheet, state);
            let is_known = |member: &usize| resolved.primary().releases.contains(&system.stretch(*member));
            let open: Vec<usize> = system.bent().filter(|member| !is_known(member)).collect();
            sheet.say(t!("frame-normals-how", cut = system.bent().any(|member| is_known(&member))));
            system.normal_walk(&open, &self.loading, state).through(sheet);
        }
        epures::write(sheet, self, state);
    }

    fn write_shears(&self, sheet: &mut Sheet, state: &State) {
        let system = &self.system;
        let mut members: Vec<usize> =
            system.bent().filter(|member| !state.diagrams[*member].is_zero(Force::Moment)).collect();
        if members.is_empty() {
            return sheet.say(t!("frame-no-bending"));
        }
        sheet.say(t!(
            "frame-shear-how",
            spread = state.diagrams.iter().any(|diagram| diagram.is_curved()),
            all = members.len() <= MOST_WORKED
        ));
        members.sort_by_key(|member| !state.diagrams[*member].is_curved());
        members.truncate(MOST_WORKED);
        members.sort_unstable();
        for member in members {
            let length = system.distance(system.length(member));
            let [start, finish] =
                End::BOTH.map(|end| state.named(system, Force::Moment, member, end).or_nothing());
            let slope = (finish - start) / &length;
            sheet.say(t!("frame-of-member", member = system.members[member].name.clone()));
            let ends = if state.diagrams[member].is_curved() {
                &End::BOTH[..]
            } else {
                &[system.members[member].first]
            };
            for end in ends {
                let [near, far] = intensity(system, &self.loading, member, *end, -system.normal(member));
                let simple = if near.value() == far.value() {
                    near * &length / 2.0
                } else {
                    (2.0 * near + far) * &length / 6.0
                };
                let formula = &slope + simple.negated_if(*end == End::Finish);
                sheet.calc(system.symbol_at("Q", member, *end), formula, system.unit(Dim::FORCE));
            }
        }
    }

    fn write_extrema(&self, sheet: &mut Sheet, state: &State) {
        let system = &self.system;
        let peaks = system.bent().flat_map(|member| {
            let shares = state.diagrams[member].peaks(Force::Moment);
            let primes = if shares.len() > 1 { ["′", "″"] } else { [""; 2] };
            shares.into_iter().zip(primes).map(move |(share, prime)| (member, share, prime))
        });
        for (member, share, prime) in peaks.take(MOST_WORKED) {
            let own = &system.members[member];
            let index = format!("{}{prime}", own.indices[End::Start]);
            let length = system.distance(system.length(member));
            let [shear, moment] = [Force::Shear, Force::Moment]
                .map(|force| state.named(system, force, member, End::Start).or_nothing());
            let [near, far] = intensity(system, &self.loading, member, End::Start, -system.normal(member));
            sheet.say(t!(
                "frame-extremum",
                member = own.name.clone(),
                node = system.node_name(own.nodes[End::Start])
            ));
            let (formula, growth) = match near.value() == far.value() {
                true => (&shear / &near, Expr::nothing()),
                false => {
                    let ends = [near.clone(), far.clone()];
                    (
                        crate::statics::reach_of_spread(
                            &ends,
                            &length,
                            shear.clone(),
                            share * length.value(),
                        ),
                        far - &near,
                    )
                }
            };
            let z = sheet.calc(sym("z").at(&index), formula, system.unit(Dim::LENGTH));
            let formula =
                moment + shear * &z - near * z.squared() / 2.0 - growth * z.pow(3.0) / (6.0 * length);
            sheet.calc(sym("@extremum").at(index), formula, system.unit(Dim::MOMENT));
        }
    }
}

/// The reactions under their names, for the conclusion.
pub fn reactions(loaded: &Loaded, state: &State) -> Text {
    Text::clauses((0..loaded.system.links.len()).map(|link| state.reaction(&loaded.system, link)))
}
