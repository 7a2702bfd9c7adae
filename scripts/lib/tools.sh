# shellcheck shell=bash
# Finds or installs the tools that the scripts need. Sourced from the root of the checkout.
# Tools live in the user's cache folder, keyed by version, so that a fresh clone finds them.

cache=${XDG_CACHE_HOME:-$HOME/.cache}/tribase
wasm=wasm32-unknown-unknown
trunk_version=0.21.14
least_rust_minor=89
least_node_major=20

say() { printf 'tribase: %s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null; }

apt_install() {
  have apt-get || fail "this needs $* (Debian's names); install the equivalents and run it again"
  local as_root=()
  [[ $EUID -eq 0 ]] || as_root=(sudo)
  say "installing Debian packages: $*"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# need COMMAND PACKAGE...
need() { have "$1" || apt_install "${@:2}"; }

rust_is_recent() {
  local minor
  minor=$(rustc --version 2>/dev/null | cut -d. -f2) && ((minor >= least_rust_minor))
}

rust_has_wasm() { [[ -d $(rustc --print sysroot)/lib/rustlib/$wasm/lib ]]; }

use_rustup() {
  [[ -z ${TRIBASE_DEBIAN_RUST:-} ]] || return 1
  have rustup || PATH=$PATH:$HOME/.cargo/bin
  rust_is_recent || return 1
  if ! rust_has_wasm; then
    have rustup || return 1
    say "adding $wasm with rustup"
    timeout 120 rustup target add "$wasm" || return 1
  fi
  if ! cargo clippy --version >/dev/null 2>&1 || ! cargo fmt --version >/dev/null 2>&1; then
    say "adding clippy and rustfmt with rustup"
    timeout 120 rustup component add clippy rustfmt || return 1
  fi
}

# Debian ships no wasm standard library for its recent Rust, so it is built once from source.
use_debian_rust() {
  local packages=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm lld-22)
  dpkg -s "${packages[@]}" >/dev/null 2>&1 || apt_install "${packages[@]}"
  mkdir -p "$cache/debian-rust"
  ln -sf /usr/bin/{cargo,cargo-clippy,cargo-fmt,clippy-driver,rustc,rustdoc,rustfmt} "$cache/debian-rust"
  PATH=$cache/debian-rust:$PATH
  hash -r
  local sysroot
  sysroot=$(debian_sysroot)
  [[ -d $sysroot ]] || build_sysroot "$sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $sysroot"
}

debian_sysroot() { printf '%s/sysroot-%s' "$cache" "$(/usr/bin/rustc --version 2>/dev/null | cut -d' ' -f2)"; }

build_sysroot() {
  say "building the standard library for $wasm (a few minutes, once)"
  local work library
  work=$(mktemp -d)
  library=$work/sysroot/lib/rustlib/$wasm/lib
  cargo new --quiet --lib --vcs none "$work/empty"
  (cd "$work/empty" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
    cargo build --release -Zbuild-std=std,panic_abort --target "$wasm" --target-dir "$work/target")
  mkdir -p "$library"
  cp "$work/target/$wasm/release/deps/"*.{rlib,rmeta} "$library"
  rm "$library"/libempty-*
  mv "$work/sysroot" "$1"
  rm -rf "$work"
}

need_rust() {
  need cc build-essential
  # A sysroot in the cache means that rustup has failed here before, so it is not asked again.
  if [[ -d $(debian_sysroot) ]] && ! { rust_is_recent && rust_has_wasm; }; then
    use_debian_rust
  else
    use_rustup || use_debian_rust
  fi
}

# cargo_tool CRATE VERSION BINARY [FLAG...]. Debug builds install much sooner and are fast enough.
cargo_tool() {
  local root=$cache/$3-$2
  if [[ ! -x $root/bin/$3 ]]; then
    say "installing $1 $2 into $root (several minutes, once)"
    cargo install --debug --root "$root" --version "$2" --bin "$3" "${@:4}" "$1"
  fi
  PATH=$root/bin:$PATH
}

need_node_packages() {
  need npm nodejs npm
  (($(node -p 'parseInt(process.versions.node)') >= least_node_major)) ||
    fail "this needs Node.js $least_node_major or later, and found $(node --version)"
  if ! cmp -s package-lock.json node_modules/.installed-lock.json; then
    say "installing npm packages into node_modules"
    npm ci --no-audit --no-fund --loglevel=error >&2
    cp package-lock.json node_modules/.installed-lock.json
  fi
  PATH=$PWD/node_modules/.bin:$PATH
}

need_build_tools() {
  need_rust
  need_node_packages
  cargo_tool trunk "$trunk_version" trunk --locked
  # The tool must match the library in Cargo.lock exactly.
  cargo_tool wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"$/{n;s/[^0-9.]//gp;}' Cargo.lock)" wasm-bindgen
}

need_chromium() { [[ -n ${TRIBASE_CHROMIUM:-} ]] || need chromium chromium fonts-dejavu-core; }
