package scan

import (
	"io"
	"io/fs"
	"sync"

	"github.com/tokdump/tokdump/scan/internal/charset"
	"github.com/tokdump/tokdump/scan/internal/source"
	"github.com/tokdump/tokdump/token"
)

// The causes when a file is refused.
var (
	ErrBinary   = source.ErrBinary   // it is not text
	ErrTooLarge = source.ErrTooLarge // it is past MaxFileSize
)

// CheckEncoding returns an error unless name is empty or a known encoding.
func CheckEncoding(name string) error {
	_, err := charset.Named(name)
	return err
}

// cores keeps the buffers and tables of closed scanners for the next ones.
var cores = sync.Pool{New: func() any { return &Core{main: new(source.Text)} }}

// Open returns a scanner for the named file.
func Open(language *Language, path string, options Options) (*Scanner, error) {
	return start(language, path, options, func(buffer []byte) ([]byte, error) { return options.files().Read(path, buffer) })
}

// Read returns a scanner for all that r holds. The name appears in positions,
// and includes are looked for beside it.
func Read(language *Language, name string, r io.Reader, options Options) (*Scanner, error) {
	return start(language, name, options, func(buffer []byte) ([]byte, error) { return source.ReadStream(r, buffer) })
}

func start(language *Language, name string, options Options, read func([]byte) ([]byte, error)) (*Scanner, error) {
	s := &Scanner{reader: reader{core: cores.Get().(*Core), language: language}, options: options}
	s.core.name, s.core.dialect, s.core.main.KeepsLoneCR = name, nil, language.KeepsLoneCR
	data, err := read(s.core.main.Buffer())
	if err == nil {
		err = s.core.main.Load(data, charset.Hints{Named: options.Encoding, FileName: name, Declared: language.DeclaredEncoding})
	}
	if err == nil {
		err = s.Restart(options)
	}
	if err != nil {
		s.Close()
		return nil, &fs.PathError{Op: "scan", Path: name, Err: err}
	}
	return s, nil
}

// Close lets a later scanner reuse this one's memory. It is optional. After it, neither
// the scanner nor any text, file or table from it may be used, but through a Recording.
func (s *Scanner) Close() {
	if s.core == nil {
		return
	}
	if s.stopLexer(); !s.core.isRecorded && !s.core.isBorrower {
		s.core.included = nil
		cores.Put(s.core)
	}
	s.core, s.ready, s.next = nil, onlyEOF[:], 0
}

var onlyEOF = [...]token.Token{{Kind: token.EOF}}

// ReadText reads a file that is not source, such as a template, by the same
// rules: it returns UTF-8 with LF line ends, however the file was saved.
func ReadText(path string) (string, error) {
	var src source.Text
	data, err := source.ReadFile(path, nil)
	if err == nil {
		err = src.Load(data, charset.Hints{})
	}
	if err != nil {
		return "", &fs.PathError{Op: "read", Path: path, Err: err}
	}
	return string(src.Bytes()), nil
}
