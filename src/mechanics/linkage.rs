//! A slider-crank that drives a Geneva cross, as functions of the crank's angle α₁.
//!
//! The crank's axis O is the origin, the cross's axis C and the slider B lie on x, y is up, and
//! angles run counter-clockwise. A "ratio" is a derivative by α₁.

use std::f64::consts::PI;

use super::numerics::{border, peak, steps};
use crate::calc::GRAVITY;

/// The masses of the cranks OA and OD, the rod and the cross, as shares of the slider's.
pub const MASS_SHARES: [f64; 4] = [0.25, 0.4, 0.8, 0.5];

#[derive(Clone, Copy, Debug)]
pub struct Linkage {
    pub slots: usize,
    pub crank: f64,
    pub rod: f64,
    pub centres: f64,
    /// From the pin's crank OD to the slider's crank OA.
    pub pin_angle: f64,
}

/// Each coordinate with its first and second ratio.
pub struct Position {
    pub rod: [f64; 3],
    pub slider: [f64; 3],
    pub cross: [f64; 3],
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

    /// α₁ when the pin enters a slot, and when it leaves.
    pub fn phase(&self) -> (f64, f64) {
        let half = PI / 2.0 - self.half_pitch();
        (self.pin_angle - half, self.pin_angle + half)
    }

