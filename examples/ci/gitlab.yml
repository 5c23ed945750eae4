# .gitlab-ci.yml: findings in the merge request's Code Quality widget. phpcheck is a dependency in package.json.
composer:
  stage: build
  image: composer:2
  script: composer install --no-scripts --no-interaction --ignore-platform-reqs
  artifacts:
    paths: [vendor]

phpcheck:
  stage: test
  image: node:20
  cache:
    key: phpcheck
    paths: [.phpcheck-cache]
    when: always
  script:
    - npm ci
    - node_modules/.bin/phpcheck analyse --output gitlab=code-quality.json
  artifacts:
    when: always
    reports:
      codequality: code-quality.json
