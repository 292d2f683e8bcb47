// Package tree writes a syntax tree: as text, JSON, S-expressions, DOT or a web page.
package tree

import (
	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan/syntax"
)

type node = syntax.Node

func isLeaf(n *node) bool { return n.Name == "" }

// A visitor is told of each node in order. Enter returns whether to visit the children;
// leave is called only then.
type visitor struct {
	enter func(n *node, depth int, isLast bool) bool
	leave func(n *node)
}

// walk keeps its own stack, since a chain of operators makes a tree of any depth.
func (v visitor) walk(root *node) {
	type frame struct {
		*node
		next int
	}
	var stack []frame
	if v.enter(root, 0, true) {
		stack = append(stack, frame{node: root})
	}
	for len(stack) > 0 {
		top := &stack[len(stack)-1]
		if top.next == len(top.Children) {
			v.leave(top.node)
			stack = stack[:len(stack)-1]
			continue
		}
		child := &top.Children[top.next]
		if top.next++; v.enter(child, len(stack), top.next == len(top.Children)) {
			stack = append(stack, frame{node: child})
		}
	}
}

// shown returns a leaf's text for people, with a mark if a repair has added it.
func shown(t *syntax.Tree, leaf *node) string {
	if leaf.Inserted {
		return "‹" + display.String(t.Text(leaf)) + "›"
	}
	return display.String(t.Text(leaf))
}

// settled returns a copy of a tree whose scanner no one else can have restarted.
func settled(t *syntax.Tree) *syntax.Tree {
	own := *t
	if u := t.Unit(); u != nil {
		own.Scanner = u.Scanner()
	}
	return &own
}

// hasRemark reports whether there is more to say of a node than its name or text.
func hasRemark(n *node) bool { return n.Role != "" || n.Type != "" }

// remarked returns a node's name or a token's text, with its role before it and its type behind.
func remarked(n *node, text string) string {
	if n.Role != "" {
		text = n.Role + ": " + text
	}
	if n.Declares {
		text += " (declared)"
	}
	if n.Type != "" {
		text += " : " + display.String(n.Type)
	}
	return text
}
