package grade

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/user"
	"path/filepath"
	"runtime"
	"strconv"
)

// An Account is a user with few rights, as whom students' programs are run.
type Account struct {
	name, home string
	uid, gid   int
}

// FindAccount looks a user up, and checks that programs can be run as that user.
func FindAccount(name string) (*Account, error) {
	if runtime.GOOS == "windows" {
		return nil, errors.New("this is not supported on Windows")
	}
	found, err := user.Lookup(name)
	if err != nil {
		return nil, fmt.Errorf("there is no user %q", name)
	}
	uid, errUser := strconv.Atoi(found.Uid)
	gid, errGroup := strconv.Atoi(found.Gid)
	if os.Geteuid() != 0 {
		return nil, errors.New("only root can run programs as another user")
	}
	return &Account{name, found.HomeDir, uid, gid}, errors.Join(errUser, errGroup)
}

// give makes a file the account's own. The grader's files are its own already.
func (a *Account) give(path string) error {
	if a == nil {
		return nil
	}
	return os.Lchown(path, a.uid, a.gid)
}

// GiveAll makes a folder the account's own, with all that it holds.
func (a *Account) GiveAll(folder string) error {
	if a == nil {
		return nil
	}
	return filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error { return errors.Join(err, a.give(path)) })
}
