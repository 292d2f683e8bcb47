package heap

import (
	"syscall"
	"unsafe"
)

const (
	mappingStep = 4 << 20   // the runtime maps its heap in such steps
	setAside    = 512 << 10 // pages that it keeps at hand for small objects
	largeSmall  = 32<<10 - 128
	hugePage    = 2 << 20
)

// filler takes memory that nothing touches, and that therefore costs nothing.
var filler []byte

// useHugePages asks for the start of the heap to be made of huge pages, each of
// which is one fault in place of 512. The advice holds only for what is mapped
// already. Each request for a little more than whole steps makes the runtime map
// one step more, and leaves it free.
func useHugePages() {
	filler = make([]byte, mappingStep+1)
	filler = make([]byte, 2*mappingStep+1)
	free := uintptr(unsafe.Pointer(&filler[len(filler)-1])) &^ (hugePage - 1)
	// It is only advice, so a system that refuses it loses nothing else.
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, free, 4*mappingStep, syscall.MADV_HUGEPAGE)
	for range setAside / largeSmall {
		filler = make([]byte, largeSmall)
	}
}
