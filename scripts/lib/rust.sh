# shellcheck shell=bash
# Finds a Rust that compiles to wasm: rustup's, or else Debian's. A part of tools.sh.

wasm=wasm32-unknown-unknown
least_rust_minor=89
rust_wanted="Rust 1.$least_rust_minor or later with the target $wasm (see https://rustup.rs)"

# within SECONDS COMMAND...: macOS has no `timeout`.
within() {
  local left=$1 job
  shift
  "$@" &
  job=$!
  while kill -0 "$job" 2>/dev/null; do
    ((left-- > 0)) || kill "$job" 2>/dev/null || true
    sleep 1
  done
  wait "$job"
}

rust_is_recent() {
  local minor
  minor=$(rustc --version 2>/dev/null | cut -d. -f2) && ((minor >= least_rust_minor))
}

rust_has_wasm() { [[ -d $(rustc --print sysroot)/lib/rustlib/$wasm/lib ]]; }

use_rustup() {
  [[ -z ${TRIBASE_DEBIAN_RUST:-} ]] || return 1
  have rustup || PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
  rust_is_recent || return 1
  rust_has_wasm && return
  have rustup || return 1
  say "adding $wasm with rustup"
  # Behind some firewalls rustup waits for ever.
  within 300 rustup target add "$wasm"
}

# Debian ships no wasm standard library for its recent Rust, so it is built once from source.
use_debian_rust() {
  local packages=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm lld-22)
  dpkg -s "${packages[@]}" >/dev/null 2>&1 || install_packages "$rust_wanted" "${packages[@]}"
  mkdir -p "${cache:?}/debian-rust"
  ln -sf /usr/bin/{cargo,cargo-clippy,cargo-fmt,clippy-driver,rustc,rustdoc,rustfmt} "${cache:?}/debian-rust"
  PATH=$cache/debian-rust:$PATH
  hash -r
  local sysroot
  sysroot=$(debian_sysroot)
  [[ -d $sysroot ]] || build_sysroot "$sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $sysroot"
}

debian_sysroot() { printf '%s/sysroot-%s' "${cache:?}" "$(/usr/bin/rustc --version 2>/dev/null | cut -d' ' -f2)"; }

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
  need cc "a C compiler (on macOS: xcode-select --install)" build-essential
  # A sysroot in the cache means that rustup has failed here before, so it is not asked again.
  if [[ -d $(debian_sysroot) ]] && ! { rust_is_recent && rust_has_wasm; }; then
    use_debian_rust
  else
    use_rustup || use_debian_rust
  fi
}

need_rust_linters() {
  cargo clippy --version >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1 && return
  say "adding clippy and rustfmt with rustup"
  within 300 rustup component add clippy rustfmt || fail "this needs clippy and rustfmt; install them and run this again"
}
