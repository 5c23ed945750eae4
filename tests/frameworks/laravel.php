<?php
use Illuminate\Database\Eloquent\{Builder, Model, Relations\HasMany};
use Illuminate\Support\{Collection, Facades\Facade};
use function phpcheck\dumpType;

class Till { public function total(int $day): float { return $day; } }
class Tills extends Facade { protected static function getFacadeAccessor(): string { return Till::class; } }

function services(): void {
    dumpType(app(Till::class)); //= Till
    dumpType(app('view')); //= Illuminate\View\Factory
    dumpType(app(Illuminate\Contracts\View\Factory::class)); //= Illuminate\View\Factory
    dumpType(app('till')); //= mixed
    dumpType(view('home')); //= Illuminate\View\View
    dumpType(View::exists('home')); //= bool
    dumpType(Tills::total(1)); //= float
    Tills::total([]); //! argument.type
    Tills::someMacro();
}

function guards(?Till $a, ?Till $b, ?Till $c): float {
    if ($a === null) abort(404);
    abort_if($b === null, 404);
    throw_unless($c, RuntimeException::class);
    return $a->total(1) + $b->total(1) + $c->total(1);
}

class Provider {
    /** @param Collection<int, Till|null> $tills */
    public function boot(Collection $tills): void {
        dumpType($tills->filter()); //= Illuminate\Support\Collection<int, Till>
        $tills->each->get();
        Collection::macro('twice', function () {
            dumpType($this->count()); //= int
        });
    }
}

class Post extends Model {
    public function author() { return $this->belongsTo(User::class); }
}

class User extends Model {
    public function posts(): HasMany { return $this->hasMany(Post::class)->where('live', true)->orderBy('id'); }
    public function scopeOlderThan(Builder $query, int $age): void { $query->where('age', $age); }
    public function getFullNameAttribute(): string { return 'a'; }
    public static function newest(): ?static { return static::where('a', 1)->orderBy('id')->first(); }
    public static function register(): static { return static::create([]); }
}

function queries(User $user, mixed $id): void {
    dumpType(User::find(1)); //= User|null
    dumpType(User::find([1, 2])); //= Illuminate\Database\Eloquent\Collection<int, User>
    dumpType(User::orderBy('id')->olderThan(3)->whereEmail('a')->first()); //= User|null
    dumpType(User::olderThan(3)->get()); //= Illuminate\Database\Eloquent\Collection<int, User>
    dumpType(User::whereEmail('a')); //= Illuminate\Database\Eloquent\Builder<User>
    dumpType(User::query()->count()); //= int
    User::paginate()->withQueryString();
    User::olderThan(); //! argument.count
    echo User::find(1)->email; //! null.access
    echo User::find($id)->email;
    dumpType($user->full_name); //= string
    dumpType($user->email); //= mixed
    dumpType($user->posts); //= Illuminate\Database\Eloquent\Collection<int, Post>
    dumpType(Post::create([])->author->full_name); //= string
    echo $user->posts()->first()->title;
    $user->full_name = null;
}
