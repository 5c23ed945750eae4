<?php

/** @return list<LibXMLError> */
function libxml_get_errors() {}

/**
 * @template TElement of SimpleXMLElement = SimpleXMLElement
 * @param class-string<TElement>|null $class_name
 * @return TElement|false
 */
function simplexml_load_string($data, $class_name, $options, $namespace_or_prefix, $is_prefix) {}

/**
 * @template TElement of SimpleXMLElement = SimpleXMLElement
 * @param class-string<TElement>|null $class_name
 * @return TElement|false
 */
function simplexml_load_file($filename, $class_name, $options, $namespace_or_prefix, $is_prefix) {}

/**
 * @param-out list<array<string, mixed>> $values
 * @param-out array<string, list<int>> $index
 */
function xml_parse_into_struct($parser, $data, &$values, &$index) {}

class DOMNode
{
    /** @var DOMNodeList<DOMNode> */
    public $childNodes;

    /** @var __benevolent<DOMNamedNodeMap<DOMAttr>|null> */
    public $attributes;

    /** @var __benevolent<DOMDocument|null> */
    public $ownerDocument;

    /** @var __benevolent<string|null> */
    public $nodeValue;

    /** @var __benevolent<string|null> */
    public $localName;

    /** @var __benevolent<DOMNode|null> */
    public $parentNode;

    /**
     * @template TNode of DOMNode
     * @param TNode $node
     * @return TNode|false
     */
    public function appendChild($node) {}

    /**
     * @template TNode of DOMNode
     * @param TNode $node
     * @return TNode|false
     */
    public function insertBefore($node, $child) {}

    /**
     * @template TNode of DOMNode
     * @param TNode $child
     * @return TNode|false
     */
    public function removeChild($child) {}

    /**
     * @template TNode of DOMNode
     * @param TNode $child
     * @return TNode|false
     */
    public function replaceChild($node, $child) {}

    /** @return static|false */
    public function cloneNode($deep) {}
}

class DOMDocument
{
    /** @var __benevolent<DOMElement|null> */
    public $documentElement;

    /** @return DOMNodeList<DOMElement> */
    public function getElementsByTagName($qualifiedName) {}

    /** @return DOMNodeList<DOMElement> */
    public function getElementsByTagNameNS($namespace, $localName) {}

    /** @return DOMElement|false */
    public function createElement($localName, $value) {}

    /** @return DOMElement|false */
    public function createElementNS($namespace, $qualifiedName, $value) {}

    /** @return DOMAttr|false */
    public function createAttribute($localName) {}

    /** @return DOMAttr|false */
    public function createAttributeNS($namespace, $qualifiedName) {}

    /** @return DOMCdataSection|false */
    public function createCDATASection($data) {}

    /** @return DOMEntityReference|false */
    public function createEntityReference($name) {}

    /** @return DOMProcessingInstruction|false */
    public function createProcessingInstruction($target, $data) {}

    /** @return DOMText */
    public function createTextNode($data) {}

    /** @return DOMComment */
    public function createComment($data) {}

    /** @return DOMDocumentFragment */
    public function createDocumentFragment() {}

    /**
     * @template TNode of DOMNode
     * @param TNode $node
     * @return TNode|false
     */
    public function importNode($node, $deep) {}

    /** @return bool */
    public function load($filename, $options) {}

    /** @return bool */
    public function loadXML($source, $options) {}

    /** @return bool */
    public function loadHTML($source, $options) {}

    /** @return bool */
    public function loadHTMLFile($filename, $options) {}
}

class DOMElement
{
    /** @return DOMNodeList<DOMElement> */
    public function getElementsByTagName($qualifiedName) {}

    /** @return DOMNodeList<DOMElement> */
    public function getElementsByTagNameNS($namespace, $localName) {}

    /** @return DOMAttr|DOMNameSpaceNode|false */
    public function getAttributeNode($qualifiedName) {}

    /** @return __benevolent<DOMAttr|DOMNameSpaceNode|null> */
    public function getAttributeNodeNS($namespace, $localName) {}

    /** @return list<string> */
    public function getAttributeNames() {}

    /** @return __benevolent<DOMAttr|bool> */
    public function setAttribute($qualifiedName, $value) {}
}

class DOMText
{
    /** @return DOMText|false */
    public function splitText($offset) {}
}

class DOMImplementation
{
    /** @return DOMDocument|false */
    public function createDocument($namespace, $qualifiedName, $doctype) {}

    /** @return DOMDocumentType|false */
    public function createDocumentType($qualifiedName, $publicId, $systemId) {}
}

/**
 * @template-covariant TNode of DOMNode|DOMNameSpaceNode = DOMNode
 * @implements IteratorAggregate<int, TNode>
 */
class DOMNodeList
{
    /** @var int<0, max> */
    public $length;

    /** @return TNode|null */
    public function item($index) {}

    /** @return int<0, max> */
    public function count() {}

    /** @return Iterator<int, TNode> */
    public function getIterator() {}
}

/**
 * @template-covariant TNode of DOMNode = DOMNode
 * @implements IteratorAggregate<string, TNode>
 */
class DOMNamedNodeMap
{
    /** @var int<0, max> */
    public $length;

    /** @return TNode|null */
    public function item($index) {}

    /** @return TNode|null */
    public function getNamedItem($qualifiedName) {}

    /** @return TNode|null */
    public function getNamedItemNS($namespace, $localName) {}

    /** @return int<0, max> */
    public function count() {}

    /** @return Iterator<string, TNode> */
    public function getIterator() {}
}

class DOMXPath
{
    /** @return DOMNodeList<__benevolent<DOMElement|DOMAttr|DOMText|DOMComment|DOMProcessingInstruction|DOMDocument|DOMNameSpaceNode>>|false */
    public function query($expression, $contextNode, $registerNodeNS) {}
}

/**
 * @implements RecursiveIterator<string, SimpleXMLElement>
 * @implements Traversable<string, SimpleXMLElement>
 */
class SimpleXMLElement
{
    /** @return list<static>|false|null */
    public function xpath($expression) {}

    /** @return static|null */
    public function children($namespaceOrPrefix, $isPrefix) {}

    /** @return static|null */
    public function attributes($namespaceOrPrefix, $isPrefix) {}

    /** @return static|null */
    public function addChild($qualifiedName, $value, $namespace) {}

    /** @return ($filename is null ? string|false : bool) */
    public function asXML($filename) {}

    /** @return ($filename is null ? string|false : bool) */
    public function saveXML($filename) {}

    /** @return array<string, string> */
    public function getNamespaces($recursive) {}

    /** @return __benevolent<array<string, string>|false> */
    public function getDocNamespaces($recursive, $fromRoot) {}

    /** @return int<0, max> */
    public function count() {}
}
