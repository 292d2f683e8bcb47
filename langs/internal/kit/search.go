package kit

import (
	"errors"
	"io/fs"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Finder looks for included files, and remembers what it saw.
type Finder struct {
	Core *scan.Core

	exists  map[string]bool
	folders map[string]map[string]string // folder -> lower-case name -> name
}

// Find returns the path of name in a folder, if there is something to include
// or to refuse there.
func (f *Finder) Find(folder, name string) (string, bool) {
	path := name
	if !filepath.IsAbs(name) {
		path = filepath.Join(folder, name)
	}
	found, known := f.exists[path]
	if !known {
		info, err := fs.Stat(f.Core.FS(), path)
		found = err == nil && !info.IsDir() || errors.Is(err, syscall.ELOOP) || errors.Is(err, fs.ErrPermission)
		if f.exists == nil {
			f.exists = map[string]bool{}
		}
		f.exists[path] = found
	}
	return path, found
}

// FindLoosely is Find for a name typed on Windows or DOS: backslashes part the
// folders, and letter case does not matter.
func (f *Finder) FindLoosely(folder, name string) (string, bool) {
	name = strings.ReplaceAll(name, `\`, "/")
	if path, found := f.Find(folder, name); found || filepath.IsAbs(name) {
		return path, found
	}
	path := folder
	for part := range strings.SplitSeq(name, "/") {
		if part != "" && part != "." && part != ".." {
			if part = f.entries(path)[strings.ToLower(part)]; part == "" {
				return "", false
			}
		}
		path = filepath.Join(path, part)
	}
	return f.Find("", path)
}

func (f *Finder) entries(folder string) map[string]string {
	names, known := f.folders[folder]
	if known {
		return names
	}
	names = map[string]string{}
	if info, err := fs.Stat(f.Core.FS(), folder); err == nil && info.IsDir() {
		entries, _ := fs.ReadDir(f.Core.FS(), folder) // an unreadable folder holds nothing to find
		for _, entry := range entries {
			if lower := strings.ToLower(entry.Name()); names[lower] == "" {
				names[lower] = entry.Name()
			}
		}
	}
	if f.folders == nil {
		f.folders = map[string]map[string]string{}
	}
	f.folders[folder] = names
	return names
}

// RefuseOutside refuses a name that was not found, if it points out of the
// include root. The source then cannot learn which files exist out there.
func (f *Finder) RefuseOutside(folder, name string, at token.Span) bool {
	if filepath.IsLocal(name) && !strings.ContainsAny(name, `/\`) {
		return false
	}
	path, _ := f.Find(folder, strings.ReplaceAll(name, `\`, "/"))
	if f.Core.WithinRoot(path) || filepath.IsLocal(name) && !f.Core.WithinRoot(folder) {
		return false
	}
	f.Core.Include(scan.Inclusion{Path: path, At: at})
	return true
}

// Folder returns the folder that a file lies in.
func Folder(file *scan.File) string { return filepath.Dir(filepath.FromSlash(file.Name)) }
