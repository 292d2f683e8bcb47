package syntax

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Tree is a copy of a unit's tree as plain values, which package listing/tree shows.
// A program that builds on the tree is better served by [Unit.Root].
type Tree struct {
	Scanner     *scan.Scanner // replays the unit
	Root        Node
	Diagnostics []token.Diagnostic // the syntax errors alone; the Unit has every phase's

	unit *Unit
}

// A Node is a construct or, if it has no name, a token. The leaves of a tree that
// are not inserted are the file's tokens, in order.
type Node struct {
	Name        string
	Children    []Node
	First, Last token.Pos // of its first and last character
	Token       token.Token
	Inserted    bool // by a repair; the token has no text in the file

	Declares bool   // in a full tree: a name that is being declared
	Role     string // in a full tree: the part that it plays in its parent
	Type     string // of an expression, if types were checked
}

// Unit returns what the tree was made from, or nil if a program has made it itself.
func (t *Tree) Unit() *Unit { return t.unit }

// Text returns how a leaf is written.
func (t *Tree) Text(leaf *Node) string {
	switch {
	case t.unit == nil && leaf.Inserted:
		return spelling(leaf.Token.Kind, t.Scanner.KindName)
	case t.unit == nil:
		return t.Scanner.Text(leaf.Token)
	case leaf.Inserted:
		return spelling(leaf.Token.Kind, t.unit.KindName)
	}
	return t.unit.Text(leaf.Token)
}

// Repaired is [Unit.Repaired].
func (t *Tree) Repaired() ([]byte, error) {
	if t.unit == nil {
		return applied(t.Scanner.Main(), nil), nil
	}
	return t.unit.Repaired()
}

// FullTree returns a copy of the tree, with every node and role.
func (u *Unit) FullTree() *Tree { return u.copyTree(true) }

// ShortTree returns the full tree collapsed: a node with no child is left out, and one
// with one child gives way to it. Only an error, and a call that is just a name, stay.
func (u *Unit) ShortTree() *Tree { return u.copyTree(false) }

func (u *Unit) copyTree(isFull bool) *Tree {
	t := &Tree{Scanner: u.Scanner(), unit: u}
	t.Diagnostics = u.syntaxErrors()
	if u.tree == nil {
		t.Root.Name = defaultRoot
		return t
	}
	c := copier{unit: u, isFull: isFull, heights: make([]int32, len(u.tree.nodes))}
	root := u.Root()
	for i := int32(1); i < root.index; i++ {
		c.copy(root.at(i))
	}
	if isFull {
		c.copy(root)
	} else {
		c.shortenRoot(root)
	}
	t.Root = c.stack[0]
	return t
}

// A copier is given the nodes in the order in which they were made, children first.
type copier struct {
	unit    *Unit
	isFull  bool
	stack   []Node  // copies that have no parent yet
	heights []int32 // by node: that of the stack before the first thing under it
	slab    []Node  // lists of children are cut from it
}

func (c *copier) copy(r Ref) {
	n := r.node()
	if c.heights[r.index] = int32(len(c.stack)); n.child != 0 {
		c.heights[r.index] = c.heights[n.child]
	}
	switch children := c.stack[c.heights[r.index]:]; {
	case n.name == "":
		c.stack = append(c.stack, c.leaf(r))
	case c.isFull || len(children) > 1 || n.name == Error || n.name == Call && len(children) == 1 && children[0].Name == "":
		c.adopt(len(children), n.name, r)
	case len(children) == 0:
		return
	}
	top := &c.stack[len(c.stack)-1]
	if top.Type = cmp.Or(top.Type, c.unit.TypeOf(r)); c.isFull {
		top.Role, top.Declares = n.role, n.declares
	}
}

func (c *copier) leaf(r Ref) Node {
	return Node{Token: r.Token(), First: r.Pos(), Last: c.lastCharacter(r), Inserted: r.Inserted()}
}

func (c *copier) lastCharacter(r Ref) token.Pos {
	t := r.at(r.node().lastLeaf).Token()
	if t.Kind == 0 {
		return r.Pos()
	} else if isFromMacro(t) {
		return t.Pos
	}
	_, size := utf8.DecodeLastRune(c.unit.Bytes(t))
	return t.End() - token.Pos(size)
}

// adopt puts a node in place of the last few on the stack. It lies where r does.
func (c *copier) adopt(count int, name string, r Ref) {
	const slabSize = 1024
	if count > cap(c.slab)-len(c.slab) {
		c.slab = make([]Node, 0, max(slabSize, count))
	}
	from, start := len(c.stack)-count, len(c.slab)
	c.slab = append(c.slab, c.stack[from:]...)
	c.stack = append(c.stack[:from], Node{Name: name, Children: slices.Clip(c.slab[start:]), First: r.Pos(), Last: c.lastCharacter(r)})
}

// shortenRoot lets the root give way to its one node, even if some text was left unparsed
// after that. A tree's root is never a token.
func (c *copier) shortenRoot(root Ref) {
	name, parsed := root.Name(), len(c.stack)
	if root.tree.hasRest {
		parsed--
	}
	switch {
	case len(c.stack) == 1 && c.stack[0].Name != "":
		return
	case parsed == 1 && c.stack[0].Name != "":
		name, c.stack = c.stack[0].Name, slices.Concat(c.stack[0].Children, c.stack[1:])
	case parsed <= 1:
		name = cmp.Or(c.unit.goal.Start, defaultRoot)
	}
	c.adopt(len(c.stack), name, root)
}
