package tree

import (
	"io"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// Text writes the tree as an outline. Tokens that stand together share a line, and the
// semicolons, commas and brackets between nodes are left out.
// One with a role or a type has a line to itself. ‹x› is a token that a repair has added.
func Text(w io.Writer, t *syntax.Tree) error {
	o := outline{Buffer: sink.New(w), tree: t}
	o.write(&t.Root)
	return o.Close()
}

type outline struct {
	*sink.Buffer
	tree *syntax.Tree
}

// A row is a node, or some tokens that stand together.
type row struct {
	nodes  []node
	margin string // what its parents draw to its left
	isLast bool
}

func (o outline) write(root *node) {
	const deepest = 400 // bytes of margin; deeper rows are not indented further
	for waiting := o.heading(root, ""); len(waiting) > 0 && o.Spill(); {
		r := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		branch, below := "├ ", "│ "
		if r.isLast {
			branch, below = "└ ", "  "
		}
		if o.Add(r.margin, branch); len(r.margin) > deepest {
			below = ""
		}
		if first := &r.nodes[0]; isLeaf(first) {
			o.Add(remarked(first, o.phrase(r.nodes)), "\n")
		} else {
			waiting = append(waiting, o.heading(&r.nodes[0], r.margin+below)...)
		}
	}
}

// heading writes a node's name with the tokens that it starts with, and returns its
// other rows, the last first.
func (o outline) heading(n *node, margin string) (rows []row) {
	o.Add(remarked(n, n.Name))
	children := n.Children
	if isBracketed(n) && !o.isPhrase(n) { // the outline shows what the brackets would
		children = slices.DeleteFunc(slices.Clone(children), isListMark)
	}
	for rest := children; len(rest) > 0; {
		size := slices.IndexFunc(rest, func(child node) bool { return !o.isPhrase(&child) })
		if size < 0 {
			size = len(rest)
		}
		switch together := rest[:max(size, 1)]; {
		case size > 0 && len(rest) == len(children):
			o.Add("  ", o.phrase(together))
		case size == 0:
			rows = append(rows, row{nodes: together, margin: margin})
		default:
			if together = slices.DeleteFunc(flatten(together), isQuiet); len(together) > 0 {
				rows = append(rows, row{nodes: together, margin: margin})
			}
		}
		rest = rest[max(size, 1):]
	}
	if o.Add("\n"); len(rows) > 0 {
		rows[len(rows)-1].isLast = true
	}
	slices.Reverse(rows)
	return rows
}

// isPhrase reports whether a node reads best as plain text: a token, or a list of
// tokens in brackets.
func (o outline) isPhrase(n *node) bool {
	needsRow := func(child node) bool { return !isLeaf(&child) || hasRemark(&child) }
	return !hasRemark(n) && (isLeaf(n) || isBracketed(n) && !slices.ContainsFunc(n.Children, needsRow))
}

func isBracketed(n *node) bool {
	return len(n.Children) > 0 && n.Name != syntax.Error && (n.Children[0].Token.Kind == token.LParen || n.Children[0].Token.Kind == token.LBracket)
}

func isListMark(n node) bool {
	return !n.Inserted && slices.Contains([]token.Kind{token.LParen, token.RParen, token.LBracket, token.RBracket, token.Comma}, n.Token.Kind)
}

func isQuiet(n node) bool { return n.Token.Kind == token.Semicolon && !n.Inserted }

func flatten(phrases []node) (leaves []node) {
	for _, n := range phrases {
		if leaves = append(leaves, n.Children...); isLeaf(&n) {
			leaves = append(leaves, n)
		}
	}
	return leaves
}

func (o outline) phrase(phrases []node) string {
	var words []string
	for _, leaf := range flatten(phrases) {
		words = append(words, shown(o.tree, &leaf))
	}
	return strings.Join(words, " ")
}
