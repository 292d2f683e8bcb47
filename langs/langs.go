// Package langs is the front door of the library: it picks the language of a file, and
// returns the file analysed, or a scanner for it.
package langs

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada"
	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/langs/pascal"
	"github.com/tokdump/tokdump/langs/pl0"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
)

var languages = []*scan.Language{
	pascal.Language,
	ada.Language,
	c.Language,
	pl0.Language,
}

// All returns the languages that there are scanners for.
func All() []*scan.Language { return slices.Clone(languages) }

// Analyze scans a file once, parses it once, and returns a unit that never changes.
// The context can stop it. To analyse text in memory, set options.Files.
func Analyze(ctx context.Context, path string, options scan.Options, goal syntax.Goal) (*syntax.Unit, error) {
	options.Syntax = false // that would parse it on opening
	s, err := Open(path, options)
	if err != nil {
		return nil, err
	}
	defer s.Close()
	return syntax.Analyze(ctx, s, goal)
}

// Open returns a scanner for a file. The language is options.Language or, if
// that is empty, the one that the file's extension belongs to.
func Open(path string, options scan.Options) (*scan.Scanner, error) {
	language, err := Choose(path, options.Language)
	if err != nil {
		return nil, &fs.PathError{Op: "scan", Path: path, Err: err}
	}
	return scan.Open(language, path, options)
}

// Read is Open for source that comes from r, as if from a file of that name.
func Read(name string, r io.Reader, options scan.Options) (*scan.Scanner, error) {
	language, err := Choose(name, options.Language)
	if err != nil {
		return nil, &fs.PathError{Op: "scan", Path: name, Err: err}
	}
	return scan.Read(language, name, r, options)
}

// Choose returns the language with the given name or, if the name is empty,
// the one that the path's extension belongs to.
func Choose(path, name string) (*scan.Language, error) {
	extension := strings.ToLower(filepath.Ext(path))
	for _, language := range languages {
		if strings.EqualFold(name, language.Name) || name == "" && slices.Contains(language.Extensions, extension) {
			return language, nil
		}
	}
	var names []string
	for _, language := range languages {
		names = append(names, language.Name)
	}
	if name != "" {
		return nil, fmt.Errorf("unknown language %q; choose one of %s", name, strings.Join(names, ", "))
	}
	return nil, fmt.Errorf("cannot tell the language from the file's name; give --lang %s", strings.Join(names, "|"))
}
