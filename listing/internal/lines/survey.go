package lines

import (
	"cmp"
	"slices"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A survey is what a first pass over the records learns. The listing is printed
// as the second pass goes, so memory does not grow with the file; but some
// records come after their line has gone by:
//
//   - a conditional is known to be unclosed only at the end of the file;
//   - the rest of a line with an include on it follows the included file.
type survey struct {
	late      []lateDiagnostic // the walker adds merged messages, and sorts them by position
	lateOrder []int            // which diagnostics those are, counting from 0
	tails     []token.Token    // records that follow an include on its line
	files     []*scan.File     // those shown, in order
	MostLines int
}

type lateDiagnostic struct {
	token.Diagnostic
	shown bool
}

// A surveyPlace is how far the survey has come in one open file.
type surveyPlace struct {
	file    *scan.File
	reached token.Pos
	tailEnd token.Pos // the end of the line that last included a file
}

func takeSurvey(s *scan.Scanner) survey {
	result := survey{MostLines: s.Main().Lines(), files: []*scan.File{s.Main()}}
	if s.Options().Raw { // with no conditionals and no includes, nothing is late
		return result
	}
	here := surveyPlace{file: s.Main()}
	var outer []surveyPlace
	diagnostics := 0
	for t := range s.All() {
		switch {
		case t.Kind.IsToken() && t.Pos >= here.tailEnd && here.file.Contains(t.Pos): // the usual case, first
			here.reached = max(here.reached, t.Pos)
		case t.Kind == token.EnterFile:
			outer = append(outer, here.interrupted())
			here = surveyPlace{file: s.File(t.Pos)}
			result.files = append(result.files, here.file)
			result.MostLines = max(result.MostLines, here.file.Lines())
		case t.Kind == token.LeaveFile:
			here, outer = outer[len(outer)-1], outer[:len(outer)-1]
		case t.Kind.IsDiagnostic():
			if t.Pos < here.reached || t.Pos < here.tailEnd || !here.file.Contains(t.Pos) {
				result.late = append(result.late, lateDiagnostic{Diagnostic: s.Diagnostic(t)})
				result.lateOrder = append(result.lateOrder, diagnostics)
			} else {
				here.reached = t.Pos
			}
			diagnostics++
		case here.file.Contains(t.Pos):
			here.reached = max(here.reached, t.Pos)
			if t.Pos < here.tailEnd {
				result.tails = append(result.tails, t)
			}
		}
	}
	slices.SortStableFunc(result.tails, func(a, b token.Token) int { return cmp.Compare(a.Pos, b.Pos) })
	return result
}

// PlaceMessages returns the merged messages in order of position, and leaves the
// scanner at its start. It makes a first pass only if there are any.
func PlaceMessages(s *scan.Scanner, options Settings) (placed []token.Diagnostic, err error) {
	if options.Messages != nil {
		if err := rescan(s, true); err != nil {
			return nil, err
		}
		placed = options.Messages.Place(s, takeSurvey(s).files)
		slices.SortStableFunc(placed, func(a, b token.Diagnostic) int { return cmp.Compare(a.Pos, b.Pos) })
	}
	return placed, rescan(s, false)
}

func (p surveyPlace) interrupted() surveyPlace {
	if p.reached != token.NoPos {
		number, _ := p.file.Locate(p.reached)
		_, end := p.file.Line(number)
		p.tailEnd = p.file.Pos(end + 1)
	}
	return p
}

// lateBetween returns the late diagnostics from one position up to another.
func (s *survey) lateBetween(from, to token.Pos) []lateDiagnostic {
	return between(s.late, from, to, func(d lateDiagnostic) token.Pos { return d.Pos })
}

func (s *survey) tailsBetween(from, to token.Pos) []token.Token {
	return between(s.tails, from, to, func(t token.Token) token.Pos { return t.Pos })
}

func between[T lateDiagnostic | token.Token](sorted []T, from, to token.Pos, pos func(T) token.Pos) []T {
	if len(sorted) == 0 {
		return nil
	}
	index := func(target token.Pos) int {
		i, _ := slices.BinarySearchFunc(sorted, target, func(item T, p token.Pos) int { return cmp.Compare(pos(item), p) })
		return i
	}
	return sorted[index(from):index(to)]
}
