<?php
function run(callable $task): void { $task(); }

class Jobs
{
    public function open(): void {}
    public static function shared(): void {}
    private function hidden(): void {}
    public function inside(): void
    {
        call_user_func([$this, 'hidden']);
        run([self::class, 'shared']);
        run('self::shared'); //! deprecated.callable
        run([$this, 'Jobs::open']); //! deprecated.callable
    }
}

function outside(Jobs $jobs, string $name, int|Closure $either): void
{
    run('gone'); //! callable.invalid
    run([$jobs, 'gone']); //! callable.invalid
    run([$jobs, 'hidden']); //! callable.invalid
    run('Jobs::open'); //! callable.invalid
    run(5); //! argument.type
    $jobs(); //! callable.notCallable
    $either(); //! callable.notCallable
    run('phpinfo');
    run([$jobs, 'open']);
    run([$jobs, $name]);
    run($name);
    $name();
    if (function_exists('gone')) { run('gone'); }
}

class Listener
{
    public function register(): void { run([$this, 'notify']); } //! callable.invalid
    public function sort(array $rows): void { usort($rows, [$this, 'notify']); run($this->notify(...)); }
    private function notify(): int { return 0; }
}
