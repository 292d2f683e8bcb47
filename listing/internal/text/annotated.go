package text

import (
	"bytes"
	"io"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

const (
	classWidth = len("identifier") + 2
	textWidth  = 18
)

// Annotate writes each line with a row for each of its tokens.
func Annotate(w io.Writer, s *scan.Scanner, options lines.Settings) error {
	asked := s.Options()
	options.Width = 0
	walk, err := lines.NewWalker(s, options, options.Color)
	if err != nil {
		return err
	}
	a := &annotator{printer: newPrinter(w, s, options), quick: newQuickRows(), comments: asked.Comments, directives: asked.Directives || asked.Raw}
	a.setMostLines(walk.MostLines)
	for class := range a.classes {
		name := token.Class(class).String()
		a.classes[class] = a.faint.off + a.class[class].on + name + a.class[class].off + "            "[:classWidth-len(name)]
	}
	a.visible(a.strong, []byte(lines.Title(s)), 0)
	a.endRow()
	walk.Walk(a)
	a.closing(walk, lines.Count(s.Main().Lines(), "line")+", "+lines.Count(a.tokens, "token"))
	return a.Close()
}

type annotator struct {
	*printer
	comments, directives bool // whether these get rows
	tokens               int

	classes   [token.ClassMark + 1]string // the class column, ready to append
	lineLabel []byte                      // what each row of the current line begins with
	labelled  int                         // the line number in lineLabel
	value     []byte
	quick     *quickRows
}

func (a *annotator) Visit(l *lines.Line) bool {
	if !l.Resumed {
		a.gutter(l.Number, barOf(l))
		if len(l.Text) > 0 {
			a.B = append(a.B, ' ')
			a.source(l, 0, len(l.Text), 0, l.Pieces)
		}
		a.endRow()
	}
	for _, d := range l.Diagnostics {
		a.explain(row{pos: l.Pos, text: l.Text}, d)
		a.Spill()
	}
	isQuick := len(l.Records) > 0 && l.ASCII && !a.options.Color && a.quick.startLine(a.label(l.Number))
	for _, t := range l.Records {
		if isQuick && a.quick.write(a.Buffer, l, t) {
			a.tokens++
		} else if t.Kind.IsToken() || t.Kind == token.Comment && a.comments || t.Kind == token.Directive && a.directives {
			a.tokenRow(l, t)
		}
		a.Spill()
	}
	return a.Spill()
}

func (a *annotator) tokenRow(l *lines.Line, t token.Token) {
	if t.Kind != token.Comment {
		a.tokens++
	}
	number, col := l.Locate(t.Pos)
	a.B = append(a.B, a.label(number)...)
	a.Int(col)
	a.Pad(max(colWidth-lines.CountDigits(col), 1))
	a.B = append(a.B, a.classes[t.Class()]...)
	text := a.scanner.Bytes(t)
	if t.Kind == token.String || !t.Kind.IsToken() || t.Kind >= token.FirstRule {
		text = oneLine(text)
	}
	width, start := a.visible(style{}, text, 0), len(a.B)
	if a.detail(t, text, width); t.Flags&token.FromMacro != 0 {
		a.origin(t, width, len(a.B) > start)
	}
	a.endRow()
}

// origin names the macro that made a token.
func (a *annotator) origin(t token.Token, width int, hasDetail bool) {
	file := a.scanner.File(t.Pos)
	name := file.Text()[file.Offset(t.Pos):]
	if end := bytes.IndexFunc(name, func(r rune) bool {
		return r < utf8.RuneSelf && r != '$' && r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r)
	}); end >= 0 {
		name = name[:end]
	}
	if len(name) == 0 { // a directive made it
		return
	}
	if a.Pad(2); !hasDetail {
		a.Pad(max(textWidth-width-2, 0))
	}
	a.visible(a.faint, append([]byte("from "), name...), 0)
}

// label returns the start of a row, up to the colon in "line:col".
func (a *annotator) label(number int) []byte {
	if number != a.labelled {
		a.labelled = number
		a.lineLabel = append(append(a.lineLabel[:0], a.faint.on...), sink.Blanks[:2*a.digits+3-lines.CountDigits(number)]...)
		a.lineLabel = append(sink.AppendInt(a.lineLabel, number), ':')
	}
	return a.lineLabel
}

// detail writes the last column, for a token whose text took width columns.
func (a *annotator) detail(t token.Token, text []byte, width int) {
	gap := max(textWidth-width, 2)
	switch {
	case t.Kind.IsName():
		a.Pad(gap)
		a.B = append(append(a.B, a.faint.on...), '#')
		a.Int(int(t.Serial))
		a.B = append(a.B, a.faint.off...)
	case t.Kind.IsLiteral():
		a.valueDetail(t, gap)
	case t.Kind >= token.FirstRule && t.Kind.IsToken() || t.Class() == token.ClassOperator && string(text) != t.Kind.String():
		a.Pad(gap)
		a.visible(a.faint, []byte(a.scanner.KindName(t.Kind)), 0)
	}
}

func (a *annotator) valueDetail(t token.Token, gap int) {
	var ok bool
	if a.value, ok = a.scanner.AppendValue(a.value[:0], t); !ok {
		return
	}
	quote := ""
	if t.Kind == token.String || t.Kind == token.Char {
		quote, a.value = `"`, lines.EscapeValue(a.value)
	}
	a.Pad(gap)
	a.Add(a.faint.on, "= ", quote)
	a.visible(style{}, a.value, 0)
	a.Add(quote, a.faint.off)
}

// oneLine shows the line ends and tabs in a token's text as \n and \t.
func oneLine(text []byte) []byte {
	if bytes.IndexByte(text, '\n') < 0 && bytes.IndexByte(text, '\t') < 0 {
		return text
	}
	return bytes.ReplaceAll(bytes.ReplaceAll(text, []byte("\n"), []byte(`\n`)), []byte("\t"), []byte(`\t`))
}
