//! Mohr's integral: two states multiplied member by member, by Vereshchagin's rule or Simpson's.

use crate::calc::{Dim, Expr, Symbol, Unit, sym};
use crate::plane::{Diagram, Force, State, System};
use crate::solution::Sheet;
use crate::text::{Text, t};

/// A longer sum goes into a table.
const MOST_TERMS: usize = 8;
const MOST_COLUMNS: usize = 6;
const MOST_MIDDLES: usize = 3;

/// How a member deforms. The multiple is its rigidity divided by the system's.
#[derive(Clone)]
pub enum Give {
    Bends(Expr),
    Stretches(Expr),
    Nothing,
}

/// The rigidity that all displacements are multiplied by: EJ, or EA.
#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    Bending,
    Tension,
}

pub struct Elasticity {
    pub gives: Vec<Give>,
    pub measure: Measure,
    /// Its value; without one there are no springs, and no support moves.
    pub rigidity: Option<Expr>,
}

/// A state, and the dimension of the load that has been taken as 1 in it.
#[derive(Clone)]
pub struct Ordinated {
    pub state: State,
    pub per: Dim,
}

/// A displacement times the rigidity, as the parts that the members and the springs add to it.
pub struct Product {
    pub symbol: Symbol,
    unit: Unit,
    terms: Vec<(Text, Expr)>,
}

impl Ordinated {
    pub fn real(state: State) -> Ordinated {
        Ordinated { state, per: Dim::NONE }
    }

    /// A value of this state as a bare number; nothing if it is zero.
    pub fn number(&self, system: &System, value: f64, dim: Dim) -> Expr {
        Expr::amount(value, system.unit(dim.per(self.per))).or_nothing()
    }

    /// Works out the moments that Simpson's rule needs in the middles of the first few curved epures.
    pub fn write_middles(&self, sheet: &mut Sheet, system: &System, members: impl Iterator<Item = usize>) {
        let diagrams = &self.state.diagrams;
        let curved = members.filter(|member| diagrams[*member].is_curved()).take(MOST_MIDDLES);
        let loads: Vec<(usize, f64)> =
            curved.map(|member| (member, diagrams[member].across.iter().sum::<f64>() / 2.0)).collect();
        if !loads.is_empty() {
            sheet.say(t!(
                "force-loaded-middle",
                beam = system.is_beam,
                even = diagrams.iter().all(|own| own.across[0] == own.across[1]),
                against = loads.iter().any(|(_, load)| *load < 0.0)
            ));
        }
        for (member, load) in loads {
            let [start, end] =
                diagrams[member].ends(Force::Moment).map(|moment| self.number(system, moment, Dim::MOMENT));
            let length = system.distance(system.length(member));
            let sag = self.number(system, load.abs(), Dim::LINE_LOAD) * length.squared() / 8.0;
            sheet.evaluate(&((start + end) / 2.0 + sag.negated_if(load < 0.0)), system.unit(Dim::MOMENT));
            let name =
                t!("force-middle", member = system.members[member].name.clone(), beam = system.is_beam);
            sheet.led_by(t!("force-lead", name = name));
        }
    }

    fn reaction(&self, system: &System, link: usize) -> Expr {
        self.number(system, self.state.reactions[link], system.links[link].way.dim())
    }

    /// The work of this unit state's reactions on the movements of the supports, with its sign changed.
    pub fn settlement(&self, system: &System) -> Expr {
        let work = |link: usize| {
            let movement = system.links[link].movement.as_ref()?.bare(system.unit(Dim::LENGTH));
            Some(self.reaction(system, link) * movement)
        };
        -(0..system.links.len()).filter_map(work).sum::<Expr>()
    }
}

impl Measure {
    pub fn symbol(self) -> Symbol {
        sym(if self == Measure::Bending { "@rigidity" } else { "EA" })
    }

    pub fn dim(self) -> Dim {
        if self == Measure::Bending { Dim::STIFFNESS } else { Dim::FORCE }
    }
}

impl Elasticity {
    pub fn bends(&self) -> bool {
        self.gives.iter().any(|give| matches!(give, Give::Bends(_)))
    }

