package grade

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"syscall"
	"time"
)

// An outFile is what {out} stands for. It has a folder to itself, and is read through
// an os.Root, so a program cannot swap it for a link to the answers.
type outFile struct{ root *os.Root }

const outName = "output"

func newOutFile(owner *Account) (*outFile, error) {
	folder, err := os.MkdirTemp("", "tokdump-")
	if err != nil {
		return nil, err
	}
	root, err := os.OpenRoot(folder)
	if err != nil {
		return nil, errors.Join(err, os.Remove(folder))
	}
	out := &outFile{root}
	if err := errors.Join(root.WriteFile(outName, nil, 0o600), owner.give(out.path()), owner.give(folder)); err != nil {
		out.remove()
		return nil, err
	}
	return out, nil
}

func (o *outFile) path() string { return filepath.Join(o.root.Name(), outName) }

// remove does its best: what stays is in the system's temporary folder.
func (o *outFile) remove() {
	_ = o.root.Close()
	RemoveAll(o.root.Name())
}

// read returns no more than one byte past the limit.
func (o *outFile) read() (string, error) {
	text, isPlain := readPlain(o.root, outName)
	if !isPlain {
		return "", errors.New("the program did not leave {out} a plain file")
	}
	return text, nil
}

// readPlain reads a file that a program has written, to no more than one byte past the limit.
func readPlain(root *os.Root, name string) (text string, isPlain bool) {
	file, err := root.OpenFile(name, os.O_RDONLY|syscall.O_NONBLOCK, 0) // a pipe would block
	if err != nil {
		return "", false
	}
	defer func() { _ = file.Close() }() // it was only read
	if info, err := file.Stat(); err != nil || !info.Mode().IsRegular() {
		return "", false
	}
	data, err := io.ReadAll(io.LimitReader(file, maxOutput+1))
	return string(data), err == nil
}

// overflows returns a channel that is closed if the file outgrows the limit before
// the program has exited, lest it fill the disk. Without a file, that is never.
func (o *outFile) overflows(exited <-chan struct{}) <-chan struct{} {
	if o == nil {
		return nil
	}
	full := make(chan struct{})
	go func() {
		for {
			select {
			case <-exited:
				return
			case <-time.After(50 * time.Millisecond):
			}
			if info, err := o.root.Stat(outName); err == nil && info.Size() > maxOutput {
				close(full)
				return
			}
		}
	}()
	return full
}
