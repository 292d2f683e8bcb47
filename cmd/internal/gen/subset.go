package gen

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Subset is the part of a language that a course uses. Each string holds names
// with blanks between them.
type Subset struct {
	Only    []string // if there are any, all the features that it has
	Without []string // features that it lacks, and patterns of tests to leave out
}

// Suite returns the tests that a scanner for the subset can pass.
func (s Subset) Suite(language *scan.Language, dialect string, seed uint64) ([]File, error) {
	whole, err := Suite(language, dialect, seed)
	if err != nil {
		return nil, err
	}
	g := &generator{language: language, dialect: dialect, forms: forms()}
	if g.choice, err = s.choose(g.vocabulary(whole), whole); err != nil {
		return nil, err
	}
	files, err := g.suite(seed)
	return slices.DeleteFunc(files, g.choice.omits), err
}

// Select leaves tests out by their names. It serves the suite of a specification,
// which has no features to choose from.
func (s Subset) Select(files []File) ([]File, error) {
	if len(s.Only) > 0 {
		return nil, errors.New("--only goes with --lang; a specification is its own subset")
	}
	c := choice{patterns: namesIn(s.Without)}
	for _, pattern := range c.patterns {
		if !matchesSome(pattern, files) {
			return nil, fmt.Errorf("--without %s matches no test; with --spec it takes only their names", pattern)
		}
	}
	return slices.DeleteFunc(slices.Clone(files), c.omits), nil
}

// A choice is a Subset whose names have been looked up.
type choice struct {
	only, without []string // names of features
	patterns      []string
}

func (s Subset) choose(v vocabulary, whole []File) (*choice, error) {
	c := new(choice)
	if len(s.Only) > 0 { // the probes are built around these
		c.only = []string{token.ClassIdentifier.String(), token.ClassInteger.String()}
	}
	for _, given := range namesIn(s.Only) {
		name, err := v.lookUp(given)
		if err != nil {
			return nil, fmt.Errorf("--only %s %w", given, err)
		}
		c.only = append(c.only, name)
	}
	for _, given := range namesIn(s.Without) {
		switch name, err := v.lookUp(given); {
		case err == nil: // first, since * is an operator
			c.without = append(c.without, name)
		case matchesSome(given, whole):
			c.patterns = append(c.patterns, given)
		default:
			return nil, fmt.Errorf("--without %s %w\nTests: %s", given, err, testNames(whole))
		}
	}
	return c, nil
}

func namesIn(values []string) []string { return strings.Fields(strings.Join(values, " ")) }

func (c *choice) has(f feature) bool {
	isIn := func(names []string) bool {
		return slices.ContainsFunc(f, func(name string) bool { return slices.Contains(names, name) })
	}
	return !isIn(c.without) && (c.only == nil || isIn(c.only))
}

func (c *choice) hasWord(word string) bool { return c == nil || c.has(wordFeature(word)) }

func (c *choice) lacks(p piece) bool {
	return slices.ContainsFunc(p.features, func(f feature) bool { return !c.has(f) })
}

func (c *choice) omits(file File) bool { return slices.ContainsFunc(c.patterns, file.matches) }

func (f File) stem() string { return strings.TrimSuffix(f.Name, path.Ext(f.Name)) }

func (f File) matches(pattern string) bool {
	byName, _ := path.Match(pattern, f.Name) // a malformed pattern matches nothing
	byStem, _ := path.Match(pattern, f.stem())
	return byName || byStem
}

func matchesSome(pattern string, files []File) bool {
	return slices.ContainsFunc(files, func(f File) bool { return f.matches(pattern) })
}

func testNames(files []File) string {
	var names []string
	for _, f := range files {
		names = append(names, f.stem())
	}
	return strings.Join(names, " ")
}
