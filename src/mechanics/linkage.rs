//! A slider-crank that drives a Geneva cross, as functions of the crank's angle α₁.
//!
//! The crank's axis O is the origin, the cross's axis C and the slider B lie on x, y is up, and
//! angles run counter-clockwise. A "ratio" is a derivative by α₁.

use std::f64::consts::PI;

use super::numerics::{border, peak, steps};
use crate::calc::GRAVITY;

// The masses of the links, as shares of the slider's.
pub const CRANK_SHARE: f64 = 0.25;
pub const PIN_CRANK_SHARE: f64 = 0.4;
pub const ROD_SHARE: f64 = 0.8;
pub const CROSS_SHARE: f64 = 0.5;

#[derive(Clone, Copy, Debug)]
pub struct Linkage {
    pub slots: usize,
    pub crank: f64,
    pub rod: f64,
    pub centres: f64,
    /// From the pin's crank OD to the slider's crank OA.
    pub pin_angle: f64,
}

#[derive(Clone, Copy)]
pub struct Coordinate {
    pub value: f64,
    pub ratio: f64,
    pub second_ratio: f64,
}

pub struct Position {
    pub rod: Coordinate,
    pub slider: Coordinate,
    pub cross: Coordinate,
}

impl Linkage {
    /// Half the angle between two slots.
    pub fn half_pitch(&self) -> f64 {
        PI / self.slots as f64
    }

    /// OD, such that the pin enters a slot along it.
    pub fn pin_radius(&self) -> f64 {
        self.centres * self.half_pitch().sin()
    }

    /// α₁ when the pin enters a slot.
    pub fn start(&self) -> f64 {
        self.pin_angle - (PI / 2.0 - self.half_pitch())
    }

    /// α₁ when the pin leaves the slot.
    pub fn end(&self) -> f64 {
        self.pin_angle + (PI / 2.0 - self.half_pitch())
    }

    /// CD when the pin enters a slot.
    pub fn cross_radius(&self) -> f64 {
        self.centres * self.half_pitch().cos()
    }

    pub fn at(&self, angle: f64) -> Position {
        let Linkage { crank, rod, .. } = *self;
        let (sin, cos) = angle.sin_cos();
        let slope = -(crank * sin / rod).asin();
        let turn = -crank * cos / (rod * slope.cos());
        let bend = (crank * sin + rod * turn * turn * slope.sin()) / (rod * slope.cos());
        Position {
            rod: Coordinate { value: slope, ratio: turn, second_ratio: bend },
            slider: Coordinate {
                value: crank * cos + rod * slope.cos(),
                ratio: -crank * sin - rod * turn * slope.sin(),
                second_ratio: -crank * cos - rod * turn * turn * slope.cos() - rod * bend * slope.sin(),
            },
            cross: self.cross_at(angle),
        }
    }

