<?php
namespace Psr\Container {
    interface ContainerInterface { public function get(string $id); }
}
namespace Symfony\Component\DependencyInjection {
    interface ContainerInterface extends \Psr\Container\ContainerInterface {
        const NULL_ON_INVALID_REFERENCE = 2;
        public function get(string $id, int $onInvalid = 1): ?object;
        public function getParameter(string $name): array|bool|string|int|null;
    }
}
namespace Symfony\Component\HttpFoundation {
    class HeaderBag { public function get(string $key, ?string $default = null): ?string {} }
}
namespace Symfony\Component\Serializer {
    interface SerializerInterface { public function deserialize(mixed $data, string $type, string $format): mixed; }
}
namespace Symfony\Component\Config\Definition\Builder {
    interface NodeParentInterface {}
    class TreeBuilder { public function getRootNode(): NodeDefinition {} }
    abstract class NodeDefinition implements NodeParentInterface {
        public function end(): ?NodeParentInterface {}
        public function isRequired(): static {}
        public function validate(): ExprBuilder {}
    }
    class ExprBuilder { public function end(): NodeDefinition {} }
    class ScalarNodeDefinition extends NodeDefinition {}
    class ArrayNodeDefinition extends NodeDefinition {
        public function children(): NodeBuilder {}
        public function prototype(string $type): NodeDefinition {}
    }
    class NodeBuilder implements NodeParentInterface {
        public function arrayNode(string $name): ArrayNodeDefinition {}
        public function scalarNode(string $name): ScalarNodeDefinition {}
        public function end(): NodeDefinition {}
    }
}
