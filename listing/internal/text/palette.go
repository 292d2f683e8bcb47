package text

import (
	"strings"
	"sync"

	"github.com/fatih/color"

	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/token"
)

// A style is the pair of escape sequences that go round some text. The zero
// value leaves the text plain.
type style struct{ on, off string }

func newStyle(attributes ...color.Attribute) style {
	c := color.New(attributes...)
	c.EnableColor()
	on, off, _ := strings.Cut(c.Sprint("|"), "|")
	return style{on, off}
}

// A palette uses the terminal's own eight colours, so it suits any theme.
type palette struct {
	class         [token.ClassMark + 1]style
	severity      [token.SeverityNote + 1]style
	faint, strong style
}

var colorPalette = sync.OnceValue(func() *palette {
	literal, faint := newStyle(color.FgMagenta), newStyle(color.Faint)
	return &palette{
		class: [...]style{
			token.ClassKeyword: newStyle(color.FgBlue, color.Bold), token.ClassTypeName: newStyle(color.FgCyan),
			token.ClassInteger: literal, token.ClassReal: literal,
			token.ClassString: newStyle(color.FgGreen), token.ClassChar: newStyle(color.FgGreen),
			token.ClassComment: newStyle(color.Faint, color.Italic), token.ClassDirective: newStyle(color.FgYellow),
			token.ClassMark: faint,
		},
		severity: [...]style{newStyle(color.FgRed, color.Bold), newStyle(color.FgYellow, color.Bold), newStyle(color.FgCyan, color.Bold)},
		faint:    faint,
		strong:   newStyle(color.Bold),
	}
})

var plainPalette palette

func paletteFor(options lines.Settings) *palette {
	if options.Color {
		return colorPalette()
	}
	return &plainPalette
}
