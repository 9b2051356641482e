use super::{Buffers, Contest, Crowd, Harq, Limits, Pairs, Playout, Replay, SlotSums, Tunnel};
use crate::Error;
use crate::analysis::Multicast;
use serde::{Deserialize, Serialize};

/// What the stage of the HARQ lab is to show.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FadingScene(#[doc(hidden)] pub Wanted);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub enum Wanted {
    Contest(Harq),
    Sums(Harq),
    /// With the gains.
    Tunnel(Harq, Vec<f64>),
    /// With the trial.
    Replay(Harq, u64),
    Pairs(Harq, u64),
    /// With the seed.
    Crowd(Multicast, u64),
    /// With the gap.
    Limits(Multicast, f64),
    Buffers(Playout),
}

/// A recorded [`FadingScene`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum FadingFilm {
    /// The protocols race.
    Contest(Box<Contest>),
    /// Slots add up.
    Sums(SlotSums),
    /// The tunnel opens.
    Tunnel(Tunnel),
    /// A finite code is decoded.
    Replay(Replay),
    /// Its bits of degree 2, at random and arranged.
    Pairs([Pairs; 2]),
    /// Many users wait.
    Crowd(Crowd),
    /// They grow without bound.
    Limits(Limits),
    /// Their buffers drain.
    Buffers(Buffers),
}

impl FadingScene {
    /// Runs it, or says why these settings have nothing to show.
    pub fn record(&self) -> Result<FadingFilm, Error> {
        Ok(match &self.0 {
            Wanted::Contest(link) => FadingFilm::Contest(link.contest().into()),
            Wanted::Sums(link) => FadingFilm::Sums(link.slot_sums()),
            Wanted::Tunnel(link, gains) => {
                FadingFilm::Tunnel(link.check_ensemble().map(|()| link.tunnel(gains))?)
            }
            Wanted::Replay(link, trial) => {
                FadingFilm::Replay(link.check_graph().map(|()| link.replay(*trial))?)
            }
            Wanted::Pairs(link, trial) => {
                FadingFilm::Pairs(link.check_graph().and_then(|()| link.pairs(*trial))?)
            }
            Wanted::Crowd(multicast, seed) => FadingFilm::Crowd(multicast.crowd(*seed)?),
            Wanted::Limits(multicast, gap) => FadingFilm::Limits(multicast.limits(*gap)?),
            Wanted::Buffers(playout) => FadingFilm::Buffers(playout.buffers()),
        })
    }
}
