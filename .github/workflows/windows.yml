name: Windows

on:
  push:
    branches: [main]
    tags: ["v*"]
  workflow_dispatch:

jobs:
  build:
    runs-on: windows-2022
    steps:
      - uses: actions/checkout@v4
      - uses: ilammy/msvc-dev-cmd@v1
      - uses: jurplel/install-qt-action@v4
        with:
          version: 6.8.3
          arch: win64_msvc2022_64
          modules: qtserialport
      - run: choco install nsis ninja --no-progress
      - run: installer\windows\build.ps1 -Qt $env:QT_ROOT_DIR
      - uses: actions/upload-artifact@v4
        with:
          name: damstudio-windows
          path: build/dist/damstudio-*
