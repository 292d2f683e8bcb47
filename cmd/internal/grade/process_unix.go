//go:build unix

package grade

import (
	"os"
	"os/exec"
	"syscall"
)

// isolate gives a program a process group of its own, and the account's rights.
func isolate(cmd *exec.Cmd, a *Account) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if a != nil {
		cmd.SysProcAttr.Credential = &syscall.Credential{Uid: uint32(a.uid), Gid: uint32(a.gid)}
		cmd.Env = append(cmd.Environ(), "HOME="+a.home, "USER="+a.name, "LOGNAME="+a.name)
	}
}

// killGroup has nothing to report: it fails only if the processes are gone.
func killGroup(leader *os.Process) {
	_ = syscall.Kill(-leader.Pid, syscall.SIGKILL)
	_ = leader.Kill() // in case it has moved to another group
}

// crashed reports whether a signal ended the program.
func crashed(state *os.ProcessState) bool { return !state.Exited() }