    pub fn is_rigid(&self) -> bool {
        self.gives.iter().all(|give| matches!(give, Give::Nothing))
    }

    pub fn stretched(&self) -> impl Iterator<Item = usize> {
        (0..self.gives.len()).filter(|member| matches!(self.gives[*member], Give::Stretches(_)))
    }

    /// The rigidity as a bare number in the system's own units.
    pub fn number(&self, system: &System) -> Expr {
        self.rigidity
            .as_ref()
            .map_or(Expr::nothing(), |rigidity| rigidity.bare(system.unit(self.measure.dim())))
    }

    /// `unit` has straight epures; `other` may have curved ones.
    pub fn product(&self, system: &System, symbol: Symbol, unit: &Ordinated, other: &Ordinated) -> Product {
        let mut terms = Vec::new();
        for (member, give) in self.gives.iter().enumerate() {
            let normal =
                |own: &Ordinated| own.number(system, own.state.diagrams[member].mean_normal(), Dim::FORCE);
            let term = match give {
                Give::Bends(multiple) => 1.0 / multiple * bending(system, member, unit, other),
                Give::Stretches(multiple) => {
                    normal(unit) * normal(other) * system.distance(system.length(member)) / multiple
                }
                Give::Nothing => Expr::nothing(),
            };
            terms.push((system.members[member].name.clone(), term));
        }
        for (link, own) in system.links.iter().enumerate() {
            let Some(compliance) = &own.compliance else { continue };
            let yielding = compliance.bare(system.unit(Dim::COMPLIANCE)) * self.number(system);
            let term = unit.reaction(system, link) * other.reaction(system, link) * yielding;
            terms.push((t!("force-spring", node = system.node_name(own.node)), term));
        }
        let dim = Dim::MOMENT.times(self.measure.dim(), 1).per(unit.per).per(other.per);
        Product { symbol, unit: system.unit(dim), terms }
    }

    /// The rules of multiplying, once in a problem.
    pub fn explain(&self, sheet: &mut Sheet, system: &System, loaded: &State) {
        if !sheet.is_first("multiplying") {
            return;
        }
        let varies = |diagram: &Diagram| diagram.across[0] != diagram.across[1];
        let is_multiple = |give: &Give| matches!(give, Give::Bends(multiple) if multiple.value() != 1.0);
        let is_plain = |give: &Give| matches!(give, Give::Stretches(multiple) if multiple.value() == 1.0);
        let is_stretched = self.stretched().next().is_some();
        let sentences = [
            self.bends().then(|| t!("force-rule-bending")),
            loaded.diagrams.iter().any(varies).then(|| t!("force-rule-varying")),
            self.gives
                .iter()
                .any(is_multiple)
                .then(|| t!("force-rule-multiple", rigidity = self.measure.symbol())),
            is_stretched.then(|| {
                t!(
                    "force-rule-rods",
                    rigidity = self.measure.symbol(),
                    truss = !self.bends(),
                    alike = self.gives.iter().all(is_plain)
                )
            }),
            system
                .links
                .iter()
                .any(|link| link.compliance.is_some())
                .then(|| t!("force-rule-springs", rigidity = self.measure.symbol())),
        ];
        sheet.say(Text::sentences(sentences.into_iter().flatten()));
    }
}

/// Two epures of M on one member. The area of a rectangle or a triangle is multiplied by the ordinate
/// under its centroid; anything else goes by Simpson's rule.
fn bending(system: &System, member: usize, unit: &Ordinated, other: &Ordinated) -> Expr {
    let length = system.distance(system.length(member));
    let ordinates = |own: &Ordinated| {
        [0.0, 0.5, 1.0]
            .map(|share| own.number(system, own.state.diagrams[member].at(Force::Moment, share), Dim::MOMENT))
    };
    let [first, second] = [other, unit].map(ordinates);
    let loaded = &other.state.diagrams[member];
    if !loaded.is_curved() {
        let by_area =
            vereshchagin(&length, &first, &second).or_else(|| vereshchagin(&length, &second, &first));
        if let Some(product) = by_area {
            return product;
        }
    }
    let [a, middle, b] = first;
    let [c, centre, d] = second;
    let simpson = &length / 6.0 * (a * &c + 4.0 * middle * centre + b * &d);
    // Under a load that varies the epure is cubic, and Simpson's rule lacks this much.
    let [start, end] = loaded.across.map(|load| other.number(system, load, Dim::LINE_LOAD));
    match start.value() == end.value() || c.value() == d.value() {
        true => simpson,
        false => simpson + length.pow(3.0) / 720.0 * (start - end) * (c - d),
    }
}

