# .github/workflows/phpcheck.yml: four machines, one report. phpcheck is a dependency in package.json.
name: phpcheck
on: [push, pull_request]
permissions:
  contents: read

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - run: composer install --no-scripts --no-interaction --ignore-platform-reqs
      - run: npm ci
      # Findings (exit code 1) are left for the merge to judge.
      - run: node_modules/.bin/phpcheck analyse --shard "$SHARD/4" --format json > "shard-$SHARD.json" || test $? = 1
        env:
          SHARD: ${{ matrix.shard }}
      - uses: actions/upload-artifact@v4
        with:
          name: phpcheck-${{ matrix.shard }}
          path: shard-*.json

  report:
    needs: shard
    # A skipped job would count as passed. With a shard missing, the merge fails.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: npm ci
      - uses: actions/download-artifact@v4
        with:
          pattern: phpcheck-*
          merge-multiple: true
      - run: node_modules/.bin/phpcheck merge shard-*.json
