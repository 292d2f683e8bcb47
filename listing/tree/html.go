package tree

import (
	_ "embed"
	"fmt"
	"html"
	"io"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/listing/internal/web"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

//go:embed page.js
var script string

// HTMLStart writes the top of a page, which needs no other file. Follow it with
// [HTML] for each tree; a browser needs nothing after them.
func HTMLStart(w io.Writer, title string) error {
	_, err := io.WriteString(w, web.Head(title, script))
	return err
}

// HTML writes a section of the page: the diagnostics, and the source beside its tree. If the
// tree's unit was checked, each name shows its type and links to its declaration.
func HTML(w io.Writer, t *syntax.Tree, diagnostics []token.Diagnostic) error {
	p := page{sink.New(w), settled(t), web.NamesOf(t.Unit())}
	p.Add("<section>\n")
	p.writeVerdict(diagnostics)
	count := p.tree.Scanner.Main().Lines()
	p.B = fmt.Appendf(p.B, "<div class=\"panes\">\n<pre class=\"source\" tabindex=\"0\" style=\"--digits:%d\" data-lines=\"%s\">\n",
		max(lines.CountDigits(count), 2), lineNumbers(count))
	p.writeSource()
	p.Add("</pre>\n<div class=\"tree\">")
	p.writeOutline()
	p.Add("</div>\n</div>\n</section>\n")
	return p.Close()
}

type page struct {
	*sink.Buffer
	tree  *syntax.Tree
	names web.Names
}

func (p page) writeVerdict(diagnostics []token.Diagnostic) {
	s := p.tree.Scanner
	tally := lines.TallyFor(s, 0)
	for _, d := range diagnostics {
		tally.Admit(d.Severity)
	}
	p.Add(web.Header(s.Main().Name, s.Main().Lines(), &tally), "<ul class=\"errors\">")
	for _, d := range diagnostics {
		p.Add(`<li class="message `, d.Severity.String(), `">`, escaped(s.Position(d.Pos).String()), ": <b>", d.Severity.String(), "</b>: ", escaped(d.Message))
		for _, note := range s.Notes(d) {
			p.Add("<br>", escaped(s.Position(note.Pos).String()+": note: "+note.Message))
		}
	}
	p.Add("</ul>\n")
}

// lineNumbers are drawn by the style sheet, so that copying takes only the source.
func lineNumbers(count int) (column []byte) {
	for number := range count {
		column = append(strconv.AppendInt(column, int64(number+1), 10), '\n')
	}
	return column
}

func escaped(text string) string {
	rows := strings.Split(text, "\n")
	for i, row := range rows {
		cells := strings.Split(row, "\t")
		for j := range cells {
			cells[j] = html.EscapeString(display.String(cells[j]))
		}
		rows[i] = strings.Join(cells, "\t")
	}
	return strings.Join(rows, "\n")
}

// writeLeaf gives a token the number by which the two panes find each other.
func (p page) writeLeaf(leaf *node, number int, isDropped bool) {
	tag, attributes := "span", ""
	if leaf.Inserted {
		tag = "ins"
	} else if isDropped {
		tag = "del"
	} else if nameTag, more, isKnown := p.names.Element(leaf.Token); isKnown {
		tag, attributes = nameTag, more
	}
	p.B = fmt.Appendf(p.B, `<%s class="%s" data-n="%d"%s>%s</%[1]s>`, tag, leaf.Token.Class(), number, attributes, escaped(p.tree.Text(leaf)))
	p.Spill()
}

// writeSource shows the main file; tokens from includes and macros are only in the tree.
func (p page) writeSource() {
	file, done, number, isDropped := p.tree.Scanner.Main(), 0, 0, false
	visitor{
		enter: func(n *node, _ int, _ bool) bool {
			if !isLeaf(n) {
				isDropped = n.Name == syntax.Error
				return true
			}
			at := n.Token.Span
			if number++; file.Contains(at.Pos) && at.Pos == at.TextPos && (n.Inserted || file.Offset(at.Pos) >= done) {
				start := max(file.Offset(at.Pos), done)
				p.Add(escaped(string(file.Text()[done:start])))
				p.writeLeaf(n, number, isDropped)
				done = start + int(at.Len)
			}
			return false
		},
		leave: func(*node) { isDropped = false },
	}.walk(&p.tree.Root)
	p.Add(escaped(string(file.Text()[done:])))
}

func (p page) writeOutline() {
	number, isDropped := 0, false
	visitor{
		enter: func(n *node, _ int, _ bool) bool {
			if isLeaf(n) {
				number++
				before, after, _ := strings.Cut(remarked(n, "\n"), "\n")
				p.Add(remark(before))
				p.writeLeaf(n, number, isDropped)
				p.Add(remark(after), " ")
				return false
			}
			isDropped = n.Name == syntax.Error
			p.Add("<details open><summary>", escaped(remarked(n, n.Name)), "</summary>")
			return true
		},
		leave: func(*node) {
			isDropped = false
			p.Add("</details>")
		},
	}.walk(&p.tree.Root)
}

func remark(text string) string {
	if text == "" {
		return ""
	}
	return "<i>" + escaped(text) + "</i>"
}
