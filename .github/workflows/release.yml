name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  page:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: rustup default stable && rustup update stable
      - run: cargo test --release --locked
      - run: web/test
      - uses: actions/upload-pages-artifact@v3
        with:
          path: web/dist/site
      - uses: actions/upload-artifact@v4
        with:
          name: epure-page
          path: web/dist/epure.html

  binary:
    strategy:
      matrix:
        include:
          - { os: windows-2022, target: x86_64-pc-windows-msvc, program: epure.exe }
          - { os: macos-14, target: aarch64-apple-darwin, program: epure }
          - { os: macos-14, target: x86_64-apple-darwin, program: epure }
          - { os: ubuntu-22.04, target: x86_64-unknown-linux-gnu, program: epure }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    env:
      TARGET: ${{ matrix.target }}
      PROGRAM: ${{ matrix.program }}
    steps:
      # Line ends are compiled in, and every platform must give the same PDF.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - run: rustup default stable && rustup update stable && rustup target add "$TARGET"
      - run: cargo build --release --locked --target "$TARGET"
      - name: Pack the program with its licences
        run: |
          mkdir epure
          cp "target/$TARGET/release/$PROGRAM" LICENSE README.md fonts/*LICENSE* epure
          if [ "$RUNNER_OS" = Windows ]; then
            7z a "epure-$TARGET.zip" epure
          else
            tar czf "epure-$TARGET.tar.gz" epure
          fi
      - uses: actions/upload-artifact@v4
        with:
          name: epure-${{ matrix.target }}
          path: epure-${{ matrix.target }}.*

  site:
    needs: page
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4

  release:
    needs: [page, binary]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: epure-*
          merge-multiple: true
          path: files
      - run: gh release create "$GITHUB_REF_NAME" files/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
