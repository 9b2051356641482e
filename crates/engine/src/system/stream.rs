use crate::Error;
use crate::channel::ErasureChannel;
use crate::code::{AnytimeProtograph, Lifting};
use crate::decoder::ErasureDecoder;
use crate::numerics::random::Key;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// An anytime code sent over an erasure channel for a number of steps.
///
/// Each trial has its own lifting, erasures and data, all derived from the seed and the trial's
/// number. Trials can therefore run in any order and anywhere.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stream {
    protograph: AnytimeProtograph,
    k: usize,
    channel: ErasureChannel,
    steps: usize,
    seed: u64,
}

/// The independent sources of chance in a trial.
#[derive(Clone, Copy)]
enum Source {
    Lifting = 0,
    Channel = 1,
    Data = 2,
}

impl Stream {
    /// A stream of `steps` blocks of `k` information bits.
    pub fn new(
        protograph: AnytimeProtograph,
        k: usize,
        channel: ErasureChannel,
        steps: usize,
        seed: u64,
    ) -> Result<Self, Error> {
        let theta = protograph.theta();
        if theta > k {
            return Err(Error::new(format!(
                "theta = {theta} permutations cannot avoid each other on k = {k} bits: \
                 theta must not exceed k"
            )));
        }
        channel.check_group_size(k)?;
        Ok(Self {
            protograph,
            k,
            channel,
            steps,
            seed,
        })
    }

    /// The protograph of the code.
    pub fn protograph(&self) -> AnytimeProtograph {
        self.protograph
    }

    /// The information bits in a block, which is also the lifting factor.
    pub fn k(&self) -> usize {
        self.k
    }

    /// The mk bits that a step sends.
    pub fn step_length(&self) -> usize {
        (self.protograph.groups() + 1) * self.k
    }

    /// The channel.
    pub fn channel(&self) -> ErasureChannel {
        self.channel
    }

    /// The number of steps.
    pub fn steps(&self) -> usize {
        self.steps
    }

    /// The ones in the parity-check matrix after the last step.
    pub fn edges(&self) -> u64 {
        self.k as u64 * self.protograph.edges(self.steps)
    }

    /// The code of a trial.
    pub fn lifting(&self, trial: u64) -> Lifting {
        Lifting {
            protograph: self.protograph,
            k: self.k,
            key: self.key(trial, Source::Lifting),
        }
    }

    /// Decodes a trial's erasures, calling `after_step` with the time until it breaks.
    pub fn run<D: ErasureDecoder>(
        &self,
        trial: u64,
        decoder: &mut D,
        mut after_step: impl FnMut(usize, &D) -> ControlFlow<()>,
    ) {
        decoder.restart(self.lifting(trial));
        let mut erased = vec![false; self.step_length()];
        for time in 1..=self.steps {
            self.erasures(trial, time, &mut erased);
            decoder.step(&erased);
            if after_step(time, decoder).is_break() {
                break;
            }
        }
    }

    /// Marks which of a step's mk bits the channel erases.
    pub(super) fn erasures(&self, trial: u64, time: usize, erased: &mut [bool]) {
        let mut random = self
            .key(trial, Source::Channel)
            .child(time as u64)
            .generator();
        erased
            .chunks_mut(self.k)
            .for_each(|group| self.channel.erase(&mut random, group));
    }

    /// The random information bits of a step.
    pub(super) fn data(&self, trial: u64, time: usize) -> Vec<bool> {
        let mut random = self.key(trial, Source::Data).child(time as u64).generator();
        (0..self.k).map(|_| random.bit()).collect()
    }

    fn key(&self, trial: u64, source: Source) -> Key {
        Key::new(self.seed).child(trial).child(source as u64)
    }
}
