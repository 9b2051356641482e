//! A program written against the released API. It compiles only while every path, signature, field, variant and
//! trait of that release is still there. Each block is one public item.
#![allow(dead_code, deprecated, clippy::all)]

use serde::Serialize;
use serde::de::DeserializeOwned;
use std::collections::*;
use std::fmt::{Debug, Display};
use std::ops::*;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::str::FromStr;
use std::sync::Arc;
use tannerlab_engine::{
    Error, analysis, channel, code, decoder, experiment, graph, numerics, system, text,
};

trait Plain: Send + Sync + UnwindSafe + RefUnwindSafe {}
impl<T: Send + Sync + UnwindSafe + RefUnwindSafe> Plain for T {}

#[rustfmt::skip]
const _: () = {
    use analysis::ExitChart as It;
    fn new(a: graph::Ensemble, b: channel::Channel) -> It { It::new(a, b) }
    fn channel(a: &It) -> channel::Channel { It::channel(a) }
    fn has_leaves(a: &It) -> bool { It::has_leaves(a) }
    fn rate(a: &It) -> f64 { It::rate(a) }
    fn of_bits(a: &It, b: f64) -> f64 { It::of_bits(a, b) }
    fn of_checks(a: &It, b: f64) -> f64 { It::of_checks(a, b) }
    fn staircase(a: &It) -> Vec<[f64; 2]> { It::staircase(a) }
    fn is_open(a: &It) -> bool { It::is_open(a) }
    fn threshold(a: &graph::Ensemble, b: channel::ChannelKind) -> Option<channel::Channel> { It::threshold(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::ScalarPlant as It;
    fn fields(a: It) { let _: &f64 = &a.pole; let _: &f64 = &a.sigma_v; let _: &f64 = &a.sigma_w; }
    fn literal(a: It) -> It { It { pole: a.pole, sigma_v: a.sigma_v, sigma_w: a.sigma_w } }
    fn least_bin(a: &It, b: usize) -> Option<f64> { It::least_bin(a, b) }
    fn energy(a: &It, b: f64, c: usize) -> f64 { It::energy(a, b, c) }
    fn anytime_cost(a: &It, b: f64, c: &[f64]) -> f64 { It::anytime_cost(a, b, c) }
    fn least_block_bits(a: &It, b: usize) -> usize { It::least_block_bits(a, b) }
    fn packet_loss(a: usize, b: usize, c: f64) -> f64 { It::packet_loss(a, b, c) }
    fn loss_limit(a: &It, b: usize, c: usize) -> f64 { It::loss_limit(a, b, c) }
    fn block_cost(a: &It, b: usize, c: usize, d: f64) -> Option<f64> { It::block_cost(a, b, c, d) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Densities as It;
    fn fields(a: It) { let _: &usize = &a.iteration; let _: &analysis::Density = &a.of_bits; let _: &analysis::Density = &a.of_checks; }
    fn evolve(a: &graph::Ensemble, b: channel::Channel) -> (Vec<It>, analysis::Outcome) { It::evolve(a, b) }
    fn threshold(a: &graph::Ensemble, b: channel::ChannelKind) -> Option<analysis::Threshold> { It::threshold(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Density as It;
    const STEP: f64 = It::STEP;
    fn masses(a: &It) -> impl Iterator<Item = (f64, f64)> { It::masses(a) }
    fn error_rate(a: &It) -> f64 { It::error_rate(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Exponents as It;
    fn fields(a: It) { let _: &channel::Channel = &a.0; }
    fn literal(a: It) -> It { It(a.0) }
    fn e0(a: &It, b: f64) -> f64 { It::e0(a, b) }
    fn cutoff_rate(a: &It) -> f64 { It::cutoff_rate(a) }
    fn critical_rate(a: &It) -> f64 { It::critical_rate(a) }
    fn random_coding(a: &It, b: f64) -> f64 { It::random_coding(a, b) }
    fn sequential(a: &It, b: f64, c: f64) -> f64 { It::sequential(a, b, c) }
    fn pareto(a: &It, b: f64) -> f64 { It::pareto(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Growth as It;
    fn new(a: code::AnytimeProtograph, b: usize, c: usize) -> It { It::new(a, b, c) }
    fn approximate(a: &It, b: usize) -> Vec<Option<f64>> { It::approximate(a, b) }
    fn exact(a: &It, b: usize) -> Option<Vec<f64>> { It::exact(a, b) }
    fn turning_point(a: &It) -> Option<usize> { It::turning_point(a) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Layer as It;
    fn fields(a: It) { let _: &f64 = &a.threshold; let _: &f64 = &a.time; let _: &f64 = &a.power; }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Layering as It;
    fn fields(a: It) { let _: &Vec<analysis::Layer> = &a.layers; let _: &f64 = &a.rate; let _: &f64 = &a.analog; }
    const MOST_LAYERS: usize = It::MOST_LAYERS;
    fn sharing(a: &It) -> analysis::Sharing { It::sharing(a) }
    fn snr(a: &It) -> f64 { It::snr(a) }
    fn snr_db(a: &It, b: f64) -> f64 { It::snr_db(a, b) }
    fn outage(a: &It) -> f64 { It::outage(a) }
    fn fading_density(a: f64) -> f64 { It::fading_density(a) }
    fn decoded(a: &It, b: f64) -> usize { It::decoded(a, b) }
    fn distortion(a: &It, b: f64) -> f64 { It::distortion(a, b) }
    fn mean(a: &It) -> f64 { It::mean(a) }
    fn level(a: f64) -> f64 { It::level(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Sharing as It;
    fn variants(it: It) { match it { It::Single => {} It::Progressive => {} It::Superposition => {} It::Hybrid => {} It::NearlyRobust => {} It::Bound => {} _ => {} } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Operation as It;
    fn fields(a: It) { let _: &f64 = &a.rate; let _: &f64 = &a.delay; let _: &f64 = &a.throughput; }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Optimiser as It;
    fn fields(a: It) { let _: &f64 = &a.p; let _: &graph::Distribution = &a.rho; let _: &usize = &a.largest; }
    fn literal(a: It) -> It { It { p: a.p, rho: a.rho, largest: a.largest } }
    fn at(a: &It, b: f64) -> Option<graph::TwoClasses> { It::at(a, b) }
    fn for_rate(a: &It, b: f64) -> Result<(graph::TwoClasses, f64), Error> { It::for_rate(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Front as It;
    fn fields(a: It) { let _: &usize = &a.iteration; let _: &Vec<f64> = &a.losses; let _: &Option<Range<usize>> = &a.window; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Outcome as It;
    fn variants(it: It) { match it { It::Decoded => {} It::Stuck => {} It::Capped => {} } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Renewal as It;
    fn fields(a: It) { let _: &f64 = &a.throughput; let _: &f64 = &a.delay; let _: &f64 = &a.variance; }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::ScalarQuantiser as It;
    fn fields(a: It) { let _: &Vec<f64> = &a.thresholds; let _: &Vec<f64> = &a.chances; let _: &Vec<f64> = &a.centroids; }
    fn new(a: &[f64]) -> It { It::new(a) }
    fn designed(a: usize, b: f64) -> It { It::designed(a, b) }
    fn best_rsnr_db(a: f64) -> f64 { It::best_rsnr_db(a) }
    fn bound_db(a: f64) -> f64 { It::bound_db(a) }
    fn density(a: f64) -> f64 { It::density(a) }
    fn index(a: &It, b: f64) -> usize { It::index(a, b) }
    fn entropy(a: &It) -> f64 { It::entropy(a) }
    fn distortion(a: &It) -> f64 { It::distortion(a) }
    fn rsnr_db(a: &It) -> f64 { It::rsnr_db(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::SourceExit as It;
    fn new(a: f64) -> It { It::new(a) }
    fn next(a: &It, b: &graph::TwoClasses, c: f64, d: f64) -> f64 { It::next(a, b, c, d) }
    fn threshold(a: &It, b: &graph::TwoClasses) -> Option<f64> { It::threshold(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::SourceLimits as It;
    fn fields(a: It) { let _: &f64 = &a.any_code; let _: &f64 = &a.systematic; }
    fn new(a: &channel::MarkovSource, b: f64) -> It { It::new(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Ensemble as It;
    fn variants(it: It) { match it { It::Protograph(a) => { let _: code::AnytimeProtograph = a; } It::Coupled(a) => { let _: code::Coupled = a; } It::Misprinted(a) => { let _: code::Coupled = a; } } }
    fn most_steps(a: &It, b: channel::Medium) -> usize { It::most_steps(a, b) }
    fn method(a: &It) -> &'static str { It::method(a) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned + From<code::AnytimeProtograph> { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Profile as It;
    fn time(a: &It) -> usize { It::time(a) }
    fn iterations(a: &It) -> u64 { It::iterations(a) }
    fn settled(a: &It) -> bool { It::settled(a) }
    fn error(a: &It, b: usize) -> f64 { It::error(a, b) }
    fn log10_error(a: &It, b: usize) -> f64 { It::log10_error(a, b) }
    fn information(a: &It, b: usize) -> f64 { It::information(a, b) }
    fn snr(a: &It, b: usize) -> Option<f64> { It::snr(a, b) }
    fn window_law(a: &It, b: usize) -> Vec<f64> { It::window_law(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Wave as It;
    fn by_time(a: impl Into<analysis::Ensemble>, b: impl Into<channel::Medium>, c: usize) -> It { It::by_time(a, b, c) }
    fn by_iteration(a: impl Into<analysis::Ensemble>, b: impl Into<channel::Medium>, c: usize) -> It { It::by_iteration(a, b, c) }
    fn profiles<'s>(a: &'s It) -> &'s [analysis::Profile] { It::profiles(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    fn call(a: f64) -> f64 { analysis::rsnr_db(a) }
};
#[rustfmt::skip]
const _: () = {
    use analysis::Threshold as It;
    fn fields(a: It) { let _: &channel::Channel = &a.channel; let _: &bool = &a.is_lower_bound; }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    fn value() -> f64 { channel::CERTAIN }
};
#[rustfmt::skip]
const _: () = {
    use channel::Channel as It;
    fn kind(a: &It) -> channel::ChannelKind { It::kind(a) }
    fn noise(a: &It) -> f64 { It::noise(a) }
    fn setting(a: &It, b: f64) -> f64 { It::setting(a, b) }
    fn capacity(a: &It) -> f64 { It::capacity(a) }
    fn error_rate(a: &It) -> f64 { It::error_rate(a) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use channel::ChannelKind as It;
    fn variants(it: It) { match it { It::Awgn => {} It::Bsc => {} It::Bec => {} } }
    fn at(a: It, b: f64, c: f64) -> channel::Channel { It::at(a, b, c) }
    fn limit(a: It, b: f64) -> channel::Channel { It::limit(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use channel::ErasureChannel as It;
    fn bec(a: f64) -> Result<It, Error> { It::bec(a) }
    fn static_bec(a: f64) -> Result<It, Error> { It::static_bec(a) }
    fn epsilon(a: &It) -> f64 { It::epsilon(a) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    fn call(a: f64) -> f64 { channel::from_decibels(a) }
};
#[rustfmt::skip]
const _: () = {
    use channel::Middleton as It;
    fn new(a: f64, b: f64, c: f64, d: f64) -> Result<It, Error> { It::new(a, b, c, d) }
    fn variances(a: &It) -> [f64; 2] { It::variances(a) }
    fn chain(a: &It) -> numerics::Chain { It::chain(a) }
    fn density(a: &It, b: f64) -> f64 { It::density(a, b) }
    fn poisson_density(a: &It, b: f64) -> f64 { It::poisson_density(a, b) }
    fn threshold(a: &It) -> Option<f64> { It::threshold(a) }
    fn poisson_threshold(a: &It) -> Option<f64> { It::poisson_threshold(a) }
    fn llr(a: &It, b: f64, c: bool) -> f64 { It::llr(a, b, c) }
    fn weighted_llr(a: &It, b: f64) -> f64 { It::weighted_llr(a, b) }
    fn approximate_llr(a: &It, b: f64) -> f64 { It::approximate_llr(a, b) }
    fn above_threshold(a: &It, b: &[f64]) -> Vec<bool> { It::above_threshold(a, b) }
    fn threshold_llr(a: &It, b: f64) -> f64 { It::threshold_llr(a, b) }
    fn one_step(a: &It, b: &[f64]) -> Vec<bool> { It::one_step(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use channel::Interference as It;
    fn new(a: &[f64]) -> It { It::new(a) }
    fn taps<'s>(a: &'s It) -> &'s [f64] { It::taps(a) }
    fn cancel(a: &It, b: &[f64], c: &[f64]) -> Vec<f64> { It::cancel(a, b, c) }
    fn feed_back(a: &It, b: &[f64], c: &[usize]) -> Vec<f64> { It::feed_back(a, b, c) }
    fn slicer_error_rate(a: &It, b: f64) -> f64 { It::slicer_error_rate(a, b) }
    fn feedback_error_rate(a: &It, b: f64) -> Option<f64> { It::feedback_error_rate(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use channel::Medium as It;
    fn variants(it: It) { match it { It::Erasure(a) => { let _: channel::ErasureChannel = a; } It::Noise(a) => { let _: channel::Channel = a; } } }
    fn awgn(a: f64) -> It { It::awgn(a) }
    fn law(a: &It) -> channel::Channel { It::law(a) }
    fn erases(a: &It) -> bool { It::erases(a) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned + From<channel::ErasureChannel> + From<channel::Channel> { a }
};
#[rustfmt::skip]
const _: () = {
    use channel::MarkovSource as It;
    fn new(a: &[f64]) -> Result<It, Error> { It::new(a) }
    fn order(a: &It) -> usize { It::order(a) }
    fn bit(a: &It, b: usize) -> bool { It::bit(a, b) }
    fn name(a: &It, b: usize) -> String { It::name(a, b) }
    fn chain(a: &It) -> numerics::Chain { It::chain(a) }
    fn entropy(a: &It) -> f64 { It::entropy(a) }
    fn stationary_llr(a: &It) -> f64 { It::stationary_llr(a) }
    fn prior(a: &It, b: &[f64]) -> f64 { It::prior(a, b) }
    fn jensen_prior(a: &It, b: &[f64]) -> f64 { It::jensen_prior(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use code::BlockCode as It;
    fn graph<'s>(a: &'s It) -> &'s graph::Graph { It::graph(a) }
    fn base<'s>(a: &'s It) -> &'s graph::Graph { It::base(a) }
    fn z(a: &It) -> usize { It::z(a) }
    fn encoder<'s>(a: &'s It) -> Result<&'s code::SystematicEncoder, Error> { It::encoder(a) }
    fn rate(a: &It) -> Result<f64, Error> { It::rate(a) }
    fn facts(a: &It) -> code::Facts { It::facts(a) }
    fn traits(a: It) -> impl Plain + Debug { a }
};
#[rustfmt::skip]
const _: () = {
    use code::Facts as It;
    fn fields(a: It) { let _: &usize = &a.n; let _: &usize = &a.m; let _: &usize = &a.edges; let _: &Option<usize> = &a.rank; let _: &Option<usize> = &a.k; let _: &Option<usize> = &a.girth; let _: &usize = &a.sent; let _: &Option<f64> = &a.rate; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use code::Recipe as It;
    fn build(a: &It) -> Arc<code::BlockCode> { It::build(a) }
    fn rough_edges(a: &It) -> u64 { It::rough_edges(a) }
    fn own_protograph<'s>(a: &'s It) -> Option<&'s graph::Graph> { It::own_protograph(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use code::Convolutional as It;
    fn new(a: &[u32]) -> Result<It, Error> { It::new(a) }
    fn recursive(a: It) -> It { It::recursive(a) }
    fn encode(a: &It, b: &[bool]) -> Vec<bool> { It::encode(a, b) }
    fn decode(a: &It, b: &[f64]) -> Vec<bool> { It::decode(a, b) }
    fn soft_encode(a: &It, b: &[f64]) -> Vec<f64> { It::soft_encode(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use code::Coupled as It;
    fn repeat_accumulate(a: usize, b: usize, c: code::Offsets) -> It { It::repeat_accumulate(a, b, c) }
    fn design_rate(a: &It, b: usize) -> Option<f64> { It::design_rate(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use code::Encoder as It;
    fn encode(a: &mut It, b: &code::Rows, c: &[bool]) -> Vec<bool> { It::encode(a, b, c) }
    fn traits(a: It) -> impl Plain + Clone + Debug + Default { a }
};
#[rustfmt::skip]
const _: () = {
    use code::SyndromeEncoder as It;
    fn new(a: code::Lifting) -> Option<It> { It::new(a) }
    fn encode(a: &mut It, b: &[bool]) -> Vec<bool> { It::encode(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug { a }
};
#[rustfmt::skip]
const _: () = {
    use code::Family as It;
    fn variants(it: It) { match it { It::Ldpc(_) => {} It::Coupled(a) => { let _: code::Coupled = a; } It::Toeplitz(_) => {} } }
    fn protograph(a: &It) -> Option<code::AnytimeProtograph> { It::protograph(a) }
    fn is_systematic(a: &It) -> bool { It::is_systematic(a) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use code::Lifting as It;
    fn for_each_edge(a: &It, b: usize, c: impl FnMut(usize, code::Bit)) { It::for_each_edge(a, b, c) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq { a }
};
#[rustfmt::skip]
const _: () = {
    use code::Offsets as It;
    fn exponential(a: f64, b: Option<usize>) -> Result<It, Error> { It::exponential(a, b) }
    fn uniform(a: usize) -> It { It::uniform(a) }
    fn probability(a: &It, b: usize) -> f64 { It::probability(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use code::BitPlanes as It;
    fn new(a: &[f64]) -> It { It::new(a) }
    fn zero(a: &It, b: usize, c: usize) -> f64 { It::zero(a, b, c) }
    fn entropies(a: &It) -> Vec<f64> { It::entropies(a) }
    fn rate_bound(a: f64, b: channel::Channel) -> f64 { It::rate_bound(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use code::AnytimeProtograph as It;
    fn new(a: usize, b: usize, c: usize, d: Option<usize>) -> Result<It, Error> { It::new(a, b, c, d) }
    fn theta(a: &It) -> usize { It::theta(a) }
    fn groups(a: &It) -> usize { It::groups(a) }
    fn weight(a: &It, b: usize) -> usize { It::weight(a, b) }
    fn blocks_met(a: &It, b: usize, c: usize) -> impl Iterator<Item = usize> { It::blocks_met(a, b, c) }
    fn edges(a: &It, b: usize) -> u64 { It::edges(a, b) }
    fn exponent(a: &It, b: f64) -> f64 { It::exponent(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    fn value() -> usize { code::HORIZON }
};
#[rustfmt::skip]
const _: () = {
    use code::Rows as It;
    fn accumulating(a: usize, b: usize, c: usize, d: Vec<(usize, code::Bit)>) -> It { It::accumulating(a, b, c, d) }
    fn edges<'s>(a: &'s It) -> &'s [(usize, code::Bit)] { It::edges(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + Default + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use code::SystematicEncoder as It;
    fn new(a: &graph::Graph) -> Result<It, Error> { It::new(a) }
    fn rank(a: &It) -> usize { It::rank(a) }
    fn information_bits(a: &It) -> impl ExactSizeIterator<Item = usize> { It::information_bits(a) }
    fn encode(a: &It, b: &graph::Graph, c: impl IntoIterator<Item = bool>) -> Vec<bool> { It::encode(a, b, c) }
    fn traits(a: It) -> impl Plain + Clone + Debug { a }
};
#[rustfmt::skip]
const _: () = {
    fn alias(a: code::Label) -> u16 { a }
};
#[rustfmt::skip]
const _: () = {
    use code::TreeCode as It;
    fn new(a: usize, b: Vec<Vec<u64>>) -> It { It::new(a, b) }
    fn n(a: &It) -> usize { It::n(a) }
    fn k(a: &It) -> usize { It::k(a) }
    fn word(a: &It, b: &[code::Label]) -> u64 { It::word(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Eq { a }
};
#[rustfmt::skip]
const _: () = {
    use code::Puncturing as It;
    fn fields(a: It) { let _: &bool = &a.sends_message; let _: &[usize; 2] = &a.parity; let _: &bool = &a.is_even; }
    fn literal(a: It) -> It { It { sends_message: a.sends_message, parity: a.parity, is_even: a.is_even } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq { a }
};
#[rustfmt::skip]
const _: () = {
    use code::Turbo as It;
    fn new(a: [u32; 2], b: usize, c: code::Puncturing, d: u64) -> Result<It, Error> { It::new(a, b, c, d) }
    fn encode(a: &It, b: &[bool]) -> Vec<bool> { It::encode(a, b) }
    fn decode(a: &It, b: &[f64], c: &[f64], d: usize) -> Vec<f64> { It::decode(a, b, c, d) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use code::Bit as It;
    fn fields(a: It) { let _: &usize = &a.block; let _: &usize = &a.index; }
    fn literal(a: It) -> It { It { block: a.block, index: a.index } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use code::Check as It;
    fn fields(a: It) { let _: &usize = &a.block; let _: &usize = &a.index; }
    fn literal(a: It) -> It { It { block: a.block, index: a.index } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::BeliefDecoder as It;
    fn new<'a>(a: &'a graph::Graph, b: decoder::Propagation) -> It<'a> { It::new(a, b) }
    fn messages<'s, 'a>(a: &'s It<'a>) -> &'s decoder::Messages { It::messages(a) }
    fn decode<'a>(a: &mut It<'a>, b: &[f64], c: impl FnMut(usize, decoder::Phase, &decoder::Messages)) -> usize { It::decode(a, b, c) }
    fn decode_with<'a>(a: &mut It<'a>, b: &[f64], c: impl FnMut(usize, &[f64], &mut [f64]) -> bool, d: impl FnMut(usize, decoder::Phase, &decoder::Messages)) -> usize { It::decode_with(a, b, c, d) }
    fn traits<'a>(a: It<'a>) -> impl Plain + Clone + Debug { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Messages as It;
    fn fields(a: It) { let _: &Vec<f64> = &a.to_checks; let _: &Vec<f64> = &a.to_bits; let _: &Vec<f64> = &a.beliefs; }
    fn satisfies(a: &It, b: &graph::Graph, c: usize) -> Option<bool> { It::satisfies(a, b, c) }
    fn misses(a: &It, b: usize, c: bool) -> bool { It::misses(a, b, c) }
    fn traits(a: It) -> impl Plain + Clone + Debug + Default + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Phase as It;
    fn variants(it: It) { match it { It::Received => {} It::BitsSent => {} It::Layer(a) => { let _: usize = a; } It::ChecksSent => {} } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Propagation as It;
    fn fields(a: It) { let _: &decoder::Rule = &a.rule; let _: &decoder::Schedule = &a.schedule; let _: &usize = &a.iterations; let _: &bool = &a.stops_early; }
    fn literal(a: It) -> It { It { rule: a.rule, schedule: a.schedule, iterations: a.iterations, stops_early: a.stops_early } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Rule as It;
    fn variants(it: It) { match it { It::SumProduct => {} It::MinSum(a) => { let _: f64 = a; } } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Schedule as It;
    fn variants(it: It) { match it { It::Flooding => {} It::Layered => {} } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    fn call(a: &channel::Interference, b: f64, c: &[f64], d: &[f64]) -> Vec<f64> { decoder::equalise(a, b, c, d) }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Hidden as It;
    fn new(a: &numerics::Chain, b: Vec<f64>) -> It { It::new(a, b) }
    fn stationary(a: &numerics::Chain) -> It { It::stationary(a) }
    fn viterbi(a: &It, b: usize, c: impl Fn(usize, usize) -> f64) -> decoder::Survivors { It::viterbi(a, b, c) }
    fn bcjr(a: &It, b: usize, c: impl Fn(usize, usize) -> f64) -> decoder::Passes { It::bcjr(a, b, c) }
    fn source_llrs(a: &channel::MarkovSource, b: &[f64]) -> Vec<f64> { It::source_llrs(a, b) }
    fn bursts(a: &channel::Middleton, b: &[f64]) -> (Vec<bool>, f64) { It::bursts(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::PlainPeeler as It;
    fn traits(a: It) -> impl Plain + Clone + Debug + decoder::ErasureDecoder { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Branch as It;
    fn fields(a: It) { let _: &code::Label = &a.label; let _: &u64 = &a.word; }
    fn metric(a: &It) -> f64 { It::metric(a) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Move as It;
    fn variants(it: It) { match it { It::Expand(a) => { let _: &[decoder::Branch] = a; } It::Forward(a) => { let _: f64 = a; } It::Back(a) => { let _: f64 = a; } It::Lower(a) => { let _: f64 = a; } } }
    fn traits<'a>(a: It<'a>) -> impl Plain + Clone + Copy + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Search as It;
    fn variants(it: It) { match it { It::Stack => {} It::Fano(a) => { let _: f64 = a; } } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Sequential as It;
    fn fields(a: It) { let _: &decoder::Search = &a.search; let _: &f64 = &a.bias; let _: &usize = &a.cap; let _: &Option<usize> = &a.backtrack; }
    fn literal(a: It) -> It { It { search: a.search, bias: a.bias, cap: a.cap, backtrack: a.backtrack } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::SequentialDecoder as It;
    fn new(a: code::TreeCode, b: decoder::Sequential, c: u64) -> It { It::new(a, b, c) }
    fn receive(a: &mut It, b: &[f64], c: impl FnMut(&[code::Label], decoder::Move<'_>)) -> bool { It::receive(a, b, c) }
    fn path<'s>(a: &'s It) -> &'s [code::Label] { It::path(a) }
    fn metric(a: &It) -> f64 { It::metric(a) }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Beliefs as It;
    fn time(a: &It) -> usize { It::time(a) }
    fn of_block<'s>(a: &'s It, b: usize) -> &'s [f64] { It::of_block(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Cause as It;
    fn variants(it: It) { match it { It::Check(a) => { let _: code::Check = a; } It::Elimination => {} It::Resent => {} It::Tail => {} } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Decoder as It;
    fn variants(it: It) { match it { It::Peeling => {} It::MaximumLikelihood => {} It::SumProduct { iterations, restarts } => { let _: usize = iterations; let _: bool = restarts; } } }
    fn name(a: It) -> &'static str { It::name(a) }
    fn widest_window(a: It) -> usize { It::widest_window(a) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Progress as It;
    fn variants(it: It) { match it { It::Recovered(a) => { let _: decoder::Recovery = a; } It::Iterated(a) => { let _: usize = a; } } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Recovery as It;
    fn fields(a: It) { let _: &usize = &a.time; let _: &usize = &a.round; let _: &decoder::Cause = &a.cause; let _: &code::Bit = &a.bit; let _: &bool = &a.value; }
    fn check(a: &It) -> Option<code::Check> { It::check(a) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Passes as It;
    fn alpha<'s>(a: &'s It, b: usize) -> &'s [f64] { It::alpha(a, b) }
    fn beta<'s>(a: &'s It, b: usize) -> &'s [f64] { It::beta(a, b) }
    fn posterior(a: &It, b: usize) -> Vec<f64> { It::posterior(a, b) }
    fn ln_likelihood(a: &It) -> f64 { It::ln_likelihood(a) }
    fn split(a: &It, b: &decoder::Trellis, c: usize, d: impl Fn(usize) -> (bool, f64)) -> [f64; 2] { It::split(a, b, c, d) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Survivors as It;
    fn metrics<'s>(a: &'s It, b: usize) -> &'s [f64] { It::metrics(a, b) }
    fn best(a: &It, b: usize) -> usize { It::best(a, b) }
    fn states(a: &It, b: usize, c: usize) -> Vec<usize> { It::states(a, b, c) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::Trellis as It;
    fn new(a: usize, b: Vec<(usize, usize)>) -> It { It::new(a, b) }
    fn branches<'s>(a: &'s It) -> &'s [(usize, usize)] { It::branches(a) }
    fn viterbi(a: &It, b: &[f64], c: usize, d: impl Fn(usize, usize) -> f64) -> decoder::Survivors { It::viterbi(a, b, c, d) }
    fn bcjr(a: &It, b: &[f64], c: usize, d: impl Fn(usize, usize) -> f64) -> decoder::Passes { It::bcjr(a, b, c, d) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use decoder::WindowPeeler as It;
    fn window(a: &It) -> usize { It::window(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + decoder::ErasureDecoder { a }
};
#[rustfmt::skip]
const _: () = {
    struct Own;
    impl decoder::ErasureDecoder for Own {
        fn new(_: code::Lifting) -> Self { unreachable!() }
        fn restart(&mut self, _: code::Lifting) { unreachable!() }
        fn step(&mut self, _: &[bool]) { unreachable!() }
        fn unknown_in(&self, _: usize) -> usize { unreachable!() }
    }
};
#[rustfmt::skip]
const _: () = {
    fn alias(a: experiment::Changes) -> Vec<(&'static str, String)> { a }
};
#[rustfmt::skip]
const _: () = {
    fn call(a: &graph::Graph, b: &str) -> experiment::Changes { experiment::graph_changes(a, b) }
};
#[rustfmt::skip]
const _: () = {
    fn call(a: &graph::Import, b: &str, c: Option<usize>) -> experiment::Changes { experiment::import_changes(a, b, c) }
};
#[rustfmt::skip]
const _: () = {
    fn call(a: &graph::Graph) -> experiment::Changes { experiment::protograph_changes(a) }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Condition as It;
    fn fields(a: It) { let _: &&'static str = &a.subject; let _: &Option<bool> = &a.holds; let _: &String = &a.text; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Race as It;
    fn fields(a: It) { let _: &[system::ControlLoop; 4] = &a.loops; let _: &[String; 4] = &a.names; let _: &system::Actions = &a.actions; let _: &Vec<experiment::Condition> = &a.conditions; }
    fn traits(a: It) -> impl Plain + Debug { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Subject as It;
    fn chart(a: &It) -> Result<analysis::ExitChart, Error> { It::chart(a) }
    fn densities(a: &It) -> Result<(Vec<analysis::Densities>, analysis::Outcome), Error> { It::densities(a) }
    fn fronts(a: &It) -> Result<(Vec<analysis::Front>, analysis::Outcome, bool), Error> { It::fronts(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Analysis as It;
    fn traits(a: It) -> impl Plain + Clone + Debug + Default + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    fn value() -> &'static [&'static experiment::Lab] { experiment::LABS }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Lab as It;
    fn fields(a: It) { let _: &&'static str = &a.name; let _: &&'static str = &a.title; let _: &&'static str = &a.summary; let _: &&'static [experiment::Parameter] = &a.parameters; let _: &&'static [experiment::Preset] = &a.presets; }
    fn named(a: &str) -> Result<&'static It, Error> { It::named(a) }
    fn choices(a: &It, b: &str) -> &'static [(&'static str, &'static str)] { It::choices(a, b) }
    fn defaults(a: &'static It) -> experiment::Experiment { It::defaults(a) }
    fn traits(a: It) -> impl Plain + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Preset as It;
    fn fields(a: It) { let _: &&'static str = &a.name; let _: &&'static str = &a.topic; let _: &&'static str = &a.title; let _: &&'static str = &a.figure; let _: &&'static str = &a.summary; let _: &&'static str = &a.note; }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Link as It;
    fn fields(a: It) { let _: &experiment::Experiment = &a.experiment; let _: &Option<&'static experiment::Preset> = &a.preset; let _: &Vec<experiment::Experiment> = &a.pins; let _: &Vec<experiment::Overlay> = &a.overlays; let _: &experiment::Presentation = &a.presentation; }
    fn read(a: &[u8]) -> Result<It, Error> { It::read(a) }
    fn to_json(a: &It) -> String { It::to_json(a) }
    const MOST_PINS: usize = It::MOST_PINS;
    fn preset(a: &str) -> Result<It, Error> { It::preset(a) }
    fn brief(a: &It) -> String { It::brief(a) }
    fn shareable(a: &It) -> Result<String, String> { It::shareable(a) }
    fn departs_from_preset(a: &It) -> bool { It::departs_from_preset(a) }
    fn traits(a: It) -> impl Send + Sync + Clone + Debug + PartialEq + From<experiment::Experiment> + FromStr + Display { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Memory as It;
    fn fields(a: It) { let _: &system::MemoryScene = &a.scene; let _: &Option<graph::TwoClasses> = &a.classes; let _: &&'static str = &a.view; let _: &&'static str = &a.level; }
    fn name(a: &It, b: system::Tactic) -> &'static str { It::name(a, b) }
    fn aside(a: &It, b: &experiment::Experiment, c: &str) -> Result<experiment::Experiment, Error> { It::aside(a, b, c) }
    fn with_share(a: &It, b: usize, c: usize, d: f64) -> Option<experiment::Changes> { It::with_share(a, b, c, d) }
    fn optimiser(a: &It) -> Option<analysis::Optimiser> { It::optimiser(a) }
    fn with_optimum(a: &It, b: &graph::TwoClasses, c: f64) -> experiment::Changes { It::with_optimum(a, b, c) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::CurveFile as It;
    fn read(a: &str, b: &[u8]) -> Result<It, Error> { It::read(a, b) }
    fn columns<'s>(a: &'s It) -> &'s [String] { It::columns(a) }
    fn suggest(a: &It, b: &experiment::Table) -> [usize; 2] { It::suggest(a, b) }
    fn overlay(a: &It, b: [usize; 2]) -> Result<experiment::Overlay, Error> { It::overlay(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Overlay as It;
    fn name<'s>(a: &'s It) -> &'s str { It::name(a) }
    fn points<'s>(a: &'s It) -> &'s [[f64; 2]] { It::points(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned + FromStr + Display + TryFrom<String> { a }
};
#[rustfmt::skip]
const _: () = {
    fn value() -> [usize; 2] { experiment::BASE_SIZE }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Kind as It;
    fn variants(it: It) { match it { It::Real(a, b) => { let _: f64 = a; let _: f64 = b; } It::Integer(a, b) => { let _: u64 = a; let _: u64 = b; } It::Seed => {} It::Rate(a) => { let _: u64 = a; } It::Limit(a) => { let _: u64 = a; } It::Optional(a) => { let _: u64 = a; } It::List(a, b) => { let _: u64 = a; let _: &'static str = b; } It::Choice(a) => { let _: &'static [(&'static str, &'static str)] = a; } It::Comparison(a) => { let _: &'static [(experiment::Parameter, &'static str)] = a; } It::Variants => {} It::Bits => {} It::Sweep(a, b) => { let _: f64 = a; let _: f64 = b; } It::Reals(a, b, c) => { let _: f64 = a; let _: f64 = b; let _: usize = c; } It::Degrees => {} It::Protograph => {} It::Llrs => {} It::Matrix => {} It::Picture => {} _ => {} } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Parameter as It;
    fn fields(a: It) { let _: &&'static str = &a.name; let _: &&'static str = &a.label; let _: &&'static str = &a.symbol; let _: &&'static str = &a.unit; let _: &&'static str = &a.help; let _: &experiment::Kind = &a.kind; let _: &&'static str = &a.default; let _: &experiment::Section = &a.section; let _: &bool = &a.rare; let _: &Option<[f64; 3]> = &a.slider; let _: &&'static [&'static str] = &a.only_with; let _: &Option<&'static str> = &a.stage; }
    fn affects_result(a: &It) -> bool { It::affects_result(a) }
    fn allowed(a: &It) -> String { It::allowed(a) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Section as It;
    fn variants(it: It) { match it { It::Plant => {} It::Source => {} It::Channel => {} It::Code => {} It::Decoder => {} It::Feedback => {} It::Plot => {} It::Run => {} It::View => {} _ => {} } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Bookmark as It;
    fn fields(a: It) { let _: &String = &a.name; let _: &usize = &a.step; let _: &bool = &a.is_bare; }
    fn new(a: &str, b: usize) -> Result<It, Error> { It::new(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Eq { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Mode as It;
    fn variants(it: It) { match it { It::Page => {} It::Present => {} It::Embed => {} _ => {} } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + Default + PartialEq + Eq { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Panel as It;
    fn variants(it: It) { match it { It::Stage => {} It::Plot => {} It::Both => {} _ => {} } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Presentation as It;
    fn fields(a: It) { let _: &experiment::Mode = &a.mode; let _: &Option<experiment::Panel> = &a.panel; let _: &Vec<&'static str> = &a.controls; let _: &Option<experiment::Bookmark> = &a.lesson; }
    fn traits(a: It) -> impl Plain + Clone + Debug + Default + PartialEq + Display { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Run as It;
    fn fields(a: It) { let _: &experiment::Experiment = &a.experiment; let _: &experiment::Simulation = &a.simulation; let _: &bool = &a.is_shard; let _: &Vec<experiment::Experiment> = &a.pins; let _: &Vec<experiment::Overlay> = &a.overlays; }
    fn read(a: &[u8]) -> Result<It, Error> { It::read(a) }
    fn merge(a: Vec<(String, It)>) -> Result<It, Error> { It::merge(a) }
    fn traits(a: It) -> impl Send + Sync + Clone + Debug + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Shard as It;
    const WHOLE: It = It::WHOLE;
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned + FromStr + Display + TryFrom<String> { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Job as It;
    fn case(a: &It) -> usize { It::case(a) }
    fn next_size(a: &It, b: f64) -> u64 { It::next_size(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Simulation as It;
    fn new(a: &experiment::Experiment) -> It { It::new(a) }
    fn of_shard(a: &experiment::Experiment, b: experiment::Shard) -> Result<It, Error> { It::of_shard(a, b) }
    fn shard(a: &It) -> experiment::Shard { It::shard(a) }
    fn next_job(a: &mut It, b: impl FnOnce(usize) -> u64) -> Option<experiment::Job> { It::next_job(a, b) }
    fn absorb(a: &mut It, b: &experiment::Job, c: Vec<numerics::Tally>) { It::absorb(a, b, c) }
    fn recall_jobs(a: &mut It) { It::recall_jobs(a) }
    fn trials_done(a: &It) -> u64 { It::trials_done(a) }
    fn trials_a_case(a: &It) -> u64 { It::trials_a_case(a) }
    fn trials_planned(a: &It) -> u64 { It::trials_planned(a) }
    fn tallies<'s>(a: &'s It) -> Vec<&'s numerics::Tally> { It::tallies(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Streams as It;
    fn toggle(a: &It, b: code::Bit) -> Option<[(&'static str, String); 2]> { It::toggle(a, b) }
    fn scene<'s>(a: &'s It) -> &'s system::Scene { It::scene(a) }
    fn baseline<'s>(a: &'s It) -> Option<(&'s system::Scene, &'s str)> { It::baseline(a) }
    fn ensemble(a: &It) -> Option<analysis::Ensemble> { It::ensemble(a) }
    fn traits(a: It) -> impl Plain + Debug { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Column as It;
    fn fields(a: It) { let _: &&'static str = &a.name; let _: &&'static str = &a.label; let _: &&'static str = &a.unit; let _: &experiment::Role = &a.role; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Guide as It;
    fn fields(a: It) { let _: &String = &a.label; let _: &[f64; 2] = &a.start; let _: &f64 = &a.slope; let _: &Vec<f64> = &a.heights; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Mark as It;
    fn fields(a: It) { let _: &String = &a.label; let _: &f64 = &a.x; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Role as It;
    fn variants(it: It) { match it { It::Key => {} It::X => {} It::Simulated => {} It::Low => {} It::High => {} It::Theory => {} It::Count => {} _ => {} } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Series as It;
    fn fields(a: It) { let _: &String = &a.case; let _: &String = &a.member; let _: &u64 = &a.trials; let _: &Option<experiment::Guide> = &a.guide; let _: &Vec<experiment::Mark> = &a.marks; let _: &Vec<Vec<Option<f64>>> = &a.rows; let _: &Vec<Vec<u64>> = &a.failures; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Table as It;
    fn fields(a: It) { let _: &String = &a.title; let _: &String = &a.quantity; let _: &bool = &a.is_linear; let _: &bool = &a.is_log_x; let _: &bool = &a.is_theory_finer; let _: &bool = &a.shades_gaps; let _: &Vec<experiment::Column> = &a.columns; let _: &Vec<experiment::Series> = &a.series; let _: &Vec<String> = &a.notes; let _: &Option<f64> = &a.limit; let _: &Option<&'static str> = &a.case_column; }
    fn column(a: &It, b: experiment::Role) -> Option<usize> { It::column(a, b) }
    fn to_csv(a: &It) -> String { It::to_csv(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize { a }
};
#[rustfmt::skip]
const _: () = {
    use experiment::Experiment as It;
    const LARGEST_FILE: usize = It::LARGEST_FILE;
    fn read(a: &[u8]) -> Result<It, Error> { It::read(a) }
    fn is_in(a: &[u8]) -> bool { It::is_in(a) }
    fn to_json(a: &It) -> String { It::to_json(a) }
    fn result_json(a: &It, b: &experiment::Table, c: &experiment::Simulation) -> String { It::result_json(a, b, c) }
    fn shard_json(a: &It, b: &experiment::Simulation) -> String { It::shard_json(a, b) }
    fn conflict(a: &It, b: &It) -> Option<String> { It::conflict(a, b) }
    fn with<N: AsRef<str>, T: AsRef<str>>(a: &It, b: &[(N, T)]) -> Result<It, Error> { It::with(a, b) }
    fn edited<N: AsRef<str>, T: AsRef<str>>(a: &It, b: &[(N, T)]) -> Result<It, Error> { It::edited(a, b) }
    fn without_stage(a: &It) -> It { It::without_stage(a) }
    fn lab(a: &It) -> &'static experiment::Lab { It::lab(a) }
    fn text(a: &It, b: &str) -> String { It::text(a, b) }
    fn number(a: &It, b: &str) -> Option<f64> { It::number(a, b) }
    fn differences(a: &It, b: &It) -> Vec<String> { It::differences(a, b) }
    fn command(a: &It) -> Option<String> { It::command(a) }
    fn streams<'s>(a: &'s It) -> Option<&'s experiment::Streams> { It::streams(a) }
    fn tree<'s>(a: &'s It) -> Option<&'s system::TreeScene> { It::tree(a) }
    fn race<'s>(a: &'s It) -> Option<&'s experiment::Race> { It::race(a) }
    fn fading<'s>(a: &'s It) -> Option<&'s system::FadingScene> { It::fading(a) }
    fn broadcast<'s>(a: &'s It) -> Option<&'s system::broadcast::BroadcastScene> { It::broadcast(a) }
    fn picture_name(a: &It) -> Option<String> { It::picture_name(a) }
    fn uses(a: &It, b: &experiment::Parameter) -> bool { It::uses(a, b) }
    fn decoding<'s>(a: &'s It) -> Option<&'s system::Decoding> { It::decoding(a) }
    fn subject<'s>(a: &'s It) -> Option<&'s experiment::Subject> { It::subject(a) }
    fn memory<'s>(a: &'s It) -> Option<&'s experiment::Memory> { It::memory(a) }
    fn view(a: &It) -> String { It::view(a) }
    fn offers(a: &It, b: &str, c: &str) -> bool { It::offers(a, b, c) }
    fn code_name(a: &It) -> Option<String> { It::code_name(a) }
    fn with_code_of(a: &It, b: &It) -> Option<It> { It::with_code_of(a, b) }
    fn prepare(a: &It) -> Result<(), Error> { It::prepare(a) }
    fn cases(a: &It) -> usize { It::cases(a) }
    fn analyse(a: &It, b: usize) -> experiment::Analysis { It::analyse(a, b) }
    fn analysis_key(a: &It, b: usize) -> Option<String> { It::analysis_key(a, b) }
    fn simulate(a: &It, b: &experiment::Job) -> Vec<numerics::Tally> { It::simulate(a, b) }
    fn table(a: &It, b: &[Option<experiment::Analysis>], c: &experiment::Simulation) -> experiment::Table { It::table(a, b, c) }
    fn traits(a: It) -> impl Send + Sync + Clone + Debug + Serialize + DeserializeOwned + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use graph::TwoClasses as It;
    fn fields(a: It) { let _: &graph::Distribution = &a.information; let _: &graph::Distribution = &a.parity; let _: &graph::Distribution = &a.rho; }
    fn literal(a: It) -> It { It { information: a.information, parity: a.parity, rho: a.rho } }
    fn of_classes(a: &graph::Distribution, b: &graph::Distribution, c: &graph::Distribution) -> Result<It, Error> { It::of_classes(a, b, c) }
    fn of_ensemble(a: &graph::Ensemble) -> It { It::of_ensemble(a) }
    fn within_classes(a: &It) -> [graph::Distribution; 2] { It::within_classes(a) }
    fn merged(a: &It) -> graph::Ensemble { It::merged(a) }
    fn rate(a: &It) -> f64 { It::rate(a) }
    fn stable_variance(a: &It) -> Option<f64> { It::stable_variance(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use graph::Cycles as It;
    fn fields(a: It) { let _: &usize = &a.length; let _: &u64 = &a.count; let _: &Vec<Vec<usize>> = &a.examples; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Eq { a }
};
#[rustfmt::skip]
const _: () = {
    use graph::Node as It;
    fn variants(it: It) { match it { It::Bit(a) => { let _: usize = a; } It::Check(a) => { let _: usize = a; } } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    fn alias(a: graph::Distribution) -> Vec<(usize, f64)> { a }
};
#[rustfmt::skip]
const _: () = {
    use graph::Ensemble as It;
    fn new(a: &graph::Distribution, b: &graph::Distribution) -> It { It::new(a, b) }
    fn design_rate(a: &It) -> f64 { It::design_rate(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use graph::Import as It;
    fn fields(a: It) { let _: &graph::Graph = &a.graph; let _: &String = &a.format; let _: &Option<bool> = &a.is_transposed; let _: &Option<bool> = &a.has_shifts; let _: &bool = &a.takes_z; let _: &Vec<String> = &a.notes; }
    fn read(a: &[u8], b: graph::ImportOptions) -> Result<It, Error> { It::read(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use graph::ImportOptions as It;
    fn fields(a: It) { let _: &Option<usize> = &a.z; let _: &Option<bool> = &a.transpose; let _: &Option<bool> = &a.shifts; }
    fn literal(a: It) -> It { It { z: a.z, transpose: a.transpose, shifts: a.shifts } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + Default + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use graph::FileFormat as It;
    fn variants(it: It) { match it { It::Alist => {} It::Qc => {} It::MatrixMarket => {} _ => {} } }
    const ALL: [(It, &str); 3] = It::ALL;
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use graph::Graph as It;
    fn girth(a: &It) -> Option<usize> { It::girth(a) }
    fn cycles_through(a: &It, b: graph::Node) -> Option<graph::Cycles> { It::cycles_through(a, b) }
    fn bit_degrees(a: &It) -> BTreeMap<usize, usize> { It::bit_degrees(a) }
    fn check_degrees(a: &It) -> BTreeMap<usize, usize> { It::check_degrees(a) }
    fn layers(a: &It, b: usize) -> Vec<Vec<usize>> { It::layers(a, b) }
    fn write(a: &It, b: graph::FileFormat) -> Result<String, Error> { It::write(a, b) }
    fn lost_in(a: &It, b: graph::FileFormat) -> Option<String> { It::lost_in(a, b) }
    const MOST_NODES: usize = It::MOST_NODES;
    const MOST_EDGES: usize = It::MOST_EDGES;
    fn new(a: usize, b: usize, c: impl IntoIterator<Item = (usize, usize)>) -> It { It::new(a, b, c) }
    fn punctured(a: It, b: impl FnMut(usize) -> bool) -> It { It::punctured(a, b) }
    fn bits(a: &It) -> usize { It::bits(a) }
    fn checks(a: &It) -> usize { It::checks(a) }
    fn edges(a: &It) -> usize { It::edges(a) }
    fn is_punctured(a: &It, b: usize) -> bool { It::is_punctured(a, b) }
    fn sent_bits(a: &It) -> usize { It::sent_bits(a) }
    fn design_rate(a: &It) -> f64 { It::design_rate(a) }
    fn ends(a: &It, b: usize) -> (usize, usize) { It::ends(a, b) }
    fn all_ends(a: &It) -> impl Iterator<Item = (usize, usize)> + Clone { It::all_ends(a) }
    fn edges_of_check(a: &It, b: usize) -> Range<usize> { It::edges_of_check(a, b) }
    fn edges_of_bit(a: &It, b: usize) -> impl ExactSizeIterator<Item = usize> + Clone { It::edges_of_bit(a, b) }
    fn bits_of(a: &It, b: usize) -> impl ExactSizeIterator<Item = usize> + Clone { It::bits_of(a, b) }
    fn checks_of(a: &It, b: usize) -> impl ExactSizeIterator<Item = usize> + Clone { It::checks_of(a, b) }
    fn weight(a: &It, b: usize, c: usize) -> usize { It::weight(a, b, c) }
    fn largest_weight(a: &It) -> usize { It::largest_weight(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    fn call(a: f64) -> f64 { numerics::equivocation(a) }
};
#[rustfmt::skip]
const _: () = {
    fn call(a: f64) -> f64 { numerics::phi(a) }
};
#[rustfmt::skip]
const _: () = {
    use numerics::Chain as It;
    fn new(a: Vec<Vec<f64>>) -> It { It::new(a) }
    fn rows<'s>(a: &'s It) -> &'s [Vec<f64>] { It::rows(a) }
    fn stationary(a: &It) -> Vec<f64> { It::stationary(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use numerics::Estimate as It;
    fn fields(a: It) { let _: &f64 = &a.mean; let _: &f64 = &a.stderr; let _: &f64 = &a.low; let _: &f64 = &a.high; }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use numerics::Tally as It;
    fn failures<'s>(a: &'s It) -> &'s [u64] { It::failures(a) }
    fn trials(a: &It) -> u64 { It::trials(a) }
    fn sums<'s>(a: &'s It) -> &'s [u64] { It::sums(a) }
    fn estimate(a: &It, b: usize, c: usize) -> Option<numerics::Estimate> { It::estimate(a, b, c) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Eq + Serialize + DeserializeOwned + Default { a }
};
#[rustfmt::skip]
const _: () = {
    use system::broadcast::BroadcastFilm as It;
    fn variants(it: It) { match it { It::Receivers(a) => { let _: system::broadcast::Receivers = a; } It::Layers(a) => { let _: [analysis::Layering; 2] = a; } It::Stages(a, b) => { let _: Vec<f64> = a; let _: Vec<system::broadcast::Stage> = b; } It::Flip(a, b) => { let _: Vec<f64> = a; let _: [system::broadcast::Damage; 2] = b; } It::Cells(a, b) => { let _: analysis::ScalarQuantiser = a; let _: Vec<[f64; 2]> = b; } It::Carried(a) => { let _: system::broadcast::Carried = a; } It::Planes(a, b) => { let _: Vec<system::broadcast::PlaneRun> = a; let _: [f64; 2] = b; } It::Transfer(a) => { let _: system::broadcast::Transfer = a; } It::Damage(a, b) => { let _: Vec<f64> = a; let _: [system::broadcast::Damage; 2] = b; } It::Pictures(a, b, c) => { let _: system::broadcast::Picture = a; let _: Vec<system::broadcast::Plane> = b; let _: Box<[system::broadcast::PictureRun; 3]> = c; } It::Compressed(a, b) => { let _: system::broadcast::Picture = a; let _: system::broadcast::PictureRun = b; } _ => {} } }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::broadcast::Carried as It;
    fn fields(a: It) { let _: &[Vec<f64>; 3] = &a.waveforms; let _: &[f64; 3] = &a.rsnr_db; let _: &Vec<usize> = &a.wrong; let _: &usize = &a.bits; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::broadcast::Damage as It;
    fn fields(a: It) { let _: &[Vec<f64>; 2] = &a.estimates; let _: &[f64; 2] = &a.rsnr_db; let _: &usize = &a.wrong; let _: &usize = &a.changed; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::broadcast::PictureRun as It;
    fn fields(a: It) { let _: &system::broadcast::Picture = &a.picture; let _: &f64 = &a.psnr_db; let _: &usize = &a.wrong; let _: &usize = &a.uses; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::broadcast::Plane as It;
    fn fields(a: It) { let _: &f64 = &a.entropy; let _: &f64 = &a.bound; let _: &f64 = &a.rate; let _: &[u32; 2] = &a.generators; }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::broadcast::PlaneRun as It;
    fn fields(a: It) { let _: &system::broadcast::Plane = &a.plane; let _: &Vec<(usize, Vec<bool>)> = &a.stills; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::broadcast::Receivers as It;
    fn fields(a: It) { let _: &Vec<f64> = &a.gains; let _: &Vec<(analysis::Layering, Vec<system::broadcast::Picture>)> = &a.rows; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::broadcast::Stage as It;
    fn fields(a: It) { let _: &Vec<[f64; 2]> = &a.density; let _: &Vec<f64> = &a.estimate; let _: &f64 = &a.rsnr_db; let _: &f64 = &a.rate; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::broadcast::Transfer as It;
    fn fields(a: It) { let _: &(usize, system::broadcast::Plane) = &a.plane; let _: &[Vec<[f64; 2]>; 2] = &a.curves; let _: &Vec<([f64; 2], usize)> = &a.path; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::broadcast::Picture as It;
    fn fields(a: It) { let _: &usize = &a.width; let _: &Vec<u8> = &a.pixels; }
    const LONGEST_SIDE: usize = It::LONGEST_SIDE;
    fn from_rgba(a: usize, b: &[u8]) -> Result<It, Error> { It::from_rgba(a, b) }
    fn height(a: &It) -> usize { It::height(a) }
    fn packed(a: &It, b: &str) -> String { It::packed(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::broadcast::BroadcastScene as It;
    fn preview(a: &It) -> Option<It> { It::preview(a) }
    fn record(a: &It, b: &mut dyn FnMut(f64)) -> system::broadcast::BroadcastFilm { It::record(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Actions as It;
    fn fields(a: It) { let _: &BTreeSet<usize> = &a.pushes; let _: &BTreeSet<usize> = &a.cuts; let _: &BTreeSet<usize> = &a.worse; }
    fn traits(a: It) -> impl Plain + Clone + Debug + Default + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Aircraft as It;
    fn new(a: f64, b: usize) -> It { It::new(a, b) }
    fn moduli(a: &It) -> [f64; 3] { It::moduli(a) }
    fn undisturbed(a: &It, b: usize) -> [f64; 3] { It::undisturbed(a, b) }
    fn stationary(a: &It) -> [[f64; 3]; 2] { It::stationary(a) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Cart as It;
    const UNIT: It = It;
    fn radius(a: &It, b: f64) -> f64 { It::radius(a, b) }
    fn box_growth(a: &It) -> f64 { It::box_growth(a) }
    fn least_bits(a: &It) -> f64 { It::least_bits(a) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::ControlLoop as It;
    fn plant(a: &It) -> system::Plant { It::plant(a) }
    fn quantiser(a: &It) -> system::Quantiser { It::quantiser(a) }
    fn steps(a: &It) -> usize { It::steps(a) }
    fn cost(a: &It, b: &system::Course, c: usize) -> Option<f64> { It::cost(a, b, c) }
    fn run(a: &It, b: u64, c: &system::Actions) -> system::Course { It::run(a, b, c) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Course as It;
    fn fields(a: It) { let _: &Vec<system::Instant> = &a.instants; let _: &bool = &a.has_diverged; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Estimator as It;
    fn new(a: system::Plant, b: system::Quantiser) -> It { It::new(a, b) }
    fn observe(a: &mut It, b: &[Option<u64>]) { It::observe(a, b) }
    fn apply(a: &mut It, b: f64) { It::apply(a, b) }
    fn estimate(a: &It) -> [f64; 3] { It::estimate(a) }
    fn traits(a: It) -> impl Plain { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Instant as It;
    fn fields(a: It) { let _: &[f64; 3] = &a.state; let _: &f64 = &a.measured; let _: &u64 = &a.label; let _: &[usize; 2] = &a.bits; let _: &usize = &a.window; let _: &bool = &a.is_capped; let _: &[f64; 3] = &a.estimate; let _: &[f64; 3] = &a.doubt; let _: &f64 = &a.input; let _: &f64 = &a.cost; }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Plant as It;
    fn variants(it: It) { match it { It::Scalar(a) => { let _: analysis::ScalarPlant = a; } It::Cart(a) => { let _: system::Cart = a; } It::Aircraft(a) => { let _: system::Aircraft = a; } } }
    fn size(a: &It) -> f64 { It::size(a) }
    fn watched(a: &It) -> usize { It::watched(a) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Quantiser as It;
    fn lattice(a: usize, b: f64) -> It { It::lattice(a, b) }
    fn bits(a: &It) -> usize { It::bits(a) }
    fn span(a: &It) -> f64 { It::span(a) }
    fn label(a: &It, b: f64) -> u64 { It::label(a, b) }
    fn centre(a: &It, b: u64, c: f64) -> f64 { It::centre(a, b, c) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Decoding as It;
    fn recipe<'s>(a: &'s It) -> &'s code::Recipe { It::recipe(a) }
    fn frame(a: &It) -> u64 { It::frame(a) }
    fn propagation(a: &It) -> Option<decoder::Propagation> { It::propagation(a) }
    fn received<'s>(a: &'s It) -> &'s [(usize, f64)] { It::received(a) }
    fn at(a: &It, b: usize) -> Result<system::Moment, Error> { It::at(a, b) }
    fn information(a: &It) -> Result<Vec<[f64; 2]>, Error> { It::information(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Moment as It;
    fn fields(a: It) { let _: &Vec<system::Step> = &a.steps; let _: &usize = &a.index; let _: &Vec<bool> = &a.sent; let _: &Vec<f64> = &a.channel; let _: &decoder::Messages = &a.messages; let _: &Vec<usize> = &a.recoveries; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Step as It;
    fn fields(a: It) { let _: &usize = &a.iteration; let _: &decoder::Phase = &a.phase; let _: &usize = &a.wrong; let _: &usize = &a.failing; }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Receiver as It;
    fn new(a: &system::Stream, b: u64) -> It { It::new(a, b) }
    fn expects(a: &mut It) -> usize { It::expects(a) }
    fn receive(a: &mut It, b: &[f64], c: impl FnMut(decoder::Progress, &decoder::Beliefs)) -> system::Answer { It::receive(a, b, c) }
    fn beliefs<'s>(a: &'s It) -> &'s decoder::Beliefs { It::beliefs(a) }
};
#[rustfmt::skip]
const _: () = {
    use system::Sender as It;
    fn new(a: &system::Stream, b: u64) -> It { It::new(a, b) }
    fn send(a: &mut It, b: &[bool], c: Option<system::Request>) -> Vec<bool> { It::send(a, b, c) }
};
#[rustfmt::skip]
const _: () = {
    use system::FadingFilm as It;
    fn variants(it: It) { match it { It::Contest(a) => { let _: Box<system::Contest> = a; } It::Sums(a) => { let _: system::SlotSums = a; } It::Tunnel(a) => { let _: system::Tunnel = a; } It::Replay(a) => { let _: system::Replay = a; } It::Pairs(a) => { let _: [system::Pairs; 2] = a; } It::Crowd(a) => { let _: system::Crowd = a; } It::Limits(a) => { let _: system::Limits = a; } It::Buffers(a) => { let _: system::Buffers = a; } _ => {} } }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::FadingScene as It;
    fn record(a: &It) -> Result<system::FadingFilm, Error> { It::record(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Alarm as It;
    fn variants(it: It) { match it { It::Many(a, b) => { let _: usize = a; let _: f64 = b; } It::Weak(a, b) => { let _: usize = a; let _: f64 = b; } It::Doubt(a, b) => { let _: code::Bit = a; let _: f64 = b; } } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Answer as It;
    fn fields(a: It) { let _: &Option<system::Alarm> = &a.alarm; let _: &Option<system::Request> = &a.request; }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + Default + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    fn value() -> usize { system::LARGEST_M }
};
#[rustfmt::skip]
const _: () = {
    use system::Request as It;
    fn variants(it: It) { match it { It::Repeat(a, b) => { let _: code::Bit = a; let _: usize = b; } It::ReachBack(a) => { let _: code::Bit = a; } It::Block(a) => { let _: usize = a; } It::Join(a, b) => { let _: code::Bit = a; let _: usize = b; } It::Rate(a) => { let _: usize = a; } } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Contest as It;
    fn fields(a: It) { let _: &Vec<f64> = &a.slots; let _: &[system::Lane; 3] = &a.lanes; let _: &Vec<f64> = &a.undecoded; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Lane as It;
    fn fields(a: It) { let _: &f64 = &a.line; let _: &Vec<system::Pour> = &a.pours; let _: &analysis::Renewal = &a.formula; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Opening as It;
    fn fields(a: It) { let _: &Vec<f64> = &a.curve; let _: &Vec<f64> = &a.climb; let _: &bool = &a.is_open; let _: &f64 = &a.information; let _: &Option<f64> = &a.threshold_db; let _: &Vec<(f64, [Option<f64>; 2])> = &a.region; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Pairs as It;
    fn fields(a: It) { let _: &usize = &a.checks; let _: &Vec<([usize; 2], Option<usize>)> = &a.bits; let _: &[usize; 2] = &a.counts; let _: &Option<usize> = &a.shortest; }
    const SHORT: usize = It::SHORT;
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Pour as It;
    fn fields(a: It) { let _: &usize = &a.blocks; let _: &f64 = &a.level; let _: &Option<bool> = &a.ending; let _: &f64 = &a.throughput; }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Replay as It;
    fn fields(a: It) { let _: &usize = &a.n; let _: &usize = &a.blocks; let _: &usize = &a.parts; let _: &usize = &a.tolerated; let _: &Vec<system::SlotReplay> = &a.slots; let _: &bool = &a.is_acknowledged; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::SlotReplay as It;
    fn fields(a: It) { let _: &f64 = &a.snr_db; let _: &f64 = &a.test; let _: &Option<f64> = &a.decoder; let _: &usize = &a.bad_parts; let _: &Vec<(usize, Vec<i8>)> = &a.stills; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::SlotSums as It;
    fn fields(a: It) { let _: &[f64; 2] = &a.moments; let _: &f64 = &a.line; let _: &Vec<Vec<[f64; 3]>> = &a.densities; let _: &Vec<[f64; 3]> = &a.outages; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Tunnel as It;
    fn fields(a: It) { let _: &f64 = &a.line; let _: &Vec<f64> = &a.gains; let _: &Vec<f64> = &a.snrs_db; let _: &Vec<system::Opening> = &a.openings; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Candidate as It;
    fn fields(a: It) { let _: &Vec<bool> = &a.word; let _: &usize = &a.hamming; let _: &f64 = &a.euclidean; let _: &f64 = &a.posterior; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Exchange as It;
    fn fields(a: It) { let _: &usize = &a.after; let _: &Vec<f64> = &a.told; let _: &Vec<f64> = &a.answered; let _: &Vec<Vec<f64>> = &a.states; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Film as It;
    fn fields(a: It) { let _: &Vec<bool> = &a.word; let _: &Vec<f32> = &a.symbols; let _: &Vec<f32> = &a.received; let _: &Vec<bool> = &a.bursts; let _: &usize = &a.width; let _: &Option<(Vec<bool>, f64)> = &a.likeliest; let _: &Vec<system::Candidate> = &a.candidates; let _: &Vec<system::Reel> = &a.reels; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::MemoryScene as It;
    fn exchange(a: &It, b: &system::Reel, c: usize) -> Option<system::Exchange> { It::exchange(a, b, c) }
    fn recipe<'s>(a: &'s It) -> &'s code::Recipe { It::recipe(a) }
    fn k(a: &It) -> usize { It::k(a) }
    fn source<'s>(a: &'s It) -> &'s channel::MarkovSource { It::source(a) }
    fn variance(a: &It) -> f64 { It::variance(a) }
    fn impulses<'s>(a: &'s It) -> Option<&'s channel::Middleton> { It::impulses(a) }
    fn echoes<'s>(a: &'s It) -> Option<&'s channel::Interference> { It::echoes(a) }
    fn slips<'s>(a: &'s It) -> &'s [usize] { It::slips(a) }
    fn is_example(a: &It) -> bool { It::is_example(a) }
    fn trellis(a: &It) -> system::TrellisRun { It::trellis(a) }
    fn record(a: &It) -> system::Film { It::record(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Reel as It;
    fn fields(a: It) { let _: &system::Tactic = &a.tactic; let _: &Vec<system::Still> = &a.stills; }
    fn still<'s>(a: &'s It, b: usize) -> &'s system::Still { It::still(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Still as It;
    fn fields(a: It) { let _: &Vec<f32> = &a.beliefs; let _: &Vec<f32> = &a.channel; let _: &Vec<f32> = &a.prior; let _: &Vec<f32> = &a.estimate; let _: &usize = &a.wrong; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Tactic as It;
    fn variants(it: It) { match it { It::Plain => {} It::Dec1 => {} It::Dec2 => {} It::BothWays => {} It::Serial => {} It::Weighted => {} It::Approximate => {} It::Threshold => {} It::Viterbi => {} It::OneStep => {} It::ForwardBackward => {} It::Genie => {} It::Feedback => {} It::DecodeFirst => {} It::EqualiseFirst => {} It::Turbo => {} It::ZeroForcing => {} It::Mmse => {} It::Precoding => {} _ => {} } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::TrellisRun as It;
    fn fields(a: It) { let _: &numerics::Chain = &a.chain; let _: &Vec<String> = &a.names; let _: &Vec<f64> = &a.seen; let _: &Option<Vec<usize>> = &a.truth; let _: &decoder::Survivors = &a.survivors; let _: &decoder::Passes = &a.passes; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Buffers as It;
    fn fields(a: It) { let _: &Vec<[f64; 2]> = &a.sizes; let _: &Vec<Vec<u32>> = &a.losses; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Crowd as It;
    fn fields(a: It) { let _: &usize = &a.users; let _: &usize = &a.tolerated; let _: &analysis::Operation = &a.operation; let _: &Vec<[f64; 2]> = &a.delays; let _: &f64 = &a.slot_outage; let _: &Vec<system::Round> = &a.rounds; }
    fn chain_of_two(a: &It) -> [[f64; 3]; 3] { It::chain_of_two(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Limits as It;
    fn fields(a: It) { let _: &f64 = &a.capacity; let _: &[f64; 2] = &a.turning_points; let _: &Vec<u64> = &a.users; let _: &Vec<f64> = &a.rates; let _: &Vec<Vec<f64>> = &a.throughputs; let _: &Vec<Option<f64>> = &a.contour; let _: &Vec<(analysis::Operation, Vec<[f64; 2]>)> = &a.chosen; let _: &analysis::Operation = &a.limit; let _: &Vec<f64> = &a.peaks; let _: &Option<usize> = &a.best; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Round as It;
    fn fields(a: It) { let _: &usize = &a.packet; let _: &usize = &a.slot; let _: &Vec<u8> = &a.levels; let _: &bool = &a.is_last; }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Stream as It;
    fn new(a: code::AnytimeProtograph, b: usize, c: channel::ErasureChannel, d: usize, e: u64) -> Result<It, Error> { It::new(a, b, c, d, e) }
    fn family(a: &It) -> code::Family { It::family(a) }
    fn k(a: &It) -> usize { It::k(a) }
    fn counted(a: &It) -> usize { It::counted(a) }
    fn step_length(a: &It) -> usize { It::step_length(a) }
    fn medium(a: &It) -> channel::Medium { It::medium(a) }
    fn decoder(a: &It) -> decoder::Decoder { It::decoder(a) }
    fn widest_window(a: &It) -> usize { It::widest_window(a) }
    fn may_meet_cap(a: &It) -> bool { It::may_meet_cap(a) }
    fn steps(a: &It) -> usize { It::steps(a) }
    fn is_tail(a: &It, b: usize) -> bool { It::is_tail(a, b) }
    fn edges(a: &It) -> u64 { It::edges(a) }
    fn lifting(a: &It, b: u64) -> Option<code::Lifting> { It::lifting(a, b) }
    fn run<D: decoder::ErasureDecoder>(a: &It, b: u64, c: &mut D, d: impl FnMut(usize, &D) -> ControlFlow<()>) { It::run(a, b, c, d) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::BitState as It;
    fn variants(it: It) { match it { It::Unsent => {} It::Received => {} It::Erased => {} It::Wrong => {} It::Recovered => {} } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq { a }
};
#[rustfmt::skip]
const _: () = {
    use system::BlockState as It;
    fn fields(a: It) { let _: &usize = &a.unknown; let _: &usize = &a.recovered; let _: &usize = &a.lost_parity; }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Event as It;
    fn variants(it: It) { match it { It::Start => {} It::Arrival => {} It::Recoveries(a) => { let _: &[decoder::Recovery] = a; } It::Iteration => {} It::End => {} } }
    fn traits<'a>(a: It<'a>) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Frame as It;
    fn fields(a: It) { let _: &usize = &a.time; let _: &usize = &a.event; }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Scene as It;
    fn stream<'s>(a: &'s It) -> &'s system::Stream { It::stream(a) }
    fn is_forced(a: &It, b: code::Bit) -> bool { It::is_forced(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned + From<system::Stream> { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Snapshot as It;
    fn trace<'a>(a: &It<'a>) -> &'a system::Trace { It::trace(a) }
    fn time<'a>(a: &It<'a>) -> usize { It::time(a) }
    fn iterations<'a>(a: &It<'a>) -> usize { It::iterations(a) }
    fn event<'a>(a: &It<'a>) -> system::Event<'a> { It::event(a) }
    fn blocks<'s, 'a>(a: &'s It<'a>) -> &'s [system::BlockState] { It::blocks(a) }
    fn bit<'a>(a: &It<'a>, b: code::Bit) -> system::BitState { It::bit(a, b) }
    fn llr<'a>(a: &It<'a>, b: code::Bit) -> Option<f64> { It::llr(a, b) }
    fn is_usable<'a>(a: &It<'a>, b: code::Check) -> bool { It::is_usable(a, b) }
    fn unknown<'a>(a: &It<'a>) -> usize { It::unknown(a) }
    fn given_up<'a>(a: &It<'a>) -> usize { It::given_up(a) }
    fn window<'a>(a: &It<'a>) -> usize { It::window(a) }
    fn working_window<'a>(a: &It<'a>) -> usize { It::working_window(a) }
    fn traits<'a>(a: It<'a>) -> impl Plain + Clone + Debug { a }
};
#[rustfmt::skip]
const _: () = {
    use system::Trace as It;
    fn for_each_edge(a: &It, b: RangeInclusive<usize>, c: usize, d: impl FnMut(code::Check, code::Bit)) { It::for_each_edge(a, b, c, d) }
    fn ones(a: &It, b: usize) -> Option<u64> { It::ones(a, b) }
    fn bits_of(a: &It, b: code::Check) -> Vec<code::Bit> { It::bits_of(a, b) }
    fn group_size(a: &It) -> usize { It::group_size(a) }
    fn blocks_met(a: &It, b: usize, c: usize) -> Vec<(usize, usize)> { It::blocks_met(a, b, c) }
    fn record(a: &system::Scene) -> It { It::record(a) }
    fn snapshot(a: &It, b: usize) -> system::Snapshot<'_> { It::snapshot(a, b) }
    fn stream<'s>(a: &'s It) -> &'s system::Stream { It::stream(a) }
    fn steps(a: &It) -> usize { It::steps(a) }
    fn length(a: &It, b: usize) -> usize { It::length(a, b) }
    fn checks(a: &It, b: usize) -> usize { It::checks(a, b) }
    fn most_checks(a: &It) -> usize { It::most_checks(a) }
    fn sent(a: &It, b: code::Bit) -> bool { It::sent(a, b) }
    fn is_hit(a: &It, b: code::Bit) -> bool { It::is_hit(a, b) }
    fn repeats<'s>(a: &'s It, b: usize) -> &'s [(code::Bit, bool)] { It::repeats(a, b) }
    fn granted(a: &It, b: usize) -> Option<system::Request> { It::granted(a, b) }
    fn answer(a: &It, b: usize) -> system::Answer { It::answer(a, b) }
    fn recovery_of<'s>(a: &'s It, b: code::Bit) -> Option<&'s decoder::Recovery> { It::recovery_of(a, b) }
    fn frames<'s>(a: &'s It) -> &'s [system::Frame] { It::frames(a) }
    fn unknown_after_steps(a: &It) -> Vec<usize> { It::unknown_after_steps(a) }
    fn windows(a: &It) -> Vec<usize> { It::windows(a) }
    fn has_private_parity(a: &It) -> bool { It::has_private_parity(a) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::TreeEvent as It;
    fn variants(it: It) { match it { It::Start => {} It::Arrival => {} It::Expand => {} It::Forward => {} It::Back => {} It::Lower => {} It::End => {} } }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Eq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::TreeFrame as It;
    fn fields(a: It) { let _: &usize = &a.time; let _: &usize = &a.number; let _: &system::TreeEvent = &a.event; let _: &usize = &a.node; let _: &Option<f64> = &a.threshold; }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::TreeNode as It;
    fn fields(a: It) { let _: &usize = &a.parent; let _: &usize = &a.depth; let _: &code::Label = &a.label; let _: &u64 = &a.word; let _: &f64 = &a.metric; let _: &bool = &a.is_true; let _: &usize = &a.born; let _: &Option<usize> = &a.expanded; }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + Default + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::TreeScene as It;
    fn fields(a: It) { let _: &system::TreeStream = &a.stream; let _: &BTreeSet<code::Bit> = &a.flipped; }
    fn literal(a: It) -> It { It { stream: a.stream, flipped: a.flipped } }
    fn toggle(a: &It, b: code::Bit) -> [(&'static str, String); 1] { It::toggle(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::TreeStep as It;
    fn fields(a: It) { let _: &code::Label = &a.label; let _: &u64 = &a.word; let _: &Vec<f64> = &a.llrs; let _: &f64 = &a.true_metric; let _: &usize = &a.work; let _: &bool = &a.is_capped; }
    fn is_hit(a: &It, b: usize) -> bool { It::is_hit(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::TreeStream as It;
    fn n(a: &It) -> usize { It::n(a) }
    fn k(a: &It) -> usize { It::k(a) }
    fn decoder(a: &It) -> decoder::Sequential { It::decoder(a) }
    fn channel(a: &It) -> channel::Channel { It::channel(a) }
    fn steps(a: &It) -> usize { It::steps(a) }
    fn traits(a: It) -> impl Plain + Clone + Copy + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    use system::TreeTrace as It;
    fn fields(a: It) { let _: &Vec<system::TreeStep> = &a.steps; let _: &Vec<system::TreeNode> = &a.nodes; let _: &Vec<system::TreeFrame> = &a.frames; }
    fn record(a: &system::TreeScene) -> It { It::record(a) }
    fn path_to(a: &It, b: usize) -> impl Iterator<Item = usize> { It::path_to(a, b) }
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Serialize + DeserializeOwned { a }
};
#[rustfmt::skip]
const _: () = {
    fn call(a: &[u8]) -> Result<String, Error> { text::decode(a) }
};
#[rustfmt::skip]
const _: () = {
    fn call(a: i64) -> String { text::power_of_ten(a) }
};
#[rustfmt::skip]
const _: () = {
    use Error as It;
    fn traits(a: It) -> impl Plain + Clone + Debug + PartialEq + Eq + Serialize + DeserializeOwned + std::error::Error + Display { a }
};
