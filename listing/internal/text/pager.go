package text

import (
	"bytes"
	"io"
	"strconv"

	"github.com/tokdump/tokdump/listing/internal/lines"
)

// A pager puts a heading on each page, and a form feed between pages.
type pager struct {
	w       io.Writer
	title   string
	options lines.Settings
	page    int
	rows    int // on this page; 0 if its heading is yet to come
}

func newPager(w io.Writer, name string, options lines.Settings) *pager {
	return &pager{w: w, title: name, options: options}
}

// turn makes the next row start a page.
func (p *pager) turn() { p.rows = 0 }

func (p *pager) Write(text []byte) (int, error) {
	for rest := text; len(rest) > 0; {
		if p.rows == 0 {
			if _, err := io.WriteString(p.w, p.heading()); err != nil {
				return 0, err
			}
		}
		n := p.fit(rest)
		if _, err := p.w.Write(rest[:n]); err != nil {
			return 0, err
		}
		rest = rest[n:]
	}
	return len(text), nil
}

// fit returns how much of text goes on this page, and counts its rows.
func (p *pager) fit(text []byte) int {
	if p.options.PageLength == 0 {
		return len(text)
	}
	n := 0
	for line := range bytes.Lines(text) {
		if n += len(line); line[len(line)-1] == '\n' {
			p.rows++
		}
		if p.rows == p.options.PageLength {
			p.turn()
			break
		}
	}
	return n
}

func (p *pager) heading() string {
	p.page, p.rows = p.page+1, 2
	feed, number, gap := "\f", "  page "+strconv.Itoa(p.page), "\n"
	if p.page == 1 {
		feed = ""
	}
	if p.page == 1 && p.options.PageLength == 0 {
		number, gap = "", ""
	}
	strong := paletteFor(p.options).strong
	return feed + strong.on + shorten(p.title, p.options.Width-len(number)) + strong.off + number + "\n" + gap
}
