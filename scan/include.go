package scan

import (
	"fmt"
	"io/fs"
	"path/filepath"

	"github.com/tokdump/tokdump/scan/internal/charset"
	"github.com/tokdump/tokdump/scan/internal/source"
	"github.com/tokdump/tokdump/token"
)

// An Inclusion asks for a file to be read in the middle of another.
type Inclusion struct {
	Path    string
	At      token.Span // the directive
	System  bool
	Text    []byte // if not nil, the content of a file that is built in
	Trusted bool   // the user named it, not the source, so IncludeRoot does not apply
}

// Unseen is a file that the source asks for, and that is missing, refused, or known only
// in part. It may declare any name, so a later phase should not blame one that it lacks.
type Unseen struct {
	Name   string
	Pos    token.Pos // of the directive
	InPart bool      // it is built in, but not whole
}

// Miss notes a file that the scan must do without. Include does so for those that it refuses.
func (c *Core) Miss(file Unseen) {
	if last := len(c.unseen) - 1; last < 0 || c.unseen[last].Pos != file.Pos {
		c.unseen = append(c.unseen, file)
	}
}

// An includer reads included files and enforces the limits on them.
type includer struct {
	included   map[string]reading // by path: each file is read once
	unseen     []Unseen
	inclusions int
	bytes      int
	tooDeep    bool // the depth limit was hit, and the stack is unwinding
	exhausted  bool // a limit on the whole scan was hit
}

// A reading is the outcome of reading a file.
type reading struct {
	source *source.Text
	err    error
}

// Include opens a file and marks its beginning. If it cannot, it reports why
// and returns nil. The lexer keeps its own place in the files that are open,
// and calls Leave at the end of each.
func (c *Core) Include(in Inclusion) *File {
	f := c.include(in)
	if f == nil {
		c.Miss(Unseen{Name: filepath.ToSlash(in.Path), Pos: in.At.Pos})
	}
	return f
}

func (c *Core) include(in Inclusion) *File {
	parent := c.File(in.At.Pos)
	if !c.withinLimits(parent, in) {
		return nil
	}
	src, err := c.includedSource(in)
	if !c.admit(in, src.Length, err) {
		return nil
	}
	f := &File{
		Name: filepath.ToSlash(in.Path), Parent: parent, IncludedAt: in.At.Pos, Depth: parent.Depth + 1,
		System: in.System, source: src,
	}
	c.addFile(f, src.Length)
	c.noteDecoding(f)
	c.markEdge(token.EnterFile, f, 0)
	return f
}

// Embed returns the bytes of a file as they are, under the same limits as
// Include. If it cannot, it reports why and returns false.
func (c *Core) Embed(in Inclusion) ([]byte, bool) {
	if !c.withinLimits(c.File(in.At.Pos), in) {
		return nil, false
	}
	var data []byte
	err := c.checkRoot(in)
	if err == nil {
		data, err = c.Options.files().ReadRegular(in.Path)
	}
	return data, c.admit(in, len(data), err)
}

// admit counts a file that has been read, or reports why it was not.
func (c *Core) admit(in Inclusion, size int, err error) bool {
	c.inclusions++
	c.bytes += size
	switch {
	case err != nil:
		c.Error(token.IncludeRefused, in.At, fmt.Sprintf("cannot include %s: %v", filepath.ToSlash(in.Path), err))
	case c.bytes > MaxIncludedText || !c.hasRoom(size):
		c.exhaust(in.At, "the included files add up to more than the limit of 1 GiB")
	default:
		return true
	}
	return false
}

// Leave marks the end of an included file.
func (c *Core) Leave(f *File) { c.markEdge(token.LeaveFile, f, f.source.Length) }

func (c *Core) markEdge(kind token.Kind, f *File, offset int) {
	if !f.System || c.Options.System {
		c.Mark(kind, token.Span{Pos: f.Pos(offset), TextPos: f.Pos(offset)})
	}
}

// withinLimits reports a runaway recursion once, not at every level of it.
func (c *Core) withinLimits(parent *File, in Inclusion) bool {
	c.tooDeep = c.tooDeep && parent.Depth > 0
	switch {
	case c.tooDeep || c.exhausted:
	case parent.Depth >= MaxIncludeDepth:
		c.tooDeep = true
		c.Error(token.IncludeDepth, in.At, fmt.Sprintf(
			"includes are nested deeper than the limit of %d; does %s include itself?", MaxIncludeDepth, filepath.Base(in.Path)))
	case c.inclusions >= MaxInclusions:
		c.exhaust(in.At, "there are more inclusions than the limit of 100,000")
	default:
		return true
	}
	return false
}

func (c *Core) exhaust(at token.Span, why string) {
	c.exhausted = true
	c.Error(token.IncludeDepth, at, why+"; no more files are included")
}

func (c *Core) checkRoot(in Inclusion) error {
	if in.Text == nil && !in.Trusted && !c.WithinRoot(in.Path) {
		return fmt.Errorf("it lies outside the include root %s", c.Options.IncludeRoot)
	}
	return nil
}

// includedSource returns an empty source along with an error.
func (c *Core) includedSource(in Inclusion) (*source.Text, error) {
	if err := c.checkRoot(in); err != nil {
		return new(source.Text), err
	}
	known, found := c.included[in.Path]
	if !found {
		known.source, known.err = c.readIncluded(in)
		if c.included == nil {
			c.included = map[string]reading{}
		}
		c.included[in.Path] = known
	}
	return known.source, known.err
}

func (c *Core) readIncluded(in Inclusion) (*source.Text, error) {
	if in.Text != nil {
		return source.New(in.Text), nil
	}
	src := new(source.Text)
	data, err := c.Options.files().ReadRegular(in.Path)
	if err == nil {
		err = src.Load(data, charset.Hints{Named: c.Options.Encoding, FileName: in.Path, Expected: c.main.Decoding.Name})
	}
	return src, err
}

// WithinRoot reports whether Options.IncludeRoot allows a path, which need not
// exist. Links are followed.
func (c *Core) WithinRoot(path string) bool {
	if c.Options.IncludeRoot == "" {
		return true
	}
	relative, err := filepath.Rel(c.Resolve(c.Options.IncludeRoot), c.Resolve(path))
	return err == nil && filepath.IsLocal(relative)
}

// FS returns Options.Files or else the disk, for a lexer that looks for a file to include.
// It takes paths as the operating system writes them.
func (c *Core) FS() fs.FS { return c.Options.files() }

// Resolve returns the same name for all the paths to a file.
func (c *Core) Resolve(path string) string { return c.Options.files().Resolve(path) }
