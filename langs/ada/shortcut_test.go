package ada_test

import (
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/ada"
	"github.com/tokdump/tokdump/langs/internal/scantest"
)

const pieces = `is¦all¦digits¦X¦y¦A__B¦c_¦_d¦é¦["03C0"]¦'¦'¦'a'¦'('¦(¦)¦[¦]¦@¦;¦:¦:=¦=¦=>¦.¦..¦1¦2.5¦16#F#¦"s"¦%¦-¦*¦&¦|¦!¦<¦>¦/¦?¦` +
	"--c\n¦A_Very_Long_Name_Of_More_Than_32_Characters_"

func TestShortCutChangesNothing(t *testing.T) {
	scantest.CheckBothWays(t, ada.Language, "--c\n", strings.Split(pieces, "¦"))
}

func TestShortCutKnowsTheOperators(t *testing.T) { scantest.CheckOperators(t, ada.Language) }
