package heap

import (
	"syscall"
	"unsafe"
)

const mappingStep = 4 << 20 // the runtime maps its heap in such steps

var filler [2][]byte

// useHugePages asks for the start of the heap to be made of huge pages, each of
// which is one fault in place of 512. The heap starts at a random place in its
// first mapping, so filler takes the rest of that, and makes the runtime map more.
func useHugePages() {
	filler[0] = make([]byte, 256<<10)
	end := uintptr(unsafe.Pointer(&filler[0][0])) + uintptr(len(filler[0]))
	boundary := (end + mappingStep - 1) &^ (mappingStep - 1)
	filler[1] = make([]byte, boundary-end+256<<10)
	// It is only advice, so a system that refuses it loses nothing else.
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, boundary, mappingStep, syscall.MADV_HUGEPAGE)
}
