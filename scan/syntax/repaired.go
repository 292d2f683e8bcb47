package syntax

import (
	"bytes"
	"context"
	"slices"
	"unicode/utf8"

	"github.com/tokdump/tokdump/internal/fixes"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Repaired returns the main file's own text with every repair made, in its own line
// ends and code page. Lexical errors are mended first, and the result parsed again,
// since mending may bring hidden tokens to light. That reads the includes again.
func (u *Unit) Repaired() ([]byte, error) {
	const mostRounds = 8
	options, file := u.Scanner().Options(), u.Main()
	options.Encoding, options.Dialect, options.Syntax = "utf-8", u.Dialect(), false
	goal := Goal{Start: u.goal.Start, Semantics: u.goal.Semantics, NoTree: true}
	for round := 1; ; round++ {
		due := u.dueFixes()
		text := applied(u.Main(), due)
		if len(due) == 0 || round == mostRounds || u.isRepairedOnce {
			return encoded(file, text), nil
		}
		s, err := scan.Read(u.Language(), file.Name, bytes.NewReader(text), options)
		if err == nil {
			u, err = Analyze(context.Background(), s, goal)
		}
		if err != nil {
			return nil, err
		}
	}
}

// dueFixes returns those for the main file: the lexical ones or else those of syntax, and those of later phases.
func (u *Unit) dueFixes() (all []token.Fix) {
	file := u.Main()
	if g, ok := u.Language().Parser.(*Grammar); ok && g.Mend != nil {
		for _, d := range u.lexical {
			if d.Severity != token.SeverityError || !file.Contains(d.Pos) {
				continue
			}
			if from, to, text := g.Mend(d.Problem, file.Text(), file.Offset(d.Pos), file.Offset(d.End)); from < to || text != "" {
				all = append(all, token.Fix{Pos: file.Pos(from), End: file.Pos(to), Text: text})
			}
		}
	}
	if len(all) == 0 {
		all = u.repairs
	}
	return fixes.For(file, slices.Concat(all, u.fixes))
}

// applied keeps the file's own line ends.
func applied(file *scan.File, due []token.Fix) (text []byte) {
	done := 0
	copyTo := func(end int) {
		for ; done < end; done++ {
			c := file.Text()[done]
			if c == '\n' && file.BytesBefore(file.Pos(done+1))-file.BytesBefore(file.Pos(done)) == 2 {
				text = append(text, '\r')
			}
			text = append(text, c)
		}
	}
	for _, f := range due {
		copyTo(file.Offset(f.Pos))
		text, done = append(text, f.Text...), file.Offset(f.End)
	}
	copyTo(len(file.Text()))
	return text
}

func encoded(file *scan.File, text []byte) (out []byte) {
	for _, r := range string(text) {
		if r < utf8.RuneSelf || file.Encode(r) == nil {
			out = utf8.AppendRune(out, r)
		} else {
			out = append(out, file.Encode(r)...)
		}
	}
	return out
}
