//go:build unix

package scan

import (
	"io"
	"syscall"
)

// readFile bypasses os.Open, which spends five more system calls on trying to
// register the file with the poller: as long as scanning a small file takes.
func readFile(path string, buffer []byte) ([]byte, error) {
	fd, err := syscall.Open(path, syscall.O_RDONLY|syscall.O_CLOEXEC, 0)
	for err == syscall.EINTR {
		fd, err = syscall.Open(path, syscall.O_RDONLY|syscall.O_CLOEXEC, 0)
	}
	if err != nil {
		return nil, err
	}
	defer func() { _ = syscall.Close(fd) }() // it was only read
	return readAll(descriptor(fd), buffer, descriptor(fd).size)
}

type descriptor int

func (fd descriptor) Read(p []byte) (int, error) {
	for {
		n, err := syscall.Read(int(fd), p)
		switch {
		case err == syscall.EINTR:
		case err != nil:
			return 0, err
		case n == 0:
			return 0, io.EOF
		default:
			return n, nil
		}
	}
}

func (fd descriptor) size() int64 {
	var info syscall.Stat_t
	if syscall.Fstat(int(fd), &info) != nil {
		return 0
	}
	return info.Size
}
