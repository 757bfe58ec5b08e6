name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  # Debian builds the Linux and the Windows packages, and lp_solve for the Windows tests.
  # It alone has LibreOffice, ezdxf and the Open XML validator, so that no test skips for want of them.
  linux:
    runs-on: ubuntu-latest
    container: golang:1.26-bookworm
    env:
      GOFLAGS: -buildvcs=false
    steps:
      - uses: actions/checkout@v6
      - run: .ci/run
      - run: make dist-linux check-windows
      - uses: actions/upload-artifact@v6
        with:
          name: packages-linux-windows
          path: dist/*
      - uses: actions/upload-artifact@v6
        with:
          name: lp_solve
          path: |
            build/lp_solve/include
            build/lp_solve/windows

  windows:
    needs: linux
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-go@v6
        with:
          go-version: "1.26"
      - uses: actions/download-artifact@v7
        with:
          name: lp_solve
          path: build/lp_solve
      - run: |
          export PATH="$PWD/build/lp_solve/windows:$PATH"
          go build ./...
          go test ./...

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-go@v6
        with:
          go-version: "1.26"
      - run: make test check-macos
      - uses: actions/upload-artifact@v6
        with:
          name: packages-macos
          path: dist/*

  release:
    if: startsWith(github.ref, 'refs/tags/')
    needs: [linux, windows, macos]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: packages-*
          merge-multiple: true
          path: dist
      - run: gh release create "$GITHUB_REF_NAME" dist/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
