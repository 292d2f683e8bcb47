package grade

import (
	"bytes"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// No program gets a test itself, which it might empty. It gets a copy in a mirror: a
// temporary folder that repeats the test's whole path, and its neighbours.

// Beyond these, a neighbour is linked and not copied.
const mostCopiedFiles, mostCopiedBytes = 1000, 16 << 20

// Mirrors lends mirrors of some tests, each to one submission at a time.
type Mirrors struct {
	originals map[string]original // by absolute path
	mutex     sync.Mutex
	idle      []*mirror
}

type original struct {
	info   fs.FileInfo // nil for what is only linked
	isTest bool        // or a folder above one
}

// NewMirrors looks at the tests and their neighbours. It makes no file yet.
func NewMirrors(tests []Test) (*Mirrors, error) {
	m := &Mirrors{originals: map[string]original{}}
	var folders []string
	for _, t := range tests {
		path, err := filepath.Abs(t.Path)
		if err != nil {
			return nil, err
		}
		folders = append(folders, filepath.Dir(path))
		for ; path != filepath.Dir(path) && !m.originals[path].isTest; path = filepath.Dir(path) {
			info, err := os.Stat(path)
			if err != nil {
				return nil, err
			}
			m.originals[path] = original{info, true}
		}
	}
	m.addNeighbours(slices.Compact(slices.Sorted(slices.Values(folders))))
	return m, nil
}

// addNeighbours copies what is in the tests' folders, the nearest first, and links what is beside those.
func (m *Mirrors) addNeighbours(folders []string) {
	files, size := 0, int64(0)
	for queue := slices.Clone(folders); len(queue) > 0; queue = queue[1:] {
		for _, path := range m.newIn(queue[0]) {
			info, err := os.Stat(path)
			if files++; err != nil || files > mostCopiedFiles || size+info.Size() > mostCopiedBytes || !info.IsDir() && !info.Mode().IsRegular() {
				m.originals[path] = original{}
				continue
			}
			if m.originals[path], size = (original{info: info}), size+info.Size(); info.IsDir() {
				queue = append(queue, path)
			}
		}
	}
	for _, folder := range folders {
		beside := m.newIn(filepath.Dir(folder))
		for _, path := range beside[:min(len(beside), mostCopiedFiles)] {
			m.originals[path] = original{}
		}
	}
}

// newIn lists what a folder holds that has no place in the mirror yet.
func (m *Mirrors) newIn(folder string) (paths []string) {
	entries, _ := os.ReadDir(folder) // what the grader cannot read, no program could
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		if _, isKnown := m.originals[path]; !isKnown {
			paths = append(paths, path)
		}
	}
	return paths
}

func (m *Mirrors) borrow() *mirror {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if len(m.idle) == 0 {
		return &mirror{originals: m.originals}
	}
	last := m.idle[len(m.idle)-1]
	m.idle = m.idle[:len(m.idle)-1]
	return last
}

// giveBack keeps a mirror for the next submission, unless this one has left a trace in it.
func (m *Mirrors) giveBack(used *mirror) {
	if !used.isUntouched() {
		used.remove()
	}
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.idle = append(m.idle, used)
}

// Close removes the mirrors, which must all have been given back.
func (m *Mirrors) Close() {
	for _, idle := range m.idle {
		idle.remove()
	}
}

type mirror struct {
	originals map[string]original
	here      string                 // the grader's folder
	root      string                 // "" while there are no files
	made      map[string]fs.FileInfo // how each file and folder was then
}

// pathOf tames the names on the way to the current folder. A test's own path may lack them, and a
// command such as sh -c "cat {}" would stumble over a blank.
func (m *mirror) pathOf(original string) string {
	names, here := strings.Split(original, string(filepath.Separator)), strings.Split(m.here, string(filepath.Separator))
	for i := 0; i < min(len(names), len(here)) && names[i] == here[i]; i++ {
		names[i] = strings.Map(func(r rune) rune {
			if strings.ContainsRune(` '"()&;$`, r) {
				return '_'
			}
			return r
		}, names[i])
	}
	names[0] = strings.TrimSuffix(names[0], ":") // a drive
	return filepath.Join(m.root, filepath.Join(names...))
}

