package scan

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sort"

	"github.com/tokdump/tokdump/token"
)

// Findings are what the phases after the scan have made of a file.
type Findings struct {
	Diagnostics []token.Diagnostic
	Supersedes  bool // they stand for all earlier ones, which are dropped
	// Edits are what the parser has taken the text to mean, whether or not it advises that.
	Edits []token.Fix

	Unparsed  error // why the file was not parsed, if that was asked for
	IsParsed  bool
	IsChecked bool   // its names and types were
	Unchecked string // what was not, though that was asked for
}

// With returns a copy of the recording with more findings. Each diagnostic takes its
// place behind the token that it is about.
func (r *Recording) With(more Findings) *Recording {
	next, f := *r, r.findings
	next.findings = Findings{
		Diagnostics: slices.Concat(f.Diagnostics, more.Diagnostics), Edits: slices.Concat(f.Edits, more.Edits),
		Supersedes: more.Supersedes || f.Supersedes, IsParsed: more.IsParsed || f.IsParsed,
		Unparsed: cmp.Or(more.Unparsed, f.Unparsed), IsChecked: more.IsChecked || f.IsChecked, Unchecked: cmp.Or(more.Unchecked, f.Unchecked),
	}
	next.later, next.details = slices.Clone(r.later), slices.Clip(r.details)
	if more.Supersedes {
		next.asides = slices.DeleteFunc(slices.Clone(r.asides), func(a aside) bool { return a.Kind.IsDiagnostic() })
		next.later, next.details, next.findings.Diagnostics = nil, nil, slices.Clone(more.Diagnostics)
	}
	var byPos []int32
	if len(more.Diagnostics) > 0 {
		byPos = r.tokensByPos()
	}
	for _, d := range more.Diagnostics {
		d = r.fitted(d)
		record := token.Token{Kind: token.Warning, Serial: token.Serial(len(next.details)), Span: token.Span{Pos: d.Pos, TextPos: d.Pos, Len: uint32(d.End - d.Pos)}}
		if d.Severity == token.SeverityError {
			record.Kind = token.Error
		}
		r.core.adviseOnEncoding(&d, record.Span)
		next.later, next.details = append(next.later, aside{record, r.tokenAbout(d, byPos) + 1}), append(next.details, d)
	}
	slices.SortStableFunc(next.later, func(a, b aside) int { return cmp.Or(cmp.Compare(a.before, b.before), cmp.Compare(a.Pos, b.Pos)) })
	return &next
}

// fitted returns a copy of a diagnostic that lies within a file. One with no place goes to the start.
func (r *Recording) fitted(d token.Diagnostic) token.Diagnostic {
	if r.File(d.Pos) == nil {
		d.Pos = r.Main().Pos(0)
	}
	if d.End < d.Pos || !r.File(d.Pos).Contains(d.End) {
		d.End = d.Pos
	}
	isAstray := func(f token.Fix) bool { return r.File(f.Pos) == nil || !r.File(f.Pos).Contains(f.End) || f.End < f.Pos }
	d.Notes, d.Fixes = slices.Clone(d.Notes), slices.DeleteFunc(slices.Clone(d.Fixes), isAstray)
	return d
}

// tokensByPos returns the indexes of the tokens, whose own order an include upsets.
func (r *Recording) tokensByPos() []int32 {
	order := make([]int32, len(r.tokens))
	for i := range order {
		order[i] = int32(i)
	}
	slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(r.tokens[a].Pos, r.tokens[b].Pos) })
	return order
}

// tokenAbout returns the index of the token that a diagnostic starts with, or else of the
// one before it. Something missing belongs to the token that it follows.
func (r *Recording) tokenAbout(d token.Diagnostic, byPos []int32) int32 {
	i := sort.Search(len(byPos), func(i int) bool { return r.tokens[byPos[i]].Pos >= d.Pos })
	next := byPos[min(i, len(byPos)-1)]
	follows := i > 0 && r.File(d.Pos).Contains(r.tokens[byPos[i-1]].Pos)
	switch isMissing := follows && d.End == d.Pos && r.tokens[byPos[i-1]].End() == d.Pos; {
	case r.tokens[next].Pos == d.Pos && !isMissing:
		return next
	case follows:
		return byPos[i-1]
	}
	return next - 1
}

// Findings returns what later phases have said of the file. The caller must not change them.
func (r *Recording) Findings() Findings { return r.findings }

// Findings is [Recording.Findings], if the scanner has a recording.
func (s *Scanner) Findings() Findings {
	if s.recording == nil {
		return Findings{}
	}
	return s.recording.findings
}

// Unparsed returns the reason if Options.Syntax is set but the file has no parser.
func (s *Scanner) Unparsed() error { return s.Findings().Unparsed }

// parse obeys Options.Syntax. The parser goes by the language's own type names, since
// those of Options.IsTypeName may be known only once the tokens have been read.
func (s *Scanner) parse(options Options) error {
	defer func(owners Options) { s.options = owners }(s.options)
	options.Syntax, options.IsTypeName = false, nil
	s.options = options
	found := Findings{Unparsed: fmt.Errorf("%s: %s is scanned but not parsed", s.core.name, s.language.Name)}
	if parser := s.language.Parser; parser != nil {
		found.Diagnostics, found.Unparsed = parser.Check(s)
		found.IsParsed, s.options = found.Unparsed == nil, options // it may have restarted the scanner
	}
	return s.recordWith(found)
}

// recordAgain is for options that add only marks of macros to those of the recording,
// whose findings therefore hold for the new one.
func (s *Scanner) recordAgain(options Options) error {
	defer func(owners Options) { s.options = owners }(s.options)
	s.options = options
	return s.recordWith(s.recording.findings)
}

func (s *Scanner) recordWith(found Findings) error {
	r, err := s.Record(context.Background())
	if err == nil {
		s.recording = r.With(found)
	}
	return err
}
