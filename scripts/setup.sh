# shellcheck shell=bash
# Installs what `./dev` needs. Each `need_*` function says what it is about to install and does
# nothing when the tool is already there.

TRUNK_VERSION=0.21.14
WASM_BINDGEN_VERSION=0.2.130 # Must equal the `wasm-bindgen` pin in Cargo.toml.
WASM_PACK_VERSION=0.15.1
CARGO_FUZZ_VERSION=0.13.2
BINARYEN_VERSION=132
WASM_TARGET=wasm32-unknown-unknown

CARGO_BIN="${CARGO_HOME:-$HOME/.cargo}/bin"
export PATH="$CARGO_BIN:$PATH"

say() { printf 'dev: %s\n' "$*" >&2; }
die() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Runs a command for at most $1 seconds, where the system has `timeout`.
within() {
    if have timeout; then timeout "$@"; else "${@:2}"; fi
}

apt_install() {
    have apt-get || die "please install $* (there is no apt-get here), then try again"
    say "installing Debian packages: $*"
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

need_rustup() {
    have cc || apt_install build-essential
    have rustup && return
    have curl || apt_install curl ca-certificates
    say "installing Rust with rustup"
    curl --proto '=https' --tlsv1.2 -sSf --max-time 120 https://sh.rustup.rs | sh -s -- -y ||
        die "could not install rustup; see https://rustup.rs"
}

need_node() {
    { have node && have npm; } || apt_install nodejs npm
}

has_wasm_std() {
    compgen -G "$(rustc --print sysroot)/lib/rustlib/$WASM_TARGET/lib/libstd-*.rlib" >/dev/null
}

uses_debian_rust() { [ "$(rustc --print sysroot)" = /usr ]; }

need_wasm_target() {
    need_rustup
    if ! uses_debian_rust; then
        has_wasm_std && return
        say "adding the $WASM_TARGET target"
        within 90 rustup target add "$WASM_TARGET" && return
        say "rustup cannot add it, so this checkout will use Debian's Rust"
    fi
    use_debian_rust
}

# Debian ships the compiler with its sources, from which the wasm32 standard library can be built.
use_debian_rust() {
    local packages=(rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy rustfmt-web lld-22)
    dpkg -s "${packages[@]}" >/dev/null 2>&1 || apt_install "${packages[@]}"
    local target=/usr/lib/rustlib/$WASM_TARGET
    [ "$(cat "$target/built-by" 2>/dev/null)" = "$(/usr/bin/rustc -Vv)" ] || build_wasm_std "$target"
    rustup toolchain list | grep -q '^debian' || rustup toolchain link debian /usr
    uses_debian_rust || rustup override set debian
}

build_wasm_std() {
    local target=$1 crate
    say "building the standard library for $WASM_TARGET"
    crate=$(mktemp -d)
    mkdir "$crate/src"
    touch "$crate/src/lib.rs"
    printf '[package]\nname = "empty"\nversion = "0.0.0"\nedition = "2021"\n' >"$crate/Cargo.toml"
    (cd "$crate" && RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
        /usr/bin/cargo build --quiet --release --target-dir target --target "$WASM_TARGET" \
        -Zbuild-std=std,panic_abort,test)
    rm "$crate/target/$WASM_TARGET"/release/deps/libempty-*
    as_root rm -rf "$target"
    as_root mkdir -p "$target/lib"
    as_root cp "$crate/target/$WASM_TARGET"/release/deps/*.rlib "$target/lib/"
    /usr/bin/rustc -Vv | as_root tee "$target/built-by" >/dev/null
    rm -rf "$crate"
}

# need_cargo_tool COMMAND CRATE VERSION [FLAG...]. Debug builds install several times faster.
need_cargo_tool() {
    local command=$1 crate=$2 version=$3
    [ "$("$command" --version 2>/dev/null)" = "$command $version" ] && return
    say "installing $crate $version (a few minutes)"
    cargo install --quiet --force --debug "$crate" --version "$version" "${@:4}"
}

need_wasm_opt() {
    have wasm-opt && return
    need_node
    say "installing wasm-opt (binaryen $BINARYEN_VERSION)"
    local home="${XDG_DATA_HOME:-$HOME/.local/share}/tannerlab"
    npm install --silent --prefix "$home" "binaryen@$BINARYEN_VERSION"
    mkdir -p "$CARGO_BIN"
    ln -sf "$home/node_modules/.bin/wasm-opt" "$CARGO_BIN/wasm-opt"
}

need_packages() {
    need_node
    [ node_modules/.package-lock.json -nt package-lock.json ] && return
    say "installing the npm packages"
    npm ci --silent
}

need_build_tools() {
    need_packages
    need_wasm_target
    need_cargo_tool trunk trunk "$TRUNK_VERSION" --locked
    need_cargo_tool wasm-bindgen wasm-bindgen-cli "$WASM_BINDGEN_VERSION"
    need_wasm_opt
}

need_browser() {
    [ -n "${CHROMIUM:-}" ] || have chromium || have chromium-browser || have google-chrome ||
        apt_install chromium fonts-dejavu-core
    need_packages
}

need_firefox() {
    [ -n "${FIREFOX:-}" ] || have firefox || have firefox-esr || apt_install firefox-esr
}

need_fuzzer() {
    need_rustup
    have c++ || apt_install g++
    need_cargo_tool cargo-fuzz cargo-fuzz "$CARGO_FUZZ_VERSION" --locked
}

need_test_tools() {
    need_build_tools
    cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
    cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
    need_cargo_tool wasm-pack wasm-pack "$WASM_PACK_VERSION" --locked
    have parallel || apt_install parallel
    need_browser
}
