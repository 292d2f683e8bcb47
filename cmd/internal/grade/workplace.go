package grade

import (
	"cmp"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// A workplace is the folder that a program runs in, when that holds its input or its results.
// The files of those names are put aside for the run, so that none is stale and none is lost.
type workplace struct {
	root  *os.Root
	aside map[string]string // by name; "" if there was no such file
}

// prepare returns nil if the program needs no file in its folder.
func (p *Program) prepare(folder string, input []byte) (w *workplace, err error) {
	names := p.writtenFiles()
	if p.Input != "" {
		names = append(names, p.Input)
	}
	if len(names) == 0 {
		return nil, nil
	}
	w = &workplace{aside: map[string]string{}}
	if w.root, err = os.OpenRoot(cmp.Or(folder, ".")); err != nil {
		return nil, err
	}
	for _, name := range names {
		err = errors.Join(err, w.putAside(name))
	}
	if p.Input != "" && err == nil {
		err = errors.Join(w.root.WriteFile(p.Input, input, 0o644), p.Account.give(filepath.Join(folder, p.Input)))
	}
	if err != nil {
		w.restore()
		return nil, err
	}
	return w, nil
}

func (w *workplace) putAside(name string) error {
	if _, isDone := w.aside[name]; isDone {
		return nil
	}
	aside := ".tokdump-" + rand.Text()
	switch err := w.root.Rename(name, aside); {
	case errors.Is(err, fs.ErrNotExist):
		aside = ""
	case err != nil:
		return err
	}
	w.aside[name] = aside
	return nil
}

// restore does its best: the program may have changed anything.
func (w *workplace) restore() {
	if w == nil {
		return
	}
	for name, aside := range w.aside {
		if _ = w.root.RemoveAll(name); aside != "" {
			_ = w.root.Rename(aside, name)
		}
	}
	_ = w.root.Close()
}
