//! A small solver by the stiffness method, which shares nothing with the force method. It works in
//! kilonewtons and metres, with x to the right, y up and moments anticlockwise.

use nalgebra::{DMatrix, DVector};

#[derive(Clone, Debug)]
pub struct Element {
    pub nodes: [usize; 2],
    pub hinged: [bool; 2],
    pub bending: f64,
    pub tension: f64,
    /// The load on a metre at each end, as its x and y.
    pub load: [[f64; 2]; 2],
}

/// A support's link along `way`, which has its x, its y and its turn.
#[derive(Clone, Debug)]
pub struct Restraint {
    pub node: usize,
    pub way: [f64; 3],
    pub movement: f64,
    pub compliance: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Model {
    pub nodes: Vec<[f64; 2]>,
    pub elements: Vec<Element>,
    pub restraints: Vec<Restraint>,
    pub loads: Vec<(usize, [f64; 3])>,
}

pub struct Results {
    /// Each node's x, y and turn.
    pub displacements: Vec<[f64; 3]>,
    pub reactions: Vec<f64>,
    /// What the nodes do to each element, in its own axes: along, across and the moment, at each end.
    pub end_forces: Vec<[f64; 6]>,
}

/// An element's stiffness, its load at the ends, and the turn from the model's axes to its own.
struct Local {
    stiffness: DMatrix<f64>,
    load: DVector<f64>,
    turn: DMatrix<f64>,
}

impl Model {
    fn local(&self, element: &Element) -> Local {
        let [[x0, y0], [x1, y1]] = element.nodes.map(|node| self.nodes[node]);
        let l = (x1 - x0).hypot(y1 - y0);
        let (cos, sin) = ((x1 - x0) / l, (y1 - y0) / l);
        let (a, b) = (element.tension / l, element.bending / l.powi(3));
        let (s, t, u) = (12.0 * b, 6.0 * b * l, 2.0 * b * l * l);
        #[rustfmt::skip]
        let stiffness = DMatrix::from_row_slice(6, 6, &[
            a, 0.0, 0.0, -a, 0.0, 0.0,
            0.0, s, t, 0.0, -s, t,
            0.0, t, 2.0 * u, 0.0, -t, u,
            -a, 0.0, 0.0, a, 0.0, 0.0,
            0.0, -s, -t, 0.0, s, -t,
            0.0, t, u, 0.0, -t, 2.0 * u,
        ]);
        let [p0, p1] = element.load.map(|[x, y]| x * cos + y * sin);
        let [w0, w1] = element.load.map(|[x, y]| y * cos - x * sin);
        let load = DVector::from_vec(vec![
            l * (2.0 * p0 + p1) / 6.0,
            l * (7.0 * w0 + 3.0 * w1) / 20.0,
            l * l * (3.0 * w0 + 2.0 * w1) / 60.0,
            l * (p0 + 2.0 * p1) / 6.0,
            l * (3.0 * w0 + 7.0 * w1) / 20.0,
            -l * l * (2.0 * w0 + 3.0 * w1) / 60.0,
        ]);
        let block = [[cos, sin, 0.0], [-sin, cos, 0.0], [0.0, 0.0, 1.0]];
        let turn =
            DMatrix::from_fn(
                6,
                6,
                |row, column| if row / 3 == column / 3 { block[row % 3][column % 3] } else { 0.0 },
            );
        Local { stiffness, load, turn }
    }

    /// The freedoms of an element's ends; a hinged end turns by itself.
    fn freedoms(&self, place: usize) -> [usize; 6] {
        let element = &self.elements[place];
        std::array::from_fn(|own| match (own / 3, own % 3) {
            (end, 2) if element.hinged[end] => 3 * self.nodes.len() + 2 * place + end,
            (end, axis) => 3 * element.nodes[end] + axis,
        })
    }

    /// The equations, with the reactions as their last unknowns.
    fn equations(&self) -> (DMatrix<f64>, DVector<f64>) {
        let free = 3 * self.nodes.len() + 2 * self.elements.len();
        let size = free + self.restraints.len();
        let (mut matrix, mut right) = (DMatrix::zeros(size, size), DVector::zeros(size));
        for (place, element) in self.elements.iter().enumerate() {
            let Local { stiffness, load, turn } = self.local(element);
            let (stiffness, load) = (turn.transpose() * stiffness * &turn, turn.transpose() * load);
            for (own, row) in self.freedoms(place).into_iter().enumerate() {
                right[row] += load[own];
                for (other, column) in self.freedoms(place).into_iter().enumerate() {
                    matrix[(row, column)] += stiffness[(own, other)];
                }
            }
        }
        for (node, load) in &self.loads {
            (0..3).for_each(|axis| right[3 * node + axis] += load[axis]);
        }
        for (row, restraint) in (free..).zip(&self.restraints) {
            for axis in 0..3 {
                matrix[(row, 3 * restraint.node + axis)] = restraint.way[axis];
                matrix[(3 * restraint.node + axis, row)] = -restraint.way[axis];
            }
            matrix[(row, row)] = restraint.compliance;
            right[row] = restraint.movement;
        }
        // A turn that no element has stays zero.
        for turn in (0..free).filter(|own| *own >= 3 * self.nodes.len() || own % 3 == 2) {
            if matrix[(turn, turn)] == 0.0 {
                matrix[(turn, turn)] = 1.0;
            }
        }
        (matrix, right)
    }

    /// The least pivot with all the rigidities of one order: zero for a mechanism.
    pub fn firmness(&self) -> f64 {
        let mut plain = self.clone();
        for element in &mut plain.elements {
            (element.bending, element.tension) = (element.bending.min(1.0), 1.0);
        }
        plain.equations().0.full_piv_lu().u().diagonal().amin()
    }

    pub fn solve(&self) -> Results {
        let (matrix, right) = self.equations();
        let all = matrix.full_piv_lu().solve(&right).unwrap();
        let end_forces = |(place, element): (usize, &Element)| {
            let Local { stiffness, load, turn } = self.local(element);
            let ends = DVector::from_iterator(6, self.freedoms(place).map(|freedom| all[freedom]));
            let forces = stiffness * turn * ends - load;
            std::array::from_fn(|own| forces[own])
        };
        Results {
            displacements: (0..self.nodes.len())
                .map(|node| [0, 1, 2].map(|axis| all[3 * node + axis]))
                .collect(),
            reactions: all.as_slice()[all.len() - self.restraints.len()..].to_vec(),
            end_forces: self.elements.iter().enumerate().map(end_forces).collect(),
        }
    }
}
