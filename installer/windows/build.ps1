<#
.SYNOPSIS
Builds and tests DAM Studio, and makes its installer and portable zip in build\dist.

.DESCRIPTION
It needs CMake, Ninja, NSIS 3, and the official Qt 6 with its Serial Port module. It downloads
QCustomPlot. With Qt for MinGW, it takes the MinGW in Qt's Tools folder unless one is named. With
Qt for MSVC, run it in an "x64 Native Tools" prompt of Visual Studio 2022.

.EXAMPLE
pwsh installer\windows\build.ps1 -Qt C:\Qt\6.8.3\mingw_64
#>
param([Parameter(Mandatory)] [string] $Qt, [string] $MinGW)

$ErrorActionPreference = 'Stop'

function Invoke-Checked {
    $program, $arguments = $args
    & $program @arguments
    if ($LASTEXITCODE -ne 0) { throw "$program failed with status $LASTEXITCODE" }
}

$Qt = (Resolve-Path $Qt).Path
$compiler = 'cl'
if (Test-Path "$Qt\lib\libQt6Core.a") {
    if (-not $MinGW) {
        $MinGW = Get-Item "$Qt\..\..\Tools\mingw*_64" |
            Sort-Object { [int]($_.Name -replace '\D') } |
            Select-Object -Last 1 -ExpandProperty FullName
    }
    if (-not $MinGW) { throw 'There is no MinGW beside this Qt. Install it with Qt, or give -MinGW FOLDER.' }
    $env:PATH = "$MinGW\bin;$env:PATH"
    $compiler = 'g++'
}

Set-Location "$PSScriptRoot\..\.."
$env:PATH = "$Qt\bin;$env:PATH"
$env:QT_QPA_FONTDIR = "$env:WINDIR\Fonts" # the tests' windows are off screen, where Qt finds no fonts

Invoke-Checked cmake --preset default "-DCMAKE_CXX_COMPILER=$compiler" "-DCMAKE_PREFIX_PATH=$Qt" '-DDAM_FETCH_QCUSTOMPLOT=ON' '-DDAM_FETCH_LIBZIP=ON'
Invoke-Checked cmake --build --preset default
Invoke-Checked ctest --preset default
Invoke-Checked cmake --build --preset default --target dist
