<?php
use function phpcheck\dumpType;

class Cat { public function purr(): void {} }
final class Lion {}

class CatTest extends PHPUnit\Framework\TestCase {
    /** @param array{name?: string}|null $row */
    public function testNarrowing(?Cat $a, ?Cat $b, object $c, string|false $d, mixed $e, ?int $f, ?array $row): void {
        $a->purr(); //! null.access
        $this->assertNotNull($b);
        $b->purr();
        self::assertInstanceOf(Cat::class, $c);
        dumpType($c); //= Cat
        static::assertNotFalse($d);
        dumpType($d); //= string
        $this->assertIsString($e);
        dumpType($e); //= string
        $this->assertSame(3, $f);
        dumpType($f); //= 3
        $this->assertArrayHasKey('name', $row);
        dumpType($row); //= array{name: string}
    }

    public function testConditions(object $a, ?Cat $b): void {
        $this->assertTrue($a instanceof Cat);
        dumpType($a); //= Cat
        if ($b === null) $this->markTestSkipped();
        $b->purr();
    }

    public function testDoubles(): void {
        dumpType($this->createMock(Cat::class)); //= Cat&PHPUnit\Framework\MockObject\MockObject
        dumpType($this->createStub(Cat::class)); //= Cat&PHPUnit\Framework\MockObject\Stub
        $this->getMockBuilder(Cat::class)->disableOriginalConstructor()->getMock()->purr();
        $this->getMockBuilder(Cat::class)->getMock()->bark(); //! method.notFound
        $this->getMockBuilder(Cat::class)->addMethods(['bark'])->getMock()->bark();
        $this->createMock(Lion::class)->expects(1);
    }
}
