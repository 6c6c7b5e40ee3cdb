<#
.SYNOPSIS
Builds and tests DAM Studio, and makes its installer and portable zip in build\dist.

.DESCRIPTION
Run it in an "x64 Native Tools" prompt of Visual Studio 2022, with CMake, Ninja and NSIS 3 installed,
and the official Qt 6.8 for MSVC 2022 with its Serial Port module. It downloads QCustomPlot.

.EXAMPLE
pwsh installer\windows\build.ps1 -Qt C:\Qt\6.8.3\msvc2022_64
#>
param([Parameter(Mandatory)] [string] $Qt)

$ErrorActionPreference = 'Stop'

function Invoke-Checked {
    $program, $arguments = $args
    & $program @arguments
    if ($LASTEXITCODE -ne 0) { throw "$program failed with status $LASTEXITCODE" }
}

$root = (Resolve-Path "$PSScriptRoot\..\..").Path
Set-Location $root
$env:PATH = "$Qt\bin;$env:PATH"
$env:QT_QPA_FONTDIR = "$env:WINDIR\Fonts" # the tests' windows are off screen, where Qt finds no fonts

Invoke-Checked cmake --preset default '-DCMAKE_CXX_COMPILER=cl' "-DCMAKE_PREFIX_PATH=$Qt" '-DDAM_FETCH_QCUSTOMPLOT=ON'
Invoke-Checked cmake --build --preset default
Invoke-Checked ctest --preset default

$version = (& build\bin\damctl.exe --version).Split(' ')[-1]
$dist = "$root\build\dist"
$payload = "$dist\DAM Studio"
if (Test-Path $dist) { Remove-Item -Recurse $dist }
Invoke-Checked cmake --install build --prefix $payload
Invoke-Checked windeployqt --no-compiler-runtime --no-opengl-sw --no-system-d3d-compiler --no-translations `
    "$payload\damstudio.exe" "$payload\damctl.exe"
# The runtime goes beside the programs, so that a per-user install needs no administrator.
Copy-Item "$env:VCToolsRedistDir\x64\Microsoft.VC*.CRT\*.dll" $payload
New-Item -ItemType Directory "$payload\translations", "$payload\licences" | Out-Null
Copy-Item "$Qt\translations\qtbase_zh_CN.qm" "$payload\translations"
Set-Content "$payload\qt.conf" "[Paths]`nPrefix = .`nPlugins = ."

Copy-Item LICENSE "$payload\licences\GPL-3.0.txt"
Copy-Item installer\windows\third-party.txt "$payload\licences"

Compress-Archive $payload "$dist\damstudio-$version-portable.zip"
Invoke-Checked cmake "-DVERSION=$version" "-DPAYLOAD=$($payload.Replace('\', '/'))" `
    "-DOUTPUT=$($dist.Replace('\', '/'))/damstudio-$version-setup.exe" -P installer\windows\make-installer.cmake
