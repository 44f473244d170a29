#!/usr/bin/env sh
# Checks what is about to be committed. `git commit --no-verify` goes without.
set -eu

lint=@LINT@

run_julienne() {
    if command -v julienne >/dev/null; then
        julienne "$@"
    elif [ -f @PROGRAM@ ]; then
        # A graphical git client seldom has the PATH of a shell.
        @COMMAND@ "$@"
    else
        echo "$0: error: cannot find julienne; put it on the PATH, or delete this hook" >&2
        exit 2
    fi
}

git diff --cached --quiet --no-renames --no-relative --diff-filter=AMT && exit 0

advice=
run_julienne fmt --check --staged --quiet || advice="'julienne fmt'"
if [ "$lint" = true ]; then
    run_julienne lint --staged --quiet@LINT_OPTIONS@ ||
        advice="${advice:+$advice and }'julienne lint --fix'"
fi
if [ -n "$advice" ]; then
    echo "julienne: the staged files do not pass. Run $advice, mend what is left," \
        "and 'git add' the result." >&2
    exit 1
fi
