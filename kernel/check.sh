#!/bin/sh
# Says what to install if a prerequisite is missing. Usage: check.sh go | python PYTHON
fail() {
	echo "$1" >&2
	exit 1
}
case $1 in
go)
	command -v go >/dev/null || fail "Go is missing. Install Go 1.26 or later from https://go.dev/dl/ and put it on your PATH."
	go list -m >/dev/null || fail "This Go cannot build the module. Install Go 1.26 or later from https://go.dev/dl/."
	;;
python)
	command -v "$2" >/dev/null || fail "$2 is missing. Install Python 3.11 or later, or name one with make PYTHON=..."
	"$2" -c 'import sys; sys.exit(sys.version_info < (3, 11))' || fail "$2 is too old. Install Python 3.11 or later, or name one with make PYTHON=..."
	"$2" -c 'import ensurepip, venv' 2>/dev/null || fail "$2 cannot make virtual environments. Install its venv module (on Debian and Ubuntu: apt install python3-venv)."
	;;
esac
