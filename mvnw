#!/bin/sh
# Runs the Maven on the PATH, or else one that it fetches once.
set -eu
if command -v mvn >/dev/null; then exec mvn "$@"; fi
home=$("${JAVA_HOME:+$JAVA_HOME/bin/}java" "$(dirname "$0")/.mvn/FetchMaven.java")
exec sh "$home/bin/mvn" "$@"
