//! Labels over a stream code.

use super::{Held, LabelLink, Wire};
use crate::channel::symbol;
use crate::system::tree::bits_of;
use crate::system::{Receiver, Stream};

/// It has no sender, whose step would cost as much as the stream is long. The code is linear and the noise acts on the sign that
/// was sent, so every word meets the same errors. It therefore decodes zeros, and then puts the labels in.
pub(super) struct StreamCoded {
    bits: usize,
    erases: bool,
    receiver: Receiver,
    labels: Vec<u64>,
}

impl StreamCoded {
    /// Zeros fill a label of so many bits up to a block.
    pub fn new(stream: &Stream, bits: usize, trial: u64) -> Self {
        Self {
            bits,
            erases: stream.medium.erases(),
            receiver: Receiver::of_zeros(stream, trial),
            labels: Vec::new(),
        }
    }
}

impl LabelLink for StreamCoded {
    fn carry(&mut self, label: u64, wire: &mut Wire, held: &mut Held) -> bool {
        self.labels.push(label);
        let open = self.receiver.beliefs().open_blocks().start;
        let llrs = wire.send(&vec![false; self.receiver.expects()]);
        self.receiver.receive(&llrs, |_, _| {});
        let beliefs = self.receiver.beliefs();
        for block in if self.erases {
            open
        } else {
            beliefs.first_changed()
        }..=beliefs.time()
        {
            let label = self.labels[block - 1];
            let llrs = &beliefs.information(block)[..self.bits];
            let decided = if llrs.iter().all(|&llr| llr > 0.0) {
                Some(label)
            } else {
                let signed = bits_of(label, self.bits).into_iter().zip(llrs);
                wire.decide(&Vec::from_iter(signed.map(|(bit, llr)| llr * symbol(bit))))
            };
            held.set(block, decided);
        }
        false
    }

    fn fork(&self) -> Option<Box<dyn LabelLink>> {
        Some(Box::new(Self {
            receiver: self.receiver.fork(),
            labels: self.labels.clone(),
            ..*self
        }))
    }

    fn branch(&mut self, _: u64, trial: u64) {
        self.receiver.branch(trial);
    }

    fn unknown(&self) -> usize {
        self.receiver.beliefs().unknown().min(4 * self.bits)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::channel::{ChannelKind, ErasureChannel, Medium};
    use crate::code::AnytimeProtograph;
    use crate::decoder::Decoder;
    use crate::numerics::Key;
    use crate::system::{Actions, Detector, Kernel, LinkCode, Quantiser, Remedy, Scheme, Sender};

    #[test]
    fn it_holds_what_a_real_sender_and_receiver_make_of_random_labels() {
        let soft = Decoder::SumProduct {
            iterations: 10,
            restarts: false,
        };
        let erasures = Medium::from(ErasureChannel::bec(0.4).unwrap());
        let noise = Medium::from(ChannelKind::Awgn.with_noise(0.75));
        let stream = |medium, decoder, kernel| {
            let code = AnytimeProtograph::new(1, 1, 2, None).unwrap().into();
            Stream {
                kernel,
                ..Stream::of_family(code, 6, medium, decoder, 50, 3).unwrap()
            }
        };
        let peeled = stream(erasures, Decoder::Peeling, Kernel::Scalar);
        let streams = [
            peeled,
            peeled
                .with_feedback(Detector::Count(1.0), Remedy::ReachBack)
                .unwrap(),
            stream(erasures, Decoder::MaximumLikelihood, Kernel::Scalar),
            stream(noise, soft, Kernel::Scalar),
            stream(noise, soft, Kernel::Fast),
        ];
        for (stream, trial) in streams.into_iter().cycle().zip(0..20) {
            let scheme = Scheme {
                quantiser: Quantiser::lattice(5, 1.0),
                link_code: LinkCode::Stream {
                    stream,
                    is_block: false,
                },
                medium: stream.medium,
                fills_erasures: trial % 2 == 0,
            };
            let mut wires = [(); 2].map(|()| Wire::new(scheme, 3, trial));
            let mut link = StreamCoded::new(&stream, 5, trial);
            let mut held = Held::default();
            let (mut sender, mut receiver) =
                (Sender::new(&stream, trial), Receiver::new(&stream, trial));
            let mut random = Key::new(trial).generator();
            (1..=50).fold(None, |request, time| {
                let label = random.word() % 32;
                wires
                    .iter_mut()
                    .for_each(|wire| wire.begin_step(time, &Actions::default()));
                held.begin_step();
                link.carry(label, &mut wires[0], &mut held);
                let llrs = wires[1].send(&sender.send(&bits_of(label, 6), request));
                let answer = receiver.receive(&llrs, |_, _| {});
                let real = (1..=time)
                    .map(|block| wires[1].decide(&receiver.beliefs().information(block)[..5]));
                assert_eq!(held.labels(), Vec::from_iter(real), "{stream:?}");
                answer.request
            });
        }
    }
}
