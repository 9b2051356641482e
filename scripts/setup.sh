# shellcheck shell=bash
# Installs what `./dev` needs. Each `need_*` function checks the version that it finds, says what it is
# about to install, and does nothing when a suitable tool is there.

# The oldest versions that work. Where one is missing, that version is installed.
RUST_VERSION=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
NODE_VERSION=18.19
TRUNK_VERSION=0.21.14
WASM_PACK_VERSION=0.14.0
CARGO_FUZZ_VERSION=0.13.2
BINARYEN_VERSION=121
# The command must be of just the crate's version.
WASM_BINDGEN_VERSION=$(sed -n 's/^wasm-bindgen = "=\([0-9.]*\)".*/\1/p' Cargo.toml)
WASM_TARGET=wasm32-unknown-unknown

CARGO_BIN="${CARGO_HOME:-$HOME/.cargo}/bin"
TOOLS="${XDG_DATA_HOME:-$HOME/.local/share}/tannerlab"
export PATH="$CARGO_BIN:$PATH"

say() { printf 'dev: %s\n' "$*" >&2; }
die() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# The first number that a command prints of its version, or nothing.
version_of() { "$1" --version 2>/dev/null | grep -oE '[0-9]+(\.[0-9]+)*' | head -n 1 || true; }

# is_at_least COMMAND VERSION
is_at_least() {
    local found
    found=$(version_of "$1")
    [ -n "$found" ] && [ "$(printf '%s\n' "$2" "$found" | sort -V | head -n 1)" = "$2" ]
}

# Gets the user's consent to a step that is named as in "use sudo", or ends the script.
confirm() {
    [ -z "${CI:-}${YES:-}" ] || return 0
    [ -t 0 ] || die "set-up needs to $1, and there is no terminal to ask on: run ./dev with --yes"
    local answer
    read -r -p "dev: set-up needs to $1. Go on? [y/N] " answer || true
    [[ $answer == [yY]* ]] || die "stopped, as set-up may not $1"
}

# Asks if a command is installed already, in a version that does not suit.
confirm_replacing() {
    ! have "$1" || confirm "replace $1 $(version_of "$1") by $2"
}

# as_root PURPOSE SCRIPT [ARGUMENT...]
as_root() {
    if [ "$(id -u)" = 0 ]; then
        sh -ec "$2" sh "${@:3}"
    else
        have sudo || die "set-up needs root to $1, and there is no sudo"
        confirm "use sudo to $1"
        sudo sh -ec "$2" sh "${@:3}"
    fi
}

# Runs a command for at most $1 seconds, where the system has `timeout`.
within() {
    if have timeout; then timeout "$@"; else "${@:2}"; fi
}

apt_install() {
    have apt-get || die "please install $* (there is no apt-get here), then try again"
    say "installing Debian packages: $*"
    as_root "install $*" 'apt-get update -qq
        DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null' "$@"
}

need_rust() {
    have cc || apt_install build-essential
    if ! have rustup; then
        confirm_replacing rustc "a toolchain from rustup"
        have curl || apt_install curl ca-certificates
        say "installing Rust with rustup"
        curl --proto '=https' --tlsv1.2 -sSf --max-time 120 https://sh.rustup.rs | sh -s -- -y ||
            die "could not install rustup; see https://rustup.rs"
        hash -r
    fi
    is_at_least rustc "$RUST_VERSION" && return
    confirm "override this checkout's Rust $(version_of rustc) with $RUST_VERSION"
    rustup toolchain install "$RUST_VERSION" && rustup override set "$RUST_VERSION" ||
        die "Tannerlab needs Rust $RUST_VERSION or later, and rustup could not install it"
}

need_lints() {
    need_rust
    cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
    cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
}

need_node() {
    { have node && have npm; } || apt_install nodejs npm
    is_at_least node "$NODE_VERSION" ||
        die "Node.js is $(version_of node), but a release build and the browser tests need $NODE_VERSION or later"
}

has_wasm_std() {
    compgen -G "$(rustc --print sysroot)/lib/rustlib/$WASM_TARGET/lib/libstd-*.rlib" >/dev/null
}

uses_debian_rust() { [ "$(rustc --print sysroot)" = /usr ]; }

need_wasm_target() {
    need_rust
    if ! uses_debian_rust; then
        has_wasm_std && return
        say "adding the $WASM_TARGET target"
        within 90 rustup target add "$WASM_TARGET" && return
        confirm "override this checkout's toolchain with Debian's Rust, as rustup cannot add the target"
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
    as_root "put it into $target" 'rm -rf "$1"; mkdir -p "$1/lib"; cp "$2"/*.rlib "$1/lib/"
        /usr/bin/rustc -Vv >"$1/built-by"' "$target" "$crate/target/$WASM_TARGET/release/deps"
    rm -rf "$crate"
}

# This machine as the makers of prebuilt tools name it. The argument is the C library of their Linux build.
platform() {
    local processor
    processor=$(uname -m | sed s/arm64/aarch64/)
    if [ "$(uname -s)" = Darwin ]; then echo "$processor-apple-darwin"; else echo "$processor-unknown-linux-$1"; fi
}

