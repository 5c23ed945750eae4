<?php
namespace PHPUnit\Framework {
    abstract class Assert {
        public static function assertTrue($condition) {}
        public static function assertNotNull($actual) {}
        public static function assertNotFalse($actual) {}
        public static function assertIsString($actual) {}
        public static function assertInstanceOf($expected, $actual) {}
        public static function assertSame($expected, $actual) {}
        public static function assertArrayHasKey($key, $array) {}
        public static function markTestSkipped($message = '') {}
    }
    abstract class TestCase extends Assert {
        protected function createMock($name): MockObject\MockObject {}
        protected function createStub($name): MockObject\Stub {}
        public function getMockBuilder($name): MockObject\MockBuilder {}
    }
}
namespace PHPUnit\Framework\MockObject {
    interface Stub {}
    interface MockObject extends Stub { public function expects($rule); }
    class MockBuilder {
        public function disableOriginalConstructor(): self {}
        public function addMethods(array $names): self {}
        public function getMock(): MockObject {}
    }
}
