import type { Plugin } from '../../plugin/index.js';

type Stub = NonNullable<Plugin['stubs']>[number];

const ALIASED_FACADES =
  'App Artisan Auth Blade Broadcast Bus Cache Config Context Cookie Crypt Date DB Event File Gate Hash Http Lang Log Mail Notification Password Process Queue RateLimiter Redirect Request Response Route Schedule Schema Session Storage URL Validator View Vite';

/** The facades that list `macro` in a `@method` tag, which cannot say what `$this` is, with the classes behind them. */
const MACROABLE_FACADES = {
  Cache: 'Cache\\Repository',
  Http: 'Http\\Client\\Factory',
  Redirect: 'Routing\\Redirector',
  Request: 'Http\\Request',
  Response: 'Routing\\ResponseFactory',
  Route: 'Routing\\Router',
  URL: 'Routing\\UrlGenerator',
};

function macroMethod(thisType: string): string {
  return `
    /**
     * @param string $name
     * @param object|callable $macro
     * @param-closure-this ${thisType} $macro
     * @return void
     */
    public static function macro($name, $macro) {}`;
}

export const MACROS_STUB: Stub = {
  name: 'macros.php',
  source: `<?php namespace Illuminate\\Support\\Traits; trait Macroable {${macroMethod('static')}}`,
};

export const FACADE_MACROS_STUB: Stub = {
  name: 'facade-macros.php',
  source: `<?php namespace Illuminate\\Support\\Facades; ${Object.entries(MACROABLE_FACADES)
    .map(([facade, root]) => `class ${facade} extends Facade {${macroMethod(`\\Illuminate\\${root}`)}}`)
    .join('\n')}`,
};

export const ALIASES_STUB: Stub = {
  name: 'aliases.php',
  source: `<?php
class Arr extends Illuminate\\Support\\Arr {}
class Str extends Illuminate\\Support\\Str {}
abstract class Eloquent extends Illuminate\\Database\\Eloquent\\Model {}
${ALIASED_FACADES.split(' ')
  .map((name) => `class ${name} extends Illuminate\\Support\\Facades\\${name} {}`)
  .join('\n')}`,
};

/** Laravel 11 gave the builder this template. With it, older versions carry their model along a chain too. */
export const BUILDER_STUB: Stub = {
  name: 'builder.php',
  source: `<?php
namespace Illuminate\\Database\\Eloquent;

/**
 * @template-covariant TModel of Model
 * @mixin \\Illuminate\\Database\\Query\\Builder
 */
class Builder {}`,
};
