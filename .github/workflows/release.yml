# A tag such as v0.1.0 makes a draft release. A run by hand only builds.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - run: mvn --batch-mode --no-transfer-progress verify

  build:
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v7
      - id: runtime
        uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
      # The last one is the default, with which Maven compiles.
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: packaging/build --jdk "$RUNTIME" $ONLY_ONCE
        env:
          ONLY_ONCE: ${{ matrix.runner != 'ubuntu-latest' && '--no-playground' || '' }}
          RUNTIME: ${{ steps.runtime.outputs.path }}
      - name: Install the archive, and format and lint with it
        run: |
          sh target/release/install.sh --prefix target/trial target/release/julienne-*-*-*.tar.gz
          test "$(echo 'x=1' | target/trial/bin/julienne fmt -)" = 'x = 1'
          findings=$(echo 'f(x) = lenght(x)' | target/trial/bin/julienne lint -) || test $? = 1
          grep -F 'did you mean `length`?' <<<"$findings"
      - name: Run the Windows launcher
        if: runner.os == 'Windows'
        shell: cmd
        run: for /d %%d in (target\trial\opt\julienne-*) do call %%d\bin\julienne.cmd --version
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.runner }}
          path: target/release

  publish:
    if: github.ref_type == 'tag'
    needs: [test, build]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          path: built
      - name: Take the files that suit every platform from one build, and the rest from each
        run: |
          mkdir release
          cp built/*/julienne-*-*-* built/ubuntu-latest/julienne[.]* built/ubuntu-latest/install.sh release
          cp "built/ubuntu-latest/julienne-${GITHUB_REF_NAME#v}".* built/ubuntu-latest/playground-* release
          cd release
          sha256sum -- * > ../SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes release/* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
