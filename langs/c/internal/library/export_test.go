package library

// WholeHeaders returns every header but the pseudo-header, which is the last.
func WholeHeaders() []string { return known[:len(known)-1] }
