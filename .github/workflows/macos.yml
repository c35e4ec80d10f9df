# The one place where Apple's compilers, a Metal device and Electron meet this code. The tests are
# the same as everywhere: two settings choose the back end and the host.
name: macOS

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: macos-latest
    timeout-minutes: 45
    env:
      TINTYPE_BACKEND: metal
      TINTYPE_HOST: electron
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - name: Build, with the Metal addon required
        run: npm run build
      - name: Compare every filter across the back ends
        run: node bin/tintype.js doctor --backend metal
      - name: Run the whole suite on Metal and Electron
        if: ${{ !cancelled() }}
        run: npm test
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results
          path: test-results
