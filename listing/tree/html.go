package tree

import (
	_ "embed"
	"fmt"
	"html"
	"io"
	"strings"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

var (
	//go:embed page.css
	style string
	//go:embed page.js
	script string
)

// HTMLStart writes the top of a page, which needs no other file. Follow it with
// [HTML] for each tree; a browser needs nothing after them.
func HTMLStart(w io.Writer, title string) error {
	_, err := fmt.Fprintf(w, "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"+
		"<meta name=\"viewport\" content=\"width=device-width\">\n<title>%s</title>\n<style>\n%s</style>\n<script>\n%s</script>\n",
		escaped(title), style, script)
	return err
}

// HTML writes a section of the page: the diagnostics, and the source beside its tree.
func HTML(w io.Writer, t *syntax.Tree, diagnostics []token.Diagnostic) error {
	out, t := sink.New(w), settled(t)
	out.Add("<section>\n<h1>", escaped(t.Scanner.Main().Name), "</h1>\n<ul class=\"errors\">")
	for _, d := range diagnostics {
		out.Add("<li>", escaped(t.Scanner.Position(d.Pos).String()), ": <b>", d.Severity.String(), "</b>: ", escaped(d.Message))
		for _, note := range t.Scanner.Notes(d) {
			out.Add("<br>", escaped(t.Scanner.Position(note.Pos).String()+": note: "+note.Message))
		}
	}
	out.Add("</ul>\n<div class=\"panes\">\n<pre class=\"source\" tabindex=\"0\">\n")
	writeSource(out, t)
	out.Add("</pre>\n<div class=\"tree\">")
	writeOutline(out, t)
	out.Add("</div>\n</div>\n</section>\n")
	return out.Close()
}

func escaped(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		cells := strings.Split(line, "\t")
		for j := range cells {
			cells[j] = html.EscapeString(display.String(cells[j]))
		}
		lines[i] = strings.Join(cells, "\t")
	}
	return strings.Join(lines, "\n")
}

// writeLeaf gives a token the number by which the two panes find each other.
func writeLeaf(out *sink.Buffer, t *syntax.Tree, leaf *node, number int, isDropped bool) {
	tag := "span"
	if leaf.Inserted {
		tag = "ins"
	} else if isDropped {
		tag = "del"
	}
	out.B = fmt.Appendf(out.B, `<%s class="%s" data-n="%d">%s</%[1]s>`, tag, leaf.Token.Class(), number, escaped(t.Text(leaf)))
	out.Spill()
}

// writeSource shows the main file; tokens from includes and macros are only in the tree.
func writeSource(out *sink.Buffer, t *syntax.Tree) {
	file, done, number, isDropped := t.Scanner.Main(), 0, 0, false
	visitor{
		enter: func(n *node, _ int, _ bool) bool {
			if !isLeaf(n) {
				isDropped = n.Name == syntax.Error
				return true
			}
			at := n.Token.Span
			if number++; file.Contains(at.Pos) && at.Pos == at.TextPos && (n.Inserted || file.Offset(at.Pos) >= done) {
				start := max(file.Offset(at.Pos), done)
				out.Add(escaped(string(file.Text()[done:start])))
				writeLeaf(out, t, n, number, isDropped)
				done = start + int(at.Len)
			}
			return false
		},
		leave: func(*node) { isDropped = false },
	}.walk(&t.Root)
	out.Add(escaped(string(file.Text()[done:])))
}

func writeOutline(out *sink.Buffer, t *syntax.Tree) {
	number, isDropped := 0, false
	visitor{
		enter: func(n *node, _ int, _ bool) bool {
			if isLeaf(n) {
				number++
				before, after, _ := strings.Cut(remarked(n, "\n"), "\n")
				out.Add(remark(before))
				writeLeaf(out, t, n, number, isDropped)
				out.Add(remark(after), " ")
				return false
			}
			isDropped = n.Name == syntax.Error
			out.Add("<details open><summary>", escaped(remarked(n, n.Name)), "</summary>")
			return true
		},
		leave: func(*node) {
			isDropped = false
			out.Add("</details>")
		},
	}.walk(&t.Root)
}

func remark(text string) string {
	if text == "" {
		return ""
	}
	return "<i>" + escaped(text) + "</i>"
}
