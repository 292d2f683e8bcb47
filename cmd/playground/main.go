// Playground builds the page that runs the front end in a browser, and serves it
// on this computer or writes it to a folder.
//
//	engine/    the WebAssembly program, which takes the page's requests
//	internal/  its answers, in portable Go
//	web/       the page, in TypeScript
package main

import (
	"fmt"
	"net"
	"net/http"
	"os"
	"testing/fstest"
	"time"

	"github.com/tokdump/tokdump/cmd/internal/cli"
)

var program = cli.Program{
	Name:     "playground",
	RunsBare: true,
	Description: `Builds the page that runs tokdump in a browser, and serves it on this computer
only. Run it in a copy of the project. Building needs npm.

Examples:

  go run ./cmd/playground
  go run ./cmd/playground --out site`,
}

type command struct {
	Out  string `placeholder:"DIR" help:"Write a static site to this folder, and do not serve it."`
	Port uint16 `default:"8737" placeholder:"N" help:"Serve on this port; 0 takes a free one. A browser keeps saved work by port."`
}

func main() { os.Exit(int(cli.Run(program, new(command), os.Args[1:]))) }

func (c *command) Run() error {
	if c.Out != "" {
		return build(c.Out)
	}
	listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.1:", c.Port))
	if err != nil {
		return fmt.Errorf("%w; choose another with --port", err)
	}
	site, err := buildInMemory()
	if err != nil {
		return err
	}
	fmt.Printf("The playground is at http://%s/ (Ctrl+C stops it)\n", listener.Addr())
	server := http.Server{Handler: handler(site), ReadHeaderTimeout: time.Minute}
	return server.Serve(listener)
}

// handler has the browser ask again for each file, or it might mix those of two builds.
func handler(site fstest.MapFS) http.Handler {
	files := http.FileServerFS(site)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-cache")
		files.ServeHTTP(w, r)
	})
}

// buildInMemory leaves no folder behind, however the server is stopped.
func buildInMemory() (fstest.MapFS, error) {
	folder, err := os.MkdirTemp("", "playground")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(folder) }() // it is only a temporary folder
	if err := build(folder); err != nil {
		return nil, err
	}
	entries, err := os.ReadDir(folder)
	site := fstest.MapFS{}
	for i := 0; err == nil && i < len(entries); i++ {
		file := &fstest.MapFile{ModTime: time.Now()}
		file.Data, err = os.ReadFile(folder + "/" + entries[i].Name())
		site[entries[i].Name()] = file
	}
	return site, err
}