    pub fn at(&self, angle: f64) -> Position {
        let Linkage { crank, rod, centres, .. } = *self;
        let (sin, cos) = angle.sin_cos();
        let slope = -(crank * sin / rod).asin();
        let turn = -crank * cos / (rod * slope.cos());
        let bend = (crank * sin + rod * turn * turn * slope.sin()) / (rod * slope.cos());
        let slider = [
            crank * cos + rod * slope.cos(),
            -crank * sin - rod * turn * slope.sin(),
            -crank * cos - rod * turn * turn * slope.cos() - rod * bend * slope.sin(),
        ];
        let (radius, (pin_sin, pin_cos)) = (self.pin_radius(), (angle - self.pin_angle).sin_cos());
        let reach = centres * centres + radius * radius - 2.0 * centres * radius * pin_cos;
        // The pin enters and leaves along the slot: what is left of this then is round-off.
        let lever =
            Some(radius - centres * pin_cos).filter(|lever| lever.abs() > 1e-12 * radius).unwrap_or(0.0);
        let cross = [
            (-radius * pin_sin).atan2(centres - radius * pin_cos),
            radius * lever / reach,
            radius * centres * pin_sin * (centres * centres - radius * radius) / (reach * reach),
        ];
        Position { rod: [slope, turn, bend], slider, cross }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Machine {
    pub linkage: Linkage,
    pub resistance: f64,
    pub spring_force: f64,
    pub spring_stiffness: f64,
    /// Of the cranks about O, the rod about its middle, the cross about C.
    pub inertia: [f64; 3],
    pub slider_mass: f64,
}

/// α₁ and ω₁.
pub type State = [f64; 2];

/// A phase run from rest at a fixed step; the last step is cut short where the phase ends.
pub struct Motion {
    pub step: f64,
    pub states: Vec<State>,
    pub time: f64,
}

impl Machine {
    /// The reduced moment of inertia and its ratio.
    pub fn reduced_inertia(&self, angle: f64) -> [f64; 2] {
        let (Position { rod, slider, cross }, crank, (sin, cos)) =
            (self.linkage.at(angle), self.linkage.crank, angle.sin_cos());
        let rod_mass = MASS_SHARES[2] * self.slider_mass;
        let terms = [
            (self.inertia[1], rod[1], rod[2]),
            (rod_mass, (slider[1] - crank * sin) / 2.0, (slider[2] - crank * cos) / 2.0),
            (rod_mass, crank * cos / 2.0, -crank * sin / 2.0),
            (self.slider_mass, slider[1], slider[2]),
            (self.inertia[2], cross[1], cross[2]),
        ];
        terms.iter().fold([self.inertia[0], 0.0], |[sum, ratio], (mass, first, second)| {
            [sum + mass * first * first, ratio + 2.0 * mass * first * second]
        })
    }

    fn spring_travel(&self, angle: f64) -> f64 {
        self.linkage.at(self.linkage.phase().0).slider[0] - self.linkage.at(angle).slider[0]
    }

    /// Of the spring and the resistance; weights are left out.
    pub fn reduced_moment(&self, angle: f64) -> f64 {
        let Position { slider, cross, .. } = self.linkage.at(angle);
        -(self.spring_force - self.spring_stiffness * self.spring_travel(angle)) * slider[1]
            + self.resistance * cross[1]
    }

    /// The work of the spring and the resistance since the phase began.
    pub fn work(&self, angle: f64) -> f64 {
        let (travel, turn) =
            (self.spring_travel(angle), self.linkage.half_pitch() - self.linkage.at(angle).cross[0]);
        travel * (self.spring_force - self.spring_stiffness * travel / 2.0) - self.resistance * turn
    }

    /// The moment on the crank that keeps it turning at `speed`.
    pub fn balancing_moment(&self, angle: f64, speed: f64) -> f64 {
        let (linkage, [crank, pin, rod, cross]) = (&self.linkage, MASS_SHARES);
        let ([slot, ratio, _], arm) = (linkage.at(angle).cross, linkage.centres * linkage.half_pitch().cos());
        let rise = (crank + rod) * linkage.crank * angle.cos()
            + pin * linkage.pin_radius() * (angle - linkage.pin_angle).cos()
            - cross * arm * slot.cos() * ratio;
        self.reduced_inertia(angle)[1] * speed * speed / 2.0 - self.reduced_moment(angle)
            + self.slider_mass * GRAVITY * rise / 2.0
    }

    /// Where the mechanism, let go from rest, stops before the phase ends.
    pub fn stall(&self) -> Option<f64> {
        let (start, end) = self.linkage.phase();
        if self.reduced_moment(start) <= 1e-12 * self.spring_force * self.linkage.crank {
            return Some(start);
        }
        let spent = steps(start, end, 1000).skip(1).find(|angle| self.work(*angle) <= 0.0)?;
        Some(border(|angle| self.work(angle) > 0.0, spent - (end - start) / 1000.0, spent))
    }

    pub fn acceleration(&self, [angle, speed]: State) -> f64 {
        let [inertia, ratio] = self.reduced_inertia(angle);
        (self.reduced_moment(angle) - ratio * speed * speed / 2.0) / inertia
    }

    /// One step of the classical Runge–Kutta method.
    pub fn advance(&self, state: State, step: f64) -> State {
        let gain = |share: f64, [angle, speed]: State| {
            let trial = [state[0] + share * angle, state[1] + share * speed];
            [step * trial[1], step * self.acceleration(trial)]
        };
        let first = gain(0.0, state);
        let second = gain(0.5, first);
        let third = gain(0.5, second);
        let fourth = gain(1.0, third);
        [0, 1].map(|part| {
            state[part] + (first[part] + 2.0 * second[part] + 2.0 * third[part] + fourth[part]) / 6.0
        })
    }

    /// `None` if the step is too long to follow the motion, or too short to finish it.
    pub fn motion(&self, step: f64) -> Option<Motion> {
        const MOST_STEPS: usize = 50_000;
        let (start, end) = self.linkage.phase();
        let mut states = vec![[start, 0.0]];
        while states.len() < MOST_STEPS {
            let last = states[states.len() - 1];
            let next = Some(self.advance(last, step)).filter(|next| next[1] > 0.0 && next[0] > last[0])?;
            if next[0] >= end {
                let rest = border(|rest| self.advance(last, rest)[0] < end, 0.0, step);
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

    pub fn cross_speed(&self, [angle, speed]: State) -> f64 {
        self.linkage.at(angle).cross[1] * speed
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
                    inertia: [0.011, 0.02, 4e-4],
                    slider_mass: 5.0,
                }
            },
        )
    }

    proptest! {
        #![proptest_config(crate::seeded(60))]

        #[test]
        fn ratios_agree_with_finite_differences(machine in machines(), share in 0.0..1.0) {
            let (start, end) = machine.linkage.phase();
            let all = |angle: f64| {
                let (Position { rod, slider, cross }, inertia) = (machine.linkage.at(angle), machine.reduced_inertia(angle));
                let chains = [rod, slider, cross].into_iter().flat_map(|[value, first, second]| [[value, first], [first, second]]);
                chains.chain([inertia, [machine.work(angle), machine.reduced_moment(angle)]]).collect::<Vec<_>>()
            };
            let angle = start + (end - start) * share;
            for ((before, here), after) in all(angle - 1e-6).iter().zip(all(angle)).zip(all(angle + 1e-6)) {
                prop_assert!(((after[0] - before[0]) / 2e-6 - here[1]).abs() < 1e-5 * (1.0 + here[1].abs()));
            }
        }

        #[test]
        fn the_motion_keeps_the_energy_balance(machine in machines()) {
            prop_assume!(machine.stall().is_none());
            for [angle, speed] in machine.motion(5e-5).unwrap().states {
                let kinetic = machine.reduced_inertia(angle)[0] * speed * speed / 2.0;
                prop_assert!((kinetic - machine.work(angle)).abs() < 1e-3);
            }
        }
    }
}
