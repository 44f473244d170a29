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

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 2' HUP INT TERM

git diff --cached --name-only -z --no-renames --no-relative --diff-filter=AMT >"$scratch/names"
[ -s "$scratch/names" ] || exit 0
git ls-files -z -- '*.toml' .gitignore '*/.gitignore' >>"$scratch/names"

# Newer versions of git refuse the files outside a sparse checkout without this option.
sparse=--ignore-skip-worktree-bits
git checkout-index "$sparse" 2>/dev/null || sparse=

# The staged files are copied with the staged settings, so a walk of the copy finds what a walk
# of the commit would. The empty .git ends the search for settings there.
mkdir -p "$scratch/staged/.git"
GIT_LFS_SKIP_SMUDGE=1 git checkout-index ${sparse:+"$sparse"} --force \
    --prefix="$scratch/staged/" -z --stdin <"$scratch/names"
cd "$scratch/staged"

advice=
run_julienne fmt --check --quiet --no-cache || advice="'julienne fmt'"
if [ "$lint" = true ]; then
    # The copy lacks the files that did not change, which that rule would look for.
    run_julienne lint --quiet --no-cache --ignore missing-include ||
        advice="${advice:+$advice and }'julienne lint --fix'"
fi
if [ -n "$advice" ]; then
    echo "julienne: the staged files do not pass. Run $advice, mend what is left," \
        "and 'git add' the result." >&2
    exit 1
fi
