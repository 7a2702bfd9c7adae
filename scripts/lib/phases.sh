# shellcheck shell=bash
# Runs the phases of scripts/test, at most one of them in the background, and says how long each took.
# Sourced after tools.sh.

notes=$(mktemp -d)
background=
: >"$notes/times"

# phase NAME COMMAND...
phase() {
  local name=$1 began=$SECONDS
  shift
  say "$name"
  "$@"
  printf '%6d s  %s\n' $((SECONDS - began)) "$name" >>"$notes/times"
}

# begin_phase NAME COMMAND...: its output is held back until end_phase.
begin_phase() {
  say "$1, in the background"
  # In a process group of its own, so that it can be ended with all that it has started.
  set -m
  phase "$1 (in the background)" "${@:2}" </dev/null >"$notes/output" 2>&1 &
  background=$!
  set +m
}

end_phase() {
  local status=0
  say "waiting for the background"
  wait "$background" || status=$?
  background=
  cat "$notes/output"
  return "$status"
}

# advise COMMAND...: runs a linter whose version is the user's, and so may know rules that ours does not.
advise() {
  "$@" && return
  [[ -z ${strict:-} ]] || return 1
  printf 'tribase: %s has remarks above, which fail a run with --strict\n' "$*" >>"$notes/remarks"
}

sum_up() {
  [[ -z $background ]] || kill -- "-$background" 2>/dev/null || true
  printf '%6d s  in all\n' "$SECONDS" | cat "$notes/times" - >&2
  [[ ! -e $notes/remarks ]] || cat "$notes/remarks" >&2
  rm -rf "$notes"
}
trap sum_up EXIT
