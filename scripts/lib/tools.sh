# shellcheck shell=bash
# Finds or installs the tools that the scripts need. Sourced from the root of the checkout.
# Tools live in the user's cache folder, keyed by version, so that a fresh clone finds them.
# It must run on macOS too: Bash 3.2, and no GNU tools.

cache=${XDG_CACHE_HOME:-$HOME/.cache}/tribase
trunk_version=0.21.14
wasm_split_version=0.2.4
least_node_major=20
spare_node_major=22

say() { printf 'tribase: %s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null; }

as_root() { if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi; }

# install_packages WHAT PACKAGE...: installs Debian's packages, or else asks the user for WHAT.
install_packages() {
  have apt-get || fail "this needs $1; install it and run this again"
  local what=$1
  shift
  say "installing Debian packages: $*"
  [[ -n ${has_package_lists:-} ]] || as_root apt-get update -qq
  has_package_lists=1
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null ||
    fail "this needs $what, and apt could not install it; install it and run this again"
}

# need COMMAND WHAT PACKAGE...
need() { have "$1" || install_packages "${@:2}"; }

# shellcheck source=scripts/lib/rust.sh
source scripts/lib/rust.sh

# cargo_tool CRATE VERSION BINARY [FLAG...]. Unoptimised builds install much sooner.
cargo_tool() {
  local crate=$1 version=$2 binary=$3 root=$cache/$3-$2
  shift 3
  if [[ ! -x $root/bin/$binary ]]; then
    say "installing $crate $version into $root (a few minutes, once)"
    cargo install --debug --config profile.dev.debug=false --config profile.dev.incremental=false \
      --root "$root" --version "$version" --bin "$binary" "$@" "$crate"
  fi
  PATH=$root/bin:$PATH
}

version_of() { "$1" --version 2>/dev/null | cut -d' ' -f2; }

# The tool must match the library in Cargo.lock exactly.
need_wasm_bindgen() {
  local version
  version=$(awk -F'"' 'found { print $2; exit } $0 == "name = \"wasm-bindgen\"" { found = 1 }' Cargo.lock)
  # Its default features are the TLS of its test runner.
  [[ $(version_of wasm-bindgen) == "$version" ]] || cargo_tool wasm-bindgen-cli "$version" wasm-bindgen --no-default-features
}

# It cannot tell its version, but it refuses a program that it does not understand.
need_wasm_split() {
  have wasm-split-cli || cargo_tool wasm_split_cli_support "$wasm_split_version" wasm-split-cli --locked --features build-binary
}

# is_at_least VERSION LEAST: false for a pre-release, and for no version.
is_at_least() {
  [[ $1 =~ ^[0-9]+\.[0-9]+\.[0-9]+$ ]] &&
    [[ $(printf '%s\n' "$1" "$2" | sort -t. -k1,1n -k2,2n -k3,3n) == "$2"$'\n'* ]]
}

# Any later release will do. The one that is installed is the last that our least Rust can compile.
need_trunk() {
  is_at_least "$(version_of trunk)" "$trunk_version" && return
  local root=$cache/trunk-$trunk_version
  if [[ ! -x $root/bin/trunk ]] && have micromamba; then
    say "installing conda-forge's Trunk $trunk_version into $root"
    micromamba create --quiet --yes --prefix "$root" --override-channels --channel conda-forge "trunk=$trunk_version" || true
  fi
  cargo_tool trunk "$trunk_version" trunk --locked
}

node_is_recent() {
  local version
  version=$(node --version 2>/dev/null) && version=${version#v} && ((${version%%.*} >= least_node_major))
}

# An older Node.js, such as Debian 12's, is good for fetching a recent one from npm.
need_node() {
  need npm "Node.js $least_node_major or later, with npm" nodejs npm
  node_is_recent && return
  local root=$cache/node-$spare_node_major
  if [[ ! -x $root/node_modules/.bin/node ]]; then
    say "installing Node.js $spare_node_major into $root, since $(node --version) is too old"
    npm install --prefix "$root" --no-audit --no-fund --loglevel=error "node@$spare_node_major" >&2 || true
  fi
  PATH=$root/node_modules/.bin:$PATH
  node_is_recent || fail "this needs Node.js $least_node_major or later; install it and run this again"
}

need_node_packages() {
  need_node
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
  need_wasm_bindgen
}

# need_browser NAME VARIABLE PACKAGE...: the tests' own search says whether they will find it.
need_browser() {
  local name=$1 variable=$2
  shift 2
  node tests/browser/browsers.js "$name" 2>/dev/null && return
  [[ -z ${!variable:-} ]] || fail "$variable names ${!variable}, which is no program"
  install_packages "$name (or $variable, set to its path)" "$@"
}

# Debian has the headless shell, which is the faster. Other systems with apt have only the whole browser.
need_chromium() {
  local package=chromium
  if grep -qsx ID=debian /etc/os-release; then package=chromium-headless-shell; fi
  need_browser Chromium TRIBASE_CHROMIUM "$package" fonts-dejavu-core
}

need_firefox() { need_browser Firefox TRIBASE_FIREFOX firefox-esr; }
