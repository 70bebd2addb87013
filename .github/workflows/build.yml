name: Test, build and release

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  PYTHON: "3.14"

jobs:
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ env.PYTHON }}
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      # pip clones this checkout as root, and git refuses a repository that another user owns.
      - run: sudo git config --system --add safe.directory "$PWD/.git"
      - run: sudo env "PATH=$PATH" bash .ci/run

  installers:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-2022, macos-15, macos-15-intel]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ env.PYTHON }}
      - name: Test, with the versions that go into the installer
        run: python run.py test
        env:
          PIP_CONSTRAINT: ${{ github.workspace }}/packaging/constraints.txt
      - name: Install NSIS
        if: runner.os == 'Windows'
        run: choco install nsis --yes --no-progress
      - name: Build unsigned
        if: github.ref_type != 'tag'
        run: python packaging/build.py
      - name: Build, and sign where there are secrets
        if: github.ref_type == 'tag'
        run: python packaging/build.py
        env:
          WINDOWS_SIGN_COMMAND: ${{ secrets.WINDOWS_SIGN_COMMAND }}
          MACOS_CERTIFICATE: ${{ secrets.MACOS_CERTIFICATE }}
          MACOS_CERTIFICATE_PASSWORD: ${{ secrets.MACOS_CERTIFICATE_PASSWORD }}
          MACOS_SIGNING_IDENTITY: ${{ secrets.MACOS_SIGNING_IDENTITY }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
          APPLE_APP_PASSWORD: ${{ secrets.APPLE_APP_PASSWORD }}
      - name: Install, self-test, upgrade and uninstall
        if: runner.os == 'Windows'
        shell: pwsh
        run: packaging/try-installer.ps1 (Get-Item dist/*-setup.exe).FullName
      - name: Install, self-test and open a job as the Finder does
        if: runner.os == 'macOS'
        run: packaging/try-disk-image.sh dist/*.dmg
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.os }}
          path: |
            dist/*-setup.exe
            dist/*.dmg
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: [linux, installers]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - name: The tag names this version
        run: grep -F "\"${GITHUB_REF_NAME#v}\"" app/matload/model/version.py
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ env.PYTHON }}
      - run: python -m pip wheel --no-deps --wheel-dir downloads .
      - uses: actions/download-artifact@v7
        with:
          path: downloads
          merge-multiple: true
      - name: Attach the files to a draft release
        working-directory: downloads
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          sha256sum -- *.exe *.dmg *.whl > SHA256SUMS.txt
          gh release create "$GITHUB_REF_NAME" ./* --draft --verify-tag --generate-notes
