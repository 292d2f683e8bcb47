package pascal_test

import (
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/langs/pascal"
	"github.com/tokdump/tokdump/scan"
)

const pieces = "begin¦end¦const¦var¦type¦case¦of¦procedure¦asm¦try¦(¦)¦(¦)¦=¦:¦;¦:=¦.¦..¦^I¦^I¦^¦c = ^I¦(c: ^I)¦x¦Y¦é¦&do¦1¦2.5¦$F¦'s'¦" +
	"{c}¦(*c*)¦//c\n¦<¦>¦+¦*¦/¦?¦{$mode objfpc}¦(*$mode tp*)¦{$macro on}{$define x := (Y}¦{$ifdef A}¦{$endif}¦aVeryLongNameOfMoreThan32Characters"

func TestShortCutChangesNothing(t *testing.T) {
	scantest.CheckBothWays(t, pascal.Language, "{c}", strings.Split(pieces, "¦"))
}

func TestShortCutKnowsTheOperators(t *testing.T) { scantest.CheckOperators(t, pascal.Language) }

func TestCaretWhereverABatchEnds(t *testing.T) {
	for cut := range 20 {
		scantest.CheckAtBatchEnd(t, pascal.Language, "{c}", "Run(procedure begin end); const r: R = (c: ^I);", scan.Options{}, cut)
	}
}
