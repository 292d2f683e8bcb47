//go:build amd64 || arm64

package source

import (
	"io"
	"syscall"
	"unsafe"

	"github.com/tokdump/tokdump/token"
)

// ReadFile goes straight to the system. On a small file, os.Open's five extra
// calls and the scheduler's bookkeeping take as long as the scan itself.
func ReadFile(path string, buffer []byte) ([]byte, error) {
	fd, err := syscall.Open(path, syscall.O_RDONLY|syscall.O_CLOEXEC, 0)
	for err == syscall.EINTR {
		fd, err = syscall.Open(path, syscall.O_RDONLY|syscall.O_CLOEXEC, 0)
	}
	if err != nil {
		return nil, err
	}
	defer syscall.RawSyscall(syscall.SYS_CLOSE, uintptr(fd), 0, 0) //nolint:errcheck // it was only read
	if data, isWhole := descriptor(fd).readAtOnce(buffer); isWhole {
		return data, nil
	}
	return readAll(descriptor(fd), buffer, descriptor(fd).size)
}

type descriptor int

// readAtOnce reads a file that fits the buffer. Only a read of nothing proves the
// end: a network's file system may give less than was asked for. A pipe or a
// terminal, which could block the thread, refuses pread.
func (fd descriptor) readAtOnce(buffer []byte) ([]byte, bool) {
	room := min(cap(buffer)-padding, reusedSize)
	for size := 0; size < room && room >= reusedSize/2; {
		free := unsafe.Pointer(&buffer[:room][size])
		n, _, errno := syscall.RawSyscall6(syscall.SYS_PREAD64, uintptr(fd), uintptr(free), uintptr(room-size), uintptr(size), 0, 0)
		if errno != 0 {
			break
		}
		if n == 0 {
			return buffer[:size], true
		}
		size += int(n)
	}
	return nil, false
}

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

// NewBuffer returns an empty buffer. It asks for huge pages for a large one,
// since a fault for every 4 KB would cost more than scanning the text does.
func NewBuffer[T byte | token.Token](length int) []T {
	const hugePage = 2 << 20
	buffer := make([]T, length)
	if size := uintptr(length) * unsafe.Sizeof(buffer[0]); size >= reusedSize/2 {
		start := uintptr(unsafe.Pointer(&buffer[0]))
		_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, start&^(hugePage-1), (start%hugePage+size+hugePage-1)&^(hugePage-1), syscall.MADV_HUGEPAGE)
	}
	return buffer[:0]
}
