#!/usr/bin/env bash
# Installs the command outside the checkout, from the git repository and from the packaged crates, and
# runs a preset with each. The first sees only what is committed.
set -euo pipefail
cd "$(dirname "$0")/.."
checkout=$PWD
# The toolchain may be set for the checkout alone.
RUSTUP_TOOLCHAIN=$(rustup show active-toolchain | cut -d' ' -f1)
export RUSTUP_TOOLCHAIN
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT

# Unoptimised builds are several times quicker, and prove as much.
install() {
    local name=$1
    (cd "$outside" && cargo install --quiet --debug --root "$name" --target-dir "$checkout/target/install" \
        --config profile.dev.debug=false --config profile.dev.package.tannerlab-engine.opt-level=0 "${@:2}")
    (cd "$outside" && "$name/bin/tannerlab" run old-bits-heal --trials 2000 --format csv >"$name.csv")
}

if [ -e .git ]; then
    install from-git --locked --git "file://$checkout" tannerlab-cli
else
    echo "skipped: the install from git, as this is no repository" >&2
fi

cargo package --quiet --no-verify --allow-dirty -p tannerlab-engine -p tannerlab-cli
# A folder that is named for its content lets Cargo keep its build while the crates stay the same.
unpacked=${TMPDIR:-/tmp}/tannerlab-crates-$(id -u)-$(cat target/package/tannerlab-*.crate | cksum | cut -d' ' -f1)
rm -rf "$unpacked"
mkdir "$unpacked"
trap 'rm -rf "$outside" "$unpacked"' EXIT
for crate in target/package/tannerlab-*.crate; do tar -xzf "$crate" -C "$unpacked"; done
engine=$(echo "$unpacked"/tannerlab-engine-*)
install from-crates --path "$unpacked"/tannerlab-cli-* --config "patch.crates-io.tannerlab-engine.path='$engine'"

cargo run --quiet --locked -p tannerlab-cli -- run old-bits-heal --trials 2000 --format csv >"$outside/expected"
for result in "$outside"/*.csv; do cmp "$outside/expected" "$result"; done
