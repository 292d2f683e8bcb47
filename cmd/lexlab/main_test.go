package main

import (
	"testing"

	"github.com/tokdump/tokdump/cmd/internal/clitest"
)

func TestMain(m *testing.M) { clitest.Main(m, map[string]func(){"lexlab": main}) }

func TestScripts(t *testing.T) { clitest.Run(t) }
