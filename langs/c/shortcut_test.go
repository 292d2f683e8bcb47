package c_test

import (
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/langs/internal/scantest"
)

const pieces = `int¦typedef¦T¦x¦L¦u8¦é¦$¦\u00e9¦(¦)¦{¦}¦;¦,¦*¦=¦<¦>¦:¦%¦.¦-¦+¦?¦??(¦0¦07¦1¦2.5¦"s"¦'c'¦@¦#¦/*c*/¦a_very_long_name_of_more_than_32_characters¦` +
	"//c\n¦\\\n¦\n#define x T\n¦\n#if 0\n¦\n#endif\n"

func TestShortCutChangesNothing(t *testing.T) {
	scantest.CheckBothWays(t, c.Language, "/*c*/", strings.Split(pieces, "¦"))
}

func TestShortCutKnowsTheOperators(t *testing.T) { scantest.CheckOperators(t, c.Language) }
