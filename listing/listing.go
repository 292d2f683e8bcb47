// Package listing shows a scanned file to people: its numbered lines, with
// tokens or with markers under the mistakes; as text or as a web page; and its
// cross-reference.
//
// Each function takes a scanner, restarts it to ask for the records that it
// needs, and reads it to the end. The scanner's own options stay as they were.
// A unit's Scanner replays what one analysis has found, and scans nothing again.
// Nothing here knows a language's rules.
//
// This package is the front door. The work is done under internal:
//
//	lines     turns the stream of records into a stream of lines
//	text      prints those for a terminal or a printer
//	web       makes a web page of them, in the look that a tree's page shares
//	buildlog  reads what compilers print
package listing

import (
	"io"

	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/listing/internal/text"
	"github.com/tokdump/tokdump/listing/internal/web"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// Options control a listing. The zero value gives plain text.
type Options struct {
	Color     bool // use a terminal's colours
	MaxErrors int  // if not 0, show no diagnostic after so many errors

	// Messages of later phases, to show beside the scanner's own. Those that
	// match no line are listed at the end, unless MoreFollow says that other
	// listings are yet to get them.
	Messages   *Messages
	MoreFollow bool

	Filter Filter // for Check; nil shows every diagnostic

	// The rest are for Text alone.

	Width      int  // if not 0, fold lines to so many columns; at least MinWidth
	PageLength int  // if not 0, make pages of so many lines; at least MinPageLength
	Pretty     bool // indent by the language's structure
	NoGutter   bool // write the main file's source and nothing else
}

// A Filter chooses the diagnostics to show.
type Filter interface {
	Shows(token.Diagnostic) bool
}

// The least values that Options.Width and Options.PageLength are taken to have.
const (
	MinWidth      = 20
	MinPageLength = 3
)

func (o Options) forWork() lines.Settings {
	s := lines.Settings{Color: o.Color, MaxErrors: o.MaxErrors, Pretty: o.Pretty, NoGutter: o.NoGutter}
	if o.Width != 0 {
		s.Width = max(o.Width, MinWidth)
	}
	if o.PageLength != 0 {
		s.PageLength = max(o.PageLength, MinPageLength)
	}
	if o.Messages != nil {
		s.Messages = merging{Messages: o.Messages, isAlone: !o.MoreFollow, isLast: !o.MoreFollow}
	}
	if o.Filter != nil {
		s.Shows = o.Filter.Shows
	}
	return s
}

// Text writes the numbered source, with a marker under each mistake. Included
// files appear where they are included, and a count closes the listing.
func Text(w io.Writer, s *scan.Scanner, options Options) error {
	return text.List(w, s, options.forWork())
}

// Annotated writes each numbered source line and, under it, its diagnostics and
// a row for each of its tokens: position, class, text, and serial or value.
func Annotated(w io.Writer, s *scan.Scanner, options Options) error {
	return text.Annotate(w, s, options.forWork())
}

// Check writes the diagnostics and the merged messages alone, as compilers do:
//
//	file:line:col: severity: message [kind]
//
// each followed by its line, a marker, and its notes.
func Check(w io.Writer, s *scan.Scanner, options Options) error {
	return text.Check(w, s, options.forWork())
}

// A Page is a web page of listings. It is one file that uses no network, and
// needs its script only to light up the uses of a name.
type Page struct{ document web.Document }

// NewPage returns an empty page. Of the options it uses Messages, MoreFollow
// and MaxErrors.
func NewPage(options Options) *Page {
	s := options.forWork()
	if options.Messages != nil { // only WriteTo asks for the strays
		s.Messages = merging{Messages: options.Messages, isAlone: !options.MoreFollow, isLast: true}
	}
	return &Page{*web.NewDocument(s)}
}

// Add adds the listing of a scanner's file.
func (p *Page) Add(s *scan.Scanner) error { return p.document.Add(s, web.Names{}) }

// AddUnit is Add for an analysed file. If its names were checked, and its goal kept the
// tree, each shows its type and links to its declaration.
func (p *Page) AddUnit(u *syntax.Unit) error { return p.document.Add(u.Scanner(), web.NamesOf(u)) }

// WriteTo writes the page, with the messages that matched no line at its end.
func (p *Page) WriteTo(w io.Writer) (int64, error) { return p.document.WriteTo(w) }
