name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: .ci/run --no-corpus
        env:
          # Ubuntu packages Chromium only as a snap, and the runner has Chrome.
          SLIDEWRIGHT_CHROMIUM: /usr/bin/google-chrome
