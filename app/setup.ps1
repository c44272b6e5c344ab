# The twin of setup.sh for Windows, where the libraries always come from conda-forge.
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
$build = if ($env:AITKEN_BUILD_DIR) { $env:AITKEN_BUILD_DIR } else { Join-Path $root build }
$environment = if ($env:AITKEN_CONDA_PREFIX) { $env:AITKEN_CONDA_PREFIX } else { Join-Path $build environment }
$cores = [Environment]::ProcessorCount
$onWindows = $env:OS -eq 'Windows_NT'

$conda = 'micromamba', $env:MAMBA_EXE, 'mamba', $env:CONDA_EXE, 'conda' | Where-Object { $_ } |
    ForEach-Object { Get-Command $_ -CommandType Application -ErrorAction SilentlyContinue } |
    Select-Object -First 1 -ExpandProperty Source

# Makes the conda-forge environment, or brings it up to date with the list.
function Install-Libraries {
    if (-not $conda) {
        [Console]::Error.WriteLine("Aitken Lab is built with Visual Studio's C++ Build Tools and libraries from conda-forge.")
        [Console]::Error.WriteLine('Install those tools and micromamba (https://mamba.readthedocs.io), and run this again.')
        exit 2
    }
    $list = Join-Path $root 'resources/packaging/conda-packages.txt'
    $installed = Join-Path $environment conda-packages.txt
    if ((Test-Path $installed) -and (Get-Content -Raw $installed) -eq (Get-Content -Raw $list)) { return }
    $verb = if (Test-Path (Join-Path $environment conda-meta)) { 'install' } else { 'create' }
    $extra = @(if ($IsLinux) { 'libgl-devel' })
    & $conda $verb -y -q -p $environment --override-channels -c conda-forge --file $list @extra | Out-Host
    if ($LASTEXITCODE) { exit 2 }
    Copy-Item $list $installed
}

# Runs a command in the environment, which also sets up the compiler. A failure ends the script.
function Invoke-Tool([string[]] $command) {
    $env:CMAKE_PREFIX_PATH = if ($onWindows) { Join-Path $environment Library } else { $environment }
    $options = @(if ([IO.Path]::GetFileNameWithoutExtension($conda) -eq 'conda') { '--no-capture-output' })
    & $conda run @options -p $environment @command
    if ($LASTEXITCODE) { exit $LASTEXITCODE }
}

function Initialize-Build([string[]] $options = @()) {
    Invoke-Tool (@('cmake', '-S', $root, '-B', $build, '-G', 'Ninja', '--log-level=WARNING') + $options)
}
