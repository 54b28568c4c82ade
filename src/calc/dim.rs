//! Physical dimensions.

/// Exponents are kept in twelfths, so that square, cube and fourth roots stay exact.
const WHOLE: i32 = 12;

/// Powers of length, force, time, temperature and angle.
///
/// The angle tells `rad/s` from `1/s` in a task; formulas ignore it (see [`Dim::fits`]).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dim([i32; 5]);

impl Dim {
    pub const NONE: Dim = Dim::new(0, 0, 0);
    pub const LENGTH: Dim = Dim::new(1, 0, 0);
    pub const AREA: Dim = Dim::new(2, 0, 0);
    pub const MODULUS: Dim = Dim::new(3, 0, 0);
    pub const INERTIA: Dim = Dim::new(4, 0, 0);
    pub const FORCE: Dim = Dim::new(0, 1, 0);
    pub const MOMENT: Dim = Dim::new(1, 1, 0);
    pub const STIFFNESS: Dim = Dim::new(2, 1, 0);
    pub const LINE_LOAD: Dim = Dim::new(-1, 1, 0);
    pub const COMPLIANCE: Dim = Dim::new(1, -1, 0);
    pub const STRESS: Dim = Dim::new(-2, 1, 0);
    pub const UNIT_WEIGHT: Dim = Dim::new(-3, 1, 0);
    pub const TIME: Dim = Dim::new(0, 0, 1);
    pub const POWER: Dim = Dim::new(1, 1, -1);
    pub const MASS: Dim = Dim::new(-1, 1, 2);
    pub const DENSITY: Dim = Dim::new(-4, 1, 2);
    pub const MASS_INERTIA: Dim = Dim::new(1, 1, 2);
    pub const TEMPERATURE: Dim = Dim([0, 0, 0, WHOLE, 0]);
    pub const EXPANSION: Dim = Dim::NONE.per(Dim::TEMPERATURE);
    pub const ANGLE: Dim = Dim([0, 0, 0, 0, WHOLE]);
    pub const TWIST_RATE: Dim = Dim::ANGLE.per(Dim::LENGTH);
    pub const SPEED: Dim = Dim::ANGLE.per(Dim::TIME);
    pub const ANGULAR_ACCELERATION: Dim = Dim::SPEED.per(Dim::TIME);

    const fn new(length: i32, force: i32, time: i32) -> Dim {
        Dim([length * WHOLE, force * WHOLE, time * WHOLE, 0, 0])
    }

    /// This dimension times `other` raised to `power`.
    pub const fn times(self, other: Dim, power: i32) -> Dim {
        let mut exponents = self.0;
        let mut i = 0;
        while i < exponents.len() {
            exponents[i] = exponents[i].saturating_add(other.0[i].saturating_mul(power));
            i += 1;
        }
        Dim(exponents)
    }

    pub const fn per(self, other: Dim) -> Dim {
        self.times(other, -1)
    }

    /// `None` when the power leaves an exponent that no unit has.
    pub fn pow(self, power: f64) -> Option<Dim> {
        let raised = self.0.map(|exponent| f64::from(exponent) * power);
        let exact = raised.iter().all(|e| (e - e.round()).abs() < 1e-6 && e.abs() < 1e4);
        exact.then(|| Dim(raised.map(|e| e.round() as i32)))
    }

    pub fn without_angle(mut self) -> Dim {
        self.0[4] = 0;
        self
    }

    /// Equal, a radian being a pure number.
    pub fn fits(self, other: Dim) -> bool {
        self.0[..4] == other.0[..4]
    }

    /// Whole powers of length, force, time, temperature and angle.
    pub fn powers(self) -> [i32; 5] {
        self.0.map(|exponent| exponent / WHOLE)
    }
}