# from_release COMMAND URL. It takes the command and its companions from the makers' archive, if they run here.
from_release() {
    local folder status=1
    folder=$(mktemp -d)
    if have curl && curl --proto '=https' -sfL --connect-timeout 10 --max-time 300 "$2" | tar -xz -C "$folder" 2>/dev/null &&
        "$(find "$folder" -type f -name "$1")" --version >/dev/null 2>&1; then
        find "$folder" -type f -name "$1*" -exec mv -f {} "$CARGO_BIN/" \; && status=0
    fi
    rm -rf "$folder"
    return $status
}

# from_conda_forge COMMAND PACKAGE VERSION
from_conda_forge() {
    have micromamba && within 300 micromamba create -qy -p "$TOOLS/$1" --override-channels -c conda-forge "$2=$3" >/dev/null 2>&1 &&
        ln -sf "$TOOLS/$1/bin/$1" "$CARGO_BIN/$1"
}

# install_tool COMMAND CRATE VERSION URL [FLAG...]. It is built from source only if no prebuilt one can be
# had, and then without optimisation, which is several times quicker.
install_tool() {
    local command=$1 crate=$2 version=$3 url=$4
    confirm_replacing "$command" "$version"
    say "installing $command $version"
    mkdir -p "$CARGO_BIN"
    { [ -n "$url" ] && from_release "$command" "$url"; } || from_conda_forge "$command" "$crate" "$version" || {
        say "building it, as no prebuilt one can be had (a few minutes)"
        cargo install --quiet --force --debug --config profile.dev.debug=false "$crate" --version "$version" "${@:5}"
    }
    hash -r
}

need_trunk() {
    is_at_least trunk $TRUNK_VERSION || install_tool trunk trunk $TRUNK_VERSION \
        "https://github.com/trunk-rs/trunk/releases/download/v$TRUNK_VERSION/trunk-$(platform gnu).tar.gz" --locked
}

wasm_bindgen_url() {
    echo "https://github.com/wasm-bindgen/wasm-bindgen/releases/download/$WASM_BINDGEN_VERSION/wasm-bindgen-$WASM_BINDGEN_VERSION-$(platform musl).tar.gz"
}

has_wasm_bindgen() { [ "$(version_of wasm-bindgen)" = "$WASM_BINDGEN_VERSION" ]; }

# It runs at each reload under `trunk serve`, so the crates that do its work are optimised.
need_wasm_bindgen() {
    local crate flags=(--bin wasm-bindgen --bin wasm-bindgen-test-runner)
    for crate in walrus wasmparser wasm-encoder wasm-bindgen-cli-support rustc-demangle; do
        flags+=(--config "profile.dev.package.$crate.opt-level=1")
    done
    has_wasm_bindgen || install_tool wasm-bindgen wasm-bindgen-cli "$WASM_BINDGEN_VERSION" "$(wasm_bindgen_url)" "${flags[@]}"
}

need_wasm_pack() {
    is_at_least wasm-pack $WASM_PACK_VERSION || install_tool wasm-pack wasm-pack $WASM_PACK_VERSION \
        "https://github.com/wasm-bindgen/wasm-pack/releases/download/v$WASM_PACK_VERSION/wasm-pack-v$WASM_PACK_VERSION-$(platform musl).tar.gz" --locked
}

need_wasm_opt() {
    is_at_least wasm-opt $BINARYEN_VERSION && return
    confirm_replacing wasm-opt $BINARYEN_VERSION
    say "installing wasm-opt (binaryen $BINARYEN_VERSION)"
    mkdir -p "$CARGO_BIN"
    # The build on npm runs in Node.js, and is several times slower.
    from_conda_forge wasm-opt binaryen $BINARYEN_VERSION || {
        npm install --silent --prefix "$TOOLS" "binaryen@$BINARYEN_VERSION"
        ln -sf "$TOOLS/node_modules/.bin/wasm-opt" "$CARGO_BIN/wasm-opt"
    }
    hash -r
}

need_packages() {
    need_node
    [ node_modules/.package-lock.json -nt package-lock.json ] && return
    say "installing the npm packages"
    npm ci --silent
}

# Trunk downloads wasm-bindgen itself. Where it cannot, this supplies it and keeps Trunk offline.
need_serve_tools() {
    need_wasm_target
    need_trunk
    if ! has_wasm_bindgen && have curl && curl -sfIL --max-time 10 "$(wasm_bindgen_url)" >/dev/null; then return; fi
    need_wasm_bindgen
    export TRUNK_OFFLINE=true
}

need_build_tools() {
    need_packages
    need_wasm_opt
    need_serve_tools
}

need_browser() {
    [ -n "${CHROMIUM:-}" ] || have chromium-headless-shell || have chromium || have chromium-browser || have google-chrome ||
        apt_install chromium-headless-shell fonts-dejavu-core
    need_packages
}

need_firefox() {
    [ -n "${FIREFOX:-}" ] || have firefox || have firefox-esr || apt_install firefox-esr
}

need_fuzzer() {
    need_rust
    have c++ || apt_install g++
    is_at_least cargo-fuzz $CARGO_FUZZ_VERSION || install_tool cargo-fuzz cargo-fuzz $CARGO_FUZZ_VERSION "" --locked
}

need_test_tools() {
    need_lints
    need_build_tools
    need_wasm_bindgen
    need_wasm_pack
    have parallel || apt_install parallel
    need_browser
}
