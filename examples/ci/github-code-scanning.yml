# .github/workflows/phpcheck.yml: findings become code scanning alerts.
name: phpcheck
on: [push, pull_request]
permissions:
  contents: read
  security-events: write

jobs:
  phpcheck:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: composer install --no-scripts --no-interaction --ignore-platform-reqs
      # The repository and the tag or commit that you take phpcheck from.
      - uses: OWNER/phpcheck@REF
        with:
          # Code scanning annotates the pull request itself.
          args: --format text
          sarif-file: phpcheck.sarif
      - uses: github/codeql-action/upload-sarif@v3
        if: ${{ !cancelled() && hashFiles('phpcheck.sarif') != '' }}
        with:
          sarif_file: phpcheck.sarif
          category: phpcheck
