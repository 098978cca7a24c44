# This workflow has not run yet: the repository is not on GitHub.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # Debian 12, because Ubuntu's chromium is a snap.
    container:
      image: node:20-bookworm
      # Without an init process, a child that a test kills stays in the process table.
      # The test of a full disk mounts a small file system, and bubblewrap makes a sandbox.
      options: >-
        --init --shm-size=1g --cap-add SYS_ADMIN
        --security-opt apparmor=unconfined --security-opt seccomp=unconfined
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
          # Some tests build the releases from history.
          fetch-depth: 0
      # The checkout belongs to the runner's user, and the container runs as root.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run

  portable:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: macos-latest
            keychain: e2e/store/keychain-macos
          - os: windows-latest
            keychain: e2e/store/keychain-windows
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
          # The keychain's tests build the releases from history.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # PowerShell can swallow the `--`.
      - run: npm test -- packages/core e2e/portable ${{ matrix.keychain }}
        shell: bash
