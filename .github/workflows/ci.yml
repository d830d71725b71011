name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: .ci/run
        env:
          # A hosted runner has no copy of the market data.
          SEMIDEV_SHARED: ""

  smoke:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: macos-latest, java: 17 }
          - { os: windows-latest, java: 17 }
          - { os: ubuntu-latest, java: 25 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: mvn -B --no-transfer-progress -Plauncher -Dzips.skip=false package
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
      - run: .ci/check-package

  timing:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          # The merge commit that is under test, and its parents; the first is the target branch.
          fetch-depth: 2
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Time the target branch and the merge in turn
        # Naming the shell turns on pipefail.
        shell: bash
        run: |
          .ci/build-revision HEAD^1 "$RUNNER_TEMP/base"
          .ci/build-revision HEAD "$RUNNER_TEMP/head"
          "$RUNNER_TEMP/head/bin/semidev" ab "$RUNNER_TEMP/base" "$RUNNER_TEMP/head" --threshold 5% | tee -a "$GITHUB_STEP_SUMMARY"
