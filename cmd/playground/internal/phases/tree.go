package phases

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/listing/tree"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// mostDrawn is as many nodes as can be laid out quickly, and read.
const mostDrawn = 250

func (a *analysis) tree(isFull bool) *syntax.Tree {
	if isFull {
		return a.FullTree()
	}
	return a.ShortTree()
}

// preorder yields nodes with their depths. It does not recurse, since a browser's stack is small.
func preorder(root *syntax.Node) iter.Seq2[*syntax.Node, int] {
	type place struct {
		node  *syntax.Node
		depth int
	}
	return func(yield func(*syntax.Node, int) bool) {
		for waiting := []place{{root, 0}}; len(waiting) > 0; {
			p := waiting[len(waiting)-1]
			if waiting = waiting[:len(waiting)-1]; !yield(p.node, p.depth) {
				return
			}
			for i := range slices.Backward(p.node.Children) {
				waiting = append(waiting, place{&p.node.Children[i], p.depth + 1})
			}
		}
	}
}

func (a *analysis) spanOf(n *syntax.Node) []Span {
	if n.Name == "" && !n.Inserted {
		return a.at(n.Token.Pos)
	}
	if n.Inserted {
		return a.between(n.Token.Pos, n.Token.Pos)
	}
	end := n.Last
	if n.Last != token.NoPos && a.File(n.Last).Contains(n.Last+1) {
		end = max(n.Last+1, a.ends[n.Last]) // a macro's tokens end where its name starts
	}
	return a.between(n.First, end)
}

func (a *analysis) outline(t *syntax.Tree) (rows []Row) {
	const deepest = 60
	for n, depth := range preorder(&t.Root) {
		label, tone := n.Name, ""
		switch {
		case n.Inserted:
			label, tone = "‹"+t.Text(n)+"›", "error"
		case n.Name == syntax.Error:
			tone = "error"
		case n.Name == "":
			label, tone = brief(t.Text(n)), n.Token.Class().String()
		}
		if n.Role != "" {
			label = n.Role + ": " + label
		}
		if n.Type != "" {
			label += " : " + n.Type
		}
		row := line(strings.Repeat("│ ", min(depth, deepest))+label, a.spanOf(n))
		row.Tone = tone
		rows = append(rows, row)
	}
	return rows
}

// typeRows lists the expressions whose types are known.
func (a *analysis) typeRows() []Row {
	const columns = "%-8s %-28s %s"
	rows := []Row{{}, {Text: fmt.Sprintf(columns, "place", "expression", "type"), Tone: "heading"}}
	t := a.ShortTree()
	for n := range preorder(&t.Root) {
		if n.Type == "" {
			continue
		}
		if spans := a.spanOf(n); spans != nil {
			at := a.Position(n.First)
			rows = append(rows, line(fmt.Sprintf(columns, fmt.Sprint(at.Line, ":", at.Col), wording(t, n), n.Type), spans))
		}
	}
	return rows
}

// wording returns the first tokens of a construct.
func wording(t *syntax.Tree, construct *syntax.Node) string {
	var words []string
	steps := 0
	for n := range preorder(construct) {
		if steps++; steps > 24 {
			return brief(strings.Join(words, " ") + " …")
		}
		if n.Name == "" {
			words = append(words, t.Text(n))
		}
	}
	return brief(strings.Join(words, " "))
}

// A Picture is a tree for Graphviz, whose nodes n1, n2 and so on are the rows.
type Picture struct {
	DOT    string `json:"dot"`
	Rows   []Row  `json:"rows"`
	IsPart bool   `json:"isPart"`
}

// Picture draws a tree or, if it is large, the largest construct at the focus that is not.
func (an *Analyser) Picture(q Question) (Picture, error) {
	a, err := an.analyse(q.Program)
	if err == nil {
		err = a.Findings().Unparsed
	}
	if err != nil {
		return Picture{}, err
	}
	part, isPart := *a.tree(q.Full), false
	for isTooLarge(&part.Root) {
		part.Root, isPart = a.nearest(part.Root.Children, q.Focus), true
	}
	var dot strings.Builder
	err = tree.DOT(&dot, &part)
	return Picture{dot.String(), a.outline(&part), isPart}, err
}

func isTooLarge(root *syntax.Node) bool {
	count := 0
	for range preorder(root) {
		if count++; count > mostDrawn {
			return true
		}
	}
	return false
}

// nearest returns the last construct that starts by the focus, or else the first one.
func (a *analysis) nearest(nodes []syntax.Node, focus Span) syntax.Node {
	best := nodes[0]
	for _, n := range nodes {
		spans := a.spanOf(&n)
		if n.Name != "" && (best.Name == "" || spans != nil && spans[0][0] == focus[0] && spans[0][1] <= focus[1]) {
			best = n
		}
	}
	return best
}
