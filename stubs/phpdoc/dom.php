<?php

namespace Dom;

/**
 * @template-covariant TNode of Node = Node
 * @implements \IteratorAggregate<int, TNode>
 */
class NodeList
{
    /** @return TNode|null */
    public function item($index) {}
}

/** @implements \IteratorAggregate<int, Element> */
class HTMLCollection
{
}

/** @implements \IteratorAggregate<string, Attr> */
class NamedNodeMap
{
}

/** @implements \IteratorAggregate<int, string> */
class TokenList
{
}

interface ParentNode
{
    /** @return NodeList<Element> */
    public function querySelectorAll($selectors);
}
