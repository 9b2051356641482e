use super::{
    Buffers, DegreeTwoBits, Harq, Limits, MulticastRun, Playout, ProtocolRace, Replay, SlotSums,
    Tunnel,
};
use crate::Error;
use crate::analysis::Multicast;
use serde::{Deserialize, Serialize};

/// What the stage of the HARQ lab is to show.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HarqScene(#[doc(hidden)] pub HarqView);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub enum HarqView {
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

/// A recorded [`HarqScene`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum HarqTrace {
    /// The protocols race.
    Contest(Box<ProtocolRace>),
    /// Slots add up.
    Sums(SlotSums),
    /// The tunnel opens.
    Tunnel(Tunnel),
    /// A finite code is decoded.
    Replay(Replay),
    /// Its bits of degree 2, at random and arranged.
    Pairs([DegreeTwoBits; 2]),
    /// Many users wait.
    Crowd(MulticastRun),
    /// They grow without bound.
    Limits(Limits),
    /// Their buffers drain.
    Buffers(Buffers),
}

impl HarqScene {
    /// Runs it, or says why these settings have nothing to show.
    pub fn record(&self) -> Result<HarqTrace, Error> {
        Ok(match &self.0 {
            HarqView::Contest(link) => HarqTrace::Contest(link.race().into()),
            HarqView::Sums(link) => HarqTrace::Sums(link.slot_sums()),
            HarqView::Tunnel(link, gains) => {
                HarqTrace::Tunnel(link.check_ensemble().map(|()| link.tunnel(gains))?)
            }
            HarqView::Replay(link, trial) => {
                HarqTrace::Replay(link.check_graph().map(|()| link.replay(*trial))?)
            }
            HarqView::Pairs(link, trial) => {
                HarqTrace::Pairs(link.check_graph().and_then(|()| link.pairs(*trial))?)
            }
            HarqView::Crowd(multicast, seed) => HarqTrace::Crowd(multicast.crowd(*seed)?),
            HarqView::Limits(multicast, gap) => HarqTrace::Limits(multicast.limits(*gap)?),
            HarqView::Buffers(playout) => HarqTrace::Buffers(playout.buffers()),
        })
    }
}