    fn cross_at(&self, angle: f64) -> Coordinate {
        let centres = self.centres;
        let radius = self.pin_radius();
        let (sin, cos) = (angle - self.pin_angle).sin_cos();
        let reach = centres * centres + radius * radius - 2.0 * centres * radius * cos;
        // The pin enters and leaves along the slot: what is left of this then is round-off.
        let lever = Some(radius - centres * cos).filter(|lever| lever.abs() > 1e-12 * radius).unwrap_or(0.0);
        Coordinate {
            value: (-radius * sin).atan2(centres - radius * cos),
            ratio: radius * lever / reach,
            second_ratio: radius * centres * sin * (centres * centres - radius * radius) / (reach * reach),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Machine {
    pub linkage: Linkage,
    pub resistance: f64,
    pub spring_force: f64,
    pub spring_stiffness: f64,
    /// Of both cranks, about O.
    pub crank_inertia: f64,
    /// About its middle.
    pub rod_inertia: f64,
    /// About C.
    pub cross_inertia: f64,
    pub slider_mass: f64,
}

pub struct ReducedInertia {
    pub value: f64,
    pub ratio: f64,
}

/// α₁ and ω₁.
#[derive(Clone, Copy)]
pub struct State {
    pub angle: f64,
    pub speed: f64,
}

/// A phase run from rest at a fixed step; the last step is cut short where the phase ends.
pub struct Motion {
    pub step: f64,
    pub states: Vec<State>,
    pub time: f64,
}

impl Machine {
    pub fn reduced_inertia(&self, angle: f64) -> ReducedInertia {
        let Position { rod, slider, cross } = self.linkage.at(angle);
        let crank = self.linkage.crank;
        let (sin, cos) = angle.sin_cos();
        let rod_mass = ROD_SHARE * self.slider_mass;
        let mut sum = ReducedInertia { value: self.crank_inertia, ratio: 0.0 };
        let mut add = |inertia: f64, ratio: f64, second_ratio: f64| {
            sum.value += inertia * ratio * ratio;
            sum.ratio += 2.0 * inertia * ratio * second_ratio;
        };
        add(self.rod_inertia, rod.ratio, rod.second_ratio);
        add(rod_mass, (slider.ratio - crank * sin) / 2.0, (slider.second_ratio - crank * cos) / 2.0);
        add(rod_mass, crank * cos / 2.0, -crank * sin / 2.0);
        add(self.slider_mass, slider.ratio, slider.second_ratio);
        add(self.cross_inertia, cross.ratio, cross.second_ratio);
        sum
    }

    fn spring_travel(&self, angle: f64) -> f64 {
        self.linkage.at(self.linkage.start()).slider.value - self.linkage.at(angle).slider.value
    }

    /// Of the spring and the resistance; weights are left out.
    pub fn reduced_moment(&self, angle: f64) -> f64 {
        let Position { slider, cross, .. } = self.linkage.at(angle);
        -(self.spring_force - self.spring_stiffness * self.spring_travel(angle)) * slider.ratio
            + self.resistance * cross.ratio
    }

    /// The work of the spring and the resistance since the phase began.
    pub fn work(&self, angle: f64) -> f64 {
        let travel = self.spring_travel(angle);
        let turn = self.linkage.half_pitch() - self.linkage.at(angle).cross.value;
        travel * (self.spring_force - self.spring_stiffness * travel / 2.0) - self.resistance * turn
    }

    /// The moment on the crank that keeps it turning at `speed`.
    pub fn balancing_moment(&self, angle: f64, speed: f64) -> f64 {
        let linkage = &self.linkage;
        let cross = linkage.at(angle).cross;
        let rise = (CRANK_SHARE + ROD_SHARE) * linkage.crank * angle.cos()
            + PIN_CRANK_SHARE * linkage.pin_radius() * (angle - linkage.pin_angle).cos()
            - CROSS_SHARE * linkage.cross_radius() * cross.value.cos() * cross.ratio;
        self.reduced_inertia(angle).ratio * speed * speed / 2.0 - self.reduced_moment(angle)
            + self.slider_mass * GRAVITY * rise / 2.0
    }

    /// Where the mechanism, let go from rest, stops before the phase ends.
    pub fn stall(&self) -> Option<f64> {
        let start = self.linkage.start();
        let end = self.linkage.end();
        if self.reduced_moment(start) <= 1e-12 * self.spring_force * self.linkage.crank {
            return Some(start);
        }
        let spent = steps(start, end, 1000).skip(1).find(|angle| self.work(*angle) <= 0.0)?;
        Some(border(|angle| self.work(angle) > 0.0, spent - (end - start) / 1000.0, spent))
    }

    fn acceleration(&self, State { angle, speed }: State) -> f64 {
        let inertia = self.reduced_inertia(angle);
        (self.reduced_moment(angle) - inertia.ratio * speed * speed / 2.0) / inertia.value
    }

    /// One step of the classical Runge–Kutta method.
    fn advance(&self, state: State, step: f64) -> State {
        let gain = |share: f64, last: State| {
            let trial =
                State { angle: state.angle + share * last.angle, speed: state.speed + share * last.speed };
            State { angle: step * trial.speed, speed: step * self.acceleration(trial) }
        };
        let first = gain(0.0, state);
        let second = gain(0.5, first);
        let third = gain(0.5, second);
        let fourth = gain(1.0, third);
        State {
            angle: state.angle + (first.angle + 2.0 * second.angle + 2.0 * third.angle + fourth.angle) / 6.0,
            speed: state.speed + (first.speed + 2.0 * second.speed + 2.0 * third.speed + fourth.speed) / 6.0,
        }
    }

    /// `None` if the step is too long to follow the motion, or too short to finish it.
    pub fn motion(&self, step: f64) -> Option<Motion> {
        const MOST_STEPS: usize = 50_000;
        let end = self.linkage.end();
        let mut states = vec![State { angle: self.linkage.start(), speed: 0.0 }];
        while states.len() < MOST_STEPS {
            let last = states[states.len() - 1];
            let next =
                Some(self.advance(last, step)).filter(|next| next.speed > 0.0 && next.angle > last.angle)?;
            if next.angle >= end {
                let rest = border(|rest| self.advance(last, rest).angle < end, 0.0, step);
                let time = (states.len() - 1) as f64 * step + rest;
                states.push(self.advance(last, rest));
                return Some(Motion { step, states, time });
            }
            states.push(next);
        }
        None
    }

    /// The state at any time of a motion.
    pub fn state_at(&self, motion: &Motion, time: f64) -> State {
        let before = ((time / motion.step) as usize).min(motion.states.len() - 2);
        self.advance(motion.states[before], time - before as f64 * motion.step)
    }

    pub fn cross_speed(&self, State { angle, speed }: State) -> f64 {
        self.linkage.at(angle).cross.ratio * speed
    }

    /// The state in which the cross turns fastest.
    pub fn fastest(&self, motion: &Motion) -> State {
        self.state_at(
            motion,
            peak(|time| self.cross_speed(self.state_at(motion, time)), 0.0, motion.time, 200).0,
        )
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn machines() -> impl Strategy<Value = Machine> {
        (3usize..9, 0.03..0.06, 0.2..0.4, 0.1..0.18, 1.2..1.6, 2000.0..4000.0).prop_map(
            |(slots, crank, rod, centres, pin_angle, spring_force)| {
                let linkage = Linkage { slots, crank, rod, centres, pin_angle };
                Machine {
                    linkage,
                    resistance: 15.0,
                    spring_force,
                    spring_stiffness: 5e3,
                    crank_inertia: 0.011,
                    rod_inertia: 0.02,
                    cross_inertia: 4e-4,
                    slider_mass: 5.0,
                }
            },
        )
    }

    proptest! {
        #![proptest_config(crate::seeded(60))]

        #[test]
        fn ratios_agree_with_finite_differences(machine in machines(), share in 0.0..1.0_f64) {
            let all = |angle: f64| {
                let Position { rod, slider, cross } = machine.linkage.at(angle);
                let inertia = machine.reduced_inertia(angle);
                let chains = [rod, slider, cross].into_iter().flat_map(|own| [[own.value, own.ratio], [own.ratio, own.second_ratio]]);
                chains.chain([[inertia.value, inertia.ratio], [machine.work(angle), machine.reduced_moment(angle)]]).collect::<Vec<_>>()
            };
            let angle = machine.linkage.start() * (1.0 - share) + machine.linkage.end() * share;
            for ((before, here), after) in all(angle - 1e-6).iter().zip(all(angle)).zip(all(angle + 1e-6)) {
                prop_assert!(((after[0] - before[0]) / 2e-6 - here[1]).abs() < 1e-5 * (1.0 + here[1].abs()));
            }
        }

        #[test]
        fn the_motion_keeps_the_energy_balance(machine in machines()) {
            prop_assume!(machine.stall().is_none());
            for State { angle, speed } in machine.motion(5e-5).unwrap().states {
                let kinetic = machine.reduced_inertia(angle).value * speed * speed / 2.0;
                prop_assert!((kinetic - machine.work(angle)).abs() < 1e-3);
            }
        }
    }
}