fn vereshchagin(
    length: &Expr,
    [start, _, end]: &[Expr; 3],
    [left, middle, right]: &[Expr; 3],
) -> Option<Expr> {
    let third = |thirds: f64| Expr::from(thirds) / 3.0;
    let under_centroid = |near: &Expr, far: &Expr| match crate::calc::same(near.value(), far.value()) {
        true => near.clone(),
        false => third(2.0) * near + third(1.0) * far,
    };
    match (start.value(), end.value()) {
        (start_value, end_value) if crate::calc::same(start_value, end_value) => {
            Some(start * length * middle)
        }
        (_, 0.0) => Some(start * length / 2.0 * under_centroid(left, right)),
        (0.0, _) => Some(end * length / 2.0 * under_centroid(right, left)),
        _ => None,
    }
}

impl Product {
    pub fn add(&mut self, name: Text, term: Expr) {
        self.terms.push((name, term));
    }

    fn sum(&self) -> Expr {
        self.terms.iter().map(|(_, term)| term.clone()).sum()
    }

    pub fn value(&self) -> Expr {
        self.sum().called(self.symbol.clone(), self.unit.clone())
    }

    fn count(&self) -> usize {
        self.terms.iter().filter(|(_, term)| !term.is_nothing()).count()
    }

    /// A line for each product; if they are long, one worked term and a table of all.
    pub fn write_all(sheet: &mut Sheet, products: &[&Product]) {
        let Some(longest) = products.iter().find(|product| product.count() > MOST_TERMS) else {
            for product in products {
                sheet.calc(product.symbol.clone(), product.sum(), product.unit.clone());
            }
            return;
        };
        if let Some((name, term)) = longest.terms.iter().max_by_key(|(_, term)| term.leaf_count()) {
            sheet.say(t!("force-term-of", member = name.clone(), symbol = longest.symbol.clone()));
            sheet.evaluate(term, longest.unit.clone());
        }
        let width = products.len().div_ceil(products.len().div_ceil(MOST_COLUMNS));
        products.chunks(width).for_each(|products| Product::tabulate(sheet, products));
    }

    fn tabulate(sheet: &mut Sheet, products: &[&Product]) {
        let table = sheet.next_table();
        let symbols = Text::list(products.iter().map(|product| product.symbol.clone()));
        sheet.say(t!("force-terms-in", table = table, symbols = symbols.clone()));
        let row = |name: Text, value: &dyn Fn(&Product) -> f64| {
            let cells = products.iter().map(|product| Text::number(value(product), &product.unit));
            [name].into_iter().chain(cells).collect::<Vec<_>>()
        };
        let terms = products[0].terms.iter().enumerate();
        let used =
            terms.filter(|(place, _)| products.iter().any(|product| !product.terms[*place].1.is_nothing()));
        let mut rows: Vec<_> =
            used.map(|(place, (name, _))| row(name.clone(), &|own| own.terms[place].1.value())).collect();
        rows.push(row(t!("force-total"), &|product| product.sum().value()));
        for product in products {
            sheet.adds_up(product.terms.iter().map(|(_, term)| term.value()), &product.unit);
        }
        let headings =
            products.iter().map(|product| Text::heading(product.symbol.clone(), product.unit.clone()));
        let header = [t!("column-member")].into_iter().chain(headings).collect();
        sheet.table(table, t!("force-terms-table", symbols = symbols), header, rows);
    }
}
