package class

import (
	"archive/tar"
	"archive/zip"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// A file is one of an archive or of a folder. That of a link reads as its target.
type file struct {
	name     string // with "/", and as the archive has it, so perhaps not local
	mode     fs.FileMode
	modified time.Time
	open     func() (io.ReadCloser, error)
}

// isJunk finds what a Mac or Windows adds to an archive or a folder.
func isJunk(path string) bool {
	return slices.ContainsFunc(strings.Split(path, "/"), func(name string) bool {
		return name == "__MACOSX" || name == ".DS_Store" || name == "Thumbs.db" || name == "desktop.ini" || strings.HasPrefix(name, "._")
	})
}

func archiveExtension(name string) string {
	for _, extension := range []string{".zip", ".tar.gz", ".tgz", ".tar.bz2", ".tar", ".tar.xz", ".7z", ".rar"} {
		if strings.HasSuffix(strings.ToLower(name), extension) {
			return extension
		}
	}
	return ""
}

func isArchive(name string) bool { return archiveExtension(name) != "" }

// tidyName reads a name as the oldest archivers and those of Windows write it.
func tidyName(name string) string {
	if !utf8.ValidString(name) {
		name, _ = charmap.CodePage437.NewDecoder().String(name) // every byte has a meaning in it
	}
	return strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "./")
}

// filesOfZip keeps an empty folder, as a name that ends in "/": a Makefile may need it.
func filesOfZip(archive *zip.Reader) (files []file) {
	for _, f := range archive.File {
		if name := tidyName(f.Name); name != "" && !isJunk(name) {
			files = append(files, file{name, f.Mode(), f.Modified, f.Open})
		}
	}
	return files
}

// filesOfTar reads all into memory, since a tar has no index. It stops at the limits.
func filesOfTar(archive io.Reader) (files []file, err error) {
	reader, total := tar.NewReader(archive), int64(0)
	for range mostFiles + 1 {
		header, err := reader.Next()
		if errors.Is(err, io.EOF) {
			return files, nil
		} else if err != nil && !errors.Is(err, tar.ErrInsecurePath) {
			return nil, err
		}
		var text strings.Builder
		if total += header.Size; total > mostBytes || total < 0 {
			break
		} else if _, err := io.Copy(&text, reader); err != nil {
			return nil, err
		}
		if name := tidyName(header.Name); name != "" && !isJunk(name) && header.Typeflag != tar.TypeXGlobalHeader {
			f := file{name, header.FileInfo().Mode(), header.ModTime, opener(text.String() + header.Linkname)}
			if i := slices.IndexFunc(files, func(other file) bool {
				return header.Typeflag == tar.TypeLink && other.name == tidyName(header.Linkname)
			}); i >= 0 {
				f.open = files[i].open
			}
			files = append(files, f)
		}
	}
	return nil, errTooLarge
}

func opener(text string) func() (io.ReadCloser, error) {
	return func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(text)), nil }
}

// filesUnder lists a file of a folder or, if it is a folder itself, all that it holds.
func filesUnder(folder, name string) (files []file) {
	_ = fs.WalkDir(os.DirFS(folder), name, func(name string, entry fs.DirEntry, err error) error {
		path, f := filepath.Join(folder, name), file{name: name}
		f.open = func() (io.ReadCloser, error) { return os.Open(path) } // which reports any error again
		if info, errInfo := os.Stat(path); err == nil && errInfo == nil {
			f.mode, f.modified = info.Mode(), info.ModTime()
		}
		if f.mode.IsDir() {
			f.name += "/"
		}
		if !isJunk(name) && (f.mode.IsRegular() || entry.IsDir()) {
			files = append(files, f)
		}
		return nil
	})
	return files
}

// loneFolder returns the one folder that holds all the files, if there is one, and them as seen from inside.
func loneFolder(files []file) (top string, inside []file) {
	for _, f := range files {
		first, rest, isFolder := strings.Cut(f.name, "/")
		if !isFolder || first == "" || first == ".." || top != "" && first != top {
			return "", nil
		}
		if top, f.name = first, rest; rest != "" {
			inside = append(inside, f)
		}
	}
	return top, inside
}
