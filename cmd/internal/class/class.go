// Package class takes a class in as a platform delivers it, and hands the marks back in
// the platform's own grade book. It knows Canvas, Moodle and Gradescope.
package class

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A Class is some submissions, which are unpacked one by one.
type Class struct {
	Submissions []*Submission // by name
	Strays      []string      // files of a zip that belong to none
	zip         *zip.ReadCloser
}

// A Submission is what one student or team has handed in.
type Submission struct {
	Name   string // unique in its class
	IsLate bool

	people   [][]key // for each of its authors, how to find them in a grade book
	folder   string  // if it is one already, that needs no unpacking
	files    []file
	isCanvas bool
}

// Open reads a zip or a folder. In a folder, it passes over the entries for which skip says so.
func Open(path string, skip func(path string) bool) (c *Class, err error) {
	info, err := os.Stat(path)
	if c = new(Class); err == nil && info.IsDir() {
		err = c.readFolder(path, skip)
	} else if err == nil {
		err = c.readZip(path)
	}
	if err == nil && len(c.Submissions) == 0 {
		err = fmt.Errorf("%s holds no folders, zips or files with a platform's names; each student needs one", path)
	}
	if err != nil {
		c.Close()
		return nil, err
	}
	c.nameApart()
	return c, nil
}

// Close closes the zip, after which nothing can be unpacked.
func (c *Class) Close() {
	if c.zip != nil {
		_ = c.zip.Close() // it was only read
	}
}

func (c *Class) readZip(path string) (err error) {
	if c.zip, err = zip.OpenReader(path); err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return fmt.Errorf("%s is neither a folder nor a whole zip: %w", path, err)
	}
	files := filesOfZip(&c.zip.Reader)
	for {
		top, inside := loneFolder(files)
		isWrapper := !slices.ContainsFunc(inside, func(f file) bool { return !strings.Contains(f.name, "/") && !isArchive(f.name) && !isDocument(f.name) })
		if top == "" || isDelivered(top) || !isWrapper && !slices.ContainsFunc(inside, func(f file) bool { return isDelivered(f.name) }) {
			break
		}
		files = inside
	}
	c.Strays = c.sortOut(files)
	return nil
}

// readFolder leaves a student's own folder where it is, unless it holds only archives and documents.
func (c *Class) readFolder(folder string, skip func(string) bool) error {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return err
	}
	var files []file
	for _, entry := range entries {
		name, path := entry.Name(), filepath.Join(folder, entry.Name())
		info, err := os.Stat(path)
		switch {
		case err != nil || strings.HasPrefix(name, ".") || isJunk(name) || skip(path):
		case info.IsDir() && len(entries) == 1 && !isDelivered(name) && holdsAny(path, isDelivered):
			return c.readFolder(path, skip)
		case info.IsDir() && !isDelivered(name) && !holdsOnlyArchives(path):
			c.Submissions = append(c.Submissions, &Submission{Name: name, folder: path, people: [][]key{keysOfName(name)}})
		default:
			files = append(files, filesUnder(folder, name)...)
		}
	}
	c.sortOut(files) // a folder may well hold other files, such as a grade book
	return nil
}

func holdsAny(folder string, isWanted func(name string) bool) bool {
	entries, _ := os.ReadDir(folder) // its program will fail to start, and that is reported
	return slices.ContainsFunc(entries, func(e os.DirEntry) bool { return !isJunk(e.Name()) && isWanted(e.Name()) })
}

func holdsOnlyArchives(folder string) bool {
	return holdsAny(folder, isArchive) && !holdsAny(folder, func(name string) bool { return !isArchive(name) && !isDocument(name) })
}

// isDocument reports whether a file is for people, and no sign that its folder holds a program.
func isDocument(name string) bool {
	return slices.Contains([]string{".txt", ".md", ".pdf", ".docx", ".csv", ".xlsx", ".html"}, strings.ToLower(filepath.Ext(name))) && name != "CMakeLists.txt"
}

// sortOut gives each file to its submission, and returns the names of those that have none.
func (c *Class) sortOut(files []file) (strays []string) {
	byID, authors := map[string]*Submission{}, gradescopeAuthors(files)
	for _, f := range files {
		o, isOwned := ownerOf(f.name, authors)
		if !isOwned && f.name != gradescopeMetadata {
			strays = append(strays, f.name)
		}
		if !isOwned {
			continue
		}
		s := cmp.Or(byID[o.id], &o.Submission)
		if byID[o.id], f.name = s, o.file; o.file != "" {
			s.files = append(s.files, f)
		}
	}
	for _, id := range slices.Sorted(maps.Keys(byID)) {
		c.Submissions = append(c.Submissions, byID[id])
	}
	return strays
}

// nameApart numbers the later of two submissions with one name, such as a folder and a zip.
func (c *Class) nameApart() {
	slices.SortStableFunc(c.Submissions, func(a, b *Submission) int { return strings.Compare(a.Name, b.Name) })
	uses := map[string]int{}
	for _, s := range c.Submissions {
		if uses[s.Name]++; uses[s.Name] > 1 {
			s.Name += fmt.Sprintf(" (%d)", uses[s.Name])
		}
	}
}
