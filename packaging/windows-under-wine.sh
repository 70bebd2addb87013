#!/usr/bin/env bash
# Tries this checkout's last commit on Windows Python under Wine 10. Run it before a release.
#
#     windows-under-wine.sh FOLDER                    both of these, side by side
#     windows-under-wine.sh FOLDER installer          builds, installs, upgrades and uninstalls
#     windows-under-wine.sh FOLDER tests [WORD ...]   runs the tests, with these words for pytest
#
# For root on Debian 12 x86-64, with python3, pip, git and micromamba. Nothing is installed outside
# FOLDER, which is new or from an earlier run, and has no space in its path.
set -euo pipefail
checkout=$(realpath "$(dirname "$0")/..")
here=$(realpath "$1") part=${2:-both}
c=$here/prefix/drive_c python='C:\Python314\python.exe'
PATH=$here/bin:$PATH

step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS"; }
fail() { echo "FAILED: $1" >&2; exit 1; }
wine() { timeout "${LIMIT:-1800}" inside wine "$@" </dev/null 2>&1 | cat; }
exits() {
  local status=0
  wine "${@:2}" || status=$?
  [ $status = "$1" ] || fail "${*:2} gave status $status, not $1"
}

# Makes FOLDER/$1 with the command that follows $2, unless it was made from $2 as it now is.
cached() {
  cmp -s "$2" "$here/$1.stamp" && return
  rm -f "$here/$1.stamp"
  "${@:3}"
  cp "$2" "$here/$1.stamp"
}

make_tools() {
  rm -f "$here/wheels.stamp"
  "$checkout/packaging/wine-tools.sh" "$here"
}

fetch_wheels() {
  rm -rf "$c/wheels" "$c/tests/.venv"
  python3 -m pip download --quiet --quiet --disable-pip-version-check --dest "$c/wheels" \
    --platform win_amd64 --python-version 3.14 --only-binary :all: --requirement "$here/wanted.txt"
}

check_out() {
  git init --quiet "$c/$1"
  cd "$c/$1"
  git fetch --quiet "$checkout" "$commit"
  git checkout --quiet --force --detach "$commit"
}

run_tests() {
  check_out tests
  LIMIT=5400 wine "$python" run.py test -q "$@"
}

try_installer() {
  step "Freeze"
  check_out MatLoad
  wine "$python" -c 'import sys; sys.path[0] = "packaging"; import build; build.freeze()'
  du --si --summarize --apparent-size dist/MatLoad

  step "The installer, with Debian's makensis"
  python3 packaging/windows.py dist/MatLoad
  cp dist/MatLoad-*-windows-setup.exe "$c/setup.exe"
  cd "$c"
  du --block-size=kB --apparent-size setup.exe

  step "Install, and self-test"
  local folder=$c/users/root/AppData/Local/Programs/MatLoad
  local matload=$folder/matload.exe board=(calc --product aluminum --span 16in --case uniform)
  rm -rf "$folder" "$c/users/root/AppData/Local/MatLoad" mine.matload
  wine setup.exe /S
  wine "$matload" self-test

  step "Windows' devices: NUL as output, and CON as a name"
  wine cmd /c 'C:\users\root\AppData\Local\Programs\MatLoad\matload.exe' "${board[@]}" \
    --language fr --units si --save mine.matload '>NUL'
  exits 2 "$matload" "${board[@]}" --save con.matload | tail -n 1

  step "Open a job by its association, and refuse to install or uninstall while it is open"
  for key in .matload MatLoad.Job; do # Wine, unlike Windows, ignores one user's associations
    wine reg copy "HKCU\\Software\\Classes\\$key" "HKLM\\Software\\Classes\\$key" /s /f
  done
  inside wine start 'C:\mine.matload' </dev/null >/dev/null 2>&1
  timeout 300 inside xdotool search --sync --name mine >/dev/null || fail "the job did not open"
  exits 2 setup.exe /S
  exits 2 "$folder/uninstall.exe" /S
  wine taskkill /im matloadw.exe # asks this prefix's window to close
  for _ in $(seq 120); do [[ $(wine tasklist) == *matloadw* ]] || break; sleep 1; done

  step "Keep the working copy when the new one cannot be written"
  cp mine.matload "$folder"
  ln -sfn missing/folder nowhere # root may write to any folder that exists
  exits 3 setup.exe /S '/D=C:\nowhere\MatLoad'
  touch "$folder/.matload-unpacked" # a file, where the installer needs a folder
  exits 3 setup.exe /S
  rm "$folder/.matload-unpacked"
  wine "$matload" --version

  step "Upgrade in place, and uninstall"
  wine setup.exe /S
  wine "$matload" self-test | tail -n 1
  wine "$folder/uninstall.exe" /S
  for _ in $(seq 30); do [ "$(ls -A "$folder")" = mine.matload ] || sleep 1; done
  [ "$(ls -A "$folder")" = mine.matload ] || fail "more than the user's job is left"
}

[[ $part =~ ^(both|installer|tests)$ ]] || fail "$part is neither installer nor tests"
[ -e "$here/.matload-wine" ] || { mkdir "$here" && touch "$here/.matload-wine"; }
commit=$(git -C "$checkout" rev-parse HEAD)
cd "$here"

step "Wine, NSIS, Windows Python and the wheels, for commit ${commit:0:7}"
cached tools "$checkout/packaging/wine-tools.sh" make_tools
{
  cat "$checkout/packaging/constraints.txt"
  python3 -c 'import sys, tomllib
print(*tomllib.load(sys.stdin.buffer)["project"]["optional-dependencies"]["test"], sep="\n")' \
    <"$checkout/pyproject.toml"
  # pip reads markers for Linux, so the last three, which only Windows needs, are named.
  printf '%s\n' setuptools colorama pefile pywin32-ctypes
} >wanted.txt
cached wheels wanted.txt fetch_wheels

: >display
inside Xvfb -displayfd 3 -screen 0 1500x950x24 -nolisten tcp 3>display >xvfb.log 2>&1 &
xvfb=$!
trap 'cd "$here"; inside wineserver -k || true; kill $xvfb' EXIT
for _ in $(seq 60); do [ -s display ] || sleep 1; done
[ -s display ] || fail "Xvfb did not start: see $here/xvfb.log"
WINE_DISPLAY=:$(<display)
export WINE_DISPLAY
inside wineserver -p </dev/null >/dev/null 2>&1
inside wine wineboot </dev/null >>wineboot.log 2>&1 # so that Wine's services hold none of our pipes

case $part in
  installer) try_installer ;;
  tests) step "The tests" && run_tests "${@:3}" ;;
  both)
    run_tests >tests.log &
    tests=$!
    try_installer
    step "The tests, whose output is in $here/tests.log"
    wait $tests || { tail -n 60 "$here/tests.log"; fail "the tests"; }
    tail -n 1 "$here/tests.log"
    ;;
esac
step "All passed"
