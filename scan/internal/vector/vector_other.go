//go:build !amd64 || purego

package vector

func survey(text []byte) Summary { return surveyWords(text) }
