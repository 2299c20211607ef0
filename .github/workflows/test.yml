# This workflow has never been run.
name: Test
on: [push, pull_request]
permissions:
  contents: read
jobs:
  # The suite reads /proc and installs Debian's packages, so it runs on Debian.
  linux:
    runs-on: ubuntu-latest
    container:
      image: node:20-bookworm
      options: --init --shm-size=2g
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory "$PWD"
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run
  others:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24, check-latest: true }
      - run: npm start
      - run: node bin/spec-run.js --config examples/shop/spec-run.yaml --env parallel
      - run: node bin/spec-run.js init ../new-project
      - run: node bin/spec-run.js --config ../new-project
      - run: node bin/spec-run.js --config specs/spec-run.yaml --workers 2
