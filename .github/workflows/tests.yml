# Lints, type-checks and tests whenever more than prices change.
name: Tests

on:
  pull_request:
    paths-ignore: ["tariffs/**", "inbox/**"]
  push:
    branches: [main]
    paths-ignore: ["tariffs/**", "inbox/**"]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: tests-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    container: python:3.14-bookworm # scripts/test installs the browsers by their Debian names
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: scripts/test
