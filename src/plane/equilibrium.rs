//! The equilibrium of all the nodes as one matrix: what it leaves free to move, what it leaves
//! undetermined, and its solution once the redundant constraints are released.

use nalgebra::{DMatrix, DVector, Dyn, FullPivLU};

use super::{Diagram, End, Force, Loading, Release, State, System, Vector, Way};

/// A smaller pivot is taken as zero: coordinates are seldom typed with more digits.
const SINGULAR: f64 = 1e-6;

#[derive(Clone, Copy)]
enum Unknown {
    Normal(usize),
    Moment(usize, End),
    Reaction(usize),
}

/// Moments are divided by `arm`, so that all the coefficients are of one order.
struct Equations<'a> {
    system: &'a System,
    unknowns: Vec<Unknown>,
    /// The row of each node's equation of moments; a hinge has none.
    turning: Vec<Option<usize>>,
    rows: usize,
    arm: f64,
}

/// The states that are in equilibrium with no load.
pub struct SelfStress(Vec<State>);

/// A system made determinate by releases.
pub struct Primary<'a> {
    equations: Equations<'a>,
    pub releases: Vec<Release>,
    factors: FullPivLU<f64, Dyn, Dyn>,
}

/// A basis of the vectors that the matrix turns into zero, each with 1 as its largest entry.
fn null_space(matrix: DMatrix<f64>) -> Vec<DVector<f64>> {
    let columns = matrix.ncols();
    let factors = matrix.full_piv_lu();
    let upper = factors.u();
    let rank = (0..upper.nrows()).take_while(|row| upper[(*row, *row)].abs() > SINGULAR).count();
    let free = |column: usize| {
        let mut vector = DVector::zeros(columns);
        vector[column] = 1.0;
        for row in (0..rank).rev() {
            let known: f64 = (row + 1..columns).map(|other| upper[(row, other)] * vector[other]).sum();
            vector[row] = -known / upper[(row, row)];
        }
        factors.q().inv_permute_rows(&mut vector);
        &vector / vector.amax()
    };
    (rank..columns).map(free).collect()
}

impl<'a> Equations<'a> {
    fn new(system: &'a System) -> Equations<'a> {
        let mut unknowns = Vec::new();
        for (place, member) in system.members.iter().enumerate() {
            unknowns.push(Unknown::Normal(place));
            let rigid = End::BOTH.into_iter().filter(|end| !member.hinged[*end]);
            unknowns.extend(rigid.map(|end| Unknown::Moment(place, end)));
        }
        unknowns.extend((0..system.links.len()).map(Unknown::Reaction));
        let mut rows = 2 * system.nodes.len();
        let mut turning = vec![None; system.nodes.len()];
        for node in (0..system.nodes.len()).filter(|node| system.rigid_ends_at(*node).next().is_some()) {
            turning[node] = Some(rows);
            rows += 1;
        }
        let count = system.members.len();
        let arm = (0..count).map(|member| system.length(member)).sum::<f64>() / count as f64;
        Equations { system, unknowns, turning, rows, arm }
    }

    fn scale(&self, way: Way) -> f64 {
        if way == Way::Couple { self.arm } else { 1.0 }
    }

    fn put(&self, state: &mut State, unknown: Unknown, value: f64) {
        match unknown {
            Unknown::Normal(member) => state.diagrams[member].normal = value,
            Unknown::Moment(member, end) => state.diagrams[member].moments[end] = value * self.arm,
            Unknown::Reaction(link) => {
                state.reactions[link] = value * self.scale(self.system.links[link].way)
            }
        }
    }

    fn state(&self, loading: &Loading, values: &DVector<f64>) -> State {
        let mut state = State::under(self.system, loading);
        self.unknowns.iter().zip(values).for_each(|(unknown, value)| self.put(&mut state, *unknown, *value));
        state.cleaned(values.amax())
    }

    /// The state in which one unknown is 1.
    fn alone(&self, bare: &State, unknown: Unknown) -> State {
        let mut state = bare.clone();
        self.put(&mut state, unknown, 1.0);
        state
    }

    fn add(&self, sums: &mut DVector<f64>, node: usize, way: Way, size: f64) {
        match (way, self.turning[node]) {
            (Way::Force(way), _) => {
                sums[2 * node] += way.x * size;
                sums[2 * node + 1] += way.y * size;
            }
            (Way::Couple, Some(row)) => sums[row] += size / self.arm,
            (Way::Couple, None) => {}
        }
    }

    fn add_member(&self, sums: &mut DVector<f64>, member: usize, diagram: &Diagram) {
        let system = self.system;
        for end in End::BOTH {
            let node = system.members[member].nodes[end];
            let at = |force| diagram.at(force, end.share()) * [1.0, -1.0][end];
            self.add(sums, node, Way::Force(system.axis(member)), at(Force::Normal));
            self.add(sums, node, Way::Force(system.normal(member)), -at(Force::Shear));
            self.add(sums, node, Way::Couple, -at(Force::Moment));
        }
    }

    /// The coefficients of these unknowns, with `spare` empty rows under them.
    fn matrix(&self, unknowns: &[Unknown], spare: usize) -> DMatrix<f64> {
        let bare = State::under(self.system, &Loading::default());
        let mut matrix = DMatrix::zeros(self.rows + spare, unknowns.len());
        for (column, unknown) in unknowns.iter().enumerate() {
            let state = self.alone(&bare, *unknown);
            let mut sums = DVector::zeros(self.rows + spare);
            match *unknown {
                Unknown::Normal(member) | Unknown::Moment(member, _) => {
                    self.add_member(&mut sums, member, &state.diagrams[member]);
                }
                Unknown::Reaction(link) => {
                    let own = &self.system.links[link];
                    self.add(&mut sums, own.node, own.way, state.reactions[link]);
                }
            }
            matrix.set_column(column, &sums);
        }
        matrix
    }

    fn self_stress(mut self, takes_part: impl Fn(Unknown) -> bool) -> SelfStress {
        self.unknowns.retain(|unknown| takes_part(*unknown));
        if self.unknowns.is_empty() {
            return SelfStress(Vec::new());
        }
        let basis = null_space(self.matrix(&self.unknowns, 0));
        SelfStress(basis.iter().map(|values| self.state(&Loading::default(), values)).collect())
    }
}

impl System {
    /// The unknown forces less the equations: the degree of indeterminacy, unless something can move.
    pub fn spare_constraints(&self) -> isize {
        let equations = Equations::new(self);
        equations.unknowns.len() as isize - equations.rows as isize
    }

