package sema

import (
	"iter"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// spellings keeps the names that are not declared, so that each is told once and respelled everywhere.
type spellings struct {
	strangers map[token.Serial]*stranger
	compared  int
	declaring map[token.Serial][]syntax.Ref

	faultyLines map[line]bool
}

type stranger struct {
	message *Message
	meant   *scope.Declaration // nil if no name is near
	uses    []syntax.Ref
}

// mostComparisons bounds the search for near spellings in a whole unit.
const mostComparisons = 2_000_000

// IsTold reports whether an undeclared name has been told already. If so, it notes one more use.
// A use on a line that an earlier phase has found fault with passes for told, and leaves the error to the next.
func (r *Report) IsTold(name syntax.Ref) bool {
	s := r.strangers[name.Token().Serial]
	if s != nil {
		s.uses = append(s.uses, name)
	}
	return s != nil || name.Inserted() || r.isOnFaultyLine(name)
}

type line struct {
	file   *scan.File
	number int
}

func (r *Report) lineOf(pos token.Pos) line { return line{r.Unit.File(pos), r.Unit.Position(pos).Line} }

func (r *Report) isOnFaultyLine(name syntax.Ref) bool {
	if r.faultyLines == nil {
		r.faultyLines = map[line]bool{}
		for _, d := range r.Unit.Diagnostics() {
			if d.Severity == token.SeverityError {
				r.faultyLines[r.lineOf(d.Pos)] = true
			}
		}
	}
	return len(r.faultyLines) > 0 && r.faultyLines[r.lineOf(name.Pos())]
}

// Undeclared reports the first use of a name that has no declaration. If another is
// meant, that is the advice; else the advice given is.
func (r *Report) Undeclared(name syntax.Ref, complaint string, meant *scope.Declaration, advice string) *Message {
	if meant != nil {
		advice = "did you mean '" + meant.Name + "'?"
	}
	m := r.Error(token.Undeclared, name, strings.TrimSuffix(complaint+"; "+advice, "; ")).About(meant)
	if r.muted > 0 {
		return m
	}
	if r.strangers == nil {
		r.strangers = map[token.Serial]*stranger{}
	}
	r.strangers[name.Token().Serial] = &stranger{m, meant, []syntax.Ref{name}}
	return m
}

// Demote makes a warning of an error that has just been reported.
func (r *Report) Demote(m *Message) {
	if m.Severity = token.SeverityWarning; r.muted == 0 {
		r.errors--
	}
}

// Declaring returns the first few places in the unit that declare a name, in whatever block.
func (r *Report) Declaring(name syntax.Ref) []syntax.Ref {
	const most = 20
	if r.declaring == nil {
		r.declaring = map[token.Serial][]syntax.Ref{}
		for n := range r.Unit.Root().Walk() {
			if serial := n.Token().Serial; n.Declares() && len(r.declaring[serial]) < most {
				r.declaring[serial] = append(r.declaring[serial], n)
			}
		}
	}
	return r.declaring[name.Token().Serial]
}

// Latest returns the last declaration of a name so far, though its block may be closed; or nil.
func (r *Report) Latest(name syntax.Ref) *scope.Declaration {
	for _, d := range slices.Backward(r.declarations) {
		if r.compared++; d.Serial == name.Token().Serial {
			return d
		} else if r.compared > mostComparisons {
			break
		}
	}
	return nil
}

// Nearest returns the declaration that a name is most likely a misspelling of, or nil. The
// candidates come innermost first.
func (r *Report) Nearest(name syntax.Ref, candidates iter.Seq[*scope.Declaration]) (best *scope.Declaration) {
	written, least, isTied := strings.ToLower(name.Text()), farApart, false
	for d := range candidates {
		if r.compared++; r.compared > mostComparisons {
			return nil
		}
		if d.Name == name.Text() || len(d.Name) > len(written)+2 || len(d.Name) < len(written)-2 {
			continue
		}
		switch cost := slipCost(written, strings.ToLower(d.Name)); {
		case cost == twoSlips && d.Kind == "" && d.Pos == token.NoPos: // a library has so many rare names that one is always that near
		case cost < least:
			best, least, isTied = d, cost, false
		case cost == least && best != nil && best.Name != d.Name && best.Block == d.Block && d.Pos != token.NoPos:
			isTied = true
		}
	}
	if isTied {
		return nil
	}
	return best
}

// What it takes to turn one spelling into another.
const (
	otherCase = iota
	twoSwapped
	oneSlip
	twoSlips
	farApart
)

// slipCost is wary of short names, which are one slip from too many, and of names such as
// sum1 and sum2, which are meant to differ.
func slipCost(written, declared string) int {
	const digits = "0123456789"
	shorter := min(len(written), len(declared))
	switch {
	case written == declared:
		return otherCase
	case shorter < 3, strings.TrimRight(written, digits) == strings.TrimRight(declared, digits):
		return farApart
	case symtab.IsSwap(written, declared):
		return twoSwapped
	case shorter < 5 && (len(written) == len(declared) || written[0] != declared[0]):
		return farApart
	}
	switch distance := symtab.Distance(written, declared, 2); {
	case distance == 1:
		return oneSlip
	case distance == 2 && shorter >= 7 && written[0] == declared[0]:
		return twoSlips
	}
	return farApart
}

// respell gives each misspelling its fixes. The slip is in the declaration if that has the only
// such spelling in the file, and other blocks declare the name as it is used.
func (r *Report) respell() {
	if len(r.strangers) == 0 {
		return
	}
	count, isDeclared := map[token.Serial]int{}, map[token.Serial]bool{}
	for _, t := range r.Unit.Tokens() {
		count[t.Serial]++
	}
	for _, d := range r.declarations {
		isDeclared[d.Serial] = true
	}
	isMended := map[token.Pos]bool{} // a macro may repeat a token
	for serial, s := range r.strangers {
		switch m, written := s.message, s.uses[0].Text(); {
		case s.meant == nil:
		case s.meant.Pos != token.NoPos && count[s.meant.Serial] == 1 && isDeclared[serial] && slipCost(written, s.meant.Name) <= oneSlip:
			m.Message = "'" + written + "' is not declared here; is the declaration of '" + s.meant.Name + "' a misspelling of it?"
			m.Fixes = []token.Fix{{Pos: s.meant.Pos, End: s.meant.Pos + token.Pos(len(s.meant.Name)), Text: written}}
		default:
			for _, use := range s.uses {
				if t := use.Token(); !isMended[t.TextPos] {
					m.Replace(t, s.meant.Name)
					isMended[t.TextPos] = true
				}
			}
		}
	}
}
