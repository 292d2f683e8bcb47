package main

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/listing/dump"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// streamFlags choose the format of a token stream.
type streamFlags struct {
	Format   string   `enum:",text,jsonl,tsv,clang" default:"" placeholder:"FORMAT" help:"text (the annotated listing), jsonl, tsv or clang."`
	Fields   []string `placeholder:"FIELD" help:"The columns of tsv, from file, line, col, class, kind, code, text, value, serial, message, offset, byte_col, end_line, end_col, lexeme. Default: line,col,class,text."`
	Template string   `relative:"" placeholder:"FILE" help:"Print each record by a Go template."`
	Kinds    string   `relative:"" placeholder:"FILE" help:"Rename kinds and give them codes, by lines of KIND NEW-NAME [CODE]."`
}

// isStream reports whether the flags ask for a stream, not for the listing.
func (f *streamFlags) isStream() bool {
	return f.Format != "" && f.Format != "text" || len(f.Fields) > 0 || f.Template != "" || f.Kinds != ""
}

// format returns the stream's format, which is tsv if none is named.
func (f *streamFlags) format(hasOwnKinds bool) (format dump.Format, err error) {
	switch {
	case f.Format == "text":
		err = errors.New("--format text is the listing for people; a token stream is jsonl, tsv, clang or a --template")
	case f.Template != "" && (f.Format != "" || len(f.Fields) > 0):
		err = errors.New("--template is a format of its own, so it goes without --format and --fields")
	case f.Template != "":
		format, err = parseFile(f.Template, dump.Template)
		for _, warning := range format.Warnings() {
			program.Complain(errors.New(warning))
		}
	case f.Format == "tsv" || f.Format == "":
		if len(f.Fields) == 0 && f.Format == "" && f.Kinds != "" {
			f.Fields = []string{"line", "col", "kind", "text"} // else the new names would not show
		}
		format, err = dump.TSV(f.Fields...)
	case len(f.Fields) > 0:
		err = errors.New("--fields chooses the columns of --format tsv, and of no other format")
	case f.Format == "jsonl":
		format = dump.JSONL()
	case f.Kinds != "":
		err = errors.New("--format clang has clang's own kinds, so it goes without --kinds")
	default:
		format = dump.Clang()
	}
	if err == nil && f.Kinds != "" {
		if format.Kinds, err = parseFile(f.Kinds, dump.ParseKinds); err == nil && !hasOwnKinds {
			warnOfUnknownKinds(f.Kinds, format.Kinds)
		}
	}
	return format, err
}

func parseFile[T dump.Format | dump.ScopeFormat | *dump.Kinds](path string, parse func(name, text string) (T, error)) (parsed T, err error) {
	text, err := scan.ReadText(path)
	if err != nil {
		return parsed, err
	}
	return parse(path, text)
}

// warnOfUnknownKinds catches a slip such as BEGIN for begin, which would
// otherwise rename nothing, in silence.
func warnOfUnknownKinds(file string, kinds *dump.Kinds) {
	known := knownKinds()
	lines := kinds.Lines()
	for _, kind := range slices.SortedFunc(maps.Keys(lines), func(a, b string) int { return lines[a] - lines[b] }) {
		if !known[kind] {
			program.Complain(fmt.Errorf("%s:%d: warning: no record has the KIND %s; --fields kind shows the kinds", file, lines[kind], kind))
		}
	}
}

func knownKinds() map[string]bool {
	known := map[string]bool{}
	for _, problem := range token.Problems() {
		known[string(problem)] = true
	}
	for class := token.ClassKeyword; class < token.ClassMark; class++ {
		known[class.String()] = true
	}
	for _, language := range langs.All() {
		for _, dialect := range append([]string{""}, language.Dialects...) {
			if s, err := scan.Read(language, "", strings.NewReader(""), scan.Options{Dialect: dialect, Raw: true}); err == nil {
				for kind := range token.FirstRule {
					known[s.KindName(kind)] = true
				}
				s.Close()
			}
		}
	}
	return known
}
