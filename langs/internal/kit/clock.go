package kit

import (
	"os"
	"strconv"
	"time"
)

// BuildTime returns the moment that source sees as "now": SOURCE_DATE_EPOCH if
// that is set, else the start of 1970, so that every run gives the same answer.
func BuildTime() time.Time {
	const lastSecondOf9999 = 253402300799
	seconds, err := strconv.ParseInt(os.Getenv("SOURCE_DATE_EPOCH"), 10, 64)
	if err != nil || seconds < 0 || seconds > lastSecondOf9999 {
		seconds = 0
	}
	return time.Unix(seconds, 0).UTC()
}
