// Package web makes a self-contained web page of listings, and lends its look to the page of a tree.
package web

import (
	"cmp"
	_ "embed" // for the script
	"fmt"
	"html"
	"io"
	"strings"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

//go:embed page.js
var pageScript string

// A Document is a web page of listings. It is one file that uses no network, and
// needs its script only to light up the uses of a name.
type Document struct {
	options lines.Settings
	names   []string
	lines   int
	files   int // main and included, for making anchors
	marks   int
	lines.Tally
	index, body strings.Builder
}

// NewDocument returns an empty page. Of the options it uses Messages and MaxErrors.
func NewDocument(options lines.Settings) *Document {
	return &Document{options: options, Tally: lines.Tally{Limit: options.MaxErrors}}
}

// Add adds the listing of a scanner's file.
func (p *Document) Add(s *scan.Scanner, names Names) error {
	walk, err := lines.NewWalker(s, p.options, true)
	if err != nil {
		return err
	}
	if len(p.names) == 0 || walk.Depth < p.Depth { // the page claims no more than holds of every file
		p.Depth = walk.Depth
	}
	p.Unchecked = cmp.Or(p.Unchecked, walk.Unchecked)
	walk.Tally = p.Tally
	p.names, p.lines = append(p.names, s.Main().Name), p.lines+s.Main().Lines()
	section := &section{Document: p, scanner: s, meanings: names}
	fmt.Fprintf(&p.body, "<section class=\"listing\" style=\"--digits:%d\">\n<h2>%s</h2>\n<div class=\"source\">\n",
		max(lines.CountDigits(walk.MostLines), 2), escape(lines.Title(s)))
	section.open()
	walk.Walk(section)
	section.noteOmitted()
	for _, d := range walk.LeftOver() {
		section.diagnostic(d, s.Position(d.Pos).String()+": ")
	}
	if unchecked := s.Findings().Unchecked; unchecked != "" { // the verdict has room for one file's only
		fmt.Fprintf(&p.body, "<p class=\"omitted closing\">%s</p>\n", escape(unchecked))
	}
	p.body.WriteString("</div>\n</section>\n")
	p.Tally = walk.Tally
	return nil
}

// WriteTo writes the page, with the messages that matched no line at its end.
func (p *Document) WriteTo(w io.Writer) (int64, error) {
	rest := p.unplaced()
	title := strings.Join(p.names, ", ")
	if len(p.names) > 3 {
		title = lines.Count(len(p.names), "file")
	}
	index := ""
	if p.Cut > 0 {
		fmt.Fprintf(&p.index, "<li class=\"cut\">%s</li>\n", p.Notice())
	}
	if p.index.Len() > 0 {
		index = "<nav aria-label=\"Diagnostics\">\n<ol>\n" + p.index.String() + "</ol>\n</nav>\n"
	}
	n, err := fmt.Fprintf(w, pageTemplate, Head(title, pageScript), Header(title, p.lines, &p.Tally), index, p.body.String(), rest)
	return int64(n), err
}

const pageTemplate = `%s%s%s<main>
%s%s</main>
<footer>Point at a token, or tab to it, to see what it is. Choose a name to light up its uses; a dotted one leads to its declaration.</footer>
</body>
</html>
`

func (p *Document) unplaced() string {
	if p.options.Messages == nil {
		return ""
	}
	var items strings.Builder
	for _, m := range p.options.Messages.Strays() {
		if p.Admit(m.Severity) {
			fmt.Fprintf(&items, "<p class=\"message %s\">%s</p>\n", m.Severity, escape(m.Text))
		}
	}
	if items.Len() == 0 {
		return ""
	}
	return "<section>\n<h2>Messages that match no line</h2>\n" + items.String() + "</section>\n"
}

func (p *Document) addToIndex(d token.Diagnostic, at token.Position) (anchor string) {
	p.marks++
	anchor = fmt.Sprint("d", p.marks)
	place := at.String()
	if at.File == p.names[0] {
		place = place[len(at.File)+1:]
	}
	fmt.Fprintf(&p.index, "<li class=\"%s\"><a href=\"#%s\"><b>%[1]s</b><span class=\"place\">%[3]s</span><span>%s</span></a></li>\n",
		d.Severity, anchor, escape(place), escape(d.Message))
	return anchor
}

// escape makes a name or a message visible, and safe as HTML text or attribute.
func escape(text string) string { return html.EscapeString(display.String(text)) }
