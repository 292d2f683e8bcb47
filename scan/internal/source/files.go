package source

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// Files is where a scan finds its files: in a file system of the user's or, if that is
// nil, on the disk. Unlike most, it takes paths as the operating system writes them.
type Files struct{ Own fs.FS }

// ownName makes a path fit an fs.FS, whose top is both the root and the working folder.
func ownName(name string) string {
	if name = strings.TrimLeft(path.Clean(filepath.ToSlash(name)), "/"); name == "" {
		return "."
	}
	return name
}

// Open implements fs.FS.
func (f Files) Open(name string) (fs.File, error) {
	if f.Own == nil {
		return os.Open(name)
	}
	return f.Own.Open(ownName(name))
}

// Stat implements fs.StatFS, so that asking about a pipe does not open it.
func (f Files) Stat(name string) (fs.FileInfo, error) {
	if f.Own == nil {
		return os.Stat(name)
	}
	return fs.Stat(f.Own, ownName(name))
}

// Read reads a whole file, into buffer if it is large enough.
func (f Files) Read(name string, buffer []byte) ([]byte, error) {
	if f.Own == nil {
		return ReadFile(name, buffer)
	}
	file, err := f.Open(name)
	if err != nil {
		return nil, cause(err)
	}
	defer func() { _ = file.Close() }() // it was only read
	return ReadStream(file, buffer)
}

// ReadRegular is Read for a path that the source names, not the user.
func (f Files) ReadRegular(name string) ([]byte, error) {
	info, err := f.Stat(name)
	switch {
	case err != nil:
		return nil, cause(err)
	case !info.Mode().IsRegular(): // a pipe or a device might never end
		return nil, errors.New("it is not a regular file")
	case info.Size() == 0 && f.Own == nil: // not opened: some files of the system claim this size, and block
		return nil, nil
	}
	return f.Read(name, nil)
}

// Resolve returns one name for all the paths to a file. On the disk it follows links
// as far as the path exists, which must not be cleaned first: "link/.." is not where the link is.
func (f Files) Resolve(name string) string {
	if f.Own != nil {
		return ownName(name)
	}
	if !filepath.IsAbs(name) {
		if here, err := os.Getwd(); err == nil {
			name = here + string(filepath.Separator) + name
		}
	}
	for existing := name; existing != ""; {
		if real, err := filepath.EvalSymlinks(existing); err == nil {
			return filepath.Join(real, name[len(existing):])
		}
		existing, _ = filepath.Split(existing[:len(existing)-1])
	}
	return filepath.Clean(name)
}
