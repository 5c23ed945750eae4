<?php
namespace App\Entity {
    class User { public string $email = ''; }
    class Tag { public string $label = ''; }
}
namespace App\Repository {
    class UserRepository extends \Doctrine\ORM\EntityRepository {
        public function __construct(object $registry) { parent::__construct($registry, \App\Entity\User::class); }
    }
}
namespace App {
    use App\Entity\{Tag, User};
    use function phpcheck\dumpType;

    function repositories(\Doctrine\Persistence\ManagerRegistry $registry, \Doctrine\ORM\EntityManagerInterface $manager): void {
        dumpType($registry->getRepository(User::class)); //= App\Repository\UserRepository
        dumpType($registry->getRepository(User::class)->find(1)); //= App\Entity\User|null
        dumpType($registry->getRepository(Tag::class)->findAll()); //= list<App\Entity\Tag>
        dumpType($registry->getRepository(Tag::class)->findOneByLabel('a')); //= App\Entity\Tag|null
        dumpType($registry->getRepository(Tag::class)->findByPopularity()); //= mixed
        dumpType($manager->find(User::class, 1)); //= App\Entity\User|null
    }

    /** @param \Doctrine\Common\Collections\Collection<int, Tag> $tags */
    function collections($tags): void {
        dumpType($tags->first()); //= App\Entity\Tag|false
        if ($tags->isEmpty()) return;
        dumpType($tags->first()); //= App\Entity\Tag
    }
}
