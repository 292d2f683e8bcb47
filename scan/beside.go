package scan

import (
	"bytes"
	"io/fs"
	"path/filepath"
	"strings"
)

// OpenBeside returns a scanner, under the same options, for a unit or package that the program
// uses. That is the first file with one of the names, in any letter case, beside the main file or
// in Options.IncludeDirs. The error is fs.ErrNotExist if there is none within Options.IncludeRoot.
func (r *Recording) OpenBeside(names ...string) (*Scanner, error) {
	options := r.options
	options.Syntax = false
	for _, folder := range append([]string{filepath.Dir(filepath.FromSlash(r.Main().Name))}, options.IncludeDirs...) {
		for _, path := range r.pathsIn(folder, names) {
			if !r.core.WithinRoot(path) {
				continue
			}
			if text, err := options.files().ReadRegular(path); err == nil {
				return Read(r.language, path, bytes.NewReader(text), options)
			}
		}
	}
	return nil, fs.ErrNotExist
}

// pathsIn lists the folder only if no name is there as it is spelled.
func (r *Recording) pathsIn(folder string, names []string) (paths []string) {
	for _, name := range names {
		path := filepath.Join(folder, name)
		if _, err := fs.Stat(r.core.FS(), path); err == nil {
			return []string{path}
		}
	}
	if info, err := fs.Stat(r.core.FS(), folder); err != nil || !info.IsDir() {
		return nil
	}
	entries, _ := fs.ReadDir(r.core.FS(), folder) // an unreadable folder holds nothing to find
	for _, name := range names {
		for _, entry := range entries {
			if strings.EqualFold(entry.Name(), name) {
				paths = append(paths, filepath.Join(folder, entry.Name()))
			}
		}
	}
	return paths
}
