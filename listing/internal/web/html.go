// Package web makes a self-contained web page of listings.
package web

import (
	"cmp"
	_ "embed" // for the style sheet and the script
	"fmt"
	"html"
	"io"
	"strings"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

var (
	//go:embed page.css
	pageStyle string
	//go:embed page.js
	pageScript string
)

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
func (p *Document) Add(s *scan.Scanner) error {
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
	section := &section{Document: p, scanner: s}
	fmt.Fprintf(&p.body, "<section class=\"listing\" style=\"--digits:%d\">\n<h2>%s</h2>\n<div class=\"source\">\n",
		max(lines.CountDigits(walk.MostLines), 2), escape(lines.Title(s)))
	section.open()
	walk.Walk(section)
	section.noteOmitted()
	for _, d := range walk.LeftOver() {
		section.diagnostic(d, s.Position(d.Pos).String()+": ")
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
	verdict, index := "clean", ""
	if p.Errors > 0 {
		verdict = "error"
	} else if p.Warnings > 0 {
		verdict = "warning"
	}
	if p.Cut > 0 {
		fmt.Fprintf(&p.index, "<li class=\"cut\">%s</li>\n", p.Notice())
	}
	if p.index.Len() > 0 {
		index = "<nav aria-label=\"Diagnostics\">\n<ol>\n" + p.index.String() + "</ol>\n</nav>\n"
	}
	n, err := fmt.Fprintf(w, pageTemplate, escape(title), pageStyle, lines.Count(p.lines, "line"), verdict, p.Summary(), index, p.body.String(), rest, pageScript)
	return int64(n), err
}

const pageTemplate = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>%[1]s</title>
<style>
%[2]s</style>
</head>
<body>
<header>
<h1>%[1]s</h1>
<p>%[3]s <span class="verdict %[4]s">%[5]s</span></p>
</header>
%[6]s<main>
%[7]s%[8]s</main>
<footer>Point at a token, or tab to it, to see what the scanner made of it. Choose a name to light up its uses.</footer>
<script>
%[9]s</script>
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
