// Package phases answers the playground's questions about a program. It calls what
// the commands call, and adds which part of the source each line of a view is about.
package phases

import (
	"context"
	"fmt"
	"path"
	"slices"
	"strings"
	"testing/fstest"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
)

// MostBytes is the size of the largest program, with all its files.
const MostBytes = 500_000

// A File is a text in the editor.
type File struct {
	Name string `json:"name"`
	Text string `json:"text"`
}

// A Program is the files that stand together.
type Program struct {
	Files    []File `json:"files"`
	Open     string `json:"open"`     // the name of the one that is being edited
	Language string `json:"language"` // empty to go by the name
	Dialect  string `json:"dialect"`  // empty to guess
}

// An Analyser keeps its last analysis, since each view asks about the same program.
type Analyser struct {
	program Program
	last    *analysis
}

func (a *Analyser) analyse(p Program) (*analysis, error) {
	was := a.program
	if a.last != nil && was.Open == p.Open && was.Language == p.Language && was.Dialect == p.Dialect && slices.Equal(was.Files, p.Files) {
		return a.last, nil
	}
	options, err := p.options()
	if err != nil {
		return nil, err
	}
	main := p.main(options)
	if _, err := langs.Choose(main, p.Language); err != nil {
		return nil, fmt.Errorf("the name %s tells no language; choose one, or rename the file", main)
	}
	unit, err := langs.Analyze(context.Background(), main, options, syntax.Goal{Semantics: true})
	if err != nil {
		return nil, err
	}
	found, err := newAnalysis(unit, p.Files)
	a.program, a.last = p, found
	return found, err
}

func (p Program) options() (scan.Options, error) {
	files, size := fstest.MapFS{}, 0
	for _, f := range p.Files {
		files[f.Name] = &fstest.MapFile{Data: []byte(f.Text)}
		size += len(f.Text)
	}
	return scan.Options{Files: files, Language: p.Language, Dialect: p.Dialect, Encoding: "utf-8"}, checkSize(size)
}

func checkSize(size int) error {
	if size <= MostBytes {
		return nil
	}
	return fmt.Errorf("%d kB are more than the %d kB that the playground takes; the command tokdump takes larger programs", (size+999)/1000, MostBytes/1000)
}

// main returns the file to analyse: the open one, or another that includes it.
func (p Program) main(options scan.Options) string {
	stem := strings.ToLower(strings.TrimSuffix(p.Open, path.Ext(p.Open)))
	for _, f := range p.Files {
		if f.Name != p.Open && strings.Contains(strings.ToLower(f.Text), stem) && includes(f.Name, p.Open, options) {
			return f.Name
		}
	}
	return p.Open
}

func includes(main, name string, options scan.Options) bool {
	s, err := langs.Open(main, options)
	if err != nil {
		return false
	}
	defer s.Close()
	recording, err := s.Record(context.Background())
	return err == nil && slices.ContainsFunc(recording.Files(), func(f *scan.File) bool { return path.Clean(f.Name) == name })
}

// A Language is one that can be chosen.
type Language struct {
	Name     string   `json:"name"`
	Dialects []string `json:"dialects,omitempty"`
}

// Languages returns them all.
func Languages() (all []Language) {
	for _, l := range langs.All() {
		all = append(all, Language{l.Name, l.Dialects})
	}
	return all
}
