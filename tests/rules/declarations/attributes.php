<?php
declare(strict_types=1);

#[Attribute(Attribute::TARGET_METHOD | Attribute::IS_REPEATABLE)]
class Route { public function __construct(string $path, int $priority = 0) {} }
#[Attribute(Attribute::TARGET_PROPERTY)]
class Column {}
#[Attribute]
class Tags { public function __construct(string ...$tags) {} }
class Plain extends Column {}

#[Route('/')] //! attribute.invalid
class Page
{
    #[Plain] public int $plain = 0; //! attribute.invalid
    #[Column, Column] public int $twice = 0; //! attribute.invalid
    #[Column('name')] public int $named = 0; //! attribute.arguments

    public function __construct(#[Column] public int $promoted, #[Unknown(1)] int $other) {}

    #[Route('/a'), Route(priority: 1, path: '/b'), Tags('a', 'b', more: 'c')]
    public function fine(): void {}

    #[Route] //! attribute.arguments
    #[Route(1)] //! attribute.arguments
    #[Route('/', 1, 2)] //! attribute.arguments
    #[Route('/', priorty: 1)] //! attribute.arguments
    #[Route('/', path: '/')] //! attribute.arguments
    public function wrong(): void {}
}
