package dump

import (
	"fmt"
	"strconv"
	"strings"
)

// Kinds gives kinds of record the names and numeric codes that a course uses.
type Kinds struct{ byKind map[string]renaming }

type renaming struct {
	name    string
	code    int
	hasCode bool
	line    int
}

// ParseKinds reads lines of "KIND NEW-NAME [CODE]". KIND may also be a class,
// which covers the kinds in it that have no line of their own. A line that
// starts with // is a comment; so is one that starts with #, unless it has the
// form of a line for C's operator of that name. The file's name is for errors.
func ParseKinds(file, text string) (*Kinds, error) {
	kinds := &Kinds{byKind: map[string]renaming{}}
	for i, line := range strings.Split(text, "\n") {
		fields := fieldsBeforeComment(line)
		if len(fields) == 0 {
			continue
		}
		kind := fields[0]
		r, err := parseRenaming(fields)
		earlier, isRepeated := kinds.byKind[kind]
		switch {
		case kind[0] == '#' && (err != nil || kind != "#" && kind != "##"):
			continue
		case err != nil:
			return nil, fmt.Errorf("%s:%d: %w", file, i+1, err)
		case isRepeated && kind[0] != '#':
			return nil, fmt.Errorf("%s:%d: the KIND %s has a name already, from line %d", file, i+1, kind, earlier.line)
		}
		r.line = i + 1
		kinds.byKind[kind] = r
	}
	return kinds, nil
}

// fieldsBeforeComment takes // for a name if it is the second field, since a
// course may spell an operator so.
func fieldsBeforeComment(line string) []string {
	fields := strings.Fields(line)
	for i, field := range fields {
		if i != 1 && strings.HasPrefix(field, "//") {
			return fields[:i]
		}
	}
	return fields
}

func parseRenaming(fields []string) (renaming, error) {
	switch len(fields) {
	case 1:
		return renaming{}, fmt.Errorf("the NEW-NAME is missing after %s; a line is KIND NEW-NAME [CODE]", fields[0])
	case 2:
		return renaming{name: fields[1]}, nil
	case 3:
		code, err := strconv.Atoi(fields[2])
		if err != nil {
			return renaming{}, fmt.Errorf("the CODE must be a whole number, not %q", fields[2])
		}
		return renaming{name: fields[1], code: code, hasCode: true}, nil
	}
	return renaming{}, fmt.Errorf("%q is one field too many; a line is KIND NEW-NAME [CODE]", fields[3])
}

// Lines returns the line on which each kind is named.
func (k *Kinds) Lines() map[string]int {
	lines := map[string]int{}
	for kind, r := range k.byKind {
		lines[kind] = r.line
	}
	return lines
}

func (k *Kinds) apply(r *record) {
	if k == nil {
		return
	}
	found, ok := k.byKind[r.kind]
	if !ok {
		found, ok = k.byKind[r.token.Class().String()]
	}
	if r.code, r.hasCode = found.code, found.hasCode; ok {
		r.kind = found.name
	}
}