// copyOf returns the path and the text of a faithful copy of a test.
func (m *mirror) copyOf(test string) (path string, text []byte, err error) {
	if test, err = filepath.Abs(test); err != nil {
		return "", nil, err
	}
	if text, err = os.ReadFile(test); err != nil {
		return "", nil, err
	}
	if path = m.pathOf(test); m.root != "" && m.isAsMade(path) {
		if copied, err := os.ReadFile(path); err == nil && bytes.Equal(copied, text) {
			return path, text, nil
		}
	}
	m.remove()
	err = m.fill()
	return m.pathOf(test), text, err
}

func (m *mirror) fill() (err error) {
	if m.root, err = os.MkdirTemp("", "tokdump-"); err != nil {
		return err
	}
	if resolved, err := filepath.EvalSymlinks(m.root); err == nil {
		m.root = resolved
	}
	m.made = map[string]fs.FileInfo{}
	m.here, _ = os.Getwd() // without it, no name is tamed
	paths := slices.Sorted(maps.Keys(m.originals))
	for _, path := range paths {
		if err := m.originals[path].copy(path, m.pathOf(path)); err != nil && m.originals[path].isTest {
			return err
		}
	}
	for _, path := range paths { // only now, since filling a folder changes its time
		if o, copied := m.originals[path], m.pathOf(path); o.info != nil && os.Chtimes(copied, o.info.ModTime(), o.info.ModTime()) == nil {
			m.made[copied], _ = os.Lstat(copied)
		}
	}
	return os.Chmod(m.root, 0o755)
}

// copy keeps a neighbour's mode, since that may close it to students. A test is open to them.
func (o original) copy(from, to string) error {
	if o.info == nil {
		return os.Symlink(from, to)
	}
	mode := o.info.Mode().Perm()
	switch {
	case o.info.IsDir() && o.isTest:
		return errors.Join(os.MkdirAll(to, 0o700), os.Chmod(to, 0o755))
	case o.info.IsDir():
		return errors.Join(os.Mkdir(to, 0o700), os.Chmod(to, mode|0o700))
	case o.isTest:
		mode |= 0o444
	}
	text, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	return errors.Join(os.WriteFile(to, text, 0o600), os.Chmod(to, mode))
}

func (m *mirror) isAsMade(path string) bool {
	then := m.made[path]
	now, err := os.Lstat(path)
	return err == nil && then != nil && now.Mode() == then.Mode() && now.Size() == then.Size() && now.ModTime().Equal(then.ModTime())
}

func (m *mirror) isUntouched() bool {
	for path := range m.made {
		if !m.isAsMade(path) {
			return false
		}
	}
	return true
}

func (m *mirror) remove() {
	if m.root != "" {
		RemoveAll(m.root)
	}
	m.root, m.made = "", nil
}

// disguise puts the test's own path into a program's output, in place of its copy's.
func (m *mirror) disguise(output, copied, test string) string {
	if !strings.Contains(output, m.root) {
		return output
	}
	copiedFolder, _ := filepath.Split(copied)
	folder, _ := filepath.Split(test)
	return strings.NewReplacer(copiedFolder, folder, filepath.Dir(copied), filepath.Dir(test), m.root, "").Replace(output)
}

// RemoveAll removes a temporary folder, even if a program has closed some of it. It does its best.
func RemoveAll(folder string) {
	if os.RemoveAll(folder) == nil {
		return
	}
	_ = filepath.WalkDir(folder, func(path string, entry fs.DirEntry, _ error) error {
		if entry != nil && entry.IsDir() {
			_ = os.Chmod(path, 0o700)
		}
		return nil
	})
	_ = os.RemoveAll(folder)
}