    /// Each way in which the system can move with no strain, as the displacement of each node.
    pub(super) fn motions(&self) -> Vec<Vec<Vector>> {
        let equations = Equations::new(self);
        let basis = null_space(equations.matrix(&equations.unknowns, 0).transpose());
        let moves = |all: &DVector<f64>| {
            (0..self.nodes.len()).map(|node| Vector::new(all[2 * node], all[2 * node + 1])).collect()
        };
        basis.iter().map(moves).collect()
    }
}

impl SelfStress {
    pub fn all(system: &System) -> SelfStress {
        Equations::new(system).self_stress(|_| true)
    }

    /// Those that the supports take no part in: the states of closed contours.
    pub fn inner(system: &System) -> SelfStress {
        Equations::new(system).self_stress(|unknown| !matches!(unknown, Unknown::Reaction(_)))
    }

    /// Those that strain nothing, having only normal forces in members that do not stretch.
    pub fn strainless(system: &System, stretches: impl Fn(usize) -> bool) -> SelfStress {
        Equations::new(system).self_stress(|unknown| match unknown {
            Unknown::Normal(member) => !stretches(member),
            Unknown::Moment(..) => false,
            Unknown::Reaction(link) => system.links[link].compliance.is_none(),
        })
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// What a constraint carries in each state; a moment is divided by the system's size.
    pub fn carried(&self, system: &System, release: Release) -> DVector<f64> {
        let scale = if system.way_of(release) == Way::Couple { system.size() } else { 1.0 };
        DVector::from_iterator(
            self.count(),
            self.0.iter().map(|state| state.carried(system, release) / scale),
        )
    }
}

impl<'a> Primary<'a> {
    /// `None` unless the releases leave the system determinate and unable to move.
    pub fn new(system: &'a System, releases: Vec<Release>) -> Option<Primary<'a>> {
        let equations = Equations::new(system);
        if equations.rows + releases.len() != equations.unknowns.len() {
            return None;
        }
        let mut matrix = equations.matrix(&equations.unknowns, releases.len());
        let bare = State::under(system, &Loading::default());
        for (column, unknown) in equations.unknowns.iter().enumerate() {
            let state = equations.alone(&bare, *unknown);
            for (row, release) in (equations.rows..).zip(&releases) {
                let scale = equations.scale(system.way_of(*release));
                matrix[(row, column)] = state.carried(system, *release) / scale;
            }
        }
        let factors = matrix.full_piv_lu();
        let is_regular = factors.u().diagonal().iter().all(|pivot| pivot.abs() > SINGULAR / 10.0);
        is_regular.then_some(Primary { equations, releases, factors })
    }

    pub fn under(&self, loading: &Loading) -> State {
        self.solve(loading, None)
    }

    /// The state in which one released force is 1.
    pub fn unit_state(&self, release: usize) -> State {
        self.solve(&Loading::default(), Some(release))
    }

    fn solve(&self, loading: &Loading, unit: Option<usize>) -> State {
        let equations = &self.equations;
        let system = equations.system;
        let simple = State::under(system, loading);
        let mut sums = DVector::zeros(equations.unknowns.len());
        for (member, diagram) in simple.diagrams.iter().enumerate() {
            equations.add_member(&mut sums, member, diagram);
        }
        for load in &loading.points {
            equations.add(&mut sums, load.node, load.way, load.size.value());
        }
        for (place, release) in self.releases.iter().enumerate() {
            let wanted = if unit == Some(place) { 1.0 } else { 0.0 };
            sums[equations.rows + place] =
                (simple.carried(system, *release) - wanted) / equations.scale(system.way_of(*release));
        }
        let mut values = -sums;
        // The matrix is regular, or there would be no `Primary`.
        self.factors.solve_mut(&mut values);
        equations.state(loading, &values)
    }
}
