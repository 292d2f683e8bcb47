package syntax

import (
	"slices"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan"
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

// A Tree is a parsed file. It may be used until its scanner is closed.
type Tree struct {
	Scanner     *scan.Scanner
	Root        Node
	Diagnostics []token.Diagnostic // the syntax errors

	grammar *Grammar
	lexical []token.Diagnostic
	repairs []token.Fix // the quiet ones too
}

// A Node is a construct or, if it has no name, a token. The leaves of a tree that
// are not inserted are the file's tokens, in order.
type Node struct {
	Name        string
	Children    []Node
	First, Last token.Pos // of its first and last character
	Token       token.Token
	Inserted    bool // by a repair; the token has no text in the file
}

// Text returns how a leaf is written.
func (t *Tree) Text(leaf *Node) string {
	if leaf.Inserted {
		return spelling(t.Scanner, leaf.Token.Kind)
	}
	return t.Scanner.Text(leaf.Token)
}

// A builder makes the tree from the bottom up.
type builder struct {
	stack   []Node // finished nodes that have no parent yet
	open    []openNode
	slab    []Node // lists of children are cut from it
	added   int    // tokens that are in the tree
	endNode func()
}

type openNode struct {
	name  string
	start Mark
}

func (b *builder) resetTree() { b.stack, b.open, b.added = b.stack[:0], b.open[:0], 0 }

// Node starts a node, and returns the function that ends it:
//
//	defer p.Node(syntax.While)()
//
// It counts as a level of nesting, so every recursion must pass through one.
func (p *Parser) Node(name string) (end func()) {
	if p.depth++; p.depth > MaxNesting && p.kind != 0 {
		p.isTooDeep = true
		p.Fail("", 0)
	}
	if p.builds {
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

// Mark returns the current place, for Wrap and Close.
func (p *Parser) Mark() Mark {
	if p.builds && p.kind != 0 { // what a repair has dropped is no part of what starts here
		p.addDropped(int(p.at(p.pos).index))
	}
	return Mark{p.pos, len(p.stack)}
}

// Wrap makes a node of all that has been parsed since a mark. It is for a node whose
// name is known only later, as that of a binary operator is. One child gets no node
// around it, unless it is a call that is only a name.
func (p *Parser) Wrap(start Mark, name string) {
	if !p.builds {
		return
	}
	if children := p.stack[start.nodes:]; len(children) > 1 || len(children) == 1 && name == Call && children[0].Name == "" {
		p.adopt(start.nodes, name)
	}
}

func (b *builder) adopt(from int, name string) {
	const slabSize = 1024
	children := b.stack[from:]
	if len(children) > cap(b.slab)-len(b.slab) {
		b.slab = make([]Node, 0, max(slabSize, len(children)))
	}
	start := len(b.slab)
	b.slab = append(b.slab, children...)
	b.stack = append(b.stack[:from], Node{Name: name, Children: slices.Clip(b.slab[start:]), First: children[0].First, Last: children[len(children)-1].Last})
}

func (p *Parser) addLeaf(it item) {
	p.addDropped(int(it.index))
	if it.repair == 0 {
		p.stack, p.added = append(p.stack, p.leaf(p.tokens[it.index])), p.added+1
		return
	}
	pos := p.endBefore(int(it.index))
	t := token.Token{Kind: it.kind, Span: token.Span{Pos: pos, TextPos: pos}}
	if it.kind.IsKeyword() {
		t.Serial = token.Serial(it.kind)
	}
	p.stack = append(p.stack, Node{Token: t, First: pos, Last: pos, Inserted: true})
}

func (in *input) leaf(t token.Token) Node {
	last := t.Pos
	if !isFromMacro(t) {
		_, size := utf8.DecodeLastRune(in.scanner.Bytes(t))
		last = t.End() - token.Pos(size)
	}
	return Node{Token: t, First: t.Pos, Last: last}
}

// addDropped puts the tokens that the stream lacks, up to an index, under an error node.
func (p *Parser) addDropped(upTo int) {
	if from := len(p.stack); p.added < upTo {
		for ; p.added < upTo; p.added++ {
			p.stack = append(p.stack, p.leaf(p.tokens[p.added]))
		}
		p.adopt(from, Error)
	}
}

// root adds whatever was left unparsed to the outermost node.
func (p *Parser) root() Node {
	name := "program"
	if len(p.stack) == 1 && p.stack[0].Name != "" {
		name, p.stack = p.stack[0].Name, slices.Clone(p.stack[0].Children)
	}
	p.addDropped(len(p.tokens) - 1)
	switch {
	case len(p.stack) == 0:
		return Node{Name: name, First: p.tokens[0].Pos, Last: p.tokens[0].Pos}
	case len(p.stack) > 1 || p.stack[0].Name == "":
		p.adopt(0, name)
	}
	return p.stack[0]
}
