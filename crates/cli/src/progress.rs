//! How far a run is: a bar on a terminal, and now and then a line in a log.

use indicatif::{HumanDuration, ProgressBar, ProgressStyle};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

const TICK: Duration = Duration::from_secs(5);
/// A log gets a line at the second tick, and then one a minute.
const TICKS_A_LINE: u64 = 12;

#[derive(Clone)]
pub struct Progress {
    pub bar: ProgressBar,
    unit: &'static str,
}

impl Progress {
    pub fn new(done: u64, all: u64, unit: &'static str) -> Self {
        let template = format!("{{wide_bar}} {{human_pos}} of {{human_len}} {unit}, {{eta}} left");
        let style = ProgressStyle::with_template(&template).expect("the template is valid");
        let bar = ProgressBar::new(all).with_position(done).with_style(style);
        bar.reset_eta();
        bar.enable_steady_tick(Duration::from_secs(1));
        Self { bar, unit }
    }

    /// Runs `work` on each of so many threads, and calls `on_tick` every few seconds until all have ended.
    pub fn follow(&self, threads: usize, work: impl Fn() + Sync, on_tick: impl Fn()) {
        std::thread::scope(|scope| {
            // Nothing is sent: the channel closes when the last thread ends.
            let (working, ended) = mpsc::channel::<()>();
            for working in std::iter::repeat_n(working, threads) {
                scope.spawn(|| {
                    work();
                    drop(working);
                });
            }
            for tick in
                (0..).take_while(|_| ended.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout))
            {
                on_tick();
                if self.bar.is_hidden() && tick % TICKS_A_LINE == 1 {
                    say!(
                        "progress: {} of {} {}, about {} left",
                        self.bar.position(),
                        self.bar.length().unwrap_or(0),
                        self.unit,
                        HumanDuration(self.bar.eta())
                    );
                }
            }
        });
        self.bar.finish_and_clear();
    }
}
