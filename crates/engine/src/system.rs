//! Whole links from sender to receiver.

pub mod broadcast;
mod control;
mod decoding;
mod ends;
mod fading_scene;
mod feedback;
mod group;
mod harq;
mod layout;
mod memory;
mod multicast;
mod runner;
mod stream;
mod trace;
mod transmission;
mod tree;

pub use control::{
    Actions, Aircraft, Cart, ControlLoop, Course, Estimator, Instant, Plant, Quantiser,
};
pub(crate) use control::{Route, Scheme};
pub use decoding::{Decoding, Moment, Step};
pub use ends::{Receiver, Sender};
pub(crate) use fading_scene::Wanted;
pub use fading_scene::{FadingFilm, FadingScene};
pub use feedback::{Alarm, Answer, LARGEST_M, Request};
pub(crate) use feedback::{Detector, Feedback, Remedy, reliability};
pub(crate) use group::{GROUP, Group};
pub(crate) use harq::{Arq, Coding, Finite, Gate, Harq, Packet, Stop, boundary};
pub use harq::{Contest, Lane, Opening, Pairs, Pour, Replay, SlotReplay, SlotSums, Tunnel};
pub use memory::{Candidate, Exchange, Film, MemoryScene, Reel, Still, Tactic, TrellisRun};
pub(crate) use memory::{Impairment, MemoryLink};
pub(crate) use multicast::Playout;
pub use multicast::{Buffers, Crowd, Limits, Round};
pub(crate) use runner::{Runner, Status};
pub use stream::Stream;
pub(crate) use stream::{Kernel, Termination};
pub use trace::{BitState, BlockState, Event, Frame, Scene, Snapshot, Trace};
pub(crate) use transmission::{Counter, Transmission};
pub(crate) use tree::TreeEnsemble;
pub use tree::{TreeEvent, TreeFrame, TreeNode, TreeScene, TreeStep, TreeStream, TreeTrace};
