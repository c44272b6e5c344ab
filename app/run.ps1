# Installs what is missing, builds Aitken Lab and starts it with the given arguments.
. (Join-Path $PSScriptRoot setup.ps1)

Install-Libraries
if (-not (Test-Path (Join-Path $build build.ninja))) { Initialize-Build | Out-Host }
Invoke-Tool 'cmake', '--build', $build, '--target', 'aitken-lab', '--parallel', $cores | Out-Host
$program = if ($onWindows) { 'aitken-lab.com' } else { 'aitken-lab' }
# At a prompt, 8,10 arrives as an array. "$_" writes a number with a point in every culture.
$words = @(foreach ($argument in $args) {
    if ($argument -is [array]) { ($argument | ForEach-Object { "$_" }) -join ',' } else { $argument }
})
Invoke-Tool (@(Join-Path $build $program) + $words)
