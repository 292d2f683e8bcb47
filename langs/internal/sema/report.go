// Package sema is what the checkers of names and types share: the report that they fill in,
// advice on a misspelled name, and the reading of libraries and of the program's other files.
//
// Every checker keeps to one rule, "sure or silent". What it cannot know has an unknown type,
// which fits everywhere. So has what it has reported, and one mistake is therefore told once.
package sema

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A Report collects what a checker finds in one unit.
type Report struct {
	Unit *syntax.Unit

	declarations []*scope.Declaration
	types        map[syntax.Ref]string // nil if nobody will look at the tree
	bindings     map[syntax.Ref]*scope.Declaration
	messages     []*Message
	unseen       []string
	firstUnsure  token.Pos // of the errors that a conditional has silenced
	errors       int
	muted        int
	macrosBlamed map[token.Pos]bool // by a token of the definition
	spellings
}

// A Message is a diagnostic that may yet be given a note or a fix.
type Message struct {
	token.Diagnostic
	isWithdrawn bool
	about       *scope.Declaration
	statement   syntax.Ref
}

// NewReport starts an empty report.
func NewReport(u *syntax.Unit) *Report {
	r := &Report{Unit: u}
	if !u.Goal().NoTree {
		r.types, r.bindings = map[syntax.Ref]string{}, map[syntax.Ref]*scope.Declaration{}
	}
	return r
}

// Error reports what the language's compiler rejects.
func (r *Report) Error(problem token.Problem, at syntax.Ref, text string) *Message {
	if r.muted == 0 {
		r.errors++
	}
	return r.add(token.SeverityError, problem, at, text)
}

// Warn reports what the compiler lets pass.
func (r *Report) Warn(problem token.Problem, at syntax.Ref, text string) *Message {
	return r.add(token.SeverityWarning, problem, at, text)
}

// Suspect reports what is legal, and nearly always a beginner's mistake.
func (r *Report) Suspect(at syntax.Ref, text string) *Message {
	return r.Warn(token.SuspectCode, at, text)
}

func (r *Report) add(severity token.Severity, problem token.Problem, at syntax.Ref, text string) *Message {
	m := &Message{Diagnostic: token.Diagnostic{Severity: severity, Problem: problem, Pos: at.Pos(), End: at.End(), Message: text}, statement: statementOf(at)}
	if r.muted == 0 && r.placeInMacro(m, at) {
		r.messages = append(r.messages, m)
	}
	return m
}

// Muted runs a check for its bindings alone, where what it would report may be no mistake.
func (r *Report) Muted(check func()) {
	r.muted++
	check()
	r.muted--
}

// Errors returns how many have been reported.
func (r *Report) Errors() int { return r.errors }

// IsSound reports whether no phase has found an error, so that what is missing from the program is not lost to one.
func (r *Report) IsSound() bool {
	return r.errors == 0 && !slices.ContainsFunc(r.Unit.Diagnostics(), func(d token.Diagnostic) bool { return d.Severity == token.SeverityError })
}

// About adds a note at a declaration, if that is in this unit.
func (m *Message) About(d *scope.Declaration) *Message {
	if d == nil {
		return m
	}
	m.about = cmp.Or(m.about, d)
	return m.Note(d.Pos, "'"+d.Name+"' is declared here")
}

// Note adds a note, unless the position is none.
func (m *Message) Note(at token.Pos, text string) *Message {
	if at != token.NoPos {
		m.Notes = append(m.Notes, token.Note{Pos: at, Message: text})
	}
	return m
}

// Replace adds a fix, which puts text in place of a token.
func (m *Message) Replace(t token.Token, text string) *Message {
	m.Fixes = append(m.Fixes, token.Fix{Pos: t.TextPos, End: t.End(), Text: text})
	return m
}

// Remove adds a fix, which takes out the text from one position up to another.
func (m *Message) Remove(from, to token.Pos) *Message {
	m.Fixes = append(m.Fixes, token.Fix{Pos: from, End: to})
	return m
}

