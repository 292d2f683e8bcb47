package syntax

import (
	"cmp"
	"slices"

	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// The names of nodes that are the same in every language.
const (
	Routine    = "routine" // a procedure or function with its body
	If         = "if"
	While      = "while"
	For        = "for"
	Case       = "case"
	Assignment = "assignment"
	Call       = "call"
	Binary     = "binary"
	Unary      = "unary"
	Error      = "error" // the tokens that a repair drops
)

// A builder makes the full tree from the bottom up, so a node comes after its children.
type builder struct {
	nodes    []node  // the first stands for none
	orphans  []int32 // finished nodes that have no parent yet
	open     []openNode
	added    int // tokens that are in the tree
	endNode  func()
	endLevel func()
}

type openNode struct {
	name  string
	start Mark
}

func (b *builder) resetTree() {
	b.nodes, b.orphans, b.open, b.added = append(b.nodes[:0], node{}), b.orphans[:0], b.open[:0], 0
}

// Node starts a node, and returns the function that ends it:
//
//	defer p.Node(syntax.While)()
//
// It counts as a level of nesting, so every recursion must pass through it or through Nest.
func (p *Parser) Node(name string) (end func()) {
	if p.Nest(); p.builds {
		p.open = append(p.open, openNode{name, p.Mark()})
	}
	return p.endNode
}

func (p *Parser) closeNode() {
	if p.depth--; p.builds {
		last := p.open[len(p.open)-1]
		p.open = p.open[:len(p.open)-1]
		p.Wrap(last.start, last.name)
	}
}

// Nest counts a level of nesting as Node does, but makes no node.
func (p *Parser) Nest() (end func()) {
	if p.depth++; p.depth > MaxNesting && p.kind != 0 {
		p.isTooDeep = true
		p.Fail("", 0)
	}
	return p.endLevel
}

// Mark returns the current place, for Wrap and Close.
func (p *Parser) Mark() Mark {
	if p.builds && p.kind != 0 { // what a repair has dropped is no part of what starts here
		p.addDropped(int(p.at(p.pos).index))
	}
	return Mark{p.pos, len(p.orphans)}
}

// Wrap makes a node of all that has been parsed since a mark, if anything has. It is for
// a node whose name is known only later, as that of a binary operator is.
func (p *Parser) Wrap(start Mark, name string) {
	if p.builds && start.nodes < len(p.orphans) {
		p.adopt(start.nodes, name)
	}
}

// Empty makes a node of nothing, as an empty statement is.
func (p *Parser) Empty(name string) {
	if p.builds && p.kind != 0 {
		p.add(node{name: name, token: int32(p.added)})
	}
}

// Part calls parse, and gives a role to the node or token that it adds to the current node:
//
//	p.Part(role.Condition, p.expression)
//
// Of several that is the last, but for punctuation behind it.
func (p *Parser) Part(role string, parse func()) {
	from := len(p.orphans)
	if parse(); from < len(p.orphans) {
		p.mainNode(p.orphans[from:]).role = role
	}
}

func (p *Parser) mainNode(some []int32) *node {
	main := new(node)
	for _, i := range slices.Backward(some) {
		if n := &p.nodes[i]; n.name != Error {
			if main = n; n.name != "" || cmp.Or(n.inserted, p.tokens[n.token].Kind).Class() != token.ClassOperator {
				break
			}
		}
	}
	return main
}

// Take is Next for a token that has a role.
func (p *Parser) Take(role string) {
	p.Next()
	p.As(role)
}

// As gives a role to the token or node that was finished last. It is for a role that is
// known only later, as that of a left operand is.
func (p *Parser) As(role string) {
	if p.builds {
		p.lastOrphan().role = role
	}
}

// Declare marks the token just passed as a name that is being declared.
func (p *Parser) Declare() {
	if p.records && p.usages != nil && p.kind != 0 {
		p.noteDeclaration()
	}
	if p.builds {
		last := p.lastOrphan()
		last.role, last.declares = role.Name, true
	}
}

// lastOrphan returns a throwaway after a mistake, when what was asked for has not been parsed.
func (p *Parser) lastOrphan() *node {
	for _, i := range slices.Backward(p.orphans) {
		if p.nodes[i].name != Error && p.kind != 0 {
			return &p.nodes[i]
		}
	}
	return new(node)
}

func (b *builder) add(n node) {
	b.orphans, b.nodes = append(b.orphans, int32(len(b.nodes))), append(b.nodes, n)
}

// adopt gives the orphans from one on a parent, which takes their place.
func (b *builder) adopt(from int, name string) {
	parent, self := node{name: name, token: int32(b.added)}, int32(len(b.nodes))
	for _, i := range slices.Backward(b.orphans[from:]) {
		child := &b.nodes[i]
		child.parent, child.next, parent.child = self, parent.child, i
		parent.firstLeaf, parent.lastLeaf = cmp.Or(child.firstLeaf, parent.firstLeaf), cmp.Or(parent.lastLeaf, child.lastLeaf)
	}
	b.orphans = b.orphans[:from]
	b.add(parent)
}

func (b *builder) addLeaf(index int32, inserted token.Kind) {
	self := int32(len(b.nodes))
	b.add(node{token: index, inserted: inserted, firstLeaf: self, lastLeaf: self})
}

func (b *builder) addItem(it item) {
	if b.addDropped(int(it.index)); it.repair != 0 {
		b.addLeaf(it.index, it.kind)
		return
	}
	b.addLeaf(it.index, 0)
	b.added++
}

// addDropped puts the tokens that the stream lacks, up to an index, under an error node.
func (b *builder) addDropped(upTo int) {
	if from := len(b.orphans); b.added < upTo {
		for ; b.added < upTo; b.added++ {
			b.addLeaf(int32(b.added), 0)
		}
		b.adopt(from, Error)
	}
}

// finishTree adds whatever was left unparsed to the outermost node. If that has no name
// of its own, it is the one node that the grammar has made.
func (p *Parser) finishTree(name string) *fullTree {
	if last := p.nodes[len(p.nodes)-1]; name == "" && len(p.orphans) == 1 && last.name != "" {
		name, p.nodes, p.orphans = last.name, p.nodes[:len(p.nodes)-1], nil
		for i := last.child; i != 0; i = p.nodes[i].next {
			p.orphans = append(p.orphans, i)
		}
	}
	hasRest := p.added < len(p.tokens)-1
	p.addDropped(len(p.tokens) - 1)
	p.adopt(0, cmp.Or(name, defaultRoot))
	return &fullTree{nodes: p.nodes, input: p.input, hasRest: hasRest}
}

const defaultRoot = "program"
