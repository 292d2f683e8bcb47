package findings

import (
	"path/filepath"
	"strings"
	"sync"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Shown remembers the warnings of a run, so that one in a header is shown once,
// however many files include it. An error is shown for each file that it spoils.
type Shown struct {
	mutex    sync.Mutex
	warnings map[warning]bool
}

type warning struct {
	path    string
	offset  int
	message string
}

// A Filter keeps repeated warnings out of one file's report.
type Filter struct {
	shown     *Shown
	scanner   *scan.Scanner
	awaitTurn func()
	paths     map[*scan.File]string
}

// Filter returns the filter for a scan. awaitTurn must wait until the files before
// it are done, so that the same file gets the warning in every run.
func (s *Shown) Filter(scanner *scan.Scanner, awaitTurn func()) Filter {
	return Filter{s, scanner, awaitTurn, map[*scan.File]string{}}
}

// Shows implements listing.Filter.
func (f Filter) Shows(d token.Diagnostic) bool {
	file := f.scanner.File(d.Pos)
	if d.Severity != token.SeverityWarning || file.Parent == nil && !isIncludable(file.Name) {
		return true
	}
	if f.paths[file] == "" {
		f.paths[file], _ = filepath.Abs(file.Name)
	}
	w := warning{f.paths[file], file.Offset(d.Pos), d.Message}
	if f.shown.has(w, false) {
		return false
	}
	f.awaitTurn()
	return !f.shown.has(w, true)
}

// isIncludable reports whether a file that is checked by itself, as part of a
// folder, is likely to be met again as an include.
func isIncludable(name string) bool {
	extension := strings.ToLower(filepath.Ext(name))
	return extension == ".h" || extension == ".inc"
}

func (s *Shown) has(w warning, add bool) bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.warnings == nil {
		s.warnings = map[warning]bool{}
	}
	had := s.warnings[w]
	if add {
		s.warnings[w] = true
	}
	return had
}
