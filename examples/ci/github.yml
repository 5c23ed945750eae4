# .github/workflows/phpcheck.yml: annotations on pull requests, and a job summary.
name: phpcheck
on: [push, pull_request]
permissions:
  contents: read

jobs:
  phpcheck:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: composer install --no-scripts --no-interaction --ignore-platform-reqs
      # The repository and the tag or commit that you take phpcheck from.
      - uses: OWNER/phpcheck@REF
