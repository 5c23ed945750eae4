name: phpcheck
description: Find bugs in PHP code, with annotations and a job summary. Needs no PHP.
branding:
  icon: check-circle
  color: purple

inputs:
  args:
    description: Paths and flags for `phpcheck analyse`, separated by spaces or line breaks.
    default: ''
  working-directory:
    description: The project's folder.
    default: .
  sarif-file:
    description: Also write a SARIF report to this file, relative to working-directory.
    default: ''
  cache:
    description: Keep .phpcheck-cache between runs.
    default: 'true'

runs:
  using: composite
  steps:
    - name: Build phpcheck
      shell: bash
      run: cd "$GITHUB_ACTION_PATH" && npm ci --ignore-scripts --no-audit --no-fund && node scripts/build.mjs

    - name: Restore the result cache
      id: cache
      if: inputs.cache == 'true'
      uses: actions/cache/restore@v4
      with:
        path: ${{ inputs.working-directory }}/.phpcheck-cache
        key: phpcheck-${{ github.job }}-${{ strategy.job-index }}-${{ github.sha }}
        restore-keys: phpcheck-${{ github.job }}-${{ strategy.job-index }}-

    - name: Analyse
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      # Inputs go through the environment, so that the shell never reads them as code.
      env:
        PHPCHECK_ARGS: ${{ inputs.args }}
        PHPCHECK_SARIF: ${{ inputs.sarif-file }}
      run: |
        set -f
        node "$GITHUB_ACTION_PATH/dist/cli.js" analyse ${PHPCHECK_SARIF:+--output "sarif=$PHPCHECK_SARIF"} $PHPCHECK_ARGS

    # A step of its own, so that a run with findings keeps its cache too.
    - name: Save the result cache
      if: ${{ !cancelled() && inputs.cache == 'true' && steps.cache.outputs.cache-hit != 'true' }}
      uses: actions/cache/save@v4
      with:
        path: ${{ inputs.working-directory }}/.phpcheck-cache
        key: ${{ steps.cache.outputs.cache-primary-key }}
