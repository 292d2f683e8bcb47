package syntax

import (
	"iter"
	"slices"

	"github.com/tokdump/tokdump/token"
)

// A Ref is a node of a unit's full tree, or a token there. It is small, can be a map's
// key, and cannot change the tree. The zero Ref stands for a part that is not there;
// every method may be called on it, so a chain of Child needs no tests in between.
type Ref struct {
	tree  *fullTree
	index int32
}

type fullTree struct {
	nodes []node // the last is the root
	*input
	hasRest bool // the root's last child is what was left unparsed
}

// A node refers to others by their indexes, where 0 is none.
type node struct {
	name, role          string
	parent, child, next int32 // the first child, and the next sibling
	firstLeaf, lastLeaf int32
	token               int32      // the index of a leaf's token; else of the token after it
	inserted            token.Kind // by a repair
	declares            bool
}

// noNode is what the zero Ref refers to.
var noNode node

func (r Ref) node() *node {
	if r.tree == nil {
		return &noNode
	}
	return &r.tree.nodes[r.index]
}

func (r Ref) at(index int32) Ref {
	if index == 0 {
		return Ref{}
	}
	return Ref{r.tree, index}
}

// Exists reports whether r is not the zero Ref.
func (r Ref) Exists() bool { return r.tree != nil }

// Name returns the name of a node, or "" for a token.
func (r Ref) Name() string { return r.node().name }

// Role returns the part that r plays in its parent, or "" if it has none, as a keyword has not.
func (r Ref) Role() string { return r.node().role }

// Declares reports whether r is a name that is being declared.
func (r Ref) Declares() bool { return r.node().declares }

// Inserted reports whether r is a token that a repair has added. A name then has no serial.
func (r Ref) Inserted() bool { return r.node().inserted != 0 }

// Token returns the token that r is, or the zero Token for a node.
func (r Ref) Token() token.Token {
	n := r.node()
	switch {
	case !r.Exists() || n.name != "":
		return token.Token{}
	case n.inserted == 0:
		return r.tree.tokens[n.token]
	}
	pos := r.tree.endBefore(int(n.token))
	t := token.Token{Kind: n.inserted, Span: token.Span{Pos: pos, TextPos: pos}}
	if t.Kind.IsKeyword() {
		t.Serial = token.Serial(t.Kind)
	}
	return t
}

// Text returns how a token is written, or "" for a node.
func (r Ref) Text() string {
	switch t := r.Token(); {
	case t.Kind == 0:
		return ""
	case r.Inserted():
		return r.tree.spelling(t.Kind)
	default:
		return r.tree.source.Text(t)
	}
}

// Pos returns where r starts. An empty node stands at the end of the token before it.
func (r Ref) Pos() token.Pos {
	if n := r.node(); r.Exists() && n.firstLeaf == 0 {
		return r.tree.endBefore(int(n.token))
	}
	return r.at(r.node().firstLeaf).Token().Pos
}

// End returns the position just after r. A token from a macro ends where the macro's name does.
func (r Ref) End() token.Pos {
	switch last := r.at(r.node().lastLeaf).Token(); {
	case last.Kind == 0:
		return r.Pos()
	case isFromMacro(last):
		return last.Pos + token.Pos(len(r.tree.macroName(last)))
	default:
		return last.End()
	}
}

// Parent returns the node that r is a child of, or the zero Ref for the root.
func (r Ref) Parent() Ref { return r.at(r.node().parent) }

// Next returns the child of r's parent that follows r, or the zero Ref.
func (r Ref) Next() Ref { return r.at(r.node().next) }

// Child returns the first child in a role, or the zero Ref.
func (r Ref) Child(role string) Ref {
	for i := r.node().child; i != 0; i = r.tree.nodes[i].next {
		if r.tree.nodes[i].role == role {
			return Ref{r.tree, i}
		}
	}
	return Ref{}
}

// Children yields in order those that have one of the roles or, if none is given, all.
func (r Ref) Children(roles ...string) iter.Seq[Ref] {
	return func(yield func(Ref) bool) {
		for child := r.at(r.node().child); child.Exists(); child = r.at(child.node().next) {
			if (len(roles) == 0 || slices.Contains(roles, child.Role())) && !yield(child) {
				return
			}
		}
	}
}

// Walk yields r and all that lies under it, in the order of the source, and a node before
// its children. It needs no stack, so a tree may be of any depth.
func (r Ref) Walk() iter.Seq[Ref] {
	return func(yield func(Ref) bool) {
		for n := r; n.Exists() && yield(n); {
			next := n.node().child
			for ; next == 0 && n != r; n = n.Parent() {
				next = n.node().next
			}
			n = r.at(next)
		}
	}
}

// PathTo returns the nodes from r down to the token at a position. Between two tokens it
// ends at the node that holds both. It is empty if the position lies outside r.
func (r Ref) PathTo(pos token.Pos) []Ref {
	var before, after Ref
	for n := range r.Walk() {
		switch t := n.Token(); {
		case t.Len == 0 || !r.tree.source.File(t.Pos).Contains(pos):
		case t.TextPos <= pos && pos < t.End() && !r.tree.isFromBody(t), t.Pos <= pos && pos < n.End():
			return r.pathDownTo(n)
		case t.Pos < pos:
			before = n
		case !after.Exists():
			after = n
		}
	}
	left, right := r.pathDownTo(before), r.pathDownTo(after)
	shared := 0
	for shared < min(len(left), len(right)) && left[shared] == right[shared] {
		shared++
	}
	return left[:shared]
}

func (r Ref) pathDownTo(n Ref) (path []Ref) {
	for ; n.Exists() && n != r.Parent(); n = n.Parent() {
		path = append(path, n)
	}
	slices.Reverse(path)
	return path
}
