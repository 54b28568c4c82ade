//! What a statement says of a shaft's powers, its speed and its balancing load.

use super::Posed;
use crate::calc::sym;
use crate::calc::unit::RAD_PER_S;
use crate::text::{Text, t};

impl Posed {
    /// What the letters of the powers and of the speed stand for.
    pub fn legend(&self, uses_speed: bool) -> Vec<Text> {
        let power = self.has_powers().then(|| t!("legend-shaft-power", symbol = sym("@power")));
        let speed = self.rotor.speed.as_ref().filter(|_| uses_speed).map(|speed| {
            t!("legend-shaft-speed", symbol = Text::name(speed), angular = speed.unit() == RAD_PER_S)
        });
        power.into_iter().chain(speed).collect()
    }

    /// The sentence about the load that the scheme shows with no value.
    pub fn balancing(&self) -> Option<Text> {
        let load = self.bar.loads.iter().find(|load| load.size.is_none())?;
        let symbol = if self.has_powers() { sym("@power").at(load.number) } else { load.symbol() };
        Some(t!("setting-balancing", power = self.has_powers(), symbol = symbol))
    }
}