// InsertBefore adds a fix, which puts text before a token.
func (m *Message) InsertBefore(t token.Token, text string) *Message {
	t.Len = 0
	return m.Replace(t, text)
}

// Withdraw takes back the messages that something unknown could explain.
func (r *Report) Withdraw(isUnsure func(token.Diagnostic) bool) {
	for _, m := range r.messages {
		m.isWithdrawn = m.isWithdrawn || isUnsure(m.Diagnostic)
	}
}

// Declare lists one of the unit's own declarations, which a name makes.
func (r *Report) Declare(name syntax.Ref, d *scope.Declaration) {
	if r.declarations = append(r.declarations, d); r.bindings != nil {
		r.bindings[name] = d
	}
}

// Mark returns the number of declarations so far, for Forget.
func (r *Report) Mark() int { return len(r.declarations) }

// Forget takes those since a mark off the list, since they only repeat earlier ones.
func (r *Report) Forget(mark int) { r.declarations = r.declarations[:mark] }

// Reorder puts the declarations since a mark in the order of the source, where a type's parts were declared before its name.
func (r *Report) Reorder(mark int) {
	slices.SortStableFunc(r.declarations[mark:], func(a, b *scope.Declaration) int { return cmp.Compare(a.Pos, b.Pos) })
}

// Bind notes a use of a declaration. One without a position belongs to another unit, and is not changed.
func (r *Report) Bind(name syntax.Ref, d *scope.Declaration) {
	if d.Pos != token.NoPos {
		if pos, last := r.Place(name), len(d.Uses)-1; d.Pos != pos && (last < 0 || d.Uses[last] != pos) {
			d.Uses = append(d.Uses, pos)
		}
	}
	if r.bindings != nil {
		r.bindings[name] = d
	}
}

// Typed notes the type of an expression, which is spelled out only if it is wanted.
func (r *Report) Typed(expression syntax.Ref, itsType fmt.Stringer) {
	if r.types != nil {
		r.types[expression] = itsType.String()
	}
}

// Miss notes a unit, package or header that may declare any name, since it is not known whole.
func (r *Report) Miss(name string) {
	const most = 50
	if len(r.unseen) < most && !slices.Contains(r.unseen, name) {
		r.unseen = append(r.unseen, name)
	}
}

// Finish returns the result.
func (r *Report) Finish() syntax.Semantics {
	r.respell()
	result := syntax.Semantics{Declarations: r.declarations, Types: r.types, Bindings: r.bindings}
	r.foldRepeats()
	for _, d := range r.declarations {
		slices.Sort(d.Uses)
		d.Uses = slices.Compact(d.Uses)
	}
	for _, m := range r.messages {
		if !m.isWithdrawn {
			result.Diagnostics = append(result.Diagnostics, m.Diagnostic)
		}
	}
	result.Unchecked = r.unchecked()
	return result
}

func (r *Report) unchecked() string {
	var parts []string
	if len(r.unseen) > 0 {
		parts = append(parts, "names that may come from "+List(r.unseen, "or")+" are not checked")
	}
	if at := r.firstUnsure; at != token.NoPos {
		place := fmt.Sprint("line ", r.Unit.Position(at).Line)
		if file := r.Unit.File(at); file != r.Unit.Main() {
			place += " of " + file.Name
		}
		parts = append(parts, place+" is not checked, since a compiler may take another branch there")
	}
	return strings.Join(parts, "; ")
}

// Disown takes the positions from the declarations, which mean nothing in a unit that uses this one.
func (r *Report) Disown() {
	for _, d := range r.declarations {
		d.Pos, d.Uses = token.NoPos, nil
	}
}

// List joins words as a sentence does, and cuts a long list short.
func List(words []string, conjunction string) string {
	const most = 4
	if len(words) > most+1 {
		words = append(words[:most:most], fmt.Sprintf("%d more", len(words)-most))
	}
	if last := len(words) - 1; last > 0 {
		return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
	}
	return strings.Join(words, "")
}
