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
      - run: brew install exiftool ffmpeg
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

  app:
    strategy:
      fail-fast: false
      matrix:
        runner: [macos-latest, macos-15-intel]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - name: Pack the app, signed ad hoc unless the secrets are set
        run: |
          # An absent secret arrives as an empty variable, and electron-builder takes that for a path.
          [ -n "$CSC_LINK" ] || unset CSC_LINK CSC_KEY_PASSWORD
          npm run dist
        env:
          CSC_LINK: ${{ github.event_name != 'pull_request' && secrets.CSC_LINK || '' }}
          CSC_KEY_PASSWORD: ${{ secrets.CSC_KEY_PASSWORD }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
          # Otherwise a pull request's app is not signed even ad hoc, and arm64 would not start it.
          CSC_FOR_PULL_REQUEST: 'true'
      - name: Smoke-test the packed app
        run: |
          TINTYPE_APP=$(echo "$PWD"/release/mac*/Tintype.app)
          codesign --verify --deep --strict "$TINTYPE_APP"
          TINTYPE_APP=$TINTYPE_APP npx playwright test packed-app
      - uses: actions/upload-artifact@v4
        with:
          name: Tintype-${{ runner.arch }}
          path: release/Tintype-*
