package main

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/tokdump/tokdump/scan/syntax"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/scan"
)

const stdinName = "<stdin>"

// An input is a file to scan, or the reason why a folder gave none.
type input struct {
	path string
	err  error
}

// An opener finds and opens the inputs of a command.
type opener struct {
	options scan.Options
	parses  bool
	goal    syntax.Goal    // if it does
	spec    *scan.Language // nil for the built-in languages
	// takesAnyFile is set if no extension marks a source file.
	takesAnyFile bool
	takesOnly    string // if set, the name of every source file
	// trustsNames takes x.c for a file until it is opened. In a long list, asking
	// the system about each would add a tenth to the time.
	trustsNames bool
}

// expand replaces each pattern among the operands with the files that it matches,
// and each folder with its source files.
func (o *opener) expand(operands []string) []input {
	inputs := make([]input, 0, len(operands))
	for _, operand := range operands {
		for _, path := range matches(operand) {
			if (!o.trustsNames || !new(opener).isSource(path)) && isFolder(path) {
				inputs = append(inputs, o.sourcesIn(path)...)
			} else {
				inputs = append(inputs, input{path: path})
			}
		}
	}
	return inputs
}

// matches expands *.pas, which the shells of Windows leave to the program. A
// file that has just that name comes first.
func matches(operand string) []string {
	if !strings.ContainsAny(operand, "*?[") {
		return []string{operand}
	}
	if _, err := os.Lstat(operand); err == nil {
		return []string{operand}
	}
	found, _ := filepath.Glob(inAnyCase(operand)) // a bad pattern is reported as a missing file
	if len(found) == 0 {                          // on Windows, brackets are only part of a name
		found, _ = filepath.Glob(inAnyCase(strings.ReplaceAll(operand, "[", "[[]")))
	}
	found = slices.DeleteFunc(found, func(path string) bool { return isHidden(path) && !isHidden(operand) })
	if len(found) == 0 {
		return []string{operand}
	}
	for i := range found {
		found[i] = filepath.ToSlash(found[i])
	}
	return found
}

// inAnyCase makes the extension of *.pas match that of HELLO.PAS.
func inAnyCase(pattern string) string {
	extension := filepath.Ext(pattern)
	if strings.ContainsAny(extension, `[]\`) {
		return pattern
	}
	pattern = strings.TrimSuffix(pattern, extension)
	for _, r := range extension {
		if unicode.IsLetter(r) {
			pattern += "[" + string(unicode.ToLower(r)) + string(unicode.ToUpper(r)) + "]"
		} else {
			pattern += string(r)
		}
	}
	return pattern
}

func isHidden(path string) bool { return strings.HasPrefix(filepath.Base(path), ".") }

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir() && path != "-"
}

// sourcesIn lists a folder's source files at any depth, sorted. It leaves out
// hidden files and folders, and does not follow links to folders.
func (o *opener) sourcesIn(folder string) []input {
	var found []input
	root := folder + string(filepath.Separator) // the folder itself may be a link
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch hidden := entry != nil && path != root && strings.HasPrefix(entry.Name(), "."); {
		case err != nil:
			found = append(found, input{path, err})
		case hidden && entry.IsDir():
			return filepath.SkipDir
		case !hidden && o.isSource(path) && isFileOrBrokenLink(path, entry):
			found = append(found, input{path: filepath.ToSlash(path)})
		}
		return nil
	})
	if len(found) == 0 {
		return []input{{folder, &fs.PathError{Op: "scan", Path: folder, Err: errors.New("this folder holds no source files")}}}
	}
	slices.SortFunc(found, func(a, b input) int { return strings.Compare(a.path, b.path) })
	return found
}

func (o *opener) isSource(path string) bool {
	if o.takesOnly != "" {
		return filepath.Base(path) == o.takesOnly
	}
	if o.takesAnyFile {
		return filepath.Ext(path) != ".out" && filepath.Ext(path) != ".l"
	}
	language, err := langs.Choose(path, "")
	return err == nil && (o.options.Language == "" || strings.EqualFold(o.options.Language, language.Name))
}

// isFileOrBrokenLink keeps out pipes and devices, which might never end. A
// broken link is kept, so that it is reported.
func isFileOrBrokenLink(path string, entry fs.DirEntry) bool {
	if entry.Type()&fs.ModeSymlink == 0 {
		return entry.Type().IsRegular()
	}
	info, err := os.Stat(path)
	return err != nil || info.Mode().IsRegular()
}

// open returns a scanner that streams the file or, if the flags ask for more than a scan,
// the analysed unit and a scanner that replays it.
func (o *opener) open(in input) (*scan.Scanner, *syntax.Unit, error) {
	s, err := o.read(in)
	if err != nil || !o.parses {
		return s, nil, err
	}
	u, err := syntax.Analyze(context.Background(), s, o.goal)
	return s, u, err
}

func (o *opener) read(in input) (*scan.Scanner, error) {
	switch {
	case in.err != nil:
		return nil, in.err
	case in.path == "-" && o.spec != nil:
		return scan.Read(o.spec, stdinName, os.Stdin, o.options)
	case o.spec != nil:
		return scan.Open(o.spec, in.path, o.options)
	case in.path == "-":
		return langs.Read(stdinName, os.Stdin, o.options)
	}
	s, err := langs.Open(in.path, o.options)
	if err != nil {
		if _, missing := os.Stat(in.path); missing != nil {
			return nil, missing // more to the point than an unknown extension
		}
	}
	return s, err
}
