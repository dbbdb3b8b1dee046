# shellcheck shell=bash
# Finds or installs the tools that building and testing need. Source it from the project's root.

TOOLS="${ECLOSE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/eclose}"
TRUNK_VERSION=0.21.14
SPLITTER_VERSION=0.2.4
WASM=wasm32-unknown-unknown

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }

apt_install() {
  local sudo=""
  [ "$(id -u)" = 0 ] || sudo=sudo
  say "Installing Debian packages: $*"
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# need COMMAND DEBIAN_PACKAGES HOMEBREW_PACKAGE
need() {
  has "$1" && return
  if has apt-get; then
    # shellcheck disable=SC2086 # a list of packages
    apt_install $2
  elif has brew; then
    say "Installing $3 with Homebrew"
    brew install "$3"
  else
    die "$1 is missing: install it and run this again"
  fi
}

has_wasm_target() { has rustc && [ -d "$(rustc --print sysroot)/lib/rustlib/$WASM" ]; }

debian_sysroot() { echo "$TOOLS/sysroot-$(/usr/bin/rustc -V | tr -cs 'a-zA-Z0-9.' -)"; }

debian_linker() { /usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/lld-\1/p'; }

# Debian ships the standard library's source but no wasm build of it, so build that once.
build_debian_sysroot() {
  [ -d /usr/lib/rustlib/src/rust/library ] && [ -x /usr/bin/cargo-clippy ] ||
    apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
  has "$(debian_linker)" || apt_install "$(debian_linker)"
  say "Building the standard library for WebAssembly (about a minute, once)"
  local work lib
  work=$(mktemp -d)
  lib="$work/sysroot/lib/rustlib/$WASM/lib"
  mkdir -p "$work/src" "$lib" "$TOOLS"
  echo >"$work/src/lib.rs"
  printf '[package]\nname = "empty"\nedition = "2021"\n[profile.release]\npanic = "abort"\n' >"$work/Cargo.toml"
  (cd "$work" && env -u CARGO_TARGET_DIR PATH=/usr/bin:/bin RUSTC_BOOTSTRAP=1 \
    RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    cargo build --quiet --release --target $WASM -Zbuild-std=std,panic_abort,test)
  cp "$work/target/$WASM/release/deps/"*.{rlib,rmeta} "$lib"
  rm "$lib"/libempty-*
  mv "$work/sysroot" "$(debian_sysroot)"
  rm -rf "$work"
}

has_debian_sysroot() { [ -x /usr/bin/rustc ] && [ -d "$(debian_sysroot)" ]; }

ensure_rust() {
  # Appended, not prepended: cargo would otherwise put it first and mix two toolchains.
  export PATH="$PATH:$HOME/.cargo/bin"
  has_wasm_target && return
  if ! has_debian_sysroot; then
    if has rustup; then
      say "Adding Rust's WebAssembly target"
      rustup target add $WASM && return
    fi
    has apt-get || die "Rust with the $WASM target is missing: install rustup (https://rustup.rs) and run this again"
    say "rustup cannot provide the target; using Debian's Rust instead"
    build_debian_sysroot
  fi
  # Only the Rust tools go first, so that the person's own node and git stay in use.
  mkdir -p "$TOOLS/debian-rust"
  ln -sf /usr/bin/{cargo,rustc,rustdoc,rustfmt,cargo-fmt,cargo-clippy,clippy-driver} "$TOOLS/debian-rust"
  ln -sf "/usr/bin/$(debian_linker)" "$TOOLS/debian-rust/rust-lld"
  export PATH="$TOOLS/debian-rust:$PATH" CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=rust-lld
  CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $(debian_sysroot)"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS
  unset RUSTFLAGS
}

# cargo_tool COMMAND CRATE VERSION [cargo install flags]
cargo_tool() {
  local command=$1 crate=$2 version=$3 root="$TOOLS/$2-$3"
  shift 3
  export PATH="$root/bin:$PATH"
  [ -x "$root/bin/$command" ] && return
  has "$command" && [ "$("$command" --version 2>/dev/null | cut -d' ' -f2)" = "$version" ] && return
  say "Building $crate $version (a few minutes, once)"
  env -u CARGO_TARGET_DIR cargo install --quiet --debug --root "$root" "$crate@$version" "$@"
  hash -r
}

ensure_node_packages() {
  need npm "nodejs npm" node
  if ! cmp -s package-lock.json node_modules/.installed-lock; then
    say "Installing npm packages"
    npm ci --no-audit --no-fund --loglevel=error
    cp package-lock.json node_modules/.installed-lock
  fi
  export PATH="$PWD/node_modules/.bin:$PATH"
}

ensure_build_tools() {
  need cc build-essential gcc
  ensure_rust
  # Trunk is run offline, so that it downloads no tools, and then cargo downloads nothing either.
  cargo fetch --locked
  cargo_tool trunk trunk $TRUNK_VERSION --locked --no-default-features
  # The command-line tool and the crate must be the same version.
  cargo_tool wasm-bindgen wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)"
  cargo_tool wasm-split-cli wasm_split_cli_support $SPLITTER_VERSION --locked --features build-binary
  ensure_node_packages
}

# Sets CHROMIUM and CHROMEDRIVER, unless the person already has.
ensure_browser() {
  if [ -z "${CHROMIUM:-}" ] && [ "$(uname)" = Darwin ]; then
    CHROMIUM="/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
    [ -x "$CHROMIUM" ] || need "$CHROMIUM" chromium google-chrome
  elif [ -z "${CHROMIUM:-}" ]; then
    has google-chrome || need chromium chromium chromium
    CHROMIUM=$(command -v chromium || command -v google-chrome)
  fi
  [ -n "${CHROMEDRIVER:-}" ] || need chromedriver chromium-driver chromedriver
  export CHROMIUM CHROMEDRIVER="${CHROMEDRIVER:-$(command -v chromedriver)}"
}

# Sets FIREFOX, unless the person already has.
ensure_firefox() {
  if [ -z "${FIREFOX:-}" ]; then
    has firefox || need firefox-esr firefox-esr firefox
    FIREFOX=$(command -v firefox-esr || command -v firefox)
  fi
  export FIREFOX
}

# The tests hand what Eclose exports to the programs that it is meant for.
ensure_export_readers() {
  need dot graphviz graphviz
  need pdflatex texlive-latex-base texlive
  kpsewhich tikz.sty >/dev/null || apt_install texlive-pictures
}
