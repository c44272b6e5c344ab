name: Build, test and package

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    container: debian:12 # the archive needs a C library as new as the one that it is built on
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - name: Build, test and lint
        run: .ci/run
      - name: Package
        run: |
          apt-get install -y --no-install-recommends dpkg-dev file qt6-wayland
          cpack --config build/CPackConfig.cmake -B packages
          cmake -B build -DAITKEN_PORTABLE=ON
          cmake --build build --target aitken-lab
          cpack --config build/CPackConfig.cmake -B packages
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: packages/aitken-lab*
          if-no-files-found: error

  macos:
    runs-on: macos-latest
    timeout-minutes: 90
    env:
      AITKEN_CONDA_PREFIX: ${{ github.workspace }}/build/environment
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
      - name: Build and test
        run: tests/run
      - name: Package
        run: micromamba run -p "$AITKEN_CONDA_PREFIX" cpack --config build/CPackConfig.cmake -B packages
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: packages/aitken-lab*
          if-no-files-found: error

  windows:
    runs-on: windows-2022 # which has NSIS, and the Visual Studio that conda-forge builds with
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
      - name: Build and test
        run: tests/run.ps1
      - name: Package
        run: micromamba run -p "$PWD/build/environment" cpack --config build/CPackConfig.cmake -B packages
      - name: Solve with the unpacked zip, in a folder whose name is not ASCII
        run: |
          Expand-Archive (Get-Item packages/*.zip) 'año φ'
          Set-Location (Get-Item 'año φ/*')
          ./aitken-lab solve --example paper-plate --export errors=gráfica.pdf
          if ($LASTEXITCODE -or -not (Test-Path gráfica.pdf)) { exit 1 }
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          path: packages/aitken-lab*
          if-no-files-found: error
