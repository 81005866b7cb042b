# shellcheck shell=bash
# Shared by the scripts: moves to the root of the checkout, and installs tools that are missing.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Outside the checkout, so that a new clone does not build the tools again.
cache=${XDG_CACHE_HOME:-$HOME/.cache}/monoidlab

say() { printf '\n== %s\n' "$*" >&2; }
has() { command -v "$1" >/dev/null; }
fail() {
  echo "$*" >&2
  exit 1
}

has cargo || fail "monoidlab needs Rust. Install it with rustup, then run this again."
# On other versions npm leaves out the bundler's native part, and the build fails later with no word of why.
node --eval '
  const [major, minor] = process.versions.node.split(".").map(Number);
  process.exitCode = major >= 24 || minor >= { 20: 19, 22: 13 }[major] ? 0 : 1;' ||
  fail "Building monoidlab needs Node 20.19+, 22.13+ or 24 and later, and this is $(node --version 2>/dev/null || echo missing)."

apt_install() {
  local sudo=""
  [[ $EUID == 0 ]] || sudo=sudo
  say "Installing $*"
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

need_node_modules() {
  local stamp=node_modules/.installed-lock
  cmp -s package-lock.json $stamp && return
  say "Installing the npm packages"
  # Without --ignore-scripts, npm would run this project's own `prepare`, which is the build.
  npm ci --ignore-scripts --no-audit --no-fund --include=dev --no-dry-run
  cp package-lock.json $stamp
}

# Sets $wasm_bindgen, and builds it unless this version of it is in the cache.
need_wasm_bindgen() {
  local sum
  sum=$(cat scripts/bindgen/{Cargo.lock,bindgen.rs} | cksum)
  wasm_bindgen=$cache/bindgen-${sum%% *}
  [[ -x $wasm_bindgen ]] && return
  say "Building the generator of bindings (once, a minute or two)"
  cargo build --quiet --locked --manifest-path scripts/bindgen/Cargo.toml --examples --target-dir target/bindgen
  mkdir -p "$cache"
  mv target/bindgen/debug/examples/bindgen "$wasm_bindgen"
}

# Sets $python to an environment that has these packages.
need_python_packages() {
  python=$cache/python/bin/python
  if ! "$python" -m pip --version >/dev/null 2>&1; then
    python3 -c 'import ensurepip' 2>/dev/null || ! has apt-get || apt_install python3-venv
    python3 -m venv --clear "$cache/python"
  fi
  "$python" -m pip install --quiet --disable-pip-version-check "$@"
}

is_debian() { grep -qsx 'ID=debian' /etc/os-release; }

# Debian has both browsers as packages. Elsewhere Playwright fetches its own Chromium.
need_browsers() {
  if is_debian; then
    has chromium && has firefox-esr && [[ -d /usr/share/doc/fonts-stix ]] || apt_install chromium firefox-esr fonts-stix fonts-dejavu-core
  elif [[ -z ${CHROMIUM:-} ]] && ! has chromium; then
    npx playwright install --with-deps chromium
  fi
}
