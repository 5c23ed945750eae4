<?php
namespace {
    function app($abstract = null) {}
    function abort($code) {}
    function abort_if($condition, $code) {}
    function throw_unless($condition, $exception) {}
    /** @return Illuminate\View\View|Illuminate\View\Factory */
    function view($name = null) {}
}
namespace Illuminate\View {
    class View {}
    class Factory { public function exists(string $name): bool {} }
}
namespace Illuminate\Contracts\View { interface Factory {} }
namespace Illuminate\Contracts\Pagination { interface LengthAwarePaginator {} }
namespace Illuminate\Pagination {
    class LengthAwarePaginator implements \Illuminate\Contracts\Pagination\LengthAwarePaginator { public function withQueryString() {} }
}
namespace Illuminate\Foundation {
    class Application {
        public function registerCoreContainerAliases() {
            foreach (['view' => [\Illuminate\View\Factory::class, \Illuminate\Contracts\View\Factory::class]] as $aliases) {}
        }
    }
}
namespace Illuminate\Support\Facades {
    abstract class Facade { public static function __callStatic($name, $arguments) {} }
    class View extends Facade { protected static function getFacadeAccessor() { return 'view'; } }
}
namespace Illuminate\Support\Traits {
    trait Macroable {
        public static function macro($name, $macro) {}
        public function __call($name, $arguments) {}
    }
}
namespace Illuminate\Support {
    interface Enumerable { public function get($key); }
    /** @mixin Enumerable */
    class HigherOrderCollectionProxy { public function __call($name, $arguments) {} }
    /**
     * @template TKey of array-key
     * @template TValue
     * @property-read HigherOrderCollectionProxy $each
     */
    class Collection implements Enumerable {
        use Traits\Macroable;
        public function get($key) {}
        public function count(): int {}
        /** @return static */
        public function filter(?callable $callback = null) {}
    }
}
namespace Illuminate\Database\Query {
    class Builder {
        /** @return $this */
        public function orderBy(string $column) {}
        public function count(): int {}
    }
}
namespace Illuminate\Database\Eloquent {
    abstract class Model {
        /** @return Builder */
        public static function query() {}
        /** @return Relations\HasMany */
        public function hasMany($related) {}
        /** @return Relations\BelongsTo */
        public function belongsTo($related) {}
        public function __get($name) {}
        public function __set($name, $value) {}
        public function __call($name, $arguments) {}
        public static function __callStatic($name, $arguments) {}
    }
    /**
     * @template TKey of array-key
     * @template TModel
     * @extends \Illuminate\Support\Collection<TKey, TModel>
     */
    class Collection extends \Illuminate\Support\Collection {}
    class Builder {
        /** @return $this */
        public function where($column, $value) {}
        /** @return Model|static|null */
        public function first() {}
        /** @return Model|Collection|static|null */
        public function find($id) {}
        /** @return Model|$this */
        public function create(array $attributes) {}
        /** @return Collection|static[] */
        public function get() {}
        public function paginate(): \Illuminate\Contracts\Pagination\LengthAwarePaginator {}
        public function __call($name, $arguments) {}
    }
}
namespace Illuminate\Database\Eloquent\Relations {
    /** @mixin \Illuminate\Database\Eloquent\Builder */
    abstract class Relation { public function __call($name, $arguments) {} }
    class HasMany extends Relation {}
    class BelongsTo extends Relation {}
}
