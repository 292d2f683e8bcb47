package charset

import (
	"path/filepath"
	"strings"
)

// anyDOSPage is what a program declares by using a library of DOS.
const anyDOSPage = "dos"

func countDOSSigns(usesDOS bool, fileName string) (signs int) {
	if usesDOS {
		signs++
	}
	if isDOSName(filepath.Base(fileName)) {
		signs++
	}
	return signs
}

// isDOSName reports whether a name is in capitals, with at most eight characters before its point.
func isDOSName(name string) bool {
	stem, extension, _ := strings.Cut(name, ".")
	return len(stem) <= 8 && name == strings.ToUpper(name) && extension != strings.ToLower(extension)
}
