name: Check

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  npm:
    name: Every check that needs only npm
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run
        env:
          CHROMIUM: /usr/bin/google-chrome

  jsr:
    name: The real @std packages and the dnt build
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci
      - run: npx deno task test
      - run: npx deno task build:npm
      - run: npm run test:package
        env:
          PACKAGE_DIR: npm
