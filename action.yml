name: Julienne
description: Check the formatting of Julia files and lint them, with annotations on the lines.

inputs:
  paths:
    description: The files and folders to check, one on each line.
    default: "."
  format:
    description: Whether to run `julienne fmt --check`.
    default: "true"
  lint:
    description: Whether to run `julienne lint`.
    default: "true"
  severity:
    description: Annotate only the findings of `lint` from this level up, info, warning or error.
    default: ""
  fail-on:
    description: Fail only on the findings of `lint` from this level up. It overrides lint.fail-on.
    default: ""
  options:
    description: More options for both commands, one on each line, such as `--line-length=100`.
    default: ""
  archive:
    description: >-
      The path or address of a release's archive for the runner's platform. Without one, the action
      builds Julienne, for which it needs a JDK and Maven.
    default: ""
  sha256:
    description: The archive's SHA-256 sum. Without one, it is read from SHA256SUMS beside the archive.
    default: ""

runs:
  using: composite
  steps:
    # The inputs travel in the environment, where no shell reads them as code.
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/action/run"
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_FORMAT: ${{ inputs.format }}
        INPUT_LINT: ${{ inputs.lint }}
        INPUT_SEVERITY: ${{ inputs.severity }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_OPTIONS: ${{ inputs.options }}
        INPUT_ARCHIVE: ${{ inputs.archive }}
        INPUT_SHA256: ${{ inputs.sha256 }}
