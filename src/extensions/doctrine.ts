import {
  type CallView,
  type Codebase,
  isMixed,
  listOf,
  magicMethod,
  type MemberExtension,
  NON_NEGATIVE_INT,
  NULL,
  OBJECT,
  objectType,
  type Plugin,
  type Type,
  typeArgument,
  union,
  UNKNOWN,
} from '../plugin/index.js';
import {
  anyDeclared,
  instanceNamedBy,
  instanceOf,
  methodsReturn,
  nodesIn,
  soleClass,
  whenPresent,
  writtenClassName,
} from './framework.js';

const REPOSITORY = 'Doctrine\\ORM\\EntityRepository';
const MANAGERS = [
  'Doctrine\\ORM\\EntityManagerInterface',
  'Doctrine\\Persistence\\ObjectManager',
  'Doctrine\\Common\\Persistence\\ObjectManager',
];
const REGISTRIES = ['Doctrine\\Persistence\\ManagerRegistry', 'Doctrine\\Common\\Persistence\\ManagerRegistry'];

/** From the type argument, or else from `parent::__construct($registry, Entity::class)`. */
function entityOf(codebase: Codebase, repository: Type | undefined): Type {
  const argument = repository && typeArgument(repository, REPOSITORY, 0);
  if (argument && argument !== OBJECT && !isMixed(argument)) return argument;
  const constructor = soleClass(codebase, repository)?.findMethod('__construct');
  if (constructor === undefined || constructor.owner.name === REPOSITORY) return UNKNOWN;
  const parentCall = nodesIn(codebase, constructor, 'StaticCall').find(
    (node) => node.class.kind === 'Name' && node.class.name === 'parent',
  );
  return instanceOf(codebase, writtenClassName(parentCall?.args[1]?.value, constructor.owner)) ?? UNKNOWN;
}

/** `App\Entity\User` has `App\Repository\UserRepository`, if there is such a repository. */
function repositoryFor({ args, codebase, receiver }: CallView): Type | undefined {
  const entity = instanceNamedBy(args[0]);
  if (entity?.kind === 'object') {
    const custom = codebase.findClass(`${entity.name.replace('\\Entity\\', '\\Repository\\')}Repository`);
    if (custom?.isSubclassOf(REPOSITORY)) return objectType(custom.name);
  }
  const mayBeDocuments =
    !soleClass(codebase, receiver)?.isSubclassOf('Doctrine\\ORM\\EntityManagerInterface') &&
    codebase.findClass('Doctrine\\ODM\\MongoDB\\DocumentManager');
  return mayBeDocuments ? undefined : objectType(REPOSITORY, [entity ?? UNKNOWN]);
}

const finders: MemberExtension = {
  method({ class: owner, receiver, name, codebase }) {
    const [, finder] = /^(findBy|findOneBy|countBy)./.exec(name) ?? [];
    if (finder === undefined || !owner.isSubclassOf(REPOSITORY)) return undefined;
    if (finder === 'countBy') return magicMethod(owner, name, NON_NEGATIVE_INT);
    // On a plain EntityRepository, it may be any method of a custom repository that we do not know of.
    const entity = entityOf(codebase, receiver);
    const field = name.slice(finder.length).replace(/^./, (first) => first.toLowerCase());
    if (!soleClass(codebase, entity)?.findProperty(field)) return undefined;
    return magicMethod(owner, name, finder === 'findBy' ? listOf(entity) : union(entity, NULL));
  },
};

export const doctrinePlugin: Plugin = {
  name: 'doctrine',
  isEnabled: whenPresent(['doctrine/orm'], [REPOSITORY]),
  calls: [
    methodsReturn([...MANAGERS, ...REGISTRIES], 'getRepository', repositoryFor),
    methodsReturn(MANAGERS, 'find', ({ args }) => union(instanceNamedBy(args[0]) ?? UNKNOWN, NULL)),
    methodsReturn(MANAGERS, 'getReference', ({ args }) => instanceNamedBy(args[0]) ?? UNKNOWN),
    methodsReturn(REPOSITORY, 'find findOneBy', ({ symbol, codebase, receiver }) =>
      symbol.fullName.startsWith('Doctrine\\') ? union(entityOf(codebase, receiver), NULL) : undefined,
    ),
    methodsReturn(REPOSITORY, 'findAll findBy', ({ symbol, codebase, receiver }) =>
      symbol.fullName.startsWith('Doctrine\\') ? listOf(entityOf(codebase, receiver)) : undefined,
    ),
    methodsReturn('Doctrine\\ORM\\AbstractQuery', 'getSingleScalarResult', anyDeclared),
  ],
  members: [finders],
};

export const doctrineCollectionsPlugin: Plugin = {
  name: 'doctrine-collections',
  isEnabled: whenPresent(['doctrine/collections'], ['Doctrine\\Common\\Collections\\Collection']),
  stubs: [
    {
      name: 'collections.php',
      source: `<?php
namespace Doctrine\\Common\\Collections;

interface Collection
{
    /**
     * @return bool
     * @phpstan-assert-if-false =T $this->first()
     * @phpstan-assert-if-false =T $this->last()
     */
    public function isEmpty();
}`,
    },
  ],
};
