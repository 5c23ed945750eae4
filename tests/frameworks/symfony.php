<?php
use Symfony\Component\Config\Definition\Builder\TreeBuilder;
use Symfony\Component\DependencyInjection\ContainerInterface;
use function phpcheck\dumpType;

class Mailer {}

function services(Psr\Container\ContainerInterface $psr, ContainerInterface $container): Mailer {
    dumpType($psr->get(Mailer::class)); //= Mailer
    dumpType($psr->get('mailer')); //= mixed
    dumpType($container->get(Mailer::class)); //= Mailer
    dumpType($container->get(Mailer::class, ContainerInterface::NULL_ON_INVALID_REFERENCE)); //= Mailer|null
    echo strlen($container->getParameter('locale'));
    return $container->get('mailer');
}

function input(Symfony\Component\HttpFoundation\HeaderBag $headers, Symfony\Component\Serializer\SerializerInterface $serializer): void {
    dumpType($headers->get('Accept', '*/*')); //= string
    dumpType($headers->get('Accept')); //= string|null
    dumpType($serializer->deserialize('{}', Mailer::class, 'json')); //= Mailer
    dumpType($serializer->deserialize('[]', 'Mailer[]', 'json')); //= array<Mailer>
}

function configuration(TreeBuilder $tree): void {
    $tree->getRootNode()
        ->children()
            ->scalarNode('host')->isRequired()->validate()->end()->end()
            ->arrayNode('users')
                ->prototype('array')->children()->scalarNode('name')->end()->end()->end()
            ->end()
            ->scalarNode('port')
            ->scalarNode('forgottenEnd'); //! method.notFound
}
