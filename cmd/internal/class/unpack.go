package class

import (
	"archive/zip"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"
)

// The limits of one submission.
const mostBytes, mostFiles, mostArchivesDeep = 256 << 20, 10_000, 3

var (
	errTooLarge  = errors.New("it is past the limit of 256 MiB or 10,000 files")
	errOtherKind = errors.New("this kind of archive is not opened; hand in a zip")
)

// Folder returns the folder that the submission is, or "" if it must be unpacked.
func (s *Submission) Folder() string { return s.folder }

// Unpack writes the submission into an empty folder, as its author had it. Commands are those that will
// run there: a file or folder that they name keeps its name.
func (s *Submission) Unpack(folder, commands string) error {
	root, err := os.OpenRoot(folder)
	if err != nil {
		return err
	}
	defer func() { _ = root.Close() }() // nothing is buffered
	u := &unpacker{root: root, commands: strings.FieldsFunc(commands, isNoPartOfName), bytesLeft: mostBytes, filesLeft: mostFiles}
	files := s.files
	if s.isCanvas {
		files = withOwnNames(files, commands)
	}
	return u.unpack(files, 0)
}

func isNoPartOfName(r rune) bool { return strings.ContainsRune(" \t/\\'\";&|=", r) }

// withOwnNames takes away the number that Canvas gives a file that is handed in again,
// unless the name is the author's own, as it is if another file mentions it.
func withOwnNames(files []file, commands string) []file {
	const mostRead = 1 << 20
	mentions, renamed := commands, slices.Clone(files)
	for _, f := range files {
		if !isArchive(f.name) && len(mentions) < 16*mostRead {
			text, _ := f.read(mostRead) // unpacking will report it
			mentions += strings.ReplaceAll(string(text), f.name, "")
		}
	}
	for i, f := range files {
		own := names().resubmitted.ReplaceAllString(f.name, "$1$2")
		if !strings.Contains(mentions, f.name) && !slices.ContainsFunc(renamed, func(other file) bool { return other.name == own }) {
			renamed[i].name = own
		}
	}
	return renamed
}

// read returns no more than most bytes.
func (f file) read(most int64) ([]byte, error) {
	text, err := f.open()
	if err != nil {
		return nil, err
	}
	defer func() { _ = text.Close() }() // it was only read
	return io.ReadAll(io.LimitReader(text, most))
}

type unpacker struct {
	root      *os.Root // so that nothing is written outside it, whatever the links
	commands  []string
	bytesLeft int64
	filesLeft int
}

// unpack enters a lone top folder, and opens the archives that it finds there. One further down is the program's own.
func (u *unpacker) unpack(files []file, depth int) error {
	for top, inside := loneFolder(files); top != "" && !slices.Contains(u.commands, top); top, inside = loneFolder(files) {
		files = inside
	}
	var archives []file // last, since one may be an old copy of the files beside it
	for _, f := range files {
		if isArchive(f.name) && !strings.Contains(f.name, "/") && f.mode.IsRegular() {
			archives = append(archives, f)
		} else if err := u.write(f); err != nil {
			return fmt.Errorf("%s: %w", f.name, err)
		}
	}
	for _, f := range archives {
		if err := u.unpackArchive(f, depth+1); err != nil {
			return fmt.Errorf("%s: %w", f.name, err)
		}
	}
	return nil
}

func (u *unpacker) take(f file) ([]byte, error) {
	text, err := f.read(u.bytesLeft + 1)
	if u.bytesLeft, u.filesLeft = u.bytesLeft-int64(len(text)), u.filesLeft-1; u.bytesLeft < 0 || u.filesLeft < 0 {
		return nil, errTooLarge
	}
	if err != nil {
		return nil, fmt.Errorf("it is damaged (%w)", err)
	}
	return text, nil
}

func (u *unpacker) unpackArchive(f file, depth int) error {
	if depth > mostArchivesDeep {
		return errors.New("archives are nested past the limit of 3")
	}
	data, err := u.take(f)
	if err != nil {
		return err
	}
	files, err := filesOf(data)
	if err != nil && !errors.Is(err, errTooLarge) && !errors.Is(err, errOtherKind) {
		return fmt.Errorf("it is damaged (%w)", err)
	} else if err != nil {
		return err
	}
	return u.unpack(files, depth)
}

// filesOf goes by an archive's bytes, since students rename them.
func filesOf(data []byte) ([]file, error) {
	const tarMarkAt = 257
	switch start, reader := string(data[:min(len(data), 3)]), bytes.NewReader(data); {
	case strings.HasPrefix(start, "\x1f\x8b"):
		archive, err := gzip.NewReader(reader)
		if err != nil {
			return nil, err
		}
		return filesOfTar(archive)
	case start == "BZh":
		return filesOfTar(bzip2.NewReader(reader))
	case bytes.HasPrefix(data[min(len(data), tarMarkAt):], []byte("ustar")):
		return filesOfTar(reader)
	case start == "Rar" || start == "7z\xbc" || start == "\xfd7z":
		return nil, errOtherKind
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, err
	}
	return filesOfZip(archive), nil
}

var errOutside = errors.New("it points outside its folder")

func (u *unpacker) write(f file) error {
	name, isFolder := strings.CutSuffix(f.name, "/")
	if !filepath.IsLocal(name) {
		return errOutside
	}
	if isFolder || f.mode.IsDir() {
		f.open = opener("")
	}
	text, err := u.take(f)
	switch {
	case err != nil:
		return err
	case isFolder || f.mode.IsDir():
		return u.root.MkdirAll(name, 0o755)
	}
	if _, err := u.root.Lstat(name); err == nil {
		return nil // the first of two stays
	} else if err := u.root.MkdirAll(path.Dir(name), 0o755); err != nil {
		return err
	}
	if f.mode&fs.ModeSymlink != 0 {
		if target := string(text); path.IsAbs(target) || !filepath.IsLocal(path.Join(path.Dir(name), target)) {
			return errOutside
		}
		return u.root.Symlink(string(text), name)
	}
	if err := u.writePlain(name, text, f.mode); err != nil || f.modified.IsZero() || f.modified.After(time.Now()) {
		return err
	}
	return u.root.Chtimes(name, f.modified, f.modified) // make goes by them
}

// writePlain makes a script or a program executable, since no platform keeps a file's mode.
func (u *unpacker) writePlain(name string, text []byte, mode fs.FileMode) error {
	if mode&0o111 == 0 && !bytes.HasPrefix(text, []byte("#!")) && !bytes.HasPrefix(text, []byte("\x7fELF")) {
		return u.root.WriteFile(name, text, 0o644)
	}
	// A process that is started meanwhile would hold the file open, and it could then not be run.
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	return u.root.WriteFile(name, text, 0o755)
}
