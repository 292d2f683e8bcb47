package tree

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/token"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/scan/syntax"
)

// JSON writes the tree as one line. A leaf is a token's record, as in package dump.
func JSON(w io.Writer, t *syntax.Tree) error {
	out, t := sink.New(w), settled(t)
	visitor{
		enter: func(n *node, _ int, _ bool) bool {
			if isLeaf(n) {
				out.B = append(appendLeaf(out.B, t, n), ',')
				return false
			}
			out.Spill()
			out.B = appendRemarks(sink.AppendJSON(append(out.B, `{"node":`...), n.Name), n)
			out.B = append(appendRange(out.B, t, n), `,"children":[`...)
			return true
		},
		leave: func(*node) { out.B = append(bytes.TrimSuffix(out.B, []byte(",")), "]},"...) },
	}.walk(&t.Root)
	out.B[len(out.B)-1] = '\n'
	return out.Close()
}

func appendRemarks(b []byte, n *node) []byte {
	if n.Role != "" {
		b = sink.AppendJSON(append(b, `,"role":`...), n.Role)
	}
	if n.Declares {
		b = append(b, `,"declares":true`...)
	}
	if n.Type != "" {
		b = sink.AppendJSON(append(b, `,"type":`...), n.Type)
	}
	return b
}

func appendPosition(b []byte, at token.Position) []byte {
	b = sink.AppendJSON(append(b, `"file":`...), at.File)
	return sink.AppendInt(append(sink.AppendInt(append(b, `,"line":`...), at.Line), `,"col":`...), at.Col)
}

// appendRange gives the places of a node's first and last character.
func appendRange(b []byte, t *syntax.Tree, n *node) []byte {
	s := t.Scanner
	end := s.Position(n.Last)
	b = appendPosition(append(b, ','), s.Position(n.First))
	return sink.AppendInt(append(sink.AppendInt(append(b, `,"end_line":`...), end.Line), `,"end_col":`...), end.Col)
}

func appendLeaf(b []byte, t *syntax.Tree, leaf *node) []byte {
	s, tok := t.Scanner, leaf.Token
	b = appendPosition(append(b, '{'), s.Position(tok.Pos))
	b = sink.AppendJSON(append(b, `,"class":`...), tok.Class().String())
	b = sink.AppendJSON(append(b, `,"kind":`...), s.KindName(tok.Kind))
	b = sink.AppendJSON(append(b, `,"text":`...), t.Text(leaf))
	if tok.Serial != 0 && tok.Kind.IsName() {
		b = sink.AppendInt(append(b, `,"serial":`...), int(tok.Serial))
	}
	if b = appendRemarks(b, leaf); leaf.Inserted {
		return append(b, `,"inserted":true}`...)
	}
	if value, ok := s.Value(tok); ok {
		b = sink.AppendJSON(append(b, `,"value":`...), value)
	}
	return append(b, '}')
}

// SExpr writes the tree as one S-expression, with each token as a string.
func SExpr(w io.Writer, t *syntax.Tree) error {
	out := sink.New(w)
	visitor{
		enter: func(n *node, depth int, _ bool) bool {
			if out.Spill(); depth > 0 {
				out.Add(" ")
			}
			switch {
			case n.Inserted:
				out.Add("(inserted ", quoted(t.Text(n)), ")")
			case isLeaf(n):
				out.Add(quoted(t.Text(n)))
			default:
				out.Add("(", n.Name)
			}
			return !isLeaf(n)
		},
		leave: func(*node) { out.Add(")") },
	}.walk(&t.Root)
	out.Add("\n")
	return out.Close()
}

var escapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)

// quoted suits both Lisp and Graphviz. A character that a terminal would obey
// becomes \uXXXX, from which a reader can get it back.
func quoted(text string) string {
	out := []byte{'"'}
	for _, r := range escapes.Replace(text) {
		if unicode.IsControl(r) && r != '\t' {
			out = fmt.Appendf(out, `\u%04x`, r)
		} else {
			out = utf8.AppendRune(out, r)
		}
	}
	return string(append(out, '"'))
}

// DOT writes the tree as a graph for Graphviz.
func DOT(w io.Writer, t *syntax.Tree) error {
	out := sink.New(w)
	out.Add("digraph ", quoted(display.String(t.Scanner.Main().Name)), " {\n  ordering=out;\n  node [shape=plain, fontname=\"Helvetica\"];\n  edge [arrowhead=none, color=gray50];\n")
	var parents []int
	count := 0
	visitor{
		enter: func(n *node, depth int, _ bool) bool {
			label, style := n.Name, ""
			if isLeaf(n) {
				label, style = shown(t, n), `, shape=box, style=rounded, width=0.3, height=0.3, fontname="Courier"`
			}
			if n.Inserted || n.Name == syntax.Error {
				style += ", color=red3, fontcolor=red3"
			}
			if n.Declares {
				style += ", penwidth=2"
			}
			if n.Type != "" {
				label += " : " + display.String(n.Type)
			}
			count++
			out.B = fmt.Appendf(out.B, "  n%d [label=%s%s];\n", count, quoted(strings.ReplaceAll(label, "&", "&amp;")), style)
			if parents = append(parents[:depth], count); depth > 0 {
				out.B = fmt.Appendf(out.B, "  n%d -> n%d%s;\n", parents[depth-1], count, edgeLabel(n.Role))
			}
			return out.Spill() && !isLeaf(n)
		},
		leave: func(*node) {},
	}.walk(&t.Root)
	out.Add("}\n")
	return out.Close()
}

func edgeLabel(role string) string {
	if role == "" {
		return ""
	}
	return " [label=" + quoted(" "+role) + `, fontname="Helvetica", fontsize=10, fontcolor=gray40]`
}
