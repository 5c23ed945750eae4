<?php
namespace Doctrine\Persistence {
    interface ObjectRepository {}
    interface ManagerRegistry { public function getRepository(string $class): ObjectRepository; }
}
namespace Doctrine\ORM {
    interface EntityManagerInterface { public function find(string $class, $id): ?object; }
    /** @template T of object */
    class EntityRepository implements \Doctrine\Persistence\ObjectRepository {
        public function __construct($manager, $class) {}
        public function find($id): ?object {}
        public function findAll(): array {}
        public function __call($name, $arguments) {}
    }
}
namespace Doctrine\Common\Collections {
    /**
     * @template TKey of array-key
     * @template T
     */
    interface Collection {
        /** @return T|false */
        public function first();
        public function isEmpty();
    }
}
